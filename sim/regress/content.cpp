#include "regress/content.hpp"

#include <fmt/format.h>

#include <list>

#include "catalogue.hpp"
#include "core/text.hpp"
#include "recording/playback.hpp"

namespace psim {
namespace {

std::string ordinal(std::size_t number) {
  constexpr std::string_view kWords[] = {"first", "second",  "third",  "fourth", "fifth",
                                         "sixth", "seventh", "eighth", "ninth"};
  constexpr std::string_view kEndings[] = {"th", "st", "nd", "rd"};
  if (number <= std::size(kWords)) return std::string(kWords[number - 1]);
  return fmt::format("{}{}", number, kEndings[number % 10 > 3 || number / 10 % 10 == 1 ? 0 : number % 10]);
}

/// The index of the first sample from `from` on in which the pins of `mask` that are high are others than `high`.
std::size_t next_change(const Samples& samples, std::size_t from, Word mask, Word high) {
  const Word known = mask & ~samples.unknown;
  return std::find_if(samples.values + from, samples.values + samples.size,
                      [=](Word value) { return (value & known) != high; }) -
         samples.values;
}

class ContentCollector : public Observer {
 public:
  explicit ContentCollector(const Setup& setup) : has_frames_(setup.part.has_frames()) {
    content.family = setup.part.family;
    for (const WiredPin& wired : wired_pins(setup.part, setup.wiring)) {
      if (wired.pin.pulses == Pulses::untold) continue;
      Content::PinPulses& pulses = content.pulses[std::string(wired.pin.name)];
      pulses.kind = wired.pin.pulses;
      watched_.emplace_back(wired.mask(), &pulses.spans);
    }
    for (const auto& [mask, pulses] : watched_) any_ |= mask;
  }

  Content content;

 private:
  void on_pins(const Samples& samples) override {
    for (std::size_t i = 0; i < samples.size; ++i) {
      i = next_change(samples, i, any_, high_);
      if (i == samples.size) return;
      const Word changed = (samples.levels(i).high() ^ high_) & any_;
      high_ ^= changed;
      for (const auto& [mask, spans] : watched_) {
        std::vector<Span>& pulses = *spans;
        if ((changed & mask) == 0 || pulses.size() == Content::kMostKept) continue;
        if ((high_ & mask) != 0) {
          pulses.push_back({samples.time(i), Time::never()});
        } else {
          pulses.back().to = samples.time(i);
        }
      }
    }
  }

  void on_transfer(Span span, const std::string& text) override {
    if (!content.first_activity) content.first_activity = span.from;
    const bool poll = content.family->transfer_kind(text) == TransferKind::poll;
    if (!has_frames_ && !poll && content.transfers.size() < Content::kMostKept)
      content.transfers.push_back({span, text});
  }

  void on_sync(const SyncEvent& event) override {
    if (event.clock == 0 && content.lines.size() < Content::kMostKept) content.lines.push_back(event);
  }

  void on_frame(int number, const std::function<Image()>& picture) override {
    Image image = picture();
    Hasher hasher;
    hasher.add(std::to_string(image.width)).add_bytes(image.pixels.data(), image.pixels.size() * sizeof(Colour));
    content.frame_hashes.push_back(hasher.hex());
    if (number == 1) content.frame = std::move(image);
  }

  bool has_frames_;
  std::vector<std::pair<Word, std::vector<Span>*>> watched_;
  Word any_ = 0;
  Word high_ = 0;
};

/// Keeps one frame, and then stops the playback.
class FrameCatcher : public Observer {
 public:
  FrameCatcher(Playback& playback, int number) : playback_(playback), number_(number) {}

  Image frame;

 private:
  void on_frame(int number, const std::function<Image()>& picture) override {
    if (number != number_) return;
    frame = picture();
    playback_.stop();
  }

  Playback& playback_;
  int number_;
};

/// Has `playback` feed a display for each of `specs`, whose observers are made by `observe`.
void play_to(Playback& playback, const std::vector<DisplaySpec>& specs,
             const std::function<Observer&(const Setup&)>& observe) {
  std::vector<std::unique_ptr<Display>> owned;
  std::vector<Display*> displays;
  for (const DisplaySpec& spec : specs)
    displays.push_back(owned.emplace_back(make_display(spec.setup, observe(spec.setup))).get());
  playback.run(displays);
  for (Display* display : displays) display->finish(playback.now());
}

}  // namespace

std::string Content::place(Time time) const {
  const auto line =
      std::partition_point(lines.begin(), lines.end(), [&](const SyncEvent& event) { return event.time <= time; });
  if (line != lines.begin() && lines.size() < kMostKept) {
    const SyncEvent& event = *std::prev(line);
    return event.frame == 0 ? "before the first frame"
                            : fmt::format("frame {}, {} after VSYNC", event.frame, counted(event.line, "line"));
  }
  const auto transfer =
      std::find_if(transfers.begin(), transfers.end(), [&](const LoggedTransfer& t) { return t.span.to >= time; });
  if (transfer == transfers.end()) return format_instant(time);
  const bool write = family->transfer_kind(transfer->text) == TransferKind::write;
  return fmt::format("the {} {}", ordinal(static_cast<std::size_t>(transfer - transfers.begin()) + 1),
                     write ? "write" : "transfer");
}

std::vector<Content> replay(const Path& recording, const Bench& bench) {
  VcdReader reader(recording);
  std::vector<DisplaySpec> specs = bench.displays;
  Playback playback(reader, specs, true);
  std::list<ContentCollector> collectors;
  play_to(playback, specs, [&](const Setup& setup) -> Observer& { return collectors.emplace_back(setup); });
  std::vector<Content> contents;
  for (ContentCollector& collector : collectors) {
    contents.push_back(std::move(collector.content));
    contents.back().end = playback.now();
  }
  return contents;
}

Image replay_frame(const Path& recording, const Bench& bench, std::size_t display, int number) {
  VcdReader reader(recording);
  std::vector<DisplaySpec> specs{bench.displays[display]};
  Playback playback(reader, specs, true);
  FrameCatcher catcher(playback, number);
  play_to(playback, specs, [&](const Setup& /*setup*/) -> Observer& { return catcher; });
  return std::move(catcher.frame);
}

}  // namespace psim
