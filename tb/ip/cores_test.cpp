// Generated cores and XPM macros in running designs. Latencies and orders are those of PG057, PG058, PG063 and UG953.
#include "ip/fixtures.hpp"

namespace psim::test {
namespace {

/// `n` counts the clocks. TRACE prints a net in each of eight clocks from `first` on.
const std::string kHead = R"(`timescale 1ps / 1ps
`define TRACE(name, first) always @(posedge clk) if (n >= first && n < first + 8) $display("%0s %0h", `"name`", name);
module top(input clk, output scl, sda);
  assign {scl, sda} = '1;
  int n = 0;
  always @(posedge clk) n <= n + 1;
)";
const std::string kCoe = "memory_initialization_radix=16;\nmemory_initialization_vector=a0,a1,a2,a3,a4,a5;\n";

class Cores : public Workspace {
 protected:
  /// `clk` runs at 50 MHz.
  Finished run_sources(const std::string& top, const std::string& more = "") {
    write("bench.toml", fmt::format(R"(
design = {{ sources = ["{}"{}], top = "top" }}
clocks.clk = "50MHz"
run.time = "6us"
displays.bus = {{ part = "i2c-fast", pins = {{ scl = "scl", sda = "sda" }} }}
)",
                                    top, more));
    return run("bench.toml");
  }

  /// All that the design printed after `name`.
  std::string traced(const std::string& name) const {
    std::vector<std::string> values;
    for (const std::string& line : split(read("out/design.log"), '\n')) {
      if (line.starts_with(name + " ")) values.push_back(line.substr(name.size() + 1));
    }
    return join(values, " ");
  }
};

