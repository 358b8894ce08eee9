#include <fmt/format.h>

#include <span>

#include "core/patterns.hpp"
#include "core/text.hpp"
#include "init/draft.hpp"
#include "init/raw_ports.hpp"
#include "project/file_kinds.hpp"
#include "project/xci.hpp"

namespace psim {
namespace {

constexpr double kCommonBoardClock = 50e6;

bool is_clock(const std::string& name) {
  const std::string words = join(name_words(name), " ");
  return says(words, "clk|clock|osc|xtal|mhz") && !says(words, "(^| )(en|enable|ena|ce|sel|lock\\w*|n)$");
}

/// The clock of a keyboard, a serial bus, a camera or a codec comes and goes with its data, which a bench does not
/// have.
bool is_bus_clock(const std::string& name) {
  return says(join(name_words(name), " "),
              "(^| )(ps ?2?|kb\\w*|key\\w*|mouse|i 2c|spi|sd|jtag|aud\\w*|adc|cam\\w*|cmos|ov|td|eth|enet|rx\\w*|"
              "(s|b|m|lr|p)clk)( |$)");
}

bool is_plausible(double hertz) { return hertz >= 1e3 && hertz <= 1e9; }
bool is_same_rate(double a, double b) { return std::abs(a / b - 1) < 0.001; }

/// Finds the rates of a design's clocks in its text.
class RateSearch {
 public:
  explicit RateSearch(const Clues& clues) : clues_(clues) {
    constexpr std::size_t kLongestLine = 400;
    std::set<Path> files;
    for (const HdlUnit* unit : clues.units) {
      if (!files.insert(unit->file).second) continue;
      if (is_xci(unit->file)) {
        Inputs inputs;
        if (const std::optional<double> hertz = input_hertz(read_xci(unit->file, inputs))) pll_rates_.push_back(*hertz);
        continue;
      }
      for (const std::string& line : split(read_file(unit->file), '\n')) {
        const bool tells = line.size() < kLongestLine && line.find_first_of("0123456789") != std::string::npos &&
                           says(line, "cl(oc)?k|freq|hz");
        if (tells) lines_.push_back(line);
      }
    }
    const auto add = [&](const char* pattern, double scale, bool is_period) {
      // A period is itself rounded, so 37.037 ns means 27 MHz.
      for (const double number : numbers(lines_, pattern, true)) {
        const double hertz =
            is_period ? std::stod(fmt::format("{:.5g}", scale / std::max(number, 1e-9))) : number * scale;
        if (is_plausible(hertz)) pll_rates_.push_back(hertz);
      }
    };
    add(R"(reference_clock_frequency\s*(?:\(|=>?)\s*"(\d+\.?\d*)\s*MHz)", 1e6, false);
    add(R"(CLKIN1?_PERIOD\s*(?:\(|=>?)\s*"?(\d+\.?\d*))", 1e9, true);
    add(R"(inclk0_input_frequency\s*(?:\(|=>?)\s*(\d+))", 1e12, true);
    add(R"((?:FCLKIN|FREQUENCY_PIN_CLKI)\s*(?:\(|=>?)\s*"(\d+\.?\d*))", 1e6, false);
  }

  /// What is said of this very port, if anything is.
  std::optional<ClockGuess> own_rate(const std::string& port) const {
    for (const ClockConstraint& constraint : clues_.constraints) {
      if (!constraint.is_for(port)) continue;
      const std::string source = Path(constraint.place.file).filename().string();
      return ClockGuess{.port = port,
                        .hertz = constraint.hertz,
                        .comment = "from the timing constraints in " + source,
                        .from_project = clues_.follows_project};
    }
    const std::string name = std::regex_replace(port, cached_regex(R"((\d)[p_](\d+_?m))"), "$1.$2");
    // In CLK1_50MHz the first number counts clocks, so a fraction is only believed beside two digits.
    const std::tuple<const char*, double, std::string> kInName[] = {
        {R"((\d+)_?k(?:hz)?(?:_|$))", 1e3, "from its name"},
        {R"((\d\d+\.\d+|\d+)_?m(?:hz)?(?:_|$))", 1e6, "from its name"},
        {R"((?:clk|clock|osc)(?:\d?_)?([1-9]\d\d?)(?:_[a-z]\w*)?$)", 1e6, kUnsure + "from its name, taken as MHz"}};
    for (const auto& [pattern, scale, how] : kInName) {
      for (const double number : numbers({name}, pattern)) {
        if (is_plausible(number * scale)) return ClockGuess{port, number * scale, how};
      }
    }
    return std::nullopt;
  }

