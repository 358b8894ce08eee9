#include "recording/pin_match.hpp"

#include <fmt/format.h>

#include <map>
#include <set>

#include "core/family.hpp"
#include "core/pinout.hpp"
#include "core/port_finder.hpp"
#include "core/text.hpp"

namespace psim {
namespace {

using Names = std::vector<std::string>;

bool is_listed(std::string_view list, const std::string& word) {
  return fmt::format(" {} ", list).find(" " + word + " ") != std::string::npos;
}

/// Other names of a pin, in lower case and without separators.
std::string_view synonyms(std::string_view pin) {
  static const std::map<std::string_view, std::string_view> kSynonyms{
      {"e", "en ena enable"},
      {"e1", "en1 enable1"},
      {"e2", "en2 enable2"},
      {"rs", "registerselect regsel"},
      {"rw", "rnw rwn readwrite"},
      {"db", "d data dat databus"},
      {"scl", "sclk sck"},
      {"sda", "sdat"},
      {"sck", "sclk scl clk clock spiclk"},
      {"mosi", "sda sdin sdi din sdo dout copi data"},
      {"dc", "rs a0 cd dcx dcn"},
      {"cs", "csn ncs csx csb ss ssn nss"},
      {"rst", "res resn resx reset resetn nreset rstn nrst"},
      {"clk", "pclk dclk pixclk pixelclk pixelclock dotclk clkpix clkpixel clkp clock"},
      {"hsync", "hs hsyn hsyncn hsn horizsync"},
      {"vsync", "vs vsyn vsyncn vsn vertsync"},
      {"de", "den dataenable blankn nblank"},
      {"r", "red"},
      {"g", "green grn"},
      {"b", "blue blu"},
      {"lane0", "lane0p"},
      {"lane1", "lane1p"},
      {"lane2", "lane2p"},
      {"lane3", "lane3p"},
      {"even_clk", "evenclkp"},
      {"even_lane0", "evenlane0p"},
      {"even_lane1", "evenlane1p"},
      {"even_lane2", "evenlane2p"},
      {"even_lane3", "evenlane3p"}};
  const auto found = kSynonyms.find(pin);
  return found == kSynonyms.end() ? "" : found->second;
}

/// What may stand before a pin's name without making it something else.
constexpr std::string_view kDisplayWords =
    "lcd vga tft lvds panel disp display vid video i2c iic spi oled tmds hdmi dvi ch channel";

/// A signal, or the lines that are the numbered bits of one.
struct Candidate {
  /// What connects a pin to it.
  std::string expression;
  Names words;
  /// The name without its hierarchy, in lower case.
  std::string leaf;
  std::size_t depth = 0;
  int width = 0;
  std::vector<std::size_t> slots;
};

Candidate candidate_for(const std::string& path) {
  constexpr std::size_t kLongestLeaf = 128;
  // The slash of R/W is not one of a hierarchy.
  const std::string name = replace_all(replace_all(path, "R/W", "RW"), "r/w", "rw");
  std::string leaf = name.substr(name.find_last_of("./|") + 1);
  Candidate candidate{path, {}, lower_case(leaf)};
  candidate.depth = std::count_if(name.begin(), name.end(), [](char c) { return c == '.' || c == '/' || c == '|'; });
  if (leaf.size() > kLongestLeaf) return candidate;
  // Quartus calls the register of a port "name~reg0", and Vivado its net "name_OBUF".
  leaf = leaf.substr(0, leaf.find('~', 1));
  std::replace_if(
      leaf.begin(), leaf.end(), [](unsigned char c) { return std::isalnum(c) == 0; }, '_');
  candidate.words = name_words(leaf);
  std::erase_if(candidate.words, [](const std::string& word) { return is_listed("obuf ibuf iobuf obuft pad", word); });
  return candidate;
}

/// The bus that lines such as D4 to D7 make; of width 0 if they make none.
Candidate numbered_bus(std::map<std::size_t, Candidate> lines) {
  Candidate bus = lines.begin()->second;
  bus.words.pop_back();
  // An analyser's spare channels keep their names, so D3 may be left beside the D4 to D7 of a 4-bit bus.
  if (bus.words == Names{"d"} && !lines.contains(0)) lines.erase(lines.begin(), lines.lower_bound(4));
  Names names;
  bus.slots.clear();
  for (const auto& [number, line] : lines) {
    names.insert(names.begin(), line.expression);
    bus.slots.insert(bus.slots.begin(), line.slots[0]);
  }
  bus.expression = join(names, ",");
  const bool unbroken = lines.size() > 1 && lines.rbegin()->first - lines.begin()->first + 1 == lines.size();
  bus.width = unbroken ? static_cast<int>(lines.size()) : 0;
  return bus;
}

/// The recording's signals, less those that `taken` names.
std::vector<Candidate> candidates_of(const VcdHeader& header, const std::set<std::string>& taken) {
  std::map<std::string, Candidate> by_path;
  for (const Signal& signal : header.signals) {
    const std::string path = header.path(signal);
    if (!signal.is_logic || taken.contains(lower_case(path)) || taken.contains(lower_case(signal.name))) continue;
    if (!by_path.contains(path)) by_path[path] = candidate_for(path);
    by_path[path].width += signal.width;
    by_path[path].slots.push_back(signal.slot);
  }
  std::vector<Candidate> all;
  std::map<std::string, std::map<std::size_t, Candidate>> numbered;
  for (const auto& [path, candidate] : by_path) {
    all.push_back(candidate);
    const std::string last = candidate.words.size() > 1 ? candidate.words.back() : "";
    if (candidate.width > 1 || last.empty() || last.size() > 2 ||
        last.find_first_not_of("0123456789") != std::string::npos)
      continue;
    numbered[std::string(path).erase(path.rfind(last), last.size())][std::stoul(last)] = candidate;
  }
  for (const auto& [stem, lines] : numbered) all.push_back(numbered_bus(lines));
  return all;
}

/// How well a name fits a pin, the best first.
enum class Fit { sure, likely, possible, none };

class PinMatcher {
 public:
  PinMatcher(std::vector<Candidate> candidates, const std::vector<Pin>& pins) : candidates_(std::move(candidates)) {
    // Whatever stands before "rs" or "hsync" marks the display's other pins too.
    for (const Pin& pin : pins) {
      if (pin.kind != PinKind::required || pin.name.size() == 1 || pin.free_running) continue;
      for (const Candidate& candidate : candidates_) {
        const Names& words = candidate.words;
        if (words.size() > 1 && words.back() == pin.name) prefixes_.insert(join({words.begin(), words.end() - 1}, ""));
      }
    }
  }

