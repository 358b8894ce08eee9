#include <fmt/format.h>

#include <cmath>
#include <deque>
#include <memory>

#include "core/text.hpp"
#include "support/drivers.hpp"
#include "system/png.hpp"

namespace psim::test {
namespace {

/// Slots 0 to 6 of lanes 0 to 3.
const std::map<std::string, std::vector<std::string>> kLaneTables{
    {"18-bit", {"G0 R5 R4 R3 R2 R1 R0", "B1 B0 G5 G4 G3 G2 G1", "DE VS HS B5 B4 B3 B2", "-- -- -- -- -- -- --"}},
    {"vesa-24", {"G0 R5 R4 R3 R2 R1 R0", "B1 B0 G5 G4 G3 G2 G1", "DE VS HS B5 B4 B3 B2", "-- B7 B6 G7 G6 R7 R6"}},
    {"jeida-24", {"G2 R7 R6 R5 R4 R3 R2", "B3 B2 G7 G6 G5 G4 G3", "DE VS HS B7 B6 B5 B4", "-- B1 B0 G1 G0 R1 R0"}}};

bool slot_value(const std::string& name, const Pixel& pixel, int dropped_bits) {
  if (name == "DE" || name == "VS" || name == "HS")
    return name == "DE" ? pixel.de : name == "VS" ? pixel.vsync : pixel.hsync;
  const std::size_t channel = std::string("BGR").find(name[0]);
  return channel != std::string::npos && (pixel.colour >> (8 * channel + dropped_bits + name[1] - '0') & 1U) != 0;
}

}  // namespace

std::uint32_t test_colour(int x, int y) {
  return static_cast<std::uint32_t>((x + 1) * 0x9E3779B1U + (y + 1) * 0x85EBCA6BU * (x + 3)) >> 8U;
}

void VideoSignal::play(const std::function<void(const Pixel&)>& take) const {
  std::deque<bool> vsyncs(vsync_late, false);
  const auto emit = [&](bool hsync, bool vsync, bool de, int x, int y) {
    vsyncs.push_back(vsync);
    Pixel pixel{hsync == h.positive, vsyncs.front() == v.positive, de, de ? colour(ports * x, y) : 0,
                de && ports == 2 ? colour(2 * x + 1, y) : 0};
    miswire(pixel);
    take(pixel);
    vsyncs.pop_front();
  };
  for (int idle = 0; idle < 5; ++idle) emit(false, false, false, 0, 0);
  for (int frame = 0; frame <= frames; ++frame) {
    Raster down = v;
    bend_frame(frame, down);
    for (int line = 0; line < (frame < frames ? down.total() : 1); ++line) {
      Raster across = h;
      bend_line(frame, line, across);
      const int y = line - down.sync - down.back;
      for (int clock = 0; clock < across.total(); ++clock) {
        const int x = clock - across.sync - across.back;
        emit(clock < across.sync, line < down.sync, x >= 0 && x < across.active && y >= 0 && y < down.active, x, y);
      }
    }
  }
}

void ParallelDriver::drive(panelsim::Display& display, const VideoSignal& signal) const {
  using Pin = panelsim::Display::Pin;
  const bool two_ports = signal.ports == 2;
  const auto pin = [&](const std::string& name) {
    return two_ports || widths.contains(name) || name.ends_with("sync") ? display.pin(name) : Pin();
  };
  const Pin clk = pin("clk");
  const Pin syncs[] = {pin("hsync"), pin("vsync"), pin("de")};
  std::vector<std::pair<Pin, int>> colours;
  for (const std::string& name : two_ports ? split("ro go bo re ge be", ' ') : split("r g b", ' ')) {
    colours.emplace_back(pin(name), two_ports ? 6 : widths.contains(name) ? widths.at(name) : 8);
  }
  const Ps origin = display.now();
  double cycle = 0;
  const Ps runt_start = origin + Ps(std::llround(runt_at * period));
  int runt_edges = runt_pin.empty() ? 2 : 0;
  const auto set = [&](Pin to, const char* name, bool level) {
    display.set(to, level != (runt_edges == 1 && runt_pin == name) ? 1 : 0);
  };
  const auto at = [&](double share) {
    const Ps time = origin + Ps(std::llround(cycle * period) + std::llround(share * period));
    for (; runt_edges < 2 && runt_start + runt_width * runt_edges <= time; ++runt_edges) {
      display.at(runt_start + runt_width * runt_edges);
      display.set(runt_pin, display.get(runt_pin) ^ 1U);
    }
    display.at(time);
  };
  signal.play([&](const Pixel& pixel) {
    const auto change = [&] {
      at(launch);
      set(syncs[0], "hsync", pixel.hsync);
      set(syncs[1], "vsync", pixel.vsync);
      set(syncs[2], "de", pixel.de);
      for (std::size_t i = 0; i < colours.size(); ++i) {
        const std::uint32_t level = (i < 3 ? pixel.colour : pixel.second) >> (16 - 8 * (i % 3)) & 0xFFU;
        display.set(colours[i].first, level << 8U >> (16 - colours[i].second));
      }
    };
    at(0);
    set(clk, "clk", true);
    if (launch < high) change();
    at(high);
    set(clk, "clk", false);
    if (launch >= high) change();
    ++cycle;
  });
  at(0);
}

Result ParallelDriver::run(const VideoSignal& signal) const {
  panelsim::Display display = make();
  drive(display, signal);
  return display.finish();
}

Result LvdsDriver::run(const VideoSignal& signal) const {
  std::vector<std::string> names{"clk"};
  for (int lane = 0; lane < lanes; ++lane) names.push_back(fmt::format("lane{}", lane));
  for (int i = 0; i <= lanes && signal.ports == 2; ++i) names.push_back("even_" + names[i]);
  Widths widths;
  for (const std::string& name : pairs ? names : std::vector<std::string>{}) widths[name + "_n"] = 1;
  panelsim::Display display(part, widths, options);
  std::vector<std::vector<std::string>> table;
  for (const std::string& row : kLaneTables.at(mapping)) table.push_back(split(row, ' '));
  const auto words_of = [&](const Pixel& pixel) {
    std::vector<std::string> words(table.size());
    for (std::size_t lane = 0; lane < table.size(); ++lane) {
      for (const std::string& name : table[lane])
        words[lane] += slot_value(name, pixel, mapping == "18-bit" ? 2 : 0) ? '1' : '0';
    }
    return words;
  };
  signal.play([&](const Pixel& pixel) {
    std::vector<std::string> words = words_of(pixel);
    tamper(words);
    words.insert(words.begin(), clock_pattern);
    if (signal.ports == 2) {
      std::vector<std::string> even = words_of({pixel.hsync, pixel.vsync, pixel.de, pixel.second, 0});
      even.insert(even.begin(), clock_pattern);
      tamper_even(even);
      words.insert(words.begin() + 1 + lanes, even.begin(), even.end());
    }
    // A pattern of 14 letters moves in half slots.
    for (std::size_t step = 0; step < clock_pattern.size(); ++step) {
      for (std::size_t i = 0; i < names.size(); ++i) {
        const bool level = words[i][step * words[i].size() / clock_pattern.size()] == '1';
        display.set(names[i], level ? 1 : 0);
        if (pairs) display.set(names[i] + "_n", level || (broken_pair && names[i] == "lane1") ? 0 : 1);
      }
      display.wait(slot * 7 / clock_pattern.size());
    }
  });
  return display.finish();
}

VideoSignal animated(int frames, const std::function<std::uint32_t(int frame, int x, int y)>& colour) {
  const auto now = std::make_shared<int>();
  VideoSignal signal;
  signal.frames = frames;
  signal.bend_frame = [now](int frame, Raster&) { *now = frame + 1; };
  signal.colour = [now, colour](int x, int y) { return colour(*now, x, y) & 0xFFFFFFU; };
  return signal;
}

VideoSignal without_syncs(VideoSignal signal, bool level) {
  signal.miswire = [level](Pixel& pixel) { pixel.hsync = pixel.vsync = level; };
  return signal;
}

std::string expect_test_picture(int width, int height) {
  static const ScratchFolder folder;
  Image image(width, height);
  for (int y = 0; y < height; ++y) {
    for (int x = 0; x < width; ++x) image.at(x, y) = test_colour(x, y);
  }
  const Path file = folder.path() / fmt::format("{}x{}.png", width, height);
  write_file(file, encode_png(image));
  return fmt::format("expect.image = '{}'\n", file.string());
}

}  // namespace psim::test
