#include "bus/step_player.hpp"

#include <fmt/format.h>

#include <utility>

#include "core/text.hpp"

namespace psim::bus {
namespace {

/// The bus is idle for this long after its reset, which lets a reset synchroniser finish.
constexpr int kClocksAfterReset = 4;

bool is_transfer(const BusStep& step) {
  using enum BusStep::Kind;
  return step.kind == write || step.kind == read || step.kind == poll;
}

/// Whether the bus has the signals for a transfer in that direction.
bool carries(BusProtocol protocol, const Connection& connection, bool write) {
  if (protocol == BusProtocol::wishbone) return connection.has(write ? Wishbone::dat_w : Wishbone::dat_r);
  if (protocol == BusProtocol::apb) return connection.has(write ? Apb::pwdata : Apb::prdata);
  return connection.has(write ? Axi::awvalid : Axi::arvalid);
}

}  // namespace

StepPlayer::StepPlayer(const BusContext& context) : context_(context), steps_(context.spec.steps) {
  for (const BusStep& one : steps_) {
    if (is_transfer(one)) require_fit(one);
  }
  for (const Rule rule : {Rule::bus_timeout, Rule::bus_protocol, Rule::bus_read}) context.ledger.declare(rule);
  context.ledger.excuse(Rule::bus_read, "no step compared what it read");
  restart_master();
}

std::uint64_t StepPlayer::address_of(const BusStep& step) const {
  return step.address + step.word * context_.connection().data_bytes;
}

void StepPlayer::require_fit(const BusStep& step) const {
  const Connection& bus = context_.connection();
  const std::uint64_t address = address_of(step);
  const bool write = step.kind == BusStep::Kind::write;
  if (!carries(context_.spec.protocol, bus, write)) {
    throw Error(step.place,
                fmt::format("the design has no ports for a {} on '{}'", write ? "write" : "read", context_.spec.name));
  }
  if (address % bus.data_bytes != 0) {
    throw Error(step.place, fmt::format("0x{:X} is not the address of a word: addresses count bytes, and a word has {}",
                                        address, bus.data_bytes));
  }
  if (address > low_bits(bus.address_bits)) {
    throw Error(step.place,
                fmt::format("0x{:X} is past the bus's last address, 0x{:X}; if its port counts words, set addresses = "
                            "\"words\"",
                            address, low_bits(bus.address_bits)));
  }
  if (const std::uint64_t bits = step.value.value_or(0) | step.mask.value_or(0); bits > low_bits(8 * bus.data_bytes))
    throw Error(step.place, fmt::format("0x{:X} does not fit the {} bits of the bus", bits, 8 * bus.data_bytes));
}

void StepPlayer::restart_master() {
  const auto tell = [this](std::string_view breach, std::string_view remedy) { complain(breach, remedy); };
  const BusProtocol protocol = context_.spec.protocol;
  master_ = protocol == BusProtocol::wishbone ? make_wishbone_master(context_.wires, tell)
            : protocol == BusProtocol::apb    ? make_apb_master(context_.wires)
                                              : make_axi_master(context_.wires, tell);
  transferring_ = false;
  idle_clocks_ = kClocksAfterReset;
}

// A transfer that a reset cuts short is made again after it.
void StepPlayer::reset(Time now) {
  now_ = now;
  if (idle_clocks_ != kClocksAfterReset) restart_master();
}

bool StepPlayer::tick(Time now) {
  if (gave_up_) return false;
  const Time period = now - std::exchange(now_, now);
  if (!started_) period_ = period;
  ++clocks_;
  const std::optional<Answer> answer = master_->tick();
  if (answer) {
    take(*answer);
    return is_done();
  }
  if (transferring_) {
    const Time waited = now - transfer_began_;
    if (waited > context_.spec.timeout / 2) master_->grow_impatient();
    if (waited >= context_.spec.timeout) give_up(now, "in " + format_time(context_.spec.timeout));
    return gave_up_;
  }
  if (idle_clocks_ > 0 && --idle_clocks_ > 0) return false;
  if (now >= wake_) {
    end_step();
    if (is_done()) return true;
  }
  return !is_done() && start_step();
}

bool StepPlayer::start_step() {
  const bool is_new = !std::exchange(started_, true);
  if (is_new) step_began_ = now_;
  if (is_transfer(step())) {
    master_->begin({step().kind == BusStep::Kind::write, address_of(step()),
                    step().kind == BusStep::Kind::write ? *step().value : 0});
    transferring_ = true;
    transfer_began_ = now_;
    progress_ = now_ + context_.spec.timeout;
    return false;
  }
  if (is_new && step().kind == BusStep::Kind::wait) progress_ = wake_ = now_ + step().time;
  return is_new;
}

void StepPlayer::end_step() {
  if (step().kind == BusStep::Kind::wait || step().kind == BusStep::Kind::frames) {
    context_.observer.on_transfer({step_began_, now_}, "waited " + (step().frames > 0 ? counted(step().frames, "frame")
                                                                                      : format_time(step().time)));
  }
  ++next_;
  started_ = false;
  wake_ = Time::never();
  progress_ = now_;
  first_frame_.reset();
  polled_.reset();
}

void StepPlayer::take(const Answer& answer) {
  transferring_ = false;
  ++transfers_;
  log(answer);
  Ledger& ledger = context_.ledger;
  ledger.exercise(Rule::bus_timeout);
  if (context_.spec.protocol == BusProtocol::axi4_lite || context_.spec.protocol == BusProtocol::axi4) {
    ledger.require(Rule::bus_early_response, !answer.early, {transfer_began_, now_}, [&] {
      return Words{
          fmt::format("the response to {} came in the clock that took it, a clock too soon", words_for(step()))};
    });
  }
  const bool answered = ledger.require(Rule::bus_protocol, answer.error.empty(), {transfer_began_, now_}, [&] {
    return Words{fmt::format("the slave answered {} with {}", words_for(step()), answer.error), "",
                 "check the step's address against the design's registers"};
  });
  if (answered && step().kind != BusStep::Kind::write && step().value) return compare(answer.data);
  end_step();
}

void StepPlayer::compare(std::uint64_t data) {
  const std::uint64_t wrong = (data ^ *step().value) & step().mask.value_or(~std::uint64_t{0});
  if (step().kind == BusStep::Kind::read) {
    context_.ledger.require(Rule::bus_read, wrong == 0, {transfer_began_, now_}, [&] {
      return Words{fmt::format("{} gave {}; expected {}", words_for(step()), data_text(data), expected_text()),
                   "the wrong bits are " + data_text(wrong)};
    });
  } else if (wrong != 0) {
    if (now_ - step_began_ <= step().time) return;
    context_.ledger.require(Rule::bus_timeout, false, {step_began_, now_}, [&] {
      return Words{
          fmt::format("{} did not give {} in {}", words_for(step()), expected_text(), format_time(step().time)),
          "it last gave " + data_text(data), "check what sets those bits, or give the step a longer 'timeout'"};
    });
  }
  end_step();
}

void StepPlayer::log(const Answer& answer) {
  const bool write = step().kind == BusStep::Kind::write;
  if (std::exchange(polled_, answer.data) != answer.data || !answer.error.empty()) {
    logged_ = fmt::format(
        "{} {}: {}{}{}", write ? "write" : "read", hex(address_of(step()), context_.connection().address_bits),
        data_text(write ? *step().value : answer.data), answer.error.empty() ? "" : ", ", answer.error);
  }
  context_.observer.on_transfer({transfer_began_, now_}, logged_);
}

void StepPlayer::meet(Stage& stage, Time now) {
  if (!is_done() && started_ && step().kind == BusStep::Kind::mode) {
    stage.end_mode(step().target, now);
    announced_.push_back(step().target);
    context_.observer.on_transfer({now, now}, "a new mode begins");
    end_step();
  }
  if (is_done() || (started_ && !is_transfer(step()))) {
    for (const std::size_t later : std::exchange(announced_, {})) stage.start_settling(later);
  }
  if (counts_frames() && started_ && wake_ == Time::never()) count_frames(stage);
}

void StepPlayer::count_frames(const Stage& stage) {
  const Display* display = stage.judged(step().target);
  const int frames = display != nullptr ? display->frames() : 0;
  if (!first_frame_ || display == nullptr) first_frame_ = frames;
  if (std::exchange(frame_, frames) != frames) progress_ = now_;
  if (display != nullptr && frames - *first_frame_ >= step().frames)
    wake_ = display->frame_end() + period_ * kClocksAfterFrame;
}

void StepPlayer::give_up(Time now, std::string_view when) {
  context_.ledger.require(Rule::bus_timeout, false, {transfer_began_, now}, [&] {
    const std::size_t left = steps_.back().number - step().number;
    return Words{
        fmt::format("the slave did not answer {} {}", words_for(step()), when),
        fmt::format("the master was waiting for {}{}", master_->awaited(),
                    left > 0 ? fmt::format("; {} left out", counted(static_cast<std::int64_t>(left), "step")) : ""),
        transfers_ == 0 ? "it has answered nothing, so check its clock, its reset and the address"
                        : "check that it answers at this address, or give the bus a longer 'timeout'"};
  });
  gave_up_ = true;
}

void StepPlayer::complain(std::string_view breach, std::string_view remedy) {
  context_.ledger.require(Rule::bus_protocol, false, {now_, now_}, [&] {
    const std::string when = transferring_ ? "in " + words_for(step())
                             : next_ > 0   ? "after " + words_for(steps_[next_ - 1])
                                           : "before the first step had ended";
    return Words{fmt::format("{}, {}", breach, when), "", std::string(remedy)};
  });
}

void StepPlayer::finish(Time end, Outcome& outcome) {
  if (!is_done() && transferring_) give_up(end, "before the run ended");
  if (!is_done()) {
    context_.ledger.require(Rule::bus_timeout, false, {std::min(step_began_, end), end}, [&] {
      Words words{fmt::format("the run ended {} {}", started_ ? "in" : "before", words_for(step()))};
      if (clocks_ == 0) {
        words.context = now_ == Time{} ? "the bus's clock never rose" : "the bus never left its reset";
        words.remedy = "check the bus's 'clock' and 'reset'";
      } else if (counts_frames()) {
        words.context = fmt::format("the display had {} of them", first_frame_ ? frame_ - *first_frame_ : 0);
        words.remedy = "check that the steps before it start the video";
      }
      return words;
    });
  }
  if (steps_.empty()) context_.ledger.note("the bus has no steps, so it stayed idle");
  // An APB slave may seem to answer while it is held in reset.
  outcome.motionless = transfers_ == 0 || context_.spec.protocol == BusProtocol::apb;
  outcome.add("transfers", transfers_);
}

std::string StepPlayer::words_for(const BusStep& step) const {
  constexpr std::string_view kKinds[] = {"the write to", "the read of", "the poll of",
                                         "a wait",       "a wait",      "a new mode"};
  std::string text =
      fmt::format("step {} ({}, {}", step.number, step.place.text(), kKinds[static_cast<int>(step.kind)]);
  if (is_transfer(step)) text += " " + hex(address_of(step), context_.connection().address_bits);
  return text + (step.frames > 0 ? " for " + counted(step.frames, "frame") : "") + ")";
}

std::string StepPlayer::data_text(std::uint64_t data) const { return hex(data, 8 * context_.connection().data_bytes); }

std::string StepPlayer::expected_text() const {
  return data_text(*step().value) + (step().mask ? " under the mask " + data_text(*step().mask) : "");
}

}  // namespace psim::bus
