#include <fmt/format.h>

#include "core/text.hpp"
#include "support/workspace.hpp"
#include "system/capped_log.hpp"

namespace psim::test {
namespace {

/// A counter whose low bits go to a display. Nothing there is video, so a run that is judged ends with status 1.
class VhdlCounter : public Workspace {
 protected:
  /// The declarations are on line 6, and the body starts on line 12. `n` is U until the first clock, and k after the
  /// edge at 2.5 + k us.
  void write_top(const std::string& declarations, const std::string& body, const std::string& more_ports = "") const {
    write("top.vhd",
          fmt::format(R"(library ieee; use ieee.std_logic_1164.all; use ieee.numeric_std.all; use std.textio.all;
entity top is generic (depth : integer := 4; level : severity_level := error);
  port (clk, rst_n : in std_logic; q : out unsigned(7 downto 0){}); end;
architecture rtl of top is
  signal n, shown : unsigned(7 downto 0);
  {}
begin
  process (clk) begin
    if rising_edge(clk) then if rst_n = '0' then n <= x"00"; else n <= n + 1; end if; end if;
  end process;
  q <= shown;
  {}
end;
)",
                      more_ports, declarations, body));
    write("bench.toml", R"(
design = { sources = ["*.vhd"], top = "top" }
clocks.clk = "1MHz"
reset = { port = "rst_n", active = "low", length = "3us" }
run.time = "30us"
displays.d = { part = "video", pins = { clk = "clk", hsync = "0", vsync = "0", r = "q", g = "q", b = "q" } }
)");
  }

