#pragma once

#include "models/rule_cases.hpp"
#include "support/spi_driver.hpp"

namespace psim::test {

/// A timing in which the interval of the rule spi.NAME is `length`, and the others are long where they can be.
inline SpiDriver::Timing spi_timing_with(const std::string& name, Ps length) {
  SpiDriver::Timing timing;
  if (name == "cycle") timing.low = length - (timing.high = length / 2);
  if (name == "high") timing.high = length;
  if (name == "low") timing.low = length;
  timing.data_setup = name == "data-setup" ? length : timing.low;
  if (name == "data-hold") timing.data_hold = length;
  if (name == "dc-setup") timing.dc_setup = length;
  if (name == "dc-hold") timing.dc_hold = length;
  if (name == "cs-setup") timing.cs_setup = length;
  if (name == "cs-hold") timing.cs_hold = length;
  if (name == "cs-high") timing = {.cs_hold = 100ns, .cs_high = length};
  return timing;
}

/// Adds a case for each of a part's limits for writes, which are named without "spi.".
inline void add_spi_write_cases(Cases& all, const std::string& part, const std::string& options,
                                const std::map<std::string, Ps>& limits) {
  for (const auto& entry : limits) {
    all.push_back({"spi." + entry.first, part, [=](int past) {
                     SpiDriver spi(part, options);
                     spi.timing = spi_timing_with(entry.first, entry.second - Ps(past));
                     spi.command(0x2A, {0x55, 0xAA});
                     spi.command(0x2A, {0x55, 0xAA});
                     return spi.finish();
                   }});
  }
}

}  // namespace psim::test
