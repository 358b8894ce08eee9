#include "tmds/causes.hpp"

#include <fmt/format.h>

#include "core/text.hpp"

namespace psim::tmds {
namespace {

const std::string kExchangeRemedy = "send blue and the syncs on lane 0, green on lane 1 and red on lane 2";
const std::string kInvertRemedy = "exchange the two wires of each such pair, or invert its characters";

/// An order in which a serialiser may send a character's bits.
struct BitOrder {
  std::array<unsigned, kBits> sent;
  std::string_view cause;
  std::string_view remedy;
};

constexpr BitOrder kBitOrders[] = {
    {{0, 1, 2, 3, 4, 5, 6, 7, 8, 9}, "", ""},
    {{9, 8, 7, 6, 5, 4, 3, 2, 1, 0}, "in reverse order, bit 9 first", "send bit 0 of each character first"},
    {{1, 0, 3, 2, 5, 4, 7, 6, 9, 8},
     "in the wrong order: each two are exchanged",
     "exchange the two inputs of the DDR output, so that the even bit goes first"},
    {{8, 9, 6, 7, 4, 5, 2, 3, 0, 1},
     "in the wrong order: two at a time from the top",
     "shift the character down, so that bits 0 and 1 go first"},
    {{5, 6, 7, 8, 9, 0, 1, 2, 3, 4}, "in the wrong order: the upper five first", "send bits 0 to 4 first"},
    {{4, 3, 2, 1, 0, 9, 8, 7, 6, 5}, "in the wrong order: each five are reversed", "send bit 0 of each half first"},
};

/// One way to read a lane.
struct Reading {
  const BitOrder* order = kBitOrders;
  unsigned offset = 0;
  std::vector<Character> unscrambled;

  Character at(const std::vector<Triple>& bits, std::size_t i, int lane) const {
    return unscrambled[(on_lane(bits[i], lane) | on_lane(bits[i + 1], lane) << kBits) >> offset & kCharacterMask];
  }
};

std::vector<Character> unscrambling(const BitOrder& order) {
  std::vector<Character> table(kCharacterMask + 1);
  for (Character wire = 0; wire <= kCharacterMask; ++wire) {
    for (unsigned i = 0; i < kBits; ++i) table[wire] |= (wire >> i & 1U) << order.sent[i];
  }
  return table;
}

/// The reading with the fewest illegal characters, if it has tokens and few of those. The proper order wins a near tie.
std::optional<Reading> best_reading(const std::vector<Triple>& bits, int lane) {
  constexpr std::size_t kStartUp = 16;
  std::optional<Reading> best;
  std::size_t allowed = bits.size() / 64 + kStartUp;
  for (const BitOrder& order : kBitOrders) {
    for (Reading reading{&order, 0, unscrambling(order)}; reading.offset < kBits; ++reading.offset) {
      std::size_t illegal = 0;
      std::size_t tokens = 0;
      for (std::size_t i = 0; i + 1 < bits.size() && illegal < allowed; ++i) {
        const Symbol& meaning = symbol(reading.at(bits, i, lane));
        illegal += meaning.legal() ? 0 : 1;
        tokens += meaning.token ? 1 : 0;
      }
      if (illegal >= allowed || tokens < bits.size() / 64) continue;
      best = reading;
      allowed = illegal / 2;
    }
  }
  return best;
}

/// What a lane carries, once it is read rightly.
struct LaneHabits {
  /// Its runs of each token that are longer than a preamble, and those that are as long.
  std::array<int, kTokens.size()> long_runs{};
  int preambles = 0;
  /// How often each guard character comes twice after the tokens.
  int guards = 0;
  int inverse_guards = 0;

  LaneHabits(const std::vector<Triple>& bits, int lane, const Reading& reading) {
    int run = 1;
    for (std::size_t i = 1; i + 2 < bits.size(); ++i, ++run) {
      const Character was = reading.at(bits, i - 1, lane);
      const Character is = reading.at(bits, i, lane);
      if (is == was && i + 3 < bits.size()) continue;
      if (const std::optional<std::uint8_t> token = symbol(was).token) {
        long_runs[*token] += run > kPreambleLength ? 1 : 0;
        preambles += run == kPreambleLength && !symbol(is).token ? 1 : 0;
        guards += is == kGuard && reading.at(bits, i + 1, lane) == is ? 1 : 0;
        inverse_guards += is == kInverseGuard && reading.at(bits, i + 1, lane) == is ? 1 : 0;
      }
      run = 0;
    }
  }

