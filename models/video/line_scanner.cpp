#include "video/line_scanner.hpp"

#include <utility>

namespace psim {
namespace {

constexpr Word kHsyncPin = bit(video_pins::kHsync);
constexpr Word kVsyncPin = bit(video_pins::kVsync);
constexpr Word kDePin = bit(video_pins::kDe);

}  // namespace

LineScanner::LineScanner(const VideoSettings& video, bool cautious, Listener& listener)
    : ports_(video.ports),
      cautious_(cautious),
      syncs_(video.syncs),
      de_lines_(video.frame_gap),
      listener_(listener),
      pixels_((kLongestStored + kMostAppended + 1) * ports_) {}

void LineScanner::reset() {
  control_ = kSearching;
  line_open_ = false;
  held_.reset();
  runs_.clear();
  hsync_edges_.clear();
  de_lines_.restart(0);
  syncs_moved_ = 0;
}

Line LineScanner::open_line(Time now) const {
  Line line = line_;
  line.total = clock_;
  line.span.to = now;
  return line;
}

// Start-up is over when HSYNC has had two equal periods. If it never has, its lines are taken as they come.
void LineScanner::search(Word word, Time time) {
  constexpr std::size_t kRunsKept = 3 * std::size_t{kLongestStored};
  constexpr std::size_t kUnsteadyEdges = 16;
  if (!runs_.empty() && runs_.back().word == word) {
    ++runs_.back().clocks;
    return;
  }
  const std::int64_t clock = runs_.empty() ? 0 : runs_.back().first_clock + runs_.back().clocks;
  const Word changed = runs_.empty() ? 0 : runs_.back().word ^ word;
  runs_.push_back({word, time, clock, 1});
  if (runs_.size() > kRunsKept) runs_.pop_front();
  if (syncs_ != SyncUse::needed) search_de(changed, runs_.back());
  if (locked() || (changed & kHsyncPin) == 0 || (syncs_ != SyncUse::needed && syncs_ != SyncUse::optional)) return;
  hsync_edges_.push_back(clock);
  if (hsync_edges_.size() < 5) return;
  const std::int64_t* last = &hsync_edges_[hsync_edges_.size() - 5];
  const bool steady = last[2] - last[0] == last[4] - last[2];
  if (!steady && hsync_edges_.size() < kUnsteadyEdges) return;
  usual_total_ = static_cast<int>(std::min<std::int64_t>(last[4] - last[2], kLongestCounted));
  std::size_t lead = last[3] - last[2] <= last[4] - last[3] ? 0 : 1;
  while (last[lead] <= runs_.front().first_clock && lead + 2 < 5) lead += 2;
  keep_to_syncs();
  replay_from(last[lead]);
}

void LineScanner::search_de(Word changed, const Run& run) {
  if (syncs_ == SyncUse::optional && (changed & kSyncs) != 0) de_lines_.restart(run.first_clock);
  if ((changed & kDePin) == 0) return;
  const std::optional<DeLines::Start> start = de_lines_.search(run.first_clock, (run.word & kDePin) != 0);
  if (!start) return;
  if (!std::exchange(by_de_, true)) listener_.on_timing(true);
  replay_from(start->clock, start->after_pause);
}

// One edge is no pulse: a pin that is tied may still move as the design leaves its reset.
bool LineScanner::sync_pulses(Word word) {
  const Word changed = (word ^ control_) & kSyncs;
  return (std::exchange(syncs_moved_, syncs_moved_ | changed) & changed) != 0;
}

void LineScanner::keep_to_syncs() {
  syncs_ = SyncUse::needed;
  if (std::exchange(by_de_, false)) listener_.on_timing(false);
}

void LineScanner::replay_from(std::int64_t lead, bool starts_frame) {
  std::deque<Run> runs;
  runs.swap(runs_);
  hsync_edges_.clear();
  de_lines_.restart(0);
  auto run = std::find_if(runs.begin(), runs.end(), [&](const Run& r) { return r.first_clock == lead; });
  if (run == runs.begin() || run == runs.end()) return;
  control_ = std::prev(run)->word & kControl;
  line_.sync_positive = !by_de_ && (run->word & kHsyncPin) != 0;
  if (starts_frame) listener_.on_frame_start(run->time, true);
  for (; run != runs.end(); ++run) {
    for (std::int64_t i = 0; i < run->clocks; ++i) pixel(run->word, run->time);
  }
}

void LineScanner::end_de() {
  if (clock_ == de_rose_) return;
  if (!line_.active()) line_.de_start = de_rose_;
  line_.de_clocks += clock_ - de_rose_;
  line_.de_end = clock_;
}

void LineScanner::control_changed(Word word, Time time) {
  if (by_de_ && syncs_ == SyncUse::optional && sync_pulses(word)) {
    keep_to_syncs();
    reset();
    return search(word, time);
  }
  release();
  if (!cautious_ || (word & kControl) != 0) return control_edge(word, time);
  held_ = {time, clock_, control_};
  control_ = 0;
}

void LineScanner::release() {
  if (!held_) return;
  const int since = clock_ - held_->clock;
  const RawPixel* end = tail();
  clock_ = held_->clock;
  control_ = held_->control;
  const RawPixel* first = tail();
  control_edge(0, std::exchange(held_, std::nullopt)->time);
  if (tail() != first) std::copy(first, end, tail());
  advance(since);
}

void LineScanner::end_line(Time time) {
  const Line line = open_line(time);
  usual_total_ = clock_;
  if (!by_de_) return listener_.on_line(line, {pixels_.data(), stored()});
  const bool ends_frame = de_lines_.ends_frame(line);
  de_lines_.cut(line, [&](const Line& piece) {
    listener_.on_line(piece, {pixels_.data(), std::min(stored(), piece.de_end * ports_)});
  });
  if (ends_frame) listener_.on_frame_start(time, false);
}

void LineScanner::flush(Time now) {
  if (!by_de_ || !line_open_ || held_ || (control_ & kDePin) != 0 || !de_lines_.ends_frame(open_line(now))) return;
  de_lines_.cut(open_line(now), [&](const Line& piece) { listener_.on_line(piece, {}); });
  line_open_ = false;
}

void LineScanner::control_edge(Word word, Time time) {
  const Word changed = (word ^ control_) & kControl;
  const Word syncs = by_de_ ? 0 : changed & kSyncs;
  const bool leading = by_de_ ? (changed & word & kDePin) != 0 && !(line_open_ && de_lines_.is_inside_line(clock_))
                              : (syncs & kHsyncPin) != 0 && ((word & kHsyncPin) != 0) == line_.sync_positive;
  if ((control_ & kDePin) != 0 && (leading || (changed & kDePin) != 0)) end_de();
  if (leading) {
    if (line_open_) end_line(time);
    line_ = {{time, time}, 0, 0, line_.sync_positive};
    line_open_ = true;
    clock_ = 0;
  } else if ((syncs & kHsyncPin) != 0) {
    line_.sync = clock_;
  }
  if (leading || (changed & kDePin) != 0) de_rose_ = clock_;
  control_ = word & kControl;
  if ((syncs & kVsyncPin) != 0) {
    listener_.on_vsync({time, line_.span.from, clock_, (word & kVsyncPin) != 0}, usual_total_);
  }
  listener_.on_control(time, control_, clock_);
}

}  // namespace psim
