// panelsim's displays as SystemC modules. It needs C++17 and the default time resolution, 1 ps. See docs/library.md.
#pragma once

#include <systemc>

#include "panelsim/panelsim.hpp"

namespace panelsim::systemc {

/// A port that may be left unbound.
template <class T>
using OptionalIn = sc_core::sc_port<sc_core::sc_signal_in_if<T>, 1, sc_core::SC_ZERO_OR_MORE_BOUND>;

/// A resolved line that may be left unbound.
using OptionalResolved =
    sc_core::sc_port<sc_core::sc_signal_inout_if<sc_dt::sc_logic>, 1, sc_core::SC_ZERO_OR_MORE_BOUND>;

/// What all the modules share. The model gets the values that the pins have when an instant is over, so the order of
/// delta cycles cannot matter. Findings are reported with the type "panelsim/RULE"; errors do not throw unless the test
/// bench sets that action.
class DisplayModule : public sc_core::sc_module {
 public:
  OptionalIn<bool> vdd{"vdd"};
  OptionalIn<bool> backlight{"backlight"};

  /// Ends the display's run. sc_stop() does so too.
  Result result() {
    if (!display_) throw Error(std::string(name()) + ": the simulation has not started");
    if (!finished_) display_->at(now());
    finished_ = true;
    return display_->finish();
  }

 protected:
  DisplayModule(const sc_core::sc_module_name& module, std::string part, std::string options)
      : sc_module(module), part_(std::move(part)), options_(std::move(options)) {
    SC_METHOD(sample);
    sensitive << wake_;
    input("vdd", vdd);
    input("backlight", backlight);
  }

  template <class Port>
  void input(const std::string& pin, Port& port, int width = 1) {
    sensitive << port;
    bindings_.push_back({pin,
                         width,
                         [&port] { return port.size() > 0; },
                         [&port] {
                           return Levels{port->read(), 0};
                         },
                         {},
                         {}});
  }

  /// A resolved port, which the display drives too. `Value` is sc_logic or an sc_lv.
  template <class Value, class Port>
  void shared(const std::string& pin, Port& port, int width) {
    sensitive << port;
    const auto read = [&port, width] {
      Levels levels;
      for (int i = 0; i < width; ++i) {
        const char state = bit_of(port->read(), i);
        levels.value |= std::uint64_t{state == '1' || state == 'Z'} << i;
        levels.unknown |= std::uint64_t{state == 'X' || state == 'Z'} << i;
      }
      return levels;
    };
    const auto write = [&port, width](Display::Output output) {
      std::string states;
      for (int i = width; i-- > 0;)
        states += (output.enable >> i & 1U) == 0 ? 'Z' : (output.value >> i & 1U) != 0 ? '1' : '0';
      if constexpr (std::is_same_v<Value, sc_dt::sc_logic>) {
        port->write(Value(states[0]));
      } else {
        port->write(Value(states.c_str()));
      }
    };
    bindings_.push_back({pin, width, [&port] { return port.size() > 0; }, read, write, {}});
    answers_ = true;
  }

 private:
  using SC_CURRENT_USER_MODULE = DisplayModule;

  struct Levels {
    std::uint64_t value = 0;
    std::uint64_t unknown = 0;
  };

  struct Binding {
    std::string name;
    int width;
    std::function<bool()> bound;
    std::function<Levels()> read;
    std::function<void(Display::Output)> write;
    Display::Pin pin;
  };

  static char bit_of(const sc_dt::sc_logic& value, int /*index*/) { return value.to_char(); }
  static char bit_of(const sc_dt::sc_lv_base& value, int index) { return value[index].to_char(); }
  static Time now() { return Time(sc_core::sc_time_stamp().value()); }

  void end_of_elaboration() override {
    if (sc_core::sc_get_time_resolution() != sc_core::sc_time(1, sc_core::SC_PS))
      throw Error("panelsim needs a time resolution of 1 ps");
    bindings_.erase(std::remove_if(bindings_.begin(), bindings_.end(), [](const Binding& b) { return !b.bound(); }),
                    bindings_.end());
    std::map<std::string, int> widths;
    for (const Binding& binding : bindings_) widths[binding.name] = binding.width;
    display_.emplace(part_, widths, "listen = true\n" + options_);
    for (Binding& binding : bindings_) binding.pin = display_->pin(binding.name);
    display_->on_finding([this](const Finding& finding) { report(finding); });
  }

