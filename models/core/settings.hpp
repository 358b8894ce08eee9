#pragma once

#include <functional>

#include "core/node.hpp"
#include "core/setup.hpp"

namespace psim {

/// A key that a part file may set, and a display may set again as an option.
struct Setting {
  std::string_view key;
  std::function<void(Part&, const SettingNode&)> apply;
  /// How `panelsim parts` shows the value, if not as it was written.
  std::string (*spell)(const Part&) = nullptr;
};

using Settings = std::vector<Setting>;

/// The settings of `first`, then those of `second`.
inline Settings joined(Settings first, const Settings& second) {
  first.insert(first.end(), second.begin(), second.end());
  return first;
}

/// A key of a display's `expect` table, and the rule that judges it.
struct ExpectationKind {
  std::string_view key;
  RuleTable rules;
  void (*read)(Expectation&, const Part&, const SettingNode&);
  /// An entry of `expect.at` may have it.
  bool timed = true;
};

/// A key of a part's `limits` table.
struct LimitKey {
  Unit unit = Unit::time;
  Bound bound = Bound::least;
};

/// The keys that the `limits` table of a part of this family may have.
std::map<std::string, LimitKey> limit_keys(const Family& family);
/// Sets the limit that the node's key names. It serves as a Setting for a limit that is also an option.
void set_limit(Part& part, const Node& node);

/// The keys of the settings that every part has, then those of the family.
std::vector<std::string> setting_keys(const Family& family);
/// Applies one entry, whose key must be among setting_keys().
void apply_setting(Part& part, const Node& entry, const NodeReader& reader);
/// Fails at `place` if the settings do not make a part that a model can run.
void check_complete(const Part& part, const Place& place);

/// Reads a display's `expect` table.
Expectation read_expectation(const Part& part, const Node& table, const NodeReader& reader);

}  // namespace psim
