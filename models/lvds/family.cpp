#include <fmt/format.h>

#include "core/patterns.hpp"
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

/// Takes the lanes of one side, "" or "_n": the bits of a vector, or ports that are numbered from 0 or from 1.
void take_lanes(PortFinder& finder, const std::string& side, const std::string& sign) {
  constexpr int kMostLanes = 4;
  const std::string data = "\\w*(data|dat|lanes?|tx|txout|lvds|ch|chan|channel|pair|rx|rxin)|d|y|a";
  const std::vector<const OfferedPort*> vectors = finder.all(fmt::format("({}){}", data, sign), "lvds", 3, kMostLanes);
  const auto numbered = [&](int number) {
    const std::string close = replace_all(sign, " ", " ?");
    return fmt::format("({0}) {1}{2}|({0}){2} {1}", data, number, close);
  };
  const int first = finder.all(numbered(0), "lvds", 1, 1).empty() ? 1 : 0;
  for (int lane = 0; lane < (vectors.empty() ? kMostLanes : vectors[0]->width()); ++lane) {
    const std::string pin = fmt::format("lane{}{}", lane, side);
    if (vectors.empty()) {
      finder.take(pin, numbered(first + lane), "lvds");
    } else {
      const OfferedPort& port = *vectors[0];
      finder.set(pin, fmt::format("{}[{}]", port.name, std::min(port.left, port.right) + lane), &port);
    }
  }
}

DisplayGuess guess_lvds(PortFinder& finder) {
  const std::string clock = "\\w*(clk|clock|ck)(out)?( 1)?";
  bool named = false;
  for (const std::string side : {"", "_n"}) {
    const std::string sign = side.empty() ? "( p)?" : " n";
    named = finder.take("clk" + side,
                        fmt::format("(lvds|tx|lane|rx)\\w* .*{0}{1}|{0} (lane|lvds){1}|{0} ?{2}", clock, sign,
                                    side.empty() ? "p" : "n"),
                        "lvds") ||
            named;
    take_lanes(finder, side, sign);
    if (side.empty() && (!finder.guess.has("lane2") || !(named || finder.take("clk", clock, "lvds")))) return {};
  }
  // Any bus with a clock would fit these names, so something must speak of LVDS or of pairs.
  if (!named &&
      std::ranges::none_of(finder.guess.ports, [](const std::string& name) { return says(name, "lvds|lane|tx|_p$"); }))
    return {};
  const bool hdmi = std::any_of(finder.guess.ports.begin(), finder.guess.ports.end(),
                                [](const std::string& name) { return says(name, "hdmi|tmds|dvi|gpdi"); });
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
