#pragma once

#include <algorithm>
#include <deque>

#include "video/frame.hpp"
#include "video/pins.hpp"

namespace psim {

/// Cuts a stream of latched pixels into lines. It finds the polarity of HSYNC itself: the pulse is the shorter level.
class LineScanner {
 public:
  static constexpr Word kControl = bit(video_pins::kHsync) | bit(video_pins::kVsync) | bit(video_pins::kDe);
  /// The most clocks that may be appended at once.
  static constexpr int kMostAppended = 4096;

  class Listener {
   public:
    virtual ~Listener() = default;
    virtual void on_line(const Line& line, std::span<const RawPixel> pixels) = 0;
    /// `usual_total` is the length of the line before.
    virtual void on_vsync(const VsyncEdge& edge, int usual_total) = 0;
    virtual void on_control(Time time, Word control, int clock) = 0;
  };

  /// A design that is switched off pulls all its pins low, which looks like the start of both syncs. With `cautious`,
  /// such an edge only counts once another follows.
  LineScanner(int ports, bool cautious, Listener& listener);

  /// Takes the pins as one clock edge latched them.
  void pixel(Word word, Time time) {
    if ((word & kControl) != control_) [[unlikely]] {
      if (!locked()) return search(word, time);
      control_changed(word, time);
    }
    RawPixel* out = tail();
    out[0] = static_cast<RawPixel>(word);
    out[1] = static_cast<RawPixel>(word >> (3U * video_pins::kTwoPortField));
    advance(1);
  }

  // A faster way in for clocks that leave control() as it is: write their pixels at tail(), then call advance().
  Word control() const { return control_; }
  RawPixel* tail() { return pixels_.data() + stored(); }
  void advance(int clocks) { clock_ = std::min(clock_ + clocks, kLongestCounted); }

  bool locked() const { return control_ != kSearching; }
  /// The line under way, as if it ended at `now`.
  Line open_line(Time now) const;
  void reset();

 private:
  static constexpr Word kSearching = 1;
  static constexpr int kLongestStored = 16384;
  static constexpr int kLongestCounted = 1 << 30;

  /// Clocks with one value, kept until the start of the first line is known.
  struct Run {
    Word word;
    Time time;
    std::int64_t first_clock;
    std::int64_t clocks;
  };

  std::size_t stored() const { return static_cast<std::size_t>(std::min(clock_, kLongestStored)) * ports_; }
  void search(Word word, Time time);
  void replay_from(std::int64_t lead);
  void control_changed(Word word, Time time);
  void control_edge(Word word, Time time);
  void release();
  void end_de();

  /// An edge to all low that has not counted yet, with what came before it.
  struct Held {
    Time time;
    int clock;
    Word control;
  };

  std::size_t ports_;
  bool cautious_;
  std::optional<Held> held_;
  Listener& listener_;
  std::vector<RawPixel> pixels_;
  Word control_ = kSearching;
  int clock_ = 0;
  Line line_;
  bool line_open_ = false;
  int de_rose_ = 0;
  int usual_total_ = 0;

  std::deque<Run> runs_;
  std::vector<std::int64_t> hsync_edges_;
};

}  // namespace psim
