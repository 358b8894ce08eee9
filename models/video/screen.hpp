#pragma once

#include "core/picture_diff.hpp"
#include "video/causes.hpp"
#include "video/frame_builder.hpp"
#include "video/frame_history.hpp"
#include "video/glitch_checks.hpp"
#include "video/line_scanner.hpp"
#include "video/raster_checks.hpp"
#include "video/timing_checks.hpp"
#include "video/timing_survey.hpp"
#include "video/visibility_checks.hpp"

namespace psim {

/// What all video inputs share once their pixels are latched: lines, frames, their checks and the picture.
class Screen : public Device, private LineScanner::Listener {
 public:
  void power_up(std::optional<Time> /*time*/) override { visibility_.power_up(); }
  void power_down() override {
    lose_sync();
    dark_ = true;
  }
  Still still(Time now, int enough) const override;
  Image glance(Time now) const override;
  LastChange last_change(Time /*now*/) const override { return change_; }
  int frames() const override { return frames_; }
  Time frame_end() const override { return frame_end_; }
  void finish(Time end, Outcome& outcome) override;
  std::string missing() const override;

 protected:
  Screen(const Context& context, PixelFormat format, bool has_de);

  /// A reason, peculiar to the input, why the raw pixels are not those of the expected picture.
  virtual Explanation explain(const Image& /*raw*/, const Image& /*expected*/) const { return {}; }

  /// Blames any mistake, peculiar to the input, that garbles the syncs. It is called before the others are tried.
  virtual void blame_link() {}

  /// Takes one latched pixel. `now` is when the input got it, if that is later than its `time`.
  void latch(Word word, Time time, Time now) {
    now_ = now;
    scanner_.pixel(word, time);
  }
  void lose_sync();
  /// The pins that must be 0 or 1 at these levels, whose DE is `de`.
  Word must_be_known(Levels levels, bool de) const;
  /// Notes the lamp, and which pins are not Z. Every block of samples goes through it.
  void watch(const Samples& samples) {
    ever_driven_ |= ~samples.unknown;
    visibility_.watch_lamp(samples.time(0), samples.levels(0));
  }
  /// Whether the frames that were asked for have been seen, so that nothing more is judged.
  bool stopped() const { return stopped_; }

  /// Whether start-up is over.
  bool judging() const { return builder_.started() && !stopped_; }
  /// Whether lines are judged, which they may be before the first VSYNC.
  bool judging_lines() const { return (builder_.started() || good_lines_ == kLinesOfStartUp) && !stopped_; }

  /// Whether the timing comes from DE alone.
  bool by_de() const { return by_de_; }

  const Context& context() const { return context_; }
  LineScanner& scanner() { return scanner_; }
  TimingChecks& checks() { return checks_; }
  GlitchChecks& glitches() { return glitches_; }

 private:
  static constexpr int kLinesOfStartUp = 4;

  void on_line(const Line& line, std::span<const RawPixel> pixels) override;
  void on_vsync(const VsyncEdge& edge, int usual_total) override;
  void on_control(Time time, Word control, int clock) override;
  void on_timing(bool by_de) override;
  void on_frame_start(Time time, bool first) override;
  void on_frame(const Frame& frame, const Frame& before);

  Position position() const;
  /// Counts the first frame of DE alone if it was `whole`.
  void settle_first_frame(bool whole);
  void check_sync_levels(Time time, Word control);
  void judge_unfinished(Time end);
  Image raw_picture() const;
  /// Draws the lines of `window` that `frame` has, taking every `step`th pixel and line.
  void paint(Image& image, const Frame& frame, Window window, int step) const;
  void check_blanking(const Line& line, std::span<const RawPixel> pixels, int from, int to, Position where);
  void check_content(const Frame& frame, const Frame& before);
  void check_picture(const Image& actual);
  void blame();

  Context context_;
  PixelFormat format_;
  bool has_de_;
  bool checks_blanking_;
  bool by_de_ = false;
  /// The frame under way is the first of DE alone.
  bool first_by_de_ = false;
  DeHistory de_history_;
  /// The sync pins that must be high.
  Word held_high_ = 0;
  LineScanner scanner_;
  FrameBuilder builder_;
  TimingChecks checks_;
  TimingSurvey survey_;
  RasterChecks raster_;
  GlitchChecks glitches_;
  std::optional<FrameHistory> history_;
  VisibilityChecks visibility_;
  /// Whether the last frame that was compared is the expected picture; and the difference of the last that is not.
  bool as_expected_ = false;
  std::optional<Image> difference_;
  /// The first wrong picture had the wrong size, or was in the wrong place.
  bool wrong_size_ = false;
  bool displaced_ = false;
  std::int64_t vsync_edges_ = 0;
  /// Good lines in a row before the first VSYNC. A few of them show that start-up is over.
  int good_lines_ = 0;
  int frames_ = 0;
  Word ever_driven_ = 0;
  bool stopped_ = false;
  /// The supply has been off since the last whole frame.
  bool dark_ = false;
  FrameHistory::Content content_;
  LastChange change_;
  Time now_;
  Time frame_end_;
};

}  // namespace psim
