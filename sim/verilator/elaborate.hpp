#pragma once

#include "bench/bench.hpp"
#include "verilator/build_error.hpp"
#include "verilator/ports.hpp"
#include "verilator/toolchain.hpp"

namespace psim {

/// A design that Verilator accepts, before any wrapper is put around it.
struct Elaborated {
  /// A hash of every source, include and option.
  std::string key;
  DesignPorts ports;
  /// Verilator's options and files for it, without those that choose the top.
  std::vector<std::string> arguments;
  /// Names and values for the top's instance.
  std::vector<std::pair<std::string, std::string>> parameters;
  std::vector<std::string> stand_ins;
  /// For the report, as its fields of these names.
  std::vector<std::string> repairs;
  std::vector<std::string> notes;
  std::vector<std::string> warnings;
  std::map<std::string, std::string> tools;
  bool has_plls = false;
  bool has_delays = false;

  /// Whether some variable has both blocking and non-blocking assignments.
  bool mixes_assignments() const { return log.find("%Warning-BLKANDNBLK") != std::string::npos; }
  /// A list of the modules in use that are only empty shells.
  std::string black_boxes;
  std::string log;
  /// Every file that was read.
  std::vector<Path> files;
  /// Their content_hash() when they were read.
  std::string content;
};

/// Runs Verilator on the design alone, unless the cache knows the answer.
Elaborated elaborate(const DesignSpec& design, const BuildCache& cache, const Toolchain& tools);

/// A hash of the files' present content.
std::string content_hash(const std::vector<Path>& files);

}  // namespace psim
