#include "lvds/guess.hpp"
#include "lvds/mapping.hpp"
#include "lvds/pins.hpp"
#include "lvds/receiver.hpp"
#include "lvds/rules.hpp"
#include "video/guess.hpp"
#include "video/rules.hpp"
#include "video/screen_family.hpp"
#include "video/settings.hpp"

namespace psim {
namespace {

void set_mapping(Part& part, const Node& node) {
  part.edit<LvdsSettings>().mapping =
      static_cast<LvdsMapping>(node.choice({"18-bit", "vesa-24", "jeida-24", "18", "vesa", "jeida"}) % 3);
}

/// Panels on a 7:1 LVDS link.
class LvdsFamily : public ScreenFamily {
 public:
  LvdsFamily() : ScreenFamily("lvds", "panel", 30) {}

  std::vector<Pin> pins(const Part& part) const override {
    using namespace lvds_pins;
    // For each link and each wire of a pair: the clock, then the lanes.
    constexpr std::string_view kNames[2][2][5] = {
        {{"clk", "lane0", "lane1", "lane2", "lane3"}, {"clk_n", "lane0_n", "lane1_n", "lane2_n", "lane3_n"}},
        {{"even_clk", "even_lane0", "even_lane1", "even_lane2", "even_lane3"},
         {"even_clk_n", "even_lane0_n", "even_lane1_n", "even_lane2_n", "even_lane3_n"}}};
    const int lanes = part.get<LvdsSettings>().mapping == LvdsMapping::bits18 ? 3 : 4;
    std::vector<Pin> all;
    for (int link = 0; link < part.get<VideoSettings>().ports; ++link) {
      for (const int wire : {0, 1}) {
        const int shift = link * kEvenLink + wire * kComplement;
        const PinKind kind = wire == 0 ? PinKind::required : PinKind::optional;
        all.push_back({.name = kNames[link][wire][0],
                       .shift = kClock + shift,
                       .kind = kind,
                       .must_move = wire == 0,
                       .free_running = true});
        for (int lane = 0; lane < lanes; ++lane) {
          all.push_back({.name = kNames[link][wire][1 + lane],
                         .shift = lane * kSlots + shift,
                         .kind = kind,
                         .must_move = wire == 0 && lane == kLvdsSyncLane});
        }
      }
    }
    return all;
  }

  std::vector<RuleTable> rules() const override { return {kVideoRules, kLvdsRules}; }

  std::unique_ptr<Device> make_device(const Context& context) const override {
    return std::make_unique<LvdsReceiver>(context);
  }

  Settings settings() const override {
    return joined(joined(screen_settings(), panel_settings()),
                  {{"mapping", set_mapping}, {"skew", set_limit}, {"link_skew", set_limit}});
  }

  std::string why_no_pin(const Part& part, std::string_view pin) const override {
    if (pin.starts_with("even_") && part.get<VideoSettings>().ports == 1)
      return part.name + " has one link; a second needs ports = 2";
    if (!pin.starts_with("lane3") && !pin.starts_with("even_lane3")) return "";
    return part.name + " has three lanes with the 18-bit mapping; a fourth needs part = \"lvds\" and a 24-bit one";
  }

  std::string instead_of_pin(std::string_view pin) const override {
    return pin == "lane3" ? "mapping = \"18-bit\" for three lanes" : "";
  }

  DisplayGuess guess(PortFinder& finder) const override { return guess_lvds(finder); }

  void refine(DisplayGuess& guess, std::vector<ClockGuess>& clocks, const Trial& trial) const override {
    const bool standard = choose_mode(guess, clocks, trial) != nullptr;
    if (!standard || guess.has("lane3") || guess.has("even_clk") || is_by_de(trial.outcome)) return;
    guess.part = "lf1548";
    guess.options.clear();
  }
};

}  // namespace

const Family& lvds_family() {
  static const LvdsFamily family;
  return family;
}

}  // namespace psim
