#include <fmt/format.h>

#include <CLI/CLI.hpp>

#include "cli/commands.hpp"
#include "core/text.hpp"
#include "report/movie/movie.hpp"
#include "system/process.hpp"

namespace psim {
namespace {

const Path kDefaultOut = "panelsim-out";

/// An option whose text goes through `parse`, which throws an Error for a bad one.
template <class Target, class Parse>
CLI::Option* parsed_option(CLI::App* command, const std::string& name, Target& target, Parse parse,
                           const std::string& type, const std::string& help) {
  const auto set = [&target, parse, name](const std::string& text) {
    try {
      target = parse(text);
    } catch (const Error& error) {
      throw Error({name}, error.what());
    }
  };
  return command->add_option_function<std::string>(name, set, help)->type_name(type);
}

template <class Target>
CLI::Option* path_option(CLI::App* command, const std::string& name, Target& target, const std::string& type,
                         const std::string& help) {
  return parsed_option(
      command, name, target,
      [](const std::string& text) { return text == "-" ? Path(text) : std::filesystem::absolute(text); }, type, help);
}

Time parse_duration(const std::string& text) {
  const Time time = parse_time(text);
  if (time < Time{}) throw Error(fmt::format("'{}' must not be negative", text));
  return time;
}

Ratio parse_tick(const std::string& text) {
  const Ratio tick = parse_exact_time(text);
  if (tick.value() < 1e-6 || tick.value() > 1e15) throw Error(fmt::format("'{}' is out of range", text));
  return tick;
}

/// 0 makes the edges exact.
Ratio parse_sample_period(const std::string& text) {
  if (text.ends_with("Hz")) return parse_period(text);
  return parse_duration(text) == Time{} ? Ratio() : parse_exact_time(text);
}

Radix parse_radix(const std::string& text) {
  const std::optional<Radix> radix = radix_named(text);
  if (!radix) throw Error(fmt::format("'{}' is not hex, decimal, octal or binary", text));
  return *radix;
}

CLI::Option* list_option(CLI::App* command, const std::string& name, std::vector<std::string>& target,
                         const std::string& type, const std::string& help) {
  return command->add_option(name, target, help)->type_name(type)->allow_extra_args(false);
}

class Program {
 public:
  Program() {
    app_.set_version_flag("--version", "panelsim " PANELSIM_VERSION);
    app_.footer("Exit status: 0 pass, 1 the design failed or the waveforms differ, 2 could not judge.");
    add_run();
    add_check();
    add_init();
    add_regress();
    add_range();
    add_diff();
    CLI::App* view = command("view", "Open GTKWave at the first finding", [this] { return view_command(folder_); });
    path_option(view, "out_dir", folder_, "DIR", "The output folder of a run, a check or a diff")->required();
    command("parts", "List the parts, or show one's pins and limits", [this] {
      return parts_command(name_);
    })->add_option("part", name_, "A part's name or file");
    CLI::App* explain = command("explain", "List the rules, or show one's meaning, limit, source and usual fix",
                                [this] { return explain_command(name_, markdown_); });
    explain->add_option("rule", name_, "A rule's name");
    explain->add_flag("--markdown", markdown_, "Print the whole rule reference");
  }

  int run(int argc, char** argv) {
    std::vector<std::string> names;
    for (const auto& [subcommand, action] : actions_) names.push_back(subcommand->get_name());
    if (argc > 1 && argv[1][0] != '-' && std::find(names.begin(), names.end(), argv[1]) == names.end()) {
      throw Error(fmt::format("unknown command '{}'{}", argv[1], did_you_mean(argv[1], names)));
    }
    try {
      app_.parse(argc, argv);
    } catch (const CLI::Success& done) {
      return app_.exit(done);
    } catch (const CLI::ParseError& error) {
      throw Error(fmt::format("{}\n  see 'panelsim {}--help'", error.what(),
                              argc > 1 && argv[1][0] != '-' ? std::string(argv[1]) + " " : ""));
    }
    for (const auto& [subcommand, action] : actions_) {
      if (subcommand->parsed()) return action();
    }
    std::fputs(app_.help().c_str(), stderr);
    return 2;
  }

