#pragma once

#include "support/differential.hpp"

namespace psim::test {

/// A small design that must have the same pins under panelsim as under Icarus.
struct VerilogCase {
  using Files = std::vector<std::pair<std::string, std::string>>;

  std::string name;
  /// Those that end in .v or .sv are the sources, in this order, but for any in lib/. TOP stands for the header of the
  /// top module with a net `q`, and TOP_REG for one with a register.
  Files files;
  /// More lines for the bench's [design], and the same as options of Icarus.
  std::string design{};
  std::vector<std::string> icarus{};
  /// Texts of which Icarus gets the second in the place of the first, where it does not take what synthesis does.
  Files for_icarus{};
  int microseconds = 24;
};

class VerilogCases : public Differential, public ::testing::WithParamInterface<VerilogCase> {
 public:
  static std::string name_of(const ::testing::TestParamInfo<VerilogCase>& info) { return info.param.name; }
};

}  // namespace psim::test
