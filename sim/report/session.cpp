#include "report/session.hpp"

#include <fmt/format.h>

#include "catalogue.hpp"
#include "report/formats.hpp"
#include "report/scope.hpp"
#include "report/transfer_log.hpp"
#include "system/png.hpp"

namespace psim {

class Session::Watcher : public Observer {
 public:
  Watcher(const DisplaySpec& spec, const OutputOptions& output)
      : name_(spec.name),
        frames_(output.frames),
        log_(output.folder / (spec.name + ".log")),
        scope_(spec.setup.part.is_streamed()),
        display_(make_display(spec.setup, *this)) {}

  Display& display() { return *display_; }

  DisplayReport finish(Time end) {
    DisplayReport report{name_, display_->setup().part, display_->setup().wiring, display_->finish(end)};
    report.captures = scope_.finish(display_->stopped_at().value_or(end));

    log_.close();
    return report;
  }

 private:
  void on_pins(const Samples& samples) override { scope_.add(samples); }
  void on_sync(const SyncEvent& event) override { scope_.add(event); }
  void on_finding(const Finding& finding) override { scope_.trigger(finding); }

  void on_transfer(Span span, const std::string& text) override {
    const LoggedTransfer transfer{span, text};
    log_.add(transfer);
    scope_.add(transfer);
  }

  void on_frame(int number, const std::function<Image()>& picture) override {
    if (!frames_) return;
    if (const Image image = picture(); !image.empty())
      write_file(*frames_ / fmt::format("{}-{:04}.png", name_, number), encode_png(image));
  }

  std::string name_;
  std::optional<Path> frames_;
  TransferLog log_;
  Scope scope_;
  std::unique_ptr<Display> display_;
};

class Session::BusLog : public Observer {
 public:
  explicit BusLog(const Path& file) : log_(file) {}

  void close() { log_.close(); }

 private:
  void on_transfer(Span span, const std::string& text) override { log_.add({span, text}); }

  TransferLog log_;
};

Session::Session(const Bench& bench, const OutputOptions& output) : bench_(bench) {
  make_folder(output.folder);
  if (output.frames) make_folder(*output.frames);
  for (const DisplaySpec* spec : judged_displays(bench)) {
    for (const DisplaySpec* other : judged_displays(bench)) {
      std::error_code absent;
      if (!std::filesystem::equivalent(other->expected_image, output.folder / (spec->name + ".png"), absent)) continue;
      throw Error({shown(other->expected_image)},
                  "the run's own picture would replace this expected one; copy it elsewhere, or choose another --out");
    }
    watchers_.push_back(std::make_unique<Watcher>(*spec, output));
  }
  for (const BusSpec& bus : bench.buses)
    bus_logs_.push_back(std::make_unique<BusLog>(output.folder / (bus.name + ".log")));
}

Session::~Session() = default;

std::vector<Display*> Session::displays() const {
  std::vector<Display*> all;
  for (const auto& watcher : watchers_) all.push_back(&watcher->display());
  return all;
}

std::vector<Observer*> Session::bus_observers() const {
  std::vector<Observer*> all;
  for (const auto& log : bus_logs_) all.push_back(log.get());
  return all;
}

void Session::finish(Time end, Report& report) {
  report.simulated = end;
  std::vector<std::int64_t> uses(bench_.waivers.size());
  const auto count_uses = [&](const Outcome& outcome, const std::vector<std::size_t>& indices) {
    for (std::size_t k = 0; k < outcome.waivers.size(); ++k) uses[indices[k]] += outcome.waivers[k].uses;
  };
  for (std::size_t i = 0; i < watchers_.size(); ++i)
    count_uses(report.displays.emplace_back(watchers_[i]->finish(end)).outcome, judged_displays(bench_)[i]->waivers);
  for (std::size_t i = 0; i < report.buses.size(); ++i) {
    count_uses(report.buses[i].outcome, bench_.buses[i].waiver_indices);
    bus_logs_[i]->close();
  }
  for (std::size_t i = 0; i < uses.size(); ++i) {
    if (uses[i] == 0 && report.error.empty()) report.unused_waivers.push_back(bench_.waivers[i]);
  }
}

void write_outputs(const Report& report, const Path& folder, Waveform waveform) {
  make_folder(folder);
  // Files of an earlier run must not pass for this one's. The JSON comes last, so that it vouches for the rest.
  std::error_code absent;
  for (const char* name : {"report.json", "findings.fst", "findings.gtkw"})
    std::filesystem::remove(folder / name, absent);
  std::vector<std::string> pictures;
  for (const DisplayReport& display : report.displays) {
    std::filesystem::remove(folder / (display.name + ".png"), absent);
    pictures.push_back(display.outcome.picture.empty() ? "" : encode_png(display.outcome.picture));
    if (!pictures.back().empty()) write_file(folder / (display.name + ".png"), pictures.back());
  }
  const bool clean = report.error.empty() && !report.has_findings();
  if (!report.displays.empty() && (waveform == Waveform::always || !clean)) write_findings_wave(report, folder);
  write_file(folder / "report.html", html_report(report, pictures));
  write_file(folder / "junit.xml", junit_report(report));
  write_file(folder / "report.json", json_report(report));
}

}  // namespace psim
