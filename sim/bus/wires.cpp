#include "bus/wires.hpp"

#include <algorithm>
#include <bit>

namespace psim::bus {

static_assert(std::endian::native == std::endian::little,
              "a word's bytes are taken to lie in the order of their addresses");

bool can_rest(const BusSpec& spec, const Connection& connection) {
  const auto first =
      std::find_if(connection.links.begin(), connection.links.end(), [](const Link& link) { return link.to_design; });
  return !spec.is_memory && first != connection.links.end() && first->width == 1;
}

// The words from the design come first, then those to it, and then a place for each signal that it lacks.
Wires::Wires(const Connection& connection, std::span<const SignalInfo> signals)
    : connection_(connection),
      from_words_(connection.from_words),
      to_words_(connection.to_words),
      words_(from_words_ + to_words_) {
  const auto position = [](int read, int write, int words) {
    return Position{static_cast<std::uint16_t>(read), static_cast<std::uint16_t>(write),
                    static_cast<std::uint16_t>(words)};
  };
  for (std::size_t row = 0; row < signals.size(); ++row) {
    const Link& link = connection.links[row];
    const int end = static_cast<int>(words_.size());
    if (link.width == 0) {
      const int count = words_for(signals[row].widest);
      positions_.at(row) = position(end, end, count);
      words_.resize(end + count, signals[row].absent_high ? ~0U : 0U);
      continue;
    }
    const int own = connection.from_words + link.to_word;
    positions_.at(row) =
        position(link.from_design ? link.from_word : own, link.to_design ? own : link.from_word, words_for(link.width));
  }
  words_.resize(words_.size() + words_for(kWidestData));
}

void Wires::clear() { std::fill_n(words_.begin() + connection_.from_words, connection_.to_words, 0U); }

}  // namespace psim::bus
