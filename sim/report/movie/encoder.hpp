#pragma once

#include <memory>

#include "core/image.hpp"
#include "core/time.hpp"
#include "system/files.hpp"

namespace psim {

/// Writes the screens of an animation, which are all of one size. Failures are Errors.
class MovieEncoder {
 public:
  virtual ~MovieEncoder() = default;

  /// Viewers show a screen that is any shorter for a tenth of a second.
  virtual Time least_delay() const = 0;
  /// `span` counts from the start of the movie, and begins where the last one ended.
  virtual void add(const Image& screen, Span span) = 0;
  /// Replaces the file.
  virtual void close() = 0;
};

std::unique_ptr<MovieEncoder> make_gif_encoder(const Path& file, int width, int height);
std::unique_ptr<MovieEncoder> make_webp_encoder(const Path& file, int width, int height);

}  // namespace psim
