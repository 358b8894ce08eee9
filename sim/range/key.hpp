// A numeric key of a bench: what kind of value it takes, and which it has.
#pragma once

#include "bench/bench.hpp"
#include "range/axis.hpp"

namespace psim {

struct NumericKey {
  /// As the user spelled it, and the whole paths that this stands for.
  std::string name;
  std::vector<std::string> paths;
  ValueKind kind = ValueKind::whole;
  /// The bench's value, or the default if it leaves the key out.
  std::optional<double> own;
  /// Where a default comes from.
  std::string origin;
  /// Its index, if it is one of the bench's clocks.
  std::optional<std::size_t> clock;
  /// The bits of a value that the bench gives as a sized literal; otherwise 0.
  int width = 0;

  /// The pin whose delay it is, or nothing.
  std::string delayed_pin() const;
  std::string spell(double value) const { return spell_amount(kind, value); }
  /// The value as a bench holds it.
  Node node(double value) const;
};

/// Looks `name` up in a bench, of which `root` is the text. `examples` are values that the user has given for it. It
/// throws if there is no such key, or it takes no number.
NumericKey find_numeric_key(const std::string& name, const Node& root, const Bench& bench,
                            const std::vector<std::string>& examples);

/// The display that a path under "displays." is of, or null.
const DisplaySpec* display_at(const Bench& bench, const std::string& path);

}  // namespace psim
