#include <fmt/format.h>

#include <regex>

#include "core/text.hpp"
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

DisplayGuess guess_lvds(PortFinder& finder) {
  const std::string data = "(data|dat|d|lanes?|tx|txout|lvds|ch|rx|rxin)";
  const std::string clock = "\\w*(clk|clock|ck)";
  for (const std::string side : {"", "_n"}) {
    const std::string sign = side.empty() ? "( p)?" : " n";
    const bool named = finder.take(
        "clk" + side,
        fmt::format("(lvds|tx|lane|rx)\\w* .*{0}{1}|{0} (lane|lvds){1}|{0} {2}", clock, sign, side.empty() ? "p" : "n"),
        "lvds");
    const std::vector<const OfferedPort*> vectors = finder.all(data + sign, "lvds", 3, 4);
    for (int lane = 0; lane < 4; ++lane) {
      const std::string pin = fmt::format("lane{}{}", lane, side);
      if (vectors.empty()) finder.take(pin, fmt::format("{} {}{}", data, lane, sign), "lvds");
      if (!vectors.empty() && lane < vectors[0]->width())
        finder.set(pin, fmt::format("{}[{}]", vectors[0]->name, std::min(vectors[0]->left, vectors[0]->right) + lane),
                   vectors[0]);
    }
    if (side.empty() && (!finder.guess.has("lane2") || !(named || finder.take("clk", clock, "lvds")))) return {};
  }
  const bool hdmi = std::any_of(finder.guess.ports.begin(), finder.guess.ports.end(), [](const std::string& name) {
    return std::regex_search(lower_case(name), std::regex("hdmi|tmds|dvi"));
  });
  finder.guess.part = finder.guess.has("lane3") ? "lvds" : "lf1548";
  if (finder.guess.has("lane3"))
    finder.guess.doubts.emplace_back("the mapping is taken to be \"vesa-24\"; the other is mapping = \"jeida-24\"");
  return hdmi ? DisplayGuess{} : finder.guess;
}

/// Panels on a 7:1 LVDS link.
class LvdsFamily : public ScreenFamily {
 public:
  LvdsFamily() : ScreenFamily("lvds", "panel", 30) {}

  std::vector<Pin> pins(const Part& part) const override {
    using namespace lvds_pins;
    constexpr std::string_view kLanes[] = {"lane0", "lane1", "lane2", "lane3"};
    constexpr std::string_view kComplements[] = {"lane0_n", "lane1_n", "lane2_n", "lane3_n"};
    const int lanes = part.get<LvdsSettings>().mapping == LvdsMapping::bits18 ? 3 : 4;
    std::vector<Pin> all{{.name = "clk", .shift = kClock, .must_move = true, .free_running = true}};
    for (int lane = 0; lane < lanes; ++lane)
      all.push_back({.name = kLanes[lane], .shift = lane * kSlots, .must_move = lane == kLvdsSyncLane});
    all.push_back({.name = "clk_n", .shift = kClock + kComplement, .kind = PinKind::optional, .free_running = true});
    for (int lane = 0; lane < lanes; ++lane)
      all.push_back({kComplements[lane], lane * kSlots + kComplement, PinKind::optional});
    return all;
  }

  std::vector<RuleTable> rules() const override { return {kVideoRules, kLvdsRules}; }

  std::unique_ptr<Device> make_device(const Context& context) const override {
    return std::make_unique<LvdsReceiver>(context);
  }

  Settings settings() const override {
    return joined(screen_settings(), {{"mapping", set_mapping}, {"skew", set_limit}});
  }

  std::string why_no_pin(const Part& part, std::string_view pin) const override {
    if (!pin.starts_with("lane3")) return "";
    return part.name + " has three lanes with the 18-bit mapping; a fourth needs part = \"lvds\" and a 24-bit one";
  }

  std::string instead_of_pin(std::string_view pin) const override {
    return pin == "lane3" ? "mapping = \"18-bit\" for three lanes" : "";
  }

  DisplayGuess guess(PortFinder& finder) const override { return guess_lvds(finder); }

  void refine(DisplayGuess& guess, std::vector<ClockGuess>& clocks, const Trial& trial) const override {
    if (choose_mode(guess, clocks, trial) != nullptr || guess.part != "lf1548") return;
    guess.part = "lvds";
    guess.options.emplace_back("mapping", "\"18-bit\"");
  }
};

}  // namespace

const Family& lvds_family() {
  static const LvdsFamily family;
  return family;
}

}  // namespace psim
