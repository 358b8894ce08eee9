#include "dcs/glass.hpp"

#include <bit>

namespace psim::dcs {

Glass::Glass(const ModuleSettings& module, const Registers& registers)
    : module_(module),
      registers_(registers),
      scan_(registers.scan()),
      negative_(scan_.negative != module.inverted),
      exchanged_(((registers.access() & kBgr) != 0) != module.bgr),
      scrolls_(registers.modes().scrolling && registers.can_scroll()),
      bottom_first_((registers.access() & kMl) != 0) {}

Point Glass::unscrolled(Point pixel) const {
  const Point line = module_.offset + Point{module_.mirror_x ? size().x - 1 - pixel.x : pixel.x,
                                            module_.mirror_y ? size().y - 1 - pixel.y : pixel.y};
  return place_of(line, (scan_.flip_x ? kMx : 0) | (scan_.flip_y ? kMy : 0));
}

Rect Glass::area() const {
  Rect shown;
  shown.include(unscrolled({0, 0}));
  shown.include(unscrolled(size() - Point{1, 1}));
  return shown;
}

bool Glass::mirrors() const {
  const bool by_the_glass = (module_.mirror_x != module_.mirror_y) != (scan_.flip_x != scan_.flip_y);
  return by_the_glass != (std::popcount(registers_.access() & kOrientation) % 2 == 1);
}

// With ML, the partial and the scrolling areas count their rows from the bottom.
std::optional<Point> Glass::source(Point pixel) const {
  const auto counted = [&](int row) { return bottom_first_ ? kMemoryRows - 1 - row : row; };
  const Point place = unscrolled(pixel);
  int row = counted(place.y);
  if (registers_.modes().partial) {
    const int first = registers_.number(ptlar);
    const int last = registers_.number(ptlar, 1);
    if (first <= last ? row < first || row > last : row < first && row > last) return std::nullopt;
  }
  const int top = registers_.number(vscrdef);
  const int rows = registers_.number(vscrdef, 1);
  if (scrolls_ && row >= top && row < top + rows) row = top + (row + registers_.number(vscsad) - 2 * top) % rows;
  return Point{place.x, counted(row)};
}

Colour Glass::look(Colour stored) const {
  if (stored == kUnwritten) return 0;
  if (registers_.modes().idle) stored = (stored >> 7U & 0x010101U) * 0xFFU;
  if (negative_) stored ^= kWhite;
  return exchanged_ ? red_for_blue(stored) : stored;
}

Image Glass::picture(const FrameMemory& memory) const {
  Image image(size().x, size().y);
  if (!registers_.modes().awake || !registers_.modes().on) return image;
  for (int y = 0; y < image.height; ++y) {
    for (int x = 0; x < image.width; ++x) {
      if (const std::optional<Point> place = source({x, y})) image.at(x, y) = look(memory.at(*place));
    }
  }
  return image;
}

std::pair<std::int64_t, Rect> Glass::unwritten(const FrameMemory& memory) const {
  std::pair<std::int64_t, Rect> found;
  for (int y = 0; y < size().y; ++y) {
    for (int x = 0; x < size().x; ++x) {
      const std::optional<Point> place = source({x, y});
      if (!place || memory.at(*place) != kUnwritten) continue;
      ++found.first;
      found.second.include({x, y});
    }
  }
  return found;
}

}  // namespace psim::dcs
