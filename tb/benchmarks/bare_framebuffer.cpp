// What a designer would write in the place of tb/benches/framebuffer.toml: bare_framebuffer FRAMES
// It drives both clocks, writes the registers, answers reads from an array and keeps the pixels. It checks nothing but
// the last picture.
#include <cstdint>
#include <cstdlib>
#include <vector>

#include "Vtop.h"

namespace {

constexpr std::uint32_t kBase = 0x8000'0000;
constexpr std::uint32_t kStride = 4160;
constexpr std::uint32_t kLines = 768;
constexpr std::uint32_t kLineWords = 512;
constexpr long kLatency = 40;
constexpr long kResetClocks = 50;

class Registers {
 public:
  /// After each rising edge. The slave has no wait states.
  void drive(Vtop& top, long clock) {
    if (next_ == std::size(kWrites) + 1 || clock < kResetClocks + 4) return;
    top.s_penable_i = top.s_psel_i && !top.s_penable_i;
    if (top.s_penable_i) return;
    top.s_psel_i = top.s_pwrite_i = next_ < std::size(kWrites);
    if (top.s_psel_i) top.s_paddr_i = kWrites[next_][0], top.s_pwdata_i = kWrites[next_][1];
    ++next_;
  }

 private:
  static constexpr std::uint32_t kWrites[][2] = {{0x04, kBase}, {0x08, kStride}, {0x00, 1}};
  std::size_t next_ = 0;
};

class Memory {
 public:
  Memory() {
    for (std::size_t i = 0; i < words.size(); ++i) words[i] = i * 0x9E37'79B9'7F4A'7C15;
  }

  /// Before each rising edge.
  void look(const Vtop& top, long clock) {
    if (top.m_arvalid_o && top.m_arready_i)
      bursts_[end_++ % kOutstanding] = {(top.m_araddr_o - kBase) / 8, top.m_arlen_o + 1U, clock + kLatency - 1};
    held_ = top.m_rvalid_i && !top.m_rready_o;
  }

  /// After it.
  void drive(Vtop& top, long clock) {
    top.m_arready_i = end_ - first_ < kOutstanding;
    if (held_) return;
    Burst& burst = bursts_[first_ % kOutstanding];
    top.m_rvalid_i = first_ != end_ && clock >= burst.due;
    if (!top.m_rvalid_i) return;
    top.m_rdata_i = words[burst.word++];
    if (--burst.left == 0) ++first_;
  }

  std::vector<std::uint64_t> words = std::vector<std::uint64_t>(kLines * kStride / 8);

 private:
  static constexpr unsigned kOutstanding = 8;

  struct Burst {
    std::uint32_t word, left;
    long due;
  } bursts_[kOutstanding]{};
  unsigned first_ = 0;
  unsigned end_ = 0;
  bool held_ = false;
};

std::uint32_t top_bits(std::uint64_t pixel) {
  return (pixel >> 6 & 0x3F000) | (pixel >> 4 & 0xFC0) | (pixel >> 2 & 0x3F);
}

}  // namespace

int main(int /*argc*/, char** argv) {
  // Half periods of 100 MHz and 32.5 MHz, in a unit in which both are whole.
  constexpr long kBusHalf = 13;
  constexpr long kPixelHalf = 40;
  VerilatedContext context;
  context.threads(1);
  Vtop top(&context);
  Registers registers;
  Memory memory;
  std::vector<std::uint32_t> picture(2 * kLines * kLineWords);
  std::size_t pixel = 0;
  long frames = std::atol(argv[1]);
  for (long bus_edge = kBusHalf, pixel_edge = kPixelHalf, clock = 0; frames > 0;) {
    const bool bus_moves = bus_edge <= pixel_edge;
    const bool pixel_moves = pixel_edge <= bus_edge;
    if (bus_moves) top.clk_bus_i ^= 1, bus_edge += kBusHalf;
    if (pixel_moves) top.clk_pixel_i ^= 1, pixel_edge += kPixelHalf;
    const bool bus_rises = bus_moves && top.clk_bus_i;
    if (bus_rises) memory.look(top, ++clock);
    top.eval();
    if (bus_rises) {
      top.rst_ni = clock >= kResetClocks;
      registers.drive(top, clock);
      memory.drive(top, clock);
    }
    if (pixel_moves && !top.clk_pixel_i && top.de_o) {
      picture[pixel++] = top.odd_o;
      picture[pixel++] = top.even_o;
      if (pixel == picture.size()) pixel = 0, --frames;
    }
  }
  for (std::size_t i = 0; i < picture.size(); ++i) {
    const std::uint64_t word = memory.words[i / 2 / kLineWords * (kStride / 8) + i / 2 % kLineWords];
    if (picture[i] != top_bits(word >> i % 2 * 32)) return 1;
  }
  return 0;
}
