#pragma once

#include <map>
#include <string_view>

namespace psim {

/// Files compiled into the program, by their path in models/ or sim/. The build generates the definitions.
using Resources = std::map<std::string_view, std::string_view>;

/// The families' part files, and their tables in text files.
const Resources& model_resources();

}  // namespace psim
