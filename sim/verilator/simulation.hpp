#pragma once

#include "bus/buses.hpp"
#include "core/display.hpp"
#include "recording/pin_recorder.hpp"
#include "verilator/harness/abi.hpp"
#include "verilator/memory_loader.hpp"
#include "verilator/pilot.hpp"
#include "verilator/plls.hpp"
#include "verilator/shared_wires.hpp"
#include "verilator/stimulus.hpp"

namespace psim {

/// How a simulation ended.
struct Ending {
  Time time;
  /// Why it cannot be judged; empty if it can.
  std::string error;
  std::string note;
};

/// A compiled design, loaded into this process, and the loop that runs it against its displays.
class Simulation {
 public:
  struct Hooks {
    std::vector<PinTap*> taps;
    /// Called four times a second with the simulated time.
    std::function<void(Time)> progress;
    /// If there is one, it alone ends the run, and `progress` is not called.
    Pilot* pilot = nullptr;
  };

  /// Loads the design and gives it its inputs at time 0. `trace` is only for a design that was built for one.
  Simulation(const Path& library, const Bench& bench, const Wrapper& wrapper, Stimulus stimulus, MemoryLoader& memories,
             const abi::Start& start, const abi::Trace& trace);
  Simulation(const Simulation&) = delete;
  Simulation& operator=(const Simulation&) = delete;

  /// Fills in the wiring of the bench's displays from the widths that the design reports.
  void connect(Bench& bench) const;
  /// Runs until the bench's steps are played and its frames and time are reached, or until `limit`. `buses` knows the
  /// models of the displays too.
  Ending run(bus::Buses& buses, const Hooks& hooks, Time limit = Time::never());

 private:
  struct Channel {
    Display* display = nullptr;
    bool streamed = false;
    std::vector<Word> words;
    /// The pins that float after the last step, and before it.
    Word floating = 0;
    Word was_floating = 0;
    std::optional<Levels> fed;
    int frames = 0;
  };

  void serve_memories();
  /// Does `work` for the design, which is abandoned if that throws.
  template <class Work>
  void for_design(const Work& work);
  template <class Work>
  bool guarded(const Work& work);
  void loop(Time limit);
  void follow(Pilot& pilot);
  /// Simulates up to and with `until`, but stops early if the pilot has to know of something.
  void run_leg(Time until);
  /// Keeps the displays from stopping at their frames.
  void keep_judging();
  /// Takes a block of the steps before `end`, or else the next event, which is at `end` at the latest.
  void advance(Time end);
  void meet_buses();
  /// How long the run must be at least, as far as is known now.
  Time least_time() const;
  bool is_over(Time limit);
  /// Whether all that the bench asks for is reached, or has timed out.
  bool has_enough();
  Time next_event() const;
  void run_steps(Schedule::Block block);
  void run_event(Time time);
  void start_plls();
  void apply_inputs(Time time);
  void deliver(const Schedule::Block& block);
  abi::ClockPin pin_of(const PortBits& bits, std::size_t n) const;

  const Bench& bench_;
  const Wrapper& wrapper_;
  Stimulus stimulus_;
  MemoryLoader& memories_;
  const abi::Design* design_ = nullptr;
  abi::Host host_{};
  Plls plls_;
  Schedule schedule_;
  std::vector<abi::ClockPin> clocks_;
  std::size_t next_input_ = 0;
  Word* drive_ = nullptr;
  std::optional<SharedWires> wires_;
  std::vector<Channel> channels_;
  std::vector<Word*> words_;
  bus::Buses* buses_ = nullptr;
  Hooks hooks_;

  Time now_;
  Time last_frame_;
  /// The block that the design is working through, so that its steps are not lost if the design never returns.
  Schedule::Block running_;
  /// A run without a pilot would have ended.
  bool bench_is_done_ = false;
  bool sound_ = true;
  /// The design ended on a damaged file, which has nothing to do with the time.
  bool bad_file_ = false;
  Ending ending_;
};

}  // namespace psim
