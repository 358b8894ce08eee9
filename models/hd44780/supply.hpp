#pragma once

#include "core/settings.hpp"

namespace psim {

/// `supply`, which chooses between the part's figures for 5 V and for 3.3 V, and `low_supply`, which gives the latter.
Settings supply_settings();
/// What the reader should know about the figures for the chosen supply; empty if there is nothing.
std::string supply_remark(const Part& part);

}  // namespace psim
