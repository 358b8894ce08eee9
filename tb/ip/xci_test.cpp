#include "hdl/hdl_scan.hpp"
#include "hdl/hierarchy.hpp"
#include "hdl/ip/ip_module.hpp"
#include "hdl/ip_cores.hpp"
#include "ip/fixtures.hpp"

namespace psim::test {
namespace {

using ::testing::ElementsAre;
using ::testing::IsEmpty;
using ::testing::ThrowsMessage;

class XciFiles : public Workspace {
 protected:
  Xci read_text(const std::string& text) const {
    write("core.xci", text);
    Inputs inputs;
    return read_xci(path("core.xci"), inputs);
  }

  /// The ports, each with its width if it has a range.
  std::string ports_of(const std::string& kind, const std::string& settings) const {
    std::vector<std::string> names;
    for (const IpPort& port : ip_module(read_text(xml_xci("core", kind, settings)), "").ports) {
      if (port.present) names.push_back(port.name + (port.width > 0 ? fmt::format(":{}", port.width) : ""));
    }
    return join(names, " ");
  }

  void add(const std::string& name, const std::string& text) {
    write(name, text);
    sources_.sources.push_back(path(name));
  }

  /// The file that the module `rom` comes from, in a design whose top uses it and that has the text `more`.
  std::string source_of_rom(const std::string& more = "") {
    const std::string text = more + "\nmodule top; rom a(); endmodule\nmodule spare; other b(); endmodule\n";
    write("top.v", text);
    HdlDesign design({Source(text, path("top.v"))});
    Inputs inputs;
    notes_.clear();
    sources_.folder = path("");
    add_ip_cores(design, sources_, inputs, notes_, "top");
    return design.find("rom") ? design.find("rom").source->path.lexically_relative(path("")).string() : "";
  }

  SourceSet& sources() { return sources_; }
  const std::vector<std::string>& notes() const { return notes_; }