TEST_F(Cores, FromXciFilesBehaveAsXilinxDescribes) {
  write("art/Font.coe", kCoe);
  const std::string font = R"( Load_Init_File=true Coe_File=../ART/font.coe)";
  write("ip/wizard.xci",
        json_xci("wizard", "clk_wiz",
                 kWizard + " PRIMITIVE=PLL RESET_TYPE=ACTIVE_LOW RESET_PORT=resetn CLKOUT2_USED=true "
                           "MMCM_CLKOUT1_DIVIDE=36 MMCM_CLKOUT1_PHASE=90 MMCM_CLKOUT1_DUTY_CYCLE=0.25"));
  write("ip/rom1.xci", xml_xci("rom1", "blk_mem_gen",
                               kRom + font + " Fill_Remaining_Memory_Locations=true Remaining_Memory_Locations=EE"));
  write("ip/rom3.xci",
        xml_xci("rom3", "blk_mem_gen",
                kRom + font +
                    " Register_PortA_Output_of_Memory_Primitives=true Register_PortA_Output_of_Memory_Core=true"));
  write("ip/rom3_again.xci", xml_xci("rom3", "blk_mem_gen", kRom));
  write("ip/lost.xci", xml_xci("lost", "blk_mem_gen", kRom + " Load_Init_File=true Coe_File=c:/gone.coe"));
  write("ip/ram.xci",
        xml_xci("ram", "blk_mem_gen",
                "Memory_Type=Simple_Dual_Port_RAM Write_Width_A=16 Write_Depth_A=8 Read_Width_B=8 Byte_Size=8 "
                "Use_Byte_Write_Enable=true Enable_A=Always_Enabled Enable_B=Always_Enabled"));
  write("ip/lut.xci",
        xml_xci("lut", "dist_mem_gen",
                "memory_type=rom data_width=8 depth=16 output_options=both coefficient_file=../art/Font.coe"));
  write("ip/narrowing.xci", xml_xci("narrowing", "fifo_generator",
                                    "Fifo_Implementation=Common_Clock_Block_RAM Input_Data_Width=16 Input_Depth=16 "
                                    "Output_Data_Width=8 Reset_Type=Synchronous_Reset"));
  write("ip/falling.xci", xml_xci("falling", "fifo_generator",
                                  "Fifo_Implementation=Independent_Clocks_Block_RAM Input_Data_Width=8 Input_Depth=16 "
                                  "Performance_Options=First_Word_Fall_Through Enable_Safety_Circuit=true"));
  write("top.sv", kHead + R"(
  wire pixel, late, locked, full, empty, wr_busy, rd_busy;
  wire [7:0] one, three, none, half, spo, qspo, narrow, first;
  wizard a (pixel, late, n > 2, locked, clk);
  longint rise = 0, late_rise = 0, cycles = 0;
  always @(posedge pixel) if (locked) {rise, cycles} <= {$time, cycles + 64'd1};
  always @(posedge late) late_rise <= $time;
  always @(posedge pixel) if (cycles == 20) $display("period %0d\nphase %0d", $time - rise, late_rise - rise);
  always @(negedge late) if (cycles == 20) $display("high %0d", $time - late_rise);
  rom1 b (clk, n[3:0], one);
  rom3 c (clk, n[3:0], three);
  lost d (clk, n[3:0], none);
  ram e (clk, n == 0 ? 2'b11 : n == 1 ? 2'b10 : 2'b00, n[2:0], 16'h1234, clk, n[3:0], half);
  lut f (n[3:0], clk, spo, qspo);
  narrowing g (.clk, .srst(n < 2), .din(16'h1234), .wr_en(n == 4), .rd_en(1'b1), .dout(narrow), .full(), .empty());
  falling h (n < 10, clk, clk, n[7:0], n >= 64, n >= 128, first, full, empty, wr_busy, rd_busy);
  wire [1:0] busy = {wr_busy, full};
  `TRACE(one, 16) `TRACE(three, 16) `TRACE(half, 16) `TRACE(spo, 16) `TRACE(qspo, 16) `TRACE(narrow, 2)
  `TRACE(busy, 8) `TRACE(full, 76) `TRACE(first, 126) `TRACE(empty, 140)
endmodule
)");
  ASSERT_THAT(
      run_sources("top.sv", R"(, "ip/*.xci")"),
      AllOf(ExitsSaying(1, "'rom1' is panelsim's model of the blk_mem_gen in ip/rom1.xci, which loads art/Font.coe"),
            ExitsSaying(1, "'c:/gone.coe' was not found"),
            ExitsSaying(1, "'rom3' is defined differently at ip/rom3.xci:4 and at ip/rom3_again.xci:4")));
  const double period = 20'000 * 36 / 18.125;
  EXPECT_NEAR(std::stod(traced("period")), period, 1);
  EXPECT_NEAR(std::stod(traced("phase")), period / 4, 1);
  EXPECT_NEAR(std::stod(traced("high")), period / 4, 1);
  EXPECT_EQ(traced("one"), "ee a0 a1 a2 a3 a4 a5 ee");
  EXPECT_EQ(traced("three"), "0 0 0 a0 a1 a2 a3 a4");
  EXPECT_EQ(traced("half"), "0 34 12 0 12 0 0 0");
  EXPECT_EQ(traced("spo"), "a0 a1 a2 a3 a4 a5 0 0");
  EXPECT_EQ(traced("qspo"), "0 a0 a1 a2 a3 a4 a5 0");
  EXPECT_EQ(traced("narrow"), "0 0 0 0 12 34 34 34");
  EXPECT_EQ(traced("busy"), "3 3 3 3 3 3 3 3");
  // It holds 17 words: one less than its depth, and two that have fallen through.
  EXPECT_EQ(traced("full"), "0 0 0 0 0 1 1 1");
  EXPECT_EQ(traced("first"), "40 40 40 41 42 43 44 45");
  EXPECT_EQ(traced("empty").substr(0, 9), "0 0 0 0 0");
}

TEST_F(Cores, XpmMacrosBehaveAsXilinxDescribes) {
  write("words.mem", "11 22 33 44\n");
  write("top.sv", kHead + R"(
  wire [7:0] rom, bytes, newest, written, unclocked, queued, fallen, bits, count, word;
  wire [15:0] pairs;
  wire [4:0] used;
  wire single, pulse, reset, released, request, ready;
  xpm_memory_sprom #(.MEMORY_SIZE(128), .READ_DATA_WIDTH_A(8), .MEMORY_INIT_PARAM("AB,c,1D"), .READ_RESET_VALUE_A("7e"))
      a (.clka(clk), .ena(1'b1), .regcea(1'b1), .rsta(n == 22), .addra(n[3:0]), .douta(rom));
  xpm_memory_dprom #(.MEMORY_SIZE(128), .READ_DATA_WIDTH_A(8), .READ_DATA_WIDTH_B(16), .READ_LATENCY_A(1), .MEMORY_INIT_FILE("words.mem"))
      b (.clka(clk), .ena(1'b1), .enb(1'b1), .addra(n[3:0]), .addrb(n[2:0]), .douta(bytes), .doutb(pairs));
  xpm_memory_spram #(.MEMORY_SIZE(128), .WRITE_DATA_WIDTH_A(8), .READ_LATENCY_A(1), .WRITE_MODE_A("write_first"))
      c (.clka(clk), .ena(1'b1), .wea(n[0]), .addra(4'd0), .dina(n[7:0]), .douta(newest));
  xpm_memory_sdpram #(.MEMORY_SIZE(128), .WRITE_DATA_WIDTH_A(8), .READ_LATENCY_B(3))
      d (.clka(clk), .ena(1'b1), .wea(n < 16), .addra(n[3:0]), .dina(n[7:0]), .enb(1'b1), .regceb(1'b1), .addrb(n[3:0]), .doutb(written));
  xpm_memory_dpdistram #(.MEMORY_SIZE(128), .WRITE_DATA_WIDTH_A(8), .READ_LATENCY_A(0))
      e (.clka(clk), .ena(1'b1), .wea(n < 16), .addra(n[3:0]), .dina(n[7:0]), .addrb(n[3:0]), .doutb(unclocked));
  xpm_fifo_sync #(.FIFO_WRITE_DEPTH(16), .WRITE_DATA_WIDTH(16), .READ_DATA_WIDTH(8), .WR_DATA_COUNT_WIDTH(5))
      f (.wr_clk(clk), .wr_en(n == 16), .din(16'h1234), .rd_en(n > 18), .dout(queued), .wr_data_count(used));
  xpm_fifo_async #(.FIFO_WRITE_DEPTH(16), .WRITE_DATA_WIDTH(8), .READ_MODE("fwft"), .FIFO_READ_LATENCY(0))
      g (.wr_clk(clk), .rd_clk(clk), .wr_en(n >= 64), .din(n[7:0]), .rd_en(1'b1), .dout(fallen));
  xpm_cdc_single #(.DEST_SYNC_FF(2)) h (clk, n == 16, clk, single);
  xpm_cdc_array_single #(.DEST_SYNC_FF(3), .SRC_INPUT_REG(0), .WIDTH(8)) i (1'b0, n[7:0], clk, bits);
  xpm_cdc_gray #(.WIDTH(8), .REG_OUTPUT(1)) j (clk, n[7:0], clk, count);
  xpm_cdc_pulse #(.DEST_SYNC_FF(2)) k (clk, n >= 16, clk, 1'b0, 1'b0, pulse);
  xpm_cdc_sync_rst l (1'b0, clk, reset);
  xpm_cdc_async_rst m (n > 1, clk, released);
  xpm_cdc_handshake #(.DEST_EXT_HSK(0), .DEST_SYNC_FF(2), .SRC_SYNC_FF(2), .WIDTH(8)) o (clk, n[7:0], n >= 16, ready, clk, word, request, 1'b0);
  `TRACE(rom, 16) `TRACE(bytes, 16) `TRACE(pairs, 16) `TRACE(newest, 16) `TRACE(written, 16) `TRACE(unclocked, 16)
  `TRACE(queued, 16) `TRACE(used, 16) `TRACE(fallen, 68) `TRACE(single, 16) `TRACE(bits, 16) `TRACE(count, 16)
  `TRACE(pulse, 16) `TRACE(reset, 0) `TRACE(released, 0) `TRACE(word, 16) `TRACE(request, 16) `TRACE(ready, 16)
endmodule
)");
  ASSERT_THAT(run_sources("top.sv"), ExitsSaying(1, "stand-ins were used"));
  const std::vector<std::pair<std::string, std::string>> expected{
      {"rom", "0 0 ab c 1d 0 0 7e"},       {"bytes", "0 11 22 33 44 0 0 0"}, {"pairs", "0 2211 4433 0 0 0 0 0"},
      {"newest", "f f 11 11 13 13 15 15"}, {"written", "0 0 0 0 1 2 3 4"},   {"unclocked", "0 1 2 3 4 5 6 7"},
      {"queued", "0 0 0 0 34 12 12 12"},   {"used", "0 0 1 1 1 1 0 0"},      {"fallen", "0 0 0 0 40 41 42 43"},
      {"single", "0 0 0 1 0 0 0 0"},       {"bits", "d e f 10 11 12 13 14"}, {"count", "a b c d e f 10 11"},
      {"pulse", "0 0 0 1 0 0 0 0"},        {"reset", "1 1 1 1 0 0 0 0"},     {"released", "0 0 0 0 0 0 1 1"},
      {"word", "0 0 0 0 10 10 10 10"},     {"request", "0 0 0 0 1 0 0 0"},   {"ready", "0 0 0 0 0 0 1 1"}};
  for (const auto& [name, values] : expected) EXPECT_EQ(traced(name), values) << name;
}

TEST_F(Cores, AVhdlDesignUsesBoth) {
  write("font.coe", kCoe);
  write("rom.xci", xml_xci("Font_ROM", "blk_mem_gen", kRom + " Load_Init_File=true Coe_File=font.coe"));
  write("watch.v", R"(module watch(input clk, input [7:0] a, b, c);
  integer n = 0;
  always @(posedge clk) begin n <= n + 1; if (n == 23) $display("seen %h %h %h", a, b, c); end
endmodule
)");
  write("top.vhd", R"(library ieee, xpm;
use ieee.std_logic_1164.all, xpm.vcomponents.all;
entity top is port (clk : in std_logic; scl, sda : out std_logic); end;
architecture rtl of top is
  component font_rom port (clka : in std_logic; addra : in std_logic_vector(3 downto 0); douta : out std_logic_vector(7 downto 0)); end component;
  component watch port (clk : in std_logic; a, b, c : in std_logic_vector(7 downto 0)); end component;
  signal a, b, c : std_logic_vector(7 downto 0);
begin
  scl <= '1';
  sda <= '1';
  u1 : font_rom port map (clk, x"2", a);
  u2 : xpm_memory_sprom
    generic map (MEMORY_SIZE => 128, READ_DATA_WIDTH_A => 8, ADDR_WIDTH_A => 4, MEMORY_INIT_PARAM => "12,34")
    port map (sleep => '0', clka => clk, rsta => '0', ena => '1', regcea => '1', addra => x"1", injectsbiterra => '0',
              injectdbiterra => '0', douta => b);
  u3 : xpm_fifo_sync
    generic map (FIFO_WRITE_DEPTH => 16, WRITE_DATA_WIDTH => 8, READ_DATA_WIDTH => 8, READ_MODE => "fwft")
    port map (sleep => '0', rst => '0', wr_clk => clk, wr_en => '1', din => x"56", rd_en => '0', dout => c,
              injectsbiterr => '0', injectdbiterr => '0');
  u4 : watch port map (clk, a, b, c);
end;
)");
  ASSERT_THAT(run_sources("top.vhd", R"(, "rom.xci", "watch.v")"), ExitsSaying(1, "'Font_ROM' is panelsim's model"));
  EXPECT_EQ(traced("seen"), "a2 34 56");
}

}  // namespace
}  // namespace psim::test
