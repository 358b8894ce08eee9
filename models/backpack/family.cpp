#include "hd44780/family.hpp"
#include "backpack/backpack.hpp"
#include "hd44780/rules.hpp"
#include "i2c/link.hpp"
#include "i2c/rules.hpp"
#include "i2c/settings.hpp"

namespace psim {
namespace {

/// Character modules behind a PCF8574 on an I2C bus.
class BackpackFamily : public CharacterFamily {
 public:
  BackpackFamily() : CharacterFamily({.name = "backpack", .display_name = "i2c"}) {}

  std::vector<Pin> pins(const Part& /*part*/) const override { return i2c_pinout(); }
  std::vector<RuleTable> rules() const override { return {kHd44780Rules, kI2cRules}; }
  std::unique_ptr<Device> make_device(const Context& context) const override {
    return std::make_unique<Backpack>(context);
  }

  Settings settings() const override {
    Settings all = joined(joined(CharacterFamily::settings(), i2c_target_settings()), wiring_settings());
    // The port has a pin for only one E.
    std::erase_if(all, [](const Setting& setting) { return setting.key == "controllers"; });
    return all;
  }

  std::string problem(const Part& part) const override {
    const std::string of_module = CharacterFamily::problem(part);
    return of_module.empty() ? wiring_problem(part) : of_module;
  }

  Showing show(const Part& part, const Outcome& outcome) const override {
    Showing showing = CharacterFamily::show(part, outcome);
    showing.summary += i2c_summary(outcome);
    return showing;
  }

  bool is_content(std::string_view key) const override {
    return !is_i2c_count(key) && CharacterFamily::is_content(key);
  }

  // The log has the bytes of the bus, each with its ACK or NACK, among the module's own transfers.
  TransferKind transfer_kind(std::string_view text) const override {
    return text.find("ACK") != std::string_view::npos ? TransferKind::other : CharacterFamily::transfer_kind(text);
  }

  DisplayGuess guess(PortFinder& finder) const override { return guess_i2c(finder); }

  // A PCF8574 at any strapping, a PCF8574A with no jumper closed, and 0x27 shifted left.
  std::string part_at(std::int64_t address) const override {
    return (address >= 0x20 && address <= 0x27) || address == 0x3F || address == 0x4E ? "pcf8574-16x2" : "";
  }

  // A driver raises and lowers E for every nibble, with a few bytes each time.
  bool recognises(const Outcome& outcome) const override {
    constexpr std::int64_t kFewestStrobes = 8;
    constexpr std::int64_t kMostBytesEach = 7;
    const std::int64_t strobes = *outcome.find<std::int64_t>("write_strobes");
    return strobes >= kFewestStrobes && *outcome.find<std::int64_t>("bytes") <= kMostBytesEach * strobes;
  }
};

}  // namespace

const Family& backpack_family() {
  static const BackpackFamily family;
  return family;
}

}  // namespace psim
