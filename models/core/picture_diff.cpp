#include "core/picture_diff.hpp"

#include <fmt/format.h>

#include <array>
#include <bit>

#include "core/line_faults.hpp"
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
  bool shifted(int dx, int dy) const { return shifted(dx, dy, 0, actual_.width); }

  /// The same, within the columns from `from` to before `to`.
  bool shifted(int dx, int dy, int from, int to) const {
    if (2 * std::abs(dx) > actual_.width || 2 * std::abs(dy) > actual_.height) return false;
    const int left = std::max(dx, from);
    const int top = std::max(dy, 0);
    const int right = std::min(actual_.width + dx, to);
    const int bottom = actual_.height + std::min(dy, 0);
    return hold(left, top, right, bottom, [&](int x, int y) { return expected_.at(x - dx, y - dy); }) &&
           !hold(left, top, right, bottom, [&](int x, int y) { return expected_.at(x, y); });
  }

  /// Each line starts `stride` pixels after the last in the expected picture's memory, for as long as that lasts.
  bool read_with_stride(int stride) const {
    const int lines = std::min((expected_.height - 1) * expected_.width / stride + 1, actual_.height);
    const auto read = [&](int x, int y) { return expected_.pixels[static_cast<std::size_t>(y) * stride + x]; };
    return lines > 2 && hold(0, 0, actual_.width, lines, read) &&
           !hold(0, 0, actual_.width, lines, [&](int x, int y) { return expected_.at(x, y); });
  }

 private:
  const Image& actual_;
  const Image& expected_;
  Colour significant_;
};

Explanation shift_explanation(const Hypotheses& test, const Image& expected, Shift shift) {
  const std::string cause = "the picture is shifted by " + shift_text(shift);
  if (shift.dy != 0) return {cause, "check the line counter that addresses the picture", true};
  // The pixels that a shift of the address pushes off a line come back at the other end of the next.
  const int left = shift.dx > 0 ? 0 : expected.width + shift.dx;
  const int right = left + std::abs(shift.dx);
  const auto wrapped = [&](int x, int y) { return expected.pixels[y * expected.width + x - shift.dx]; };
  if (test.hold(left, 1, right, expected.height - 1, wrapped) &&
      !test.hold(left, 1, right, expected.height - 1, [&](int, int) { return wrapped(left, 1); })) {
    return {cause + ", and what leaves one line comes back in its neighbour",
            "start the picture's address again, and empty any FIFO, at each VSYNC"};
  }
  return {cause,
          fmt::format("delay {} by {}, so that both pass through as many registers",
                      shift.dx > 0 ? "the syncs and DE" : "the colour", counted(std::abs(shift.dx), "pixel")),
          true};
}

std::optional<Shift> find_shift(const Hypotheses& test, int furthest) {
  for (int reach = 1; reach <= furthest; ++reach) {
    for (const int step : {reach, -reach}) {
      if (test.shifted(step, 0)) return Shift{step, 0};
      if (reach <= kFurthestLines && test.shifted(0, step)) return Shift{0, step};
    }
  }
  for (int dy = -kFurthestDiagonal; dy <= kFurthestDiagonal; ++dy) {
    for (int dx = -kFurthestDiagonal; dx <= kFurthestDiagonal; ++dx) {
      if (dx != 0 && dy != 0 && test.shifted(dx, dy)) return Shift{dx, dy};
    }
  }
  return std::nullopt;
}

Explanation find_stride(const Hypotheses& test, int width) {
  constexpr int kFurthestStride = 64;
  std::vector<int> strides;
  for (int reach = 1; reach <= kFurthestStride; ++reach) strides.insert(strides.end(), {width - reach, width + reach});
  const auto power = static_cast<int>(std::bit_ceil(static_cast<unsigned>(width)));
  strides.insert(strides.end(), {power, power / 2, 2 * width, width / 2, 3 * width, 4 * width, width / 4});
  for (const int stride : strides) {
    if (stride < 1 || stride == width || !test.read_with_stride(stride)) continue;
    return {fmt::format("the stride is {}, not {}: each line is shifted by {} more than the last", stride, width,
                        shift_text({width - stride, 0})),
            fmt::format("address the picture as y * {} + x", width)};
  }
  return {};
}

Explanation find_scale(const Hypotheses& test, const Image& expected) {
  for (const auto& [across, down] : {std::pair(2, 1), {1, 2}, {2, 2}, {4, 1}, {1, 4}, {4, 4}}) {
    if (!test.hold([&, a = across, d = down](int x, int y) { return expected.at(x / a, y / d); })) continue;
    return {fmt::format("the picture is enlarged {} times {}", std::max(across, down),
                        across == down ? "both ways"
                        : down == 1    ? "across"
                                       : "down"),
            "check which bits of the counters address the picture"};
  }
  return {};
}

