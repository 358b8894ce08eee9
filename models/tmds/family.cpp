#include <fmt/format.h>

#include "core/error.hpp"
#include "tmds/guess.hpp"
#include "tmds/receiver.hpp"
#include "tmds/rules.hpp"
#include "video/rules.hpp"
#include "video/screen_family.hpp"
#include "video/settings.hpp"

namespace psim {
namespace {

constexpr std::string_view kTmdsLanes[] = {"lane0", "lane1", "lane2"};
constexpr std::string_view kTmdsComplements[] = {"lane0_n", "lane1_n", "lane2_n"};

/// Monitors on a DVI or HDMI link.
class TmdsFamily : public ScreenFamily {
 public:
  // Its turn is before that of parallel video, which would take lanes that are named after colours.
  TmdsFamily() : ScreenFamily("tmds", "monitor", 5) {}

  std::vector<Pin> pins(const Part& /*part*/) const override {
    constexpr Word kWidths = bit(1) | bit(tmds_pins::kBits);
    std::vector<Pin> all{{.name = "clk", .shift = tmds_pins::kClock, .must_move = true, .free_running = true}};
    for (int lane = 0; lane < tmds_pins::kLanes; ++lane)
      all.push_back({.name = kTmdsLanes[lane], .shift = lane * tmds_pins::kBits, .widths = kWidths, .must_move = true});
    all.push_back({.name = "clk_n",
                   .shift = tmds_pins::kClock + tmds_pins::kComplement,
                   .kind = PinKind::optional,
                   .free_running = true});
    for (int lane = 0; lane < tmds_pins::kLanes; ++lane)
      all.push_back({kTmdsComplements[lane], lane * tmds_pins::kBits + tmds_pins::kComplement, PinKind::optional});
    return all;
  }

  std::vector<RuleTable> rules() const override { return {kVideoRules, kTmdsRules, kHdmiRules}; }

  std::unique_ptr<Device> make_device(const Context& context) const override {
    for (int lane = 0; lane < tmds_pins::kLanes; ++lane) {
      if (context.width(kTmdsLanes[lane]) != context.width("lane0"))
        throw Error("the three lanes must be alike: all serial, or all of 10 bits");
      if (context.width("lane0") > 1 && context.width(kTmdsComplements[lane]) + context.width("clk_n") > 0)
        throw Error("only serial lanes come in pairs; with lanes of 10 bits, leave out the pins that end in _n");
    }
    return std::make_unique<tmds::Receiver>(context);
  }

  Settings settings() const override {
    // clang-format off
    return joined(screen_settings(), {
        {"hdmi", [](Part& p, const Node& n) { p.edit<TmdsSettings>().hdmi = n.boolean(); }},
        {"monitor", [](Part& p, const Node& n) { p.edit<VideoSettings>().monitor = n.boolean(); }},
        {"skew", set_limit},
        {"pair_skew", set_limit},
    });
    // clang-format on
  }

  Showing show(const Part& part, const Outcome& outcome) const override {
    Showing showing = ScreenFamily::show(part, outcome);
    const auto* link = outcome.find<std::string>("link");
    if (link == nullptr || showing.summary.empty()) return showing;
    showing.summary += "  the stream is " + *link;
    if (const auto* vic = outcome.find<std::int64_t>("vic"))
      showing.summary += fmt::format(", VIC {}, {}", *vic, *outcome.find<std::string>("encoding"));
    showing.summary += "\n";
    return showing;
  }

  bool is_content(std::string_view key) const override { return key != "skew_ps" && ScreenFamily::is_content(key); }

  DisplayGuess guess(PortFinder& finder) const override { return tmds::guess_link(finder); }

  void suit_clocks(DisplayGuess& guess, std::vector<ClockGuess>& clocks,
                   const std::optional<Part>& part) const override {
    tmds::suit_link_clocks(guess, clocks, part);
  }

  void refine(DisplayGuess& guess, std::vector<ClockGuess>& clocks, const Trial& trial) const override {
    tmds::refine_link(guess, clocks, trial);
  }
};

}  // namespace

const Family& tmds_family() {
  static const TmdsFamily family;
  return family;
}

}  // namespace psim
