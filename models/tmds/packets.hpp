#pragma once

#include "tmds/coding.hpp"
#include "tmds/referee.hpp"

namespace psim::tmds {

/// What an AVI InfoFrame says of the video.
struct Avi {
  enum class Encoding { rgb, ycbcr422, ycbcr444, reserved };
  enum class Range { by_mode, limited, full, reserved };

  int version = 0;
  int length = 0;
  Encoding encoding = Encoding::rgb;
  Range range = Range::by_mode;
  int vic = 0;
  /// How many times each pixel is sent.
  int repeats = 1;

  bool operator==(const Avi&) const = default;
  std::string_view encoding_name() const;
};

/// Gathers the characters of data islands into packets, judges their parity and checksums, and logs them.
class PacketReader {
 public:
  static constexpr int kCharacters = 32;

  explicit PacketReader(const Referee& referee) : referee_(referee) {}

  /// Takes the codes of the packet's character number `index`, which are `valid` if all were TERC4. After the last,
  /// returns whether it was an AVI InfoFrame that a sink would accept.
  bool take(int index, const std::array<unsigned, kLanes>& codes, bool valid);

  /// The first few different AVI InfoFrames, and when each first came.
  const std::vector<std::pair<Avi, Span>>& avis() const { return avis_; }
  const std::optional<Avi>& last_avi() const { return last_avi_; }

 private:
  static constexpr int kSubpackets = 4;
  static constexpr int kSubpacketBytes = 7;

  /// The byte PBn.
  unsigned body(int n) const { return subpackets_[n / kSubpacketBytes][n % kSubpacketBytes]; }
  bool finish();
  bool check_parity(std::span<const std::uint8_t> block, int subpacket) const;
  bool check_sum() const;
  Avi read_avi() const;
  std::string name() const;
  std::string contents() const;

  const Referee& referee_;
  Span span_;
  bool spoilt_ = false;
  /// Each ends in its parity.
  std::array<std::uint8_t, 4> header_{};
  std::array<std::array<std::uint8_t, kSubpacketBytes + 1>, kSubpackets> subpackets_{};
  std::vector<std::pair<Avi, Span>> avis_;
  std::optional<Avi> last_avi_;
};

}  // namespace psim::tmds
