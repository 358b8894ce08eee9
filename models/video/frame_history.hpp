#pragma once

#include "core/device.hpp"
#include "core/picture_diff.hpp"
#include "video/picture.hpp"

namespace psim {

/// Tells how the frames of a run differ. It keeps a hash of each line of the last three, and no picture.
class FrameHistory {
 public:
  struct Content {
    /// Every colour bit that is set in some pixel.
    RawPixel lit = 0;
    /// It is not the frame before.
    bool is_new = false;
    std::uint64_t hash = 0;
  };

  FrameHistory(bool has_de, int ports, RawPixel colour_bits);

  /// Takes the pixels of `frame` that are in `window`. `before` is the frame that the last call took.
  Content add(const Frame& frame, const Frame& before, Window window);
  /// Leaves a note for each way in which frames differed. `first_line` is the line of the window that is called 0.
  void tell(Ledger& ledger, int first_line) const;

 private:
  using Hashes = std::vector<std::uint64_t>;

  /// How often something happened, and the first time in full.
  struct Event {
    int count = 0;
    int frame = 0;
    int first = 0;
    int last = 0;

    void add(int in_frame, int from, int to) {
      *this = count == 0 ? Event{1, in_frame, from, to} : Event{count + 1, frame, first, last};
    }
  };

  void follow_returns();
  void look_for_tear();
  void look_for_creep(const Frame& frame, const Frame& before, Window window);

  bool has_de_;
  int ports_;
  RawPixel colour_bits_;
  int frames_ = 0;
  Hashes newest_;
  Hashes middle_;
  Hashes oldest_;

  Event changes_;
  Event black_;
  Event tears_;
  Event odd_;
  /// Frames in a row that undid the change before them; the odd frames before those; and the longest such row.
  int returns_ = 0;
  Event odd_before_;
  int most_returns_ = 0;
  int alternated_until_ = 0;
  /// Frames that were searched for a shift, and those of them that had the same one.
  int searched_ = 0;
  Event creeps_;
  Shift creep_;
};

}  // namespace psim
