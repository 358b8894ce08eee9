// The instructions as the HD44780U's datasheet describes them, on 8 and on 4 wires.
#include "support/drivers.hpp"

namespace psim::test {
namespace {

using panelsim::BreaksRule;
using panelsim::HasNoFindings;
using panelsim::ShowsText;
using ::testing::AllOf;
using ::testing::ElementsAre;
using ::testing::HasSubstr;

/// One character of the drawn glass, as rows of '#' and '.'.
std::vector<std::string> dots_at(const Result& result, int column, int rows = 8) {
  const panelsim::Picture picture = result.picture();
  std::vector<std::string> dots(rows);
  for (int y = 0; y < rows; ++y) {
    for (int x = 0; x < 5; ++x) {
      const std::uint32_t colour = picture.pixels.at((20 + 5 * y) * picture.width + 20 + 30 * column + 5 * x);
      dots[y] += (colour & 0xFF00U) < 0x6000 ? '#' : '.';
    }
  }
  return dots;
}

class Instructions : public ::testing::TestWithParam<int> {
 protected:
  Instructions() { lcd_.init(); }

  void commands(const std::vector<int>& codes) {
    for (const int code : codes) lcd_.command(code);
  }
  int address() { return lcd_.receive(false); }

  LcdDriver lcd_{"hd44780-16x2", GetParam()};
};

TEST_P(Instructions, WriteDataStepsTheAddress) {
  lcd_.write("Hello");
  EXPECT_EQ(address(), 5);
  EXPECT_THAT(lcd_.finish(), AllOf(HasNoFindings(), ShowsText({"Hello"})));
}

TEST_P(Instructions, ClearBlanksHomesUnshiftsAndSetsIncrement) {
  lcd_.write("old");
  commands({0x04, 0x18, 0x01});
  EXPECT_EQ(address(), 0);
  lcd_.write("new");
  EXPECT_THAT(lcd_.finish(), ShowsText({"new"}));
}

TEST_P(Instructions, ClearKeepsTheShiftMode) {
  commands({0x07, 0x01, 0x84});
  lcd_.write("ab");
  EXPECT_THAT(lcd_.finish(), ShowsText({"  ab"}));
}

TEST_P(Instructions, HomeKeepsTheTextAndTheDirection) {
  lcd_.write("abc");
  commands({0x18, 0x04, 0x03});
  lcd_.write("X");
  EXPECT_EQ(address(), 0x67);
  EXPECT_THAT(lcd_.finish(), ShowsText({"Xbc"}));
}

TEST_P(Instructions, EntryModeDecrements) {
  commands({0x04, 0x85});
  lcd_.write("abc");
  EXPECT_THAT(lcd_.finish(), ShowsText({"   cba"}));
}

TEST_P(Instructions, EntryModeShiftsAgainstTheCursorOnlyForDisplayWrites) {
  commands({0x05, 0x82});
  lcd_.write("ab");
  commands({0x40});
  lcd_.write("\x1F");
  commands({0x80});
  lcd_.read();
  EXPECT_THAT(lcd_.finish(), ShowsText({"   ba"}));
}

TEST_P(Instructions, DisplayOffHidesTheTextButKeepsIt) {
  lcd_.write("kept");
  commands({0x08, 0x80});
  EXPECT_EQ(lcd_.read(), 'k');
  EXPECT_THAT(lcd_.finish(), ShowsText({}));
}

TEST_P(Instructions, CursorIsTheEighthRow) {
  lcd_.write("-");
  commands({0x80, 0x0E});
  EXPECT_THAT(dots_at(lcd_.finish(), 0),
              ElementsAre(".....", ".....", ".....", "#####", ".....", ".....", ".....", "#####"));
}

TEST_P(Instructions, BlinkFillsTheCellFor379Milliseconds) {
  commands({0x0D});
  lcd_.display.at(379ms);
  EXPECT_THAT(dots_at(lcd_.finish(), 0), ::testing::Each("#####"));
}

TEST_P(Instructions, BlinkThenShowsTheCharacter) {
  commands({0x0D});
  lcd_.display.at(380ms);
  EXPECT_THAT(dots_at(lcd_.finish(), 0), ::testing::Each("....."));
}

TEST_P(Instructions, CursorShiftMovesOnlyTheAddress) {
  commands({0x14, 0x14, 0x14, 0x10});
  lcd_.write("x");
  EXPECT_THAT(lcd_.finish(), ShowsText({"  x"}));
}

TEST_P(Instructions, DisplayShiftRotatesBothLinesAndKeepsTheAddress) {
  commands({0xA7});
  lcd_.write("1second");
  commands({0x1C, 0x1C, 0x18});
  EXPECT_EQ(address(), 0x46);
  EXPECT_THAT(lcd_.finish(), ShowsText({"1", " second"}));
}

TEST_P(Instructions, AddressWrapsBetweenTheLines) {
  for (const auto& [from, step, to] :
       {std::tuple(0x27, 0x14, 0x40), {0x67, 0x14, 0x00}, {0x40, 0x10, 0x27}, {0x00, 0x10, 0x67}}) {
    commands({0x80 | from, step});
    EXPECT_EQ(address(), to);
  }
}

TEST_P(Instructions, UserCharactersAreDrawnAndAppearTwice) {
  commands({0x40 | 8});
  lcd_.write(std::string("\x10\x08\x04\x02\x01\xE0\x1F\x15"));
  commands({0x80});
  lcd_.write("\x01\x09");
  const Result result = lcd_.finish();
  EXPECT_THAT(result, ShowsText({"①①"}));
  EXPECT_THAT(dots_at(result, 1), ElementsAre("#....", ".#...", "..#..", "...#.", "....#", ".....", "#####", "#.#.#"));
}

TEST_P(Instructions, CgramAddressWrapsAndReadsBack) {
  commands({0x7F});
  lcd_.write("\x0A\x15");
  EXPECT_EQ(address(), 1);
  commands({0x7F});
  EXPECT_EQ(lcd_.read(), 0x0A);
  EXPECT_EQ(lcd_.read(), 0x15);
}

TEST_P(Instructions, FirstReadAfterAWriteIsStaleAndTheSecondIsGood) {
  lcd_.write("abcd");
  commands({0x80});
  lcd_.write("X");
  EXPECT_EQ(lcd_.read(), 'X');
  EXPECT_EQ(lcd_.read(), 'c');
  EXPECT_THAT(lcd_.finish().broken_rules(), ElementsAre("hd44780.stale-read"));
}

TEST_P(Instructions, BusyFlagLastsForTheExecutionTime) {
  lcd_.send(false, 0x01);
  lcd_.next_fall_after(1520us);
  EXPECT_EQ(address(), 0x80);
  lcd_.display.wait(1us);
  lcd_.send(false, 0x85);
  lcd_.next_fall_after(37us + Ps(1));
  EXPECT_EQ(address(), 0x05);
}

TEST_P(Instructions, APollingDriverIsNeverWarnedOfASlowOscillator) {
  for (const char c : std::string("poll")) {
    lcd_.send(true, c);
    while (address() >= 0x80) lcd_.display.wait(1us);
  }
  EXPECT_THAT(lcd_.finish(), AllOf(HasNoFindings(), ShowsText({"poll"})));
}

TEST_P(Instructions, AWriteWhileBusyIsLostAndCountedOnce) {
  lcd_.send(false, 0x01);
  lcd_.write("H");
  lcd_.display.wait(3ms);
  lcd_.write("i");
  const Result result = lcd_.finish();
  EXPECT_THAT(result, ShowsText({"i"}));
  EXPECT_EQ(result.rule("hd44780.busy").count, 1);
  EXPECT_THAT(result.findings(), HasSubstr("after clear display (0x01), which takes 1.52 ms; it was lost"));
  EXPECT_THAT(result.strings("intended_text")[0], ::testing::StartsWith("Hi "));
}

TEST_P(Instructions, ALaterFunctionSetCannotChangeTheLines) {
  commands({GetParam() == 4 ? 0x20 : 0x30, 0xC0});
  lcd_.write("two");
  EXPECT_THAT(lcd_.finish(), AllOf(BreaksRule("hd44780.init"), ShowsText({"", "two"})));
}

TEST_P(Instructions, ASecondInitialisationSetsTheLinesAgain) {
  lcd_.init(0x00);
  commands({0x80 | 0x4F});
  lcd_.write("ab");
  EXPECT_THAT(lcd_.finish(), ShowsText({"b"}));
}

INSTANTIATE_TEST_SUITE_P(Wires, Instructions, ::testing::Values(8, 4), ::testing::PrintToStringParamName());

TEST(Hd44780, TallFontHasElevenRowsAndFourUserCharacters) {
  LcdDriver lcd("hd44780-16x1-linear");
  lcd.init(0x04);
  lcd.command(0x40 | 16);
  lcd.write(std::string(10, '\x01') + "\x1E");
  lcd.command(0x80);
  lcd.write("\x03\xF0");
  const Result result = lcd.finish();
  EXPECT_THAT(result, ShowsText({"①p"}));
  EXPECT_EQ(dots_at(result, 0, 11)[10], "####.");
  EXPECT_EQ(dots_at(result, 1, 11)[9], "#....");
}

TEST(Hd44780, EachGlassHasItsAddressMap) {
  const std::vector<std::pair<std::string, std::vector<int>>> maps{{"16x4", {0x00, 0x40, 0x10, 0x50}},
                                                                   {"20x4", {0x00, 0x40, 0x14, 0x54}},
                                                                   {"8x2", {0x00, 0x40}},
                                                                   {"20x2", {0x00, 0x40}},
                                                                   {"40x2", {0x00, 0x40}}};
  for (const auto& [size, starts] : maps) {
    LcdDriver lcd("hd44780-" + size);
    lcd.init();
    std::vector<std::string> rows;
    for (const int start : starts) {
      lcd.command(0x80 | start);
      lcd.write(rows.emplace_back(std::stoi(size), static_cast<char>('a' + rows.size())));
    }
    EXPECT_EQ(lcd.finish().text(), rows) << size;
  }
  LcdDriver lcd("hd44780-16x1");
  lcd.init();
  lcd.write("left half");
  lcd.command(0xC0);
  lcd.write("right");
  EXPECT_THAT(lcd.finish(), ShowsText({"left halright"}));
}

TEST(Hd44780, TheHalvesOfA40x4HaveTheirOwnState) {
  LcdDriver lcd("acm4004e");
  lcd.init();
  lcd.write("top");
  lcd.e = "e2";
  lcd.init();
  lcd.command(0xC0);
  lcd.write("\x5C\x7E\xB1\xDF\xE0\xFF");
  EXPECT_THAT(lcd.finish(), AllOf(HasNoFindings(), ShowsText({"top", "", "", "¥→ｱﾟα█"})));
}

TEST(Hd44780, ReadingBothHalvesAtOnceIsContention) {
  LcdDriver lcd("acm4004e");
  lcd.init();
  lcd.display.release("db");
  lcd.display.set("rw", 1);
  lcd.display.wait(1us);
  lcd.display.set("e2", 1);
  lcd.receive(false);
  EXPECT_THAT(lcd.finish().findings(), HasSubstr("both controllers drive DB"));
}

TEST(Hd44780, CyrillicTextMayUseTheLettersThatLookLatin) {
  LcdDriver lcd("ksecb4004", 8, "expect.text = ['Привет']");
  lcd.init();
  lcd.write(
      "\xA8p\xB8\xB3"
      "e\xBF");
  EXPECT_THAT(lcd.finish(), HasNoFindings());
}

TEST(Hd44780, EveryCodeOfEveryRomIsDrawnUnlessItIsBlank) {
  for (const std::string rom : {"a00", "a02", "cyrillic"}) {
    for (int first = 0x10; first < 0x100; first += 16) {
      LcdDriver lcd("hd44780-16x2", 8, "rom = '" + rom + "'");
      lcd.init();
      for (int i = 0; i < 16; ++i) lcd.write(std::string(1, static_cast<char>(first + i)));
      const Result result = lcd.finish();
      for (int code = first; code < first + 16; ++code) {
        const bool gap = rom != "a02" && (code < 0x20 || (code >= 0x80 && code < 0xA0));
        const bool blank = code == 0x20 || gap || (rom == "a00" && (code == 0xA0 || code == 0xFE));
        EXPECT_EQ(dots_at(result, code - first) == std::vector<std::string>(8, "....."), blank) << rom << " " << code;
      }
    }
  }
}

TEST(Hd44780, ReadDataComesAfterThePartsDelayAndIsHeld) {
  for (const auto& [part, delay, hold] : {std::tuple<std::string, Ps, Ps>("hd44780-16x2", 160ns, 5ns),
                                          {"acm4004e", 120ns, 5ns},
                                          {"ksecb4004", 320ns, 10ns}}) {
    LcdDriver lcd(part);
    lcd.init();
    lcd.command(0x92);
    const auto after = [&](Ps wait) {
      lcd.display.wait(wait);
      return lcd.display.get("db");
    };
    lcd.display.release("db");
    lcd.display.set("rs", 0);
    lcd.display.set("rw", 1);
    after(1us);
    lcd.display.set(lcd.e, 1);
    EXPECT_EQ(after(delay - Ps(1)), 0xFF) << part;
    EXPECT_EQ(after(Ps(1)), 0x12) << part;
    after(1us);
    lcd.display.set(lcd.e, 0);
    EXPECT_EQ(after(hold - Ps(1)), 0x12) << part;
    EXPECT_EQ(after(Ps(1)), 0xFF) << part;
  }
}

TEST(Hd44780, ExecutionTimesFollowTheOscillator) {
  for (const int past : {0, 1}) {
    LcdDriver lcd("hd44780-16x2", 8, "fosc = '200kHz'");
    lcd.init();
    lcd.send(false, 0x01);
    lcd.next_fall_after(2052us - Ps(past));
    lcd.write("x");
    EXPECT_EQ(lcd.finish().passed(), past == 0);
  }
}

TEST(Hd44780, TheSitronixFourBitFlowLosesOneNibbleWithoutAFault) {
  LcdDriver lcd("ksecb4004", 4, "expect.text = ['ok']");
  lcd.display.wait(41ms);
  lcd.command(0x30);
  lcd.four_bit = true;
  for (const int code : {0x28, 0x28, 0x0C, 0x01, 0x06}) lcd.command(code);
  lcd.write("ok");
  EXPECT_THAT(lcd.finish(), AllOf(HasNoFindings(), ShowsText({"ok"})));
}

TEST(Hd44780, CommonMistakesAreNamed) {
  const std::vector<std::pair<std::string, std::function<void(LcdDriver&)>>> mistakes{
      {"the nibbles are out of step from here on",
       [](LcdDriver& lcd) { lcd.strobe(false, false, 0), lcd.write("ab"); }},
      {"8-bit mode on four wires", [](LcdDriver& lcd) { lcd.command(0x38), lcd.strobe(false, false, 0); }},
      {"R/W was left high", [](LcdDriver& lcd) { lcd.write("a"), lcd.read(); }},
      {"passes at 270 kHz but fails at 190 kHz",
       [](LcdDriver& lcd) { lcd.send(true, 'a'), lcd.next_fall_after(40us), lcd.write("b"); }}};
  for (const auto& [words, make] : mistakes) {
    LcdDriver lcd("hd44780-16x2", 4);
    lcd.init();
    make(lcd);
    EXPECT_THAT(lcd.finish().findings(), HasSubstr(words));
  }
}

TEST(Hd44780, ARecordingInMidStreamFindsTheNibblePhase) {
  for (const bool starts_on_low_nibble : {false, true}) {
    LcdDriver lcd("hd44780-16x2", 4, "power_on = 'unknown'\nexpect.text = ['..', 'known']");
    lcd.four_bit = true;
    lcd.display.wait(1us);
    if (starts_on_low_nibble) lcd.strobe(true, false, 0x10);
    lcd.display.wait(60us);
    lcd.write("..");
    lcd.command(0xC0);
    lcd.write("known");
    const Result result = lcd.finish();
    EXPECT_THAT(result, AllOf(HasNoFindings(), ShowsText({"", "known"})));
    EXPECT_EQ(result.rule("expect.text").status, "undecided");
    EXPECT_EQ(result.rule("hd44780.power-on").status, "not-exercised");
    EXPECT_THAT(result.findings(), HasSubstr("starts in mid-stream"));
  }
}

TEST(Hd44780, EvenlySpacedNibblesInMidStreamTakeTheirPhaseFromRs) {
  LcdDriver lcd("hd44780-16x2", 4, "power_on = 'unknown'");
  lcd.timing.rest = 60us;
  lcd.four_bit = true;
  lcd.display.wait(1us);
  for (int nibble = 0; nibble < 7; ++nibble) lcd.strobe(true, false, 0x40);
  lcd.send(false, 0xC0);
  lcd.write("known");
  EXPECT_THAT(lcd.finish(), AllOf(HasNoFindings(), ShowsText({"", "known"})));
}

TEST(Hd44780, TheSwitchToFourBitsNeedsAWholeFunctionSetAndEachCauseIsTold) {
  LcdDriver lcd("hd44780-16x2", 4);
  lcd.display.wait(20ms);
  lcd.command(0x20);
  lcd.four_bit = true;
  lcd.command(0x0C);
  EXPECT_THAT(lcd.finish().findings(), AllOf(HasSubstr("relies on the internal reset"),
                                             HasSubstr("no whole function set follows the switch to 4 bits")));
}

TEST(Hd44780, ARecordedReadyCountsOnlyIfAnOscillatorCouldBeThatFast) {
  // 1.52 ms at 270 kHz is 1.173 ms at 350 kHz.
  for (const Ps wait : {Ps(1170us), Ps(1175us)}) {
    LcdDriver lcd("hd44780-16x2", 8, "listen = true");
    lcd.init();
    lcd.send(false, 0x01);
    lcd.display.wait(wait - 2us);
    for (const auto& [pin, value] : {std::pair("rs", 0), {"rw", 1}, {"e", 1}, {"db", 0}, {"e", 0}}) {
      lcd.display.set(pin, value);
      lcd.display.wait(300ns);
    }
    lcd.write("x");
    EXPECT_EQ(lcd.finish().passed(), wait > 1173us);
  }
}

TEST(Hd44780, APowerCycleResetsTheController) {
  LcdDriver lcd("hd44780-16x2", 8, "", {{"vdd", 1}});
  lcd.display.set("vdd", 1);
  lcd.init();
  lcd.write("gone");
  for (const char* pin : {"rs", "db", "vdd"}) lcd.display.set(pin, 0);
  lcd.display.wait(5ms);
  lcd.display.set("vdd", 1);
  lcd.display.wait(5ms);
  lcd.command(0x0C);
  const Result result = lcd.finish();
  EXPECT_THAT(result, ShowsText({}));
  EXPECT_THAT(result.broken_rules(), ElementsAre("hd44780.power-on", "run.blank"));
}

TEST(Hd44780, ASampledCaptureLeavesALimitWithinOneSampleUndecided) {
  for (const auto& [width, status] :
       {std::pair<Ps, std::string>(130ns, "fail"), {131ns, "undecided"}, {329ns, "undecided"}, {330ns, "pass"}}) {
    LcdDriver lcd("hd44780-16x2", 8, "sample_period = '100ns'");
    lcd.timing.width = width;
    lcd.init();
    EXPECT_EQ(lcd.finish().rule("hd44780.e-width").status, status);
  }
}

TEST(Hd44780, AWaiverCoversOnlyItsTime) {
  for (const auto& [until, status] : {std::pair("1s", "waived"), {"42ms", "fail"}}) {
    LcdDriver lcd("hd44780-16x2", 8,
                  std::string("[[waivers]]\nrule = 'hd44780.e-width'\nreason = 'known'\nuntil = '") + until + "'");
    lcd.timing.width = 200ns;
    lcd.init();
    EXPECT_EQ(lcd.finish().rule("hd44780.e-width").status, status);
  }
}

}  // namespace
}  // namespace psim::test
