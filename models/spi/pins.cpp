#include "spi/pins.hpp"

namespace psim {

std::vector<Pin> spi_pinout(bool answers) {
  using namespace spi_pins;
  std::vector<Pin> pins{
      {.name = "sck", .shift = kSck, .must_move = true, .pulses = Pulses::high_time, .link = kSpiLink},
      {.name = "mosi", .shift = kMosi, .must_move = true, .link = kSpiLink},
      {.name = "dc", .shift = kDc},
      {.name = "cs", .shift = kCs, .kind = PinKind::optional},
      {.name = "rst", .shift = kRst, .kind = PinKind::optional}};
  if (answers) {
    pins.push_back({.name = "miso",
                    .shift = kMiso,
                    .kind = PinKind::optional,
                    .sharing = Sharing::tristate,
                    .link = kSpiLink,
                    .from_display = true});
  }
  return pins;
}

}  // namespace psim