  /// The rate of a clock. What the design says of no port in particular is only taken for the main one.
  ClockGuess guess(const std::string& port, bool is_main, bool is_only) const {
    const auto is_rate = [&](double hertz) { return [=](double other) { return is_same_rate(hertz, other); }; };
    if (std::optional<ClockGuess> own = own_rate(port)) {
      const bool fits_pll = std::ranges::any_of(pll_rates_, is_rate(own->hertz));
      if (fits_pll && own->comment.starts_with(kUnsure)) own->comment = "from its name and a PLL's input rate";
      if (is_only && !pll_rates_.empty() && !fits_pll) {
        own->comment = fmt::format("{}a PLL expects {:.9g} MHz; this is {}", kUnsure, pll_rates_[0] / 1e6,
                                   replace_all(own->comment, kUnsure, ""));
      }
      return *own;
    }
    if (is_main && !pll_rates_.empty()) {
      const bool sure = is_only && std::ranges::all_of(pll_rates_, is_rate(pll_rates_[0]));
      return {port, pll_rates_[0], (sure ? "" : kUnsure) + "from a PLL's input rate"};
    }
    struct Hint {
      std::string pattern;
      double scale;
      const char* how;
      bool open = false;
    };
    const Hint hints[] = {
        {"\\b" + port + R"(\b.*(?://|--).*?\b(\d+\.?\d*)\s*mhz)", 1e6, "from a comment"},
        {R"((?:cl(?:oc)?k_?(?:freq\w*|hz|rate)|sys_?freq\w*|f_?clk)\b[^=;]{0,20}=\s*(?:\d+'d)?(\d[\d_]{3,}))", 1,
         "from a parameter"},
        {R"((?:clk_?freq\w*|clk_?mhz|\bfreq)\b[^=;]{0,20}=\s*(\d{1,3})\b)", 1e6, "from a parameter, taken as MHz"},
        {R"((?:input|reference|pllin)\D{0,30}?(\d+\.?\d*)\s*mhz)", 1e6, "from a comment on the input"},
        {R"(\b(\d+\.?\d*)\s*mhz)", 1e6, "from a comment", true}};
    for (const Hint& hint : std::span(hints).first(is_main ? std::size(hints) : 1)) {
      for (const double number : numbers(lines_, hint.pattern)) {
        if (is_plausible(number * hint.scale)) return {port, number * hint.scale, kUnsure + hint.how, hint.open};
      }
    }
    return {port, kCommonBoardClock, kUnsure + "the design does not say", true};
  }

 private:
  /// The first group of the first match in each text.
  static std::vector<double> numbers(const std::vector<std::string>& texts, const std::string& pattern,
                                     bool in_code = false) {
    constexpr std::ptrdiff_t kMostDigits = 20;
    std::vector<double> found;
    for (const std::string& text : texts) {
      const bool is_comment = trim(text).starts_with("//") || trim(text).starts_with("--");
      if (std::smatch match; !(in_code && is_comment) && std::regex_search(text, match, cached_regex(pattern)) &&
                             match.length(1) < kMostDigits)
        found.push_back(std::stod(replace_all(match.str(1), "_", "")));
    }
    return found;
  }

  const Clues& clues_;
  std::vector<std::string> lines_;
  std::vector<double> pll_rates_;
};

}  // namespace

std::vector<ClockGuess> guess_clocks(const std::vector<std::string>& inputs, const std::set<std::string>& of_buses,
                                     const Clues& clues) {
  const HdlUnit& top = *clues.units[0];
  const RateSearch search(clues);
  const auto is_constrained = [&](const std::string& port) {
    return std::ranges::any_of(clues.constraints, [&](const ClockConstraint& c) { return c.is_for(port); });
  };
  const auto goes_to_clock = [&](const std::string& port) {
    return std::ranges::any_of(top.aliases(port),
                               [](const std::string& name) { return is_clock(name) && !is_bus_clock(name); });
  };
  const auto is_of_bus = [&](const std::string& port) { return of_buses.contains(port); };
  // Beside a bus's own clock, pclk is the pixel clock rather than a camera's.
  const auto is_steady = [&](const std::string& port) {
    return !is_bus_clock(port) ||
           (!of_buses.empty() && says(join(name_words(port), " "), "^(vid\\w* |lcd |vga )?pclk$"));
  };
  const auto is_plainly_clock = [&](const std::string& port) {
    return is_of_bus(port) || ((is_constrained(port) || (is_clock(port) && is_steady(port))) && uses_port(top, port));
  };
  // The first of these tests that any input meets decides.
  const std::function<bool(const std::string&)> kTests[] = {is_plainly_clock, goes_to_clock, is_clock};
  std::vector<std::string> ports;
  for (const auto& test : kTests) {
    if (ports.empty()) std::ranges::copy_if(inputs, std::back_inserter(ports), test);
  }
  std::stable_partition(ports.begin(), ports.end(), std::not_fn(is_bus_clock));
  std::stable_partition(ports.begin(), ports.end(), std::not_fn(is_of_bus));
  std::vector<ClockGuess> clocks;
  for (const std::string& port : ports) clocks.push_back(search.guess(port, clocks.empty(), ports.size() == 1));
  return clocks;
}

}  // namespace psim
