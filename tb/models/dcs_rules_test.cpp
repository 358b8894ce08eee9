#include "models/rule_cases.hpp"

namespace psim::test {

void add_dcs_cases(Cases& /*all*/) {}

}  // namespace psim::test
