#include <fmt/format.h>

#include "ssd1306/pictures.hpp"
#include "support/workspace.hpp"
#include "system/png.hpp"

namespace psim::test {
namespace {

using ::testing::ElementsAre;
using ::testing::IsEmpty;

/// Bytes with no symmetry, a page after the other.
Bytes card(int pages = 8) {
  Bytes bytes;
  for (int n = 0; n < pages * 128; ++n) bytes.push_back((n * n / 7 + n / 128) & 0xFF);
  return bytes;
}

/// The usual set-up, with one byte replaced.
Bytes set_up_with(int old_byte, int new_byte) {
  Bytes bytes = kOledSetUp;
  std::replace(bytes.begin(), bytes.end(), old_byte, new_byte);
  return bytes;
}

Result drawn(const Bytes& commands, const std::string& options = "", const std::string& part = "ssd1306-128x64",
             int pages = 8) {
  SpiOledDriver oled(options, part);
  oled.reset(3us);
  oled.commands(commands);
  oled.data(card(pages));
  return oled.finish();
}

class OledCauses : public Workspace {
 protected:
  /// The option that expects card().
  std::string expect_card() const {
    const Bytes bytes = card();
    Image image(128, 64);
    for (int y = 0; y < 64; ++y) {
      for (int x = 0; x < 128; ++x) image.at(x, y) = (bytes[y / 8 * 128 + x] >> y % 8 & 1) != 0 ? 0xFFFFFF : 0;
    }
    write("card.png", encode_png(image));
    return fmt::format("expect.image = '{}'", path("card.png").string());
  }
};

TEST_F(OledCauses, ADarkGlassSaysWhy) {
  EXPECT_THAT(drawn(set_up_with(0xAF, 0xE3)).findings(), HasSubstr("never switched on"));
  const Result unpumped = drawn(set_up_with(0x14, 0x10));
  EXPECT_THAT(unpumped.findings(), HasSubstr("the charge pump is off"));
  EXPECT_THAT(unpumped.broken_rules(), ElementsAre("run.blank"));
  EXPECT_THAT(lit(unpumped), IsEmpty());
  EXPECT_THAT(drawn(set_up_with(0x14, 0x10), "external_vcc = true\n" + expect_card()).broken_rules(), IsEmpty());
  EXPECT_THAT(drawn({}).findings(), HasSubstr("every byte came as data"));
}

TEST_F(OledCauses, ParametersSentAsData) {
  SpiOledDriver oled;
  oled.command(0x8D, {0x14});
  oled.command(0xAF);
  EXPECT_THAT(oled.finish().findings(), HasSubstr("the parameter of command 0x8D was sent as data"));
}

TEST_F(OledCauses, AWrongPictureIsTracedToItsSetting) {
  const std::string expect = expect_card();
  EXPECT_EQ(drawn(kOledSetUp, expect).rule("expect.image").status, "pass");
  EXPECT_THAT(drawn(set_up_with(0xA1, 0xA0), expect).findings(),
              AllOf(HasSubstr("mirrored left to right"), HasSubstr("send A1")));
  EXPECT_THAT(drawn(set_up_with(0xC8, 0xC0), expect).findings(), HasSubstr("send C8"));
  EXPECT_THAT(drawn({0x20, 0, 0x8D, 0x14, 0xAF}, expect).findings(), HasSubstr("the picture is upside down"));
  EXPECT_THAT(drawn(set_up_with(0xAE, 0xA7), expect).findings(), HasSubstr("a negative"));
  EXPECT_THAT(drawn(set_up_with(0xAE, 0x44), expect).findings(), HasSubstr("start line 4"));
}

TEST_F(OledCauses, WithNoExpectationATurnedPictureIsOnlyANote) {
  const Result result = drawn({0x20, 0, 0x8D, 0x14, 0xAF});
  EXPECT_THAT(result.findings(), HasSubstr("upside down"));
  EXPECT_THAT(result.broken_rules(), IsEmpty());
}

TEST_F(OledCauses, SettingsForTheOtherGlass) {
  EXPECT_THAT(drawn(kOledSetUp, "", "ssd1306-128x32").findings(),
              HasSubstr("set for 128x64 glass, and this is 128x32"));
  EXPECT_THAT(drawn(set_up_with(0x12, 0x02)).findings(), HasSubstr("set for 128x32 glass, and this is 128x64"));
  EXPECT_THAT(drawn(set_up_with(0x12, 0x02), "", "ssd1306-128x32", 4).findings(), HasSubstr("set for 64 rows"));
}

TEST_F(OledCauses, AWholeFrameInPageMode) {
  const Result result = drawn(set_up_with(0x00, 0x02));
  EXPECT_THAT(result.findings(), HasSubstr("the chip is in page mode"));
  EXPECT_THAT(result.broken_rules(), ElementsAre("ssd1306.window", "run.unwritten"));
}

TEST_F(OledCauses, TheOffsetOfAnSh1106) {
  SpiOledDriver oled;
  oled.commands(set_up_with(0x00, 0x02));
  for (int page = 0; page < 8; ++page) {
    oled.commands({0xB0 + page, 0x02, 0x10});
    oled.data(Bytes(128, 1));
  }
  EXPECT_THAT(oled.finish().findings(), HasSubstr("as for an SH1106"));
}

TEST_F(OledCauses, SettingUpForEveryFrameFlickersAndAMovingDotDoesNot) {
  for (const bool again : {true, false}) {
    SpiOledDriver oled;
    oled.set_up();
    for (int frame = 0; frame < 5; ++frame) {
      if (again) oled.commands(kOledSetUp);
      Bytes dot(1024);
      dot[200 * frame] = 1;
      oled.data(dot);
    }
    EXPECT_EQ(oled.finish().rule("run.flicker").status, again ? "warn" : "pass");
  }
}

TEST_F(OledCauses, AShiftedAddressAndAMissingControlByte) {
  I2cOledDriver shifted;
  shifted.transfer({0xF0, 0x00, 0xAF});
  EXPECT_THAT(shifted.finish().findings(), HasSubstr("the address shifted left"));
  I2cOledDriver bare;
  bare.transfer({0x78, 0xAF});
  EXPECT_THAT(bare.finish().findings(), HasSubstr("0xAF is taken as a control byte"));
}

TEST_F(OledCauses, AnotherChipOnTheBusIsNoFault) {
  I2cOledDriver oled;
  oled.transfer({0x90});
  oled.write(0x00, {0x8D, 0x14, 0xA5, 0xAF});
  EXPECT_THAT(oled.finish().broken_rules(), IsEmpty());
}

TEST_F(OledCauses, ARecordingThatMissesTheSetUpStillShowsItsPicture) {
  SpiOledDriver oled("power_on = 'unknown'");
  oled.commands({0x21, 3, 127, 0x22, 1, 7});
  oled.data({1});
  const Result result = oled.finish();
  EXPECT_EQ(lit(result), (Pixels{{3, 8}}));
  EXPECT_THAT(result.broken_rules(), IsEmpty());
  EXPECT_EQ(result.rule("run.unwritten").status, "not-exercised");
}

TEST_F(OledCauses, PinsOfBothLinksAreRefused) {
  EXPECT_THROW(panelsim::Display("ssd1306-128x64", {{"cs", 1}, {"sda", 1}}), panelsim::Error);
}

}  // namespace
}  // namespace psim::test
