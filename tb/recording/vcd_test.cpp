#include <fmt/format.h>

#include "core/text.hpp"
#include "recording/instant_reader.hpp"
#include "recording/signal_lookup.hpp"
#include "support/workspace.hpp"

namespace psim::test {
namespace {

const std::string kOneBus =
    "$timescale 1ns $end $scope module t $end $var wire 4 ! v [3:0] $end $upscope $end $enddefinitions $end\n";

class Vcd : public Workspace {
 protected:
  /// Every change as "ps:value", in order.
  std::string changes(const std::string& text) {
    write("w.vcd", text);
    InstantReader reader(path("w.vcd"), std::nullopt);
    std::vector<std::string> all;
    while (reader.next_time() != Time::never()) {
      const Time time = reader.next_time();
      for (const std::size_t slot : reader.read()) all.push_back(fmt::format("{}:{}", time.ps, reader.value(slot)));
    }
    warnings_ = join(reader.reader().warnings());
    return join(all, " ");
  }

  /// The bits of a pin as "slot.position".
  std::string bits(const std::string& declarations, const std::string& pin) {
    write("w.vcd", "$timescale 1ps $end " + declarations + " $enddefinitions $end\n");
    const VcdReader reader(path("w.vcd"));
    std::vector<std::string> all;
    for (const RecordedBit& one : SignalLookup(reader.header(), "w.vcd", false).resolve(parse_pin_expression(pin, {})))
      all.push_back(fmt::format("{}.{}", one.slot.value(), one.position));
    return join(all, " ");
  }

  Finished check(const std::string& file, const std::vector<std::string>& more = {}) {
    std::vector<std::string> arguments{"check",    file,    "--part",   "i2c-fast", "--pin",
                                       "scl=v[0]", "--pin", "sda=v[1]", "--out",    "out"};
    arguments.insert(arguments.end(), more.begin(), more.end());
    return panelsim(arguments);
  }

