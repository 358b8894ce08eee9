#include "live/key_queue.hpp"

#include "live/pace.hpp"

namespace psim::live {

KeyQueue::KeyQueue(const KeyTable& table, const std::vector<KeyInput>& inputs)
    : hold_(table.hold), last_taken_(Time{} - table.hold) {
  for (std::size_t i = 0; i < inputs.size(); ++i) {
    const auto is_same = [&](const Button& button) { return overlap(button.input.bit, inputs[i].bit); };
    button_of_.push_back(std::find_if(buttons_.begin(), buttons_.end(), is_same) - buttons_.begin());
    if (button_of_[i] == buttons_.size()) buttons_.push_back({.input = inputs[i], .free_from = inputs[i].free_from});
    buttons_[button_of_[i]].keys.insert(table.bindings[i].keyboard.begin(), table.bindings[i].keyboard.end());
  }
}

void KeyQueue::strike(const std::string& key, bool down, Clock::time_point wall) {
  constexpr std::size_t kMostWaiting = 256;
  if (down && strokes_.size() >= kMostWaiting) return;
  for (std::size_t i = 0; i < buttons_.size(); ++i) {
    std::set<std::string>& held = buttons_[i].held;
    const bool was_down = !held.empty();
    if (down && buttons_[i].keys.contains(key)) held.insert(key);
    if (!down) held.erase(key);
    if (was_down != held.empty()) continue;
    const Clock::duration gap = std::min<Clock::duration>(wall - last_struck_, std::chrono::hours(1));
    strokes_.push_back({i, std::min(hold_, as_simulated(gap))});
    last_struck_ = wall;
  }
}

Time KeyQueue::next_due() const {
  if (strokes_.empty()) return Time::never();
  return std::max(buttons_[strokes_[0].button].free_from, last_taken_ + strokes_[0].gap);
}

std::vector<InputChange> KeyQueue::take(Time time) {
  std::vector<InputChange> changes;
  for (; next_due() <= time; strokes_.pop_front()) {
    Button& button = buttons_[strokes_[0].button];
    button.pressed = !button.pressed;
    button.free_from = time + hold_;
    last_taken_ = time;
    changes.push_back(button.input.change(time, button.pressed));
  }
  return changes;
}

}  // namespace psim::live
