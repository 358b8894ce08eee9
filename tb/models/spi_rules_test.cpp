#include "models/rule_cases.hpp"

namespace psim::test {

void add_spi_cases(Cases& /*all*/) {}

}  // namespace psim::test
