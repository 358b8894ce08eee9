// A model's eval() runs the logic behind its inputs, and computes its triggers three times for each clock edge. This
// puts the same pieces of Verilator's code together again, and leaves out each run of one that provably changes
// nothing.
#pragma once

#include <vector>

#include "system/files.hpp"

namespace psim {

/// C++ for the harness, to follow the generated `files` in one unit; harness.cpp says what it defines. It is empty if
/// the files are not in a form that is known, as with # delays, events, tracing or threads.
std::string lean_eval(const std::vector<Path>& files);

}  // namespace psim
