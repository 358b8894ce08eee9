#pragma once

#include "hdl/hierarchy.hpp"
#include "init/pin_guess.hpp"

namespace psim {

/// A bench file in the making. Each guess has a comment on how it was made; one that starts with kUnsure needs a look.
struct Draft {
  struct Entry {
    std::string key;
    /// In TOML.
    std::string value;
    std::string comment{};
  };

  struct Reset {
    std::string port;
    bool active_high = true;
    std::string comment;
  };

  std::vector<std::string> sources;
  Entry top;
  std::vector<Entry> build_options;
  std::vector<ClockGuess> clocks;
  std::optional<Reset> reset;
  std::vector<Entry> inputs;
  /// Inputs that are left at 0, and those of them that may start the design.
  std::vector<std::string> other_inputs;
  std::vector<std::string> start_inputs;
  std::vector<Entry> run;
  std::vector<FoundDisplay> screens;
  std::vector<std::string> doubts;

  std::string toml() const;
};

/// Fills in the clocks, the reset and the inputs from the ports that no display uses, and from the design's text and
/// the lines of its timing constraints.
void guess_stimulus(Draft& draft, const DesignPorts& ports, const std::vector<const HdlUnit*>& units,
                    const std::vector<std::string>& constraints);

/// Runs the design, and corrects the draft by what it does: the reset's polarity, a start pulse, the part, the rate of
/// its clock and the length of the run. Paths in the draft are relative to `folder`.
void refine_by_running(Draft& draft, const Path& folder, bool keep_parts);

struct InitOptions {
  /// Files, folders and file lists.
  std::vector<std::string> sources;
  std::string top;
  std::string part;
  /// Where the bench file will be, if that is known.
  std::optional<Path> folder;
  bool try_it = true;
};

/// The text of a bench file for the design.
std::string make_bench(const InitOptions& options);

}  // namespace psim
