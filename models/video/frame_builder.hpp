#pragma once

#include <functional>

#include "video/frame.hpp"

namespace psim {

/// Gathers lines into frames. It finds the polarity of VSYNC itself: the pulse is the shorter level.
class FrameBuilder {
 public:
  /// Takes a whole frame, and the one before it.
  using OnFrame = std::function<void(const Frame& frame, const Frame& before)>;

  /// `expected_total` is the mode's number of lines, or 0.
  FrameBuilder(bool has_de, int expected_total, OnFrame on_frame);

  void add_line(const Line& line, std::span<const RawPixel> pixels);
  /// An edge at `edge.phase` clocks into the line under way.
  void add_vsync(const VsyncEdge& edge, int usual_total);
  /// With DE alone: ends the frame under way, if there is one, and begins the next. A frame that is `doubted` is set
  /// aside instead of being given on.
  void begin_frame(Time time, bool doubted);
  /// The frame that was set aside; it has no rows if there is none.
  const Frame& aside() const { return aside_; }
  /// Gives that frame on after all if it is `whole`, and otherwise drops it.
  void settle_aside(bool whole);
  /// Drops the frame under way. The last whole frame stays.
  void reset();
  /// Drops every frame.
  void forget();

  /// Whether VSYNC has moved since the lines began.
  bool started() const { return edges_ > 0; }
  /// The number of the line under way, counted from the leading VSYNC edge once that is known.
  int line() const { return building_.total; }
  /// The frame under way, and whether it has had both its VSYNC edges.
  const Frame& open() const { return building_; }
  bool past_pulse() const { return locked_ && edges_ == 2; }
  /// The last whole frame. It has no rows before the first.
  const Frame& last() const { return last_; }

 private:
  void place(const VsyncEdge& edge);
  bool is_first_frame();
  void restart_at_trail();
  void close(const VsyncEdge& edge);

  bool has_de_;
  int expected_total_;
  OnFrame on_frame_;
  Frame building_;
  Frame last_;
  Frame aside_;
  /// Edges in the second half of the line, which belong to the next.
  std::vector<VsyncEdge> early_;
  /// Edges seen of the frame under way: 0 before the first, 1 in the pulse, 2 after it.
  int edges_ = 0;
  bool locked_ = false;
  int doubted_total_ = -1;
};

}  // namespace psim
