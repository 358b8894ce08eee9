#pragma once

#include <deque>
#include <map>
#include <memory>

#include "report/capture.hpp"

namespace psim {

/// Keeps a display's recent past, as a storage oscilloscope does, and a capture around the first findings of each rule.
class Scope {
 public:
  /// A streamed display has a sample for every clock edge, so its captures hold more samples than those of a bus.
  explicit Scope(bool streamed);

  void add(const Samples& samples);
  void add(const LoggedTransfer& transfer);
  void add(const SyncEvent& event);
  void trigger(const Finding& finding);

  /// The captures in the order of their findings, then one of the end of the run.
  std::vector<Capture> finish(Time end);

 private:
  static constexpr std::size_t kDepth = 32768;

  struct Trigger {
    Finding finding;
    /// The capture is taken when this many samples have come.
    std::size_t due;
  };

  std::size_t oldest() const { return count_ > kDepth ? count_ - kDepth : 0; }
  Time time_of(std::size_t index) const { return {times_[index % kDepth]}; }
  /// The index of the last sample that is not after `time`, or of the oldest.
  std::size_t index_of(Time time) const;
  std::vector<PinChange> piece(std::size_t from, std::size_t to) const;
  Capture capture(Span span) const;
  void take_due(std::size_t count);

  std::size_t margin_;
  /// Rings of kDepth. They are not cleared, as a short run touches only their first pages.
  std::unique_ptr<Word[]> values_ = std::make_unique_for_overwrite<Word[]>(kDepth);
  std::unique_ptr<std::int64_t[]> times_ = std::make_unique_for_overwrite<std::int64_t[]>(kDepth);
  std::size_t count_ = 0;
  /// The unknown pins from each index on.
  std::deque<std::pair<std::size_t, Word>> unknowns_;
  std::deque<LoggedTransfer> transfers_;
  std::deque<SyncEvent> syncs_;
  std::vector<Trigger> triggers_;
  /// The findings of each rule so far.
  std::map<std::string_view, int> triggered_;
  std::vector<Capture> captures_;
};

}  // namespace psim
