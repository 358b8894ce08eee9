#include "core/picture_diff.hpp"

#include <fmt/format.h>

#include <array>
#include <bit>

#include "core/text.hpp"

namespace psim {
namespace {

constexpr int kFurthestPixels = 320;
constexpr int kFurthestLines = 64;
/// A shift both ways at once is looked for this far.
constexpr int kFurthestDiagonal = 8;

class Hypotheses {
 public:
  Hypotheses(const Image& actual, const Image& expected, Colour significant)
      : actual_(actual), expected_(expected), significant_(significant) {}

  /// Whether every pixel is the one that `wanted` gives for its place. Rows are tried far apart, to fail early.
  template <class Wanted>
  bool hold(int left, int top, int right, int bottom, const Wanted& wanted) const {
    constexpr int kStride = 37;
    for (int first = top; first < top + kStride; ++first) {
      for (int y = first; y < bottom; y += kStride) {
        for (int x = left; x < right; ++x) {
          if (((actual_.at(x, y) ^ wanted(x, y)) & significant_) != 0) return false;
        }
      }
    }
    return true;
  }

  template <class Wanted>
  bool hold(const Wanted& wanted) const {
    return hold(0, 0, actual_.width, actual_.height, wanted);
  }

  /// The part that stays in view matches when shifted, and did not before.
  bool shifted(int dx, int dy) const {
    if (2 * std::abs(dx) > actual_.width || 2 * std::abs(dy) > actual_.height) return false;
    const int left = std::max(dx, 0);
    const int top = std::max(dy, 0);
    const int right = actual_.width + std::min(dx, 0);
    const int bottom = actual_.height + std::min(dy, 0);
    return hold(left, top, right, bottom, [&](int x, int y) { return expected_.at(x - dx, y - dy); }) &&
           !hold(left, top, right, bottom, [&](int x, int y) { return expected_.at(x, y); });
  }

 private:
  const Image& actual_;
  const Image& expected_;
  Colour significant_;
};

Explanation shift_explanation(int dx, int dy) {
  std::vector<std::string> parts;
  if (dx != 0) parts.push_back(counted(std::abs(dx), "pixel") + (dx > 0 ? " to the right" : " to the left"));
  if (dy != 0) parts.push_back(counted(std::abs(dy), "line") + (dy > 0 ? " down" : " up"));
  std::string remedy = "check the line counter that addresses the picture";
  if (dy == 0) {
    remedy = fmt::format("delay {} by {}, so that both pass through as many registers",
                         dx > 0 ? "the syncs and DE" : "the colour", counted(std::abs(dx), "pixel"));
  }
  return {"the picture is shifted by " + join(parts, " and "), remedy};
}

Explanation find_shift(const Hypotheses& test) {
  for (int reach = 1; reach <= kFurthestPixels; ++reach) {
    for (const int step : {reach, -reach}) {
      if (test.shifted(step, 0)) return shift_explanation(step, 0);
      if (reach <= kFurthestLines && test.shifted(0, step)) return shift_explanation(0, step);
    }
  }
  for (int dy = -kFurthestDiagonal; dy <= kFurthestDiagonal; ++dy) {
    for (int dx = -kFurthestDiagonal; dx <= kFurthestDiagonal; ++dx) {
      if (dx != 0 && dy != 0 && test.shifted(dx, dy)) return shift_explanation(dx, dy);
    }
  }
  return {};
}

Explanation find_channel_swap(const Hypotheses& test, const Image& expected) {
  constexpr std::string_view kNames[] = {"red", "green", "blue"};
  std::array<unsigned, 3> order{0, 1, 2};
  while (std::next_permutation(order.begin(), order.end())) {
    const bool fits = test.hold([&](int x, int y) {
      Colour colour = 0;
      for (const unsigned channel : order) colour = colour << 8U | (expected.at(x, y) >> (16 - 8 * channel) & 0xFFU);
      return colour;
    });
    if (!fits) continue;
    std::vector<std::string> moved;
    for (unsigned channel = 0; channel < 3; ++channel) {
      if (order[channel] != channel) moved.emplace_back(kNames[channel]);
    }
    return {moved.size() == 2 ? fmt::format("the {} channels are swapped", join(moved, " and "))
                              : fmt::format("the channels are swapped: r, g and b carry {}, {} and {}",
                                            kNames[order[0]], kNames[order[1]], kNames[order[2]]),
            "check the order in which the colours are packed, in the design and in the bench's pins"};
  }
  return {};
}

Colour with_bits_reversed(Colour colour, Colour significant) {
  Colour result = 0;
  for (const unsigned shift : {0U, 8U, 16U}) {
    const auto depth = static_cast<unsigned>(std::popcount(significant >> shift & 0xFFU));
    for (unsigned i = 0; i < depth; ++i) result |= (colour >> (shift + 7 - i) & 1U) << (shift + 8 - depth + i);
  }
  return result;
}

}  // namespace

PictureDiff compare_pictures(const Image& actual, const Image& expected, Colour significant) {
  PictureDiff diff;
  diff.map = Image(std::max(actual.width, expected.width), std::max(actual.height, expected.height), 0xFF0000);
  for (int y = 0; y < diff.map.height; ++y) {
    for (int x = 0; x < diff.map.width; ++x) {
      const bool in_both = x < std::min(actual.width, expected.width) && y < std::min(actual.height, expected.height);
      if (in_both && ((actual.at(x, y) ^ expected.at(x, y)) & significant) == 0) {
        diff.map.at(x, y) = (expected.at(x, y) >> 10U & 0x3FU) * 0x010101U;
      } else if (diff.pixels++ == 0) {
        diff.line = y;
        diff.first = diff.last = x;
      } else if (y == diff.line && x == diff.last + 1) {
        diff.last = x;
      }
    }
  }
  return diff;
}

Explanation explain_picture(const Image& actual, const Image& expected, Colour significant) {
  if (actual.width != expected.width || actual.height != expected.height) return {};
  const Hypotheses test(actual, expected, significant);
  const int right = actual.width - 1;
  const int bottom = actual.height - 1;
  if (Explanation swap = find_channel_swap(test, expected); !swap.cause.empty()) return swap;
  if (test.hold([&](int x, int y) { return expected.at(std::min(x ^ 1, right), y); })) {
    return {"odd and even pixels are swapped", "the odd port carries the first pixel of a line"};
  }
  if (test.hold([&](int x, int y) { return with_bits_reversed(expected.at(x, y), significant); })) {
    return {"the bits of each colour are in reverse order", "bit 0 is the least significant"};
  }
  if (test.hold([&](int x, int y) { return ~expected.at(x, y); })) {
    return {"the colours are inverted", "a high pin is a bright pixel"};
  }
  if (test.hold([&](int x, int y) { return expected.at(right - x, y); })) {
    return {"the picture is mirrored", "the first pixel of a line is the leftmost"};
  }
  if (test.hold([&](int x, int y) { return expected.at(x, bottom - y); })) {
    return {"the picture is upside down", "the first line of a frame is the top one"};
  }
  return find_shift(test);
}

}  // namespace psim
