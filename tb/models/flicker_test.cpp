// The meters and the table of miswirings that the families share.
#include "core/flicker.hpp"

#include <gmock/gmock.h>

#include "core/line_faults.hpp"

namespace psim::test {
namespace {

/// Shown from 0, and then dark for `dark` at the start of each of `times` periods.
template <class Meter>
Meter after_blinking(Meter meter, int times, Time period, Time dark) {
  meter.show({}, true);
  for (int i = 1; i <= times; ++i) {
    meter.show(period * i, false);
    meter.show(period * i + dark, true);
  }
  return meter;
}

TEST(FlickerMeter, NeedsThreeReturnsEachWithinThePeriod) {
  EXPECT_FALSE(after_blinking(FlickerMeter(100_ms), 2, 10_ms, 2_ms).worst());
  EXPECT_FALSE(after_blinking(FlickerMeter(100_ms), 9, 100_ms, 2_ms).worst());
  EXPECT_TRUE(after_blinking(FlickerMeter(100_ms), 3, 100_ms - 1_ps, 2_ms).worst());
}

TEST(FlickerMeter, MeasuresItsLongestStretch) {
  FlickerMeter meter = after_blinking(FlickerMeter(100_ms), 4, 10_ms, 2_ms);
  meter.show(500_ms, false);
  meter.show(501_ms, true);
  const FlickerMeter::Flicker worst = meter.worst().value();
  EXPECT_EQ(worst.returns, 4);
  EXPECT_EQ(worst.span.from, 10_ms);
  EXPECT_EQ(worst.span.to, 42_ms);
  EXPECT_EQ(worst.dark, 8_ms);
}

TEST(PauseMeter, ADarkIsAPauseUpToTwiceTheLongestThatEnded) {
  for (const int times : {0, 1}) {
    PauseMeter meter = after_blinking(PauseMeter(), times, 10_ms, 2_ms);
    EXPECT_FALSE(meter.is_pause(19_ms));
    meter.show(20_ms, false);
    EXPECT_EQ(meter.is_pause(24_ms), times == 1);
    EXPECT_FALSE(meter.is_pause(24_ms + 1_ps));
  }
}

TEST(LineFaults, EachDoesWhatItsWordsSay) {
  std::map<std::string, Word> arrived;
  for (const LineFault& fault : line_faults("D", {"D0", "D1", "D2", "D3"}))
    arrived[fault.words.message] = fault.apply(0b0001);
  const std::map<std::string, Word> expected{{"D0 and D2 are swapped", 0b0100},
                                             {"the bits of D are in reverse order", 0b1000},
                                             {"the two halves of D are exchanged", 0b0100},
                                             {"D is inverted", 0b1110},
                                             {"D0 is stuck low", 0b0000},
                                             {"D3 is stuck high", 0b1001},
                                             {"D1 is inverted", 0b0011},
                                             {"D is shifted up by 1 bit", 0b0010},
                                             {"D is shifted down by 1 bit", 0b0000}};
  EXPECT_THAT(arrived, ::testing::IsSupersetOf(expected));
}

TEST(LineFaults, UndoingBringsBackAllButTheLostLines) {
  for (const LineFault& fault : line_faults("D", {"D0", "D1", "D2", "D3", "D4", "D5"})) {
    for (Word sent = 0; sent < 64; ++sent)
      ASSERT_EQ(fault.undo(fault.apply(sent)), sent & ~fault.lost) << fault.words.message;
  }
}

}  // namespace
}  // namespace psim::test
