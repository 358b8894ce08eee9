#pragma once

#include "support/drivers.hpp"

namespace psim::test {

/// `past` is 0 on the limit, and 1 just past it: by a picosecond, a clock or a line.
using Scenario = std::function<Result(int past)>;

struct RuleCase {
  std::string rule;
  std::string label;
  Scenario run;
};

using Cases = std::vector<RuleCase>;

void add_bus_cases(Cases& all);
void add_dcs_cases(Cases& all);
void add_panel_cases(Cases& all);
void add_spi_cases(Cases& all);
void add_ssd1306_cases(Cases& all);
void add_tmds_cases(Cases& all);
void add_video_cases(Cases& all);

}  // namespace psim::test
