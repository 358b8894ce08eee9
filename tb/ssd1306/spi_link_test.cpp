// The SPI link, through the part that only logs it.
#include <gmock/gmock.h>

#include "support/spi_driver.hpp"

namespace psim::test {
namespace {

using ::testing::AllOf;
using ::testing::ElementsAre;
using ::testing::HasSubstr;
using ::testing::IsEmpty;
using ::testing::Not;

const std::string kLimits =
    "[limits]\nspi_cycle = '100ns'\nspi_high = '40ns'\nspi_data_setup = '15ns'\nspi_data_hold = '15ns'\n";

struct LoggedSpi : SpiDriver {
  explicit LoggedSpi(const std::string& options = "", const Widths& more = {{"cs", 1}}, bool idles_high = false)
      : SpiDriver("spi", options + "\n" + kLimits, more, idles_high) {
    display.on_transfer([this](Ps, const std::string& text) { log.push_back(text); });
  }

  std::vector<std::string> log;
};

TEST(SpiLink, TakesEitherIdleLevelWithOrWithoutCs) {
  for (const bool idles_high : {false, true}) {
    for (const Widths& pins : {Widths{}, Widths{{"cs", 1}}}) {
      LoggedSpi spi("", pins, idles_high);
      spi.command(0x2A, {0x81});
      spi.data({0x7E});
      EXPECT_THAT(spi.finish().broken_rules(), IsEmpty());
      EXPECT_THAT(spi.log, ElementsAre("command 0x2A", "data 0x81", "data 0x7E"));
    }
  }
}

TEST(SpiLink, DropsAByteThatCsCutsShort) {
  LoggedSpi spi;
  spi.send(false, 0x11);
  for (int n = 0; n < 3; ++n) spi.clock(true);
  spi.deselect();
  spi.command(0x29);
  EXPECT_THAT(spi.finish().findings(), HasSubstr("CS rose 3 bits into a byte"));
  EXPECT_THAT(spi.log, ElementsAre("command 0x11", "command 0x29"));
}

TEST(SpiLink, AClockThatGoesToItsIdleLevelSendsNoBit) {
  LoggedSpi spi("", {});
  spi.display.set("sck", 1);
  spi.display.wait(10us);
  spi.command(0xAE, {0x01});
  EXPECT_THAT(spi.finish().broken_rules(), IsEmpty());
  EXPECT_THAT(spi.log, ElementsAre("command 0xAE", "data 0x01"));
}

/// Sends two bytes in SPI mode 1 or 2, in both of which MOSI changes as SCK rises.
void send_on_the_wrong_edge(panelsim::Display& display, bool idles_high) {
  constexpr int kBits = 0xAE35;
  display.set("cs", 0);
  if (idles_high) display.set("mosi", kBits >> 15);
  for (int n = 15; n >= 0; --n) {
    display.wait(100ns);
    display.set("sck", 0);
    display.wait(100ns);
    display.set("sck", 1);
    display.set("mosi", (idles_high ? kBits << 1 : kBits) >> n & 1);
  }
}

TEST(SpiLink, NamesTheWrongPhaseAndStillReadsTheBytes) {
  for (const bool idles_high : {false, true}) {
    LoggedSpi spi("", {{"cs", 1}}, idles_high);
    send_on_the_wrong_edge(spi.display, idles_high);
    const Result result = spi.finish();
    EXPECT_THAT(result.findings(), HasSubstr("wrong clock phase"));
    EXPECT_EQ(result.rule("spi.data-hold").worst, 0);
    EXPECT_THAT(spi.log, ElementsAre("command 0xAE", "command 0x35"));
  }
}

TEST(SpiLink, ASampledCaptureLeavesACloseTimeUndecided) {
  LoggedSpi spi("sample_period = '20ns'");
  spi.timing.data_setup = 0ns;
  spi.command(0xA5);
  const Result result = spi.finish();
  EXPECT_EQ(result.rule("spi.data-setup").status, "undecided");
  EXPECT_EQ(result.rule("spi.cycle").status, "pass");
  EXPECT_THAT(spi.log, ElementsAre("command 0xA5"));
}

TEST(SpiLink, TheWaiversThatItOffersMakeTheRunPass) {
  const auto hasty = [](const std::string& options) {
    LoggedSpi spi("overclock_waiver = 'it works here'\n" + options);
    spi.timing = {.low = 12500 * Ps(1), .high = 12500 * Ps(1), .data_setup = 12500 * Ps(1)};
    spi.command(0x55, {0x55});
    return spi.finish();
  };
  const std::string told = hasty("").findings();
  EXPECT_THAT(told, AllOf(HasSubstr("SCK runs at 40 MHz"), Not(HasSubstr("wrong clock phase"))));
  const std::size_t from = told.find("[[waivers]]");
  const Result waived = hasty(told.substr(from, told.find('\n', told.rfind("reason = ")) - from));
  EXPECT_TRUE(waived.passed()) << waived.findings();
  EXPECT_EQ(waived.rule("spi.high").status, "waived");
}

TEST(SpiLink, AnUnknownLevelCountsOnlyWhenItIsSampled) {
  for (const bool sampled : {false, true}) {
    LoggedSpi spi;
    spi.display.set("dc", 0, 1);
    spi.display.wait(1us);
    if (!sampled) spi.display.set("dc", 0);
    for (int n = 0; n < 8; ++n) spi.clock(n % 2 == 0);
    EXPECT_EQ(spi.finish().rule("run.unknown-value").status, sampled ? "fail" : "pass");
  }
}

TEST(SpiLink, NamesACsThatStaysHigh) {
  LoggedSpi spi;
  for (int n = 0; n < 32; ++n) {
    spi.display.wait(100ns);
    spi.display.set("sck", n % 2);
  }
  EXPECT_THAT(spi.finish().findings(), HasSubstr("CS was never low"));
}

}  // namespace
}  // namespace psim::test
