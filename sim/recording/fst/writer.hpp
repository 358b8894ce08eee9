#pragma once

#include <algorithm>
#include <future>
#include <vector>

#include "recording/fst/format.hpp"
#include "recording/wave_writer.hpp"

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
  void at(Time time);

  /// Takes letters, which are padded as in VCD; a number for a real; or any text for a string.
  void set(std::size_t signal, std::string_view value);
  /// For up to 64 bits that are all known.
  void set_known(std::size_t signal, Word value);
  /// WaveWriter::follow(), a signal at a time, for fields that are known where they change. Returns the last time.
  Time follow(std::span<const WaveWriter::Field> fields, const Samples& samples);

  /// Ends the file, and frees the buffers.
  void close();

 private:
  static constexpr std::uint64_t kInstantsBetweenChecks = 4096;

  class Buffer {
   public:
    std::string_view bytes() const { return {room_.data(), size_}; }
    void clear() { size_ = 0; }
    void add(std::string_view text) { end_at(std::copy(text.begin(), text.end(), make_room(text.size()))); }
    /// Where up to `count` bytes may be put. end_at() then keeps them.
    char* make_room(std::size_t count);
    void end_at(const char* end) { size_ = static_cast<std::size_t>(end - room_.data()); }

   private:
    std::vector<char> room_;
    std::size_t size_ = 0;
  };

  struct Chain {
    FstSignal signal;
    Buffer bytes{};
    /// The last change: the index of its time, and where it starts.
    std::uint64_t instant = 0;
    std::size_t last = 0;
  };

  struct Block {
    Time begin;
    Time end;
    std::uint64_t instants = 0;
    Buffer steps;
    std::vector<Chain> chains;
  };

  /// The head has `flags` in its lowest `bits`, and above them the instants since the last change.
  void add_head(Chain& chain, unsigned bits, std::uint64_t flags) const;
  /// Adds the field's changes in `words`. The first is from before the instant `first`, and the others one for each on.
  static void add_known(Chain& chain, const WaveWriter::Field& field, std::span<const Word> words, std::uint64_t first);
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
  std::vector<Word> words_ = std::vector<Word>(kInstantsBetweenChecks + 2);
  /// These and the file are the second thread's while it runs: a full block, and every signal's value before it.
  Block full_;
  std::string values_;
  std::future<void> packing_;
};

}  // namespace psim
