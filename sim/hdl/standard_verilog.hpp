#pragma once

#include <functional>
#include <string>

namespace psim {

/// The text without three liberties that synthesis tools allow: an instance with no name, a comma at the end of a list
/// of ports or parameters, and a port or a genvar that is declared twice. Every line stays where it is.
std::string in_standard_verilog(std::string text, const std::function<bool(const std::string&)>& is_module);

}  // namespace psim
