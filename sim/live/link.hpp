// What passes between the window's process and the others.
#pragma once

#include <chrono>
#include <optional>
#include <string>

#include "core/image.hpp"

namespace psim::live {

using Clock = std::chrono::steady_clock;

struct Message {
  enum class Kind : char {
    // To the window.
    /// A run begins, and all that was said of the last is void.
    begin,
    /// What the run is doing.
    status,
    /// A key of the keyboard that drives an input.
    bound_key,
    /// How to show one entry of [keys].
    legend,
    /// The run has ended, and its findings follow afresh.
    summary,
    failure,
    warning,
    /// The names of the displays, one a line. Their pictures are in the shared memory.
    pictures,
    // From the window.
    /// It is open, or else the text says why not.
    opened,
    key_down,
    key_up,
    pause,
    step,
  };

  Kind kind{};
  std::string text{};
};

/// A socket for messages, and shared memory for pictures. Make it before forking, and choose a side afterwards.
class Link {
 public:
  enum class Side { window, run };

  Link();
  Link(const Link&) = delete;
  Link& operator=(const Link&) = delete;
  ~Link();

  void choose(Side side);
  /// The window never waits for a run to read, so what does not fit is lost. A long text is cut.
  void send(const Message& message) const;
  /// The next message, if one comes within `patience`.
  std::optional<Message> receive(Clock::duration patience = {}) const;

  /// Whether the window has taken the last pictures, so that there is room for the next.
  bool wants_pictures() const;
  /// A picture for which the memory has no room is left empty.
  void put_pictures(const std::vector<Image>& pictures);
  void take_pictures(std::vector<Image>& pictures);

 private:
  struct Shared;

  Shared* shared_;
  int ends_[2] = {-1, -1};
  Side side_ = Side::run;
};

}  // namespace psim::live
