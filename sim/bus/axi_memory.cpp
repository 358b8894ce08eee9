// A slave of AMBA AXI4 (Arm IHI 0022), chapter A3. It answers in the order of the requests, whatever their IDs.
#include <fmt/format.h>

#include <bit>
#include <deque>

#include "bus/memory.hpp"

namespace psim::bus {
namespace {

struct Burst {
  enum Kind : std::uint64_t { kFixed, kIncrementing, kWrapping };

  std::uint64_t address = 0;
  /// Its words, and the bytes in each.
  std::uint64_t length = 0;
  std::uint64_t size = 0;
  std::uint64_t kind = kIncrementing;
  std::uint64_t id = 0;
  std::uint64_t done = 0;
  std::int64_t due = 0;

  bool operator==(const Burst&) const = default;
  bool at_last() const { return done + 1 == length; }
  std::uint64_t aligned() const { return address & ~(size - 1); }

  /// Where the next word is.
  std::uint64_t next_address() const {
    if (kind == kFixed) return aligned();
    const std::uint64_t moving = kind == kWrapping ? std::bit_ceil(length) * size - 1 : ~std::uint64_t{0};
    return (aligned() & ~moving) | ((aligned() + done * size) & moving);
  }
};

class AxiMemory : public Memory {
 public:
  AxiMemory(const BusContext& context, const MemoryPace& pace)
      : Memory(context, pace),
        outstanding_(context.spec.outstanding),
        writable_(context.connection().has(Axi::awvalid)) {}

  void reset(Time /*now*/) override {
    for (Channel* channel : {&reads_, &writes_}) {
      channel->bursts.clear();
      channel->waiting.reset();
    }
    words_.clear();
    responses_.clear();
    waiting_word_.reset();
  }

  bool tick(Time now) override {
    begin_clock(now);
    take_address(reads_, 0);
    const bool reading = give_word();
    bool waiting = !reading && (reads_.waiting || !reads_.bursts.empty());
    if (writable_) {
      take_address(writes_, responses_.size());
      take_word();
      respond();
      waiting = waiting || (!reading && is_paused() && (writes_.waiting || waiting_word_));
    }
    end_clock(waiting);
    return false;
  }

 private:
  /// An address channel, with the bursts that it has brought.
  struct Channel {
    std::string_view name;
    Axi valid, ready, address, length, size, kind, id;
    std::deque<Burst> bursts{};
    /// What was on offer at the last edge, and not taken.
    std::optional<Burst> waiting{};
  };

  struct WriteWord {
    WriteData data;
    bool last = false;
  };

  Burst offered_on(const Channel& channel) const {
    const Connection& bus = wires().connection();
    return {wires().address(channel.address), wires().get(channel.length) + 1,
            bus.has(channel.size) ? std::uint64_t{1} << wires().get(channel.size) : word_bytes(),
            bus.has(channel.kind) ? wires().get(channel.kind) : Burst::kIncrementing, wires().get(channel.id)};
  }

  void take_address(Channel& channel, std::size_t unanswered) {
    if (wires().high(channel.valid) || channel.waiting) take_offer(channel);
    const bool has_room = channel.bursts.size() + unanswered < outstanding_;
    wires().set(channel.ready, has_room && !is_paused() ? 1 : 0);
  }

  // It is rare, and would give every tick a large frame.
  [[gnu::noinline]] void take_offer(Channel& channel) {
    const std::optional<Burst> offered =
        wires().high(channel.valid) ? std::optional(offered_on(channel)) : std::nullopt;
    if (channel.waiting && offered != channel.waiting) {
      complain(channel.waiting->address,
               fmt::format(fmt::runtime(offered ? "the burst changed while {0}VALID was waiting for {0}READY"
                                                : "{0}VALID fell before {0}READY had risen"),
                           channel.name),
               "hold VALID and the whole request until READY is high");
    }
    channel.waiting = wires().high(channel.ready) ? std::nullopt : offered;
    if (offered && !channel.waiting) {
      Burst& burst = channel.bursts.emplace_back(*offered);
      check(burst);
      burst.size = std::min<std::uint64_t>(burst.size, word_bytes());
      burst.due = draw_due_clock();
    }
  }

