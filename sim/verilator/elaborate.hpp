#pragma once

#include <memory>

#include "bench/bench.hpp"
#include "hdl/build_error.hpp"
#include "project/verilator_arguments.hpp"
#include "verilator/port_lists.hpp"
#include "verilator/toolchain.hpp"

namespace psim {

class EarlyVerilation;

/// A design that Verilator accepts, before any wrapper is put around it.
struct Elaborated {
  /// A hash of the preprocessed and repaired sources, and of the options for them.
  std::string sources_hash;
  /// A hash of that, the tuning and the tools.
  std::string key;
  DesignPorts ports;
  /// Verilator's options and files for it, without those that choose the top. They are the same in any folder.
  std::vector<std::string> arguments;
  /// More options, which the probe found that it needs.
  std::vector<std::string> tuning;
  /// By the probe's C++, which is not optimised.
  bool seems_large = false;
  /// Names and values for the top's instance.
  std::vector<std::pair<std::string, std::string>> parameters;
  /// The user's C++ files and flags are in here.
  SortedArguments given;
  /// For the report, as its fields of these names.
  std::vector<std::string> stand_ins;
  std::vector<std::string> stubs;
  std::vector<std::string> repairs;
  std::vector<std::string> notes;
  std::vector<std::string> warnings;
  std::map<std::string, std::string> tools;
  bool has_plls = false;
  /// Its Verilog has C++ in it, which may include anything.
  bool embeds_cpp = false;
  std::string log;
  /// Where a build leaves what the next one after an edit may start with, and that start if the design was just read.
  Path guess_file;
  std::shared_ptr<EarlyVerilation> early;
};

/// Reads the design's Verilog and runs Verilator on it alone, unless nothing has changed that this read the last time.
Elaborated elaborate(const DesignSpec& design, const BuildCache& cache, const Toolchain& tools);

/// A hash of Verilator's arguments, with the content of the prepared sources among them, which are in `folder`.
std::string hash_of_sources(const std::vector<std::string>& arguments, const Path& folder);

}  // namespace psim
