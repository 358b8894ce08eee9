// The usual mistakes of a colour panel's driver, each named; and their look-alikes, which are not.
#include <regex>

#include "support/spi_driver.hpp"
#include "support/tft_driver.hpp"
#include "support/workspace.hpp"

namespace psim::test {
namespace {

using ::testing::ElementsAre;

/// A small glass that is off the centre, as that of 135x240 is.
const std::string kSmallGlass = "size = [12, 8]\noffset = [52, 40]\n";

/// A right design for it, which each test spoils.
struct TftDesign {
  std::vector<Bytes> commands{{0x11}, {0x3A, 0x55}, {0x21}, {0x29}};
  Bytes window{52, 40, 12, 8};
  std::function<int(int x, int y)> colour = test_565;
  std::function<void(TftDriver&)> then = [](TftDriver&) {};

  Result run(const std::string& options = "") const {
    TftDriver tft("st7789-240x320", kSmallGlass + options);
    for (const Bytes& command : commands) {
      tft.command(command[0], {command.begin() + 1, command.end()});
      tft.display.wait(5ms);
    }
    tft.draw(window[0], window[1], window[2], window[3], colour);
    then(tft);
    return tft.finish();
  }
  std::string alone() const { return run().findings(); }
  std::string against_the_picture() const { return run(expect_test_picture(12, 8)).findings(); }

