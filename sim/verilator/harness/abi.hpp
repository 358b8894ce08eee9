// What panelsim and a design's shared object know of each other. It is part of the build cache's key, so it may change
// freely. A design is compiled as C++17.
#pragma once

#include <cstddef>
#include <cstdint>

namespace psim::abi {

/// One bit of an input port.
struct ClockPin {
  std::uint8_t* byte;
  std::uint8_t mask;
};

/// Instants at which clocks change, and where to put each display's pins after them.
struct Steps {
  std::int64_t base;
  const std::int64_t* offsets;
  /// Bit n is the level of clock n. The bench's clocks come first, then those of PLLs.
  const std::uint32_t* levels;
  std::size_t count;
  const ClockPin* clocks;
  std::size_t clock_count;
  /// A video display gets one word for each step. Any other has one word, and a change of it ends the run of steps.
  /// After them, each display has a word with the pins that float; a change of that ends the run too.
  std::uint64_t* const* words;
};

enum class Ending { finish, stop, fatal };

/// What a design may ask of panelsim.
struct Host {
  void* self;
  /// Does not return.
  void (*end)(void* self, Ending ending, const char* file, int line, const char* message);
  int (*new_pll)(void* self);
  /// Returns the clock's bit of the derived clocks. The ratio is to the reference; phase and duty are shares of a
  /// cycle.
  int (*pll_output)(void* self, int pll, double ratio, double phase, double duty);
  /// Reports a rising edge of the reference. Returns whether the outputs run.
  bool (*pll_reference)(void* self, int pll);
  /// The functions of panelsim_memory.svh. Those that read a file do not return if it is damaged.
  void (*open_contents)(void* self, const char* file, const char* asker, const char* owner, int width, int depth);
  std::uint32_t (*contents)(void* self, std::int64_t first_bit, std::uint32_t otherwise);
  const char* (*readmem_file)(void* self, const char* file, const char* asker);
  void (*warn)(void* self, const char* owner, const char* text);
  /// An edge of a bus's clock, with the words of its Connection. Returns whether the run of steps must end.
  bool (*bus_edge)(void* self, int bus, std::int64_t time, const std::uint32_t* from_design, std::uint32_t* to_design);
};

/// Inner signals are written to `file` between the pairs of times in `windows`, by a design that was built to.
struct Trace {
  const char* file;
  const std::int64_t* windows;
  std::size_t count;
};

struct Start {
  /// What has no initial value starts as zeros (0), as ones (1) or at random (2).
  int registers;
  /// Not 0, which would stand for another seed each time.
  int seed;
  /// From when a failed assertion of a converted VHDL design stops it.
  std::int64_t assertions_from;
  /// Every step is to be a whole eval() of the model, with none of the harness's savings.
  bool plain_loop;
};

struct Design {
  void (*open)(const Host* host, const Trace* trace, Start start);
  /// The storage of each input of the wrapper, in its order; then that of `answers`, `derived` and `widths`.
  void* (*port)(std::size_t index);
  /// Returns how many of the steps it took.
  std::size_t (*run)(const Steps* steps);
  /// Evaluates the design at `time`, and puts each display's pins in its first word.
  void (*settle)(std::int64_t time, std::uint64_t* const* words);
  /// Traces the instant that settle() has finished with.
  void (*dump)(std::int64_t time);
  /// When a # delay of the design next runs out; -1 if none is waiting.
  std::int64_t (*next_event)();
  std::int64_t (*now)();
  /// The bits of `derived` whose edges may have any effect. It is known once the design has been evaluated.
  std::uint32_t (*derived_in_use)();
  /// Runs the final blocks if the design is still `sound`, and closes the trace.
  void (*close)(bool sound);
};

}  // namespace psim::abi
