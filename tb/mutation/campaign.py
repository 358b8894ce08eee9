"""Runs mutants of the reference RTL against its displays: campaign.py PANELSIM WORK_FOLDER [BENCH...]

A mutant that no rule or expectation objects to must have the same pins as the original, give or take a shift of the
whole run, or else be legal in the eyes of referee.py. Any other has escaped.
"""

import json
import re
import shutil
import subprocess
import sys
from collections import Counter
from dataclasses import dataclass
from pathlib import Path

from mutants import Mutant, mutants
from referee import faults_in

TREE = Path(__file__).resolve().parents[2]
MUTANTS_OF_EACH = 60
TEXT = ["hd44780/hd44780_text.sv", "hd44780/hd44780_strobe.sv"]
MODULES = {
    "l150x3m": ["ttl/ttl_two_port.sv", "video/video_timing.sv"],
    "lf1548": ["lvds/lvds_transmitter.sv", "lvds/lvds_source.sv", "video/video_timing.sv"],
    "acm4004e": TEXT,
    "ksecb4004": TEXT,
    "jhb7019a": ["i2c/i2c_master.sv", "i2c/pcf8576_driver.sv"],
    "dvi": ["dvi/tmds_encoder.sv", "dvi/tmds_serialiser.sv"],
    "st7789": ["spi/spi_master.sv", "spi/st7789_driver.sv"],
}
FEWER_MUTANTS = {"dvi": 30, "st7789": 30}
# The referee would take minutes over a serial XGA frame, so the DVI mutants send a small card in XGA's blanking.
SMALL_DVI = {
    'mode = "1024x768@60"': 'mode = { clock = "65MHz", h = [135, 24, 136, 160], v = [240, 3, 6, 29] }',
    'top = "dvi_source"': 'top = "dvi_source"\nparameters = { HActive = 135, VActive = 240 }',
    "pattern_i = 1": "pattern_i = 0",
    "bars.png": "card_135x240.png",
    '"40ms"': '"4ms"',
}
OUTCOMES = ["fails a rule", "fails an expectation", "warns", "same pins", "legal", "escaped"]


@dataclass
class Case:
    name: str
    part: str
    file: Path
    mutant: Mutant
    outcome: str = ""


def bench_text(part: str, original: Path | None = None, replacement: Path | None = None) -> str:
    """The module's own bench, with absolute paths and one source replaced."""
    folder = TREE / "tb/benches"
    text = (folder / f"{part}.toml").read_text().split("[sweep]")[0]
    text = text.replace("[run]", '[regress]\nallow_shift = true\n[run]\ntimeout = "40ms"')
    for old, new in SMALL_DVI.items() if part == "dvi" else []:
        text = text.replace(old, new)
    patterns = re.findall(r'"([^"]+\.sv)"', text)
    files = [file.resolve() for pattern in patterns for file in sorted((folder / pattern).parent.glob(Path(pattern).name))]
    sources = json.dumps([str(replacement if file == original else file) for file in files])
    text = re.sub(r'"(\w+\.(?:png|toml))"', lambda match: json.dumps(str(folder / match[1])), text)
    return re.sub(r"sources = .*", lambda match: f"sources = {sources}", text)


def make_cases(work: Path, parts: list[str]) -> list[Case]:
    cases: list[Case] = []
    for part in parts:
        every = [(TREE / "rtl" / name, mutant) for name in MODULES[part] for mutant in mutants((TREE / "rtl" / name).read_text())]
        every.sort(key=lambda entry: entry[1].kind)
        count = min(FEWER_MUTANTS.get(part, MUTANTS_OF_EACH), len(every))
        for number in range(count):
            file, mutant = every[number * len(every) // count]
            case = Case(f"{part}-{number}", part, file, mutant)
            source = work / "sources" / case.name / file.name
            source.parent.mkdir(parents=True)
            source.write_text(mutant.text)
            (work / "benches" / f"{case.name}.toml").write_text(bench_text(part, file, source))
            cases.append(case)
    return cases


def regress(program: Path, work: Path, benches: list[str], golden: str, *more: str) -> dict[str, str]:
    """Each bench's verdict."""
    paths = [f"benches/{name}.toml" for name in benches]
    subprocess.run([program, "regress", *paths, "--golden", golden, "--out", "out", *more], cwd=work, stdout=subprocess.DEVNULL, check=False)
    return {bench["name"]: bench["verdict"] for bench in json.loads((work / "out/regress.json").read_text())["benches"]}


def judged_outcome(report_file: Path) -> str:
    report = json.loads(report_file.read_text())
    if report["verdict"] == "error":
        print(f"escaped: {report_file.parent.name} could not be judged: {report['error']}", file=sys.stderr)
        return "escaped"
    statuses = {rule: result["status"] for display in report["displays"].values() for rule, result in display["rules"].items()}
    failed = [rule for rule, status in statuses.items() if status == "fail"]
    if failed:
        return "fails an expectation" if all(rule.startswith("expect.") for rule in failed) else "fails a rule"
    return "warns" if "warn" in statuses.values() else ""


def print_table(cases: list[Case]) -> None:
    """By kind and in all, an edit counts once, with the first outcome that any module's bench gave it; an escape comes first."""
    edits: dict[tuple[Path, str], Case] = {}
    for case in sorted(cases, key=lambda case: (case.outcome != "escaped", OUTCOMES.index(case.outcome))):
        edits.setdefault((case.file, case.mutant.text), case)
    counts = Counter((row, case.outcome) for case in edits.values() for row in (case.mutant.kind, "all"))
    counts.update((case.part, case.outcome) for case in cases)
    print("| | mutants | " + " | ".join(OUTCOMES) + " |\n|---|" + "--:|" * (len(OUTCOMES) + 1))
    for row in [*sorted({case.mutant.kind for case in cases}), "all", *dict.fromkeys(case.part for case in cases)]:
        figures = [counts[row, outcome] for outcome in OUTCOMES]
        print(f"| {row} | {sum(figures)} | " + " | ".join(map(str, figures)) + " |")


def main(program: Path, work: Path, parts: list[str]) -> int:
    shutil.rmtree(work, ignore_errors=True)
    (work / "benches").mkdir(parents=True)
    cases = make_cases(work, parts)
    regress(program, work, [case.name for case in cases], "no-goldens")
    for case in cases:
        case.outcome = judged_outcome(work / "out/benches" / case.name / "report.json")

    survivors = [case for case in cases if not case.outcome]
    for part in parts:
        (work / "benches" / f"{part}.toml").write_text(bench_text(part))
    if set(regress(program, work, parts, "goldens", "--update").values()) != {"pass"}:
        sys.exit("the unchanged RTL does not pass")
    for case in survivors:
        shutil.copy(work / "goldens" / f"{case.part}.fst", work / "goldens" / f"{case.name}.fst")
    verdicts = regress(program, work, [case.name for case in survivors], "goldens")
    for case in survivors:
        faults = set() if verdicts[case.name] == "pass" else faults_in(work / "out/benches" / case.name / "pins.fst", case.part)
        case.outcome = "same pins" if verdicts[case.name] == "pass" else "escaped" if faults else "legal"
        line = case.mutant.text.split("\n")[case.mutant.line - 1].strip()
        print(f"{case.outcome}: {case.name}, {case.file.name}:{case.mutant.line}: {line} {' '.join(faults)}", file=sys.stderr)
    print_table(cases)
    return int(any(case.outcome == "escaped" for case in cases))


if __name__ == "__main__":
    sys.exit(main(Path(sys.argv[1]).resolve(), Path(sys.argv[2]).resolve(), sys.argv[3:] or list(MODULES)))
