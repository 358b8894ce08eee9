#include "hd44780/port.hpp"

#include <fmt/format.h>

#include <utility>

#include "core/text.hpp"
#include "hd44780/rules.hpp"
#include "hd44780/settings.hpp"

namespace psim {
namespace {

constexpr Byte kBusyFlag = 0x80;

Byte from_nibbles(Byte high, Byte low) { return static_cast<Byte>(high << 4U | low); }

}  // namespace

Port::Port(const Context& context, const Font& font, int index, std::optional<Time> power_on, Counts& counts,
           Listener* listener)
    : context_(context),
      module_(context.part().get<CharacterSettings>()),
      font_(font),
      index_(index),
      name_(module_.controllers == 1 ? "" : fmt::format("E{}: ", index + 1)),
      counts_(counts),
      listener_(listener),
      fosc_(context.part().get<LcdSettings>().fosc.value_or(context_.part().get<LcdSettings>().nominal_fosc)),
      init_(context, name_),
      ever_locked_(power_on.has_value()),
      power_on_(power_on),
      busy_text_(name_ + "read  busy") {
  if (power_on) {
    init_.begin(true);
    work_ = Work{{}, *power_on, module_.reset_time, false, true};
  } else {
    lock_.emplace(context.width("db") == 4);
  }
}

void Port::lose_track() {
  lock_.emplace(context_.width("db") == 4);
  controller_.forget_address();
  intended_ = controller_;
  half_.reset();
  intended_half_.reset();
  work_.reset();
  power_on_.reset();
  lost_half_ = spare_nibble_ = false;
  mid_stream_ = true;
}

Transfer Port::preview(const Strobe& strobe) const {
  const bool half = lock_ ? context_.width("db") == 4 : four_bit() && !half_;
  return {strobe.rs,
          strobe.read,
          half_ ? from_nibbles(half_->nibble(), strobe.nibble()) : strobe.data,
          half,
          !lock_ && controller_.address_is_known() ? controller_.address() : -1,
          controller_.in_cgram()};
}

void Port::take(const Strobe& strobe) {
  if (listener_ != nullptr) listener_->on_strobe(index_, strobe);
  ++(strobe.read ? counts_.reads : counts_.writes);
  if (!lock_) {
    run(strobe);
  } else if (const auto verdict = lock_->add(strobe)) {
    lock(*verdict);
  }
}

void Port::lock(const StreamLock::Verdict& verdict) {
  lock_.reset();
  if (verdict.strobes.empty()) return;
  if (verdict.fresh) {
    controller_ = Controller();
  } else if (!ever_locked_ || controller_.eight_bit() != (context_.width("db") == 8)) {
    controller_ = Controller::running(context_.width("db") == 8,
                                      module_.row_addresses.size() > 1 || module_.row_addresses[0].size() > 1);
    mid_stream_ = true;
    context_.ledger.note(
        "the recording starts in mid-stream: the initialisation is not judged, the usual modes are assumed, and "
        "characters are blank until they are written at a known address");
  }
  init_.begin(verdict.fresh && !ever_locked_);
  ever_locked_ = true;
  intended_ = controller_;
  for (const Strobe& strobe : verdict.strobes) run(strobe);
}

void Port::finish() {
  constexpr std::int64_t kHopelessPolls = 100;
  if (lock_) lock(lock_->decide());
  init_.finish(controller_, intended_);
  if (polls_after_ready_ > kHopelessPolls) {
    context_.ledger.note(
        fmt::format("{}the design kept polling after the busy flag had cleared; if it is stuck, check "
                    "that it samples DB7 while E is high, at least {} after E rose",
                    name_, format_time(module_.read_delay)));
  }
}

void Port::run(const Strobe& strobe) {
  if (std::exchange(spare_nibble_, false) && !strobe.rs && !strobe.read && strobe.pulse.to < work_->end()) return;
  follow_intent(strobe);
  if (!half_ && !strobe.is_status_read() && !admit(strobe)) return;
  // RS only changes between bytes. A second lost nibble brings the controller back into step with the design.
  const bool rs_changed = std::exchange(last_rs_, strobe.rs) != strobe.rs;
  if (std::exchange(lost_half_, false)) {
    if (intended_half_) {
      init_.in_step(strobe.pulse.from);
    } else {
      init_.out_of_step(strobe.pulse, "the first nibble of this byte was lost, but not the second");
    }
  } else if (!half_ && rs_changed) {
    init_.in_step(strobe.pulse.from);
  }
  if (!four_bit()) {
    complete(strobe, strobe, strobe.data);
  } else if (!half_) {
    half_ = strobe;
  } else {
    const Strobe first = *std::exchange(half_, std::nullopt);
    if (first.rs != strobe.rs || first.read != strobe.read) {
      init_.out_of_step({first.pulse.to, strobe.pulse.to}, fmt::format("{} differs between the two nibbles of a byte",
                                                                       first.rs != strobe.rs ? "RS" : "R/W"));
    }
    complete(first, strobe, from_nibbles(first.nibble(), strobe.nibble()));
  }
}

void Port::follow_intent(const Strobe& strobe) {
  if (!intended_.eight_bit() && !intended_half_) {
    intended_half_ = strobe.nibble();
    return;
  }
  const Byte byte = intended_half_ ? from_nibbles(*intended_half_, strobe.nibble()) : strobe.data;
  intended_half_.reset();
  if (strobe.read && strobe.rs) intended_.read();
  if (!strobe.read && strobe.rs) intended_.write(byte);
  if (!strobe.read && !strobe.rs) intended_.execute(byte);
}

// Returns false if the strobe is lost. A byte that is lost as two nibbles is one fault.
bool Port::admit(const Strobe& strobe) {
  if (!work_ || strobe.waited) return true;
  if (lost_half_ && strobe.pulse.to < work_->end()) {
    lost_half_ = false;
    return false;
  }
  if (check_power_on(strobe) && (work_->is_reset || check_busy(strobe))) return true;
  ++counts_.lost;
  init_.lost(strobe, !four_bit());
  lost_half_ = four_bit();
  log(strobe.pulse, "LOST ", preview(strobe));
  return false;
}

bool Port::check_power_on(const Strobe& strobe) {
  if (!power_on_) return true;
  const Span span{*power_on_, strobe.pulse.to};
  Limit limit = context_.part().limit(hd44780_rule("power-on"));
  if (work_->polled && limit.exists()) limit.min = std::min(limit.min, module_.reset_time.value());
  const bool lost = work_->is_reset && span.to + context_.ledger.doubt() < work_->end();
  const bool passed = context_.ledger.interval(hd44780_rule("power-on"), limit, span, [&] {
    return Words{
        fmt::format("{}a write came {} after power-on; {}", name_, format_time(span.length()),
                    context_.needs(limit, span.length().value(), Unit::time)),
        preview(strobe).context(font_) + (lost ? ", which was lost: the internal reset was still running" : ""),
        context_.at_least("wait", limit,
                          "before the first write, or set a negative power_on if the supply is up earlier")};
  });
  if (passed) power_on_.reset();
  return !lost;
}

bool Port::check_busy(const Strobe& strobe) {
  const Span span{work_->began, strobe.pulse.to};
  const bool slow = !work_->transfer.rs && work_->transfer.byte >= 1 && work_->transfer.byte <= 3;
  Limit limit = Limit::between(work_->duration.value(), Limit::kNone, "");
  if (const auto found = context_.part().provenance.find(slow ? "clear_time" : "execute_time");
      found != context_.part().provenance.end()) {
    limit.source = found->second.source;
  }
  const bool ready = context_.ledger.interval(hd44780_rule("busy"), limit, span, [&] {
    return Words{
        fmt::format("{}a {} came {} after {}, which takes {}; it was lost", name_, strobe.read ? "read" : "write",
                    format_time(span.length()), work_->transfer.subject(font_), format_time(work_->duration)),
        preview(strobe).context(font_),
        context_.at_least("wait", limit, "after it, or poll the busy flag") +
            (slowest_duration() > work_->duration ? "; the slowest module needs " + format_time(slowest_duration())
                                                  : "")};
  });
  if (ready) check_slow_oscillator(strobe);
  return ready;
}

Time Port::slowest_duration() const {
  return Time::rounded(work_->duration.value() * fosc_ / std::min(fosc_, module_.slowest_fosc));
}

bool Port::may_be_busy(Time now) const { return work_ && now < work_->began + slowest_duration(); }

void Port::check_slow_oscillator(const Strobe& strobe) {
  if (work_->polled) {
    context_.ledger.exercise(hd44780_rule("slow-oscillator"));
    return;
  }
  const Span span{work_->began, strobe.pulse.to};
  const double slowest = std::min(fosc_, module_.slowest_fosc);
  const Limit limit =
      Limit::between(slowest_duration().value(), Limit::kNone, "the execution time at " + format_hertz(slowest));
  context_.ledger.interval(hd44780_rule("slow-oscillator"), limit, span, [&] {
    return Words{fmt::format("{}the wait of {} after {} passes at {} but fails at {}, where it takes {}", name_,
                             format_time(span.length()), work_->transfer.subject(font_), format_hertz(fosc_),
                             format_hertz(slowest), format_value(limit.min, Unit::time)),
                 "", context_.at_least("wait", limit, "to be safe on every module, or poll the busy flag")};
  });
}

void Port::complete(const Strobe& first, const Strobe& last, Byte byte) {
  const Span span{first.pulse.from, last.pulse.to};
  if (last.is_status_read()) {
    status_read(first, span, byte, first.data_known && last.data_known);
    return;
  }
  Transfer transfer = preview(last);
  transfer.byte = byte;
  transfer.half = false;
  const bool was_eight_bit = controller_.eight_bit();
  address_before_ = controller_.address();
  polls_after_ready_ = 0;
  if (last.read) {
    data_read(span, byte, first.data_known && last.data_known);
  } else if (last.rs) {
    controller_.write(byte);
  } else {
    controller_.execute(byte);
  }
  log(span, last.read ? "read " : "write", transfer);
  if (!last.read) init_.wrote(last, byte, was_eight_bit, controller_);
  if (!last.read && listener_ != nullptr) listener_->on_write(index_, transfer, span.to);

  const Instruction instruction = last.rs ? Instruction::none : decode_instruction(byte);
  if (instruction == Instruction::set_ddram) {
    context_.ledger.require(hd44780_rule("address-range"), controller_.address_is_valid(), span, [&] {
      return Words{
          fmt::format("{}address 0x{:02X} does not exist; the display RAM has {}", name_, controller_.address(),
                      controller_.two_lines() ? "0x00-0x27 and 0x40-0x67" : "0x00-0x4F in one-line mode"),
          "no datasheet says what then happens; in the model, the next character is dropped",
          controller_.two_lines()
              ? ""
              : "set N in the function set if the glass has two lines, and start the second at 0x40"};
    });
  }
  const bool slow = instruction == Instruction::clear || instruction == Instruction::home;
  const Time nominal = slow ? module_.clear_time : module_.execute_time;
  work_ =
      Work{transfer, span.to, Time::rounded(nominal.value() * context_.part().get<LcdSettings>().nominal_fosc / fosc_)};
  spare_nibble_ = was_eight_bit && four_bit() && module_.loses_init_nibble && init_.repeats() == 1;
}

void Port::status_read(const Strobe& first, Span span, Byte seen, bool known) {
  init_.status_read();
  const Time sampled = first.pulse.to;
  const bool busy = known ? (seen & kBusyFlag) != 0 : work_ && sampled <= work_->end();
  if (busy) {
    context_.observer.on_transfer(span, busy_text_);
  } else if (listener_ != nullptr) {
    context_.observer.on_transfer(
        span, fmt::format("{}read  ready, address 0x{:02X}", name_, known ? seen : controller_.address()));
    ++polls_after_ready_;
  }
  // A real module's oscillator may be faster or slower than the model's. Within its range, its word counts.
  const auto end_at = [&](double fosc) { return work_->began + Time::rounded(work_->duration.value() * fosc_ / fosc); };
  const bool too_soon = !busy && work_ && !work_->polled &&
                        sampled + context_.ledger.doubt() < end_at(std::max(fosc_, module_.fastest_fosc));
  const bool too_late = busy && work_ && first.pulse.from > end_at(std::min(fosc_, module_.slowest_fosc));
  if (!busy && work_ && !too_soon) {
    work_->duration = std::min(work_->duration, sampled - work_->began);
    work_->polled = true;
  }
  if (!known) return;

  const int address = controller_.address();
  // The address counter moves a little after the busy flag clears, so each nibble may still be the old one.
  const auto fits = [&](int mask) {
    return (seen & mask) == (address & mask) || (seen & mask) == (address_before_ & mask);
  };
  const bool right_address = busy || !controller_.address_is_known() || (fits(0x70) && fits(0x0F));
  context_.ledger.require(hd44780_rule("answer"), !too_soon && !too_late && right_address, span, [&]() -> Words {
    if (too_soon)
      return {name_ + "the bus read ready before even the fastest oscillator could have finished",
              "is a module connected, and is db the bus itself?"};
    if (too_late)
      return {name_ + "the module still answered busy after even the slowest oscillator would have finished"};
    return {fmt::format("{}the module answered address 0x{:02X}; the model has 0x{:02X}", name_, seen, address)};
  });
}

void Port::data_read(Span span, Byte seen, bool known) {
  if (controller_.address_is_known()) {
    context_.ledger.require(hd44780_rule("stale-read"), controller_.prefetch_is_fresh(), span, [&] {
      return Words{name_ + "RAM was read with no address set since the last write, so the data is stale",
                   "if this was meant as a write, R/W was left high and the strobe was a read"};
    });
  }
  if (known && controller_.prefetch_is_known()) {
    context_.ledger.require(hd44780_rule("answer"), seen == controller_.prefetched(), span, [&] {
      return Words{fmt::format("{}the module answered 0x{:02X} from address 0x{:02X}; the model has 0x{:02X} there",
                               name_, seen, controller_.address(), controller_.prefetched())};
    });
  }
  controller_.read();
}

void Port::log(Span span, std::string_view verb, const Transfer& transfer) {
  if (listener_ == nullptr) return;
  context_.observer.on_transfer(span, fmt::format("{}{} {}", name_, verb, transfer.subject(font_)));
}

int Port::shown_address(Time now) const {
  const bool lagging =
      module_.address_update > Time{} && work_ && work_->transfer.rs && now < work_->end() + module_.address_update;
  return lagging ? address_before_ : controller_.address();
}

Byte Port::answer(bool rs, Time now) const {
  const bool busy = work_ && now < work_->end();
  const Byte byte = rs ? controller_.prefetched() : static_cast<Byte>((busy ? kBusyFlag : 0) | shown_address(now));
  return half_ ? static_cast<Byte>(byte << 4U) : byte;
}

Time Port::answer_changes(Time now) const {
  if (!work_) return Time::never();
  if (now < work_->end()) return work_->end();
  return now < work_->end() + module_.address_update ? work_->end() + module_.address_update : Time::never();
}

}  // namespace psim
