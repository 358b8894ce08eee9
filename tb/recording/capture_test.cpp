#include <fmt/format.h>

#include "bench/part_file.hpp"
#include "core/text.hpp"
#include "recording/pin_match.hpp"
#include "recording/vcd_reader.hpp"
#include "support/workspace.hpp"

namespace psim::test {
namespace {

class Captures : public Workspace {
 protected:
  /// "PICOSECONDS:VALUE,VALUE" for each instant with a change, after '|' if it follows a gap; or the error.
  std::string changes(const std::string& file, const std::optional<Ratio>& period = {},
                      std::optional<Radix> radix = {}) {
    write("c.dat", file);
    std::string text;
    try {
      VcdReader reader(path("c.dat"), {}, period, radix);
      resolution_ = reader.header().sample_period.value_or(Time{}).ps;
      std::vector<std::string> values(reader.header().signals.size());
      Time time;
      bool changed = false;
      for (VcdReader::Event event{}; (event = reader.next()) != VcdReader::Event::end;) {
        if (event == VcdReader::Event::gap) text += "| ";
        if (event == VcdReader::Event::change) values[reader.slot()] = reader.value();
        if (event == VcdReader::Event::time && changed) text += fmt::format("{}:{} ", time.ps, join(values, ","));
        changed = event == VcdReader::Event::change;
        time = reader.time();
      }
      return text + join(reader.warnings());
    } catch (const Error& error) {
      return error.what();
    }
  }

  /// A zip of these members.
  std::string zipped(const std::vector<std::pair<std::string, std::string>>& members) {
    std::vector<std::string> command{"cmake", "-E", "tar", "cf", "made.zip", "--format=zip"};
    for (const auto& [name, content] : members) {
      write(name, content);
      command.push_back(name);
    }
    EXPECT_THAT(program(command), Exits(0));
    return read("made.zip");
  }

  /// What the part's pins are matched to among channels of these titles; or the error.
  std::string matched(const std::string& part, const std::string& titles, Node pins = {}) {
    write("m.csv", "Time [s]," + titles + "\n0,0\n");
    try {
      return join(match_pins(load_part(part), pins, VcdReader(path("m.csv")).header(), "m.csv"), " ");
    } catch (const Error& error) {
      return error.what();
    }
  }

