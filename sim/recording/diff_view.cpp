#include "recording/diff_view.hpp"

#include <deque>

#include "core/text.hpp"
#include "recording/fst/words.hpp"
#include "recording/wave_copy.hpp"

namespace psim {
namespace {

constexpr std::size_t kInstantsSaved = 3000;
constexpr std::size_t kInstantsInView = 12;
constexpr std::size_t kMostTraces = 40;

/// A time that is at least kInstantsSaved instants before `centre`, if one is quickly found.
std::optional<Time> well_before(const VcdReader& reader, Time centre) {
  if (reader.fst() == nullptr) return std::nullopt;
  const BitCopies none(reader.header().codes.size());
  FstWords words(FstWalk(*reader.fst(), copied_slots(none)), none, {});
  // The last time of each run of instants, and how many have come until then.
  std::deque<std::pair<Time, std::size_t>> marks{{Time{-1}, 0}};
  while (words.read() && words.time() <= centre) {
    if (words.times().empty()) continue;
    marks.emplace_back(Time{words.times().back()}, marks.back().second + words.times().size());
    while (marks.back().second - marks[1].second > kInstantsSaved) marks.pop_front();
  }
  return marks.front().first;
}

/// The times of the file's instants around `centre`: as many before it as after it, if there are enough.
std::deque<Time> instants_around(const Path& file, Time centre, const DiffOptions& options) {
  InstantReader reader(file, options.timescale);
  if (const std::optional<Time> time = well_before(reader.reader(), centre)) reader.hurry_to(*time);
  std::deque<Time> times;
  for (std::size_t after = 0; reader.next_time() != Time::never() && after < kInstantsSaved; reader.read()) {
    times.push_back(reader.next_time());
    if (times.back() > centre) ++after;
    if (after == 0 && times.size() > kInstantsSaved) times.pop_front();
  }
  return times;
}

}  // namespace

void write_diff_view(const std::array<Path, 2>& files, const std::array<std::string, 2>& labels, const WaveDiff& diff,
                     const DiffOptions& options, const Path& folder) {
  const Time centre = diff.differences.front().time;
  const std::deque<Time> times = instants_around(files[0], centre, options);
  const Span window{std::min(times.front(), centre),
                    times.back() > centre ? times.back() : centre + centre / 100 + 1_ns};

  make_folder(folder);
  WaveWriter writer(folder / "diff.fst");
  WaveCopy first(files[0], writer, {labels[0]}, 0, options.timescale);
  WaveCopy second(files[1], writer, {labels[1]}, 0, options.timescale);
  second.set_shift(Time{} - options.shift);
  writer.at(window.from);
  for (WaveCopy* copy : {&first, &second}) {
    copy->hurry_to(window.from);
    copy->hide(true);
    while (copy->next_time() <= window.from) copy->step();
    copy->hide(false);
  }
  for (Time next; (next = std::min(first.next_time(), second.next_time())) <= window.to;) {
    writer.at(next);
    (first.next_time() == next ? first : second).step();
  }
  writer.at(window.to);
  writer.close();

  const auto at = static_cast<std::size_t>(std::lower_bound(times.begin(), times.end(), centre) - times.begin());
  const Time before = centre - std::min(times[std::max(at, kInstantsInView) - kInstantsInView], centre);
  const Time after = at + 1 < times.size() ? times[std::min(at + kInstantsInView, times.size() - 1)] - centre : before;
  const Time reach = std::max(std::min(before, after), 1_ns);
  WaveView view{"diff.fst", {}, {centre - reach, centre + reach}, {{centre, centre}}};
  // The signals that differ come first, each beside its counterpart.
  const std::array all{first.group(labels[0], std::nullopt), second.group(labels[1], std::nullopt)};
  WaveView::Group changed{"differing", {}};
  for (const SignalDifference& difference : diff.differences) {
    for (const std::size_t side : {0, 1}) {
      const std::string wanted = lower_case(labels[side] + "." + difference.name);
      for (const WaveView::Trace& trace : all[side].traces) {
        const bool named = lower_case(trace.name) == wanted || lower_case(trace.name).starts_with(wanted + "[");
        if (named && changed.traces.size() < kMostTraces) changed.traces.push_back(trace);
      }
    }
  }
  view.groups = {changed, all[0], all[1]};
  for (WaveView::Group& group : view.groups) group.traces.resize(std::min(group.traces.size(), kMostTraces));
  write_file(folder / "diff.gtkw", view.save_file());
}

}  // namespace psim
