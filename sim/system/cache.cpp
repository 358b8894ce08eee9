#include "system/cache.hpp"

#include <fmt/format.h>
#include <unistd.h>

#include "system/process.hpp"

namespace psim {
namespace {

namespace fs = std::filesystem;

constexpr std::chrono::hours kKept = std::chrono::days{30};
constexpr std::uintmax_t kMostBytes = std::uintmax_t{2} << 30U;
/// An entry that was used this lately stays, however large the cache is.
constexpr std::chrono::hours kMayBeInUse{1};
/// Pruning looks at every file, so it is not done for each new entry.
constexpr std::chrono::minutes kPruningPause{1};

/// The size of a folder's files. Others may be removing it.
std::uintmax_t bytes_below(const Path& folder) {
  std::uintmax_t bytes = 0;
  std::error_code gone;
  for (fs::recursive_directory_iterator entry(folder, gone); !gone && entry != end(entry); entry.increment(gone)) {
    std::error_code no_file;
    if (const std::uintmax_t size = entry->file_size(no_file); !no_file) bytes += size;
  }
  return bytes;
}

Path chosen_cache_folder() {
  const auto variable = [](const char* name) {
    return std::string(std::getenv(name) != nullptr ? std::getenv(name) : "");
  };
  if (!variable("PANELSIM_CACHE").empty()) return fs::absolute(variable("PANELSIM_CACHE"));
  Path usual =
      Path(variable("XDG_CACHE_HOME").empty() ? variable("HOME") + "/.cache" : variable("XDG_CACHE_HOME")) / "panelsim";
  std::error_code failed;
  fs::create_directories(usual, failed);
  if (failed || ::access(usual.c_str(), W_OK) != 0)
    throw Error({usual.string()}, "cannot write the build cache; name another folder in PANELSIM_CACHE");
  return usual;
}

}  // namespace

BuildCache::BuildCache() : folder_(chosen_cache_folder() / "builds") { make_folder(folder_); }

std::optional<Path> BuildCache::find(const std::string& key) const {
  const Path path = folder_ / key;
  if (!fs::is_directory(path)) return std::nullopt;
  std::error_code read_only;
  fs::last_write_time(path, fs::file_time_type::clock::now(), read_only);
  return path;
}

Path BuildCache::put(const std::string& key, const Path& built) const {
  std::error_code failed;
  fs::permissions(built, fs::status(folder_).permissions(), failed);
  fs::rename(built, folder_ / key, failed);
  if (failed && !find(key)) throw Error({folder_.string()}, "cannot write: " + failed.message());
  prune();
  return folder_ / key;
}

Path BuildCache::entry(const std::string& key, const std::function<void(const Path&)>& build) const {
  if (const std::optional<Path> found = find(key)) return *found;
  const FileLock lock(lock_file(key));
  if (const std::optional<Path> found = find(key)) return *found;
  const ScratchFolder scratch(folder_);
  build(scratch.path());
  return put(key, scratch.path());
}

Path BuildCache::entry_by_inputs(const std::string& recipe,
                                 const std::function<void(const Path&, Inputs&)>& build) const {
  const Path list = folder_ / (recipe + ".inputs");
  const auto look_up = [&] {
    return std::filesystem::exists(list) ? find(recipe + "-" + Inputs::again(read_file(list)).hash()) : std::nullopt;
  };
  if (const std::optional<Path> found = look_up()) return *found;
  const FileLock lock(lock_file(recipe));
  if (const std::optional<Path> found = look_up()) return *found;
  const ScratchFolder scratch(folder_);
  Inputs inputs;
  build(scratch.path(), inputs);
  write_file(list, inputs.list());
  return put(recipe + "-" + inputs.hash(), scratch.path());
}

void BuildCache::prune() const {
  const fs::file_time_type now = fs::file_time_type::clock::now();
  std::error_code ignored;
  const fs::file_time_type pruned = fs::last_write_time(folder_ / "pruned", ignored);
  if (!ignored && std::chrono::abs(now - pruned) < kPruningPause) return;
  write_file(folder_ / "pruned", "");

  std::multimap<fs::file_time_type, Path, std::greater<>> newest_first;
  for (const fs::directory_entry& entry : fs::directory_iterator(folder_, ignored)) {
    const fs::file_time_type used = entry.last_write_time(ignored);
    if (!ignored) newest_first.emplace(used, entry.path());
  }
  std::uintmax_t bytes = 0;
  for (const auto& [used, path] : newest_first) {
    const bool is_entry =
        fs::is_directory(path, ignored) && !path.filename().string().starts_with(ScratchFolder::kPrefix);
    if (is_entry) bytes += bytes_below(path);
    if (now - used < (is_entry && bytes > kMostBytes ? kMayBeInUse : kKept)) continue;
    // It is moved first, so that nobody finds it half removed.
    const Path doomed = temporary_beside(folder_ / "old");
    fs::rename(path, doomed, ignored);
    fs::remove_all(doomed, ignored);
  }
}

std::string program_stamp(const std::string& name) {
  const std::optional<Path> path = find_program(name);
  if (!path) return name;
  std::error_code ignored;
  return fmt::format("{} {} {}", fs::canonical(*path, ignored).string(), fs::file_size(*path, ignored),
                     fs::last_write_time(*path, ignored).time_since_epoch().count());
}

}  // namespace psim
