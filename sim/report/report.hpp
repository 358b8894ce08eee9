#pragma once

#include <memory>

#include "bench/bench.hpp"
#include "core/family.hpp"
#include "report/capture.hpp"
#include "report/strip.hpp"

namespace psim {

enum class Verdict { pass, fail, error };

std::string_view verdict_name(Verdict verdict);
/// The exit status is the verdict's number.
inline int exit_status(Verdict verdict) { return static_cast<int>(verdict); }

struct DisplayReport {
  std::string name;
  Part part;
  Wiring wiring;
  Outcome outcome;
  std::vector<Capture> captures;
  Strip strip{};

  /// The outcome, as its family puts it.
  Showing showing() const { return part.family->show(part, outcome); }
};

/// A bus that panelsim was the master of, or a memory.
struct BusReport {
  std::string name;
  bool is_memory = false;
  BusProtocol protocol{};
  Outcome outcome;

  /// "Wishbone memory".
  std::string title() const;
};

/// A display or a bus, as far as the two are told alike.
struct Judged {
  const std::string& name;
  const Outcome& outcome;
};

/// The design's inner signals, as a VCD file, and the times that it covers.
struct InnerTrace {
  Path file;
  std::vector<Span> windows;
  /// The top module, and how many scopes deep it lies in the file.
  std::string top;
  std::size_t depth = 0;
  /// Holds the file until the report is gone.
  std::shared_ptr<ScratchFolder> folder;
};

/// The result of one run or check. Each output format is made from this alone.
struct Report {
  /// The bench or the recording.
  std::string subject;
  /// Why the run could not be judged.
  std::string error;
  /// Warnings fail too.
  bool strict = false;
  std::vector<DisplayReport> displays;
  std::vector<BusReport> buses;
  /// About the run, not about one display.
  std::vector<std::string> warnings;
  std::vector<std::string> notes;
  std::vector<std::string> stand_ins;
  /// The modules that the bench left out.
  std::vector<std::string> stubs;
  /// What was changed in a copy of the design so that the simulator takes it as written: "NAME: what and where".
  std::vector<std::string> repairs;
  /// The version of each tool that was used: "verilator", "ghdl" and "compiler".
  std::map<std::string, std::string> tools;
  std::vector<std::string> unset_inputs;
  std::vector<WaiverSpec> unused_waivers;
  /// "verilator", "ghdl+verilator", "ghdl", "recording" or "library".
  std::string engine;
  Time simulated;
  double seconds = 0;
  std::optional<InnerTrace> trace;

  /// The buses, whose faults are the likelier causes, and then the displays.
  std::vector<Judged> judged() const;
  Verdict verdict() const;
  /// Waived ones count too.
  bool has_findings() const;
  std::int64_t count(Status status) const;
  /// Whether this result of a rule makes the run fail.
  bool fails(const RuleResult& rule) const {
    return rule.status == Status::fail || (strict && rule.status == Status::warn);
  }
};

/// The run's own warnings and notes as sentences, those about waivers, stand-ins and inputs included.
std::vector<std::string> run_warnings(const Report& report);
std::vector<std::string> run_notes(const Report& report);

/// A row of the table of limits, as text.
struct MarginRow {
  std::string limit;
  std::string worst;
  std::string margin;
  std::string source;
};

MarginRow margin_row(const RuleResult& rule);
/// How far the worst value is inside its limit, if it has one.
std::optional<double> margin_of(const RuleResult& rule);

}  // namespace psim
