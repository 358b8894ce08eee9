#include "project/sources.hpp"

#include <fmt/format.h>
#include <fnmatch.h>

#include "core/text.hpp"
#include "project/file_list.hpp"

namespace psim {
namespace {

namespace fs = std::filesystem;

std::vector<Path> sorted_entries(const Path& folder) {
  std::vector<Path> entries;
  std::error_code ignored;
  for (const fs::directory_entry& entry : fs::directory_iterator(folder, ignored)) entries.push_back(entry.path());
  std::sort(entries.begin(), entries.end());
  return entries;
}

void expand(const Path& base, Path::iterator part, const Path::iterator& end, std::vector<Path>& found) {
  if (part == end) {
    if (fs::is_regular_file(base)) found.push_back(base.lexically_normal());
    return;
  }
  const std::string pattern = part->string();
  const Path::iterator rest = std::next(part);
  if (pattern.find_first_of("*?[") == std::string::npos || fs::exists(base / pattern))
    return expand(base / pattern, rest, end, found);
  if (pattern == "**") expand(base, rest, end, found);
  for (const Path& entry : sorted_entries(base)) {
    if (::fnmatch(pattern.c_str(), entry.filename().c_str(), FNM_PERIOD) != 0) continue;
    if (pattern != "**") {
      expand(entry, rest, end, found);
    } else if (fs::is_directory(entry) && !fs::is_symlink(entry)) {
      expand(entry, part, end, found);
    }
  }
}

std::vector<Path> matching_files(const std::string& pattern, const Path& folder) {
  const Path path(pattern);
  std::vector<Path> found;
  expand(folder, path.begin(), path.end(), found);
  return found;
}

void add_pattern(SourceSet& design, const std::string& pattern, const Path& folder, const Place& place, int depth);

void add_list(SourceSet& design, const Path& list, int depth) {
  const ListWords words = list_words(list);
  // Tools disagree on whether paths are relative to the list or to the working folder, so both are tried.
  const auto base_of = [&](const std::string& path) {
    const bool beside_list = fs::exists(list.parent_path() / path) || !fs::exists(design.folder / path);
    return beside_list ? list.parent_path() : design.folder;
  };
  const auto include = [&](const std::string& path) {
    design.include_dirs.push_back((base_of(path) / path).lexically_normal());
  };
  for (std::size_t i = 0; i < words.size(); ++i) {
    const auto& [word, place] = words[i];
    const bool has_value = word == "-f" || word == "-F" || word == "-v" || word == "-y";
    if (has_value && ++i == words.size()) throw Error(place, word + " needs a path after it");
    const std::string& value = words[i].first;
    if (word.starts_with("+incdir+") || word.starts_with("+define+")) {
      for (const std::string& item : split(word.substr(8), '+')) {
        if (!item.empty() && word[1] == 'i') include(item);
        if (!item.empty() && word[1] == 'd') design.defines.push_back(item);
      }
    } else if (word == "-y" || word.starts_with("-I")) {
      include(has_value ? value : word.substr(2));
    } else if (word.starts_with("-D")) {
      design.defines.push_back(word.substr(2));
    } else if (word == "-f" || word == "-F") {
      if (depth > 16) throw Error(place, "the file lists include each other");
      add_list(design, base_of(value) / value, depth + 1);
    } else if (!has_value && (word.starts_with('-') || word.starts_with('+'))) {
      if (word.starts_with("-W") || word.starts_with("+libext")) {
        design.verilator_args.push_back(word);
      } else if (word != "-sv") {
        throw Error(
            place,
            fmt::format("a file list cannot have the option '{}'; put Verilator's options in verilator_args", word));
      }
    } else {
      add_pattern(design, value, base_of(value), place, depth + 1);
    }
  }
}

void add_pattern(SourceSet& design, const std::string& pattern, const Path& folder, const Place& place, int depth) {
  std::vector<Path> files = matching_files(pattern, folder);
  if (files.empty()) files = matching_files(replace_all(pattern, "\\", "/"), folder);
  if (files.empty()) {
    std::vector<std::string> names;
    for (const Path& entry : sorted_entries((folder / pattern).parent_path())) {
      if (fs::is_regular_file(entry)) names.push_back((Path(pattern).parent_path() / entry.filename()).string());
    }
    throw Error(place, fmt::format("no source file matches '{}'{}", pattern, did_you_mean(pattern, names)));
  }
  for (const Path& file : files) {
    if (file.extension() == ".f" || file.extension() == ".vc") {
      if (depth > 16) throw Error(place, "the file lists include each other");
      add_list(design, file, depth);
    } else if (std::find(design.sources.begin(), design.sources.end(), file) == design.sources.end()) {
      design.sources.push_back(file);
      if (files.size() > 1) design.wildcard_groups[file] = files[0];
    }
  }
}

}  // namespace

void add_sources(SourceSet& design, const std::string& pattern, const Path& folder, const Place& place) {
  add_pattern(design, pattern, folder, place, 0);
}

}  // namespace psim
