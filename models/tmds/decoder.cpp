#include "tmds/decoder.hpp"

#include <fmt/format.h>

#include "core/text.hpp"
#include "tmds/rules.hpp"

namespace psim::tmds {
namespace {

constexpr Triple kNoTokens = ~Triple{0};

/// Whether the characters are meant for a video guard band, though they may be wrong.
bool resembles_video_guard(Triple characters) {
  int guards = 0;
  for (int lane = 0; lane < kLanes; ++lane)
    guards += on_lane(characters, lane) == kGuard || on_lane(characters, lane) == kInverseGuard ? 1 : 0;
  return guards >= 2;
}

}  // namespace

int count_tokens(Triple characters) {
  int tokens = 0;
  for (int lane = 0; lane < kLanes; ++lane) tokens += symbol(on_lane(characters, lane)).token ? 1 : 0;
  return tokens;
}

Decoder::Decoder(const Referee& referee)
    : referee_(referee),
      hdmi_sink_(referee.context.part().get<TmdsSettings>().hdmi),
      control_(referee),
      video_(referee),
      island_(referee),
      tokens_(kNoTokens) {}

void Decoder::reset() {
  period_ = Period::control;
  tokens_ = kNoTokens;
  sync_changes_ = 0;
  control_.begin();
  control_.lose_count();
}

// Two lanes outvote the third, so that one wrong character is one finding.
Word Decoder::take(Triple characters) {
  const bool control = count_tokens(characters) >= 2;
  check_characters(characters, control);
  if (control) {
    take_tokens(characters);
    return syncs_;
  }
  if (period_ == Period::control) leave_control_period(characters);
  if (period_ == Period::video_guard) take_video_guard(characters);
  if (period_ == Period::video) return syncs_ | bit(video_pins::kDe) | video_.take(characters);
  if (period_ == Period::island) {
    if (const std::optional<unsigned> levels = island_.take(characters)) set_syncs(*levels);
  }
  return syncs_;
}

void Decoder::check_characters(Triple characters, bool control) const {
  for (int lane = 0; lane < kLanes; ++lane) {
    const Character character = on_lane(characters, lane);
    const Symbol& meaning = symbol(character);
    referee_.require(tmds_rule("character"), control ? meaning.token.has_value() : meaning.video, [&] {
      if (meaning.legal()) {
        return Words{fmt::format("lane{} has {} while the other lanes have {}", lane,
                                 control ? "a video character" : "a control token", control ? "tokens" : "none"),
                     "the character is " + spelled(character),
                     "give all three encoders the same DE, and pass the lanes through as many registers"};
      }
      if (control) return Words{fmt::format("lane{} has {}, which is no control token", lane, spelled(character))};
      return Words{fmt::format("lane{} has {}, which is none of the 460 video characters", lane, spelled(character)),
                   fmt::format("a sink decodes it as {:02X}, whose character at a disparity of 0 is {}", meaning.byte,
                               spelled(encode(meaning.byte, 0)))};
    });
  }
}

void Decoder::take_tokens(Triple characters) {
  if (period_ == Period::video) video_.end();
  if (period_ == Period::island) island_.end();
  if (period_ != Period::control) control_.begin();
  period_ = Period::control;
  const auto token = [&](int lane) { return symbol(on_lane(characters, lane)).token; };
  if (token(0)) set_syncs(*token(0));
  control_.take(token(1).value_or(control_.ctl() & 3U) | token(2).value_or(control_.ctl() >> 2U) << 2U, speaks_hdmi());
  tokens_ = count_tokens(characters) == kLanes ? characters : kNoTokens;
}

// Guard characters are video characters too, so it takes a preamble, or a stream that has had one, to tell them.
void Decoder::leave_control_period(Triple characters) {
  const unsigned ctl = control_.ctl();
  const bool announced = ctl != 0 && control_.ctl_length() <= 2 * kPreambleLength;
  const bool exact = control_.ctl_length() == kPreambleLength && hdmi_sink_;
  const bool video_guard = characters == kVideoGuard && (announced || ctl == kVideoPreamble || speaks_hdmi());
  const bool island = !video_guard && ((is_island_guard(characters) && (announced || speaks_hdmi())) ||
                                       (ctl == kIslandPreamble && (exact || speaks_hdmi())));
  is_hdmi_ = is_hdmi_ || video_guard || island || (ctl == kVideoPreamble && exact && resembles_video_guard(characters));

  if (speaks_hdmi()) control_.check_preamble(island ? kIslandPreamble : kVideoPreamble);
  if (!hdmi_sink_) refuse_hdmi(video_guard, island);
  control_.end(speaks_hdmi());
  guards_ = 0;
  period_ = !speaks_hdmi() ? Period::video : island ? Period::island : Period::video_guard;
  if (period_ == Period::island) island_.begin();
  video_.begin();
}

void Decoder::refuse_hdmi(bool video_guard, bool island) {
  referee_.require(hdmi_rule("guard-band"), !video_guard && !island, [&] {
    return Words{island ? "a data island, with its guard bands, is sent to a DVI sink, which takes it for pixels"
                        : "a video guard band is sent to a DVI sink, which shows it as two more pixels",
                 "", "send plain DVI to this monitor, or use part = \"hdmi\""};
  });
}

void Decoder::take_video_guard(Triple characters) {
  const bool is_guard = guards_ < kGuardLength && resembles_video_guard(characters);
  if (guards_ < kGuardLength) {
    referee_.require(hdmi_rule("guard-band"), characters == kVideoGuard, [&] {
      const std::string sent = fmt::format("lanes 0 to 2 have {}, {} and {}", spelled(on_lane(characters, 0)),
                                           spelled(on_lane(characters, 1)), spelled(on_lane(characters, 2)));
      return Words{is_guard       ? "a video guard band has the wrong characters"
                   : guards_ == 0 ? "a video period has no guard band, though the stream is HDMI"
                                  : "a video guard band is 1 character long; it must be 2",
                   sent};
    });
  }
  ++guards_;
  if (!is_guard) period_ = Period::video;
}

void Decoder::set_syncs(unsigned levels) {
  static_assert(video_pins::kVsync == video_pins::kHsync + 1);
  const Word syncs = Word{levels} << static_cast<unsigned>(video_pins::kHsync);
  if (syncs == syncs_ && sync_changes_ > 0) return;
  if (((syncs ^ syncs_) & bit(video_pins::kVsync)) != 0 && speaks_hdmi()) island_.vsync_edge();
  if (sync_changes_ < 2 && ++sync_changes_ == 2 && period_ == Period::control) control_.lose_count();
  syncs_ = syncs;
}

void Decoder::finish(int frames) {
  control_.finish(period_ == Period::control, speaks_hdmi(), frames);
  if (speaks_hdmi() && frames > 0) island_.finish(frames);
}

}  // namespace psim::tmds