/// A narrow band of columns that is fetched with the wrong line, while the rest is right.
Explanation find_stale_columns(const Hypotheses& test, const Image& expected) {
  const auto is_right = [&](int x) {
    return test.hold(x, 0, x + 1, expected.height, [&](int, int y) { return expected.at(x, y); });
  };
  int from = 0;
  int to = expected.width;
  while (from < to && is_right(from)) ++from;
  while (from < to && is_right(to - 1)) --to;
  for (const int dy : {1, -1}) {
    if (4 * (to - from) > expected.width || !test.shifted(0, dy, from, to)) continue;
    return {fmt::format("{} the line {}, and the other columns are right",
                        to - from == 1 ? fmt::format("column {} shows", from)
                                       : fmt::format("columns {} to {} show", from, to - 1),
                        dy > 0 ? "above" : "below"),
            "fetch those pixels with the number of the line in which they are shown"};
  }
  return {};
}

/// What one channel makes of each level that is expected of it.
class ChannelLevels {
 public:
  ChannelLevels(const Image& actual, const Image& expected, Colour significant, unsigned shift)
      : depth_(std::popcount(significant >> shift & 0xFFU)) {
    const auto level = [&](Colour colour) { return (colour >> shift & 0xFFU) >> static_cast<unsigned>(8 - depth_); };
    for (std::size_t i = 0; i < actual.pixels.size() && consistent_; ++i) {
      std::optional<Word>& got = got_[level(expected.pixels[i])];
      consistent_ = !got || *got == level(actual.pixels[i]);
      got = level(actual.pixels[i]);
    }
  }

  template <class Apply>
  bool follow(const Apply& apply) const {
    for (Word sent = 0; sent < got_.size(); ++sent) {
      if (got_[sent] && *got_[sent] != apply(sent)) return false;
    }
    return consistent_;
  }

  /// The fault of its lines that fits, told of `name`. One level alone would fit too many.
  std::optional<Words> fault(const std::string& name) const {
    if (std::count(got_.begin(), got_.end(), std::nullopt) > 254) return std::nullopt;
    if (follow([](Word) { return Word{0}; })) return Words{name + " is missing", "", "check what drives " + name};
    std::vector<std::string> lines;
    for (int i = 0; i < depth_; ++i) lines.push_back(fmt::format("bit {} of {}", i, name));
    for (const LineFault& candidate : line_faults(name, lines)) {
      if (follow(candidate.apply)) return candidate.words;
    }
    return std::nullopt;
  }

 private:
  int depth_;
  bool consistent_ = true;
  std::array<std::optional<Word>, 256> got_{};
};

Explanation find_miswired_bits(const Image& actual, const Image& expected, Colour significant) {
  std::vector<std::string> causes;
  std::vector<Words> of_each;
  std::string remedy;
  for (const auto& [name, shift] : {std::pair("red", 16U), {"green", 8U}, {"blue", 0U}}) {
    const ChannelLevels levels(actual, expected, significant, shift);
    if (levels.follow([](Word sent) { return sent; })) continue;
    const std::optional<Words> fault = levels.fault(name);
    if (!fault) return {};
    causes.push_back(fault->message);
    if (remedy.empty()) remedy = fault->remedy;
    of_each.push_back(*levels.fault("each colour"));
  }
  if (of_each.size() == 3 && of_each[0].message == of_each[1].message && of_each[1].message == of_each[2].message)
    return {of_each[0].message, of_each[0].remedy};
  return {join(causes, ", and "), remedy};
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
  if (test.hold([](int, int) { return Colour{0}; }))
    return {"the picture is black", "check what feeds the colours, and that their memory is loaded"};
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
  if (Explanation bits = find_miswired_bits(actual, expected, significant); !bits.cause.empty()) return bits;
  if (const std::optional<Shift> shift = find_shift(test, kFurthestPixels))
    return shift_explanation(test, expected, *shift);
  if (Explanation stride = find_stride(test, actual.width); !stride.cause.empty()) return stride;
  if (Explanation scale = find_scale(test, expected); !scale.cause.empty()) return scale;
  return find_stale_columns(test, expected);
}

std::string shift_text(Shift shift) {
  std::vector<std::string> parts;
  if (shift.dx != 0)
    parts.push_back(counted(std::abs(shift.dx), "pixel") + (shift.dx > 0 ? " to the right" : " to the left"));
  if (shift.dy != 0) parts.push_back(counted(std::abs(shift.dy), "line") + (shift.dy > 0 ? " down" : " up"));
  return join(parts, " and ");
}

std::optional<Shift> find_small_shift(const Image& now, const Image& before, Colour significant) {
  if (now.width != before.width || now.height != before.height) return std::nullopt;
  return find_shift(Hypotheses(now, before, significant), kFurthestDiagonal);
}

}  // namespace psim
