#include "tmds/control_period.hpp"

#include <fmt/format.h>

#include <bit>

#include "core/text.hpp"
#include "tmds/rules.hpp"

namespace psim::tmds {
namespace {

/// A long control period is due this often: DVI 1.0 Table 3-2, HDMI 1.3a Table 5-4.
constexpr Time kLongPeriodInterval = 50_ms;

}  // namespace

ControlPeriods::ControlPeriods(const Referee& referee)
    : referee_(referee),
      dvi_long_(Limit::between(128, Limit::kNone, "DVI 1.0 Table 3-2")),
      hdmi_long_(Limit::between(32, Limit::kNone, "HDMI 1.3a Table 5-4")),
      hdmi_any_(Limit::between(12, Limit::kNone, "HDMI 1.3a Table 5-3")),
      video_preamble_(Limit::between(kPreambleLength, Limit::kNone, "HDMI 1.3a section 5.2.1")),
      island_preamble_(Limit::between(kPreambleLength, kPreambleLength, video_preamble_.source)) {}

void ControlPeriods::begin() {
  length_ = 0;
  ctl0_high_ = 0;
  ctl_ = 0;
  ctl_length_ = 0;
  forgiven_ = false;
  forbidden_.reset();
}

void ControlPeriods::lose_count() {
  length_ = 0;
  ctl0_high_ = 0;
  forgiven_ = true;
  since_.reset();
}

void ControlPeriods::take(unsigned ctl, bool hdmi) {
  if (ctl != ctl_) {
    if (hdmi && ctl_ == kIslandPreamble && !forgiven_) {
      referee_.fail(hdmi_rule("preamble"), [&] {
        return Words{fmt::format("the preamble of an island is sent for {}, and no island follows",
                                 counted(ctl_length_, "character"))};
      });
    }
    close_ctl();
    ctl_ = ctl;
  }
  if (ctl > kVideoPreamble && !forbidden_ && referee_.judging) forbidden_ = {ctl, referee_.now};
  repeat();
}

void ControlPeriods::close_ctl() {
  ctl0_high_ += (ctl_ & 1U) != 0 ? std::min(ctl_length_, length_) : 0;
  ctl_length_ = 0;
}

void ControlPeriods::check_preamble(unsigned code) const {
  if (forgiven_) return;
  const bool island = code == kIslandPreamble;
  const std::int64_t length = ctl_ == code ? ctl_length_ : 0;
  referee_.count(hdmi_rule("preamble"), island ? island_preamble_ : video_preamble_, length, [&] {
    const std::string_view period = island ? "an island" : "a video period";
    if (length > 0)
      return Words{fmt::format("the preamble of {} is {} long; it must be 8", period, counted(length, "character"))};
    return Words{fmt::format("{} has no preamble", period),
                 fmt::format("CTL3 to CTL0 are {:04b} before it; they must be {:04b}", ctl_, code)};
  });
}

void ControlPeriods::end(bool hdmi) {
  if (!hdmi) check_ctl();
  if (hdmi && !forgiven_) {
    referee_.count(tmds_rule("control-period"), hdmi_any_, length_, [&] {
      return Words{
          fmt::format("a control period is {} long, with its preamble; HDMI needs 12", counted(length_, "character")),
          "", "leave at least four tokens between a video period or an island and the next preamble"};
    });
  }
  const bool is_long = static_cast<double>(length_) >= (hdmi ? hdmi_long_ : dvi_long_).min;
  const Time began = referee_.now.from - referee_.now.length() * length_;
  const bool overdue = since_ && began - *since_ > kLongPeriodInterval;
  if (!overdue || !is_long) longest_ = std::max(longest_, length_);
  if (overdue || is_long) {
    check_longest(hdmi);
    longest_ = 0;
  }
  if (overdue || is_long || !since_) since_ = referee_.now.from;
  had_long_ = had_long_ || is_long;
}

void ControlPeriods::check_ctl() {
  close_ctl();
  if (forbidden_) {
    referee_.context.ledger.require(tmds_rule("control-period"), false, forbidden_->second, [&] {
      const int number = std::countr_zero(forbidden_->first & ~1U);
      return Words{fmt::format("CTL{} is high on lane{}; DVI keeps CTL1 to CTL3 low", number, 1 + number / 2),
                   "HDMI and HDCP give these signals a meaning, so sinks differ in what they make of them",
                   "give the encoders of lanes 1 and 2 the control value 00"};
    });
    return;
  }
  referee_.require(tmds_rule("control-period"), ctl0_high_ <= kPreambleLength || 2 * ctl0_high_ <= length_, [] {
    return Words{"CTL0 is high for most of a control period, as it is when lane1 is inverted", "",
                 "give the encoder of lane 1 the control value 00, and check its pair"};
  });
}

void ControlPeriods::check_longest(bool hdmi) const {
  const Limit& limit = hdmi ? hdmi_long_ : dvi_long_;
  referee_.count(tmds_rule("control-period"), limit, longest_, [&] {
    return Words{fmt::format("the longest control period is {}; {} needs one of {:g} every 50 ms",
                             counted(longest_, "character"), hdmi ? "HDMI" : "DVI", limit.min),
                 "a sink finds the character boundaries in it",
                 hdmi ? "leave a gap between the islands of the vertical blanking" : "lengthen the vertical blanking"};
  });
}

void ControlPeriods::finish(bool open, bool hdmi, int frames) {
  if (open) longest_ = std::max(longest_, length_);
  // The run may end in the first preamble of a stream.
  if (open && !hdmi && forbidden_ && forbidden_->first != kIslandPreamble) check_ctl();
  if (frames == 0 || referee_.context.ledger.is_broken(tmds_rule("control-period"))) return;
  const bool is_long = static_cast<double>(longest_) >= (hdmi ? hdmi_long_ : dvi_long_).min;
  if (had_long_ || is_long) return referee_.context.ledger.exercise(tmds_rule("control-period"));
  // Every frame of DVI has the same blanking, but islands may differ from one to the next.
  if (!hdmi) return check_longest(false);
  referee_.context.ledger.leave_undecided(tmds_rule("control-period"),
                                          "none had 32 characters, and one is due every 50 ms; run for longer");
}

}  // namespace psim::tmds
