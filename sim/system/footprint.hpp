// Which files a run depends on, as its process tells the one that started it.
#pragma once

#include <sys/types.h>

#include <array>
#include <map>
#include <set>

#include "system/files.hpp"

namespace psim {

/// Changes whenever a file is written or replaced. It is all zeros if there is none.
using FileStamp = std::array<std::int64_t, 4>;

FileStamp stamp_of(const Path& path);

/// Says that this process is about to read the file, or to find it missing. It does nothing unless a Footprint follows.
void note_read(const Path& path);
/// Says that this process made the file or folder, so that nothing there is an input.
void note_own(const Path& path);

/// Collects the notes of one child process.
class Footprint {
 public:
  Footprint();
  Footprint(const Footprint&) = delete;
  Footprint& operator=(const Footprint&) = delete;
  ~Footprint();

  /// Call it in the child: its notes come here from now on.
  void follow() const;
  /// The inputs so far, each as it was when it was first read.
  const std::map<Path, FileStamp>& inputs();

 private:
  bool is_own(Path path) const;

  int journal_;
  off_t taken_ = 0;
  std::set<Path> own_;
  std::map<Path, FileStamp> inputs_;
};

}  // namespace psim
