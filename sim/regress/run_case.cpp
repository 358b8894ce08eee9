#include <fmt/format.h>

#include "core/text.hpp"
#include "engine/engine.hpp"
#include "regress/comparison.hpp"
#include "regress/golden.hpp"
#include "regress/regress.hpp"
#include "report/told_findings.hpp"

namespace psim {
namespace {

class CaseRunner {
 public:
  CaseRunner(const Case& one, const RegressOptions& options)
      : case_(one),
        options_(options),
        folder_(options.folder_of(one.name)),
        golden_(options.golden / (one.name + ".fst")),
        recording_(folder_ / "pins.fst") {
    report_.subject = one.name;
    report_.strict = options.strict;
    result_.name = one.name;
  }

  CaseResult run() {
    try {
      read_sweep(read_toml(case_.file));
      bench_ = load_bench(case_.file, case_.overrides, BenchUse::simulate);
      // The first run only hashes the pins, unless they are likely to be needed.
      simulate(report_, folder_, options_.update && !std::filesystem::exists(golden_));
    } catch (const Error& error) {
      report_.error = error.what();
    }
    // The golden shows the pins of a clean run.
    write_outputs(report_, folder_, Waveform::unless_clean);
    if (!report_.error.empty()) throw Error(report_.error);
    check_rules();
    manifest_ = make_manifest(report_, hasher_->hex());
    if (options_.update) {
      update();
    } else if (std::filesystem::exists(golden_)) {
      add(compare(read_golden(golden_)));
    } else {
      result_.lines.push_back(
          fmt::format("there is no golden {}; look at the report, then run with --update", shown(golden_)));
    }
    result_.verdict = result_.lines.empty() || result_.updated ? Verdict::pass : Verdict::fail;
    return result_;
  }

 private:
  void simulate(Report& report, const Path& folder, bool record) {
    RunOptions run{{folder}};
    run.taps = [&](const Bench& bench) {
      std::vector<PinTap*> taps{&hasher_.emplace(bench.displays)};
      if (record) taps.push_back(&recorder_.emplace(recording_, bench.displays));
      return taps;
    };
    run_bench(bench_, run, report);
    if (record && report.error.empty()) recorder_->close(report.simulated);
  }

  void record() {
    if (recorder_) return;
    const ScratchFolder scratch(folder_);
    Report again;
    simulate(again, scratch.path(), true);
    if (!again.error.empty()) throw Error(again.error);
    if (manifest_["pins"] != hasher_->hex())
      throw Error("two runs of the design gave different pins, so it cannot have a golden");
  }

  void check_rules() {
    std::vector<Rule> unbroken = bench_.regress.breaks;
    for (const Judged& judged : report_.judged()) {
      for (const RuleResult& rule : judged.outcome.rules) {
        if (const std::optional<double> margin = margin_of(rule))
          result_.margins.push_back({judged.name, std::string(info(rule.rule).name), *margin});
        if (rule.is_broken()) std::erase(unbroken, rule.rule);
      }
      add_failures(judged);
    }
    for (const Rule rule : unbroken)
      result_.lines.push_back(fmt::format("the bench is expected to break {}, but does not", info(rule).name));
    for (const std::string& warning : run_warnings(report_))
      (options_.strict ? result_.lines : result_.remarks).push_back(warning);
  }

  /// A line for each broken rule that the bench does not expect, each cause before what follows from it.
  void add_failures(const Judged& judged) {
    const std::vector<Rule>& expected = bench_.regress.breaks;
    const auto counts = [&](const RuleResult& rule) {
      return report_.fails(rule) && std::find(expected.begin(), expected.end(), rule.rule) == expected.end();
    };
    for (const Told& told : told_findings(judged.outcome)) {
      if (counts(*told.rule)) result_.lines.push_back(judged.name + ": " + told.lines()[0]);
      for (const RuleResult& rule : judged.outcome.rules) {
        if (rule.follows == told.rule->rule && counts(rule))
          result_.lines.push_back(judged.name + ": so " + tell(rule, judged.outcome).lines()[0]);
      }
    }
  }

