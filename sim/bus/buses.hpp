#pragma once

#include "bus/memory.hpp"
#include "bus/step_player.hpp"

namespace psim::bus {

/// The buses and memories of one run.
class Buses {
 public:
  /// How the memories answer: as the bench says, or each as soon as its protocol allows.
  enum class Pace { given, quickest };

  /// There is a connection and an observer for each bus of the bench, and a model for each of judged_displays(bench).
  Buses(const Bench& bench, const std::vector<Connection>& connections, const std::vector<Observer*>& observers,
        const std::vector<Display*>& displays, Pace pace = Pace::given);
  Buses(const Buses&) = delete;
  Buses& operator=(const Buses&) = delete;
  ~Buses();

  /// Takes an edge of one bus's clock, with the words of its Connection. Returns whether meet() must be called before
  /// the next.
  bool tick(std::size_t index, Time now, const std::uint32_t* from_design, std::uint32_t* to_design);
  /// Does what concerns the displays, which have caught up with the design. It may change display().
  void meet(Time now);

  /// The model that a display's pins go to.
  Display& display(std::size_t index) const { return stage_.display(index); }
  /// Whether there are steps left, or a mode has yet to begin. The frames of [run] are counted from then on.
  bool is_busy() const { return busy_; }
  /// The time up to which that is known to have got on.
  Time progress() const;
  /// The most instants by which the displays may now fall behind the design.
  std::size_t longest_block() const { return longest_block_; }

  /// Ends the run of one bus. Call it once.
  Outcome finish(std::size_t index, Time end);
  /// Null for a bus that is no memory.
  const Memory* memory(std::size_t index) const;

 private:
  struct End;

  const Bench& bench_;
  Stage stage_;
  std::vector<std::unique_ptr<End>> ends_;
  std::vector<StepPlayer*> players_;
  bool busy_ = false;
  std::size_t longest_block_ = ~std::size_t{0};
};

}  // namespace psim::bus
