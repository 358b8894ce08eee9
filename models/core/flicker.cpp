#include "core/flicker.hpp"

#include <algorithm>
#include <utility>

namespace psim {

void FlickerMeter::show(Time time, bool visible) {
  if (std::exchange(visible_, visible) == visible) return;
  if (!visible) {
    if (!vanished_ || time - *vanished_ >= period_) open_ = {{time, time}, 0, {}};
    vanished_ = time;
  } else if (vanished_ && time - *vanished_ < period_) {
    open_ = {{open_.span.from, time}, open_.returns + 1, open_.dark + (time - *vanished_)};
    if (open_.returns > worst_.returns) worst_ = open_;
  }
}

void PauseMeter::show(Time time, bool visible) {
  if (std::exchange(visible_, visible) == visible) return;
  if (visible && vanished_) longest_ = std::max(longest_.value_or(Time{}), time - *vanished_);
  vanished_ = visible ? std::nullopt : std::optional(time);
}

}  // namespace psim
