#include "video/timing_survey.hpp"

#include <fmt/format.h>

#include "core/family.hpp"
#include "video/modes.hpp"
#include "video/settings.hpp"

namespace psim {
namespace {

/// The axis with its active area moved to `start`, `size` long.
Axis with_window(Axis axis, int start, int size) {
  if (size == 0) start = axis.sync;
  return {size, axis.total() - start - size, axis.sync, start - axis.sync, axis.positive};
}

void add_axis(Outcome& outcome, const std::string& prefix, const Axis& axis, bool by_de) {
  outcome.add(prefix + "total", std::int64_t{axis.total()});
  outcome.add(prefix + "active", std::int64_t{axis.active});
  if (by_de) return outcome.add(prefix + "blanking", std::int64_t{axis.total() - axis.active});
  outcome.add(prefix + "front_porch", std::int64_t{axis.front_porch});
  outcome.add(prefix + "sync", std::int64_t{axis.sync});
  outcome.add(prefix + "back_porch", std::int64_t{axis.back_porch});
  outcome.add(prefix + "polarity", std::string(axis.positive ? "positive" : "negative"));
}

}  // namespace

void TimingSurvey::Votes::add(const Axis& axis) {
  constexpr std::size_t kCandidates = 32;
  for (auto& [candidate, votes] : votes_) {
    if (candidate == axis) {
      ++votes;
      return;
    }
  }
  if (votes_.size() < kCandidates) votes_.emplace_back(axis, 1);
}

std::optional<Axis> TimingSurvey::Votes::winner() const {
  if (votes_.empty()) return std::nullopt;
  // On a tie the later timing wins: the earlier may still belong to the design's start-up.
  return std::max_element(votes_.rbegin(), votes_.rend(), [](auto& a, auto& b) { return a.second < b.second; })->first;
}

TimingSurvey::TimingSurvey(const Part& part, bool has_clock, bool has_de, RawPixel colour_bits)
    : part_(&part), has_clock_(has_clock), has_de_(has_de), colour_bits_(colour_bits) {}

void TimingSurvey::add(const Line& line) {
  const Axis blank{0, line.total - line.sync, line.sync, 0, line.sync_positive};
  if (line.active()) {
    active_lines_.add(with_window(blank, line.de_start, line.de_end - line.de_start));
  } else {
    blank_lines_.add(blank);
  }
  if (line.estimated) return;
  ++lines_;
  clocks_ += line.total;
  lines_time_ += line.span.length();
}

void TimingSurvey::add(const Frame& frame) {
  const Axis blank{0, frame.total - frame.sync, frame.sync, 0, frame.lead.level};
  const ActiveLines active(frame);
  frames_.add(active.count > 0 ? with_window(blank, active.start, active.end - active.start) : blank);
  if (frame_count_ > 0 && !frame.rows.empty() && std::abs(frame.total - totals_[0]) <= 1) {
    const double offset = std::abs(frame.lead.phase - phase_) / std::max<double>(frame.rows[0].line.total, 1);
    half_lines_ += std::abs(offset - 0.5) <= 0.1 ? 1 : 0;
    turns_ += frame.total == totals_[1] && frame.total != totals_[0] ? 1 : 0;
  }
  totals_ = {frame.total, totals_[0]};
  phase_ = frame.lead.phase;
  ++frame_count_;
  frames_time_ += frame.end - frame.time_of(0);
}

void TimingSurvey::forget() { *this = TimingSurvey(*part_, has_clock_, has_de_, colour_bits_); }

VideoMode TimingSurvey::measured() const {
  return {"", clocks_ > 0 ? hertz(lines_time_, static_cast<double>(clocks_)) : 0,
          active_lines_.winner().value_or(blank_lines_.winner().value_or(Axis{})), frames_.winner().value_or(Axis{}),
          ""};
}

VideoMode TimingSurvey::in_pixels() const {
  VideoMode timing = measured();
  const int ports = part_->get<VideoSettings>().ports;
  for (int* figure : {&timing.h.active, &timing.h.front_porch, &timing.h.sync, &timing.h.back_porch}) *figure *= ports;
  timing.clock_hz *= ports;
  return timing;
}

std::optional<TimingSurvey::Fields> TimingSurvey::fields() const {
  const bool half_line = frame_count_ > 1 && half_lines_ == frame_count_ - 1;
  if (!half_line && (frame_count_ < 4 || turns_ < frame_count_ - 2)) return std::nullopt;
  return Fields{(totals_[0] + totals_[1]) / 2.0, half_line};
}

const VideoMode* TimingSurvey::nearest() const {
  const VideoMode timing = in_pixels();
  if (frame_count_ == 0 || timing.h.total() == 0) return nullptr;
  const VideoMode& mode = has_clock_ ? nearest_mode(timing) : nearest_mode_in_time(timing);
  return is_near(timing, mode, !has_clock_) ? &mode : nullptr;
}

bool TimingSurvey::has_totals_of(const VideoMode& mode) const {
  const VideoMode timing = in_pixels();
  return mode.h.total() == timing.h.total() && mode.v.total() == timing.v.total();
}

// Without a clock pin the pixels were counted at the rate of the mode that is held, so the line rate stands in for
// them.
const VideoMode* TimingSurvey::matching_mode() const {
  const VideoMode* mode = nearest();
  if (mode == nullptr || has_totals_of(*mode)) return mode;
  const std::optional<VideoMode>& held = part_->get<VideoSettings>().mode;
  const bool tells_apart = !held || held->v.total() != mode->v.total();
  const double rate = hertz(lines_time_, static_cast<double>(lines_)) * mode->h.total() / mode->clock_hz;
  return !has_clock_ && tells_apart && mode->v.total() == measured().v.total() && std::abs(rate - 1) <= 0.01 ? mode
                                                                                                             : nullptr;
}

const VideoMode* TimingSurvey::assumed_mode() const {
  if (has_de_) return nullptr;
  const VideoMode timing = measured();
  const auto close = [&](const VideoMode& mode) {
    return std::abs(mode.h.total() - timing.h.total()) * 50 <= mode.h.total() &&
           std::abs(mode.v.total() - timing.v.total()) * 50 <= mode.v.total();
  };
  if (part_->get<VideoSettings>().mode && close(*part_->get<VideoSettings>().mode))
    return &*part_->get<VideoSettings>().mode;
  const VideoMode& standard = nearest_mode(timing);
  return close(standard) ? &standard : nullptr;
}

Window TimingSurvey::window(const Frame& frame) const {
  if (has_de_) {
    const ActiveLines active(frame);
    const Axis h = measured().h;
    return {h.sync + h.back_porch, active.start, h.active, active.end - active.start};
  }
  const VideoMode* mode = assumed_mode();
  return mode != nullptr ? Window::of(*mode) : lit_window(frame, colour_bits_);
}

void TimingSurvey::report(const Frame& last, bool by_de, Outcome& outcome, Ledger& ledger) const {
  VideoMode timing = measured();
  if (by_de && part_->get<VideoSettings>().syncs == SyncUse::optional)
    ledger.note("no sync pulses, so the timing comes from DE alone; a display that needs syncs would show nothing");
  if (!has_de_ && frame_count_ > 0) {
    const Window area = window(last);
    timing.h = with_window(timing.h, area.left, area.width);
    timing.v = with_window(timing.v, area.top, area.height);
    const VideoMode* mode = assumed_mode();
    ledger.note(fmt::format("without DE the active area and porches are not judged; they are taken from {}",
                            mode != nullptr ? mode->name : "the pixels that are not black"));
  }
  if (clocks_ > 0) add_axis(outcome, "h_", timing.h, by_de);
  if (frame_count_ > 0) add_axis(outcome, "v_", timing.v, by_de);
  if (clocks_ > 0) outcome.add("clock_hz", std::int64_t{std::llround(timing.clock_hz)});
  if (lines_time_ > Time{})
    outcome.add("line_hz", std::round(hertz(lines_time_, static_cast<double>(lines_)) * 1000) / 1000);
  if (frames_time_ > Time{}) outcome.add("frame_hz", std::round(hertz(frames_time_, frame_count_) * 1000) / 1000);
  outcome.add("frames", std::int64_t{frame_count_});
  if (frame_count_ == 0) return;

  const VideoMode* near = nearest();
  outcome.add("nearest_mode", near != nullptr ? near->name : "none");
  if (near == nullptr) return;
  const std::optional<VideoMode>& held = part_->get<VideoSettings>().mode;
  // A mode of the user's own is nearest to some standard one even when the design keeps to it.
  if (held && held->name != near->name && (find_mode(held->name) != nullptr || !has_totals_of(*held))) {
    ledger.note(fmt::format("the timing is {} {}, not {}; if that is meant, use {}",
                            has_totals_of(*near) ? "that of" : "nearest to", near->name, held->name,
                            part_->family->traits().name == "video" && part_->get<VideoSettings>().monitor && !by_de
                                ? fmt::format("part = \"vesa-{}\"", near->name)
                                : fmt::format("mode = \"{}\" or \"none\"", near->name)));
  }
}

}  // namespace psim
