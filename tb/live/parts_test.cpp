// The parts of a live run that need no window.
#include <gmock/gmock.h>

#include "live/key_queue.hpp"
#include "live/pace.hpp"
#include "live/scene.hpp"
#include "live/toml_text.hpp"

namespace psim::live {
namespace {

using namespace std::chrono_literals;

const Clock::time_point kWall = Clock::time_point() + 1h;

/// Each change as "TIME in ms: BIT=LEVEL", when they are made as soon as they may be.
std::vector<std::string> drained(KeyQueue& queue) {
  std::vector<std::string> changes;
  while (queue.next_due() != Time::never()) {
    for (const InputChange& change : queue.take(std::max(queue.next_due(), Time{})))
      changes.push_back(std::to_string(change.time.ps / (1_ms).ps) + ": " + std::to_string(change.bits.offsets[0]) +
                        "=" + change.value);
  }
  return changes;
}

KeyQueue three_keys() {
  return {read_keys(parse_toml("a = 'x[0]'\nShift = 'x[0]'\nb = '!x[1]'\nhold = '30ms'", "keys", "")),
          {{{0, {0}}, true}, {{0, {0}}, true}, {{0, {1}}, false}}};
}

TEST(KeyQueue, QuickTapsKeepTheirOrderAndLastAsLongAsTheHold) {
  KeyQueue queue = three_keys();
  queue.strike("a", true, kWall);
  queue.strike("a", false, kWall + 1ms);
  queue.strike("b", true, kWall + 6ms);
  queue.strike("b", false, kWall + 7ms);
  queue.strike("b", true, kWall + 8ms);
  EXPECT_THAT(drained(queue), ::testing::ElementsAre("0: 0=1", "30: 0=0", "35: 1=0", "65: 1=1", "95: 1=0"));
}

TEST(KeyQueue, AnInputIsPressedWhileAnyOfItsKeysIs) {
  KeyQueue queue = three_keys();
  for (const char* key : {"a", "a", "right_shift", "z"}) queue.strike(key, true, kWall);
  queue.strike("a", false, kWall);
  EXPECT_THAT(drained(queue), ::testing::ElementsAre("0: 0=1"));
  queue.strike("right_shift", false, kWall);
  EXPECT_THAT(drained(queue), ::testing::ElementsAre("30: 0=0"));
}

TEST(Pace, ItNeverOutrunsRealTimeNorMakesUpForAStall) {
  Pace pace;
  pace.start(Time{}, kWall);
  EXPECT_EQ(pace.due(500_ms), kWall + 500ms);
  pace.depart(kWall);
  pace.arrive(1000_ms, kWall + 10s);
  EXPECT_GT(pace.due(1500_ms), kWall + 10s + 450ms);
  EXPECT_DOUBLE_EQ(pace.speed().value_or(0), 0.1);
}

TEST(Scene, EveryDisplayIsDrawnInAWindowOfAnySize) {
  const Scene scene{
      {"a", "b", "c"}, {Image(1024, 768, 0x123456), Image(16, 2, 0x654321), {}}, "status", "keys", "controls"};
  for (const Size size : {Size{0, 0}, {1, 1}, {30, 900}, {900, 30}, {333, 444}, {1900, 500}, natural_size(scene)}) {
    Image canvas(size.width, size.height);
    draw_scene(scene, canvas);
    if (std::min(size.width, size.height) > 100) {
      for (const Colour colour : {0x123456U, 0x654321U}) EXPECT_GT(std::ranges::count(canvas.pixels, colour), 100);
    }
  }
}

TEST(TomlText, ItReadsBackAsTheSame) {
  const std::string text = R"(waivers = [{ rule = "a\"b\\c\u000Aé" }]

[z."x[0]"]
real = 2.0
list = [1, true, { b = -1e+30, a = [] }]

[a]
)";
  EXPECT_EQ(toml_text(parse_toml(text, "text", "")), text);
}

}  // namespace
}  // namespace psim::live
