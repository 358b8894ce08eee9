#include "verilator/compile.hpp"

#include <fmt/format.h>

#include <list>
#include <regex>

#include "core/text.hpp"
#include "project/sources.hpp"
#include "system/hash.hpp"
#include "system/process.hpp"
#include "verilator/foreign_code.hpp"
#include "verilator/make_lists.hpp"

namespace psim {
namespace {

/// Up to this much generated code is compiled as one unit and inlined into the loop. More goes file by file.
constexpr std::uintmax_t kMostInlinedBytes = 300'000;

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

/// Verilator gets a folder within a cache entry, since 5.020 dates the one that it writes to back to 1970.
constexpr const char* kGenerated = "cpp";

/// Has Verilator write the wrapped design as C++ below `folder`.
void verilate(const Elaborated& design, const Wrapper& wrapper, bool traced, const Path& folder) {
  write_file(folder / "panelsim_wrapper.sv", wrapper.verilog);
  std::vector<std::string> command{"verilator", "-O3", "--top-module", "panelsim_top", "--Mdir", kGenerated};
  if (traced) command.insert(command.end(), {"--trace", "--no-trace-params", "--trace-max-array", "64"});
  command.insert(command.end(), design.arguments.begin(), design.arguments.end());
  command.emplace_back("panelsim_wrapper.sv");
  const Finished done = run_program(command, folder);
  if (interrupted()) throw Error("interrupted");
  if (done.status != 0) fail_in_wrapper(done.output, wrapper);
}

class DesignCompiler {
 public:
  /// `verilated` is the folder that verilate() was given.
  DesignCompiler(const Elaborated& design, const BuildCache& cache, const Toolchain& tools, const Path& verilated)
      : design_(design), cache_(cache), tools_(tools), generated_(verilated / kGenerated), lists_(generated_) {
    choose_flags();
    for (const std::string list : {"VM_CLASSES_FAST", "VM_SUPPORT_FAST", "VM_CLASSES_SLOW", "VM_SUPPORT_SLOW"}) {
      for (const std::string& name : lists_[list])
        (list.ends_with("FAST") ? fast_ : slow_).push_back(generated_ / (name + ".cpp"));
    }
  }

  std::string foreign_hash() const { return foreign_code_hash(design_, design_command({}), all_generated()); }

  /// Leaves design.so in `folder`.
  void compile(const std::string& bindings, const Path& folder) {
    const ScratchFolder work(folder);
    work_ = work.path();
    std::list<FileLock> locks;
    std::vector<std::pair<std::string, Path>> runtime;
    for (const char* list : {"VM_GLOBAL_FAST", "VM_GLOBAL_SLOW"}) {
      for (const std::string& name : lists_[list]) add_runtime(name, locks, runtime);
    }
    add_design(bindings);
    run(jobs_);
    for (const auto& [key, built] : runtime) objects_.push_back((cache_.put(key, built) / "unit.o").string());
    std::vector<std::string> link{tools_.compiler, "-shared", "-pthread",
                                  "-Wl,-z,defs",   "-o",      (folder / "design.so").string()};
    for (const std::vector<std::string>& more : {objects_, foreign_link_flags(design_)})
      link.insert(link.end(), more.begin(), more.end());
    run({{link, design_.given.design.folder, work_ / "link.log"}});
  }

 private:
  std::vector<Path> all_generated() const {
    std::vector<Path> files = fast_;
    files.insert(files.end(), slow_.begin(), slow_.end());
    return files;
  }

  void choose_flags() {
    flags_ = split(
        "-pipe -w -fPIC -fvisibility=hidden -fno-semantic-interposition -faligned-new -DVERILATOR=1 "
        "-DVL_USER_FINISH -DVL_USER_STOP -DVL_USER_FATAL -DVL_TIME_CONTEXT",
        ' ');
    flags_.insert(flags_.begin(), {tools_.compiler, "-I" + tools_.verilator_include.string(),
                                   "-I" + (tools_.verilator_include / "vltstd").string()});
    const std::vector<std::string>& given = design_.given.design.verilator_args;
    const bool threaded = std::any_of(given.begin(), given.end(),
                                      [](const std::string& a) { return a.find("-threads") != std::string::npos; });
    if (!threaded) flags_.emplace_back("-DPANELSIM_SINGLE_THREAD");
    // These savings rest on how this one release's runtime works. Others are built the plain way.
    if (!threaded && tools_.release == 6) flags_.insert(flags_.end(), {"-DPANELSIM_NO_QUEUE", "-Dthread_local="});
    // The runtime must agree with the design on the layout of what they share.
    for (const std::string& flag : design_.given.compiler) {
      if (flag.starts_with("-DVL_") || flag.starts_with("-D_GLIBCXX")) flags_.push_back(flag);
    }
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
    std::vector<std::string> command = flags_;
    command.insert(command.end(), {hot                   ? "-O2"
                                   : name == "verilated" ? "-Og"
                                                         : "-O0",
                                   name == "verilated_timing" ? "-std=gnu++20" : "-std=gnu++17"});
    add_job(command, tools_.verilator_include / (name + ".cpp"), work_ / name / "unit.o");
  }

