#include "live/watch.hpp"

#include <utility>

#include "bench/bench.hpp"
#include "bench/design_spec.hpp"
#include "live/replay.hpp"
#include "system/cache.hpp"

namespace psim::live {
namespace {

using namespace std::chrono_literals;

/// When to do again what was begun at `start`, so that a large project keeps no core busy.
Clock::time_point after_a_rest(Clock::time_point start) {
  constexpr auto kShortestRest = 50ms;
  constexpr int kRestPerWork = 20;
  return Clock::now() + std::min<Clock::duration>(kShortestRest + (Clock::now() - start) * kRestPerWork, 2s);
}

/// Whether it is a log, or what an editor keeps beside a file.
bool is_by_product(const std::string& name) {
  return name.starts_with('.') || name.starts_with('#') || name.ends_with('~') || name.ends_with(".log") ||
         name.starts_with("screenshot-");
}

}  // namespace

Watch::Watch(std::function<Node()> read_bench, Path output)
    : read_bench_(std::move(read_bench)), output_(std::move(output)) {
  first_sources_ = last_sources_ = sources();
}

void Watch::follow() const {
  footprint_.follow();
  for (const Path& own : {Path("/proc"), BuildCache().folder(), output_ / "build.log", output_ / "design.log"})
    note_own(own);
  note_own(output_ / kReplayFile);
}

void Watch::end_run(bool lacking) {
  if (lacking) first_neighbours_ = neighbours();
}

std::set<Path> Watch::sources() {
  const Clock::time_point start = Clock::now();
  std::set<Path> files;
  try {
    const DesignSpec design = read_design_spec(with_own_folder(read_bench_()).at("design"));
    files = {design.sources.begin(), design.sources.end()};
    include_folders_ = {design.include_dirs.begin(), design.include_dirs.end()};
  } catch (const std::exception&) {
    // The run tells the user what is wrong.
    files.clear();
  }
  next_listing_ = after_a_rest(start);
  return files;
}

std::set<Path> Watch::neighbours() {
  std::set<Path> folders = include_folders_;
  for (const auto& [file, stamp] : footprint_.inputs()) folders.insert(file.parent_path());
  std::set<Path> files;
  for (const Path& folder : folders) {
    std::error_code gone;
    for (std::filesystem::directory_iterator entry(folder, gone); !gone && entry != end(entry); entry.increment(gone)) {
      std::error_code unknown;
      if (entry->is_regular_file(unknown) && !is_by_product(entry->path().filename())) files.insert(entry->path());
    }
  }
  return files;
}

Watch::Files Watch::changes() {
  Files changed;
  for (const auto& [file, stamp] : footprint_.inputs()) {
    if (const FileStamp now = stamp_of(file); now != stamp) changed[file] = now;
  }
  if (Clock::now() >= next_listing_) last_sources_ = sources();
  const auto add_new = [&](const std::set<Path>& now, const std::set<Path>& before) {
    for (const Path& file : now) {
      if (!before.contains(file)) changed[file] = stamp_of(file);
    }
  };
  add_new(last_sources_, first_sources_);
  if (first_neighbours_) add_new(neighbours(), *first_neighbours_);
  return changed;
}

std::optional<std::string> Watch::saved() {
  // An editor may write in pieces, or move the old file away before the new one is there.
  constexpr auto kQuiet = 100ms;
  constexpr auto kQuietIfGone = 1s;
  const Clock::time_point start = Clock::now();
  if (start < next_look_) return std::nullopt;
  const Files changed = changes();
  next_look_ = after_a_rest(start);
  if (std::exchange(last_changes_, changed) != changed) changed_at_ = start;
  const auto is_gone = [](const auto& file) { return file.second == FileStamp{}; };
  const bool any_gone = std::any_of(changed.begin(), changed.end(), is_gone);
  if (changed.empty() || start - changed_at_ < (any_gone ? kQuietIfGone : kQuiet)) return std::nullopt;
  return shown(changed.begin()->first) + (changed.size() > 1 ? " and more" : "");
}

}  // namespace psim::live
