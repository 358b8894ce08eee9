// The reference RTL under SystemC: systemc_bench PART PERIOD_PS MILLISECONDS OUT_FOLDER
// With "links OUT_FOLDER" it runs links.cpp instead.
#include <deque>

#include "Vsplit_five.h"
#include "panelsim/systemc.hpp"
#include "systemc/links.hpp"

namespace {

using sc_core::SC_PS;
using sc_core::sc_time;
namespace models = panelsim::systemc;

/// The design, with a signal on each port.
class Board {
 public:
  explicit Board(double period) : period_(period) {}

  Vsplit_five rtl{"rtl"};

  void clock(sc_core::sc_in<bool>& port, int multiple = 1) {
    const sc_time period(period_ / multiple, SC_PS);
    port(clocks_.emplace_back(sc_core::sc_gen_unique_name("clock"), period, 0.5, period / 2));
    fastest_ = period_ / multiple;
  }

  template <class First, class Second>
  void join(First& first, Second& second) {
    auto& signal = new_signal(first);
    first(signal);
    second(signal);
  }

  /// Resets the design as `panelsim run` does, and runs it.
  void run(double milliseconds) {
    rtl.rst_ni(reset_);
    for (sc_core::sc_object* child : rtl.get_child_objects()) {
      tie_off<sc_core::sc_in<bool>, sc_core::sc_out<bool>, sc_core::sc_in<std::uint32_t>,
              sc_core::sc_out<std::uint32_t>>(child);
    }
    sc_core::sc_start(fastest_ / 4, SC_PS);
    reset_ = false;
    sc_core::sc_start(16 * period_, SC_PS);
    reset_ = true;
    sc_core::sc_start(sc_time(milliseconds, sc_core::SC_MS) - sc_core::sc_time_stamp());
  }

 private:
  template <class Port>
  auto& new_signal(Port& /*port*/) {
    if constexpr (std::is_same_v<typename Port::data_type, bool>) {
      return bits_.emplace_back();
    } else {
      return words_.emplace_back();
    }
  }

  template <class... Ports>
  void tie_off(sc_core::sc_object* object) {
    const auto bind = [&](auto* port) {
      if (port != nullptr && port->bind_count() == 0) (*port)(new_signal(*port));
    };
    (bind(dynamic_cast<Ports*>(object)), ...);
  }

  double period_;
  double fastest_ = 0;
  sc_core::sc_signal<bool> reset_{"reset", true};
  std::deque<sc_core::sc_clock> clocks_;
  std::deque<sc_core::sc_signal<bool>> bits_;
  std::deque<sc_core::sc_signal<std::uint32_t>> words_;
};

panelsim::Result run_ttl(Board& board, double milliseconds) {
  models::L150x3m panel("panel");
  Vsplit_five& rtl = board.rtl;
  board.clock(rtl.clk_ttl_i);
  for (const auto& [out, in] : {std::pair(&rtl.ttl_clk_o, &panel.clk),
                                {&rtl.hsync_o, &panel.hsync},
                                {&rtl.vsync_o, &panel.vsync},
                                {&rtl.de_o, &panel.de}})
    board.join(*out, *in);
  for (const auto& [out, in] : {std::pair(&rtl.ro_o, &panel.ro),
                                {&rtl.go_o, &panel.go},
                                {&rtl.bo_o, &panel.bo},
                                {&rtl.re_o, &panel.re},
                                {&rtl.ge_o, &panel.ge},
                                {&rtl.be_o, &panel.be}})
    board.join(*out, *in);
  board.run(milliseconds);
  return panel.result();
}

panelsim::Result run_lvds(Board& board, double milliseconds) {
  models::Lf1548 panel("panel");
  Vsplit_five& rtl = board.rtl;
  board.clock(rtl.clk_pixel_i);
  board.clock(rtl.clk_bit_i, 7);
  for (const auto& [out, in] : {std::pair(&rtl.lvds_clk_o, &panel.clk),
                                {&rtl.lane0_o, &panel.lane0},
                                {&rtl.lane1_o, &panel.lane1},
                                {&rtl.lane2_o, &panel.lane2}})
    board.join(*out, *in);
  board.run(milliseconds);
  return panel.result();
}

template <class Module>
panelsim::Result run_characters(Board& board, double milliseconds) {
  Module lcd("lcd");
  models::TristatePad<4> pad("pad");
  sc_core::sc_signal_rv<4> db("db");
  Vsplit_five& rtl = board.rtl;
  board.clock(rtl.clk_lcd_i);
  for (const auto& [out, in] : {std::pair(&rtl.e1_o, &lcd.e1), {&rtl.e2_o, &lcd.e2}, {&rtl.rw_o, &lcd.rw}})
    board.join(*out, *in);
  board.join(rtl.rs_o, lcd.rs);
  board.join(rtl.db_o, pad.out);
  board.join(rtl.db_oe_o, pad.enable);
  board.join(pad.in, rtl.db_i);
  pad.pad(db);
  lcd.db(db);
  board.run(milliseconds);
  return lcd.result();
}

panelsim::Result run_segments(Board& board, double milliseconds) {
  models::Jhb7019a glass("glass");
  models::OpenDrainPad scl_pad("scl_pad");
  models::OpenDrainPad sda_pad("sda_pad");
  sc_core::sc_signal_resolved scl("scl");
  sc_core::sc_signal_resolved sda("sda");
  Vsplit_five& rtl = board.rtl;
  board.clock(rtl.clk_i2c_i);
  board.join(rtl.scl_pull_o, scl_pad.pull);
  board.join(rtl.sda_pull_o, sda_pad.pull);
  board.join(scl_pad.in, rtl.scl_i);
  board.join(sda_pad.in, rtl.sda_i);
  for (auto* port : {&scl_pad.pad, &glass.scl}) (*port)(scl);
  for (auto* port : {&sda_pad.pad, &glass.sda}) (*port)(sda);
  board.run(milliseconds);
  return glass.result();
}

}  // namespace

int sc_main(int argc, char* argv[]) {
  const std::vector<std::string> arguments(argv, argv + argc);
  if (arguments.at(1) == "links") return psim::test::run_links(arguments.at(2));
  const std::map<std::string, panelsim::Result (*)(Board&, double)> parts{
      {"l150x3m", run_ttl},
      {"lf1548", run_lvds},
      {"acm4004e", run_characters<models::Acm4004e<4>>},
      {"ksecb4004", run_characters<models::Ksecb4004<4>>},
      {"jhb7019a", run_segments}};
  Board board(std::stod(arguments.at(2)));
  const panelsim::Result result = parts.at(arguments.at(1))(board, std::stod(arguments.at(3)));
  result.write(arguments.at(4));
  return result.passed() ? 0 : 1;
}
