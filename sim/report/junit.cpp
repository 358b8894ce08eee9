#include "report/junit.hpp"

#include <fmt/format.h>

#include <pugixml.hpp>
#include <sstream>

#include "core/text.hpp"
#include "report/formats.hpp"
#include "report/told_findings.hpp"

namespace psim {

std::string junit_xml(const std::vector<TestCase>& cases) {
  constexpr const char* kElements[] = {"system-out", "failure", "error", "skipped"};
  constexpr const char* kCounters[] = {"tests", "failures", "errors", "skipped"};
  const auto open = [&](pugi::xml_node parent, const char* element, const std::string& name) {
    pugi::xml_node node = parent.append_child(element);
    node.append_attribute("name") = printable(name).c_str();
    for (const char* counter : kCounters) node.append_attribute(counter) = 0;
    return node;
  };
  pugi::xml_document document;
  pugi::xml_node root = open(document, "testsuites", "panelsim");
  // The schema of Jenkins's xUnit plugin counts the skipped tests only in each suite.
  root.remove_attribute("skipped");
  pugi::xml_node suite;
  for (const TestCase& test : cases) {
    if (!suite || printable(test.suite) != suite.attribute("name").value()) suite = open(root, "testsuite", test.suite);
    const auto result = static_cast<std::size_t>(test.result);
    for (const pugi::xml_node& node : {root, suite}) {
      node.attribute("tests") = node.attribute("tests").as_int() + 1;
      if (result > 0) node.attribute(kCounters[result]) = node.attribute(kCounters[result]).as_int() + 1;
    }
    pugi::xml_node node = suite.append_child("testcase");
    node.append_attribute("classname") = printable(test.suite).c_str();
    node.append_attribute("name") = printable(test.name).c_str();
    if (result == 0 && test.detail.empty()) continue;
    pugi::xml_node detail = node.append_child(kElements[result]);
    if (result > 0) detail.append_attribute("message") = printable(test.message).c_str();
    detail.text() = printable(test.detail).c_str();
  }
  std::ostringstream text;
  document.save(text, "  ");
  return text.str();
}

std::string junit_report(const Report& report) {
  using Result = TestCase::Result;
  std::vector<TestCase> cases;
  if (!report.error.empty())
    cases.push_back({"run", report.subject, Result::error, split(report.error, '\n')[0], report.error});
  for (const std::string& warning : run_warnings(report)) {
    cases.push_back({"run", warning, report.strict ? Result::failure : Result::passed, warning, warning});
  }
  for (const Judged& judged : report.judged()) {
    for (const RuleResult& rule : judged.outcome.rules) {
      TestCase test{judged.name, std::string(info(rule.rule).name), Result::passed,
                    std::string(status_name(rule.status))};
      if (!rule.why_not_judged.empty()) test.message += ": " + rule.why_not_judged;
      if (!rule.findings.empty()) {
        const Told told = tell(rule, judged.outcome);
        test.message =
            (rule.follows ? fmt::format("follows from {}: ", info(*rule.follows).name) : "") + told.words.message;
        test.detail = join(told.lines(), "\n");
      }
      if (rule.status == Status::not_exercised || rule.status == Status::undecided) test.result = Result::skipped;
      if (report.fails(rule)) test.result = Result::failure;
      cases.push_back(test);
    }
  }
  return junit_xml(cases);
}

}  // namespace psim
