#include "video/frame_history.hpp"

#include <fmt/format.h>

#include <random>

#include "core/simd.hpp"
#include "core/text.hpp"

namespace psim {
namespace {

/// A random weight for each column, the same in every run.
const std::vector<std::uint32_t>& column_weights() {
  static const std::vector<std::uint32_t> weights = [] {
    std::vector<std::uint32_t> made(kLargestSide);
    std::seed_seq seed{1};
    seed.generate(made.begin(), made.end());
    return made;
  }();
  return weights;
}

PSIM_VECTORISED std::uint64_t hash_pixels(const RawPixel* __restrict pixels, const std::uint32_t* __restrict weights,
                                          std::size_t count, RawPixel mask, RawPixel& lit) {
  std::uint64_t hash = 0;
  RawPixel any = 0;
  for (std::size_t x = 0; x < count; ++x) {
    hash += std::uint64_t{pixels[x] & mask} * weights[x];
    any |= pixels[x];
  }
  lit |= any & mask;
  return hash;
}

/// The lines in which two frames differ: the first, the last and how many.
struct ChangedLines {
  int first = 0;
  int last = 0;
  int count = 0;

  ChangedLines(const std::vector<std::uint64_t>& a, const std::vector<std::uint64_t>& b) {
    for (std::size_t y = 0; y < std::max(a.size(), b.size()); ++y) {
      if (y < std::min(a.size(), b.size()) && a[y] == b[y]) continue;
      last = static_cast<int>(y);
      if (count++ == 0) first = last;
    }
  }
};

}  // namespace

FrameHistory::FrameHistory(bool has_de, int ports, RawPixel colour_bits)
    : has_de_(has_de), ports_(ports), colour_bits_(colour_bits) {}

FrameHistory::Content FrameHistory::add(const Frame& frame, const Frame& before, Window window) {
  ++frames_;
  oldest_.swap(middle_);
  middle_.swap(newest_);
  newest_.clear();
  Content content;
  for (int y = 0; y < window.height && window.top + y < std::ssize(frame.rows); ++y) {
    const std::span<const RawPixel> pixels = window_line(frame, window, y, has_de_, ports_);
    newest_.push_back(hash_pixels(pixels.data(), column_weights().data(), pixels.size(), colour_bits_, content.lit));
  }
  for (const std::uint64_t line : newest_) content.hash = hashed_with(content.hash, line);
  content.is_new = frames_ == 1 || newest_ != middle_;
  if (content.lit == 0) black_.add(frames_, 0, 0);
  if (frames_ > 2) follow_returns();
  if (frames_ == 1 || !content.is_new) return content;

  const ChangedLines changed(newest_, middle_);
  changes_.add(frames_, changed.first, changed.last);
  if (frames_ > 2) look_for_tear();
  if (4 * changed.count >= std::ssize(newest_)) look_for_creep(frame, before, window);
  return content;
}

// One return makes the frame between an odd one, unless another follows at once.
void FrameHistory::follow_returns() {
  returns_ = newest_ == oldest_ && newest_ != middle_ ? returns_ + 1 : 0;
  if (returns_ == 1) {
    const ChangedLines changed(newest_, middle_);
    odd_before_ = odd_;
    odd_.add(frames_ - 1, changed.first, changed.last);
  } else if (returns_ > 1) {
    odd_ = odd_before_;
    if (returns_ > most_returns_) alternated_until_ = frames_;
    most_returns_ = std::max(most_returns_, returns_);
  }
}

// The middle frame is one neighbour down to some line and the other after it, and they differ on both sides of it.
void FrameHistory::look_for_tear() {
  if (newest_.size() != middle_.size() || oldest_.size() != middle_.size() || oldest_ == middle_) return;
  for (const bool old_on_top : {true, false}) {
    const Hashes& top = old_on_top ? oldest_ : newest_;
    const Hashes& bottom = old_on_top ? newest_ : oldest_;
    const int line = ChangedLines(middle_, top).first;
    const int last_of_top = ChangedLines(middle_, bottom).last;
    if (line == 0 || last_of_top > line || top[line - 1] == bottom[line - 1]) continue;
    if (ChangedLines(middle_, top).last == last_of_top) continue;
    tears_.add(frames_ - 1, line, old_on_top ? 1 : 0);
    return;
  }
}

// Only the first few large changes are searched, since that takes both pictures.
void FrameHistory::look_for_creep(const Frame& frame, const Frame& before, Window window) {
  constexpr int kSearches = 3;
  if (searched_ == kSearches || newest_.size() != middle_.size()) return;
  ++searched_;
  const std::optional<Shift> shift =
      find_small_shift(crop(frame, window, has_de_, ports_), crop(before, window, has_de_, ports_), colour_bits_);
  if (!shift) return;
  if (*shift != creep_) creeps_ = {};
  creep_ = *shift;
  creeps_.add(frames_, 0, 0);
}

void FrameHistory::tell(Ledger& ledger, int first_line) const {
  if (changes_.count == 0) return;
  const auto lines = [&](const Event& event) {
    const int first = std::max(event.first - first_line, 0);
    const int last = std::max(event.last - first_line, 0);
    return first == last ? fmt::format("line {}", first) : fmt::format("lines {} to {}", first, last);
  };
  const auto others = [](const Event& event) {
    return event.count == 1 ? "" : "; the same befalls " + counted(event.count - 1, "later frame");
  };
  std::vector<std::string> ways;
  if (most_returns_ > 0) {
    ways.push_back(fmt::format("frames {} to {} alternate between two pictures", alternated_until_ - most_returns_ - 1,
                               alternated_until_));
  } else if (creeps_.count >= std::min(changes_.count, 2)) {
    ways.push_back(fmt::format("the picture creeps: from frame {} on it moves by {} a frame", creeps_.frame - 1,
                               shift_text(creep_)));
  }
  if (odd_.count > 0) {
    ways.push_back(fmt::format("frame {} is an odd one: it differs in {} from the frames before and after it{}",
                               odd_.frame, lines(odd_), others(odd_)));
  }
  if (tears_.count > 0) {
    ways.push_back(fmt::format(
        "frame {} is torn: it is the {} picture above line {} and the {} one below{}; change pictures in the blanking",
        tears_.frame, tears_.last == 1 ? "old" : "new", tears_.first - first_line, tears_.last == 1 ? "new" : "old",
        others(tears_)));
  }
  if (ways.empty()) {
    ways.push_back(fmt::format("the frames differ: the picture changes {} in {} frames, first in {} of frame {}",
                               changes_.count == 1 ? "once" : counted(changes_.count, "time"), frames_, lines(changes_),
                               changes_.frame));
  }
  if (black_.count == 1) ways.push_back(fmt::format("frame {} of {} is black", black_.frame, frames_));
  if (black_.count > 1) ways.push_back(fmt::format("{} of the {} frames are black", black_.count, frames_));
  for (const std::string& way : ways) ledger.note(way);
}

}  // namespace psim
