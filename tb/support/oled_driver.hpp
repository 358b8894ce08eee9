// An SSD1306 on either of its links, driven as its sheet has it.
#pragma once

#include "support/spi_driver.hpp"

namespace psim::test {

using Bytes = std::vector<int>;

/// The set-up of the usual 128x64 module, in horizontal addressing.
inline const Bytes kOledSetUp{0xAE, 0xA8, 0x3F, 0xDA, 0x12, 0xA1, 0xC8, 0x20, 0x00, 0x8D, 0x14, 0xAF};

/// An SSD1306 on SPI, with a reset pin.
struct SpiOledDriver : SpiDriver {
  explicit SpiOledDriver(const std::string& options = "", const std::string& part = "ssd1306-128x64")
      : SpiDriver(part, options, {{"cs", 1}, {"rst", 1}}) {}

  /// A reset, the usual set-up, and zeros in all the RAM.
  void set_up() {
    reset(3us);
    commands(kOledSetUp);
    data(Bytes(1024, 0));
  }
};

/// An SSD1306 on I2C, at 0x3C unless the options say otherwise.
struct I2cOledDriver : I2cDriver {
  explicit I2cOledDriver(const std::string& options = "", const Widths& more = {{"scl", 1}})
      : I2cDriver("ssd1306-128x64", options, more) {}

  /// One transfer with one control byte.
  void write(int control, Bytes bytes) {
    bytes.insert(bytes.begin(), {0x78, control});
    transfer(bytes);
  }
};

}  // namespace psim::test
