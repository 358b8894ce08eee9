#pragma once

#include <array>

#include "core/setup.hpp"

namespace psim {

/// One direction of a measured frame, in clocks or in lines.
struct FrameAxis {
  struct Band {
    std::string_view name;
    std::int64_t size = 0;
    /// It breaks its rule.
    bool wrong = false;
  };

  /// Sync, back porch, active and front porch.
  std::array<Band, 4> bands;
  std::int64_t total = 0;
  /// The sync pulse is high.
  bool positive = false;
};

/// The frame that most of a run's frames were like.
struct FrameShape {
  FrameAxis h;
  FrameAxis v;
  /// 0 if it is unknown.
  double hertz = 0;
};

/// An outcome, as its family puts it for the reports.
struct Showing {
  /// Indented lines for a terminal.
  std::string summary;
  /// The rows of a display of text; and, if they differ, those that it would have shown had no write been lost.
  std::vector<std::string> text;
  std::vector<std::string> intended_text;
  std::optional<FrameShape> frame;
  /// The measured values to list beside those.
  std::vector<std::pair<std::string, Value>> figures;
  /// Nothing has appeared yet, though it may in a longer run.
  bool blank = false;
  /// Something has, but a longer run would show more.
  bool unfinished = false;
};

/// What a line of a display's log stands for.
enum class TransferKind {
  /// It carries nothing, and how often it comes follows from the timing.
  poll,
  write,
  other,
};

}  // namespace psim