  /// The channels that fit the pin best. Aliases and inner copies of one count once.
  std::vector<const Candidate*> best(const Pin& pin) const {
    std::map<Fit, std::vector<const Candidate*>> ranked;
    for (const Candidate& candidate : candidates_) {
      if (const Fit fit = fit_of(pin, candidate); fit != Fit::none) ranked[fit].push_back(&candidate);
    }
    if (ranked.empty()) return {};
    std::vector<const Candidate*>& found = ranked.begin()->second;
    std::stable_sort(found.begin(), found.end(), [](const Candidate* a, const Candidate* b) {
      return std::pair(a->depth, a->leaf.size()) < std::pair(b->depth, b->leaf.size());
    });
    const Candidate& first = *found[0];
    // "sda" is the line itself, beside "sda_i" and "sda_o".
    const bool plain = first.leaf == join(first.words, "_");
    const auto is_copy = [&](const Candidate* other) {
      return other->slots == first.slots ||
             (other->words == first.words && (other->depth > first.depth || (plain && other->leaf != first.leaf)));
    };
    found.erase(std::remove_if(found.begin() + 1, found.end(), is_copy), found.end());
    return found;
  }

 private:
  Fit fit_of(const Pin& pin, const Candidate& candidate) const {
    constexpr int kWordBits = 64;
    if (candidate.width >= kWordBits || (pin.widths & bit(candidate.width)) == 0) return Fit::none;
    const std::string own = replace_all(std::string(pin.name), "_", "");
    const std::string name = join(candidate.words, "");
    // A design's own clock and reset have such names too, so beside prefixed pins they are not the display's.
    if (!prefixes_.empty() && is_listed("sck rst", own) &&
        is_listed("clk clock rst rstn nrst reset resetn nreset", name))
      return Fit::none;
    // A design has many a "clk" that is not the display's.
    if (name == own) return pin.free_running ? Fit::likely : Fit::sure;
    if (is_listed(synonyms(pin.name), name)) return pin.free_running ? Fit::sure : Fit::likely;
    Fit fit = Fit::none;
    for (std::size_t at = 1; at < name.size(); ++at) {
      const std::string tail = name.substr(at);
      if (tail != own && !is_listed(synonyms(pin.name), tail)) continue;
      const std::string prefix = name.substr(0, at);
      const std::string unnumbered = prefix.substr(0, prefix.find_last_not_of("0123456789") + 1);
      if (is_listed(kDisplayWords, unnumbered) || prefixes_.contains(prefix)) return Fit::sure;
      const bool distinctive =
          tail.size() > 1 && tail == candidate.words.back() && (tail == own || tail.size() > 2 || pin.must_move);
      if (distinctive && pin.kind == PinKind::required && !pin.free_running && pin.name.size() > 1) fit = Fit::possible;
    }
    return fit;
  }

