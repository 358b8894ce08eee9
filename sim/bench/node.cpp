#include "bench/node.hpp"

#include "core/text.hpp"
#include "system/png.hpp"

namespace psim {
namespace {

class NodeFileReader : public NodeReader {
  Node table(const Node& name) const override {
    return name.blame([&] { return read_toml(path_of(name)); });
  }

  Image image(const Node& name) const override {
    const Path path = path_of(name);
    return name.blame([&] { return read_png(path); });
  }

  Node unquoted(const Node& quoted) const override {
    return parse_override(quoted.key + "=" + quoted.text(), quoted.place.text()).value;
  }
};

}  // namespace

Path path_of(const Node& node) {
  // A bench that was written on Windows has backslashes.
  const Path as_written = node.folder / node.text();
  return (std::filesystem::exists(as_written) ? as_written : node.folder / replace_all(node.text(), "\\", "/"))
      .lexically_normal();
}

const NodeReader& file_reader() {
  static const NodeFileReader reader;
  return reader;
}

Override parse_override(const std::string& assignment, const std::string& option) {
  const Place place{option + " " + assignment};
  const std::size_t equals = assignment.find('=');
  if (equals == std::string::npos || equals == 0) throw Error(place, "expected NAME=VALUE");
  const std::string text(trim(std::string_view(assignment).substr(equals + 1)));
  Override result{std::string(trim(assignment.substr(0, equals))),
                  {Node::Kind::text, "", place, std::filesystem::current_path(), text}};
  try {
    result.value = parse_toml("value = " + text, place.file, result.value.folder).at("value");
    result.value.place = place;
  } catch (const Error&) {
    if (text.starts_with('[') || text.starts_with('{')) throw;
  }
  return result;
}

}  // namespace psim
