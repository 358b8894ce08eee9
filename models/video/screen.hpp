#pragma once

#include "core/picture_diff.hpp"
#include "video/frame_builder.hpp"
#include "video/line_scanner.hpp"
#include "video/timing_checks.hpp"
#include "video/timing_survey.hpp"

namespace psim {

/// What all video inputs share once their pixels are latched: lines, frames, their checks and the picture.
class Screen : public Device, private LineScanner::Listener {
 public:
  void power_up(std::optional<Time> /*time*/) override {}
  void power_down() override { lose_sync(); }
  int frames() const override { return frames_; }
  Time frame_end() const override { return frame_end_; }
  void finish(Time end, Outcome& outcome) override;
  std::string missing() const override;

 protected:
  Screen(const Context& context, PixelFormat format, bool has_de);

  /// A reason, peculiar to the input, why the raw pixels are not those of the expected picture.
  virtual Explanation explain(const Image& /*raw*/, const Image& /*expected*/) const { return {}; }

  /// Takes one latched pixel. `now` is when the input got it, if that is later than its `time`.
  void latch(Word word, Time time, Time now) {
    now_ = now;
    scanner_.pixel(word, time);
  }
  void lose_sync();
  /// The pins that must be 0 or 1 at these levels, whose DE is `de`.
  Word must_be_known(Levels levels, bool de) const;
  /// Notes which pins are not Z in these samples.
  void note_driven(const Samples& samples) { ever_driven_ |= ~samples.unknown; }
  /// Whether the frames that were asked for have been seen, so that nothing more is judged.
  bool stopped() const { return stopped_; }

  /// Whether start-up is over.
  bool judging() const { return builder_.started() && !stopped_; }

  const Context& context() const { return context_; }
  LineScanner& scanner() { return scanner_; }
  TimingChecks& checks() { return checks_; }

 private:
  void on_line(const Line& line, std::span<const RawPixel> pixels) override;
  void on_vsync(const VsyncEdge& edge, int usual_total) override;
  void on_control(Time time, Word control, int clock) override;
  void on_frame(const Frame& frame);

  Position position() const { return {builder_.started() ? frames_ + 1 : 0, builder_.line()}; }
  Image raw_picture() const;
  void check_blanking(const Line& line, std::span<const RawPixel> pixels, int from, int to, Position where);
  void check_picture(Outcome& outcome);

  Context context_;
  PixelFormat format_;
  bool has_de_;
  bool checks_blanking_;
  LineScanner scanner_;
  FrameBuilder builder_;
  TimingChecks checks_;
  TimingSurvey survey_;
  /// Good lines in a row before the first VSYNC. A few of them show that start-up is over.
  int good_lines_ = 0;
  int frames_ = 0;
  Word ever_driven_ = 0;
  bool stopped_ = false;
  Time now_;
  Time frame_end_;
};

}  // namespace psim
