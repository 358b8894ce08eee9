#include <fmt/format.h>
#include <toml++/toml.h>

#include <algorithm>

#include "bench/node.hpp"
#include "core/text.hpp"

namespace psim {
namespace {

Node from_toml(const toml::node& source, const std::string& key, const Node& parent, int key_line) {
  const int line = key_line > 0 ? key_line : static_cast<int>(source.source().begin.line);
  Node node{Node::Kind::table, key, {parent.place.file, line}, parent.folder};
  if (const toml::table* table = source.as_table()) {
    std::vector<std::pair<toml::source_position, Node>> entries;
    for (const auto& [name, value] : *table) {
      entries.emplace_back(name.source().begin,
                           from_toml(value, std::string(name.str()), node, static_cast<int>(name.source().begin.line)));
    }
    std::stable_sort(entries.begin(), entries.end(), [](const auto& a, const auto& b) { return a.first < b.first; });
    for (auto& entry : entries) node.children.push_back(std::move(entry.second));
  } else if (const toml::array* array = source.as_array()) {
    node.kind = Node::Kind::array;
    for (const toml::node& item : *array) node.children.push_back(from_toml(item, key, node, 0));
  } else if (source.is_string()) {
    node.kind = Node::Kind::text;
    node.string = source.as_string()->get();
  } else if (source.is_integer()) {
    node.kind = Node::Kind::integer;
    node.number = source.as_integer()->get();
  } else if (source.is_boolean()) {
    node.kind = Node::Kind::boolean;
    node.number = source.as_boolean()->get() ? 1 : 0;
  } else if (source.is_floating_point()) {
    node.kind = Node::Kind::real;
    node.fraction = source.as_floating_point()->get();
  } else {
    node.fail(fmt::format("'{}' is a date or a time of day, which nothing here takes", key));
  }
  return node;
}

void require_utf8(std::string_view text, const std::string& name) {
  if (has_utf16_mark(text) || text.substr(0, 2).find('\0') != std::string_view::npos) {
    throw Error({name, 1}, "the file is in UTF-16; save it as UTF-8");
  }
  int number = 0;
  for (const std::string& line : split(text, '\n')) {
    ++number;
    if (encode_utf8(decode_utf8(line)) != line) {
      throw Error({name, number},
                  "the line is not UTF-8, perhaps a legacy code page such as Windows-1252; save the file as UTF-8");
    }
  }
}

/// A hint for the slips that TOML's own messages do not explain.
std::string syntax_hint(std::string_view line) {
  if (line.find("“") != std::string_view::npos || line.find("”") != std::string_view::npos)
    return "; use straight quotes (\")";
  if (line.find('\\') != std::string_view::npos) return "; write paths with /, or in single quotes";
  if (line.find('=') != std::string_view::npos && line.find('"') == std::string_view::npos)
    return "; text and quantities need quotes, as in \"65MHz\"";
  return "";
}

}  // namespace

Node parse_toml(std::string_view text, const std::string& name, const Path& folder) {
  require_utf8(text, name);
  try {
    Node root = from_toml(toml::parse(text), "", {Node::Kind::table, "", {name}, folder}, 0);
    root.place.line = 0;
    return root;
  } catch (const toml::parse_error& error) {
    const std::vector<std::string> lines = split(text, '\n');
    const std::size_t line = std::clamp<std::size_t>(error.source().begin.line, 1, lines.size());
    std::string cause(error.description());
    if (cause.starts_with("Error ")) cause.replace(0, 6, "bad TOML ");
    throw Error({name, static_cast<int>(line)}, cause + syntax_hint(lines[line - 1]));
  }
}

Node read_toml(const Path& path) {
  return parse_toml(read_file(path), shown(path), std::filesystem::absolute(path).parent_path());
}

}  // namespace psim
