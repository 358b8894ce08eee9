// Designs that load their memories, run as a user would run them.
#include "support/workspace.hpp"

namespace psim::test {
namespace {

using ::testing::Contains;
using ::testing::UnorderedElementsAre;

class Loading : public Workspace {
 protected:
  /// Runs a design whose top has a clock and one output, which must move.
  Finished run_design(const std::string& sources) const {
    write("bench.toml", "[design]\nsources = [" + sources + R"(]
top = "top"
[clocks]
clk = "1MHz"
[run]
time = "100us"
[displays.lcd]
part = "hd44780-16x2"
pins = { e = "0", rs = "q[0]", rw = "0", db = "q" }
)");
    return run("bench.toml", {"--record", "pins.vcd"});
  }
  std::vector<std::string> told(const std::string& kind) const { return report()[kind]; }

  const std::string words_ = "WIDTH=40; DEPTH=4; CONTENT BEGIN 0 : 1122334455 2 3 FF00000004; END;\n";
};

TEST_F(Loading, FindsAndReadsEachKindOfRequest) {
  write("rtl/top.v", R"(module top(input clk, output reg [7:0] q = 0);
  localparam Name = "words.mif";
  (* ramstyle = "M9K", ram_init_file = "words.mif" *) reg [39:0] up [0:3], down [3:0];
  reg [39:0] plain [0:3], bit [7:4] /* synthesis ramstyle = "M9K" ram_init_file = "..\RTL\Words.mif" */;
  (* ram_init_file = Name *) reg [39:0] named [0:3];
  (* ram_init_file = "absent.mif" *) reg [7:0] lost [0:3];
  (* ram_init_file = "words.mif" *) reg [7:0] square [0:1][0:1];
  reg [7:0] beside [0:1], nowhere [0:1];
  wire [39:0] rom;
  altsyncram block (.clock0(clk), .address_a(2'd3), .q_a(rom));
  defparam block.operation_mode = "ROM", block.width_a = 40, block.widthad_a = 2, block.init_file = "words.mif";
  wire overflowed;
  scfifo #(.overflow_checking("OFF")) fifo (.clock(clk), .wrreq(1'b1), .full(overflowed));
  initial begin $readmemh("beside.hex", beside); $readmemh("nowhere.hex", nowhere); end
  always @(posedge clk) begin
    q <= q + 1;
    if (q == 2) $display("%h %h %h %h %h %h %h", up[0], down[0], plain[0], bit[7], named[1], beside[1], rom);
  end
endmodule
)");
  write("rtl/words.mif", words_);
  write("rtl/beside.hex", "12\n34");
  ASSERT_THAT(run_design(R"("rtl/top.v")"), Not(Exits(2)));
  EXPECT_THAT(read("out/design.log"),
              HasSubstr("1122334455 1122334455 0000000000 ff00000004 0000000002 34 ff00000004"));
  EXPECT_THAT(told("notes"), Contains("'beside.hex' is not in the working folder, and was read from rtl/beside.hex"));
  EXPECT_THAT(told("warnings"),
              UnorderedElementsAre(HasSubstr("top: the memory's file 'absent.mif' was not found"),
                                   HasSubstr("rtl/top.v:7: ram_init_file = \"words.mif\" was not loaded"),
                                   HasSubstr("top.fifo: at 2500 ns, the FIFO was written when full"),
                                   HasSubstr("nowhere.hex:0: $readmem file not found")));

  write("rtl/words.mif", "WIDTH=40; DEPTH=4; CONTENT BEGIN\n0 : 7G; END;\n");
  EXPECT_THAT(run("bench.toml"), ExitsSaying(2, "rtl/words.mif:2: '7G' has 'G', which is no digit of radix 16\n"));
  write("rtl/words.mif", words_);
  write("rtl/beside.hex", "12\n?");
  EXPECT_THAT(run("bench.toml"), ExitsSaying(2, "rtl/beside.hex:"));
}

TEST_F(Loading, ServesTheComponentsOfVhdl) {
  write("top.vhd", R"(library ieee, altera_mf, lpm;
use ieee.std_logic_1164.all, altera_mf.altera_mf_components.all, lpm.lpm_components.all;
entity top is port (clk : in std_logic; q : out std_logic_vector(7 downto 0)); end;
architecture rtl of top is
  signal first, second : std_logic_vector(39 downto 0);
  signal both, passed : std_logic_vector(7 downto 0);
  attribute ram_init_file : string;
  attribute ram_init_file of both : signal is "words.mif";
begin
  a : altsyncram generic map (operation_mode => "ROM", width_a => 40, widthad_a => 2, outdata_reg_a => "CLOCK0",
                              init_file => "../a/folder/that/is/gone/for/long/words.mif")
    port map (clock0 => clk, address_a => "01", q_a => first);
  b : lpm_rom generic map (lpm_width => 40, lpm_widthad => 2, lpm_file => "words.mif")
    port map (inclock => clk, outclock => clk, address => "11", q => second);
  both <= first(3 downto 0) & second(3 downto 0);
  c : scfifo generic map (lpm_width => 8, lpm_widthu => 2, lpm_numwords => 4)
    port map (clock => clk, data => both, wrreq => '1', rdreq => '1', q => passed);
  d : dcfifo generic map (lpm_width => 8, lpm_widthu => 4, lpm_numwords => 16)
    port map (wrclk => clk, rdclk => clk, data => passed, wrreq => '1', rdreq => '1', q => q);
end;
)");
  write("words.mif", words_);
  ASSERT_THAT(run_design(R"("top.vhd")"), Not(Exits(2)));
  EXPECT_THAT(read("pins.vcd"), HasSubstr("b00100100 "));
  EXPECT_THAT(told("warnings"), UnorderedElementsAre(HasSubstr("top.vhd:8: ram_init_file is not read in VHDL")));
}

}  // namespace
}  // namespace psim::test
