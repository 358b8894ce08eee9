"""A second opinion on pins that panelsim has passed. It shares no code with the models, and has its own copy of the
datasheets' figures, in picoseconds."""

import re
import subprocess
from collections.abc import Iterator
from pathlib import Path

NS = 1000
US = 1000 * NS
MS = 1000 * US
Pins = dict[str, str]


def instants(wave: Path, wanted: set[str]) -> Iterator[tuple[int, Pins, Pins]]:
    """Each time at which a wanted pin changes, with the pins before and after."""
    names: dict[str, str] = {}
    before: Pins = {}
    after: Pins = {}
    time = 0
    with subprocess.Popen(["fst2vcd", str(wave)], stdout=subprocess.PIPE, text=True) as converter:
        for line in converter.stdout or []:
            if line.startswith("$var") and line.split()[4] in wanted:
                names[line.split()[3]] = line.split()[4]
            elif line[0] == "#":
                if after != before:
                    if before:
                        yield time, before, after
                    before, after = after, dict(after)
                time = int(line[1:])
            elif line[0] in "01xzb":
                value, code = line[1:].split() if line[0] == "b" else (line[0], line[1:-1])
                if code in names:
                    after[names[code]] = value


class Stopwatch:
    """Remembers when each event last happened, and collects the intervals that are too short."""

    def __init__(self) -> None:
        self.last = {"power": 0}
        self.faults: set[str] = set()

    def need(self, now: int, event: str, least: int) -> None:
        if event in self.last and now - self.last[event] < least:
            self.faults.add(f"less than {least} ps after {event}")


def character_faults(wave: Path, part: str) -> set[str]:
    cycle, width, read_width, setup, execute, power = {
        "acm4004e": (500 * NS, 230 * NS, 230 * NS, 40 * NS, 38 * US, 15 * MS),
        "ksecb4004": (1200 * NS, 460 * NS, 480 * NS, 0, 37 * US, 40 * MS),
    }[part]
    faults: set[str] = set()
    for e in ("e1", "e2"):
        watch = Stopwatch()
        busy, nibbles, four_bit = 0, "", False
        for now, before, after in instants(wave, {e, "rs", "rw", "db"}):
            if before[e] > after[e]:
                watch.need(now, "rise", read_width if before["rw"] == "1" else width)
                watch.last["fall"] = now
                if before["rw"] == "0":
                    for event, least in (("power", power), ("data", 80 * NS), ("byte", 0 if nibbles else busy)):
                        watch.need(now, event, least)
                    watch.last["write"] = now
                    nibbles += before["db"][:4] if four_bit else before["db"].ljust(8, "1")
                    if len(nibbles) == 8:
                        code = int(nibbles, 2) if before["rs"] == "0" else 0xFF
                        four_bit = code >> 4 == 2 or (four_bit and code >> 4 != 3)
                        busy, nibbles, watch.last["byte"] = 1520 * US if code <= 3 else execute, "", now
            if (before["rs"], before["rw"]) != (after["rs"], after["rw"]):
                watch.need(now, "fall", 10 * NS)
                if before[e] == after[e] == "1":
                    faults.add("RS or R/W changed while E was high")
                watch.last["address"] = now
            if before["db"] != after["db"]:
                watch.need(now, "write", 10 * NS)
                watch.last["data"] = now
            if before[e] < after[e]:
                watch.need(now, "address", setup)
                watch.need(now, "rise", cycle)
                watch.last["rise"] = now
        faults |= watch.faults
    return faults


def i2c_faults(wave: Path) -> set[str]:
    needs: dict[str, dict[str, int]] = {
        "start": {"power": MS, "stop": 4700 * NS, "rise": 4700 * NS},
        "stop": {"rise": 4 * US},
        "fall": {"rise": 4 * US, "start": 4 * US},
        "rise": {"fall": 4700 * NS, "data": 250 * NS, "rise": 10 * US},
        "data": {},
    }
    watch = Stopwatch()
    for now, before, after in instants(wave, {"scl", "sda"}):
        clock = before["scl"] + after["scl"]
        events = [] if before["sda"] == after["sda"] else ["data" if clock != "11" else "stop" if after["sda"] == "1" else "start"]
        for event in events + {"01": ["rise"], "10": ["fall"]}.get(clock, []):
            # What the lines do before the first START is the design leaving its reset.
            if event == "start" or "start" in watch.last:
                for earlier, least in needs[event].items():
                    watch.need(now, earlier, least)
                watch.last[event] = now
    return watch.faults


def ttl_clocks(wave: Path) -> Iterator[str]:
    """DE, VSYNC and HSYNC as each falling edge latches them."""
    for _, before, after in instants(wave, {"clk", "hsync", "vsync", "de"}):
        if before["clk"] > after["clk"]:
            yield before["de"] + before["vsync"] + before["hsync"]


def lvds_clocks(wave: Path) -> Iterator[str]:
    """The same from the first three slots of lane 2, which begin two slots after the clock rises."""
    slot = US / 455
    due: list[float] = []
    bits = ""
    for now, before, after in instants(wave, {"clk", "lane2"}):
        while due and due[0] < now:
            bits += before["lane2"]
            del due[0]
        if before["clk"] < after["clk"]:
            if len(bits) == 3:
                yield bits
            bits, due = "", [now + slot * middle for middle in (2.5, 3.5, 4.5)]


def raster_faults(clocks: list[str], line: str, frame: str) -> set[str]:
    """Holds each whole line, and the frame from its VSYNC on, to a pattern. A is active, H a clock of HSYNC and V a
    line of VSYNC. Panels take either polarity, so the pulse is the rarer level."""
    vsync, hsync = (min("01", key=[clock[pin] for clock in clocks].count) for pin in (1, 2))
    latched = "".join("A" if clock[0] == "1" else "HV"[clock[1] == vsync] if clock[2] == hsync else "." for clock in clocks)
    lines = re.findall(r"[HV]+[.A]+", latched)[1:]
    faults = {"a line" for one in lines[:-1] if not re.fullmatch(line, one.replace("V", "H"))}
    rows = "".join("A" if "A" in one else "V" if one[0] == "V" else "." for one in lines)
    return faults if re.search(frame, rows) else faults | {"the frame"}


def faults_in(wave: Path, part: str) -> set[str]:
    if part in ("acm4004e", "ksecb4004"):
        return character_faults(wave, part)
    if part == "l150x3m":
        return raster_faults(list(ttl_clocks(wave)), r"(?=.{600})H{2,}\.+(A{512}\.*)?", r"V\.{7,64}A{768}\.+V*$")
    if part == "lf1548":
        return raster_faults(list(lvds_clocks(wave)), r"H{136}\.{160}(A{1024}|\.{1024})\.{24}", r"V\.{29}A{768}\.{3}V*$")
    return i2c_faults(wave)
