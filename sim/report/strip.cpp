#include "report/strip.hpp"

#include <utility>

#include "core/text.hpp"

namespace psim {
namespace {

constexpr Time kStripStep = 1_ms;
/// Longer than a character module takes to clear, so that a text that is rewritten at once is one change.
constexpr Time kStanding = 4_ms;
/// A screen that lasts so long is noticed, and one that lasts so long can be read.
constexpr Time kNoticed = 25_ms;
constexpr Time kRead = 100_ms;
/// How often a display that never stands still is drawn.
constexpr Time kPassingStride = 50_ms;
constexpr int kThumbnailWidth = 200;
constexpr int kLargestThumbnail = 400;

/// Each pixel is the mean of a square of them.
Image thumbnail_of(Image image) {
  const int side = (std::max(image.width, image.height) + kLargestThumbnail - 1) / kLargestThumbnail;
  if (side <= 1) return image;
  Image small(std::max(image.width / side, 1), std::max(image.height / side, 1));
  for (int y = 0; y < small.height; ++y) {
    for (int x = 0; x < small.width; ++x) {
      std::array<Colour, 3> sums{};
      for (int i = 0; i < side * side; ++i) {
        const Colour colour =
            image.at(std::min(x * side + i % side, image.width - 1), std::min(y * side + i / side, image.height - 1));
        sums = {sums[0] + (colour >> 16U), sums[1] + (colour >> 8U & 0xFFU), sums[2] + (colour & 0xFFU)};
      }
      for (const Colour sum : sums) small.at(x, y) = small.at(x, y) << 8U | sum / (side * side);
    }
  }
  return small;
}

std::uint64_t hash_of(const Still& still) {
  if (still.hash != 0) return still.hash;
  std::uint64_t hash = still.picture.width;
  for (const Colour colour : still.picture.pixels) hash = hashed_with(hash, colour);
  return hash;
}

/// Whether `next` has all that `screen` has, and differs only where that is empty.
bool only_adds_to(const Strip::Screen& screen, const Strip::Screen& next) {
  if (screen.blank) return true;
  const auto keeps = [](const auto& was, const auto& is, auto empty) {
    return std::equal(was.begin(), was.end(), is.begin(), is.end(),
                      [&](auto before, auto after) { return before == empty || before == after; });
  };
  return screen.text.empty() ? keeps(screen.thumbnail.pixels, next.thumbnail.pixels, Colour{0})
                             : keeps(decode_utf8(join(screen.text, "")), decode_utf8(join(next.text, "")), U' ');
}

int rank_of(const Strip::Screen& screen) {
  return screen.passing ? 0 : screen.longest < kNoticed ? 1 : screen.longest < kRead ? 2 : 3;
}

}  // namespace

Time StripMaker::look(const Display& display, Time now, Time quiet_until) {
  const bool has_frames = display.setup().part.has_frames();
  const Time changed = display.last_change(now).at;
  start_ = start_.value_or(now);
  if (changed != taken_) {
    left_ = left_.value_or(changed);
    if (is_due(has_frames, now, changed)) take(display, now, changed);
  }
  // Only its supply changes video between two frames.
  if (has_frames && width_of(display.setup().wiring, "vdd") == 0) return Time::never();
  return next_look(now, quiet_until, kStripStep);
}

// After the first few, screens are drawn ever more seldom, but for those that stand long enough to be read.
bool StripMaker::is_due(bool has_frames, Time now, Time changed) const {
  constexpr int kFreeFrames = 16;
  constexpr int kFreeScreens = 64;
  constexpr int kShare = 8;
  const Time stride = takes_ < (has_frames ? kFreeFrames : kFreeScreens) ? Time{} : (now - *start_) / kShare;
  return now - changed >= std::clamp(stride, has_frames ? Time{} : kStanding, kRead) ||
         now - *left_ >= std::max(stride, has_frames ? Time{} : kPassingStride);
}

void StripMaker::take(const Display& display, Time now, Time changed) {
  const bool has_frames = display.setup().part.has_frames();
  const Time left = std::exchange(left_, std::nullopt).value_or(changed);
  taken_ = changed;
  ++takes_;
  Still still = display.still(now, kThumbnailWidth);
  const std::uint64_t hash = hash_of(still);
  if (still.picture.empty() || (current_ && current_->hash == hash)) return;
  Strip::Screen next{{changed, now}, thumbnail_of(std::move(still.picture)), std::move(still.text), hash, still.blank};
  if (current_) {
    current_->span.to = left;
    const Time stood = current_->span.length();
    current_->passing = !has_frames && stood < kStanding;
    const bool before_any = current_->blank && strip_.screens.empty();
    const bool unfinished = stood < kNoticed && only_adds_to(*current_, next);
    strip_.thinned = strip_.thinned || (has_frames && left != changed);
    if (has_frames || !(before_any || unfinished)) keep(std::move(*current_));
  }
  current_ = std::move(next);
}

void StripMaker::keep(Strip::Screen screen) {
  screen.longest = screen.span.length();
  for (Strip::Screen& earlier : strip_.screens) {
    if (earlier.hash != screen.hash) continue;
    earlier.returns = true;
    earlier.passing = earlier.passing && screen.passing;
    earlier.longest = std::max(earlier.longest, screen.longest);
    return;
  }
  strip_.screens.push_back(std::move(screen));
  if (strip_.screens.size() > Strip::kMostScreens) drop_one();
}

// The briefest goes, and among those the one whose neighbours are nearest, so that the rest is spread over the run.
void StripMaker::drop_one() {
  std::vector<Strip::Screen>& screens = strip_.screens;
  const auto worth = [&](std::size_t i) {
    return std::pair(rank_of(screens[i]), i == 0 ? Time::never() : screens[i + 1].span.from - screens[i - 1].span.from);
  };
  std::size_t least = 0;
  for (std::size_t i = 1; i + 1 < screens.size(); ++i) {
    if (worth(i) < worth(least)) least = i;
  }
  screens.erase(screens.begin() + static_cast<std::ptrdiff_t>(least));
  strip_.thinned = true;
}

Strip StripMaker::finish(const Display& display, Time end) {
  // One or two such screens are only a slow way of drawing the next; more are a moving picture.
  constexpr int kLeastPassing = 3;
  if (const Time changed = display.last_change(end).at; changed != taken_) take(display, end, changed);
  if (current_) {
    current_->span.to = end;
    keep(std::move(*current_));
  }
  if (std::ranges::count(strip_.screens, true, &Strip::Screen::passing) < kLeastPassing)
    std::erase_if(strip_.screens, std::mem_fn(&Strip::Screen::passing));
  return strip_.screens.size() > 1 ? std::move(strip_) : Strip{};
}

}  // namespace psim