  Comparison compare(const Json& golden) {
    Comparison comparison;
    const auto has_displays = [&](const DisplaySpec& display) {
      return golden["displays"].contains(display.name) &&
             golden["displays"][display.name].value("part", Json()) == display.setup.part.name;
    };
    const bool same_pins = golden["pins"] == manifest_["pins"];
    // What was measured tells the cause best, then the edges do; the rules and their margins follow from those.
    compare_measurements(golden, manifest_, bench_, comparison);
    if (!same_pins && std::all_of(bench_.displays.begin(), bench_.displays.end(), has_displays)) {
      record();
      compare_recordings(golden_, recording_, bench_, folder_, comparison);
    }
    compare_rules(golden, manifest_, bench_, comparison);
    if (same_pins)
      std::erase_if(comparison.remarks, [](const std::string& remark) { return remark.ends_with(" the same"); });
    return comparison;
  }

  void add(const Comparison& comparison) {
    result_.lines.insert(result_.lines.end(), comparison.differences.begin(), comparison.differences.end());
    result_.remarks.insert(result_.remarks.end(), comparison.remarks.begin(), comparison.remarks.end());
  }

  std::optional<Json> old_golden() {
    if (!std::filesystem::exists(golden_)) return std::nullopt;
    try {
      return read_golden(golden_);
    } catch (const DamagedGolden&) {
      result_.remarks.emplace_back("the old golden was damaged");
      return std::nullopt;
    }
  }

  void update() {
    if (!result_.lines.empty()) {
      result_.lines.emplace_back(
          "the golden was not written; fix or waive these, or list the rules under 'breaks' in [regress]");
      return;
    }
    const std::optional<Json> old = old_golden();
    const Path view = Path(golden_).replace_extension(".gtkw");
    if (old == manifest_ && std::filesystem::exists(view)) return;
    if (old) add(compare(*old));
    if (result_.lines.empty())
      result_.lines.emplace_back(old ? "the golden was brought up to date" : "a new golden was written");
    record();
    write_golden(golden_, recording_, manifest_);
    result_.updated = true;
    write_file(folder_ / "golden.gtkw",
               WaveView{golden_.filename().string(), recorder_->groups(), opening_view(), {}}.save_file());
    move_file(folder_ / "golden.gtkw", view);
  }

  /// A few lines from the middle of the last frame, or the last transfers.
  Span opening_view() const {
    const DisplayReport& display = report_.displays[0];
    const std::optional<FrameShape> shape = display.showing().frame;
    if (shape && shape->hertz > 0 && !bench_.run.time) {
      const Time frame = Time::rounded(kPicosecondsPerSecond / shape->hertz);
      const Time middle = report_.simulated - frame / 2;
      return {middle, middle + frame * 2 / shape->v.total};
    }
    const std::vector<LoggedTransfer>& transfers = display.captures.back().transfers;
    if (transfers.empty() || display.part.has_frames()) return {Time{}, report_.simulated};
    const Span last{transfers[transfers.size() - std::min<std::size_t>(4, transfers.size())].span.from,
                    transfers.back().span.to};
    return {last.from - last.length() / 10, last.to + last.length() / 10};
  }

  const Case& case_;
  const RegressOptions& options_;
  Path folder_;
  Path golden_;
  Path recording_;
  Bench bench_;
  Report report_;
  std::optional<PinHasher> hasher_;
  std::optional<PinRecorder> recorder_;
  Json manifest_;
  CaseResult result_;
};

}  // namespace

CaseResult run_case(const Case& one, const RegressOptions& options) {
  try {
    return CaseRunner(one, options).run();
  } catch (const std::exception& error) {
    return {one.name, Verdict::error, {replace_all(error.what(), shown(options.folder_of(one.name)) + "/", "")}};
  }
}

}  // namespace psim
