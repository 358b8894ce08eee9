#pragma once

#include <memory>

#include "core/device.hpp"

namespace psim::dcs {

/// A module on the link that the context's wiring has: SPI, or the 8080 bus.
std::unique_ptr<Device> make_panel(const Context& context);

}  // namespace psim::dcs
