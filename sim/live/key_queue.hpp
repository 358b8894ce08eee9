#pragma once

#include <deque>
#include <set>

#include "live/link.hpp"
#include "verilator/stimulus.hpp"

namespace psim::live {

/// Turns keystrokes in real time into changes of inputs in simulated time. They keep their order, and however slow the
/// simulation is, the design sees each as a finger would make it: an input stays for at least the table's `hold`.
class KeyQueue {
 public:
  /// `inputs` has the bit of each binding.
  KeyQueue(const KeyTable& table, const std::vector<KeyInput>& inputs);

  /// A key goes down or up. One that drives nothing, or that was so already, is ignored.
  void strike(const std::string& key, bool down, Clock::time_point wall);
  /// When the next change may be made, which can be in the past.
  Time next_due() const;
  /// The changes to make at `time`.
  std::vector<InputChange> take(Time time);
  /// Whether the design now sees the input of that binding as pressed.
  bool is_pressed(std::size_t binding) const { return buttons_[button_of_[binding]].pressed; }

 private:
  /// One bit of an input, which several keys may press.
  struct Button {
    KeyInput input;
    std::set<std::string> keys;
    std::set<std::string> held;
    bool pressed = false;
    Time free_from;
  };

  struct Stroke {
    std::size_t button;
    /// How long after the stroke before it this one comes at least.
    Time gap;
  };

  Time hold_;
  std::vector<Button> buttons_;
  std::vector<std::size_t> button_of_;
  std::deque<Stroke> strokes_;
  Clock::time_point last_struck_;
  Time last_taken_;
};

}  // namespace psim::live
