// FuseSoC's .core, in CAPI 2, with the cores that it depends on.
#include <fmt/format.h>
#include <yaml-cpp/yaml.h>

#include "core/text.hpp"
#include "project/formats/formats.hpp"
#include "project/paths.hpp"
#include "project/saved_text.hpp"

namespace psim {
namespace {

/// A core file, whose values are read with their types checked.
class CoreFile {
 public:
  explicit CoreFile(Path file) : path(std::move(file)) {
    const SavedText saved(path);
    if (!saved.text().starts_with("CAPI=2"))
      throw Error({shown(path), 1}, "the first line of a FuseSoC core must be 'CAPI=2:'");
    try {
      root = YAML::Load(saved.text().substr(std::min(saved.text().find('\n'), saved.text().size())));
    } catch (const YAML::Exception& error) {
      throw Error({shown(path), error.mark.line + 1}, "the file is damaged: " + printable(error.msg));
    }
  }

  const Path path;
  YAML::Node root;

  Place place(const YAML::Node& node) const { return {shown(path), std::max(node.Mark().line, 0) + 1}; }

  /// The entries of a map, and after them those that its merge keys bring.
  std::vector<std::pair<std::string, YAML::Node>> entries(const YAML::Node& map) const {
    constexpr std::size_t kMostMerges = 100;
    std::vector<std::pair<std::string, YAML::Node>> all;
    std::vector<YAML::Node> maps{map};
    for (std::size_t n = 0; n < maps.size(); ++n) {
      const YAML::Node one = maps[n];
      if (maps.size() > kMostMerges) throw Error(place(map), "the merge keys refer to each other without end");
      if (!one.IsMap() && !one.IsNull()) throw Error(place(one), "a map of keys and values must stand here");
      for (const auto& entry : one) {
        if (text(entry.first) != "<<") all.emplace_back(text(entry.first), entry.second);
        for (const YAML::Node& merged : items(text(entry.first) == "<<" ? entry.second : YAML::Node()))
          maps.push_back(merged);
      }
    }
    return all;
  }

  /// A null node if the map lacks the key.
  YAML::Node get(const YAML::Node& map, const std::string& key) const {
    for (const auto& [name, value] : entries(map)) {
      if (name == key) return value;
    }
    return {};
  }

  /// The items of a list, with those of KEY_append.
  std::vector<YAML::Node> list(const YAML::Node& map, const std::string& key) const {
    std::vector<YAML::Node> all = items(get(map, key));
    for (const YAML::Node& more : items(get(map, key + "_append"))) all.push_back(more);
    return all;
  }

  std::string text(const YAML::Node& node) const {
    if (!node.IsScalar() && !node.IsNull()) throw Error(place(node), "a name or a value must stand here");
    return node.IsNull() ? "" : node.Scalar();
  }

 private:
  static std::vector<YAML::Node> items(const YAML::Node& node) {
    if (node.IsSequence()) return {node.begin(), node.end()};
    return node.IsNull() ? std::vector<YAML::Node>{} : std::vector<YAML::Node>(1, node);
  }
};

/// The vendor, library and name of a core, without a version or its relation.
std::string core_identity(const std::string& vlnv) {
  std::vector<std::string> parts = split(vlnv.substr(std::min(vlnv.find_first_not_of("<>=^~ "), vlnv.size())), ':');
  if (parts.size() == 1) parts = {"", "", parts[0]};
  parts.resize(3);
  return join(parts, ":");
}

class CoreReader {
 public:
  explicit CoreReader(Listing& listing) : listing_(listing), project_(listing.project) {}

  void read() {
    const CoreFile core(project_.file);
    const YAML::Node targets = core.get(core.root, "targets");
    for (const auto& entry : core.entries(targets)) project_.targets.push_back(entry.first);
    if (project_.targets.empty()) throw Error({shown(core.path), 1}, "the core has no targets");
    if (project_.target.empty()) project_.target = likeliest_target(core, targets);
    const YAML::Node target = core.get(targets, project_.target);
    flags_ = {"target_" + project_.target, "tool_" + core.text(core.get(target, "default_tool")),
              "tool_" + core.text(core.get(core.get(target, "flow_options"), "tool"))};
    for (const auto& [flag, value] : core.entries(core.get(target, "flags"))) {
      if (lower_case(core.text(value)) != "false")
        flags_.insert(lower_case(core.text(value)) == "true" ? flag : flag + "_" + core.text(value));
    }
    seen_.insert(core.path);
    read_target(core, target, true);
    for (const YAML::Node& top : core.list(target, "toplevel"))
      listing_.set_top(chosen(core, top, true), core.place(top));
  }

 private:
  /// `default` if it names a top, or else the first that does and is no simulation.
  std::string likeliest_target(const CoreFile& core, const YAML::Node& targets) const {
    const auto merit = [&](const std::string& name) {
      const auto says = [&](std::string_view word) { return name.find(word) != std::string::npos; };
      return std::tuple(!core.get(core.get(targets, name), "toplevel").IsNull(), name == "default",
                        !says("sim") && !says("tb") && !says("test") && !says("lint"));
    };
    return *std::max_element(project_.targets.begin(), project_.targets.end(),
                             [&](const std::string& a, const std::string& b) { return merit(a) < merit(b); });
  }

  /// The text of a value, or nothing if it is "FLAG ? (text)" or "!FLAG ? (text)" and the flag is against it.
  std::string chosen(const CoreFile& core, const YAML::Node& node, bool is_top) const {
    const std::string whole = core.text(node);
    std::string_view text = trim(whole);
    for (std::size_t mark = 0; (mark = text.find('?')) != std::string_view::npos;) {
      const bool negated = text.starts_with('!');
      const std::string flag(trim(text.substr(0, mark).substr(negated ? 1 : 0)));
      text = trim(text.substr(mark + 1));
      if (!text.starts_with('(') || !text.ends_with(')'))
        throw Error(core.place(node), "a condition must be written as FLAG ? (value)");
      if ((flag == "is_toplevel" ? is_top : flags_.contains(flag)) == negated) return "";
      text = trim(text.substr(1, text.size() - 2));
    }
    return std::string(text);
  }

