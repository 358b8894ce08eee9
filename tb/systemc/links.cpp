#include "systemc/links.hpp"

#include <deque>
#include <utility>

#include "panelsim/systemc.hpp"
#include "support/tmds_driver.hpp"

namespace psim::test {
namespace {

namespace modules = panelsim::systemc;

/// Signals, and the changes that are planned for them.
class Script {
 public:
  template <class Port>
  sc_core::sc_signal<bool>& line(Port& port, bool level = false) {
    port(bits_.emplace_back(sc_core::sc_gen_unique_name("line"), level));
    return bits_.back();
  }
  sc_core::sc_signal<std::uint32_t>& word(sc_core::sc_in<std::uint32_t>& port) {
    port(words_.emplace_back());
    return words_.back();
  }

  template <class Signal, class Level>
  void set(Ps time, Signal& signal, Level level) {
    at(time, [&signal, level] { signal.write(level); });
  }
  void at(Ps time, const std::function<void()>& action) { actions_.emplace(time, action); }

  void play() {
    Ps now{};
    for (const auto& [time, action] : actions_) {
      if (time > now) sc_core::sc_start(sc_core::sc_time::from_value((time - std::exchange(now, time)).count()));
      action();
    }
  }

 private:
  std::deque<sc_core::sc_signal<bool>> bits_;
  std::deque<sc_core::sc_signal<std::uint32_t>> words_;
  std::multimap<Ps, std::function<void()>> actions_;
};

/// Returns when it ends.
template <class Lane>
Ps plan_tmds(Script& script, modules::TmdsMonitor<Lane>& monitor) {
  TmdsDriver driver;
  driver.parallel = !std::is_same_v<Lane, bool>;
  auto& clock = script.line(monitor.clk);
  std::vector<sc_core::sc_signal<Lane>*> lanes;
  for (auto* port : {&monitor.lane0, &monitor.lane1, &monitor.lane2}) {
    if constexpr (std::is_same_v<Lane, bool>) {
      lanes.push_back(&script.line(*port));
    } else {
      lanes.push_back(&script.word(*port));
    }
  }
  Ps end{};
  driver.play(driver.encode(TmdsDriver::signal()), [&](Ps time, unsigned clk, const TmdsWord& word) {
    script.set(end = time, clock, clk != 0);
    for (std::size_t i = 0; i < lanes.size(); ++i) script.set(time, *lanes[i], static_cast<Lane>(word[i]));
  });
  return end;
}

constexpr Ps kPixelTime = 70ns;
constexpr int kPixels = 4 * 40 * 24;

/// DE for 32 of 40 clocks, in 12 of 24 lines.
bool is_enabled(int pixel) { return pixel % 40 >= 8 && pixel / 40 % 24 >= 12; }

void plan_de(Script& script, modules::DePanel& panel) {
  auto& clock = script.line(panel.clk);
  auto& de = script.line(panel.de);
  for (auto* port : {&panel.r, &panel.g, &panel.b}) {
    auto& colour = script.word(*port);
    for (int i = 0; i < kPixels; ++i) script.set(kPixelTime * i, colour, is_enabled(i) ? 255U : 0U);
  }
  for (int i = 0; i < kPixels; ++i) {
    script.set(kPixelTime * i, clock, false);
    script.set(kPixelTime * i, de, is_enabled(i));
    script.set(kPixelTime * i + kPixelTime / 2, clock, true);
  }
}

// The clock lane is 1100011, and DE is the first bit of lane 2.
void plan_lvds(Script& script, const std::array<sc_core::sc_in<bool>*, 4>& link) {
  auto& clock = script.line(*link[0]);
  auto& first_lane = script.line(*link[1]);
  script.line(*link[2]);
  auto& last_lane = script.line(*link[3]);
  for (int i = 0; i < 7 * kPixels; ++i) {
    script.set(kPixelTime * i / 7, clock, i % 7 < 2 || i % 7 > 4);
    script.set(kPixelTime * i / 7, first_lane, is_enabled(i / 7));
    script.set(kPixelTime * i / 7, last_lane, i % 7 == 0 && is_enabled(i / 7));
  }
}

/// Wakes an ST7789, and writes a red pixel. `send` plans a byte from a time on.
void plan_red_pixel(Script& script, sc_core::sc_in<bool>& dc_port, const std::function<void(Ps, int)>& send) {
  constexpr int kData = 0x100;
  auto& dc = script.line(dc_port);
  Ps time = 130ms;
  for (const int byte : {0x11, 0x21, 0x29, 0x2C, kData | 0xFF, kData, kData, 0x04}) {
    script.set(time += 10ms, dc, byte >= kData);
    send(time + 1us, byte % kData);
  }
}

void plan_spi(Script& script, modules::SpiPanel& panel, sc_core::sc_signal_resolved& miso, unsigned& id) {
  auto& sck = script.line(panel.sck);
  auto& mosi = script.line(panel.mosi);
  panel.miso(miso);
  const auto pulse = [&](Ps time) {
    script.set(time + 100ns, sck, true);
    script.set(time + 300ns, sck, false);
  };
  plan_red_pixel(script, panel.dc, [&](Ps time, int byte) {
    for (int i = 0; i < 8; ++i, time += 400ns) {
      script.set(time, mosi, (byte << i & 0x80) != 0);
      pulse(time);
    }
    // RDDID gives a dummy bit and three bytes.
    for (int i = 0; i < 25 && byte == 0x04; ++i, time += 400ns) {
      pulse(time);
      script.at(time + 200ns, [&] { id = (id << 1U | (miso.read() == sc_dt::SC_LOGIC_1 ? 1U : 0U)) & 0xFFFFFFU; });
    }
  });
}

void plan_parallel(Script& script, modules::ParallelPanel<8>& panel, sc_core::sc_signal_rv<8>& db) {
  auto& wr = script.line(panel.wr, true);
  panel.db(db);
  plan_red_pixel(script, panel.dc, [&](Ps time, int byte) {
    script.set(time, db, sc_dt::sc_lv<8>(byte));
    script.set(time, wr, false);
    script.set(time + 100ns, wr, true);
  });
}

/// Starts the charge pump, lights every pixel, and switches the display on.
void plan_oled(Script& script, sc_core::sc_signal_resolved& scl, sc_core::sc_signal_resolved& sda) {
  Ps time = 1ms;
  const auto then = [&](sc_core::sc_signal_resolved& line, bool high) {
    script.set(time += 2us, line, high ? sc_dt::SC_LOGIC_Z : sc_dt::SC_LOGIC_0);
  };
  then(sda, false);
  for (const int byte : {0x3C << 1, 0x00, 0x8D, 0x14, 0xA5, 0xAF}) {
    for (int i = 0; i < 9; ++i) {
      then(scl, false);
      then(sda, i == 8 || (byte << i & 0x80) != 0);
      then(scl, true);
    }
  }
  for (const bool high : {false, true}) {
    then(scl, high);
    then(sda, high);
  }
}

}  // namespace

int run_links(const std::string& out) {
  Script script;
  bool passed = true;
  const auto end_at = [&](Ps time, modules::DisplayModule& module) {
    script.at(time, [&] {
      module.result().write(out + "/" + module.basename());
      passed = passed && module.result().passed();
    });
  };
  modules::TmdsMonitor<> serial("serial", "dvi", TmdsDriver::kMode);
  end_at(plan_tmds(script, serial), serial);
  modules::TmdsMonitor<std::uint32_t> characters("characters", "dvi", TmdsDriver::kMode);
  end_at(plan_tmds(script, characters), characters);
  modules::DePanel de("de", "video");
  plan_de(script, de);
  end_at(kPixelTime * kPixels, de);
  modules::DualLvdsPanel dual("dual", "lvds", "mapping = '18-bit'");
  plan_lvds(script, {&dual.clk, &dual.lane0, &dual.lane1, &dual.lane2});
  plan_lvds(script, {&dual.even_clk, &dual.even_lane0, &dual.even_lane1, &dual.even_lane2});
  end_at(kPixelTime * kPixels, dual);

  modules::SpiPanel spi("spi", "st7789-240x320");
  sc_core::sc_signal_resolved miso("miso", sc_dt::SC_LOGIC_Z);
  unsigned id = 0;
  plan_spi(script, spi, miso, id);
  modules::ParallelPanel<8> parallel("parallel", "st7789-240x320");
  sc_core::sc_signal_rv<8> db("db");
  plan_parallel(script, parallel, db);
  modules::I2cOled oled("oled", "ssd1306-128x64");
  sc_core::sc_signal_resolved scl("scl", sc_dt::SC_LOGIC_Z);
  sc_core::sc_signal_resolved sda("sda", sc_dt::SC_LOGIC_Z);
  oled.scl(scl);
  oled.sda(sda);
  plan_oled(script, scl, sda);
  for (auto* module : std::initializer_list<modules::DisplayModule*>{&spi, &parallel, &oled}) end_at(300ms, *module);

  script.play();
  std::cout << "ID " << std::hex << id << "\n";
  return passed ? 0 : 1;
}

}  // namespace psim::test
