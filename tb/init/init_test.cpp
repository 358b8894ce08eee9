#include "support/workspace.hpp"

namespace psim::test {
namespace {

using ::testing::ContainsRegex;

/// 640x480@60 at a pixel a clock, with a reset that is active low.
const std::string kRaster = R"(
module raster(input pixel_clk, input rst_n, output hsync, output vsync, output de, output [3:0] red, green, blue);
  reg [9:0] x, y;
  always @(posedge pixel_clk or negedge rst_n)
    if (!rst_n) {x, y} <= 0;
    else if (x != 799) x <= x + 1;
    else {x, y} <= {10'd0, y == 524 ? 10'd0 : y + 10'd1};
  assign hsync = x >= 96;
  assign vsync = y >= 2;
  assign de = x >= 144 && x < 784 && y >= 35 && y < 515;
  assign {red, green, blue} = de ? {x[5:0], y[5:0]} : 0;
endmodule
)";

class Init : public Workspace {
 protected:
  /// The bench, which is also saved as bench.toml.
  std::string init(std::vector<std::string> arguments) const {
    arguments.insert(arguments.begin(), "init");
    const Finished done = panelsim(arguments);
    EXPECT_THAT(done, Exits(0));
    write("bench.toml", done.output);
    return done.output;
  }
};

TEST_F(Init, NamesThatSayNothingAreReadFromTheWiring) {
  write("src/raster.v", kRaster);
  write("src/board.v", R"(
module board(input j1, input j2, output p1, p2, p3, output [3:0] a, b, c);
  raster r(.pixel_clk(j1), .rst_n(j2), .hsync(p1), .vsync(p2), .de(p3), .red(a), .green(c), .blue(b));
endmodule
)");
  write("constraints/board.xdc",
        "# create_clock -period 10 [get_ports j1]\ncreate_clock -period 39.722 [get_ports {j1}]\n");
  const std::string bench = init({"src"});
  EXPECT_THAT(bench, ContainsRegex("j1 = \"25.17.*from the timing constraints"));
  EXPECT_THAT(bench, HasSubstr("CHECK: p1 is taken to be hsync by what it is wired to"));
  EXPECT_THAT(bench, HasSubstr("port = \"j2\"\nactive = \"low\""));
  EXPECT_THAT(bench, HasSubstr("pins.g = \"c\"\npins.b = \"b\""));
  EXPECT_THAT(bench, HasSubstr("part = \"vesa-640x480@60\""));
  EXPECT_THAT(run("bench.toml"), Exits(0));
}

TEST_F(Init, APanelWithDeAloneAndOneOnTwoLinksAreFound) {
  write("raster.v", kRaster);
  write("board.v", R"(
module board(input clk, output lcd_clk, lcd_de, output [3:0] lcd_r, lcd_g, lcd_b,
             output lvds_odd_clk_p, lvds_even_clk_p, output [2:0] lvds_odd_data_p, lvds_even_data_p);
  reg [2:0] slot = 0;
  always @(posedge clk) slot <= slot == 6 ? 0 : slot + 1;
  wire [6:0] pattern = 7'b1100011;
  raster r(.pixel_clk(slot == 0), .rst_n(1'b1), .de(lcd_de), .red(lcd_r), .green(lcd_g), .blue(lcd_b));
  assign lcd_clk = slot[2];
  assign {lvds_odd_clk_p, lvds_even_clk_p} = {2{pattern[slot]}};
  assign {lvds_odd_data_p, lvds_even_data_p} = {2{lcd_de && slot == 0, {2{lcd_de}}}};
endmodule
)");
  write("board.xdc", "create_clock -period 5.674 [get_ports clk]\n");
  const std::string bench = init({"."});
  EXPECT_THAT(bench, ContainsRegex("part = \"video\".*from DE alone"));
  EXPECT_THAT(bench, HasSubstr("mapping = \"18-bit\"\nports = 2"));
  EXPECT_THAT(bench, HasSubstr("pins.even_lane2 = \"lvds_even_data_p[2]\""));
  EXPECT_THAT(run("bench.toml"), Exits(0));
  EXPECT_EQ(report()["displays"]["screen"]["measured"]["h_blanking"], 160);
  EXPECT_EQ(report()["displays"]["panel"]["measured"]["v_total"], 525);
}

TEST_F(Init, TakesWhatOnlySynthesisToolsAllow) {
  write("raster.v", kRaster);
  write("board.v", R"(
module board(input osc, output vga_hs, vga_vs, output [3:0] vga_r, vga_g, vga_b,);
  wire pixel, locked, hs;
  wire vga_hs = hs;
  generate genvar i; endgenerate
  generate genvar i; endgenerate
  rPLL #(.FCLKIN("27"), .FBDIV_SEL(13), .IDIV_SEL(14),) (.CLKIN(osc), .CLKOUT(pixel), .LOCK(locked));
  raster (.pixel_clk(pixel), .rst_n(locked), .hsync(hs), .vsync(vga_vs), .red(vga_r), .green(vga_g),
          .blue(vga_b), // .de(de)
  );
endmodule
)");
  const std::string bench = init({"."});
  EXPECT_THAT(bench, HasSubstr("osc = \"27MHz\""));
  EXPECT_THAT(bench, HasSubstr("part = \"vesa-640x480@60\""));
  EXPECT_THAT(bench, Not(HasSubstr("pins.clk")));
  EXPECT_THAT(run("bench.toml"), Exits(0));
  EXPECT_THAT(report()["repairs"], ::testing::SizeIs(4));
}

TEST_F(Init, AResetThatIsActiveFromPowerOnGetsItsEdge) {
  write("lcd.v", R"(
module lcd(input clk_1mhz, output lcd_rs, output lcd_e, output [7:0] lcd_data);
  reg [14:0] waited;
  reg [5:0] divider;
  wire ready = waited[14];
  always @(posedge clk_1mhz) if (!ready) waited <= waited + 1;
  always @(posedge clk_1mhz) if (ready) divider <= divider + 1;
  reg [3:0] left;
  always @(posedge divider[5] or negedge ready)
    if (!ready) left <= 11;
    else if (left != 0) left <= left - 1;
  assign lcd_e = left[1:0] == 2;
  assign {lcd_rs, lcd_data} = left[3] ? 9'h038 : left[2] ? 9'h00C : {1'b1, "A"};
endmodule
)");
  EXPECT_THAT(init({"lcd.v"}), HasSubstr("--x-initial-edge"));
  EXPECT_THAT(run("bench.toml").output, HasSubstr("│A   "));
}

TEST_F(Init, VhdlThatOnlyGhdlCanRunGetsABenchToo) {
  write("lcd.vhd", R"(
library ieee; use ieee.std_logic_1164.all;
library unisim; use unisim.vcomponents.all;
entity Lcd is port (Clk_1kHz : in std_logic; LCD_RS, LCD_E : out std_logic := '0';
                    LCD_DB : out std_logic_vector(7 downto 0) := x"00");
end;
architecture behaviour of Lcd is begin
  process
    procedure send(rs : std_logic; byte : std_logic_vector) is begin
      LCD_RS <= rs; LCD_DB <= byte; wait until rising_edge(Clk_1kHz);
      LCD_E <= '1'; wait for 1 us;
      LCD_E <= '0'; wait for 5 ms;
    end;
  begin
    wait for 50 ms;
    send('0', x"38"); send('0', x"0C"); send('1', x"56");
    wait;
  end process;
end;
)");
  EXPECT_THAT(init({"lcd.vhd"}), HasSubstr("clk_1khz = \"0.001MHz\""));
  EXPECT_THAT(run("bench.toml"), ExitsSaying(0, "│V   "));
  EXPECT_EQ(report().at("engine"), "ghdl");
}

TEST_F(Init, LcdEnIsTheStrobeAndNotTheEnableOfABus) {
  write("m.v", "module m(input clk, output lcd_en, lcd_rs, output [7:0] lcd_data); assign lcd_en = 0; endmodule\n");
  EXPECT_THAT(init({"m.v", "--no-run"}), HasSubstr("pins.db = \"lcd_data\"\npins.e = \"lcd_en\""));
}

TEST_F(Init, PicksTheRootWithDisplayPinsAndOnlyWhatItNeeds) {
  write("rtl/raster.V", kRaster);
  write("rtl/board.sv", R"(`include "lib/ink.svh"
module board(input CLOCK_50, CLOCK2_50, PS2_KBCLK, output hs, vs, output [3:0] r, g, b);
  reg [3:0] tile [4]; initial $readmemh("art/tile.hex", tile);
  wire seen = PS2_KBCLK ^ `INK ^ `SHADE ^ sizes::Width;
  raster board_old(.pixel_clk(CLOCK_50), .rst_n(1'b1), .hsync(hs), .vsync(vs), .red(r), .green(g), .blue(b));
  ila_0 analyser(.clk(CLOCK_50), .probe0(hs));
endmodule
)");
  write("include/lib/ink.svh", "`define INK 1\n");
  write("rtl/z_macros.vh", "`define SHADE 1\n");
  write("rtl/sizes.sv", "package sizes; localparam Width = 1; endpackage\n");
  write("rtl/unused.sv", "package unused; this is broken endpackage\n");
  write("rtl/scrap.v", "always @(posedge clk) q <= d;\n");
  write("old/raster.v", "module raster(input broken");
  write("old/board_old.v",
        "`define INK 2\nmodule board_old(input a, output b); one u(a, b); endmodule\n"
        "module one(input a, output b); two u(a, b); endmodule module two(input a, output b); assign b = a; endmodule");
  write("data/art/tile.hex", "0\n");
  EXPECT_THAT(
      init({".", "--no-run"}),
      AllOf(HasSubstr("[\n  \"rtl/z_macros.vh\",\n  \"rtl/board.sv\",\n  \"rtl/raster.V\",\n  \"rtl/sizes.sv\",\n]"),
            ContainsRegex("top = \"board\" +# no display pins were found on board_old"),
            HasSubstr("include_dirs = [\"include\"]"), HasSubstr("workdir = \"data\""),
            ContainsRegex("stubs = ..ila_0.. +# CHECK"), HasSubstr("CHECK: the design was not run"),
            ContainsRegex("clocks.\nCLOCK_50 = \"50MHz\" +# CHECK: from its name, taken as MHz\n\n")));
}

TEST_F(Init, ARateIsOnlyStatedWhereTheDesignStatesIt) {
  const auto clock_line = [&](const std::string& port, const std::string& body) {
    write("m.v", "module m(input " + port + ", output reg lcd_e, lcd_rs, output [7:0] lcd_db);\n" + body +
                     "\nalways @(posedge " + port + ") lcd_e <= 1;\nendmodule\n");
    const std::string bench = init({"m.v", "--no-run"});
    return bench.substr(bench.find("[clocks]"), bench.find("[run]") - bench.find("[clocks]"));
  };
  EXPECT_THAT(clock_line("MAX10_CLK1_50", ""), ContainsRegex("50MHz\" +# CHECK"));
  EXPECT_THAT(clock_line("clk_25p175mhz", ""), ContainsRegex("25.175MHz\" +# from its name"));
  EXPECT_THAT(clock_line("clk", "parameter CLK_FREQ = 12_000_000;"),
              ContainsRegex("12MHz\" +# CHECK: from a parameter"));
  EXPECT_THAT(clock_line("clk_27m", "rPLL #(.FCLKIN(\"24\")) p(.CLKIN(clk_27m));"),
              HasSubstr("CHECK: a PLL expects 24 MHz"));
}

TEST_F(Init, FindsAResetOnABitASteadyStartAPixelEnableAndIdleDisplays) {
  write("board.v", R"(
module board(input clk_4mhz, input [2:0] BUTTON, input [1:0] sw, input a, b, output reg ce_pix = 0, output hs, vs, de,
             output [11:0] rgb, output lcd_e, lcd_rs, output [7:0] lcd_db);
  wire rst = ~BUTTON[1];
  reg [7:0] x, y;
  always @(posedge clk_4mhz) begin
    ce_pix <= !ce_pix;
    if (rst) {x, y} <= 0;
    else if (ce_pix && a) {x, y} <= x != 79 ? {x + 8'd1, y} : {8'd0, y == 39 ? 8'd0 : y + 8'd1};
  end
  assign hs = x >= 6, vs = y >= 2, de = x >= 12 && x < 76 && y >= 4 && y < 36, rgb = 0;
  assign {lcd_e, lcd_rs, lcd_db} = 0;
endmodule
)");
  EXPECT_THAT(init({"board.v"}),
              AllOf(HasSubstr("port = \"BUTTON[1]\"\nactive = \"low\""), ContainsRegex("\na = 1 +# CHECK"),
                    HasSubstr("# b = 0"), HasSubstr("# sw = 0"), HasSubstr("pins.ce = \"ce_pix\""),
                    HasSubstr("had no traffic in a trial run"), HasSubstr("CHECK: 'screen' showed nothing")));
  EXPECT_THAT(run("bench.toml"), Exits(0));
  EXPECT_EQ(report()["displays"]["screen"]["measured"]["h_total"], 80);
  EXPECT_EQ(report()["displays"]["screen"]["measured"]["clock_hz"], 2'000'000);
  EXPECT_THAT(run("bench.toml", {"--set", "pins={hsync='hs',vsync='vs',ce='ce_pix'}"}),
              ExitsSaying(2, "needs the pin clk"));
}

TEST_F(Init, FindsLanesThatCountFromOneAndPinsThatAreOnlyNamedInside) {
  write("link.v", "module link(input osc, output clock_p, clock_n, channel1_p, channel2_p, channel3_p); endmodule\n");
  EXPECT_THAT(init({"link.v", "--no-run"}),
              AllOf(HasSubstr("lane0 = \"channel1_p\""), HasSubstr("lane2 = \"channel3_p\"")));
  write("pmod.v",
        "module pmod(input clk, output [7:0] ja); reg vga_hs, vga_vs; reg [1:0] red, green, blue;\n"
        "assign ja = {vga_hs, vga_vs, red, green, blue}; endmodule\n");
  EXPECT_THAT(init({"pmod.v", "--no-run"}),
              AllOf(HasSubstr("hsync = \"pmod.vga_hs\""), HasSubstr("CHECK: these are nets inside")));
}

TEST_F(Init, AnAddressAloneMakesNoDisplay) {
  write("setup.v", R"(
module setup(input clk_100khz, output reg scl = 1, inout sda);
  localparam [29:0] Bits = {1'b0, 7'h27, 2'b01, 8'h10, 1'b1, 8'h55, 3'b101};
  reg [7:0] step = 0; reg level = 1;
  always @(posedge clk_100khz) if (step < 119) begin
    step <= step + 1;
    if (step[1:0] == 1) level <= Bits[29 - step[7:2]];
    if (step > 3 && step < 116 && !step[0]) scl <= step[1];
  end
  assign sda = level ? 1'bz : 1'b0;
endmodule
)");
  EXPECT_THAT(init({"setup.v"}),
              ContainsRegex("part = \"i2c-standard\" +# CHECK: only the bus is checked; the address 0x27"));
}

TEST_F(Init, TheI2cPartComesFromTheAddressOnTheBus) {
  EXPECT_THAT(init({kSource / "tb/designs/segment_clock.sv", kSource / "rtl/i2c"}),
              ContainsRegex("part = \"pcf8576c\" +# CHECK: from the address 0x38, and what was sent"));
}

TEST_F(Init, PinsThatCannotBeGuessedAreLeftToTheUser) {
  write("pmod.v", "module pmod(input clk, output reg [7:0] ja);\n  always @(posedge clk) ja <= ja + 1;\nendmodule\n");
  EXPECT_THAT(panelsim({"init", "pmod.v"}), ExitsSaying(2, "name the display with --part"));
  const std::string bench = init({"pmod.v", "--part", "video"});
  EXPECT_THAT(bench, HasSubstr("no port looks like the pin hsync"));
  EXPECT_THAT(bench, Not(HasSubstr("trial run failed")));
}

}  // namespace
}  // namespace psim::test
