#include "dcs/glass_watch.hpp"

#include <fmt/format.h>

#include "core/text.hpp"

namespace psim::dcs {
namespace {

bool is_black(const Image& image) {
  return std::ranges::all_of(image.pixels, [](Colour colour) { return colour == 0; });
}

}  // namespace

GlassWatch::GlassWatch(const Context& context)
    : context_(context), lamp_(context), flicker_(context.part().flicker_period) {
  for (const Rule rule : {Rule::run_blank, Rule::run_flicker, Rule::run_unwritten}) context.declare(rule);
}

void GlassWatch::change(Time time, std::string_view cause) {
  visible_ = !visible_;
  flicker_.show(time, visible_);
  pauses_.show(time, visible_);
  if (visible_) return;
  darkened_ = time;
  darkened_by_ = cause;
}

void GlassWatch::excuse(const std::string& why) const {
  for (const Rule rule : {Rule::run_blank, Rule::run_flicker, Rule::run_unwritten}) context_.ledger.excuse(rule, why);
}

void GlassWatch::check_flicker() const {
  // The glass is refreshed from the memory at its own pace, and seldom catches a shorter dark. This is an assumption.
  constexpr double kLeastDarkShare = 0.1;
  const std::optional<FlickerMeter::Flicker> flicker = flicker_.worst();
  const double share = flicker ? flicker->dark.value() / flicker->span.length().value() : 0;
  context_.ledger.require(Rule::run_flicker, share < kLeastDarkShare, flicker ? flicker->span : Span{}, [&] {
    return Words{fmt::format("the picture vanishes by {} and returns {} times in {}, and is gone for {:.0f} % of that",
                             darkened_by_, flicker->returns, format_time(flicker->span.length()), 100 * share),
                 fmt::format("anything faster than flicker_period, {}, counts as flicker",
                             format_time(context_.part().flicker_period)),
                 "initialise the chip once, and then draw each picture over the last"};
  });
}

Words GlassWatch::why_dark(const Registers& registers, const Glass& glass, const FrameMemory& memory,
                           const History& history) const {
  const Modes& modes = registers.modes();
  const std::string lost =
      history.lost == 0 ? "" : fmt::format("the chip ignored {} while rst was low", counted(history.lost, "transfer"));
  if (history.held_in_reset) return {"the chip is held in reset", lost, "rst is active low: raise it after the pulse"};
  if (darkened_) {
    return {fmt::format("the picture was shown until {} at {}", darkened_by_, format_instant(*darkened_)), "",
            "look at that moment in the log"};
  }
  const std::string wake = "send SLPOUT (0x11), wait 5 ms, and send DISPON (0x29)";
  if (!modes.awake && history.sent_slpout) return {"the chip is asleep again, after a reset or SLPIN", lost, wake};
  if (!modes.awake && !history.sent_dispon) return {"the chip was never woken, nor switched on", lost, wake};
  if (!modes.awake) return {"the chip was never woken from sleep", lost, "send SLPOUT (0x11), and wait 5 ms"};
  if (!modes.on) {
    return {history.sent_dispon ? "the display is off again, after a reset or DISPOFF"
                                : "the display was never switched on",
            lost, "send DISPON (0x29)"};
  }
  if (memory.has_light(glass.is_negative())) return {"all that is drawn is out of sight", "", "check PTLAR and VSCSAD"};
  if (glass.is_negative()) {
    return {"every pixel is white, and the glass shows a negative", "",
            modes.inverted ? "leave out INVON (0x21)" : "send INVON (0x21)"};
  }
  return {"every pixel is black", "", "check what feeds the colours, and that their memory is loaded"};
}

void GlassWatch::check_blank(const Words& why, bool dark, Time end) const {
  const std::optional<Image>& expected = context_.setup.expect.image;
  const bool meant_to_show = !expected || !is_black(*expected);
  if (const std::optional<Words> off = lamp_.why_off(end))
    context_.ledger.require(Rule::run_blank, !meant_to_show, {end, end}, [&] { return *off; });
  const bool pause = dark && pauses_.is_pause(end);
  if (pause) context_.ledger.note("the glass is blank at the end, but only while it blinks or is redrawn");
  context_.ledger.require(Rule::run_blank, !dark || pause || !meant_to_show, {end, end}, [&] {
    return Words{"the glass is blank: " + why.message, why.context, why.remedy};
  });
}

void GlassWatch::finish(const Registers& registers, const Glass& glass, const FrameMemory& memory, const Image& picture,
                        const History& history, Time end) {
  check_flicker();
  const bool shows_memory = registers.modes().awake && registers.modes().on;
  const std::pair<std::int64_t, Rect> unwritten = shows_memory ? glass.unwritten(memory) : std::pair(0L, Rect{});
  if (!history.complete && (unwritten.first > 0 || !shows_memory) && !darkened_) {
    context_.ledger.excuse(Rule::run_unwritten, "the memory may have been written while the recording did not run");
    if (is_black(picture))
      return context_.ledger.excuse(Rule::run_blank, "what the chip got while the recording did not run is unknown");
    return check_blank({}, false, end);
  }
  // Memory that was never written shows as noise, so it is not blank.
  check_blank(why_dark(registers, glass, memory, history), is_black(picture) && unwritten.first == 0, end);
  if (!shows_memory) return context_.ledger.excuse(Rule::run_unwritten, "the display is asleep or off");
  context_.ledger.require(Rule::run_unwritten, unwritten.first == 0, {end, end}, [&] {
    Words words{
        fmt::format("{} on show {} never written", counted(unwritten.first, "pixel"),
                    unwritten.first == 1 ? "was" : "were"),
        fmt::format("within {} of the glass; a module shows noise there, and the model black",
                    window_text(unwritten.second)),
        history.pixels == 0 ? "send RAMWR (0x2C), and then the pixels with D/C high" : "fill the whole glass once"};
    if (history.still_drawing) {
      words.message += ": the run ends before the picture is whole";
      words.remedy = "make the run, or the recording, longer";
    }
    return words;
  });
}

}  // namespace psim::dcs
