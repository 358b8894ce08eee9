#include "vhdl/assertions.hpp"

#include <fmt/format.h>

#include <regex>

#include "core/text.hpp"
#include "vhdl/ghdl_text.hpp"

namespace psim {
namespace {

/// The parts of an assert, assume or report statement.
struct Assertion {
  VhdlStatement statement;
  std::size_t keyword = 0;
  WordRange condition;
  WordRange message;
  WordRange severity;
  /// Empty if the severity is not one of the four words.
  std::string level;
  bool is_psl = false;

  /// The severity as an expression.
  std::string severity_text(const VhdlText& words) const {
    return severity.empty() ? "std.standard." + level : words.spelled(severity);
  }
  void set_severity(VhdlEdits& edits, const std::string& text) const {
    if (!severity.empty()) edits.erase({severity.begin - 1, severity.end});
    edits.before(statement.words.end, "severity " + text);
  }
};

std::vector<Assertion> assertions_in(const VhdlFile& file) {
  const VhdlText& words = file.words;
  std::vector<Assertion> found;
  for (const VhdlStatement& statement : file.statements) {
    const std::size_t keyword = statement.words.begin + (words[statement.words.begin] == "postponed" ? 1 : 0);
    const bool concurrent = !file.is_sequential(statement.region);
    const bool assumes =
        concurrent && words[keyword] == "assume" && file.assignment_sign(statement) >= statement.words.end;
    if (words[keyword] != "assert" && words[keyword] != "report" && !assumes) continue;
    const std::size_t severity = words.find(statement.words, {"severity"});
    const std::size_t report = words.find({keyword, severity}, {"report"});
    Assertion one{
        statement, keyword, {keyword + 1, report}, {report + 1, severity}, {severity + 1, statement.words.end}};
    if (one.severity.empty()) one.level = words[keyword] == "report" ? "note" : "error";
    if (one.severity.end == severity + 2 && words.has(one.severity, {"note", "warning", "error", "failure"}))
      one.level = words[severity + 1];
    one.is_psl = assumes || (concurrent && words.has(one.condition, {"always", "never", "next", "->", "{", "@", "!"}));
    found.push_back(one);
  }
  return found;
}

/// The message with its strings joined. What is only known at run time stays as it was written, within <>.
std::string message_text(const VhdlDesign& design, const VhdlFile& file, std::size_t region, WordRange message) {
  std::string text;
  for (const WordRange part : file.words.split_at(message, "&")) {
    const std::string& first = file.words[part.begin];
    const Declared named = part.end == part.begin + 1 ? design.look_up(file, region, first) : Declared{};
    const bool constant = named.object != nullptr && named.file->words[named.object->start] == "constant";
    const std::string spelled = constant ? named.file->words.spelled(named.object->value) : file.words.spelled(part);
    if (first == "(" && file.words.inside(part.begin).end + 1 == part.end) {
      text += message_text(design, file, region, file.words.inside(part.begin));
    } else if (spelled.size() > 1 && spelled.starts_with('"') && spelled.ends_with('"')) {
      text += replace_all(spelled.substr(1, spelled.size() - 2), "\"\"", "\"");
    } else {
      text += "<" + spelled + ">";
    }
  }
  return text;
}

std::string labelled(std::vector<Check>& checks, Check check) {
  checks.push_back(std::move(check));
  return fmt::format("{}{} :", kCheckLabel, checks.size() - 1);
}

/// GHDL cannot convert a process that checks generics once and then waits for ever. With a signal that never changes
/// in place of the wait, it can.
void convert_single_runs(const VhdlDesign& design, const VhdlFile& file, VhdlEdits& edits) {
  for (std::size_t i = 0; i < file.regions.size(); ++i) {
    const VhdlRegion& process = file.regions[i];
    if (process.kind != VhdlRegion::Kind::process || file.words[process.keyword] != "process") continue;
    const std::vector<VhdlStatement> inside = file.statements_in(process);
    if (inside.empty() || file.words.spelled(inside.back().words).size() != 4 || inside.back().region != i) continue;
    const WordRange last = inside.back().words;
    const WordRange rest{process.keyword, last.begin};
    if (file.words[last.begin] != "wait" || file.words.has(rest, {"wait", "variable", "file"}) ||
        !design.signals_read(file, i, rest).empty())
      continue;
    edits.before(process.words.begin,
                 fmt::format("panelsim_once_{} : block signal panelsim_still : bit := '0'; begin", process.keyword));
    edits.after(process.keyword, "(panelsim_still)");
    edits.erase({inside.back().label.begin, last.end + 1});
    edits.after(process.words.end - 1, "end block;");
  }
}

/// The lowest and highest value of an integer subtype, as expressions. Both are empty if it is none.
std::pair<std::string, std::string> integer_bounds(const VhdlDesign& design, const VhdlFile& file, WordRange type) {
  const VhdlText& words = file.words;
  const auto [home, definition] = design.type(file, type.begin);
  const auto is_integer = [](const VhdlText& text, std::size_t at) {
    return text.has({at, at + 1}, {"integer", "natural", "positive"});
  };
  if (home == nullptr ? !is_integer(words, type.begin) : !is_integer(home->words, definition.begin)) return {};
  const std::size_t direction = words.find(type, {"to", "downto"});
  if (direction < type.end) {
    const std::string left = words.spelled({type.begin + 2, direction});
    const std::string right = words.spelled({direction + 1, type.end});
    return words[direction] == "to" ? std::pair(left, right) : std::pair(right, left);
  }
  if (type.end != type.begin + 1 || words[type.begin] == "integer") return {};
  return {words[type.begin] + "'low", words[type.begin] + "'high"};
}

/// Whether the words are sums and products of plain names, which can be worked out twice without effect.
bool is_plain_sum(const VhdlDesign& design, const VhdlFile& file, std::size_t region, WordRange value) {
  for (std::size_t at = value.begin; at < value.end; ++at) {
    const std::string& word = file.words[at];
    const bool name = std::isalpha(static_cast<unsigned char>(word[0])) != 0;
    const bool call = file.words[at + 1] == "(" && design.look_up(file, region, word).object == nullptr;
    if (name && call && word != "to_integer" && word != "conv_integer") return false;
  }
  return file.words.find(value, {"+", "-", "*"}) < value.end &&
         !file.words.has(value, {"when", "after", "transport", "reject", "inertial", "force", ","});
}

/// A line in which either engine tells of an assertion.
struct LoggedCheck {
  std::string place;
  Time time;
  std::string kind;
  std::string severity;
  std::string message;

