#pragma once

#include "core/part.hpp"
#include "hdl/hdl_scan.hpp"
#include "verilator/ports.hpp"

namespace psim {

/// The words of a port's name in lower case, without those that only give its direction: "o_VgaHS" is vga, hs.
std::vector<std::string> name_words(const std::string& name);

/// A display's pins, as a design's port names suggest them.
struct PinGuess {
  /// The likeliest part of its kind.
  std::string part;
  /// Each pin with its value in TOML.
  std::vector<std::pair<std::string, std::string>> pins;
  /// The ports that they use.
  std::vector<std::string> ports;
  std::vector<std::string> doubts;

  bool has(std::string_view pin) const;
};

/// The displays that the ports suggest: at most one of each kind, or only one for `part`. Where a port's
/// name says nothing, what it is wired to in `top` may.
std::vector<PinGuess> guess_pins(const DesignPorts& ports, const HdlUnit& top, const std::optional<Part>& part);

/// Text as a TOML string.
std::string toml_string(const std::string& text);

}  // namespace psim
