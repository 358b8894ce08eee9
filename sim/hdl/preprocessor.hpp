#pragma once

#include "hdl/include_tree.hpp"
#include "hdl/outline.hpp"

namespace psim {

/// Runs Verilator's preprocessor, so that macros, `ifdef and includes are settled by the tool that compiles the design.
class Preprocessor {
 public:
  /// `options` are those that Verilator will compile the design with. All that is read goes to `inputs`.
  Preprocessor(const SourceSet& design, std::vector<std::string> options, Inputs& inputs);

  /// Reads the files as one text, in this order. Throws BuildError.
  std::vector<Source> run(const std::vector<Path>& files);

  /// The warnings of the last run, and what the user should know of its includes.
  const std::string& log() const { return log_; }
  const std::vector<std::string>& notes() const { return notes_; }

 private:
  std::string expand();
  /// Provides the includes that the log misses. Returns whether any was found.
  bool provide_missing();
  [[noreturn]] void fail() const;

  std::vector<std::string> options_;
  Inputs& inputs_;
  ScratchFolder scratch_;
  IncludeTree tree_;
  std::string log_;
  std::vector<std::string> notes_;
};

}  // namespace psim
