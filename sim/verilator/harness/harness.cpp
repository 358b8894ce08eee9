// The thin loop that is compiled with each design. bindings.inc is generated, and defines:
//   PANELSIM_PORTS        the addresses of the wrapper's ports
//   PANELSIM_INPUTS       INPUT(port) for each of its inputs
//   PANELSIM_SAMPLE       for each display, STREAM(index, word) or WATCH(index, word); and for one whose pins may
//                         float, a WATCH of those
//   PANELSIM_BUSES        BUS(index) for each bus and memory, if there are any
//   PANELSIM_CLOCKS       CLOCK(index, port) for each clock of the bench that first built the design
//   PANELSIM_ONE_CLOCK    whether there is no other
//   PANELSIM_DERIVED      whether there are PLLs
//   PANELSIM_INLINE       whether the design's code is included here, to be inlined into the loops
//   PANELSIM_LEAN         whether there are panelsim_lean_eval(root, stale), which does what eval() does if only clocks
//                         have changed; panelsim_logic_reads(port), which says if a change of it makes that stale;
//                         and panelsim_derived_read(root)
// The clocks are only a hint: any others run too, a little more slowly.
#include <cstring>
#include <string_view>

#include "verilated.h"

#if defined(PANELSIM_NO_QUEUE)
// With one thread no message is ever queued, and looking at the queue takes a quarter of a small design's time.
#define endOfEval(queue) mtaskId()
#endif

#include "Vdesign.h"
#include "abi.hpp"
#include "bindings.inc"

#if VM_TRACE
#include "verilated_vcd_c.h"
#endif

#if PANELSIM_INLINE
#define PANELSIM_HOT __attribute__((flatten, noinline))
#else
#define PANELSIM_HOT
#endif

/// The assertions of a converted VHDL design read this.
std::uint64_t panelsim_assertions_from;

namespace {

using psim::abi::Ending;
using psim::abi::Steps;

const psim::abi::Host* host;
VerilatedContext* context;
Vdesign* model;
/// Whether the last run came to rest. A model that was left in mid-evaluation cannot be taken down.
bool at_rest;
bool plain_loop;
/// A bus wants the displays to catch up.
[[maybe_unused]] bool bus_is_urgent;

#if VM_TRACE
VerilatedVcdC* tracer;
psim::abi::Trace trace;

void dump(std::int64_t time) {
  for (; trace.count > 0 && time > trace.windows[1]; trace.count -= 2) trace.windows += 2;
  if (trace.count > 0 && time >= trace.windows[0]) tracer->dump(static_cast<std::uint64_t>(time));
}
#else
void dump(std::int64_t /*time*/) {}
#endif

void* port(std::size_t index) {
  Vdesign* const top = model;
  void* const ports[] = {PANELSIM_PORTS};
  return ports[index];
}

std::int64_t next_event() {
#if VM_TIMING
  if (model->eventsPending()) return static_cast<std::int64_t>(model->nextTimeSlot());
#endif
  return -1;
}

/// Returns whether a watched display's pins changed. `top` has the wrapper's ports.
template <class Ports>
inline bool sample(const Ports* top, [[maybe_unused]] std::size_t step, std::uint64_t* const* words) {
  bool changed = false;
#define STREAM(index, word) words[index][step] = (word);
#define WATCH(index, word)                            \
  if (__builtin_expect(*words[index] != (word), 0)) { \
    *words[index] = (word);                           \
    changed = true;                                   \
  }
  PANELSIM_SAMPLE
#if defined(PANELSIM_BUSES)
  if (__builtin_expect(bus_is_urgent, 0)) {
    bus_is_urgent = false;
    changed = true;
  }
#endif
  return changed;
}

/// Evaluates the model as Verilator means it to be.
struct PlainModel {
  Vdesign* const top = model;

  void eval() { top->eval(); }
};

#if PANELSIM_LEAN && defined(PANELSIM_SINGLE_THREAD) && !defined(VL_DEBUG)
struct QuickModel {
  Vdesign___024root* const top = model->rootp;
  /// Whether the logic behind the inputs must run before the next look at the triggers.
  bool stale = true;

