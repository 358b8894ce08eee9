// What the window shows, and how it is laid out.
#pragma once

#include <string>

#include "core/image.hpp"

namespace psim::live {

struct Size {
  int width = 0;
  int height = 0;

  bool operator==(const Size&) const = default;
};

struct Remark {
  std::string text;
  bool is_failure = false;
};

struct Scene {
  /// One of each for a display. One that has no picture yet is drawn as an empty frame.
  std::vector<std::string> names;
  std::vector<Image> pictures;
  std::string status;
  /// What the keys of the bench do, and what those of the window do.
  std::string bindings;
  std::string controls;
  std::vector<Remark> remarks;
};

/// The size at which each picture has whole pixels, with room for the text.
Size natural_size(const Scene& scene);
/// Draws all of `canvas`: the pictures scaled to fit, and the text below them.
void draw_scene(const Scene& scene, Image& canvas);

}  // namespace psim::live
