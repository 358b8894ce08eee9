#include "spi/guess.hpp"

#include "core/patterns.hpp"
#include "core/text.hpp"

namespace psim {
namespace {

// Patterns over the words of a name, the likeliest first.
const std::vector<std::string> kDcNames{"n?dc[nx]?( n)?|d n?c|dnc|(data|dat) ?(cmd|command)( n)?",
                                        "cd|c d|rs|a 0|ao|(cmd|command) ?data|cmd( n)?"};
const std::vector<std::string> kSckNames{"sck|sclk|s clk|spi ?(clk|clock)", "scl", "clk|clock|d 0"};
const std::vector<std::string> kMosiNames{"mosi|copi|sdin|sdi|din", "sda|sdo|sdout|dout|sdata?|si",
                                          "data?|d 1|d|do|di"};
const std::vector<std::string> kCsNames{"n?cs[nxb]?( [nb])?|n?ssn?( n)?|chip select( n)?", "n?cen?( n)?"};
const std::vector<std::string> kRstNames{"n?(rst|res|reset)[nxb]?( [nb])?"};
const std::string kMisoNames = "miso|cipo|sdo";

const std::string kSpiDisplayWords = "lcd|tft|oled|disp|screen|panel|st ?77|ili|ssd";
/// A board has other chips with such pins.
const std::string kOtherChips =
    "(^| )(q?spi "
    "?flash|flash|qspi|sd|sdcard|tf|[sp]?[sd]?ram|ddr|adc|dac|eth|enet|phy|touch|tp|ts|ctp|cam|cmos|acl|accel|"
    "gsensor|codec|aud|audio|eeprom|usb|hdmi|ps 2|uart|wifi|i 2 ?c) ";

std::string spoken(const OfferedPort& port) { return join(name_words(port.name), " "); }

/// How surely a port is of the display whose D/C is `dc`; 0 if it is another chip's.
int kinship(const OfferedPort& port, const OfferedPort* dc) {
  const std::vector<std::string> words = name_words(port.name);
  if (dc != nullptr && words.size() > 1 && name_words(dc->name).size() > 1 && words[0] == name_words(dc->name)[0])
    return 4;
  if (says(spoken(port), kSpiDisplayWords)) return 3;
  if (says(spoken(port), kOtherChips)) return 0;
  return says(spoken(port), "spi") ? 2 : 1;
}

const OfferedPort* closest(const std::vector<const OfferedPort*>& ports, const OfferedPort* dc) {
  const auto best = std::ranges::max_element(ports, {}, [&](const OfferedPort* port) { return kinship(*port, dc); });
  return best == ports.end() || kinship(**best, dc) == 0 ? nullptr : *best;
}

const OfferedPort* take_closest(PortFinder& finder, const std::string& pin, const std::vector<std::string>& patterns,
                                const OfferedPort* dc) {
  std::vector<const OfferedPort*> ports;
  for (const std::string& pattern : patterns) {
    for (const OfferedPort* port : finder.all(pattern, "", 1, 1)) ports.push_back(port);
  }
  const OfferedPort* port = closest(ports, dc);
  if (port != nullptr) finder.set(pin, port->name, port);
  return port;
}

}  // namespace

// D/C is what tells a display's bus from any other SPI.
bool take_spi_pins(PortFinder& finder, bool answers, const std::string& named) {
  const DisplayGuess before = finder.guess;
  const OfferedPort* dc = take_closest(finder, "dc", kDcNames, nullptr);
  const OfferedPort* sck = take_closest(finder, "sck", kSckNames, dc);
  const OfferedPort* mosi = take_closest(finder, "mosi", kMosiNames, dc);
  if (dc == nullptr || sck == nullptr || mosi == nullptr || !says(join({dc->name, sck->name, mosi->name}), named)) {
    finder.guess = before;
    return false;
  }
  std::rotate(finder.guess.pins.end() - 3, finder.guess.pins.end() - 2, finder.guess.pins.end());
  take_closest(finder, "cs", kCsNames, dc);
  take_closest(finder, "rst", kRstNames, dc);
  if (const OfferedPort* miso = answers ? closest(finder.inputs(kMisoNames), dc) : nullptr;
      miso != nullptr && kinship(*miso, dc) >= kinship(*mosi, dc))
    finder.set("miso", miso->name, miso);
  return true;
}

}  // namespace psim
