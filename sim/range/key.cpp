#include "range/key.hpp"

#include <fmt/format.h>

#include "bench/overrides.hpp"
#include "core/text.hpp"
#include "range/defaults.hpp"

namespace psim {
namespace {

const Node* node_at(const Node& root, const std::string& path) {
  const Node* node = &root;
  for (const std::string& name : split(path, '.')) {
    if (node != nullptr) node = node->kind == Node::Kind::table ? node->find(name) : nullptr;
  }
  // A setting may be given with its source.
  const bool sourced = node != nullptr && node->kind == Node::Kind::table && node->find("value") != nullptr;
  return sourced ? node->find("value") : node;
}

/// Fails if the path is under a clock, a display, a bus or a memory that the bench does not have.
void require_owner(const NumericKey& key, const Node& root) {
  const std::vector<std::string> names = split(key.paths[0], '.');
  for (const auto& [table, noun] :
       {std::pair("clocks", "clock"), {"displays", "display"}, {"buses", "bus"}, {"memories", "memory"}}) {
    if (names[0] != table || names.size() < 2 || node_at(root, names[0] + "." + names[1]) != nullptr) continue;
    std::vector<std::string> known;
    if (const Node* entries = root.find(table)) {
      for (const Node& entry : entries->entries()) known.push_back(entry.key);
    }
    throw Error({key.name}, fmt::format("the bench has no {} '{}'{}", noun, names[1], did_you_mean(names[1], known)));
  }
}

void take_written_value(NumericKey& key, const Node& node) {
  std::optional<Amount> amount = parse_amount(node.spelled());
  if (node.kind == Node::Kind::real) amount = {ValueKind::real, node.fraction};
  if (node.kind == Node::Kind::table && !node.children.empty()) {
    throw Error({key.name}, fmt::format("this is a table, not a number; name one of its keys, such as {}.{}", key.name,
                                        node.children.back().key));
  }
  if (!amount) throw Error({key.name}, fmt::format("its value is {}, which is not a number", node.spelled()));
  key.kind = amount->kind;
  key.own = amount->value;
  if (node.spelled().find('\'') != std::string::npos)
    key.width = static_cast<int>(parse_sized_literal(node.text()).size());
}

/// The kind of a key that has no value is that of the first value that the bench takes for it.
ValueKind kind_by_trial(const NumericKey& key, const Node& root, std::vector<std::string> examples) {
  const auto refusal = [&](const std::string& text) -> std::string {
    Override change = parse_override(key.name + "=" + text, "");
    change.value.place = {key.name};
    try {
      read_bench(overridden(root, {change}), BenchUse::simulate);
    } catch (const Error& error) {
      return error.what();
    }
    return "";
  };
  if (key.paths[0].starts_with("design.parameters.") || key.paths[0].starts_with("design.defines.")) {
    const bool fraction = std::any_of(examples.begin(), examples.end(),
                                      [](const std::string& text) { return text.find('.') != std::string::npos; });
    return fraction ? ValueKind::real : ValueKind::whole;
  }
  if (refusal("word").empty()) throw Error({key.name}, "this key takes text, not a number");
  examples.insert(examples.end(), {"1", "1ms", "1MHz", "1%"});
  for (const std::string& text : examples) {
    if (const std::optional<Amount> amount = parse_amount(text); amount && refusal(text).empty()) return amount->kind;
  }
  throw Error(refusal(examples[0]));
}

}  // namespace

std::string NumericKey::delayed_pin() const {
  const std::vector<std::string> names = split(paths[0], '.');
  return names.size() == 4 && names[0] == "displays" && names[2] == "delays" ? names[3] : "";
}

Node NumericKey::node(double value) const {
  Node result{Node::Kind::text, "", {name}, std::filesystem::current_path(), spell(value)};
  if (width > 0) {
    if (value < 0 || value >= std::ldexp(1, width))
      result.fail(fmt::format("{} does not fit in {}", result.string, counted(width, "bit")));
    result.string = fmt::format("{}'h{:X}", width, std::llround(value));
  } else if (kind == ValueKind::whole) {
    result.kind = Node::Kind::integer;
    result.number = std::llround(value);
  } else if (kind == ValueKind::real) {
    result.kind = Node::Kind::real;
    result.fraction = value;
  }
  return result;
}

NumericKey find_numeric_key(const std::string& name, const Node& root, const Bench& bench,
                            const std::vector<std::string>& examples) {
  const std::vector<std::string> names = split(name, '.');
  if (name.empty() || name.find('=') != std::string::npos || std::count(names.begin(), names.end(), "") > 0)
    throw Error(fmt::format("'{}' is not a key; name one such as clocks.clk, parameters.Width or fosc", name));
  NumericKey key{name, full_paths(root, name)};
  require_owner(key, root);
  const Node* written = node_at(root, key.paths[0]);
  if (written != nullptr && names.size() == 2 && names[0] == "clocks") {
    key.clock = written - root.at("clocks").entries().data();
    key.kind = ValueKind::rate;
    key.own = kPicosecondsPerSecond / bench.clocks[*key.clock].period.value();
  } else if (written != nullptr) {
    take_written_value(key, *written);
  } else if (const std::optional<DefaultValue> found = default_value(bench, key.paths[0])) {
    key.kind = found->amount.kind;
    key.own = found->amount.value;
    key.origin = found->origin;
  } else {
    key.kind = kind_by_trial(key, root, examples);
  }
  return key;
}

const DisplaySpec* display_at(const Bench& bench, const std::string& path) {
  for (const DisplaySpec& display : bench.displays) {
    if (path.starts_with("displays." + display.name + ".")) return &display;
  }
  return nullptr;
}

}  // namespace psim
