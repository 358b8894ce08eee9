#include <fmt/format.h>

#include "core/text.hpp"
#include "report/bus_figures.hpp"
#include "report/diagrams.hpp"
#include "report/formats.hpp"
#include "report/page.hpp"
#include "report/told_findings.hpp"
#include "system/png.hpp"

namespace psim {
namespace {

std::string base64(std::string_view bytes) {
  constexpr std::string_view kDigits = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
  std::string text;
  for (std::size_t at = 0; at < bytes.size(); at += 3) {
    const std::size_t count = std::min<std::size_t>(3, bytes.size() - at);
    std::uint32_t group = 0;
    for (std::size_t i = 0; i < count; ++i)
      group |= static_cast<std::uint32_t>(static_cast<unsigned char>(bytes[at + i])) << (16 - 8 * i);
    for (std::size_t i = 0; i < 4; ++i) text += i <= count ? kDigits[group >> (18 - 6 * i) & 0x3FU] : '=';
  }
  return text;
}

Json pictures_of(const DisplayReport& display, const std::string& actual) {
  Json pictures = Json::array();
  const auto add = [&](const std::string& caption, const std::string& png) {
    pictures.push_back({{"caption", caption}, {"png", base64(png)}});
  };
  const bool differs = !display.outcome.expected.empty();
  if (differs) add("Expected", encode_png(display.outcome.expected));
  if (!actual.empty())
    add(differs                     ? "Actual"
        : display.part.has_frames() ? "The last whole frame"
                                    : "The glass at the end of the run",
        actual);
  if (differs) add("Difference, in red", encode_png(display.outcome.difference));
  return pictures;
}

/// A row of three for each time of `expect.at` that had the wrong picture.
Json timed_pictures_of(const Outcome& outcome) {
  Json rows = Json::array();
  for (const WrongPicture& wrong : outcome.wrong_pictures) {
    Json row = Json::array();
    const auto add = [&](const std::string& caption, const Image& image) {
      if (!image.empty()) row.push_back({{"caption", caption}, {"png", base64(encode_png(image))}});
    };
    add("Expected at " + format_instant(wrong.time), wrong.expected);
    add("Actual at " + format_instant(wrong.time), wrong.actual);
    add("Difference, in red", wrong.difference);
    rows.push_back({{"row", row}});
  }
  return rows;
}

/// A time to a tenth of a millisecond, if it has many of those.
std::string rough_time(Time time) {
  constexpr Time kGrain = 100_us;
  return format_time(time < 10_ms ? time : kGrain * ((time + kGrain / 2).ps / kGrain.ps));
}

Json strip_of(const Strip& strip) {
  if (strip.screens.empty()) return false;
  Json screens = Json::array();
  for (const Strip::Screen& screen : strip.screens) {
    const Time stood = screen.span.length();
    const std::string length = screen.passing   ? "being drawn"
                               : stood > Time{} ? "for " + rough_time(stood)
                                                : "at the end";
    screens.push_back({{"png", base64(encode_png(screen.thumbnail))},
                       {"time", rough_time(screen.span.from)},
                       {"length", length + (screen.returns ? ", and again later" : "")},
                       {"rows", join(screen.text, "\n")}});
  }
  return {{"screens", screens}, {"thinned", strip.thinned}};
}

std::string diagram_of(const DisplayReport& display, const RuleResult& rule) {
  const auto capture = std::find_if(display.captures.begin(), display.captures.end(), [&](const Capture& c) {
    return c.finding && c.finding->rule == rule.rule && c.finding->span.to == rule.findings[0].span.to;
  });
  // An expectation with no figure is judged on the glass at the end of the run, where the pins tell nothing.
  const bool on_glass = info(rule.rule).name.starts_with("expect.") && info(rule.rule).unit == Unit::none;
  const std::vector<WrongPicture>& timed = display.outcome.wrong_pictures;
  if (rule.rule == Rule::expect_image && !timed.empty() && timed[0].time == rule.findings[0].span.to) return "";
  return capture != display.captures.end() && !on_glass ? timing_diagram(display, *capture) : "";
}

/// Only the findings of a `display` have diagrams.
Json findings_of(const Outcome& outcome, const DisplayReport* display) {
  Json findings = Json::array();
  for (const Told& told : told_findings(outcome)) {
    const RuleResult& rule = *told.rule;
    findings.push_back({{"rule", info(rule.rule).name},
                        {"status", status_name(rule.status)},
                        {"headline", fmt::format("At {}: {}", format_instant(told.time), told.words.message)},
                        {"context", told.words.context},
                        {"remedy", (rule.status == Status::waived ? "" : "Fix: ") + told.words.remedy},
                        {"others", told.others},
                        {"consequences", told.consequences},
                        {"has_consequences", !told.consequences.empty()},
                        {"diagram", display != nullptr ? diagram_of(*display, rule) : ""}});
  }
  return findings;
}

Json limits_of(const Outcome& outcome) {
  Json rows = Json::array();
  for (const RuleResult& rule : outcome.rules) {
    const MarginRow row = margin_row(rule);
    rows.push_back({{"rule", info(rule.rule).name},
                    {"meaning", info(rule.rule).meaning},
                    {"symbol", rule.limit.symbol},
                    {"limit", row.limit},
                    {"worst", row.worst},
                    {"margin", row.margin},
                    {"source", row.source},
                    {"status", status_name(rule.status)},
                    {"why", rule.why_not_judged},
                    {"finding", info(rule.follows.value_or(rule.rule)).name},
                    {"count", rule.count > 0 ? std::to_string(rule.count) : ""}});
  }
  return rows;
}

Json display_page(const DisplayReport& display, const std::string& picture) {
  const Showing showing = display.showing();
  Json measured = Json::array();
  for (const auto& [name, value] : showing.figures) {
    const Quantity quantity = display.part.family->quantity(name, value);
    measured.push_back({{"key", quantity.name}, {"value", quantity.text}});
  }
  return {{"name", display.name},
          {"part", display.part.name},
          {"summary", display.part.summary},
          {"pixels", display.part.has_picture()},
          {"pictures", pictures_of(display, picture)},
          {"timed_pictures", timed_pictures_of(display.outcome)},
          {"strip", strip_of(display.strip)},
          {"text", join(showing.text, "\n")},
          {"intended", join(showing.intended_text, "\n")},
          {"frame",
           showing.frame ? frame_diagram(*showing.frame, display.part.family->pixels_per_clock(display.part)) : ""},
          {"measured", measured},
          {"notes", display.outcome.notes},
          {"findings", findings_of(display.outcome, &display)},
          {"limits", limits_of(display.outcome)}};
}

Json bus_page(const BusReport& bus) {
  Json measured = Json::array();
  for (const Quantity& figure : bus_figures(bus.outcome))
    measured.push_back({{"key", figure.name}, {"value", figure.text}});
  return {{"name", bus.name},
          {"is_bus", true},
          {"part", bus.title()},
          {"summary", bus.is_memory ? "the design is its master" : "panelsim is its master"},
          {"measured", measured},
          {"notes", bus.outcome.notes},
          {"findings", findings_of(bus.outcome, nullptr)},
          {"limits", limits_of(bus.outcome)}};
}

}  // namespace

std::string html_report(const Report& report, const std::vector<std::string>& pictures) {
  Json displays = Json::array();
  for (const DisplayReport& display : report.displays)
    displays.push_back(display_page(display, pictures[displays.size()]));
  for (const BusReport& bus : report.buses) displays.push_back(bus_page(bus));
  return render_page("report.html",
                     {{"subject", report.subject},
                      {"verdict", verdict_name(report.verdict())},
                      {"error", report.error},
                      {"tally", report.displays.empty()
                                    ? ""
                                    : fmt::format("{} failed, {} warned, {} passed and {} not exercised in {}.",
                                                  counted(report.count(Status::fail), "rule"),
                                                  report.count(Status::warn), report.count(Status::pass),
                                                  report.count(Status::not_exercised), format_time(report.simulated))},
                      {"warnings", run_warnings(report)},
                      {"notes", run_notes(report)},
                      {"displays", displays}});
}

}  // namespace psim
