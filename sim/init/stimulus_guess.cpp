#include <fmt/format.h>

#include <regex>

#include "core/text.hpp"
#include "init/draft.hpp"

namespace psim {
namespace {

constexpr double kCommonBoardClock = 50e6;
constexpr const char* kReset = "rst|reset|(^| )(res|clr|clear)( n)?$";

bool says(const std::string& text, const char* pattern) {
  return std::regex_search(text, std::regex(pattern, std::regex::icase));
}

bool is_clock(const std::string& name) {
  const std::string words = join(name_words(name), " ");
  return says(words, "clk|clock|osc|xtal|mhz") && !says(words, "(^| )(en|enable|ena|sel|lock\\w*|n)$");
}

/// The first group of the first match in any of the texts, as a number.
std::optional<double> find_number(const std::vector<std::string>& texts, const char* pattern) {
  const std::regex expression(pattern, std::regex::icase);
  for (const std::string& text : texts) {
    if (std::smatch match; std::regex_search(text, match, expression))
      return std::stod(replace_all(match.str(1), "_", ""));
  }
  return std::nullopt;
}

ClockGuess guess_clock(const std::string& port, const std::vector<std::string>& lines,
                       const std::vector<std::string>& constraints) {
  const auto plausible = [](std::optional<double> hertz) { return hertz && *hertz >= 1e3 && *hertz <= 1e9; };
  const auto scaled = [](std::optional<double> number, double scale) {
    return number ? std::optional(*number * scale) : number;
  };
  // A period is itself rounded, so 37.037 ns means 27 MHz.
  const auto inverted = [](std::optional<double> period, double scale) {
    return period && *period > 0 ? std::optional(std::stod(fmt::format("{:.5g}", scale / *period))) : std::nullopt;
  };
  const std::pair<std::optional<double>, std::string> clues[] = {
      {scaled(find_number({port}, R"((\d+)_?k(hz)?(_|$))"), 1e3), "from its name"},
      {scaled(find_number({port}, R"((\d+)_?m(hz)?(_|$))"), 1e6), "from its name"},
      {scaled(find_number({port}, R"((?:clk|clock|osc)_?([1-9]\d\d?)(\D|$))"), 1e6), "from its name"},
      {inverted(find_number(constraints, (R"(-period\s+"?(\d+\.?\d*)(?:\s|ns).*get_ports\W+)" + port + "\\b").c_str()),
                1e9),
       "from the timing constraints"},
      {scaled(find_number(lines, R"(reference_clock_frequency\s*(?:\(|=>?)\s*"(\d+\.?\d*)\s*MHz)"), 1e6),
       "from a PLL's input rate"},
      {inverted(find_number(lines, R"(CLKIN1?_PERIOD\s*(?:\(|=>?)\s*(\d+\.?\d*))"), 1e9), "from a PLL's input period"},
      {inverted(find_number(lines, R"(inclk0_input_frequency\s*(?:\(|=>?)\s*(\d+))"), 1e12),
       "from a PLL's input period"},
      {scaled(find_number(lines, R"((?:FCLKIN|FREQUENCY_PIN_CLKI)\s*(?:\(|=)\s*"(\d+\.?\d*))"), 1e6),
       "from a PLL's input rate"},
      {find_number(
           lines, R"((?:cl(?:oc)?k_?(?:freq\w*|hz|rate)|sys_?freq\w*|f_?clk)\b[^=;]{0,20}=\s*(?:\d+'d)?(\d[\d_]{3,}))"),
       "from a parameter"},
      {scaled(find_number(lines, R"((?:clk_?freq\w*|clk_?mhz|\bfreq)\b[^=;]{0,20}=\s*(\d{1,3})\b)"), 1e6),
       kUnsure + "from a parameter, taken as MHz"},
      {scaled(find_number(lines, ("\\b" + port + R"(\b.*(?://|--).*?\b(\d+\.?\d*)\s*mhz)").c_str()), 1e6),
       kUnsure + "from a comment"},
      {scaled(find_number(lines, R"((?:input|reference|pllin)\D{0,30}?(\d+\.?\d*)\s*mhz)"), 1e6),
       kUnsure + "from a comment on the input"}};
  for (const auto& [hertz, how] : clues) {
    if (plausible(hertz)) return {port, *hertz, how};
  }
  const std::optional<double> remark = scaled(find_number(lines, R"(\b(\d+\.?\d*)\s*mhz)"), 1e6);
  if (plausible(remark)) return {port, *remark, kUnsure + "from a comment", true};
  return {port, kCommonBoardClock, kUnsure + "the design does not say", true};
}

/// How the design tests the reset says more than its name does.
Draft::Reset guess_reset(const std::string& port, const std::vector<const HdlUnit*>& units) {
  const std::vector<std::string>& words = units[0]->words;
  const std::string name = units[0]->file.extension().string().starts_with(".vhd") ? lower_case(port) : port;
  for (std::size_t i = 2; i + 6 < words.size(); ++i) {
    if (words[i] != name) continue;
    const auto after = words.begin() + static_cast<std::ptrdiff_t>(i) + 1;
    const std::string test = join({after, after + 5}, "");
    const bool in_condition = words[i - 1] == "if" || words[i - 2] == "if";
    if (words[i - 1] == "negedge" || words[i - 1] == "posedge")
      return {port, words[i - 1] == "posedge", "from its edge"};
    if (in_condition && says(test, "^==?(1'[bdh])?[01]"))
      return {port, says(test, "^==?(1'[bdh])?1(?!')"), "from how it is tested"};
    if (in_condition && words[i + 1] == ")") return {port, true, "from how it is tested"};
    if (i > 2 && words[i - 3] == "if" && (words[i - 1] == "!" || words[i - 1] == "~"))
      return {port, false, "from how it is tested"};
  }
  const auto is_low = [](const std::string& text) {
    return says(join(name_words(text), " "), "(^| )(n|b|l)( |$)|(rst|reset)[nb]|n(rst|reset)");
  };
  const std::vector<std::string> aliases = units[0]->aliases(port);
  if (is_low(port)) return {port, false, "from its name"};
  if (const auto low = std::find_if(aliases.begin(), aliases.end(), is_low); low != aliases.end())
    return {port, false, "it is wired to " + *low};
  return {port, true, kUnsure + "its name does not say"};
}

}  // namespace

void guess_stimulus(Draft& draft, const DesignPorts& ports, const std::vector<const HdlUnit*>& units,
                    const std::vector<std::string>& constraints) {
  std::vector<std::string> lines;
  std::set<Path> files;
  for (const HdlUnit* unit : units) {
    for (const std::string& line : split(files.insert(unit->file).second ? read_file(unit->file) : "", '\n')) {
      if (line.size() < 400 && line.find_first_of("0123456789") != std::string::npos) lines.push_back(line);
    }
  }
  for (const DesignPort& port : ports.all) {
    const auto uses = [&](const FoundDisplay& screen) {
      return std::find(screen.guess.ports.begin(), screen.guess.ports.end(), port.name) != screen.guess.ports.end();
    };
    if (port.direction != Direction::input || port.unpacked ||
        std::any_of(draft.screens.begin(), draft.screens.end(), uses))
      continue;
    const std::string words = join(name_words(port.name), " ");
    const bool single = port.width() == 1 && is_plain_identifier(port.name) && port.name.find('$') == std::string::npos;
    if (single && says(words, kReset) && !draft.reset) {
      draft.reset = guess_reset(port.name, units);
    } else if (single && is_clock(port.name)) {
      draft.clocks.push_back(guess_clock(port.name, lines, constraints));
    } else if (single && says(words, "(^| )(en|ena|enable|on|lock\\w*|ready)$")) {
      draft.inputs.push_back({port.name, "1", kUnsure + "it looks like an enable"});
    } else if (says(words, "^(key|btn|button)s?( n)?$") && port.width() < 32 && says(port.name, "key|_n$")) {
      draft.inputs.push_back({port.name, fmt::format("0b{}", std::string(port.width(), '1')),
                              kUnsure + "such keys are mostly high until pressed"});
    } else if (port.width() >= 64 && port.width() % 8 == 0 && says(words, "row|line|text|str|msg|message")) {
      std::string text = port.name.substr(0, port.width() / 8);
      text.resize(port.width() / 8, '.');
      draft.inputs.push_back({port.name, toml_string(text), "text fills a wide port"});
    } else {
      draft.other_inputs.push_back(port.name);
      if (single && says(words, "start|go|init|send|trig|begin|btn|button|key|valid|req|update|(^| )(we|wr|write)$"))
        draft.start_inputs.push_back(port.name);
    }
  }
  // A name such as btn_a or mco says nothing, but the pin that it is wired to may.
  std::erase_if(draft.other_inputs, [&](const std::string& port) {
    if (ports.all[*ports.find(port)].width() != 1 || !is_plain_identifier(port)) return false;
    for (const std::string& alias : units[0]->aliases(port)) {
      if (!draft.reset && says(join(name_words(alias), " "), kReset)) {
        draft.reset = guess_reset(port, units);
      } else if (draft.clocks.empty() && is_clock(alias)) {
        draft.clocks.push_back(guess_clock(port, lines, constraints));
      } else {
        continue;
      }
      std::erase(draft.start_inputs, port);
      return true;
    }
    return false;
  });
  if (draft.clocks.empty())
    draft.doubts.emplace_back("no input looks like a clock; a design with an oscillator of its own needs none");
}

}  // namespace psim
