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
  EXPECT_THAT(bench, HasSubstr("port = \"j2\"\nactive = \"low\""));
  EXPECT_THAT(bench, HasSubstr("pins.g = \"c\"\npins.b = \"b\""));
  EXPECT_THAT(bench, HasSubstr("part = \"vesa-640x480@60\""));
  EXPECT_THAT(run("bench.toml"), Exits(0));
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

TEST_F(Init, TheI2cPartComesFromTheAddressOnTheBus) {
  EXPECT_THAT(init({kSource / "tb/designs/segment_clock.sv", kSource / "rtl/i2c"}),
              ContainsRegex("part = \"pcf8576c\" +# CHECK: from the address 0x38"));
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
