#pragma once

#include "core/display.hpp"
#include "system/files.hpp"

namespace psim {

/// The screens of one display over a run, in any of its modes. They are kept as files, so only their times take memory.
class Reel {
 public:
  /// The names of its files begin with `prefix`.
  explicit Reel(Path prefix) : prefix_(std::move(prefix)) {}

  /// Serves Observer::on_look(), and must also be called for each whole frame.
  Time look(const Display& display, Time now, Time quiet_until);
  /// Takes what the display shows at the end.
  void look_last(const Display& display, Time end);
  /// Ends the recording.
  void close();

  /// When each screen begins.
  const std::vector<Time>& times() const { return times_; }
  Image screen(std::size_t index) const;
  /// The size that holds every screen.
  int width() const { return width_; }
  int height() const { return height_; }

 private:
  void take(const Display& display, Time now);
  void add(Time from, Image screen);
  Path file_of(std::size_t index) const;

  Path prefix_;
  std::vector<Time> times_;
  /// The last screen, which is not yet in a file.
  Image last_;
  std::optional<Time> changed_;
  bool restless_ = false;
  Time due_ = Time{} - Time::never();
  int width_ = 0;
  int height_ = 0;
};

}  // namespace psim
