#include <fmt/format.h>

#include <functional>
#include <list>
#include <utility>

#include "recording/pin_recorder.hpp"
#include "recording/wave_copy.hpp"
#include "report/formats.hpp"

namespace psim {
namespace {

/// Writes to the waveform, each at its time.
using Timeline = std::multimap<Time, std::function<void()>>;

/// The captures of findings; and that of the end of the run, if it went wrong there or there is nothing else to see.
std::vector<const Capture*> shown_captures(const Report& report, const DisplayReport& display) {
  std::vector<const Capture*> captures;
  for (const Capture& capture : display.captures) {
    if (capture.finding || !report.error.empty() || !report.has_findings()) captures.push_back(&capture);
  }
  return captures;
}

std::vector<Span> merged(std::vector<Span> spans) {
  std::sort(spans.begin(), spans.end(), [](Span a, Span b) { return a.from < b.from; });
  std::vector<Span> result;
  for (const Span span : spans) {
    if (result.empty() || span.from > result.back().to + 1_ps) result.push_back(span);
    result.back().to = std::max(result.back().to, span.to);
  }
  return result;
}

std::vector<Span> piece_spans(const std::vector<const Capture*>& captures) {
  std::vector<Span> spans;
  for (const Capture* capture : captures) {
    for (const std::vector<PinChange>& piece : capture->pieces)
      spans.push_back({piece.front().time, piece.back().time});
  }
  return merged(spans);
}

/// One display's signals: its pins, and what was decoded from them.
class DisplayWave {
 public:
  DisplayWave(WaveWriter& writer, const DisplayReport& display, std::vector<const Capture*> captures,
              Timeline& timeline)
      : writer_(writer),
        timeline_(timeline),
        captures_(std::move(captures)),
        windows_(piece_spans(captures_)),
        pins_(writer, display.name, display.part, display.wiring),
        scope_{kOwnScope, display.name, "decoded"},
        decoded_{display.name + " decoded", {}} {
    add_pins();
    add_findings();
    if (display.part.has_frames()) {
      add_syncs(display.part.family->pixels_per_clock(display.part));
    } else {
      add_transfers();
    }
  }

  std::vector<WaveView::Group> groups() const { return {pins_.group(), decoded_}; }

 private:
  std::size_t declare(const std::string& name, WaveWriter::Kind kind) {
    const bool integer = kind == WaveWriter::Kind::integer;
    const WaveView::Style style = integer                          ? WaveView::Style::decimal
                                  : kind == WaveWriter::Kind::text ? WaveView::Style::text
                                                                   : WaveView::Style::binary;
    decoded_.traces.push_back({wave_name(scope_, name, 1), style});
    const std::size_t signal = writer_.declare(scope_, name, integer ? 32 : 1, kind);
    put(Time{}, signal, kind == WaveWriter::Kind::text ? "" : "x");
    return signal;
  }

  void put(Time time, std::size_t signal, std::string value) {
    timeline_.emplace(time, [this, signal, text = std::move(value)] { writer_.set(signal, text); });
  }

  /// Shows each text over its span, or until the next begins.
  void put_spans(std::size_t signal, std::vector<LoggedTransfer> texts) {
    std::stable_sort(texts.begin(), texts.end(),
                     [](const auto& a, const auto& b) { return a.span.from < b.span.from; });
    for (std::size_t i = 0; i < texts.size(); ++i) {
      put(texts[i].span.from, signal, texts[i].text);
      if (i + 1 == texts.size() || texts[i + 1].span.from > texts[i].span.to) put(texts[i].span.to, signal, "");
    }
  }

  void add_pins() {
    constexpr Levels kNotCaptured{0, ~Word{0}};
    std::map<Time, Levels> changes{{Time{}, kNotCaptured}};
    for (const Span window : windows_) changes[window.to + 1_ps] = kNotCaptured;
    for (const Capture* capture : captures_) {
      for (const std::vector<PinChange>& piece : capture->pieces) {
        for (const PinChange& change : piece) changes[change.time] = change.levels;
      }
    }
    for (const auto& change : changes)
      timeline_.emplace(change.first, [this, levels = change.second] { pins_.set(levels); });
  }

  // A finding stays on show for a while after its edge, as its own interval may be too short to read.
  void add_findings() {
    std::map<Time, LoggedTransfer> by_time;
    for (const Capture* capture : captures_) {
      if (!capture->finding) continue;
      const Span span = capture->finding->span;
      const Time until = capture->pieces.empty() ? span.to : std::max(span.to, capture->pieces.back().back().time);
      LoggedTransfer& entry = by_time[span.from];
      entry = {{span.from, until + 1_ps},
               entry.text + (entry.text.empty() ? "" : ", ") + std::string(info(capture->finding->rule).name)};
    }
    std::vector<LoggedTransfer> texts;
    for (const auto& entry : by_time) texts.push_back(entry.second);
    put_spans(declare("finding", WaveWriter::Kind::text), texts);
  }

  void add_transfers() {
    std::vector<LoggedTransfer> texts;
    for (const Capture* capture : captures_) {
      for (LoggedTransfer transfer : capture->transfers) {
        transfer.span.to = std::max(transfer.span.to + transfer.span.length() / 2, transfer.span.from + 1_us);
        texts.push_back(transfer);
      }
    }
    put_spans(declare("transfer", WaveWriter::Kind::text), texts);
  }

