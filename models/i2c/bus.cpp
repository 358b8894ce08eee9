#include "i2c/bus.hpp"

#include <fmt/format.h>

#include <utility>

#include "core/excuses.hpp"
#include "i2c/pins.hpp"
#include "i2c/rules.hpp"
#include "i2c/settings.hpp"

namespace psim {
namespace {

using i2c_pins::kScl;
using i2c_pins::kSda;

constexpr int kDataBits = 8;
/// No strapping gives a PCF8574 or a PCF8576C a higher address.
constexpr int kHighestStrapped = 0x3F;

int reversed(int byte) {
  int result = 0;
  for (int i = 0; i < kDataBits; ++i) result |= (byte >> i & 1) << (kDataBits - 1 - i);
  return result;
}

}  // namespace

I2cBus::I2cBus(const Context& context)
    : context_(context), filter_(context.part().get<I2cSettings>().spike_filter), timing_(context) {
  context.declare(i2c_rule("spike"));
}

void I2cBus::begin(Time time, Levels levels, bool after_gap) {
  if (after_gap) lose_track();
  surely_idle_ = !after_gap && context_.part().power_on;
  unheld_start_.reset();
  now_ = holds_scl_until_ = time;
  levels_ = levels;
  raw_ = {};
  in_transfer_ = selected_ = pulls_sda_ = false;
  timing_.reset();
  for (const int line : {kScl, kSda}) filter_.preset(line, true);
  change(time, levels, levels);
}

void I2cBus::change(Time time, Levels before, Levels after) {
  levels_ = after;
  see(time, after);
  for (const int line : {kScl, kSda}) {
    if ((after.x() & bit(line)) != 0) continue;
    const bool level = (after.value & bit(line)) != 0;
    if (!raw_[line]) {
      filter_.preset(line, level);
      (line == kScl ? scl_ : sda_) = level;
    } else if (level != raw_[line]) {
      if (const std::optional<Time> began = filter_.toggle(line, time)) spike(line, {*began, time});
    }
    raw_[line] = level;
  }
  // Z is an idle line. X matters on SCL, and on SDA while SCL is high.
  if (const Word sampled = raw_[kScl] == true ? bit(kScl) | bit(kSda) : bit(kScl); in_transfer_) {
    context_.require_known(time, {after.value, after.x()}, sampled, "during a transfer");
  }
  if (time < holds_scl_until_ && (before.high() & ~after.value & bit(i2c_pins::kMasterScl)) != 0) {
    context_.ledger.require(i2c_rule("stretch"), false, {time, time}, [] {
      return Words{"the master sent a clock pulse while the target held SCL low, so the target missed it",
                   "the sheet gives no length for the stretch; the model takes store_clocks cycles of its oscillator"};
    });
  }
}

// SDA may move freely while SCL is low: the master and the target hand it over then.
void I2cBus::spike(int line, Span span) {
  if (line == kSda && (!scl_ || raw_[kScl] == false)) return;
  // Before the first START it may be the design leaving its reset. It counts if that START follows at once.
  if (!in_transfer_ && transfers_ == 0) {
    if (line == kSda) early_spike_ = span;
    return;
  }
  const Time width = context_.part().get<I2cSettings>().spike_filter;
  context_.ledger.measure(
      i2c_rule("spike"), Limit::between(width.value() + 1, Limit::kNone, "the spike filter"), span.length().value(), 0,
      span, [&] {
        return Words{fmt::format("{} has a spike of {}; {} ignores pulses up to {}", line == kScl ? "SCL" : "SDA",
                                 format_time(span.length()), context_.part().label, format_time(width)),
                     line == kSda ? "SCL is high: it is taken as a spike, not as a START and a STOP" : ""};
      });
}

Time I2cBus::next_wake() const {
  return std::min(filter_.next_release(), now_ < holds_scl_until_ ? holds_scl_until_ : Time::never());
}

void I2cBus::advance(Time time) {
  while (filter_.next_release() <= time) edge(filter_.release());
  now_ = std::max(now_, time);
}

Drive I2cBus::drive() const { return {(pulls_sda_ ? bit(kSda) : 0) | (now_ < holds_scl_until_ ? bit(kScl) : 0), 0}; }

// When both lines change at once it is a data change, and a rising SCL takes the new SDA.
void I2cBus::edge(const SpikeFilter::Edge& edge) {
  swapped_.edge(edge.scl, edge.sda);
  const bool clock_was_high = scl_;
  const bool data_changed = edge.sda != sda_;
  scl_ = edge.scl;
  sda_ = edge.sda;
  if (clock_was_high && !scl_ && data_changed && !sda_ && !in_transfer_ && std::exchange(surely_idle_, false)) {
    unheld_start_ = edge.time;
    stray_clocks_ = 0;
    stray_data_ = false;
  }
  if (clock_was_high && !scl_) clock_fell(edge.time);
  if (data_changed && clock_was_high && scl_) {
    condition(edge.time, !sda_);
  } else if (data_changed && is_within_written_byte()) {
    timing_.next_bit(edge.time);
  } else if (data_changed) {
    timing_.sda_changed(edge.time);
  }
  if (!clock_was_high && scl_) clock_rose(edge.time);
}

// Around an acknowledge, the levels do not show who moved SDA.
bool I2cBus::is_within_written_byte() const {
  return in_transfer_ && bits_ > 0 && bits_ < kDataBits && (byte_.is_address || (selected_ && !byte_.read));
}

void I2cBus::condition(Time time, bool start) {
  if (in_transfer_ && selected_ && bits_ > 1 && bits_ <= kDataBits) aborted();
  if (start) {
    timing_.start(time);
  } else {
    timing_.stop(time);
    if (in_transfer_ && !byte_.is_address) context_.observer.on_transfer({time, time}, "STOP");
  }
  in_transfer_ = start;
  if (const auto early = std::exchange(early_spike_, std::nullopt);
      early && start && time - early->to <= context_.part().get<I2cSettings>().spike_filter)
    spike(kSda, *early);
  surely_idle_ = !start;
  stray_clocks_ = 0;
  unheld_start_.reset();
  selected_ = pulls_sda_ = false;
  bits_ = 0;
  byte_ = {{}, time, 0, false, true};
}

// Both lines falling at once is no START. But if a whole byte follows, it was meant as one.
void I2cBus::stray_clock() {
  constexpr int kClocksOfStartUp = 2;
  if (++stray_clocks_ > kClocksOfStartUp)
    context_.ledger.note("clock pulses with no START before them are not decoded or judged");
  stray_data_ = stray_data_ || sda_;
  if (stray_clocks_ > kDataBits && stray_data_ && unheld_start_)
    timing_.unheld_start(*std::exchange(unheld_start_, std::nullopt));
}

void I2cBus::clock_rose(Time time) {
  timing_.scl_rose(time);
  if (!in_transfer_) return stray_clock();
  context_.ledger.exercise(i2c_rule("spike"));
  if (pulls_sda_ && context_.width("sda_forced") > 0) {
    context_.ledger.require(i2c_rule("contention"), (levels_.high() & bit(i2c_pins::kSdaForced)) == 0, {time, time},
                            [] { return Words{"the design drives SDA high while the target pulls it low"}; });
  }
  if (bits_ == 0) byte_.span.from = time;
  if (++bits_ <= kDataBits) {
    byte_.value = static_cast<std::uint8_t>(byte_.value << 1U | (sda_ ? 1U : 0U));
    byte_.span.to = time;
  } else {
    end_byte(time);
  }
}

void I2cBus::end_byte(Time time) {
  byte_.span.to = time;
  byte_.acknowledged =
      !sda_ || (accepted_ && (context_.setup.unanswered || context_.part().get<I2cSettings>().unanswered));
  if (byte_.is_address) selected_ = accepted_ && byte_.acknowledged;
  if (byte_.is_address || selected_) {
    take(byte_, accepted_);
  } else {
    log(byte_);
  }
  if (byte_.read && !byte_.acknowledged) selected_ = false;
  byte_.is_address = false;
}

void I2cBus::clock_fell(Time time) {
  timing_.scl_fell(time);
  if (!in_transfer_) return;
  if (bits_ == kDataBits) {
    ++bytes_;
    if (byte_.is_address) {
      ++transfers_;
      byte_.address = byte_.value >> 1U;
      addresses_.insert(byte_.address);
      byte_.read = (byte_.value & 1U) != 0;
    }
    const bool written = selected_ && !byte_.read;
    pulls_sda_ = accepted_ = (byte_.is_address || written) && accepts(byte_);
    if (written && ready_at() > time) {
      holds_scl_until_ = ready_at();
      ++stretches_;
      if (context_.width("master_scl") > 0) context_.ledger.exercise(i2c_rule("stretch"));
    }
    return;
  }
  if (bits_ > kDataBits) {
    bits_ = 0;
    sending_ = selected_ && byte_.read ? transmit(time) : 0xFF;
  }
  pulls_sda_ = selected_ && (sending_ >> static_cast<unsigned>(kDataBits - 1 - bits_) & 1U) == 0;
}

void I2cBus::take(const BusByte& byte, bool /*accepted*/) { log(byte); }

void I2cBus::log(const BusByte& byte, std::string_view meaning) const {
  const std::string what = byte.is_address
                               ? fmt::format("START address 0x{:02X} {}", byte.address, byte.read ? "read" : "write")
                               : fmt::format("{} 0x{:02X}", byte.read ? "read " : "write", byte.value);
  context_.observer.on_transfer(byte.span, fmt::format("{} {}{}{}", what, byte.acknowledged ? "ACK" : "NACK",
                                                       meaning.empty() ? "" : ": ", meaning));
}

void I2cBus::require_address_acknowledged(Rule rule, const BusByte& byte, bool accepted) const {
  const int own = context_.part().get<I2cSettings>().address;
  context_.ledger.require(rule, byte.acknowledged, byte.span, [&] {
    Words words{
        fmt::format("nobody acknowledged address 0x{:02X}; {} is at 0x{:02X}", byte.address, context_.part().label,
                    own),
        "",
        fmt::format("make the first byte 0x{:02X}, or set the address option if the module is strapped otherwise",
                    2 * own)};
    if (accepted) {
      words = {fmt::format("the module did not acknowledge its address 0x{:02X}, though the model would have", own), "",
               "check its supply, its address straps and the pull-ups; for a simulation with no target on the bus, set "
               "unanswered = true"};
    } else if (byte.address == own) {
      words = {fmt::format("nobody acknowledged a {} address 0x{:02X}", byte.read ? "read of" : "write to", own),
               byte.read ? "the chip only receives" : "the chip was still in its power-on reset",
               byte.read ? "clear the R/W bit" : "wait longer after power-on"};
    } else if (byte.address == (2 * own & 0x7F)) {
      words.context =
          fmt::format("it looks like the address shifted left: 0x{:02X} already includes the R/W bit", 2 * own);
    } else if (byte.address == own / 2 && own > kHighestStrapped) {
      words.context =
          fmt::format("the address option looks like 0x{:02X} shifted left: it has 7 bits, without R/W", own / 2);
      words.remedy = fmt::format("set address = 0x{:02X}", own / 2);
    } else if (byte.address == own / 2) {
      words.context =
          "it looks like the address was sent as the whole byte, without being shifted left for the R/W bit";
    } else if (reversed(byte.value) == 2 * own) {
      words.context = "it looks like the byte was sent least significant bit first";
    }
    return words;
  });
}

void I2cBus::finish(Time end, Outcome& outcome) {
  advance(end + context_.part().get<I2cSettings>().spike_filter + 1_ps);
  // Some masters wait for SDA to fall before they give the ninth clock, and so wait for ever if nobody answers.
  if (timing_.finish(end, end < holds_scl_until_) && bits_ == kDataBits && !scl_ && sda_) end_byte(byte_.span.to);
  outcome.add("bytes", bytes_);
  outcome.add("transfers", transfers_);
  blame_swapped_lines();
  timing_.blame_rate();
  explain_unjudged();
}

void I2cBus::blame_swapped_lines() const {
  const std::optional<int> address = swapped_.address();
  const int own = context_.part().get<I2cSettings>().address;
  // A part that only watches has no address to recognise.
  if (!address || (own == 0 ? bytes_ > 0 : *address != own || addresses_.contains(own))) return;
  std::vector<Rule> rules{Rule::run_no_activity};
  for (const Rule rule : context_.ledger.rules()) {
    if (rule != Rule::power_sequence) rules.push_back(rule);
  }
  context_.ledger.blame(rules,
                        Words{"SCL and SDA are swapped",
                              fmt::format("the other way round, they carry a START and address 0x{:02X}", *address),
                              "check the design and the bench's pins"});
}

void I2cBus::explain_unjudged() const {
  const char* no_clock = "SCL never pulsed within a transfer";
  excuse_unjudged(
      context_.ledger,
      {{i2c_rule("scl-rate"), "SCL never rose twice within a transfer"},
       {i2c_rule("low"), no_clock},
       {i2c_rule("high"), no_clock},
       {i2c_rule("spike"), no_clock},
       {i2c_rule("start-hold"), "SCL never fell after a START"},
       {i2c_rule("start-setup"), "there was no repeated START"},
       {i2c_rule("data-setup"), "SDA never changed between two clocks of a transfer"},
       {i2c_rule("data-hold"), "SDA never changed within a byte"},
       {i2c_rule("stop-setup"), "no transfer ended with a STOP"},
       {i2c_rule("no-stop"), "no transfer ended within the run"},
       {i2c_rule("bus-free"), "no START followed a STOP"},
       {i2c_rule("contention"), context_.width("sda_forced") > 0 ? "the target never pulled SDA low"
                                                                 : "the levels of the bus do not show who drives SDA"},
       {i2c_rule("stretch"), stretches_ == 0 ? "the target never held SCL low"
                                             : "the levels of the bus do not show whether the master waited for SCL"}});
}

}  // namespace psim
