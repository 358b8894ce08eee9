#pragma once

#include "core/settings.hpp"

namespace psim {

/// What a part on an SPI bus has.
struct SpiSettings {
  /// Why a clock over the limit may be accepted. If it is not empty, the finding offers waivers with this reason.
  std::string overclock_waiver;
};

/// The key overclock_waiver.
Settings spi_settings();

/// The key of the time from a fall of SCK to read data. Its max, or else its min, is when the model's answer appears.
constexpr std::string_view kSpiAccessKey = "spi_access";
/// Ends the key of a limit that holds for reads instead of the rule's own: spi_cycle_read.
constexpr std::string_view kSpiReadSuffix = "_read";
/// For Family::other_limits() of a chip that answers: those two kinds of key.
std::map<std::string, LimitKey> spi_read_limits();

}  // namespace psim
