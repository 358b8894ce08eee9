#pragma once

#include "core/settings.hpp"

namespace psim {

/// What a part on an I2C bus has.
struct I2cSettings {
  int address = 0;
  Time spike_filter;
  /// The recording was made with no target on the bus, so a byte that the model accepts counts as acknowledged.
  bool unanswered = false;
};

/// The keys of a part that only watches the bus.
Settings i2c_watcher_settings();
/// Those, and the keys of a part that has an address.
Settings i2c_target_settings();

}  // namespace psim
