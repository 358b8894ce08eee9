#include "video/excuses.hpp"

#include <fmt/format.h>

#include "video/rules.hpp"
#include "video/settings.hpp"

namespace psim {
namespace {

/// What the bench or the part lacks for the rule to be judged; empty if nothing.
std::string lack_for(const RuleResult& result, const Context& context, const VideoRun& run) {
  const VideoSettings& video = context.part().get<VideoSettings>();
  const std::string_view name = info(result.rule).name;
  const auto is = [&](std::initializer_list<Rule> rules) {
    return std::find(rules.begin(), rules.end(), result.rule) != rules.end();
  };
  const std::string no_limit =
      fmt::format("the part has no limit for it; limits.{} sets one", info(result.rule).limit_key);
  if (is({video_rule("clock-duty"), video_rule("setup"), video_rule("hold"), video_rule("launch-edge")})) {
    if (context.width("lane0") > 0) return "LVDS lanes are sampled in mid-slot, and lvds.skew judges them";
    if (context.width("clk") == 0) return "there is no clock pin";
    if (!is({video_rule("launch-edge")})) return result.limit.exists() ? "" : no_limit;
    if (context.part().limit(video_rule("hold")).exists()) return "video.hold judges it";
    return video.sample_edge_given ? "" : "the bench does not say that the display samples with clk; sample_edge does";
  }
  if (run.by_de && (name.ends_with("-porch") || name.ends_with("-sync") || name.ends_with("-polarity") ||
                    is({video_rule("vsync-phase"), video_rule("blanking")})))
    return "the timing comes from DE alone";
  if (is({video_rule("sync-level")}) && context.width("de") > 0 && context.width("hsync") + context.width("vsync") == 0)
    return "there are no sync pins";
  if (!run.has_de && (name.ends_with("-blanking") || name.ends_with("-active") || name.ends_with("-porch")))
    return "there is no DE pin";
  if (!run.has_colours && is({video_rule("blanking"), Rule::run_blank, Rule::run_flicker}))
    return "there are no colour pins";
  if (name.ends_with("-polarity")) return !video.monitor ? "a panel takes either" : video.mode ? "" : "no mode is set";
  if (is({video_rule("blanking")}) && !video.monitor) return "a panel ignores the colours in the blanking";
  if (is({Rule::expect_image}) && !context.setup.expect.image) return "the bench expects no picture";
  const bool learnt = video.steady && (name.starts_with("video.h-") || name.starts_with("video.v-"));
  if (result.rule.table == kVideoRules && !info(result.rule).limit_key.empty() && !result.limit.exists() && !learnt)
    return "no mode is set, and the part has no limit for it";
  return "";
}

/// What the run lacked.
std::string run_lack_for(Rule rule, int frames) {
  if (frames == 0) return "there was no whole frame";
  if (rule == Rule::run_flicker) return "there was only one whole frame";
  if (rule == Rule::run_blank) return "the display is switched off, or its signals have stopped";
  if (rule == video_rule("blanking")) return "there is no DE pin, and no standard mode is near";
  if (rule == video_rule("setup") || rule == video_rule("hold")) return "the colours and DE never changed";
  return rule.table == kVideoRules ? "DE was never high" : "";
}

}  // namespace

void excuse_video_rules(const Context& context, const VideoRun& run) {
  for (const RuleResult& result : context.ledger.results()) {
    const Rule rule = result.rule;
    const bool ours =
        rule.table == kVideoRules || rule == Rule::expect_image || rule == Rule::run_blank || rule == Rule::run_flicker;
    if (!ours || result.status != Status::not_exercised) continue;
    const std::string lack = lack_for(result, context, run);
    context.ledger.excuse(rule, lack.empty() ? run_lack_for(rule, run.frames) : lack);
  }
}

}  // namespace psim
