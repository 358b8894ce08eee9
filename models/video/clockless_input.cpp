#include "video/clockless_input.hpp"

#include <fmt/format.h>

#include <utility>

#include "video/modes.hpp"
#include "video/parallel_input.hpp"
#include "video/pins.hpp"
#include "video/rules.hpp"
#include "video/settings.hpp"

namespace psim {
namespace {

constexpr Word kLineSync = bit(video_pins::kHsync);

bool is_whole(double count) { return std::abs(count - std::round(count)) < 0.05; }

}  // namespace

ClocklessInput::ClocklessInput(const Context& context)
    : Screen(context, parallel_format(context), context.width("de") > 0) {
  context.declare(video_rule("glitch"));
  context.declare(video_rule("launch-edge"));
}

void ClocklessInput::start(Time time, Levels levels, bool /*after_gap*/) {
  lose_sync();
  period_ = 0;
  studied_ = {{time, levels}};
  hsync_edges_.clear();
  seen_ = levels;
}

void ClocklessInput::feed(const Samples& samples) {
  watch(samples);
  for (std::size_t i = 0; i < samples.size && !stopped(); ++i) {
    if (samples.levels(i) == seen_) continue;
    const Word control = (samples.levels(i).high() ^ seen_.high()) & LineScanner::kControl;
    seen_ = samples.levels(i);
    if (period_ > 0) {
      take({samples.time(i), seen_}, samples.time(i));
    } else {
      study({samples.time(i), seen_});
    }
    if (control != 0) glitches().control_changed(samples.time(i), control, seen_.high(), judging_lines());
  }
}

void ClocklessInput::finish(Time end, Outcome& outcome) {
  // The last levels count as one pixel, so that a recording that ends on a VSYNC edge ends its frame.
  if (period_ > 0 && !stopped()) emit_until(std::max(end, current_.time + Time::rounded(period_)), end);
  Screen::finish(end, outcome);
}

// Keeps the changes until HSYNC has had two like periods, which tell the length of a pixel.
void ClocklessInput::study(const Change& change) {
  constexpr std::size_t kChangesKept = 65536;
  constexpr std::size_t kUnsteadyEdges = 16;
  if (((studied_.back().levels.high() ^ change.levels.high()) & kLineSync) != 0) hsync_edges_.push_back(change.time);
  if (studied_.size() == kChangesKept) studied_.erase(studied_.begin(), studied_.begin() + kChangesKept / 2);
  studied_.push_back(change);
  if (hsync_edges_.size() < 5) return;
  const Time* last = &hsync_edges_[hsync_edges_.size() - 5];
  const Time line = last[4] - last[2];
  const bool steady = std::abs((last[2] - last[0] - line).ps) <= 2 + 2 * context().ledger.doubt().ps;
  if (!steady && hsync_edges_.size() < kUnsteadyEdges) return;

  const auto first =
      std::find_if(studied_.begin() + 1, studied_.end(), [&](const Change& c) { return c.time >= last[0]; });
  studied_.erase(studied_.begin(), first - 1);
  period_ = choose_period(line.value(), std::min(last[3] - last[2], last[4] - last[3]).value());
  // The length of a pixel may itself come from two sampled edges. Rounding hides up to half a pixel, and adds as much.
  const std::optional<VideoMode>& mode = context().part().get<VideoSettings>().mode;
  const bool nominal = mode && period_ == kPicosecondsPerSecond / mode->clock_hz;
  const double doubt = (nominal ? 1 : 2) * context().ledger.doubt().value() / period_;
  checks().set_clock_doubt(doubt < 0.5 ? 0 : doubt + 0.5);
  glitches().set_pixel(Time::rounded(period_), !mode && !context().part().get<VideoSettings>().pixel_clock);
  usual_ = {};
  line_start_.reset();
  pulse_level_ = (last[3] - last[2] <= last[4] - last[3] ? change.levels.high() : ~change.levels.high()) & kLineSync;
  context().ledger.note("with no clock pin, pixels are counted at " + format_hertz(kPicosecondsPerSecond / period_));
  current_ = studied_.front();
  anchor_ = current_.time = studied_[1].time - Time::rounded(period_);
  emitted_ = 0;
  for (const Change& earlier : std::span(studied_).subspan(1)) take(earlier, change.time);
  studied_.clear();
}

// A clock may be off its mode's, which is several pixels a line. The width of HSYNC gives its true rate.
std::optional<double> ClocklessInput::fitted_period(const VideoMode& mode, double line, double sync) const {
  const double nominal = kPicosecondsPerSecond / mode.clock_hz;
  const double doubt = context().ledger.doubt().value();
  if (doubt * mode.h.total() > 0.05 * sync) {
    // A sampled pulse is too coarse for that. A line that is not plainly a whole number of pixels has the benefit of
    // the doubt.
    const double period = line / mode.h.total();
    const bool whole = doubt < nominal / 4 && std::abs(std::remainder(line, nominal)) <= doubt;
    const bool fits = std::abs(period - nominal) <= nominal * kClockTolerance + doubt / mode.h.total() &&
                      std::abs(sync - period * mode.h.sync) < doubt + period / 2;
    return fits && !whole ? std::optional(period) : std::nullopt;
  }
  const double total = line / (sync / mode.h.sync);
  const bool legal = std::abs(sync / mode.h.sync / nominal - 1) <= kClockTolerance * 1.01;
  if (!is_whole(total) || !(legal || std::abs(std::llround(total) - mode.h.total()) <= 1)) return std::nullopt;
  return line / std::round(total);
}

double ClocklessInput::choose_period(double line, double sync) const {
  const VideoSettings& video = context().part().get<VideoSettings>();
  if (video.pixel_clock) return kPicosecondsPerSecond / *video.pixel_clock;
  const auto counts = [&](double period) { return is_whole(line / period) && is_whole(sync / period); };
  const std::optional<double>& design_clock = context().setup.design_clock;
  if (video.mode) {
    constexpr double kNearEnough = 0.03;
    if (const std::optional<double> period = fitted_period(*video.mode, line, sync)) return *period;
    const double nominal = kPicosecondsPerSecond / video.mode->clock_hz;
    if (!design_clock) return nominal;
    const double divided = std::round(*design_clock / video.mode->clock_hz) * kPicosecondsPerSecond / *design_clock;
    return std::abs(divided / nominal - 1) < kNearEnough && counts(divided) ? divided : nominal;
  }
  for (const VideoMode& mode : standard_modes()) {
    const bool same_rate = std::abs(line * mode.clock_hz / mode.h.total() / kPicosecondsPerSecond - 1) < 0.01;
    if (const auto period = same_rate ? fitted_period(mode, line, sync) : std::nullopt) return *period;
  }
  if (design_clock && counts(kPicosecondsPerSecond / *design_clock)) return kPicosecondsPerSecond / *design_clock;
  return line / std::round(line / common_divisor());
}

// The longest time of which every interval between two changes is a multiple.
double ClocklessInput::common_divisor() const {
  constexpr int kMostParts = 512;
  std::vector<double> intervals;
  for (std::size_t i = 2; i < studied_.size(); ++i)
    intervals.push_back((studied_[i].time - studied_[i - 1].time).value());
  if (intervals.empty()) return (1_ns).value();
  const double shortest = *std::min_element(intervals.begin(), intervals.end());
  for (int parts = 1; parts <= kMostParts; ++parts) {
    const double period = shortest / parts;
    if (std::all_of(intervals.begin(), intervals.end(), [&](double t) { return is_whole(t / period); })) return period;
  }
  return shortest;
}

void ClocklessInput::take(const Change& change, Time now) {
  Levels levels = change.levels;
  levels.value = levels.high() | (current_.levels.value & levels.unknown & LineScanner::kControl);
  const bool sync_edge = ((levels.value ^ current_.levels.value) & kLineSync) != 0;
  const bool leading = sync_edge && (levels.value & kLineSync) == pulse_level_;
  // A line is rounded as a whole, so that the rounding of an odd pulse does not change its length.
  if (leading && line_start_) {
    emit(std::llround((change.time - *line_start_).value() / period_) - pulse_pixels_, now);
  } else {
    emit_until(change.time, now);
  }
  // A guessed pixel may be as long as the usual pulse, and a shorter one must still begin a line.
  if (sync_edge && !leading && (change.time - anchor_).value() > period_ / 5) emit(1, now);
  if (scanner().locked()) {
    context().require_known(change.time, change.levels,
                            must_be_known(change.levels, (levels.high() & bit(video_pins::kDe)) != 0),
                            "while the picture was running");
  }
  if (sync_edge) {
    if (line_start_) check_steady({*line_start_, change.time}, !leading);
    if (leading) line_start_ = change.time;
    pulse_pixels_ = emitted_;
    anchor_ = change.time;
    emitted_ = 0;
  }
  current_ = {change.time, levels};
}

// The pixel that `video` guesses may be many of the design's, and rounding to it would hide an odd line.
void ClocklessInput::check_steady(Span span, bool pulse) {
  const VideoSettings& video = context().part().get<VideoSettings>();
  if (!video.steady || video.mode || !judging()) return;
  Time& usual = usual_[pulse ? 1 : 0];
  if (usual == Time{}) usual = span.length();
  const auto pixels = [&](Time time) { return std::max(std::llround(time.value() / period_), 1LL); };
  const bool hidden = pixels(usual) == pixels(span.length());
  if (!hidden || std::abs((span.length() - usual).ps) <= 2 + 2 * context().ledger.doubt().ps) return;
  context().ledger.require(pulse ? video_rule("h-sync") : video_rule("h-total"), false, span, [&] {
    return Words{fmt::format("{} is {} {} than the first was", pulse ? "an HSYNC pulse" : "a line",
                             format_time(Time{std::abs((span.length() - usual).ps)}),
                             span.length() > usual ? "longer" : "shorter"),
                 "", pulse ? "make every HSYNC pulse alike" : "make every line alike"};
  });
}

void ClocklessInput::emit_until(Time time, Time now) { emit(std::llround((time - anchor_).value() / period_), now); }

// Latches the present levels until there are `due` pixels since the last HSYNC edge.
void ClocklessInput::emit(std::int64_t due, Time now) {
  // Past this many pixels the line is hopelessly long, and the rest of a long silence is skipped.
  constexpr std::int64_t kLongestRun = 1 << 20;
  for (std::int64_t n = std::min(due - emitted_, kLongestRun); n > 0; --n)
    latch(current_.levels.value, current_.time, now);
  emitted_ = std::max(emitted_, due);
}

}  // namespace psim
