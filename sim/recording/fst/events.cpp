#include "recording/fst/events.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cstring>
#include <utility>

namespace psim {
namespace {

/// The first value of any signal, at the start or after a gap, is when the others are first seen to be X.
FstWalk narrowest_walk(const FstFile& file, const std::vector<bool>& wanted) {
  const std::vector<bool> all(wanted.size(), true);
  if (wanted != all && file.blackouts().empty()) {
    if (FstWalk walk(file, wanted); walk.starts_with_value()) return walk;
  }
  return {file, all};
}

/// As one word of a VCD file, with the escapes of C.
std::string escaped_word(std::string_view text) {
  constexpr std::string_view kSpecial = "\a\b\f\n\r\t\v'\"\\?";
  constexpr std::string_view kLetters = "abfnrtv'\"\\?";
  std::string word;
  for (const char c : text) {
    if (const std::size_t special = kSpecial.find(c); special != std::string_view::npos) {
      word.append(1, '\\').append(1, kLetters[special]);
    } else {
      word += c > ' ' && c <= '~' ? std::string(1, c) : fmt::format("\\{:03o}", static_cast<unsigned char>(c));
    }
  }
  return word;
}

}  // namespace

FstEvents::FstEvents(const FstFile& file, const std::vector<bool>& wanted)
    : walk_(narrowest_walk(file, wanted)), held_(walk_.first_values()) {
  enter_window();
}

WaveEvent FstEvents::next() {
  return walk_.file().reading([this] { return read(); });
}

WaveEvent FstEvents::read() {
  if (!std::exchange(started_, true)) {
    time_ = walk_.start();
    return WaveEvent::time;
  }
  const std::vector<FstFile::Blackout>& blackouts = walk_.file().blackouts();
  while (blackout_ < blackouts.size() && walk_.time_of(blackouts[blackout_].tick) <= time_) {
    paused_ = !blackouts[blackout_++].on;
    if (paused_) return WaveEvent::gap;
  }
  for (;;) {
    while (read_change()) {
      if (paused_) continue;
      finish_value();
      return WaveEvent::change;
    }
    if (next_ == walk_.limit()) {
      if (!walk_.advance()) return WaveEvent::end;
      enter_window();
    }
    const Time time{walk_.times()[next_++ - walk_.first()]};
    if (std::exchange(time_, time) != time) return WaveEvent::time;
  }
}

void FstEvents::enter_window() {
  std::vector<FstChain>& chains = walk_.chains();
  next_ = walk_.first();
  const bool hurried = started_ && walk_.file().blackouts().empty() && walk_.times().back() <= hurry_.ps;
  if (!hurried && next_ > 0) return;
  due_.clear();
  for (std::size_t i = 0; i < chains.size(); ++i) {
    FstChain& chain = chains[i];
    while (hurried && chain.instant() < walk_.limit()) {
      chain.pop_dense_bits(walk_.limit(), [](std::uint64_t /*instant*/, std::uint64_t /*level*/) {});
      const FstChange change = chain.pop();
      if (chain.instant() >= walk_.limit()) spell(chain.slot(), change, held_.emplace_back(chain.slot(), "").second);
    }
    due_.emplace_back(chain.instant(), i);
  }
  std::make_heap(due_.begin(), due_.end(), std::greater());
  if (hurried) next_ = walk_.limit() - 1;
}

bool FstEvents::read_change() {
  if (!held_.empty()) {
    std::tie(slot_, value_) = std::move(held_.back());
    held_.pop_back();
    return true;
  }
  if (due_.empty() || due_.front().first >= next_) return false;
  std::pop_heap(due_.begin(), due_.end(), std::greater());
  FstChain& chain = walk_.chains()[due_.back().second];
  slot_ = chain.slot();
  spell(slot_, chain.pop(), value_);
  due_.back().first = chain.instant();
  std::push_heap(due_.begin(), due_.end(), std::greater());
  return true;
}

void FstEvents::spell(std::size_t slot, const FstChange& change, std::string& letters) const {
  const std::size_t length = walk_.file().signals()[slot].length;
  if (length == 0) {
    letters = change.data;
  } else {
    change.spell(length, letters);
  }
}

void FstEvents::finish_value() {
  switch (walk_.file().signals()[slot_].kind) {
    case FstSignal::Kind::bits: break;
    case FstSignal::Kind::port: value_.resize(std::min(value_.find(' '), value_.size())); break;
    case FstSignal::Kind::text: value_ = escaped_word(value_); break;
    case FstSignal::Kind::real:
      if (walk_.file().swapped()) std::reverse(value_.begin(), value_.end());
      double number = 0;
      std::memcpy(&number, value_.data(), sizeof number);
      value_ = fmt::format("{:.16g}", number);
  }
}

}  // namespace psim
