#include "models/rule_cases.hpp"

namespace psim::test {

void add_ssd1306_cases(Cases& /*all*/) {}

}  // namespace psim::test
