#include "live/replay.hpp"

#include <fmt/format.h>

#include "live/toml_text.hpp"

namespace psim::live {
namespace {

Node text_node(const std::string& text) { return {.kind = Node::Kind::text, .string = text}; }

Node exact_time(Time time) {
  return text_node(time == Time{} ? "0s" : fmt::format("{}.{:09}ms", time.ps / (1_ms).ps, time.ps % (1_ms).ps));
}

Node input_node(const std::string& bits) {
  if (bits.size() > 1) return text_node(fmt::format("{}'b{}", bits.size(), bits));
  return {.kind = Node::Kind::integer, .number = bits == "1" ? 1 : 0};
}

void erase_entry(Node& table, std::string_view key) {
  std::erase_if(table.children, [&](const Node& child) { return child.key == key; });
}

/// The entry of that key, whatever dots are in it. It is made if it is missing.
Node& entry_of(Node& table, const std::string& key) {
  for (Node& child : table.children) {
    if (child.key == key) return child;
  }
  return table.children.emplace_back(Node{.key = key});
}

/// The steps of [inputs] that give `bits` their part of the changes. [reset] goes on making its own.
std::vector<Node> steps_of(const PortBits& bits, const std::vector<InputChange>& changes) {
  std::map<Time, std::string> values;
  std::string value(bits.offsets.size(), '0');
  for (const InputChange& change : changes) {
    if (!overlap(change.bits, bits)) continue;
    for (std::size_t n = 0; n < change.value.size(); ++n) {
      const auto at = std::find(bits.offsets.begin(), bits.offsets.end(), change.bits.offsets[n]);
      if (at != bits.offsets.end()) value[at - bits.offsets.begin()] = change.value[n];
    }
    if (!change.is_reset) values[change.time] = value;
  }
  std::vector<Node> steps;
  for (const auto& [time, levels] : values)
    steps.push_back({.kind = Node::Kind::array, .children = {exact_time(time), input_node(levels)}});
  return steps;
}

/// A bit that an entry of [inputs] covers gets its presses there, and any other an entry of its own.
void add_presses(Node& inputs, const Bench& bench, const Stimulus& stimulus, const std::vector<InputChange>& presses) {
  std::vector<InputChange> changes;
  std::merge(stimulus.changes.begin(), stimulus.changes.end(), presses.begin(), presses.end(),
             std::back_inserter(changes), is_earlier);
  std::vector<std::pair<std::string, PortBits>> entries;
  for (std::size_t i = 0; i < inputs.children.size(); ++i)
    entries.emplace_back(inputs.children[i].key, stimulus.inputs[i]);
  for (std::size_t i = 0; i < stimulus.keys.size(); ++i) {
    const auto covers = [&](const auto& entry) { return overlap(entry.second, stimulus.keys[i].bit); };
    if (std::none_of(entries.begin(), entries.end(), covers))
      entries.emplace_back(bench.keys.bindings[i].port.text(), stimulus.keys[i].bit);
  }
  for (const auto& entry : entries) {
    const auto touches = [&](const InputChange& press) { return overlap(press.bits, entry.second); };
    if (inputs.find(entry.first) != nullptr && std::none_of(presses.begin(), presses.end(), touches)) continue;
    const std::vector<Node> steps = steps_of(entry.second, changes);
    if (steps.empty()) continue;
    entry_of(inputs, entry.first) = {.kind = Node::Kind::array, .key = entry.first, .children = steps};
  }
}

/// A path that came from the command line is relative to the working folder, not to the bench's.
void anchor_paths(Node& node, const Path& folder) {
  for (Node& child : node.children) anchor_paths(child, folder);
  if (node.kind != Node::Kind::text || node.folder.empty() || node.folder == folder) return;
  for (const char* key : {"sources", "project", "include_dirs", "workdir", "image", "file", "segment_map"}) {
    if (node.key == key) node.string = path_of(node);
  }
  // The items of a list on the command line have no key of their own.
  const bool may_be_path = node.key == "part" || node.key == "value";
  std::error_code absent;
  if (may_be_path && !node.string.empty() &&
      (std::filesystem::exists(node.folder / node.string, absent) || node.string.find('*') != std::string::npos))
    node.string = path_of(node);
}

}  // namespace

std::string replay_bench(Node root, const Bench& bench, const Stimulus& stimulus, const Played& played) {
  const Path folder = root.find("folder") != nullptr ? path_of(root.at("folder")) : root.folder;
  for (const char* table : {"design", "displays", "memories"}) {
    if (root.find(table) != nullptr) anchor_paths(entry_of(root, table), root.folder);
  }
  root.set("folder", text_node(folder.lexically_normal()));
  for (const char* table : {"regress", "sweep"}) erase_entry(root, table);
  for (Node& display : entry_of(root, "displays").children) {
    if (std::count(played.unexpected.begin(), played.unexpected.end(), display.key) > 0) erase_entry(display, "expect");
  }
  add_presses(entry_of(root, "inputs"), bench, stimulus, played.presses);
  root.set("run.time", exact_time(std::max(played.end, 1_ps)));
  erase_entry(entry_of(root, "run"), "frames");
  return "# Repeats a live run: [inputs] has the key presses, and [run] the time at which it ended.\n" +
         toml_text(root);
}

}  // namespace psim::live