  void end_of_simulation() override { result(); }

  void sample() {
    if (finished_) return;
    const bool moved_on = now() > display_->now();
    display_->at(now());
    bool changed = false;
    for (std::size_t i = 0; i < bindings_.size(); ++i) {
      const Binding& binding = bindings_[i];
      const Levels levels = binding.read();
      display_->set(binding.pin, levels.value, levels.unknown);
      if (!answers_) continue;
      last_.resize(bindings_.size(), {~std::uint64_t{0}, ~std::uint64_t{0}});
      changed = changed || levels.value != last_[i].value || levels.unknown != last_[i].unknown;
      last_[i] = levels;
      if (binding.write && (moved_on || now() == Time{})) binding.write(display_->output(binding.pin));
    }
    // A change is handed to the model a picosecond later, and only then can it tell when it will answer.
    const std::optional<Time> next = changed ? std::optional(now()) : display_->next_event();
    if (next) wake_.notify(sc_core::sc_time::from_value(std::max(*next - now(), Time(1)).count()));
  }

  void report(const Finding& finding) const {
    using sc_core::sc_report_handler;
    const std::string type = "panelsim/" + finding.rule;
    const sc_core::sc_actions chosen =
        sc_report_handler::set_actions(type.c_str(), sc_core::SC_ERROR, sc_core::SC_LOG | sc_core::SC_DISPLAY);
    if (chosen != sc_core::SC_UNSPECIFIED) sc_report_handler::set_actions(type.c_str(), sc_core::SC_ERROR, chosen);
    const std::string text = std::string(name()) + ": at " +
                             sc_core::sc_time::from_value(finding.at.count()).to_string() + ": " + finding.message;
    sc_report_handler::report(finding.fails ? sc_core::SC_ERROR : sc_core::SC_WARNING, type.c_str(), text.c_str(),
                              __FILE__, __LINE__);
  }

  std::string part_;
  std::string options_;
  std::vector<Binding> bindings_;
  std::vector<Levels> last_;
  bool answers_ = false;
  bool finished_ = false;
  std::optional<Display> display_;
  sc_core::sc_event wake_;
};

/// A monitor, for the vesa- parts and video. The colours are `colour_bits` wide.
class Monitor : public DisplayModule {
 public:
  sc_core::sc_in<bool> hsync{"hsync"}, vsync{"vsync"};
  OptionalIn<bool> clk{"clk"}, de{"de"};
  OptionalIn<std::uint32_t> r{"r"}, g{"g"}, b{"b"};

  Monitor(const sc_core::sc_module_name& module, const std::string& part, int colour_bits = 8,
          const std::string& options = "")
      : DisplayModule(module, part, options) {
    for (auto* port : {&hsync, &vsync}) input(port->basename(), *port);
    for (auto* port : {&clk, &de}) input(port->basename(), *port);
    for (auto* port : {&r, &g, &b}) input(port->basename(), *port, colour_bits);
  }
};

class L150x3m : public DisplayModule {
 public:
  sc_core::sc_in<bool> clk{"clk"}, hsync{"hsync"}, vsync{"vsync"}, de{"de"};
  sc_core::sc_in<std::uint32_t> ro{"ro"}, go{"go"}, bo{"bo"}, re{"re"}, ge{"ge"}, be{"be"};

  explicit L150x3m(const sc_core::sc_module_name& module, const std::string& options = "")
      : DisplayModule(module, "l150x3m", options) {
    for (auto* port : {&clk, &hsync, &vsync, &de}) input(port->basename(), *port);
    for (auto* port : {&ro, &go, &bo, &re, &ge, &be}) input(port->basename(), *port, 6);
  }
};

/// A panel that takes its timing from DE, such as the at070tn92.
class DePanel : public DisplayModule {
 public:
  sc_core::sc_in<bool> clk{"clk"}, de{"de"};
  sc_core::sc_in<std::uint32_t> r{"r"}, g{"g"}, b{"b"};
  OptionalIn<bool> hsync{"hsync"}, vsync{"vsync"};

