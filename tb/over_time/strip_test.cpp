#include "report/strip.hpp"

#include "over_time/rig.hpp"

namespace psim::test {
namespace {

class StripTest : public Workspace, private Observer {
 protected:
  void start_lcd() {
    model_.emplace(Model::kLcd, Model::kLcdWiring, static_cast<Observer&>(*this));
    model_->step({}, 20_ms);
    for (const Word code : {0x38, 0x0C}) model_->write(false, code);
  }

  /// Clears the glass, writes the text with `pace` between its letters, and leaves it.
  void show(const std::string& text, Time length, Time pace = {}) {
    model_->write(false, 0x01);
    model_->now += 2_ms;
    for (const char c : text) {
      model_->now += pace;
      model_->write(true, c);
    }
    model_->now += length;
  }

  Strip finish() {
    model_->display->finish(model_->now);
    return maker_.finish(*model_->display, model_->now);
  }

  static std::vector<std::string> texts(const Strip& strip) {
    std::vector<std::string> all;
    for (const Strip::Screen& screen : strip.screens) all.push_back(screen.text[0].substr(0, screen.text[0].find(' ')));
    return all;
  }

  Strip film(const VideoSignal& signal) {
    model_.emplace(Model::kVideo, Model::kVideoWiring, static_cast<Observer&>(*this));
    signal.play([&](const Pixel& pixel) { model_->clock(pixel); });
    model_->feed();
    return finish();
  }

  std::optional<Model> model_;

 private:
  Time on_look(Time now, Time quiet_until) override { return maker_.look(*model_->display, now, quiet_until); }
  void on_frame(int /*number*/, const std::function<Image()>& /*picture*/) override {
    on_look(model_->display->frame_end(), model_->display->frame_end());
  }

  StripMaker maker_;
};

TEST_F(StripTest, ATextThatIsWrittenOnceMakesNoneHoweverLongItStands) {
  start_lcd();
  show("Hello", 3'600'000_ms, 7_ms);
  EXPECT_THAT(finish().screens, IsEmpty());
}

TEST_F(StripTest, EachTextIsThereOnceWithItsTime) {
  start_lcd();
  for (const char* text : {"one", "two", "one", "three"}) show(text, 50_ms, 1_ms);
  const Strip strip = finish();
  ASSERT_THAT(texts(strip), ElementsAre("one", "two", "three"));
  // 20 ms, three instructions, 2 ms and three letters; E falls 2 us into the 102 of a write.
  EXPECT_EQ(strip.screens[0].span.from, 25_ms + 102_us * 5 + 2_us);
  EXPECT_NEAR(strip.screens[0].span.length().value(), (50_ms).value(), (1_ms).value());
  EXPECT_TRUE(strip.screens[0].returns && !strip.screens[1].returns && !strip.thinned);
}

TEST_F(StripTest, BriefScreensDoNotCrowdOutOneThatStood) {
  start_lcd();
  for (int i = 0; i < 200; ++i) show(i == 150 ? "stands" : std::to_string(i), i == 150 ? 150_ms : 6_ms);
  const Strip strip = finish();
  EXPECT_EQ(strip.screens.size(), Strip::kMostScreens);
  EXPECT_THAT(texts(strip), ::testing::IsSupersetOf({"0", "stands", "199"}));
  EXPECT_TRUE(strip.thinned);
}

TEST_F(StripTest, SteadyVideoMakesNone) { EXPECT_THAT(film(VideoSignal{.frames = 3}).screens, IsEmpty()); }

TEST_F(StripTest, MovingVideoIsSpreadOverTheRun) {
  const Strip strip = film(animated(40, [](int frame, int, int) { return frame; }));
  ASSERT_EQ(strip.screens.size(), Strip::kMostScreens);
  Colour before = 0;
  for (const Strip::Screen& screen : strip.screens) {
    const Colour frame = screen.thumbnail.at(0, 0);
    EXPECT_EQ(screen.span.from, 105_us * frame + 550_ns);
    EXPECT_LE(frame - std::exchange(before, frame), 8U);
  }
  EXPECT_EQ(before, 40U);
}

TEST_F(StripTest, ThePageHasItWithTheTextAsText) {
  LcdDriver lcd;
  lcd.init();
  for (const char* text : {"<b>one", "two"}) {
    lcd.command(0x01);
    lcd.write(text);
    lcd.display.wait(30ms);
  }
  lcd.finish().write(path("out"));
  EXPECT_THAT(read("out/report.html"), AllOf(HasSubstr("Over time"), HasSubstr("&lt;b&gt;one")));
  ParallelDriver{}.run({}).write(path("out"));
  EXPECT_THAT(read("out/report.html"), Not(HasSubstr("Over time")));
}

}  // namespace
}  // namespace psim::test
