#include "project/constraints.hpp"

#include <fmt/format.h>
#include <fnmatch.h>

#include <cmath>
#include <regex>

#include "core/text.hpp"
#include "project/formats/tcl.hpp"
#include "project/paths.hpp"

namespace psim {
namespace {

using ClockConstraints = std::vector<ClockConstraint>;

/// A period is itself rounded, so 37.037 ns means 27 MHz and 83.33 ns 12 MHz: the rate with the fewest digits that
/// gives the period as it is written. One with few digits, such as 39.7, is meant as it stands.
double rate_of_period(const std::string& digits, double seconds_each) {
  constexpr int kMostDigits = 7;
  const double period = std::stod(digits);
  const std::size_t point = digits.find('.');
  const double decimals = point == std::string::npos ? 0 : static_cast<double>(digits.size() - point - 1);
  const double slack = std::min(std::pow(10, -decimals), period / 2000);
  for (int kept = 1; kept < kMostDigits; ++kept) {
    const double rate = std::stod(fmt::format("{:.{}g}", 1 / (period * seconds_each), kept));
    if (std::abs(1 / (rate * seconds_each) - period) < slack) return rate;
  }
  return 1 / (period * seconds_each);
}

/// Adds a clock whose rate or period is "20", "20.0ns" or "50 MHz". `unit` holds for a bare number.
void add_constraint(ClockConstraints& clocks, const std::string& port, const std::string& figure,
                    const std::string& unit, const Place& place) {
  static const std::regex quantity(R"(\s*(\d{1,12}(?:\.\d{0,20})?)\s*([a-z]{0,3})\s*)");
  static const std::map<std::string, double> kRates{{"hz", 1}, {"khz", 1e3}, {"mhz", 1e6}, {"ghz", 1e9}};
  static const std::map<std::string, double> kPeriods{{"ps", 1e-12}, {"ns", 1e-9}, {"us", 1e-6}, {"ms", 1e-3}};
  constexpr std::size_t kLongestFigure = 64;
  const std::string text = lower_case(figure);
  std::smatch match;
  if (port.empty() || text.size() > kLongestFigure || !std::regex_match(text, match, quantity)) return;
  const std::string given = match.length(2) > 0 ? match.str(2) : unit;
  if (std::stod(match.str(1)) <= 0) return;
  if (kRates.contains(given)) clocks.push_back({port, std::stod(match.str(1)) * kRates.at(given), place});
  if (kPeriods.contains(given)) clocks.push_back({port, rate_of_period(match.str(1), kPeriods.at(given)), place});
}

void read_tcl_clocks(const Path& file, ClockConstraints& clocks) {
  Tcl tcl;
  tcl.on_command = [&](const Tcl::Command& command) {
    const std::vector<std::string>& words = command.words;
    if (words[0] != "create_clock") return;
    std::string period;
    std::string targets;
    for (std::size_t i = 1; i < words.size(); ++i) {
      const bool has_value = words[i].starts_with('-') && words[i] != "-add" && i + 1 < words.size();
      if (words[i] == "-period" && has_value) period = words[i + 1];
      if (!words[i].starts_with('-')) targets += " " + words[i];
      i += has_value ? 1 : 0;
    }
    for (const std::string& port : split(targets, ' '))
      add_constraint(clocks, Tcl::is_known(port) ? port : "", period, "ns", command.place);
  };
  tcl.run(file);
}

/// Lattice's .lpf, the .pcf of nextpnr and ISE's .ucf have one statement to a line.
void read_line_clocks(const Path& file, ClockConstraints& clocks) {
  constexpr std::size_t kLongestLine = 400;
  constexpr auto kAnyCase = std::regex::icase;
  static const std::regex rate(R"(^\s*(?:FREQUENCY\s+(?:PORT|NET)|set_frequency)\s+(\S+)\s+([\d.]+\s*\w*))", kAnyCase);
  static const std::regex period(
      R"(^\s*(?:NET\s+(\S+)\s.*PERIOD\s*=?|TIMESPEC\s.*PERIOD\s+(\S+))\s*([\d.]+\s*(?:\wHz|\ws)?))", kAnyCase);
  static const std::regex group(R"(^\s*NET\s+(\S+)\s.*TNM(?:_NET)?\s*=\s*([^\s;|]+))", kAnyCase);
  std::map<std::string, std::string> net_of_group;
  Place place{shown(file)};
  for (const std::string& raw : split(SavedText(file).text(), '\n')) {
    ++place.line;
    const std::string line = replace_all(raw.substr(0, std::min(raw.find('#'), kLongestLine)), "\"", "");
    std::smatch match;
    if (std::regex_search(line, match, group)) net_of_group[match.str(2)] = match.str(1);
    if (std::regex_search(line, match, rate)) add_constraint(clocks, match.str(1), match.str(2), "mhz", place);
    if (std::regex_search(line, match, period))
      add_constraint(clocks, match[1].matched ? match.str(1) : net_of_group[match.str(2)], match.str(3), "ns", place);
  }
}

bool has_tcl_constraints(const Path& file) {
  const std::string extension = extension_of(file);
  return extension == ".xdc" || extension == ".sdc" || extension == ".pdc" || extension == ".ldc";
}

}  // namespace

Ratio ClockConstraint::period() const { return parse_period(fmt::format("{:.9g}MHz", hertz / 1e6)); }

bool ClockConstraint::is_for(const std::string& name) const {
  return ::fnmatch(replace_all(port, "[", "\\[").c_str(), name.c_str(), FNM_CASEFOLD) == 0;
}

bool is_constraint_file(const Path& file) {
  const std::string extension = extension_of(file);
  return has_tcl_constraints(file) || extension == ".lpf" || extension == ".pcf" || extension == ".ucf";
}

std::vector<ClockConstraint> read_clock_constraints(const std::vector<Path>& files) {
  ClockConstraints clocks;
  for (const Path& file : files) {
    try {
      (has_tcl_constraints(file) ? read_tcl_clocks : read_line_clocks)(file, clocks);
    } catch (const Error&) {
      continue;
    }
  }
  std::reverse(clocks.begin(), clocks.end());
  return clocks;
}

}  // namespace psim
