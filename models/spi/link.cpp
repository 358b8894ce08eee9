#include "spi/link.hpp"

#include <fmt/format.h>

#include <utility>

#include "core/text.hpp"
#include "spi/pins.hpp"
#include "spi/settings.hpp"

namespace psim {
namespace {

constexpr Word kSckPin = bit(spi_pins::kSck);
constexpr Word kMosiPin = bit(spi_pins::kMosi);
constexpr Word kDcPin = bit(spi_pins::kDc);
constexpr Word kCsPin = bit(spi_pins::kCs);
constexpr Word kMisoPin = bit(spi_pins::kMiso);
constexpr int kSpiByteBits = 8;

/// A CS that is not connected reads as low.
bool selects(Levels levels) { return ((levels.value | levels.unknown) & kCsPin) == 0; }

Time access_time(const Part& part) {
  const Limit limit = part.limit(kSpiAccessKey);
  return std::max(1_ps, Time::rounded(limit.has_max() ? limit.max : limit.has_min() ? limit.min : 0));
}

}  // namespace

SpiLink::SpiLink(const Context& context, SpiSink& sink)
    : context_(context), sink_(sink), timing_(context), access_(access_time(context.part())) {}

void SpiLink::begin(Time time, Levels levels, bool after_gap) {
  restart();
  clock_ = (levels.unknown & kSckPin) != 0 ? std::nullopt : std::optional((levels.value & kSckPin) != 0);
  selected_ = selects(levels);
  rose_ = fell_ = data_changed_ = dc_changed_ = cs_fell_ = cs_rose_ = data_sampled_ = dc_sampled_ = std::nullopt;
  cs_setup_.reset();
  transfer_has_byte_ = transfer_has_read_ = false;
  starting_up_ = !after_gap && context_.part().power_on;
  unaligned_ = selected_ && !starting_up_;
  began_ = last_bit_ = time;
  data_leads_ = data_leads_ || clock_ == true;
}

void SpiLink::restart() {
  bits_ = 0;
  unknown_data_ = {};
  unaligned_ = false;
  end_read();
  show_answer();
}

// Within one instant CS falls first and rises last, and SCK moves before MOSI and D/C: a change at the edge is a hold
// time of 0.
void SpiLink::change(Time time, Levels before, Levels after) {
  const Word changed = before.differs_from(after);
  const bool stays_selected = selects(after);
  if (stays_selected && !selected_) select(time, clock_ == true);
  if (const Word unknown = after.unknown & changed & (kCsPin | (selected_ ? kSckPin : 0)); unknown != 0 && bytes_ > 0) {
    // Pins that are let go between transfers clock nothing in.
    if (bits_ > 0 || (after.x() & unknown) != 0) context_.require_known(time, after, unknown, "during a transfer");
  }
  if ((changed & ~after.unknown & kSckPin) != 0) {
    const bool level = (after.value & kSckPin) != 0;
    if (std::exchange(clock_, level) == !level) {
      if (!selected_) {
        unselected_clocks_ += level ? 1 : 0;
        if (level && bytes_ > 0) context_.require_known(time, after, kCsPin, "when SCK rose");
      } else if (!level) {
        clock_fell(time);
      } else if (stays_selected || (bits_ == kSpiByteBits - 1 && !read_)) {
        // Any other rise with CS is the clock going to its idle level.
        clock_rose(time, before, after);
      }
    }
  }
  if ((changed & kMosiPin) != 0) data_changed(time);
  if ((changed & kDcPin) != 0) {
    if (dc_sampled_) timing_.judge(spi_rule("dc-hold"), {*std::exchange(dc_sampled_, std::nullopt), time});
    dc_changed_ = time;
    if (read_ && read_->exhausted && (after.value & kDcPin) == 0) end_read();
  }
  if (selected_ && !stays_selected) deselect(time);
}

void SpiLink::select(Time time, bool clock_was_high) {
  selected_ = true;
  if (cs_rose_) timing_.judge(spi_rule("cs-high"), {*cs_rose_, time});
  cs_fell_ = time;
  data_leads_ = clock_was_high || (data_leads_ && bytes_ > 0);
}

void SpiLink::deselect(Time time) {
  selected_ = false;
  if (transfer_has_byte_) {
    framed_ = true;
    timing_.judge(spi_rule("cs-hold"), {*rose_, time}, transfer_has_read_);
    if (bits_ > 0 && !transfer_has_read_)
      context_.ledger.note(fmt::format("CS rose {} into a byte, which is dropped", counted(bits_, "bit")));
  }
  if (bytes_ > 0) cs_rose_ = time;
  if (rose_ && bytes_ > 0) sink_.deselected(time, transfer_has_read_ ? 0 : bits_);
  rose_ = fell_ = cs_fell_ = std::nullopt;
  cs_setup_.reset();
  transfer_has_byte_ = transfer_has_read_ = starting_up_ = unaligned_ = false;
  bits_ = 0;
  unknown_data_ = {};
  end_read();
}

void SpiLink::clock_rose(Time time, Levels before, Levels after) {
  if (starting_up_ && was_start_up(time)) {
    starting_up_ = false;
    context_.ledger.note("the first rise of SCK is taken as its going to its idle level, and not as a bit");
    if (bits_ == 0) return;
    --bits_;
    byte_.span.from = *rose_;
  }
  const bool reading = read_.has_value();
  if (rose_) timing_.judge(spi_rule("cycle"), {*rose_, time}, reading);
  if (fell_) timing_.judge(spi_rule("low"), {*fell_, time}, reading);
  if (cs_fell_) cs_setup_ = Span{*std::exchange(cs_fell_, std::nullopt), time};
  rose_ = time;
  if (reading) return;

  const bool changes_now = (before.differs_from(after) & kMosiPin) != 0;
  const Levels data = takes_new_data(time, changes_now) ? after : before;
  // A sampled capture does not show on which side of the edge such a change was.
  if (changes_now && context_.ledger.doubt() > Time{}) data_changed_ = time;
  if (data_changed_) timing_.judge(spi_rule("data-setup"), {*std::exchange(data_changed_, std::nullopt), time});
  data_sampled_ = last_bit_ = time;
  if ((data.unknown & kMosiPin) != 0) unknown_data_ = {data.value & kMosiPin, kMosiPin};
  if (bits_ == 0) byte_.span.from = time;
  byte_.value = static_cast<std::uint8_t>(byte_.value << 1U | ((data.high() & kMosiPin) != 0 ? 1U : 0U));
  if (++bits_ == kSpiByteBits) end_byte(time, before);
}

// When MOSI changes at the edge a real chip may take either level. The model takes the one that the design means.
bool SpiLink::takes_new_data(Time time, bool changes_now) {
  if (bits_ == 0 && data_changed_ && *data_changed_ - last_bit_ > time - *data_changed_) data_leads_ = true;
  return changes_now && (!data_leads_ || context_.ledger.doubt() > Time{});
}

// A register that starts at 0 and is reset to 1 makes an edge: at the design's first clock, or long before the next.
bool SpiLink::was_start_up(Time time) const {
  constexpr int kCyclesOfIdling = 4;
  if (bits_ == 2) return first_high_ > (time - *rose_) * kCyclesOfIdling;
  const std::optional<double>& design_clock = context_.setup.design_clock;
  return bits_ == 0 && !fell_ && design_clock && hertz(time - began_) >= *design_clock;
}

void SpiLink::end_byte(Time time, Levels sampled) {
  if (dc_changed_) timing_.judge(spi_rule("dc-setup"), {*std::exchange(dc_changed_, std::nullopt), time});
  dc_sampled_ = time;
  if (const Word unknown = unknown_data_.unknown | (sampled.unknown & kDcPin); unknown != 0 || bytes_ == 0) {
    context_.require_known(time, {unknown_data_.value | (sampled.value & kDcPin), unknown}, unknown, "when SCK rose");
    unknown_data_ = {};
  }
  if (std::exchange(unaligned_, false))
    context_.ledger.note("CS is low where the recording starts or resumes; the next clock is taken to start a byte");
  bits_ = 0;
  ++bytes_;
  transfer_has_byte_ = true;
  starting_up_ = false;
  byte_.span.to = time;
  byte_.is_data = (sampled.high() & kDcPin) != 0;
  sink_.take(byte_);
  if (cs_setup_) timing_.judge(spi_rule("cs-setup"), *std::exchange(cs_setup_, std::nullopt), transfer_has_read_);
}

void SpiLink::clock_fell(Time time) {
  // The high phase of a read command's last bit is still that of a write.
  if (rose_) timing_.judge(spi_rule("high"), {*rose_, time}, read_ && *rose_ != byte_.span.to);
  if (starting_up_ && bits_ == 1) first_high_ = time - *rose_;
  fell_ = time;
  if (read_) next_answer_bit(time);
}

void SpiLink::data_changed(Time time) {
  if (data_sampled_) {
    const Span hold{*std::exchange(data_sampled_, std::nullopt), time};
    // Before the first whole byte, this may be the design leaving its reset.
    if (bytes_ > 0 || bits_ > 1) timing_.judge(spi_rule("data-hold"), hold);
    ++data_changes_;
    // That close to the edge: within a quarter of the low phase before it.
    if (clock_ == true && hold.length() * 4 <= (fell_ ? hold.from - *fell_ : Time{})) ++launched_on_rise_;
  }
  data_changed_ = time;
}

void SpiLink::start_read(int dummy_bits) {
  read_ = Read{.dummy_bits = dummy_bits};
  transfer_has_read_ = true;
}

void SpiLink::next_answer_bit(Time time) {
  Read& read = *read_;
  if (read.exhausted) return;
  if (read.dummy_bits > 0) {
    --read.dummy_bits;
    return;
  }
  if (read.bits_left == 0) {
    const std::optional<std::uint8_t> value = sink_.answer(time);
    read = {0, kSpiByteBits, value.value_or(0), !value};
    if (!value && !framed_) end_read();
    if (!value) return;
  }
  if (context_.width("miso") == 0) {
    --read.bits_left;
    return;
  }
  show_answer();
  next_drive_ = {kMisoPin, (read.value & bit(--read.bits_left)) != 0 ? kMisoPin : 0};
  drive_due_ = time + access_;
}

void SpiLink::end_read() {
  read_.reset();
  next_drive_ = {};
  // It is due at once.
  drive_due_ = drive_ == next_drive_ ? Time::never() : Time{};
}

void SpiLink::show_answer() {
  drive_ = next_drive_;
  drive_due_ = Time::never();
}

void SpiLink::finish(Outcome& outcome) {
  outcome.add("bytes", bytes_);
  if (const std::optional<Time> cycle = timing_.shortest_cycle()) outcome.add("sck_hz", hertz(*cycle));
  name_causes();
  timing_.blame_rate();
  timing_.explain_unjudged();
}

void SpiLink::name_causes() const {
  const auto blame = [&](std::vector<Rule> rules, const Words& cause) {
    rules.insert(rules.end(), consequences_.begin(), consequences_.end());
    context_.ledger.blame(rules, cause);
  };
  if (bytes_ == 0 && unselected_clocks_ >= kSpiByteBits) {
    blame({Rule::run_no_activity}, {"CS was never low for a whole byte",
                                    fmt::format("SCK rose {} while it was not", counted(unselected_clocks_, "time")),
                                    "CS is active low: hold it low while a byte is sent"});
  }
  if (has_wrong_phase() && context_.ledger.is_broken(spi_rule("data-hold"))) {
    blame({spi_rule("data-hold"), spi_rule("data-setup"), spi_rule("dc-hold")},
          {"wrong clock phase: MOSI changes on the rising edge of SCK, which samples it",
           "a real chip may take either bit; the model shows what the design seems to mean",
           "change MOSI on the other edge, when SCK falls (SPI mode 0 or 3), or invert SCK"});
  }
}

}  // namespace psim
