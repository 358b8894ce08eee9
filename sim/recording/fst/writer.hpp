#pragma once

#include <future>
#include <vector>

#include "core/pins.hpp"
#include "recording/fst/format.hpp"
#include "system/files.hpp"

namespace psim {

/// Writes an FST file at 1 ps, in constant memory. Each full block is packed by a second thread.
class FstWriter {
 public:
  explicit FstWriter(const Path& path) : path_(path), file_(path) { file_.write(std::string(kFstHeaderSize, '\0')); }

  void enter_scope(const std::string& name);
  void leave_scope() { names_ += static_cast<char>(FstTag::upscope); }
  /// Signals are numbered from 0 as they are declared. `type` is wire, integer, real or string.
  void declare(FstTag type, const std::string& name, int width);

  /// Moves on to a time that is later than the last. It comes after the declarations and before any value.
  void at(Time time) {
    if (block_.instants % kInstantsBetweenChecks == 0) [[unlikely]]
      begin_block_if_due(time);
    block_.steps.add_varint(static_cast<std::uint64_t>((time - block_.end).ps));
    block_.end = time;
    ++block_.instants;
  }

  /// Takes letters, which are padded as in VCD; a number for a real; or any text for a string.
  void set(std::size_t signal, std::string_view value);
  /// For up to 64 bits that are all known.
  void set_known(std::size_t signal, Word value) {
    Chain& chain = block_.chains[signal];
    const std::size_t length = chain.signal.length;
    if (length == 1) return add_head(chain, 2, (value & 1U) << 1U);
    add_head(chain, 1, 0);
    const Word from_left = __builtin_bswap64(value << (64 - length));
    chain.bytes.add(&from_left, sizeof from_left, (length + 7) / 8);
  }

  void close();

 private:
  static constexpr std::uint64_t kInstantsBetweenChecks = 4096;

  class Buffer {
   public:
    std::string_view bytes() const { return {room_.data(), size_}; }
    void clear() { size_ = 0; }
    /// Copies `count` bytes, and keeps the first `kept`.
    void add(const void* data, std::size_t count, std::size_t kept) {
      __builtin_memcpy(make_room(count), data, count);
      size_ += kept;
    }
    void add(std::string_view text) { add(text.data(), text.size(), text.size()); }
    void add_varint(std::uint64_t number) {
      char* const start = make_room(kLongestVarint);
      const std::size_t size = size_;
      std::size_t count = 0;
      for (; number >= 0x80; number >>= 7U) start[count++] = static_cast<char>(number | 0x80U);
      start[count] = static_cast<char>(number);
      size_ = size + count + 1;
    }

   private:
    char* make_room(std::size_t count) {
      if (size_ + count >= room_.size()) [[unlikely]]
        grow(count);
      return room_.data() + size_;
    }
    void grow(std::size_t count);

    std::vector<char> room_;
    std::size_t size_ = 0;
  };

  struct Chain {
    FstSignal signal;
    Buffer bytes{};
    /// The last change: the index of its time, its head, and where its data starts.
    std::uint64_t instant = 0;
    std::uint64_t head = 0;
    std::size_t data = 0;
  };

  struct Block {
    Time begin;
    Time end;
    std::uint64_t instants = 0;
    Buffer steps;
    std::vector<Chain> chains;
  };

  /// The head has `flags` in its lowest `bits`, and above them the instants since the last change.
  void add_head(Chain& chain, unsigned bits, std::uint64_t flags) const {
    const std::uint64_t instant = block_.instants - 1;
    chain.head = (instant - chain.instant) << bits | flags;
    chain.instant = instant;
    chain.bytes.add_varint(chain.head);
    chain.data = chain.bytes.bytes().size();
  }

  void begin_block_if_due(Time time);
  void write_block(const Block& block);
  std::string header() const;

  Path path_;
  OutputFile file_;
  std::string names_;
  std::uint64_t scopes_ = 0;
  Time start_;
  std::uint64_t blocks_ = 1;
  Block block_;
  /// These and the file are the second thread's while it runs: a full block, and every signal's value before it.
  Block full_;
  std::string values_;
  std::future<void> packing_;
};

}  // namespace psim
