#include "ssd1306/glass_watch.hpp"

#include <fmt/format.h>

#include <utility>

#include "core/picture_diff.hpp"
#include "core/text.hpp"
#include "ssd1306/rules.hpp"

namespace psim {
namespace {

constexpr const char* kOledRamUnknown = "the RAM may have been written before the recording began; set power_on if not";

std::int64_t lit_pixels(const Image& image) {
  return std::ranges::count_if(image.pixels, [](Colour colour) { return (colour & kOledSignificant) != 0; });
}

/// "columns 0 to 127 of lines 8 to 63".
std::string lit_area(const Image& image) {
  int left = image.width;
  int right = 0;
  int top = image.height;
  int bottom = 0;
  for (int y = 0; y < image.height; ++y) {
    for (int x = 0; x < image.width; ++x) {
      if (image.at(x, y) == 0) continue;
      left = std::min(left, x);
      right = std::max(right, x);
      top = std::min(top, y);
      bottom = y;
    }
  }
  return fmt::format("columns {} to {} of lines {} to {}", left, right, top, bottom);
}

}  // namespace

OledWatch::OledWatch(const Context& context) : context_(context), flicker_(context.part().flicker_period) {
  for (const Rule rule : {Rule::run_blank, Rule::run_flicker, Rule::run_unwritten, Rule::expect_image})
    context.declare(rule);
  context.ledger.excuse(Rule::expect_image, "the bench expects no picture");
}

void OledWatch::show(Time time, bool visible, bool switched) {
  if (std::exchange(visible_, visible) == visible) return;
  flicker_.show(time, visible);
  pauses_.show(time, visible);
  if (!visible) switched_ = switched;
}

void OledWatch::finish(const OledCauses& state, Time end, const std::string& moot, Outcome& outcome) const {
  outcome.picture = draw_oled(state.glass, state.chip);
  outcome.significant = kOledSignificant;
  if (context_.setup.expect.image) check_expectation(state, end, outcome);
  if (moot.empty() || flicker_.worst()) check_flicker();
  if (!moot.empty()) {
    for (const Rule rule : {Rule::run_blank, Rule::run_flicker, Rule::run_unwritten})
      context_.ledger.excuse(rule, moot);
    return;
  }
  check_blank(state, end, outcome.picture);
  check_unwritten(state, end);
  if (oled_is_driven(state.glass, state.chip.registers) && !state.chip.registers.all_lit) {
    const std::optional<Words> wrong = state.wrong_com_pins();
    context_.ledger.require(ssd1306_rule("command"), !wrong, {end, end}, [&] { return *wrong; });
  }
  if (lit_pixels(outcome.picture) > 0) add_notes(state, end);
  blame(state);
}

void OledWatch::check_flicker() const {
  const std::optional<FlickerMeter::Flicker> flicker = flicker_.worst();
  context_.ledger.require(Rule::run_flicker, !flicker, flicker ? flicker->span : Span{}, [&] {
    return Words{fmt::format("the display is {} {} times in {}", switched_ ? "switched off and on" : "cleared",
                             flicker->returns, format_time(flicker->span.length())),
                 fmt::format("it is dark for {} of that; flicker_period is {}", format_time(flicker->dark),
                             format_time(context_.part().flicker_period)),
                 switched_ ? "set the chip up once, and then send only addresses and data"
                           : "write each picture over the last, with no zeros between"};
  });
}

void OledWatch::check_blank(const OledCauses& state, Time end, const Image& picture) const {
  const std::optional<Image>& expected = context_.setup.expect.image;
  const bool dark = lit_pixels(picture) == 0 && (!expected || lit_pixels(*expected) > 0);
  if (dark && state.history.ram_unknown &&
      lit_pixels(oled_pixels_with(state.glass, state.chip, Ssd1306::Content::unwritten)) > 0)
    return context_.ledger.excuse(Rule::run_blank, kOledRamUnknown);
  const bool pause = dark && pauses_.is_pause(end);
  if (pause) context_.ledger.note("the glass is dark at the end, but only while it blinks or is redrawn");
  context_.ledger.require(Rule::run_blank, !dark || pause, {end, end}, [&] {
    Words words = state.why_dark();
    words.message = "the glass is blank: " + words.message;
    return words;
  });
}

void OledWatch::check_unwritten(const OledCauses& state, Time end) const {
  const Image unwritten = oled_pixels_with(state.glass, state.chip, Ssd1306::Content::unwritten);
  const std::int64_t count = lit_pixels(unwritten);
  if (count > 0 && state.history.ram_unknown) return context_.ledger.excuse(Rule::run_unwritten, kOledRamUnknown);
  context_.ledger.require(Rule::run_unwritten, count == 0, {end, end}, [&] {
    return Words{fmt::format("RAM that was never written is on show in {}, within {}", counted(count, "pixel"),
                             lit_area(unwritten)),
                 "reset does not clear it, so a module shows noise there; the model takes it as 0",
                 "write the whole glass once, with zeros where it should be dark; or run for longer, if the design was "
                 "still at it"};
  });
  if (state.chip.registers.scrolling) return;
  const Image scrolled = oled_pixels_with(state.glass, state.chip, Ssd1306::Content::scrolled);
  context_.ledger.require(Rule::run_unwritten, lit_pixels(scrolled) == 0, {end, end}, [&] {
    return Words{"RAM that has scrolled is on show, and was not written again: " + lit_area(scrolled),
                 "the model leaves it where it stopped", "write the picture again after 2E, as the sheet asks"};
  });
}

void OledWatch::check_expectation(const OledCauses& state, Time end, Outcome& outcome) const {
  const Image& actual = outcome.picture;
  const Image& expected = *context_.setup.expect.image;
  PictureDiff diff = compare_pictures(actual, expected, kOledSignificant);
  const Limit exact = Limit::between(-Limit::kNone, 0, "the bench file");
  const auto describe = [&]() -> Words {
    if (actual.width != expected.width || actual.height != expected.height) {
      return {fmt::format("the glass is {}x{}, and the expected picture {}x{}", actual.width, actual.height,
                          expected.width, expected.height),
              "", "choose the part of that size, or correct the picture"};
    }
    std::optional<Words> why = lit_pixels(actual) == 0 ? state.why_dark() : state.setting_against(expected);
    if (!why) {
      const Explanation found = explain_picture(actual, expected, kOledSignificant);
      why = Words{found.cause.empty() ? "the picture is not the expected one" : found.cause, "", found.remedy};
    }
    why->context += fmt::format("{}{} wrong, from pixel {} of line {}", why->context.empty() ? "" : "; ",
                                counted(diff.pixels, "pixel"), diff.first, diff.line);
    return *why;
  };
  if (context_.ledger.measure(Rule::expect_image, exact, static_cast<double>(diff.pixels), 0, {end, end}, describe))
    return;
  outcome.expected = expected;
  outcome.difference = std::move(diff.map);
}

void OledWatch::add_notes(const OledCauses& state, Time end) const {
  Ledger& ledger = context_.ledger;
  if (const std::optional<Time> on = state.history.switched_on; on && end - *on < state.glass.on_delay) {
    ledger.note(fmt::format("the run ends {} after AF; a module takes {} to light up, and will then show this picture",
                            format_time(end - *on), format_time(state.glass.on_delay)));
  }
  if (state.chip.registers.scrolling) {
    ledger.note(
        "the picture is scrolling; how far it has come follows from fosc, which varies by a tenth, and the "
        "model leaves out what D5 does to that");
  }
  // A design may mean either, and an expectation settles it.
  if (context_.setup.expect.image || state.chip.registers.all_lit) return;
  for (const std::optional<Words>& odd :
       {state.wrong_way_round(), state.wrong_com_pins() ? std::nullopt : state.wrong_multiplex()}) {
    if (odd) ledger.note(fmt::format("{}, unless that is meant: {}", odd->message, odd->remedy));
  }
}

// The mistakes that account for most come first, since a rule belongs to the first that claims it.
void OledWatch::blame(const OledCauses& state) const {
  Ledger& ledger = context_.ledger;
  const auto with_picture = [](std::vector<Rule> rules) {
    rules.insert(rules.end(), {Rule::expect_image, Rule::run_blank, Rule::run_unwritten});
    return rules;
  };
  const Rule command = ssd1306_rule("command");
  const Rule window = ssd1306_rule("window");
  ledger.blame(with_picture({ssd1306_rule("wait"), command, window}));
  if (const std::optional<Words> cause = state.parameters_as_data())
    ledger.blame(with_picture({command, window}), cause);
  if (!oled_is_driven(state.glass, state.chip.registers)) return ledger.blame({Rule::run_blank, Rule::expect_image});
  if (const std::optional<Words> cause = state.wrong_addressing()) ledger.blame(with_picture({window}), cause);
  if (const std::optional<Words> cause = state.wrong_com_pins(); cause && ledger.violations(command) == 1)
    ledger.blame(with_picture({command}), cause);
  ledger.blame(with_picture({window}));
  if (const std::optional<Words> cause = state.wrong_multiplex();
      cause && state.chip.registers.multiplex > state.glass.rows && state.history.data_bytes > 0)
    ledger.blame(with_picture({}), cause);
  ledger.blame({Rule::run_blank, Rule::expect_image, Rule::run_unwritten});
}

}  // namespace psim
