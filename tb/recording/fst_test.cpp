// FST files are held to what GTKWave's converters make of them, and the quick ways to the plain ones.
#include <fmt/format.h>

#include <random>

#include "bench/part_file.hpp"
#include "catalogue.hpp"
#include "core/text.hpp"
#include "recording/diff_view.hpp"
#include "recording/fst/format.hpp"
#include "recording/instant_reader.hpp"
#include "recording/playback.hpp"
#include "support/workspace.hpp"
#include "system/hash.hpp"

namespace psim::test {
namespace {

struct Traffic {
  std::string timescale = "1ns";
  int instants = 5000;
  bool gaps = false;
  /// The pins are first given after another signal.
  bool late_pins = false;
  /// From this instant on, some edges come a tick late and some values are others.
  int disturbed = 1 << 30;
};

/// A VCD file with signals of every kind, and the pins of a character display in the scope `lcd`.
std::string random_vcd(const Traffic& traffic) {
  std::mt19937 random(1);
  std::mt19937 noise(2);
  const auto letters = [&](int width) {
    const std::string_view states = random() % 400 == 0 ? "01xzhlu" : "01";
    std::string value;
    while (std::ssize(value) < width) value += states[random() % states.size()];
    return value;
  };
  std::string text = "$timescale " + traffic.timescale + R"( $end $scope module top $end $scope module lcd $end
$var wire 1 ! e $end $var reg 1 " rs $end $var wire 11 # bus [10:0] $end $upscope $end
$var wire 1 ! same_code $end $var wire 1 $ same_values $end $var wire 70 % wide [69:0] $end $var real 64 & level $end
$var string 1 ' state $end $var integer 32 ( count $end $var wire 1 ) silent $end $upscope $end $enddefinitions $end
)";
  for (int i = 0; i < traffic.instants; ++i) {
    const bool disturbed = i >= traffic.disturbed && noise() % 300 == 0;
    text += fmt::format("#{}\n", 7 + 300 * i + (i > 100 ? 5'000'000 : 0) + (disturbed ? 1 : 0));
    if (traffic.gaps && i % 1000 == 500) text += "$dumpoff $end\n";
    if (traffic.gaps && i % 1000 == 510) text += "$dumpon $end\n";
    if (i == 0 || random() % 3 == 0) text += fmt::format("b{:b} (\n", i);
    if (traffic.late_pins && i < 3) continue;
    text += fmt::format("{0}!\n{0}$\n", i % 1700 == 900 ? 'z' : "01"[i % 2]);
    for (int again = 0; again < 2; ++again) {
      if (random() % 5 == 0) text += letters(1) + "\"\n";
      if (random() % 5 == 0) text += "b" + letters(11) + " #\n";
    }
    if (disturbed && noise() % 4 == 0) text += "b101 #\n";
    if (random() % 20 == 0) text += fmt::format("b{} %\nr{} &\nsa\\040\\\\{} '\n", letters(70), i / 7.0, i);
  }
  return text;
}

/// The declarations, and each instant with the values that it leaves.
std::vector<std::string> content_of(const Path& file) {
  InstantReader reader(file, std::nullopt);
  const VcdHeader& header = reader.reader().header();
  std::vector<std::string> lines;
  for (const Signal& signal : header.signals) {
    lines.push_back(fmt::format("{} {} {}:{} {} {}", header.path(signal), signal.width, signal.range.left,
                                signal.range.right, signal.is_logic, signal.slot));
  }
  while (reader.next_time() != Time::never()) {
    std::string& line = lines.emplace_back(std::to_string(reader.next_time().ps));
    std::vector<std::size_t> slots = reader.read();
    std::sort(slots.begin(), slots.end());
    for (const std::size_t slot : slots) line += fmt::format(" {}={}", slot, reader.value(slot));
    if (reader.in_gap()) line += " gap";
  }
  return lines;
}

/// Every sample that so many displays get from the file, and its end.
std::vector<std::string> samples_of(const Path& file, std::size_t count) {
  struct Log : PinTap {
    std::array<std::vector<std::string>, 2> lines;

    void take(std::size_t display, const Samples& samples) override {
      for (std::size_t i = 0; i < samples.size; ++i)
        lines[display].push_back(fmt::format("{} {:x} {:x}", samples.time(i).ps, samples.values[i], samples.unknown));
    }
  } log;
  const std::map<std::string_view, std::string> wiring[] = {{{"e", "lcd.e"}, {"rs", "!rs"}, {"db", "bus[9:2]"}},
                                                            {{"e", "!e"}, {"rs", "bus[0]"}, {"db", "wide[66:63]"}}};
  std::vector<DisplaySpec> specs(count, {"d", {load_part("hd44780-16x2")}});
  for (std::size_t i = 0; i < count; ++i) {
    for (const Pin& pin : pinout(specs[i].setup.part)) {
      if (wiring[i].contains(pin.name))
        specs[i].pins.push_back({pin, parse_pin_expression(wiring[i].at(pin.name), {})});
    }
  }
  VcdReader reader(file);
  Playback playback(reader, specs, false);
  Observer nobody;
  std::vector<std::unique_ptr<Display>> owned;
  std::vector<Display*> displays;
  for (const DisplaySpec& spec : specs) displays.push_back(owned.emplace_back(make_display(spec.setup, nobody)).get());
  playback.run(displays, {&log});
  log.lines[count - 1].push_back(std::to_string(playback.now().ps));
  return log.lines[count - 1];
}

class Fst : public Workspace {
 protected:
  /// Makes NAME.fst of the text, and NAME.vcd of that.
  void convert(const std::string& name, const std::string& text, const std::string& packing = "-Z") {
    // vcd2fst wants each declaration on a line of its own.
    write("source.vcd", replace_all(text, "$end $", "$end\n$"));
    ASSERT_THAT(program({"vcd2fst", packing, "-v", "source.vcd", "-f", name + ".fst"}), Exits(0));
    convert_back(name);
  }

