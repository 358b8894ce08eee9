// A slave of Wishbone B4: standard cycles with the registered feedback of chapter 4, or pipelined ones.
#include <fmt/format.h>

#include <deque>

#include "bus/memory.hpp"
#include "core/text.hpp"

namespace psim::bus {
namespace {

class WishboneMemory : public Memory {
 public:
  WishboneMemory(const BusContext& context, const MemoryPace& pace) : Memory(context, pace) {}

  void finish(Time end, Outcome& outcome) override {
    if (unaligned_) {
      note(
          "some addresses lie within a word, though all its bytes were selected; if the port counts words, set "
          "addresses = \"words\"");
    }
    if (abandoned_ > 0) {
      note(fmt::format("the design gave up {} by lowering CYC before ACK; to get an answer, hold CYC until then",
                       counted(abandoned_, "request")));
    }
    Memory::finish(end, outcome);
  }

 protected:
  struct Access {
    std::uint64_t address = 0;
    bool write = false;
    std::int64_t due = 0;
    WriteData data;
  };

  /// Whether the design has a cycle under way. A strobe outside one is a breach.
  bool in_cycle() {
    using enum Wishbone;
    if (wires().high(cyc)) return true;
    if (wires().high(stb) && wires().connection().has(stb))
      complain(wires().address(adr), "STB is high while CYC is low", "raise CYC whenever STB is high");
    return false;
  }

  /// Masters do so to abort a cycle, so it is no breach.
  void abandon(std::size_t requests) { abandoned_ += static_cast<std::int64_t>(requests); }

  void look(Access& access) {
    using enum Wishbone;
    access.address = wires().address(adr);
    access.write = wires().high(we);
    if (access.write) sample(access.data, dat_w, sel);
    if (access.address != word_of(access.address) && (~wires().get(sel) & low_bits(word_bytes())) == 0)
      unaligned_ = true;
  }

  /// Reports a request that is not the `held` one.
  void require_held(const Access& held, std::string_view breach, std::string_view remedy) {
    look(present_);
    if (present_.address != held.address || present_.write != held.write ||
        (held.write && !same_data(present_.data, held.data)))
      complain(held.address, breach, remedy);
  }

 private:
  Access present_;
  bool unaligned_ = false;
  std::int64_t abandoned_ = 0;
};

class StandardWishbone : public WishboneMemory {
 public:
  using WishboneMemory::WishboneMemory;

  void reset(Time /*now*/) override { state_ = State::idle; }

  bool tick(Time now) override {
    using enum Wishbone;
    begin_clock(now);
    if (!in_cycle()) {
      if (state_ == State::asked) abandon(1);
      end_request();
    } else if (wires().high(stb)) {
      take_strobe();
    } else if (state_ == State::asked) {
      complain(request_.address, "STB fell before ACK had risen",
               "hold STB until ACK; or, if the master is pipelined, set pipelined = true");
      end_request();
    }
    if (state_ != State::idle && !wires().high(ack) && is_due(request_.due)) {
      wires().set(ack, 1);
      if (!request_.write) loaded_ = fetch(request_.address, wires().bytes_to_set(dat_r));
    }
    end_clock(state_ != State::idle && !wires().high(ack));
    return false;
  }

 private:
  /// In a burst the next request is foreseen, and answered before it is made.
  enum class State { idle, asked, foreseen };

  void end_request() {
    state_ = State::idle;
    wires().set(Wishbone::ack, 0);
  }

  void take_strobe() {
    if (state_ == State::idle) {
      look(request_);
      request_.due = draw_due_clock();
    } else if (state_ == State::asked) {
      require_held(request_, "the request changed before ACK had risen",
                   "hold ADR, WE, SEL and DAT until ACK; or, if the master is pipelined, set pipelined = true");
    } else {
      const std::uint64_t foreseen = request_.address;
      const bool write = request_.write;
      look(request_);
      if (word_of(request_.address) != foreseen || request_.write != write) {
        complain(request_.address, "a burst did not go on as CTI and BTE had said",
                 "set CTI to 111 in the last transfer of a burst");
      }
    }
    state_ = State::asked;
    if (wires().high(Wishbone::ack)) end_transfer();
  }

  void end_transfer() {
    constexpr std::uint64_t kConstantBurst = 1;
    constexpr std::uint64_t kIncrementingBurst = 2;
    const std::uint64_t word = word_of(request_.address);
    if (request_.write) {
      write(word, request_.data);
    } else {
      count_read(word, word_bytes(), loaded_);
    }
    end_request();
    const std::uint64_t kind = wires().get(Wishbone::cti);
    if (kind != kConstantBurst && kind != kIncrementingBurst) return;
    // BTE 1, 2 and 3 wrap at 4, 8 and 16 words.
    const std::uint64_t wrap = wires().get(Wishbone::bte);
    const std::uint64_t moving = wrap == 0 ? ~std::uint64_t{0} : (std::uint64_t{2} << wrap) * word_bytes() - 1;
    request_.address = kind == kConstantBurst ? word : (word & ~moving) | ((word + word_bytes()) & moving);
    state_ = State::foreseen;
  }

  State state_ = State::idle;
  Access request_;
  bool loaded_ = false;
};

class PipelinedWishbone : public WishboneMemory {
 public:
  using WishboneMemory::WishboneMemory;

  void reset(Time /*now*/) override { abort(); }

  bool tick(Time now) override {
    using enum Wishbone;
    begin_clock(now);
    if (in_cycle()) {
      take_request();
    } else {
      abandon(queue_.size());
      abort();
    }
    const bool answers = !queue_.empty() && is_due(queue_.front().due);
    if (answers) {
      const Access& access = queue_.front();
      if (access.write) {
        write(access.address, access.data);
      } else {
        read(word_of(access.address), word_bytes(), wires().bytes_to_set(dat_r));
      }
      queue_.pop_front();
    }
    wires().set(ack, answers ? 1 : 0);
    wires().set(stall, is_paused() ? 1 : 0);
    end_clock(!answers && (is_stalled_ || !queue_.empty()));
    return false;
  }

 private:
  /// A master that lowers CYC gives up what it has asked for.
  void abort() {
    queue_.clear();
    is_stalled_ = false;
  }

  void take_request() {
    using enum Wishbone;
    constexpr std::string_view kRemedy = "hold STB, ADR, WE, SEL and DAT while STALL is high";
    if (is_stalled_ && !wires().high(stb))
      complain(stalled_.address, "STB fell while its request was stalled", kRemedy);
    if (is_stalled_ && wires().high(stb)) require_held(stalled_, "a request changed while it was stalled", kRemedy);
    is_stalled_ = wires().high(stb) && wires().high(stall);
    if (is_stalled_) {
      look(stalled_);
    } else if (wires().high(stb)) {
      look(queue_.emplace_back());
      queue_.back().due = draw_due_clock();
    }
  }

  std::deque<Access> queue_;
  Access stalled_;
  bool is_stalled_ = false;
};

}  // namespace

std::unique_ptr<Memory> make_wishbone_memory(const BusContext& context, const MemoryPace& pace) {
  if (context.connection().pipelined) return std::make_unique<PipelinedWishbone>(context, pace);
  return std::make_unique<StandardWishbone>(context, pace);
}

}  // namespace psim::bus
