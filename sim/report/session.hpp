#pragma once

#include <memory>

#include "core/display.hpp"
#include "report/report.hpp"

namespace psim {

class Movie;

struct OutputOptions {
  Path folder;
  /// Where to save every frame.
  std::optional<Path> frames;
  bool strict = false;
  /// The GIF or WebP file for what the displays show.
  std::optional<Path> movie{};
  /// Hears of the first findings of each rule as they come, with the name of their display or bus.
  std::function<void(const std::string&, const Finding&)> on_finding;
};

/// The displays of one run, with the logs and captures that are made as it goes. Any host may feed them.
class Session {
 public:
  /// The displays' wiring must be known.
  Session(const Bench& bench, const OutputOptions& output);
  Session(const Session&) = delete;
  Session& operator=(const Session&) = delete;
  ~Session();

  /// The models of judged_displays(bench).
  std::vector<Display*> displays() const;
  /// What writes the log of each bus.
  std::vector<Observer*> bus_observers() const;
  /// Ends the run, and adds the displays' results to `report`, which must have those of the buses.
  void finish(Time end, Report& report);

 private:
  class Watcher;
  class BusLog;

  const Bench& bench_;
  std::unique_ptr<Movie> movie_;
  std::vector<std::unique_ptr<Watcher>> watchers_;
  std::vector<std::unique_ptr<BusLog>> bus_logs_;
};

enum class Waveform { always, unless_clean };

/// Writes report.json, report.html, junit.xml, the pictures and the waveform.
void write_outputs(const Report& report, const Path& folder, Waveform waveform = Waveform::always);

}  // namespace psim
