#include "video/picture.hpp"

#include <limits>

namespace psim {

Window lit_window(const Frame& frame, RawPixel colour_bits) {
  int left = std::numeric_limits<int>::max();
  int right = 0;
  int top = -1;
  int bottom = 0;
  for (int y = 0; y < std::ssize(frame.rows); ++y) {
    const std::span<const RawPixel> pixels = frame.pixels_of(frame.rows[y]);
    for (int x = 0; x < std::ssize(pixels); ++x) {
      if ((pixels[x] & colour_bits) == 0) continue;
      left = std::min(left, x);
      right = std::max(right, x + 1);
      if (top < 0) top = y;
      bottom = y + 1;
    }
  }
  return top < 0 ? Window{} : Window{left, top, right - left, bottom - top};
}

std::span<const RawPixel> window_line(const Frame& frame, Window window, int y, bool has_de, int ports) {
  const Frame::Row& row = frame.rows[window.top + y];
  const std::span<const RawPixel> pixels = frame.pixels_of(row);
  const std::int64_t first = std::int64_t{has_de ? row.line.de_start : window.left} * ports;
  const std::int64_t end = has_de ? std::int64_t{row.line.de_end} * ports : std::ssize(pixels);
  const std::int64_t count = std::min<std::int64_t>(
      {end - first, std::ssize(pixels) - first, std::int64_t{window.width} * ports, std::int64_t{kLargestSide}});
  return count > 0 ? pixels.subspan(first, count) : pixels.first(0);
}

Image crop(const Frame& frame, Window window, bool has_de, int ports) {
  Image image(std::clamp(window.width * ports, 0, kLargestSide), std::clamp(window.height, 0, kLargestSide));
  for (int y = 0; y < image.height && window.top + y < std::ssize(frame.rows); ++y) {
    const std::span<const RawPixel> pixels = window_line(frame, window, y, has_de, ports);
    if (!pixels.empty()) std::copy(pixels.begin(), pixels.end(), &image.at(0, y));
  }
  return image;
}

Image to_colour(Image raw, const PixelFormat& format) {
  for (Colour& pixel : raw.pixels) pixel = format.colour(pixel);
  return raw;
}

}  // namespace psim
