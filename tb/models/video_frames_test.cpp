// What is said of the frames of a run together: how they differ, and whether anyone would see them.
#include "support/drivers.hpp"
#include "system/png.hpp"

namespace psim::test {
namespace {

using panelsim::HasNoFindings;
using ::testing::ElementsAre;
using ::testing::HasSubstr;
using Film = std::function<std::uint32_t(int frame, int x, int y)>;

TEST(VideoFrames, EachWayOfDifferingIsOneNote) {
  const std::vector<std::pair<std::string, Film>> films{
      {"frames 1 to 6 alternate", [](int f, int x, int y) { return test_colour(x, y) ^ f % 2; }},
      {"frame 3 is an odd one: it differs in lines 5 to 11",
       [](int f, int x, int y) { return test_colour(f == 3 && y >= 5 ? x - 8 : x, y); }},
      {"frame 2 is torn: it is the old picture above line 7",
       [](int f, int x, int y) { return test_colour(x, y) ^ (f < 2 || (f == 2 && y < 7) ? ~0U : 0); }},
      {"moves by 1 pixel to the left a frame", [](int f, int x, int y) { return test_colour(x + f, y); }},
      {"changes once in 6 frames, first in line 4 of frame 3",
       [](int f, int x, int y) { return test_colour(x, y) ^ (f >= 3 && y == 4 ? 1 : 0); }}};
  for (const auto& [words, film] : films) {
    const Result result = ParallelDriver().run(animated(6, film));
    const std::string notes = result.findings();
    EXPECT_THAT(result, HasNoFindings());
    EXPECT_THAT(notes, HasSubstr(words));
    EXPECT_EQ(std::count(notes.begin(), notes.end(), '\n'), 1) << notes;
  }
}

TEST(VideoFrames, OnlyEveryFrameFindsAWrongOneThatIsNotTheLast) {
  const VideoSignal signal = animated(3, [](int f, int x, int y) { return test_colour(f == 2 ? x - 1 : x, y); });
  EXPECT_THAT((ParallelDriver{"video", expect_test_picture()}.run(signal)), HasNoFindings());
  const Result result = ParallelDriver{"video", expect_test_picture() + "expect.every_frame = true"}.run(signal);
  EXPECT_EQ(result.rule("expect.image").count, 1);
  EXPECT_THAT(result.findings(), HasSubstr("in frame 2,"));
  EXPECT_ANY_THROW(panelsim::Display("video", {}, "expect.every_frame = true"));
}

TEST(VideoFrames, EveryOtherFrameBlackIsFlickerWhicheverComesLast) {
  for (int frames = 4; frames <= 9; ++frames) {
    const Result result =
        ParallelDriver().run(animated(frames, [](int f, int x, int y) { return f % 2 == 0 ? test_colour(x, y) : 0; }));
    EXPECT_THAT(result.findings(), ::testing::StartsWith("warning"));
    EXPECT_THAT(result.findings(), HasSubstr("every other frame is black"));
  }
}

TEST(VideoFrames, APictureThatGoesBlackForGoodIsBlank) {
  const Result result = ParallelDriver().run(animated(3, [](int f, int, int) { return f == 1 ? 0xFF0000 : 0; }));
  EXPECT_THAT(result.broken_rules(), ElementsAre("run.blank"));
  EXPECT_THAT(result.findings(), HasSubstr("black from frame 2 on"));
}

TEST(VideoFrames, BlackThatIsMeantIsNoWarning) {
  const Film fade = [](int f, int, int) { return std::max(4 - f, 0) * 0x555555; };
  const Film dither = [](int f, int, int) { return f % 2 * 0x010101; };
  const Film blink = [](int f, int x, int y) { return f % 6 < 3 && x == 1 && y == 1 ? 0xFFFFFF : 0; };
  for (const Film& film : {fade, dither, blink}) {
    EXPECT_THAT((ParallelDriver{"video", "flicker_period = '600us'"}.run(animated(22, film))), HasNoFindings());
  }
}

TEST(VideoFrames, ABlackPictureThatIsExpectedIsNoWarning) {
  const ScratchFolder folder;
  write_file(folder.path() / "black.png", encode_png(Image(32, 12)));
  const ParallelDriver driver{"video", "expect.image = '" + (folder.path() / "black.png").string() + "'"};
  EXPECT_THAT(driver.run(animated(2, [](int, int, int) { return 0; })), HasNoFindings());
}

}  // namespace
}  // namespace psim::test
