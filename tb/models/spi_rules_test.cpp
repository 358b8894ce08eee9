#include "models/rule_cases.hpp"
#include "models/spi_cases.hpp"

namespace psim::test {

void add_spi_cases(Cases& all) {
  // The watcher has only the limits that it is given.
  add_spi_write_cases(all, "spi",
                      "[limits]\nspi_cycle = '90ns'\nspi_high = '31ns'\nspi_low = '32ns'\nspi_data_setup = '13ns'\n"
                      "spi_data_hold = '14ns'\nspi_dc_setup = '15ns'\nspi_dc_hold = '16ns'\nspi_cs_setup = '17ns'\n"
                      "spi_cs_hold = '18ns'\nspi_cs_high = '190ns'",
                      {{"cycle", 90ns},
                       {"high", 31ns},
                       {"low", 32ns},
                       {"data-setup", 13ns},
                       {"data-hold", 14ns},
                       {"dc-setup", 15ns},
                       {"dc-hold", 16ns},
                       {"cs-setup", 17ns},
                       {"cs-hold", 18ns},
                       {"cs-high", 190ns}});
}

}  // namespace psim::test