 private:
  CLI::App* command(const std::string& name, const std::string& help, std::function<int()> action) {
    app_.require_subcommand(0, 1);
    return actions_.emplace_back(app_.add_subcommand(name, help), std::move(action)).first;
  }

  void add_output(CLI::App* subcommand, OutputOptions& output) {
    path_option(subcommand, "--out", output.folder, "DIR", "The output folder (default: panelsim-out/NAME)");
    subcommand
        ->add_option("--frames-out", frames_, "Save every frame as a PNG (default: in frames/ of the output folder)")
        ->expected(0, 1)
        ->type_name("[DIR]");
    path_option(subcommand, "--movie", output.movie, "FILE", "Save what the displays show, as .gif or .webp");
    subcommand->add_flag("--strict", output.strict, "Fail on warnings too");
  }

  /// Fills in the defaults, which depend on the input's name.
  void settle_output(const CLI::App* subcommand, OutputOptions& output, Path& input) const {
    std::string frames = frames_.empty() ? "" : frames_[0];
    // In "--frames-out bench.toml" the word after the option is not its folder.
    if (input.empty() && !frames.empty()) input = std::filesystem::absolute(std::exchange(frames, ""));
    if (input.empty())
      throw Error(fmt::format("a file is required\n  see 'panelsim {} --help'", subcommand->get_name()));
    if (output.folder.empty())
      output.folder = std::filesystem::absolute(kDefaultOut / (input == "-" ? "stdin" : input.stem()));
    if (subcommand->count("--frames-out") > 0)
      output.frames = frames.empty() ? output.folder / "frames" : std::filesystem::absolute(frames);
    if (output.movie) check_movie_file(*output.movie, output.folder);
  }

  void add_run() {
    CLI::App* run = command("run", "Verilate a design, simulate it against its displays, and report", [this] {
      settle_output(app_.get_subcommand("run"), run_.options.output, run_.bench);
      if (trace_from_ || trace_until_)
        run_.options.trace_range = {trace_from_.value_or(Time{}), trace_until_.value_or(Time::never())};
      if (run_.options.trace_range && run_.options.trace_range->length() <= Time{})
        throw Error("--trace-until must be after --trace-from");
      return run_.run();
    });
    path_option(run, "bench", run_.bench, "FILE", "The bench file");
    add_output(run, run_.options.output);
    list_option(run, "--set", run_.assignments, "KEY=VALUE",
                "Change a display option, or any dotted key of the bench, such as run.frames=10");
    run->add_flag("--trace", run_.options.trace, "Add the design's inner signals to findings.fst, around the findings");
    parsed_option(run, "--trace-from", trace_from_, parse_duration, "TIME", "Add them from this time on instead");
    parsed_option(run, "--trace-until", trace_until_, parse_duration, "TIME", "Add them until this time instead");
    run->add_flag("--build-only", run_.build_only, "Fill the build cache, and stop");
    run->add_flag("--live", run_.live, "Show the displays in a window, with [keys], until it is closed")
        ->excludes("--build-only");
    run->add_flag("--watch", run_.watch, "Run again whenever the bench or a file that it needs is saved")
        ->excludes("--build-only");
    path_option(run, "--record", run_.record, "FILE", "Record the displays' pins over the whole run, as .vcd or .fst");
  }