  std::string warnings_;
};

TEST_F(Vcd, TimescalesInEveryForm) {
  for (const auto& [scale, time, ps] : {std::tuple("1ps", "7", "7"),
                                        {"\n 1\n ps\n", "7", "7"},
                                        {"244 ns", "2", "488000"},
                                        {"1 fs", "50000000000", "50000000"},
                                        {"10us", "3.0", "30000000"},
                                        {"1ns", "1.5", "1500"}}) {
    EXPECT_EQ(
        changes(fmt::format("$timescale {} $end $var wire 1 ! a $end $enddefinitions $end #{} 1!\n", scale, time)),
        std::string(ps) + ":1");
  }
}

TEST_F(Vcd, BodiesInEveryForm) {
  EXPECT_EQ(changes("\xEF\xBB\xBF" + kOneBus +
                    "b1 !\r\n#5 b10 ! b11 !\r\n#5 b100 ! $comment #6 b0 ! $end #7 $dumpall b100 ! $end\n"),
            "0:0001 5000:0100 7000:0100");
  EXPECT_EQ(changes(kOneBus + "#1 bx1 ! #2 bZ0 ! #3 bHLuW ! #4 b0b0101 ! #5 1! #6 bhl-z !\n"),
            "1000:xxx1 2000:zzz0 3000:10xx 4000:0101 5000:0001 6000:10xz");
  EXPECT_EQ(changes(kOneBus + "#1 b1 ! #2 $dumpoff bx ! $end #3 $dumpon b1 ! $end\n"), "1000:0001 2000:xxxx 3000:0001");
  EXPECT_EQ(changes("$timescale 1ps $end $var wire 1 # a $end $var wire 1 $ b $end $var wire 1 b c $end $var real 64 r "
                    "d $end $var string 0 s e $end "
                    "$enddefinitions $end #1 1# 0$ b1 b r1.5 r shello s\n"),
            "1:1 1:0 1:1 1:1.5 1:hello");
}

TEST_F(Vcd, TokensThatStraddleTheBufferAreWhole) {
  std::string text = kOneBus;
  for (int i = 1; i < 60'000; ++i) text += fmt::format("#{}{}b{:b} !\n", i, std::string(1 + i % 3, ' '), i % 16);
  const std::vector<std::string> all = split(changes(text), ' ');
  for (int i = 1; i < 60'000; ++i) ASSERT_EQ(all.at(i - 1), fmt::format("{}000:{:04b}", i, i % 16));
}

TEST_F(Vcd, AFileThatIsCutOffIsReadWithAWarning) {
  for (const char* tail : {"#2", "b10", "b10 ", "#"}) {
    EXPECT_EQ(changes(kOneBus + "#30 b1 !\n" + tail), "30000:0001");
    EXPECT_THAT(warnings_, HasSubstr("cut off"));
  }
}

TEST_F(Vcd, SignalsAreFoundByAnyTailAndByDeclaredIndices) {
  const std::string scopes =
      "$scope module TB $end $scope module $end $var wire 1 ! Clk $end $upscope $end $upscope $end $scope module TB "
      "$end $var wire 1 ! clk $end ";
  EXPECT_EQ(bits(scopes, "CLK"), "0.0");
  EXPECT_EQ(bits("$var wire 4 ! db[7:4] $end", "db[6:5]"), "0.2 0.1");
  EXPECT_EQ(bits("$var wire 4 ! up [0:3] $end", "up[0],up[3]"), "0.3 0.0");
  EXPECT_EQ(bits("$var wire 3 ! n [1:-1] $end", "n[-1]"), "0.0");
  EXPECT_EQ(bits("$var wire 2 ! plain $end", "plain"), "0.1 0.0");
  EXPECT_EQ(bits("$var wire 1 a d [4] $end $var wire 1 b d[5] $end", "d"), "1.0 0.0");
  EXPECT_EQ(bits("$var wire 1 ! \\u.x/q $end $var wire 2 % mem[3] [1:0] $end", "\\u.x/q,mem[3]"), "0.0 1.1 1.0");
}

TEST_F(Vcd, AMissingOrAmbiguousSignalGetsTheNearestNames) {
  write("w.vcd",
        "$timescale 1ps $end $scope module a $end $var wire 2 ! v $end $upscope $end $scope module b $end $var wire 2 "
        "% v $end $upscope $end $enddefinitions $end\n");
  EXPECT_THAT(check("w.vcd"), ExitsSaying(2, "'v' is ambiguous in w.vcd: it could be a.v, b.v"));
  write("w.vcd", replace_all(kOneBus, " v ", " vv "));
  EXPECT_THAT(check("w.vcd"), ExitsSaying(2, "w.vcd has no signal 'v'; the nearest are t.vv"));
}

TEST_F(Vcd, WhatIsNoUsableWaveformIsRefusedByNameWithTheCause) {
  std::string deep;
  for (int i = 0; i < 1001; ++i) deep += "$scope module m $end\n";
  const std::vector<std::pair<std::string, std::string>> files{
      {"", "w.vcd: the file is empty"},
      {"some notes\n", "w.vcd: this is not a VCD or FST waveform"},
      {"$var wire 4 ! v $end $enddefinitions $end\n", "w.vcd: the file has no $timescale"},
      {"$timescale 1ns $end\n$var wire 99999999999 ! v $end\n", "w.vcd:2: the width of 'v'"},
      {deep, "w.vcd:1001: scopes are nested over 1000 deep"},
      {kOneBus + "b" + std::string(3'000'000, '0'), "a word is over 1 MiB long"},
      {kOneBus + "#5\n#4\n", "w.vcd:3: time #4 is earlier"},
      {kOneBus + "#5\nb12 !\n", "w.vcd:3: '12' is not a value"},
      {kOneBus + "#99999999999999999999999\n", "w.vcd:2: time #99999999999999999999999 is past"},
      {std::string("\0\0\0\0\0\0\0\x01\x49 cut", 13), "w.vcd: the FST file is damaged"},
      {"\x1F\x8B not really gzip", "w.vcd: the gzip data is damaged"}};
  for (const auto& [text, cause] : files) {
    write("w.vcd", text);
    EXPECT_THAT(check("w.vcd"), ExitsSaying(2, cause));
  }
}

TEST_F(Vcd, AChannelCalledZeroIsNotTakenForTheConstant) {
  write("w.vcd",
        "$timescale 1us $end $scope module la $end $var wire 1 ! 0 $end $var wire 1 # 1 $end $upscope $end "
        "$enddefinitions $end\n#0 1! 1#\n");
  EXPECT_THAT(panelsim({"check", "w.vcd", "--part", "i2c-fast", "--pin", "scl=0", "--pin", "sda=1"}),
              ExitsSaying(2, "write la.0 for that signal, or 1'b0 for the constant"));
}

TEST_F(Vcd, WhatComesBeforeABadLineIsStillJudged) {
  write("w.vcd", kOneBus + "#0 b0 !\n#1000 b1 !\n#1100 b0 !\n#2000 b10 !\n#5\n#6\n");
  EXPECT_THAT(
      panelsim({"check", "w.vcd", "--part", "hd44780-16x2", "--pin", "e=v[0]", "--pin", "rs=0", "--pin", "db=v"}),
      ExitsSaying(2, "E was high for 100 ns"));
}

TEST_F(Vcd, DiffSkipsGapsAndNeverPassesOnNothing) {
  write("a.vcd", kOneBus + "#0 b0 !\n#10 b1 !\n#20 b10 !\n#30 b11 !\n#40\n");
  const std::string gap = kOneBus + "#0 b0 !\n#5 $dumpoff bx ! $end\n#25 $dumpon b10 ! $end\n";
  write("b.vcd", gap + "#30 b11 !\n#40\n");
  EXPECT_THAT(panelsim({"diff", "a.vcd", "b.vcd"}), ExitsSaying(0, "nothing is compared while a file is switched off"));
  EXPECT_THAT(panelsim({"diff", "a.vcd", "b.vcd", "--signal", "v", "--signal", "w"}), ExitsSaying(2, "matches 'w'"));
  write("b.vcd", gap + "#31 b11 !\n#40\n");
  EXPECT_THAT(panelsim({"diff", "a.vcd", "b.vcd"}), Exits(1));
  write("b.vcd", kOneBus);
  EXPECT_THAT(panelsim({"diff", "b.vcd", "b.vcd"}), ExitsSaying(2, "neither file has any value"));
}

TEST_F(Vcd, APanelsPinsAreFoundWithoutSyncsButOneSyncNeedsTheOther) {
  std::string text =
      "$timescale 1ns $end $var wire 1 c lcd_clk $end $var wire 1 d lcd_de $end $var wire 1 x spare $end "
      "$enddefinitions $end\n";
  for (int clock = 0; clock < 900; ++clock) {
    const bool de = clock % 20 < 12 && clock / 20 % 14 >= 4;
    text += fmt::format("#{} 0c 1x {:d}d #{} 1c\n", 20 * clock, de, 20 * clock + 10);
  }
  write("w.vcd", text);
  EXPECT_THAT(panelsim({"check", "w.vcd", "--part", "video"}), ExitsSaying(0, "14     10      4"));
  EXPECT_THAT(panelsim({"check", "w.vcd", "--part", "video", "--pin", "hsync=spare"}),
              ExitsSaying(2, "video needs the pin vsync"));
  EXPECT_THAT(panelsim({"check", "w.vcd", "--part", "vesa-640x480@60"}), ExitsSaying(2, "needs the pins hsync, vsync"));
}

TEST_F(Vcd, AnExportWithNoEdgesNeverPasses) {
  write("w.vcd", "$var wire 4 ! v $end $enddefinitions $end #0 b11 ! #100\n");
  EXPECT_THAT(check("w.vcd", {"--timescale", "1us"}),
              ExitsSaying(1, "the display saw no byte in 100 µs; scl, sda never moved"));
}

TEST_F(Vcd, ALogicAnalysersRateComesFromItsCommentAndNothingIsJudgedAcrossAGap) {
  std::string body = "#0 b11 ! #10 b01 !\n";
  for (int i = 0; i < 10; ++i) body += fmt::format("#{} b00 ! #{} b01 !\n", 30 + 25 * i, 42 + 25 * i);
  body += "#290 b11 ! #291 $dumpoff $end #292 $dumpon b01 ! $end #293 b00 ! #294 b11 ! #400\n";
  const std::string header = replace_all(kOneBus, "1ns", "100ns");
  write("exact.vcd", header + body);
  write("sampled.vcd", "$comment Acquisition with 2/8 channels at 5 MHz $end " + header + body);
  EXPECT_THAT(check("exact.vcd"), Exits(1));
  EXPECT_THAT(broken_rules(report()["displays"]["display"]), ::testing::ElementsAre("i2c.low"));
  EXPECT_THAT(check("sampled.vcd"), Exits(0));
  EXPECT_EQ(report()["displays"]["display"]["rules"]["i2c.low"]["status"], "undecided");
  for (const std::string rate : {"at 5\u00A0MHz", "at\u00A05\u202FMHz", "at 5\xA0MHz", "at 5MHz"}) {
    write("sampled.vcd", "$comment Acquisition with 2/8 channels " + rate + " $end " + header + body);
    EXPECT_THAT(check("sampled.vcd"), ExitsSaying(0, "each edge is known to 200 ns")) << rate;
  }
  EXPECT_THAT(check("exact.vcd", {"--sample-period", "200ns"}), Exits(0));
}

}  // namespace
}  // namespace psim::test
