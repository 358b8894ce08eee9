#include "video/screen_family.hpp"

#include <fmt/format.h>

#include "core/table.hpp"
#include "core/text.hpp"
#include "video/settings.hpp"

namespace psim {
namespace {

std::string video_summary(const Outcome& outcome) {
  const auto figure = [&](const std::string& name) {
    const auto* value = outcome.find<std::int64_t>(name);
    return value != nullptr ? std::to_string(*value) : "";
  };
  std::vector<std::vector<std::string>> rows{{"", "total", "active", "front", "sync", "back", "polarity"}};
  if (is_by_de(outcome)) rows = {{"DE alone", "total", "active", "blanking"}};
  for (const std::string axis : {"h_", "v_"}) {
    if (const std::string blanking = figure(axis + "blanking"); !blanking.empty())
      rows.push_back({axis == "h_" ? "clocks" : "lines", figure(axis + "total"), figure(axis + "active"), blanking});
    const auto* polarity = outcome.find<std::string>(axis + "polarity");
    if (polarity == nullptr) continue;
    rows.push_back({axis == "h_" ? "clocks" : "lines", figure(axis + "total"), figure(axis + "active"),
                    figure(axis + "front_porch"), figure(axis + "sync"), figure(axis + "back_porch"), *polarity});
  }
  if (rows.size() == 1) return "";
  std::string text =
      text_table(rows, "  ") + "  clock " + format_hertz(static_cast<double>(*outcome.find<std::int64_t>("clock_hz")));
  if (const auto* rate = outcome.find<double>("line_hz")) text += ", lines at " + format_hertz(*rate);
  if (const auto* rate = outcome.find<double>("frame_hz")) {
    const std::string& nearest = *outcome.find<std::string>("nearest_mode");
    text += fmt::format(", {} at {}, {}", counted(*outcome.find<std::int64_t>("frames"), "frame"), format_hertz(*rate),
                        nearest == "none" ? "no standard mode is near" : "nearest mode " + nearest);
  }
  return text + "\n";
}

FrameAxis frame_axis(const Outcome& outcome, const std::string& prefix) {
  const auto band = [&](std::string_view name) {
    const std::string key = prefix + replace_all(std::string(name), " ", "_");
    const bool wrong = std::any_of(outcome.rules.begin(), outcome.rules.end(), [&](const RuleResult& rule) {
      return rule.status == Status::fail && info(rule.rule).limit_key == key;
    });
    return FrameAxis::Band{name, *outcome.find<std::int64_t>(key), wrong};
  };
  return {{band("sync"), band("back porch"), band("active"), band("front porch")},
          *outcome.find<std::int64_t>(prefix + "total"),
          *outcome.find<std::string>(prefix + "polarity") == "positive"};
}

}  // namespace

bool is_by_de(const Outcome& outcome) { return outcome.find<std::int64_t>("h_blanking") != nullptr; }

ScreenFamily::ScreenFamily(std::string_view name, std::string_view display_name, int guess_turn)
    : Family({.name = name,
              .sampling = Sampling::every_edge,
              .has_frames = true,
              .has_picture = true,
              .display_name = display_name,
              .guess_turn = guess_turn}) {}

std::optional<double> ScreenFamily::frame_rate(const Part& part) const {
  const std::optional<VideoMode>& mode = part.get<VideoSettings>().mode;
  return mode ? std::optional(mode->clock_hz / mode->h.total() / mode->v.total()) : std::nullopt;
}

int ScreenFamily::pixels_per_clock(const Part& part) const { return part.get<VideoSettings>().ports; }

std::string ScreenFamily::problem(const Part& part) const {
  const auto& video = part.get<VideoSettings>();
  const bool fits = video.ports == 1 || (!video.monitor && video.colour_bits <= 8);
  return fits ? "" : "two ports need a panel with colours of at most 8 bits";
}

std::string ScreenFamily::describe(const Part& part) const {
  const std::optional<VideoMode>& mode = part.get<VideoSettings>().mode;
  if (!mode) return "";
  return fmt::format("\nMode {} (active/front porch/sync/back porch):\n  {}\n", mode->name, mode_figures(*mode));
}

Quantity ScreenFamily::quantity(std::string_view key, const Value& value) const {
  const bool across = key.starts_with("h_");
  if (!across && !key.starts_with("v_")) return plain_quantity(key, value);
  Quantity told = plain_quantity(key.substr(2), value);
  told.name =
      fmt::format("the {} {}{}", across ? "horizontal" : "vertical", told.name, told.name == "active" ? " area" : "");
  if (const auto* count = std::get_if<std::int64_t>(&value))
    told.text = format_value(static_cast<double>(*count), across ? Unit::clocks : Unit::lines);
  return told;
}

Showing ScreenFamily::show(const Part& part, const Outcome& outcome) const {
  Showing showing = Family::show(part, outcome);
  showing.summary = video_summary(outcome);
  if (is_by_de(outcome)) return showing;
  std::erase_if(showing.figures,
                [](const auto& figure) { return figure.first.starts_with("h_") || figure.first.starts_with("v_"); });
  if (outcome.find<std::int64_t>("h_total") != nullptr && outcome.find<std::int64_t>("v_total") != nullptr) {
    const auto* rate = outcome.find<double>("frame_hz");
    showing.frame = {frame_axis(outcome, "h_"), frame_axis(outcome, "v_"), rate != nullptr ? *rate : 0};
  }
  return showing;
}

}  // namespace psim
