#include "models/rule_cases.hpp"

namespace psim::test {

void add_tmds_cases(Cases& /*all*/) {}

}  // namespace psim::test
