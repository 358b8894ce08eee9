#include "dcs/parallel_bus.hpp"

#include <fmt/format.h>

#include <utility>

#include "core/text.hpp"
#include "spi/pins.hpp"

namespace psim::dcs {
namespace {

constexpr int kWrBit = spi_pins::kFirstFree;
constexpr int kRdBit = kWrBit + 1;
constexpr int kDrivenBit = kWrBit + 2;
constexpr int kDbShift = kWrBit + 3;

constexpr Word kDcLine = bit(spi_pins::kDc);
constexpr Word kCsLine = bit(spi_pins::kCs);
constexpr Word kLowByte = low_bits(kByteBits) << kDbShift;

/// A CS that is not connected reads as low.
bool is_selecting(Levels levels) { return ((levels.value | levels.unknown) & kCsLine) == 0; }

}  // namespace

std::vector<Pin> parallel_pins() {
  constexpr std::string_view kLink = "8080";
  return {
      {.name = "wr", .shift = kWrBit, .must_move = true, .bus_clock = true, .pulses = Pulses::high_time, .link = kLink},
      {.name = "rd", .shift = kRdBit, .kind = PinKind::optional, .link = kLink},
      {.name = "db",
       .shift = kDbShift,
       .widths = bit(8) | bit(9) | bit(16) | bit(18),
       .sharing = Sharing::tristate,
       .link = kLink},
      {.name = "db_driven",
       .shift = kDrivenBit,
       .kind = PinKind::probe,
       .watches = low_bits(kDepth18) << kDbShift,
       .link = kLink}};
}

ParallelBus::ParallelBus(const Context& context, Controller& controller)
    : context_(context),
      controller_(controller),
      timing_(context),
      db_(low_bits(context.width("db")) << kDbShift),
      wr_{bit(kWrBit)},
      rd_{context.width("rd") > 0 ? bit(kRdBit) : 0} {}

void ParallelBus::begin(Time time, Levels levels, bool /*after_gap*/) {
  for (Strobe* strobe : {&wr_, &rd_}) *strobe = {strobe->pin, (levels.value & strobe->pin) != 0};
  selected_ = is_selecting(levels);
  began_ = time;
  last_.reset();
  data_changed_ = {};
  dc_changed_ = cs_fell_ = cs_rose_ = read_ended_ = contested_ = std::nullopt;
  driven_since_ = (levels.high() & bit(kDrivenBit)) != 0 ? std::optional(time) : std::nullopt;
  held_ = 0;
  reading_.reset();
  drive_ = next_drive_ = {};
  drive_due_ = Time::never();
}

// Within one instant a strobe rises first and falls last: a change at either edge is a hold or set-up time of 0.
void ParallelBus::change(Time time, Levels before, Levels after) {
  const Word changed = before.differs_from(after);
  if (const Word unknown = after.x() & changed & (wr_.pin | rd_.pin | kCsLine); unknown != 0 && transfers_ > 0)
    context_.require_known(time, after, unknown, "after the design had started");
  // A strobe that is let go counts as pulled up.
  const Word known = changed & ~after.x();
  for (Strobe* strobe : {&wr_, &rd_}) {
    if ((known & after.value & strobe->pin) != 0 && !strobe->high) strobe_rose(*strobe, time, before);
  }
  if ((changed & (db_ | kDcLine | bit(kDrivenBit))) != 0) lines_changed(time, changed, after);
  if (is_selecting(after) != selected_) cs_changed(time, !selected_);
  for (Strobe* strobe : {&wr_, &rd_}) {
    if ((known & ~after.value & strobe->pin) != 0 && strobe->high) strobe_fell(*strobe, time);
  }
  if (rd_.fell && selected_ && !reading_) begin_read(time);
}

void ParallelBus::strobe_fell(Strobe& strobe, Time time) { strobe = {strobe.pin, false, time, selected_}; }

void ParallelBus::strobe_rose(Strobe& strobe, Time time, Levels before) {
  // A strobe that starts low goes to its idle level as the design leaves its reset. Much later, that is a write.
  constexpr Time kStartUp = 1_ms;
  Strobe ended = std::exchange(strobe, {strobe.pin, true});
  const bool is_write = &strobe == &wr_;
  if (!ended.fell && is_write && selected_ && (before.unknown & strobe.pin) == 0 && time - began_ >= kStartUp) {
    ended = {strobe.pin, false, began_, true};
    dc_changed_.reset();
  }
  if (!ended.fell) return;
  const Span pulse{*ended.fell, time};
  if (!ended.selected) {
    ++unselected_;
    if (cs_rose_) timing_.judge(i8080_rule("cs-high"), {*std::exchange(cs_rose_, std::nullopt), pulse.from});
    return;
  }
  const Access access = is_write ? Access::write : std::exchange(reading_, std::nullopt).value_or(Access::read);
  judge_strobe(pulse, access);
  if (!selected_) timing_.judge(i8080_rule("cs-hold"), {time, *ended.deselected}, access);
  held_ = kDcLine | (selected_ ? kCsLine : 0);
  if (is_write) return write(pulse, before);
  release(time);
  if (contested_) {
    timing_.judge(i8080_rule("contention"), {time, *std::exchange(contested_, std::nullopt)});
  } else if (context_.width("db_driven") > 0) {
    read_ended_ = time;
  }
}

void ParallelBus::judge_strobe(Span pulse, Access access) {
  if (last_) {
    if ((access == Access::write) == (last_access_ == Access::write))
      timing_.judge(i8080_rule("cycle"), {last_->from, pulse.from}, last_access_);
    timing_.judge(i8080_rule("high"), {last_->to, pulse.from}, last_access_);
  }
  timing_.judge(i8080_rule("low"), pulse, access);
  if (dc_changed_)
    timing_.judge(i8080_rule("dc-setup"), {*std::exchange(dc_changed_, std::nullopt), pulse.from}, access);
  if (cs_fell_) timing_.judge(i8080_rule("cs-setup"), {*std::exchange(cs_fell_, std::nullopt), pulse.to}, access);
  last_ = pulse;
  last_access_ = access;
}

void ParallelBus::write(Span pulse, Levels levels) {
  const bool is_data = (levels.high() & kDcLine) != 0;
  const Word sampled =
      is_data && controller_.takes_pixels() ? low_bits(controller_.packing().lane) << kDbShift : kLowByte;
  if ((levels.unknown & (sampled | kDcLine)) != 0 || transfers_ == 0)
    context_.require_known(pulse.to, levels, sampled | kDcLine, "when WR rose");
  const std::optional<Time> changed =
      sampled == kLowByte ? data_changed_[0] : std::max(data_changed_[0], data_changed_[1]);
  if (changed) timing_.judge(i8080_rule("data-setup"), {*changed, pulse.to});
  if (rd_.pin != 0 && !rd_.high)
    timing_.judge(i8080_rule("high"), {pulse.to, std::max(pulse.from, rd_.fell.value_or(began_))});
  held_ |= sampled;
  ++transfers_;
  controller_.write(pulse, static_cast<std::uint32_t>((levels.high() & db_) >> kDbShift), is_data);
}

void ParallelBus::lines_changed(Time time, Word changed, Levels after) {
  if ((changed & held_ & db_) != 0) {
    timing_.judge(i8080_rule("data-hold"), {last_->to, time});
    held_ &= ~db_;
  }
  if ((changed & held_ & kDcLine) != 0) {
    timing_.judge(i8080_rule("dc-hold"), {last_->to, time}, last_access_);
    held_ &= ~kDcLine;
  }
  if ((changed & kLowByte) != 0) data_changed_[0] = time;
  if ((changed & db_ & ~kLowByte) != 0) data_changed_[1] = time;
  if ((changed & kDcLine) != 0) dc_changed_ = time;
  if ((changed & bit(kDrivenBit)) == 0) return;
  driven_since_ = (after.high() & bit(kDrivenBit)) != 0 ? std::optional(time) : std::nullopt;
  if (!driven_since_) return;
  if (reading_) contested_ = contested_.value_or(time);
  if (read_ended_) timing_.judge(i8080_rule("contention"), {*std::exchange(read_ended_, std::nullopt), time});
}

void ParallelBus::cs_changed(Time time, bool selects) {
  selected_ = selects;
  for (Strobe* strobe : {&wr_, &rd_}) {
    strobe->selected = strobe->selected || selects;
    strobe->deselected = time;
  }
  cs_fell_ = selects ? std::optional(time) : std::nullopt;
  cs_rose_ = !selects && last_ ? std::optional(time) : std::nullopt;
  if (selects) return;
  if ((held_ & kCsLine) != 0) timing_.judge(i8080_rule("cs-hold"), {last_->to, time}, last_access_);
  held_ &= ~kCsLine;
  if (reading_) release(time);
}

// The answer comes as late as the sheet allows, and goes as early: a design that samples it outside that reads ones.
void ParallelBus::begin_read(Time time) {
  reading_ = controller_.gives_pixels() ? Access::memory_read : Access::read;
  read_ended_.reset();
  contested_ = driven_since_ ? std::optional(time) : std::nullopt;
  const std::optional<std::uint32_t> value = controller_.read({time, time});
  if (!value) return;
  drive_ = {};
  next_drive_ = {db_, Word{*value} << kDbShift & db_};
  drive_due_ = time + timing_.access_time(*reading_);
}

void ParallelBus::release(Time time) {
  next_drive_ = {};
  drive_due_ = drive_ == Drive{} ? Time::never() : std::min(drive_due_, time + timing_.hold_time());
}

void ParallelBus::advance(Time time) {
  if (time < drive_due_) return;
  drive_ = next_drive_;
  drive_due_ = Time::never();
}

void ParallelBus::finish(Outcome& outcome) const {
  outcome.add("transfers", transfers_);
  if (transfers_ == 0 && unselected_ > 0) {
    context_.ledger.blame({Rule::run_no_activity},
                          Words{"CS was never low during a write",
                                fmt::format("{} came while it was not", counted(unselected_, "strobe")),
                                "CS is active low: hold it low while WR rises"});
  }
  timing_.finish();
}

}  // namespace psim::dcs
