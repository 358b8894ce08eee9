#include "range/outputs.hpp"

#include <fmt/format.h>

#include "core/text.hpp"
#include "range/plots.hpp"
#include "report/page.hpp"

namespace psim {
namespace {

const std::array<std::string, 2> kEndNames{"min", "max"};

/// One end of the range, or the start that did not pass, in words.
struct Telling {
  std::string title;
  std::vector<std::string> lines;
  /// Where the report of the run that did not pass is; empty if there was none.
  std::string folder;
};

Telling tell_failure(const std::string& title, const Failure& failure, const std::string& folder) {
  Telling telling{title, failure.lines, folder};
  if (!failure.where.empty()) telling.lines[0].insert(0, failure.where + ": ");
  return telling;
}

std::string what_happened(const RangeResult& result, const Point& point, const Failure& failure) {
  return fmt::format("at {} {}", result.spell(point.value),
                     point.verdict == Verdict::error ? "the run could not be judged"
                     : failure.where.empty()         ? "a warning fails the run"
                                                     : "it breaks " + failure.rule);
}

std::vector<Telling> tellings_of(const RangeResult& result) {
  const FoundRange& found = result.found;
  if (!found.ends) {
    const Failure& failure = found.start.failures[0];
    return {tell_failure(what_happened(result, found.start, failure), failure, kStartFolder)};
  }
  std::vector<Telling> tellings;
  for (std::size_t side = 0; side < kEndNames.size(); ++side) {
    const RangeEnd& end = (*found.ends)[side];
    const std::string title = fmt::format("{} {}: ", kEndNames[side], result.spell(end.value));
    tellings.push_back(
        end.cause ? tell_failure(title + what_happened(result, *end.beyond, *end.cause), *end.cause, kEndFolders[side])
                  : Telling{title + fmt::format("the search ends here, and no rule does; {} sets this end",
                                                side == 0 ? "--from" : "--to")});
  }
  return tellings;
}

std::string headline(const RangeResult& result) {
  if (const auto& ends = result.found.ends)
    return fmt::format("{} passes from {} to {}", result.key, result.spell((*ends)[0].value),
                       result.spell((*ends)[1].value));
  if (result.own == result.found.start.value) {
    return fmt::format("the bench {} at its own value of {}, so there is no range around that",
                       result.verdict() == Verdict::fail ? "fails" : "cannot be judged", result.key);
  }
  return fmt::format("none of {} of {} from {} to {} passes", counted(std::ssize(result.found.points), "value"),
                     result.key, result.spell(result.axis.from), result.spell(result.axis.to));
}

/// The heads, and a row for each of `points`.
std::vector<std::vector<std::string>> table_of(const RangeResult& result, const std::vector<Point>& points,
                                               const std::vector<RuleFigure>& rules) {
  std::vector<std::vector<std::string>> rows{{result.key, "result"}};
  for (const RuleFigure& rule : rules) {
    const auto is_twin = [&](const RuleFigure& other) { return other.rule == rule.rule && other.where != rule.where; };
    rows[0].push_back((std::any_of(rules.begin(), rules.end(), is_twin) ? rule.where + ": " : "") + rule.rule);
  }
  for (const Point& point : points) {
    rows.push_back({result.spell(point.value), point.passed() ? "pass" : point.failures[0].rule});
    for (const RuleFigure& rule : rules) {
      const RuleFigure* figure = point.figure(rule.where, rule.rule);
      rows.back().push_back(figure == nullptr ? "-" : spell_margin(*figure));
    }
  }
  return rows;
}

/// Whole numbers are written without a point.
Json json_number(double value) {
  return value == std::round(value) && std::abs(value) < 1e18 ? Json(std::llround(value)) : Json(value);
}

Json point_json(const Point& point) {
  Json json{{"value", json_number(point.value)},
            {"verdict", verdict_name(point.verdict)},
            {"rule", point.passed() ? Json() : Json(point.failures[0].rule)},
            {"stretch", json_number(point.stretch)},
            {"margins", Json::object()}};
  for (const RuleFigure& figure : point.figures)
    json["margins"][figure.where][figure.rule] = json_number(figure.margin());
  return json;
}

Json range_json(const RangeResult& result) {
  const FoundRange& found = result.found;
  Json json{{"format", 1},
            {"bench", result.subject},
            {"key", result.key},
            {"unit", base_unit(result.axis.kind)},
            {"verdict", verdict_name(result.verdict())},
            {"from", json_number(result.axis.from)},
            {"to", json_number(result.axis.to)},
            {"own", result.own ? json_number(*result.own) : Json()},
            {"start", json_number(found.start.value)},
            {"start_finding", found.ends ? Json() : Json(join(found.start.failures[0].lines, "\n"))}};
  for (std::size_t side = 0; side < kEndNames.size(); ++side) {
    const RangeEnd end = found.ends ? (*found.ends)[side] : RangeEnd{};
    const std::string& name = kEndNames[side];
    json[name] = found.ends ? json_number(end.value) : Json();
    json[name + "_rule"] = end.cause ? Json(end.cause->rule) : Json();
    json[name + "_finding"] = end.cause ? Json(join(end.cause->lines, "\n")) : Json();
  }
  json["notes"] = result.notes;
  for (const Point& point : found.points) json["points"].push_back(point_json(point));
  return json;
}

std::string range_page(const RangeResult& result, const Path& folder) {
  constexpr std::size_t kMostPlots = 6;
  constexpr std::size_t kMostColumns = 4;
  Json page{{"verdict", verdict_name(result.verdict())},
            {"subject", result.subject},
            {"headline", headline(result)},
            {"key", result.key},
            {"notes", result.notes},
            {"runs", plot_runs(result)}};
  for (const Telling& telling : tellings_of(result)) {
    const std::string report = telling.folder + "/report.html";
    const bool linked = !telling.folder.empty() && std::filesystem::exists(folder / report);
    page["ends"].push_back({{"title", telling.title}, {"lines", telling.lines}, {"report", linked ? report : ""}});
  }
  for (const RuleFigure& rule : telling_rules(result.found, kMostPlots))
    page["plots"].push_back(plot_margin(result, rule));
  page["has_plots"] = page.contains("plots");
  const auto rows = table_of(result, result.found.points, telling_rules(result.found, kMostColumns));
  page["heads"] = rows[0];
  for (std::size_t i = 1; i < rows.size(); ++i)
    page["rows"].push_back({{"failed", !result.found.points[i - 1].passed()}, {"cells", rows[i]}});
  return render_page("range.html", page);
}

/// The start, the ends and the runs just beyond them.
std::vector<Point> landmarks(const FoundRange& found) {
  std::vector<Point> points = found.points;
  std::erase_if(points, [&](const Point& point) {
    const auto marks = [&](const RangeEnd& end) {
      return point.value == end.value || (end.beyond && point.value == end.beyond->value);
    };
    return point.value != found.start.value && std::none_of(found.ends->begin(), found.ends->end(), marks);
  });
  return points;
}

std::string in_columns(const std::vector<std::vector<std::string>>& rows) {
  std::vector<std::size_t> widths(rows[0].size());
  for (const std::vector<std::string>& row : rows) {
    for (std::size_t i = 0; i < row.size(); ++i) widths[i] = std::max(widths[i], decode_utf8(row[i]).size());
  }
  std::string text;
  for (const std::vector<std::string>& row : rows) {
    for (std::size_t i = 0; i < row.size(); ++i) text += fmt::format("  {:>{}}", row[i], widths[i]);
    text += "\n";
  }
  return text;
}

}  // namespace

void write_range(const RangeResult& result, const Path& folder) {
  write_file(folder / "range.html", range_page(result, folder));
  write_file(folder / "range.json", json_text(range_json(result)));
}

void forget_range(const Path& folder) {
  std::error_code absent;
  for (const char* name : {"range.json", "range.html"}) std::filesystem::remove(folder / name, absent);
  for (const std::string& run : {kEndFolders[0], kEndFolders[1], kStartFolder}) {
    for (const char* name : {"report.json", "report.html", "junit.xml"})
      std::filesystem::remove(folder / run / name, absent);
  }
}

std::string range_for_terminal(const RangeResult& result, const Path& folder) {
  constexpr std::size_t kMostColumns = 3;
  std::string text;
  for (const Telling& telling : tellings_of(result)) {
    text += telling.title + "\n";
    for (const std::string& line : telling.lines) text += "    " + line + "\n";
  }
  if (result.found.ends)
    text +=
        "\n" + in_columns(table_of(result, landmarks(result.found), telling_rules(result.found, kMostColumns))) + "\n";
  for (const std::string& note : result.notes) text += "note: " + note + "\n";
  return printable(text + fmt::format("{}  {} ({}; {})\n", upper_case(verdict_name(result.verdict())), headline(result),
                                      counted(std::ssize(result.found.points), "run"), shown(folder / "range.html")));
}

}  // namespace psim
