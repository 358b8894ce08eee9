#include "support/tmds_driver.hpp"

#include <bitset>
#include <cmath>
#include <numeric>

namespace psim::test {
namespace {

constexpr unsigned kGuard1 = 0b0100110011;
constexpr unsigned kGuard0 = 0b1011001100;

/// The remainder of long division by x^8 + x^7 + x^6 + 1. The first bit on the wire is the highest power.
unsigned bch_remainder(const std::vector<unsigned>& bytes) {
  std::vector<bool> bits;
  for (const unsigned byte : bytes) {
    for (unsigned i = 0; i < 8; ++i) bits.push_back((byte >> i & 1U) != 0);
  }
  const std::size_t length = bits.size();
  bits.resize(length + 8);
  for (std::size_t i = 0; i < length; ++i) {
    if (!bits[i]) continue;
    for (const std::size_t below : {0, 1, 2, 8}) bits[i + below].flip();
  }
  unsigned remainder = 0;
  for (unsigned i = 0; i < 8; ++i) remainder |= (bits[length + i] ? 1U : 0U) << i;
  return remainder;
}

unsigned block_bit(const std::vector<unsigned>& block, unsigned n) { return block[n / 8] >> n % 8 & 1U; }

/// Lays an island over the control period from `at` on.
void add_island(const TmdsDriver& driver, const std::vector<HdmiPacket>& packets, const std::vector<Pixel>& pixels,
                std::size_t at, TmdsStream& stream) {
  const auto put = [&](unsigned top, unsigned lane1, unsigned lane2) {
    const unsigned syncs = (pixels.at(at).vsync ? 2 : 0) | (pixels.at(at).hsync ? 1 : 0);
    stream[at++] = {tmds_terc4(top << 2U | syncs), lane1, lane2};
  };
  for (int i = 0; i < driver.island_preamble; ++i, ++at) stream[at][1] = stream[at][2] = tmds_control(false, true);
  for (int i = 0; i < driver.leading_guards; ++i) put(3, kGuard1, kGuard1);
  bool first = !driver.start_bit_high;
  for (const HdmiPacket& packet : packets) {
    for (unsigned n = 0; n < 32; ++n, first = false) {
      unsigned even = 0;
      unsigned odd = 0;
      for (unsigned k = 0; k < 4; ++k) {
        even |= block_bit(packet.blocks[1 + k], 2 * n) << k;
        odd |= block_bit(packet.blocks[1 + k], 2 * n + 1) << k;
      }
      put((first ? 0 : 2) | block_bit(packet.blocks[0], n), tmds_terc4(even), tmds_terc4(odd));
    }
  }
  for (int i = 0; i < driver.trailing_guards; ++i) put(3, kGuard1, kGuard1);
}

}  // namespace

unsigned tmds_data(unsigned byte, int& cnt) {
  const std::bitset<8> d(byte);
  const bool use_xnor = d.count() > 4 || (d.count() == 4 && !d[0]);
  std::bitset<8> m;
  m[0] = d[0];
  for (std::size_t i = 1; i < 8; ++i) m[i] = use_xnor ? m[i - 1] == d[i] : m[i - 1] != d[i];
  const int n1 = static_cast<int>(m.count());
  const int n0 = 8 - n1;
  bool flipped = false;
  if (cnt == 0 || n1 == n0) {
    flipped = use_xnor;
    cnt += use_xnor ? n0 - n1 : n1 - n0;
  } else if ((cnt > 0 && n1 > n0) || (cnt < 0 && n0 > n1)) {
    flipped = true;
    cnt += (use_xnor ? 0 : 2) + n0 - n1;
  } else {
    cnt += (use_xnor ? -2 : 0) + n1 - n0;
  }
  return (flipped ? 512 : 0) + (use_xnor ? 0 : 256) + (flipped ? ~m : m).to_ulong();
}

unsigned tmds_control(bool c1, bool c0) {
  if (c1) return c0 ? 0b1010101011 : 0b0101010100;
  return c0 ? 0b0010101011 : 0b1101010100;
}

unsigned tmds_terc4(unsigned nibble) {
  constexpr unsigned kCodes[] = {0b1010011100, 0b1001100011, 0b1011100100, 0b1011100010, 0b0101110001, 0b0100011110,
                                 0b0110001110, 0b0100111100, 0b1011001100, 0b0100111001, 0b0110011100, 0b1011000110,
                                 0b1010001110, 0b1001110001, 0b0101100011, 0b1011000011};
  return kCodes[nibble];
}

HdmiPacket HdmiPacket::of(const std::vector<unsigned>& header, std::vector<unsigned> body) {
  body.resize(28);
  HdmiPacket packet;
  packet.blocks[0] = header;
  for (std::ptrdiff_t k = 0; k < 4; ++k) packet.blocks[1 + k].assign(body.begin() + 7 * k, body.begin() + 7 * k + 7);
  for (std::vector<unsigned>& block : packet.blocks) block.push_back(bch_remainder(block));
  return packet;
}

HdmiPacket HdmiPacket::avi(std::vector<unsigned> payload, unsigned off) {
  const unsigned sum = std::accumulate(payload.begin(), payload.end(), 0x82U + 0x02U + 0x0DU);
  payload.insert(payload.begin(), (256 - sum % 256 + off) % 256);
  return of({0x82, 0x02, 0x0D}, payload);
}

VideoSignal TmdsDriver::signal() {
  VideoSignal video;
  video.h.back = 68;
  return video;
}

TmdsStream TmdsDriver::encode(const VideoSignal& video) const {
  std::vector<Pixel> pixels;
  video.play([&](const Pixel& pixel) { pixels.push_back(pixel); });
  TmdsStream stream;
  std::array<int, 3> cnt{};
  for (const Pixel& pixel : pixels) {
    TmdsWord word{tmds_control(pixel.vsync, pixel.hsync), tmds_control(false, false), tmds_control(false, false)};
    for (unsigned lane = 0; lane < 3 && pixel.de; ++lane)
      word[lane] = tmds_data(pixel.colour >> 8 * lane & 0xFFU, cnt[lane]);
    if (!pixel.de && !keeps_disparity) cnt = {};
    stream.push_back(word);
  }
  int frame = -1;
  int line = 0;
  for (std::size_t i = 1; i < pixels.size() && hdmi; ++i) {
    const auto begins = [&](bool Pixel::*pin, bool level) {
      return pixels[i].*pin == level && pixels[i - 1].*pin != level;
    };
    if (begins(&Pixel::vsync, video.v.positive)) std::tie(frame, line) = std::pair(frame + 1, 0);
    if (begins(&Pixel::hsync, video.h.positive)) {
      const std::vector<HdmiPacket> due = packets(frame, line++);
      if (!due.empty() && frame < video.frames) add_island(*this, due, pixels, i + island_at, stream);
    }
    if (!begins(&Pixel::de, true)) continue;
    for (int n = 1; n <= video_guards; ++n) stream[i - n] = {kGuard0, kGuard1, kGuard0};
    for (int n = 1; n <= video_preamble; ++n) stream[i - video_guards - n][1] = tmds_control(false, true);
  }
  tamper(stream);
  return stream;
}

void TmdsDriver::play(const TmdsStream& stream, const std::function<void(Ps, unsigned, const TmdsWord&)>& take) const {
  const auto time_of = [&](std::size_t bit) { return Ps(std::llround(static_cast<double>(bit) * period / 10)); };
  unsigned clk = 0;
  for (std::size_t bit = 0; bit < 10 * stream.size(); bit += parallel ? 5 : 1) {
    TmdsWord levels = stream[bit / 10];
    for (std::size_t lane = 0; lane < 3 && !parallel; ++lane) {
      const std::size_t sent = bit - std::min<std::size_t>(bit, late[lane]);
      levels[lane] = stream[sent / 10][lane] >> sent % 10 & 1U;
    }
    const unsigned was = std::exchange(clk, clock_pattern[bit % clock_pattern.size()] - '0');
    const bool held = was > clk && clock_falls_late != Ps{};
    take(time_of(bit), held ? was : clk, levels);
    if (held) take(time_of(bit) + clock_falls_late, clk, levels);
  }
}

panelsim::Display TmdsDriver::make() const {
  Widths widths;
  for (const std::string lane : {"lane0", "lane1", "lane2"}) {
    widths[lane] = parallel ? 10 : 1;
    if (pairs) widths[lane + "_n"] = widths["clk_n"] = 1;
  }
  return panelsim::Display(part, widths, options);
}

void TmdsDriver::drive(panelsim::Display& display, const VideoSignal& video) const {
  std::vector<panelsim::Display::Pin> pins;
  for (const std::string side : {"", "_n"}) {
    for (const std::string name : {"lane0", "lane1", "lane2", "clk"}) {
      if (pairs || side.empty()) pins.push_back(display.pin(name + side));
    }
  }
  play(encode(video), [&](Ps time, unsigned clk, const TmdsWord& lanes) {
    display.at(time);
    for (std::size_t i = 0; i < pins.size(); ++i) display.set(pins[i], (i % 4 == 3 ? clk : lanes[i % 4]) ^ i / 4);
  });
}

Result TmdsDriver::run(const VideoSignal& video) const {
  panelsim::Display display = make();
  drive(display, video);
  return display.finish();
}

TmdsDriver hdmi_driver() {
  TmdsDriver driver;
  driver.part = "hdmi";
  driver.hdmi = true;
  return driver;
}

}  // namespace psim::test
