#include "bus/memory.hpp"

#include <fmt/format.h>

#include <bit>

#include "core/text.hpp"

namespace psim::bus {
namespace {

constexpr std::int64_t kMostLogLines = 100'000;

}  // namespace

Memory::Memory(const BusContext& context, const MemoryPace& pace)
    : context_(context),
      wires_(context.wires),
      pace_(pace),
      word_bytes_(context.connection().data_bytes),
      storage_(load_storage(context.spec.loads, context.connection().address_bits)),
      random_(pace.seed),
      pause_end_(pace.pause > Time{} ? pace.period : Time::never()) {
  if (context.spec.protocol == BusProtocol::sram) return;
  context.ledger.declare(Rule::bus_protocol);
  if (pace.least_latency == 0) note("the memory answers from registers, so a latency of 0 is taken as 1");
}

// The generator's numbers are the same in every C++ library, unlike those of its distributions.
std::int64_t Memory::draw_due_clock() {
  const auto spread = static_cast<std::uint32_t>(pace_.most_latency - pace_.least_latency);
  const std::int64_t extra = spread == 0 ? 0 : static_cast<std::int64_t>(random_() % (spread + 1));
  return clock_ + pace_.least_latency + extra - 1;
}

void Memory::count(Stream& stream, std::uint64_t address, int count) {
  if (words_++ == 0) {
    first_time_ = now_;
    first_clock_ = clock_;
  }
  if (stream.to == stream.from || address > stream.to || address + word_bytes_ < stream.to) {
    log(stream);
    stream.from = stream.to = address;
    stream.span.from = now_;
  }
  stream.to = std::max(stream.to, address + count);
  stream.span.to = now_;
  stream.bytes += count;
}

void Memory::log(Stream& stream) {
  if (stream.to == stream.from || ++lines_logged_ > kMostLogLines) return;
  context_.observer.on_transfer(stream.span, lines_logged_ == kMostLogLines
                                                 ? "later transfers are not logged"
                                                 : fmt::format("{} {} to {}", stream.verb, address_text(stream.from),
                                                               address_text(stream.to - 1)));
}

void Memory::count_read(std::uint64_t address, int count, bool loaded) {
  this->count(reads_, address, count);
  if (loaded) return;
  if (unloaded_.words++ == 0) unloaded_.first = now_;
  unloaded_.lowest = std::min(unloaded_.lowest, address);
  unloaded_.highest = std::max(unloaded_.highest, address + count - 1);
}

void Memory::write(std::uint64_t address, const WriteData& data) {
  storage_.write(word_of(address), data.bytes.data(), data.enables.data(), word_bytes_);
  count(writes_, word_of(address), word_bytes_);
}

bool Memory::same_data(const WriteData& a, const WriteData& b) const {
  for (int i = 0; i < word_bytes_; ++i) {
    const auto enabled = [&](const WriteData& data) { return (data.enables[i / 8] >> i % 8 & 1U) != 0; };
    if (enabled(a) != enabled(b) || (enabled(a) && a.bytes[i] != b.bytes[i])) return false;
  }
  return true;
}

void Memory::complain(std::uint64_t address, std::string_view breach, std::string_view remedy) {
  context_.ledger.require(Rule::bus_protocol, false, {now_, now_}, [&] {
    return Words{std::string(breach), "in the request for " + address_text(address), std::string(remedy)};
  });
}

void Memory::end_stall() {
  stall_.span.to = now_;
  stall_.last_clock = clock_;
  stalls_.add(stall_);
  stalled_clocks_ += stall_.clocks;
  longest_stall_ = std::max(longest_stall_, stall_.clocks);
  stall_ = {};
}

std::optional<Stall> Memory::stall_before(Time time) const {
  return clock_ == 0 ? std::nullopt : stalls_.longest_before(time, now_ / clock_ * StallHistory::kClocksBack);
}

double Memory::busy_share() const {
  const auto clocks = static_cast<double>(clock_ - first_clock_ + 1);
  return std::min(1.0, static_cast<double>(words_ + stalled_clocks_) / clocks);
}

void Memory::finish(Time end, Outcome& outcome) {
  if (stall_.clocks > 0) end_stall();
  const bool reads_first = reads_.span.to < writes_.span.to;
  log(reads_first ? reads_ : writes_);
  log(reads_first ? writes_ : reads_);
  Ledger& ledger = context_.ledger;
  const bool used = ledger.require(Rule::run_no_activity, words_ > 0, {end, end}, [&] {
    return Words{
        fmt::format("the memory was neither read nor written in {}", format_time(end)),
        clock_ == 0 ? "its clock never rose, or it never left its reset" : "",
        clock_ == 0 ? "check the memory's 'clock' and 'reset'" : "check that the steps or the inputs start the design"};
  });
  if (used && context_.spec.protocol != BusProtocol::sram) ledger.exercise(Rule::bus_protocol);
  if (unloaded_.words > 0) {
    note(fmt::format("the design read {} that {} never loaded or written, and got 0: from {} to {}, first at {}",
                     counted(unloaded_.words, "word"), unloaded_.words == 1 ? "was" : "were",
                     address_text(unloaded_.lowest), address_text(unloaded_.highest), format_instant(unloaded_.first)));
  }
  outcome.add("bytes_read", reads_.bytes);
  outcome.add("bytes_written", writes_.bytes);
  outcome.add("unloaded_reads", unloaded_.words);
  outcome.motionless = !used || context_.spec.protocol == BusProtocol::sram;
  if (!used) return;
  const auto clocks = static_cast<double>(clock_ - first_clock_ + 1);
  const Time length = std::max(end - first_time_, 1_ps);
  outcome.add("bytes_per_second",
              std::int64_t{std::llround(hertz(length, static_cast<double>(reads_.bytes + writes_.bytes)))});
  outcome.add("data_duty", std::min(1.0, static_cast<double>(words_) / clocks));
  outcome.add("busy_duty", busy_share());
  outcome.add("longest_stall_clocks", longest_stall_);
}

}  // namespace psim::bus
