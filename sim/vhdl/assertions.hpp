// Makes the design's assertions, and the ranges of its integers, checkable on each engine.
#pragma once

#include "report/report.hpp"
#include "vhdl/vhdl_design.hpp"

namespace psim {

/// What GHDL's Verilog does not tell of an assertion.
struct Check {
  enum class Context { concurrent, process, subprogram };

  /// "FILE:LINE".
  std::string place;
  /// "assertion" or "range".
  std::string kind;
  /// "note", "warning", "error" or "failure".
  std::string severity;
  std::string message;
  Context context = Context::concurrent;

  bool stops() const { return severity == "error" || severity == "failure"; }
};

/// The label of the nth Check is this and n.
inline constexpr std::string_view kCheckLabel = "panelsim_check_";

/// For the conversion: turns each assertion and report into an assertion with a label, and adds its Check.
void label_assertions(const VhdlDesign& design, const VhdlFile& file, VhdlEdits& edits, std::vector<Check>& checks);
/// For the conversion: adds an assertion wherever a sum may leave the range of the integer that it is assigned to.
void add_range_checks(const VhdlDesign& design, const VhdlFile& file, VhdlEdits& edits, std::vector<Check>& checks);
/// For the conversion: makes notes of all assertions, since a static one that fails would end it.
void disarm_assertions(const VhdlFile& file, VhdlEdits& edits);
/// The PSL assertions that are written in comments. GHDL reads these only when it is asked to.
std::vector<Check> psl_in_comments(const VhdlFile& file);
bool has_psl_comments(const VhdlDesign& design);

/// For GHDL's own simulation: assertions on signals only warn before the time of assertion_package(), are looked at
/// again then, and where possible wait for the last delta cycle. Returns whether the file has any.
bool defer_assertions(const VhdlDesign& design, const VhdlFile& file, VhdlEdits& edits);
/// The package that deferred assertions need, and the statements that must end the test bench.
std::string assertion_package(Time from);
std::string assertion_bench_statements();

/// The last failed assertion in a log of either engine as an error message, or nothing.
std::string failed_assertion(const std::string& log);
/// Adds what the range checks of a converted design printed to the report.
void report_ranges(const std::string& log, Report& report);

}  // namespace psim
