#include "dcs/panel.hpp"

#include <utility>

#include "dcs/parallel_bus.hpp"
#include "spi/link.hpp"
#include "spi/pins.hpp"
#include "spi/reset_pin.hpp"

namespace psim::dcs {
namespace {

/// An SPI link that is joined to a controller, as a ParallelBus is.
class SerialBus : private SpiSink, public SpiLink {
 public:
  SerialBus(const Context& context, Controller& controller) : SpiLink(context, *this), controller_(controller) {
    may_cause({dcs_rule("command"), dcs_rule("window"), Rule::expect_image, Rule::run_blank, Rule::run_unwritten});
  }

 private:
  void take(const SpiByte& byte) override {
    controller_.write(byte.span, byte.value, byte.is_data);
    if (byte.is_data) return;
    if (const std::optional<int> clocks = controller_.dummy_clocks()) start_read(*clocks);
  }

  std::optional<std::uint8_t> answer(Time time) override {
    const std::optional<std::uint32_t> value = controller_.read({time, time});
    return value ? std::optional(static_cast<std::uint8_t>(*value)) : std::nullopt;
  }

  Controller& controller_;
};

template <class Bus>
class Panel final : public BusDevice {
 public:
  explicit Panel(const Context& context)
      : reset_filter_(context.part().get<ModuleSettings>().reset_filter),
        doubt_(context.ledger.doubt()),
        reset_(context, dcs_rule("reset-width")),
        controller_(context),
        bus_(context, controller_) {}

  void power_up(std::optional<Time> time) override {
    powered_at_ = time;
    controller_.power_up(time);
  }
  void power_down() override { controller_.power_down(now_); }

  Time next_wake() const override { return bus_.next_wake(); }
  void advance(Time time) override {
    now_ = time;
    if (time >= reset_due_) enter_reset();
    bus_.advance(time);
  }
  Drive drive() const override { return bus_.drive(); }
  Time wanted_end() const override { return controller_.wanted_end(); }
  Still still(Time /*now*/, int /*enough*/) const override { return controller_.still(); }
  LastChange last_change(Time /*now*/) const override { return {controller_.changed()}; }

  void finish(Time end, Outcome& outcome) override {
    reset_.finish();
    bus_.finish(outcome);
    controller_.finish(end, outcome);
  }
  std::string missing() const override { return bus_.missing(); }

 private:
  void begin(Time time, Levels levels, bool after_gap) override {
    if (after_gap) controller_.lose_track();
    reset_.begin(time, levels, after_gap ? std::nullopt : powered_at_);
    bus_.begin(time, levels, after_gap);
    controller_.see(time, levels);
    // A pin that is low from the start may have been so for any time, unless it is a register that is about to be set.
    constexpr Time kFirstClock = 100_ns;
    reset_due_ = reset_.held_since() ? time + kFirstClock : Time::never();
  }

  void change(Time time, Levels before, Levels after) override {
    constexpr Word kSlowPins = bit(spi_pins::kRst) | bit(kBacklightBit);
    if ((before.differs_from(after) & kSlowPins) != 0) slow_pin_changed(time, after);
    bus_.change(time, before, after);
  }

  void slow_pin_changed(Time time, Levels levels) {
    controller_.see(time, levels);
    const std::optional<Span> pulse = reset_.change(time, levels);
    if (reset_.held_since()) {
      if (!controller_.is_in_reset()) reset_due_ = std::min(reset_due_, *reset_.held_since() + reset_filter_);
      return;
    }
    // A sampled pulse that may have been long enough is taken to have been.
    if (time + doubt_ >= reset_due_) enter_reset();
    reset_due_ = Time::never();
    if (!controller_.is_in_reset()) return;
    controller_.leave_reset(pulse.value_or(Span{time, time}));
    if constexpr (std::is_same_v<Bus, SerialBus>) bus_.restart();
  }

  void enter_reset() {
    controller_.enter_reset(std::min(now_, std::exchange(reset_due_, Time::never())));
    if constexpr (std::is_same_v<Bus, SerialBus>) bus_.restart();
  }

  Time reset_filter_;
  Time doubt_;
  ResetPin reset_;
  Controller controller_;
  Bus bus_;
  std::optional<Time> powered_at_;
  /// When the reset pin, which is low, will have been so for long enough to act.
  Time reset_due_ = Time::never();
  Time now_;
};

}  // namespace

std::unique_ptr<Device> make_panel(const Context& context) {
  if (context.width("db") > 0) return std::make_unique<Panel<ParallelBus>>(context);
  return std::make_unique<Panel<SerialBus>>(context);
}

}  // namespace psim::dcs