  void add_syncs(int ports) {
    using Kind = WaveWriter::Kind;
    const std::size_t signals[] = {declare("hsync", Kind::logic), declare("vsync", Kind::logic),
                                   declare("de", Kind::logic), declare("frame", Kind::integer),
                                   declare("line", Kind::integer)};
    const std::size_t clock = declare("clock", Kind::integer);
    const std::size_t pixel = declare("pixel", Kind::integer);
    std::map<Time, std::pair<SyncEvent, const SyncEvent*>> events;
    for (const Capture* capture : captures_) {
      for (std::size_t i = 0; i < capture->syncs.size(); ++i) {
        auto& [event, next] = events[capture->syncs[i].time];
        event = capture->syncs[i];
        if (i + 1 < capture->syncs.size()) next = &capture->syncs[i + 1];
      }
    }
    double period = 0;
    int de_rose = 0;
    bool de = false;
    for (const auto& [time, entry] : events) {
      const auto& [event, next] = entry;
      const int values[] = {event.hsync ? 1 : 0, event.vsync ? 1 : 0, event.de ? 1 : 0, event.frame, event.line};
      for (std::size_t i = 0; i < std::size(signals); ++i) put(time, signals[i], fmt::format("{:b}", values[i]));
      if (!std::exchange(de, event.de)) de_rose = event.clock;
      if (next != nullptr && next->clock > event.clock)
        period = (next->time - time).value() / (next->clock - event.clock);
      // The position is counted clock by clock only where the pins are shown.
      for (const Span window : windows_) {
        if (period <= 0 || next == nullptr) break;
        const Time end = std::min(window.to, next->time - Time::rounded(period / 2));
        for (auto n = static_cast<int>(std::max(0.0, (window.from - time).value() / period));
             time + Time::rounded(n * period) < end; ++n) {
          const Time at = time + Time::rounded(n * period);
          put(at, clock, fmt::format("{:b}", event.clock + n));
          put(at, pixel, event.de ? fmt::format("{:b}", std::max(0, event.clock + n - de_rose) * ports) : "x");
        }
      }
    }
    for (const Span window : windows_) {
      for (const std::size_t signal : {clock, pixel}) put(window.to + 1_ps, signal, "x");
    }
  }

  WaveWriter& writer_;
  Timeline& timeline_;
  std::vector<const Capture*> captures_;
  std::vector<Span> windows_;
  PinSignals pins_;
  std::vector<std::string> scope_;
  WaveView::Group decoded_;
};

/// The first finding of each rule, failures first and the earliest first.
std::vector<const Capture*> marked_captures(const Report& report) {
  std::vector<const Capture*> marked;
  for (const DisplayReport& display : report.displays) {
    std::vector<Rule> seen;
    for (const Capture& capture : display.captures) {
      if (!capture.finding || std::find(seen.begin(), seen.end(), capture.finding->rule) != seen.end()) continue;
      if (!capture.finding->waived) seen.push_back(capture.finding->rule);
      marked.push_back(&capture);
    }
  }
  const auto rank = [](const Capture* c) {
    return std::tuple(c->finding->waived, info(c->finding->rule).severity, c->finding->span.to);
  };
  std::stable_sort(marked.begin(), marked.end(), [&](const Capture* a, const Capture* b) { return rank(a) < rank(b); });
  return marked;
}

}  // namespace

std::vector<Span> captured_windows(const Report& report) {
  std::vector<const Capture*> all;
  for (const DisplayReport& display : report.displays) {
    for (const Capture* capture : shown_captures(report, display)) all.push_back(capture);
  }
  // A bus has no capture, but a trace shows its ports: from where a transfer began, since it may never have ended.
  constexpr Time kAroundTransfer = 1_us;
  std::vector<Span> spans = piece_spans(all);
  for (const BusReport& bus : report.buses) {
    for (const RuleResult& rule : bus.outcome.rules) {
      if (rule.findings.empty()) continue;
      const Time began = rule.findings[0].span.from;
      spans.push_back({std::max(began - kAroundTransfer, Time{}), std::min(began + kAroundTransfer, report.simulated)});
    }
  }
  return merged(spans);
}

void write_findings_wave(const Report& report, const Path& folder) {
  WaveWriter writer(folder / "findings.fst");
  WaveView view{"findings.fst"};
  Timeline timeline;
  std::list<DisplayWave> waves;
  for (const DisplayReport& display : report.displays) {
    for (const WaveView::Group& group :
         waves.emplace_back(writer, display, shown_captures(report, display), timeline).groups())
      view.groups.push_back(group);
  }
  std::optional<WaveCopy> inner;
  if (report.trace) {
    inner.emplace(report.trace->file, writer, std::vector<std::string>{report.trace->top}, report.trace->depth);
    view.groups.push_back(inner->group(report.trace->top, 0));
    for (const Span window : report.trace->windows) {
      timeline.emplace(window.from, [&] { inner->hide(false); });
      if (window.to < report.simulated) timeline.emplace(window.to + 1_ps, [&] { inner->hide(true); });
    }
  }
  timeline.emplace(report.simulated, [] {});
  for (const auto& [time, write] : timeline) {
    while (inner && inner->next_time() <= time) {
      writer.at(inner->next_time());
      inner->step();
    }
    writer.at(time);
    write();
  }
  writer.close();

  const std::vector<const Capture*> marked = marked_captures(report);
  for (const Capture* capture : marked) view.marks.push_back(capture->finding->span);
  const std::vector<Span> windows = report.trace && marked.empty() ? report.trace->windows : captured_windows(report);
  if (!marked.empty()) {
    view.visible = surroundings(*marked[0]);
  } else if (!windows.empty()) {
    view.visible = {windows[0].from, std::min(windows[0].to, report.simulated)};
  }
  write_file(folder / "findings.gtkw", view.save_file());
}

}  // namespace psim