  DePanel(const sc_core::sc_module_name& module, const std::string& part, int colour_bits = 8,
          const std::string& options = "")
      : DisplayModule(module, part, options) {
    for (auto* port : {&clk, &de}) input(port->basename(), *port);
    for (auto* port : {&r, &g, &b}) input(port->basename(), *port, colour_bits);
    for (auto* port : {&hsync, &vsync}) input(port->basename(), *port);
  }
};

/// The LF1548, or with another `part` any LVDS panel.
class Lf1548 : public DisplayModule {
 public:
  sc_core::sc_in<bool> clk{"clk"}, lane0{"lane0"}, lane1{"lane1"}, lane2{"lane2"};
  OptionalIn<bool> lane3{"lane3"}, clk_n{"clk_n"}, lane0_n{"lane0_n"}, lane1_n{"lane1_n"}, lane2_n{"lane2_n"},
      lane3_n{"lane3_n"};

  explicit Lf1548(const sc_core::sc_module_name& module, const std::string& options = "",
                  const std::string& part = "lf1548")
      : DisplayModule(module, part, options) {
    for (auto* port : {&clk, &lane0, &lane1, &lane2}) input(port->basename(), *port);
    for (auto* port : {&lane3, &clk_n, &lane0_n, &lane1_n, &lane2_n, &lane3_n}) input(port->basename(), *port);
  }
};

/// An LVDS panel with two links.
class DualLvdsPanel : public Lf1548 {
 public:
  sc_core::sc_in<bool> even_clk{"even_clk"}, even_lane0{"even_lane0"}, even_lane1{"even_lane1"},
      even_lane2{"even_lane2"};
  OptionalIn<bool> even_lane3{"even_lane3"}, even_clk_n{"even_clk_n"}, even_lane0_n{"even_lane0_n"},
      even_lane1_n{"even_lane1_n"}, even_lane2_n{"even_lane2_n"}, even_lane3_n{"even_lane3_n"};

  DualLvdsPanel(const sc_core::sc_module_name& module, const std::string& part, const std::string& options = "")
      : Lf1548(module, "ports = 2\n" + options, part) {
    for (auto* port : {&even_clk, &even_lane0, &even_lane1, &even_lane2}) input(port->basename(), *port);
    for (auto* port : {&even_lane3, &even_clk_n, &even_lane0_n, &even_lane1_n, &even_lane2_n, &even_lane3_n})
      input(port->basename(), *port);
  }
};

/// The parts dvi and hdmi. `Lane` is bool for serial lanes, and std::uint32_t for characters of 10 bits.
template <class Lane = bool>
class TmdsMonitor : public DisplayModule {
 public:
  sc_core::sc_in<bool> clk{"clk"};
  sc_core::sc_in<Lane> lane0{"lane0"}, lane1{"lane1"}, lane2{"lane2"};
  OptionalIn<bool> clk_n{"clk_n"}, lane0_n{"lane0_n"}, lane1_n{"lane1_n"}, lane2_n{"lane2_n"};

  TmdsMonitor(const sc_core::sc_module_name& module, const std::string& part, const std::string& options = "")
      : DisplayModule(module, part, options) {
    input("clk", clk);
    for (auto* port : {&lane0, &lane1, &lane2}) input(port->basename(), *port, std::is_same_v<Lane, bool> ? 1 : 10);
    for (auto* port : {&clk_n, &lane0_n, &lane1_n, &lane2_n}) input(port->basename(), *port);
  }
};

/// An ST7789, an ILI9341 or an SSD1306 on 4-wire SPI. The SSD1306 has no `miso`.
class SpiPanel : public DisplayModule {
 public:
  sc_core::sc_in<bool> sck{"sck"}, mosi{"mosi"}, dc{"dc"};
  OptionalIn<bool> cs{"cs"}, rst{"rst"};
  OptionalResolved miso{"miso"};

  SpiPanel(const sc_core::sc_module_name& module, const std::string& part, const std::string& options = "")
      : DisplayModule(module, part, options) {
    for (auto* port : {&sck, &mosi, &dc}) input(port->basename(), *port);
    for (auto* port : {&cs, &rst}) input(port->basename(), *port);
    shared<sc_dt::sc_logic>("miso", miso, 1);
  }
};

/// An ST7789 or an ILI9341 on an 8080 bus of `kWidth` lines.
template <int kWidth>
class ParallelPanel : public DisplayModule {
 public:
  sc_core::sc_in<bool> wr{"wr"}, dc{"dc"};
  OptionalIn<bool> rd{"rd"}, cs{"cs"}, rst{"rst"};
  sc_core::sc_inout_rv<kWidth> db{"db"};

