// Makes # delays 64 bits wide. Verilator 5.006 scales a delay to picoseconds in the width of its expression, and a real
// one in 32 bits, so that #20_000_000 in nanoseconds wraps round.
#include <fmt/format.h>

#include <cmath>

#include "core/text.hpp"
#include "hdl/repairs/edit_functions.hpp"

namespace psim {
namespace {

/// Picoseconds that fit 32 bits with a sign.
constexpr double kLongestPlainDelay = 2e9;

/// A number with a unit such as "10 ns" in picoseconds, or one without as so many of `unit`.
std::optional<double> picoseconds(std::string_view spelled, double unit) {
  static const std::map<std::string, double> units{{"s", 1e12}, {"ms", 1e9}, {"us", 1e6},
                                                   {"ns", 1e3}, {"ps", 1},   {"fs", 1e-3}};
  const std::string text = replace_all(replace_all(std::string(trim(spelled)), "_", ""), " ", "");
  char* end = nullptr;
  const double value = std::strtod(text.c_str(), &end);
  if (end == text.c_str() || (*end != '\0' && !units.contains(end))) return std::nullopt;
  return value * (*end == '\0' ? unit : units.at(end));
}

/// The module's time unit in picoseconds; the longest there is, if it is unknown.
double time_unit(Module module) {
  constexpr std::string_view kTimescale = "`timescale";
  constexpr double kLongestUnit = 1e14;
  const Verilog& code = module.source->code;
  for (std::size_t i = module.unit->tokens.first; i < module.unit->tokens.end; ++i) {
    if (code[i] == "timeunit") return picoseconds(code[i + 1].text, kLongestUnit).value_or(kLongestUnit);
  }
  const std::string_view directive = code.directive_before(code[module.unit->tokens.first].offset, kTimescale);
  if (directive.empty() || module.unit->name.empty()) return kLongestUnit;
  return picoseconds(directive.substr(0, directive.find('/')).substr(kTimescale.size()), kLongestUnit)
      .value_or(kLongestUnit);
}

}  // namespace

void widen_delays(const RepairContext& /*context*/, Module module, Edits& edits) {
  const Verilog& code = module.source->code;
  const double unit = module.unit->delays.empty() ? 0 : time_unit(module);
  for (const Delay& delay : module.unit->delays) {
    // Of the delays for a rise and a fall Verilator takes the first, and of min:typ:max the second.
    TokenRange value = delay.value;
    if (code[value.first] == "(" && value.size() > 2) value = code.list(code.inside(value.first))[0];
    if (const std::size_t colon = code.find(value, ":"); colon < value.end && code.find(value, "?") == value.end)
      value = {colon + 1, code.find({colon + 1, value.end}, ":")};
    const std::string text = code.spelled(value);
    const std::optional<double> length = value.size() == 1 ? picoseconds(text, unit) : std::nullopt;
    if (value.empty() || text == "1step" || (length && *length < kLongestPlainDelay)) continue;

    // Only a real number keeps its half, and only whole units can be made wide.
    const std::string too_long =
        fmt::format("(({0}) * 0 + 1) / 2 != 0 && ({0}) >= {1:.17e}", text, kLongestPlainDelay / unit);
    const std::string whole = fmt::format("64'd1 * longint'($floor({}))", text);
    const std::string fraction = fmt::format("({0}) - $floor({0})", text);
    const std::string refusal =
        R"($fatal(1, "Verilator 5.006 wraps this delay round; make it a whole number, or use 5.008 or later");)";
    const bool is_whole_real =
        length && text.find_first_of(".es") != std::string::npos && std::fmod(*length, unit) == 0;
    const bool is_integer = length && text.find_first_of(".es") == std::string::npos;
    const TokenRange statement = delay.item.statement;
    edits.mention(delay.value.first);
    edits.remove(delay.value);
    if (is_integer || is_whole_real) {
      edits.replace(code[delay.value.first],
                    fmt::format("(64'd{:.0f})", is_integer ? *picoseconds(text, 1) : *length / unit));
      continue;
    }
    const std::string wide = fmt::format("(({}) * 64'd1)", text);
    if (statement.first + 1 == delay.value.first) {
      edits.replace(code[statement.first],
                    fmt::format("if ({0}) begin if ({1} >= {2:.17e}) {3} if ({1} > 0) #({1}); #({4}); end else #",
                                too_long, fraction, kLongestPlainDelay / unit, refusal, whole));
      edits.replace(code[delay.value.first], wide + ";");
      edits.wrap(statement, "begin", "end");
      continue;
    }
    edits.replace(code[delay.value.first], wide);
    const std::string guard = fmt::format("if ({}) {}", too_long, refusal);
    if (delay.procedural) {
      edits.wrap(statement, "begin " + guard, "end");
    } else {
      edits.wrap(statement, delay.item.alone ? "begin" : "", "initial " + guard + (delay.item.alone ? " end" : ""));
    }
  }
}

}  // namespace psim
