#include <fmt/format.h>

#include "core/family.hpp"
#include "core/text.hpp"
#include "spi/guess.hpp"
#include "spi/link.hpp"
#include "spi/pins.hpp"
#include "spi/settings.hpp"

namespace psim {
namespace {

class SpiWatcher : public BusDevice, private SpiSink {
 public:
  explicit SpiWatcher(const Context& context) : context_(context), link_(context, *this) {}

  void power_up(std::optional<Time> /*time*/) override {}
  void power_down() override {}
  void finish(Time /*end*/, Outcome& outcome) override { link_.finish(outcome); }
  std::string missing() const override { return link_.missing(); }

 private:
  void begin(Time time, Levels levels, bool after_gap) override { link_.begin(time, levels, after_gap); }
  void change(Time time, Levels before, Levels after) override { link_.change(time, before, after); }

  void take(const SpiByte& byte) override {
    context_.observer.on_transfer(byte.span, fmt::format("{} 0x{:02X}", byte.is_data ? "data" : "command", byte.value));
  }

  Context context_;
  SpiLink link_;
};

/// A part that watches a 4-wire SPI bus, and shows nothing.
class SpiWatcherFamily : public Family {
 public:
  SpiWatcherFamily() : Family({.name = "spi", .display_name = "spi"}) {}

  std::vector<Pin> pins(const Part& /*part*/) const override {
    std::vector<Pin> all = spi_pinout(false);
    for (Pin& pin : all) pin.link = {};
    return all;
  }
  std::vector<RuleTable> rules() const override { return {kSpiRules}; }
  std::unique_ptr<Device> make_device(const Context& context) const override {
    return std::make_unique<SpiWatcher>(context);
  }
  Settings settings() const override { return spi_settings(); }

  Showing show(const Part& part, const Outcome& outcome) const override {
    Showing showing = Family::show(part, outcome);
    showing.summary = fmt::format("  {}\n", counted(*outcome.find<std::int64_t>("bytes"), "byte"));
    return showing;
  }

  bool is_content(std::string_view key) const override { return key != "bytes" && Family::is_content(key); }

  DisplayGuess guess(PortFinder& finder) const override {
    finder.guess.part = "spi";
    return take_spi_pins(finder, false) ? finder.guess : DisplayGuess{};
  }
};

}  // namespace

const Family& spi_family() {
  static const SpiWatcherFamily family;
  return family;
}

}  // namespace psim
