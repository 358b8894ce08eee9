#pragma once

#include <algorithm>
#include <optional>
#include <string>
#include <vector>

namespace psim {

/// Starts a comment on a guess that needs a look.
inline const std::string kUnsure = "CHECK: ";

/// A clock of a design, as `init` takes it to be.
struct ClockGuess {
  std::string port;
  double hertz = 0;
  std::string comment;
  /// The design gave no hint of its rate.
  bool open = false;
  /// The bench takes its rate from the project at every run.
  bool from_project = false;
};

/// A display, as a design's port names suggest it.
struct DisplayGuess {
  /// The likeliest part of its family; empty if the ports suggest none.
  std::string part;
  std::string part_comment;
  /// Each option and each pin, with its value in TOML.
  std::vector<std::pair<std::string, std::string>> options;
  std::vector<std::pair<std::string, std::string>> pins;
  /// The ports that the pins use.
  std::vector<std::string> ports;
  std::vector<std::string> doubts;
  /// Beside another display that has frames, these ports are more likely to serve that one than to be a display.
  bool secondary = false;

  /// A part that a trial run hints at, and that another has to confirm.
  struct Suspect {
    std::string part;
    std::vector<std::pair<std::string, std::string>> options;
    /// The hint, as in "the address 0x27".
    std::string reason;
  };
  std::optional<Suspect> suspect;

  bool has(std::string_view pin) const {
    return std::any_of(pins.begin(), pins.end(), [&](const auto& entry) { return entry.first == pin; });
  }
};

}  // namespace psim
