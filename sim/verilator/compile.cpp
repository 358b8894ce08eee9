#include "verilator/compile.hpp"

#include <fmt/format.h>

#include "core/text.hpp"
#include "project/sources.hpp"
#include "system/hash.hpp"
#include "verilator/compiler_jobs.hpp"
#include "verilator/cpp_commands.hpp"
#include "verilator/foreign_code.hpp"
#include "verilator/lean_eval.hpp"
#include "verilator/model_headers.hpp"
#include "verilator/verilate.hpp"

namespace psim {
namespace {

/// Up to this much generated code is compiled as one unit and inlined into the loop.
constexpr std::uintmax_t kMostInlinedBytes = 300'000;

/// Verilator gets a folder within a cache entry, since 5.020 dates the one that it writes to back to 1970.
constexpr const char* kGenerated = "cpp";

/// How one kind of code is compiled.
struct Effort {
  const char* flags;
  /// Files are grouped until they have this size. The compiler takes about as long to start as to compile as much.
  std::uintmax_t unit_bytes;
};
constexpr Effort kInlinedCode{"-O3 -fno-tree-vectorize", kMostInlinedBytes};
constexpr Effort kHotCode{"-O2", 60'000};
constexpr Effort kColdCode{"-O0", 250'000};

/// A file that is large enough stays alone, so that a change in the others' sizes does not move it.
std::vector<std::vector<Path>> in_groups(const std::vector<Path>& files, const Effort& effort) {
  std::vector<std::vector<Path>> groups(1);
  std::size_t open = 0;
  for (const Path& file : files) {
    if (bytes_in({file}) >= effort.unit_bytes) {
      groups.push_back({file});
      continue;
    }
    if (bytes_in(groups[open]) >= effort.unit_bytes) {
      open = groups.size();
      groups.emplace_back();
    }
    groups[open].push_back(file);
  }
  if (groups[0].empty()) groups.erase(groups.begin());
  return groups;
}

std::string includes_of(const std::vector<Path>& files) {
  std::string text;
  for (const Path& file : files) text += fmt::format("#include \"{}\"\n", file.filename().string());
  return text;
}

/// One attempt to build a design. With `shortcuts` it takes a precompiled header, the objects of earlier builds and a
/// quicker linker; without, it needs nothing but a compiler and Verilator's files as they are.
class DesignCompiler {
 public:
  using Words = std::vector<std::string>;

  DesignCompiler(const Elaborated& design, const BuildCache& cache, const Toolchain& tools, const Path& generated,
                 bool shortcuts)
      : design_(design),
        cache_(cache),
        tools_(tools),
        generated_(generated),
        lists_(generated),
        commands_(design, tools, lists_),
        jobs_(cache, design.given.design.folder),
        shortcuts_(shortcuts) {}

  void compile(const std::string& bindings, const Path& library) {
    const bool inlined = bytes_in(lists_.hot_files()) + bytes_in(lists_.cold_files()) <= kMostInlinedBytes;
    if (shortcuts_ && !inlined) {
      headers_.emplace(generated_, lists_.is_large());
      precompile({&kHotCode, &kColdCode});
    } else if (shortcuts_ && design_.given.compiler.empty() && cache_.find(runtime_key("verilated"))) {
      // It pays only if it is used again, and a cache without the runtime may never be.
      precompile({&kInlinedCode});
    }
    add_runtime();
    add_harness(bindings, inlined);
    if (!inlined) add_model();
    add_users_files();
    jobs_.run();
    if (!link_quickly(library)) link({}, library);
  }

 private:
  Hasher hasher_for(const Words& command) const {
    Hasher hasher;
    // The user's flags may have paths that are relative to the bench.
    hasher.add(tools_.programs_stamp).add(design_.given.compiler.empty() ? "" : design_.given.design.folder.string());
    for (const std::string& word : command) hasher.add(word);
    return hasher;
  }

  Words command_for(const Effort& effort) const { return commands_.design(split(effort.flags, ' ')); }

  /// Precompiles Verilator's header, which takes longer to read than a small design does to compile.
  void precompile(const std::vector<const Effort*>& efforts) {
    const std::string header = lists_.is_set("VM_TIMING") ? "verilated_timing.h" : "verilated.h";
    for (const Effort* effort : efforts) {
      const Words command = command_for(*effort);
      const auto prepare = [&](const Path& folder) {
        // The compiler reads this if it cannot use the precompiled file beside it.
        write_file(folder / CompilerJobs::kResult / "first.h", fmt::format("#include <{}>\n", header));
        return followed_by(command, {"-x", "c++-header", (tools_.verilator_include / header).string()});
      };
      const Path file = jobs_.add_shared("header-" + hasher_for(command).hex(), "first.h.gch", prepare);
      precompiled_[effort] = {"-include", (file.parent_path() / file.stem()).string()};
    }
    try {
      jobs_.run();
    } catch (const BuildError&) {
      precompiled_.clear();
    }
  }

  std::string runtime_key(const std::string& name) const {
    return fmt::format("{}-{}", name, hash_of(tools_.programs_stamp + join(commands_.runtime(name))));
  }

  /// Verilator's runtime is the same for all designs, and they list its files in the same order.
  void add_runtime() {
    for (const std::string& name : followed_by(lists_["VM_GLOBAL_FAST"], lists_["VM_GLOBAL_SLOW"])) {
      objects_.push_back(jobs_.add_shared(runtime_key(name), "unit.o", [&](const Path&) {
        return followed_by(commands_.runtime(name), {"-c", (tools_.verilator_include / (name + ".cpp")).string()});
      }));
    }
  }

  void add_harness(const std::string& bindings, bool inlined) {
    FileTexts files;
    for (const auto& file : std::filesystem::directory_iterator(tools_.support / "harness"))
      files[file.path().filename().string()] = read_file(file);
    files["bindings.inc"] =
        fmt::format("{}#define PANELSIM_INLINE {:d}\n{}", bindings,
                    inlined && !lists_.is_set("VM_TRACE") && !lists_.is_set("VM_TIMING"),
                    inlined ? includes_of(lists_.hot_files()) + includes_of(lists_.cold_files()) : "");
    if (inlined) files["bindings.inc"] += lean_eval(lists_.hot_files());
    add_unit("harness.cpp", std::move(files), inlined ? kInlinedCode : kHotCode);
  }

  void add_model() {
    for (const Effort* effort : {&kHotCode, &kColdCode}) {
      for (const auto& group : in_groups(effort == &kHotCode ? lists_.hot_files() : lists_.cold_files(), *effort)) {
        FileTexts files{{"unit.cpp", includes_of(group)}};
        for (const Path& file : group) files[file.filename().string()] = read_file(file);
        add_unit("unit.cpp", std::move(files), *effort);
      }
    }
    const std::string definitions = headers_ ? headers_->definitions() : "";
    if (!definitions.empty()) add_unit("unit.cpp", {{"unit.cpp", definitions}}, kColdCode);
  }

  /// A unit that is kept is compiled in a folder that has nothing but the files of its key, and so can read no others.
  void add_unit(const std::string& source, FileTexts files, const Effort& effort) {
    std::size_t bytes = 0;
    for (const auto& [name, text] : files) bytes += text.size();
    std::string key;
    if (headers_) {
      files.merge(headers_->needed_by(files));
      Hasher hasher = hasher_for(command_for(effort));
      for (const auto& [name, text] : files) hasher.add(name).add(text);
      key = "unit-" + hasher.hex();
    }
    const Words flags = followed_by(split(effort.flags, ' '), precompiled_[&effort]);
    // Cold code takes less time for its size, by about as much as its units are larger.
    add_job(key, source, files, flags, bytes * kMostInlinedBytes / effort.unit_bytes);
  }

  /// They go first, since they are the ones that may have errors.
  void add_users_files() {
    for (const Path& source : design_.given.design.sources) {
      if (is_cpp(source))
        add_job("", source, headers_ ? headers_->whole() : FileTexts{}, {"-O2"}, CompilerJobs::kFirst);
    }
  }

  /// `source` is one of `files`, or an absolute path.
  void add_job(const std::string& key, const Path& source, const FileTexts& files, const Words& flags,
               std::size_t weight) {
    objects_.push_back(jobs_.add(key, "unit.o", weight, [&](const Path& folder) {
      for (const auto& [name, text] : files) write_file(folder / name, text);
      const Words own{"-I" + (headers_ ? folder : generated_).string(), "-c", (folder / source).string()};
      return commands_.design(followed_by(flags, own));
    }));
  }

  bool link_quickly(const Path& library) {
    for (const std::string linker : {"gold", "lld"}) {
      if (!shortcuts_ || !design_.given.linker.empty() || !find_program("ld." + linker)) continue;
      try {
        link({"-fuse-ld=" + linker}, library);
        return true;
      } catch (const BuildError&) {
        continue;
      }
    }
    return false;
  }

  void link(const Words& flags, const Path& library) {
    Words command{tools_.compiler, "-shared", "-pthread", "-Wl,-z,defs"};
    for (const Words& more : {flags, objects_, foreign_link_flags(design_)}) command = followed_by(command, more);
    // Clang leaves a question of Verilator's runtime about atomics to this library.
    if (tools_.compiler_version.find("clang") != std::string::npos) command.emplace_back("-latomic");
    const Path linked = jobs_.add("", library.filename(), 0, [&](const Path&) { return command; });
    jobs_.run();
    std::filesystem::rename(linked, library);
  }

  const Elaborated& design_;
  const BuildCache& cache_;
  const Toolchain& tools_;
  Path generated_;
  MakeLists lists_;
  CppCommands commands_;
  CompilerJobs jobs_;
  bool shortcuts_;
  /// Only a design that is built with shortcuts, and not inlined, has these.
  std::optional<ModelHeaders> headers_;
  /// The flags that bring in each precompiled header.
  std::map<const Effort*, Words> precompiled_;
  Words objects_;
};

/// Leaves design.so in `folder`. Whatever fails with the shortcuts is tried without, and only that error is told.
void build_library(const Elaborated& design, const BuildCache& cache, const Toolchain& tools, const Path& generated,
                   const std::string& bindings, const Path& folder) {
  if (is_self_contained(design)) {
    try {
      return DesignCompiler(design, cache, tools, generated, true).compile(bindings, folder / "design.so");
    } catch (const BuildError& error) {
      write_file(folder / "shortcuts.log", error.log);
    }
  }
  DesignCompiler(design, cache, tools, generated, false).compile(bindings, folder / "design.so");
}

std::string hash_of_foreign(const Elaborated& design, const Toolchain& tools, const Path& generated) {
  const MakeLists lists(generated);
  std::vector<Path> files = lists.hot_files();
  for (const Path& file : lists.cold_files()) files.push_back(file);
  return foreign_code_hash(design, CppCommands(design, tools, lists).design({"-I" + generated.string()}), files);
}

}  // namespace

Path compile_design(const Bench& bench, const Elaborated& design, const Wrapper& wrapper, bool traced,
                    const BuildCache& cache, const Toolchain& tools, const std::function<void()>& starting) {
  const std::string key =
      Hasher().add(design.key).add(wrapper.verilog).add(wrapper.bindings).add(traced ? "traced" : "").hex();
  const std::string bindings = wrapper.bindings + clock_hints(bench, design);
  if (!has_foreign_code(design)) {
    return cache.entry("design-" + key, [&](const Path& folder) {
      starting();
      const ScratchFolder work(folder);
      verilate(design, wrapper, traced, tools.release, work.path() / kGenerated);
      build_library(design, cache, tools, work.path() / kGenerated, bindings, folder);
    }) / "design.so";
  }
  // The user's C++ may include Verilator's headers for the design, so those are kept to find out what else it reads.
  const Path generated = cache.entry("generated-" + key, [&](const Path& folder) {
    starting();
    verilate(design, wrapper, traced, tools.release, folder / kGenerated);
  }) / kGenerated;
  const std::string foreign = hash_of_foreign(design, tools, generated);
  return cache.entry(fmt::format("design-{}-{}", key, foreign), [&](const Path& folder) {
    starting();
    build_library(design, cache, tools, generated, bindings, folder);
    if (hash_of_foreign(design, tools, generated) != foreign)
      throw Error("a source file changed during the build; run again");
  }) / "design.so";
}

}  // namespace psim
