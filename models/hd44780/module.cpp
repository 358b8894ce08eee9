#include "hd44780/module.hpp"

#include <fmt/format.h>

#include "core/text.hpp"
#include "hd44780/pins.hpp"
#include "hd44780/rules.hpp"
#include "hd44780/settings.hpp"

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

std::string without_padding(const std::u32string& row) {
  return encode_utf8(row.substr(0, row.find_last_not_of(U' ') + 1));
}

}  // namespace

CharacterModule::CharacterModule(const Context& context)
    : context_(context),
      font_(Font::named(context.part().get<CharacterSettings>().rom)),
      has_probe_(context.width("db_driven") > 0),
      four_wires_(context.width("db") == 4) {
  for (std::size_t row = 0; row < std::size(kHd44780Rules); ++row) context.declare({kHd44780Rules, row});
  context.declare(kExpectText);
}

void CharacterModule::power_up(std::optional<Time> time) {
  const int count = context_.part().get<CharacterSettings>().controllers;
  powered_at_ = time.value_or(Time{});
  for (int i = 0; i < count; ++i) {
    const std::string e = count == 1 ? "E" : fmt::format("E{}", i + 1);
    halves_.push_back(
        {BusTiming(context_, font_, i, e), Port(context_, font_, count == 1 ? "" : e + ": ", time, counts_), {}, {}});
  }
  if (!time) context_.note_unknown_power_on();
}

void CharacterModule::power_down() {
  for (Half& half : halves_) half.port.finish();
  halves_.clear();
}

void CharacterModule::begin(Time time, Levels levels, bool after_gap) {
  now_ = time;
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
    if (has_probe_ || half.clashed) continue;
    context_.ledger.require(hd44780_rule("contention"), (before.x() & answer.enable) == 0, {*was_reading, time}, [] {
      return Words{"DB is X during a read, so the design drives it too", "R/W is high: the strobe is a read"};
    });
  }
  rs_ = (after.value & bit(hd44780_pins::kRs)) != 0;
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

CharacterGlass CharacterModule::glass(bool intended) const {
  std::vector<const Controller*> controllers;
  for (const Half& half : halves_) controllers.push_back(intended ? &half.port.intended() : &half.port.controller());
  return {context_.part(), font_, controllers};
}

void CharacterModule::finish(Time end, Outcome& outcome) {
  for (Half& half : halves_) half.port.finish();
  if (halves_.size() == 2 && halves_[0].timing.has_strobed() != halves_[1].timing.has_strobed()) {
    context_.ledger.note(fmt::format("E{} never pulsed; each half of the module needs its own initialisation",
                                     halves_[0].timing.has_strobed() ? 2 : 1));
  }
  const CharacterGlass shown = glass(false);
  const std::vector<std::u32string> intended = glass(true).text();
  outcome.add("text", to_utf8(shown.text()));
  if (intended != shown.text()) outcome.add("intended_text", to_utf8(intended));
  outcome.add("write_strobes", counts_.writes);
  outcome.add("read_strobes", counts_.reads);
  outcome.add("lost_transfers", counts_.lost);
  const double fosc = context_.part().get<LcdSettings>().fosc.value_or(context_.part().get<LcdSettings>().nominal_fosc);
  const auto blinks =
      static_cast<std::int64_t>((end - powered_at_).value() / kPicosecondsPerSecond * fosc / kBlinkClocks);
  outcome.picture = shown.draw(blinks % 2 == 0);
  if (context_.setup.expect.find<ExpectedText>() != nullptr) check_text(end, shown, intended);
}

void CharacterModule::check_text(Time end, const CharacterGlass& shown, const std::vector<std::u32string>& intended) {
  const std::vector<std::u32string> rows = shown.text();
  std::vector<std::string> expected = context_.setup.expect.get<ExpectedText>().rows;
  expected.resize(rows.size());
  for (int row = 0; row < std::ssize(rows); ++row) {
    std::u32string wanted = decode_utf8(expected[row]);
    wanted.resize(rows[row].size(), U' ');
    int column = 0;
    for (; column < std::ssize(wanted); ++column) {
      if (!shown.is_known(row, column)) {
        context_.ledger.leave_undecided(kExpectText, "the recording starts after part of the text was written");
      } else if (!Font::looks_like(wanted[column], rows[row][column])) {
        break;
      }
    }
    context_.ledger.require(kExpectText, column == std::ssize(wanted), {end, end}, [&] {
      Words words{
          fmt::format("row {} shows \"{}\", not \"{}\"", row + 1, without_padding(rows[row]), without_padding(wanted)),
          fmt::format("they differ from column {}", column + 1)};
      if (halves_.empty()) {
        words.context = "the module has no power";
      } else if (!halves_[row * halves_.size() / rows.size()].port.controller().display_on()) {
        words.context = "the display is off";
      } else if (intended[row] == wanted) {
        words.remedy = "it would be right had no write been lost; fix the waits";
      }
      return words;
    });
  }
}

}  // namespace psim
