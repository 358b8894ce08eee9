#pragma once

#include "core/display.hpp"
#include "core/family.hpp"

namespace psim {

/// Every family: those of catalogue.def, then any that were added.
const std::vector<const Family*>& families();
/// Adds a family that is defined outside models/. It must last as long as the program.
void add_family(const Family& family);

/// The rules of all families, in the order of docs/rules.md.
std::vector<Rule> all_rules();
/// The rule with this whole name, such as "run.no-activity".
std::optional<Rule> find_rule(std::string_view name);
std::vector<std::string> rule_names();

/// The model for the set-up's part. `observer` must outlive it.
std::unique_ptr<Display> make_display(Setup setup, Observer& observer);

}  // namespace psim