  std::vector<Candidate> candidates_;
  std::set<std::string> prefixes_;
};

std::string some_of(Names names) {
  constexpr std::size_t kMostShown = 40;
  if (names.size() <= kMostShown) return join(names);
  return fmt::format("{} and {} more", join({names.begin(), names.begin() + kMostShown}), names.size() - kMostShown);
}

std::string channel_list(const VcdHeader& header) {
  Names names;
  for (const Signal& signal : header.signals) {
    const bool ranged = signal.width > 1 || signal.range.left != 0;
    if (signal.is_logic) names.push_back(header.path(signal) + (ranged ? signal.range.text() : ""));
  }
  return some_of(std::move(names));
}

/// The names, in lower case, of the signals that the given pins use.
std::set<std::string> names_in(const Node& pins) {
  std::set<std::string> names;
  for (const Node& entry : pins.entries()) {
    if (entry.kind != Node::Kind::text || entry.text().empty()) continue;
    for (const Term& term : parse_pin_expression(entry.text(), entry.place).terms) {
      if (!term.select) names.insert(lower_case(term.name));
    }
  }
  return names;
}

/// The pins of the link that the given pins belong to, or else of the first for which there are channels.
std::vector<Pin> pins_of_likeliest_link(const Part& part, const Node& pins, const VcdHeader& header) {
  const std::vector<std::string_view> links = links_of(part);
  if (links.size() == 1) return pinout(part);
  const std::vector<Candidate> candidates = candidates_of(header, names_in(pins));
  const auto merit = [&](std::string_view link) {
    const std::vector<Pin> all = pinout(part, link);
    const PinMatcher matcher(candidates, all);
    const auto is_given = [&](const Pin& pin) { return pins.find(pin.name) != nullptr; };
    const auto is_found = [&](const Pin& pin) {
      return pin.kind != PinKind::required || is_given(pin) || !matcher.best(pin).empty();
    };
    return std::pair(std::ranges::count_if(all, is_given), std::ranges::all_of(all, is_found));
  };
  return pinout(part, *std::ranges::max_element(links, {}, merit));
}

}  // namespace

std::vector<std::string> match_pins(const Part& part, Node& pins, const VcdHeader& header, const std::string& file) {
  const std::vector<Pin> all = pins_of_likeliest_link(part, pins, header);
  const auto is_pin = [&](const Node& entry) {
    return std::any_of(all.begin(), all.end(), [&](const Pin& pin) { return pin.name == entry.key; });
  };
  const auto lacking = [&](const Pin& pin) { return pin.kind == PinKind::required && pins.find(pin.name) == nullptr; };
  // A mistyped pin is named when the table is read.
  if (std::none_of(all.begin(), all.end(), lacking) ||
      !std::all_of(pins.entries().begin(), pins.entries().end(), is_pin))
    return {};
  const PinMatcher matcher(candidates_of(header, names_in(pins)), all);
  Names matched;
  for (const Pin& pin : all) {
    if (pins.find(pin.name) != nullptr) continue;
    Names found;
    for (const Candidate* candidate : matcher.best(pin)) found.push_back(candidate->expression);
    if (found.size() > 1) {
      throw Error({file}, fmt::format("the pin {0} is ambiguous: it could be {1}; choose with --pin {0}=SIGNAL",
                                      pin.name, some_of(found)));
    }
    if (found.empty()) continue;
    pins.set(pin.name, {Node::Kind::text, "", {file}, {}, found[0]});
    matched.push_back(fmt::format("{}={}", pin.name, found[0]));
  }
  const Names missing = missing_pins(all, [&](std::string_view pin) { return pins.find(pin) != nullptr; });
  if (!missing.empty()) {
    const std::string instead = part.family->instead_of_pin(missing[0]);
    throw Error({file},
                fmt::format("{} needs the pin{} {}{}, and no channel has such a name and width; connect with --pin "
                            "{}=SIGNAL. The channels are: {}",
                            part.name, missing.size() > 1 ? "s" : "", join(missing),
                            instead.empty() ? "" : ", or " + instead, missing[0], channel_list(header)));
  }
  std::erase_if(pins.children,
                [](const Node& entry) { return entry.kind == Node::Kind::text && entry.text().empty(); });
  return matched;
}

}  // namespace psim
