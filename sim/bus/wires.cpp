#include "bus/wires.hpp"

#include <bit>

namespace psim::bus {

static_assert(std::endian::native == std::endian::little,
              "a word's bytes are taken to lie in the order of their addresses");

// The words from the design come first, then those to it, and then a place for each signal that it lacks.
Wires::Wires(const Connection& connection, std::span<const SignalInfo> signals)
    : connection_(connection), words_(connection.from_words + connection.to_words) {
  for (std::size_t row = 0; row < signals.size(); ++row) {
    const Link& link = connection.links[row];
    const int end = static_cast<int>(words_.size());
    if (link.width == 0) {
      const int count = words_for(signals[row].widest);
      positions_.push_back({end, end, count});
      words_.resize(end + count, signals[row].absent_high ? ~0U : 0U);
      continue;
    }
    const int own = connection.from_words + link.to_word;
    positions_.push_back(
        {link.from_design ? link.from_word : own, link.to_design ? own : link.from_word, words_for(link.width)});
  }
  words_.resize(words_.size() + words_for(kWidestData));
}

void Wires::clear() { std::fill_n(words_.begin() + connection_.from_words, connection_.to_words, 0U); }

}  // namespace psim::bus
