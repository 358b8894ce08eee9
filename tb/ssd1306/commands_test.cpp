// Each command against the SSD1306's sheet, rev 1.1.
#include <gmock/gmock.h>

#include "ssd1306/pictures.hpp"

namespace psim::test {
namespace {

using ::testing::Contains;
using ::testing::ElementsAre;
using ::testing::HasSubstr;
using ::testing::IsEmpty;

/// The usual set-up, then commands, data, and more commands.
Result shown(const Bytes& before, const Bytes& data, const Bytes& after = {}, const std::string& options = "") {
  SpiOledDriver oled(options);
  oled.set_up();
  oled.commands(before);
  oled.data(data);
  oled.commands(after);
  return oled.finish();
}

TEST(OledCommands, TheUsualSetUpIsUprightAndCleanWithBitZeroOnTop) {
  const Result result = shown({}, {0x01, 0x80});
  EXPECT_EQ(lit(result), (Pixels{{0, 0}, {1, 7}}));
  EXPECT_THAT(result.broken_rules(), IsEmpty());
  EXPECT_EQ(result.picture().width, 128);
  EXPECT_EQ(result.picture().height, 64);
  EXPECT_THAT(result.findings(), HasSubstr("a module takes 100 ms to light up"));
}

// Figure 10-5.
TEST(OledCommands, HorizontalAddressingWrapsItsWindow) {
  EXPECT_EQ(lit(shown({0x21, 2, 3, 0x22, 1, 2}, {1, 1, 1, 1, 2})), (Pixels{{2, 9}, {3, 8}, {2, 16}, {3, 16}}));
}

// Figure 10-4.
TEST(OledCommands, VerticalAddressingGoesDownFirst) {
  EXPECT_EQ(lit(shown({0x20, 1, 0x21, 2, 3, 0x22, 1, 2}, {1, 2, 4, 8, 16})),
            (Pixels{{2, 12}, {2, 17}, {3, 10}, {3, 19}}));
}

// Figures 10-2 and 10-1.
TEST(OledCommands, PageAddressingStaysInItsPage) {
  EXPECT_EQ(lit(shown({0x20, 2, 0xB2, 0x03, 0x10}, {1})), (Pixels{{3, 16}}));
  EXPECT_EQ(lit(shown({0x20, 2, 0xB2, 0x0E, 0x17}, {1, 1, 2})), (Pixels{{126, 17}, {127, 16}}));
}

TEST(OledCommands, ThePageWindowSetsThePointerInPageModeToo) {
  const Result result = shown({0x20, 2, 0x22, 3, 0, 0x10}, {1});
  EXPECT_EQ(lit(result), (Pixels{{0, 24}}));
  EXPECT_THAT(result.broken_rules(), IsEmpty());
}

TEST(OledCommands, TheSegmentRemapActsOnLaterDataAndTheScanAtOnce) {
  EXPECT_EQ(lit(shown({}, {1}, {0xA0})), (Pixels{{0, 0}}));
  EXPECT_EQ(lit(shown({0xA0}, {1})), (Pixels{{127, 0}}));
  EXPECT_EQ(lit(shown({}, {1}, {0xC0})), (Pixels{{0, 63}}));
  EXPECT_EQ(lit(shown({0xA0, 0xC0}, {1}, {}, "upside_down = true")), (Pixels{{0, 0}}));
}

TEST(OledCommands, InverseAllLitAndOffLeaveTheRamAlone) {
  EXPECT_EQ(lit(shown({}, {1}, {0xA7})).size(), 128 * 64 - 1);
  EXPECT_EQ(lit(shown({}, {1}, {0xA5})).size(), 128 * 64);
  EXPECT_THAT(lit(shown({}, {1}, {0xAE})), IsEmpty());
  EXPECT_EQ(lit(shown({}, {1}, {0xA7, 0xA5, 0xAE, 0xE3, 0xA6, 0xA4, 0xAF})), (Pixels{{0, 0}}));
}

/// For each row output from COM0 on, the row of RAM that it shows, or -1. Row n of the RAM has pixel n lit.
std::vector<int> rows_on_outputs(const Bytes& commands, const std::string& options = "") {
  Bytes diagonal(1024);
  for (int row = 0; row < 64; ++row) diagonal[row / 8 * 128 + row] = 1 << row % 8;
  std::vector<int> rows(64, -1);
  for (const auto& [x, y] : lit(shown({}, diagonal, commands, options))) rows[63 - y] = x;
  return rows;
}

// Tables 10-1 and 10-2, at COM0, COM8, COM47, COM55 and COM63.
TEST(OledCommands, MultiplexOffsetAndStartLineFollowTheSheetsTables) {
  const auto column = [](int scan, int multiplex, int offset, int start) {
    const std::vector<int> rows = rows_on_outputs({scan, 0xA8, multiplex - 1, 0xD3, offset, 0x40 + start});
    return std::vector{rows[0], rows[8], rows[47], rows[55], rows[63]};
  };
  EXPECT_THAT(column(0xC0, 64, 8, 0), ElementsAre(8, 16, 55, 63, 7));
  EXPECT_THAT(column(0xC0, 56, 8, 0), ElementsAre(8, 16, 55, -1, 7));
  EXPECT_THAT(column(0xC0, 56, 0, 8), ElementsAre(8, 16, 55, 63, -1));
  EXPECT_THAT(column(0xC8, 64, 8, 0), ElementsAre(7, 63, 24, 16, 8));
  EXPECT_THAT(column(0xC8, 48, 0, 0), ElementsAre(47, 39, 0, -1, -1));
  EXPECT_THAT(column(0xC8, 48, 8, 16), ElementsAre(-1, 63, 24, 16, -1));
}

// Table 10-3, at the pins COM0, COM1, COM31, COM32 and COM63.
TEST(OledCommands, ComPinsFollowTheSheetsTable) {
  const auto condition = [](int scan, int pins) {
    const std::vector<int> rows = rows_on_outputs({scan, 0xDA, pins}, "com_wiring = 'sequential'");
    return std::vector{rows[0], rows[1], rows[31], rows[32], rows[63]};
  };
  EXPECT_THAT(condition(0xC0, 0x02), ElementsAre(0, 1, 31, 32, 63));
  EXPECT_THAT(condition(0xC0, 0x22), ElementsAre(32, 33, 63, 0, 31));
  EXPECT_THAT(condition(0xC0, 0x12), ElementsAre(0, 2, 62, 1, 63));
  EXPECT_THAT(condition(0xC0, 0x32), ElementsAre(1, 3, 63, 0, 62));
  EXPECT_THAT(condition(0xC8, 0x12), ElementsAre(63, 61, 1, 62, 0));
}

TEST(OledCommands, TheLowGlassIsUprightWithEitherUsualSetting) {
  for (const Bytes& settings : {Bytes{0xA8, 0x1F, 0xDA, 0x02}, Bytes{0xDA, 0x20}}) {
    SpiOledDriver oled("", "ssd1306-128x32");
    oled.set_up();
    oled.commands(settings);
    oled.commands({0x21, 5, 5, 0x22, 0, 3});
    oled.data({1, 0, 0, 0x80});
    const Result result = oled.finish();
    EXPECT_EQ(lit(result), (Pixels{{5, 0}, {5, 31}}));
    EXPECT_EQ(result.picture().height, 32);
    EXPECT_THAT(result.broken_rules(), IsEmpty());
  }
}

// Section 8.3.
TEST(OledCommands, TheFrameRateFollowsTheDividerThePrechargeAndTheMultiplexRatio) {
  EXPECT_NEAR(shown({}, {}).number("frame_hz"), 370e3 / (54 * 64), 0.01);
  const Result result = shown({0xD5, 0x81, 0xD9, 0xF1, 0xA8, 0x1F, 0xDB, 0x40, 0x81, 0xCF}, {1});
  EXPECT_NEAR(result.number("frame_hz"), 370e3 / (2 * 66 * 32), 0.01);
  EXPECT_EQ(result.number("contrast"), 0xCF);
  EXPECT_THAT(result.broken_rules(), IsEmpty());
}

/// Pixels at (0, 0) and (0, 8), after so many frames of a scroll.
Result scrolled(const Bytes& scroll, double frames, const Bytes& then = {}) {
  SpiOledDriver oled;
  oled.set_up();
  oled.commands({0x21, 0, 0});
  oled.data({1, 1});
  oled.commands(scroll);
  oled.display.wait(std::chrono::duration_cast<Ps>(1s * (frames * 54 * 64 / 370e3)));
  oled.commands(then);
  return oled.finish();
}

TEST(OledCommands, AScrollStepsItsPagesAtItsInterval) {
  EXPECT_EQ(lit(scrolled({0x26, 0, 0, 0, 0, 0, 0xFF, 0x2F}, 14.9)), (Pixels{{2, 0}, {0, 8}}));
  EXPECT_EQ(lit(scrolled({0x27, 0, 1, 7, 1, 0, 0xFF, 0x2F}, 6.1)), (Pixels{{0, 0}, {125, 8}}));
  EXPECT_EQ(lit(scrolled({0x29, 0, 0, 4, 0, 1, 0x2F}, 6.1)), (Pixels{{2, 62}, {0, 6}}));
  EXPECT_EQ(lit(scrolled({0xA3, 8, 16, 0x2A, 0, 1, 5, 1, 3, 0x2F}, 4.1)), (Pixels{{0, 0}, {127, 21}}));
}

TEST(OledCommands, RamThatHasScrolledMustBeWrittenAgain) {
  EXPECT_THAT(scrolled({0x26, 0, 0, 0, 0, 0, 0xFF, 0x2F}, 6, {0x2E}).broken_rules(), ElementsAre("run.unwritten"));
  EXPECT_THAT(scrolled({0x2E}, 6).broken_rules(), IsEmpty());
}

TEST(OledCommands, WhatTheSheetForbidsIsAWarning) {
  for (const Bytes& commands : std::vector<Bytes>{{0xFE},
                                                  {0x20, 3},
                                                  {0xD9, 0x20},
                                                  {0x2F},
                                                  {0x26, 0, 3, 0, 2, 0, 0xFF},
                                                  {0x26, 0, 0, 0, 7, 0, 0xFF, 0x2F},
                                                  {0xAD, 0x8B},
                                                  {0xD6, 1}}) {
    EXPECT_THAT(shown(commands, {1}).broken_rules(), ElementsAre("ssd1306.command")) << commands[0];
  }
}

// Section 8.5.
TEST(OledCommands, AResetRestoresTheRegistersAndClearsTheShiftRegister) {
  SpiOledDriver oled;
  oled.set_up();
  oled.data({1});
  oled.commands({0x81, 0x10, 0xA7, 0x45});
  oled.clock(true);
  oled.display.wait(50ns);
  oled.display.set("rst", 0);
  oled.display.wait(3us);
  oled.display.set("rst", 1);
  oled.commands({0x8D, 0x14, 0xAF});
  const Result result = oled.finish();
  EXPECT_EQ(lit(result), (Pixels{{0, 63}}));
  EXPECT_EQ(result.number("contrast"), 0x7F);
}

// Figure 8-7.
TEST(OledOnI2c, ControlBytesChooseCommandsOrDataForOneByteOrTheRest) {
  I2cOledDriver oled;
  oled.write(0x00, kOledSetUp);
  oled.write(0x00, {0x21});
  oled.write(0x80, {4, 0x80, 127, 0xC0, 0x01, 0x40, 0x80, 0x02});
  const Result result = oled.finish();
  EXPECT_EQ(lit(result), (Pixels{{4, 0}, {5, 7}, {6, 1}}));
  EXPECT_THAT(result.broken_rules(), ElementsAre("run.unwritten"));
}

// Table 9-2.
TEST(OledOnI2c, TheStatusTellsWhetherTheDisplayIsOff) {
  I2cOledDriver oled("address = 0x3D");
  const auto status = [&] {
    oled.start();
    EXPECT_TRUE(oled.send(0x7B));
    const int value = oled.receive(false);
    oled.stop();
    return value;
  };
  EXPECT_EQ(status(), 0x40);
  EXPECT_EQ(oled.transfer({0x7A, 0x00, 0xAF}), 3);
  EXPECT_EQ(status(), 0x00);
  EXPECT_EQ(oled.finish().rule("i2c.data-hold").status, "pass");
}

TEST(OledOnI2c, NothingIsAcknowledgedInTheReset) {
  I2cOledDriver oled("", {{"scl", 1}, {"rst", 1}});
  EXPECT_EQ(oled.transfer({0x78, 0x00, 0xAF}), 0);
  oled.display.set("rst", 1);
  EXPECT_EQ(oled.transfer({0x78, 0x00, 0xAF}), 3);
  EXPECT_THAT(oled.finish().broken_rules(), Contains("ssd1306.wait"));
}

}  // namespace
}  // namespace psim::test
