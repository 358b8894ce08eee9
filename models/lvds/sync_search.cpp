#include "lvds/sync_search.hpp"

#include <fmt/format.h>

#include "core/pins.hpp"
#include "core/text.hpp"

namespace psim {
namespace {

/// Where a mistake would put the control signals, and the words for it.
struct SyncPlace {
  int lane;
  /// The slots of DE, VSYNC and HSYNC.
  std::array<int, 3> slots;
  bool inverted;
  Explanation explanation;
};

std::vector<SyncPlace> sync_places(int lanes) {
  constexpr std::array<int, 3> kProper{0, 1, kLvdsHsyncSlot};
  const std::string order = "send DE first, then VSYNC, then HSYNC";
  std::vector<SyncPlace> places{{kLvdsSyncLane, kProper, false, {}}};
  for (const int late : {-2, 2, -1, 1, -3, 3}) {
    places.push_back({kLvdsSyncLane,
                      {(7 + late) % 7, (8 + late) % 7, (9 + late) % 7},
                      false,
                      {fmt::format("the words are {} {} against the clock", counted(std::abs(late), "slot"),
                                   late > 0 ? "late" : "early"),
                       "start each word two slots after the clock rises: the clock lane carries 1100011"}});
  }
  places.push_back(
      {kLvdsSyncLane, {6, 5, 4}, false, {"the bits of each word seem to be sent in reverse order", order}});
  places.push_back(
      {kLvdsSyncLane, kProper, true, {"the pair of lane 2 seems to be inverted", "exchange its two wires"}});
  for (int lane = 0; lane < lanes; ++lane) {
    if (lane == kLvdsSyncLane) continue;
    places.push_back({lane,
                      kProper,
                      false,
                      {fmt::format("the syncs are on lane {0}, so lanes {0} and 2 seem to be swapped", lane),
                       "exchange them, in the design or in the bench's pins"}});
  }
  for (std::array<int, 3> slots = kProper; std::next_permutation(slots.begin(), slots.end());) {
    std::vector<std::string> sent(3);
    sent[slots[0]] = "DE";
    sent[slots[1]] = "VSYNC";
    sent[slots[2]] = "HSYNC";
    places.push_back({kLvdsSyncLane, slots, false, {"lane 2 begins with " + join(sent) + ", in that order", order}});
  }
  return places;
}

/// How well the slots behave as a picture's control signals do; 0 if they do not.
int sync_fit(const std::vector<RawPixel>& words, const SyncPlace& place, bool by_de) {
  constexpr std::size_t kFewestLines = 4;
  const auto level = [&](std::size_t i, int slot) {
    return ((words[i] >> static_cast<unsigned>(lvds_bit(place.lane, slot)) & 1U) != 0) != place.inverted;
  };
  const int de = place.slots[0];
  const int vsync = place.slots[1];
  const int hsync = place.slots[2];
  std::vector<std::size_t> edges;
  for (std::size_t i = 1; i < words.size(); ++i) {
    if (level(i, hsync) != level(i - 1, hsync)) edges.push_back(i);
  }
  // The first edges may be those of start-up.
  if (edges.size() < 8) return 0;
  const std::size_t period = edges[4] - edges[2];
  const std::size_t first = 2 * (edges[3] - edges[2]) < period ? 2 : 3;
  for (std::size_t e = first; e + 2 < edges.size(); e += 2) {
    if (edges[e + 2] - edges[e] != period) return 0;
    // Slots that have crossed into the next word are a clock apart.
    for (std::size_t i = edges[e] + 1; i + 1 < edges[e + 1]; ++i) {
      // A pair that is inverted has its black inverted too; DE alone is another mistake.
      if (level(i, de) || (place.inverted && level(i, kLvdsHsyncSlot + 1))) return 0;
      if (by_de && (words[i] & bit(lvds_bit(kLvdsSyncLane, 0))) != 0) return 0;
    }
  }
  std::size_t de_edges = 0;
  std::vector<std::size_t> vsync_edges;
  for (std::size_t i = edges[first]; i < edges.back(); ++i) {
    de_edges += level(i, de) != level(i - 1, de) ? 1 : 0;
    if (level(i, vsync) == level(i - 1, vsync)) continue;
    if (vsync_edges.size() >= 2 && i - vsync_edges[vsync_edges.size() - 2] < kFewestLines * period) return 0;
    vsync_edges.push_back(i);
  }
  if (de_edges == 0 || de_edges > edges.size()) return 0;
  // A colour bit that stands still could pass for VSYNC, but it is low, and syncs mostly rest at the same level.
  if (!vsync_edges.empty()) return 3;
  if (by_de) return 0;
  return level(edges[first], vsync) != level(edges[first], hsync) ? 2 : 1;
}

}  // namespace

Explanation explain_lvds_syncs(const std::vector<RawPixel>& words, int lanes, bool by_de) {
  Explanation best;
  int best_fit = 0;
  for (const SyncPlace& place : sync_places(lanes)) {
    const int fit = sync_fit(words, place, by_de);
    if (fit > 0 && place.explanation.cause.empty()) return {};
    if (fit <= best_fit) continue;
    best_fit = fit;
    best = place.explanation;
  }
  return best;
}

}  // namespace psim
