#include "dcs/picture_check.hpp"

#include <fmt/format.h>

#include "core/picture_diff.hpp"
#include "core/text.hpp"
#include "dcs/rules.hpp"
#include "dcs/window_checks.hpp"

namespace psim::dcs {
namespace {

/// A set of changes to the design.
struct Mending {
  bool other_format = false;
  bool bytes = false;
  bool red_and_blue = false;
  bool inversion = false;
  /// The bits of MADCTL to invert, and what to add to every address.
  unsigned turn = 0;
  Point offset;

  bool moves() const { return other_format || turn != 0 || offset != Point{}; }
  std::array<bool, 6> kinds() const {
    return {other_format, bytes, red_and_blue, inversion, turn != 0, offset != Point{}};
  }
  auto count() const { return std::ranges::count(kinds(), true); }
};

class MendingSearch {
 public:
  MendingSearch(const Scene& scene, const Image& expected, Colour significant)
      : scene_(scene), expected_(expected), significant_(significant), access_(scene.registers.access()) {}

  /// The smallest sets of changes that give the expected picture, one of each kind.
  std::vector<Mending> smallest() const {
    std::vector<Mending> all = candidates();
    std::stable_sort(all.begin(), all.end(), [](const Mending& a, const Mending& b) { return a.count() < b.count(); });
    std::vector<Mending> found;
    for (const Mending& mending : all) {
      if (!found.empty() && mending.count() > found[0].count()) break;
      const auto is_alike = [&](const Mending& other) { return other.kinds() == mending.kinds(); };
      if (mending.count() > 0 && std::ranges::none_of(found, is_alike) && gives_the_picture(mending))
        found.push_back(mending);
    }
    return found;
  }

  Explanation tell(const Mending& mending) const {
    std::vector<std::string> causes;
    std::vector<std::string> remedies;
    const auto add = [&](bool applies, const std::string& cause, const std::string& remedy) {
      if (applies) causes.push_back(cause);
      if (applies && !remedy.empty()) remedies.push_back(remedy);
    };
    const int meant = scene_.sketches.as_other.depth();
    const bool has_invon = scene_.registers.modes().inverted;
    const unsigned sent = scene_.registers.byte(madctl);
    const unsigned wanted = sent ^ mending.turn ^ (mending.red_and_blue ? kBgr : 0);
    add(mending.other_format,
        fmt::format("{}-bit pixels are sent in {}-bit mode", meant, scene_.sketches.as_set.depth()),
        fmt::format("send COLMOD (0x3A) with 0x{}", meant == kDepth16 ? "55" : "66"));
    add(mending.bytes, "the two bytes of each pixel are exchanged", "send the byte with red in it first");
    add(mending.inversion,
        has_invon ? "the colours are inverted by INVON" : "the colours are inverted: INVON is missing",
        has_invon ? "leave out INVON (0x21)" : "send INVON (0x21)");
    add(mending.red_and_blue, "red and blue are exchanged", "");
    add(mending.turn != 0, turn_text(mending.turn), "");
    if (wanted != sent) remedies.push_back(fmt::format("send MADCTL (0x36) with 0x{:02X}, not 0x{:02X}", wanted, sent));
    const bool starts_at_zero = sketch(mending).drawn().first == Point{};
    add(mending.offset != Point{}, starts_at_zero ? "the glass's offset is missing" : "the offset is wrong",
        offset_remedy(mending.offset));
    return {join(causes, ", and "), join(remedies, ", and ")};
  }

 private:
  const Sketch& sketch(const Mending& mending) const {
    return mending.other_format ? scene_.sketches.as_other : scene_.sketches.as_set;
  }

  static std::string turn_text(unsigned turn) {
    if (turn == kMx || turn == kMy) return "wrong rotation: the picture is mirrored";
    return (turn & kMv) == 0 ? "wrong rotation: the picture is turned by 180 degrees"
                             : "wrong rotation: rows and columns are exchanged";
  }

  /// What to add to the addresses: nothing, or what brings to the glass's corner a place where the design may have it.
  std::vector<Point> offsets(const Mending& mending) const {
    const Point corner = window_of(scene_.glass.area(), access_ ^ mending.turn).first;
    std::vector<Point> all{{}};
    for (const Point start : {Point{}, sketch(mending).drawn().first, scene_.registers.window().first,
                              window_of(scene_.glass.area(), access_).first}) {
      if (std::ranges::count(all, corner - start) == 0) all.push_back(corner - start);
    }
    return all;
  }

