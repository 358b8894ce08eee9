#pragma once

#include <random>

#include "bus/agent.hpp"
#include "bus/stall_history.hpp"
#include "bus/storage.hpp"

namespace psim::bus {

/// What the slaves of all protocols share: the contents, the pace, and the account of the traffic.
class Memory : public Agent {
 public:
  void finish(Time end, Outcome& outcome) override;

  /// The stall that may account for a wrong pixel at `time`.
  std::optional<Stall> stall_before(Time time) const;
  /// The share of its clocks, from the first request on, in which it moved a word or was about to.
  double busy_share() const;

 protected:
  /// A word on its way into the memory, with a bit for each byte that is to be written.
  struct WriteData {
    std::array<std::uint8_t, kMostBytes> bytes;
    std::array<std::uint8_t, kMostBytes / 8> enables;
  };

  Memory(const BusContext& context, const MemoryPace& pace);

  /// Counts a rising edge. Each tick begins with it.
  void begin_clock(Time now) {
    now_ = now;
    ++clock_;
    if (now >= pause_end_) pause_end_ += pace_.period * ((now - pause_end_).ps / pace_.period.ps + 1);
  }
  /// Each ends with this. `waiting` says that the design has asked for something, and gets no word in the next clock.
  void end_clock(bool waiting) {
    if (waiting) {
      if (stall_.clocks++ == 0) stall_.span.from = now_;
      stall_.paused = stall_.paused || is_paused();
    } else if (stall_.clocks > 0) {
      end_stall();
    }
  }

  bool is_paused() const { return now_ + pace_.pause >= pause_end_; }
  /// The clock at which to offer the first word of a request that has just been seen.
  std::int64_t draw_due_clock();
  /// Whether a word that is due then may be offered now.
  bool is_due(std::int64_t clock) const { return clock_ >= clock && !is_paused(); }

  /// Copies the word that holds `address`. Returns whether it was ever loaded or written.
  bool fetch(std::uint64_t address, std::uint8_t* to) { return storage_.read(word_of(address), to, word_bytes_); }
  /// Accounts for `count` bytes that the design has taken.
  void count_read(std::uint64_t address, int count, bool loaded);
  void read(std::uint64_t address, int count, std::uint8_t* to) { count_read(address, count, fetch(address, to)); }
  void write(std::uint64_t address, const WriteData& data);
  /// Takes the data and the byte enables from the wires.
  template <class Signal>
  void sample(WriteData& to, Signal data, Signal enables) const {
    std::memcpy(to.bytes.data(), wires_.bytes(data), word_bytes_);
    std::memcpy(to.enables.data(), wires_.bytes(enables), (word_bytes_ + 7) / 8);
  }
  bool same_data(const WriteData& a, const WriteData& b) const;

  /// Reports a breach of the protocol by the design, in its request for `address`.
  void complain(std::uint64_t address, std::string_view breach, std::string_view remedy);
  void note(const std::string& text) const { context_.ledger.note(text); }

  Wires& wires() const { return wires_; }
  int word_bytes() const { return word_bytes_; }
  std::uint64_t word_of(std::uint64_t address) const { return address & ~static_cast<std::uint64_t>(word_bytes_ - 1); }

 private:
  /// Words in one direction that followed each other, which are one line of the log.
  struct Stream {
    std::string_view verb;
    std::int64_t bytes = 0;
    std::uint64_t from = 0;
    std::uint64_t to = 0;
    Span span{};
  };

  void count(Stream& stream, std::uint64_t address, int count);
  void log(Stream& stream);
  void end_stall();
  std::string address_text(std::uint64_t address) const { return hex(address, context_.connection().address_bits); }

  BusContext context_;
  Wires& wires_;
  MemoryPace pace_;
  int word_bytes_;
  Storage storage_;
  std::mt19937 random_;
  Time now_;
  Time pause_end_;
  std::int64_t clock_ = 0;

  Stream reads_{"read"};
  Stream writes_{"write"};
  std::int64_t lines_logged_ = 0;
  std::int64_t words_ = 0;
  /// The time and the clock of the first word.
  Time first_time_;
  std::int64_t first_clock_ = 0;
  struct {
    std::int64_t words = 0;
    std::uint64_t lowest = ~std::uint64_t{0};
    std::uint64_t highest = 0;
    Time first;
  } unloaded_;

  Stall stall_;
  StallHistory stalls_;
  std::int64_t stalled_clocks_ = 0;
  std::int64_t longest_stall_ = 0;
};

std::unique_ptr<Memory> make_wishbone_memory(const BusContext& context, const MemoryPace& pace);
std::unique_ptr<Memory> make_axi_memory(const BusContext& context, const MemoryPace& pace);
/// It takes both edges of its clock.
std::unique_ptr<Memory> make_sram(const BusContext& context, const MemoryPace& pace);

}  // namespace psim::bus
