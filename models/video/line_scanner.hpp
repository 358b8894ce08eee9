#pragma once

#include <algorithm>
#include <deque>

#include "video/de_lines.hpp"
#include "video/pins.hpp"
#include "video/settings.hpp"

namespace psim {

/// Cuts a stream of latched pixels into lines. It finds the polarity of HSYNC itself: the pulse is the shorter level.
/// Where the part allows it, and for as long as no sync pulses, the lines come from DE alone.
class LineScanner {
 public:
  static constexpr Word kSyncs = bit(video_pins::kHsync) | bit(video_pins::kVsync);
  static constexpr Word kControl = kSyncs | bit(video_pins::kDe);
  /// The most clocks that may be appended at once.
  static constexpr int kMostAppended = 4096;

  class Listener {
   public:
    virtual ~Listener() = default;
    virtual void on_line(const Line& line, std::span<const RawPixel> pixels) = 0;
    /// `usual_total` is the length of the line before.
    virtual void on_vsync(const VsyncEdge& edge, int usual_total) = 0;
    virtual void on_control(Time time, Word control, int clock) = 0;
    /// Lines will come from DE alone from now on, or no longer will.
    virtual void on_timing(bool by_de) = 0;
    /// With DE alone, a frame begins. The `first` has no lines before its pause, so it may lack some of its own.
    virtual void on_frame_start(Time time, bool first) = 0;
  };

  /// A design that is switched off pulls all its pins low, which looks like the start of both syncs. With `cautious`,
  /// such an edge only counts once another follows.
  LineScanner(const VideoSettings& video, bool cautious, Listener& listener);

  /// Says at which bit of a word the second port's pixel begins, if not where the parallel pins have it.
  void set_second_port(int shift) { second_port_ = static_cast<unsigned>(shift); }

  /// Takes the pins as one clock edge latched them.
  void pixel(Word word, Time time) {
    if ((word & kControl) != control_) [[unlikely]] {
      if (!locked()) return search(word, time);
      control_changed(word, time);
    }
    RawPixel* out = tail();
    out[0] = static_cast<RawPixel>(word);
    out[1] = static_cast<RawPixel>(word >> second_port_);
    advance(1);
  }

  // A faster way in for clocks that leave control() as it is: write their pixels at tail(), then call advance().
  Word control() const { return control_; }
  RawPixel* tail() { return pixels_.data() + stored(); }
  void advance(int clocks) { clock_ = std::min(clock_ + clocks, kLongestCounted); }

  bool locked() const { return control_ != kSearching; }
  /// The line under way, as if it ended at `now`.
  Line open_line(Time now) const;
  /// At the end of a run with DE alone, gives the lines of a pause that is already long enough to mark a frame.
  void flush(Time now);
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
  void search_de(Word changed, const Run& run);
  void replay_from(std::int64_t lead, bool starts_frame = false);
  /// Whether a sync has now had a whole pulse since DE alone began to give the lines.
  bool sync_pulses(Word word);
  void keep_to_syncs();
  void end_line(Time time);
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
  unsigned second_port_ = 3U * video_pins::kTwoPortField;
  bool cautious_;
  /// It becomes `needed` once a sync has run.
  SyncUse syncs_;
  bool by_de_ = false;
  Word syncs_moved_ = 0;
  DeLines de_lines_;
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
