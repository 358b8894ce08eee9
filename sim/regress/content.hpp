#pragma once

#include "bench/bench.hpp"
#include "core/family.hpp"
#include "report/capture.hpp"

namespace psim {

/// What one display made of a recording, in enough detail to say how two recordings differ.
struct Content {
  /// Lists stop growing at this length. Past it, a difference is still found, but is told less exactly.
  static constexpr std::size_t kMostKept = 200'000;

  struct PinPulses {
    Pulses kind;
    std::vector<Span> spans;
  };

  const Family* family = nullptr;
  /// Transfers that carry something; not polls.
  std::vector<LoggedTransfer> transfers;
  std::vector<std::string> frame_hashes;
  /// The start of each line.
  std::vector<SyncEvent> lines;
  /// The high pulses of each strobe, sync and supply pin.
  std::map<std::string, PinPulses> pulses;
  /// The first frame, or the one that is of interest.
  Image frame;
  /// The first transfer or the first frame.
  std::optional<Time> first_activity;
  Time end;

  /// "the third write" or "frame 2, 400 lines after VSYNC".
  std::string place(Time time) const;
};

/// Plays a recording that panelsim made of this bench.
std::vector<Content> replay(const Path& recording, const Bench& bench);
/// Plays it only as far as one frame of one display. Frames count from 1.
Image replay_frame(const Path& recording, const Bench& bench, std::size_t display, int number);

}  // namespace psim