 private:
  SourceSet sources_;
  std::vector<std::string> notes_;
};

TEST_F(XciFiles, BothFormsGiveTheSameSettingsAndLines) {
  for (const auto form : {xml_xci, json_xci}) {
    const Xci xci = read_text(form("pixel_clock", "clk_wiz", kWizard));
    EXPECT_EQ(xci.module, "pixel_clock");
    EXPECT_TRUE(has_model(xci));
    EXPECT_EQ(xci.line, 4);
    EXPECT_EQ(xci.text("mmcm_clkfbout_mult_f"), "18.125");
    EXPECT_EQ(xci.place("MMCM_CLKFBOUT_MULT_F").line, 7);
    EXPECT_EQ(input_hertz(xci), 50e6);
    EXPECT_FALSE(has_model(read_text(form("ddr", "mig_7series", "A=1"))));
  }
}

TEST_F(XciFiles, DamageIsToldWithItsLine) {
  const std::string xml = xml_xci("c", "clk_wiz", kWizard);
  const std::string json = json_xci("c", "clk_wiz", kWizard);
  const std::vector<std::pair<std::string, std::string>> cases{
      {"", "core.xci:1: the IP file is empty"},
      {replace_all(xml, "18.125<", "18.125</a><"), "core.xci:7: the IP file is damaged"},
      {replace_all(json, "\"18.125\"", "18.1.25"), "core.xci:7: the IP file is damaged: this is not valid JSON"},
      {json.substr(0, json.find("18.125")), "core.xci:7: the IP file is damaged: it ends too soon"},
      {"{\"a\":" + std::string(100'000, '['), "nested too deeply"},
      {"<a/>", "does not name a module"},
      {xml + std::string(17 << 20, ' '), "core.xci:1: the IP file is larger than 16 MiB"}};
  for (const auto& one : cases) EXPECT_THAT([&] { read_text(one.first); }, ThrowsMessage<Error>(HasSubstr(one.second)));
}

TEST_F(XciFiles, AWrongOrUnmodelledSettingIsNamed) {
  const std::vector<std::array<std::string, 3>> cases{
      {"clk_wiz", "USE_DYN_RECONFIG=true " + kWizard, ":6: panelsim's model of clk_wiz does not have dynamic recon"},
      {"clk_wiz", kWizard + " MMCM_DIVCLK_DIVIDE=0", ":10: MMCM_DIVCLK_DIVIDE is '0', but must be a number from 1"},
      {"clk_wiz", kWizard + " CLK_OUT1_PORT=a);b", ":10: CLK_OUT1_PORT is 'a);b', which is no name"},
      {"clk_wiz", kWizard + " C_CLKOUT1_OUT_FREQ=25.125", "which the MMCM_ settings cannot give"},
      {"blk_mem_gen", "Interface_Type=AXI4 " + kRom, "does not have an AXI interface"},
      {"blk_mem_gen", "Write_Width_A=8", ":4: the IP file lacks the setting Write_Depth_A"},
      {"blk_mem_gen", "Write_Width_A=4096 Write_Depth_A=2000000000", ":7: 2000000000 words of 4096 bits are more"},
      {"blk_mem_gen", kRom + " Output_Reset_Value_A=1FF", "is not a number of 8 bits"},
      {"fifo_generator", "Fifo_Implementation=Common_Clock_Block_RAM Input_Data_Width=8 Input_Depth=48",
       "power of two"}};
  for (const auto& one : cases) EXPECT_THAT([&] { ports_of(one[0], one[1]); }, ThrowsMessage<Error>(HasSubstr(one[2])));
}

// The orders are those of the empty modules that Vivado writes.
TEST_F(XciFiles, PortsAreVivadosInItsOrder) {
  EXPECT_EQ(ports_of("clk_wiz", kWizard), "clk_out1 reset locked clk_in1");
  EXPECT_EQ(ports_of("clk_wiz",
                     kWizard + " SWVERSION=2016.2 PRIM_SOURCE=Differential_clock_capable_pin CLKOUT1_DRIVES=BUFGCE"),
            "clk_in1_p clk_in1_n clk_out1_ce clk_out1 reset locked");
  EXPECT_EQ(ports_of("blk_mem_gen", kRom), "clka addra:4 douta:8");
  EXPECT_EQ(ports_of("blk_mem_gen",
                     "Memory_Type=Simple_Dual_Port_RAM Write_Width_A=32 Write_Depth_A=100 Read_Width_B=8 "
                     "Use_Byte_Write_Enable=true Byte_Size=8 Use_RSTB_Pin=true EN_SAFETY_CKT=true"),
            "clka ena wea:4 addra:7 dina:32 clkb rstb enb addrb:9 doutb:8 rsta_busy rstb_busy");
  EXPECT_EQ(ports_of("dist_mem_gen", "memory_type=rom data_width=8 depth=256 output_options=both"),
            "a:8 clk spo:8 qspo:8");
  EXPECT_EQ(ports_of("fifo_generator",
                     "Fifo_Implementation=Independent_Clocks_Block_RAM Input_Data_Width=16 Input_Depth=512 "
                     "Output_Data_Width=64 Read_Data_Count=true Write_Data_Count=true Enable_Safety_Circuit=true"),
            "rst wr_clk rd_clk din:16 wr_en rd_en dout:64 full empty rd_data_count:7 wr_data_count:9 wr_rst_busy "
            "rd_rst_busy");
}

TEST_F(XciFiles, WinOverWhatVivadoWroteButNotOverTheUsersModel) {
  add("rom.xci", xml_xci("rom", "blk_mem_gen", kRom));
  const std::string header = "module rom(input clka, input [3:0] addra, output [7:0] douta);";
  EXPECT_EQ(source_of_rom(), "rom.xci");
  EXPECT_THAT(notes(),
              ElementsAre(AllOf(HasSubstr("'rom' is panelsim's model of the blk_mem_gen"), HasSubstr("rom.xci"))));
  EXPECT_EQ(source_of_rom(header + "endmodule"), "rom.xci");
  EXPECT_EQ(source_of_rom(header + "blk_mem_gen_v8_4_1 inst(.douta(douta)); endmodule"), "rom.xci");
  EXPECT_EQ(source_of_rom("// Copyright Xilinx, Inc.\n" + header + "assign douta = 0; endmodule"), "rom.xci");
  EXPECT_EQ(source_of_rom(header + "assign douta = 0; endmodule"), "top.v");
  EXPECT_THAT(notes(), ElementsAre(HasSubstr("rom.xci was not used")));
  sources().stubs["rom"] = {};
  EXPECT_EQ(source_of_rom(), "");
}

TEST_F(XciFiles, OnlyThoseInUseCanStopARun) {
  add("broken.xci", "<a");
  add("other.xci", xml_xci("other", "blk_mem_gen", "Interface_Type=AXI4"));
  add("ddr.xci", xml_xci("rom", "mig_7series", "A=1"));
  EXPECT_EQ(source_of_rom(), "");
  EXPECT_THAT(notes(), IsEmpty());
  add("rom.xci", "\n<a");
  EXPECT_THAT([&] { source_of_rom("module rom(output q); endmodule"); },
              ThrowsMessage<Error>(HasSubstr("rom.xci:2: the IP file is damaged")));
}

TEST_F(XciFiles, ACopyInVivadosCacheIsPassedOver) {
  add("p.cache/ip/1f.xci", xml_xci("rom", "blk_mem_gen", kRom));
  add("p.srcs/rom.xci", xml_xci("rom", "blk_mem_gen", kRom));
  EXPECT_EQ(source_of_rom(), "p.srcs/rom.xci");
}

TEST_F(XciFiles, ContentsAreFoundAfterAProjectHasMoved) {
  add("p.srcs/ip/rom/rom.xci", xml_xci("rom", "blk_mem_gen", kRom + " Load_Init_File=true Coe_File=d:/Desk/Font.coe"));
  write("art/font.coe", "1");
  source_of_rom();
  EXPECT_THAT(notes(), ElementsAre(HasSubstr("art/font.coe")));
  write("old/font.coe", "2");
  EXPECT_THAT([&] { source_of_rom(); }, ThrowsMessage<Error>(HasSubstr("rom.xci:11: 'd:/Desk/Font.coe' is not there")));
  write("p.srcs/ip/rom/rom.mif", "1");
  source_of_rom();
  EXPECT_THAT(notes(), ElementsAre(HasSubstr("rom/rom.mif")));
}

TEST_F(XciFiles, AScanKnowsTheirModulesButTakesNoneForTheTop) {
  add("rom.xci", json_xci("Font_ROM", "blk_mem_gen", kRom));
  add("broken.xci", "{");
  add("top.v", "module top(input a); endmodule");
  const std::vector<HdlFile> files = scan_sources(sources().sources);
  EXPECT_EQ(files[0].units.at(0).name, "Font_ROM");
  EXPECT_THAT(files[0].units[0].words, ::testing::Contains("douta"));
  EXPECT_EQ(find_top(files, "", {}).name, "top");
}

}  // namespace
}  // namespace psim::test
