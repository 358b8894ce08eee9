#include "bench/display_spec.hpp"

#include <fmt/format.h>

#include "bench/part_file.hpp"
#include "catalogue.hpp"
#include "core/pinout.hpp"
#include "core/text.hpp"

namespace psim {
namespace {

PinSpec read_pin(const Pin& pin, const Node& node) {
  PinSpec spec{pin, {}, {}, {}, {}, node.place};
  if (node.kind != Node::Kind::table && pin.from_display) {
    spec.in = read_expression(node);
    spec.out = spec.enable = parse_pin_expression("1'b0", node.place);
    return spec;
  }
  if (node.kind != Node::Kind::table) {
    spec.signal = read_expression(node);
    return spec;
  }
  if (pin.sharing == Sharing::none)
    node.fail(fmt::format("pin '{}' only goes to the display, so it cannot be split", pin.name));
  node.allow({"in", "out", "enable"});
  if (const Node* port = node.find("in")) spec.in = read_expression(*port);
  if (const Node* port = node.find("enable")) spec.enable = read_expression(*port);
  const bool pulls_only = pin.sharing == Sharing::open_drain && !spec.enable.empty() && node.find("out") == nullptr;
  spec.out = pulls_only ? parse_pin_expression("1'b0", node.place) : read_expression(node.at("out"));
  if (spec.enable.empty())
    spec.enable = parse_pin_expression(pin.sharing == Sharing::open_drain ? "!" + spec.out.text() : "1'b1", node.place);
  return spec;
}

std::vector<PinSpec> read_pins(const Part& part, const Node& table) {
  std::vector<std::string> names;
  std::vector<PinSpec> pins;
  for (const Pin& pin : pinout(part)) names.emplace_back(pin.name);
  for (const Node& entry : table.entries()) {
    if (std::find(names.begin(), names.end(), entry.key) != names.end()) continue;
    if (const std::string why = part.family->why_no_pin(part, entry.key); !why.empty()) entry.fail(why);
    entry.fail(fmt::format("{} has no pin '{}'{} Its pins are: {}", part.name, entry.key,
                           did_you_mean(entry.key, names), join(names)));
  }
  std::vector<std::string> named;
  for (const Node& entry : table.entries()) named.push_back(entry.key);
  if (const std::string problem = link_problem(part, named); !problem.empty()) table.fail(problem);
  const std::vector<Pin> linked = pinout(part, link_with(part, named));
  for (const Pin& pin : linked) {
    if (const Node* entry = table.find(pin.name)) pins.push_back(read_pin(pin, *entry));
  }
  const std::vector<std::string> missing =
      missing_pins(linked, [&](std::string_view pin) { return table.find(pin) != nullptr; });
  if (!missing.empty()) {
    const std::string instead = part.family->instead_of_pin(missing[0]);
    table.fail(fmt::format("{} needs the pin{} {}{}", part.name, missing.size() > 1 ? "s" : "", join(missing),
                           instead.empty() ? "" : ", or " + instead));
  }
  return pins;
}

}  // namespace

PinExpression read_expression(const Node& node) {
  std::vector<std::string> items;
  for (const Node& item : node.items())
    items.push_back(item.kind == Node::Kind::integer ? item.spelled() : item.text());
  return parse_pin_expression(join(items, ","), node.place);
}

void require_plain_name(const Node& entry, std::string_view kind) {
  const auto plain = [](unsigned char c) { return std::isalnum(c) != 0 || c == '_' || c == '-'; };
  if (entry.key.empty() || entry.key.size() > 64 || !std::all_of(entry.key.begin(), entry.key.end(), plain)) {
    entry.fail(fmt::format("the name of a {} may only have up to 64 letters, digits, '_' and '-', unlike '{}'", kind,
                           entry.key));
  }
  if (entry.key == "build" || entry.key == "design")
    entry.fail(fmt::format("a {0} cannot be called '{1}': {1}.log is taken", kind, entry.key));
}

void DisplaySpec::connect(const PinSpec& spec, int width) {
  if (const std::string problem = width_problem(spec.pin, width); !problem.empty()) throw Error(spec.place, problem);
  setup.wiring[std::string(spec.pin.name)] = width;
}

Setup read_setup(const Node& entry) {
  const std::vector<std::string> own_keys{"part", "pins", "expect"};
  // Without the part, its options are unknown; but a mistyped 'part' should still be named as that.
  for (const Node& key : entry.entries()) {
    if (entry.find("part") == nullptr && key.kind == Node::Kind::text &&
        nearest_names(key.key, own_keys, 1)[0] == "part")
      entry.allow(own_keys);
  }
  Setup setup;
  setup.part = load_part(entry.at("part"));
  std::vector<std::string> keys = setting_keys(*setup.part.family);
  keys.insert(keys.end(), own_keys.begin(), own_keys.end());
  entry.allow(keys);
  for (const Node& option : entry.entries()) {
    if (std::find(own_keys.begin(), own_keys.end(), option.key) == own_keys.end())
      apply_setting(setup.part, option, file_reader());
  }
  check_complete(setup.part, entry.place);
  if (const Node* expect = entry.find("expect")) setup.expect = read_expectation(setup.part, *expect, file_reader());
  return setup;
}

DisplaySpec read_display(const Node& entry) {
  require_plain_name(entry, "display");
  DisplaySpec display{entry.key, read_setup(entry)};
  display.pins = read_pins(display.setup.part, entry.at("pins"));
  if (display.setup.expect.image) display.expected_image = path_of(entry.at("expect").at("image"));
  if (display.setup.expect.at.empty()) return display;
  for (const Node& moment : entry.at("expect").at("at").items()) {
    if (const Node* image = moment.find("image")) display.timed_images.push_back(path_of(*image));
  }
  return display;
}

Rule read_rule(const Node& node) {
  const std::optional<Rule> rule = find_rule(node.text());
  if (!rule) node.fail(fmt::format("unknown rule '{}'{}", node.text(), did_you_mean(node.text(), rule_names())));
  return *rule;
}

Waiver read_waiver(const Node& entry) {
  entry.allow({"rule", "reason", "display", "from", "until"});
  Waiver waiver;
  const Node& name = entry.at("rule");
  for (const Rule rule : all_rules()) {
    const bool in_group =
        name.text().ends_with(".*") && info(rule).name.starts_with(name.text().substr(0, name.text().size() - 1));
    if (in_group && rule != Rule::run_no_activity) waiver.rules.push_back(rule);
  }
  if (waiver.rules.empty()) waiver.rules = {read_rule(name)};
  if (waiver.rules[0] == Rule::run_no_activity)
    name.fail("run.no-activity cannot be waived: a check that saw nothing has not passed");
  waiver.reason = entry.at("reason").text();
  if (trim(waiver.reason).empty()) entry.at("reason").fail("a waiver's reason must not be empty");
  if (const Node* from = entry.find("from")) waiver.from = from->time();
  if (const Node* until = entry.find("until")) waiver.until = until->time();
  if (waiver.until < waiver.from) entry.at("until").fail("'until' is before 'from'");
  return waiver;
}

void add_waiver(Bench& bench, const Node& entry) {
  const Waiver waiver = read_waiver(entry);
  const std::vector<DisplaySpec*> displays = judged_displays(bench);
  std::vector<std::string> names;
  for (const DisplaySpec* display : displays) names.push_back(display->name);
  for (const BusSpec& bus : bench.buses) names.push_back(bus.name);
  const Node* only = entry.find("display");
  const std::string chosen = only != nullptr ? names[only->choice(names)] : "";
  for (DisplaySpec* display : displays) {
    if (only != nullptr && display->name != chosen) continue;
    display->setup.waivers.push_back(waiver);
    display->waivers.push_back(bench.waivers.size());
  }
  for (BusSpec& bus : bench.buses) {
    if (only != nullptr && bus.name != chosen) continue;
    bus.waivers.push_back(waiver);
    bus.waiver_indices.push_back(bench.waivers.size());
  }
  bench.waivers.push_back({entry.at("rule").text(), entry.place});
}

}  // namespace psim
