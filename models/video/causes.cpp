#include "video/causes.hpp"

#include <fmt/format.h>

#include "core/text.hpp"
#include "video/rules.hpp"
#include "video/settings.hpp"

namespace psim {
namespace {

using Hypothesis = std::optional<Words>;

/// A pin that is stuck may still move into its reset and out of it.
constexpr std::int64_t kEdgesOfStartUp = 2;
constexpr const char* kSwapPins = "swap them back, in the design or in the bench's pins";
constexpr const char* kDeInverted = "DE is inverted: it is high in the blanking, and low for the picture";
constexpr const char* kInvertDe = "invert DE; a bench does that with \"!\" before the port's name";
/// More edges than a DE that is sampled can have before its lines are found.
constexpr std::int64_t kEdgesOfALine = 64;

Hypothesis syncs_swapped(const VideoEvidence& seen) {
  if (seen.pins.hsync <= kEdgesOfStartUp || seen.pins.vsync < 6 * seen.pins.hsync) return std::nullopt;
  return Words{"HSYNC and VSYNC seem to be swapped",
               fmt::format("VSYNC pulses {} times for each pulse of HSYNC", seen.pins.vsync / seen.pins.hsync),
               kSwapPins};
}

// HSYNC pauses once a frame, as DE should, and DE pulses on through the pause.
Hypothesis hsync_and_de_swapped(const VideoEvidence& seen) {
  const std::int64_t usual = seen.survey.measured().h.total();
  std::int64_t pauses = 0;
  for (const Frame::Row& row : seen.last.rows) {
    if (!row.line.active()) return std::nullopt;
    pauses += row.line.total >= 2 * usual ? 1 : 0;
  }
  if (pauses != 1 || seen.pins.de < seen.pins.hsync + 2) return std::nullopt;
  return Words{"HSYNC and DE seem to be swapped", "DE pulses in every line, and HSYNC pauses once a frame", kSwapPins};
}

Hypothesis vsync_and_de_swapped(const VideoEvidence& seen) {
  if (seen.pins.de < 2 || seen.pins.vsync < 4 * seen.pins.de || seen.pins.vsync > seen.pins.hsync ||
      2 * seen.pins.vsync < seen.pins.hsync || seen.last.total > 1 + seen.pins.hsync / seen.pins.de) {
    return std::nullopt;
  }
  return Words{"VSYNC and DE seem to be swapped", "VSYNC pulses in most lines, and DE only now and then", kSwapPins};
}

Hypothesis clock_stands(const VideoEvidence& seen) {
  if (seen.context.width("clk") == 0 || seen.pins.clock > 1 || std::max(seen.pins.hsync, seen.pins.de) < 8)
    return std::nullopt;
  return Words{fmt::format("clk does not run, though {} does", seen.pins.hsync < 8 ? "DE" : "HSYNC"), "",
               "connect clk to the pixel clock"};
}

/// Whether DE moves and the syncs do not, on a part that takes that.
bool may_be_by_de(const VideoEvidence& seen) {
  const bool optional = seen.context.part().get<VideoSettings>().syncs == SyncUse::optional;
  return seen.pins.de > 2 * kEdgesOfStartUp &&
         (seen.de != nullptr || (optional && seen.pins.hsync < kEdgesOfStartUp && seen.pins.vsync < kEdgesOfStartUp));
}

Hypothesis de_has_no_clock(const VideoEvidence& seen) {
  if (!may_be_by_de(seen) || seen.context.width("clk") > 0) return std::nullopt;
  return Words{"the syncs never pulse, and timing from DE alone needs the pin clk", "",
               "connect clk to the pixel clock; or, if the display has syncs, check what makes them"};
}

Hypothesis de_marks_no_frame(const VideoEvidence& seen) {
  if (seen.de == nullptr || seen.survey.lines() == 0 || !seen.last.rows.empty()) return std::nullopt;
  const int gap = seen.context.part().get<VideoSettings>().frame_gap;
  const std::string lines = counted(seen.survey.lines(), "line");
  if (seen.de->longest_pause >= gap) {
    return Words{fmt::format("DE runs for {}, but not through a whole frame", lines),
                 "with DE alone, a frame runs from the end of one vertical blanking to the end of the next",
                 "lengthen the run"};
  }
  if (seen.de->longest_pulse >= 2 * seen.survey.measured().h.total()) return Words{kDeInverted, "", kInvertDe};
  if (seen.de->longest_pause > 0) {
    return Words{fmt::format("DE pauses for only {}, and it takes {} to mark a frame",
                             counted(seen.de->longest_pause, "line"), gap),
                 "no sheet gives that figure", "lengthen the vertical blanking, or lower the option frame_gap"};
  }
  return Words{fmt::format("DE pulses in each of {}, so nothing marks a frame", lines), "",
               "lengthen the run if a frame has more lines; or keep DE low in the vertical blanking"};
}

std::string hint_of_de_mode(const VideoEvidence& seen) {
  const bool optional = seen.context.part().get<VideoSettings>().syncs == SyncUse::optional;
  const bool de_runs = seen.pins.de > 2 * kEdgesOfStartUp || seen.survey.measured().h.active > 0;
  return optional && de_runs ? "if the display is a panel in DE mode, set syncs = \"ignored\"" : "";
}

Hypothesis hsync_stands(const VideoEvidence& seen) {
  if (seen.pins.hsync > kEdgesOfStartUp || std::max(seen.pins.vsync, seen.pins.de) <= 2 * kEdgesOfStartUp)
    return std::nullopt;
  return Words{fmt::format("HSYNC never pulses, though {} does", seen.pins.vsync > kEdgesOfStartUp ? "VSYNC" : "DE"),
               hint_of_de_mode(seen), "check the comparison that makes HSYNC, and that the pixel counter reaches it"};
}

Hypothesis vsync_stands(const VideoEvidence& seen) {
  constexpr std::int64_t kFewLines = 8;
  const std::int64_t lines = seen.survey.lines();
  if (seen.vsync_edges > 1 || seen.pins.vsync > kEdgesOfStartUp || lines < kFewLines) return std::nullopt;
  // The run may just be shorter than a frame.
  const std::optional<VideoMode>& mode = seen.context.part().get<VideoSettings>().mode;
  int tallest = 0;
  for (const VideoMode& standard : standard_modes()) tallest = std::max(tallest, standard.v.total());
  const std::string check = "check the comparison that makes VSYNC, and that the line counter reaches it";
  return Words{
      fmt::format("VSYNC never pulses, though HSYNC runs for {}", counted(lines, "line")), hint_of_de_mode(seen),
      lines > (mode ? mode->v.total() : tallest) ? check : "lengthen the run if a frame has more lines; or " + check};
}

Hypothesis de_between_edges(const VideoEvidence& seen) {
  const bool had_time = may_be_by_de(seen) ? seen.pins.de > kEdgesOfALine : !seen.last.rows.empty();
  if (!had_time || ActiveLines(seen.last).count > 0 || seen.survey.measured().h.active > 0 ||
      seen.pins.de < seen.pins.hsync || seen.context.width("clk") == 0) {
    return std::nullopt;
  }
  const bool rising = seen.context.part().get<VideoSettings>().sample_on_rising;
  return Words{fmt::format("DE moves, but is low at each {} edge of the clock", rising ? "rising" : "falling"),
               "it seems to be gated with the clock",
               fmt::format("keep DE high for whole cycles; or, if the display samples at the other edge, set "
                           "sample_edge = \"{}\"",
                           rising ? "falling" : "rising")};
}

// Inverted, DE fills the blank lines, and the others but for one stretch.
Hypothesis de_high_in_blanking(const VideoEvidence& seen) {
  std::size_t full = 0;
  for (const Frame::Row& row : seen.last.rows) {
    if (row.line.de_start > 0 || row.line.de_end < row.line.sync) return std::nullopt;
    full += row.line.de_clocks == row.line.total ? 1 : 0;
  }
  if (full == 0 || seen.last.total < seen.context.part().get<VideoSettings>().smallest_raster) return std::nullopt;
  if (full == seen.last.rows.size()) return Words{"DE is always high", "", "keep DE low outside the active area"};
  return Words{kDeInverted, "", kInvertDe};
}

Hypothesis interlaced(const VideoEvidence& seen) {
  const std::optional<TimingSurvey::Fields> fields = seen.survey.fields();
  if (!fields) return std::nullopt;
  if (fields->half_line) {
    return Words{fmt::format("the source is interlaced, with {:g} lines a field", fields->lines),
                 "every other VSYNC comes in the middle of a line; each field is judged as a frame",
                 "send progressive frames; or, if the display takes fields, waive the rules that they break"};
  }
  return Words{
      fmt::format("frames of {:g} and {:g} lines take turns, as if interlaced, but no VSYNC is half a line late",
                  fields->lines - 0.5, fields->lines + 0.5),
      "the two fields would fall on the same lines",
      "make every frame alike; or, to interlace, start every other VSYNC in the middle of a line"};
}

Hypothesis another_mode(const VideoEvidence& seen) {
  const VideoSettings& video = seen.context.part().get<VideoSettings>();
  const VideoMode* sent = seen.survey.matching_mode();
  if (!video.mode || sent == nullptr || seen.survey.has_totals_of(*video.mode)) return std::nullopt;
  return Words{fmt::format("the design sends {}, and the display is held to {}", sent->name, video.mode->name), "",
               "change the design's timing, or the display's mode"};
}

}  // namespace

std::vector<Rule> with_sync_consequences(std::vector<Rule> leaders) {
  for (std::size_t row = video_rule("h-total").row; row <= video_rule("blanking").row; ++row)
    leaders.push_back({kVideoRules, row});
  leaders.insert(leaders.end(), {video_rule("line-rate"), video_rule("frame-rate"), video_rule("raster"),
                                 Rule::run_no_activity, Rule::expect_image, Rule::run_flicker, Rule::run_blank});
  return leaders;
}

void blame_syncs(const VideoEvidence& evidence) {
  Ledger& ledger = evidence.context.ledger;
  std::vector hypotheses{clock_stands, de_has_no_clock, de_between_edges, de_marks_no_frame};
  if (evidence.de == nullptr && !may_be_by_de(evidence)) {
    hypotheses = {syncs_swapped, hsync_and_de_swapped, vsync_and_de_swapped, clock_stands,
                  hsync_stands,  vsync_stands,         de_between_edges,     de_high_in_blanking};
  }
  for (const auto hypothesis : hypotheses) {
    // Runts add edges, and only a swap of the syncs makes pulses that are meant look like runts.
    if (hypothesis != syncs_swapped && ledger.is_broken(video_rule("glitch"))) break;
    if (const Hypothesis cause = hypothesis(evidence)) {
      std::vector<Rule> rules = with_sync_consequences({video_rule("raster"), Rule::run_no_activity});
      rules.push_back(video_rule("glitch"));
      ledger.blame(rules, cause);
      return;
    }
  }
  // Runts leave the colours alone, so a black picture is a mistake of its own.
  std::vector<Rule> of_runts =
      with_sync_consequences({video_rule("glitch"), video_rule("clock-rate"), video_rule("clock-duty")});
  std::erase(of_runts, Rule::run_blank);
  ledger.blame(of_runts);
  ledger.blame(with_sync_consequences({video_rule("raster")}));
  if (evidence.context.width("de") > 0 && !evidence.last.rows.empty() && ActiveLines(evidence.last).count == 0)
    ledger.blame({video_rule("v-active"), video_rule("blanking"), Rule::expect_image, Rule::run_blank});

  if (const Hypothesis cause = evidence.de == nullptr ? interlaced(evidence) : std::nullopt) {
    std::vector<Rule> rules{video_rule("v-total"),      video_rule("v-active"),   video_rule("v-front-porch"),
                            video_rule("v-back-porch"), video_rule("frame-rate"), video_rule("vsync-phase")};
    if (std::none_of(rules.begin(), rules.end(), [&](Rule rule) { return ledger.is_broken(rule); }))
      ledger.note(cause->message);
    ledger.blame(rules, cause);
  } else if (const Hypothesis mode = another_mode(evidence)) {
    std::vector<Rule> rules = with_sync_consequences();
    std::erase_if(rules, [](Rule rule) { return rule.table == kRunRules; });
    rules.push_back(video_rule("clock-rate"));
    ledger.blame(rules, mode);
  }
}

}  // namespace psim
