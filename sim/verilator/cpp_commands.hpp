#pragma once

#include "verilator/elaborate.hpp"
#include "verilator/make_lists.hpp"

namespace psim {

/// The compiler's commands for one design, without their files.
class CppCommands {
 public:
  using Words = std::vector<std::string>;

  CppCommands(const Elaborated& design, const Toolchain& tools, const MakeLists& lists);

  /// For a file of Verilator's runtime, such as "verilated".
  Words runtime(const std::string& name) const;
  /// For the design's and the user's files. The user's flags come after `extra`, and so win.
  Words design(const Words& extra) const;

 private:
  Words common_;
  Words features_;
  Words users_;
};

/// One list after the other.
CppCommands::Words followed_by(CppCommands::Words words, const CppCommands::Words& more);

}  // namespace psim
