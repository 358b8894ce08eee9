#pragma once

#include "core/display.hpp"

namespace psim {

/// The distinct screens of one display, in the order in which they first came. A steady display has none.
struct Strip {
  struct Screen {
    /// Its first showing.
    Span span;
    Image thumbnail;
    std::vector<std::string> text;
    std::uint64_t hash = 0;
    bool blank = false;
    /// It was caught while it was being written.
    bool passing = false;
    bool returns = false;
    /// The longest of its showings.
    Time longest{};
  };

  static constexpr std::size_t kMostScreens = 12;

  std::vector<Screen> screens;
  /// There were more.
  bool thinned = false;
};

/// Makes a Strip as the run goes. It draws a screen only once that has stood, or now and then if none does.
class StripMaker {
 public:
  /// Serves Observer::on_look(), and must also be called for each whole frame.
  Time look(const Display& display, Time now, Time quiet_until);
  /// Call it once the display has finished.
  Strip finish(const Display& display, Time end);

 private:
  bool is_due(bool has_frames, Time now, Time changed) const;
  void take(const Display& display, Time now, Time changed);
  void keep(Strip::Screen screen);
  void drop_one();

  Strip strip_;
  /// The screen that was drawn last, and the change that brought it.
  std::optional<Strip::Screen> current_;
  std::optional<Time> taken_;
  /// Since when the display has shown something else.
  std::optional<Time> left_;
  std::optional<Time> start_;
  int takes_ = 0;
};

}  // namespace psim
