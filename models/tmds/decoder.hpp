#pragma once

#include "tmds/control_period.hpp"
#include "tmds/island.hpp"
#include "tmds/video_period.hpp"
#include "video/pins.hpp"

namespace psim::tmds {

/// Tells control periods, video periods and data islands apart, and turns characters into syncs, DE and pixels, laid
/// out as the pins of a parallel input.
class Decoder {
 public:
  explicit Decoder(const Referee& referee);

  /// Starts again, in a control period.
  void reset();
  /// Takes characters that carry on a period with nothing to report. Otherwise it does nothing.
  bool take_plain(Triple characters, Word& pins) {
    RawPixel pixel = 0;
    if (period_ == Period::video && video_.take_flawless(characters, pixel)) {
      pins = syncs_ | bit(video_pins::kDe) | pixel;
      return true;
    }
    if (period_ != Period::control || characters != tokens_) return false;
    control_.repeat();
    pins = syncs_;
    return true;
  }
  /// Takes any characters, which the referee has the time of.
  Word take(Triple characters);
  void finish(int frames);

  bool in_control_period() const { return period_ == Period::control; }
  /// The lanes have only now come into step.
  void forgive_period() { control_.forgive(); }
  /// Whether the stream has had HDMI's preambles and guard bands, whatever the sink.
  bool is_hdmi() const { return is_hdmi_; }
  const VideoPeriods& video() const { return video_; }
  const PacketReader& packets() const { return island_.packets(); }

 private:
  enum class Period { control, video_guard, video, island };

  bool speaks_hdmi() const { return hdmi_sink_ && is_hdmi_; }
  void check_characters(Triple characters, bool control) const;
  void take_tokens(Triple characters);
  void leave_control_period(Triple characters);
  void refuse_hdmi(bool video_guard, bool island);
  void take_video_guard(Triple characters);
  void set_syncs(unsigned levels);

  const Referee& referee_;
  bool hdmi_sink_;
  ControlPeriods control_;
  VideoPeriods video_;
  IslandReader island_;

  Period period_ = Period::control;
  /// The last characters of a control period, if all were tokens.
  Triple tokens_;
  Word syncs_ = 0;
  /// How often the syncs have been set to something new.
  int sync_changes_ = 0;
  int guards_ = 0;
  bool is_hdmi_ = false;
};

/// How many of the characters are control tokens.
int count_tokens(Triple characters);

}  // namespace psim::tmds
