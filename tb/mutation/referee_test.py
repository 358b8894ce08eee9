"""Holds the referee to the datasheets: each of its limits passes when it is met exactly, and fails just past that."""

import subprocess
import tempfile
import unittest
from pathlib import Path

from referee import MS, NS, US, TOKENS, faults_in, raster_faults, tmds_character

Change = tuple[int, str, str]


def judge(part: str, changes: list[Change]) -> set[str]:
    widths = {name: len(value) for _, name, value in changes}
    lines = ["$timescale 1ps $end", "$scope module d $end"]
    lines += [f"$var wire {width} {name} {name} $end" for name, width in widths.items()]
    lines += ["$upscope $end", "$enddefinitions $end"]
    for time, name, value in sorted(changes, key=lambda change: change[0]):
        lines += [f"#{time}", f"b{value} {name}"]
    lines += [f"#{max(changes)[0] + 1}"]
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "pins.vcd").write_text("\n".join(lines) + "\n")
        subprocess.run(["vcd2fst", "pins.vcd", "pins.fst"], cwd=folder, check=True, stdout=subprocess.DEVNULL)
        return faults_in(Path(folder, "pins.fst"), part)


def character_writes(times: dict[str, int]) -> list[Change]:
    """A clear, a character and another instruction, then two reads."""
    changes = [(0, name, "0") for name in ("e1", "e2", "rs", "rw")] + [(0, "db", "0" * 8)]
    fall = times["power"]
    for rs, code, wait in (("0", 0x01, times["clear"]), ("1", 0x41, times["execute"]), ("0", 0x80, MS)):
        rise = fall - times["width"]
        changes += [(rise - times["setup"], "rs", rs), (rise, "e1", "1"), (fall, "e1", "0")]
        changes += [(fall - times["data"], "db", f"{code:08b}"), (fall + times["data_hold"], "db", "1" * 8)]
        changes += [(fall + times["hold"], "rs", "0")]
        fall += wait
    changes += [(fall - US, "rw", "1")]
    for rise in (fall, fall + times["cycle"]):
        changes += [(rise, "e1", "1"), (rise + times["read_width"], "e1", "0")]
    return changes


def i2c_transfers(times: dict[str, int]) -> list[Change]:
    """A START, a cycle that is low briefly and one that is high briefly, a repeated START, a STOP and a START."""
    steps = [("sda", "0", times["power"]), ("scl", "0", times["start_hold"])]
    steps += [("sda", "1", times["low"] - times["data"]), ("scl", "1", times["data"])]
    steps += [("scl", "0", times["high"]), ("scl", "1", times["cycle"] - times["high"])]
    steps += [("sda", "0", times["start_setup"]), ("scl", "0", 9 * US), ("scl", "1", 9 * US)]
    steps += [("sda", "1", times["stop_setup"]), ("sda", "0", times["free"])]
    changes, now = [(0, "scl", "1"), (0, "sda", "1")], 0
    for name, value, wait in steps:
        now += wait
        changes.append((now, name, value))
    return changes


def spi_writes(times: dict[str, int]) -> list[Change]:
    """A reset, then SLPOUT, RAMWR and DISPON. Each byte has one clock that is low briefly and one that is high briefly."""
    changes = [(0, name, "0") for name in ("sck", "mosi", "dc", "rst")] + [(0, "cs", "1"), (times["reset"], "rst", "1")]
    lengths = [times["high"], times["cycle"] - times["high"], US, times["low"]] + [US] * 11
    rise = times["reset"] + times["start"] - sum(lengths[:14])
    for code in (0x11, 0x2C, 0x29):
        edges = [rise + sum(lengths[:count]) for count in range(16)]
        changes += [(time, "sck", "10"[count % 2]) for count, time in enumerate(edges)]
        changes += [(rise - times["select"], "cs", "0"), (edges[14] + times["deselect"], "cs", "1")]
        changes += [(rise - times["select"] + 1, "dc", "1"), (rise - times["dc"], "dc", "0")]
        changes += [(edges[14] + times["dc_hold"], "dc", "1"), (edges[14] + times["dc_hold"] + 1, "dc", "0")]
        for place in range(2, 8):
            changes += [(edges[2 * place] - times["data"], "mosi", f"{code:08b}"[place]), (edges[2 * place] + times["hold"], "mosi", "0")]
        rise = edges[14] + times["wake"]
    return changes + [(rise, "cs", "0"), (rise + US, "cs", "1"), (rise + US + times["gap"], "cs", "0")]


def raster(line: tuple[int, int, int, int], frame: tuple[int, int, int, int]) -> list[str]:
    """DE, VSYNC and HSYNC of each clock. The figures are sync, back porch, active and front porch."""
    rows = "." * 3 + "".join(kind * count for kind, count in zip("V.A.", frame)) + "VV"
    columns = "".join(kind * count for kind, count in zip("H.A.", line))
    return [f"{int(row == column == 'A')}{int(row != 'V')}{int(column != 'H')}" for row in rows for column in columns]


