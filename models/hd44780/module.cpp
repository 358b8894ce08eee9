#include "hd44780/module.hpp"

#include <fmt/format.h>

#include "core/excuses.hpp"
#include "core/text.hpp"
#include "hd44780/diagnosis.hpp"
#include "hd44780/glass_checks.hpp"
#include "hd44780/pins.hpp"
#include "hd44780/rules.hpp"
#include "hd44780/settings.hpp"
#include "hd44780/supply.hpp"

namespace psim {
namespace {

/// Oscillator cycles in each half of a blink (HD44780U, Display On/Off Control).
constexpr double kBlinkClocks = 102'400;

std::vector<std::string> to_utf8(const std::vector<std::u32string>& rows) {
  std::vector<std::string> result;
  result.reserve(rows.size());
  for (const std::u32string& row : rows) result.push_back(encode_utf8(row));
  return result;
}

}  // namespace

CharacterModule::CharacterModule(const Context& context)
    : context_(context),
      font_(Font::named(context.part().get<CharacterSettings>().rom)),
      monitor_(context, font_),
      lamp_(context),
      has_probe_(context.width("db_driven") > 0),
      four_wires_(context.width("db") == 4) {
  for (std::size_t row = 0; row < std::size(kHd44780Rules); ++row) context.declare({kHd44780Rules, row});
  for (const Rule rule : {kExpectText, Rule::run_blank, Rule::run_flicker, Rule::run_unwritten}) context.declare(rule);
  if (const std::string remark = supply_remark(context.part()); !remark.empty()) context.ledger.note(remark);
}

void CharacterModule::power_up(std::optional<Time> time) {
  const int count = context_.part().get<CharacterSettings>().controllers;
  powered_at_ = time.value_or(Time{});
  for (int i = 0; i < count; ++i) {
    const std::string e = count == 1 ? "E" : fmt::format("E{}", i + 1);
    halves_.push_back({BusTiming(context_, font_, i, e), Port(context_, font_, i, time, counts_, this), {}, {}});
  }
  monitor_.watch(controllers_of(ports()));
  record_ = StrobeRecord(time);
  if (!time) context_.note_unknown_power_on();
}

void CharacterModule::power_down() {
  for (Half& half : halves_) half.port.finish();
  halves_.clear();
  monitor_.watch({});
}

void CharacterModule::begin(Time time, Levels levels, bool after_gap) {
  now_ = time;
  lamp_.see(time, levels);
  if (after_gap) record_.close();
  for (Half& half : halves_) {
    half.timing.begin(time, levels);
    if (after_gap) half.port.lose_track();
  }
}

void CharacterModule::change(Time time, Levels before, Levels after) {
  for (Half& half : halves_) {
    const std::optional<Time> was_reading = half.timing.reading_since();
    const Drive answer = was_reading ? drive_of(half, time) : Drive{};
    half.timing.change(time, before, after, half.port);
    if (!was_reading && half.timing.reading_since()) half.clashed = false;
    if (!was_reading || half.timing.reading_since()) continue;
    half.held = answer;
    half.held_until = time + context_.part().get<CharacterSettings>().read_hold;
    // Without a probe, two drivers show as X. One that is there when E falls is more than a change-over.
    const bool contested =
        has_probe_ ? (before.high() & bit(hd44780_pins::kDbDriven)) != 0 : (before.x() & answer.enable) != 0;
    wrote_as_reads_ = wrote_as_reads_ || (contested && rs_);
    if (has_probe_ || half.clashed) continue;
    context_.ledger.require(hd44780_rule("contention"), !contested, {*was_reading, time}, [] {
      return Words{"DB is X during a read, so the design drives it too", "R/W is high: the strobe is a read"};
    });
  }
  rs_ = (after.value & bit(hd44780_pins::kRs)) != 0;
  lamp_.see(time, after);
  check_contention(time, after);
}

void CharacterModule::check_contention(Time time, Levels levels) {
  const bool driven = (levels.high() & bit(hd44780_pins::kDbDriven)) != 0;
  const bool both = halves_.size() == 2 && halves_[0].timing.reading_since() && halves_[1].timing.reading_since();
  for (Half& half : halves_) {
    const std::optional<Time> since = half.timing.reading_since();
    if (half.clashed || (!since && (time >= half.held_until || half.held.enable == 0))) continue;
    half.clashed = !context_.ledger.require(
        hd44780_rule("contention"), !driven && !both, {since.value_or(time), time}, [&]() -> Words {
          if (both)
            return {"both controllers drive DB: E1 and E2 are high in a read", "", "read one controller at a time"};
          if (!since) {
            return {"the design drives DB while the module still holds its read data", "",
                    fmt::format("wait at least {} after E falls before driving DB",
                                format_time(context_.part().get<CharacterSettings>().read_hold))};
          }
          return {"the design drives DB during a read",
                  "R/W is high, so this strobe is a read; was it left high after a busy poll?"};
        });
    if (both) halves_[1].clashed = true;
  }
}

Drive CharacterModule::drive_of(const Half& half, Time now) const {
  const std::optional<Time> since = half.timing.reading_since();
  if (!since) return now < half.held_until ? half.held : Drive{};
  if (now < *since + context_.part().get<CharacterSettings>().read_delay) return {};
  const Word lines = half.port.four_bit() ? 0xF0 : 0xFF;
  const unsigned shift = four_wires_ ? 4 : 0;
  return {lines >> shift, (half.port.answer(rs_, now) & lines) >> shift};
}

Drive CharacterModule::drive() const {
  Drive all;
  for (const Half& half : halves_) {
    const Drive own = drive_of(half, now_);
    all = {all.enable | own.enable, all.value | own.value};
  }
  return all;
}

Time CharacterModule::next_wake() const {
  Time next = Time::never();
  for (const Half& half : halves_) {
    if (const std::optional<Time> since = half.timing.reading_since()) {
      const Time valid = *since + context_.part().get<CharacterSettings>().read_delay;
      next = std::min(next, now_ < valid ? valid : half.port.answer_changes(now_));
    } else if (now_ < half.held_until) {
      next = std::min(next, half.held_until);
    }
  }
  return next;
}

std::vector<const Port*> CharacterModule::ports() const {
  std::vector<const Port*> all;
  for (const Half& half : halves_) all.push_back(&half.port);
  return all;
}

Appraisal CharacterModule::appraise() {
  for (Half& half : halves_) half.port.finish();
  return appraisal_of(context_, font_, ports());
}

Still CharacterModule::still(Time /*now*/, int /*enough*/) const {
  const CharacterGlass& glass = monitor_.glass();
  bool blank = true;
  for (int i = 0; i < std::ssize(halves_); ++i) blank = blank && !glass.has_ink(i);
  return {glass.draw(false), to_utf8(glass.text()), blank};
}

Image CharacterModule::glance(Time now) const {
  const double fosc = context_.part().get<LcdSettings>().fosc.value_or(context_.part().get<LcdSettings>().nominal_fosc);
  const auto blinks =
      static_cast<std::int64_t>((now - powered_at_).value() / kPicosecondsPerSecond * fosc / kBlinkClocks);
  return monitor_.glass().draw(blinks % 2 == 0);
}

LastChange CharacterModule::last_change(Time /*now*/) const {
  bool cursor = false;
  for (const Half& half : halves_)
    cursor = cursor || half.port.controller().cursor_on() || half.port.controller().blink_on();
  return {monitor_.changed(), cursor};
}

Agreement CharacterModule::compare(const Expectation& expected) const {
  return compare_text(monitor_.glass(), expected_rows(context_.part(), expected));
}

void CharacterModule::finish(Time end, Outcome& outcome) {
  for (Half& half : halves_) half.port.finish();
  if (halves_.size() == 2 && halves_[0].timing.has_strobed() != halves_[1].timing.has_strobed()) {
    context_.ledger.note(fmt::format("E{} never pulsed; each half of the module needs its own initialisation",
                                     halves_[0].timing.has_strobed() ? 2 : 1));
  }
  const CharacterGlass& shown = monitor_.glass();
  const TextRows intended = CharacterGlass(context_.part(), font_, controllers_of(ports(), &Port::intended)).text();
  outcome.add("text", to_utf8(shown.text()));
  if (intended != shown.text()) outcome.add("intended_text", to_utf8(intended));
  outcome.add("write_strobes", counts_.writes);
  outcome.add("read_strobes", counts_.reads);
  outcome.add("lost_transfers", counts_.lost);
  outcome.picture = glance(end);

  const GlassFindings found =
      check_glass({context_, font_, ports(), monitor_, counts_, end}, unlit_ ? unlit_ : lamp_.why_off(end));
  if (!diagnosed_ && !halves_.empty()) diagnose({context_, font_, ports(), record_, counts_, wrote_as_reads_}, found);
  explain_unjudged();
}

void CharacterModule::explain_unjudged() const {
  const bool strobed = counts_.writes + counts_.reads > 0;
  const auto unless = [](bool holds, const char* otherwise, const char* reason) { return holds ? reason : otherwise; };
  const char* no_strobe = "E never pulsed";
  const char* no_write = "nothing was written";
  const char* no_read = "the design never reads";
  const char* lone = "no transfer followed another";
  excuse_unjudged(
      context_.ledger,
      {{hd44780_rule("e-cycle"), "E never pulsed twice"},
       {hd44780_rule("e-width"), no_strobe},
       {hd44780_rule("address-setup"), unless(strobed, no_strobe, "E rose too soon after the start to tell")},
       {hd44780_rule("address-hold"), unless(strobed, no_strobe, "RS and R/W never changed after a strobe")},
       {hd44780_rule("data-setup"), unless(counts_.writes > 0, no_write, "E fell too soon after the start to tell")},
       {hd44780_rule("data-hold"), unless(counts_.writes > 0, no_write, "DB never changed after a write")},
       {hd44780_rule("busy"), lone},
       {hd44780_rule("power-on"), unless(counts_.writes > 0, no_write,
                                         context_.part().limit(hd44780_rule("power-on")).exists()
                                             ? "the time of power-on is unknown; set power_on"
                                             : "the part has no limit for it")},
       {hd44780_rule("contention"), no_read},
       {hd44780_rule("slow-oscillator"), "no transfer followed another in time"},
       {hd44780_rule("init"), unless(counts_.writes > 0, no_write, "the run does not hold a whole initialisation")},
       {hd44780_rule("address-range"), "no address of the display RAM was set"},
       {hd44780_rule("stale-read"), "the design never reads RAM at a known address"},
       {hd44780_rule("answer"), unless(counts_.reads > 0, no_read, "no read shows an answer that can be compared")},
       {kExpectText, "the bench expects no text"}});
}

}  // namespace psim
