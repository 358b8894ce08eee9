#include "hdl/include_tree.hpp"

#include <fmt/format.h>

#include "core/text.hpp"
#include "hdl/ram_init_file.hpp"
#include "project/paths.hpp"

namespace psim {

std::vector<Path> source_folders(const SourceSet& design) {
  std::vector<Path> folders;
  const auto add = [&](const Path& folder) {
    if (std::find(folders.begin(), folders.end(), folder) == folders.end()) folders.push_back(folder);
  };
  for (const Path& source : design.sources) add(source.parent_path());
  add(design.folder);
  return folders;
}

IncludeTree::IncludeTree(const SourceSet& design, const Path& folder, Inputs& inputs)
    : design_(design),
      folder_(std::filesystem::canonical(folder)),
      root_(folder_ / "panelsim_tree"),
      inputs_(inputs),
      folders_(design.include_dirs) {
  for (const Path& other : source_folders(design)) folders_.push_back(other);
}

Path IncludeTree::copy_of(const Path& file) const {
  return root_ / std::filesystem::absolute(file).lexically_normal().relative_path();
}

Path IncludeTree::add(const Path& file) {
  Path copy = copy_of(file);
  if (!copied_.insert(copy).second) return copy;
  std::string_view text = inputs_.read(files_.emplace_back(file));
  if (has_utf16_mark(text)) throw Error({shown(file), 1}, "the file is in UTF-16; save it as UTF-8");
  if (copy.string().find_first_of("\"\n") != std::string::npos)
    throw Error({shown(file)}, "Verilator cannot read a file whose path has a double quote or a line break");
  if (text.starts_with("\xEF\xBB\xBF")) text.remove_prefix(3);
  make_folder(copy.parent_path());
  const Verilog code{std::string(text), file};
  write_file(copy, with_ram_init_attributes(code));
  // This only saves runs of the preprocessor, which names any include that is still missing.
  for (std::size_t i = 0; i < code.size(); ++i) {
    const Token& name = code[i + 1];
    if (code[i] == "`include" && name.kind == Token::Kind::string && name.text.size() > 2)
      provide(file, std::string(name.text.substr(1, name.text.size() - 2)));
  }
  return copy;
}

std::optional<Path> IncludeTree::find_in(const Path& folder, const std::string& name) {
  for (const char* extension : {"", ".v", ".sv"}) {
    const Path file = folder / (replace_all(name, "\\", "/") + extension);
    if (inputs_.find(file) == nullptr) continue;
    // The way up from a folder that is a link does not lead to where its name suggests.
    std::error_code absent;
    const bool plain = std::filesystem::equivalent(file, file.lexically_normal(), absent);
    return plain ? file.lexically_normal() : std::filesystem::canonical(file);
  }
  return std::nullopt;
}

// On Windows a name may be written in any letter case.
std::optional<Path> IncludeTree::find_in_any_case(const Path& asker, const std::string& name) {
  std::vector<Path> folders = folders_;
  folders.insert(folders.begin(), asker.parent_path());
  for (const Path& folder : folders) {
    std::optional<Path> file = find_in_other_case(folder, replace_all(name, "\\", "/"));
    if (file && inputs_.find(*file) != nullptr) return file;
  }
  return std::nullopt;
}

bool IncludeTree::provide(const Path& asker, const std::string& name) {
  if (Path(name).is_absolute() || !asked_.emplace(asker.parent_path(), name).second) return false;
  // A file that was included by its absolute path has no copy. What it asks for goes where the preprocessor runs.
  const bool in_tree = copied_.contains(copy_of(asker));
  std::optional<Path> found = find_in(asker.parent_path(), name);
  const bool beside = found.has_value();
  for (auto folder = folders_.begin(); !found && folder != folders_.end(); ++folder) found = find_in(*folder, name);
  if (!found) found = find_in_any_case(asker, name);
  if (!found) return false;
  note_rivals(asker, name, *found, beside);
  const Path copy = add(*found);
  const Path asked = (in_tree ? copy_of(asker).parent_path() : folder_) / name;
  const Path wanted = asked.lexically_normal();
  if (!wanted.string().starts_with((in_tree ? root_ : folder_).string() + "/")) return false;
  // The way there may lead through other folders, as in a/../b.vh.
  for (Path step = asked.parent_path(); step != step.parent_path() && !std::filesystem::exists(step);
       step = step.parent_path())
    make_folder(step.lexically_normal());
  if (wanted != copy && !std::filesystem::exists(wanted))
    write_file(wanted, fmt::format("`include \"{}\"\n", copy.string()));
  return true;
}

void IncludeTree::note_rivals(const Path& asker, const std::string& name, const Path& found, bool beside) {
  const auto has_it = [&](const Path& folder) { return find_in(folder, name).has_value(); };
  // The order of the include folders is the user's own choice.
  if (!beside && std::any_of(design_.include_dirs.begin(), design_.include_dirs.end(), has_it)) return;
  for (const Path& folder : beside ? design_.include_dirs : folders_) {
    const std::optional<Path> rival = find_in(folder, name);
    if (!rival || inputs_.read(*rival) == inputs_.read(found)) continue;
    doubts_[found] = beside
                         ? fmt::format("{} includes {}, which is beside it, and not {}, which differs", shown(asker),
                                       shown(found), shown(*rival))
                         : fmt::format("{} includes {}, but could mean {}, which differs; choose with 'include_dirs'",
                                       shown(asker), shown(found), shown(*rival));
    return;
  }
}

std::string IncludeTree::doubt(const Path& included) const {
  const auto found = doubts_.find(included.lexically_normal());
  return found == doubts_.end() ? "" : found->second;
}

std::string IncludeTree::with_original_paths(const std::string& text) const {
  const std::string root = root_.string();
  std::string result;
  std::size_t copied = 0;
  for (std::size_t at = 0; (at = text.find(root, copied)) != std::string::npos; copied = at + root.size())
    result.append(text, copied, at - copied);
  return result.append(text, copied);
}

}  // namespace psim
