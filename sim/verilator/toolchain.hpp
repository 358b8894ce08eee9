#pragma once

#include <vector>

#include "system/cache.hpp"

namespace psim {

/// Verilator, the C++ compiler and panelsim's own files for them.
struct Toolchain {
  explicit Toolchain(const BuildCache& cache);

  std::string compiler;
  /// Changes when any of them does.
  std::string stamp;
  Path verilator_include;
  std::string verilator_version;
  /// Has harness/ and stand_ins/.
  Path support;
};

bool has_stand_in(const std::string& module);

}  // namespace psim
