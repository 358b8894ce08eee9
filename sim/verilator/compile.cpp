#include "verilator/compile.hpp"

#include <fmt/format.h>

#include <list>
#include <regex>

#include "core/text.hpp"
#include "project/sources.hpp"
#include "system/hash.hpp"
#include "system/process.hpp"

namespace psim {
namespace {

/// Up to this much generated code is compiled as one unit and inlined into the loop. More goes file by file.
constexpr std::uintmax_t kMostInlinedBytes = 300'000;

/// The lists in Verilator's Vdesign_classes.mk, which is its documented hand-over to a build system.
std::map<std::string, std::vector<std::string>> read_make_lists(const Path& file) {
  std::map<std::string, std::vector<std::string>> lists;
  std::string name;
  for (const std::string& line : split(read_file(file), '\n')) {
    const std::vector<std::string> words = split(trim(line), ' ');
    if (line.starts_with("VM_")) name = words[0];
    if (line.starts_with("VM_") && words.size() == 3 && words[1] == "=") lists[name] = {words[2]};
    if (line.starts_with('\t')) lists[name].push_back(words[0]);
  }
  return lists;
}

[[noreturn]] void fail_in_wrapper(const std::string& log, const Wrapper& wrapper) {
  static const std::regex located(R"(%Error[^:]*: \S*?wrapper\.sv:(\d+):\d+: (.*))");
  static const std::regex scopes(R"(Known scopes under '.*?': (.*))");
  std::smatch match;
  const auto pin = std::regex_search(log, match, located) ? wrapper.pins_by_line.find(std::stoi(match.str(1)))
                                                          : wrapper.pins_by_line.end();
  if (pin == wrapper.pins_by_line.end()) throw BuildError(first_error(log), log);
  std::string cause = replace_all(match.str(2), "'dut.", "'");
  if (std::regex_search(log, match, scopes) && match.str(1).find('<') == std::string::npos)
    cause += "; the instances there are " + match.str(1);
  throw BuildError(fmt::format("{}: pin '{}': {}", pin->second->place.text(), pin->second->pin.name, cause), log);
}

class DesignCompiler {
 public:
  DesignCompiler(const Bench& bench, const BuildCache& cache, const Toolchain& tools, Path work)
      : bench_(bench), cache_(cache), tools_(tools), work_(std::move(work)) {}

  void verilate(const Elaborated& design, const Wrapper& wrapper, bool traced) {
    write_file(work_ / "wrapper.sv", wrapper.verilog);
    std::vector<std::string> command{"verilator", "-O3", "--top-module", "panelsim_top", "--Mdir", work_.string()};
    if (traced) command.insert(command.end(), {"--trace", "--no-trace-params", "--trace-max-array", "64"});
    command.insert(command.end(), design.arguments.begin(), design.arguments.end());
    command.push_back((work_ / "wrapper.sv").string());
    const Finished done = run_program(command, bench_.design.folder);
    if (interrupted()) throw Error("interrupted");
    if (done.status != 0) fail_in_wrapper(replace_all(done.output, work_.string() + "/", ""), wrapper);
    lists_ = read_make_lists(work_ / "Vdesign_classes.mk");
  }

  void compile(const std::string& bindings, const Path& library) {
    choose_flags();
    std::list<FileLock> locks;
    std::vector<std::pair<std::string, Path>> runtime;
    for (const char* list : {"VM_GLOBAL_FAST", "VM_GLOBAL_SLOW"}) {
      for (const std::string& name : lists_[list]) add_runtime(name, locks, runtime);
    }
    add_design(bindings);
    run(jobs_);
    for (const auto& [key, built] : runtime) objects_.push_back((cache_.put(key, built) / "unit.o").string());
    std::vector<std::string> link{tools_.compiler, "-shared", "-pthread", "-Wl,-z,defs", "-o", library.string()};
    link.insert(link.end(), objects_.begin(), objects_.end());
    run({{link, work_, work_ / "link.log"}});
  }

 private:
  bool is_set(const std::string& name) { return lists_[name] == std::vector<std::string>{"1"}; }

  void choose_flags() {
    flags_ = {tools_.compiler,
              "-c",
              "-pipe",
              "-w",
              "-fPIC",
              "-fvisibility=hidden",
              "-fno-semantic-interposition",
              "-faligned-new",
              "-I" + tools_.verilator_include.string(),
              "-I" + (tools_.verilator_include / "vltstd").string(),
              "-DVL_USER_FINISH",
              "-DVL_USER_STOP",
              "-DVL_USER_FATAL",
              "-DVL_TIME_CONTEXT"};
    // These savings rest on how this one version's runtime works. Other versions are built the plain way.
    const std::vector<std::string>& given = bench_.design.verilator_args;
    const bool threaded = std::any_of(given.begin(), given.end(),
                                      [](const std::string& a) { return a.find("-threads") != std::string::npos; });
    if (tools_.verilator_version.starts_with("Verilator 5.006") && !threaded)
      flags_.insert(flags_.end(), {"-DPANELSIM_SINGLE_THREAD", "-Dthread_local="});
  }

