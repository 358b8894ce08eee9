#include "report/session.hpp"

#include <fmt/format.h>

#include "catalogue.hpp"
#include "report/formats.hpp"
#include "report/movie/movie.hpp"
#include "report/scope.hpp"
#include "report/transfer_log.hpp"
#include "system/png.hpp"

namespace psim {
namespace {

/// Whether the run saves a picture of the display `name` as this file.
bool is_picture_of(const std::string& name, const Path& file, const OutputOptions& output) {
  std::error_code absent;
  if (std::filesystem::equivalent(file, output.folder / (name + ".png"), absent)) return true;
  const Path real = std::filesystem::canonical(file, absent);
  const std::string stem = real.stem().string();
  return output.frames && std::filesystem::equivalent(real.parent_path(), *output.frames, absent) &&
         stem.starts_with(name + "-") && stem.find_first_not_of("0123456789", name.size() + 1) == std::string::npos;
}

void protect_expected_pictures(const Bench& bench, const OutputOptions& output) {
  for (const DisplaySpec* expecting : judged_displays(bench)) {
    std::vector<Path> files = expecting->timed_images;
    files.push_back(expecting->expected_image);
    for (const Path& file : files) {
      for (const DisplaySpec* spec : judged_displays(bench)) {
        if (!is_picture_of(spec->name, file, output)) continue;
        throw Error(
            {shown(file)},
            "the run's own picture would replace this expected one; copy it elsewhere, or choose another --out");
      }
    }
  }
}

}  // namespace

class Session::Watcher : public Observer {
 public:
  /// `reel` is null if no movie is made.
  Watcher(const DisplaySpec& spec, const OutputOptions& output, Reel* reel)
      : name_(spec.name),
        frames_(output.frames),
        reel_(reel),
        on_finding_(output.on_finding),
        log_(output.folder / (spec.name + ".log")),
        scope_(spec.setup.part.is_streamed()),
        display_(make_display(spec.setup, *this)) {}

  Display& display() { return *display_; }

  DisplayReport finish(Time end) {
    DisplayReport report{name_, display_->setup().part, display_->setup().wiring, display_->finish(end)};
    report.captures = scope_.finish(display_->stopped_at().value_or(end));
    report.strip = strip_.finish(*display_, display_->stopped_at().value_or(end));
    if (reel_ != nullptr) reel_->look_last(*display_, end);
    log_.close();
    return report;
  }

 private:
  void on_pins(const Samples& samples) override { scope_.add(samples); }
  void on_sync(const SyncEvent& event) override { scope_.add(event); }

  void on_finding(const Finding& finding) override {
    scope_.trigger(finding);
    if (on_finding_) on_finding_(name_, finding);
  }

  void on_transfer(Span span, const std::string& text) override {
    const LoggedTransfer transfer{span, text};
    log_.add(transfer);
    scope_.add(transfer);
  }

  Time on_look(Time now, Time quiet_until) override {
    return std::min(strip_.look(*display_, now, quiet_until),
                    reel_ != nullptr ? reel_->look(*display_, now, quiet_until) : Time::never());
  }

  void on_frame(int number, const std::function<Image()>& picture) override {
    on_look(display_->frame_end(), display_->frame_end());
    if (!frames_) return;
    if (const Image image = picture(); !image.empty())
      write_file(*frames_ / fmt::format("{}-{:04}.png", name_, number), encode_png(image));
  }

  std::string name_;
  std::optional<Path> frames_;
  Reel* reel_;
  StripMaker strip_;
  decltype(OutputOptions::on_finding) on_finding_;
  TransferLog log_;
  Scope scope_;
  std::unique_ptr<Display> display_;
};

class Session::BusLog : public Observer {
 public:
  BusLog(const std::string& name, const OutputOptions& output)
      : name_(name), on_finding_(output.on_finding), log_(output.folder / (name + ".log")) {}

  void close() { log_.close(); }

 private:
  void on_transfer(Span span, const std::string& text) override { log_.add({span, text}); }

  void on_finding(const Finding& finding) override {
    if (on_finding_) on_finding_(name_, finding);
  }

  std::string name_;
  decltype(OutputOptions::on_finding) on_finding_;
  TransferLog log_;
};

Session::Session(const Bench& bench, const OutputOptions& output) : bench_(bench) {
  make_folder(output.folder);
  if (output.frames) make_folder(*output.frames);
  protect_expected_pictures(bench, output);
  if (output.movie) movie_ = std::make_unique<Movie>(*output.movie, bench.displays.size(), output.folder);
  const auto watch = [&](const DisplaySpec& spec, std::size_t display) {
    watchers_.push_back(std::make_unique<Watcher>(spec, output, movie_ ? &movie_->reel(display) : nullptr));
  };
  for (const DisplaySpec& spec : bench.displays) watch(spec, watchers_.size());
  for (const LaterMode& mode : bench.later_modes) watch(mode.spec, mode.display);
  for (const BusSpec& bus : bench.buses) bus_logs_.push_back(std::make_unique<BusLog>(bus.name, output));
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
  if (movie_ && !movie_->finish(end)) report.warnings.emplace_back("no movie was written: no display had a picture");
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
