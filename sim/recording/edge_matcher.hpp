#pragma once

#include <deque>
#include <map>

#include "recording/instant_reader.hpp"
#include "recording/wave_diff.hpp"

namespace psim {

/// Pairs the edges of one signal in two files, bit by bit, so that bits may move apart within the tolerance.
class EdgeMatcher {
 public:
  using Values = std::array<std::string, 2>;

  EdgeMatcher(std::string name, std::array<std::vector<const Signal*>, 2> pieces, const DiffOptions& options)
      : pieces_(std::move(pieces)), options_(options), is_logic_(pieces_[0][0]->is_logic) {
    difference_.name = std::move(name);
  }

  const std::array<std::vector<const Signal*>, 2>& pieces() const { return pieces_; }

  /// Takes the values that both files have at `time`.
  void update(Time time, const std::array<InstantReader*, 2>& files);
  void update(Time time, Values now);
  /// Takes values that both files have come to together, while no edge was waiting.
  void resume(Values before) { values_ = std::move(before); }

  /// An edge has not yet had its counterpart.
  bool is_waiting() const { return !waiting_.empty(); }
  /// Gives up on the edges whose counterpart was due before `time`, which both files reach.
  void expire(Time time);
  /// The first difference is known, whatever is still to come.
  bool is_settled() const;

  /// `ends` are the last times of the two files. An edge may have its counterpart just past the other's end.
  std::optional<SignalDifference> finish(const std::array<Time, 2>& ends);

 private:
  using Pair = std::array<std::string_view, 2>;

  struct Edge {
    Time time;
    std::size_t side;
    std::string level;
    Values values;
  };

  std::string value(std::size_t side, const InstantReader& file) const;
  void update_bit(std::size_t index, Time time, Pair before, Pair now, const Values& values);
  void expire(std::deque<Edge>& edges, Time time);
  void unmatched(const Edge& edge);

  std::array<std::vector<const Signal*>, 2> pieces_;
  const DiffOptions& options_;
  bool is_logic_;
  Values values_;
  std::map<std::size_t, std::deque<Edge>> waiting_;
  SignalDifference difference_;
};

}  // namespace psim
