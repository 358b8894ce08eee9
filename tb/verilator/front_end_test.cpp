#include <fmt/format.h>

#include "core/text.hpp"
#include "support/workspace.hpp"
#include "system/capped_log.hpp"

namespace psim::test {
namespace {

/// Designs that print what they were built from. Their bus is idle, so one that runs to the end has status 1.
class FrontEnd : public Workspace {
 protected:
  void write_top(const std::string& body, const std::string& file = "top.sv") const {
    write(file, "module top(input clk, output scl, sda); assign {scl, sda} = 3;\n" + body + "\nendmodule\n");
  }

  Finished run_design(const std::string& design, const std::vector<std::string>& more = {}) const {
    write("b.toml",
          "clocks.clk = '1MHz'\nrun.time = '10us'\ndisplays.d = { part = 'i2c-fast', pins = { scl = 'scl', sda = 'sda' "
          "} }\n"
          "[design]\ntop = 'top'\n" +
              design);
    return run("b.toml", more);
  }

  std::string printed(const std::string& design, const std::vector<std::string>& more = {}) const {
    const Finished done = run_design(design, more);
    return done.status == 1 && exists("out/design.log") ? std::string(trim(read("out/design.log"))) : done.output;
  }

  int release() const { return std::stoi(program({"verilator", "--version"}).output.substr(12, 3)); }
};

const std::string kTop = "sources = ['top.sv']\n";

TEST_F(FrontEnd, AFileThatAppearsEarlierInTheSearchIsTaken) {
  const std::string design = "sources = ['rtl/top.sv']\ninclude_dirs = ['first', 'second']";
  write_top("`include \"n.vh\"\nsub u(); initial $write(\"%0d \", N);", "rtl/top.sv");
  write("first/other.vh", "");
  write("second/n.vh", "localparam N = 2;");
  write("rtl/sub.v", "module sub; final $write(\"beside\"); endmodule");
  EXPECT_EQ(printed(design), "2 beside");
  write("first/n.vh", "localparam N = 1;");
  EXPECT_EQ(printed(design), "1 beside");
  write("second/sub.sv", "module sub; final $write(\"library\"); endmodule");
  EXPECT_EQ(printed(design), "1 library");
  write("rtl/n.vh", "localparam N = 0;");
  EXPECT_THAT(run_design(design),
              ExitsSaying(1, "rtl/top.sv includes rtl/n.vh, which is beside it, and not first/n.vh"));
  EXPECT_EQ(read("out/design.log"), "0 library");
  std::filesystem::remove(path("rtl/n.vh"));
  EXPECT_EQ(printed(design), "1 library");
}

TEST_F(FrontEnd, FilesThatOptionsOrAbsolutePathsNameAreInputsToo) {
  const std::string design = kTop + "verilator_args = ['-f', 'more.f']";
  write_top("`include \"" + path("far/n.vh").string() + "\"\nsub u(); initial $write(\"%0d %0d \", N, `M);");
  write("far/n.vh", "localparam N = 1;");
  write("more.f", "+define+M=5 -v other.v\n");
  write("other.v", "module sub; final $write(\"a\"); endmodule");
  EXPECT_EQ(printed(design), "1 5 a");
  write("far/n.vh", "localparam N = 2;");
  EXPECT_EQ(printed(design), "2 5 a");
  write("other.v", "module sub; final $write(\"b\"); endmodule");
  write("more.f", "+define+M=6 -v other.v\n");
  EXPECT_EQ(printed(design), "2 6 b");
}

TEST_F(FrontEnd, TheUsersCppGetsItsFlagsAndIsRebuiltForAnyHeaderOrLibrary) {
  const std::string design =
      "sources = ['top.sv', 'dpi.cpp']\n"
      R"(verilator_args = ['-CFLAGS', '-Ia -I b "-DSUM=1 + 2"', '-LDFLAGS', '-Llib -lmine'])";
  write_top("import \"DPI-C\" function int number(); initial $write(\"%0d\", number());");
  write("dpi.cpp",
        "#include \"Vdesign__Dpi.h\"\n#include <n.h>\nextern \"C\" int mine();\nint number() { return N + SUM + "
        "mine(); }\n");
  write("a/none.h", "");
  write("b/n.h", "#define N 10\n");
  const auto make_library = [&](int value) {
    write("lib/mine.cpp", fmt::format("extern \"C\" int mine() {{ return {}; }}", value));
    ASSERT_THAT(program({"c++", "-fPIC", "-c", "lib/mine.cpp", "-o", "lib/mine.o"}), Exits(0));
    ASSERT_THAT(program({"ar", "rcs", "lib/libmine.a", "lib/mine.o"}), Exits(0));
  };
  make_library(100);
  EXPECT_EQ(printed(design), "113");
  write("a/n.h", "#define N 20\n");
  EXPECT_EQ(printed(design), "123");
  make_library(200);
  EXPECT_EQ(printed(design), "223");
  EXPECT_THAT(run_design(kTop + "verilator_args = ['-CFLAGS', '`pkg-config --cflags x`']"),
              ExitsSaying(2, "no shell reads it"));
}

TEST_F(FrontEnd, AnotherVerilatorBehindTheSameScriptIsNoticed) {
  write("bin/verilator",
        fmt::format("#!/bin/sh\n[ \"$1\" = --version ] && [ -e {} ] && exec echo Verilator 4.228\nexec {} \"$@\"\n",
                    path("old").string(), find_program("verilator")->string()));
  std::filesystem::permissions(path("bin/verilator"), std::filesystem::perms::owner_all);
  write_top("syntax error");
  run_design(kTop);
  const std::vector<std::string> command{"env", fmt::format("PATH={}:{}", path("bin").string(), std::getenv("PATH")),
                                         kProgram.string(), "run", "b.toml"};
  EXPECT_THAT(program(command), ExitsSaying(2, "top.sv:3"));
  write("old", "");
  EXPECT_THAT(program(command), ExitsSaying(2, "panelsim needs Verilator 5, but found Verilator 4.228"));
}

TEST_F(FrontEnd, AFailedAssertionEndsTheRunUnlessTheyAreOff) {
  write_top(
      "int n = 0; always @(posedge clk) n <= n + 1; int kind; initial kind = $c32(\"atoi(getenv(\\\"KIND\\\"))\");\n"
      "always @(posedge clk) if (kind == 1) assert (n != 2);\n"
      "assert property (@(posedge clk) kind == 2 && n == 3 |=> n == 0) else $error(\"stuck\");\n"
      "final if (kind == 3) assert (n == 0);");
  const auto with = [&](const char* kind, const std::vector<std::string>& more = {}) {
    ::setenv("KIND", kind, 1);
    return run_design(kTop, more);
  };
  EXPECT_THAT(with("0"), Exits(1));
  EXPECT_THAT(
      with("1"),
      ExitsSaying(2,
                  "top.sv:3: an assertion of the design failed, or it called $fatal, $error or $stop at 0.002500 ms"));
  EXPECT_THAT(with("2"), AllOf(ExitsSaying(2, "top.sv:4: an assertion"), ExitsSaying(2, "failed in top: stuck")));
  EXPECT_THAT(with("3"), ExitsSaying(2, "top.sv:5: an assertion"));
  EXPECT_THAT(with("2", {"--set", "design.assertions=false"}), Exits(1));
}

TEST_F(FrontEnd, AnErrorWhileTheDesignIsElaboratedEndsTheRun) {
  write_top("parameter Width = 3; if (Width != 4) $error(\"the width is %0d\", Width);");
  EXPECT_THAT(run_design(kTop), ExitsSaying(2, "top.sv:2: the design objects to its parameters: the width is 3"));
  EXPECT_THAT(run_design(kTop + "assertions = false"), Exits(1));
}

TEST_F(FrontEnd, AModuleThatIsDefinedTwiceIsNamedIfTheTwoDiffer) {
  const std::string design = "sources = ['top.sv', '*.v']";
  write_top("wire o; sub u(o);");
  write("a_bb.v", "module sub(output o); endmodule module unused(input a); endmodule");
  write("b.v",
        "module sub(output o); assign o = 1; initial $write(\"b\"); endmodule module unused(input b); endmodule");
  write("c.v", "// A copy.\nmodule sub (output o);\nassign o = 1; initial $write(\"b\"); endmodule");
  EXPECT_EQ(printed(design), "b");
  EXPECT_EQ(report()["warnings"], Json::array());
  write("c.v", "\nmodule sub(output o); assign o = 0; endmodule");
  EXPECT_THAT(run_design(design), ExitsSaying(1, "warning: module 'sub' is defined differently at b.v:1 and at c.v:2"));
  EXPECT_EQ(read("out/design.log"), "b");
}

TEST_F(FrontEnd, AFileOfMacrosMovesOnlyWhereTheUserGaveNoOrderOrNoneThatWorks) {
  write_top("`ifdef BIG\ninitial $write(\"big\");\n`else\ninitial $write(\"small\");\n`endif");
  write("z.sv", "`define BIG\n`define N 4\n");
  EXPECT_EQ(printed("sources = ['*.sv']"), "big");
  EXPECT_THAT(run_design("sources = ['top.sv', 'z.sv']"),
              ExitsSaying(1, "top.sv:2 tests the macro BIG before z.sv:1 defines it"));
  EXPECT_EQ(read("out/design.log"), "small");
  write_top("initial $write(\"%0d\", `N);");
  EXPECT_THAT(run_design("sources = ['top.sv', 'z.sv']"), ExitsSaying(1, "z.sv was read first"));
  EXPECT_EQ(read("out/design.log"), "4");
}

TEST_F(FrontEnd, RegistersStartAsAskedButInputsAndInitialValuesDoNot) {
  write("top.sv",
        "module bits(input one, input [1:0] two); final if ({one, two} != 0) $write(\"open\"); endmodule\n"
        "module sub(input [3:0] open, other); final $write(\" %h%h\", open, other); endmodule\n"
        "module top(input clk, input [3:0] unset, output scl, sda); assign {scl, sda} = 3; sub u(.open()); bits v[2:0] "
        "();\n"
        "reg [31:0] free; reg [3:0] set = 5; always @(posedge clk) if (unset != 0) {free, set} <= 0;\n"
        "initial #1 $write(\"%h %h%h\", free, set, unset); endmodule");
  EXPECT_EQ(printed(kTop), "00000000 50 00");
  EXPECT_EQ(printed(kTop, {"--set", "run.registers=one"}), "ffffffff 50 00");
  const auto random = [&](const std::string& seed) {
    return printed(kTop, {"--set", "run.registers=random", "--set", "run.seed=" + seed});
  };
  EXPECT_THAT(random("0"),
              AllOf(::testing::EndsWith(" 50 00"), random("0"), Not(random("1")), Not(HasSubstr("00000000"))));
  EXPECT_THAT(run_design(kTop, {"--set", "run.registers=zeros"}), ExitsSaying(2, "zero"));
}

TEST_F(FrontEnd, AnOutputThatNothingDrivesFloatsAtTheDisplay) {
  write("top.sv", replace_all(read_file(kSource / "tb/faults/hasty_lcd.sv"), "module hasty_lcd (",
                              "module hasty_lcd (output [1:0] spare,"));
  const std::string source = (kSource / "tb/faults/hasty_lcd.sv").string();
  copy_bench("faults/hasty_lcd.toml", "b.toml", {{source, "top.sv"}});
  EXPECT_THAT(run("b.toml", {"--strict"}), Exits(0));
  EXPECT_THAT(run("b.toml", {"--set", "pins.rw=spare[1]"}), ExitsSaying(1, "rw was Z"));
  EXPECT_EQ(report()["displays"]["lcd"]["rules"]["hd44780.contention"]["follows"], "run.unknown-value");
}

TEST_F(FrontEnd, AMonitorTakesColoursThatAreLetGoAsBlackButNotOnesThatAreNeverDriven) {
  write("top.v", R"(module top(input clk, output hs, vs, r, g, b, forgotten);
  reg [5:0] x = 0; reg [4:0] y = 0;
  always @(posedge clk) begin x <= x + 1; if (x == 63) y <= y + 1; end
  assign {hs, vs} = {x >= 4, y >= 2};
  assign {r, g, b} = x >= 16 && x < 48 && y >= 8 && y < 24 ? 3'b101 : 3'bz;
endmodule)");
  write("b.toml",
        "design.sources = ['top.v']\nclocks.clk = '25MHz'\n[displays.d]\npart = 'video'\n"
        "pins = { clk = 'clk', hsync = 'hs', vsync = 'vs', r = 'r', g = 'g', b = 'b' }");
  EXPECT_THAT(run("b.toml", {"--strict"}), Exits(0));
  EXPECT_EQ(report()["displays"]["d"]["measured"]["h_active"], 32);
  EXPECT_THAT(run("b.toml", {"--set", "pins.g=forgotten"}), ExitsSaying(1, "g was Z all through the run"));
}

TEST_F(FrontEnd, ColoursThatAreTiedLowAreMeantToBeBlackButThoseThatOnlyComeOutSoAreNot) {
  write("top.v", R"(module top(input clk, lit, output hs, vs, r, g, b, dark);
  reg [5:0] x = 0; reg [4:0] y = 0;
  always @(posedge clk) begin x <= x + 1; if (x == 63) y <= y + 1; end
  assign {hs, vs} = {x >= 4, y >= 2};
  assign {r, g} = 2'b00, b = '0, dark = lit;
endmodule)");
  write("b.toml",
        "design.sources = ['top.v']\nclocks.clk = '25MHz'\n[displays.d]\npart = 'video'\n"
        "pins = { clk = 'clk', hsync = 'hs', vsync = 'vs', r = 'r', g = 'g', b = 'b' }");
  EXPECT_THAT(run("b.toml", {"--strict"}), ExitsSaying(0, "every colour is tied to 0"));
  EXPECT_THAT(run("b.toml", {"--strict", "--set", "pins.g=dark"}), ExitsSaying(1, "[run.blank]"));
}

TEST_F(FrontEnd, WhatTheDesignPrintsIsCappedWithItsStartItsEndAndItsWarnings) {
  write_top(
      "reg [7:0] m [2]; initial begin $display(\"first\");\n"
      "for (int i = 0; i < 100_000; i++) begin $display(\"%0d of many lines, none of which is short\", i);\n"
      "$fdisplay(32'h8000_0002, \"an error\"); if (i == 50_000) $readmemh(\"absent.hex\", m); end\n"
      "$display(\"last\"); end");
  const Finished done = run_design(kTop);
  EXPECT_THAT(done,
              AllOf(ExitsSaying(1, "the start and the end of what the design printed"), ExitsSaying(1, "absent.hex")));
  EXPECT_THAT(done.output, Not(HasSubstr("an error")));
  const std::string log = read("out/design.log");
  EXPECT_LT(log.size(), 3 * CappedLog::kKept);
  EXPECT_NE(log.find("first\n0 of many"), std::string::npos);
  EXPECT_TRUE(log.ends_with("\nlast\n"));
}

TEST_F(FrontEnd, TheReportNamesTheRepairsAndTheTools) {
  write_top("initial $write(\"%h\", 4'h1F);");
  EXPECT_THAT(run_design(kTop), ExitsSaying(1, "note: repair long-literal: "));
  EXPECT_THAT(report()["repairs"][0].get<std::string>(), HasSubstr("(top.sv:2)"));
  EXPECT_EQ(report()["tools"]["verilator"], trim(program({"verilator", "--version"}).output));
  EXPECT_EQ(report()["tools"]["compiler"], split(program({"c++", "--version"}).output, '\n')[0]);
}

TEST_F(FrontEnd, WhatThisVerilatorRefusesIsToldWithTheReleaseThatTakesIt) {
  const std::tuple<std::string, int, std::string> refused[] = {
      {"reg r; wire w = r; always @(posedge clk) r <= 1'bz; always @(negedge clk) $write(w);", 48,
       "register an enable"},
      {"reg m [2000]; always @(posedge clk) for (int i = 0; i < 2000; i++) m[i] <= !m[i]; final $write(m[1]);", 26,
       "--unroll-count"},
      {"initial $write(5000000000);", 30, "give it a size"},
      {"assert property (@(posedge clk) scl |-> ##1 sda);", 42, "assertions = false"}};
  for (const auto& [body, taken_in, way_round] : refused) {
    write_top(body);
    if (release() >= 50) {
      EXPECT_THAT(run_design(kTop), Exits(1));
    } else if (release() < taken_in) {
      EXPECT_THAT(run_design(kTop), AllOf(ExitsSaying(2, "top.sv:2: Verilator 5.0"), ExitsSaying(2, " and later can"),
                                          ExitsSaying(2, way_round)));
    }
  }
}

TEST_F(FrontEnd, BadSourcesGetTheirFileLineAndCause) {
  write_top("`include \"absent.vh\"");
  EXPECT_THAT(run_design(kTop), ExitsSaying(2, "top.sv:2: the included file 'absent.vh' is neither beside it"));
  write("absent.vh", "\n\nwire = ;");
  EXPECT_THAT(run_design(kTop), AllOf(ExitsSaying(2, "absent.vh:3:"), Not(ExitsSaying(2, "panelsim_"))));
  write("absent.vh", "`include \"absent.vh\"");
  EXPECT_THAT(run_design(kTop), ExitsSaying(2, "absent.vh:1"));
  write_top("wire w = `NOWHERE;");
  EXPECT_THAT(run_design(kTop), AllOf(ExitsSaying(2, "top.sv:2:"), ExitsSaying(2, "NOWHERE")));
  write_top("`ifdef A");
  EXPECT_THAT(run_design(kTop), ExitsSaying(2, "top.sv:2: this `ifdef has no `endif"));
}

TEST_F(FrontEnd, AModuleWithAPrimitivesNameButOtherPortsIsNotThePrimitive) {
  write_top("wire c; PLL u(.inclk0(clk), .c0(c));");
  write("PLL_bb.v", "module PLL(input inclk0, output c0); endmodule");
  EXPECT_THAT(
      run_design(kTop),
      ExitsSaying(2,
                  "top.sv:2: no source defines module 'PLL': PLL_bb.v is only its empty shell, and its ports are not"));
  EXPECT_THAT(run_design("sources = ['top.sv', 'PLL_bb.v']"), ExitsSaying(1, "PLL (PLL_bb.v:1)"));
  EXPECT_EQ(report()["stand_ins"], Json::array());
}

}  // namespace
}  // namespace psim::test
