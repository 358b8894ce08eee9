#include "bench/part_file.hpp"

#include <fmt/format.h>

#include "catalogue.hpp"
#include "core/text.hpp"

namespace psim {
namespace {

/// The text of each file in a family's parts/ folder, by the file's name.
const std::map<std::string, std::string_view>& stored_parts() {
  static const auto parts = [] {
    std::map<std::string, std::string_view> found;
    for (const auto& [path, text] : model_resources()) {
      if (Path(path).parent_path().filename() == "parts") found[Path(path).filename().string()] = text;
    }
    return found;
  }();
  return parts;
}

bool is_abstract(const Node& file) { return file.find("abstract") != nullptr && file.at("abstract").boolean(); }

std::optional<Node> built_in(const std::string& name) {
  if (const auto found = stored_parts().find(name + ".toml"); found != stored_parts().end())
    return parse_toml(found->second, found->first, {});
  for (const Family* family : families()) {
    for (const DerivedPart& part : family->derived_parts()) {
      if (part.name == name) return parse_toml(part.toml, name, {});
    }
  }
  return std::nullopt;
}

const Family* read_family(const Node& name) {
  // A message offers them as the list of parts in the manual does: those with frames first.
  std::vector<const Family*> offered = families();
  std::stable_partition(offered.begin(), offered.end(), [](const Family* f) { return f->traits().has_frames; });
  std::vector<std::string> names;
  for (const Family* family : offered) names.emplace_back(family->traits().name);
  return offered[name.choice(names)];
}

[[noreturn]] void fail_unknown(const Node& name) {
  std::vector<std::string> known = part_names();
  for (const Family* family : families()) {
    for (const DerivedPart& part : family->derived_parts()) known.push_back(part.name);
  }
  name.fail(
      fmt::format("unknown part '{}'{} 'panelsim parts' lists them", name.text(), did_you_mean(name.text(), known)));
}

Node find_part_file(const Node& name) {
  const std::string& text = name.text();
  if (std::optional<Node> file = built_in(text)) return *file;
  if (text.ends_with(".toml") || text.find('/') != std::string::npos ||
      std::filesystem::is_regular_file(path_of(name))) {
    if (!std::filesystem::exists(path_of(name)))
      name.fail(fmt::format("there is no part file '{}'", shown(path_of(name))));
    return read_toml(path_of(name));
  }
  fail_unknown(name);
}

void apply_part_file(Part& part, const Node& file, int depth) {
  constexpr int kDeepest = 16;
  if (const Node* parents = file.find("extends")) {
    if (depth == kDeepest) parents->fail("the part extends itself");
    for (const Node& parent : parents->items()) apply_part_file(part, find_part_file(parent), depth + 1);
  }
  if (const Node* name = file.find("family")) part.family = read_family(*name);
  if (part.family == nullptr) file.fail("a part file needs 'family', or 'extends' with the name of another part");
  const std::vector<std::string> own_keys{"extends", "family", "abstract"};
  std::vector<std::string> keys = setting_keys(*part.family);
  keys.insert(keys.end(), own_keys.begin(), own_keys.end());
  file.allow(keys);
  for (const Node& entry : file.entries()) {
    if (std::find(own_keys.begin(), own_keys.end(), entry.key) == own_keys.end())
      apply_setting(part, entry, file_reader());
  }
}

}  // namespace

std::vector<std::string> part_names() {
  std::vector<std::string> names;
  for (const auto& [file, text] : stored_parts()) {
    const std::string name = Path(file).stem().string();
    if (!is_abstract(*built_in(name))) names.push_back(name);
  }
  return names;
}

bool is_part_name(const std::string& name) { return name.ends_with(".toml") || built_in(name); }

Part load_part(const Node& name) {
  const Node file = find_part_file(name);
  if (is_abstract(file)) fail_unknown(name);
  Part part;
  const bool own_file = !file.folder.empty();
  part.name = own_file ? path_of(name).stem().string() : name.text();
  apply_part_file(part, file, 0);
  if (own_file && file.find("label") == nullptr) part.label = part.name;
  check_complete(part, file.place);
  return part;
}

Part load_part(const std::string& name) {
  return load_part(Node{Node::Kind::text, "part", {}, std::filesystem::current_path(), name});
}

}  // namespace psim
