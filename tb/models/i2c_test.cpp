#include "support/drivers.hpp"

namespace psim::test {
namespace {

using panelsim::HasNoFindings;
using ::testing::AllOf;
using ::testing::ElementsAre;
using ::testing::HasSubstr;

const std::string kPowered = "power_on = '-1s'\n";

/// The first cells of RAM after one transfer to a fresh chip.
std::vector<std::int64_t> ram_after(std::vector<int> bytes, std::size_t cells, const std::string& options = "") {
  I2cDriver bus("pcf8576c", kPowered + options);
  bytes.insert(bytes.begin(), 0x70);
  bus.transfer(bytes);
  std::vector<std::int64_t> ram = bus.finish().numbers("ram");
  ram.resize(cells);
  return ram;
}

// PCF8576 figure 11: for each bit from b7 to b0, the address that it goes to after the pointer, and its backplane.
TEST(Pcf8576, EachBitGoesWhereTheFillingOrderSays) {
  struct Mode {
    int command;
    std::string places;
    int step;
  };
  for (const Mode& mode : {Mode{0xC9, "00 10 20 30 40 50 60 70", 8},
                           {0xCA, "00 01 10 11 20 21 30 31", 4},
                           {0xCB, "00 01 02 10 11 12 20 21", 3},
                           {0xC8, "00 01 02 03 10 11 12 13", 2}}) {
    for (std::size_t i = 0; i < 8; ++i) {
      std::vector<std::int64_t> expected(40);
      for (const int pointer : {5, 5 + mode.step})
        expected[pointer + mode.places[3 * i] - '0'] = 1 << (mode.places[3 * i + 1] - '0');
      EXPECT_EQ(ram_after({mode.command, 5, 0x80 >> i, 0x80 >> i}, 40), expected) << mode.places << ", bit " << 7 - i;
    }
  }
}

TEST(Pcf8576, OneToThreeLeavesTheNinthCellAlone) {
  I2cDriver bus("pcf8576c", kPowered);
  bus.transfer({0x70, 0xCB, 0x02, 0xFF});
  bus.transfer({0x70, 0x00, 0x00});
  EXPECT_EQ(bus.finish().numbers("ram")[2], 0b100);
}

TEST(Pcf8576, TheContinuationBitEndsTheCommands) {
  EXPECT_THAT(ram_after({0x48, 0xC8}, 2), ElementsAre(0b0011, 0b0001));
  EXPECT_THAT(ram_after({0xC8, 0x48}, 2), ElementsAre(0, 0));
}

TEST(Pcf8576, TheInputBankAddsTwoToTheRowInStaticAndOneToTwo) {
  EXPECT_THAT(ram_after({0xC9, 0x7A, 0x80}, 1), ElementsAre(0b0100));
  EXPECT_THAT(ram_after({0xCA, 0x7A, 0xC0}, 1), ElementsAre(0b1100));
  EXPECT_THAT(ram_after({0xC8, 0x7A, 0x80}, 1), ElementsAre(0b0001));
}

TEST(Pcf8576, TheOutputBankAndAlternationChooseWhatIsShown) {
  I2cDriver bus("pcf8576c", kPowered + "backplanes = 2\nfosc = '184.32kHz'");
  bus.transfer({0x70, 0xCA, 0x00, 0x80});
  bus.transfer({0x70, 0xFB, 0xF6, 0x00, 0x40});
  const Result result = bus.finish();
  EXPECT_EQ(result.numbers("cells")[0], 0b10);
  EXPECT_EQ(result.numbers("blink_cells")[0], 0b01);
  EXPECT_DOUBLE_EQ(result.number("blink_hz"), 1);
  EXPECT_DOUBLE_EQ(result.number("frame_hz"), 64);
}

TEST(Pcf8576, BlinkAndFrameRatesFollowTheClockInPowerSavingMode) {
  for (const auto& [code, hertz] : {std::pair(0x71, 2.0), {0x72, 1.0}, {0x73, 0.5}}) {
    I2cDriver bus("pcf8576c", kPowered + "fosc = '30.72kHz'");
    bus.transfer({0x70, 0xD8, 0x80, code, 0xFF});
    const Result result = bus.finish();
    EXPECT_DOUBLE_EQ(result.number("blink_hz"), hertz);
    EXPECT_DOUBLE_EQ(result.number("frame_hz"), 64);
    EXPECT_EQ(result.numbers("blink_cells")[0], 0);
  }
}

TEST(Pcf8576, DataOverflowsIntoTheNextChipOfACascadeEvenInsideAByte) {
  // In 1:3, byte 14 puts three bits at address 39, and five in the next chip.
  std::vector<int> bytes(2 + 14, 0xFF);
  bytes[0] = 0xCB;
  bytes[1] = 0x00;
  EXPECT_EQ(ram_after(bytes, 40)[39], 0b111);
  EXPECT_THAT(ram_after(bytes, 3, "subaddress = 1"), ElementsAre(0b111, 0b011, 0));
  EXPECT_THAT(ram_after({0xC8, 0xE5, 0x00, 0xF0}, 1, "subaddress = 5"), ElementsAre(0b1111));
  EXPECT_THAT(ram_after({0xC8, 0xE5, 0x00, 0xF0}, 1), ElementsAre(0));
}

TEST(Pcf8576, DriveLevelsGiveTheRatiosOfTable2) {
  struct Row {
    int command;
    double off, on;
  };
  for (const Row& row : {Row{0x49, 0, 1},
                         {0x4E, 0.354, 0.791},
                         {0x4A, 0.333, 0.745},
                         {0x4B, 0.333, 0.638},
                         {0x48, 0.333, 0.577},
                         {0x4F, 1 / 2.449, 1.732 / 2.449},
                         {0x4C, 1 / 2.309, 1.528 / 2.309}}) {
    I2cDriver bus("pcf8576c", kPowered);
    bus.transfer({0x70, row.command});
    const Result result = bus.finish();
    EXPECT_NEAR(result.number("v_off_rms"), row.off, 0.0006) << row.command;
    EXPECT_NEAR(result.number("v_on_rms"), row.on, 0.0006) << row.command;
  }
}

TEST(Pcf8576, SpareBackplanesRepeatOthers) {
  I2cDriver bus("pcf8576c", kPowered);
  bus.transfer({0x70, 0xCB, 0x00, 0x40});
  const Result result = bus.finish();
  EXPECT_EQ(result.strings("backplane_levels")[3], result.strings("backplane_levels")[1]);
  EXPECT_EQ(result.numbers("cells")[0], 0b1010);
}

TEST(Pcf8576, StretchesTheClockOnlyWhenItsOwnIsSlowAndLosesNothing) {
  for (const int mode : {0xC8, 0xD8}) {
    I2cDriver bus("jhb7019a", kPowered + "segments = 4");
    bus.timing.low = bus.timing.high = 5us;
    EXPECT_EQ(bus.transfer({0x70, mode, 0x00, 0x12, 0x48}), 5);
    const Result result = bus.finish();
    EXPECT_EQ(bus.stretched > Ps(0), mode == 0xD8);
    EXPECT_THAT(result, HasNoFindings());
    EXPECT_EQ(result.numbers("ram")[3], 0b0001);
  }
}

TEST(Pcf8576, AnUnansweredAddressIsExplained) {
  for (const auto& [byte, words] : {std::pair(0xE0, "the address shifted left"),
                                    {0x38, "without being shifted left"},
                                    {0x71, "the chip only receives"},
                                    {0x0E, "least significant bit first"}}) {
    I2cDriver bus("jhb7019a", kPowered);
    EXPECT_EQ(bus.transfer({byte}), 0);
    EXPECT_THAT(bus.finish().findings(), HasSubstr(words));
  }
}

TEST(Pcf8576, AMasterThatWaitsForTheAcknowledgeForEverIsToldWhy) {
  I2cDriver bus("jhb7019a", kPowered);
  bus.start();
  for (const int level : {1, 1, 1, 0, 0, 0, 0, 0}) bus.clock(level != 0);
  bus.display.release("sda");
  EXPECT_THAT(bus.finish().findings(), HasSubstr("the address shifted left"));
}

TEST(Pcf8576, TrafficThatSomethingElseAcknowledgesIsNoActivity) {
  I2cDriver bus("jhb7019a", kPowered + "listen = true");
  bus.start();
  for (const int level : {1, 1, 1, 0, 0, 0, 0, 0, 0}) bus.clock(level != 0);
  bus.stop();
  EXPECT_THAT(bus.finish().broken_rules(), ElementsAre("run.no-activity"));
}

TEST(Pcf8576, TheJhb7019aWarnsOfADriveModeThatItsGlassIsNotMadeFor) {
  for (const int mode : {0xC9, 0xCC}) {
    I2cDriver bus("jhb7019a", kPowered);
    bus.transfer({0x70, mode, 0x00, 0xFF});
    EXPECT_THAT(bus.finish().findings(), HasSubstr("is made for 1:4 with 1/3"));
  }
}

TEST(Pcf8576, ExpectedCellsMayLeaveOutTheSpareBackplanes) {
  for (const auto& [cells, status] : {std::pair("[1, 0, 1]", "pass"), {"[15, 0, 15]", "pass"}, {"[1, 1, 1]", "fail"}}) {
    I2cDriver bus("pcf8576c", kPowered + "expect.segments = " + cells);
    bus.transfer({0x70, 0xC9, 0x00, 0xA0});
    EXPECT_EQ(bus.finish().rule("expect.segments").status, status) << cells;
  }
}

TEST(Pcf8576, ASegmentMapReadsDigitsAndSymbols) {
  const std::string map =
      "segment_map = { digits = [{ a = [0, 0], b = [0, 1], c = [0, 2], d = [0, 3], e = [1, 0], f = [1, 1], g = [1, 2], "
      "dp = [1, 3] }], "
      "symbols = { bell = [2, 0], lock = [2, 1] } }\nexpect.segments = { digits = '5.', symbols = ['lock'] }";
  I2cDriver bus("jhb7019a", kPowered + map);
  bus.transfer({0x70, 0xC8, 0x00, 0b1011'0111, 0x40});
  const Result result = bus.finish();
  EXPECT_THAT(result, HasNoFindings());
  EXPECT_THAT(result.strings("digits"), ElementsAre("5."));
}

TEST(I2c, ASpikeInsideAStartIsNotAStopAndAnotherStart) {
  for (const Ps after_fall : {Ps(1us), Ps(20ns)}) {
    I2cDriver bus("jhb7019a", kPowered);
    bus.display.wait(10us);
    for (const auto& [level, time] : {std::pair<int, Ps>(0, after_fall), {1, 20ns}, {0, 5us}}) {
      bus.display.set("sda", level);
      bus.display.wait(time);
    }
    bus.display.set("scl", 0);
    EXPECT_TRUE(bus.send(0x70));
    bus.stop();
    EXPECT_THAT(bus.finish().broken_rules(), ElementsAre("i2c.spike"));
  }
}

TEST(I2c, AnAddressOptionThatIsShiftedIsBlamedAndNotTheDesign) {
  I2cDriver bus("pcf8576c", kPowered + "address = 0x70");
  bus.transfer({0x70});
  EXPECT_THAT(bus.finish().findings(), HasSubstr("set address = 0x38"));
}

TEST(I2c, ABackpacksPinsMoveAtOnceHoweverCoarseTheCapture) {
  I2cDriver bus("pcf8574-16x2", "sample_period = '250ns'");
  bus.transfer({0x4E, 0x00, 0x05, 0x01});
  EXPECT_EQ(bus.finish().rule("hd44780.address-setup").status, "fail");
}

TEST(I2c, BothLinesFallingAtOnceBeforeAByteIsAStartHoldOfZero) {
  I2cDriver bus("i2c-standard");
  bus.transfer({0x70});
  bus.timing.start_hold = Ps(0);
  bus.transfer({0x70, 0x01});
  const Result result = bus.finish();
  EXPECT_EQ(result.number("bytes"), 1);
  EXPECT_EQ(result.rule("i2c.start-hold").worst, 0);
}

TEST(I2c, DataMayChangeAtTheInstantTheClockFalls) {
  I2cDriver bus("i2c-standard");
  bus.timing.data_setup = bus.timing.low;
  bus.transfer({0x55, 0xAA});
  const Result result = bus.finish();
  EXPECT_THAT(result, HasNoFindings());
  EXPECT_EQ(result.number("bytes"), 2);
}

class BackpackTest : public ::testing::Test {
 protected:
  /// P0 is RS, P2 is E and P3 is the lamp.
  void nibble(int value, int rs, Ps wait) {
    bus_.transfer({0x4E, value | rs | 0x08, value | rs | 0x0C, value | rs | 0x08});
    bus_.display.wait(wait);
  }

  void byte(int value, int rs) {
    nibble(value & 0xF0, rs, Ps(0));
    nibble(value << 4 & 0xF0, rs, 2ms);
  }

  void SetUp() override {
    bus_.transfer({0x4E, 0xFF});
    for (const int value : {0x30, 0x30, 0x30, 0x20}) nibble(value, 0, 5ms);
    for (const int code : {0x28, 0x0C, 0x01, 0x06}) byte(code, 0);
  }

  I2cDriver bus_{"pcf8574-16x2", kPowered};
};

TEST_F(BackpackTest, ShowsTextAndReadsTheAddressBack) {
  for (const char c : std::string("I2C")) byte(c, 1);
  int status = 0;
  for (int half = 0; half < 2; ++half) {
    bus_.transfer({0x4E, 0xFA, 0xFE});
    bus_.start();
    bus_.send(0x4F);
    status = status << 4 | bus_.receive(false) >> 4;
    bus_.transfer({0x4E, 0xFA});
  }
  EXPECT_EQ(status, 3);
  EXPECT_THAT(bus_.finish(), AllOf(HasNoFindings(), panelsim::ShowsText({"I2C"})));
}

TEST_F(BackpackTest, RaisingRsAndEInOneByteIsASetUpTimeOfZero) {
  bus_.transfer({0x4E, 0x4D, 0x49});
  const Result result = bus_.finish();
  EXPECT_THAT(result.broken_rules(), ElementsAre("hd44780.address-setup", "run.blank"));
  EXPECT_THAT(result.json(), HasSubstr("\"min\": 80000,"));
}

}  // namespace
}  // namespace psim::test
