#include <fmt/chrono.h>
#include <fmt/format.h>

#include "catalogue.hpp"
#include "core/text.hpp"
#include "regress/regress.hpp"
#include "report/junit.hpp"
#include "report/page.hpp"
#include "report/svg.hpp"

namespace psim {
namespace {

constexpr std::size_t kNightsPlotted = 60;

struct Night {
  std::string name;
  std::map<std::string, CaseResult> results;
};

Night night_of(const std::string& name, const ResultFile& file) {
  Night night{name, {}};
  for (const CaseResult& result : file.results) night.results.emplace(result.name, result);
  return night;
}

/// The last nights, the oldest first. One that cannot be read is named in `warnings`, and does not stop the report.
std::vector<Night> read_history(const Path& folder, std::vector<std::string>& warnings) {
  make_folder(folder);
  std::vector<Path> files;
  for (const std::filesystem::directory_entry& entry : std::filesystem::directory_iterator(folder)) {
    if (entry.path().extension() == ".json") files.push_back(entry.path());
  }
  std::sort(files.begin(), files.end());
  std::vector<Night> nights;
  for (std::size_t i = files.size() - std::min(files.size(), kNightsPlotted - 1); i < files.size(); ++i) {
    try {
      nights.push_back(night_of(files[i].stem().string(), ResultFile::read(files[i])));
    } catch (const Error& error) {
      warnings.emplace_back(error.what());
    }
  }
  return nights;
}

std::string margin_plot(const std::string& bench, const CaseResult::Margin& margin, const std::vector<Night>& nights) {
  constexpr double kLeft = 8;
  constexpr double kWidth = 284;
  constexpr double kTop = 26;
  constexpr double kHeight = 40;
  std::vector<std::pair<std::size_t, double>> points;
  double low = 0;
  double high = 0;
  for (std::size_t i = 0; i < nights.size(); ++i) {
    const auto result = nights[i].results.find(bench);
    for (std::size_t k = 0; result != nights[i].results.end() && k < result->second.margins.size(); ++k) {
      const CaseResult::Margin& then = result->second.margins[k];
      if (then.display != margin.display || then.rule != margin.rule) continue;
      points.emplace_back(i, then.value);
      low = std::min(low, then.value);
      high = std::max(high, then.value);
    }
  }
  const auto x = [&](std::size_t night) {
    return kLeft +
           kWidth * static_cast<double>(night) / static_cast<double>(std::max<std::size_t>(nights.size() - 1, 1));
  };
  const auto y = [&](double value) { return kTop + kHeight * (high > low ? (high - value) / (high - low) : 1); };
  const std::optional<Rule> rule = find_rule(margin.rule);
  const Unit unit = rule ? info(*rule).unit : Unit::none;
  Svg svg(2 * kLeft + kWidth, kTop + kHeight + 8, "the margin of " + margin.rule + " over the nights");
  svg.text(kLeft, 14, margin.display + ": " + margin.rule, "start");
  svg.text(kLeft + kWidth, 14, format_value(margin.value, unit), "end", "faint");
  svg.line(kLeft, y(0), kLeft + kWidth, y(0), "limit");
  std::string steps;
  for (const auto& [night, value] : points)
    steps += fmt::format("{}{:.1f} {:.1f}", steps.empty() ? 'M' : 'L', x(night), y(value));
  svg.path(steps, "trace");
  for (const auto& [night, value] : points)
    svg.dot(x(night), y(value), value < 0 ? "fail" : "pass", nights[night].name + ": " + format_value(value, unit));
  return svg.markup();
}

std::string as_url(const std::string& path) {
  std::string url;
  for (const char c : path) {
    const bool plain = std::isalnum(static_cast<unsigned char>(c)) != 0 ||
                       std::string_view("/._-+=@").find(c) != std::string_view::npos;
    url += plain ? std::string(1, c) : fmt::format("%{:02X}", static_cast<unsigned char>(c));
  }
  return url;
}

/// `nights` ends with this one.
Json bench_row(const CaseResult& result, const std::vector<Night>& nights, const RegressOptions& options) {
  const auto link = [&](const std::string& file) {
    return std::filesystem::exists(options.folder_of(result.name) / file)
               ? as_url("benches/" + result.name + "/" + file)
               : "";
  };
  Json row{{"name", result.name},
           {"verdict", verdict_name(result.verdict)},
           {"lines", result.lines},
           {"remarks", result.remarks},
           {"report", link("report.html")},
           {"view", link("diff.gtkw")},
           {"folder", shown(options.folder_of(result.name))},
           {"plots", Json::array()}};
  for (auto night = nights.rbegin() + 1; night != nights.rend(); ++night) {
    const auto before = night->results.find(result.name);
    if (before == night->results.end()) continue;
    row["broken"] = before->second.verdict == Verdict::pass && result.verdict != Verdict::pass;
    row["fixed"] = before->second.verdict != Verdict::pass && result.verdict == Verdict::pass;
    break;
  }
  for (std::size_t i = 0; options.history && i < result.margins.size(); ++i)
    row["plots"].push_back(margin_plot(result.name, result.margins[i], nights));
  row["has_plots"] = !row["plots"].empty();
  return row;
}

}  // namespace

void forget_morning_report(const RegressOptions& options) {
  make_folder(options.out);
  for (const char* name : {"regress.json", "index.html", "junit.xml"}) std::filesystem::remove(options.out / name);
}

void write_morning_report(const ResultFile& night, const RegressOptions& options, std::vector<std::string> warnings) {
  std::vector<Night> nights = options.history ? read_history(*options.history, warnings) : std::vector<Night>{};
  const auto now = std::chrono::system_clock::now();
  const std::string stamp = fmt::format("{:%Y-%m-%dT%H-%M-%S}.{:03}Z", fmt::gmtime(now),
                                        now.time_since_epoch() / std::chrono::milliseconds(1) % 1000);
  nights.push_back(night_of(stamp, night));

  std::vector<CaseResult> ordered = night.results;
  std::stable_sort(ordered.begin(), ordered.end(),
                   [](const CaseResult& a, const CaseResult& b) { return a.verdict > b.verdict; });
  Json rows = Json::array();
  for (const CaseResult& result : ordered) rows.push_back(bench_row(result, nights, options));
  const auto count = [&](const char* key, const Json& value) {
    return std::count_if(rows.begin(), rows.end(), [&](const Json& row) { return row.value(key, Json()) == value; });
  };
  std::string tally = fmt::format("{} passed, {} failed and {} could not be judged.", count("verdict", "pass"),
                                  count("verdict", "fail"), count("verdict", "error"));
  if (nights.size() > 1)
    tally +=
        fmt::format(" Since the night before: {} newly broken, {} fixed.", count("broken", true), count("fixed", true));
  write_file(options.out / "index.html",
             render_page("index.html", {{"verdict", verdict_name(night.verdict())},
                                        {"tally", tally},
                                        {"warnings", warnings},
                                        {"date", fmt::format("{:%Y-%m-%d %H:%M} UTC", fmt::gmtime(now))},
                                        {"benches", rows}}));

  std::vector<TestCase> cases;
  for (const CaseResult& result : night.results) {
    std::vector<std::string> lines = result.lines;
    lines.insert(lines.end(), result.remarks.begin(), result.remarks.end());
    cases.push_back({"regress", result.name, static_cast<TestCase::Result>(result.verdict),
                     lines.empty() ? "" : lines[0], join(lines, "\n")});
  }
  write_file(options.out / "junit.xml", junit_xml(cases));
  night.write(options.out / "regress.json");
  if (options.history) night.write(*options.history / (stamp + ".json"));
}

}  // namespace psim
