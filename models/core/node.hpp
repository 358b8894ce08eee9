#pragma once

#include <cstdint>
#include <filesystem>
#include <vector>

#include "core/error.hpp"
#include "core/image.hpp"
#include "core/quantity.hpp"

namespace psim {

/// A value of a bench or part file, with the place to blame when it is wrong. Every accessor throws such an Error.
struct Node {
  enum class Kind { table, array, text, integer, real, boolean };

  Kind kind = Kind::table;
  std::string key;
  Place place;
  /// The folder that paths in it are relative to.
  std::filesystem::path folder;
  std::string string;
  std::int64_t number = 0;
  double fraction = 0;
  /// The entries of a table in the order of the file, or the items of an array.
  std::vector<Node> children;

  [[noreturn]] void fail(const std::string& cause) const;
  /// Calls `work`, and gives an Error that has no place this node's.
  template <class Work>
  auto blame(const Work& work) const {
    try {
      return work();
    } catch (const Error& error) {
      fail(error.what());
    }
  }

  const std::string& text() const;
  std::int64_t integer(std::int64_t least, std::int64_t most) const;
  /// The same, for bounds that fit an int.
  int small(int least, int most) const { return static_cast<int>(integer(least, most)); }
  bool boolean() const;
  Time time() const;
  /// A time that is not negative.
  Time duration() const;
  /// A time that is more than 0.
  Time positive_time() const;
  double hertz() const;
  /// The index of the value among `choices`.
  std::size_t choice(const std::vector<std::string>& choices) const;
  const std::vector<Node>& entries() const;
  /// The items of an array; any other value stands for an array of itself.
  std::vector<Node> items() const;
  /// The value as one would write it, but strings without quotes.
  std::string spelled() const;

  const Node* find(std::string_view name) const;
  const Node& at(std::string_view name) const;
  /// Fails on a key that is not one of `names`, naming the nearest that is.
  void allow(const std::vector<std::string>& names) const;
  /// Sets the value at a dotted path of keys, making tables as needed.
  void set(std::string_view dotted, Node value);
};

/// Reads what a node refers to. The host provides it, since the models have neither files nor a parser.
class NodeReader {
 public:
  virtual ~NodeReader() = default;

  /// The TOML file, or the PNG file, that the text of `name` names.
  virtual Node table(const Node& name) const = 0;
  virtual Image image(const Node& name) const = 0;
  /// The value that the text of `quoted` spells: 39 for "0x27".
  virtual Node unquoted(const Node& quoted) const = 0;
};

/// The value of a setting or an expectation, with the means to read what it refers to.
struct SettingNode : Node {
  SettingNode(Node value, const NodeReader& host) : Node(std::move(value)), reader(host) {}

  const NodeReader& reader;
};

}  // namespace psim
