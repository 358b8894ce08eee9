#include "tmds/guess.hpp"

#include <fmt/format.h>

#include "core/patterns.hpp"
#include "core/text.hpp"
#include "tmds/coding.hpp"
#include "video/guess.hpp"
#include "video/settings.hpp"

namespace psim::tmds {
namespace {

const std::string kLinkWords = "tmds|hdmi|dvid?|gpdi";
/// The clock counts as the fourth lane, as it does in a port of four bits.
constexpr int kClockLane = kLanes;

/// What a port's name says of it.
struct LinkPort {
  const OfferedPort* port;
  /// Its words but those of kLinkWords, each between spaces, with numbers and a closing p or n split off.
  std::string words;

  explicit LinkPort(const OfferedPort* offered) : port(offered), words(" " + join(name_words(port->name), " ") + " ") {
    words = std::regex_replace(words, cached_regex(kLinkWords), " ");
    words = std::regex_replace(words, cached_regex("(\\d)([a-z])"), "$1 $2");
    words =
        std::regex_replace(words, cached_regex(" (d|data|tx|out|c|ck|clk|clock|lane|ch|r|g|b)([pn])(?= )"), " $1 $2");
  }

  bool has(const std::string& word) const { return says(words, " (" + word + ") "); }
  bool names_link() const { return says(port->name, kLinkWords); }
  bool is_vector() const { return port->width() != 1 && port->width() != kBits; }
  bool is_complement() const { return has("n|neg|m") || (is_vector() && has("b")); }
  bool is_paired() const { return is_complement() || has("p|pos"); }
  bool is_parallel() const { return has("de|hs|vs|hsync|vsync"); }
  bool is_other() const { return has("scl|sda|r?sc\\w|rsda|cec|hp[ad]|ddc|en|oe|int|rst|reset|led|util|eth\\w?|psel"); }
  /// Whether it can be nothing but a lane. Others may be the inputs of a transmitter chip.
  bool is_plainly_tmds() const {
    return is_paired() || says(port->name, "tmds|gpdi") || has("sym\\w*|enc\\w*|char\\w*");
  }

