#include "video/settings.hpp"

#include <fmt/format.h>

#include "core/power.hpp"
#include "core/text.hpp"

namespace psim {
namespace {

Axis read_axis(const Node& node, const Node& polarity) {
  const std::vector<Node> figures = node.items();
  if (figures.size() != 4) node.fail(fmt::format("'{}' must be [active, front porch, sync, back porch]", node.key));
  return {figures[0].small(1, 8192), figures[1].small(0, 8192), figures[2].small(1, 8192), figures[3].small(0, 8192),
          polarity.choice({"negative", "positive"}) == 1};
}

void set_mode(Part& part, const Node& node) {
  if (node.kind == Node::Kind::table) {
    node.allow({"clock", "h", "v", "h_polarity", "v_polarity"});
    const Node negative{Node::Kind::text, "", node.place, {}, "negative"};
    const auto polarity = [&](std::string_view key) { return node.find(key) != nullptr ? node.at(key) : negative; };
    VideoMode mode{"", node.at("clock").hertz(), read_axis(node.at("h"), polarity("h_polarity")),
                   read_axis(node.at("v"), polarity("v_polarity")), node.place.text()};
    mode.name =
        fmt::format("{}x{}@{:.0f}", mode.h.active, mode.v.active, mode.clock_hz / mode.h.total() / mode.v.total());
    part.edit<VideoSettings>().mode = mode;
  } else if (node.text() == "none") {
    part.edit<VideoSettings>().mode.reset();
  } else if (const VideoMode* mode = find_mode(node.text())) {
    part.edit<VideoSettings>().mode = *mode;
  } else {
    node.fail(fmt::format("unknown mode '{}'{}", node.text(), did_you_mean(node.text(), mode_names())));
  }
}

void set_sample_edge(Part& part, const Node& node) {
  part.edit<VideoSettings>().sample_on_rising = node.choice({"rising", "falling"}) == 0;
  part.edit<VideoSettings>().sample_edge_given = true;
}

void set_syncs(Part& part, const Node& node) {
  part.edit<VideoSettings>().syncs = static_cast<SyncUse>(node.choice({"needed", "optional", "ignored", "high"}));
}

}  // namespace

Settings screen_settings() {
  // clang-format off
  return {
      {"mode", set_mode},
      {"steady", [](Part& p, const Node& n) { p.edit<VideoSettings>().steady = n.boolean(); }},
      {"sample_edge", set_sample_edge},
      {"smallest_raster", [](Part& p, const Node& n) { p.edit<VideoSettings>().smallest_raster = n.small(1, 8192); }},
      {"floating_lamp", [](Part& p, const Node& n) { p.edit<LampSettings>().on_when_floating = n.choice({"off", "on"}) == 1; }},
  };
  // clang-format on
}

Settings panel_settings() {
  // clang-format off
  return {
      {"ports", [](Part& p, const Node& n) { p.edit<VideoSettings>().ports = n.small(1, 2); }},
      {"syncs", set_syncs},
      {"frame_gap", [](Part& p, const Node& n) { p.edit<VideoSettings>().frame_gap = n.small(1, 8192); }},
  };
  // clang-format on
}

Settings parallel_settings() {
  // clang-format off
  return {
      {"monitor", [](Part& p, const Node& n) { p.edit<VideoSettings>().monitor = n.boolean(); }},
      {"colour_bits", [](Part& p, const Node& n) { p.edit<VideoSettings>().colour_bits = n.small(1, 10); }},
      {"pixel_clock", [](Part& p, const Node& n) { p.edit<VideoSettings>().pixel_clock = n.hertz(); }},
  };
  // clang-format on
}

}  // namespace psim
