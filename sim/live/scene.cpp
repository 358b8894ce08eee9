#include "live/scene.hpp"

#include <cmath>

#include "core/text.hpp"
#include "live/lettering.hpp"

namespace psim::live {
namespace {

constexpr Colour kBackground = 0x24272B;
constexpr Colour kTextBackground = 0x15171A;
constexpr Colour kBright = 0xF0F0F0;
constexpr Colour kDim = 0x9AA2AB;
constexpr Colour kBinding = 0x7FD0E8;
constexpr Colour kFailure = 0xFF8070;
constexpr Colour kWarning = 0xF0D060;
constexpr int kMargin = 8;
constexpr int kLargeDots = 2;
/// In a smaller window than this, the text has dots of one pixel.
constexpr Size kRoomForLargeText{720, 300};
/// The height of a picture's name.
constexpr int kCaption = kLetterHeight * kLargeDots;

struct TextLine {
  std::u32string text;
  Colour colour = 0;
};

/// A small display is magnified, so that it can be seen beside a large one.
Size base_size(const Image& picture) {
  constexpr int kLongSide = 640;
  constexpr Size kNoPicture{320, 80};
  if (picture.empty()) return kNoPicture;
  const int factor = std::max(1, kLongSide / std::max(picture.width, picture.height));
  return {picture.width * factor, picture.height * factor};
}

/// The pictures in rows of `across`, at `scale` times their base size.
struct Arrangement {
  std::size_t across = 1;
  double scale = 0;
};

/// The size of the pictures from `first` on that share a row, with nothing between them.
Size row_size(const std::vector<Image>& pictures, std::size_t first, std::size_t across) {
  Size row;
  for (std::size_t i = first; i < std::min(first + across, pictures.size()); ++i) {
    row.width += base_size(pictures[i]).width;
    row.height = std::max(row.height, base_size(pictures[i]).height);
  }
  return row;
}

/// What the pictures take in rows of `across`, and what the margins and captions take.
std::pair<Size, Size> extent(const std::vector<Image>& pictures, std::size_t across) {
  Size scaled;
  Size fixed{static_cast<int>(across + 1) * kMargin, kMargin};
  for (std::size_t first = 0; first < pictures.size(); first += across) {
    const Size row = row_size(pictures, first, across);
    scaled = {std::max(scaled.width, row.width), scaled.height + row.height};
    fixed.height += kCaption + kMargin;
  }
  return {scaled, fixed};
}

Arrangement best_arrangement(const std::vector<Image>& pictures, Size room) {
  Arrangement best;
  for (std::size_t across = 1; across <= pictures.size(); ++across) {
    const auto [scaled, fixed] = extent(pictures, across);
    const double scale = std::min(static_cast<double>(room.width - fixed.width) / scaled.width,
                                  static_cast<double>(room.height - fixed.height) / scaled.height);
    if (scale > best.scale) best = {across, scale};
  }
  return best;
}

/// Whole multiples of a pixel look best, so they are taken where little room is lost.
Size drawn_size(const Image& picture, Size room) {
  constexpr double kLeastUse = 0.85;
  const int factor = picture.empty() ? 0 : std::min(room.width / picture.width, room.height / picture.height);
  if (factor * picture.width < kLeastUse * room.width) return room;
  return {factor * picture.width, factor * picture.height};
}

Colour mean_colour(const Image& picture, int left, int right, int top, int bottom) {
  std::uint64_t sums[3] = {};
  for (int y = top; y < bottom; ++y) {
    for (int x = left; x < right; ++x) {
      for (unsigned i = 0; i < 3; ++i) sums[i] += picture.at(x, y) >> (8 * i) & 0xFFU;
    }
  }
  const auto count = static_cast<std::uint64_t>(right - left) * (bottom - top);
  return static_cast<Colour>(sums[2] / count << 16U | sums[1] / count << 8U | sums[0] / count);
}

/// Where a picture shrinks, pixels are merged and not left out, so that a thin line stays visible.
void draw_scaled(const Image& picture, Image& canvas, int left, int top, Size size) {
  const auto source = [](int at, int from, int to) { return static_cast<int>(std::int64_t{at} * from / to); };
  std::vector<int> columns;
  for (int x = 0; x <= size.width; ++x) columns.push_back(source(x, picture.width, size.width));
  for (int y = 0; y < size.height; ++y) {
    const int row = source(y, picture.height, size.height);
    const int below = std::max(row + 1, source(y + 1, picture.height, size.height));
    const Colour* from = &picture.pixels[static_cast<std::size_t>(row) * picture.width];
    Colour* to = &canvas.at(left, top + y);
    if (size.width == picture.width && below == row + 1) {
      std::copy_n(from, size.width, to);
      continue;
    }
    const int* column = columns.data();
    for (int x = 0; x < size.width; ++x) {
      const int right = column[x + 1] > column[x] ? column[x + 1] : column[x] + 1;
      const bool is_single = right == column[x] + 1 && below == row + 1;
      to[x] = is_single ? from[column[x]] : mean_colour(picture, column[x], right, row, below);
    }
  }
}

void draw_pictures(const Scene& scene, Image& canvas, Size room) {
  const auto [across, scale] = best_arrangement(scene.pictures, room);
  if (scale <= 0) return;
  const auto scaled = [factor = scale](int length) { return static_cast<int>(length * factor); };
  const auto [all, fixed] = extent(scene.pictures, across);
  int top = (room.height - scaled(all.height) - fixed.height) / 2 + kMargin + kCaption;
  for (std::size_t first = 0; first < scene.pictures.size(); first += across) {
    const Size row = row_size(scene.pictures, first, across);
    int left = (room.width - scaled(row.width) - fixed.width) / 2 + kMargin;
    for (std::size_t i = first; i < std::min(first + across, scene.pictures.size()); ++i) {
      const Image& picture = scene.pictures[i];
      const Size cell{scaled(base_size(picture).width), scaled(base_size(picture).height)};
      const Size size = drawn_size(picture, cell);
      const int x = left + (cell.width - size.width) / 2;
      const int y = top + (scaled(row.height) - size.height) / 2;
      draw_text(canvas, x, y - kCaption, decode_utf8(scene.names[i] + (picture.empty() ? ": no picture" : "")),
                kLargeDots, kDim);
      if (picture.empty()) canvas.fill(x, y, size.width, size.height, kTextBackground);
      if (!picture.empty() && size.width > 0) draw_scaled(picture, canvas, x, y, size);
      left += cell.width + kMargin;
    }
    top += scaled(row.height) + kCaption + kMargin;
  }
}

std::vector<TextLine> text_lines(const Scene& scene, int width, int dots) {
  std::vector<TextLine> lines;
  const auto add = [&](const std::string& text, Colour colour) {
    for (std::u32string& line : broken_lines(text, std::max(0, width - 2 * kMargin) / (kLetterWidth * dots)))
      lines.push_back({std::move(line), colour});
  };
  add(scene.status, kBright);
  add(scene.bindings, kBinding);
  add(scene.controls, kDim);
  for (const Remark& remark : scene.remarks) add(remark.text, remark.is_failure ? kFailure : kWarning);
  return lines;
}

}  // namespace

Size natural_size(const Scene& scene) {
  constexpr Size kUsualScreen{1400, 900};
  constexpr int kLeastWidth = 800;
  constexpr int kLinesOfText = 5;
  const auto [scaled, fixed] = extent(scene.pictures, best_arrangement(scene.pictures, kUsualScreen).across);
  return {std::max(kLeastWidth, scaled.width + fixed.width),
          std::max(kRoomForLargeText.height, scaled.height + fixed.height + kLinesOfText * kCaption + 2 * kMargin)};
}

void draw_scene(const Scene& scene, Image& canvas) {
  const bool is_roomy = canvas.width >= kRoomForLargeText.width && canvas.height >= kRoomForLargeText.height;
  const int dots = is_roomy ? kLargeDots : 1;
  const int pitch = kLetterHeight * dots;
  std::vector<TextLine> lines = text_lines(scene, canvas.width, dots);
  const std::size_t most = std::max(2, (canvas.height / (scene.pictures.empty() ? 1 : 2) - 2 * kMargin) / pitch);
  if (lines.size() > most) {
    lines.resize(most);
    lines.back() = {U"... the terminal has the rest", kDim};
  }
  int top = scene.pictures.empty() ? 0 : canvas.height - static_cast<int>(lines.size()) * pitch - 2 * kMargin;
  const auto text = canvas.pixels.begin() + std::ptrdiff_t{std::max(top, 0)} * canvas.width;
  std::fill(canvas.pixels.begin(), text, kBackground);
  std::fill(text, canvas.pixels.end(), kTextBackground);
  draw_pictures(scene, canvas, {canvas.width, top});
  for (const TextLine& line : lines) {
    draw_text(canvas, kMargin, top + kMargin, line.text, dots, line.colour);
    top += pitch;
  }
}

}  // namespace psim::live
