#include "core/node.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "core/text.hpp"

namespace psim {

void Node::fail(const std::string& cause) const { throw Error(place, cause); }

const std::string& Node::text() const {
  if (kind != Kind::text) fail(fmt::format("'{}' must be text in quotes, not {}", key, spelled()));
  return string;
}

std::int64_t Node::integer(std::int64_t least, std::int64_t most) const {
  if (kind != Kind::integer || number < least || number > most) {
    fail(fmt::format("'{}' must be a whole number from {} to {}, not {}", key, least, most,
                     kind == Kind::text ? "text" : spelled()));
  }
  return number;
}

bool Node::boolean() const {
  if (kind != Kind::boolean) fail(fmt::format("'{}' must be true or false", key));
  return number != 0;
}

Time Node::time() const {
  return blame([&] { return parse_time(spelled()); });
}

Time Node::duration() const {
  if (time() < Time{}) fail(fmt::format("'{}' must not be negative", key));
  return time();
}

Time Node::positive_time() const {
  if (time() <= Time{}) fail(fmt::format("'{}' must be more than 0", key));
  return time();
}

double Node::hertz() const {
  return blame([&] { return parse_hertz(spelled()).value(); });
}

std::size_t Node::choice(const std::vector<std::string>& choices) const {
  const auto found = std::find(choices.begin(), choices.end(), spelled());
  if (found == choices.end()) {
    fail(fmt::format("'{}' cannot be '{}'{} It is one of: {}", key, spelled(), did_you_mean(spelled(), choices),
                     join(choices)));
  }
  return static_cast<std::size_t>(found - choices.begin());
}

const std::vector<Node>& Node::entries() const {
  if (kind != Kind::table) fail(fmt::format("'{}' must be a table of names and values", key));
  return children;
}

std::vector<Node> Node::items() const { return kind == Kind::array ? children : std::vector<Node>{*this}; }

std::string Node::spelled() const {
  std::vector<std::string> parts;
  for (const Node& child : children)
    parts.push_back(kind == Kind::table ? child.key + " = " + child.spelled() : child.spelled());
  switch (kind) {
    case Kind::table: return "{ " + join(parts) + " }";
    case Kind::array: return "[" + join(parts) + "]";
    case Kind::integer: return std::to_string(number);
    case Kind::real: return fmt::format("{}", fraction);
    case Kind::boolean: return number != 0 ? "true" : "false";
    case Kind::text: break;
  }
  return string;
}

const Node* Node::find(std::string_view name) const {
  const auto found =
      std::find_if(entries().begin(), entries().end(), [&](const Node& child) { return child.key == name; });
  return found == children.end() ? nullptr : &*found;
}

const Node& Node::at(std::string_view name) const {
  const Node* found = find(name);
  if (found == nullptr)
    fail(key.empty() ? fmt::format("'{}' is missing", name) : fmt::format("'{}' needs '{}'", key, name));
  return *found;
}

void Node::allow(const std::vector<std::string>& names) const {
  for (const Node& child : entries()) {
    if (std::find(names.begin(), names.end(), child.key) != names.end()) continue;
    child.fail(fmt::format("unknown key '{}'{}{}", child.key, key.empty() ? "" : " in '" + key + "'",
                           did_you_mean(child.key, names)));
  }
}

void Node::set(std::string_view dotted, Node value) {
  const std::size_t dot = dotted.find('.');
  const std::string name(dotted.substr(0, dot));
  if (find(name) == nullptr) children.push_back({Kind::table, name, value.place, value.folder});
  Node& child = *std::find_if(children.begin(), children.end(), [&](const Node& node) { return node.key == name; });
  if (dot != std::string_view::npos) {
    child.set(dotted.substr(dot + 1), std::move(value));
    return;
  }
  value.key = name;
  child = std::move(value);
}

}  // namespace psim
