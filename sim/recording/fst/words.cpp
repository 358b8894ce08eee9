#include "recording/fst/words.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <numeric>
#include <utility>

#include "recording/vcd_reader.hpp"

namespace psim {

std::unique_ptr<FstWords> FstWords::open(const FstFile& file, const BitCopies& copies,
                                         const std::vector<Levels>& levels) {
  for (std::size_t slot = 0; slot < copies.size(); ++slot) {
    if (!copies[slot].empty() && file.signals()[slot].kind != FstSignal::Kind::bits) return nullptr;
  }
  if (!file.blackouts().empty()) return nullptr;
  FstWalk walk(file, copied_slots(copies));
  return walk.starts_with_value() ? std::make_unique<FstWords>(std::move(walk), copies, levels) : nullptr;
}

FstWords::FstWords(FstWalk walk, BitCopies copies, const std::vector<Levels>& levels)
    : walk_(std::move(walk)), copies_(std::move(copies)), times_(FstWalk::kWindow + 1, walk_.start().ps) {
  for (const Levels first : levels)
    columns_.push_back({std::vector<Word>(times_.size()), std::vector<Word>(times_.size()), true, first});
  for (const auto& [slot, letters] : walk_.first_values()) {
    for (const BitCopy& copy : copies_[slot]) copy.put(bits_of(letters, copy), columns_[copy.word].latest);
  }
}

bool FstWords::read() {
  if (ended_) return false;
  times_[0] = times_[std::exchange(last_, 0)];
  for (Column& column : columns_) {
    column.values[0] = column.latest.value;
    column.unknowns[0] = column.latest.unknown;
    column.steady = true;
  }
  walk_.file().reading([this] {
    ended_ = std::exchange(started_, true) && !walk_.advance();
    if (!ended_) read_window();
  });
  size_ = ended_ ? 1 : last_;
  return true;
}

void FstWords::read_window() {
  const std::size_t count = walk_.times().size();
  for (Column& column : columns_) std::fill_n(column.values.begin() + 1, count, 0);
  for (FstChain& chain : walk_.chains()) read_chain(chain);
  const auto accumulate = [&](std::vector<Word>& flips) {
    std::partial_sum(flips.data(), flips.data() + count + 1, flips.data(), std::bit_xor());
  };
  for (Column& column : columns_) {
    accumulate(column.values);
    if (!column.steady) accumulate(column.unknowns);
  }
  std::copy(walk_.times().begin(), walk_.times().end(), times_.begin() + 1);
  last_ = count;
  if (walk_.repeats()) merge_repeats();
}

void FstWords::read_numbers(FstChain& chain, const BitCopy& copy, std::size_t length) {
  Column& column = columns_[copy.word];
  const Word mask = low_bits(copy.count) << static_cast<unsigned>(copy.shift);
  if ((column.latest.unknown & mask) != 0 || copy.lowest >= 64) return;
  const std::uint64_t before = walk_.first() - 1;
  const Word inverted = copy.inverted ? mask : 0;
  Word* const flips = column.values.data();
  Word was = column.latest.value & mask;
  const auto take = [&, lowest = copy.lowest, shift = copy.shift](std::uint64_t instant, Word number) {
    const Word now = (number >> lowest << shift & mask) ^ inverted;
    flips[instant - before] ^= std::exchange(was, now) ^ now;
  };
  length == 1 ? chain.pop_dense_bits(walk_.limit(), take) : chain.pop_dense_numbers(walk_.limit(), take);
  column.latest.value = (column.latest.value & ~mask) | was;
}

void FstWords::read_chain(FstChain& chain) {
  const std::vector<BitCopy>& copies = copies_[chain.slot()];
  const std::size_t length = walk_.file().signals()[chain.slot()].length;
  const std::uint64_t before = walk_.first() - 1;
  const std::uint64_t limit = walk_.limit();
  while (chain.instant() < limit) {
    if (length <= 64 && copies.size() == 1) read_numbers(chain, copies[0], length);
    const std::size_t index = chain.instant() - before;
    const FstChange change = chain.pop();
    const bool is_number = change.is_binary() && length <= 64;
    Word number = length == 1 ? change.head >> 1U & 1U : 0;
    if (!is_number) {
      change.spell(length, letters_);
    } else if (length > 1) {
      for (const char byte : change.data) number = number << 8U | static_cast<unsigned char>(byte);
      number >>= -length % 8;
    }
    for (const BitCopy& copy : copies) {
      Column& column = columns_[copy.word];
      const Levels was = column.latest;
      copy.put(is_number ? Levels{copy.lowest < 64 ? number >> copy.lowest : 0} : bits_of(letters_, copy),
               column.latest);
      column.values[index] ^= was.value ^ column.latest.value;
      if (was.unknown == column.latest.unknown) continue;
      if (std::exchange(column.steady, false)) std::fill(column.unknowns.begin() + 1, column.unknowns.end(), 0);
      column.unknowns[index] ^= was.unknown ^ column.latest.unknown;
    }
  }
}

Levels FstWords::bits_of(std::string_view letters, const BitCopy& copy) const {
  const std::optional<Levels> bits = vector_bits(letters, copy.lowest, copy.count);
  if (!bits) throw Error({walk_.file().name()}, not_bits(letters));
  return *bits;
}

// The last value of an instant stands.
void FstWords::merge_repeats() {
  std::size_t kept = 0;
  for (std::size_t i = 1; i <= last_; ++i) {
    kept += times_[i] != times_[kept] ? 1 : 0;
    times_[kept] = times_[i];
    for (Column& column : columns_) {
      column.values[kept] = column.values[i];
      if (!column.steady) column.unknowns[kept] = column.unknowns[i];
    }
  }
  last_ = kept;
}

}  // namespace psim
