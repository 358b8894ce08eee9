#include "over_time/rig.hpp"
#include "support/spi_driver.hpp"
#include "support/tft_driver.hpp"

namespace psim::test {
namespace {

std::string expect_at(Ps time, const std::string& what) {
  return fmt::format("expect.at = [{{ time = '{}ps', {} }}]\n", time.count(), what);
}

class ExpectAt : public Workspace {
 protected:
  std::string image(const std::string& name, const Image& picture) const {
    write(name, encode_png(picture));
    return fmt::format("image = '{}'", path(name).string());
  }

  /// "Hi" is whole when E falls at kHi, and is cleared at 80 ms.
  static Result greet(const std::string& options) {
    LcdDriver lcd("hd44780-16x2", 8, options);
    lcd.init();
    lcd.write("H");
    lcd.display.at(kHi - lcd.timing.address_setup - lcd.timing.width);
    lcd.write("i");
    lcd.display.at(80ms);
    lcd.command(0x01);
    lcd.display.at(90ms);
    return lcd.display.finish();
  }

  static constexpr Ps kHi = 60ms;
};

TEST_F(ExpectAt, TextCountsFromTheVeryFallOfE) {
  EXPECT_EQ(greet(expect_at(kHi, "text = ['Hi']")).rule("expect.text").status, "pass");
  EXPECT_EQ(greet(expect_at(kHi - Ps(1), "text = ['H']")).rule("expect.text").status, "pass");
  const Result early = greet(expect_at(kHi - Ps(1), "text = ['Hi']"));
  EXPECT_EQ(early.rule("expect.text").findings.at(0).at, kHi - Ps(1));
  EXPECT_THAT(early.findings(), AllOf(HasSubstr(R"(row 1 shows "H", not "Hi")"), HasSubstr("shown 0.001 ns later")));
  EXPECT_THAT(early.findings(), Not(HasSubstr("so at")));
  EXPECT_THAT(greet(expect_at(85ms, "text = ['Hi']")).findings(), HasSubstr("shown earlier, from 60.0"));
}

TEST_F(ExpectAt, APinsDelayCounts) {
  for (const auto& [time, status] : {std::pair(kHi + 5ns, "pass"), {kHi + 5ns - Ps(1), "fail"}})
    EXPECT_EQ(greet("delays.e = '5ns'\n" + expect_at(time, "text = ['Hi']")).rule("expect.text").status, status);
}

TEST_F(ExpectAt, ATimeThatIsNeverReachedHasNotPassed) {
  EXPECT_THAT(greet(expect_at(90ms, "text = []")), HasNoFindings());
  const Result late = greet(expect_at(90ms + Ps(1), "text = []"));
  EXPECT_FALSE(late.passed());
  EXPECT_THAT(late.findings(), HasSubstr("never reached"));
}

TEST_F(ExpectAt, TheEndIsJudgedAsWithoutIt) {
  const std::string times = "expect.at = [{ time = '70ms', text = ['Hi'] }, { time = '1ms', text = [] }]\n";
  EXPECT_THAT(greet(times).broken_rules(), ElementsAre("run.blank"));
  EXPECT_THAT(greet(times + "expect.text = []"), HasNoFindings());
  EXPECT_EQ(greet(times + "expect.text = ['Hi']").rule("expect.text").findings.at(0).at, 90ms);
}

TEST_F(ExpectAt, VideoIsTheLastWholeFrameWhateverTheBlocks) {
  // The rising edge that takes the third leading VSYNC edge: 5 idle clocks, and two frames of 1050.
  constexpr Ps kSecondEnds = 100ns * (5 + 2 * 1050) + 50ns;
  const std::string blue = image("blue.png", Image(32, 12, kBlue));
  for (const std::size_t block : {1, 7, 100'000}) {
    for (const auto& [time, status] : {std::pair(kSecondEnds, Status::pass), {kSecondEnds - Ps(1), Status::fail}}) {
      Observer nobody;
      Model model(Model::kVideo + expect_at(time, blue), Model::kVideoWiring, nobody);
      red_then_blue(3).play([&](const Pixel& pixel) { model.clock(pixel); });
      model.feed(block);
      for (const RuleResult& rule : model.display->finish(model.now).rules)
        EXPECT_EQ(rule.is_broken(), rule.rule == Rule::expect_image && status == Status::fail) << info(rule.rule).name;
    }
  }
}

TEST_F(ExpectAt, AWrongPictureIsInTheReport) {
  const std::string blue = image("blue.png", Image(32, 12, kBlue));
  ParallelDriver{.options = VideoSignal::kMode + expect_at(150us, blue)}.run(red_then_blue(2)).write(path("out"));
  EXPECT_THAT(read("out/report.html"), AllOf(HasSubstr("Expected at 0.15"), HasSubstr("Actual at 0.15"),
                                             HasSubstr("Difference, in red"), HasSubstr("later, from 0.2106")));
  EXPECT_THAT(ParallelDriver{.options = VideoSignal::kMode + expect_at(50us, blue)}.run(red_then_blue(2)).findings(),
              HasSubstr("no whole frame yet"));
}

TEST_F(ExpectAt, SegmentsAreJudged) {
  for (const auto& [time, status] : {std::pair(5ms, "pass"), {15ms, "fail"}}) {
    I2cDriver bus("pcf8576c", "power_on = '-1s'\n" + expect_at(time, "segments = [1, 0, 1]"));
    bus.transfer({0x70, 0xC9, 0x00, 0xA0});
    bus.display.at(10ms);
    bus.transfer({0x70, 0x00, 0x40});
    bus.display.at(20ms);
    EXPECT_EQ(bus.finish().rule("expect.segments").status, status);
  }
}

TEST_F(ExpectAt, ABackpacksTextIsJudged) {
  I2cDriver bus("pcf8574-16x2",
                "power_on = '-1s'\n"
                "expect.at = [{ time = '50ms', text = ['A'] }, { time = '70ms', text = ['A'] }]");
  const auto send = [&](const std::vector<int>& nibbles, int rs) {
    for (const int nibble : nibbles) {
      const int port = nibble << 4 | 0x08 | rs;
      bus.transfer({0x4E, port, port | 0x04, port});
      bus.display.wait(3ms);
    }
  };
  send({3, 3, 3, 2, 2, 8, 0, 0xC}, 0);
  send({4, 1}, 1);
  bus.display.at(55ms);
  send({4, 2}, 1);
  bus.display.at(70ms);
  const panelsim::RuleResult rule = bus.finish().rule("expect.text");
  EXPECT_EQ(rule.count, 1);
  EXPECT_EQ(rule.findings.at(0).message, R"(row 1 shows "AB", not "A")");
}

TEST_F(ExpectAt, ATftsPixelCountsFromItsLastStrobe) {
  Image wanted(135, 240);
  wanted.at(0, 0) = 0xFFFFFF;
  const std::string dot = image("dot.png", wanted);
  const auto draw = [](const std::string& options) {
    TftDriver tft("st7789-135x240", options);
    tft.init();
    tft.draw(52, 40, 1, 1, [](int, int) { return 0xFFFF; });
    const Ps drawn = tft.display.now();
    return std::pair(drawn, tft.finish());
  };
  const Ps drawn = draw("").first;
  EXPECT_EQ(draw(expect_at(drawn, dot)).second.rule("expect.image").status, "pass");
  EXPECT_EQ(draw(expect_at(drawn - Ps(1), dot)).second.rule("expect.image").worst, 1);
}

TEST_F(ExpectAt, AnOledScrollsWhileNoPinMoves) {
  // A step of 5 frames, each of 54 clocks for 64 rows at 370 kHz, takes 46.7 ms.
  Image wanted(128, 64);
  wanted.at(2, 0) = 0xFFFFFF;
  for (const auto& [time, status] : {std::pair(93ms, "fail"), {94ms, "pass"}}) {
    SpiDriver oled("ssd1306-128x64", expect_at(time, image("dot.png", wanted)));
    oled.commands({0xAE, 0xA1, 0xC8, 0x8D, 0x14, 0xAF});
    oled.data({1});
    oled.commands({0x26, 0, 0, 0, 0, 0, 0xFF, 0x2F});
    oled.display.at(200ms);
    EXPECT_EQ(oled.finish().rule("expect.image").status, status);
  }
}

TEST_F(ExpectAt, BadEntriesAreNamed) {
  for (const auto& [entry, words] : {std::pair("{ time = '1ms' }", "needs 'time' and 'text'"),
                                     {"{ text = [] }", "needs 'time' and 'text'"},
                                     {"{ time = '1ms', image = 'x.png' }", "'image'"},
                                     {"{ time = '-1ms', text = [] }", "negative"}}) {
    const std::string options = fmt::format("expect.at = [{}]", entry);
    EXPECT_THAT([&] { panelsim::Display("hd44780-16x2", {}, options); },
                ::testing::ThrowsMessage<panelsim::Error>(HasSubstr(words)));
  }
}

TEST_F(ExpectAt, ARunLastsUntilItsLastTimeAndARecordingMustHaveIt) {
  const std::string bench = read_file(kVideoBench) + "expect.at = [{ time = '1ms', image = 'want.png' }]\n";
  write("small_video.sv", read_file(kSource / "tb/faults/small_video.sv"));
  write("b.toml", bench);
  ASSERT_THAT(run(kVideoBench, {"--record", "short.vcd", "--frames-out"}), Exits(0));
  write("want.png", read("out/screen.png"));
  write("own.toml", read_file(kVideoBench) + "expect.at = [{ time = '1ms', image = 'out/frames/screen-0002.png' }]\n");
  EXPECT_THAT(run("own.toml", {"--frames-out"}), ExitsSaying(2, "would replace this expected one"));

  EXPECT_THAT(run("b.toml", {"--record", "long.vcd", "--movie", "out/m.webp"}), Exits(0));
  EXPECT_EQ(report()["simulated_ps"], 1'000'000'000);
  EXPECT_THAT(read("out/m.webp"), HasSubstr("WEBP"));
  EXPECT_THAT(run("b.toml", {"--set", "run.time=999999999ps"}), ExitsSaying(2, "b.toml:11"));
  const auto check = [&](const std::string& wave) {
    return panelsim({"check", wave, "--part", "video", "--set", "expect.at=[{ time = '1ms', image = 'want.png' }]"});
  };
  EXPECT_THAT(check("long.vcd"), Exits(0));
  EXPECT_THAT(check("short.vcd"), ExitsSaying(1, "never reached"));
}

}  // namespace
}  // namespace psim::test
