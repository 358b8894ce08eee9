#pragma once

#include "recording/fst/walk.hpp"
#include "recording/wave_event.hpp"

namespace psim {

/// The values of an FST file one by one, as those of the VCD file that it stands for.
class FstEvents {
 public:
  /// Changes of signals that are not `wanted` may be left out.
  FstEvents(const FstFile& file, const std::vector<bool>& wanted);

  WaveEvent next();
  /// Instants up to `time` may be left out, with the values that do not last.
  void hurry_to(Time time) { hurry_ = time; }

  Time time() const { return time_; }
  std::size_t slot() const { return slot_; }
  std::string_view value() const { return value_; }

 private:
  WaveEvent read();
  void enter_window();
  /// Gives slot() the next change of this instant, if there is one.
  bool read_change();
  void spell(std::size_t slot, const FstChange& change, std::string& letters) const;
  /// Turns what is stored for a value that is not bits into its text.
  void finish_value();

  FstWalk walk_;
  /// Values that are due before those of the chains.
  std::vector<FstWalk::Value> held_;
  /// A heap of each chain's next instant and its index, the earliest first.
  std::vector<std::pair<std::uint64_t, std::size_t>> due_;
  /// The index in the block of the instant after this one.
  std::uint64_t next_ = 0;
  bool started_ = false;
  std::size_t blackout_ = 0;
  bool paused_ = false;
  Time hurry_{-1};

  Time time_;
  std::size_t slot_ = 0;
  std::string value_;
};

}  // namespace psim
