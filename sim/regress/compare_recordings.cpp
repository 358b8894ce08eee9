#include <fmt/format.h>

#include <future>

#include "core/picture_diff.hpp"
#include "core/text.hpp"
#include "recording/diff_view.hpp"
#include "regress/comparison.hpp"
#include "regress/content.hpp"
#include "system/heap.hpp"

namespace psim {
namespace {

constexpr std::size_t kSignalsNamed = 3;

/// Starts `work` on another core, or leaves it until its result is asked for if no thread can be had.
template <typename Work>
auto meanwhile(Work work) {
  return std::async(std::launch::async | std::launch::deferred, std::move(work));
}

/// How the pulses of one pin differ, and when that starts: "E is 20 ns shorter from the third write on".
std::optional<std::pair<Time, std::string>> pulse_change(const std::string& pin, const Content& was, const Content& is,
                                                         Time shift, Time tolerance) {
  const std::vector<Span>& before = was.pulses.at(pin).spans;
  const std::vector<Span>& now = is.pulses.at(pin).spans;
  const auto wider = [&](std::size_t i) {
    return before[i].to == Time::never() || now[i].to == Time::never() ? Time{} : now[i].length() - before[i].length();
  };
  const std::size_t count = std::min(before.size(), now.size());
  // A change of width is the more telling: it moves all later edges too.
  for (const bool by_width : {true, false}) {
    for (std::size_t i = 0; i < count; ++i) {
      const Time change = by_width ? wider(i) : now[i].from == Time{} ? Time{} : now[i].from - shift - before[i].from;
      if (std::abs(change.ps) <= tolerance.ps + 1) continue;
      const std::string size = format_time({std::abs(change.ps)});
      const std::string place = is.place(std::min(now[i].to, by_width ? Time::never() : now[i].from));
      if (!by_width)
        return std::pair(before[i].from, fmt::format("{} rises {} {} at {}", upper_case(pin), size,
                                                     change > Time{} ? "later" : "earlier", place));
      std::size_t alike = 0;
      for (std::size_t k = i; k < count; ++k) alike += std::abs((wider(k) - change).ps) <= 1 ? 1 : 0;
      const bool lasting = alike > 1 && alike + 1 >= count - i;
      return std::pair(before[i].from,
                       fmt::format("{} is {}{} {} {} {}{}", upper_case(pin),
                                   is.pulses.at(pin).kind == Pulses::strobe ? "" : "high for ", size,
                                   change > Time{} ? "longer" : "shorter", lasting ? "from" : "at", place,
                                   lasting     ? " on"
                                   : alike > 1 ? fmt::format(" and {} more times", alike - 1)
                                               : ""));
    }
  }
  return std::nullopt;
}

std::string transfer_change(const Content& was, const Content& is, bool exact) {
  const auto [before, now] =
      std::mismatch(was.transfers.begin(), was.transfers.end(), is.transfers.begin(), is.transfers.end(),
                    [](const LoggedTransfer& a, const LoggedTransfer& b) { return a.text == b.text; });
  if (before != was.transfers.end() && now != is.transfers.end())
    return fmt::format("{} is \"{}\"; it was \"{}\"", is.place(now->span.to), now->text, before->text);
  // Traffic that never stops is cut off by the end of the run, sooner or later as the timing has it.
  const auto still_going = [](const Content& side) {
    return !side.transfers.empty() && side.transfers.back().span.to > side.end - side.end / 10;
  };
  if (was.transfers.size() == is.transfers.size() || (!exact && still_going(was) && still_going(is))) return "";
  return fmt::format("there are {}; there were {}", counted(std::ssize(is.transfers), "transfer"),
                     was.transfers.size());
}

std::string frame_change(int number, const Image& was, const Image& is) {
  if (was.width != is.width || was.height != is.height)
    return fmt::format("frame {} is {}x{}; it was {}x{}", number, is.width, is.height, was.width, was.height);
  constexpr Colour kEveryBit = 0xFFFFFF;
  const PictureDiff diff = compare_pictures(is, was, kEveryBit);
  const std::string cause = explain_picture(is, was, kEveryBit).cause;
  return fmt::format("frame {}, line {}, {}: #{:06X}, was #{:06X}; {} in the frame{}", number, diff.line,
                     diff.first == diff.last ? fmt::format("pixel {}", diff.first)
                                             : fmt::format("pixels {} to {}", diff.first, diff.last),
                     is.at(diff.first, diff.line), was.at(diff.first, diff.line), counted(diff.pixels, "changed pixel"),
                     cause.empty() ? "" : "; " + cause);
}

class RecordingComparer {
 public:
  RecordingComparer(const Path& golden, const Path& now, const Bench& bench, Comparison& result)
      : golden_(golden), now_(now), bench_(bench), allowed_(bench.regress), result_(result) {
    auto was = meanwhile([&] { return replay(golden, bench); });
    is_ = replay(now, bench);
    was_ = was.get();
    options_.count_edges = false;
    options_.tolerance = allowed_.tolerance;
    if (!allowed_.allow_shift || !was_[0].first_activity || !is_[0].first_activity) return;
    // The comparison starts with the first activity, since what comes before it cannot shift: there is no time before
    // 0.
    options_.shift = *is_[0].first_activity - *was_[0].first_activity;
    options_.from = *was_[0].first_activity;
    options_.until = std::min(was_[0].end, is_[0].end - options_.shift);
    if (options_.shift != Time{})
      result.remarks.push_back(fmt::format("the whole run is {} {}", format_time({std::abs(options_.shift.ps)}),
                                           options_.shift > Time{} ? "later" : "earlier"));
  }

