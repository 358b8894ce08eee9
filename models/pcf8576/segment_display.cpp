#include "pcf8576/segment_display.hpp"

#include <fmt/format.h>

#include <utility>

#include "core/excuses.hpp"
#include "core/text.hpp"
#include "i2c/rules.hpp"
#include "i2c/settings.hpp"
#include "pcf8576/drive_levels.hpp"
#include "pcf8576/expectation.hpp"
#include "pcf8576/rules.hpp"
#include "pcf8576/settings.hpp"

namespace psim {
namespace {

std::string levels_text(const Waveform& waveform) {
  constexpr std::string_view kSixths[] = {"0", "", "1/3", "1/2", "2/3", "", "1"};
  std::vector<std::string> words;
  for (const int level : waveform) words.emplace_back(kSixths[level]);
  return join(words, " ");
}

}  // namespace

SegmentDisplay::SegmentDisplay(const Context& context)
    : I2cBus(context),
      power_on_limit_(context.declare(pcf8576_rule("power-on"))),
      chip_(context.part().get<SegmentSettings>().subaddress),
      watch_(context) {
  for (const Rule rule : {i2c_rule("contention"), i2c_rule("stretch"), pcf8576_rule("nack"), pcf8576_rule("command"),
                          pcf8576_rule("answer"), kExpectSegments})
    context.declare(rule);
}

void SegmentDisplay::power_up(std::optional<Time> time) {
  power_on_ = time;
  powered_ = true;
  mode_known_ = from_power_on_ = time.has_value();
  record_ = {};
  if (!time) context().note_unknown_power_on();
}

void SegmentDisplay::power_down() {
  look_at_data();
  chip_ = Pcf8576(chip_.subaddress());
  powered_ = false;
}

void SegmentDisplay::lose_track() {
  chip_.lose_pointer();
  record_.close();
  from_power_on_ = false;
}

// What is on the glass in the middle of a transfer is on its way to something else.
void SegmentDisplay::look_at_data() {
  if (const std::optional<Time> time = std::exchange(unseen_data_, std::nullopt)) watch_.look(chip_, *time);
}

double SegmentDisplay::fosc() const {
  const auto& lcd = context().part().get<LcdSettings>();
  return lcd.fosc.value_or(chip_.power_saving() ? context().part().get<SegmentSettings>().power_saving_fosc
                                                : lcd.nominal_fosc);
}

bool SegmentDisplay::accepts(const BusByte& byte) const {
  if (!byte.is_address) return expects_command_ || chip_.acknowledging_subaddress() == chip_.subaddress();
  const bool in_reset =
      power_on_ && power_on_limit_.margin((byte.started - *power_on_ + context().ledger.doubt()).value()) < 0;
  return byte.address == context().part().get<I2cSettings>().address && !byte.read && !in_reset;
}

void SegmentDisplay::take(const BusByte& byte, bool accepted) {
  const Pcf8576 before = chip_;
  if (byte.is_address) {
    take_address(byte, accepted);
  } else if (accepted && !byte.acknowledged) {
    log(byte);
    context().ledger.require(pcf8576_rule("nack"), false, byte.span, [] {
      return Words{"the module did not acknowledge a byte, though the model would have", "",
                   "check its subaddress straps and the pull-ups"};
    });
  } else if (expects_command_) {
    take_command(byte);
  } else {
    take_data(byte, accepted);
  }
  if (chip_.displayed(false) != before.displayed(false) || chip_.multiplex() != before.multiplex() ||
      chip_.half_bias() != before.half_bias())
    changed_ = byte.span.to;
}

void SegmentDisplay::take_address(const BusByte& byte, bool accepted) {
  log(byte);
  look_at_data();
  expects_command_ = true;
  if (power_on_) {
    const Span span{*power_on_, byte.started};
    const bool waited = context().ledger.interval(pcf8576_rule("power-on"), power_on_limit_, span, [&] {
      return Words{fmt::format("a transfer began {} after power-on; {}", format_time(span.length()),
                               context().needs(power_on_limit_, span.length().value(), Unit::time)),
                   "the chip may still be in its reset; the model ignores the transfer",
                   context().at_least("wait", power_on_limit_, "before the first START")};
    });
    addressed_ = addressed_ || byte.address == context().part().get<I2cSettings>().address;
    if (!waited) return;
    power_on_.reset();
  }
  require_address_acknowledged(pcf8576_rule("nack"), byte, accepted);
  other_address_ = byte.address;
  if (byte.address != context().part().get<I2cSettings>().address) return;
  addressed_ = true;
  record_.begin_transfer();
  context().ledger.require(pcf8576_rule("answer"), !(byte.read && byte.acknowledged), byte.span, [] {
    return Words{"a read of the chip's address was acknowledged, but the chip only receives"};
  });
}

void SegmentDisplay::take_command(const BusByte& byte) {
  const Pcf8576::Command command = chip_.command(byte.value);
  expects_command_ = (byte.value & Pcf8576::kContinue) != 0;
  mode_known_ = mode_known_ || (byte.value & 0x60U) == 0x40;
  ever_enabled_ = ever_enabled_ || chip_.enabled();
  commanded_ = true;
  record_.add(byte.value);
  watch_.look(chip_, byte.span.to);
  log(byte, command.meaning + (expects_command_ ? "" : " (last command)"));
  context().ledger.require(pcf8576_rule("command"), command.defined, byte.span, [&] {
    return Words{fmt::format("0x{:02X} is {}", byte.value,
                             (byte.value & 0x40U) == 0 ? command.meaning + ", but the RAM ends at 39"
                                                       : "no command of the chip"),
                 "if this was meant as data, the command before it still had its continuation bit set"};
  });
}

void SegmentDisplay::take_data(const BusByte& byte, bool accepted) {
  log(byte, chip_.pointer_known() ? fmt::format("data at {}", chip_.pointer()) : "data at an unknown address");
  context().ledger.require(pcf8576_rule("command"), chip_.pointer_known(), byte.span, [] {
    return Words{"data came while the data pointer was undefined, and was dropped", "",
                 "load the data pointer with 0 to 39 first"};
  });
  const int wanted = chip_.acknowledging_subaddress();
  context().ledger.require(pcf8576_rule("nack"), byte.acknowledged, byte.span, [&] {
    return Words{fmt::format("nobody acknowledged data for subaddress {}; {} has subaddress {}", wanted,
                             context().part().label, chip_.subaddress()),
                 wanted == (chip_.subaddress() + 1) % 8
                     ? "the subaddress counter moves on when the pointer passes address 39"
                     : "",
                 fmt::format("stop at address 39, and send device select {} before writing again", chip_.subaddress())};
  });
  context().ledger.require(
      pcf8576_rule("answer"), accepted || !byte.acknowledged || context().part().get<SegmentSettings>().cascaded,
      byte.span, [&] {
        return Words{
            fmt::format("data for subaddress {} was acknowledged, but {} has subaddress {} and does not store it",
                        wanted, context().part().label, chip_.subaddress()),
            "", "send device select before the data, or set cascaded = true if another chip takes it"};
      });
  chip_.data(byte.value);
  record_.add(byte.value);
  unseen_data_ = byte.span.to;
  if (!accepted) return;
  if (!first_data_) first_data_ = byte.span;
  stored_at_ = byte.span.to +
               Time::rounded(context().part().get<SegmentSettings>().store_clocks * kPicosecondsPerSecond / fosc());
}

void SegmentDisplay::aborted() {
  if (!expects_command_) chip_.lose_pointer();
}

Still SegmentDisplay::still(Time /*now*/, int /*enough*/) const {
  const SegmentGlass glass = glass_lit_by(context().part(), chip_);
  return {glass.draw(), {}, glass.lit_segments().empty()};
}

// The sheet does not say when a blink begins. It is counted from time 0.
Image SegmentDisplay::glance(Time now) const {
  const double clocks = now.value() / kPicosecondsPerSecond * fosc();
  const bool second_half =
      chip_.blink_clocks() > 0 && static_cast<std::int64_t>(2 * clocks / chip_.blink_clocks()) % 2 != 0;
  return glass_lit_by(context().part(), chip_, second_half).draw();
}

Agreement SegmentDisplay::compare(const Expectation& expected) const {
  std::vector<std::string> differences = segment_differences(context().part(), chip_, expected.get<ExpectedSegments>());
  std::erase(differences, "");
  return {join(differences, "; ")};
}

void SegmentDisplay::finish(Time end, Outcome& outcome) {
  I2cBus::finish(end, outcome);
  outcome.add("stretches", stretches());
  look_at_data();
  bool right_mode = true;
  if (first_data_ && !mode_known_) {
    context().ledger.note("the recording has no mode set: 1:4 drive is assumed, and the glass is drawn blank");
  } else if (first_data_) {
    right_mode = check_mode(*first_data_);
  }
  const SegmentGlass glass = glass_lit_by(context().part(), chip_);
  outcome.add("ram", std::vector<std::int64_t>(chip_.ram().begin(), chip_.ram().end()));
  outcome.add("cells", glass.cells());
  if (!context().part().get<SegmentSettings>().map.empty()) {
    outcome.add("digits", glass.digits());
    outcome.add("symbols", glass.symbols());
  }
  if (chip_.blink_clocks() > 0) {
    outcome.add("blink_hz", fosc() / chip_.blink_clocks());
    outcome.add("blink_cells", glass_lit_by(context().part(), chip_, true).cells());
  }
  describe_drive(outcome);
  outcome.picture = glass.draw();
  if (context().setup.expect.find<ExpectedSegments>() != nullptr) check_segments(end);

  std::string moot;
  if (!mode_known_) moot = "the recording has no mode set, so it starts in mid-stream";
  if (!commanded_) moot = "the chip was sent no command";
  if (!powered_) moot = "the module has no power at the end";
  watch_.finish(chip_, end, moot, from_power_on_);
  blame_mistake(right_mode);
  const char* unaddressed = "no transfer reached the chip";
  excuse_unjudged(context().ledger,
                  {{pcf8576_rule("power-on"), !power_on_limit_.exists() ? "the part has no limit for it"
                                              : addresses().empty()     ? "no address was sent"
                                                                    : "the time of power-on is unknown; set power_on"},
                   {pcf8576_rule("nack"), unaddressed},
                   {pcf8576_rule("command"), "the chip was sent no command"},
                   {pcf8576_rule("answer"), unaddressed},
                   {kExpectSegments, "the bench expects no segments"}});
}

std::string SegmentDisplay::missing() const {
  const int own = context().part().get<I2cSettings>().address;
  if (addressed_ || !other_address_) return I2cBus::missing();
  return fmt::format("no transfer to its address 0x{:02X}{}", own,
                     other_address_ == 2 * own
                         ? fmt::format(", only to 0x{:02X}, which looks like the address shifted left,", 2 * own)
                         : "");
}

bool SegmentDisplay::check_mode(Span first_data) const {
  const SegmentSettings& glass = context().part().get<SegmentSettings>();
  const int bias = chip_.half_bias() ? 2 : 3;
  context().ledger.require(pcf8576_rule("command"), ever_enabled_, first_data, [] {
    return Words{"data is written, but the display is never enabled", "",
                 "set E in the mode set command: 0x48 for 1:4 drive"};
  });
  const bool suits =
      (glass.multiplex == 0 || glass.multiplex == chip_.multiplex()) && (glass.bias == 0 || glass.bias == bias);
  context().ledger.require(pcf8576_rule("command"), suits, first_data, [&] {
    return Words{fmt::format("the chip drives 1:{} with 1/{} bias; the glass of {} is made for 1:{} with 1/{}",
                             chip_.multiplex(), bias, context().part().label, glass.multiplex, glass.bias),
                 "", "change B, M1 and M0 in the mode set command: 0x48 is 1:4 with 1/3 bias"};
  });
  return ever_enabled_ && suits;
}

void SegmentDisplay::describe_drive(Outcome& outcome) const {
  const DriveLevels levels(chip_.multiplex(), chip_.half_bias());
  outcome.add("enabled", chip_.enabled());
  outcome.add("multiplex", std::int64_t{chip_.multiplex()});
  outcome.add("frame_hz", fosc() / chip_.frame_clocks());
  outcome.add("v_on_rms", levels.on_rms());
  outcome.add("v_off_rms", levels.off_rms());
  std::vector<std::string> backplanes;
  for (int index = 0; index < Pcf8576::kBackplanes; ++index) backplanes.push_back(levels_text(levels.backplane(index)));
  std::vector<std::string> segments;
  for (const std::uint8_t cells : chip_.displayed(false)) segments.push_back(levels_text(levels.segment(cells)));
  outcome.add("backplane_levels", backplanes);
  outcome.add("segment_levels", segments);
}

void SegmentDisplay::check_segments(Time end) const {
  const auto& expected = context().setup.expect.get<ExpectedSegments>();
  for (const std::string& difference : segment_differences(context().part(), chip_, expected)) {
    context().ledger.require(kExpectSegments, difference.empty(), {end, end}, [&]() -> Words {
      if (!powered_) return {difference, "the module has no power", "end the run while vdd is high"};
      if (!glass_lit_by(context().part(), chip_).lit_segments().empty()) return {difference};
      const Words why = watch_.why_dark(chip_);
      return {difference, why.message, why.remedy};
    });
  }
}

void SegmentDisplay::blame_mistake(bool right_mode) const {
  Ledger& ledger = context().ledger;
  const auto led_by = [](std::vector<Rule> rules) {
    rules.insert(rules.end(), {kExpectSegments, Rule::run_blank});
    return rules;
  };
  const Rule command = pcf8576_rule("command");
  if (!commanded_) {
    for (const Rule cause : {pcf8576_rule("power-on"), pcf8576_rule("nack"), Rule::run_no_activity})
      ledger.blame(led_by({cause, Rule::run_no_activity}));
    return;
  }
  const bool wrong = context().setup.expect.find<ExpectedSegments>() != nullptr
                         ? ledger.is_broken(kExpectSegments)
                         : ledger.is_broken(Rule::run_blank) || ledger.is_broken(command);
  if (const auto mistake = wrong && powered_ ? record_.find_mistake(context().setup) : std::nullopt) {
    std::vector<Rule> rules{kExpectSegments, command, pcf8576_rule("nack"), Rule::run_blank};
    if (mistake->leaves_ram_unwritten) rules.push_back(Rule::run_unwritten);
    ledger.blame(rules, mistake->words);
    return;
  }
  if (record_.has_commands_as_data(chip_.subaddress())) {
    ledger.note(
        "the first data bytes of a transfer look like device select and a data pointer; if they are, set the "
        "continuation bit in the command before them");
  }
  // A transfer that came too early was ignored, with whatever it set.
  if (!ever_enabled_) ledger.blame(led_by({pcf8576_rule("power-on"), command}));
  if (chip_.written() == Pcf8576::Cells{}) ledger.blame(led_by({pcf8576_rule("nack"), Rule::run_unwritten}));
  if (!right_mode) ledger.blame(led_by({command}));
  if (chip_.written() == Pcf8576::Cells{}) ledger.blame({Rule::run_blank, Rule::run_unwritten});
  ledger.blame({Rule::run_blank, kExpectSegments});
}

}  // namespace psim