  /// The pins' changes, as the text of a recording.
  std::string recording() const {
    EXPECT_THAT(run("bench.toml", {"--record", "pins.vcd"}), Exits(1));
    return read("pins.vcd");
  }
  std::string said(const std::string& field) const { return report().at(field).dump(); }
};

/// The parameter is the engine. A delay makes GHDL simulate.
class VhdlAssertions : public VhdlCounter, public ::testing::WithParamInterface<std::string> {
 protected:
  Finished run_with(const std::string& body, const std::vector<std::string>& more = {},
                    const std::string& declarations = "") const {
    write_top(declarations, body + (GetParam() == "ghdl" ? "\nshown <= n after 1 ns;" : "\nshown <= n;"));
    return run("bench.toml", more);
  }
  void expect_stop(const std::string& body, const std::string& time, const std::string& message) const {
    EXPECT_THAT(run_with(body),
                ExitsSaying(2, fmt::format("top.vhd:12: an assertion of the design failed at {}: {}", time, message)));
    EXPECT_EQ(report().at("engine"), GetParam());
  }
};

TEST_P(VhdlAssertions, AConcurrentOneStopsTheRunUnlessTheyAreOff) {
  const std::string body = R"(limit : assert n /= 5 report "100% " & "of ""five""";)";
  expect_stop(body, format_instant(7500_ns), "100% of \"five\"");
  EXPECT_THAT(run_with(body, {"--set", "design.assertions=false"}), Exits(1));
}

TEST_P(VhdlAssertions, AReportInAClockedProcessStopsTheRun) {
  expect_stop(R"(process (clk, rst_n) begin if rst_n = '0' then null; elsif rising_edge(clk) and n = 5 then )"
              R"(report "five" severity level; end if; end process;)",
              format_instant(8500_ns), "five");
}

TEST_P(VhdlAssertions, PslIsCheckedAtItsClock) {
  expect_stop(R"(default clock is rising_edge(clk); assert always (n = 4 -> next n = 9) report "no nine";)",
              format_instant(8500_ns), "no nine");
}

TEST_P(VhdlAssertions, OneThatFailsFromTheStartIsNotForgotten) {
  EXPECT_THAT(run_with(R"(process (mode) begin assert mode = '1' report "wrong mode"; end process; mode <= '0';)", {},
                       "signal mode : std_logic;"),
              ExitsSaying(2, "wrong mode"));
}

TEST_P(VhdlAssertions, NotesAndFailuresBeforeTheResetHasEndedAreOnlyLogged) {
  EXPECT_THAT(run_with(R"(
  process (clk) begin
    if rising_edge(clk) then
      assert ready = '1' report "not ready" severity failure;
      ready <= '1';
      if n = 3 then report "three"; end if;
    end if;
  end process;
  copy <= not n;
  assert copy = not n and ready = '1' severity failure;
  assert n /= 4 report "four" severity warning;
  assert depth > 8 report "shallow" severity note;)",
                       {}, "signal ready : std_logic; signal copy : unsigned(7 downto 0);"),
              Exits(1));
  EXPECT_EQ(report().at("engine"), GetParam());
  for (const char* text : {"not ready", "three", "four", "shallow", "top.vhd:17:"})
    EXPECT_THAT(read("out/design.log"), HasSubstr(text));
}

TEST_P(VhdlAssertions, OneOnGenericsFailsAtOnce) {
  const std::string body = R"(assert depth > 8 report "depth is " & integer'image(depth) severity failure;)";
  EXPECT_THAT(run_with(body), ExitsSaying(2, "top.vhd:12: an assertion of the design failed at " +
                                                 format_instant(Time{}) + ": depth is 4"));
  EXPECT_THAT(run_with(body, {"--set", "design.assertions=false"}), Exits(1));
  EXPECT_EQ(report().at("engine"), GetParam());
}

INSTANTIATE_TEST_SUITE_P(Engines, VhdlAssertions, ::testing::Values("ghdl+verilator", "ghdl"));

TEST_F(VhdlCounter, AnAssertionInAFunctionIsLeftToGhdl) {
  write_top(
      R"(function f(x : unsigned) return unsigned is begin assert x /= 5 and not is_x(x) report "bad"; return x; end;)",
      "shown <= f(n);");
  EXPECT_THAT(run("bench.toml"),
              ExitsSaying(2, "top.vhd:6: an assertion of the design failed at " + format_instant(7500_ns)));
}

TEST_F(VhdlCounter, PslInACommentIsChecked) {
  write_top("", "shown <= n;\n-- psl default clock is rising_edge(clk);\n-- psl small : assert never n = 5;");
  EXPECT_THAT(run("bench.toml"),
              ExitsSaying(2, "top.vhd:14: an assertion of the design failed at " + format_instant(8500_ns)));
}

TEST_F(VhdlCounter, AVerilogComponentKeepsTheDesignWithVerilator) {
  write("pass.v", "module pass(input [7:0] a, output [7:0] y); assign y = a; endmodule\n");
  write_top(
      "component pass port (a : in unsigned(7 downto 0); y : out unsigned(7 downto 0)); end component;"
      "signal late : unsigned(7 downto 0);",
      "late <= n after 5 ns; u : pass port map (late, shown); assert shown /= 9 report \"nine\";");
  write("bench.toml", replace_all(read("bench.toml"), "[\"*.vhd", "[\"pass.v\", \"*.vhd"));
  EXPECT_THAT(run("bench.toml"), ExitsSaying(2, "nine"));
  EXPECT_THAT(said("notes"), HasSubstr("top.vhd:12: the conversion drops the delay 'after 5 ns'"));
  EXPECT_THAT(said("notes"), HasSubstr("'pass' is not in VHDL"));
  // The module's spelling is part of the conversion.
  write("pass.v", "module PASS(input [7:0] A, output [7:0] Y); assign Y = A & 7; endmodule\n");
  EXPECT_THAT(run("bench.toml"), Exits(1));
}

TEST_F(VhdlCounter, ADesignThatListensToTheDisplayStaysWithVerilator) {
  write_top("", "shown <= n when sda = '0' else not n; sda <= '0' after 5 ns when n(2) = '1' else 'Z';",
            "; sda : inout std_logic");
  write("bench.toml",
        read("bench.toml") + "displays.bus = { part = 'i2c-fast', pins = { scl = 'q[0]', sda = 'sda' } }");
  EXPECT_THAT(run("bench.toml"), Exits(1));
  EXPECT_THAT(said("notes"), HasSubstr("needs the display's answers"));
}

TEST_F(VhdlCounter, ADesignThatCountsOnPowerUpZerosStaysWithVerilator) {
  write_top("", "process (clk) begin if rising_edge(clk) then shown <= shown + 1 after 1 ns; end if; end process;");
  EXPECT_THAT(run("bench.toml"), Exits(1));
  EXPECT_EQ(report().at("engine"), "ghdl+verilator");
  EXPECT_THAT(said("notes"), HasSubstr("'shown' has no initial value"));
}

TEST_F(VhdlCounter, IntegersThatLeaveTheirRangesAreNamed) {
  write_top("signal wraps : integer range 0 to 7; signal strays : integer range 0 to 9;",
            "process (clk) begin if rising_edge(clk) then wraps <= wraps + 1;\n"
            "strays <= strays + 1; end if; end process; shown <= to_unsigned(wraps + strays, 8);");
  EXPECT_THAT(run("bench.toml"), Exits(1));
  EXPECT_THAT(said("notes"), HasSubstr("top.vhd:12: 'wraps' was given a value outside integer range 0 to 7"));
  EXPECT_THAT(said("warnings"), HasSubstr("top.vhd:13: 'strays' held a value outside"));
}

TEST_F(VhdlCounter, AFileThatAPackageReadsIsReadAtEveryRun) {
  write("rom.vhd", R"(use std.textio.all;
package rom is impure function load(name : string) return integer; end;
package body rom is
  impure function load(name : string) return integer is
    file f : text open read_mode is name; variable l : line; variable v : integer;
  begin readline(f, l); read(l, v); return v; end;
end;)");
  write_top(R"(constant offset : integer := work.rom.load("rom" & integer'image(depth) & ".txt");)",
            "shown <= n + offset;");
  write("rom4.txt", "1\n");
  const std::string first = recording();
  write("rom4.txt", "2\n");
  EXPECT_NE(recording(), first);
  EXPECT_EQ(report().at("engine"), "ghdl+verilator") << read("out/build.log");
  write("other/rom4.txt", "1\n");
  write("bench.toml", replace_all(read("bench.toml"), "top = ", "workdir = 'other', top = "));
  EXPECT_EQ(recording(), first);
}

TEST_F(VhdlCounter, AnotherVersionOfGhdlSimulates) {
  write_top("", "shown <= n;");
  write("bin/ghdl",
        fmt::format("#!/bin/sh\n[ \"$1\" = --version ] && echo 'GHDL 4.1.0 (test)' && exit\nexec '{}' \"$@\"\n",
                    find_program("ghdl").value_or("").string()));
  std::filesystem::permissions(path("bin/ghdl"), std::filesystem::perms::owner_all);
  EXPECT_THAT(program({"env", fmt::format("PATH={}:{}", path("bin").string(), std::getenv("PATH")), kProgram, "run",
                       "bench.toml", "--out", "out", "--set", "run.registers=one"}),
              Exits(1));
  EXPECT_EQ(report().at("engine"), "ghdl");
  EXPECT_EQ(report().at("tools").at("ghdl"), "GHDL 4.1.0 (test)");
  EXPECT_THAT(said("warnings"), HasSubstr("'registers' in [run] does not apply"));
}

TEST_F(VhdlCounter, AnEntityThatTwoFilesDefineDifferentlyIsNamed) {
  const std::string part = "entity part is port (y : out bit); end; architecture a of part is begin y <= '0'; end;";
  write_top("", "u : entity work.part port map (open); shown <= n after 1 ns;");
  write("a.vhd", part);
  write("b.vhd", "-- a copy\n" + part);
  EXPECT_THAT(run("bench.toml"), Exits(1));
  EXPECT_THAT(said("warnings"), Not(HasSubstr("both define")));
  write("b.vhd", replace_all(part, "'0'", "'1'"));
  EXPECT_THAT(run("bench.toml"), ExitsSaying(1, "a.vhd and b.vhd both define"));
}

TEST_F(VhdlCounter, WhatGhdlPrintsIsCapped) {
  write_top("", R"(shown <= n;
  process begin
    report "first"; for i in 1 to 40000 loop report "a line of no great interest"; end loop;
    wait for 10 us; report "last" severity failure;
  end process;)");
  EXPECT_THAT(run("bench.toml"), ExitsSaying(2, "last"));
  const std::string log = read("out/design.log");
  EXPECT_TRUE(CappedLog::was_cut(log));
  EXPECT_LT(log.size(), 3 * CappedLog::kKept);
  EXPECT_NE(log.find("first"), std::string::npos);
}

}  // namespace
}  // namespace psim::test
