// Each benchmark times whole commands, turn about, and reports the ratio of their best times.
#pragma once

#include <benchmark/benchmark.h>

#include <functional>

#include "system/files.hpp"

/// Registers a benchmark that calls compare().
#define RATIO(name) BENCHMARK(name)->UseManualTime()->Iterations(1)->Unit(benchmark::kMillisecond)

namespace psim {

using Words = std::vector<std::string>;
using State = benchmark::State;

constexpr std::int64_t kXgaClocks = std::int64_t{1344} * 806;
inline const Path kTree = PANELSIM_SOURCE;

/// The folder in which every command runs. It has the build cache too.
const Path& work();

struct Cost {
  double seconds = 1e9;
  double megabytes = 0;
};

/// Runs the command once. Throws if it ends with another status.
Cost cost_of(const Words& command, int expected_status = 0);
/// The same, for later.
std::function<Cost()> timed(const Words& command, int expected_status = 0);

/// Reports how long `measured` takes as a multiple of `beside`. `scale` makes up for different amounts of work.
void compare(State& state, const std::function<Cost()>& measured, const std::function<Cost()>& beside, int turns,
             double scale = 1);

/// Verilator's options for a bare loop at its fastest, with a macro defined.
Words optimised(const std::string& define);
/// The files in these folders of rtl/.
Words sources_of(const Words& folders);
/// The command that builds bare_loop.cpp around a reference design, in the folder `name`.
Words verilate_command(const std::string& name, const std::string& top, Words more);
/// Builds a bare loop, and returns the command that runs it.
Words bare(const std::string& name, const std::string& top, std::int64_t cycles, Words options);
/// Fills the cache for a bench of tb/benches, and returns the command that runs it.
Words checked(const std::string& bench, const Words& settings);

}  // namespace psim
