#include <fmt/format.h>

#include "core/picture_diff.hpp"
#include "core/text.hpp"
#include "library/result_data.hpp"
#include "report/formats.hpp"
#include "report/session.hpp"
#include "system/png.hpp"

namespace panelsim {
namespace {

[[noreturn]] void fail_unmeasured(const psim::Outcome& outcome, const std::string& name, std::string_view type) {
  std::vector<std::string> names;
  for (const auto& entry : outcome.measured) names.push_back(entry.first);
  throw Error(fmt::format("'{}' was not measured as {}; there are: {}", name, type, psim::join(names)));
}

}  // namespace

Finding public_finding(const psim::Finding& finding) {
  const psim::RuleInfo& rule = psim::info(finding.rule);
  return {std::string(rule.name), rule.severity == psim::Severity::fail, Time(finding.span.from.ps),
          Time(finding.span.to.ps), finding.words.message};
}

bool Result::passed() const { return data_->report.verdict() == psim::Verdict::pass; }

std::vector<std::string> Result::broken_rules() const {
  std::vector<std::string> names;
  for (const psim::RuleResult& rule : data_->report.displays[0].outcome.rules) {
    if (rule.status == psim::Status::fail || rule.status == psim::Status::warn)
      names.emplace_back(psim::info(rule.rule).name);
  }
  return names;
}

RuleResult Result::rule(const std::string& name) const {
  std::vector<std::string> names;
  for (const psim::RuleResult& rule : data_->report.displays[0].outcome.rules) {
    if (names.emplace_back(psim::info(rule.rule).name) != name) continue;
    RuleResult result{std::string(psim::status_name(rule.status)), rule.count, rule.worst, {}};
    for (const psim::Finding& finding : rule.findings) result.findings.push_back(public_finding(finding));
    return result;
  }
  throw Error(
      fmt::format("{} has no rule '{}'{}", data_->report.displays[0].part.name, name, psim::did_you_mean(name, names)));
}

double Result::number(const std::string& name) const {
  const psim::Outcome& outcome = data_->report.displays[0].outcome;
  if (const auto* whole = outcome.find<std::int64_t>(name)) return static_cast<double>(*whole);
  if (const auto* real = outcome.find<double>(name)) return *real;
  if (const auto* flag = outcome.find<bool>(name)) return *flag ? 1 : 0;
  fail_unmeasured(outcome, name, "a number");
}

std::vector<std::int64_t> Result::numbers(const std::string& name) const {
  const psim::Outcome& outcome = data_->report.displays[0].outcome;
  if (const auto* list = outcome.find<std::vector<std::int64_t>>(name)) return *list;
  fail_unmeasured(outcome, name, "a list of numbers");
}

std::vector<std::string> Result::strings(const std::string& name) const {
  const psim::Outcome& outcome = data_->report.displays[0].outcome;
  if (const auto* list = outcome.find<std::vector<std::string>>(name)) return *list;
  if (const auto* one = outcome.find<std::string>(name)) return {*one};
  fail_unmeasured(outcome, name, "text");
}

Picture Result::picture() const {
  const psim::Image& image = data_->report.displays[0].outcome.picture;
  return {image.width, image.height, image.pixels};
}

std::string Result::difference_from(const std::string& png) const {
  const psim::Outcome& outcome = data_->report.displays[0].outcome;
  const psim::Image expected = with_public_errors([&] { return psim::read_png(png); });
  const psim::PictureDiff diff = psim::compare_pictures(outcome.picture, expected, outcome.significant);
  if (diff.pixels == 0) return "";
  const std::string cause = psim::explain_picture(outcome.picture, expected, outcome.significant).cause;
  return fmt::format("the {}x{} picture differs from the {}x{} one in {}, first at pixel {} of line {}{}",
                     outcome.picture.width, outcome.picture.height, expected.width, expected.height,
                     psim::counted(diff.pixels, "pixel"), diff.first, diff.line, cause.empty() ? "" : "; " + cause);
}

std::string Result::findings() const { return psim::terminal_findings(data_->report.judged()[0], false); }

std::string Result::json() const { return psim::json_report(data_->report); }

void Result::write(const std::string& folder) const {
  with_public_errors([&] { psim::write_outputs(data_->report, folder); });
}

}  // namespace panelsim