  /// Verilator's runtime is the same for all designs, so each of its files is compiled once.
  void add_runtime(const std::string& name, std::list<FileLock>& locks,
                   std::vector<std::pair<std::string, Path>>& built) {
    const std::string key = fmt::format("{}-{}", name, hash_of(tools_.stamp + join(flags_)));
    // Designs list these files in the same order, so no two can each hold a lock that the other wants.
    if (!cache_.find(key)) locks.emplace_back(cache_.lock_file(key));
    if (const std::optional<Path> found = cache_.find(key)) {
      objects_.push_back((*found / "unit.o").string());
      return;
    }
    make_folder(work_ / name);
    built.emplace_back(key, work_ / name);
    const bool hot = name == "verilated_timing" || name == "verilated_vcd_c";
    add_job(tools_.verilator_include / (name + ".cpp"), work_ / name / "unit.o",
            {hot                   ? "-O2"
             : name == "verilated" ? "-Og"
                                   : "-O0",
             name == "verilated_timing" ? "-std=gnu++20" : "-std=gnu++17"});
  }

  void add_design(const std::string& bindings) {
    std::vector<std::pair<std::string, bool>> files;
    std::uintmax_t bytes = 0;
    for (const std::string list : {"VM_CLASSES_FAST", "VM_SUPPORT_FAST", "VM_CLASSES_SLOW", "VM_SUPPORT_SLOW"}) {
      for (const std::string& name : lists_[list]) {
        files.emplace_back(name + ".cpp", list.ends_with("FAST"));
        bytes += std::filesystem::file_size(work_ / files.back().first);
      }
    }
    const bool inlined = bytes <= kMostInlinedBytes;
    std::string includes;
    for (const auto& [name, fast] : files) includes += inlined ? fmt::format("#include \"{}\"\n", name) : "";
    write_file(work_ / "bindings.inc", fmt::format("{}#define PANELSIM_INLINE {:d}\n{}", bindings,
                                                   inlined && !is_set("VM_TRACE") && !is_set("VM_TIMING"), includes));

    const auto add = [&](const Path& source, std::vector<std::string> flags) {
      flags.insert(flags.end(), {is_set("VM_TIMING") ? "-std=gnu++20" : "-std=gnu++17", "-I" + work_.string(),
                                 fmt::format("-DVM_TIMING={:d}", is_set("VM_TIMING")),
                                 fmt::format("-DVM_TRACE={:d}", is_set("VM_TRACE"))});
      objects_.push_back((work_ / fmt::format("{}.o", objects_.size())).string());
      add_job(source, objects_.back(), flags);
    };
    add(tools_.support / "harness" / "harness.cpp", {"-O3", "-fno-tree-vectorize"});
    for (const auto& [name, fast] : files) {
      if (!inlined) add(work_ / name, {fast ? "-O2" : "-O0"});
    }
    for (const Path& source : bench_.design.sources) {
      if (is_cpp(source)) add(source, {"-O2"});
    }
  }

  void add_job(const Path& source, const Path& object, const std::vector<std::string>& extra) {
    std::vector<std::string> arguments = flags_;
    arguments.insert(arguments.end(), extra.begin(), extra.end());
    arguments.insert(arguments.end(), {source.string(), "-o", object.string()});
    jobs_.push_back({arguments, work_, object.string() + ".log"});
  }

  static void run(const std::vector<Command>& commands) {
    const std::optional<std::size_t> failed = run_all(commands);
    if (!failed) return;
    if (interrupted()) throw Error("interrupted");
    const std::string log = read_file(commands[*failed].log);
    throw BuildError("the design's C++ does not compile: " + first_error(log), log);
  }

  const Bench& bench_;
  const BuildCache& cache_;
  const Toolchain& tools_;
  Path work_;
  std::map<std::string, std::vector<std::string>> lists_;
  std::vector<std::string> flags_;
  std::vector<Command> jobs_;
  std::vector<std::string> objects_;
};

}  // namespace

Path compile_design(const Bench& bench, const Elaborated& design, const Wrapper& wrapper, bool traced,
                    const BuildCache& cache, const Toolchain& tools, const std::function<void()>& starting) {
  const std::string key =
      Hasher().add(design.key).add(wrapper.verilog).add(wrapper.bindings).add(traced ? "traced" : "").hex();
  const auto build = [&](const Path& folder) {
    starting();
    const ScratchFolder work(folder);
    DesignCompiler compiler(bench, cache, tools, work.path());
    compiler.verilate(design, wrapper, traced);
    compiler.compile(wrapper.bindings + clock_hints(bench, design), folder / "design.so");
    if (content_hash(design.files) != design.content) throw Error("a source file changed during the build; run again");
  };
  return cache.entry("design-" + key, build) / "design.so";
}

}  // namespace psim
