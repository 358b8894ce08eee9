#include "video/visibility_checks.hpp"

#include <fmt/format.h>

#include <bit>

#include "core/power.hpp"
#include "core/text.hpp"

namespace psim {

VisibilityChecks::VisibilityChecks(const Context& context, const PixelFormat& format)
    : context_(context),
      has_colours_(format.raw_mask() != 0),
      colours_tied_((format.raw_mask() & ~context.setup.tied_low) == 0),
      has_lamp_(context.width("backlight") > 0),
      meter_(context.part().flicker_period) {
  for (const unsigned shift : {0U, 8U, 16U}) {
    const Colour channel = format.significant() & 0xFFU << shift;
    // One step of a colour of one or two bits is far from black.
    bright_bits_ |= std::popcount(channel) > 2 ? channel & (channel - 1) : channel;
  }
  context.ledger.declare(Rule::run_blank);
  context.ledger.declare(Rule::run_flicker);
}

void VisibilityChecks::watch_lamp(Time time, Levels levels) {
  if (!has_lamp_ || lamp_is_on(context_.part(), levels) == lamp_.on) return;
  lamp_.on = !lamp_.on;
  if (!lamp_.on) {
    lamp_.went_off = time;
  } else if (lamp_.went_off) {
    lamp_.longest_gap = std::max(lamp_.longest_gap, time - *lamp_.went_off);
  }
}

void VisibilityChecks::add(Span frame, int number, Colour lit) {
  frames_ = number;
  last_frame_ = frame;
  if (!lamp_.frames_since) lamp_.frames_since = frame.from;
  if (lit != 0) {
    if (last_lit_ > 0 && last_lit_ < number - 1) longest_dark_ = std::max(longest_dark_, frame.from - lit_.to);
    lit_ = {last_lit_ > 0 && last_lit_ == number - 1 ? lit_.from : frame.from, frame.to};
    last_lit_ = number;
    last_level_ = std::max({lit >> 16U, lit >> 8U & 0xFFU, lit & 0xFFU});
    peak_level_ = std::max(peak_level_, last_level_);
  }

  const bool bright = (lit & bright_bits_) != 0;
  if (lit != 0 && !bright) {
    was_bright_.reset();
    return;
  }
  meter_.show(frame.from, bright);
  if (was_bright_ != !bright || frame.length() * 2 >= context_.part().flicker_period) flips_ = {frame, 0, {}};
  flips_ = {{flips_.span.from, frame.to}, flips_.returns + 1, flips_.dark + (bright ? Time{} : frame.length())};
  if (flips_.returns > most_flips_.returns) most_flips_ = flips_;
  was_bright_ = bright;
}

void VisibilityChecks::finish(Time end, bool running, bool as_expected) {
  if (frames_ == 0) return;
  if (has_colours_ && frames_ > 1) judge_flicker();
  if (!running) return;
  std::optional<Words> cause = dark_lamp(end);
  const bool black_is_meant = as_expected && ends_black();
  if (has_colours_ && colours_tied_) context_.ledger.note("every colour is tied to 0, so the picture is black");
  if (!cause && !colours_tied_) cause = black_picture();
  if (has_colours_ || has_lamp_)
    context_.ledger.require(Rule::run_blank, !cause || black_is_meant, last_frame_, [&] { return *cause; });
}

void VisibilityChecks::judge_flicker() {
  // Two black frames that take turns with two lit ones are no change of scene.
  constexpr int kFewestFlips = 4;
  const std::string remedy = "draw into a buffer that is not on show, and swap only to one that is finished";
  if (most_flips_.returns >= kFewestFlips) {
    context_.ledger.require(Rule::run_flicker, false, most_flips_.span, [&] {
      return Words{fmt::format("every other frame is black, so the picture flickers at {}",
                               format_hertz(hertz(most_flips_.span.length(), most_flips_.returns / 2.0))),
                   fmt::format("for {} in a row", counted(most_flips_.returns, "frame")), remedy};
    });
    return;
  }
  const std::optional<FlickerMeter::Flicker> worst = meter_.worst();
  context_.ledger.require(Rule::run_flicker, !worst, worst ? worst->span : last_frame_, [&] {
    return Words{fmt::format("the picture goes black and returns {} in {}", counted(worst->returns, "time"),
                             format_time(worst->span.length())),
                 fmt::format("it is black for {} of that", format_time(worst->dark)), remedy};
  });
}

// A lamp may be off because it is dimmed, or because a sequencer is in one of the waits that the bench gives.
std::optional<Words> VisibilityChecks::dark_lamp(Time end) const {
  if (!has_lamp_ || lamp_.on || !lamp_.frames_since) return std::nullopt;
  const Limit wait = context_.part().limit(lamp_.went_off ? "lamp_to_signals_off" : "signals_to_lamp");
  const Time off = end - lamp_.went_off.value_or(*lamp_.frames_since);
  const bool waiting = wait.exists() && off.value() <= (wait.has_max() ? wait.max : 2 * wait.min);
  if (waiting || (lamp_.went_off && off <= std::max(last_frame_.length(), lamp_.longest_gap * 2))) {
    if (!lamp_.went_off) context_.ledger.note("the run ends before the lamp is due, so nothing is visible yet");
    return std::nullopt;
  }
  if (lamp_.went_off) {
    return Words{fmt::format("nothing is visible: the lamp has been off for the last {}, while the frames go on",
                             format_time(off)),
                 "", "keep backlight high while the picture is to be seen"};
  }
  return Words{"nothing is visible: the lamp never came on", "",
               "raise backlight once the signals run, or lengthen the run if the design waits longer"};
}

// A picture that faded out, or that blinks slowly and happens to be off, is meant to be black.
std::optional<Words> VisibilityChecks::black_picture() const {
  if (!ends_black()) return std::nullopt;
  if (last_lit_ == 0) {
    return Words{frames_ == 1 ? "nothing is visible: every pixel of the one whole frame is black"
                              : fmt::format("nothing is visible: every pixel of all {} frames is black", frames_),
                 "",
                 "check what feeds the colours, and that their memory is loaded; if black is meant, give expect.image"};
  }
  const bool faded = 2 * last_level_ <= peak_level_ || (last_level_ * 0x010101U & bright_bits_) == 0;
  const bool blinks = lit_.length() * 2 >= context_.part().flicker_period &&
                      last_frame_.to - lit_.to <= std::max(lit_.length() * 2, longest_dark_);
  if (faded || blinks) return std::nullopt;
  return Words{fmt::format("nothing is visible: the picture is black from frame {} on", last_lit_ + 1),
               fmt::format("frame {} was the last to show anything", last_lit_),
               "check that the picture's address starts again with each frame; if black is meant, give expect.image"};
}

}  // namespace psim
