#include "verilator/ports.hpp"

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

std::optional<std::size_t> DesignPorts::find(const std::string& name) const {
  const std::string plain = name.substr(name.starts_with('\\') ? 1 : 0);
  for (std::size_t i = 0; i < all.size(); ++i) {
    if (any_case ? lower_case(all[i].name) == lower_case(plain) : all[i].name == plain) return i;
  }
  return std::nullopt;
}

PortBits DesignPorts::bits(const Term& term, const Place& place) const {
  const std::optional<std::size_t> index = find(term.name);
  if (!index) {
    std::vector<std::string> names;
    for (const DesignPort& port : all) names.push_back(port.name);
    throw Error(place, fmt::format("{} has no port '{}'{}", top, term.name, did_you_mean(term.name, names)));
  }
  const DesignPort& port = all[*index];
  if (port.unpacked)
    throw Error(place, fmt::format("'{}' is an unpacked array; only the words of an output can be used, as in {}[0]",
                                   port.name, port.name));
  const Select select = term.select.value_or(port.range);
  if (!port.range.contains(select.left) || !port.range.contains(select.right)) {
    throw Error(place, fmt::format("'{}' has no bits {}; it is declared {}", port.name, select.text(),
                                   port.width() == 1 ? "as one bit" : port.range.text()));
  }
  PortBits result{*index, {}};
  for (int n = 0; n < select.width(); ++n) result.offsets.push_back(std::abs(select.index(n) - port.range.right));
  return result;
}

PortBits DesignPorts::input_bits(const PinExpression& expression, std::string_view role) const {
  const Term& term = expression.terms[0];
  if (expression.terms.size() != 1 || term.inverted || term.name.empty()) {
    throw Error(expression.place,
                fmt::format("the {} '{}' must be a port, or some bits of one", role, expression.text()));
  }
  PortBits result = bits(term, expression.place);
  if (all[result.port].direction != Direction::input) {
    throw Error(expression.place, fmt::format("the {} '{}' is not an input of {}", role, term.name, top));
  }
  return result;
}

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