  void add_check() {
    CLI::App* check = command("check", "Run the same checks on a recording or a logic analyser's capture", [this] {
      if (check_.part.empty() && !check_.bench) throw Error("check needs --part or --bench");
      settle_output(app_.get_subcommand("check"), check_.output, check_.wave);
      return check_.run();
    });
    path_option(check, "wave", check_.wave, "FILE", "VCD, FST, sigrok's .sr or CSV; - is the standard input");
    CLI::Option* part = check->add_option("--part", check_.part, "The display's part")->type_name("PART");
    path_option(check, "--bench", check_.bench, "FILE", "Take displays and waivers from a bench file")->excludes(part);
    list_option(check, "--pin", check_.pins, "NAME=SIGNAL", "Connect a pin (default: to the channel of its name)");
    list_option(check, "--set", check_.assignments, "KEY=VALUE", "Set a display option");
    CLI::Option* period = parsed_option(check, "--sample-period", check_.hints.sample_period, parse_sample_period,
                                        "TIME", "The sample period of a logic analyser's capture");
    parsed_option(check, "--sample-rate", check_.hints.sample_period, parse_period, "RATE", "The same as a rate")
        ->excludes(period);
    parsed_option(check, "--radix", check_.hints.radix, parse_radix, "RADIX",
                  "hex, decimal, octal or binary, for a CSV file's buses that state none");
    parsed_option(check, "--timescale", check_.hints.timescale, parse_tick, "TIME",
                  "The time unit of a file that has none");
    add_output(check, check_.output);
  }

  void add_init() {
    CLI::App* init = command("init", "Print a bench file for a design, with pins and clocks guessed",
                             [this] { return init_command(init_); });
    init->add_option("sources", init_.sources, "A project file, or source files, folders and .f file lists")
        ->required();
    init->add_option("--stub", init_.stubs, "A module to leave out; its outputs are 0")->allow_extra_args(false);
    init->add_option("--top", init_.top, "The top module");
    init->add_option("--part", init_.part, "The display's part");
    init->add_flag("!--no-run", init_.try_it, "Guess from the text alone, without trial runs");
  }

  void add_regress() {
    const auto settle = [this] {
      RegressOptions& options = regress_.options;
      for (const std::string& path : paths_) options.paths.push_back(std::filesystem::absolute(path));
      options.golden = std::filesystem::absolute(options.golden);
      if (options.out.empty()) options.out = std::filesystem::absolute(kDefaultOut / "regress");
      options.jobs = jobs_ > 0 ? jobs_ : regress_.slurm ? 1 : core_count();
      return regress_;
    };
    CLI::App* regress = command("regress", "Run every bench under the paths and compare with the goldens",
                                [settle] { return settle().run(); });
    CLI::App* merge =
        command("merge", "Merge the results of regress --shard into one report", [settle] { return settle().merge(); });
    regress->add_option("paths", paths_, "Bench files and folders")->required();
    merge->add_option("folders", paths_, "The shards' output folders")->required();
    for (CLI::App* either : {regress, merge}) {
      path_option(either, "--out", regress_.options.out, "DIR", "The output folder (default: panelsim-out/regress)");
      path_option(either, "--history", regress_.options.history, "DIR",
                  "Keep each night's results here, and show what has changed");
    }
    regress->add_flag("--update", regress_.options.update, "Write the goldens");
    regress->add_flag("--strict", regress_.options.strict, "Fail on warnings too");
    path_option(regress, "--golden", regress_.options.golden, "DIR", "The goldens' folder (default: waves)");
    regress->add_option("-j,--jobs", jobs_, "Benches at once (default: one for each core)")->check(CLI::Range(1, 4096));
    parsed_option(regress, "--time-limit", regress_.options.time_limit, parse_duration, "TIME",
                  "Real time for each bench (default: 1800s)");
    CLI::Option* shard = parsed_option(regress, "--shard", regress_.options.shard, Shard::parse, "I/N",
                                       "Run only the Ith of N shares, for merge");
    CLI::Option* slurm =
        regress->add_flag("--slurm", regress_.slurm, "Run as a Slurm job array, wait, and merge")->excludes(shard);
    regress->add_option("--shards", regress_.shards, "Tasks in the job array (default: 8)")
        ->check(CLI::Range(1, 100000))
        ->needs(slurm);
    list_option(regress, "--sbatch", regress_.sbatch_arguments, "OPTION",
                "Pass an option to sbatch, as in --sbatch=--partition=fpga")
        ->needs(slurm);
  }

