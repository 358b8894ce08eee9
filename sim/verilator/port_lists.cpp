#include "verilator/port_lists.hpp"

#include <fmt/format.h>

#include <regex>
#include <sstream>

#include "core/text.hpp"

namespace psim {
namespace {

/// Verilator writes a byte that C++ does not allow as __0 and two hex digits, and puts __SYM__ before a keyword.
std::string verilog_name(std::string name) {
  if (name.starts_with("__SYM__")) name.erase(0, 7);
  for (std::size_t at = 0; (at = name.find("__0", at)) != std::string::npos && at + 5 <= name.size(); ++at) {
    name.replace(at, 5, 1, static_cast<char>(std::stoi(name.substr(at + 3, 2), nullptr, 16)));
  }
  return name;
}

}  // namespace

std::vector<DesignPort> ports_of_header(const std::string& header) {
  static const std::regex declaration(R"(VL_(INOUT|IN|OUT)(?:8|16|64|W)?\((\(?)&(\w+)[^,]*,(-?\d+),(-?\d+))");
  std::vector<DesignPort> ports;
  for (auto match = std::sregex_iterator(header.begin(), header.end(), declaration); match != std::sregex_iterator();
       ++match) {
    const std::string kind = match->str(1);
    ports.push_back({verilog_name(match->str(3)),
                     kind == "IN"    ? Direction::input
                     : kind == "OUT" ? Direction::output
                                     : Direction::inout,
                     {std::stoi(match->str(4)), std::stoi(match->str(5))},
                     false,
                     match->length(2) > 0});
  }
  return ports;
}

std::string ports_to_text(const std::vector<DesignPort>& ports) {
  std::string text;
  for (const DesignPort& port : ports) {
    text += fmt::format("{} {} {} {} {:d} {:d} {:d} {:d} {}\n", port.name, static_cast<int>(port.direction),
                        port.range.left, port.range.right, port.nested, port.unpacked, port.may_be_z, port.tied_low,
                        fmt::join(port.undriven, " "));
  }
  return text;
}

std::vector<DesignPort> ports_from_text(const std::string& text) {
  std::vector<DesignPort> ports;
  for (const std::string& line : split(text, '\n')) {
    std::istringstream words(line);
    DesignPort port;
    int direction = 0;
    if (!(words >> port.name >> direction >> port.range.left >> port.range.right >> port.nested >> port.unpacked >>
          port.may_be_z >> port.tied_low))
      continue;
    port.direction = static_cast<Direction>(direction);
    for (int offset = 0; words >> offset;) port.undriven.push_back(offset);
    ports.push_back(port);
  }
  return ports;
}

}  // namespace psim
