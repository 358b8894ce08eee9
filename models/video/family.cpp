#include <fmt/format.h>

#include "video/clockless_input.hpp"
#include "video/guess.hpp"
#include "video/parallel_input.hpp"
#include "video/pins.hpp"
#include "video/rules.hpp"
#include "video/screen_family.hpp"
#include "video/settings.hpp"

namespace psim {
namespace {

constexpr std::string_view kVesaPrefix = "vesa-";

/// Monitors and panels with a wire for each sync and each bit of colour.
class ParallelVideoFamily : public ScreenFamily {
 public:
  ParallelVideoFamily() : ScreenFamily("video", "screen", 10) {}

  std::vector<Pin> pins(const Part& part) const override {
    using namespace video_pins;
    const auto& video = part.get<VideoSettings>();
    const PinKind rest = video.monitor ? PinKind::optional : PinKind::required;
    const bool by_de = video.always_by_de();
    const auto sync = [&](std::string_view name, int shift) {
      return Pin{.name = name,
                 .shift = shift,
                 .kind = by_de ? PinKind::optional : PinKind::required,
                 .must_move = !by_de,
                 .pulses = Pulses::high_time,
                 .stand_in = video.syncs == SyncUse::optional ? "de" : ""};
    };
    const PinKind timing = by_de ? PinKind::required : rest;
    std::vector<Pin> all{{.name = "clk", .shift = kClock, .kind = timing, .must_move = true, .free_running = true},
                         sync("hsync", kHsync),
                         sync("vsync", kVsync),
                         {.name = "de", .shift = kDe, .kind = timing, .must_move = by_de, .pulses = Pulses::high_time}};
    const int field = video.ports == 1 ? kColourField : kTwoPortField;
    const Word widths = low_bits((video.colour_bits > 0 ? video.colour_bits : field) + 1) & ~bit(0);
    const auto names = video.ports == 1 ? std::vector<std::string_view>{"r", "g", "b"}
                                        : std::vector<std::string_view>{"ro", "go", "bo", "re", "ge", "be"};
    for (std::size_t i = 0; i < names.size(); ++i) all.push_back({names[i], static_cast<int>(i) * field, rest, widths});
    if (video.monitor)
      all.push_back({.name = "ce", .shift = kClockEnable, .kind = PinKind::optional, .free_running = true});
    return all;
  }

  std::vector<RuleTable> rules() const override { return {kVideoRules}; }

  std::unique_ptr<Device> make_device(const Context& context) const override {
    if (context.width("clk") == 0 && context.width("ce") > 0)
      throw Error("the pin ce enables a clock, so it needs the pin clk");
    if (context.width("clk") == 0 && context.width("hsync") == 0)
      throw Error("without the syncs the timing comes from DE alone, which needs the pin clk");
    if (context.width("clk") == 0) return std::make_unique<ClocklessInput>(context);
    return std::make_unique<ParallelInput>(context);
  }

  Settings settings() const override {
    return joined(joined(screen_settings(), panel_settings()), parallel_settings());
  }

  std::vector<DerivedPart> derived_parts() const override {
    std::vector<DerivedPart> parts;
    for (const VideoMode& mode : standard_modes()) {
      parts.push_back({std::string(kVesaPrefix) + mode.name, mode_figures(mode),
                       fmt::format("extends = 'vesa'\nlabel = '{0}'\nsummary = 'a monitor at {0}'\nmode = {{ value = "
                                   "'{0}', source = '{1}' }}",
                                   mode.name, mode.source)});
    }
    return parts;
  }

  std::string_view derived_legend() const override { return "Modes are active/front porch/sync/back porch."; }

  DisplayGuess guess(PortFinder& finder) const override {
    DisplayGuess found = guess_parallel(finder);
    // Syncs with no colours beside another video output are only there for debugging.
    found.secondary = !found.has("g");
    return found;
  }

  void suit_clocks(DisplayGuess& guess, std::vector<ClockGuess>& clocks,
                   const std::optional<Part>& part) const override {
    connect_pixel_clock(guess, clocks, part);
  }

  void refine(DisplayGuess& guess, std::vector<ClockGuess>& clocks, const Trial& trial) const override {
    const VideoMode* mode = choose_mode(guess, clocks, trial);
    if (mode != nullptr && guess.part == "video" && !is_by_de(trial.outcome))
      guess.part = std::string(kVesaPrefix) + mode->name;
  }
};

}  // namespace

const Family& video_family() {
  static const ParallelVideoFamily family;
  return family;
}

}  // namespace psim
