#include <fmt/format.h>
#include <sys/wait.h>
#include <unistd.h>

#include <csignal>
#include <cstring>

#include "bench/display_spec.hpp"
#include "bench/overrides.hpp"
#include "cli/commands.hpp"
#include "core/text.hpp"
#include "live/attendant.hpp"
#include "recording/pin_match.hpp"
#include "recording/playback.hpp"
#include "report/formats.hpp"
#include "system/heap.hpp"

namespace psim {
namespace {

/// Has `judge` fill in a report, and writes and prints that, also if it throws.
int judge_and_report(const std::string& subject, const OutputOptions& output,
                     const std::function<void(Report&)>& judge) {
  const auto start = std::chrono::steady_clock::now();
  Report report{subject, "", output.strict};
  try {
    judge(report);
  } catch (const std::exception& error) {
    report.error = error.what();
  }
  show_status("");
  report.seconds = std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
  std::string unwritten;
  try {
    write_outputs(report, output.folder);
  } catch (const std::exception& error) {
    unwritten = error.what();
  }
  const std::string cause = report.error;
  if (report.error.empty()) report.error = unwritten;
  if (!report.displays.empty())
    print(terminal_report(report, unwritten.empty() ? output.folder : Path(), wants_colour()));
  if (!cause.empty()) print_error(cause);
  if (!unwritten.empty() && unwritten != cause) print_error(unwritten);
  return exit_status(report.verdict());
}

/// Passes interrupts on to the process. Returns its status from waitpid().
int wait_for_worker(pid_t worker) {
  int raw = 0;
  while (::waitpid(worker, &raw, 0) < 0 && errno == EINTR) ::kill(worker, SIGINT);
  return raw;
}

/// Runs `work` in another process. If the design takes that one down, this one writes the report.
int supervised(const std::string& subject, const OutputOptions& output, const std::function<int()>& work,
               const std::function<int(pid_t)>& wait = wait_for_worker) {
  std::error_code absent;
  std::filesystem::remove(output.folder / "report.json", absent);
  const int status = exit_status(wait(fork_work(work)));
  if (status == 2 || (status < 2 && std::filesystem::exists(output.folder / "report.json"))) return status;
  return judge_and_report(subject, output, [&](Report& /*report*/) {
    throw Error(status > 128 ? fmt::format("the simulation was killed ({})", ::strsignal(status - 128))
                             : fmt::format("the design ended the process with status {}", status));
  });
}

/// Supervises each of the runs of --live or --watch.
int attended(const live::Attendant::Wishes& wishes) {
  live::Attendant attendant(wishes);
  const OutputOptions& output = wishes.options.output;
  const auto work = [&] {
    const int status = judge_and_report(wishes.subject, output, [&](Report& report) { attendant.judge(report); });
    print(attendant.advice());
    return status;
  };
  return attendant.serve(
      [&] { return supervised(wishes.subject, output, work, [&](pid_t run) { return attendant.wait_for(run); }); });
}

Bench bench_with(Node root, const std::vector<Override>& overrides, BenchUse use) {
  return read_bench(overridden(std::move(root), overrides), use);
}

Node bench_for_check(const CheckCommand& command) {
  const Path here = std::filesystem::current_path();
  Node root = command.bench ? read_toml(*command.bench) : Node{};
  if (!command.bench) {
    root.set("displays.display.part", {Node::Kind::text, "", {}, here, command.part});
    root.set("displays.display.pins", {});
  }
  std::vector<Override> overrides = overrides_of(command.assignments);
  for (const std::string& assignment : command.pins) {
    const std::size_t equals = assignment.find('=');
    const Place place{"--pin " + assignment};
    if (equals == std::string::npos) throw Error(place, "expected NAME=SIGNAL");
    // In a bench with several displays, the pin is named DISPLAY.PIN.
    const std::vector<std::string> name = split(trim(assignment.substr(0, equals)), '.');
    const bool qualified = name.size() > 1 && root.at("displays").find(name[0]) != nullptr;
    const std::string pin = join({name.begin() + (qualified ? 1 : 0), name.end()}, ".");
    overrides.push_back({(qualified ? "displays." + name[0] + ".pins." : "pins.") + pin,
                         {Node::Kind::text, "", place, here, assignment.substr(equals + 1)}});
  }
  return overridden(root, overrides);
}

/// Gives each display that lacks pins the channels of their names, and says so.
void match_displays(Node& root, const VcdReader& reader, Report& report) {
  const std::vector<Node> displays = root.at("displays").entries();
  for (const Node& display : displays) {
    Node pins = display.find("pins") != nullptr ? display.at("pins") : Node{};
    const std::vector<std::string> matched = match_pins(read_setup(display).part, pins, reader.header(), reader.name());
    if (matched.empty()) continue;
    root.set("displays." + display.key + ".pins", pins);
    report.notes.push_back(
        fmt::format("pins{} matched by name: {}", displays.size() > 1 ? " of " + display.key : "", join(matched, " ")));
  }
}

}  // namespace

int RunCommand::run() {
  if (build_only) {
    build_bench(bench_with(read_toml(bench), overrides_of(assignments), BenchUse::simulate));
    return 0;
  }
  options.status = show_status;
  const auto read = [&] { return overridden(read_toml(bench), overrides_of(assignments)); };
  const auto simulate = [&](Bench& loaded, RunOptions chosen, Report& report) {
    std::optional<PinRecorder> recorder;
    if (record)
      chosen.taps = [&](const Bench& wired) {
        return std::vector<PinTap*>{&recorder.emplace(*record, wired.displays)};
      };
    run_bench(loaded, chosen, report);
    if (recorder) recorder->close(report.simulated);
  };
  if (live || watch) return attended({live, watch, shown(bench), options, read, simulate});
  return supervised(shown(bench), options.output, [&] {
    return judge_and_report(shown(bench), options.output, [&](Report& report) {
      Bench loaded = read_bench(read(), BenchUse::simulate);
      simulate(loaded, options, report);
    });
  });
}

int CheckCommand::run() const {
  prefer_huge_pages();
  return judge_and_report(wave == "-" ? "standard input" : shown(wave), output, [&](Report& report) {
    report.engine = "recording";
    Node root = bench_for_check(*this);
    VcdReader reader(wave, hints.timescale, hints.sample_period, hints.radix);
    match_displays(root, reader, report);
    Bench loaded = read_bench(root, BenchUse::check);
    report.notes.insert(report.notes.end(), reader.header().notes.begin(), reader.header().notes.end());
    if (root.find("buses") != nullptr || root.find("memories") != nullptr)
      report.notes.emplace_back(
          "only the displays are checked in a recording, each in its first mode, and no bus or memory");
    const Time period = hints.sample_period ? Time::rounded(hints.sample_period->value())
                                            : reader.header().sample_period.value_or(Time{});
    if (period > Time{})
      report.notes.push_back(fmt::format("the capture is sampled, so each edge is known to {}", format_time(period)));
    for (DisplaySpec& display : loaded.displays) display.setup.sample_period = period;
    Playback playback(reader, loaded.displays, bench.has_value());
    Session session(loaded, output);
    try {
      playback.run(session.displays());
    } catch (const Error& error) {
      report.error = error.what();
    }
    report.warnings = reader.warnings();
    session.finish(playback.now(), report);
  });
}

}  // namespace psim
