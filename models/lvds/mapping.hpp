#pragma once

#include "core/picture_diff.hpp"
#include "video/pixel_format.hpp"

namespace psim {

/// Which colour bit goes in which slot.
enum class LvdsMapping { bits18, vesa24, jeida24 };

/// What an LVDS part has beside its VideoSettings.
struct LvdsSettings {
  LvdsMapping mapping = LvdsMapping::bits18;
};

/// The bit of a received word that holds a slot of a lane. Slot 0 is first on the wire.
constexpr int lvds_bit(int lane, int slot) { return 7 * lane + 6 - slot; }

constexpr int kLvdsSyncLane = 2;
/// DE and VSYNC are in the two slots before it.
constexpr int kLvdsHsyncSlot = 2;

PixelFormat lvds_format(LvdsMapping mapping);

/// Looks for another mapping, or a lane that is swapped, inverted, reversed or out of step, that turns the expected
/// picture into the `raw` words.
Explanation explain_lvds_picture(const Image& raw, const Image& expected, LvdsMapping mapping);
/// The same for the pixels of two links in turn, which may also be exchanged, or be the same.
Explanation explain_two_links(const Image& raw, const Image& expected, LvdsMapping mapping);

}  // namespace psim