  ParallelPanel(const sc_core::sc_module_name& module, const std::string& part, const std::string& options = "")
      : DisplayModule(module, part, options) {
    for (auto* port : {&wr, &dc}) input(port->basename(), *port);
    for (auto* port : {&rd, &cs, &rst}) input(port->basename(), *port);
    shared<sc_dt::sc_lv<kWidth>>("db", db, kWidth);
  }
};

/// Any character module with `kWidth` data lines. Bind `e`, or `e1` and `e2`.
template <int kWidth>
class CharacterModule : public DisplayModule {
 public:
  OptionalIn<bool> e{"e"}, e1{"e1"}, e2{"e2"}, rw{"rw"};
  sc_core::sc_in<bool> rs{"rs"};
  sc_core::sc_inout_rv<kWidth> db{"db"};

  CharacterModule(const sc_core::sc_module_name& module, const std::string& part, const std::string& options = "")
      : DisplayModule(module, part, options) {
    for (auto* port : {&e, &e1, &e2, &rw}) input(port->basename(), *port);
    input("rs", rs);
    shared<sc_dt::sc_lv<kWidth>>("db", db, kWidth);
  }
};

template <int kWidth = 8>
class Acm4004e : public CharacterModule<kWidth> {
 public:
  explicit Acm4004e(const sc_core::sc_module_name& module, const std::string& options = "")
      : CharacterModule<kWidth>(module, "acm4004e", options) {}
};

template <int kWidth = 8>
class Ksecb4004 : public CharacterModule<kWidth> {
 public:
  explicit Ksecb4004(const sc_core::sc_module_name& module, const std::string& options = "")
      : CharacterModule<kWidth>(module, "ksecb4004", options) {}
};

/// The JHB7019A, or with another `part` anything on an I2C bus. A line that nobody drives is high.
class Jhb7019a : public DisplayModule {
 public:
  sc_core::sc_inout_resolved scl{"scl"}, sda{"sda"};

  explicit Jhb7019a(const sc_core::sc_module_name& module, const std::string& options = "",
                    const std::string& part = "jhb7019a")
      : DisplayModule(module, part, options) {
    for (auto* port : {&scl, &sda}) shared<sc_dt::sc_logic>(port->basename(), *port, 1);
  }
};

/// An SSD1306 on I2C.
class I2cOled : public Jhb7019a {
 public:
  OptionalIn<bool> rst{"rst"};

  I2cOled(const sc_core::sc_module_name& module, const std::string& part, const std::string& options = "")
      : Jhb7019a(module, options, part) {
    input("rst", rst);
  }
};

/// Joins the split ports of Verilated RTL, which cannot have an inout at its top, to a resolved bus with pull-ups.
template <int kWidth>
class TristatePad : public sc_core::sc_module {
 public:
  sc_core::sc_in<std::uint32_t> out{"out"};
  sc_core::sc_in<bool> enable{"enable"};
  sc_core::sc_out<std::uint32_t> in{"in"};
  sc_core::sc_inout_rv<kWidth> pad{"pad"};

  explicit TristatePad(const sc_core::sc_module_name& module) : sc_module(module) {
    SC_METHOD(update);
    sensitive << out << enable << pad;
  }

 private:
  using SC_CURRENT_USER_MODULE = TristatePad;

  void update() {
    pad.write(enable.read() ? sc_dt::sc_lv<kWidth>(out.read()) : sc_dt::sc_lv<kWidth>(sc_dt::SC_LOGIC_Z));
    std::uint32_t levels = 0;
    for (int i = 0; i < kWidth; ++i) levels |= std::uint32_t{pad.read()[i].to_char() != '0'} << i;
    in.write(levels);
  }
};

/// The same for an open-drain line.
class OpenDrainPad : public sc_core::sc_module {
 public:
  sc_core::sc_in<bool> pull{"pull"};
  sc_core::sc_out<bool> in{"in"};
  sc_core::sc_inout_resolved pad{"pad"};

  explicit OpenDrainPad(const sc_core::sc_module_name& module) : sc_module(module) {
    SC_METHOD(update);
    sensitive << pull << pad;
  }

 private:
  using SC_CURRENT_USER_MODULE = OpenDrainPad;

  void update() {
    pad.write(pull.read() ? sc_dt::SC_LOGIC_0 : sc_dt::SC_LOGIC_Z);
    in.write(pad.read() != sc_dt::SC_LOGIC_0);
  }
};

}  // namespace panelsim::systemc
