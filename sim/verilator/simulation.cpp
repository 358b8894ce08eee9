#include "verilator/simulation.hpp"

#include <dlfcn.h>
#include <fmt/format.h>

#include <utility>

#include "system/footprint.hpp"
#include "system/process.hpp"
#include "verilator/guard.hpp"

namespace psim {
namespace {

constexpr std::int64_t kAtOnce = 0;

const abi::Design* load_design(const Path& library) {
  // It is never unloaded: a design that has crashed cannot be taken down.
  void* handle = ::dlopen(library.c_str(), RTLD_NOW | RTLD_LOCAL);
  void* entry = handle != nullptr ? ::dlsym(handle, "panelsim_design") : nullptr;
  if (entry == nullptr)
    throw Error(fmt::format("cannot load the design: {}; remove {} to build it again", ::dlerror(),
                            library.parent_path().string()));
  return reinterpret_cast<const abi::Design* (*)()>(entry)();
}

}  // namespace

Simulation::Simulation(const Path& library, const Bench& bench, const Wrapper& wrapper, Stimulus stimulus,
                       MemoryLoader& memories, const abi::Start& start, const abi::Trace& trace)
    : bench_(bench),
      wrapper_(wrapper),
      stimulus_(std::move(stimulus)),
      memories_(memories),
      design_(load_design(library)),
      channels_(bench.displays.size()) {
  host_.self = this;
  host_.end = [](void* self, abi::Ending how, const char* file, int line, const char* message) {
    auto& simulation = *static_cast<Simulation*>(self);
    Ending& ending = simulation.ending_;
    {
      const std::string place = file != nullptr && *file != '\0' && line > 0
                                    ? Place{shown(simulation.memories_.original_of(file)), line}.text() + ": "
                                    : "";
      if (how == abi::Ending::finish) ending.note = place + "the design called $finish";
      if (how == abi::Ending::stop)
        ending.error = place + "an assertion of the design failed, or it called $fatal, $error or $stop";
      if (how == abi::Ending::fatal) ending.error = place + "the simulation failed: " + message;
    }
    Guard::leave();
  };
  host_.new_pll = [](void* self) { return static_cast<Simulation*>(self)->plls_.add_pll(); };
  host_.pll_output = [](void* self, int pll, double ratio, double phase, double duty) {
    return static_cast<Simulation*>(self)->plls_.output(pll, ratio, phase, duty);
  };
  host_.pll_reference = [](void* self, int pll) {
    auto& simulation = *static_cast<Simulation*>(self);
    return simulation.plls_.reference_edge(pll, {simulation.design_->now()}, simulation.schedule_.clocks());
  };
  host_.bus_edge = [](void* self, int bus, std::int64_t time, const std::uint32_t* from_design,
                      std::uint32_t* to_design) {
    auto& simulation = *static_cast<Simulation*>(self);
    bool urgent = false;
    if (simulation.buses_ == nullptr) {
      std::fill_n(to_design, simulation.wrapper_.buses[bus].to_words, 0U);
    } else {
      simulation.for_design([&] { urgent = simulation.buses_->tick(bus, Time{time}, from_design, to_design); });
    }
    return urgent;
  };
  serve_memories();
  design_->open(&host_, &trace, start);
  drive_ = static_cast<Word*>(design_->port(wrapper.inputs.size()));
  for (std::size_t i = 0; i < channels_.size(); ++i) {
    channels_[i].streamed = bench.displays[i].setup.part.is_streamed();
    channels_[i].words.resize(channels_[i].streamed ? Schedule::kLongestBlock : 1);
    words_.push_back(channels_[i].words.data());
  }
  for (Channel& channel : channels_) words_.push_back(&channel.floating);
  if (bench.clocks.size() > Schedule::kMostClocks)
    throw Error(bench.clocks.back().port.place,
                fmt::format("a bench can have at most {} clocks", Schedule::kMostClocks));
  std::vector<ExactClock> clocks;
  for (std::size_t i = 0; i < bench.clocks.size(); ++i) {
    clocks_.push_back(pin_of(stimulus_.clocks[i], 0));
    clocks.push_back(ExactClock::starting_low(bench.clocks[i].period));
  }
  schedule_.add(clocks, Time{});
  apply_inputs(Time{});
  guarded([&] {
    Guard::in_design([&] {
      design_->settle(0, words_.data());
      design_->dump(0);
    });
  });
  if (!sound_) throw Error(ending_.error.empty() ? ending_.note + " at time 0" : ending_.error);
}

template <class Work>
void Simulation::for_design(const Work& work) {
  try {
    Guard::outside_design(work);
    return;
  } catch (const std::exception& error) {
    ending_.error = error.what();
    bad_file_ = true;
  }
  Guard::leave();
}

void Simulation::serve_memories() {
  host_.open_contents = [](void* self, const char* file, const char* asker, const char* owner, int width, int depth) {
    auto& simulation = *static_cast<Simulation*>(self);
    simulation.for_design([&] {
      note_read(file);
      simulation.memories_.open(file, asker, owner, {width, depth});
    });
  };
  host_.contents = [](void* self, std::int64_t first_bit, std::uint32_t otherwise) {
    return static_cast<Simulation*>(self)->memories_.contents().bits(first_bit, otherwise);
  };
  host_.readmem_file = [](void* self, const char* file, const char* asker) {
    auto& simulation = *static_cast<Simulation*>(self);
    simulation.for_design([&] {
      file = simulation.memories_.readmem_file(file, asker).c_str();
      note_read(simulation.memories_.original_of(file));
    });
    return file;
  };
  host_.warn = [](void* self, const char* owner, const char* text) {
    static_cast<Simulation*>(self)->memories_.warn(owner, text);
  };
}

void Simulation::connect(Bench& bench) const {
  const auto* widths = static_cast<const std::uint8_t*>(design_->port(wrapper_.inputs.size() + 2));
  auto tied_low = wrapper_.tied_low.begin();
  for (DisplaySpec& display : bench.displays) {
    display.setup.tied_low = *tied_low++;
    for (const PinSpec& spec : display.pins) {
      const int width = widths[0] + 256 * widths[1];
      if (width == 0) throw Error(spec.place, fmt::format("the parts of pin '{}' differ in width", spec.pin.name));
      display.connect(spec, width);
      widths += 2;
    }
    connect_probes(display.setup);
  }
  for (LaterMode& mode : bench.later_modes) {
    const Setup& first = bench.displays[mode.display].setup;
    for (const PinSpec& spec : mode.spec.pins) mode.spec.connect(spec, width_of(first.wiring, spec.pin.name));
    mode.spec.setup.tied_low = first.tied_low;
  }
}

abi::ClockPin Simulation::pin_of(const PortBits& bits, std::size_t n) const {
  const auto index = static_cast<std::size_t>(std::find(wrapper_.inputs.begin(), wrapper_.inputs.end(), bits.port) -
                                              wrapper_.inputs.begin());
  return {static_cast<std::uint8_t*>(design_->port(index)) + bits.offsets[n] / 8,
          static_cast<std::uint8_t>(1U << bits.offsets[n] % 8)};
}

void Simulation::apply_inputs(Time time) {
  for (; next_input_ < stimulus_.changes.size() && stimulus_.changes[next_input_].time <= time; ++next_input_) {
    const InputChange& change = stimulus_.changes[next_input_];
    for (std::size_t n = 0; n < change.value.size(); ++n) {
      const abi::ClockPin pin = pin_of(change.bits, n);
      *pin.byte = change.value[n] == '1' ? *pin.byte | pin.mask : *pin.byte & ~pin.mask;
    }
  }
}

template <class Work>
bool Simulation::guarded(const Work& work) {
  const Guard guard(design_->now, bench_.run.stall);
  const Guard::Exit exit = Guard::run(work);
  if (exit == Guard::Exit::returned) return true;
  sound_ = false;
  if (exit == Guard::Exit::crashed) ending_.error = fmt::format("the design crashed ({})", Guard::crash());
  if (exit == Guard::Exit::interrupted) ending_.error = "interrupted";
  if (exit == Guard::Exit::hung) {
    ending_.error = fmt::format(
        "the design hangs: time stood still for {}; look for a loop without a delay, or raise 'stall' in [run]",
        format_time(bench_.run.stall));
  }
  if (!bad_file_) (ending_.error.empty() ? ending_.note : ending_.error) += " at " + format_instant({design_->now()});
  return false;
}

Ending Simulation::run(bus::Buses& buses, const Hooks& hooks, Time limit) {
  buses_ = &buses;
  for (std::size_t i = 0; i < channels_.size(); ++i) channels_[i].display = &buses.display(i);
  wires_.emplace(bench_.displays, wrapper_.shared);
  hooks_ = hooks;
  Pilot* const pilot = hooks.pilot;
  if (pilot != nullptr) {
    pilot->board(bench_, stimulus_, buses);
    hooks_.taps.push_back(pilot);
  }
  deliver({Time{}, &kAtOnce, nullptr, 1});
  if (!guarded([&] { pilot != nullptr ? follow(*pilot) : loop(limit); })) {
    // The steps before the one in which the design ended are whole.
    const Time ended{design_->now()};
    while (running_.size > 0 && running_.time(running_.size - 1) >= ended) --running_.size;
    if (running_.size > 0) deliver(running_);
    now_ = ended;
  }
  if (pilot != nullptr) pilot->leave(now_, buses);
  ending_.time = now_;
  Ending ending = ending_;
  const bool finished = sound_ || ending.error.empty();
  guarded([&] { Guard::in_design([&] { design_->close(finished); }); });
  // A final block may have an assertion too.
  if (ending.error.empty()) ending.error = ending_.error;
  return ending;
}

void Simulation::loop(Time limit) {
  while (!is_over(limit)) {
    if (plls_.starting()) start_plls();
    Time end = std::min(limit, last_frame_ + bench_.run.timeout);
    if (const Time least = least_time(); now_ < least) end = std::min(limit, least);
    advance(end);
    if (Guard::ticked() && hooks_.progress) hooks_.progress(now_);
  }
}

// The design sees no trace of the legs: only the same events as if the changes, and the end, had been in the bench.
void Simulation::follow(Pilot& pilot) {
  keep_judging();
  while (true) {
    if (plls_.starting()) start_plls();
    const Pilot::Leg leg = pilot.steer(now_, bench_is_done_, *buses_);
    std::vector<InputChange>& changes = stimulus_.changes;
    for (const InputChange& change : leg.changes)
      changes.insert(std::upper_bound(changes.begin(), changes.end(), change, is_earlier), change);
    if (!leg.until) return advance(now_ + 1_ps);
    const Time least = bench_is_done_ ? Time{} : least_time();
    run_leg(now_ < least ? std::min(*leg.until, least) : *leg.until);
  }
}

void Simulation::run_leg(Time until) {
  do {
    if (plls_.starting()) start_plls();
    if (std::min(next_event(), schedule_.next_time()) > until) {
      now_ = until;
    } else {
      const bool had_steps = buses_->is_busy();
      advance(until + 1_ps);
      if (had_steps) keep_judging();
    }
    if (!bench_is_done_ && has_enough()) {
      bench_is_done_ = true;
      return;
    }
  } while (now_ < until && !Guard::ticked());
}

void Simulation::keep_judging() {
  for (const Channel& channel : channels_) {
    Display& display = *channel.display;
    display.ask_for_frames(display.setup().frames - display.frames(), false);
  }
}

void Simulation::advance(Time end) {
  const Time event = std::min(next_event(), end);
  Schedule::Block block = schedule_.peek(event);
  block.size = std::min(block.size, plls_.starting() ? 1 : buses_->longest_block());
  if (block.size > 0) {
    run_steps(block);
  } else {
    run_event(event);
  }
  if (buses_->is_busy()) meet_buses();
}

// While there are steps, it is their progress that keeps the run from timing out.
void Simulation::meet_buses() {
  buses_->meet(now_);
  for (std::size_t i = 0; i < channels_.size(); ++i) channels_[i].display = &buses_->display(i);
  last_frame_ = buses_->is_busy() ? buses_->progress() : now_;
}

Time Simulation::least_time() const {
  Time least = bench_.run.time.value_or(Time{});
  if (!bench_.run.open_ended) return least;
  for (const Channel& channel : channels_) least = std::max(least, channel.display->wanted_end());
  return least;
}

bool Simulation::is_over(Time limit) {
  if (interrupted()) ending_.error = "interrupted at " + format_instant(now_);
  return !ending_.error.empty() || now_ >= limit || has_enough();
}

bool Simulation::has_enough() {
  if (buses_->is_busy()) return now_ >= last_frame_ + bench_.run.timeout;
  bool has_frames = true;
  for (Channel& channel : channels_) {
    if (!channel.streamed || !bench_.run.frames) continue;
    const int wanted = channel.display->setup().frames;
    const int frames = std::min(channel.display->frames(), wanted);
    if (std::exchange(channel.frames, frames) != frames) last_frame_ = now_;
    has_frames = has_frames && frames == wanted;
  }
  if (now_ < least_time()) return false;
  return has_frames || now_ >= last_frame_ + bench_.run.timeout;
}

Time Simulation::next_event() const {
  Time next = next_input_ < stimulus_.changes.size() ? stimulus_.changes[next_input_].time : Time::never();
  if (const std::int64_t delay = design_->next_event(); delay >= 0) next = std::min(next, Time{delay});
  for (const Channel& channel : channels_) {
    if (!channel.streamed) next = std::min(next, channel.display->next_wake());
  }
  return std::max(next, now_ + 1_ps);
}

void Simulation::start_plls() {
  if (stimulus_.clocks.size() + plls_.output_count() > Schedule::kMostClocks)
    throw Error(fmt::format("the design has over {} clocks, with those of its PLLs", Schedule::kMostClocks));
  auto* derived = static_cast<std::uint8_t*>(design_->port(wrapper_.inputs.size() + 1));
  std::vector<ExactClock> clocks;
  for (const auto& [index, clock] : plls_.take_ready()) {
    clocks_.push_back({derived + index / 8, static_cast<std::uint8_t>(1U << index % 8)});
    clocks.push_back(clock);
    clocks.back().unused = (design_->derived_in_use() >> index & 1U) == 0;
  }
  if (!clocks.empty()) schedule_.add(clocks, now_);
}

void Simulation::run_steps(Schedule::Block block) {
  const abi::Steps steps{block.base.ps,  block.offsets,  block.levels, block.size,
                         clocks_.data(), clocks_.size(), words_.data()};
  running_ = block;
  Guard::in_design([&] { block.size = design_->run(&steps); });
  running_.size = 0;
  deliver(block);
  schedule_.advance(block.size);
}

// At one instant the clocks move first, and then the inputs and the displays' answers: as if they came from registers.
void Simulation::run_event(Time time) {
  if (schedule_.next_time() == time) {
    const Schedule::Block edge = schedule_.peek(time + 1_ps);
    for (std::size_t n = 0; n < clocks_.size(); ++n) {
      const abi::ClockPin& pin = clocks_[n];
      *pin.byte = (edge.levels[0] >> n & 1U) != 0 ? *pin.byte | pin.mask : *pin.byte & ~pin.mask;
    }
    Guard::in_design([&] { design_->settle(time.ps, words_.data()); });
    schedule_.advance(1);
  }
  apply_inputs(time);
  Word drive = 0;
  for (std::size_t i = 0; i < channels_.size(); ++i) {
    if (channels_[i].streamed) continue;
    channels_[i].display->advance(time);
    drive = wires_->add_drive(i, channels_[i].display->drive(), drive);
    channels_[i].fed.reset();
  }
  *drive_ = drive;
  Guard::in_design([&] {
    design_->settle(time.ps, words_.data());
    design_->dump(time.ps);
  });
  deliver({time, &kAtOnce, nullptr, 1});
}

void Simulation::deliver(const Schedule::Block& block) {
  now_ = block.time(block.size - 1);
  // A change in the pins that float has ended the block, so it only holds for the last step.
  const auto each_run = [&](std::size_t i, std::size_t count, const auto& take) {
    const Channel& channel = channels_[i];
    const std::size_t before = channel.floating == channel.was_floating ? count : std::min(count, block.size - 1);
    if (before > 0) take(Samples{words_[i], block.offsets, before, block.base, channel.was_floating});
    if (before < count) take(Samples{words_[i] + before, block.offsets + before, 1, block.base, channel.floating});
  };
  // When every video display has had its frames, the run ends at the last of them, not at the end of the block.
  std::optional<Time> stop;
  bool all_stopped = true;
  for (std::size_t i = 0; i < channels_.size(); ++i) {
    if (!channels_[i].streamed) continue;
    each_run(i, block.size, [&](const Samples& samples) { channels_[i].display->feed(samples); });
    stop = std::max(stop, channels_[i].display->stopped_at());
    all_stopped = all_stopped && channels_[i].display->stopped_at();
  }
  std::size_t size = block.size;
  if (stop && all_stopped) {
    now_ = *stop;
    while (size > 0 && block.time(size - 1) > now_) --size;
  }
  for (std::size_t i = 0; i < channels_.size(); ++i) {
    Channel& channel = channels_[i];
    if (channel.streamed) {
      for (PinTap* tap : hooks_.taps) each_run(i, size, [&](const Samples& samples) { tap->take(i, samples); });
      channel.was_floating = channel.floating;
      continue;
    }
    Levels levels = wires_->resolve(i, *words_[i], *drive_);
    levels.unknown |= channel.floating;
    if (size == block.size && levels != channel.fed) {
      channel.fed = levels;
      channel.display->feed(now_, levels);
      for (PinTap* tap : hooks_.taps) tap->take(i, Samples::single(now_, levels));
    }
  }
  for (PinTap* tap : hooks_.taps) tap->sync();
}

}  // namespace psim
