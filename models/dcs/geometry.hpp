#pragma once

#include <algorithm>
#include <cstdint>
#include <string>

namespace psim::dcs {

/// The frame memory of both chips.
constexpr int kMemoryColumns = 240;
constexpr int kMemoryRows = 320;

/// The bits of MADCTL.
constexpr unsigned kMy = 0x80;
constexpr unsigned kMx = 0x40;
constexpr unsigned kMv = 0x20;
constexpr unsigned kMl = 0x10;
constexpr unsigned kBgr = 0x08;
constexpr unsigned kOrientation = kMy | kMx | kMv;

/// A place in the memory, or an address: a column of CASET and a row of RASET.
struct Point {
  int x = 0;
  int y = 0;

  bool operator==(const Point&) const = default;
  Point operator+(Point other) const { return {x + other.x, y + other.y}; }
  Point operator-(Point other) const { return {x - other.x, y - other.y}; }
};

/// A rectangle that includes both its corners. By default it is empty.
struct Rect {
  Point first{0, 0};
  Point last{-1, -1};

  bool operator==(const Rect&) const = default;
  int width() const { return last.x - first.x + 1; }
  int height() const { return last.y - first.y + 1; }
  Point size() const { return {width(), height()}; }
  bool empty() const { return width() <= 0 || height() <= 0; }
  std::int64_t area() const { return empty() ? 0 : std::int64_t{width()} * height(); }
  bool contains(Point p) const { return p.x >= first.x && p.x <= last.x && p.y >= first.y && p.y <= last.y; }
  bool contains(const Rect& other) const { return contains(other.first) && contains(other.last); }

  /// Grows to take in the point.
  void include(Point p) {
    if (empty()) first = last = p;
    first = {std::min(first.x, p.x), std::min(first.y, p.y)};
    last = {std::max(last.x, p.x), std::max(last.y, p.y)};
  }
};

constexpr Rect kWholeMemory{{0, 0}, {kMemoryColumns - 1, kMemoryRows - 1}};

/// Where an address is in the memory, or would be if that were larger. `access` has the bits of MADCTL.
inline Point place_of(Point address, unsigned access) {
  const Point p = (access & kMv) != 0 ? Point{address.y, address.x} : address;
  return {(access & kMx) != 0 ? kMemoryColumns - 1 - p.x : p.x, (access & kMy) != 0 ? kMemoryRows - 1 - p.y : p.y};
}

/// The address of a place in the memory.
inline Point address_of(Point place, unsigned access) {
  const Point p = place_of(place, access & ~kMv);
  return (access & kMv) != 0 ? Point{p.y, p.x} : p;
}

/// The window that covers an area of the memory.
Rect window_of(const Rect& area, unsigned access);
/// "columns 40 to 279, rows 53 to 187".
std::string window_text(const Rect& window);

/// Steps through a window, row by row.
class AddressCounter {
 public:
  /// After its last address it starts again if it `wraps`, and is otherwise spent.
  void start(const Rect& window, bool wraps) {
    window_ = window;
    at_ = window.first;
    wraps_ = wraps;
    spent_ = window.empty();
  }

  const Rect& window() const { return window_; }
  bool is_spent() const { return spent_; }

  /// Returns the address, and moves on.
  Point step() {
    const Point address = at_;
    if (at_.x++ != window_.last.x) return address;
    at_.x = window_.first.x;
    if (at_.y++ != window_.last.y) return address;
    at_.y = window_.first.y;
    spent_ = !wraps_;
    return address;
  }

 private:
  Rect window_;
  Point at_;
  bool wraps_ = true;
  bool spent_ = true;
};

}  // namespace psim::dcs
