// What a Screen shows at one moment.
#include "video/screen.hpp"
#include "video/settings.hpp"

namespace psim {

void Screen::paint(Image& image, const Frame& frame, Window window, int step) const {
  const int ports = context_.part().get<VideoSettings>().ports;
  const std::int64_t lines = std::min<std::int64_t>(window.height, std::ssize(frame.rows) - window.top);
  for (int y = 0; y < image.height && image.width > 0 && std::int64_t{y} * step < lines; ++y) {
    const std::span<const RawPixel> pixels = window_line(frame, window, y * step, has_de_, ports);
    const int count = std::min(image.width, (static_cast<int>(pixels.size()) + step - 1) / step);
    Colour* row = &image.at(0, y);
    for (int x = 0; x < count; ++x) row[x] = format_.colour(pixels[static_cast<std::size_t>(x) * step]);
    std::fill(row + count, row + image.width, 0);
  }
}

Still Screen::still(Time /*now*/, int enough) const {
  if (frames_ == 0) return {};
  const Window window = survey_.window(builder_.last());
  const int width = std::clamp(window.width * context_.part().get<VideoSettings>().ports, 0, kLargestSide);
  const int step = std::max(width / enough, 1);
  Image image(width / step, (std::clamp(window.height, 0, kLargestSide) + step - 1) / step);
  if (!dark_) paint(image, builder_.last(), window, step);
  return {std::move(image), {}, dark_ || content_.lit == 0, format_.significant(), dark_ ? 0 : content_.hash};
}

Image Screen::glance(Time now) const {
  const Frame& open = builder_.open();
  Image image = still(now, kWholePicture).picture;
  if (open.rows.empty() || stopped_) return image;
  // Without DE, the window of a frame that is not whole would move as more of it is lit.
  const Window window = survey_.window(has_de_ || frames_ == 0 ? open : builder_.last());
  if (image.empty() && window.height > 0 && window.top < std::ssize(open.rows)) {
    const auto& video = context_.part().get<VideoSettings>();
    image = Image(std::clamp(window.width * video.ports, 0, kLargestSide),
                  std::min(std::max(window.height, video.mode ? video.mode->v.active : 0), kLargestSide));
  }
  paint(image, open, window, 1);
  return image;
}

}  // namespace psim
