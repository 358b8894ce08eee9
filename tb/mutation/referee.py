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


TOKENS = (0x354, 0x0AB, 0x154, 0x2AB)


def tmds_character(byte: int, disparity: int) -> int:
    """DVI 1.0, Figure 3-5."""
    xnor = byte.bit_count() > 4 or (byte.bit_count() == 4 and byte % 2 == 0)
    chain = byte & 1
    for place in range(1, 8):
        chain |= ((chain >> place - 1 ^ byte >> place ^ xnor) & 1) << place
    excess = chain.bit_count() - 4
    invert = xnor if disparity == 0 or excess == 0 else (disparity > 0) == (excess > 0)
    return chain ^ 0xFF * invert | (not xnor) << 8 | invert << 9


def tmds_lanes(wave: Path) -> tuple[list[str], set[str]]:
    """The bits of the clock lane and the three others at 650 Mbit/s, with the faults of their pairs and edges."""
    names = ["clk", "lane0", "lane1", "lane2"]
    slot = US / 650
    runs: list[list[str]] = [[] for _ in names]
    faults: set[str] = set()
    start, slots = None, 0
    for now, before, after in instants(wave, {*names, *(name + "_n" for name in names)}):
        if start is None:
            start = now if before["clk"] < after["clk"] else None
            continue
        reached = round((now - start) / slot)
        if abs(now - start - reached * slot) > 2:
            faults.add("an edge inside a bit")
        for name, run in zip(names, runs):
            run.append(before[name] * (reached - slots))
            if before[name] == before[name + "_n"]:
                faults.add("a pair")
        slots = reached
    return ["".join(run) for run in runs], faults


def dvi_faults(wave: Path, line: str, frame: str) -> set[str]:
    """All lanes are cut where lane 1 has its first tokens, and each character must be the one that its disparity asks for."""
    (clock, *lanes), faults = tmds_lanes(wave)
    if not re.fullmatch(r"(1{4}0{6}|1{5}0{5}|1{6}0{4})+1*0*", clock):
        faults.add("the clock")
    start = lanes[1].find(f"{TOKENS[0]:010b}"[::-1] * 8)
    codes = {(disparity, tmds_character(byte, disparity)) for disparity in range(-8, 9, 2) for byte in range(256)}
    disparities = [0, 0, 0]
    clocks = []
    for at in range(max(start, 0), len(clock) - 9, 10):
        characters = [int(lane[at : at + 10][::-1], 2) for lane in lanes]
        if characters[0] in TOKENS and characters[1:] == [TOKENS[0]] * 2:
            disparities = [0, 0, 0]
            clocks.append(f"0{TOKENS.index(characters[0]):02b}")
            continue
        if not codes.issuperset(zip(disparities, characters)):
            faults.add("a character")
        disparities = [was + 2 * character.bit_count() - 10 for was, character in zip(disparities, characters)]
        clocks.append("111")
    return faults | raster_faults(clocks, line, frame)


def st7789_faults(wave: Path) -> set[str]:
    """The ST7789VW's Table 6 and its waits, and the commands without which its glass shows nothing."""
    needs: dict[str, dict[str, int]] = {
        "rise": {"rise": 16 * NS, "fall": 7 * NS, "mosi": 7 * NS, "dc": 10 * NS, "select": 15 * NS, "start": 5 * MS, "wake": 5 * MS},
        "fall": {"rise": 7 * NS},
        "mosi": {"rise": 7 * NS},
        "dc": {"byte": 10 * NS},
        "select": {"deselect": 40 * NS},
        "deselect": {"rise": 15 * NS},
        "start": {"reset": 10 * US},
        "reset": {},
        "byte": {},
        "wake": {"start": 120 * MS},
    }
    edges = {"sck": ("fall", "rise"), "cs": ("select", "deselect"), "rst": ("reset", "start"), "mosi": ("mosi",) * 2, "dc": ("dc",) * 2}
    watch = Stopwatch()
    watch.last["reset"] = 0
    bits, commands = "", []
    for now, before, after in instants(wave, set(edges)):
        events = [edges[pin][after[pin] == "1"] for pin in edges if before[pin] != after[pin]]
        if before["cs"] == after["cs"] == "1":
            bits, events = "", [event for event in events if event in edges["rst"]]
        bits += before["mosi"] if "rise" in events else ""
        if len(bits) == 8:
            code = int(bits, 2) if before["dc"] == "0" else None
            commands += [] if code is None else [code]
            bits, events = "", ["rise", "byte", *(event for event in events if event != "rise"), *["wake"] * (code == 0x11)]
        for event in events:
            for earlier, least in needs[event].items():
                watch.need(now, earlier, least)
            watch.last[event] = now
    return watch.faults | {f"no command {code:02X}" for code in (0x11, 0x2C, 0x29) if code not in commands}


def faults_in(wave: Path, part: str) -> set[str]:
    if part in ("acm4004e", "ksecb4004"):
        return character_faults(wave, part)
    if part == "l150x3m":
        return raster_faults(list(ttl_clocks(wave)), r"(?=.{600})H{2,}\.+(A{512}\.*)?", r"V\.{7,64}A{768}\.+V*$")
    if part == "lf1548":
        return raster_faults(list(lvds_clocks(wave)), r"H{136}\.{160}(A{1024}|\.{1024})\.{24}", r"V\.{29}A{768}\.{3}V*$")
    if part == "dvi":
        return dvi_faults(wave, r"H{136}\.{160}(A{135}|\.{135})\.{24}", r"V\.{29}A{240}\.{3}V*$")
    return st7789_faults(wave) if part == "st7789" else i2c_faults(wave)
