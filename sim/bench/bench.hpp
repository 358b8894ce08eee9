#pragma once

#include "bench/bus_spec.hpp"
#include "bench/keys.hpp"
#include "bench/node.hpp"
#include "bench/pin_expression.hpp"
#include "core/setup.hpp"
#include "project/constraints.hpp"
#include "project/sources.hpp"

namespace psim {

struct Parameter {
  std::string name;
  Node value;
  bool from_project = false;
};

struct DesignSpec : SourceSet {
  std::string top;
  Place top_place;
  std::vector<Parameter> parameters;
  /// The folder in which the design runs.
  Path workdir;
  /// Whether a failed assertion of the design ends the run.
  bool assertions = true;
  /// Whether the registers without an initial value will start at 0.
  bool starts_at_zero = true;
  /// What the project's constraints say of its ports, and what there is to tell of reading it.
  std::vector<ClockConstraint> constrained_clocks;
  std::vector<std::string> project_notes;
  std::vector<std::string> project_warnings;
};

struct ClockSpec {
  PinExpression port;
  /// In picoseconds.
  Ratio period;
};

struct ResetSpec {
  /// Its length, unless one is given, in cycles of the slowest clock.
  static constexpr int kUsualCycles = 16;

  PinExpression port;
  bool active_high = true;
  std::optional<Time> length;
};

struct InputSpec {
  PinExpression port;
  std::vector<std::pair<Time, Node>> values;
};

/// What one pin of a display is connected to: `signal`, or the three ports of a split pin.
struct PinSpec {
  Pin pin;
  PinExpression signal;
  PinExpression in;
  PinExpression out;
  PinExpression enable;
  Place place;

  bool is_split() const { return signal.empty(); }
};

struct DisplaySpec {
  std::string name;
  /// The host fills in the wiring, once it knows how wide the signals are.
  Setup setup;
  std::vector<PinSpec> pins;
  Path expected_image;
  /// Those of `expect.at`.
  std::vector<Path> timed_images;
  /// For each waiver of the set-up, its index in the bench.
  std::vector<std::size_t> waivers;

  /// Records the pin's width, or fails at the pin's line if it cannot have it.
  void connect(const PinSpec& spec, int width);
};

/// A display from the step on that tells it of a new mode. It is judged and reported as a display of its own.
struct LaterMode {
  /// The index of the display whose pins it takes over.
  std::size_t display = 0;
  DisplaySpec spec;
  /// The whole frames that are not judged once the design has been given the mode.
  int settle = 1;
};

struct WaiverSpec {
  std::string rule;
  Place place;
};

/// How the registers that have no initial value start.
enum class Registers { zero, one, random };

struct RunSpec {
  static constexpr int kLargestSeed = 2'000'000'000;

  std::optional<int> frames;
  std::optional<Time> time;
  /// The bench gives no time, so `time` is only the least: the run goes on for as long as a display wants.
  bool open_ended = false;
  /// Simulated time without a new frame after which a run gives up.
  Time timeout = 1000_ms;
  /// Real time without progress after which the design is taken to hang.
  Time stall = 20'000_ms;
  Registers registers = Registers::zero;
  /// Seeds random registers, and the design's own $random.
  int seed = 1;
};

struct RegressSpec {
  Time tolerance;
  bool allow_shift = false;
  bool content_only = false;
  std::vector<Rule> breaks;
  std::optional<Time> time_limit;

  /// No edge may move at all.
  bool exact() const { return !content_only && !allow_shift && tolerance == Time{}; }
};

struct Bench {
  DesignSpec design;
  std::vector<ClockSpec> clocks;
  std::optional<ResetSpec> reset;
  std::vector<InputSpec> inputs;
  KeyTable keys;
  RunSpec run;
  std::vector<DisplaySpec> displays;
  std::vector<LaterMode> later_modes;
  /// Those of [buses], and then those of [memories].
  std::vector<BusSpec> buses;
  std::vector<WaiverSpec> waivers;
  RegressSpec regress;
};

/// The displays, and then their later modes.
std::vector<const DisplaySpec*> judged_displays(const Bench& bench);
std::vector<DisplaySpec*> judged_displays(Bench& bench);
bool has_steps(const Bench& bench);

/// A recording needs only the displays and waivers of a bench, and does not know when the power came up.
enum class BenchUse { simulate, check };

/// The bench with the paths of its file made relative to its `folder`, if it names one.
Node with_own_folder(Node root);
Bench load_bench(const Path& file, const std::vector<Override>& overrides, BenchUse use);
Bench read_bench(const Node& root, BenchUse use);
/// Lets the displays count pixels by the bench's fastest clock. It is done again after clocks are added.
void tell_displays_of_clocks(Bench& bench);

/// One point of a bench's sweep. A bench without a sweep has one, with no name.
struct Variant {
  std::string name;
  std::vector<Override> overrides;
};

std::vector<Variant> read_sweep(const Node& root);

}  // namespace psim
