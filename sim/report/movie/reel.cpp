#include "report/movie/reel.hpp"

#include <fmt/format.h>

#include <utility>

#include "system/png.hpp"

namespace psim {
namespace {

/// No format shows screens any faster.
constexpr Time kReelStep = 10_ms;

}  // namespace

Time Reel::look(const Display& display, Time now, Time quiet_until) {
  if (now < due_ && !display.setup().part.has_frames()) return due_;
  take(display, now);
  return due_ = restless_ ? now + kReelStep : next_look(now, quiet_until, kReelStep);
}

void Reel::look_last(const Display& display, Time end) {
  if (!display.stopped_at()) take(display, end);
}

void Reel::take(const Display& display, Time now) {
  const LastChange change = display.last_change(now);
  const bool is_new = std::exchange(changed_, change.at) != change.at;
  const bool was_restless = std::exchange(restless_, change.restless);
  if (!is_new && !was_restless && !restless_) return;
  add(is_new ? change.at - change.scan : now,
      display.setup().part.has_frames() ? display.still(now).picture : display.glance(now));
}

// A screen that comes too soon is put off, and gives way to any that comes before then.
void Reel::add(Time from, Image screen) {
  if (screen.empty() || screen == last_) return;
  if (times_.empty() || from > times_.back()) {
    close();
    times_.push_back(times_.empty() ? from : std::max(from, times_.back() + kReelStep));
  }
  last_ = std::move(screen);
}

void Reel::close() {
  if (last_.empty()) return;
  width_ = std::max(width_, last_.width);
  height_ = std::max(height_, last_.height);
  OutputFile file(file_of(times_.size() - 1));
  file.write(encode_png(std::exchange(last_, {})));
  file.close();
}

Path Reel::file_of(std::size_t index) const { return fmt::format("{}-{}.png", prefix_.string(), index); }

Image Reel::screen(std::size_t index) const { return read_png(file_of(index)); }

}  // namespace psim
