// What a Controller makes of a run at its end.
#include <fmt/format.h>

#include "dcs/controller.hpp"
#include "dcs/picture_check.hpp"
#include "dcs/rules.hpp"

namespace psim::dcs {
namespace {

/// FNV-1a, a pixel at a time. Goldens hold it.
std::string checksum_of(const Image& image) {
  std::uint64_t hash = 0xCBF29CE484222325;
  for (const Colour colour : image.pixels) hash = (hash ^ colour) * 0x100000001B3;
  return fmt::format("{:016x}", hash);
}

}  // namespace

void Controller::measure(const Glass& glass, Outcome& outcome) const {
  outcome.picture = glass.picture(memory_);
  outcome.significant = significant_;
  outcome.add("width", std::int64_t{glass.size().x});
  outcome.add("height", std::int64_t{glass.size().y});
  outcome.add("awake", registers_.modes().awake);
  outcome.add("on", registers_.modes().on);
  outcome.add("inverted", registers_.modes().inverted);
  outcome.add("madctl", std::int64_t{registers_.byte(madctl)});
  outcome.add("pixel_bits", std::int64_t{registers_.depth()});
  outcome.add("pixels", history_.pixels);
  outcome.add("picture_checksum", checksum_of(outcome.picture));
  outcome.add("commands", commands_.codes_seen());
  outcome.add("window_sizes", windows_.large_sizes());
  const Rect& drawn = memory_.drawn();
  outcome.add("drawn", drawn.empty()
                           ? std::vector<std::int64_t>{}
                           : std::vector<std::int64_t>{drawn.first.x, drawn.first.y, drawn.width(), drawn.height()});
}

// The design may make up for each of these in its pixels, so they are no findings.
void Controller::note_colours(const Glass& glass) const {
  if (glass.is_negative()) {
    context_.ledger.note(registers_.modes().inverted
                             ? "the picture is the negative of the pixels: this glass needs no INVON (0x21)"
                             : "the picture is the negative of the pixels: this glass needs INVON (0x21)");
  }
  if (glass.exchanges_red_and_blue()) {
    context_.ledger.note(fmt::format("red and blue are exchanged on this glass, unless MADCTL is 0x{:02X}",
                                     registers_.byte(madctl) ^ kBgr));
  }
  if (glass.mirrors()) {
    context_.ledger.note(fmt::format(
        "with MADCTL 0x{:02X}, pixels that are sent row by row come out mirrored on this glass; MX or MY undoes that",
        registers_.byte(madctl)));
  }
}

void Controller::finish(Time end, Outcome& outcome) {
  constexpr Time kRecently = 1_ms;
  history_.still_drawing = takes_pixels_ && end - last_activity_ < kRecently && burst_->transfers > 0 &&
                           burst_->pixels < burst_->window.area();
  history_.sent_slpout = commands_.has_seen(slpout);
  history_.sent_dispon = commands_.has_seen(dispon);
  history_.complete = history_.complete && !may_be_running_;
  end_exchange(true);
  end_burst(true);
  log_.flush();

  const Glass glass(module_, registers_);
  measure(glass, outcome);
  Ledger& ledger = context_.ledger;
  if (const std::optional<Words> fault = commands_.wiring_fault(); fault && history_.pixels == 0) {
    ledger.blame({dcs_rule("command"), dcs_rule("wait"), dcs_rule("window"), Rule::expect_image, Rule::run_blank,
                  Rule::run_unwritten},
                 fault);
  }
  const bool misfits = windows_.finish(registers_, glass, memory_, commands_.has_seen(colmod), end);
  if (misfits) history_.still_drawing = false;
  outcome.add("still_drawing", history_.still_drawing && !memory_.fills_the_glass());
  watch_.finish(registers_, glass, memory_, outcome.picture, history_, end);
  if (sketches_) {
    check_picture(context_, {registers_, glass, memory_, *sketches_}, end,
                  history_.still_drawing ? ", and is still being drawn when the run ends" : "", outcome);
  } else if (watch_.is_visible()) {
    note_colours(glass);
  }
  if (misfits) ledger.blame({dcs_rule("window"), Rule::run_unwritten});
  if (!shows_memory_) ledger.blame({Rule::run_blank, Rule::expect_image});
  ledger.blame({Rule::expect_image, Rule::run_blank});
  if (history_.still_drawing || history_.pixels == 0) ledger.blame({Rule::run_unwritten, Rule::expect_image});
}

}  // namespace psim::dcs