  static std::optional<LoggedCheck> in(const std::string& line) {
    static const std::regex form(
        R"((.*?):(\d+)(?::\d+)?:(?:@(\d+)(\w+):)?\((?:psl )?(assertion|assumption|report|range) (\w+)\): ?)");
    static const std::map<std::string, double> kUnits{{"fs", 1e-3}, {"ps", 1},   {"ns", 1e3},
                                                      {"us", 1e6},  {"ms", 1e9}, {"sec", 1e12}};
    const std::size_t end = line.find("):");
    const std::string head = line.substr(0, end + 3);
    std::smatch match;
    if (end == std::string::npos || !matches(head, match, form)) return std::nullopt;
    const auto unit = kUnits.find(match.str(4));
    return LoggedCheck{shown(match.str(1)) + ":" + match.str(2),
                       unit == kUnits.end() ? Time{} : Time::rounded(std::stod(match.str(3)) * unit->second),
                       match.str(5), match.str(6), line.substr(head.size())};
  }
};

}  // namespace

void label_assertions(const VhdlDesign& design, const VhdlFile& file, VhdlEdits& edits, std::vector<Check>& checks) {
  const VhdlText& words = file.words;
  convert_single_runs(design, file, edits);
  for (const Assertion& one : assertions_in(file)) {
    const VhdlStatement& statement = one.statement;
    const VhdlRegion::Kind owner = file.owner(statement.region).kind;
    Check check{
        words.place(one.keyword), "assertion", one.level.empty() ? "error" : one.level,
        one.message.empty() ? words.spelled(one.condition) : message_text(design, file, statement.region, one.message),
        owner == VhdlRegion::Kind::process      ? Check::Context::process
        : owner == VhdlRegion::Kind::subprogram ? Check::Context::subprogram
                                                : Check::Context::concurrent};
    edits.erase({statement.label.begin, one.keyword});
    if (one.level.empty() && !one.is_psl) {
      // Only GHDL knows this severity, so there is one assertion for each outcome. Error is the third level.
      const std::string holds = one.condition.empty() ? "false" : words.spelled(one.condition);
      const std::string rest = words.spelled({std::max(one.condition.end, one.keyword), statement.words.end});
      const auto variant = [&](const char* sign) {
        return fmt::format("{} assert ({}) or severity_level'pos({}) {} 2 {}", labelled(checks, check), holds,
                           words.spelled(one.severity), sign, rest);
      };
      edits.erase(statement.words);
      edits.before(one.keyword, variant("<") + ";");
      check.severity = "warning";
      edits.before(one.keyword, variant(">="));
      continue;
    }
    edits.before(one.keyword, labelled(checks, check));
    if (words[one.keyword] != "report") continue;
    edits.before(one.keyword, "assert false");
    one.set_severity(edits, one.severity_text(words));
  }
}

void add_range_checks(const VhdlDesign& design, const VhdlFile& file, VhdlEdits& edits, std::vector<Check>& checks) {
  const VhdlText& words = file.words;
  for (const VhdlStatement& statement : file.statements) {
    const std::size_t target = statement.words.begin;
    const WordRange value{target + 2, statement.words.end};
    if (file.owner(statement.region).kind != VhdlRegion::Kind::process ||
        file.assignment_sign(statement) != target + 1 || !is_plain_sum(design, file, statement.region, value))
      continue;
    const Declared declared = design.look_up(file, statement.region, words[target]);
    if (declared.object == nullptr) continue;
    const auto bounds = integer_bounds(design, *declared.file, declared.object->type);
    if (bounds.first.empty()) continue;
    const auto add = [&](const std::string& what, const char* severity, const std::string& message) {
      edits.before(
          statement.label.begin,
          fmt::format("{0} assert ({1}) >= ({2}) and ({1}) <= ({3}) severity std.standard.note;",
                      labelled(checks, {words.place(target), "range", severity, message, Check::Context::process}),
                      what, bounds.first, bounds.second));
    };
    const std::string range = declared.file->words.spelled(declared.object->type);
    add(words.spelled(value), "note", fmt::format("'{}' was given a value outside {}", words[target], range));
    if (words.has(value, {words[target]}))
      add(words[target], "warning", fmt::format("'{}' held a value outside {}", words[target], range));
  }
}

void disarm_assertions(const VhdlFile& file, VhdlEdits& edits) {
  for (const Assertion& one : assertions_in(file)) {
    if (!one.is_psl) one.set_severity(edits, "std.standard.note");
  }
}

std::vector<Check> psl_in_comments(const VhdlFile& file) {
  static const std::regex directive(R"(^--\s*psl\s+(\w+\s*:\s*)?((assert|assume)\b.*))", std::regex::icase);
  static const std::regex gentle(R"(\bseverity\s+(note|warning)\b)", std::regex::icase);
  std::vector<Check> checks;
  for (const VhdlText::Comment& comment : file.words.comments()) {
    std::smatch match;
    std::smatch level;
    if (!matches(comment.text, match, directive)) continue;
    checks.push_back({Place{file.words.path().string(), comment.line}.text(), "assertion",
                      matches(comment.text, level, gentle) ? lower_case(level.str(1)) : "error", match.str(2)});
  }
  return checks;
}

bool has_psl_comments(const VhdlDesign& design) {
  return std::any_of(design.files.begin(), design.files.end(),
                     [](const VhdlFile& file) { return !psl_in_comments(file).empty(); });
}

bool defer_assertions(const VhdlDesign& design, const VhdlFile& file, VhdlEdits& edits) {
  const VhdlText& words = file.words;
  std::set<const VhdlRegion*> processes;
  bool changed = false;
  for (const Assertion& one : assertions_in(file)) {
    if (one.level == "note" || one.level == "warning" || words[one.keyword] == "assume") continue;
    const VhdlRegion& owner = file.owner(one.statement.region);
    if (owner.kind == VhdlRegion::Kind::process) {
      if (owner.list.empty() && !words.has(owner.words, {"until", "on"})) continue;
      if (!owner.list.empty() && !file.has_edge(owner.words)) processes.insert(&owner);
    } else if (owner.kind != VhdlRegion::Kind::subprogram && !one.is_psl) {
      if (design.signals_read(file, one.statement.region, one.condition).empty()) continue;
      if (one.keyword == one.statement.words.begin && !file.has_edge(one.condition))
        edits.before(one.keyword, "postponed");
      edits.after(one.keyword, "work.panelsim_checks.watched(work.panelsim_checks.armed,");
      edits.after(one.condition.end - 1, ")");
    }
    one.set_severity(edits, "work.panelsim_checks.level(" + one.severity_text(words) + ")");
    changed = true;
  }
  for (const VhdlRegion* process : processes) {
    const std::vector<VhdlStatement> inside = file.statements_in(*process);
    const bool only_looks = std::all_of(inside.begin(), inside.end(), [&](const VhdlStatement& statement) {
      const std::size_t first = statement.words.begin;
      return words[file.assignment_sign(statement)] == ":=" ||
             words.has({first, first + 1}, {"if", "elsif", "else", "case", "when", "for", "null", "assert", "report"});
    });
    if (only_looks && words[process->keyword] == "process" && words[process->words.end - 3] != "postponed")
      edits.before(process->keyword, "postponed");
    if (words[process->list.begin] != "all") {
      edits.before(process->list.end, ", work.panelsim_checks.armed");
    } else {
      edits.after(process->body, "if work.panelsim_checks.armed then null; end if;");
    }
  }
  return changed;
}

std::string assertion_package(Time from) {
  std::string heads;
  std::string bodies;
  for (const char* type : {"boolean", "bit", "std_ulogic"}) {
    const std::string head = fmt::format("  function watched(wake : boolean; holds : {0}) return {0}", type);
    heads += head + ";\n";
    bodies += head + " is begin return holds; end;\n";
  }
  return fmt::format(R"(library ieee; use ieee.std_logic_1164.all;
package panelsim_checks is
  constant armed_at : time := {}.0 ps;
  signal armed : boolean := false;
  impure function end_elaboration return boolean;
  function level(given : severity_level) return severity_level;
{}end;
package body panelsim_checks is
  shared variable running : boolean := false;
  impure function end_elaboration return boolean is begin running := true; return true; end;
  function level(given : severity_level) return severity_level is begin
    if running and now < armed_at and given > warning then return warning; end if;
    return given;
  end;
{}end;
)",
                     from.ps, heads, bodies);
}