  std::int64_t resolution_ = 0;
};

std::string utf16(std::string_view text, bool big_endian) {
  std::string bytes = big_endian ? "\xFE\xFF" : "\xFF\xFE";
  for (const char c : text) bytes += big_endian ? std::string{'\0', c} : std::string{c, '\0'};
  return bytes;
}

TEST_F(Captures, ATableIsTheSameHoweverItWasSaved) {
  const std::string plain = "Time [s],A,B\n0.0,1,1\n0.0000015,1,0\n0.000002,0,0\n";
  const std::string dated =
      "Time [s],A,B\n2024-12-31T23:59:59.999999+00:00,1,1\n2025-01-01T00:00:00.0000005Z,1,0\n"
      "2025-01-01T02:00:00.000001+02:00,0,0\n";
  for (const std::string& file : std::vector<std::string>{
           plain, utf16(plain, false), utf16(plain, true), "\xEF\xBB\xBF" + replace_all(plain, "\n", "\r\n"),
           replace_all(plain, "\n", "\r"), replace_all(plain, ",", "\t"), replace_all(plain, "\n", ",,\n,,,\n"),
           "Bench 2, board B\n2024-05-01,3\n\n# remark\n" + plain, plain.substr(0, plain.size() - 1),
           "sep=;\nTime [s];A;B\n0;1;1\n1,50E-06;1;0\n2,00E-06;0;0\n",
           "\"Time [s]\",\"A\",\"B\"\n\"0\",\"1\",\"1\"\n\"0,0000015\",\"1\",\"0\"\n\"0,000002\",\"0\",\"0\"\n",
           "Time[s], A, B\n0,0000000, 1, 1\n0,0000015, 1, 0\n0,0000020, 0, 0\n",
           "Time (µs),A,B,Volts\n-1,1,1,3.3\n0.5,1,0,0.2\n1,0,0,0.1\n", "Time,A,B\n0 s,1,1\n1500 ns,1,0\n2us,0,0\n",
           dated}) {
    EXPECT_EQ(changes(file), "0:1,1 1500000:1,0 2000000:0,0 ") << file;
  }
  EXPECT_THAT(changes(plain + "0.000003,1"), AllOf(HasSubstr("2000000:0,0 "), HasSubstr("cut off")));
  // A double has too few digits for this.
  EXPECT_EQ(changes("Time [s],A\n0,0\n80000.000000000001,1\n"), "0:0 80000000000000001:1 ");
}

TEST_F(Captures, WhatCannotBeReadIsRefusedWithItsLine) {
  EXPECT_THAT(changes("Time [s],A\n1,0\n0.5,1\n"), HasSubstr("c.dat:3: time 0.5 is earlier"));
  EXPECT_THAT(changes("Time [s],A\n1,0\n2,7\n"), HasSubstr("c.dat:3: '7' is not a level of 'A'"));
  EXPECT_THAT(changes("Time [s],A\n1,0\nsoon,1\n"), HasSubstr("c.dat:3: 'soon' is not a time"));
  EXPECT_THAT(changes("Time [s],A\n1,0\n1e9,1\n"), HasSubstr("c.dat:3: the time is past"));
  EXPECT_THAT(changes("Time [s],A\n#REF!,0\n2,1\n"), HasSubstr("c.dat:2: '#REF!' is not a time"));
  EXPECT_THAT(changes("Time,A\n1,0\n"), HasSubstr("--timescale"));
  EXPECT_THAT(changes("Sample, A\n1, 0\n"), HasSubstr("--sample-rate"));
  EXPECT_THAT(changes("Time [s],A\n"), HasSubstr("no row"));
  EXPECT_THAT(changes(zipped({{"sheet.xml", "x"}})), HasSubstr("not a sigrok session"));
}

TEST_F(Captures, IlaHasRadixesAndWindows) {
  const std::string titles = "Sample in Buffer,Sample in Window,TRIGGER,u/a[4:0],b[2:0]\n";
  EXPECT_EQ(
      changes(titles + "Radix - UNSIGNED,UNSIGNED,UNSIGNED,HEX,SIGNED\n0,0,0,10,-1\n1,1,1,10,2\n2,0,0,10,2\n", 10),
      "0:10000,111 10:10000,010 | 20:10000,010 ");
  EXPECT_EQ(changes(titles + "0,0,0,10,011\n1,1,1,1f,010\n", 10), "0:10000,011 10:11111,010 ");
  EXPECT_THAT(changes(titles + "0,0,0,10,1\n", 10),
              HasSubstr("c.dat:2: the file does not say in which radix 'u/a' is"));
  EXPECT_EQ(changes(titles + "0,0,0,10,1\n", 10, Radix::decimal), "0:01010,001 ");
}

TEST_F(Captures, SignalTapHasGroupsAndRowsWithoutASample) {
  const std::string heading =
      "Groups:\nv[1..0] =, v[1], v[0],  hex\npair =, v[0], v[1],  line chart\n\nData:\ntime unit: ns, v[1..0], v[1], "
      "v[0], pair, \n";
  const std::string rows = "0, X, X, X, X, \n1, 2, 1, 0, 1, \n2, X, X, X, X, \n3, 3, 1, 1, 3, \n";
  EXPECT_EQ(changes(heading + rows, 10), "10:1,0,01 | 30:1,1,11 ");
  EXPECT_THAT(changes(heading + rows), HasSubstr("--sample-rate"));
  EXPECT_EQ(changes(heading + "0, X, X, X, X, \n20, 2, 1, 0, 1, \n"), "20000:1,0,01 ");
}

TEST_F(Captures, SigrokTimesAreThoseOfItsSamples) {
  const std::string heading = "; CSV generated by libsigrok 0.5.2\n; Channels (2/8): A, B\n; Samplerate: 400 kHz\n";
  for (const char* table :
       {"logic,logic\n1,1\n1,0\n1,0\n0,0\n", "1,1\n1,0\n1,0\n0,0\n", "Time,A,B\n0,1,1\n2,1,0\n7,0,0\n"}) {
    EXPECT_EQ(changes(heading + table), "0:1,1 2500000:1,0 7500000:0,0 ") << table;
    EXPECT_EQ(resolution_, 2'500'000);
  }
  EXPECT_EQ(changes(heading + "microseconds,logic,logic\n2,1,1\n8,1,0\n"), "0:1,1 7500000:1,0 ");
}

TEST_F(Captures, SessionsComeWholeOrInChunks) {
  const std::string metadata =
      "[device 1]\ncapturefile = logic-1\nunitsize = 2\nsamplerate = 1 GHz\nprobe2 = A\nprobe10 =\nanalog17=V\n";
  const std::string samples = std::string(40, '\x01') + "\x02\x01\x03\x02";
  const std::string expected = "0:0,0 20000:1,0 21000:1,1 ";
  EXPECT_EQ(changes(zipped({{"metadata", metadata}, {"logic-1", samples}})), expected);
  EXPECT_EQ(resolution_, 1000);
  std::vector<std::pair<std::string, std::string>> members{{"metadata", metadata}};
  for (int chunk = 15; chunk > 0; --chunk)
    members.emplace_back(fmt::format("logic-1-{}", chunk), samples.substr(3 * chunk - 3, 3));
  EXPECT_EQ(changes(zipped(members)), expected);
  EXPECT_THAT(changes(zipped(members).substr(0, 300)), HasSubstr("damaged or cut off"));
  members.pop_back();
  EXPECT_THAT(changes(zipped(members)), HasSubstr("logic-1-1 is missing"));
}

TEST_F(Captures, TheSampleRateIsFoundFromRoundedTimes) {
  std::string file = "Time [s],A\n";
  for (int i = 0; i < 40; ++i) file += fmt::format("{:.9f},{}\n", i * i * 7 / 24e6, i % 2);
  changes(file);
  EXPECT_EQ(resolution_, 41'667);
}

TEST_F(Captures, PinsAreMatchedByName) {
  const std::string lcd = "hd44780-16x2";
  EXPECT_EQ(matched(lcd, "EN,RS,R/W,D3,D4,D5,D6,D7"), "e=EN rs=RS rw=R/W db=D7,D6,D5,D4");
  EXPECT_EQ(matched(lcd, "u/lcd_e_OBUF,u/lcd_rs,u/en,u/lcd_data[7:0],fifo_rw"),
            "e=u/lcd_e_OBUF rs=u/lcd_rs db=u/lcd_data");
  EXPECT_EQ(matched(lcd, "x:y|e,x:y|rs~reg0,DB[4],DB[5],DB[6],DB[7]"), "e=x:y|e rs=x:y|rs~reg0 db=DB");
  EXPECT_EQ(matched("video", "clk,vga_clk,HS,VS,de,red[3:0],green[3:0],blue[3:0]"),
            "clk=vga_clk hsync=HS vsync=VS de=de r=red g=green b=blue");
  EXPECT_THAT(matched("i2c-fast", "a/scl,b/scl,sda"), HasSubstr("scl is ambiguous: it could be a/scl, b/scl"));
  EXPECT_THAT(matched(lcd, "E,RS,db4,db5,db7"),
              AllOf(HasSubstr("needs the pin db"), HasSubstr("E, RS, db4, db5, db7")));
  EXPECT_EQ(matched(lcd, "E,S,RS,RW,d[3:0]", parse_toml("e = 'S'\nrw = ''", "pins", {})), "rs=RS db=d");
}

TEST_F(Captures, SamplingGivesNoFalseAlarmAndHidesNoFault) {
  // RS changes in the sample in which E rises, and E is high for 10 samples.
  std::string file =
      "Sample in Buffer,Sample in Window,TRIGGER,u/lcd_e,u/lcd_rs,u/lcd_db[7:0],state[1:0]\nRadix - "
      "UNSIGNED,UNSIGNED,UNSIGNED,HEX,HEX,HEX,HEX\n";
  for (int i = 0; i < 60; ++i)
    file += fmt::format("{0},{0},0,{1:d},{2:d},41,\"IDLE\"\n", i, i >= 20 && i < 30, i >= 20);
  write("ila.csv", file);
  const auto status = [&](const std::string& rate, const std::string& rule) {
    EXPECT_THAT(panelsim({"check", "ila.csv", "--part", "hd44780-16x2", "--sample-rate", rate, "--out", "out"}).output,
                HasSubstr("pins matched by name: e=u/lcd_e rs=u/lcd_rs db=u/lcd_db"));
    return report()["displays"]["display"]["rules"][rule]["status"];
  };
  EXPECT_EQ(status("100MHz", "hd44780.e-width"), "fail");
  EXPECT_EQ(status("1MHz", "hd44780.e-width"), "pass");
  EXPECT_THAT(broken_rules(report()["displays"]["display"]), ::testing::IsEmpty());
}

}  // namespace
}  // namespace psim::test
