// What init makes of the ports of buses and memories.
#include "core/text.hpp"
#include "init/draft.hpp"
#include "support/workspace.hpp"

namespace psim::test {
namespace {

using ::testing::ContainsRegex;
using ::testing::ElementsAre;

/// Ports are given as in "adr:32 ack".
DesignPorts ports_of(const std::string& inputs, const std::string& outputs, const std::string& inouts = "") {
  DesignPorts ports{.top = "top"};
  for (const auto& [list, direction] :
       {std::pair(inputs, Direction::input), {outputs, Direction::output}, {inouts, Direction::inout}}) {
    for (const std::string& port : split(list, ' ')) {
      if (port.empty()) continue;
      const std::vector<std::string> fields = split(port, ':');
      ports.all.push_back({fields[0], direction, {fields.size() > 1 ? std::stoi(fields[1]) - 1 : 0, 0}});
    }
  }
  return ports;
}

/// A line for each bus and for each doubt.
std::vector<std::string> found_in(const DesignPorts& ports) {
  std::vector<std::string> lines;
  for (const BusGuess& bus : guess_buses(ports, lines)) {
    lines.push_back(join(
        {bus.spec.name, std::string(protocol_name(bus.spec.protocol)), bus.spec.prefix, bus.own_clock, bus.own_reset},
        "|"));
  }
  return lines;
}

std::string table_for(const DesignPorts& ports) {
  std::vector<std::string> doubts;
  return guess_buses(ports, doubts).at(0).toml();
}

TEST(BusNames, EachProtocolIsFoundWithItsPrefixClockAndReset) {
  EXPECT_THAT(found_in(ports_of("PCLK PRESETn PSEL PENABLE PWRITE PADDR:8 PWDATA:32", "PRDATA:32")),
              ElementsAre("registers|apb||PCLK|PRESETn"));
  EXPECT_THAT(found_in(ports_of("wb_clk_i wb_rst_i wbm_ack_i wbm_dat_i:32 wbs_cyc_i wbs_stb_i wbs_dat_i:32",
                                "wbm_cyc_o wbm_stb_o wbm_adr_o:32 wbs_ack_o")),
              ElementsAre("registers|wishbone|wbs_|wb_clk_i|wb_rst_i", "frame|wishbone|wbm_|wb_clk_i|wb_rst_i"));
  const DesignPorts axi = ports_of(
      "S_AXI_ACLK S_AXI_ARESETN S_AXI_ARVALID S_AXI_ARADDR:4 S_AXI_ARCACHE:4 m_axi_aclk m_axi_arready m_axi_rvalid "
      "m_axi_rdata:64",
      "S_AXI_ARREADY S_AXI_RVALID S_AXI_RDATA:32 m_axi_arvalid m_axi_araddr:32 m_axi_arlen:8 m_axi_arlock");
  EXPECT_THAT(found_in(axi), ElementsAre("registers|axi4-lite|S_AXI_|S_AXI_ACLK|S_AXI_ARESETN",
                                         "frame|axi4|m_axi_|m_axi_aclk|S_AXI_ARESETN"));
  std::vector<std::string> doubts;
  EXPECT_EQ(ports_beside(guess_buses(axi, doubts), axi).all.size(), 3);
  EXPECT_THAT(
      found_in(ports_of("s_psel s_penable", "")),
      ElementsAre(HasSubstr("s_penable looks like part of a bus, which is left out: top has no port 's_pwdata'")));
}

TEST(BusNames, WhatPortsCannotTellIsMarked) {
  EXPECT_THAT(table_for(ports_of("i_wb_ack i_wb_stall i_wb_data:32", "o_wb_cyc o_wb_stb o_wb_addr:24")),
              AllOf(HasSubstr("prefix = \"wb_\""), ContainsRegex("addresses = \"words\" *# CHECK")));
  EXPECT_THAT(table_for(ports_of("cyc_i stb_i adr_i:12 dat_i:32", "ack_o")),
              ContainsRegex("addresses = \"bytes\" *# CHECK"));
  EXPECT_THAT(table_for(ports_of("", "RamAdr:19 RamOE RamWE", "RamData:16")),
              AllOf(HasSubstr("pins.oe = \"!RamOE\""), HasSubstr("latency = 0")));
  EXPECT_THAT(table_for(ports_of("vram_data:8", "vram_addr:12")), HasSubstr("latency = 1"));
}

TEST(BusNames, WhatOnlyResemblesABusIsNone) {
  for (const DesignPorts& ports :
       {ports_of("", "DRAM_ADDR:13 DRAM_CS_N DRAM_WE_N", "DRAM_DQ:16"),
        ports_of("", "ram_addr:13 ram_cs_n ram_we_n ram_ras_n ram_cas_n", "ram_dq:16"),
        ports_of("", "FL_ADDR:22 FL_CE_N FL_OE_N FL_WE_N", "FL_DQ:8"), ports_of("", "a cs_n rd_n wr_n", "d:8"),
        ports_of("", "lcd_rs lcd_en lcd_rw", "lcd_data:8"), ports_of("data:8", "addr:8 en"),
        ports_of("mem_ready mem_rdata:32", "mem_valid mem_addr:32"), ports_of("char_stb char_data:8", "char_ack")})
    EXPECT_THAT(found_in(ports), ElementsAre()) << ports.all[0].name;
  DesignPorts board = ports_of("", "SRAM_ADDR:18 SRAM_OE_N", "SRAM_DQ:16");
  EXPECT_THAT(found_in(board), ElementsAre("frame|sram|SRAM_||"));
  board.all[0].tied_low = true;
  EXPECT_THAT(found_in(board), ElementsAre());
}

class InitBuses : public Workspace {
 protected:
  std::string init(const std::string& source) const {
    const Finished done = panelsim({"init", source, (kSource / "tb/faults/small_fetch.sv").string(), "--top", "board"});
    EXPECT_THAT(done, Exits(0));
    write("bench.toml", done.output);
    return done.output;
  }
};

TEST_F(InitBuses, ADesignThatWaitsForSoftwareKeepsItsDisplayAndNeedsOnlyItsSteps) {
  write("board.sv", R"(
module board(input pclk, presetn, psel, penable, pwrite, input [3:0] paddr, input [15:0] pwdata, output [15:0] prdata,
             input video_rst_n, output wb_cyc_o, wb_stb_o, output [15:0] wb_adr_o, input [15:0] wb_dat_i,
             input wb_ack_i, wb_stall_i, output hsync, vsync, de, output [15:0] rgb);
  reg was_reset = 0;
  always @(posedge pclk) if (!video_rst_n) was_reset <= 1;
  small_fetch u(.clk(pclk), .rst_n(presetn && video_rst_n && was_reset), .s_psel(psel), .s_penable(penable),
                .s_pwrite(pwrite), .s_paddr(paddr), .s_pwdata(pwdata), .s_prdata(prdata), .m_cyc_o(wb_cyc_o),
                .m_stb_o(wb_stb_o), .m_adr_o(wb_adr_o), .m_dat_i(wb_dat_i), .m_ack_i(wb_ack_i), .m_stall_i(wb_stall_i),
                .sram_addr(), .sram_oe_n(), .sram_dq(), .*);
endmodule
)");
  const std::string bench = init("board.sv");
  EXPECT_THAT(bench, HasSubstr("give the bus the steps that start the design"));
  EXPECT_THAT(bench, HasSubstr("port = \"presetn\"\nactive = \"low\""));
  EXPECT_THAT(bench, HasSubstr("[buses.registers]\nprotocol = \"apb\"\nprefix = \"\"\nclock = \"pclk\""));
  EXPECT_THAT(bench, HasSubstr("\n[memories.frame]\nprotocol = \"wishbone\""));
  EXPECT_THAT(bench, Not(HasSubstr("pwdata")));
  write("bench.toml", replace_all(bench, "# { write = 0x00, value = 0x01 }", "{ write = 0, value = 32 }"));
  EXPECT_THAT(run("bench.toml"), Exits(0));
  EXPECT_EQ(report()["displays"]["screen"]["measured"]["h_active"], 32);
}

TEST_F(InitBuses, OfTwoSramsTheOneThatIsUnusedIsLeftOut) {
  write("board.sv", R"(
module board(input clk, output [9:0] sram_addr, SRAM2_ADDR, output sram_oe_n, SRAM2_CE_N,
             inout [15:0] sram_dq, SRAM2_DQ, output hsync, vsync, de, output [15:0] rgb);
  assign {SRAM2_CE_N, SRAM2_ADDR} = '1;
  wire [15:0] shown;
  assign rgb = de ? ~shown : 0;
  small_fetch #(1) u(.rst_n(1), .s_psel(1), .s_penable(1), .s_pwrite(1), .s_paddr(0), .s_pwdata(32), .s_prdata(),
                     .m_cyc_o(), .m_stb_o(), .m_adr_o(), .m_dat_i(0), .m_ack_i(0), .m_stall_i(0), .rgb(shown), .*);
endmodule
)");
  const std::string bench = init("board.sv");
  EXPECT_THAT(bench, HasSubstr("\n[memories.frame]\nprotocol = \"sram\"\nprefix = \"sram_\""));
  EXPECT_THAT(bench, HasSubstr("a trial run did not use it"));
  EXPECT_THAT(bench, HasSubstr("\n# [memories.frame2]\n# protocol"));
  EXPECT_THAT(run("bench.toml"), Exits(0));
}

}  // namespace
}  // namespace psim::test
