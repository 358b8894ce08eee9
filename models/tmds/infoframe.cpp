#include "tmds/infoframe.hpp"

#include <fmt/format.h>

#include "tmds/rules.hpp"
#include "video/modes.hpp"

namespace psim::tmds {
namespace {

/// What a VIC stands for. The lines and the rate of an interlaced format are those of a field.
struct VicFormat {
  int vic;
  int width;
  int clocks;
  int height;
  int lines;
  double hertz;
  bool interlaced = false;
  int repeats = 1;

  std::string text() const {
    return fmt::format("{}x{}{} in {}x{} at {:.0f} Hz", width, height, interlaced ? " a field" : "", clocks, lines,
                       hertz);
  }

  /// The rate only has to tell formats apart: a clock that is a little off is video.clock-rate's matter.
  bool describes(const VicFormat& sent) const {
    constexpr double kRateTolerance = 0.02;
    return width == sent.width && clocks == sent.clocks && height == sent.height &&
           (lines == sent.lines || (interlaced && lines + 1 == sent.lines)) &&
           std::abs(sent.hertz / hertz - 1) < kRateTolerance;
  }
};

std::vector<VicFormat> all_vic_formats() {
  // CEA-861-D Table 2.
  std::vector<VicFormat> formats{{5, 1920, 2200, 540, 562, 60, true},     {20, 1920, 2640, 540, 562, 50, true},
                                 {6, 1440, 1716, 240, 262, 60, true, 2},  {7, 1440, 1716, 240, 262, 60, true, 2},
                                 {21, 1440, 1728, 288, 312, 50, true, 2}, {22, 1440, 1728, 288, 312, 50, true, 2}};
  const auto add = [&](int vic, const VideoMode& mode) {
    formats.push_back({vic, mode.h.active, mode.h.total(), mode.v.active, mode.v.total(),
                       mode.clock_hz / mode.h.total() / mode.v.total()});
  };
  const std::string prefix = "CTA-861 VIC ";
  for (const VideoMode& mode : standard_modes()) {
    if (mode.source.starts_with(prefix)) add(std::stoi(mode.source.substr(prefix.size())), mode);
  }
  // Those that are VESA's too, and the wide twins of two others.
  for (const auto& [vic, name] :
       {std::pair(1, "640x480@60"), {3, "720x480@60"}, {4, "1280x720@60"}, {16, "1920x1080@60"}, {18, "720x576@50"}}) {
    add(vic, *find_mode(name));
  }
  return formats;
}

template <class Predicate>
const VicFormat* find_vic_format(const Predicate& fits) {
  static const std::vector<VicFormat> formats = all_vic_formats();
  const auto found = std::find_if(formats.begin(), formats.end(), fits);
  return found == formats.end() ? nullptr : &*found;
}

std::optional<VicFormat> measured_format(const Outcome& outcome) {
  const auto* hertz = outcome.find<double>("frame_hz");
  if (hertz == nullptr) return std::nullopt;
  const auto figure = [&](std::string_view key) {
    const auto* value = outcome.find<std::int64_t>(key);
    return value != nullptr ? static_cast<int>(*value) : 0;
  };
  return VicFormat{0, figure("h_active"), figure("h_total"), figure("v_active"), figure("v_total"), *hertz};
}

std::optional<Words> fault_of_form(const Avi& avi) {
  constexpr int kAviLength = 13;
  constexpr int kMostRepeats = 10;
  const std::string remedy = "fill it in as HDMI 1.3a Tables 8-1 and 8-2 do";
  if (avi.version < 2 || avi.length < kAviLength) {
    return Words{fmt::format("the AVI InfoFrame has version {} and {} bytes; HDMI's has version 2 and 13", avi.version,
                             avi.length),
                 "", remedy};
  }
  const std::string_view reserved = avi.encoding == Avi::Encoding::reserved ? "encoding"
                                    : avi.range == Avi::Range::reserved     ? "range"
                                    : avi.repeats > kMostRepeats            ? "pixel repetition"
                                                                            : "";
  if (reserved.empty()) return std::nullopt;
  return Words{fmt::format("the AVI InfoFrame has a reserved value for the {}", reserved), "", remedy};
}

std::optional<Words> fault_of_vic(const Avi& avi, const VicFormat& sent, Ledger& ledger) {
  if (avi.vic == 0) return std::nullopt;
  const VicFormat* claimed = find_vic_format([&](const VicFormat& f) { return f.vic == avi.vic; });
  const VicFormat* right = find_vic_format([&](const VicFormat& f) { return f.describes(sent); });
  if (claimed == nullptr) {
    ledger.leave_undecided(hdmi_rule("infoframe"), fmt::format("the timing of VIC {} is not known here", avi.vic));
  } else if (!claimed->describes(sent)) {
    return Words{fmt::format("the AVI InfoFrame says VIC {}, which is {}; the video is {}", avi.vic, claimed->text(),
                             sent.text()),
                 "", right != nullptr ? fmt::format("send VIC {}", right->vic) : "correct the timing, or send VIC 0"};
  } else if (claimed->repeats != avi.repeats) {
    return Words{fmt::format("the AVI InfoFrame has a pixel repetition of {}; that of VIC {} is {}", avi.repeats - 1,
                             avi.vic, claimed->repeats - 1),
                 "", "correct the low four bits of PB5"};
  }
  return std::nullopt;
}

std::optional<Words> fault_of_repeats(const Avi& avi, const Image& picture) {
  // In 4:2:2 the two chroma samples take turns, so only Y, on lane 1, repeats from clock to clock.
  const Colour compared = avi.encoding == Avi::Encoding::ycbcr422 ? 0x00FF00 : 0xFFFFFF;
  for (int y = 0; y < picture.height && avi.repeats > 1; ++y) {
    for (int x = 0; x < picture.width; ++x) {
      if (((picture.at(x, y) ^ picture.at(x - x % avi.repeats, y)) & compared) == 0) continue;
      return Words{fmt::format("the AVI InfoFrame says that each pixel is sent {} times, but they differ", avi.repeats),
                   fmt::format("first in pixel {} of line {}; a sink keeps only one of each group", x, y),
                   "repeat the pixels, or clear the low four bits of PB5"};
    }
  }
  return std::nullopt;
}

std::optional<Words> fault_of_range(const Avi& avi, const Image& picture, Ledger& ledger) {
  const bool by_mode = avi.range == Avi::Range::by_mode && avi.vic > 1;
  if (avi.encoding != Avi::Encoding::rgb || (avi.range != Avi::Range::limited && !by_mode)) return std::nullopt;
  const auto outside = std::ranges::find_if(picture.pixels, [](Colour colour) {
    constexpr Colour kBlack = 16;
    constexpr Colour kWhite = 235;
    const auto [least, most] = std::minmax({colour >> 16U, colour >> 8U & 0xFFU, colour & 0xFFU});
    return least < kBlack || most > kWhite;
  });
  if (outside == picture.pixels.end()) return std::nullopt;
  const std::string remedy = "keep the colours within 16 to 235, or say full range in PB3";
  if (!by_mode) {
    return Words{fmt::format("the AVI InfoFrame says limited range, but the picture has #{:06X}", *outside),
                 "a sink shows all below 16 as black, and all above 235 as white", remedy};
  }
  ledger.note(fmt::format("VIC {} has limited range, so a sink may clip this picture's darkest and lightest shades; {}",
                          avi.vic, remedy));
  return std::nullopt;
}

}  // namespace

void check_avi(const Avi& avi, Span span, const Outcome& outcome, Ledger& ledger) {
  std::optional<Words> fault = fault_of_form(avi);
  const std::optional<VicFormat> sent = measured_format(outcome);
  if (!fault && sent) fault = fault_of_vic(avi, *sent, ledger);
  if (!fault) fault = fault_of_repeats(avi, outcome.picture);
  if (!fault) fault = fault_of_range(avi, outcome.picture, ledger);
  ledger.require(hdmi_rule("infoframe"), !fault, span, [&] { return *fault; });
}

}  // namespace psim::tmds
