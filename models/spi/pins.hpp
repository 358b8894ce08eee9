#pragma once

#include "core/pinout.hpp"

namespace psim {

/// Where the pins are in a Word. A family has the bits from kFirstFree on for its other links.
namespace spi_pins {
constexpr int kSck = 0;
constexpr int kMosi = 1;
constexpr int kDc = 2;
constexpr int kCs = 3;
constexpr int kRst = 4;
constexpr int kMiso = 5;
constexpr int kFirstFree = 6;
}  // namespace spi_pins

/// The value of Pin::link.
constexpr std::string_view kSpiLink = "SPI";

/// sck, mosi, dc, cs, rst and, for a chip that `answers`, miso. Other links of the part may share dc, cs and rst.
std::vector<Pin> spi_pinout(bool answers);

}  // namespace psim