std::string assertion_bench_statements() {
  return "  work.panelsim_checks.armed <= true after work.panelsim_checks.armed_at;\n"
         "  panelsim_last : block constant done : boolean := work.panelsim_checks.end_elaboration; begin end block;\n";
}

std::string failed_assertion(const std::string& log) {
  std::optional<LoggedCheck> last;
  for (const std::string& line : split(log, '\n')) {
    if (line.find(" error):") == std::string::npos && line.find(" failure):") == std::string::npos) continue;
    if (std::optional<LoggedCheck> check = LoggedCheck::in(line)) last = std::move(check);
  }
  if (!last) return "";
  return fmt::format(
      "{}: an assertion of the design failed at {}: {}\n  'assertions = false' in [design] turns them off", last->place,
      format_instant(last->time), last->message);
}

void report_ranges(const std::string& log, Report& report) {
  std::map<std::string, LoggedCheck> worst;
  for (const std::string& line : split(log, '\n')) {
    const auto check = line.find("(range ") != std::string::npos ? LoggedCheck::in(line) : std::nullopt;
    if (!check) continue;
    LoggedCheck& kept = worst[check->place];
    if (kept.severity != "warning" && kept.severity != check->severity) kept = *check;
  }
  for (const auto& [place, check] : worst) {
    (check.severity == "warning" ? report.warnings : report.notes)
        .push_back(fmt::format("{}: {} at {}; a VHDL simulator would stop there, while this run kept the low bits",
                               place, check.message, format_instant(check.time)));
  }
}

}  // namespace psim
