#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "core/time.hpp"

namespace psim {

/// A pixel as it came off the pins or lanes. A PixelFormat turns it into a colour.
using RawPixel = std::uint32_t;

/// One line, from a leading HSYNC edge to the next. Positions are in clocks from that edge. With DE alone
/// it begins as DE rises, and has no sync.
struct Line {
  Span span;
  int total = 0;
  int sync = 0;
  bool sync_positive = false;
  /// The first clock with DE high, the one after the last, and how many had it.
  int de_start = 0;
  int de_end = 0;
  int de_clocks = 0;
  /// It was cut from a pause of DE, so no edge marks its end.
  bool estimated = false;

  bool active() const { return de_clocks > 0; }
  int back_porch() const { return de_start - sync; }
  int front_porch() const { return total - de_end; }
  Time time_of(int clock) const { return span.from + Time::rounded(span.length().value() * clock / total); }
  Span between(int from, int to) const { return {time_of(from), time_of(to)}; }
};

/// A VSYNC edge, and its distance from the nearest leading HSYNC edge.
struct VsyncEdge {
  Time time;
  Time hsync_time;
  int phase = 0;
  bool level = false;
};

/// The lines from a leading VSYNC edge to the next, blanking included. With DE alone, the active ones come first.
struct Frame {
  struct Row {
    Line line;
    std::size_t first_pixel = 0;
    std::size_t pixels = 0;
  };

  VsyncEdge lead;
  VsyncEdge trail;
  Time end;
  int total = 0;
  int sync = 0;
  /// A frame that never ends keeps only its first rows, so that memory stays bounded.
  std::vector<Row> rows;
  std::vector<RawPixel> pixels;

  std::span<const RawPixel> pixels_of(const Row& row) const { return {pixels.data() + row.first_pixel, row.pixels}; }
  Time time_of(int line) const {
    return static_cast<std::size_t>(line) < rows.size() ? rows[line].line.span.from : end;
  }
};

/// The first line of a frame with DE, the one after the last, and how many have it.
struct ActiveLines {
  int start = 0;
  int end = 0;
  int count = 0;

  explicit ActiveLines(const Frame& frame) {
    for (std::size_t i = 0; i < frame.rows.size(); ++i) {
      if (!frame.rows[i].line.active()) continue;
      if (count++ == 0) start = static_cast<int>(i);
      end = static_cast<int>(i) + 1;
    }
  }
};

}  // namespace psim
