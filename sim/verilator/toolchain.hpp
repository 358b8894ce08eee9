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
  /// Changes when Verilator or the compiler does.
  std::string programs_stamp;
  Path verilator_include;
  /// The first line that each prints of its version.
  std::string verilator_version;
  std::string compiler_version;
  /// 6 for Verilator 5.006.
  int release = 0;
  /// Has harness/ and stand_ins/.
  Path support;
};

}  // namespace psim
