#include "video/guess.hpp"

#include <fmt/format.h>

#include "core/text.hpp"
#include "video/rules.hpp"
#include "video/screen_family.hpp"
#include "video/settings.hpp"

namespace psim {
namespace {

constexpr double kBoardClockStep = 25e6;
const std::string kVideoWords = "vga|lcd|tft|hdmi|dvi|vid|panel|ttl";
const std::string kDeNames = "de|den|data en\\w*";

void take_packed_colours(PortFinder& finder) {
  const std::map<int, std::array<int, 3>> kDepths{{3, {1, 1, 1}},  {6, {2, 2, 2}},    {8, {3, 3, 2}},  {9, {3, 3, 3}},
                                                  {12, {4, 4, 4}}, {15, {5, 5, 5}},   {16, {5, 6, 5}}, {18, {6, 6, 6}},
                                                  {24, {8, 8, 8}}, {30, {10, 10, 10}}};
  for (const char* pattern : {"(rgb|rrggbb|colou?r)( \\w+)?", "pix|pixel|data|dat|d|vga|video|lcd"}) {
    for (const OfferedPort* port : finder.all(pattern, kVideoWords, 3, 30)) {
      const auto depths = kDepths.find(port->width());
      if (depths == kDepths.end()) continue;
      for (int channel = 0, first = 0; channel < 3; first += depths->second[channel++]) {
        const int left = port->index(first);
        const int right = port->index(first + depths->second[channel] - 1);
        const std::string bits = left == right ? fmt::format("[{}]", left) : fmt::format("[{}:{}]", left, right);
        finder.set(std::string(1, "rgb"[channel]), port->name + bits, port);
      }
      finder.guess.doubts.push_back(fmt::format("{} is taken to be red, green and blue from the left", port->name));
      return;
    }
  }
}

}  // namespace

DisplayGuess guess_parallel(PortFinder& finder) {
  finder.guess.part = "video";
  if (finder.has_port("uo_out") && finder.has_port("ui_in")) {
    for (const auto& [pin, bits] : {std::pair("hsync", "uo_out[7]"),
                                    {"vsync", "uo_out[3]"},
                                    {"r", "uo_out[0],uo_out[4]"},
                                    {"g", "uo_out[1],uo_out[5]"},
                                    {"b", "uo_out[2],uo_out[6]"}}) {
      finder.set(pin, bits, nullptr);
    }
    finder.guess.doubts.emplace_back("the pins are those of Tiny Tapeout's VGA Pmod");
    return finder.guess;
  }
  const bool has_syncs = finder.take("hsync", "(\\w*hsync|h ?sy?nc?|\\w{0,3}hs|hori?z?\\w* sync)( n)?", kVideoWords);
  if (has_syncs != finder.take("vsync", "(\\w*vsync|v ?sy?nc?|\\w{0,3}vs|ver\\w* sync)( n)?", kVideoWords)) return {};
  // Without syncs, only a name that plainly means DE suggests a panel.
  if (!has_syncs && finder.all(kDeNames, kVideoWords, 1, 1).empty()) return {};
  finder.take("clk",
              "(vga|lcd|tft|hdmi|dvi|vid\\w*|panel|ttl|pix\\w*) (clk|clock|ck)|(clk|clock) "
              "(pix\\w*|vga|lcd|vid\\w*)|[pd]clk|pixclk|idck|^clk",
              kVideoWords);
  finder.take("ce",
              "(pix\\w*|px|p|vid\\w*|vga|dot) (ce|clk ?en\\w*|tick|stb|strobe)|(ce|clk ?en\\w*) "
              "(pix\\w*|px|vid\\w*|dot)|pix\\w* en\\w*|^ce",
              kVideoWords);
  if (!finder.take(
          "de",
          has_syncs ? kDeNames + "|blank n|nblank|(display|video|disp) (on|en\\w*|active)|active|visible" : kDeNames,
          kVideoWords)) {
    for (const OfferedPort* port : finder.all("blank", kVideoWords, 1, 1)) {
      finder.guess.doubts.push_back(fmt::format("{0} may serve as de = \"{0}\" or \"!{0}\"", port->name));
    }
  }
  const std::pair<std::string, std::string> kColours[] = {
      {"r", "r|red"}, {"g", "g|green|grn|gre"}, {"b", "b|blue|blu"}};
  for (const auto& [port, word] : {std::pair<std::string, std::string>("o", "odd"), {"e", "even"}}) {
    for (const auto& [pin, names] : kColours) {
      if (finder.take(pin + port, fmt::format("{0}{1}|({2}) {3}|{3} ({2})", pin, port, names, word), kVideoWords, 6, 6))
        finder.guess.part = "l150x3m";
    }
  }
  if (finder.guess.part == "l150x3m") return finder.guess;
  for (const auto& [pin, names] : kColours) {
    if (!finder.take(pin, names, kVideoWords, 1, 10)) finder.take_numbered(pin, names, kVideoWords);
  }
  if (!finder.guess.has("g")) take_packed_colours(finder);
  return has_syncs || finder.guess.has("g") ? finder.guess : DisplayGuess{};
}

void connect_pixel_clock(DisplayGuess& guess, std::vector<ClockGuess>& clocks, const std::optional<Part>& part) {
  if (clocks.empty()) return;
  const auto named = std::find_if(clocks.begin(), clocks.end(), [](const ClockGuess& c) {
    return lower_case(c.port).find("pix") != std::string::npos;
  });
  ClockGuess& clock = named == clocks.end() ? clocks[0] : *named;
  const std::optional<VideoMode> mode = part ? part->get<VideoSettings>().mode : std::nullopt;
  if (part && clock.open) {
    const std::optional<double> typical = mode ? mode->clock_hz : part->limit(video_rule("clock-rate")).typical;
    if (typical) clock = {clock.port, *typical, "the part's pixel clock"};
  }
  // A clock that is known to be a multiple of the part's is divided inside, and then pixels are counted by time.
  const bool divided = mode && clock.hertz > 1.5 * mode->clock_hz && !guess.has("ce");
  if (!guess.has("clk") && !divided) guess.pins.emplace(guess.pins.begin(), "clk", toml_string(clock.port));
}

const VideoMode* choose_mode(DisplayGuess& guess, std::vector<ClockGuess>& clocks, const Trial& trial) {
  const auto& video = trial.part.get<VideoSettings>();
  const auto figure = [&](std::string_view key) { return static_cast<double>(*trial.outcome.find<std::int64_t>(key)); };
  const double frame_hz = *trial.outcome.find<double>("frame_hz");
  const bool clock_is_open = clocks.size() == 1 && clocks[0].open;
  // The design may divide its clock, so a line is taken to be any whole number of times a mode's.
  const VideoMode* best = nullptr;
  double least = 0.04;
  for (const VideoMode& mode : standard_modes()) {
    const double times = figure("h_total") * video.ports / mode.h.total();
    const double rate = std::abs(frame_hz * mode.h.total() * mode.v.total() / mode.clock_hz - 1);
    const double across = guess.has("clk") ? std::abs(times / std::max(1.0, std::round(times)) - 1) : 0;
    const double distance = std::abs(figure("v_total") / mode.v.total() - 1) + across +
                            (clock_is_open && guess.has("clk") ? std::min(rate, 0.001) : rate / 2);
    if (distance < least - 0.001 || (best == nullptr && distance < least))
      std::tie(best, least) = std::pair(&mode, distance);
  }
  const std::string measured = fmt::format("{} by {} at {}", counted(std::llround(figure("h_total")), "clock"),
                                           counted(std::llround(figure("v_total")), "line"), format_hertz(frame_hz));
  const std::string by_de = is_by_de(trial.outcome) ? ", from DE alone" : "";
  if (best == nullptr) {
    guess.part_comment = "no standard mode is near its " + measured + by_de;
    return nullptr;
  }
  const auto divider = std::max<long long>(1, std::llround(figure("h_total") * video.ports / best->h.total()));
  if (divider > 1 && video.monitor && !is_by_de(trial.outcome))
    std::erase_if(guess.pins, [](const auto& pin) { return pin.first == "clk" || pin.first == "ce"; });
  if (clock_is_open && trial.wiring.contains("clk")) {
    const double ratio = std::round(clocks[0].hertz / figure("clock_hz") * 1000) / 1000;
    const double times = static_cast<double>(divider) * ratio;
    const double needed = best->clock_hz / video.ports * times;
    // A clock that the design divides is a board's own, and no board has one of 100.7 MHz.
    const double usual = std::round(needed / kBoardClockStep) * kBoardClockStep;
    const bool is_boards = times > 1 && std::abs(usual / needed - 1) < 0.01;
    clocks[0] = {clocks[0].port, is_boards ? usual : needed,
                 kUnsure + (is_boards ? "the usual board clock nearest to what " : "what ") + best->name + " needs"};
  }
  guess.part_comment = kUnsure + "the design's timing is nearest to " + best->name + by_de;
  return best;
}

}  // namespace psim