  void compare_content() {
    for (std::size_t i = 0; i < was_.size(); ++i) {
      const std::string& name = bench_.displays[i].name;
      if (const std::string change = transfer_change(was_[i], is_[i], allowed_.exact()); !change.empty())
        add(name, change);
      const std::vector<std::string>& before = was_[i].frame_hashes;
      const std::vector<std::string>& now = is_[i].frame_hashes;
      const auto [a, b] = std::mismatch(before.begin(), before.end(), now.begin(), now.end());
      const int number = static_cast<int>(a - before.begin()) + 1;
      if (a != before.end() && b != now.end()) {
        if (number > 1) {
          was_[i].frame = replay_frame(golden_, bench_, i, number);
          is_[i].frame = replay_frame(now_, bench_, i, number);
        }
        add(name, frame_change(number, was_[i].frame, is_[i].frame));
      } else if (!now.empty()) {
        result_.remarks.push_back(name + ": the picture is the same");
      }
    }
  }

  /// Compares the edges, and writes the view of the first that differs. It may run beside compare_content().
  WaveDiff compare_edges(const Path& folder) const {
    WaveDiff diff = compare_waveforms(golden_, now_, options_);
    if (!diff.differences.empty()) write_diff_view({golden_, now_}, {"golden", "now"}, diff, options_, folder);
    return diff;
  }

  void tell_edges(const WaveDiff& diff) {
    if (diff.same()) return;
    std::vector<std::string>& lines = allowed_.content_only ? result_.remarks : result_.differences;
    for (std::size_t i = 0; i < was_.size(); ++i) {
      std::optional<std::pair<Time, std::string>> earliest;
      for (const auto& [pin, pulses] : is_[i].pulses) {
        const auto change = was_[i].pulses.contains(pin)
                                ? pulse_change(pin, was_[i], is_[i], options_.shift, options_.tolerance)
                                : std::nullopt;
        if (change && (!earliest || change->first < earliest->first)) earliest = change;
      }
      if (earliest) lines.push_back(bench_.displays[i].name + ": " + earliest->second);
    }
    for (const std::string& mismatch : diff.mismatches)
      lines.push_back(replace_all(replace_all(mismatch, shown(golden_), "the golden"), shown(now_), "this run"));
    if (diff.differences.empty()) return;
    std::vector<std::string> names;
    for (const SignalDifference& difference : diff.differences) {
      if (names.size() < kSignalsNamed && difference.time == diff.differences[0].time)
        names.push_back(difference.name.substr(difference.name.find('.') + 1));
    }
    lines.push_back(fmt::format("the first edge that differs is on {} at {}", join(names),
                                format_instant(diff.differences[0].time)));
  }

 private:
  void add(const std::string& display, const std::string& change) {
    result_.differences.push_back(display + ": " + change);
  }

  const Path& golden_;
  const Path& now_;
  const Bench& bench_;
  const RegressSpec& allowed_;
  Comparison& result_;
  std::vector<Content> was_;
  std::vector<Content> is_;
  DiffOptions options_;
};

}  // namespace

void compare_recordings(const Path& golden, const Path& now, const Bench& bench, const Path& folder,
                        Comparison& result) {
  // Each thread has a heap of its own, which cannot use what another has freed.
  return_free_memory();
  RecordingComparer comparer(golden, now, bench, result);
  return_free_memory();
  auto edges = meanwhile([&] { return comparer.compare_edges(folder); });
  comparer.compare_content();
  comparer.tell_edges(edges.get());
}

}  // namespace psim