  // One run of another token may be a design in reset.
  bool has_syncs() const {
    return std::ranges::count_if(long_runs, [](int runs) { return runs > 1; }) > 1;
  }
  bool rests_inverted() const { return !has_syncs() && long_runs[1] > long_runs[0]; }
};

/// "lane 1", "lanes 0 and 2", "all lanes".
std::string lanes_text(const std::vector<int>& lanes) {
  if (lanes.size() == kLanes) return "all lanes";
  return fmt::format("{} {}", lanes.size() == 1 ? "lane" : "lanes", fmt::join(lanes, " and "));
}

std::string inverted_text(const std::vector<int>& lanes) {
  return fmt::format("{} {} inverted", lanes_text(lanes), lanes.size() == 1 ? "is" : "are");
}

std::optional<Words> explain_habits(const std::vector<LaneHabits>& lanes, bool hsync_inverted) {
  for (const int lane : {1, 2}) {
    if (lanes[0].has_syncs() || !lanes[lane].has_syncs()) continue;
    return Words{
        fmt::format("the syncs are on lane {0} and not on lane 0, so lanes 0 and {0} seem to be exchanged", lane), "",
        kExchangeRemedy};
  }
  const bool hdmi = lanes[1].preambles + lanes[2].preambles > 1;
  std::vector<int> inverted;
  for (const int lane : {1, 2}) {
    if (lanes[lane].rests_inverted()) inverted.push_back(lane);
  }
  // An inverted lane is a proper stream of other colours, so lane 0 tells only by HSYNC or by its guard bands.
  if (hdmi ? lanes[0].guards > lanes[0].inverse_guards : hsync_inverted && !inverted.empty())
    inverted.insert(inverted.begin(), 0);
  if (!inverted.empty()) {
    return Words{inverted_text(inverted),
                 hdmi || inverted.size() != 2 ? "" : "lane 0 may be too; that only inverts HSYNC and changes blue",
                 kInvertRemedy};
  }
  if (hdmi && lanes[1].inverse_guards > 1 && lanes[2].inverse_guards == 0 && lanes[2].preambles > lanes[1].preambles)
    return Words{"lanes 1 and 2 are exchanged", "each has the other's preamble and guard band", kExchangeRemedy};
  if (lanes[0].has_syncs() && (lanes[1].has_syncs() || lanes[2].has_syncs()) && !hdmi) {
    return Words{"the syncs are sent on lane 1 or 2 as well as on lane 0, where they are CTL0 to CTL3",
                 "DVI keeps those low; many monitors do not look, but HDMI and HDCP give them a meaning",
                 "give the encoders of lanes 1 and 2 the control value 00"};
  }
  return std::nullopt;
}

/// The byte that a lane carried for a raw pixel, and should have for a colour.
unsigned carried_byte(RawPixel raw, int lane) { return raw >> static_cast<unsigned>(8 * (2 - lane)) & 0xFFU; }
unsigned colour_byte(Colour colour, int lane) { return colour >> static_cast<unsigned>(8 * lane) & 0xFFU; }

}  // namespace

std::optional<Words> explain_lanes(const std::vector<Triple>& bits, bool hsync_inverted) {
  std::vector<LaneHabits> habits;
  const BitOrder* wrong = nullptr;
  std::vector<int> scrambled;
  for (int lane = 0; lane < kLanes; ++lane) {
    const std::optional<Reading> reading = best_reading(bits, lane);
    if (!reading) continue;
    habits.emplace_back(bits, lane, *reading);
    if (reading->order == kBitOrders || (wrong != nullptr && wrong != reading->order)) continue;
    wrong = reading->order;
    scrambled.push_back(lane);
  }
  if (wrong != nullptr)
    return Words{fmt::format("the bits of {} are sent {}", lanes_text(scrambled), wrong->cause), "",
                 std::string(wrong->remedy)};
  return habits.size() == kLanes ? explain_habits(habits, hsync_inverted) : std::nullopt;
}

Words explain_ratio(int bits_per_cycle) {
  const bool is_bit_clock = bits_per_cycle <= 2;
  return {fmt::format("the lanes have {} in each cycle of the clock; a character has 10",
                      bits_per_cycle == 0 ? "less than a bit" : counted(bits_per_cycle, "bit")),
          "",
          is_bit_clock ? "send the pixel clock on the clock lane, not the serialiser's"
                       : "run the serialiser at ten times the pixel clock, or at five times with DDR outputs"};
}

std::optional<Words> explain_disparity(const VideoPeriods& video) {
  VideoPeriods::Misfits sum;
  std::vector<int> lanes;
  for (int lane = 0; lane < kLanes; ++lane) {
    sum.all += video.misfits(lane).all;
    sum.carried += video.misfits(lane).carried;
    sum.unbalanced += video.misfits(lane).unbalanced;
    if (video.misfits(lane).all > 0) lanes.push_back(lane);
  }
  const std::string harm = "the picture is still decoded, but the line is not balanced as the specification demands";
  // One wrong character may fit either by chance.
  if (sum.all < 2) return std::nullopt;
  if (sum.unbalanced == sum.all) {
    return Words{fmt::format("no running disparity is kept on {}", lanes_text(lanes)), harm,
                 "add the second stage of DVI 1.0 Figure 3-5, which inverts characters to keep the balance"};
  }
  if (sum.carried != sum.all) return std::nullopt;
  return Words{fmt::format("the running disparity of {} is not reset in the blanking", lanes_text(lanes)), harm,
               "clear the encoder's count while DE is low"};
}

Explanation explain_colours(const Image& raw, const Image& expected) {
  /// What a sink decodes from an inverted lane differs from the byte in these bits.
  constexpr unsigned kInversion = 0xFE;
  const auto carries = [&](int lane, int colour, unsigned flipped) {
    for (std::size_t i = 0; i < raw.pixels.size(); ++i) {
      if ((carried_byte(raw.pixels[i], lane) ^ flipped) != colour_byte(expected.pixels[i], colour)) return false;
    }
    return true;
  };
  std::vector<int> inverted;
  bool in_place = true;
  for (int lane = 0; lane < kLanes && in_place; ++lane) {
    if (carries(lane, lane, 0)) continue;
    in_place = carries(lane, lane, kInversion);
    inverted.push_back(lane);
  }
  if (in_place && !inverted.empty()) return {inverted_text(inverted), kInvertRemedy};
  if (carries(0, 0, 0) && carries(1, 2, 0) && carries(2, 1, 0))
    return {"red and green are exchanged, as they are when lanes 1 and 2 are", kExchangeRemedy};
  return {};
}

}  // namespace psim::tmds
