#pragma once

#include <cstring>
#include <vector>

#include "recording/fst/file.hpp"

namespace psim {

/// The changes of one signal in one block of values.
class FstChain {
 public:
  static constexpr std::uint64_t kEnded = ~std::uint64_t{0};

  /// The block has `instants` times.
  FstChain(std::size_t slot, std::size_t length, FstBytes bytes, std::uint64_t instants)
      : slot_(slot), length_(length), bytes_(std::move(bytes)), instants_(instants) {
    read_head();
  }

  /// The index of its signal.
  std::size_t slot() const { return slot_; }
  /// The index of the next change's time in the block, or kEnded.
  std::uint64_t instant() const { return instant_; }

  /// Takes the next change. Its data lasts until the next call.
  FstChange pop() {
    FstChange change{head_, {}};
    if (length_ != 1)
      change.data = bytes_.take(length_ == 0 ? bytes_.varint() : change.is_binary() ? (length_ + 7) / 8 : length_);
    read_head();
    return change;
  }

  /// For a clock: takes changes to 0 or 1 as long as one closely follows and is before `limit`, and gives `take` the
  /// instant and the level of each. It leaves at least one change for pop().
  template <typename Take>
  void pop_dense_bits(std::uint64_t limit, const Take& take) {
    if (length_ != 1 || (head_ & 1U) != 0) return;
    const std::string_view held = bytes_.held();
    std::uint64_t head = head_;
    std::uint64_t instant = instant_;
    std::size_t used = 0;
    for (; used < held.size(); ++used) {
      const std::uint64_t next = static_cast<unsigned char>(held[used]);
      if ((next & kLongOrUnknown) != 0 || instant + (next >> 2U) >= limit) break;
      take(instant, head >> 1U & 1U);
      head = next;
      instant += next >> 2U;
    }
    bytes_.drop(used);
    head_ = head;
    instant_ = instant;
  }

  /// The same for a vector of up to 64 bits. `take` is given their number.
  template <typename Take>
  void pop_dense_numbers(std::uint64_t limit, const Take& take) {
    if ((head_ & 1U) != 0) return;
    const std::string_view held = bytes_.held();
    const std::size_t size = (length_ + 7) / 8;
    const std::size_t unused = 64 - length_;
    std::uint64_t instant = instant_;
    std::size_t used = 0;
    for (std::uint64_t number = 0; used + sizeof number < held.size(); used += size + 1) {
      const std::uint64_t next = static_cast<unsigned char>(held[used + size]);
      if ((next & kLongOrUnknown) != 0 || instant + (next >> 1U) >= limit) break;
      std::memcpy(&number, &held[used], sizeof number);
      take(instant, __builtin_bswap64(number) >> unused);
      instant += next >> 1U;
    }
    bytes_.drop(used);
    instant_ = instant;
  }

 private:
  /// The bits of a head's first byte that say so.
  static constexpr unsigned kLongOrUnknown = 0x81;

  void read_head() {
    if (bytes_.empty()) {
      instant_ = kEnded;
      return;
    }
    head_ = bytes_.varint();
    const std::uint64_t step = head_ >> (length_ != 1 ? 1U : (head_ & 1U) == 0 ? 2U : 4U);
    if (step >= instants_ - instant_) throw FstDamage("a value is later than the last time of its block");
    instant_ += step;
  }

  std::size_t slot_;
  std::size_t length_;
  FstBytes bytes_;
  std::uint64_t instants_;
  std::uint64_t instant_ = 0;
  std::uint64_t head_ = 0;
};

/// Unpacks the changes of the signals that are `wanted`. `block` has what lies between the first values and the times.
std::vector<FstChain> read_chains(FstFile::Values block, const std::vector<FstSignal>& signals,
                                  const std::vector<bool>& wanted, std::uint64_t instants);

}  // namespace psim