  std::vector<Mending> candidates() const {
    constexpr unsigned kColourChanges = 16;
    std::vector<Mending> all;
    for (unsigned turn = 0; turn <= kOrientation; turn += kMv) {
      for (unsigned changes = 0; changes < kColourChanges; ++changes) {
        Mending mending{(changes & 8U) != 0, (changes & 4U) != 0, (changes & 1U) != 0, (changes & 2U) != 0, turn, {}};
        if (mending.bytes && sketch(mending).depth() != kDepth16) continue;
        for (const Point offset : offsets(mending)) all.emplace_back(mending).offset = offset;
      }
    }
    return all;
  }

  Colour colour_at(Point pixel, const Mending& mending) const {
    const std::optional<Point> place = scene_.glass.source(pixel);
    if (!place) return 0;
    Colour colour = mending.moves() ? sketch(mending).at(address_of(*place, access_ ^ mending.turn) - mending.offset)
                                    : scene_.memory.at(*place);
    if (colour == kUnwritten) return 0;
    if (mending.bytes) colour = from_565(to_565(colour) << 8U | to_565(colour) >> 8U);
    colour = scene_.glass.look(colour) ^ (mending.inversion ? kWhite : 0);
    return mending.red_and_blue ? red_for_blue(colour) : colour;
  }

  bool gives_the_picture(const Mending& mending) const {
    // Steps by a prime visit every pixel, and come to a wrong one early.
    constexpr std::int64_t kStride = 7919;
    const Colour compared =
        mending.other_format ? significant_bits(sketch(mending).depth()) & significant_ : significant_;
    const std::int64_t pixels = std::ssize(expected_.pixels);
    for (std::int64_t i = 0; i < pixels; ++i) {
      const int at = static_cast<int>(i * kStride % pixels);
      if (((colour_at({at % expected_.width, at / expected_.width}, mending) ^ expected_.pixels[at]) & compared) != 0)
        return false;
    }
    return true;
  }

  const Scene& scene_;
  const Image& expected_;
  Colour significant_;
  unsigned access_;
};

Explanation explain(const Scene& scene, const Outcome& outcome, const Image& expected) {
  const Modes& modes = scene.registers.modes();
  // Any change that moves a picture out of sight would give a black one.
  if (!modes.awake || !modes.on || expected == Image(expected.width, expected.height)) return {};
  const MendingSearch search(scene, expected, outcome.significant);
  const std::vector<Mending> found = search.smallest();
  if (found.empty()) return explain_picture(outcome.picture, expected, outcome.significant);
  Explanation why = search.tell(found[0]);
  for (std::size_t i = 1; i < found.size(); ++i) {
    const Explanation other = search.tell(found[i]);
    why.cause += "; or " + other.cause;
    why.remedy += "; or " + other.remedy;
  }
  why.remedy = "to get the expected picture, " + why.remedy;
  why.displaced = found[0].moves();
  return why;
}

Words size_words(const Image& actual, const Image& expected) {
  const bool is_turned = actual.width == expected.height && actual.height == expected.width;
  return {fmt::format("the glass is {}x{}; the expected picture is {}x{}", actual.width, actual.height, expected.width,
                      expected.height),
          "",
          is_turned ? "turn the expected picture: the glass is drawn upright, whatever MADCTL is"
                    : "choose the part that has this glass, or correct the expected picture"};
}

}  // namespace

void check_picture(const Context& context, const Scene& scene, Time end, const std::string& otherwise,
                   Outcome& outcome) {
  const Image& actual = outcome.picture;
  const Image& expected = *context.setup.expect.image;
  PictureDiff diff = compare_pictures(actual, expected, outcome.significant);
  const Limit exact = Limit::between(-Limit::kNone, 0, "the bench file");
  const auto describe = [&] {
    if (actual.width != expected.width || actual.height != expected.height) return size_words(actual, expected);
    const Explanation why = explain(scene, outcome, expected);
    Words words{
        why.cause.empty() ? "the picture is not the expected one" + otherwise : why.cause,
        fmt::format("{} wrong; the first is pixel {} of line {}, #{:06X} for #{:06X}", counted(diff.pixels, "pixel"),
                    diff.first, diff.line, actual.at(diff.first, diff.line), expected.at(diff.first, diff.line)),
        why.remedy};
    if (why.displaced) context.ledger.blame({Rule::expect_image, dcs_rule("window"), Rule::run_unwritten});
    return words;
  };
  if (context.ledger.measure(Rule::expect_image, exact, static_cast<double>(diff.pixels), 0, {end, end}, describe))
    return;
  outcome.expected = expected;
  outcome.difference = std::move(diff.map);
}

}  // namespace psim::dcs
