#include <fmt/format.h>

#include "core/text.hpp"
#include "support/workspace.hpp"

namespace psim::test {
namespace {

/// A Verilog top with an instance of the entity `part`, which is in part.vhd.
class Mixed : public Workspace {
 protected:
  void write_design(const std::string& instance, const std::string& body) const {
    write("top.v",
          fmt::format("module top (input clk, output scl, sda);\n  assign sda = 1;\n  {}\nendmodule\n", instance));
    write("part.vhd", fmt::format(R"(library ieee; use ieee.std_logic_1164.all;
entity part is
  generic (size : positive; fast : boolean := false; pause : time := 1 ns);
  port (clk : in std_logic := '0'; q : out std_logic);
end;
architecture rtl of part is begin
  {}
end;
)",
                                  body));
    write("bench.toml", R"([design]
sources = ["*.v*"]
top = "top"
[clocks]
clk = "1MHz"
[run]
time = "20us"
[displays.bus]
part = "i2c-fast"
pins = { scl = "scl", sda = "sda" }
)");
  }

  /// Runs with a `ghdl` that notes each call in the file `calls`.
  Finished run_watched() const {
    if (!exists("bin/ghdl")) {
      write("bin/ghdl", fmt::format("#!/bin/sh\necho >> '{}'\nexec '{}' \"$@\"\n", path("calls").string(),
                                    find_program("ghdl").value_or("ghdl").string()));
      std::filesystem::permissions(path("bin/ghdl"), std::filesystem::perms::owner_all);
    }
    std::filesystem::remove(path("calls"));
    return program({"env", fmt::format("PATH={}:{}", path("bin").string(), std::getenv("PATH")), kProgram, "run",
                    "bench.toml", "--out", "out"});
  }
};

TEST_F(Mixed, DoubtsAndAssertionsAreToldAndTheCacheFollowsBothLanguages) {
  write_design(
      "`include \"size.svh\"\n  part #(SIZE) a (clk, scl), b ();",
      "q <= clk after 3 ns;\n  assert size < 9 report \"too large\";\n  assert clk = '1' or size > 2 report \"low\";");
  write("size.svh", "localparam SIZE = 3;\n");
  ASSERT_THAT(run_watched(), Not(Exits(2)));
  EXPECT_TRUE(exists("calls"));
  EXPECT_THAT(report().at("notes").dump(),
              AllOf(HasSubstr("part.vhd:7: the conversion drops the delay"), HasSubstr("its top is in Verilog")));
  ASSERT_THAT(run_watched(), Not(Exits(2)));
  EXPECT_FALSE(exists("calls"));
  EXPECT_THAT(report().at("notes").dump(), HasSubstr("the conversion drops the delay"));

  write("part.vhd", replace_all(read("part.vhd"), "size < 9", "size < 3"));
  EXPECT_THAT(run_watched(), AllOf(ExitsSaying(2, "part.vhd:8: an assertion"), ExitsSaying(2, "too large")));
  write("size.svh", "localparam SIZE = 2;\n");
  EXPECT_THAT(run_watched(), AllOf(ExitsSaying(2, "part.vhd:9: an assertion"), ExitsSaying(2, "low")));
}

TEST_F(Mixed, AnAssertionOnSteadyInputsStillFails) {
  write_design("assign scl = clk;\n  part #(1) a (1'b0);", "q <= clk;\n  assert clk = '1' report \"tied low\";");
  EXPECT_THAT(run("bench.toml"), AllOf(ExitsSaying(2, "part.vhd:8: an assertion"), ExitsSaying(2, "tied low")));
}

TEST_F(Mixed, UnusedVhdlNeedsNoGhdl) {
  write_design("assign scl = clk;\n  if (0) part never (clk);", "this is no VHDL");
  write("wide.vhd", std::string("\xFF\xFE-\0-\0", 6));
  ASSERT_THAT(run_watched(), Not(Exits(2)));
  EXPECT_FALSE(exists("calls"));
  EXPECT_EQ(report().at("engine"), "verilator");
}

TEST_F(Mixed, WhatCannotBePassedOrConvertedIsNamed) {
  const std::vector<std::array<std::string, 3>> cases{
      {"part a (clk, scl);", "q <= clk;", "'size' of part.vhd:3: it has no default"},
      {"part #(64'd1 << 40) a (clk, scl);", "q <= clk;", "1099511627776 is no integer"},
      {"part #(1, \"maybe\") a (clk, scl);", "q <= clk;", "\"maybe\" is none of false, true"},
      {"part #(1, 0, 5) a (clk, scl);", "q <= clk;", "Verilog has no value of the type time"},
      {"part #(.size(1), .speed(2)) a (clk, scl);", "q <= clk;", "'speed'"},
      {"part #(0) a (clk, scl);", "q <= clk;", "part.vhd:3:"},
      {"part #(1) a (clk, scl);", "q <= oops;", "part.vhd:7:"}};
  for (const auto& [instance, body, message] : cases) {
    write_design(instance, body);
    EXPECT_THAT(run("bench.toml"), AllOf(ExitsSaying(2, "top.v:3"), ExitsSaying(2, message)));
  }
}

TEST_F(Mixed, InitSeesThroughBothLanguages) {
  write_design("part #(3) a (clk, scl), b ();", "q <= clk;");
  EXPECT_THAT(panelsim({"init", "--no-run", "top.v", "part.vhd"}),
              AllOf(ExitsSaying(0, "top = \"top\""), ExitsSaying(0, "part.vhd")));
}

}  // namespace
}  // namespace psim::test
