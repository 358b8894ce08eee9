#include "recording/pin_recorder.hpp"

namespace psim {

PinSignals::PinSignals(WaveWriter& writer, const std::string& display, const Part& part, const Wiring& wiring)
    : writer_(writer), display_(display) {
  for (const WiredPin& wired : wired_pins(part, wiring)) {
    pins_.push_back(wired);
    fields_.push_back({writer.declare({kOwnScope, display}, std::string(wired.pin.name), wired.width),
                       static_cast<unsigned>(wired.pin.shift), wired.mask()});
  }
}

void PinSignals::set(Levels levels) {
  writer_.set(fields_, levels, last_ ? levels.differs_from(*last_) : ~Word{0});
  last_ = levels;
}

void PinSignals::write(const Samples& samples) {
  if (samples.size == 0) return;
  if (samples.levels(0) != last_) {
    writer_.at(samples.time(0));
    set(samples.levels(0));
  }
  writer_.follow(fields_, samples);
  last_ = samples.levels(samples.size - 1);
}

WaveView::Group PinSignals::group() const {
  WaveView::Group group{display_, {}};
  for (const WiredPin& wired : pins_) {
    if (wired.pin.kind == PinKind::probe) continue;
    group.traces.push_back({wave_name({kOwnScope, display_}, std::string(wired.pin.name), wired.width),
                            wired.width > 1 ? WaveView::Style::hex : WaveView::Style::binary});
  }
  return group;
}

PinRecorder::PinRecorder(const Path& path, const std::vector<DisplaySpec>& displays) : writer_(path) {
  channels_.reserve(displays.size());
  for (const DisplaySpec& display : displays)
    channels_.push_back({{writer_, display.name, display.setup.part, display.setup.wiring}, {}, {}});
}

void PinRecorder::take(std::size_t display, const Samples& samples) {
  Channel& channel = channels_[display];
  if (channels_.size() == 1) return channel.signals.write(samples);
  for (std::size_t i = 0; i < samples.size; ++i) {
    if (samples.levels(i) != channel.last) channel.pending.emplace_back(samples.time(i), samples.levels(i));
    channel.last = samples.levels(i);
  }
}

void PinRecorder::sync() {
  for (;;) {
    Channel* first = nullptr;
    for (Channel& channel : channels_) {
      if (!channel.pending.empty() &&
          (first == nullptr || channel.pending.front().first < first->pending.front().first))
        first = &channel;
    }
    if (first == nullptr) return;
    writer_.at(first->pending.front().first);
    first->signals.set(first->pending.front().second);
    first->pending.pop_front();
  }
}

void PinRecorder::close(Time end) {
  sync();
  writer_.at(end);
  writer_.close();
}

std::vector<WaveView::Group> PinRecorder::groups() const {
  std::vector<WaveView::Group> groups;
  for (const Channel& channel : channels_) groups.push_back(channel.signals.group());
  return groups;
}

PinHasher::PinHasher(const std::vector<DisplaySpec>& displays) : channels_(displays.size()) {
  for (std::size_t i = 0; i < displays.size(); ++i) {
    channels_[i].hasher.add(displays[i].name);
    for (const auto& [pin, width] : displays[i].setup.wiring) channels_[i].hasher.add(pin).add(std::to_string(width));
  }
}

void PinHasher::take(std::size_t display, const Samples& samples) {
  Channel& channel = channels_[display];
  changes_.resize(std::max(changes_.size(), 3 * samples.size));
  // Copies in registers, which the stores cannot be thought to change.
  const Samples own = samples;
  Levels last = channel.last;
  Word* const changes = changes_.data();
  std::size_t size = 0;
  for (std::size_t i = 0; i < own.size; ++i) {
    const Levels levels = own.levels(i);
    changes[size] = static_cast<Word>(own.time(i).ps);
    changes[size + 1] = levels.value;
    changes[size + 2] = levels.unknown;
    size += levels.differs_from(last) == 0 ? 0 : 3;
    last = levels;
  }
  channel.last = last;
  channel.hasher.add_bytes(changes_.data(), size * sizeof(Word));
}

std::string PinHasher::hex() const {
  Hasher all;
  for (const Channel& channel : channels_) all.add(channel.hasher.hex());
  return all.hex();
}

}  // namespace psim
