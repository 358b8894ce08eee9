// A memory with no handshake. With a latency it is synchronous, as a block RAM is. With none it is asynchronous, and
// looks at its pins on both edges of the clock, so that a word arrives within the clock of its address.
#include "bus/memory.hpp"

namespace psim::bus {
namespace {

class PlainSram : public Memory {
 public:
  PlainSram(const BusContext& context, const MemoryPace& pace)
      : Memory(context, pace),
        asynchronous_(pace.most_latency == 0),
        shares_pins_(context.connection().has(Sram::dq)),
        has_lanes_(context.connection().link(Sram::we).width > 1),
        pipeline_(std::size_t{1} * std::max(pace.most_latency, 1) * word_bytes()) {}

  void reset(Time /*now*/) override {}

  bool tick(Time now) override {
    using enum Sram;
    const bool rising = wires().clock_is_high();
    if (rising) begin_clock(now);
    if (!rising && !asynchronous_) return false;
    const std::uint64_t address = word_of(wires().address(addr));
    std::uint8_t* const newest = &pipeline_[slot_];
    const bool writes = wires().high(ce) && wires().high(we);
    if (writes) {
      // Of the two looks at one write of an asynchronous memory, the second is left out if it brings nothing new.
      const WriteData data = offered();
      if (!asynchronous_ || !wrote_ || address != written_at_ || !same_data(data, written_)) write(address, data);
      written_ = data;
      written_at_ = address;
    }
    wrote_ = writes;
    // A block RAM's output keeps its word until the next read.
    const bool reads = wires().high(ce) && wires().high(oe) && !writes;
    if (reads) {
      const bool loaded = fetch(address, word_.data());
      if (rising) count_read(address, word_bytes(), loaded);
    }
    std::memcpy(newest, word_.data(), word_bytes());
    slot_ = (slot_ + word_bytes()) % pipeline_.size();
    if (wires().connection().has(rdata)) std::memcpy(wires().bytes_to_set(rdata), &pipeline_[slot_], word_bytes());
    if (shares_pins_) std::memcpy(wires().bytes_to_set(dq), &pipeline_[slot_], word_bytes());
    return false;
  }

 private:
  WriteData offered() const {
    using enum Sram;
    WriteData data{};
    sample(data, shares_pins_ ? dq : wdata, has_lanes_ ? we : be);
    if (!wires().high(lb)) data.enables[0] &= ~1U;
    if (!wires().high(ub)) data.enables[0] &= ~2U;
    return data;
  }

  bool asynchronous_;
  bool shares_pins_;
  /// WE has a bit for each byte.
  bool has_lanes_;
  std::array<std::uint8_t, kMostBytes> word_{};
  /// A ring of the words on their way out.
  std::vector<std::uint8_t> pipeline_;
  std::size_t slot_ = 0;
  bool wrote_ = false;
  std::uint64_t written_at_ = 0;
  WriteData written_{};
};

}  // namespace

std::unique_ptr<Memory> make_sram(const BusContext& context, const MemoryPace& pace) {
  return std::make_unique<PlainSram>(context, pace);
}

}  // namespace psim::bus
