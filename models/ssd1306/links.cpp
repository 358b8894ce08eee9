#include "ssd1306/links.hpp"

#include <fmt/format.h>

#include <utility>

#include "i2c/bus.hpp"
#include "i2c/settings.hpp"
#include "spi/link.hpp"
#include "ssd1306/commands.hpp"
#include "ssd1306/module.hpp"
#include "ssd1306/rules.hpp"

namespace psim {
namespace {

std::string oled_byte_text(bool is_data, std::uint8_t value, std::string_view meaning) {
  return fmt::format("{} 0x{:02X}{}{}", is_data ? "data" : "command", value, meaning.empty() ? "" : ": ", meaning);
}

class SpiOled : public BusDevice, private SpiSink {
 public:
  explicit SpiOled(const Context& context) : context_(context), link_(context, *this), module_(context, false) {
    link_.may_cause(
        {ssd1306_rule("command"), ssd1306_rule("window"), Rule::expect_image, Rule::run_blank, Rule::run_unwritten});
  }

  void power_up(std::optional<Time> time) override { module_.power_up(time); }
  void power_down() override { module_.power_down(); }
  Time wanted_end() const override { return module_.wanted_end(); }
  Still still(Time now, int /*enough*/) const override { return module_.still(now); }
  LastChange last_change(Time now) const override { return module_.last_change(now); }
  std::string missing() const override {
    return heard_ ? "" : link_.bytes() > 0 ? "no byte outside its reset" : "no byte";
  }

  void finish(Time end, Outcome& outcome) override {
    link_.finish(outcome);
    module_.finish(end, outcome);
  }

 private:
  void begin(Time time, Levels levels, bool after_gap) override {
    module_.begin(time, levels, after_gap);
    link_.begin(time, levels, after_gap);
  }

  // Section 8.5: a reset clears the shift register.
  void change(Time time, Levels before, Levels after) override {
    if (module_.see(time, after)) link_.restart();
    link_.change(time, before, after);
  }

  void take(const SpiByte& byte) override {
    // A clock that runs through the reset over a still MOSI loses nothing, and nor does switching off what is off.
    const bool harmless = byte.value == 0 || byte.value == 0xFF || (!byte.is_data && byte.value == oled_codes::kOff);
    if (module_.in_reset() && harmless) return;
    std::string meaning = "lost in the reset";
    if (module_.hears(byte.span)) {
      heard_ = true;
      meaning = byte.is_data ? module_.data(byte.span, byte.value) : module_.command(byte.span, byte.value);
    }
    context_.observer.on_transfer(byte.span, oled_byte_text(byte.is_data, byte.value, meaning));
  }

  Context context_;
  SpiLink link_;
  OledModule module_;
  bool heard_ = false;
};

/// Section 8.1.5.
class I2cOled : public I2cBus {
 public:
  explicit I2cOled(const Context& context)
      : I2cBus(context), module_(context, true), address_(context.part().get<I2cSettings>().address) {
    for (const Rule rule : {i2c_rule("nack"), i2c_rule("contention")}) context.declare(rule);
  }

  void power_up(std::optional<Time> time) override {
    module_.power_up(time);
    fresh_ = true;
  }
  void power_down() override { module_.power_down(); }
  Time wanted_end() const override { return module_.wanted_end(); }
  Still still(Time now, int /*enough*/) const override { return module_.still(now); }
  LastChange last_change(Time now) const override { return module_.last_change(now); }

  std::string missing() const override {
    if (addressed_ || addresses().empty()) return I2cBus::missing();
    return fmt::format("no transfer to its address 0x{:02X}", address_);
  }

  void finish(Time end, Outcome& outcome) override {
    I2cBus::finish(end, outcome);
    Ledger& ledger = context().ledger;
    if (stranger_ && addressed_) {
      ledger.note(
          fmt::format("nobody acknowledged address 0x{:02X}, which is taken to be another chip's", stranger_->address));
    } else if (stranger_) {
      require_address_acknowledged(i2c_rule("nack"), *stranger_, false);
    }
    ledger.blame({i2c_rule("nack"), Rule::run_no_activity, Rule::expect_image, Rule::run_blank});
    for (const Rule rule : {i2c_rule("low"), i2c_rule("high")}) {
      if (!context().part().limit(rule).exists()) ledger.excuse(rule, "the part has no limit for it");
    }
    module_.finish(end, outcome);
  }

 private:
  static constexpr unsigned kContinuation = 0x80;
  static constexpr unsigned kData = 0x40;

  void lose_track() override { fresh_ = after_gap_ = true; }

  void see(Time time, Levels levels) override {
    if (std::exchange(fresh_, false)) return module_.begin(time, levels, std::exchange(after_gap_, false));
    module_.see(time, levels);
  }

  bool accepts(const BusByte& byte) const override { return byte.address == address_ && !module_.in_reset(); }
  std::uint8_t transmit(Time /*time*/) override { return module_.status(); }

  void take(const BusByte& byte, bool accepted) override {
    if (byte.is_address) return take_address(byte, accepted);
    if (byte.read) return log(byte, "status");
    if (!module_.hears(byte.span)) return log(byte, "lost in the reset");
    context().ledger.require(i2c_rule("nack"), byte.acknowledged, byte.span, [] {
      return Words{"the module did not acknowledge a byte, though the model would have", "",
                   "check its supply and the pull-ups"};
    });
    if (!control_) return take_control(byte);
    const bool is_data = (*control_ & kData) != 0;
    const std::string meaning = is_data ? module_.data(byte.span, byte.value) : module_.command(byte.span, byte.value);
    log(byte, fmt::format("{}{}{}", is_data ? "data" : "command", meaning.empty() ? "" : ", ", meaning));
    if ((*control_ & kContinuation) != 0) control_.reset();
  }

  void take_address(const BusByte& byte, bool accepted) {
    log(byte);
    control_.reset();
    if (byte.address != address_) {
      if (!byte.acknowledged && !stranger_) stranger_ = byte;
      return;
    }
    addressed_ = true;
    if (module_.hears({byte.started, byte.span.to})) require_address_acknowledged(i2c_rule("nack"), byte, accepted);
  }

  void take_control(const BusByte& byte) {
    control_ = byte.value;
    log(byte, fmt::format("control, {} {}", (byte.value & kContinuation) != 0 ? "one byte of" : "the rest is",
                          (byte.value & kData) != 0 ? "data" : "commands"));
    context().ledger.require(ssd1306_rule("command"), (byte.value & ~(kContinuation | kData)) == 0, byte.span, [&] {
      return Words{fmt::format("0x{:02X} is taken as a control byte, whose low six bits must be 0", byte.value),
                   "a control byte follows the address, and each byte that was sent after 80 or C0",
                   "send 00 before commands, and 40 before data"};
    });
  }

  OledModule module_;
  int address_;
  bool fresh_ = true;
  bool after_gap_ = false;
  bool addressed_ = false;
  /// The first other address that nobody acknowledged.
  std::optional<BusByte> stranger_;
  /// The control byte that holds for the next byte; with none, that is a control byte.
  std::optional<std::uint8_t> control_;
};

}  // namespace

std::unique_ptr<Device> make_oled(const Context& context) {
  if (context.width("scl") > 0) return std::make_unique<I2cOled>(context);
  return std::make_unique<SpiOled>(context);
}

}  // namespace psim