  void eval() { panelsim_lean_eval(top, stale); }
};
#define SET_CLOCK(port, value)                                                            \
  if constexpr (panelsim_logic_reads(#port)) design.stale |= design.top->port != (value); \
  design.top->port = (value)

std::uint32_t derived_in_use() { return plain_loop ? ~0U : panelsim_derived_read(model->rootp); }
#else
using QuickModel = PlainModel;
#define SET_CLOCK(port, value) design.top->port = (value)

std::uint32_t derived_in_use() { return ~0U; }
#endif

/// Evaluates one step whose clocks are set. Returns whether the run of steps must end after it.
template <class Model>
inline bool step(Model& design, VerilatedContext* clock, const Steps& steps, std::size_t i) {
  const std::int64_t time = steps.base + steps.offsets[i];
  clock->time(static_cast<std::uint64_t>(time));
  design.eval();
  dump(time);
  const std::int64_t event = next_event();
  return sample(design.top, i, steps.words) ||
         (event >= 0 && i + 1 < steps.count && event <= steps.base + steps.offsets[i + 1]);
}

__attribute__((noinline)) bool any_step(const Steps& steps, std::size_t i) {
  for (std::size_t n = 0; n < steps.clock_count; ++n) {
    const psim::abi::ClockPin& pin = steps.clocks[n];
    *pin.byte = (steps.levels[i] >> n & 1U) != 0 ? *pin.byte | pin.mask : *pin.byte & ~pin.mask;
  }
  PlainModel design;
  return step(design, context, steps, i);
}

/// Takes the steps from the second on. The first was a whole eval(), which also frees the objects of the design.
#if defined(PANELSIM_ONE_CLOCK)
// Storing constants lets the compiler drop the half of the design that an edge does not touch.
PANELSIM_HOT std::size_t hinted_steps(const Steps steps) {
  VerilatedContext* const clock = context;
  std::size_t i = 1;
  if (steps.levels[i] == 0 && any_step(steps, i++)) return i;
  for (QuickModel design; i + 1 < steps.count; i += 2) {
#define CLOCK(index, name)                         \
  SET_CLOCK(name, 1);                              \
  if (step(design, clock, steps, i)) return i + 1; \
  SET_CLOCK(name, 0);                              \
  if (step(design, clock, steps, i + 1)) return i + 2;
    PANELSIM_CLOCKS
#undef CLOCK
  }
  if (i < steps.count) any_step(steps, i);
  return steps.count;
}
#else
PANELSIM_HOT std::size_t hinted_steps(const Steps steps) {
  VerilatedContext* const clock = context;
  QuickModel design;
  for (std::size_t i = 1; i < steps.count; ++i) {
    [[maybe_unused]] const std::uint32_t levels = steps.levels[i];
#define CLOCK(index, name) SET_CLOCK(name, levels >> (index)&1U);
    PANELSIM_CLOCKS
#undef CLOCK
#if PANELSIM_DERIVED
    SET_CLOCK(derived, levels >> PANELSIM_CLOCK_COUNT);
#endif
    if (step(design, clock, steps, i)) return i + 1;
  }
  return steps.count;
}
#endif

std::size_t run(const Steps* steps) {
  bool hinted =
      !plain_loop && steps->count > 1 && PANELSIM_CLOCK_COUNT > 0 && steps->clock_count >= PANELSIM_CLOCK_COUNT;
#define CLOCK(index, name) hinted = hinted && steps->clocks[index].byte == &model->name;
  PANELSIM_CLOCKS
#undef CLOCK
  for (std::size_t n = PANELSIM_CLOCK_COUNT; hinted && n < steps->clock_count; ++n) {
    const std::size_t index = n - PANELSIM_CLOCK_COUNT;
    hinted = steps->clocks[n].byte == reinterpret_cast<std::uint8_t*>(&model->derived) + index / 8 &&
             steps->clocks[n].mask == 1U << index % 8;
  }
  if (hinted) return any_step(*steps, 0) ? 1 : hinted_steps(*steps);
  for (std::size_t i = 0; i < steps->count; ++i) {
    if (any_step(*steps, i)) return i + 1;
  }
  return steps->count;
}

void open_design(const psim::abi::Host* caller, [[maybe_unused]] const psim::abi::Trace* wanted,
                 psim::abi::Start start) {
  if (at_rest) {
    delete model;
    delete context;
  }
  at_rest = false;
  host = caller;
  plain_loop = start.plain_loop;
  panelsim_assertions_from = static_cast<std::uint64_t>(start.assertions_from);
  context = new VerilatedContext;
#if defined(PANELSIM_SINGLE_THREAD)
  context->threads(1);
#endif
  const char* no_arguments[] = {"panelsim"};
  context->commandArgs(1, no_arguments);
  // A fixed seed makes $random repeat, which goldens and the second run of --trace rely on.
  context->randSeed(start.seed);
  context->randReset(start.registers);
  context->traceEverOn(VM_TRACE);
  model = new Vdesign(context);
#define INPUT(port) std::memset(&model->port, 0, sizeof model->port);
  PANELSIM_INPUTS
#undef INPUT
#if VM_TRACE
  trace = *wanted;
  tracer = new VerilatedVcdC;
  model->trace(tracer, 99);
  tracer->open(trace.file);
#endif
}

void settle(std::int64_t time, std::uint64_t* const* words) {
  context->time(static_cast<std::uint64_t>(time));
  model->eval();
  sample(model, 0, words);
}

void close_design(bool sound) {
#if VM_TRACE
  if (tracer != nullptr) tracer->close();
#endif
  if (sound) model->final();
  at_rest = sound && !context->gotFinish();
}

}  // namespace

void vl_finish(const char* file, int line, const char* /*scope*/) {
  context->gotFinish(true);
  host->end(host->self, Ending::finish, file, line, "");
}
void vl_stop(const char* file, int line, const char* /*scope*/) { host->end(host->self, Ending::stop, file, line, ""); }
void vl_fatal(const char* file, int line, const char* /*scope*/, const char* message) {
  host->end(host->self, Ending::fatal, file, line, message);
}

extern "C" {

int panelsim_new_pll() { return host->new_pll(host->self); }
int panelsim_pll_clock(int pll, double ratio, double phase, double duty) {
  return host->pll_output(host->self, pll, ratio, phase, duty);
}
int panelsim_pll_reference(int pll) { return host->pll_reference(host->self, pll) ? 1 : 0; }

void panelsim_open_contents(const char* file, const char* asker, const char* owner, int width, int depth) {
  host->open_contents(host->self, file, asker, owner, width, depth);
}
int panelsim_contents(long long first_bit, int otherwise) {
  return static_cast<int>(host->contents(host->self, first_bit, static_cast<std::uint32_t>(otherwise)));
}
const char* panelsim_readmem_file(const char* file, const char* asker) {
  return host->readmem_file(host->self, file, asker);
}
void panelsim_warn(const char* owner, const char* text) { host->warn(host->self, owner, text); }

#if defined(PANELSIM_BUSES)
#define BUS(index)                                                                                             \
  void panelsim_bus##index(const std::uint32_t* from_design, std::uint32_t* to_design) {                       \
    bus_is_urgent |=                                                                                           \
        host->bus_edge(host->self, index, static_cast<std::int64_t>(context->time()), from_design, to_design); \
  }
PANELSIM_BUSES
#endif

__attribute__((visibility("default"))) const psim::abi::Design* panelsim_design() {
  static const psim::abi::Design design{open_design,
                                        port,
                                        run,
                                        settle,
                                        dump,
                                        next_event,
                                        [] { return static_cast<std::int64_t>(context->time()); },
                                        derived_in_use,
                                        close_design};
  return &design;
}
}
