#include "recording/fst/chain.hpp"

#include <map>

namespace psim {
namespace {

/// Where in a block each signal's chain is. Signals that change alike share one.
class ChainIndex {
 public:
  ChainIndex(FstBlock type, FstBytes bytes, std::size_t signals) : signals_(signals) {
    std::uint64_t alias = 0;
    while (!bytes.empty()) {
      // The lowest bit tells a place from a run of signals without changes.
      if (type == FstBlock::values_with_short_aliases && (bytes.held()[0] & 1) != 0) {
        const std::int64_t step = bytes.signed_varint() >> 1;
        if (step < 0) alias = static_cast<std::uint64_t>(-step);
        step > 0 ? add_chain(static_cast<std::uint64_t>(step)) : add_alias(alias);
      } else if (const std::uint64_t entry = bytes.varint(); (entry & 1U) != 0) {
        add_chain(entry >> 1U);
      } else if (entry == 0 && type != FstBlock::values_with_short_aliases) {
        add_alias(bytes.varint());
      } else {
        add(entry >> 1U, kNone);
      }
    }
  }

  /// The number of the signal's chain, if it has one.
  std::optional<std::size_t> find(std::size_t slot) const {
    return slot < chains_.size() && chains_[slot] != kNone ? std::optional(chains_[slot]) : std::nullopt;
  }

  FstExtent extent(std::size_t chain, FstExtent all) const {
    all.take(starts_[chain]);
    return chain + 1 < starts_.size() ? all.take(starts_[chain + 1] - starts_[chain]) : all;
  }

 private:
  static constexpr std::size_t kNone = ~std::size_t{0};

  void add(std::uint64_t count, std::size_t chain) {
    if (count > signals_ - chains_.size()) throw FstDamage("a block has values for signals that it does not declare");
    chains_.insert(chains_.end(), count, chain);
  }

  void add_chain(std::uint64_t step) {
    add(1, starts_.size());
    starts_.push_back((starts_.empty() ? 0 : starts_.back()) + step);
  }

  /// Signals count from 1 here.
  void add_alias(std::uint64_t signal) {
    if (signal > chains_.size()) throw FstDamage("a signal shares the values of one that comes after it");
    add(1, signal == 0 ? kNone : chains_[signal - 1]);
  }

  std::size_t signals_;
  std::vector<std::size_t> chains_;
  std::vector<std::uint64_t> starts_;
};

}  // namespace

std::vector<FstChain> read_chains(FstFile::Values block, const std::vector<FstSignal>& signals,
                                  const std::vector<bool>& wanted, std::uint64_t instants) {
  // Streams cannot be shared, and each has buffers of its own.
  constexpr int kMostStreams = 256;
  FstExtent& data = block.data;
  data.varint();  // The number of signals.
  const std::uint64_t index_size = data.take_last(sizeof index_size).number();
  const ChainIndex index(block.type, FstBytes(data.take_last(index_size)), signals.size());
  const std::uint8_t letter = FstExtent(data).byte();
  const Packing packing = letter == '4' ? Packing::lz4 : letter == 'F' ? Packing::fastlz : Packing::zlib;

  std::vector<FstChain> chains;
  std::map<std::size_t, FstBytes> unpacked;
  int streams = 0;
  const auto bytes_of = [&](std::size_t chain) {
    if (const auto known = unpacked.find(chain); known != unpacked.end()) return known->second;
    FstExtent stored = index.extent(chain, data);
    const std::uint64_t size = stored.varint();
    if (packing == Packing::zlib && size > FstBytes::kLarge && streams++ < kMostStreams)
      return FstBytes::streamed(stored, size);
    return unpacked[chain] = size == 0 ? FstBytes(stored) : FstBytes(stored.read(), packing, size);
  };
  for (std::size_t slot = 0; slot < signals.size(); ++slot) {
    if (const std::optional<std::size_t> chain = wanted[slot] ? index.find(slot) : std::nullopt)
      chains.emplace_back(slot, signals[slot].length, bytes_of(*chain), instants);
  }
  return chains;
}

}  // namespace psim
