#include "vhdl/verilog_checks.hpp"

#include <fmt/format.h>

#include "core/text.hpp"

namespace psim {
namespace {

/// The harness has it from abi::Start.
constexpr const char* kArmingTime =
    R"re($c64("[] { extern QData panelsim_assertions_from; return panelsim_assertions_from; }()"))re";
constexpr std::string_view kPlaceholder = "panelsim__action_";

/// The text as it must be written in the format of a $display.
std::string display_format(const std::string& text) {
  std::string format;
  for (const char c : printable(text)) {
    const bool plain = c >= ' ' && c != '"' && c != '\\' && c != '`';
    format += c == '%' ? "%%" : plain ? std::string(1, c) : fmt::format("\\{:03o}", static_cast<unsigned char>(c));
  }
  return format;
}

std::string display_of(const Check& check, const std::string& severity, const std::string& time) {
  return fmt::format("$display(\"{}:@%0dps:({} {}): {}\", {});", display_format(check.place), check.kind, severity,
                     display_format(check.message), time);
}

/// The event that clocks a condition, and the expression that is high when it fails. The event is empty for logic.
std::pair<std::string, std::string> sampling(const Lines& module, const Check& check, const std::string& condition,
                                             const std::string& comment) {
  for (std::size_t i = 1; i + 4 < module.size(); ++i) {
    if (!module[i].starts_with("  always @(")) continue;
    // PSL is a machine whose registers have the assertion's place. The condition is about its next state.
    if (check.context == Check::Context::concurrent) {
      if (module[i - 1] == comment) return {module[i], "!" + condition};
      continue;
    }
    // A clocked process puts the condition in a register, which has the process's asynchronous reset.
    const bool has_reset = module[i + 1].starts_with("    if (") && trim(module[i + 3]) == "else";
    const std::optional<Assignment> next = Assignment::in(module[i + (has_reset ? 4 : 1)]);
    if (!next || next->target != condition) continue;
    const std::string reset = has_reset ? module[i + 1].substr(module[i + 1].find('(')) : "1'b0";
    return {module[i], fmt::format("!{} && !{}", reset, next->value)};
  }
  return {"", "!" + condition};
}

}  // namespace

const Check* VerilogChecks::check_for(const std::string& action, const std::string& place) const {
  if (action.find("assertion(cover)") != std::string::npos) return nullptr;
  if (const std::size_t label = action.rfind(kCheckLabel); label != std::string::npos)
    return &checks_.at(std::stoul(action.substr(label + kCheckLabel.size())));
  const auto found = std::find_if(checks_.begin(), checks_.end(), [&](const Check& check) {
    return place.find(" " + check.place + ":") != std::string::npos;
  });
  return found == checks_.end() ? nullptr : &*found;
}

void VerilogChecks::hold_places(Lines& module, std::vector<Doubt>& doubts) {
  static const std::regex test(R"(^    if \(!(\S+)\)$)");
  for (std::size_t i = 3; i < module.size(); ++i) {
    std::smatch match;
    if (!module[i].starts_with("      $fatal(") || !matches(module[i - 1], match, test)) continue;
    const std::string condition = match.str(1);
    const Check* check = check_for(module[i], module[i - 3]);
    module[i - 2] = module[i - 1] = module[i] = "";
    if (check == nullptr) continue;
    if (check->context == Check::Context::subprogram) {
      // GHDL forgets when a subprogram is called. That is harmless only if the condition is constant.
      const bool holds = std::any_of(module.begin(), module.end(), [&](const std::string& line) {
        return line.starts_with("  assign " + condition + " = ") && line.ends_with(" | 1'b1;");
      });
      if (check->stops() && !holds && condition != "1'b1")
        doubts.push_back({Doubt::Weight::loss, check->place + ": the conversion drops an assertion in a subprogram"});
      continue;
    }
    const auto [event, fails] = sampling(module, *check, condition, module[i - 3]);
    module[i - 2] = fmt::format("  reg panelsim__said_{} = 1'b0;", placeholders_.size());
    module[i - 1] = event.empty() ? "  always @*" : event;
    module[i] = fmt::format("    if ({}) {}{}", fails, kPlaceholder, placeholders_.size());
    placeholders_.push_back({check, !event.empty()});
  }
}

std::string VerilogChecks::action(std::size_t number, const std::string& top) const {
  const Check& check = *placeholders_[number].check;
  const bool clocked = placeholders_[number].clocked;
  const std::string said = fmt::format("panelsim__said_{}", number);
  // Logic that has failed since before the arming must be looked at again, so it depends on the top's inputs.
  const std::string now = clocked || !check.stops()
                              ? "$c64(\"VL_TIME_Q()\")"
                              : fmt::format("$c64(\"((void)(\", {}.panelsim__inputs, \"), VL_TIME_Q())\")", top);
  const std::string armed = now + " >= " + kArmingTime;
  const auto say = [&](const std::string& severity) { return display_of(check, severity, now); };
  if (check.kind == "range")
    return fmt::format("if (!{0} && {1}) begin {0} = 1; {2} end", said, armed, say(check.severity));
  std::string text = say(check.stops() ? "warning" : check.severity);
  if (!clocked) text = fmt::format("if (!{0}) begin {0} = 1; {1} end", said, text);
  if (check.stops()) text = fmt::format("if ({}) begin {} $stop; end else {}", armed, say(check.severity), text);
  return fmt::format("begin {} end{}", text, clocked ? "" : " else " + said + " = 0;");
}

std::string VerilogChecks::last_look(std::size_t number) const {
  const Check& check = *placeholders_[number].check;
  if (placeholders_[number].clocked || !check.stops() || check.kind == "range") return "";
  return fmt::format(
      "\n`begin_keywords \"1800-2005\"\n  final if (panelsim__said_{} && $c64(\"VL_TIME_Q()\") >= {}) "
      "{}\n`end_keywords",
      number, kArmingTime, display_of(check, check.severity, kArmingTime));
}

std::string VerilogChecks::filled_in(const Lines& design, const std::string& top, const Lines& printed) const {
  static const std::regex input(R"(^\s*\(?input\s+(\[\d+:\d+\] )?(.*?)(,|\);)$)");
  std::string text;
  Lines inputs;
  for (const std::string& line : design) {
    if (line.starts_with("module ")) inputs = {"1'b0"};
    if (std::smatch match; line.find("input ") != std::string::npos && matches(line, match, input))
      inputs.push_back(match.str(2));
    if (&line == &design.back()) {
      if (!placeholders_.empty()) text += fmt::format("  wire panelsim__inputs = ^{{{}}};\n", join(inputs));
      for (const std::string& message : printed) text += "  initial $display(\"" + display_format(message) + "\");\n";
    }
    const std::size_t at = line.find(kPlaceholder);
    text += line.substr(0, at);
    if (at != std::string::npos) {
      const std::size_t number = std::stoul(line.substr(at + kPlaceholder.size()));
      text += action(number, top) + last_look(number);
    }
    text += "\n";
  }
  return text;
}

}  // namespace psim