  /// Its lane, if it is one port of several. Lanes may be numbered from `first`.
  std::optional<int> lane(int first) const {
    if (has("c|ck|clk|clock")) return kClockLane;
    const char* const colours[] = {"b|blu|blue", "g|grn|green", "r|red"};
    for (int lane = kLanes - 1; lane >= 0; --lane) {
      if (has(colours[lane])) return lane;
    }
    std::smatch number;
    if (!std::regex_search(words, number, cached_regex(" (\\d) \\D*$"))) return std::nullopt;
    return std::stoi(number[1]) - first;
  }
};

std::vector<LinkPort> link_ports(const PortFinder& finder) {
  std::vector<LinkPort> ports;
  for (const OfferedPort* port : finder.all(".+", "tmds|gpdi", 1, kLanes * kBits)) ports.emplace_back(port);
  const bool beside_syncs = std::ranges::any_of(ports, [](const LinkPort& p) { return p.is_parallel(); });
  const bool named =
      std::ranges::any_of(ports, [](const LinkPort& p) { return p.names_link() && p.is_plainly_tmds(); });
  std::erase_if(ports, [&](const LinkPort& p) {
    if (p.is_other() || p.is_parallel()) return true;
    if (p.names_link()) return beside_syncs && !p.is_plainly_tmds();
    // Pairs that are named after colours need no other word.
    return named || !p.is_paired() || p.is_vector() || !p.has("red|green|blue|clk|clock");
  });
  return ports;
}

std::string lane_pin(int lane, bool complement) {
  return (lane == kClockLane ? "clk" : fmt::format("lane{}", lane)) + (complement ? "_n" : "");
}

void take_vector(PortFinder& finder, const LinkPort& link) {
  const OfferedPort& port = *link.port;
  const int lowest = std::min(port.left, port.right);
  const bool packed = port.width() == kLanes * kBits && link.is_plainly_tmds() && port.left > port.right;
  const bool serial = port.width() == kLanes || port.width() == kLanes + 1;
  if ((!packed && !serial) || link.has("r|g|red|green|blue|rgb")) return;
  if (finder.guess.has(lane_pin(0, link.is_complement()))) return;
  for (int lane = 0; lane < (packed ? kLanes : port.width()); ++lane) {
    const std::string bits = packed ? fmt::format("{}:{}", lowest + kBits * lane + kBits - 1, lowest + kBits * lane)
                                    : std::to_string(lowest + lane);
    finder.set(lane_pin(lane, link.is_complement()), fmt::format("{}[{}]", port.name, bits), &port);
  }
}

void take_single_ports(PortFinder& finder, const std::vector<LinkPort>& ports, int width) {
  const auto is_zero = [&](const LinkPort& p) { return p.port->width() == width && p.lane(0) == 0; };
  const int first = std::ranges::any_of(ports, is_zero) ? 0 : 1;
  for (const LinkPort& link : ports) {
    const int lane = link.lane(first).value_or(-1);
    const std::string pin = lane_pin(lane, link.is_complement());
    const bool fits = link.port->width() == (lane == kClockLane ? 1 : width);
    if (fits && lane >= 0 && lane <= kClockLane && !finder.guess.has(pin)) finder.set(pin, link.port->name, link.port);
  }
}

/// How many times the pixel clock a serialiser's clock is, by its name; 0 if it is no such clock.
int serial_ratio(const std::string& port) {
  if (says(port, "x_?5(?!\\d)|5_?x|ddr")) return kBits / 2;
  return says(port, "x_?10(?!\\d)|10_?x|tmds|ser|shift|bit|fast") ? kBits : 0;
}

}  // namespace

DisplayGuess guess_link(PortFinder& finder) {
  const std::vector<LinkPort> ports = link_ports(finder);
  const auto is_whole = [&] {
    return finder.guess.has("lane0") && finder.guess.has("lane1") && finder.guess.has("lane2");
  };
  for (const int width : {1, kBits}) {
    finder.guess = {};
    for (const LinkPort& link : ports) {
      if (link.is_vector() && (link.port->width() > kBits) == (width == kBits)) take_vector(finder, link);
    }
    take_single_ports(finder, ports, width);
    if (is_whole()) break;
  }
  if (!is_whole()) return {};
  if (!finder.guess.has("clk")) finder.take("clk", "pix\\w* (clk|clock)|(clk|clock) pix\\w*|pclk|pixclk", kLinkWords);
  std::stable_sort(finder.guess.pins.begin(), finder.guess.pins.end(), [](const auto& a, const auto& b) {
    return std::pair(a.first.ends_with("_n"), a.first) < std::pair(b.first.ends_with("_n"), b.first);
  });
  finder.guess.part = "hdmi";
  return finder.guess;
}

void suit_link_clocks(DisplayGuess& guess, std::vector<ClockGuess>& clocks, const std::optional<Part>& part) {
  const auto is_serial = [](const ClockGuess& clock) { return serial_ratio(clock.port) > 0; };
  const auto serial = std::ranges::find_if(clocks, is_serial);
  auto pixel =
      std::ranges::find_if(clocks, [&](const ClockGuess& c) { return !is_serial(c) && says(c.port, "pix|pclk"); });
  if (pixel == clocks.end()) pixel = std::ranges::find_if_not(clocks, is_serial);
  if (pixel == clocks.end()) return;
  if (!guess.has("clk")) guess.pins.emplace(guess.pins.begin(), "clk", toml_string(pixel->port));
  const std::optional<VideoMode> mode = part ? part->get<VideoSettings>().mode : std::nullopt;
  if (mode && pixel->open) *pixel = {pixel->port, mode->clock_hz, "the part's pixel clock"};
  if (serial == clocks.end() || !serial->open) return;
  serial->hertz = pixel->hertz * serial_ratio(serial->port);
  serial->comment = fmt::format("{}{} times {}; a serialiser needs 10, or 5 with DDR outputs", kUnsure,
                                serial_ratio(serial->port), pixel->port);
}

void refine_link(DisplayGuess& guess, std::vector<ClockGuess>& clocks, const Trial& trial) {
  constexpr double kFastestDvi = 165e6;
  // Open clocks keep their ratios, so the slowest stands for all. The pins are never those of a divided clock.
  const bool all_open = std::ranges::all_of(clocks, &ClockGuess::open);
  std::vector<ClockGuess> scale{{"", static_cast<double>(*trial.outcome.find<std::int64_t>("clock_hz")), "", all_open}};
  const double measured = scale[0].hertz;
  DisplayGuess noted = guess;
  const VideoMode* mode = choose_mode(noted, scale, trial);
  guess.part_comment = noted.part_comment;
  if (mode != nullptr) guess.options.emplace_back("mode", toml_string(mode->name));
  for (ClockGuess& clock : clocks) {
    if (mode == nullptr || !all_open) break;
    clock = {clock.port, mode->clock_hz * std::round(clock.hertz / measured * 1000) / 1000,
             kUnsure + "what " + mode->name + " needs"};
  }
  const auto* link = trial.outcome.find<std::string>("link");
  if (link != nullptr && *link == "DVI" && (mode != nullptr ? mode->clock_hz : measured) <= kFastestDvi)
    guess.part = "dvi";
}

}  // namespace psim::tmds
