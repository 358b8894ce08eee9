#include <fmt/format.h>

#include "core/family.hpp"
#include "core/table.hpp"
#include "core/text.hpp"
#include "i2c/link.hpp"
#include "i2c/rules.hpp"
#include "i2c/settings.hpp"
#include "pcf8576/rules.hpp"
#include "pcf8576/segment_display.hpp"
#include "pcf8576/settings.hpp"

namespace psim {
namespace {

std::string segment_summary(const Part& part, const Outcome& outcome) {
  if (const auto* digits = outcome.find<std::string>("digits")) {
    const std::vector<std::string>& symbols = *outcome.find<std::vector<std::string>>("symbols");
    return boxed({" " + *digits + " " + (symbols.empty() ? "" : " " + join(symbols, " ") + " ")});
  }
  std::vector<std::string> rows(part.get<SegmentSettings>().backplanes);
  for (const std::int64_t cells : *outcome.find<std::vector<std::int64_t>>("cells")) {
    for (std::size_t backplane = 0; backplane < rows.size(); ++backplane)
      rows[backplane] += (cells >> backplane & 1) != 0 ? "█" : "·";
  }
  return boxed(rows);
}

/// The first few cells that differ between two lists of one length, each with a number for each segment.
std::string changed_cells(const std::vector<std::int64_t>& was, const std::vector<std::int64_t>& is) {
  constexpr std::size_t kCellsNamed = 3;
  std::vector<std::string> cells;
  for (std::size_t segment = 0; segment < was.size(); ++segment) {
    for (int backplane = 0; backplane < Pcf8576::kBackplanes; ++backplane) {
      const bool on = (is[segment] >> backplane & 1) != 0;
      if (on != ((was[segment] >> backplane & 1) != 0))
        cells.push_back(fmt::format("segment {} on backplane {} is now {}", segment, backplane, on ? "on" : "off"));
    }
  }
  const std::size_t more = cells.size() > kCellsNamed ? cells.size() - kCellsNamed : 0;
  cells.resize(cells.size() - more);
  return join(cells) + (more > 0 ? fmt::format(", and {} more", more) : "");
}

/// Segment displays with a PCF8576 on an I2C bus.
class SegmentFamily : public Family {
 public:
  SegmentFamily() : Family({.name = "pcf8576", .display_name = "i2c"}) {}

  std::vector<Pin> pins(const Part& /*part*/) const override { return i2c_pinout(); }
  std::vector<RuleTable> rules() const override { return {kI2cRules, kPcf8576Rules}; }
  std::unique_ptr<Device> make_device(const Context& context) const override {
    return std::make_unique<SegmentDisplay>(context);
  }

  Settings settings() const override {
    return joined(joined(lcd_settings(), i2c_target_settings()), segment_settings());
  }

  std::string problem(const Part& part) const override {
    const auto& glass = part.get<SegmentSettings>();
    const bool complete = glass.segments > 0 && glass.backplanes > 0 && glass.power_saving_fosc > 0 &&
                          part.get<LcdSettings>().nominal_fosc > 0;
    return complete ? "" : "it lacks the chip's settings; add extends = \"pcf8576c\"";
  }

  std::vector<ExpectationKind> expectations() const override {
    return {{"segments", kSegmentsRules, read_expected_segments}};
  }

  void meet(Part& part, const Part& other) const override {
    if (other.family == this && other.get<I2cSettings>().address == part.get<I2cSettings>().address)
      part.edit<SegmentSettings>().cascaded = true;
  }

  Showing show(const Part& part, const Outcome& outcome) const override {
    Showing showing = Family::show(part, outcome);
    showing.summary = segment_summary(part, outcome) + i2c_summary(outcome);
    const auto digits = std::find_if(showing.figures.begin(), showing.figures.end(),
                                     [](const auto& figure) { return figure.first == "digits"; });
    if (digits != showing.figures.end())
      showing.figures.emplace(digits + 1, "symbols", *outcome.find<std::vector<std::string>>("symbols"));
    return showing;
  }

  Quantity quantity(std::string_view key, const Value& value) const override {
    if (const auto* share = std::get_if<double>(&value); share != nullptr && key.ends_with("_rms"))
      return {key == "v_on_rms" ? "RMS voltage when lit" : "RMS voltage when dark",
              format_value(100 * *share, Unit::percent) + " of VLCD"};
    return plain_quantity(key, value);
  }

  // The drive levels follow from the cells.
  bool is_content(std::string_view key) const override {
    return !key.ends_with("_levels") && !is_i2c_count(key) && Family::is_content(key);
  }

  std::optional<std::string> tell_change(const std::string& key, const Outcome& was, const Outcome& is) const override {
    using Cells = std::vector<std::int64_t>;
    // The RAM follows from the cells too, unless the part of it that changed is out of sight.
    const auto* shown = was.find<Cells>("cells");
    if (key == "ram" && (shown == nullptr || *shown != *is.find<Cells>("cells"))) return "";
    const auto* before = was.find<Cells>(key);
    const auto* now = is.find<Cells>(key);
    if (before == nullptr || now == nullptr || before->size() != now->size()) return std::nullopt;
    const std::string cells = changed_cells(*before, *now);
    if (cells.empty()) return std::nullopt;
    return (key == "ram" ? "in RAM, " : "") + cells;
  }

  std::string_view unchanged() const override { return "the segments are the same"; }

  DisplayGuess guess(PortFinder& finder) const override { return guess_i2c(finder); }

  // Its two strappings, and the first shifted left.
  std::string part_at(std::int64_t address) const override {
    return address == 0x38 || address == 0x39 || address == 0x70 ? "pcf8576c" : "";
  }

  bool recognises(const Outcome& outcome) const override {
    return *outcome.find<bool>("enabled") && std::ranges::none_of(outcome.rules, [](const RuleResult& result) {
      return result.rule == pcf8576_rule("command") && result.status == Status::warn;
    });
  }
};

}  // namespace

const Family& pcf8576_family() {
  static const SegmentFamily family;
  return family;
}

}  // namespace psim
