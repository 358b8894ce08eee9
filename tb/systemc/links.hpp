#pragma once

#include <string>

namespace psim::test {

/// Drives a module of each link that the reference RTL under SystemC lacks, and writes its reports to a folder in
/// `out`. Returns 1 if any fails.
int run_links(const std::string& out);

}  // namespace psim::test
