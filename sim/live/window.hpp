#pragma once

#include <memory>
#include <optional>

#include "live/scene.hpp"

namespace psim::live {

/// A resizable window on the user's screen.
class Window {
 public:
  struct Event {
    /// `other` may have spoilt what the window shows.
    enum class Kind { closed, key_down, key_repeated, key_up, other };

    Kind kind = Kind::other;
    /// As in keyboard_name().
    std::string key{};
  };

  virtual ~Window() = default;

  virtual Size size() const = 0;
  /// Takes that size, as far as the screen has room.
  virtual void resize(Size size) = 0;
  /// Shows a picture, unless the window is no longer of its size.
  virtual void show(const Image& canvas) = 0;
  virtual std::optional<Event> next_event() = 0;
};

/// Loads SDL2, which the program is not linked with. It is an Error if that is missing, or if there is no screen.
std::unique_ptr<Window> open_window(const std::string& title, Size size);

}  // namespace psim::live
