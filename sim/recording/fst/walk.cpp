#include "recording/fst/walk.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "system/process.hpp"

namespace psim {

FstWalk::FstWalk(const FstFile& file, std::vector<bool> wanted)
    : file_(file), wanted_(std::move(wanted)), times_(kWindow) {
  constexpr int kPicosecond = -12;
  for (int power = file.exponent(); power > kPicosecond; --power) picoseconds_per_tick_ *= 10;
  for (int power = file.exponent(); power < kPicosecond; ++power) ticks_per_picosecond_ *= 10;
  file.reading([this] {
    open_block();
    read_times();
  });
  starts_with_value_ =
      !first_values_.empty() || std::any_of(chains_.begin(), chains_.end(), [&](const FstChain& chain) {
        return chain.instant() < size_ && times_[chain.instant()] == start_.ps;
      });
}

bool FstWalk::advance() {
  if (interrupted()) throw Error("interrupted");
  first_ += size_;
  size_ = 0;
  while (first_ == instants_) {
    if (!steps_.empty()) throw FstDamage("a block has more times than it says");
    if (next_block_ == file_.blocks().size()) return false;
    open_block();
  }
  read_times();
  return true;
}

Time FstWalk::time_of(std::uint64_t ticks) const {
  const std::uint64_t whole =
      ticks / ticks_per_picosecond_ + (2 * (ticks % ticks_per_picosecond_) >= ticks_per_picosecond_ ? 1 : 0);
  if (whole > static_cast<std::uint64_t>(Time::never().ps / 2) / picoseconds_per_tick_)
    throw Error({file_.name()}, fmt::format("time #{} is past the 26 days that can be counted", ticks));
  return {static_cast<std::int64_t>(whole * picoseconds_per_tick_)};
}

void FstWalk::open_block() {
  FstFile::Values block = file_.blocks()[next_block_++];
  FstExtent& data = block.data;
  const std::uint64_t begin = data.number();
  data.take(2 * sizeof(std::uint64_t));  // The last time, and the memory that all chains need.
  const std::uint64_t values_size = data.varint();
  const std::uint64_t values_stored = data.varint();
  const std::uint64_t values_count = data.varint();
  const FstExtent values = data.take(values_stored);
  FstExtent tail = data.take_last(3 * sizeof(std::uint64_t));
  const std::uint64_t steps_size = tail.number();
  const FstExtent steps = data.take_last(tail.number());
  instants_ = tail.number();
  first_ = 0;
  tick_ = 0;
  chains_.clear();
  steps_ = {};
  steps_ = FstBytes::deflated(steps, steps_size);
  chains_ = read_chains(block, file_.signals(), wanted_, instants_);
  if (next_block_ > 1) return;
  // Each block repeats the values before it. They are news only if they were written before the file's first time.
  last_ = start_ = time_of(begin);
  if (steps_.empty() || FstBytes(steps_).varint() != begin)
    read_first_values(FstBytes::deflated(values, values_size), values_count);
}

void FstWalk::read_first_values(FstBytes values, std::uint64_t count) {
  if (count > wanted_.size()) throw FstDamage("a block has values for signals that it does not declare");
  for (std::size_t slot = 0; slot < count; ++slot) {
    const std::string_view value = values.take(file_.signals()[slot].length);
    if (wanted_[slot] && !value.empty()) first_values_.emplace_back(slot, value);
  }
}

void FstWalk::read_ticks() {
  std::int64_t* const ticks = times_.data();
  const std::size_t size = size_;
  std::uint64_t tick = tick_;
  for (std::size_t i = 0; i < size;) {
    // Steps of up to three bytes are read in place.
    const std::string_view held = steps_.held();
    const auto* const begin = reinterpret_cast<const unsigned char*>(held.data());
    const unsigned char* at = begin;
    for (const std::size_t stop = std::min(size, i + held.size() / 3); i < stop; ++i) {
      if (at[0] < 0x80) {
        tick += *at++;
      } else if (at[1] < 0x80) {
        tick += at[0] - 0x80U + (at[1] << 7U);
        at += 2;
      } else if (at[2] < 0x80) {
        tick += at[0] - 0x80U + ((at[1] - 0x80U) << 7U) + (at[2] << 14U);
        at += 3;
      } else {
        break;
      }
      ticks[i] = static_cast<std::int64_t>(tick);
    }
    steps_.drop(static_cast<std::size_t>(at - begin));
    if (i == size) break;
    tick += steps_.varint();
    ticks[i++] = static_cast<std::int64_t>(tick);
  }
  tick_ = tick;
}

void FstWalk::read_times() {
  size_ = std::min<std::uint64_t>(kWindow, instants_ - first_);
  if (size_ == 0) return;
  read_ticks();
  const std::span times(times_.data(), size_);
  std::uint64_t latest = 0;
  for (const std::int64_t tick : times) latest |= static_cast<std::uint64_t>(tick);
  // No tick has a bit that `latest` lacks, so none is later.
  if (ticks_per_picosecond_ > 1 || latest > static_cast<std::uint64_t>(Time::never().ps / 2) / picoseconds_per_tick_) {
    for (std::int64_t& time : times) time = time_of(static_cast<std::uint64_t>(time)).ps;
  } else if (const auto factor = static_cast<std::int64_t>(picoseconds_per_tick_); factor > 1) {
    for (std::int64_t& time : times) time *= factor;
  }
  // The sign bit gathers whether a step is below 1.
  std::int64_t stalls = times[0] - last_.ps - 1;
  for (std::size_t i = 1; i < times.size(); ++i) stalls |= times[i] - times[i - 1] - 1;
  repeats_ = stalls < 0;
  if (repeats_ && (times[0] < last_.ps || !std::is_sorted(times.begin(), times.end())))
    throw FstDamage("a time is earlier than the one before it");
  last_ = {times.back()};
}

}  // namespace psim
