#include "bus/stage.hpp"

#include "catalogue.hpp"

namespace psim::bus {

Stage::Stage(const Bench& bench, const std::vector<Display*>& displays)
    : bench_(bench), displays_(displays), places_(bench.displays.size()) {
  for (std::size_t i = 0; i < places_.size(); ++i) places_[i].display = displays[i];
}

bool Stage::is_switching() const {
  return std::any_of(places_.begin(), places_.end(), [](const Slot& slot) { return slot.next.has_value(); });
}

void Stage::replace_unheard(Slot& slot) {
  slot.unheard = make_display(model_of(*slot.next).setup(), nobody_);
  slot.display = slot.unheard.get();
}

void Stage::end_mode(std::size_t later, Time now) {
  Slot& slot = places_[bench_.later_modes[later].display];
  slot.display->stop(now);
  slot.next = later;
  slot.settling = false;
  replace_unheard(slot);
}

void Stage::start_settling(std::size_t later) {
  Slot& slot = places_[bench_.later_modes[later].display];
  if (slot.next != later) return;
  slot.settling = true;
  replace_unheard(slot);
}

void Stage::follow() {
  for (Slot& slot : places_) {
    if (!slot.settling || slot.display->frames() < bench_.later_modes[*slot.next].settle) continue;
    slot = {&model_of(*slot.next)};
  }
}

}  // namespace psim::bus
