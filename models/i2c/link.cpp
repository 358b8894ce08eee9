#include "i2c/link.hpp"

#include <fmt/format.h>

#include "core/text.hpp"
#include "i2c/pins.hpp"

namespace psim {

std::vector<Pin> i2c_pinout() {
  using namespace i2c_pins;
  return {{.name = "scl",
           .shift = kScl,
           .sharing = Sharing::open_drain,
           .must_move = true,
           .bus_clock = true,
           .pulses = Pulses::high_time},
          {.name = "sda", .shift = kSda, .sharing = Sharing::open_drain, .must_move = true},
          {.name = "master_scl",
           .shift = kMasterScl,
           .kind = PinKind::probe,
           .watches = bit(kScl),
           .probing = Probing::left_high},
          {.name = "sda_forced",
           .shift = kSdaForced,
           .kind = PinKind::probe,
           .watches = bit(kSda),
           .probing = Probing::driven_high}};
}

std::string i2c_summary(const Outcome& outcome) {
  return fmt::format("  {} in {}\n", counted(*outcome.find<std::int64_t>("bytes"), "byte"),
                     counted(*outcome.find<std::int64_t>("transfers"), "transfer"));
}

bool is_i2c_count(std::string_view key) { return key == "bytes" || key == "transfers" || key == "stretches"; }

DisplayGuess guess_i2c(PortFinder& finder) {
  finder.guess.part = "i2c-standard";
  // Beside a video output, I2C is more likely to set up its transmitter than to be a display.
  finder.guess.secondary = true;
  return finder.take_shared("scl", "sclk?( pad)?", "i2c|lcd", 1, 1) &&
                 finder.take_shared("sda", "sdat?( pad)?", "i2c|lcd", 1, 1)
             ? finder.guess
             : DisplayGuess{};
}

}  // namespace psim