class RefereeTest(unittest.TestCase):
    def test_character_limits(self) -> None:
        both = {"clear": 1520 * US, "data": 80 * NS, "data_hold": 10 * NS, "hold": 10 * NS}
        sheets = {
            "acm4004e": {"power": 15 * MS, "execute": 38 * US, "width": 230 * NS, "read_width": 230 * NS, "setup": 40 * NS, "cycle": 500 * NS},
            "ksecb4004": {"power": 40 * MS, "execute": 37 * US, "width": 460 * NS, "read_width": 480 * NS, "setup": 0, "cycle": 1200 * NS},
        }
        for part, own in sheets.items():
            limits = both | own
            self.assertEqual(judge(part, character_writes(limits)), set(), part)
            for name, least in limits.items():
                self.assertNotEqual(judge(part, character_writes(limits | {name: least - 1})), set(), f"{part} {name}")

    def test_i2c_limits(self) -> None:
        limits = {"power": MS, "start_hold": 4 * US, "low": 4700 * NS, "data": 250 * NS, "high": 4 * US, "cycle": 10 * US}
        limits |= {"start_setup": 4700 * NS, "stop_setup": 4 * US, "free": 4700 * NS}
        self.assertEqual(judge("jhb7019a", i2c_transfers(limits)), set())
        for name, least in limits.items():
            self.assertEqual(len(judge("jhb7019a", i2c_transfers(limits | {name: least - 1}))), 1, name)

    def test_spi_limits(self) -> None:
        limits = {"reset": 10 * US, "start": 120 * MS, "wake": 5 * MS, "cycle": 16 * NS, "high": 7 * NS, "low": 7 * NS, "data": 7 * NS}
        limits |= {"hold": 7 * NS, "dc": 10 * NS, "dc_hold": 10 * NS, "select": 15 * NS, "deselect": 15 * NS, "gap": 40 * NS}
        self.assertEqual(judge("st7789", spi_writes(limits)), set())
        for name, least in limits.items():
            self.assertEqual(len(judge("st7789", spi_writes(limits | {name: least - 1}))), 1, name)

    def test_tmds_characters(self) -> None:
        """The characters agree with three independent encoders. So small a raster always has the wrong lines."""

        def faults(characters: list[int]) -> set[str]:
            changes = []
            for number, character in enumerate([TOKENS[0]] * 10 + characters + [TOKENS[0]] * 2):
                for place in range(10):
                    levels = {"clk": int(place < 5)} | {f"lane{lane}": character >> place & 1 for lane in range(3)}
                    time = round((10 * number + place) * US / 650)
                    changes += [(time, name + wire, str(level ^ (wire != ""))) for name, level in levels.items() for wire in ("", "_n")]
            return judge("dvi", changes) - {"a line", "the frame"}

        known = [0x1FF, 0x180, 0x105, 0x0FA, 0x241, 0x2FF]
        self.assertEqual(list(map(tmds_character, bytes.fromhex("01800FF03CFE"), (0, 8, 2, -2, 0, -4))), known)
        self.assertEqual(faults(known), set())
        self.assertEqual(faults([0x100, 0x100]), {"a character"})

    def test_a_raster_is_held_to_its_patterns(self) -> None:
        patterns = (r"H{2}\.{3}(A{8}|\.{8})\.{1}", r"V\.{4}A{6}\.{2}V*$")
        self.assertEqual(raster_faults(raster((2, 3, 8, 1), (2, 4, 6, 2)), *patterns), set())
        for line in ((3, 3, 8, 1), (2, 2, 8, 1), (2, 3, 9, 1), (2, 3, 8, 2)):
            self.assertEqual(raster_faults(raster(line, (2, 4, 6, 2)), *patterns), {"a line"}, line)
        for frame in ((2, 3, 6, 2), (2, 4, 7, 2), (2, 4, 6, 1)):
            self.assertEqual(raster_faults(raster((2, 3, 8, 1), frame), *patterns), {"the frame"}, frame)

    def test_the_ttl_panel_is_latched_at_the_falling_edge(self) -> None:
        def faults(line: tuple[int, int, int, int]) -> set[str]:
            changes = [(0, "clk", "0")]
            for number, clock in enumerate(raster(line, (1, 1, 1, 1))):
                changes += [(10 * number, name, level) for name, level in zip(("de", "vsync", "hsync"), clock)]
                changes += [(10 * number + 1, "clk", "1"), (10 * number + 6, "clk", "0")]
            return judge("l150x3m", changes)

        self.assertEqual(faults((2, 40, 512, 46)), {"the frame"})
        for line in ((2, 40, 512, 45), (1, 41, 512, 46), (2, 40, 511, 47)):
            self.assertEqual(faults(line), {"the frame", "a line"}, line)
