#include "recording/wave_diff.hpp"

#include <fmt/format.h>
#include <fnmatch.h>

#include <map>

#include "core/text.hpp"
#include "recording/word_diff.hpp"

namespace psim {
namespace {

bool matches_any(const std::vector<std::string>& patterns, const std::string& path) {
  return std::any_of(patterns.begin(), patterns.end(), [&](const std::string& pattern) {
    const std::string wanted = lower_case(pattern);
    return ("." + path).ends_with("." + wanted) || ::fnmatch(("*." + wanted).c_str(), ("." + path).c_str(), 0) == 0;
  });
}

/// The signals to compare, by lower-case path. The pieces of a vector that was dumped bit by bit come left first.
std::map<std::string, std::vector<const Signal*>> chosen_signals(const VcdHeader& header, const std::string& scope,
                                                                 const DiffOptions& options) {
  const std::string prefix = scope.empty() ? "" : lower_case(scope) + ".";
  std::map<std::string, std::vector<const Signal*>> chosen;
  for (const Signal& signal : header.signals) {
    const std::string path = lower_case(header.path(signal));
    if (!path.starts_with(prefix) || matches_any(options.exclude, path)) continue;
    if (options.include.empty() || matches_any(options.include, path))
      chosen[path.substr(prefix.size())].push_back(&signal);
  }
  for (auto& [path, pieces] : chosen) {
    std::stable_sort(pieces.begin(), pieces.end(),
                     [](const Signal* a, const Signal* b) { return a->range.left > b->range.left; });
    pieces.erase(std::unique(pieces.begin(), pieces.end(),
                             [](const Signal* a, const Signal* b) {
                               return a->slot == b->slot && a->range.left == b->range.left;
                             }),
                 pieces.end());
  }
  return chosen;
}

int width_of_pieces(const std::vector<const Signal*>& pieces) {
  int width = 0;
  for (const Signal* piece : pieces) width += piece->is_logic ? piece->width : 0;
  return width;
}

std::vector<EdgeMatcher> pair_signals(const std::array<InstantReader*, 2>& files, const DiffOptions& options,
                                      WaveDiff& result) {
  const std::array<const VcdReader*, 2> readers{&files[0]->reader(), &files[1]->reader()};
  const std::array chosen{chosen_signals(readers[0]->header(), options.scopes[0], options),
                          chosen_signals(readers[1]->header(), options.scopes[1], options)};
  std::vector<EdgeMatcher> matchers;
  for (const std::size_t side : {0, 1}) {
    for (const auto& [path, pieces] : chosen[side]) {
      const std::string name = readers[side]->header().path(*pieces[0]);
      const auto other = chosen[1 - side].find(path);
      if (other == chosen[1 - side].end()) {
        result.mismatches.push_back(fmt::format("{} is only in {}", name, readers[side]->name()));
      } else if (side == 0 && width_of_pieces(pieces) != width_of_pieces(other->second)) {
        result.mismatches.push_back(fmt::format("{} has {} in {}, but {} in {}", name,
                                                counted(width_of_pieces(pieces), "bit"), readers[0]->name(),
                                                width_of_pieces(other->second), readers[1]->name()));
      } else if (side == 0) {
        matchers.emplace_back(name, std::array{pieces, other->second}, options);
      }
    }
  }
  for (const std::string& pattern : options.include) {
    const auto has = [&](const VcdReader* reader) {
      const VcdHeader& header = reader->header();
      return std::any_of(header.signals.begin(), header.signals.end(),
                         [&](const Signal& signal) { return matches_any({pattern}, lower_case(header.path(signal))); });
    };
    if (std::none_of(readers.begin(), readers.end(), has))
      throw Error(fmt::format("neither file has a signal that matches '{}'", pattern));
  }
  if (chosen[0].empty() && chosen[1].empty()) throw Error("the filters leave no signal to compare");
  return matchers;
}

/// Gives the matchers every instant from `from` on, and returns the last time that was read of each file.
std::array<Time, 2> match_instants(const std::array<InstantReader*, 2>& files, std::vector<EdgeMatcher>& matchers,
                                   const DiffOptions& options, Time from, WaveDiff& result) {
  std::array<std::vector<std::vector<std::size_t>>, 2> users;
  for (const std::size_t side : {0, 1}) {
    users[side].resize(files[side]->reader().header().codes.size());
    for (std::size_t i = 0; i < matchers.size(); ++i) {
      for (const Signal* piece : matchers[i].pieces()[side]) users[side][piece->slot].push_back(i);
    }
  }

  const auto next_time = [&](std::size_t side) {
    const Time time = files[side]->next_time();
    return side == 1 && time != Time::never() ? time - options.shift : time;
  };
  std::vector<std::size_t> touched;
  bool has_gaps = false;
  for (Time time = from; time <= options.until && time != Time::never(); time = std::min(next_time(0), next_time(1))) {
    touched.clear();
    for (const std::size_t side : {0, 1}) {
      while (next_time(side) <= time) {
        for (const std::size_t slot : files[side]->read()) {
          if (time > from) touched.insert(touched.end(), users[side][slot].begin(), users[side][slot].end());
        }
      }
    }
    for (std::size_t i = 0; time == from && i < matchers.size(); ++i) touched.push_back(i);
    std::sort(touched.begin(), touched.end());
    touched.erase(std::unique(touched.begin(), touched.end()), touched.end());
    for (const std::size_t i : touched) matchers[i].update(time, files);
    has_gaps = has_gaps || files[0]->in_gap() || files[1]->in_gap();
  }
  if (has_gaps)
    result.warnings.emplace_back("nothing is compared while a file is switched off by $dumpoff, or has no samples");
  return {files[0]->reader().time(), files[1]->reader().time()};
}

}  // namespace

WaveDiff compare_waveforms(const Path& first, const Path& second, const DiffOptions& options) {
  InstantReader a(first, options.timescale);
  InstantReader b(second, options.timescale);
  const std::array<InstantReader*, 2> files{&a, &b};
  WaveDiff result;
  std::vector<EdgeMatcher> matchers = pair_signals(files, options, result);
  result.compared = matchers.size();
  const Time from = std::max(options.from, Time{} - options.shift);
  if (from > options.until) throw Error("the time window is empty");
  const std::optional<std::array<Time, 2>> as_words =
      match_words({a.reader().fst(), b.reader().fst()}, matchers, options, from);
  const std::array<Time, 2> reached = as_words ? *as_words : match_instants(files, matchers, options, from, result);

  const std::array<Time, 2> ends{std::min(reached[0], options.until),
                                 std::min(reached[1] - options.shift, options.until)};
  if (from > std::max(ends[0], ends[1])) throw Error("the time window starts after both files have ended");
  if (!as_words && !a.has_values() && !b.has_values()) throw Error("neither file has any value to compare");
  for (EdgeMatcher& matcher : matchers) {
    if (auto difference = matcher.finish(ends)) result.differences.push_back(*difference);
  }
  std::stable_sort(result.differences.begin(), result.differences.end(),
                   [](const auto& x, const auto& y) { return x.time < y.time; });
  for (const InstantReader* file : files)
    result.warnings.insert(result.warnings.end(), file->reader().warnings().begin(), file->reader().warnings().end());
  return result;
}

}  // namespace psim
