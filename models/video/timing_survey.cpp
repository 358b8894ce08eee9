#include "video/timing_survey.hpp"

#include <fmt/format.h>

#include "video/modes.hpp"
#include "video/settings.hpp"

namespace psim {
namespace {

/// The axis with its active area moved to `start`, `size` long.
Axis with_window(Axis axis, int start, int size) {
  if (size == 0) start = axis.sync;
  return {size, axis.total() - start - size, axis.sync, start - axis.sync, axis.positive};
}

void add_axis(Outcome& outcome, const std::string& prefix, const Axis& axis) {
  outcome.add(prefix + "total", std::int64_t{axis.total()});
  outcome.add(prefix + "active", std::int64_t{axis.active});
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
    : part_(part), has_clock_(has_clock), has_de_(has_de), colour_bits_(colour_bits) {}

void TimingSurvey::add(const Line& line) {
  const Axis blank{0, line.total - line.sync, line.sync, 0, line.sync_positive};
  if (line.active()) {
    active_lines_.add(with_window(blank, line.de_start, line.de_end - line.de_start));
  } else {
    blank_lines_.add(blank);
  }
  clocks_ += line.total;
  lines_time_ += line.span.length();
}

void TimingSurvey::add(const Frame& frame) {
  const Axis blank{0, frame.total - frame.sync, frame.sync, 0, frame.lead.level};
  const ActiveLines active(frame);
  frames_.add(active.count > 0 ? with_window(blank, active.start, active.end - active.start) : blank);
  ++frame_count_;
  frames_time_ += frame.end - frame.time_of(0);
}

VideoMode TimingSurvey::measured() const {
  return {"", clocks_ > 0 ? hertz(lines_time_, static_cast<double>(clocks_)) : 0,
          active_lines_.winner().value_or(blank_lines_.winner().value_or(Axis{})), frames_.winner().value_or(Axis{}),
          ""};
}

const VideoMode* TimingSurvey::assumed_mode() const {
  if (has_de_) return nullptr;
  const VideoMode timing = measured();
  const auto close = [&](const VideoMode& mode) {
    return std::abs(mode.h.total() - timing.h.total()) * 50 <= mode.h.total() &&
           std::abs(mode.v.total() - timing.v.total()) * 50 <= mode.v.total();
  };
  if (part_.get<VideoSettings>().mode && close(*part_.get<VideoSettings>().mode))
    return &*part_.get<VideoSettings>().mode;
  const VideoMode& nearest = nearest_mode(timing);
  return close(nearest) ? &nearest : nullptr;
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

void TimingSurvey::report(const Frame& last, Outcome& outcome, Ledger& ledger) const {
  VideoMode timing = measured();
  VideoMode in_pixels = timing;
  for (int* figure : {&in_pixels.h.active, &in_pixels.h.front_porch, &in_pixels.h.sync, &in_pixels.h.back_porch}) {
    *figure *= part_.get<VideoSettings>().ports;
  }
  in_pixels.clock_hz *= part_.get<VideoSettings>().ports;
  if (!has_de_ && frame_count_ > 0) {
    const Window area = window(last);
    timing.h = with_window(timing.h, area.left, area.width);
    timing.v = with_window(timing.v, area.top, area.height);
    const VideoMode* mode = assumed_mode();
    ledger.note(fmt::format("without DE the active area and porches are not judged; they are taken from {}",
                            mode != nullptr ? mode->name : "the pixels that are not black"));
  }
  if (clocks_ > 0) add_axis(outcome, "h_", timing.h);
  if (frame_count_ > 0) add_axis(outcome, "v_", timing.v);
  if (clocks_ > 0) outcome.add("clock_hz", std::int64_t{std::llround(timing.clock_hz)});
  if (frames_time_ > Time{}) outcome.add("frame_hz", std::round(hertz(frames_time_, frame_count_) * 1000) / 1000);
  outcome.add("frames", std::int64_t{frame_count_});
  if (frame_count_ == 0) return;

  const VideoMode& nearest = has_clock_ ? nearest_mode(in_pixels) : nearest_mode_in_time(in_pixels);
  outcome.add("nearest_mode", nearest.name);
  const auto has_totals_of = [&](const VideoMode& mode) {
    return mode.h.total() == in_pixels.h.total() && mode.v.total() == in_pixels.v.total();
  };
  const std::optional<VideoMode>& held = part_.get<VideoSettings>().mode;
  // A mode of the user's own is nearest to some standard one even when the design keeps to it.
  if (held && held->name != nearest.name && (find_mode(held->name) != nullptr || !has_totals_of(*held))) {
    ledger.note(fmt::format("the timing is {} {}, not {}; if that is meant, use {}",
                            has_totals_of(nearest) ? "that of" : "nearest to", nearest.name, held->name,
                            part_.get<VideoSettings>().monitor
                                ? fmt::format("part = \"vesa-{}\"", nearest.name)
                                : fmt::format("mode = \"{}\" or \"none\"", nearest.name)));
  }
}

}  // namespace psim
