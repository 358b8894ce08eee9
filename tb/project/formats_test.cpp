// The readers of project files and constraints. The samples have the forms that the vendors' tools write.
#include <fmt/format.h>

#include "core/text.hpp"
#include "project/paths.hpp"
#include "project/project.hpp"
#include "support/workspace.hpp"

namespace psim::test {
namespace {

using ::testing::ElementsAre;
using ::testing::IsEmpty;

const std::map<std::string, std::string> kProjects{
    {"p/demo.xpr", R"(<?xml version="1.0" encoding="UTF-8"?>
<Project Version="7" Path="C:/work/demo.xpr">
  <FileSets>
    <FileSet Name="sources_1" Type="DesignSrcs">
      <File Path="$PSRCDIR/Sources_1/new/TOP.v"><FileInfo><Attr Name="AutoDisabled" Val="1"/></FileInfo></File>
      <File Path="$PSRCDIR/gone/a.v"><FileInfo><Attr Name="ImportPath" Val="$PPRDIR/../rtl/a.v"/></FileInfo></File>
      <File Path="$PPRDIR/../rtl/off.v"><FileInfo><Attr Name="UserDisabled" Val="1"/></FileInfo></File>
      <File Path="$PPRDIR/../rtl/tb.v"><FileInfo><Attr Name="UsedIn" Val="simulation"/></FileInfo></File>
      <File Path="$PPRDIR/../rtl/all.vh"><FileInfo><Attr Name="IsGlobalInclude" Val="1"/></FileInfo></File>
      <File Path="$PPRDIR/../head/one.vh"/>
      <File Path="D:/users/somebody/work/rtl/font.coe"/>
      <File Path="$PPRDIR/lost.v"/>
      <Config>
        <Option Name="TopModule" Val="top"/>
        <Option Name="VerilogDir" Val="$PPRDIR/../Inc"/>
        <Verilog_Define Name="WIDE" Val="2"/><Verilog_Define Name="ON"/><Generic Name="N" Val="8&apos;h10"/>
      </Config>
    </FileSet>
    <FileSet Name="old" Type="Constrs"><File Path="$PPRDIR/../rtl/old.xdc"/></FileSet>
    <FileSet Name="now" Type="Constrs"><File Path="$PPRDIR/../rtl/pins.xdc"/></FileSet>
    <FileSet Name="sim_1" Type="SimulationSrcs"><File Path="$PPRDIR/../rtl/tb.v"/>
      <Config><Option Name="TopModule" Val="tb"/></Config></FileSet>
    <FileSet Name="rom" Type="BlockSrcs"><File Path="$PSRCDIR/ip/rom.xci"/>
      <Config><Option Name="TopModule" Val="rom"/></Config></FileSet>
  </FileSets>
  <Runs><Run Id="synth_1" Type="Ft3:Synth" SrcSet="sources_1" ConstrsSet="now" State="current"/></Runs>
</Project>)"},
    {"p/demo.qsf",
     "# set_global_assignment -name VERILOG_FILE ../rtl/off.v\r\n"
     "set_global_assignment -name TOP_LEVEL_ENTITY top\r\n"
     "set_location_assignment PIN_A1 -to LED[0]\r\n"
     "set_global_assignment -name PARTITION_COLOR 16764057 -section_id Top\r\n"
     "set_global_assignment -name VERILOG_FILE \"..\\\\RTL\\\\a.v\"\r\n"
     "set_global_assignment -name VERILOG_FILE ../rtl/tb.v -disable\r\n"
     "set_global_assignment -name VERILOG_MACRO \"WIDE=2\"\r\n"
     "set_global_assignment -name SEARCH_PATH ../inc\r\n"
     "set_parameter -name N -5\r\n"
     "set_global_assignment -name QIP_FILE \\\r\n  ../ip/pll.qip\r\n"
     "set_global_assignment -name VERILOG_FILE $nobody/x.v\r\n"},
    {"p/demo.gprj", R"(<?xml version="1" encoding="UTF-8"?>
<!DOCTYPE gowin-fpga-project>
<Project><FileList>
  <File path="..\rtl\a.v" type="file.verilog" enable="1"/>
  <File path="../rtl/off.v" type="file.verilog" enable="0"/>
  <File path="nowhere.cst" type="file.cst" enable="1"/>
</FileList></Project>)"},
    {"p/demo.ldf", R"(<?xml version="1.0" encoding="UTF-8"?>
<BaliProject version="3.2" default_implementation="second">
  <Implementation title="first"><Options top="other"/><Source name="../rtl/off.v" type="Verilog"/></Implementation>
  <Implementation title="second">
    <Options VERILOG_DIRECTIVES="WIDE=2;ON" HDL_PARAM="N=3" def_top="guess" top="top">
      <Option name="include path" value="../inc;../head"/>
    </Options>
    <Source name="../rtl/a.v" type="Verilog"/>
    <Source name="../rtl/off.v" type="Verilog" excluded="TRUE"/>
    <Source name="../rtl/tb.v" type="Verilog" syn_sim="SimOnly"/>
    <Source name="../ip/pll.ipx" type="IPX_Module"/>
  </Implementation>
</BaliProject>)"},
    {"p/demo.core", R"core(CAPI=2:
name: us:video:demo:1.0
filesets:
  rtl:
    files:
      - ../rtl/a.v
      - ../head/one.vh: {is_include_file: true}
      - ../rtl/font.coe: {copyto: f.coe}
      - "tool_vivado ? (../rtl/pins.xdc)"
      - "!tool_vivado ? (../rtl/off.v)"
    depend: [">=us:lib:pll:2"]
  tb: {files: [../rtl/tb.v]}
targets:
  default: &default
    filesets: [rtl]
    parameters: [WIDE=2, ON, OFF, N]
  sim: {<<: *default, filesets_append: [tb], toplevel: tb}
  board:
    <<: *default
    default_tool: vivado
    toplevel: top
parameters:
  WIDE: {datatype: int, paramtype: vlogdefine}
  ON: {datatype: bool, paramtype: vlogdefine, default: true}
  OFF: {datatype: bool, paramtype: vlogdefine, default: false}
  N: {datatype: file, paramtype: vlogparam, default: f.coe}
)core"}};

class ProjectFiles : public Workspace {
 protected:
  ProjectFiles() {
    for (const char* name :
         {"p/demo.srcs/sources_1/new/top.v", "p/demo.srcs/ip/rom.xci", "rtl/a.v", "rtl/off.v", "rtl/tb.v", "rtl/all.vh",
          "rtl/font.coe", "rtl/old.xdc", "rtl/pins.xdc", "head/one.vh", "inc/x.vh", "ip/pll.v", "ip/pll.ipx"})
      write(name, "");
    write("ip/pll.qip",
          R"(set_global_assignment -library "pll" -name VERILOG_FILE [file join $::quartus(qip_path) "pll.v"]
set_global_assignment -name QIP_FILE [join [list $::quartus(qip_path) pll .qip] {}])");
    write("ip/pll.core",
          "CAPI=2:\nname: us:lib:pll:2.1\nfilesets: {r: {files: [pll.v]}}\ntargets: {default: {filesets: [r]}}\n");
    write("p/impl/project_process_config.json", R"({"TopModule": "top", "IncludePath": ["../inc"]})");
    for (const auto& [name, text] : kProjects) write(name, text);
  }

  std::vector<std::string> names(const std::vector<Path>& files) const {
    std::vector<std::string> all;
    for (const Path& file : files) all.push_back(file.lexically_relative(path("")).string());
    return all;
  }

  std::string refusal(const std::string& name, const std::string& text) const {
    write(name, text);
    try {
      read_project(path(name));
    } catch (const Error& error) {
      return error.what();
    }
    return "";
  }

  std::vector<std::string> clocks(const std::string& name, const std::string& text) const {
    write(name, text);
    std::vector<std::string> all;
    for (const ClockConstraint& clock : read_clock_constraints({path(name)}))
      all.insert(all.begin(), fmt::format("{} {:.7g} line {}", clock.port, clock.hertz / 1e6, clock.place.line));
    return all;
  }
};

TEST_F(ProjectFiles, Vivado) {
  const Project project = read_project(path("p/demo.xpr"));
  EXPECT_THAT(names(project.sources),
              ElementsAre("rtl/all.vh", "p/demo.srcs/sources_1/new/top.v", "rtl/a.v", "p/demo.srcs/ip/rom.xci"));
  EXPECT_THAT(names(project.include_dirs), ElementsAre("inc", "head"));
  EXPECT_THAT(names(project.data_files), ElementsAre("rtl/font.coe"));
  EXPECT_THAT(names(project.constraint_files), ElementsAre("rtl/pins.xdc"));
  EXPECT_THAT(project.defines, ElementsAre("WIDE=2", "ON"));
  EXPECT_EQ(project.parameters.at(0).value, "8'h10");
  EXPECT_EQ(project.top, "top");
  EXPECT_EQ(project.absent_files.at(0).place.line, 12);
  EXPECT_THAT(project.notes, ElementsAre(HasSubstr("not there: lost.v")));
}

TEST_F(ProjectFiles, Quartus) {
  write("p/top.vhd", "entity top is end; architecture a of top is begin u: entity work.Helper; end;");
  write("p/helper.vhd", "entity helper is end;");
  write("p/stray.vhd", "entity stray is end;");
  const Project project = read_project(path("p/demo.qsf"));
  EXPECT_THAT(names(project.sources), ElementsAre("rtl/a.v", "ip/pll.v", "p/top.vhd", "p/helper.vhd"));
  EXPECT_THAT(names(project.include_dirs), ElementsAre("inc", "p"));
  EXPECT_THAT(project.defines, ElementsAre("WIDE=2"));
  EXPECT_EQ(project.parameters.at(0).value, "-5");
  EXPECT_EQ(project.top, "top");
  EXPECT_THAT(project.notes, ElementsAre(HasSubstr("demo.qsf:12: this line needs Quartus")));
}

TEST_F(ProjectFiles, Gowin) {
  const Project project = read_project(path("p/demo.gprj"));
  EXPECT_THAT(names(project.sources), ElementsAre("rtl/a.v"));
  EXPECT_THAT(names(project.include_dirs), ElementsAre("inc"));
  EXPECT_EQ(project.top, "top");
  EXPECT_THAT(project.notes, IsEmpty());
}

TEST_F(ProjectFiles, AFileThatHasMovedIsTakenAndLostMacrosAreAWarning) {
  write("p/a.gprj",
        "<Project><FileList><File path='old/top.v'/>\n<File path='defines.v'/><File "
        "path='uart.v'/></FileList></Project>");
  const Project project = read_project(path("p/a.gprj"));
  EXPECT_THAT(names(project.sources), ElementsAre("p/demo.srcs/sources_1/new/top.v"));
  EXPECT_THAT(project.notes,
              ElementsAre(HasSubstr("there is no 'old/top.v', so"), HasSubstr("not there: defines.v, uart.v")));
  EXPECT_THAT(project.warnings, ElementsAre(HasSubstr("a.gprj:2: defines.v is not there")));
}

TEST_F(ProjectFiles, Lattice) {
  const Project project = read_project(path("p/demo.ldf"));
  EXPECT_THAT(names(project.sources), ElementsAre("rtl/a.v", "ip/pll.v"));
  EXPECT_THAT(names(project.include_dirs), ElementsAre("inc", "head"));
  EXPECT_THAT(project.defines, ElementsAre("WIDE=2", "ON"));
  EXPECT_EQ(project.parameters.at(0).value, "3");
  EXPECT_EQ(project.top, "top");
  EXPECT_EQ(read_project(path("p/demo.ldf"), "first").top, "other");
  EXPECT_THROW(read_project(path("p/demo.ldf"), "third"), Error);
}

TEST_F(ProjectFiles, FuseSoc) {
  const Project project = read_project(path("p/demo.core"));
  EXPECT_EQ(project.target, "board");
  EXPECT_THAT(names(project.sources), ElementsAre("ip/pll.v", "rtl/a.v"));
  EXPECT_THAT(names(project.include_dirs), ElementsAre("head"));
  EXPECT_THAT(names(project.constraint_files), ElementsAre("rtl/pins.xdc"));
  EXPECT_THAT(project.defines, ElementsAre("WIDE=2", "ON=1"));
  EXPECT_EQ(project.parameters.at(0).value, path("rtl/font.coe").string());
  EXPECT_THAT(names(read_project(path("p/demo.core"), "sim").sources),
              ElementsAre("ip/pll.v", "rtl/a.v", "rtl/off.v", "rtl/tb.v"));
}

TEST_F(ProjectFiles, AreReadInUtf16AndWithAByteOrderMark) {
  for (const auto& [name, text] : kProjects) {
    const std::vector<Path> sources = read_project(path(name)).sources;
    std::string wide = "\xFF\xFE";
    for (const char c : text) wide += {c, '\0'};
    for (const std::string& saved : {wide, "\xEF\xBB\xBF" + text}) {
      write(name, saved);
      EXPECT_EQ(read_project(path(name)).sources, sources) << name;
    }
  }
}

TEST_F(ProjectFiles, DamageIsToldWithItsLine) {
  EXPECT_THAT(refusal("a.xpr", "<Project>\n<FileSets>\n</Project>"), HasSubstr("a.xpr:3: the file is damaged"));
  EXPECT_THAT(refusal("a.xpr", "\n<html/>"), HasSubstr("a.xpr:2: this is no project of Vivado"));
  EXPECT_THAT(refusal("a.gprj", "<Project><FileList>\n<File/></FileList></Project>"),
              HasSubstr("a.gprj:2: <File> lacks its path"));
  EXPECT_THAT(refusal("a.qsf", "\nset_global_assignment -name VERILOG_FILE \"a.v\n"),
              HasSubstr("a.qsf:2: this quote is not closed"));
  EXPECT_THAT(refusal("a.qsf", "\nset_global_assignment -name VERILOG_FILE\n"),
              HasSubstr("a.qsf:2: set_global_assignment needs"));
  EXPECT_THAT(refusal("a.qsf", "set_global_assignment -name VERILOG_MACRO \"a b=1\""),
              HasSubstr("a.qsf:1: 'a b' is not the name"));
  EXPECT_THAT(refusal("a.qsf", "x " + std::string(100'000, '[')),
              HasSubstr("a.qsf:1: the brackets are nested too deeply"));
  EXPECT_THAT(refusal("a.qsf", std::string("\n\0", 2)), HasSubstr("a.qsf:2: the file is damaged"));
  EXPECT_THAT(refusal("a.ldf", std::string((16U << 20U) + 1, ' ')),
              HasSubstr("a.ldf:1: the file is larger than 16 MiB"));
  EXPECT_THAT(refusal("a.core", "CAPI=1\n"), HasSubstr("a.core:1: the first line"));
  EXPECT_THAT(refusal("a.core", "CAPI=2:\n\ntargets: [a"), HasSubstr("a.core:3: the file is damaged"));
  EXPECT_THAT(refusal("a.core", "CAPI=2:\ntargets:\n  t: {filesets: [x]}"),
              HasSubstr("a.core:3: there is no fileset 'x'"));
  EXPECT_THAT(refusal("a.core", "CAPI=2:\ntargets: &a {<<: *a}"), HasSubstr("a.core:2: the merge keys refer"));
  EXPECT_THAT(refusal("a.core", "CAPI=2:\na: " + std::string(100'000, '[')), HasSubstr("the file is damaged"));
  write("p/impl/project_process_config.json", "{\n\"TopModule\": }");
  EXPECT_THAT(refusal("p/demo.gprj", kProjects.at("p/demo.gprj")), HasSubstr("config.json:2: the file is damaged"));
}

TEST_F(ProjectFiles, AnyCutOrLostByteIsReadOrRefusedByName) {
  for (const auto& [name, text] : kProjects) {
    for (std::size_t at = 0; at < text.size(); at += 3) {
      for (const std::string& damaged : {text.substr(0, at), std::string(text).erase(at, 1)}) {
        const std::string message = refusal(name, damaged);
        EXPECT_TRUE(message.empty() || message.find(name + ":") != std::string::npos) << message;
      }
    }
  }
}

TEST_F(ProjectFiles, ClockConstraints) {
  EXPECT_THAT(clocks("a.xdc", R"(#create_clock -period 1 [get_ports off]
create_clock -add -name sys -period 10.00 -waveform {0 5} [get_ports { clk }]; # 100 MHz
create_clock -period 83.33 [get_ports {a b}]
set period [expr 1000.0 / 27]
create_clock -period $period -name x \
  [get_ports c]
create_clock -period "50.0 MHz" CLOCK_50
create_clock -period 39.722ns [get_ports pixel*]
create_clock -period 39.7 [get_ports coarse]
create_clock -period 5 [get_pins pll/out]
create_clock -period 0 [get_ports never]
create_clock -period 5 -name virtual)"),
              ElementsAre("clk 100 line 2", "a 12 line 3", "b 12 line 3", "c 27 line 5", "CLOCK_50 50 line 7",
                          "pixel* 25.175 line 8", "coarse 25.2 line 9"));
  EXPECT_THAT(clocks("a.lpf", "BLOCK RESETPATHS;\nFREQUENCY PORT \"clk_25\" 25.000000 MHZ;"),
              ElementsAre("clk_25 25 line 2"));
  EXPECT_THAT(clocks("a.pcf", "set_io clk 35\nset_frequency clk 12"), ElementsAre("clk 12 line 2"));
  EXPECT_THAT(clocks("a.ucf",
                     "NET \"a\" PERIOD = 20.0ns HIGH 40%;\nNET \"b\" LOC = V10 | TNM_NET = sys;\n"
                     "TIMESPEC TS_sys = PERIOD sys 100000 kHz;"),
              ElementsAre("a 50 line 1", "b 100 line 3"));
}

}  // namespace
}  // namespace psim::test
