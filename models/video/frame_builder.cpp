#include "video/frame_builder.hpp"

#include <utility>

namespace psim {
namespace {

// Enough for the largest standard mode, 4400 x 2250.
constexpr std::size_t kMostRows = 8192;
constexpr std::size_t kMostPixels = 10'000'000;
constexpr std::size_t kMostEarlyEdges = 64;

}  // namespace

FrameBuilder::FrameBuilder(bool has_de, int expected_total, OnFrame on_frame)
    : has_de_(has_de), expected_total_(expected_total), on_frame_(std::move(on_frame)) {}

void FrameBuilder::reset() {
  building_ = {};
  early_.clear();
  edges_ = 0;
  locked_ = false;
  doubted_total_ = -1;
}

void FrameBuilder::forget() {
  reset();
  last_ = aside_ = {};
}

void FrameBuilder::begin_frame(Time time, bool doubted) {
  const VsyncEdge edge{time, time};
  if (started() && !doubted) {
    close(edge);
  } else {
    building_.end = time;
    if (started()) aside_ = std::move(building_);
    building_ = {};
    building_.lead = edge;
  }
  building_.trail = edge;
  edges_ = 2;
  locked_ = true;
}

void FrameBuilder::settle_aside(bool whole) {
  if (whole) {
    std::swap(aside_, last_);
    on_frame_(last_, aside_);
  }
  aside_ = {};
}

void FrameBuilder::add_line(const Line& line, std::span<const RawPixel> pixels) {
  ++building_.total;
  if (started() && building_.rows.size() < kMostRows) {
    // Pages that are reserved but never written cost nothing, and growing would copy the frame.
    building_.pixels.reserve(kMostPixels);
    if (building_.pixels.size() + pixels.size() > kMostPixels) pixels = {};
    building_.rows.push_back({line, building_.pixels.size(), pixels.size()});
    building_.pixels.insert(building_.pixels.end(), pixels.begin(), pixels.end());
  }
  for (const VsyncEdge& edge : std::exchange(early_, {})) {
    place({edge.time, line.span.to, edge.phase - line.total, edge.level});
  }
}

void FrameBuilder::add_vsync(const VsyncEdge& edge, int usual_total) {
  if (edge.phase <= usual_total / 2) {
    place(edge);
    return;
  }
  // Edges are dropped in pairs, so that those that are left still alternate.
  if (early_.size() == kMostEarlyEdges) early_.resize(kMostEarlyEdges - 2);
  early_.push_back(edge);
}

void FrameBuilder::place(const VsyncEdge& edge) {
  if (edges_ == 0) {
    building_.total = 0;
    building_.lead = edge;
    edges_ = 1;
    return;
  }
  if (edges_ == 2) {
    locked_ = locked_ || is_first_frame();
    if (locked_) {
      close(edge);
      return;
    }
    restart_at_trail();
  }
  building_.trail = edge;
  building_.sync = building_.total;
  edges_ = 2;
}

// A design that starts just before its first pulse shows a short level, then a longer one, and that is no frame.
bool FrameBuilder::is_first_frame() {
  const int total = building_.total;
  if (2 * building_.sync > total) return false;
  const bool likely = has_de_ ? ActiveLines(building_).count > 0 : total >= 16 && total > 4 * building_.sync;
  const bool repeated = std::exchange(doubted_total_, total) == total;
  return total > 0 && (likely || repeated || total == expected_total_);
}

void FrameBuilder::restart_at_trail() {
  auto& rows = building_.rows;
  rows.erase(rows.begin(), rows.begin() + std::min<std::ptrdiff_t>(building_.sync, std::ssize(rows)));
  const std::size_t dropped = rows.empty() ? building_.pixels.size() : rows.front().first_pixel;
  building_.pixels.erase(building_.pixels.begin(), building_.pixels.begin() + static_cast<std::ptrdiff_t>(dropped));
  for (Frame::Row& row : rows) row.first_pixel -= dropped;
  building_.total -= building_.sync;
  building_.lead = building_.trail;
}

void FrameBuilder::close(const VsyncEdge& edge) {
  building_.end = edge.hsync_time;
  std::swap(building_, last_);
  on_frame_(last_, building_);
  building_.rows.clear();
  building_.pixels.clear();
  building_.total = 0;
  building_.lead = edge;
  edges_ = 1;
}

}  // namespace psim
