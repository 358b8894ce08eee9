#pragma once

#include "report/movie/reel.hpp"

namespace psim {

/// Fails unless the file's extension is that of a movie, and it can be written once the output folder exists.
void check_movie_file(const Path& file, const Path& folder);

/// An animation of the displays of a run, side by side, in simulated time.
class Movie {
 public:
  /// The screens wait in a scratch folder under `folder`.
  Movie(Path file, std::size_t displays, const Path& folder);

  Reel& reel(std::size_t display) { return reels_[display]; }
  /// Writes the file. Returns false, and writes nothing, if no display had anything to show.
  bool finish(Time end);

 private:
  Path file_;
  ScratchFolder scratch_;
  std::vector<Reel> reels_;
};

}  // namespace psim
