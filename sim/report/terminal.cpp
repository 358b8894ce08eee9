#include <fmt/format.h>

#include "core/table.hpp"
#include "core/text.hpp"
#include "report/bus_figures.hpp"
#include "report/formats.hpp"
#include "report/told_findings.hpp"

namespace psim {
namespace {

enum class Ink { red = 31, green = 32, yellow = 33, cyan = 36 };

std::string inked(std::string_view text, Ink ink, bool colour) {
  return colour ? fmt::format("\033[1;{}m{}\033[0m", static_cast<int>(ink), text) : std::string(text);
}

std::string display_summary(const DisplayReport& display) {
  const Outcome& outcome = display.outcome;
  std::string text = display.showing().summary;
  if (const auto* rate = outcome.find<double>("backlight_hz")) {
    text += fmt::format("  backlight dimmed at {}, {} on\n", format_hertz(*rate),
                        format_value(*outcome.find<double>("backlight_duty") * 100, Unit::percent));
  }
  return text;
}

std::string bus_summary(const BusReport& bus) {
  std::vector<std::vector<std::string>> rows;
  for (const Quantity& figure : bus_figures(bus.outcome)) rows.push_back({figure.name, figure.text});
  return text_table(rows, "  ");
}

std::string margin_table(const Outcome& outcome) {
  std::vector<std::vector<std::string>> rows{{"rule", "limit", "worst", "margin", ""}};
  for (const RuleResult& rule : outcome.rules) {
    const MarginRow row = margin_row(rule);
    if (!row.limit.empty() || (rule.status != Status::pass && rule.status != Status::not_exercised)) {
      rows.push_back(
          {std::string(info(rule.rule).name), row.limit, row.worst, row.margin, std::string(status_name(rule.status))});
      if (rule.status == Status::not_exercised) rows.back().back().insert(0, rule.why_not_judged + ": ");
    }
  }
  return rows.size() > 1 ? "\n" + text_table(rows, "  ") : "";
}

std::string quoted_for_shell(const std::string& text) {
  const bool plain = std::all_of(text.begin(), text.end(), [](unsigned char c) {
    return std::isalnum(c) != 0 || std::string_view("/._-+=@").find(static_cast<char>(c)) != std::string_view::npos;
  });
  return plain ? text : "'" + replace_all(text, "'", "'\\''") + "'";
}

/// Empty unless the run would have passed without --strict.
std::string why_strict_fails(const Report& report) {
  constexpr std::size_t kLongestQuote = 100;
  if (report.verdict() != Verdict::fail || report.count(Status::fail) > 0) return "";
  std::vector<std::string> reasons;
  for (const Judged& judged : report.judged()) {
    for (const Told& told : told_findings(judged.outcome)) {
      if (told.rule->status == Status::warn) reasons.emplace_back(info(told.rule->rule).name);
    }
  }
  for (const std::string& warning : run_warnings(report)) {
    const std::u32string start = decode_utf8(warning.substr(0, warning.find_first_of(";\n")));
    reasons.push_back('"' + encode_utf8(start.substr(0, kLongestQuote)) +
                      (start.size() > kLongestQuote ? "...\"" : "\""));
  }
  return fmt::format("; --strict fails it for the warning{} {}", reasons.size() > 1 ? "s" : "",
                     printable(join(reasons)));
}

std::string closing_lines(const Report& report, const Path& folder, bool colour) {
  std::vector<std::string> counts;
  for (const auto& [status, word] : {std::pair(Status::fail, "failed"),
                                     {Status::warn, "warned"},
                                     {Status::waived, "waived"},
                                     {Status::undecided, "undecided"},
                                     {Status::pass, "passed"}}) {
    if (const std::int64_t count = report.count(status); count > 0)
      counts.push_back((counts.empty() ? counted(count, "rule") : std::to_string(count)) + " " + word);
  }
  const Verdict verdict = report.verdict();
  std::string text = inked(upper_case(verdict_name(verdict)), verdict == Verdict::pass ? Ink::green : Ink::red, colour);
  if (!counts.empty())
    text += fmt::format(": {}; {} in {:.2f} s", join(counts), format_time(report.simulated), report.seconds);
  text += why_strict_fails(report);
  if (folder.empty()) return text + "\n";
  text += fmt::format("\nreport: {}\n", printable(shown(folder / "report.html")));
  return report.displays.empty()
             ? text
             : text + fmt::format("waves:  panelsim view {}\n", printable(quoted_for_shell(shown(folder))));
}

}  // namespace

std::string terminal_findings(const Judged& judged, bool colour) {
  std::string text;
  for (const Told& told : told_findings(judged.outcome)) {
    const Status status = told.rule->status;
    const std::string label = status == Status::fail   ? inked("error:", Ink::red, colour)
                              : status == Status::warn ? inked("warning:", Ink::yellow, colour)
                                                       : "waived:";
    text += fmt::format("{} {}: {}\n", label, judged.name, printable(join(told.lines(), "\n  ")));
  }
  for (const RuleResult& rule : judged.outcome.rules) {
    if (rule.status != Status::undecided) continue;
    text += fmt::format("{} {}: {} is undecided: {}\n", inked("note:", Ink::cyan, colour), judged.name,
                        info(rule.rule).name, printable(rule.why_not_judged));
  }
  for (const std::string& note : judged.outcome.notes)
    text += fmt::format("{} {}: {}\n", inked("note:", Ink::cyan, colour), judged.name, printable(note));
  return text;
}

std::string terminal_report(const Report& report, const Path& folder, bool colour) {
  std::string text;
  for (const DisplayReport& display : report.displays) {
    text += printable(fmt::format("{}: {}\n{}{}\n", display.name, display.part.name, display_summary(display),
                                  margin_table(display.outcome)));
  }
  for (const BusReport& bus : report.buses)
    text += fmt::format("{}: {}\n{}\n", bus.name, bus.title(), bus_summary(bus));
  for (const Judged& judged : report.judged()) text += terminal_findings(judged, colour);
  const auto add = [&](std::string_view label, Ink ink, const std::string& line) {
    text += inked(label, ink, colour) + " " + printable(line) + "\n";
  };
  for (const std::string& warning : run_warnings(report)) add("warning:", Ink::yellow, warning);
  for (const std::string& note : run_notes(report)) add("note:", Ink::cyan, note);
  return text + closing_lines(report, folder, colour);
}

}  // namespace psim
