#include "live/toml_text.hpp"

#include <fmt/format.h>

#include "core/text.hpp"

namespace psim::live {
namespace {

bool is_table(const Node& node) { return node.kind == Node::Kind::table; }

std::string toml_string(std::string_view text) {
  std::string quoted = "\"";
  for (const char c : text) {
    if (std::iscntrl(static_cast<unsigned char>(c)) != 0) {
      quoted += fmt::format("\\u{:04X}", static_cast<int>(c));
    } else {
      quoted += c == '"' || c == '\\' ? std::string{'\\', c} : std::string{c};
    }
  }
  return quoted + '"';
}

std::string toml_key(const std::string& key) {
  const auto is_bare = [](unsigned char c) { return std::isalnum(c) != 0 || c == '_' || c == '-'; };
  return !key.empty() && std::all_of(key.begin(), key.end(), is_bare) ? key : toml_string(key);
}

std::string toml_value(const Node& node, bool may_break) {
  constexpr std::size_t kLongestLine = 100;
  if (node.kind == Node::Kind::text) return toml_string(node.string);
  if (node.kind == Node::Kind::integer) return std::to_string(node.number);
  if (node.kind == Node::Kind::boolean) return node.number != 0 ? "true" : "false";
  if (node.kind == Node::Kind::real) {
    const std::string digits = fmt::format("{}", node.fraction);
    return digits.find_first_of(".en") == std::string::npos ? digits + ".0" : digits;
  }
  std::vector<std::string> items;
  for (const Node& child : node.children)
    items.push_back((is_table(node) ? toml_key(child.key) + " = " : "") + toml_value(child, false));
  const std::string line = join(items);
  if (is_table(node)) return "{ " + line + " }";
  return may_break && line.size() > kLongestLine ? "[\n  " + join(items, ",\n  ") + ",\n]" : "[" + line + "]";
}

std::string toml_entry(const Node& node) { return toml_key(node.key) + " = " + toml_value(node, true) + "\n"; }

/// A table of nothing but tables has a heading for each of those.
std::string toml_section(const Node& table, const std::string& name) {
  const bool is_group = !table.children.empty() && std::all_of(table.children.begin(), table.children.end(), is_table);
  std::string text = is_group ? "" : "\n[" + name + "]\n";
  for (const Node& child : table.children)
    text += is_group ? toml_section(child, name + "." + toml_key(child.key)) : toml_entry(child);
  return text;
}

}  // namespace

std::string toml_text(const Node& root) {
  std::string values;
  std::string sections;
  for (const Node& child : root.children) {
    (is_table(child) ? sections : values) +=
        is_table(child) ? toml_section(child, toml_key(child.key)) : toml_entry(child);
  }
  return values + sections;
}

}  // namespace psim::live
