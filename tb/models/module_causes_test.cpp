// One mistake in driving a character or segment module gives one finding, which names it.
#include <fmt/format.h>

#include <sstream>

#include "support/drivers.hpp"

namespace psim::test {
namespace {

/// The first lines of the errors and warnings.
std::vector<std::string> headlines(const Result& result) {
  std::vector<std::string> lines;
  std::istringstream text(result.findings());
  for (std::string line; std::getline(text, line);) {
    if (line.starts_with("error:") || line.starts_with("warning:")) lines.push_back(line);
  }
  return lines;
}

void expect_one_finding(const Result& result, const std::string& words) {
  EXPECT_THAT(headlines(result), ::testing::ElementsAre(::testing::HasSubstr(words))) << result.findings();
}

/// A byte with this added is data.
constexpr int kAsData = 0x100;
const std::string kGreeting = "expect.text = ['Hello world', 'Count 1234']\n";

std::vector<int> with_text(std::vector<int> bytes, const std::string& text) {
  for (const char c : text) bytes.push_back(kAsData + c);
  return bytes;
}

std::vector<int> greeting(int wires) {
  std::vector<int> bytes = with_text({wires == 4 ? 0x28 : 0x38, 0x08, 0x01, 0x06, 0x0C, 0x80}, "Hello world");
  bytes.push_back(0xC0);
  return with_text(bytes, "Count 1234");
}

/// The strobes of the datasheet's opening and of `bytes`, with nibbles on DB7 to DB4.
std::vector<int> strobes_for(const std::vector<int>& bytes, int wires) {
  std::vector<int> strobes{0x30, 0x30, 0x30};
  if (wires == 4) strobes.push_back(0x20);
  for (const int byte : bytes) {
    strobes.push_back(wires == 4 ? byte & 0x1F0 : byte);
    if (wires == 4) strobes.push_back((byte & kAsData) | (byte << 4 & 0xF0));
  }
  return strobes;
}

Result after_strobes(const std::vector<int>& strobes, int wires, const std::string& options) {
  LcdDriver lcd("hd44780-16x2", wires, options);
  lcd.display.wait(50ms);
  for (const int strobe : strobes) {
    lcd.strobe(strobe >= kAsData, false, strobe & 0xFF);
    lcd.display.wait(4200us);
  }
  return lcd.finish();
}

Result miswired(int wires, const std::string& options, const std::function<int(int)>& fault) {
  std::vector<int> strobes = strobes_for(greeting(wires), wires);
  for (int& strobe : strobes) strobe = fault(strobe);
  return after_strobes(strobes, wires, options);
}

class Miswired : public ::testing::TestWithParam<int> {};

TEST_P(Miswired, EveryStuckOrInvertedLineIsNamed) {
  for (int line = 8 - GetParam(); line < 8; ++line) {
    const int mask = 1 << line;
    expect_one_finding(miswired(GetParam(), kGreeting, [=](int s) { return s | mask; }),
                       fmt::format("DB{} is stuck high", line));
    expect_one_finding(miswired(GetParam(), kGreeting, [=](int s) { return s & ~mask; }),
                       fmt::format("DB{} is stuck low", line));
    expect_one_finding(miswired(GetParam(), kGreeting, [=](int s) { return s ^ mask; }),
                       fmt::format("DB{} is inverted", line));
  }
}

TEST_P(Miswired, EveryPairOfSwappedLinesIsNamed) {
  for (int a = 8 - GetParam(); a < 8; ++a) {
    for (int b = a + 1; b < 8; ++b) {
      const auto swapped = [=](int s) { return (s >> a & 1) == (s >> b & 1) ? s : s ^ 1 << a ^ 1 << b; };
      expect_one_finding(miswired(GetParam(), kGreeting, swapped), fmt::format("DB{} and DB{} are swapped", a, b));
    }
  }
}

TEST_P(Miswired, FaultsOfTheWholeBusAndOfRsAreNamedWithOrWithoutAnExpectation) {
  const int first = 8 - GetParam();
  const auto reversed = [=](int s) {
    int result = s & kAsData;
    for (int i = first; i < 8; ++i) result |= (s >> i & 1) << (7 + first - i);
    return result;
  };
  for (const std::string& options : {kGreeting, std::string()}) {
    expect_one_finding(miswired(GetParam(), options, reversed), "reverse order");
    expect_one_finding(miswired(GetParam(), options, [](int s) { return s ^ 0xFF; }), "DB is inverted");
    expect_one_finding(miswired(GetParam(), options, [](int s) { return s ^ kAsData; }), "RS is inverted");
    expect_one_finding(miswired(GetParam(), options, [](int s) { return s | kAsData; }), "RS is stuck high");
    expect_one_finding(miswired(GetParam(), options, [](int s) { return s & 0xFF; }), "RS is stuck low");
  }
  expect_one_finding(miswired(GetParam(), kGreeting, [](int s) { return (s & kAsData) | (s << 1 & 0xFF); }),
                     "shifted up by 1 bit");
}

TEST_P(Miswired, AMistypedCharacterIsNotPutDownToTheWiring) {
  for (char typed = '!'; typed < 'z'; typed += 3) {
    const auto strobes =
        strobes_for(with_text({GetParam() == 4 ? 0x28 : 0x38, 0x0C}, std::string(1, typed)), GetParam());
    expect_one_finding(after_strobes(strobes, GetParam(), "expect.text = ['A']"), "row 1 shows");
  }
}

INSTANTIATE_TEST_SUITE_P(Wires, Miswired, ::testing::Values(8, 4), ::testing::PrintToStringParamName());

TEST(ModuleCauses, MistakesOfWidthAndOrder) {
  std::vector<int> strobes = strobes_for(greeting(4), 4);
  for (std::size_t i = 4; i < strobes.size(); i += 2) std::swap(strobes[i], strobes[i + 1]);
  expect_one_finding(after_strobes(strobes, 4, kGreeting), "the low nibble of each byte is sent first");
  expect_one_finding(after_strobes(strobes_for(greeting(4), 8), 8, kGreeting), "chooses 4-bit mode");
  expect_one_finding(after_strobes(strobes_for(greeting(8), 4), 4, kGreeting), "chooses 8-bit mode");
  strobes = strobes_for(greeting(4), 4);
  strobes.erase(strobes.begin() + 3);
  expect_one_finding(after_strobes(strobes, 4, kGreeting), "switches to 4 bits is missing");
}

TEST(ModuleCauses, WritesWithRwHighAreOneFinding) {
  LcdDriver lcd("hd44780-16x2", 8, kGreeting + "listen = true");
  lcd.display.set("rw", 1);
  lcd.display.wait(50ms);
  for (const int strobe : strobes_for(greeting(8), 8)) {
    for (const auto& [pin, value] : {std::pair("rs", strobe / kAsData), {"db", strobe & 0xFF}, {"e", 1}, {"e", 0}}) {
      lcd.display.set(pin, value);
      lcd.display.wait(1100us);
    }
  }
  expect_one_finding(lcd.finish(), "R/W is high in every strobe");
}

TEST(ModuleCauses, APollOfOneStrobeIsNamed) {
  LcdDriver lcd("hd44780-16x2", 4, "expect.text = ['Hello']");
  lcd.init();
  for (const char c : std::string("Hello")) {
    lcd.strobe(false, true, 0);
    lcd.timing.rest = 60us;
    lcd.write(std::string(1, c));
  }
  expect_one_finding(lcd.finish(), "the busy flag is read with one strobe");
}

TEST(ModuleCauses, AFaultIsFoundInARunThatIsLongerThanTheRecord) {
  std::vector<int> bytes = greeting(8);
  for (int pass = 0; pass < 700; ++pass) {
    bytes.push_back(0x80);
    bytes = with_text(bytes, "Hello world");
  }
  std::vector<int> strobes = strobes_for(bytes, 8);
  for (int& strobe : strobes) strobe ^= 0x40;
  expect_one_finding(after_strobes(strobes, 8, kGreeting), "DB6 is inverted");
}

TEST(ModuleCauses, TextThatIsNotOnTheGlassIsTraced) {
  const std::vector<std::pair<std::string, std::function<void(LcdDriver&)>>> mistakes{
      {"5 characters (\"Hello\") went to RAM that is off the glass",
       [](LcdDriver& lcd) { lcd.command(0x90), lcd.write("Hello"); }},
      {"is at row 2, column 3", [](LcdDriver& lcd) { lcd.command(0xC2), lcd.write("Hello"); }},
      {"went into CGRAM", [](LcdDriver& lcd) { lcd.command(0x80), lcd.command(0x40), lcd.write("Hello"); }},
      {"shifted left by 5 places", [](LcdDriver& lcd) { lcd.command(0x07), lcd.write("Hello"); }},
      {"shifted right by 1 place", [](LcdDriver& lcd) { lcd.write("Hello"), lcd.command(0x1C); }},
      {"was shown, and then clear display", [](LcdDriver& lcd) { lcd.write("Hello"), lcd.command(0x01); }},
      {"was shown, and then data 'J'", [](LcdDriver& lcd) { lcd.write("Hello"), lcd.command(0x80), lcd.write("J"); }},
      {"in RAM, but the display is off", [](LcdDriver& lcd) { lcd.write("Hello"), lcd.command(0x08); }},
      {"from right to left", [](LcdDriver& lcd) { lcd.command(0x04), lcd.write("Hello"); }},
      {"it was lost", [](LcdDriver& lcd) {
         lcd.send(false, 0x01);
         lcd.next_fall_after(1500us);
         lcd.write("Hello");
       }}};
  for (const auto& [words, make] : mistakes) {
    for (const int wires : {8, 4}) {
      LcdDriver lcd("hd44780-16x2", wires, "expect.text = ['Hello']");
      lcd.init();
      make(lcd);
      expect_one_finding(lcd.finish(), words);
    }
  }
}

TEST(ModuleCauses, AnotherModulesRowsAreNamed) {
  for (const auto& [part, third, words] :
       {std::tuple("hd44780-16x4", 0x14, "of a 20x4"), {"hd44780-20x4", 0x10, "of a 16x4"}}) {
    LcdDriver lcd(part, 8, "expect.text = ['one', '', 'three']");
    lcd.init();
    lcd.write("one");
    lcd.command(0x80 | third);
    lcd.write("three");
    expect_one_finding(lcd.finish(), words);
  }
  LcdDriver lcd("hd44780-16x1", 8, "expect.text = ['sixteen in a row']");
  lcd.init();
  lcd.write("sixteen in a row");
  expect_one_finding(lcd.finish(), "right half at 0x40");
}

TEST(ModuleCauses, TheHalvesOfA40x4) {
  for (const std::string options : {"", "expect.text = ['top']"}) {
    LcdDriver lcd("acm4004e", 8, options);
    lcd.e = "e2";
    lcd.init();
    lcd.write("top");
    expect_one_finding(lcd.finish(), options.empty() ? "E1 was never initialised" : "E1 and E2 are exchanged");
  }
}

TEST(ModuleCauses, ALostNibbleIsOneFindingWithItsConsequences) {
  LcdDriver lcd("hd44780-16x2", 4, "expect.text = ['Hello']");
  lcd.init();
  lcd.send(false, 0x01);
  lcd.next_fall_after(1519us);
  lcd.write("Hello");
  const Result result = lcd.finish();
  expect_one_finding(result, "it was lost");
  EXPECT_THAT(result.broken_rules(),
              ::testing::IsSupersetOf({"hd44780.slow-oscillator", "hd44780.init", "expect.text"}));
  EXPECT_THAT(result.findings(), ::testing::HasSubstr("the slowest module needs 2.16 ms"));
}

TEST(ModuleCauses, NibblesThatComeBackIntoStepAreNotSaidToStayOut) {
  for (const bool initialises : {true, false}) {
    LcdDriver lcd("hd44780-16x2", 4);
    lcd.init();
    lcd.strobe(initialises, false, 0x40);
    if (initialises) {
      lcd.init();
    } else {
      lcd.timing.rest = 60us;
      lcd.write("ab");
      lcd.strobe(true, false, 0x40);
      lcd.command(0x01);
    }
    lcd.write("fine");
    const Result result = lcd.finish();
    EXPECT_EQ(result.broken_rules().empty(), initialises);
    EXPECT_THAT(result.findings(), ::testing::Not(::testing::HasSubstr("from here on")));
  }
}

TEST(ModuleCauses, ALostFunctionSetIsNotSaidToBeMissing) {
  LcdDriver lcd;
  lcd.command(0x38);
  lcd.display.wait(20ms);
  lcd.command(0x0C);
  lcd.write("ok");
  const Result result = lcd.finish();
  expect_one_finding(result, "after power-on");
  EXPECT_THAT(result.findings(), ::testing::Not(::testing::HasSubstr("was ever sent")));
}

TEST(ModuleCauses, ContentionLeavesNoAnswerToJudge) {
  LcdDriver lcd;
  lcd.init();
  lcd.write("ab");
  for (const auto& [pin, value] : {std::pair("rs", 0), {"rw", 1}, {"db", 0x55}, {"e", 1}, {"e", 0}}) {
    lcd.display.set(pin, value);
    lcd.display.wait(1us);
  }
  EXPECT_THAT(lcd.finish().broken_rules(), ::testing::ElementsAre("hd44780.contention"));
}

TEST(ModuleCauses, AChangeInsideThePulseIsToldFromItsEdgeAndIsAHoldTime) {
  LcdDriver lcd;
  lcd.display.wait(20ms);
  for (const int rs : {0, 1}) {
    lcd.display.set("e", 1);
    lcd.display.wait(20ns);
    lcd.display.set("rs", rs);
    lcd.display.set("db", 0x38 + rs);
    lcd.display.wait(600ns);
    lcd.display.set("e", 0);
    lcd.display.wait(5ms);
  }
  const Result result = lcd.finish();
  EXPECT_THAT(result.findings(), ::testing::HasSubstr("RS changed 20 ns after E rose"));
  EXPECT_EQ(result.rule("hd44780.address-hold").status, "pass");
  EXPECT_EQ(result.rule("hd44780.data-hold").status, "pass");
}

TEST(ModuleCauses, FlickerNamesWhatBlanksTheGlass) {
  const std::vector<std::pair<std::string, std::function<void(LcdDriver&)>>> blankers{
      {"is cleared 4 times", [](LcdDriver& lcd) { lcd.command(0x01); }},
      {"is switched off and on 4 times", [](LcdDriver& lcd) { lcd.command(0x08), lcd.command(0x0C); }},
      {"is initialised again 4 times", [](LcdDriver& lcd) { lcd.init(); }}};
  for (const auto& [words, blank] : blankers) {
    LcdDriver lcd;
    lcd.init();
    lcd.write("x");
    for (int i = 0; i < 4; ++i) blank(lcd), lcd.write("x");
    expect_one_finding(lcd.finish(), words);
  }
}

TEST(ModuleCauses, ALampPinThatStaysLowIsNamedButNotOneThatDims) {
  for (const int pulses : {0, 3}) {
    LcdDriver lcd("hd44780-16x2", 8, "", {{"backlight", 1}});
    lcd.init();
    lcd.write("x");
    for (int edge = 1; edge <= 2 * pulses; ++edge) {
      lcd.display.set("backlight", edge % 2);
      lcd.display.wait(1ms);
    }
    EXPECT_EQ(lcd.finish().rule("run.blank").status, pulses == 0 ? "warn" : "pass");
  }
}

TEST(ModuleCauses, ADegreeSignIsCodeDF) {
  LcdDriver lcd("hd44780-16x2", 8, "expect.text = ['25°']");
  lcd.init();
  lcd.write("25\xDF");
  EXPECT_THAT(lcd.finish(), panelsim::HasNoFindings());
}

TEST(Supply, ABenchsOwnLimitStandsBeforeOrAfterIt) {
  for (const std::string options :
       {"supply = '3.3V'\nlimits.e_width = '300ns'", "limits.e_width = '300ns'\nsupply = '3.3V'"}) {
    LcdDriver lcd("hd44780-16x2", 8, options);
    lcd.timing.width = 300ns;
    lcd.timing.address_setup = 50ns;
    lcd.init();
    lcd.write("x");
    EXPECT_THAT(lcd.finish().broken_rules(), ::testing::ElementsAre("hd44780.address-setup")) << options;
  }
}

TEST(Supply, ReadDataComesAfter360NanosecondsAt3V3) {
  for (const Ps width : {Ps(360ns), Ps(361ns)}) {
    LcdDriver lcd("acm4004e", 8, "supply = '3.3V'");
    lcd.init();
    lcd.timing.width = width;
    EXPECT_EQ(lcd.receive(false), width > 360ns ? 0x00 : 0xFF);
    EXPECT_THAT(lcd.finish().findings(), ::testing::HasSubstr("has no timing table for 3.3 V"));
  }
}

/// The port bits of a backpack, as a driver sets them.
struct DriverBits {
  int rs, e, db4, always;
};

Result through_backpack(const DriverBits& bits, const std::string& options, Ps after_power_on = 50ms) {
  I2cDriver bus("pcf8574-16x2", options);
  bus.display.wait(after_power_on);
  for (const int strobe : strobes_for(greeting(4), 4)) {
    const int port = (strobe >> 4 & 0x0F) << bits.db4 | (strobe >= kAsData ? 1 << bits.rs : 0) | bits.always;
    bus.transfer({0x4E, port, port | 1 << bits.e, port});
    bus.display.wait(4200us);
  }
  return bus.finish();
}

TEST(BackpackWiring, EachWorksByNameOrAsATableAndIsFoundIfTheBenchLacksIt) {
  const std::vector<std::pair<std::string, DriverBits>> wirings{
      {"\"mjkdz\"", {6, 4, 0, 0x00}},
      {"\"lcdxio\"", {4, 6, 0, 0x00}},
      {"{ rs = 2, rw = 1, e = 3, db4 = 4, db5 = 5, db6 = 6, db7 = 7, lamp = 0, lamp_active = \"high\" }",
       {2, 3, 4, 0x01}}};
  for (const auto& [wiring, bits] : wirings) {
    EXPECT_THAT(through_backpack(bits, kGreeting + "wiring = " + wiring), panelsim::HasNoFindings()) << wiring;
    for (const std::string& options : {kGreeting, std::string()}) {
      const Result result = through_backpack(bits, options);
      expect_one_finding(result, "another wiring");
      EXPECT_THAT(result.findings(), ::testing::HasSubstr("set wiring = " + wiring));
    }
  }
}

TEST(BackpackWiring, TheLampHasItsPolarity) {
  expect_one_finding(through_backpack({0, 2, 4, 0x00}, kGreeting), "the lamp is off: P3 is never high");
  expect_one_finding(through_backpack({0, 2, 4, 0x08}, "wiring = 'lcm1602'"), "the lamp is off: P3 is never low");
  for (const char* options : {"wiring = 'lcm1602'", "wiring.lamp_active = 'low'", "wiring.lamp = 'none'"})
    EXPECT_THAT(through_backpack({0, 2, 4, 0x00}, options), panelsim::HasNoFindings()) << options;
}

TEST(BackpackWiring, APinCannotServeTwice) { EXPECT_THROW(I2cDriver("pcf8574-16x2", "wiring.e = 4"), panelsim::Error); }

TEST(Supply, HoldsBehindABackpackToo) {
  EXPECT_THAT(through_backpack({0, 2, 4, 0x08}, "", 20ms), panelsim::HasNoFindings());
  expect_one_finding(through_backpack({0, 2, 4, 0x08}, "supply = '3.3V'", 20ms), "needs 40 ms");
}

TEST(SegmentCauses, EachMistakeIsOneFindingThatNamesIt) {
  const std::vector<std::pair<std::string, std::vector<int>>> mistakes{
      {"0x48 lacks its continuation bit", {0x70, 0x48, 0xE0, 0x00, 0xF0, 0x1A}},
      {"0x48 lacks its continuation bit", {0x70, 0x48, 0x60, 0x00, 0xF0, 0x1A}},
      {"0x60 lacks its continuation bit", {0x70, 0x60, 0xC8, 0x00, 0xF0, 0x1A}},
      {"0x80 has its continuation bit set", {0x70, 0xC8, 0x80, 0xF0, 0x1A}},
      {"reverse order", {0x70, 0xC8, 0x00, 0x0F, 0x58}},
      {"the data is inverted", {0x70, 0xC8, 0x00, 0x0F, 0xE5}},
      {"1 segment too high", {0x70, 0xC8, 0x01, 0xF0, 0x1A}},
      {"never enabled", {0x70, 0xC0, 0x00, 0xF0, 0x1A}},
      {"nobody acknowledged address 0x70", {0xE0, 0xC8, 0x00, 0xF0, 0x1A}}};
  for (const auto& [words, bytes] : mistakes) {
    I2cDriver bus("pcf8576c", "power_on = '-1s'\nexpect.segments = [15, 0, 8, 5]");
    bus.transfer(bytes);
    expect_one_finding(bus.finish(), words);
  }
}

TEST(SegmentCauses, UnwrittenRamIsNotJudgedInARecordingThatMayHaveMissedIt) {
  for (const auto& [power_on, status] :
       {std::pair<std::string, std::string>("'-1s'", "warn"), {"'unknown'", "not-exercised"}}) {
    I2cDriver bus("jhb7019a", "power_on = " + power_on);
    bus.transfer({0x70, 0xC8, 0x00, 0xFF});
    EXPECT_EQ(bus.finish().rule("run.unwritten").status, status);
  }
}

TEST(SegmentCauses, ABareChipOfACascadeMayStayDark) {
  for (const bool cascaded : {true, false}) {
    I2cDriver bus("pcf8576c", fmt::format("power_on = '-1s'\ncascaded = {}", cascaded));
    bus.transfer({0x70, 0x48});
    EXPECT_EQ(bus.finish().broken_rules().empty(), cascaded);
  }
}

TEST(I2cCauses, AFastModeMasterOnAStandardModeChipIsOneFinding) {
  I2cDriver bus("pcf8576c", "power_on = '-1s'");
  bus.timing = {1300ns, 1200ns, 600ns, 1200ns, 1200ns, 1200ns, 1300ns};
  bus.transfer({0x70, 0xC8, 0x00, 0xFF});
  const Result result = bus.finish();
  expect_one_finding(result, "SCL runs at 400 kHz");
  EXPECT_THAT(result, panelsim::BreaksRule("i2c.low"));
}

TEST(I2cCauses, SwappedLinesAreNamed) {
  panelsim::Display display("jhb7019a", {}, "power_on = '-1s'");
  const auto step = [&](const char* meant, int level) {
    display.wait(6us);
    display.set(std::string(meant) == "scl" ? "sda" : "scl", level);
  };
  step("sda", 0);
  for (const int level : {0, 1, 1, 1, 0, 0, 0, 0, 1, 0}) step("scl", 0), step("sda", level), step("scl", 1);
  step("sda", 1);
  display.wait(1ms);
  expect_one_finding(display.finish(), "SCL and SDA are swapped");
}

}  // namespace
}  // namespace psim::test
