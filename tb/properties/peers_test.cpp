// panelsim beside other programs that know the same facts.
#include <fmt/format.h>

#include <random>
#include <regex>

#include "core/text.hpp"
#include "support/workspace.hpp"
#include "video/modes.hpp"

namespace psim::test {
namespace {

using Peers = Workspace;

TEST_F(Peers, EveryModeAgreesWithEdidDecode) {
  for (const VideoMode& mode : standard_modes()) {
    const std::string text =
        program({"edid-decode", mode.source.starts_with("VESA") ? "--dmt" : "--vic", split(mode.source, ' ').back()})
            .output;
    const auto number = [&](const std::string& pattern) {
      std::smatch match;
      return std::regex_search(text, match, std::regex(pattern)) ? std::stod(match.str(1)) : 0;
    };
    const auto axis = [&](const std::string& letter, const std::string& size) {
      const auto figure = [&](const std::string& name) { return static_cast<int>(number(letter + name + " +(\\d+)")); };
      return Axis{static_cast<int>(number(size)), figure("front") + figure("border"), figure("sync"),
                  figure("back") + figure("border"), text.find(letter + "pol P") != std::string::npos};
    };
    EXPECT_EQ(mode.h, axis("H", ": +(\\d+)x")) << mode.name;
    Axis vertical = axis("V", ": +\\d+x(\\d+)");
    if (mode.name == "1856x1392@120" || mode.name == "1920x1440@120") {
      // Here edid-decode departs from CVT, whose reduced blanking is just over 460 µs, with 4 lines of sync for 4:3.
      const int blanking = static_cast<int>(460 / ((1e6 / 120 - 460) / vertical.active)) + 1;
      vertical = {vertical.active, 3, 4, blanking - 7, vertical.positive};
    }
    EXPECT_EQ(mode.v, vertical) << mode.name;
    EXPECT_NEAR(mode.clock_hz, number("([\\d.]+) MHz") * 1e6, 1) << mode.name;
    EXPECT_NEAR(std::stod(mode.name.substr(mode.name.find('@') + 1)), number("([\\d.]+) Hz"), 0.85) << mode.name;
  }
  const std::vector<std::string> dmts = split(trim(program({"edid-decode", "--list-dmts"}).output), '\n');
  // All but the interlaced one, and 4096x2160 at 59.94 Hz, which is within the tolerance of its twin at 60.
  EXPECT_EQ(std::count_if(standard_modes().begin(), standard_modes().end(),
                          [](const VideoMode& m) { return m.source.starts_with("VESA"); }),
            dmts.size() - 2);
}

TEST_F(Peers, I2cDecodingAgreesWithSigrok) {
  std::mt19937 random(1);
  std::string wave =
      "$timescale 1us $end\n$scope module t $end\n$var wire 1 c SCL $end\n$var wire 1 d SDA $end\n$upscope "
      "$end\n$enddefinitions $end\n#0 1c 1d\n";
  unsigned time = 0;
  const auto put = [&](char line, unsigned level) {
    wave += fmt::format("#{} {}{}\n", time += 3 + random() % 5, level, line);
  };
  const auto condition = [&](unsigned from) { put('d', from), put('c', 1), put('d', 1 - from); };
  for (int transfer = 0; transfer < 60; ++transfer) {
    condition(1);
    put('c', 0);
    for (unsigned clocks = 9 * (1 + random() % 4); clocks > 0; --clocks)
      put('d', random() % 2), put('c', 1), put('c', 0);
    if (random() % 3 > 0 || transfer == 59) condition(0);
  }
  write("bus.vcd", wave + fmt::format("#{}\n", time + 20));
  ASSERT_THAT(
      panelsim({"check", "bus.vcd", "--part", "i2c-fast", "--pin", "scl=SCL", "--pin", "sda=SDA", "--out", "out"}),
      Exits(0));
  const auto bytes_in = [](const std::string& text, const char* pattern) {
    const std::regex expression(pattern);
    std::vector<std::string> all;
    for (auto match = std::sregex_iterator(text.begin(), text.end(), expression); match != std::sregex_iterator();
         ++match)
      all.push_back(match->str(1) + " " + match->str(2));
    return all;
  };
  const Finished sigrok = program({"sigrok-cli", "-I", "vcd", "-i", "bus.vcd", "-P", "i2c:scl=SCL:sda=SDA", "-A",
                                   "i2c=address-read:address-write:data-read:data-write:ack:nack"});
  const std::vector<std::string> theirs = bytes_in(sigrok.output, R"((?:read|write): (\w\w)\ni2c-1: (N?ACK))");
  EXPECT_GT(theirs.size(), 100) << sigrok.output;
  EXPECT_EQ(bytes_in(read("out/display.log"), R"(0x(\w\w) (?:read |write )?(N?ACK))"), theirs);
}

}  // namespace
}  // namespace psim::test
