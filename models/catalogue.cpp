#include "catalogue.hpp"

namespace psim {

// NOLINTNEXTLINE(readability-redundant-declaration): a family that others build on has a header too
#define PSIM_FAMILY(name) const Family& name##_family();
#include "catalogue.def"
#undef PSIM_FAMILY

namespace {

std::vector<const Family*>& listed_families() {
  static std::vector<const Family*> listed{
#define PSIM_FAMILY(name) &name##_family(),
#include "catalogue.def"
#undef PSIM_FAMILY
  };
  return listed;
}

}  // namespace

const std::vector<const Family*>& families() { return listed_families(); }

void add_family(const Family& family) { listed_families().push_back(&family); }

std::vector<Rule> all_rules() {
  std::vector<Rule> rules;
  std::vector<RuleTable> tables = rule_tables(families());
  tables.emplace_back(kBusRules);
  for (const RuleTable table : tables) {
    for (std::size_t row = 0; row < table.size(); ++row) rules.push_back({table.data(), row});
  }
  return rules;
}

std::optional<Rule> find_rule(std::string_view name) {
  for (const Rule rule : all_rules()) {
    if (info(rule).name == name) return rule;
  }
  return std::nullopt;
}

std::vector<std::string> rule_names() {
  std::vector<std::string> names;
  for (const Rule rule : all_rules()) names.emplace_back(info(rule).name);
  return names;
}

std::unique_ptr<Display> make_display(Setup setup, Observer& observer) {
  return std::make_unique<Display>(std::move(setup), observer);
}

}  // namespace psim
