#include "pcf8576/glass_watch.hpp"

#include <fmt/format.h>

#include <utility>

#include "core/text.hpp"
#include "pcf8576/expectation.hpp"

namespace psim {
namespace {

/// "S2 to S30, S33".
std::string segment_ranges(const std::vector<int>& segments) {
  std::vector<std::string> ranges;
  for (std::size_t from = 0, to = 0; from < segments.size(); from = ++to) {
    while (to + 1 < segments.size() && segments[to + 1] == segments[to] + 1) ++to;
    ranges.push_back(from == to ? fmt::format("S{}", segments[from])
                                : fmt::format("S{} to S{}", segments[from], segments[to]));
  }
  return join(ranges);
}

}  // namespace

SegmentWatch::SegmentWatch(const Context& context)
    : context_(context), lamp_(context), flicker_(context.part().flicker_period) {
  for (const Rule rule : {Rule::run_blank, Rule::run_flicker, Rule::run_unwritten}) context.declare(rule);
}

std::vector<int> SegmentWatch::on_show(const Pcf8576& chip, const Pcf8576::Cells& cells) const {
  Pcf8576::Cells either = chip.displayed(cells, false);
  const Pcf8576::Cells second = chip.displayed(cells, true);
  for (int i = 0; i < Pcf8576::kSegments; ++i) either[i] |= second[i];
  return SegmentGlass(context_.part(), either).lit_segments();
}

void SegmentWatch::look(const Pcf8576& chip, Time time) {
  const bool visible = !on_show(chip, chip.ram()).empty();
  if (std::exchange(visible_, visible) == visible) return;
  flicker_.show(time, visible);
  pauses_.show(time, visible);
  if (visible) return;
  darkened_ = time;
  disabled_ = !chip.enabled();
}

Words SegmentWatch::why_dark(const Pcf8576& chip) const {
  const std::string enable = "set E in the mode set command: 0x48 for 1:4 drive";
  if (!chip.enabled() && darkened_ && disabled_)
    return {"the segments were shown, and then the display was disabled at " + format_instant(*darkened_), "", enable};
  if (!chip.enabled()) return {"the display is disabled", "", enable};
  if (darkened_) {
    return {"the segments were shown, and then wiped at " + format_instant(*darkened_), "",
            "look at that transfer in the log"};
  }
  if (chip.ram() != Pcf8576::Cells{}) {
    return {"the cells that are set in RAM are not on the glass", "",
            "check the data pointer, and that the input and the output bank are the same"};
  }
  if (chip.written() == Pcf8576::Cells{}) {
    return {"no data was stored", "",
            fmt::format("clear bit 7 in the last command before the data, and select device {}", chip.subaddress())};
  }
  return {"every cell that was written is 0", "", "send 1 for a cell that is lit"};
}

void SegmentWatch::finish(const Pcf8576& chip, Time end, const std::string& moot, bool from_power_on) {
  const std::optional<FlickerMeter::Flicker> flicker = flicker_.worst();
  if (flicker || moot.empty()) {
    context_.ledger.require(Rule::run_flicker, !flicker, flicker ? flicker->span : Span{}, [&] {
      return Words{fmt::format("the display is {} {} times in {}, and is blank for {:.0f} % of that",
                               disabled_ ? "disabled and enabled" : "cleared", flicker->returns,
                               format_time(flicker->span.length()),
                               100 * flicker->dark.value() / flicker->span.length().value()),
                   fmt::format("anything faster than flicker_period, {}, counts as flicker",
                               format_time(context_.part().flicker_period)),
                   disabled_ ? "keep E set in every mode set command"
                             : "write the new data over the old, with no zeros between"};
    });
  }
  if (!moot.empty()) {
    for (const Rule rule : {Rule::run_blank, Rule::run_flicker, Rule::run_unwritten})
      context_.ledger.excuse(rule, moot);
    return;
  }
  check_blank(chip, end, from_power_on);
  check_unwritten(chip, end, from_power_on);
}

void SegmentWatch::check_blank(const Pcf8576& chip, Time end, bool from_power_on) const {
  const auto* expected = context_.setup.expect.find<ExpectedSegments>();
  const bool meant_to_show = expected == nullptr || !expects_no_segment(*expected);
  if (const std::optional<Words> off = lamp_.why_off(end))
    context_.ledger.require(Rule::run_blank, !meant_to_show, {end, end}, [&] { return *off; });
  // One chip of a cascade drives only a part of the glass, which may well be dark.
  const bool only_a_part = context_.part().get<SegmentSettings>().cascaded && chip.enabled();
  const bool dark = !visible_ && meant_to_show && !only_a_part;
  if (dark && !from_power_on && !on_show(chip, chip.unwritten()).empty()) {
    context_.ledger.excuse(Rule::run_blank,
                           "the RAM may have been written before the recording began; set power_on if not");
    return;
  }
  const bool pause = dark && pauses_.is_pause(end);
  if (pause) context_.ledger.note("the glass is blank at the end, but only while it blinks or is redrawn");
  context_.ledger.require(Rule::run_blank, !dark || pause, {end, end}, [&] {
    Words words = why_dark(chip);
    words.message = "the glass is blank: " + words.message;
    return words;
  });
}

void SegmentWatch::check_unwritten(const Pcf8576& chip, Time end, bool from_power_on) const {
  std::vector<int> segments = on_show(chip, chip.unwritten());
  if (!segments.empty() && !from_power_on) {
    context_.ledger.excuse(Rule::run_unwritten,
                           "the RAM may have been written before the recording began; set power_on if not");
    return;
  }
  // A bare chip may have glass on only some outputs: those that the expectation lists, or one of them at least.
  const auto& glass = context_.part().get<SegmentSettings>();
  if (!segments.empty() && glass.is_bare() && (glass.cascaded || chip.written() != Pcf8576::Cells{})) {
    context_.ledger.note(
        fmt::format("the RAM of {} was never written, which matters if the glass is wired there; set "
                    "segments or segment_map to have that judged",
                    segment_ranges(segments)));
    const auto& listed = context_.setup.expect.get<ExpectedSegments>().cells;
    std::erase_if(segments, [&](int segment) { return !listed || segment >= std::ssize(*listed); });
    if (segments.empty()) return context_.ledger.excuse(Rule::run_unwritten, "it is unknown which outputs have glass");
  }
  context_.ledger.require(Rule::run_unwritten, segments.empty(), {end, end}, [&] {
    return Words{fmt::format("the RAM of {} is on show, but was never written: {}",
                             counted(std::ssize(segments), "segment"), segment_ranges(segments)),
                 "reset does not clear it, so a module may light any of those cells; the model draws them unlit",
                 "write every segment of the glass once, with zeros where it should be dark"};
  });
}

}  // namespace psim
