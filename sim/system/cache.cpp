#include "system/cache.hpp"

#include <fmt/format.h>
#include <unistd.h>

#include "system/process.hpp"

namespace psim {
namespace {

namespace fs = std::filesystem;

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
  constexpr std::chrono::days kKept{30};
  std::error_code ignored;
  for (const fs::directory_entry& entry : fs::directory_iterator(folder_, ignored)) {
    const fs::file_time_type used = entry.last_write_time(ignored);
    if (ignored || fs::file_time_type::clock::now() - used < kKept) continue;
    // It is moved first, so that nobody finds it half removed.
    const Path doomed = temporary_beside(folder_ / "old");
    fs::rename(entry.path(), doomed, ignored);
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
