#include "lvds/mapping.hpp"

#include <fmt/format.h>

#include "core/text.hpp"

namespace psim {
namespace {

constexpr RawPixel lane_mask(int lane) { return 0x7FU << static_cast<unsigned>(7 * lane); }

RawPixel with_lanes_swapped(RawPixel word, int a, int b) {
  const auto shift = static_cast<unsigned>(7 * (b - a));
  return (word & ~(lane_mask(a) | lane_mask(b))) | (word & lane_mask(a)) << shift | (word & lane_mask(b)) >> shift;
}

std::string_view mapping_name(LvdsMapping mapping) {
  if (mapping == LvdsMapping::bits18) return "18-bit";
  return mapping == LvdsMapping::vesa24 ? "VESA 24-bit" : "JEIDA 24-bit";
}

/// Whether `undo` turns each received word into the expected pixel as `sender` encodes it, on the bits of `mask`.
template <class Undo>
bool explains(const Image& raw, const Image& expected, const PixelFormat& sender, RawPixel mask, const Undo& undo) {
  for (std::size_t i = 0; i < raw.pixels.size(); ++i) {
    if (((undo(raw.pixels[i]) ^ sender.encode(expected.pixels[i])) & mask & sender.raw_mask()) != 0) return false;
  }
  return true;
}

RawPixel with_lane_reversed(RawPixel word, int lane) {
  RawPixel result = word & ~lane_mask(lane);
  for (int slot = 0; slot < 7; ++slot)
    result |= (word >> static_cast<unsigned>(lvds_bit(lane, slot)) & 1U)
              << static_cast<unsigned>(lvds_bit(lane, 6 - slot));
  return result;
}

/// Whether the words are the expected ones once `lane` is moved `late` slots earlier, or later if that is negative.
bool is_out_of_step(const Image& raw, const Image& expected, const PixelFormat& format, int lane, int late) {
  const auto shift = static_cast<unsigned>(7 * lane);
  for (int y = 0; y < raw.height; ++y) {
    for (int x = 1; x + 1 < raw.width; ++x) {
      RawPixel slots = 0;
      for (int i = x - 1; i <= x + 1; ++i) slots = slots << 7U | (raw.at(i, y) >> shift & 0x7FU);
      const RawPixel word = (raw.at(x, y) & ~lane_mask(lane)) | (slots >> static_cast<unsigned>(7 - late) & 0x7FU)
                                                                    << shift;
      if (((word ^ format.encode(expected.at(x, y))) & format.raw_mask()) != 0) return false;
    }
  }
  return true;
}

/// The columns that one of two links carries.
Image columns_of(const Image& image, int link) {
  Image half(image.width / 2, image.height);
  for (int y = 0; y < half.height; ++y) {
    for (int x = 0; x < half.width; ++x) half.at(x, y) = image.at(2 * x + link, y);
  }
  return half;
}

}  // namespace

PixelFormat lvds_format(LvdsMapping mapping) {
  PixelFormat::Sources sources;
  for (int channel = 0; channel < 3; ++channel) {
    std::vector<int>& bits = sources[channel];
    for (int i = 0; i < 6; ++i) bits.push_back(6 * channel + i);
    // Lane 3 has two more bits of each colour: the top two for VESA, the bottom two for JEIDA.
    const std::vector<int> extra{lvds_bit(3, 6 - 2 * channel), lvds_bit(3, 5 - 2 * channel)};
    if (mapping != LvdsMapping::bits18) {
      bits.insert(mapping == LvdsMapping::vesa24 ? bits.end() : bits.begin(), extra.begin(), extra.end());
    }
  }
  return PixelFormat(sources);
}

Explanation explain_lvds_picture(const Image& raw, const Image& expected, LvdsMapping mapping) {
  const PixelFormat own = lvds_format(mapping);
  const RawPixel wired = own.raw_mask();
  const int lanes = mapping == LvdsMapping::bits18 ? 3 : 4;
  for (int lane = 0; lane < lanes; ++lane) {
    if (explains(raw, expected, own, wired, [&](RawPixel word) { return word ^ lane_mask(lane); })) {
      return {fmt::format("the pair of lane {} is inverted", lane), "exchange its two wires, or invert its data"};
    }
  }
  for (const LvdsMapping other : {LvdsMapping::vesa24, LvdsMapping::jeida24, LvdsMapping::bits18}) {
    if (other != mapping && explains(raw, expected, lvds_format(other), wired, [](RawPixel word) { return word; })) {
      return {fmt::format("the lanes carry the expected picture in the {} mapping; the panel takes {}",
                          mapping_name(other), mapping_name(mapping)),
              mapping == LvdsMapping::bits18 ? "send the top six bits of each colour on lanes 0 to 2, as JEIDA does"
                                             : "change the transmitter's mapping, or the display's mapping option"};
    }
  }
  for (int a = 0; a < lanes; ++a) {
    for (int b = a + 1; b < lanes; ++b) {
      if (explains(raw, expected, own, wired, [&](RawPixel word) { return with_lanes_swapped(word, a, b); })) {
        return {fmt::format("lanes {} and {} are swapped", a, b),
                "exchange them, in the design or in the bench's pins"};
      }
    }
  }
  // A picture that is wrong only at its edges would fit any step.
  const bool inside_is_right = is_out_of_step(raw, expected, own, 0, 0);
  for (int lane = 0; lane < lanes; ++lane) {
    if (explains(raw, expected, own, wired, [&](RawPixel word) { return with_lane_reversed(word, lane); }))
      return {fmt::format("the bits of lane {} are sent in reverse order", lane),
              "send the top bit of each word first"};
    for (const int late : {1, -1, 2, -2, 3, -3, 4, -4, 5, -5, 6, -6, 7, -7}) {
      if (inside_is_right || !is_out_of_step(raw, expected, own, lane, late)) continue;
      return {fmt::format("lane {} is {} {} against the others", lane, counted(std::abs(late), "slot"),
                          late > 0 ? "late" : "early"),
              "load all serialisers in the same cycle, and pass them through as many registers"};
    }
  }
  return {};
}

Explanation explain_two_links(const Image& raw, const Image& expected, LvdsMapping mapping) {
  const PixelFormat format = lvds_format(mapping);
  const Image got[] = {columns_of(raw, 0), columns_of(raw, 1)};
  const Image meant[] = {columns_of(expected, 0), columns_of(expected, 1)};
  const auto carries = [&](int link, int columns) {
    return explains(got[link], meant[columns], format, format.raw_mask(), [](RawPixel word) { return word; });
  };
  if (carries(0, 1) && carries(1, 0)) {
    return {"the odd and even links are exchanged",
            "send each left-hand pixel on the odd link, or exchange the links in the bench's pins"};
  }
  const auto why = [&](int link) { return explain_lvds_picture(got[link], meant[link], mapping); };
  for (const int link : {0, 1}) {
    if (!carries(1 - link, 1 - link)) continue;
    if (carries(link, 1 - link))
      return {"both links carry the same pixels", "send two neighbouring pixels in each cycle"};
    Explanation found = why(link);
    if (!found.cause.empty()) found.cause = fmt::format("on the {} link, {}", link == 0 ? "odd" : "even", found.cause);
    return found;
  }
  const Explanation odd = why(0);
  return odd.cause == why(1).cause ? odd : Explanation{};
}

}  // namespace psim
