#include "core/family.hpp"

#include <fmt/format.h>

#include "core/text.hpp"
#include "dcs/guess.hpp"
#include "dcs/panel.hpp"
#include "dcs/parallel_bus.hpp"
#include "spi/pins.hpp"
#include "spi/rules.hpp"
#include "spi/settings.hpp"

namespace psim {
namespace {

/// Colour panels whose controller has a frame memory and the MIPI Display Command Set.
class DcsFamily : public Family {
 public:
  DcsFamily()
      : Family({.name = "dcs", .has_picture = true, .chooses_end = true, .display_name = "tft", .guess_turn = 16}) {}

  std::vector<Pin> pins(const Part& /*part*/) const override {
    std::vector<Pin> all = spi_pinout(true);
    const std::vector<Pin> parallel = dcs::parallel_pins();
    all.insert(std::ranges::find(all, "dc", &Pin::name), parallel.begin(), parallel.end());
    return all;
  }

  std::vector<RuleTable> rules() const override { return {kSpiRules, kI8080Rules, kDcsRules}; }
  std::unique_ptr<Device> make_device(const Context& context) const override { return dcs::make_panel(context); }
  Settings settings() const override { return joined(spi_settings(), dcs::module_settings()); }
  std::string problem(const Part& part) const override { return dcs::module_problem(part); }

  std::map<std::string, LimitKey> other_limits() const override {
    std::map<std::string, LimitKey> keys = spi_read_limits();
    keys.merge(dcs::parallel_read_limits());
    keys.merge(dcs::wait_limits());
    return keys;
  }

  std::string describe(const Part& part) const override {
    std::string text = "\nThe window that fills the glass:\n";
    for (unsigned access = 0; access <= dcs::kOrientation; access += dcs::kMv) {
      text += fmt::format("  MADCTL 0x{:02X}: {}\n", access,
                          window_text(window_of(part.get<dcs::ModuleSettings>().area(), access)));
    }
    return text;
  }

  Showing show(const Part& part, const Outcome& outcome) const override {
    const auto number = [&](std::string_view key) { return *outcome.find<std::int64_t>(key); };
    Showing showing = Family::show(part, outcome);
    std::erase_if(showing.figures, [](const auto& figure) {
      return figure.first == "picture_checksum" || figure.first == "still_drawing";
    });
    showing.summary = fmt::format("  {}x{}, {}; {} of {} bits, MADCTL 0x{:02X}\n", number("width"), number("height"),
                                  !*outcome.find<bool>("awake") ? "asleep"
                                  : *outcome.find<bool>("on")   ? "on"
                                                                : "off",
                                  counted(number("pixels"), "pixel"), number("pixel_bits"), number("madctl"));
    showing.blank = number("pixels") == 0;
    showing.unfinished = *outcome.find<bool>("still_drawing");
    return showing;
  }

  Quantity quantity(std::string_view key, const Value& value) const override {
    const auto* number = std::get_if<std::int64_t>(&value);
    if (number != nullptr && key == "madctl") return {"MADCTL", fmt::format("0x{:02X}", *number)};
    return plain_quantity(key, value);
  }

  // How much was sent follows from the length of the run.
  bool is_content(std::string_view key) const override {
    return key == "picture_checksum" || key == "awake" || key == "on" || key == "inverted" || key == "madctl" ||
           key == "pixel_bits";
  }

  std::optional<std::string> tell_change(const std::string& key, const Outcome& /*was*/,
                                         const Outcome& /*is*/) const override {
    return key == "picture_checksum" ? std::optional<std::string>("the picture has changed") : std::nullopt;
  }

  std::string_view unchanged() const override { return "the picture is the same"; }

  TransferKind transfer_kind(std::string_view text) const override {
    if (text.starts_with("write")) return TransferKind::write;
    return text.find("GSCAN") != std::string_view::npos ? TransferKind::poll : TransferKind::other;
  }

  DisplayGuess guess(PortFinder& finder) const override { return dcs::guess_ports(finder); }

  void refine(DisplayGuess& guess, std::vector<ClockGuess>& /*clocks*/, const Trial& trial) const override {
    dcs::choose_part(guess, trial.outcome);
  }

  bool recognises(const Outcome& outcome) const override {
    return *outcome.find<bool>("awake") && *outcome.find<bool>("on");
  }
};

}  // namespace

const Family& dcs_family() {
  static const DcsFamily family;
  return family;
}

}  // namespace psim
