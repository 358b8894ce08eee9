#pragma once

#include <memory>

#include "core/device.hpp"

namespace psim {

/// The module on whichever link the context's wiring has.
std::unique_ptr<Device> make_oled(const Context& context);

}  // namespace psim
