#include <fmt/format.h>

#include "core/family.hpp"
#include "i2c/bus.hpp"
#include "i2c/link.hpp"
#include "i2c/rules.hpp"
#include "i2c/settings.hpp"

namespace psim {
namespace {

class I2cWatcher : public I2cBus {
 public:
  using I2cBus::I2cBus;

  void finish(Time end, Outcome& outcome) override {
    I2cBus::finish(end, outcome);
    outcome.add("addresses", std::vector(addresses().begin(), addresses().end()));
  }
};

/// Whether SCL is so far over the limit of Standard mode that this cannot be what was meant.
bool is_fast_mode(const Outcome& outcome) {
  constexpr double kPlainlyFast = 150e3;
  return std::ranges::any_of(outcome.rules, [](const RuleResult& result) {
    return result.rule == i2c_rule("scl-rate") && result.worst.value_or(0) > kPlainlyFast;
  });
}

/// Parts that watch an I2C bus at any address, and show nothing.
class I2cWatcherFamily : public Family {
 public:
  I2cWatcherFamily() : Family({.name = "i2c", .display_name = "i2c", .guess_turn = 40}) {}

  std::vector<Pin> pins(const Part& /*part*/) const override { return i2c_pinout(); }
  std::vector<RuleTable> rules() const override { return {kI2cRules}; }
  std::unique_ptr<Device> make_device(const Context& context) const override {
    return std::make_unique<I2cWatcher>(context);
  }
  Settings settings() const override { return i2c_watcher_settings(); }

  Showing show(const Part& part, const Outcome& outcome) const override {
    Showing showing = Family::show(part, outcome);
    showing.summary = i2c_summary(outcome);
    return showing;
  }

  bool is_content(std::string_view key) const override { return !is_i2c_count(key) && Family::is_content(key); }

  DisplayGuess guess(PortFinder& finder) const override { return guess_i2c(finder); }

  // The addresses that the design sent to hint at the display that it means.
  void refine(DisplayGuess& guess, std::vector<ClockGuess>& /*clocks*/, const Trial& trial) const override {
    // From here up, a number is more likely to be an address shifted left than one that a display is strapped to.
    constexpr std::int64_t kShifted = 0x40;
    guess.part_comment = kUnsure + "only the bus is checked, and nothing is shown; 'panelsim parts' lists the displays";
    if (is_fast_mode(trial.outcome)) guess.part = "i2c-fast";
    for (const std::int64_t address : *trial.outcome.find<std::vector<std::int64_t>>("addresses")) {
      for (const Family* family : trial.families) {
        const std::string part = family->part_at(address);
        if (part.empty()) continue;
        guess.suspect = {part, {}, fmt::format("the address 0x{:02X}", address)};
        if (address < kShifted) guess.suspect->options.emplace_back("address", fmt::format("0x{:02X}", address));
        return;
      }
    }
  }
};

}  // namespace

const Family& i2c_family() {
  static const I2cWatcherFamily family;
  return family;
}

}  // namespace psim