  /// The limits of section A3.4.1.
  void check(const Burst& burst) {
    constexpr std::uint64_t kPage = 4096;
    constexpr std::uint64_t kLongestShortBurst = 16;
    const auto require = [&](bool holds, std::string_view breach, std::string_view remedy) {
      if (!holds) complain(burst.address, breach, remedy);
    };
    require(burst.kind <= Burst::kWrapping, "BURST is 3, which is reserved", "use 1 for an incrementing burst");
    require(burst.size <= static_cast<std::uint64_t>(word_bytes()), "SIZE is wider than the bus",
            "SIZE is the base 2 logarithm of the bytes in a word");
    if (burst.kind == Burst::kIncrementing) {
      require(burst.aligned() % kPage + burst.length * burst.size <= kPage, "a burst crosses a 4 KB boundary",
              "end the burst at the boundary, or align the buffer and its lines to the size of a burst");
    } else if (burst.kind == Burst::kWrapping) {
      require(std::has_single_bit(burst.length) && burst.length > 1 && burst.length <= kLongestShortBurst,
              "a wrapping burst is not 2, 4, 8 or 16 words long", "LEN is the number of words less one");
      require(burst.address == burst.aligned(), "a wrapping burst starts within a word", "align its address to SIZE");
    } else if (burst.kind == Burst::kFixed) {
      require(burst.length <= kLongestShortBurst, "a fixed burst has more than 16 words",
              "use BURST = 1 for an incrementing burst");
    }
  }

  /// Returns whether a word is on offer in the next clock.
  bool give_word() {
    using enum Axi;
    if (wires().high(rvalid) && !wires().high(rready)) return true;
    const bool gives = !reads_.bursts.empty() && is_due(reads_.bursts.front().due);
    wires().set(rvalid, gives ? 1 : 0);
    if (!gives) return false;
    Burst& burst = reads_.bursts.front();
    read(burst.next_address(), static_cast<int>(burst.size), wires().bytes_to_set(rdata));
    wires().set(rlast, burst.at_last() ? 1 : 0);
    wires().set(rid, burst.id);
    if (++burst.done == burst.length) reads_.bursts.pop_front();
    return true;
  }

  // Data may come before its address, so it has a queue of its own.
  void take_word() {
    using enum Axi;
    constexpr std::size_t kMostWordsAhead = 256;
    std::optional<WriteWord> offered;
    if (wires().high(wvalid)) {
      offered = WriteWord{{}, wires().high(wlast)};
      sample(offered->data, wdata, wstrb);
    }
    if (waiting_word_ &&
        !(offered && offered->last == waiting_word_->last && same_data(offered->data, waiting_word_->data))) {
      complain(wires().address(awaddr),
               offered ? "the data changed while WVALID was waiting for WREADY" : "WVALID fell before WREADY had risen",
               "hold VALID, the data and the strobes until READY is high");
    }
    waiting_word_ = wires().high(wready) ? std::nullopt : offered;
    if (offered && !waiting_word_) words_.push_back(*offered);
    for (; !words_.empty() && !writes_.bursts.empty(); words_.pop_front()) store(words_.front());
    wires().set(wready, words_.size() < kMostWordsAhead && !is_paused() ? 1 : 0);
  }

  void store(const WriteWord& word) {
    Burst& burst = writes_.bursts.front();
    if (word.last != burst.at_last() && wires().connection().has(Axi::wlast)) {
      complain(burst.address,
               fmt::format("WLAST is {} in word {} of {}", word.last ? "high" : "low", burst.done + 1, burst.length),
               "raise WLAST in the last word alone; LEN is the number of words less one");
    }
    write(burst.next_address(), word.data);
    if (++burst.done < burst.length) return;
    burst.due = draw_due_clock();
    responses_.push_back(burst);
    writes_.bursts.pop_front();
  }

  void respond() {
    using enum Axi;
    if (wires().high(bvalid) && !wires().high(bready)) return;
    const bool responds = !responses_.empty() && is_due(responses_.front().due);
    wires().set(bvalid, responds ? 1 : 0);
    if (!responds) return;
    wires().set(bid, responses_.front().id);
    responses_.pop_front();
  }

  std::size_t outstanding_;
  bool writable_;
  Channel reads_{"AR", Axi::arvalid, Axi::arready, Axi::araddr, Axi::arlen, Axi::arsize, Axi::arburst, Axi::arid};
  Channel writes_{"AW", Axi::awvalid, Axi::awready, Axi::awaddr, Axi::awlen, Axi::awsize, Axi::awburst, Axi::awid};
  std::deque<WriteWord> words_;
  std::optional<WriteWord> waiting_word_;
  std::deque<Burst> responses_;
};

}  // namespace

std::unique_ptr<Memory> make_axi_memory(const BusContext& context, const MemoryPace& pace) {
  return std::make_unique<AxiMemory>(context, pace);
}

}  // namespace psim::bus
