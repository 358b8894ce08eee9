#include "bench/ports.hpp"

#include <fmt/format.h>

#include "core/text.hpp"

namespace psim {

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

}  // namespace psim