  void add_range() {
    CLI::App* range =
        command("range", "Find the values of a key for which a design passes, and what ends them", [this] {
          if (range_.out.empty()) range_.out = std::filesystem::absolute(kDefaultOut / range_.bench.stem());
          range_.jobs = jobs_ > 0 ? jobs_ : core_count();
          return range_command(range_);
        });
    const auto as_written = [](const std::string& text) { return std::string(trim(text)); };
    path_option(range, "bench", range_.bench, "FILE", "The bench file")->required();
    range
        ->add_option("key", range_.key, "A numeric key as --set spells it, such as clocks.clk, parameters.Wait or fosc")
        ->required();
    parsed_option(range, "--from", range_.from, as_written, "VALUE", "The lowest value to try");
    parsed_option(range, "--to", range_.to, as_written, "VALUE", "The highest");
    list_option(range, "--with", range_.companions, "KEY", "Move another key in proportion, such as a second clock");
    list_option(range, "--set", range_.assignments, "KEY=VALUE", "Change a key of the bench for every run");
    path_option(range, "--out", range_.out, "DIR", "The output folder (default: panelsim-out/NAME)");
    range->add_option("-j,--jobs", jobs_, "Runs at once (default: one for each core)")->check(CLI::Range(1, 4096));
    range->add_flag("--strict", range_.strict, "Fail on warnings too");
  }

  void add_diff() {
    CLI::App* diff = command("diff", "Compare two waveforms edge by edge", [this] { return diff_.run(); });
    DiffOptions& options = diff_.options;
    path_option(diff, "a", diff_.files[0], "FILE", "VCD, FST, sigrok's .sr or CSV")->required();
    path_option(diff, "b", diff_.files[1], "FILE", "The other")->required();
    list_option(diff, "--signal", options.include, "PATTERN",
                "Compare only signals whose path ends so; * and ? are wildcards");
    list_option(diff, "--exclude", options.exclude, "PATTERN", "Leave such signals out");
    diff->add_option("--scope-a", options.scopes[0], "Compare only under this scope of A");
    diff->add_option("--scope-b", options.scopes[1], "And under this scope of B");
    parsed_option(diff, "--from", options.from, parse_duration, "TIME", "Start here");
    parsed_option(diff, "--until", options.until, parse_duration, "TIME", "Stop here");
    parsed_option(diff, "--tolerance", options.tolerance, parse_duration, "TIME", "Let each edge move by this much");
    parsed_option(diff, "--shift", options.shift, parse_time, "TIME", "Take B to be this much later than A");
    diff->add_flag("--mask-x", options.mask_x, "Let an X on either side match anything");
    parsed_option(diff, "--timescale", options.timescale, parse_tick, "TIME", "The time unit of a file that has none");
    path_option(diff, "--out", diff_.out, "DIR", "Write a GTKWave view of the first difference here");
  }

  CLI::App app_{"Checks display controller RTL against models of real displays.", "panelsim"};
  std::vector<std::pair<CLI::App*, std::function<int()>>> actions_;
  RunCommand run_;
  CheckCommand check_;
  InitOptions init_;
  RegressCommand regress_;
  RangeOptions range_;
  DiffCommand diff_;
  std::vector<std::string> frames_;
  std::optional<Time> trace_from_;
  std::optional<Time> trace_until_;
  std::vector<std::string> paths_;
  int jobs_ = 0;
  Path folder_;
  std::string name_;
  bool markdown_ = false;
};

}  // namespace
}  // namespace psim

int main(int argc, char** argv) {
  try {
    psim::catch_interrupts();
    // Paths are shown relative to the folder in which the program starts, which this first call fixes.
    psim::shown(".");
    return psim::Program().run(argc, argv);
  } catch (const std::exception& error) {
    psim::print_error(error.what());
    return 2;
  }
}