  /// The command for the design's and the user's files. The user's flags come last, and so win.
  std::vector<std::string> design_command(const std::vector<std::string>& extra) const {
    std::vector<std::string> command = flags_;
    command.insert(command.end(),
                   {lists_.is_set("VM_TIMING") ? "-std=gnu++20" : "-std=gnu++17", "-I" + generated_.string()});
    for (const char* feature : {"VM_TIMING", "VM_TRACE", "VM_TRACE_VCD"})
      command.push_back(fmt::format("-D{}={:d}", feature, lists_.is_set(feature)));
    for (const std::vector<std::string>& more : {extra, design_.given.compiler})
      command.insert(command.end(), more.begin(), more.end());
    return command;
  }

  void add_design(const std::string& bindings) {
    std::uintmax_t bytes = 0;
    std::string includes;
    for (const Path& file : all_generated()) {
      bytes += std::filesystem::file_size(file);
      includes += fmt::format("#include \"{}\"\n", file.filename().string());
    }
    const bool inlined = bytes <= kMostInlinedBytes;
    write_file(work_ / "bindings.inc", fmt::format("{}#define PANELSIM_INLINE {:d}\n{}", bindings,
                                                   inlined && !lists_.is_set("VM_TRACE") && !lists_.is_set("VM_TIMING"),
                                                   inlined ? includes : ""));

    const auto add = [&](const Path& source, const std::vector<std::string>& flags) {
      objects_.push_back((work_ / fmt::format("{}.o", objects_.size())).string());
      add_job(design_command(flags), source, objects_.back());
    };
    add(tools_.support / "harness" / "harness.cpp", {"-O3", "-fno-tree-vectorize", "-I" + work_.string()});
    if (!inlined) {
      for (const Path& file : fast_) add(file, {"-O2"});
      for (const Path& file : slow_) add(file, {"-O0"});
    }
    for (const Path& source : design_.given.design.sources) {
      if (is_cpp(source)) add(source, {"-O2"});
    }
  }

  void add_job(std::vector<std::string> command, const Path& source, const Path& object) {
    command.insert(command.end(), {"-c", source.string(), "-o", object.string()});
    jobs_.push_back({std::move(command), design_.given.design.folder, object.string() + ".log"});
  }

  static void run(const std::vector<Command>& commands) {
    const std::optional<std::size_t> failed = run_all(commands);
    if (!failed) return;
    if (interrupted()) throw Error("interrupted");
    const std::string log = read_file(commands[*failed].log);
    throw BuildError("the design's C++ does not compile: " + first_error(log), log);
  }

  const Elaborated& design_;
  const BuildCache& cache_;
  const Toolchain& tools_;
  Path generated_;
  MakeLists lists_;
  std::vector<Path> fast_;
  std::vector<Path> slow_;
  std::vector<std::string> flags_;
  Path work_;
  std::vector<Command> jobs_;
  std::vector<std::string> objects_;
};

}  // namespace

Path compile_design(const Bench& bench, const Elaborated& design, const Wrapper& wrapper, bool traced,
                    const BuildCache& cache, const Toolchain& tools, const std::function<void()>& starting) {
  const std::string key =
      Hasher().add(design.key).add(wrapper.verilog).add(wrapper.bindings).add(traced ? "traced" : "").hex();
  const std::string bindings = wrapper.bindings + clock_hints(bench, design);
  if (!has_foreign_code(design)) {
    return cache.entry("design-" + key, [&](const Path& folder) {
      starting();
      const ScratchFolder generated(folder);
      verilate(design, wrapper, traced, generated.path());
      DesignCompiler(design, cache, tools, generated.path()).compile(bindings, folder);
    }) / "design.so";
  }
  // The user's C++ may include Verilator's headers for the design, so those are kept to find out what else it reads.
  DesignCompiler compiler(design, cache, tools, cache.entry("generated-" + key, [&](const Path& folder) {
    starting();
    verilate(design, wrapper, traced, folder);
  }));
  const std::string foreign = compiler.foreign_hash();
  return cache.entry(fmt::format("design-{}-{}", key, foreign), [&](const Path& folder) {
    starting();
    compiler.compile(bindings, folder);
    if (compiler.foreign_hash() != foreign) throw Error("a source file changed during the build; run again");
  }) / "design.so";
}

}  // namespace psim
