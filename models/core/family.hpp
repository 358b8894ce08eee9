#pragma once

#include <memory>

#include "core/device.hpp"
#include "core/measured.hpp"
#include "core/port_finder.hpp"
#include "core/settings.hpp"
#include "core/showing.hpp"

namespace psim {

/// When a host gives a display its pins.
enum class Sampling {
  /// When they change, one instant at a time, so that the display can answer.
  on_change,
  /// At every clock edge, in blocks. The display never answers.
  every_edge,
};

/// What holds for every part of a family.
struct FamilyTraits {
  /// The value of `family` in a part file.
  std::string_view name;
  Sampling sampling = Sampling::on_change;
  /// It is refreshed in frames, and shows nothing without them. Its model reports syncs and frames to the Observer.
  bool has_frames = false;
  /// It shows an image of pixels, which `expect.image` can be held to.
  bool has_picture = false;
  /// Its model says how long a run needs to be, by Device::wanted_end().
  bool chooses_end = false;
  /// What `init` calls such a display.
  std::string_view display_name = "display";
  /// Its turn, the lowest first, among the families that `init` looks for. With none, it is looked for only by --part.
  std::optional<int> guess_turn{};
};

/// A part whose file is made from a table, not stored.
struct DerivedPart {
  std::string name;
  std::string summary;
  std::string toml;
};

/// What a display saw in a trial run of `init`.
struct Trial {
  const Part& part;
  const Wiring& wiring;
  const Outcome& outcome;
  /// The catalogue.
  const std::vector<const Family*>& families;
};

/// All that the hosts know of one kind of display. Only pins(), rules() and make_device() have no default.
class Family {
 public:
  explicit Family(const FamilyTraits& traits) : traits_(traits) {}
  virtual ~Family() = default;

  const FamilyTraits& traits() const { return traits_; }

  // The model.

  /// The part's pins but the supply and the lamp, in the order in which to show them.
  virtual std::vector<Pin> pins(const Part& part) const = 0;
  /// The tables of the rules that its model judges, those of the families that it builds on included.
  virtual std::vector<RuleTable> rules() const = 0;
  /// The model for the context's part and wiring.
  virtual std::unique_ptr<Device> make_device(const Context& context) const = 0;
  /// The frames a second that the part is held to, if it is.
  virtual std::optional<double> frame_rate(const Part& /*part*/) const { return std::nullopt; }
  /// The pixels that each clock of a frame brings.
  virtual int pixels_per_clock(const Part& /*part*/) const { return 1; }

  // Part files and benches.

  /// Its own keys of part files.
  virtual Settings settings() const { return {}; }
  /// The keys of `limits` that are no rule's own.
  virtual std::map<std::string, LimitKey> other_limits() const { return {}; }
  /// Why the part's settings are not enough for its model; empty if they are.
  virtual std::string problem(const Part& /*part*/) const { return ""; }
  /// Its parts beyond those of its parts/ folder, and a sentence on how to read their summaries.
  virtual std::vector<DerivedPart> derived_parts() const { return {}; }
  virtual std::string_view derived_legend() const { return ""; }
  /// What `panelsim parts NAME` says between the pins and the limits.
  virtual std::string describe(const Part& /*part*/) const { return ""; }
  /// The keys of `expect`. By default, `image` if it has a picture, and `every_frame` if that comes in frames.
  virtual std::vector<ExpectationKind> expectations() const;
  /// Why the part lacks a pin that others of the family have; empty if the pin is simply unknown.
  virtual std::string why_no_pin(const Part& /*part*/, std::string_view /*pin*/) const { return ""; }
  /// The option that would make a required pin needless, if there is one.
  virtual std::string instead_of_pin(std::string_view /*pin*/) const { return ""; }
  /// Adapts a part to another display of the same bench, of any family.
  virtual void meet(Part& /*part*/, const Part& /*other*/) const {}

  // Reports and regressions.

  /// The outcome for the reports. By default, the measured values that are not lists.
  virtual Showing show(const Part& part, const Outcome& outcome) const;
  /// A measured value in words and with its unit.
  virtual Quantity quantity(std::string_view key, const Value& value) const { return plain_quantity(key, value); }
  /// Whether a golden holds this measured value. By default, all but rates and duties, which follow from the timing.
  virtual bool is_content(std::string_view key) const;
  /// How a measured value has changed: nothing for the usual words, or empty if another value's change tells it.
  /// `was` comes from a file, so its values may be missing or of any type.
  virtual std::optional<std::string> tell_change(const std::string& /*key*/, const Outcome& /*was*/,
                                                 const Outcome& /*is*/) const {
    return std::nullopt;
  }
  /// What to say when no content has changed.
  virtual std::string_view unchanged() const { return ""; }
  /// What a line that its model logged stands for.
  virtual TransferKind transfer_kind(std::string_view /*text*/) const { return TransferKind::other; }

  // `init`.

  /// The display of this family that the ports suggest.
  virtual DisplayGuess guess(PortFinder& /*finder*/) const { return {}; }
  /// Suits the guess and the clocks of a design with no PLL to each other. `part` is the one that the user named.
  virtual void suit_clocks(DisplayGuess& /*guess*/, std::vector<ClockGuess>& /*clocks*/,
                           const std::optional<Part>& /*part*/) const {}
  /// Corrects the guess and the clocks by a trial run in which the display saw traffic.
  virtual void refine(DisplayGuess& /*guess*/, std::vector<ClockGuess>& /*clocks*/, const Trial& /*trial*/) const {}
  /// Its likeliest part, if a design that sends to this address of a bus is likely to mean one.
  virtual std::string part_at(std::int64_t /*address*/) const { return ""; }
  /// Whether the traffic that such a part saw was plainly meant for one.
  virtual bool recognises(const Outcome& /*outcome*/) const { return false; }

 private:
  FamilyTraits traits_;
};

/// Every table of rules that displays of these families judge, each once, in the order of reports.
std::vector<RuleTable> rule_tables(const std::vector<const Family*>& families);

}  // namespace psim