  TftDesign& without(int code) {
    std::erase_if(commands, [&](const Bytes& command) { return command[0] == code; });
    return *this;
  }
  TftDesign& with(const Bytes& command) {
    commands.push_back(command);
    return *this;
  }
};

int swapped_565(int x, int y) { return (test_565(x, y) << 8 | test_565(x, y) >> 8) & 0xFFFF; }

TEST(DcsCauses, TheRightDesignHasNothingSaidOfIt) { EXPECT_EQ(TftDesign().against_the_picture(), ""); }

TEST(DcsCauses, ABlankGlassIsExplained) {
  EXPECT_THAT(TftDesign().without(0x11).alone(), HasSubstr("blank: the chip was never woken from sleep"));
  EXPECT_THAT(TftDesign().without(0x29).alone(), HasSubstr("blank: the display was never switched on"));
  EXPECT_THAT(TftDesign().without(0x29).against_the_picture(), HasSubstr("never switched on [expect.image]"));
  EXPECT_THAT(TftDesign().with({0x01}).alone(), HasSubstr("asleep again"));
  EXPECT_THAT(TftDesign{.colour = [](int, int) { return 0; }}.alone(), HasSubstr("every pixel is black"));
  EXPECT_THAT(TftDesign{.colour = [](int, int) { return 0xFFFF; }}.without(0x21).alone(), HasSubstr("send INVON"));
  EXPECT_THAT(TftDesign{.then = [](TftDriver& tft) { tft.command(0x28); }}.alone(), HasSubstr("shown until DISPOFF"));
  EXPECT_THAT(TftDesign{.then = [](TftDriver& tft) { tft.display.set("rst", 0); }}.alone(), HasSubstr("held in reset"));
}

TEST(DcsCauses, TheExpectedPictureShowsWhichChangeIsNeeded) {
  EXPECT_THAT(TftDesign{.colour = swapped_565}.against_the_picture(),
              HasSubstr("two bytes of each pixel are exchanged"));
  EXPECT_THAT(TftDesign().with({0x36, 0x08}).against_the_picture(),
              AllOf(HasSubstr("red and blue are exchanged"), HasSubstr("with 0x00, not 0x08")));
  EXPECT_THAT(TftDesign().without(0x21).against_the_picture(), HasSubstr("INVON is missing"));
  EXPECT_THAT(TftDesign().without(0x3A).against_the_picture(), HasSubstr("16-bit pixels are sent in 18-bit mode ["));
  EXPECT_THAT((TftDesign{.window = {0, 0, 12, 8}}.against_the_picture()),
              HasSubstr("add 52 to the columns of CASET and add 40 to the rows of RASET"));
  EXPECT_THAT(TftDesign().with({0x36, 0xC0}).against_the_picture(),
              AllOf(HasSubstr("turned by 180 degrees"), HasSubstr("with 0x00, not 0xC0")));
  EXPECT_THAT(TftDesign{.colour = swapped_565}.without(0x21).without(0x3A).with({0x36, 0x60}).against_the_picture(),
              AllOf(HasSubstr("18-bit mode, and the two bytes"), HasSubstr("INVON is missing, and wrong rotation")));
  const TftDesign one_pixel{.colour = [](int x, int y) { return x + y == 18 ? 0 : test_565(x, y); }};
  EXPECT_THAT(one_pixel.against_the_picture(), HasSubstr("the picture is not the expected one"));
}

TEST(DcsCauses, TheTrafficAloneShowsFormatsOffsetsAndRotations) {
  EXPECT_THAT(TftDesign().without(0x3A).alone(), HasSubstr("16-bit pixels are sent in 18-bit mode, which the chip"));
  EXPECT_THAT((TftDesign{.window = {0, 0, 12, 8}}.alone()), HasSubstr("lacks the glass's offset"));
  EXPECT_THAT((TftDesign{.window = {52, 40, 8, 12}}.alone()), HasSubstr("the picture is 8x12, and the glass 12x8"));
  EXPECT_THAT((TftDesign{.window = {0, 0, 320, 1}}.alone()), HasSubstr("wrong rotation: 80 pixels went outside"));
  EXPECT_THAT((TftDesign{.window = {0, 0, 241, 1}}.alone()), HasSubstr("the end of a window is its last address"));
  // A stream that never ends has no count to go by.
  const auto stream = [](const Bytes& pixel) {
    return [=](TftDriver& tft) {
      for (int i = 0; i < 100 * std::ssize(pixel); ++i) tft.write(true, pixel[i % pixel.size()]);
    };
  };
  const Bytes kOnePixel{52, 40, 1, 1};
  EXPECT_THAT((TftDesign{.window = kOnePixel, .then = stream({0xF8, 0x00})}.without(0x3A).alone()),
              HasSubstr("repeat every 2 bytes"));
  EXPECT_THAT((TftDesign{.window = kOnePixel, .then = stream({0xFC, 0x00, 0x00})}.alone()),
              HasSubstr("18-bit pixels are sent in 16-bit mode"));
  EXPECT_THAT((TftDesign{.window = kOnePixel, .then = stream({0xFC, 0x00})}.without(0x3A).alone()),
              Not(HasSubstr("-bit mode")));
}

TEST(DcsCauses, WhatADesignMayMakeUpForIsOnlyANote) {
  const Result result = TftDesign{.window = {176, 40, 12, 8}}.without(0x21).with({0x36, 0x48}).run();
  EXPECT_THAT(result, panelsim::HasNoFindings());
  EXPECT_THAT(result.findings(),
              AllOf(HasSubstr("needs INVON"), HasSubstr("unless MADCTL is 0x40"), HasSubstr("come out mirrored")));
}

TEST(DcsCauses, FaultsOfTheBusAreNamedOnce) {
  const auto findings = [](const std::function<void(TftDriver&, bool, int)>& write) {
    TftDriver tft("ili9341", "size = [1, 1]", 16);
    for (const int transfer : {0x11, 0x3A, 0x155, 0x29, 0x2C, 0x1F8, 0x100}) {
      write(tft, transfer > 0xFF, transfer & 0xFF);
      tft.display.wait(5ms);
    }
    return tft.finish().findings();
  };
  EXPECT_THAT(findings([](TftDriver& tft, bool dc, int byte) { tft.write(!dc, byte); }), HasSubstr("D/C is inverted"));
  EXPECT_THAT(findings([](TftDriver& tft, bool, int byte) { tft.write(true, byte); }), HasSubstr("D/C is never low"));
  EXPECT_THAT(findings([](TftDriver& tft, bool, int byte) { tft.write(false, byte); }), HasSubstr("D/C is never high"));
  EXPECT_THAT(findings([](TftDriver& tft, bool dc, int byte) { tft.write(dc, byte << 8); }),
              HasSubstr("on DB15 to DB8"));
  const auto reversed = [](TftDriver& tft, bool dc, int byte) {
    int value = 0;
    for (int i = 0; i < 8; ++i) value |= (byte >> i & 1) << (7 - i);
    tft.write(dc, value);
  };
  EXPECT_THAT(findings(reversed), HasSubstr("in reverse order"));
  const auto unselected = [](TftDriver& tft, bool dc, int byte) {
    tft.display.set("cs", 1);
    tft.write(dc, byte);
  };
  EXPECT_THAT(findings(unselected), HasSubstr("CS was never low"));
}

TEST(DcsCauses, AWriteWhileRdIsLowFails) {
  TftDriver tft;
  tft.play({{1us, "cs", 1}, {2us, "rd", 0}, {3us, "cs", 0}});
  tft.command(0x11);
  EXPECT_THAT(tft.finish().findings(), HasSubstr("WR and RD were low together"));
}

TEST(DcsCauses, TheFirstRiseOfAStrobeThatStartsLowIsAWriteUnlessItComesAtOnce) {
  for (const Ps first_rise : {Ps(1us), Ps(120ms)}) {
    panelsim::Display display("ili9341", {{"wr", 1}, {"db", 8}});
    display.set("db", 0x11);
    display.at(first_rise);
    display.set("wr", 1);
    display.wait(1ms);
    EXPECT_EQ(display.finish().number("transfers"), first_rise == 1us ? 0 : 1);
  }
}

TEST(DcsCauses, ClearingBeforeEachPictureFlickersAndAShortDarkDoesNot) {
  const auto redrawing = [](Ps dark) {
    return TftDesign{.then = [=](TftDriver& tft) {
      for (int i = 0; i < 4; ++i) {
        tft.display.wait(10ms);
        tft.draw(52, 40, 12, 8, [](int, int) { return 0; });
        tft.display.wait(dark);
        tft.draw(52, 40, 12, 8, test_565);
      }
    }};
  };
  EXPECT_THAT(redrawing(10ms).run().broken_rules(), ElementsAre("run.flicker"));
  EXPECT_THAT(redrawing(100us).run(), panelsim::HasNoFindings());
}

TEST(DcsCauses, ARunThatEndsInTheFirstPictureSaysSo) {
  TftDriver tft("st7789-240x240");
  tft.init();
  tft.window(0, 0, 240, 240);
  for (int i = 0; i < 20; ++i) tft.write(true, 0xFF);
  EXPECT_THAT(tft.display.finish().findings(), HasSubstr("the run ends before the picture is whole"));
}

TEST(DcsCauses, NoWaitAfterPowerOnIsInvented) {
  SpiDriver spi("st7789-240x240");
  spi.command(0x11);
  EXPECT_EQ(spi.finish().rule("dcs.wait").status, "not-exercised");
}

TEST(DcsCauses, ARecordingThatStartsInMidStreamIsShownAndNotBlamed) {
  TftDriver tft("ili9341", "power_on = 'unknown'\nsize = [4, 2]\noffset = [236, 0]");
  tft.write(true, 0x12);
  tft.draw(0, 0, 1, 1, [](int, int) { return 0xF800; });
  const Result result = tft.finish();
  EXPECT_THAT(result, panelsim::HasNoFindings());
  EXPECT_THAT(result.findings(), HasSubstr("starts in mid-stream"));
  EXPECT_EQ(result.picture().pixels[0], 0xFF0000);
  EXPECT_THAT(TftDesign().without(0x11).run("power_on = 'unknown'"), panelsim::BreaksRule("run.blank"));
}

TEST(DcsCauses, AnOverclockedIli9341IsShownAndItsWaiverMakesItPass) {
  const auto run = [](const std::string& waivers) {
    SpiDriver spi("ili9341", "size = [1, 1]\n" + waivers);
    spi.timing = {.low = 12ns, .high = 13ns, .data_setup = 12ns, .cs_setup = 13ns, .cs_hold = 25ns};
    spi.command(0x11);
    spi.next_rise_after(5ms);
    for (const Bytes& command : {Bytes{0x3A, 0x55}, Bytes{0x36, 0x08}, Bytes{0x29}, Bytes{0x2C, 0xF8, 0x00}})
      spi.command(command[0], {command.begin() + 1, command.end()});
    return spi.finish();
  };
  const Result fast = run("");
  EXPECT_FALSE(fast.passed());
  EXPECT_THAT(fast.picture().pixels, ElementsAre(0xFF0000));
  const std::string findings = fast.findings();
  std::smatch paste;
  ASSERT_TRUE(std::regex_search(findings, paste, std::regex(R"((\s*\[\[waivers\]\]\s*rule = .*\s*reason = .*)+)")));
  EXPECT_THAT(run(paste.str()), panelsim::HasNoFindings());
}

}  // namespace
}  // namespace psim::test