  void convert_back(const std::string& name) {
    ASSERT_THAT(program({"fst2vcd", "-f", name + ".fst", "-o", name + ".vcd"}), Exits(0));
  }

  void expect_read_alike(const std::string& name) {
    EXPECT_EQ(content_of(path(name + ".fst")), content_of(path(name + ".vcd")));
  }
};

TEST_F(Fst, EveryPackingIsReadAsFst2vcdReadsIt) {
  for (const char* packing : {"-Z", "-4", "-F", "-c"}) {
    SCOPED_TRACE(packing);
    convert("w", random_vcd({.gaps = true}), packing);
    expect_read_alike("w");
  }
}

TEST_F(Fst, LongChainsAreReadAsFst2vcdReadsThem) {
  // It takes over 7 MiB to have a chain streamed, and FastLZ has a second format for over 64 KiB.
  std::string text = "$timescale 1ps $end $var wire 3000 ! v $end $enddefinitions $end\n";
  for (int i = 0; i < 2500; ++i) text += fmt::format("#{}\nb{:x>2990}{:010b} !\n", i, "", i % 7 * 100);
  for (const char* packing : {"-Z", "-F"}) {
    convert("w", text, packing);
    expect_read_alike("w");
  }
}

TEST_F(Fst, OlderBlocksFirstValuesAndUnclosedFilesAreReadAsFst2vcdReadsThem) {
  using namespace std::string_literals;
  convert("w", "$timescale 1ns $end\n$var wire 1 ! a $end\n$enddefinitions $end\n#0\n1!\n");
  std::string header = read("w.fst").substr(0, kFstHeaderSize);
  header.replace(kFstBlockHead, 16, 16, '\0');
  // Signal a is 0 and then 1, b does not change, and c is an alias of a.
  for (const auto& [type, index] :
       {std::pair(FstBlock::values, "\3\4"s), {FstBlock::values_with_aliases, "\3\2\0\1"s}}) {
    write("w.fst",
          header +
              fst_block(type, fst_number(0) + fst_number(9) + fst_number(4) + "\3\3\3z1x\3Z\0\0\6"s + index +
                                  fst_number(index.size()) + "\4\5" + fst_number(2) + fst_number(2) + fst_number(2)) +
              "\xFF" + fst_number(0));
    write("w.fst.hier", "\x10\0a\0\1\0\x10\0b\0\1\0\x10\0c\0\1\0"s);
    convert_back("w");
    expect_read_alike("w");
    EXPECT_EQ(content_of(path("w.fst")).back(), type == FstBlock::values ? "9000 0=1" : "9000 0=1 2=1");
  }
}

TEST_F(Fst, DisplaysGetTheSameSamplesAsFromText) {
  for (const Traffic& traffic :
       {Traffic{.instants = 12000}, {.timescale = "1fs"}, {.gaps = true}, {.late_pins = true}}) {
    convert("w", random_vcd(traffic));
    for (const std::size_t displays : {1, 2}) {
      const std::vector<std::string> samples = samples_of(path("w.fst"), displays);
      EXPECT_GT(samples.size(), 1000);
      EXPECT_EQ(samples, samples_of(path("w.vcd"), displays));
      // A space before each code leaves a change of one bit to the plain parser, and a B that of a vector.
      std::string plain = replace_all(read("w.vcd"), "\nb", "\nB");
      for (const std::string code : {"!\n", "\"\n", "$\n"}) plain = replace_all(plain, code, " " + code);
      write("plain.vcd", plain);
      EXPECT_EQ(samples, samples_of(path("plain.vcd"), displays));
    }
  }
}

TEST_F(Fst, WhatIsWrittenIsWhatVcd2fstMakesOfTheSameEvents) {
  for (const char* name : {"own.fst", "text.vcd"}) {
    WaveWriter writer(path(name));
    const std::size_t bit = writer.declare({"a", "b"}, "bit", 1);
    const std::size_t bus = writer.declare({"a", "b"}, "bus", 64);
    writer.declare({"a"}, "silent", 3);
    const std::size_t odd = writer.declare({"a"}, "odd one", 11);
    const std::size_t twin = writer.declare({"a"}, "twin", 11);
    const std::size_t count = writer.declare({}, "count", 32, WaveWriter::Kind::integer);
    const std::size_t level = writer.declare({}, "level", 64, WaveWriter::Kind::real);
    const std::size_t text = writer.declare({}, "text", 1, WaveWriter::Kind::text);
    std::mt19937_64 random(1);
    // The texts fill a block.
    for (int i = 0; i < 9000; ++i) {
      writer.at({5 + std::int64_t{i} * i});
      const auto levels = [&] { return Levels{random(), random() % 9 == 0 ? random() : 0}; };
      for (const std::size_t signal : {bit, bus, bit}) writer.set(signal, levels());
      if (i < 100) writer.set(odd, levels());
      if (i % 40 != 0) continue;
      writer.set(count, i % 80 == 0 ? "x" : fmt::format("{:b}", i));
      writer.set(level, fmt::format("{}", i / 8.0));
      writer.set(text, i % 80 == 0 ? "" : "\\ \xC2\xB5" + std::string(i % 200, 'a'));
      for (int more = 0; more < (i == 80 ? 430 : 0); ++more) writer.set(text, std::string(15'000, 'b'));
    }
    // A clock, and data that are the same on two buses.
    std::vector<Word> words{0};
    std::vector<std::int64_t> times{0};
    for (int i = 1; i < 9000; ++i) {
      words.push_back(words.back() ^ (i % 50 == 0 ? 0 : 1) ^ (i % 300 < 100 ? random() << 1U : 0));
      times.push_back(times.back() + 1 + i % 700);
    }
    const WaveWriter::Field fields[] = {{bit, 0, 1}, {odd, 1, low_bits(11) << 1U}, {twin, 1, low_bits(11) << 1U}};
    writer.follow(fields, {words.data(), times.data(), words.size(), 1_ms});
    writer.close();
  }
  convert_back("own");
  expect_read_alike("own");
  convert("theirs", read("text.vcd"));
  EXPECT_EQ(content_of(path("own.vcd")), content_of(path("theirs.vcd")));
}

TEST_F(Fst, DifferencesAndTheirViewAreTheSameAsBetweenTexts) {
  convert("a", random_vcd({.instants = 12000}));
  convert("b", random_vcd({.instants = 11000, .disturbed = 9500}));
  const auto told = [&](const std::string& ending, const DiffOptions& options) {
    const std::array files{path("a" + ending), path("b" + ending)};
    const WaveDiff diff = compare_waveforms(files[0], files[1], options);
    std::vector<std::string> lines;
    if (!diff.same()) write_diff_view(files, {"a", "b"}, diff, options, path("view"));
    if (!diff.same()) lines = {read("view/diff.gtkw"), hash_of(join(content_of(path("view/diff.fst"))))};
    for (const SignalDifference& one : diff.differences) {
      lines.push_back(fmt::format("{} {} {} {} {}", one.name, one.time.ps, one.values[0], one.values[1],
                                  options.count_edges ? one.edges : 0));
    }
    return lines;
  };
  for (DiffOptions options : {DiffOptions{},
                              {.tolerance = 1_ns},
                              {.until = 8_ms, .mask_x = true},
                              {.count_edges = false},
                              {.from = 6_ms, .tolerance = 700_ns, .shift = 600_ns, .count_edges = false}}) {
    options.include = {"lcd.*", "count", "silent"};
    const std::vector<std::string> lines = told(".fst", options);
    EXPECT_FALSE(lines.empty());
    EXPECT_EQ(lines, told(".vcd", options));
  }
}

TEST_F(Fst, DamageIsAnErrorThatNamesTheFile) {
  for (const char* packing : {"-Z", "-4", "-F", "-c"}) {
    convert("w", random_vcd({.instants = 40}), packing);
    const std::string whole = read("w.fst");
    const auto error_of = [&](std::string_view bytes) -> std::string {
      OutputFile file(path("bad.fst"));
      file.write(bytes);
      file.close();
      try {
        for (VcdReader reader(path("bad.fst")); reader.next() != VcdReader::Event::end;) {
        }
      } catch (const Error& error) {
        return error.what();
      }
      return "";
    };
    for (std::size_t at = kFstBlockHead; at < whole.size(); ++at) {
      ASSERT_THAT(error_of(whole.substr(0, at)), HasSubstr("bad.fst: the FST file is damaged")) << packing << at;
      std::string changed = whole;
      changed[at] = static_cast<char>(~changed[at]);
      ASSERT_THAT(error_of(changed), ::testing::AnyOf("", HasSubstr("bad.fst"))) << packing << at;
    }
  }
}

}  // namespace
}  // namespace psim::test
