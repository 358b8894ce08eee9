#include "tmds/island.hpp"

#include <fmt/format.h>

#include "core/text.hpp"
#include "tmds/rules.hpp"

namespace psim::tmds {
namespace {

constexpr int kMostPackets = 18;
constexpr int kEdgesOfTwoFields = 4;
constexpr unsigned kSyncBits = 0b0011;
/// The rest of lane 0's code in a guard band.
constexpr unsigned kGuardBits = 0b1100;
constexpr unsigned kNotFirstBit = 0b1000;

const std::string kIslandGuardRemedy =
    "send two characters at each end of an island: 0100110011 on lanes 1 and 2, and the TERC4 code of {1, 1, VSYNC, "
    "HSYNC} on lane 0";

}  // namespace

void IslandReader::begin() {
  stage_ = Stage::leading_guard;
  count_ = 0;
  start_flag_wrong_ = false;
  had_island_ = true;
  edges_since_island_ = 0;
}

std::optional<unsigned> IslandReader::take(Triple characters) {
  const bool guard = is_island_guard(characters);
  if (stage_ == Stage::leading_guard && !guard) {
    stage_ = check_guard_length("leading") ? Stage::packets : Stage::lost;
    count_ = 0;
  } else if (stage_ == Stage::packets && guard) {
    check_length();
    stage_ = Stage::trailing_guard;
    count_ = 0;
  } else if (stage_ == Stage::trailing_guard && !guard) {
    referee_.fail(hdmi_rule("island"), [] { return Words{"no control period follows the trailing guard band"}; });
    stage_ = Stage::lost;
  }
  if (stage_ == Stage::packets) take_packet(characters);
  if (stage_ != Stage::lost && guard) take_guard(characters);
  ++count_;
  const std::optional<std::uint8_t> code = symbol(on_lane(characters, 0)).terc4;
  return code ? std::optional(*code & kSyncBits) : std::nullopt;
}

void IslandReader::take_guard(Triple characters) {
  const Character first = on_lane(characters, 0);
  referee_.require(hdmi_rule("guard-band"), (symbol(first).terc4.value_or(0) & kGuardBits) == kGuardBits, [&] {
    return Words{fmt::format("lane0 has {} in an island's guard band", spelled(first)), "", kIslandGuardRemedy};
  });
}

void IslandReader::take_packet(Triple characters) {
  std::array<unsigned, kLanes> codes{};
  std::optional<int> wrong;
  for (int lane = kLanes - 1; lane >= 0; --lane) {
    const std::optional<std::uint8_t> code = symbol(on_lane(characters, lane)).terc4;
    codes[lane] = code.value_or(0);
    if (!code) wrong = lane;
  }
  const auto index = static_cast<int>(count_ % PacketReader::kCharacters);
  if (wrong) {
    referee_.fail(hdmi_rule("island"), [&] {
      return Words{fmt::format("lane{} has {} in a packet, which is no TERC4 code", *wrong,
                               spelled(on_lane(characters, *wrong))),
                   fmt::format("in character {} of packet {}", index, count_ / PacketReader::kCharacters + 1),
                   "check the TERC4 table against HDMI 1.3a section 5.4.3"};
    });
  } else if (!start_flag_wrong_) {
    const bool flag = (codes[0] & kNotFirstBit) != 0;
    start_flag_wrong_ = !referee_.require(hdmi_rule("island-start"), flag == (count_ > 0), [&] {
      return Words{fmt::format("bit 3 of lane0 is {:d} in character {} of an island's packets", flag, count_),
                   "it should be 0 in the first and 1 in the others; many sinks do not look"};
    });
  }
  if (packets_.take(index, codes, !wrong)) {
    edges_since_avi_ = 0;
    referee_.context.ledger.exercise(hdmi_rule("infoframe"));
  }
}

bool IslandReader::check_guard_length(std::string_view which) {
  return referee_.require(hdmi_rule("guard-band"), count_ == kGuardLength, [&] {
    return Words{count_ == 0 ? fmt::format("an island has no {} guard band", which)
                             : fmt::format("an island's {} guard band is {} long; it must be 2", which,
                                           counted(count_, "character")),
                 "", kIslandGuardRemedy};
  });
}

void IslandReader::check_length() {
  const std::int64_t packets = count_ / PacketReader::kCharacters;
  const bool whole = count_ % PacketReader::kCharacters == 0;
  referee_.require(hdmi_rule("island"), whole && packets >= 1 && packets <= kMostPackets, [&] {
    return Words{whole ? fmt::format("an island has {}; it must have 1 to 18", counted(packets, "packet"))
                       : fmt::format("an island has {} between its guard bands, which is no whole number of packets",
                                     counted(count_, "character"))};
  });
}

void IslandReader::end() {
  if (stage_ == Stage::leading_guard) {
    count_ = 0;
    check_length();
  } else if (stage_ != Stage::lost) {
    if (stage_ == Stage::packets) count_ = 0;
    check_guard_length("trailing");
  }
  stage_ = Stage::lost;
}

void IslandReader::vsync_edge() {
  if (!referee_.judging) return;
  if (++edges_since_island_ > kEdgesOfTwoFields) miss_island();
  if (++edges_since_avi_ > kEdgesOfTwoFields) miss_avi();
}

void IslandReader::finish(int frames) {
  Ledger& ledger = referee_.context.ledger;
  if (frames < 2) {
    const std::string why = "none came in one frame, and one is due every two; run for more frames";
    if (!had_island_) ledger.leave_undecided(hdmi_rule("island"), why);
    if (!packets_.last_avi()) ledger.leave_undecided(hdmi_rule("infoframe"), why);
    return;
  }
  if (!had_island_ && !ledger.is_broken(hdmi_rule("island"))) miss_island();
  if (!packets_.last_avi() && !ledger.is_broken(hdmi_rule("infoframe"))) miss_avi();
}

void IslandReader::miss_island() {
  edges_since_island_ = 0;
  referee_.fail(hdmi_rule("island"), [] {
    return Words{"the video has guard bands, but two fields pass without a data island",
                 "a sink that sees no islands may fall back to DVI, and show the guard bands as pixels",
                 "send an island in every frame, or plain DVI without preambles and guard bands"};
  });
}

void IslandReader::miss_avi() {
  edges_since_avi_ = 0;
  referee_.fail(hdmi_rule("infoframe"), [] {
    return Words{"two fields pass without an AVI InfoFrame that a sink would accept",
                 "a sink then takes the video for RGB, in the usual range of its mode", "send one in every frame"};
  });
}

}  // namespace psim::tmds
