#include "project/file_kinds.hpp"

#include <algorithm>
#include <map>

#include "project/paths.hpp"

namespace psim {
namespace {

bool ends_in(const Path& file, std::initializer_list<std::string_view> extensions) {
  return std::find(extensions.begin(), extensions.end(), extension_of(file)) != extensions.end();
}

}  // namespace

bool is_vhdl(const Path& file) { return ends_in(file, {".vhd", ".vhdl"}); }
bool is_hdl(const Path& file) { return is_vhdl(file) || ends_in(file, {".v", ".sv", ".vp", ".svp"}); }
bool is_header(const Path& file) { return ends_in(file, {".vh", ".svh", ".h", ".inc", ".svi"}); }
bool is_xci(const Path& file) { return ends_in(file, {".xci"}); }

bool is_cpp(const Path& file) {
  return file.extension() == ".cpp" || file.extension() == ".cc" || file.extension() == ".cxx" ||
         file.extension() == ".c";
}

bool is_memory_file(const Path& file) {
  return ends_in(file, {".coe", ".mif", ".hex", ".mem", ".mi", ".dat", ".data", ".bin", ".rom", ".vmem", ".txt"});
}

std::string_view foreign_kind(const Path& file) {
  static const std::map<std::string, std::string_view> kKinds{{".bd", "a Vivado block design"},
                                                              {".xcix", "a Vivado IP container"},
                                                              {".xco", "ISE's IP"},
                                                              {".dcp", "a Vivado checkpoint"},
                                                              {".qsys", "a Platform Designer system"},
                                                              {".ip", "Quartus's IP"},
                                                              {".bdf", "a Quartus schematic"},
                                                              {".sch", "a schematic"},
                                                              {".tdf", "AHDL"},
                                                              {".ipx", "Lattice's IP"},
                                                              {".sbx", "Lattice's IP"},
                                                              {".ipc", "Gowin's IP"},
                                                              {".edf", "a netlist"},
                                                              {".edn", "a netlist"},
                                                              {".edif", "a netlist"},
                                                              {".ngc", "a netlist"},
                                                              {".ngo", "a netlist"},
                                                              {".vqm", "a netlist"}};
  const auto found = kKinds.find(extension_of(file));
  return found == kKinds.end() ? "" : found->second;
}

}  // namespace psim
