#include "project/memory_files/search.hpp"

#include <algorithm>
#include <fstream>

#include "core/text.hpp"
#include "project/paths.hpp"

namespace psim {
namespace {

bool have_same_bytes(const Path& a, const Path& b) {
  std::ifstream first(a, std::ios::binary);
  std::ifstream second(b, std::ios::binary);
  using Bytes = std::istreambuf_iterator<char>;
  return std::equal(Bytes(first), Bytes(), Bytes(second), Bytes());
}

/// The places to look in. Those of one rank have no order among themselves.
class MemorySearch {
 public:
  MemorySearch(const std::string& name, const SourceSet& design, const Path& workdir, const Path& asker)
      : name_(name), design_(design), ranks_{{workdir}, {design.project_folder}, {asker.parent_path()}, {}} {
    std::vector<Path>& others = ranks_.back();
    for (const Path& source : design.sources) {
      if (std::find(others.begin(), others.end(), source.parent_path()) == others.end())
        others.push_back(source.parent_path());
    }
    others.insert(others.end(), design.include_dirs.begin(), design.include_dirs.end());
    others.push_back(design.folder);
  }

  std::optional<FoundFile> find() {
    for (const bool as_saved : {false, true}) {
      for (const std::vector<Path>& folders : ranks_) {
        if (&folders == &ranks_.back() && !found_) look_among_listed(as_saved);
        if (found_) return found_;
        for (const Path& folder : folders) {
          if (!folder.empty()) offer(as_saved ? find_as_saved(folder, name_) : folder / name_);
        }
      }
    }
    return found_;
  }

 private:
  /// A project's file is known by its name, whatever folders are before that. The whole path is tried first.
  void look_among_listed(bool by_name) {
    const Path wanted = Path(lower_case(replace_all(name_, "\\", "/"))).lexically_normal();
    const std::string ending = "/" + (by_name ? wanted.filename() : wanted).string();
    for (const Path& file : design_.data_files) {
      if (lower_case(file.string()).ends_with(ending)) offer(file);
    }
  }

  void offer(const std::optional<Path>& file) {
    std::error_code absent;
    if (!file || !std::filesystem::is_regular_file(*file, absent)) return;
    if (!found_) {
      found_ = FoundFile{*file, std::nullopt};
    } else if (!found_->rival && !std::filesystem::equivalent(*file, found_->path, absent) &&
               !have_same_bytes(*file, found_->path)) {
      found_->rival = file;
    }
  }

  const std::string& name_;
  const SourceSet& design_;
  std::vector<std::vector<Path>> ranks_;
  std::optional<FoundFile> found_;
};

}  // namespace

std::optional<FoundFile> find_memory_file(const std::string& name, const SourceSet& design, const Path& workdir,
                                          const Path& asker) {
  return MemorySearch(name, design, workdir, asker).find();
}

}  // namespace psim
