#pragma once

#include "hdl/hierarchy.hpp"
#include "init/bus_guess.hpp"
#include "init/pin_guess.hpp"
#include "project/constraints.hpp"

namespace psim {

/// A bench file in the making. Each guess has a comment on how it was made; one that starts with kUnsure needs a look.
struct Draft {
  struct Entry {
    std::string key;
    /// In TOML.
    std::string value;
    std::string comment{};
    /// It is what holds anyway, so it is written as a comment.
    bool implied = false;

    std::string line() const;
  };

  struct Reset {
    std::string port;
    bool active_high = true;
    std::string comment;
  };

  /// An input that is left at 0.
  struct Idle {
    std::string port;
    int width = 1;
    /// Its name says that it may start the design.
    bool may_start = false;
  };

  std::vector<Entry> design;
  std::vector<ClockGuess> clocks;
  /// Those that only buses use, and that no display is to take for its own.
  std::vector<ClockGuess> bus_clocks;
  std::optional<Reset> reset;
  /// They are pulsed with the first.
  std::vector<Reset> other_resets;
  std::vector<Entry> inputs;
  std::vector<Idle> idle_inputs;
  /// Each is written only if a display needs it.
  Entry frames{"frames", "2"};
  Entry time{"time", "\"200ms\""};
  std::vector<FoundDisplay> screens;
  std::vector<BusGuess> buses;
  std::vector<std::string> doubts;

  bool counts_frames() const;
  bool counts_time() const;
  /// Whether software may have to start the design.
  bool has_registers() const;
  std::string toml() const;
};

/// What there is to know of a design beside its ports.
struct Clues {
  /// The top first.
  std::vector<const HdlUnit*> units;
  std::vector<ClockConstraint> constraints;
  /// The bench names the project whose constraints those are.
  bool follows_project = false;
};

/// The clocks among some inputs, the main one first. Those that the top does not use are left out. Those
/// `of_buses` are known to be clocks, and come last.
std::vector<ClockGuess> guess_clocks(const std::vector<std::string>& inputs, const std::set<std::string>& of_buses,
                                     const Clues& clues);

/// Fills in the clocks, the reset and the inputs from the ports that no display uses, and gives the buses theirs.
void guess_stimulus(Draft& draft, const DesignPorts& ports, const Clues& clues);

/// Runs the design, and corrects the draft by what it does: the reset's polarity, what starts it, the part, the rate of
/// its clock and the length of the run. Paths in the draft are relative to `folder`.
void refine_by_running(Draft& draft, const Path& folder, bool keep_parts, const std::vector<const HdlUnit*>& units);

struct InitOptions {
  /// Files, folders, file lists and at most one project file.
  std::vector<std::string> sources;
  std::string top;
  std::string part;
  std::vector<std::string> stubs;
  /// Where the bench file will be, if that is known.
  std::optional<Path> folder;
  bool try_it = true;
};

Draft make_bench(const InitOptions& options);

}  // namespace psim
