// The Verilog module that stands for a core of Vivado's, and what its generators share.
#pragma once

#include "hdl/verilog.hpp"
#include "project/xci.hpp"

namespace psim {

/// A port that a kind of core may have. One that this core lacks is a wire inside it, and if an input, tied off.
struct IpPort {
  static IpPort input(std::string name, bool present, int width = 0) {
    return {std::move(name), false, present, width};
  }
  /// An input that is 1 where the core lacks it.
  static IpPort enable(std::string name, bool present) { return {std::move(name), false, present, 0, true}; }
  static IpPort output(std::string name, bool present, int width = 0) {
    return {std::move(name), true, present, width};
  }

  std::string name;
  bool is_output = false;
  bool present = true;
  /// 0 for a single bit without a range.
  int width = 0;
  bool tied_high = false;
};

struct IpModule {
  /// In Vivado's order.
  std::vector<IpPort> ports;
  std::string body;
  /// Where it is known to differ from the real core; empty if nowhere.
  std::string caveat;

  /// Adds an instance of a stand-in whose ports have the same names, with parameters such as ".Width(8), .Depth(4)".
  void wrap(std::string_view stand_in, const std::string& parameters);
  /// The source, all of whose places are the .xci's.
  std::string text(const Xci& xci) const;
};

/// Each is an Error if a setting is damaged or not modelled. `contents` is the file to load, or empty.
IpModule clocking_wizard(const Xci& xci);
IpModule block_memory(const Xci& xci, const std::string& contents);
IpModule distributed_memory(const Xci& xci, const std::string& contents);
IpModule fifo_generator(const Xci& xci);
/// The one of them that the kind asks for.
IpModule ip_module(const Xci& xci, const std::string& contents);

/// The .coe file that a memory starts with, as Vivado saved its name; empty if there is none.
std::string saved_contents(const Xci& xci);

/// Throws an Error if the setting is there and is not `modelled`. `feature` says what another value asks for.
void require_setting(const Xci& xci, std::string_view key, std::string_view modelled, std::string_view feature);
/// Throws an Error if no FPGA has that much memory.
void require_sane_size(const Xci& xci, std::string_view depth_key, int width, int depth);
/// A setting that is a Verilog name.
std::string name_setting(const Xci& xci, std::string_view key, std::string_view otherwise);
/// A setting that is a word of data, as a Verilog number. It is 0 if it is missing.
std::string word_setting(const Xci& xci, std::string_view key, int width, int radix = 16);
/// The bits of an address for that many words: at least one.
int address_bits(std::int64_t words);

}  // namespace psim
