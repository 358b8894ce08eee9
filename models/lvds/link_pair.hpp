#pragma once

#include <array>

#include "core/device.hpp"

namespace psim {

/// Puts the words of two links side by side, and judges their clocks and DE against each other.
class LinkPair {
 public:
  /// The even link's word is this much above the odd one's in a pair.
  static constexpr int kEvenWord = 28;

  explicit LinkPair(const Context& context);

  void reset() { waiting_.reset(); }
  /// Takes a word of the odd link, 0, or the even one, 1, whose clock has this `period`. Returns a pair if one is
  /// complete; an odd word that found no partner is paired with black. `judged` says that start-up is over.
  std::optional<Word> add(int link, Word word, Time time, Time period, bool judged);

 private:
  struct Arrival {
    int link;
    Word word;
    Time time;
  };

  void judge(const Arrival& odd, const Arrival& even, Time period);

  Context context_;
  Limit skew_;
  std::optional<Arrival> waiting_;
};

}  // namespace psim
