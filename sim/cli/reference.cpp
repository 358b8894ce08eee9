#include <fmt/format.h>

#include "bench/part_file.hpp"
#include "catalogue.hpp"
#include "cli/commands.hpp"
#include "core/settings.hpp"
#include "core/table.hpp"
#include "core/text.hpp"

namespace psim {
namespace {

using Rows = std::vector<std::vector<std::string>>;

std::string catalogue_text() {
  Rows rows;
  for (const std::string& name : part_names()) rows.push_back({name, load_part(name).summary});
  std::string legend;
  for (const Family* family : families()) {
    for (const DerivedPart& part : family->derived_parts()) rows.push_back({part.name, part.summary});
    if (!family->derived_legend().empty()) legend += std::string(family->derived_legend()) + " ";
  }
  return text_table(rows, "") + "\n" + legend + "'panelsim parts NAME' shows one part's pins and limits.\n";
}

std::string part_text(const Part& part) {
  std::string text = fmt::format("{}: {}\n\nPins, optional ones in brackets:\n", part.name, part.summary);
  for (const std::string_view link : links_of(part)) {
    std::vector<std::string> pins;
    if (!link.empty()) pins.push_back(fmt::format("{}:", link));
    for (const Pin& pin : pinout(part, link)) {
      if (pin.kind != PinKind::probe)
        pins.push_back(fmt::format(fmt::runtime(pin.kind == PinKind::required ? "{}" : "[{}]"), pin.name));
    }
    text += wrapped(join(pins, " "), "  ");
  }
  Rows connector;
  for (const auto& [pin, place] : part.connector) connector.push_back({pin, place});
  if (!connector.empty()) text += "\nOn the connector:\n" + text_table(connector, "  ");
  text += part.family->describe(part);
  Rows limits{{"key", "symbol", "limit", "typical", "source"}};
  for (const auto& [key, kind] : limit_keys(*part.family)) {
    const Unit unit = kind.unit;
    const Limit limit = part.limit(key);
    if (limit.exists())
      limits.push_back({key, limit.symbol, limit.text(unit), limit.typical ? format_value(*limit.typical, unit) : "",
                        (limit.assumed ? "ASSUMED: " : "") + limit.source});
  }
  if (limits.size() > 1) text += "\nLimits:\n" + text_table(limits, "  ");
  Rows settings;
  for (const auto& [key, about] : part.provenance)
    settings.push_back({key, about.value, (about.assumed ? "ASSUMED: " : "") + about.source});
  if (!settings.empty()) text += "\nSettings:\n" + text_table(settings, "  ");
  text += "\nOptions:\n" + wrapped(join(setting_keys(*part.family), " "), "  ");
  for (const std::string& note : part.notes) text += "\n" + wrapped(note, "");
  return text;
}

/// The parts that have a figure for the rule, gathered by figure.
Rows limits_by_part(Rule id) {
  std::map<std::string, std::vector<std::string>> parts;
  for (const std::string& name : part_names()) {
    const Part part = load_part(name);
    const Limit limit = part.limit(id);
    // Rules of two families may have limits of one name.
    const std::vector<RuleTable> tables = part.family->rules();
    const bool judged = std::any_of(tables.begin(), tables.end(), [&](RuleTable t) { return t.data() == id.table; });
    if (!limit.exists() || !judged) continue;
    const std::size_t dash = name.find('-');
    const std::string group =
        dash != std::string::npos && name.find('x', dash) != std::string::npos ? name.substr(0, dash) + "-CxR" : name;
    std::vector<std::string>& names = parts[limit.text(info(id).unit) + (limit.assumed ? " (assumed)" : "")];
    if (std::find(names.begin(), names.end(), group) == names.end()) names.push_back(group);
  }
  Rows rows;
  for (const auto& [limit, names] : parts) rows.push_back({limit, join(names)});
  return rows;
}

std::string_view severity_text(const RuleInfo& rule) { return rule.severity == Severity::fail ? "fails" : "warns"; }

std::string rules_page() {
  std::string text =
      "# Rules\n\n<!-- Printed by `panelsim explain --markdown` from the rule tables and part files in models/. -->\n\n"
      "`panelsim explain RULE` shows the same. [models.md](models.md) says how edges are measured.\n";
  std::string family;
  for (const Rule id : all_rules()) {
    const RuleInfo& rule = info(id);
    if (const std::string own = split(rule.name, '.')[0]; own != family) text += fmt::format("\n## {}\n", family = own);
    text +=
        fmt::format("\n### `{}` ({})\n\n{}\n", rule.name, severity_text(rule), wrapped(std::string(rule.meaning), ""));
    for (const std::vector<std::string>& row : limits_by_part(id))
      text += fmt::format("- Limit: {} on {}\n", row[0], row[1]);
    text += fmt::format("- Source: {}\n- Fix: {}\n", rule.source, rule.fix);
  }
  return text;
}

}  // namespace

int parts_command(const std::string& name) {
  print(printable(name.empty() ? catalogue_text() : part_text(load_part(name))));
  return 0;
}

int explain_command(const std::string& name, bool markdown) {
  if (markdown || name.empty()) {
    Rows rows;
    for (const Rule rule : all_rules())
      rows.push_back({std::string(info(rule).name), std::string(severity_text(info(rule)))});
    print(markdown ? rules_page() : text_table(rows, ""));
    return 0;
  }
  const std::optional<Rule> found = find_rule(name);
  if (!found) throw Error(fmt::format("unknown rule '{}'{}", name, did_you_mean(name, rule_names())));
  const RuleInfo& rule = info(*found);
  const Rows limits = limits_by_part(*found);
  print(fmt::format("{} ({})\n{}{}\nSource:\n{}\nUsual fix:\n{}", rule.name, severity_text(rule),
                    wrapped(std::string(rule.meaning), "  "),
                    limits.empty() ? "" : "\nLimit:\n" + text_table(limits, "  "),
                    wrapped(std::string(rule.source), "  "), wrapped(std::string(rule.fix), "  ")));
  if (*found != Rule::run_no_activity)
    print(fmt::format("\nTo accept it, add to the bench:\n  [[waivers]]\n  rule = \"{}\"\n  reason = \"...\"\n",
                      rule.name));
  return 0;
}

}  // namespace psim
