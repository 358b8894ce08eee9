#pragma once

#include "bench/ports.hpp"

namespace psim {

/// The ports that a Verilated model's header declares, in its order.
std::vector<DesignPort> ports_of_header(const std::string& header);

std::string ports_to_text(const std::vector<DesignPort>& ports);
std::vector<DesignPort> ports_from_text(const std::string& text);

}  // namespace psim