  void read_target(const CoreFile& core, const YAML::Node& target, bool is_top) {
    std::vector<YAML::Node> sets;
    for (const YAML::Node& item : core.list(target, "filesets")) {
      const std::string name = chosen(core, item, is_top);
      if (name.empty()) continue;
      sets.push_back(core.get(core.get(core.root, "filesets"), name));
      if (sets.back().IsNull()) throw Error(core.place(item), fmt::format("there is no fileset '{}'", printable(name)));
    }
    for (const YAML::Node& set : sets) {
      for (const YAML::Node& item : core.list(set, "depend"))
        read_dependency(chosen(core, item, is_top), core.place(item));
    }
    for (const YAML::Node& set : sets) {
      for (const YAML::Node& item : core.list(set, "files")) read_file_item(core, item, is_top);
    }
    for (const auto& [name, declaration] : core.entries(core.get(core.root, "parameters"))) {
      const auto field = [&, declaration = declaration](const char* key) {
        return core.text(core.get(declaration, key));
      };
      declared_[name] = {field("datatype"), field("paramtype"), field("default")};
    }
    for (const YAML::Node& item : core.list(target, "parameters"))
      read_parameter(chosen(core, item, is_top), core.place(item));
    if (!core.list(target, "generate").empty())
      project_.notes.push_back(shown(core.path) + " has generators, which were not run; add their output to 'sources'");
  }

  void read_file_item(const CoreFile& core, const YAML::Node& item, bool is_top) {
    const bool has_attributes = item.IsMap() && item.size() == 1;
    const YAML::Node attributes = has_attributes ? item.begin()->second : YAML::Node();
    const std::string path = chosen(core, has_attributes ? item.begin()->first : item, is_top);
    if (path.empty()) return;
    const Path folder = core.path.parent_path();
    const bool included = lower_case(core.text(core.get(attributes, "is_include_file"))) == "true";
    listing_.add_file(path, folder, core.place(item), included ? Listing::Role::header : Listing::Role::by_name);
    if (const std::string headers = core.text(core.get(attributes, "include_path")); !headers.empty())
      listing_.add_include_folder((folder / headers).string(), core.place(item));
    if (const std::string copy = core.text(core.get(attributes, "copyto")); !copy.empty())
      copies_[copy == "." ? Path(path).filename().string() : copy] = (folder / path).lexically_normal();
  }

  void read_parameter(const std::string& text, const Place& place) {
    if (text.empty()) return;
    const std::size_t sign = text.find('=');
    const std::string name(trim(text.substr(0, sign)));
    if (!declared_.contains(name)) throw Error(place, fmt::format("no parameter '{}' is declared", printable(name)));
    const auto& [type, kind, usual] = declared_.at(name);
    std::string value = sign == std::string::npos ? usual : std::string(trim(text.substr(sign + 1)));
    if (value.empty()) return;
    const bool is_text = type == "str" || type == "file";
    if (is_text && copies_.contains(value)) value = copies_.at(value).string();
    const bool is_off = type == "bool" && lower_case(value) == "false";
    if (kind == "vlogdefine" && !is_off) listing_.add_define(name + "=" + (type == "bool" ? "1" : value), place);
    if (kind == "vlogparam" || kind == "generic") listing_.set_parameter({name, value, is_text, place});
  }

  void read_dependency(const std::string& name, const Place& place) {
    constexpr std::size_t kMostCores = 500;
    if (name.empty()) return;
    const auto found = library().find(core_identity(name));
    if (found == library().end()) {
      project_.notes.push_back(fmt::format("{}: the core {} is not in this repository; add its files to 'sources'",
                                           place.text(), printable(name)));
    } else if (seen_.insert(found->second).second) {
      if (seen_.size() > kMostCores) throw Error(place, fmt::format("the core depends on over {} others", kMostCores));
      const CoreFile core(found->second);
      read_target(core, core.get(core.get(core.root, "targets"), "default"), false);
    }
  }

  /// The cores of the repository or workspace that has this one, by their identities.
  const std::map<std::string, Path>& library() {
    if (library_) return *library_;
    Path root = listing_.folder;
    for (Path above = root; above != above.parent_path(); above = above.parent_path()) {
      if (!std::filesystem::exists(above / ".git") && !std::filesystem::exists(above / "fusesoc.conf")) continue;
      root = above;
      break;
    }
    library_.emplace();
    // What lies beside the core's own folder comes last.
    for (const Path& folder : {root, listing_.folder.parent_path()}) {
      constexpr std::size_t kMostEntries = 20'000;
      for (const Path& file : files_under(folder, kMostEntries)) {
        try {
          if (file.extension() != ".core") continue;
          const CoreFile core(file);
          library_->emplace(core_identity(core.text(core.get(core.root, "name"))), file);
        } catch (const Error&) {
          continue;
        }
      }
    }
    return *library_;
  }

  struct Declared {
    std::string type;
    std::string kind;
    std::string usual;
  };

  Listing& listing_;
  Project& project_;
  std::set<std::string> flags_;
  std::set<Path> seen_;
  std::map<std::string, Declared> declared_;
  /// The files that FuseSoC would copy into its working folder, by their names there.
  std::map<std::string, Path> copies_;
  std::optional<std::map<std::string, Path>> library_;
};

}  // namespace

void read_fusesoc_core(Listing& listing) { CoreReader(listing).read(); }

}  // namespace psim
