// What the receiver does at the end of a run: the last judgements, the causes, and the measured values.
#include <fmt/format.h>

#include "core/text.hpp"
#include "tmds/causes.hpp"
#include "tmds/infoframe.hpp"
#include "tmds/receiver.hpp"
#include "tmds/rules.hpp"
#include "video/causes.hpp"
#include "video/rules.hpp"
#include "video/settings.hpp"

namespace psim::tmds {
namespace {

/// Fewer cycles than this show nothing of a link.
constexpr std::size_t kCyclesOfEvidence = 256;

/// `leaders`, then every rule that means nothing once characters are misread.
std::vector<Rule> with_coding_consequences(std::vector<Rule> leaders) {
  leaders.insert(leaders.end(), {tmds_rule("character"), tmds_rule("control-period"), tmds_rule("disparity")});
  for (std::size_t row = 0; row < std::size(kHdmiRules); ++row) leaders.push_back({kHdmiRules, row});
  return with_sync_consequences(std::move(leaders));
}

}  // namespace

void Receiver::finish(Time end, Outcome& outcome) {
  end_ = end;
  decoder_.finish(frames());
  check_lock();
  Screen::finish(end, outcome);
  for (const auto& [avi, span] : decoder_.packets().avis()) check_avi(avi, span, outcome, context().ledger);
  report(outcome);
  excuse_rules();
}

void Receiver::check_lock() {
  if (ever_locked_ || cycles_ < kCyclesOfEvidence) return;
  const std::span<const Triple> recent(recent_.data(), std::min(cycles_, kCyclesKept));
  for (int lane = 0; lane < kLanes; ++lane) {
    // A lane that stands still is told of as that.
    const auto moves = [&](Triple bits) { return on_lane(bits, lane) % kCharacterMask != 0; };
    if (aligner_.had_tokens(lane) || std::ranges::none_of(recent, moves)) continue;
    context().ledger.require(tmds_rule("character"), false, {end_, end_}, [&] {
      return Words{fmt::format("lane{} never has two control tokens in a row, so its characters cannot be found", lane),
                   "", "send the tokens of DVI 1.0 Figure 3-5 while DE is low, bit 0 first"};
    });
  }
}

// Two pixels of one colour look the same, so the width of the line has to speak for a guard band too.
void Receiver::check_unannounced_guard_bands() {
  constexpr int kUsualWidthStep = 8;
  Ledger& ledger = context().ledger;
  const std::optional<std::int64_t> width = decoder_.video().width_with_guard_band();
  if (!width || decoder_.is_hdmi()) return;
  const std::optional<VideoMode>& mode = context().part().get<VideoSettings>().mode;
  if (mode ? *width == mode->h.active : *width % kUsualWidthStep != kGuardLength) return;
  const bool hdmi = context().part().get<TmdsSettings>().hdmi;
  const Rule rule = hdmi ? hdmi_rule("preamble") : hdmi_rule("guard-band");
  ledger.require(rule, false, {end_, end_}, [&] {
    if (hdmi)
      return Words{"each line starts with a guard band that has no preamble, so it is shown as two more pixels"};
    return Words{"a video guard band is sent to a DVI sink, which shows it as two more pixels", "",
                 "send plain DVI to this monitor"};
  });
  ledger.blame(with_sync_consequences({rule}));
}

std::optional<Words> Receiver::find_link_mistake() {
  Ledger& ledger = context().ledger;
  const bool garbled = ledger.is_broken(tmds_rule("character"));
  const std::optional<int> ratio = recovery_.bits_per_cycle();
  if ((garbled || !ever_locked_) && ratio && *ratio != kBits) return explain_ratio(*ratio);
  const bool suspect = garbled || !missing().empty() || ledger.is_broken(tmds_rule("control-period")) ||
                       ledger.is_broken(hdmi_rule("guard-band"));
  if (!suspect || cycles_ < kCyclesOfEvidence) return std::nullopt;
  std::vector<Triple> bits;
  for (std::size_t i = cycles_ - std::min(cycles_, kCyclesKept); i < cycles_; ++i)
    bits.push_back(recent_[i % kCyclesKept]);
  return explain_lanes(bits, ledger.is_broken(video_rule("h-polarity")));
}

void Receiver::blame_link() {
  Ledger& ledger = context().ledger;
  ledger.blame(with_coding_consequences({Rule::run_unknown_value}));
  ledger.blame(with_coding_consequences({video_rule("glitch"), video_rule("clock-duty"), video_rule("clock-rate")}));
  if (const std::optional<Words> mistake = find_link_mistake()) {
    std::vector<Rule> rules = with_coding_consequences({});
    rules.push_back(tmds_rule("skew"));
    ledger.blame(rules, mistake);
    return;
  }
  if (!context().part().get<TmdsSettings>().hdmi) ledger.blame(with_coding_consequences({hdmi_rule("guard-band")}));
  check_unannounced_guard_bands();
  if (const std::optional<Words> mistake = explain_disparity(decoder_.video()))
    ledger.blame({tmds_rule("disparity"), tmds_rule("character")}, mistake);
  ledger.blame({tmds_rule("character"), tmds_rule("disparity"), hdmi_rule("island"), Rule::run_no_activity});
  ledger.blame({hdmi_rule("guard-band"), hdmi_rule("preamble"), hdmi_rule("island"), hdmi_rule("infoframe")});
  for (const Rule rule : {hdmi_rule("island"), hdmi_rule("parity"), hdmi_rule("checksum")}) {
    if (!decoder_.packets().last_avi()) ledger.blame({rule, hdmi_rule("infoframe")});
  }
  if (!ledger.is_broken(video_rule("h-polarity")) || decoder_.is_hdmi()) return;
  if (picture_is_inverted_) {
    ledger.blame({Rule::expect_image, video_rule("h-polarity")});
  } else if (!context().setup.expect.image) {
    ledger.note("an inverted lane 0 also inverts HSYNC, and changes blue; if blue is wrong too, check that pair");
  }
}

Explanation Receiver::explain(const Image& raw, const Image& expected) const {
  Explanation why = explain_colours(raw, expected);
  picture_is_inverted_ = why.cause.ends_with("inverted");
  return why;
}

void Receiver::report(Outcome& outcome) {
  if (!ever_locked_) return;
  outcome.add("link", std::string(decoder_.is_hdmi() ? "HDMI" : "DVI"));
  if (skew_) outcome.add("skew_ps", std::int64_t{std::llround(*skew_)});
  const std::optional<Avi>& avi = decoder_.packets().last_avi();
  if (!avi) return;
  outcome.add("vic", std::int64_t{avi->vic});
  outcome.add("encoding", std::string(avi->encoding_name()));
  if (avi->encoding != Avi::Encoding::rgb) {
    context().ledger.note(
        fmt::format("the video is {}, which is not converted: the picture has lanes 2, 1 and 0 as "
                    "its red, green and blue",
                    avi->encoding_name()));
  }
}

void Receiver::excuse_rules() {
  Ledger& ledger = context().ledger;
  ledger.excuse(tmds_rule("pair"), "no second wire of a pair is connected");
  if (!serial_) ledger.excuse(video_rule("clock-duty"), "with 10-bit lanes the clock is not the clock lane");
  for (const Rule rule : {video_rule("setup"), video_rule("hold"), video_rule("launch-edge")})
    ledger.excuse(rule, "each lane of a TMDS link finds its own phase");
  for (std::size_t row = 0; row < std::size(kHdmiRules) && ever_locked_ && !decoder_.is_hdmi(); ++row)
    ledger.excuse({kHdmiRules, row}, "the stream is plain DVI");
}

}  // namespace psim::tmds
