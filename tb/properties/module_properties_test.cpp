// What designs do on purpose with a character or segment module never gives a warning, wherever the run ends.
#include <gmock/gmock.h>
#include <rapidcheck/gtest.h>

#include "support/drivers.hpp"

namespace psim::test {
namespace {

[[maybe_unused]] const int kModulesSeeded = ::setenv("RC_PARAMS", "seed=1 max_success=60", 0);

int any_of_range(int least, int most) { return *rc::gen::resize(100, rc::gen::inRange(least, most + 1)); }

Ps any_milliseconds(int least, int most) { return any_of_range(least, most) * Ps(1ms); }

std::string any_word(int length) {
  std::string word;
  while (std::ssize(word) < length) word += static_cast<char>(any_of_range('A', 'Z'));
  return word;
}

LcdDriver any_started_module(const std::string& options = "") {
  const std::vector<std::string> parts{"hd44780-16x2", "hd44780-20x4", "hd44780-8x2", "hd44780-40x2"};
  LcdDriver lcd(parts[any_of_range(0, 3)], 4 * any_of_range(1, 2), options);
  lcd.init();
  return lcd;
}

void assert_unwarned(const Result& result) {
  RC_LOG() << result.findings();
  RC_ASSERT(result.broken_rules().empty());
}

RC_GTEST_PROP(Modules, AClockThatClearsAndRewritesEachSecondIsNotWarnedOf, ()) {
  LcdDriver lcd = any_started_module();
  for (int second = any_of_range(2, 8); second > 0; --second) {
    lcd.command(0x01);
    lcd.write(any_word(any_of_range(1, 8)));
    lcd.display.wait(1s);
  }
  if (any_of_range(0, 1) == 1) lcd.command(0x01);
  assert_unwarned(lcd.finish());
}

RC_GTEST_PROP(Modules, BlinkingTextIsNotWarnedOf, ()) {
  LcdDriver lcd = any_started_module();
  const std::string word = any_word(any_of_range(1, 8));
  const int way = any_of_range(0, 2);
  const Ps half = any_milliseconds(100, 800);
  for (int phase = 0, phases = any_of_range(3, 12); phase < phases; ++phase) {
    if (phase % 2 == 0) {
      lcd.command(0x0C);
      lcd.command(0x80);
      lcd.write(word);
    } else {
      lcd.command(way == 0 ? 0x08 : way == 1 ? 0x01 : 0x80);
      if (way == 2) lcd.write(std::string(word.size(), ' '));
    }
    lcd.display.wait(half);
  }
  assert_unwarned(lcd.finish());
}

RC_GTEST_PROP(Modules, ACursorOnAnEmptyGlassIsNotWarnedOf, ()) {
  LcdDriver lcd = any_started_module();
  lcd.command(0x0C + any_of_range(1, 3));
  lcd.command(0x80 + any_of_range(0, 7));
  lcd.display.wait(any_milliseconds(0, 2000));
  assert_unwarned(lcd.finish());
}

RC_GTEST_PROP(Modules, ScrollingAtAnySpeedIsNotWarnedOfEvenFromOffTheGlass, ()) {
  LcdDriver lcd = any_started_module();
  lcd.command(0x80 + any_of_range(0, 30));
  lcd.write(any_word(any_of_range(1, 9)));
  const int shift = any_of_range(0, 1) == 0 ? 0x18 : 0x1C;
  const Ps step = any_milliseconds(0, 1) * any_of_range(1, 300);
  for (int left = any_of_range(2, 200); left > 0; --left) {
    lcd.command(shift);
    lcd.display.wait(step);
  }
  assert_unwarned(lcd.finish());
}

RC_GTEST_PROP(Modules, RewritingWithoutClearingIsNotWarnedOf, ()) {
  LcdDriver lcd = any_started_module();
  lcd.command(0x40);
  lcd.write(std::string(8, '\x0E'));
  for (int left = any_of_range(1, 30); left > 0; --left) {
    lcd.command(any_of_range(0, 1) == 0 ? 0x80 : 0x02);
    // A short word, or glyph 0, moves about among spaces.
    std::string row(8, ' ');
    row.replace(any_of_range(0, 6), 2, any_of_range(0, 3) == 0 ? std::string(2, '\0') : any_word(2));
    lcd.write(row);
  }
  assert_unwarned(lcd.finish());
}

RC_GTEST_PROP(Modules, ABlankGlassThatIsExpectedIsNotWarnedOf, ()) {
  LcdDriver lcd = any_started_module("expect.text = ['']");
  lcd.write(any_word(any_of_range(0, 8)));
  lcd.command(any_of_range(0, 1) == 0 ? 0x01 : 0x08);
  lcd.display.wait(any_milliseconds(0, 2000));
  assert_unwarned(lcd.finish());
}

RC_GTEST_PROP(Modules, SegmentsThatCountAndBlinkAreNotWarnedOf, ()) {
  I2cDriver bus("jhb7019a", "power_on = '-1s'");
  const bool blinks = any_of_range(0, 1) == 1;
  const Ps step = blinks ? any_milliseconds(100, 800) : any_milliseconds(0, 50);
  for (int phase = 0, phases = any_of_range(3, 8); phase < phases; ++phase) {
    std::vector<int> bytes{0x70, blinks && phase % 2 == 1 ? 0xC0 : 0xC8, 0xF0 + any_of_range(0, 3), 0x00};
    bytes.resize(4 + 16);
    bytes[4 + any_of_range(0, 14)] = any_of_range(1, 255);
    bus.transfer(bytes);
    bus.display.wait(step);
  }
  assert_unwarned(bus.finish());
}

}  // namespace
}  // namespace psim::test
