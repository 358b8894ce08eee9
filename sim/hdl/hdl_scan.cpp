#include "hdl/hdl_scan.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "core/text.hpp"
#include "hdl/hdl_words.hpp"
#include "hdl/ip/ip_module.hpp"
#include "project/sources.hpp"

namespace psim {
namespace {

void scan_verilog(HdlFile& file, const std::vector<std::string>& words) {
  bool inside = false;
  for (std::size_t i = 0; i + 2 < words.size() + 1; ++i) {
    const std::string& next = words[i + 1] == "automatic" && i + 2 < words.size() ? words[i + 2] : words[i + 1];
    if (words[i] == "package") file.packages.insert(next);
    if ((words[i] == "module" || words[i] == "macromodule") && is_name(next)) {
      file.units.push_back({next, file.path, {}});
      inside = true;
    }
    if (inside) file.units.back().words.push_back(words[i]);
    if (words[i] == "endmodule") inside = false;
  }
}

void scan_vhdl(HdlFile& file, const std::vector<std::string>& words) {
  HdlUnit* unit = nullptr;
  for (std::size_t i = 0; i < words.size(); ++i) {
    if (i + 3 < words.size() && words[i] == "entity" && words[i + 2] == "is")
      unit = &file.units.emplace_back(HdlUnit{words[i + 1], file.path, {}});
    if (i + 3 < words.size() && words[i] == "architecture" && words[i + 2] == "of") {
      const auto found =
          std::find_if(file.units.begin(), file.units.end(), [&](const HdlUnit& u) { return u.name == words[i + 3]; });
      unit = found == file.units.end() ? nullptr : &*found;
    }
    if (unit != nullptr) unit->words.push_back(words[i]);
  }
}

/// The module that panelsim would make from an .xci file, if any. Its ports have names but no directions, so that a
/// core which nothing uses is never taken for the top.
HdlFile scan_xci(const Path& path) {
  HdlFile file{path};
  try {
    Inputs inputs;
    const Xci xci = read_xci(path, inputs);
    if (!has_model(xci)) return file;
    HdlUnit& unit = file.units.emplace_back(HdlUnit{xci.module, path, {"module", xci.module, ";", "endmodule"}});
    std::vector<std::string> ports;
    for (const IpPort& port : ip_module(xci, "").ports) {
      if (port.present) ports.push_back(port.name);
    }
    unit.words = words_of(fmt::format("module {} ({}); endmodule", xci.module, join(ports)), false);
  } catch (const Error&) {
    // What is wrong with it is told when a design uses it.
    return file;
  }
  return file;
}

}  // namespace

std::vector<std::string> HdlUnit::aliases(const std::string& port) const {
  // X is the other name, P the port.
  static const std::vector<std::vector<std::string_view>> kVerilog{
      {".", "X", "(", "P", ")"}, {"assign", "P", "=", "X", ";"}, {"X", "=", "P", ";"}};
  static const std::vector<std::vector<std::string_view>> kVhdl{
      {"X", "=", ">", "P", ","}, {"X", "=", ">", "P", ")"}, {"P", "<", "=", "X", ";"}, {"X", "<", "=", "P", ";"}};
  const std::string own = is_vhdl(file) ? lower_case(port) : port;
  const auto fits = [&](std::string_view wanted, const std::string& word) {
    return wanted == "X" ? is_name(word) : word == (wanted == "P" ? own : wanted);
  };
  std::vector<std::string> names;
  for (const std::vector<std::string_view>& form : is_vhdl(file) ? kVhdl : kVerilog) {
    for (auto at = words.begin(); words.end() - at >= std::ssize(form); ++at) {
      if (std::equal(form.begin(), form.end(), at, fits))
        names.push_back(at[std::find(form.begin(), form.end(), "X") - form.begin()]);
    }
  }
  return names;
}

bool HdlUnit::is_shell() const {
  const auto has = [&](std::string_view word) { return std::find(words.begin(), words.end(), word) != words.end(); };
  const auto body = std::find(words.begin(), words.end(), ";");
  // Any process or instance has a bracket, and any assignment a sign, outside the declarations of ports and parameters.
  bool declaring = false;
  const bool acts = std::any_of(body, words.end(), [&](const std::string& word) {
    declaring = is_direction(word) || word == "parameter" || word == "localparam" || (declaring && word != ";");
    return !declaring && (word == "(" || word == "=" || word == "`");
  });
  const bool initialised = std::find(std::find(words.begin(), body, "output"), body, "=") != body;
  return !is_vhdl(file) && (has("output") || has("inout")) && !acts && !initialised;
}

std::set<std::string> HdlUnit::instances(const std::set<std::string>& names) const {
  std::set<std::string> found;
  for (std::size_t i = 2; i + 1 < words.size(); ++i) {
    const bool vhdl_instance = words[i + 1] == "port" || words[i + 1] == "generic" || words[i - 1] == "entity" ||
                               words[i - 1] == "." || words[i - 1] == "component";
    const bool named = words[i + 1] == "#" || words[i + 1] == "\\" || is_name(words[i + 1]);
    const bool unnamed = words[i + 1] == "(" && ends_statement(words[i - 1]);
    const bool instance = is_vhdl(file) ? vhdl_instance : words[i - 1] != "." && (named || unnamed);
    if (instance && words[i] != name && names.contains(words[i])) found.insert(words[i]);
  }
  return found;
}

HdlFile scan_text(const Path& path, std::string_view text) {
  HdlFile file{path};
  (is_vhdl(path) ? scan_vhdl : scan_verilog)(file, words_of(text, is_vhdl(path)));
  return file;
}

std::vector<HdlFile> scan_sources(const std::vector<Path>& sources) {
  std::vector<HdlFile> files;
  for (const Path& path : sources) {
    if (is_xci(path)) files.push_back(scan_xci(path));
    if (is_cpp(path) || is_xci(path)) continue;
    const std::string text = read_file(path);
    if (has_utf16_mark(text)) throw Error({shown(path), 1}, "the file is in UTF-16; save it as UTF-8");
    files.push_back(scan_text(path, text));
  }
  return files;
}

}  // namespace psim
