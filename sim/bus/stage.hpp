#pragma once

#include "bench/bench.hpp"
#include "core/display.hpp"

namespace psim::bus {

/// Which model each display's pins go to, as steps change its mode. Between two modes they go to one that nobody hears.
class Stage {
 public:
  /// `displays` are the models of judged_displays(bench).
  Stage(const Bench& bench, const std::vector<Display*>& displays);

  Display& display(std::size_t index) const { return *places_[index].display; }
  /// The model that is being judged; null between two modes.
  const Display* judged(std::size_t index) const { return places_[index].next ? nullptr : places_[index].display; }
  bool is_switching() const;

  /// Ends a display's present mode, for the bench's later mode of that index.
  void end_mode(std::size_t later, Time now);
  /// The transfers that follow end_mode() have been made, so the frames of settling can be counted.
  void start_settling(std::size_t later);
  /// Starts the modes that have settled.
  void follow();

 private:
  struct Slot {
    Display* display = nullptr;
    std::unique_ptr<Display> unheard;
    std::optional<std::size_t> next;
    bool settling = false;
  };

  Display& model_of(std::size_t later) const { return *displays_[bench_.displays.size() + later]; }
  void replace_unheard(Slot& slot);

  const Bench& bench_;
  std::vector<Display*> displays_;
  Observer nobody_;
  std::vector<Slot> places_;
};

}  // namespace psim::bus
