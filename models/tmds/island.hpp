#pragma once

#include "tmds/packets.hpp"

namespace psim::tmds {

/// Follows a data island from its leading guard band to its trailing one, and keeps the count of fields between
/// islands and between AVI InfoFrames.
class IslandReader {
 public:
  explicit IslandReader(const Referee& referee) : referee_(referee), packets_(referee) {}

  void begin();
  /// Takes the island's next characters. Returns VSYNC and HSYNC, if lane 0 has them.
  std::optional<unsigned> take(Triple characters);
  /// A control period has begun.
  void end();

  /// Counts an edge of VSYNC in an HDMI stream.
  void vsync_edge();
  /// Judges an HDMI stream of so many whole frames that never had an island or an AVI InfoFrame.
  void finish(int frames);

  const PacketReader& packets() const { return packets_; }

 private:
  enum class Stage { leading_guard, packets, trailing_guard, lost };

  void take_guard(Triple characters);
  void take_packet(Triple characters);
  bool check_guard_length(std::string_view which);
  void check_length();
  void miss_island();
  void miss_avi();

  const Referee& referee_;
  PacketReader packets_;
  Stage stage_ = Stage::lost;
  /// The characters of this stage so far.
  std::int64_t count_ = 0;
  bool start_flag_wrong_ = false;
  bool had_island_ = false;
  int edges_since_island_ = 0;
  int edges_since_avi_ = 0;
};

/// Whether lanes 1 and 2 have the guard character of an island.
constexpr bool is_island_guard(Triple characters) {
  return on_lane(characters, 1) == kGuard && on_lane(characters, 2) == kGuard;
}

}  // namespace psim::tmds
