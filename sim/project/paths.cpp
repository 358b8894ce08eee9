#include "project/paths.hpp"

#include <algorithm>
#include <deque>

#include "core/text.hpp"

namespace psim {
namespace {

std::optional<Path> entry_in_any_case(const Path& folder, const Path& name) {
  std::error_code unreadable;
  if (std::filesystem::exists(folder / name, unreadable)) return (folder / name).lexically_normal();
  std::optional<Path> found;
  for (const auto& entry : std::filesystem::directory_iterator(folder, unreadable)) {
    const bool same = lower_case(entry.path().filename().string()) == lower_case(name.string());
    if (same && (!found || entry.path() < *found)) found = entry.path();
  }
  return found;
}

std::optional<Path> follow_in_any_case(const Path& folder, Path::iterator part, const Path::iterator& end) {
  std::optional<Path> at = folder;
  for (; at && part != end; ++part) {
    if (!part->empty()) at = entry_in_any_case(*at, *part);
  }
  if (at && !at->has_filename()) at = at->parent_path();
  return at;
}

}  // namespace

std::optional<Path> find_in_other_case(const Path& folder, const Path& path) {
  return follow_in_any_case(folder, path.begin(), path.end());
}

std::optional<Path> find_as_saved(const Path& folder, std::string saved) {
  constexpr int kFoldersAbove = 2;
  std::replace(saved.begin(), saved.end(), '\\', '/');
  if (saved.empty() || saved.find('\0') != std::string::npos) return std::nullopt;
  const bool has_drive = saved.size() > 2 && saved[1] == ':' && saved[2] == '/';
  const Path path = Path(has_drive ? saved.substr(2) : saved).lexically_normal();
  const Path start = std::filesystem::absolute(folder).lexically_normal();
  if (!has_drive) {
    if (std::optional<Path> found = follow_in_any_case(start, path.begin(), path.end())) return found;
  }
  if (!path.is_absolute() && *path.begin() != "..") return std::nullopt;
  for (auto part = path.begin(); part != path.end(); ++part) {
    if (*part == "/" || *part == ".." || part->empty()) continue;
    // A name alone says too little to look outside the project's own folder.
    const int above = std::next(part) == path.end() ? 0 : kFoldersAbove;
    Path base = start.has_filename() ? start : start.parent_path();
    for (int level = 0; level <= above; ++level, base = base.parent_path()) {
      if (std::optional<Path> found = follow_in_any_case(base, part, path.end())) return found;
    }
  }
  return std::nullopt;
}

std::optional<Path> folder_for(const Path& file, const Path& name) {
  const Path way = name.lexically_normal();
  if (way.is_absolute()) return std::nullopt;
  Path folder = file;
  int up = 0;
  for (const Path& part : way) {
    up += part == ".." ? 1 : 0;
    if (part != "..") folder = folder.parent_path();
  }
  // Any folder that is so far below will do.
  for (std::vector<Path> level{folder}; !level.empty(); --up) {
    if (up == 0) return (level[0] / way).lexically_normal() == file ? std::optional(level[0]) : std::nullopt;
    std::vector<Path> below;
    std::error_code unreadable;
    for (const Path& above : level) {
      for (const auto& entry : std::filesystem::directory_iterator(above, unreadable)) {
        const bool plain = !entry.is_symlink(unreadable) && !entry.path().filename().string().starts_with('.');
        if (plain && entry.is_directory(unreadable)) below.push_back(entry.path());
      }
    }
    std::sort(below.begin(), below.end());
    level = below;
  }
  return std::nullopt;
}

std::vector<Path> files_under(const Path& folder, std::size_t most) {
  std::vector<Path> files;
  std::error_code unreadable;
  // Breadth first, so that what is left out of a huge tree is its depths.
  for (std::deque<Path> open{std::filesystem::absolute(folder)}; !open.empty() && most > 0; open.pop_front()) {
    for (const auto& entry : std::filesystem::directory_iterator(open.front(), unreadable)) {
      most -= most > 0 ? 1 : 0;
      if (entry.is_regular_file(unreadable)) {
        files.push_back(entry.path().lexically_normal());
      } else if (!entry.is_symlink(unreadable) && !entry.path().filename().string().starts_with('.')) {
        open.push_back(entry.path());
      }
    }
  }
  std::sort(files.begin(), files.end());
  return files;
}

std::string extension_of(const Path& file) { return lower_case(file.extension().string()); }

}  // namespace psim
