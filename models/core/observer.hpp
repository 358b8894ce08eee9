#pragma once

#include <functional>
#include <optional>
#include <string>

#include "core/image.hpp"
#include "core/pins.hpp"
#include "core/rules.hpp"

namespace psim {

/// The three lines of a finding. An empty remedy stands for the rule's usual fix.
struct Words {
  std::string message;
  std::string context{};
  std::string remedy{};
};

/// One violation, with the edges that were measured.
struct Finding {
  Rule rule;
  Span span;
  std::optional<double> value;
  /// The side of the limit that `value` is past.
  std::optional<double> bound;
  Words words;
  bool waived = false;
};

/// The video control signals from one clock on, as the receiver latched them.
struct SyncEvent {
  Time time;
  bool hsync = false;
  bool vsync = false;
  bool de = false;
  /// Frames count from 1, and are 0 before the first VSYNC. Lines and clocks count from the leading sync edges.
  int frame = 0;
  int line = 0;
  int clock = 0;
};

/// Follows a display as it runs. Logs and waveform windows are made this way, so that models keep no history.
class Observer {
 public:
  virtual ~Observer() = default;

  /// The pins as they reach the display, before it judges them.
  virtual void on_pins(const Samples& /*samples*/) {}
  virtual void on_transfer(Span /*span*/, const std::string& /*text*/) {}
  virtual void on_sync(const SyncEvent& /*event*/) {}
  /// A whole frame. Its picture is only drawn if `picture` is called.
  virtual void on_frame(int /*number*/, const std::function<Image()>& /*picture*/) {}
  /// One of the first few findings of its rule.
  virtual void on_finding(const Finding& /*finding*/) {}
  /// The display stands at `now`, and may be looked at; no pin moves before `quiet_until`. It comes with the first
  /// pins, and then at the later time that it returns.
  virtual Time on_look(Time /*now*/, Time /*quiet_until*/) { return Time::never(); }
};

}  // namespace psim
