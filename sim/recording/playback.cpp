#include "recording/playback.hpp"

#include <fmt/format.h>

#include <utility>

namespace psim {
namespace {

constexpr std::size_t kPlaybackBlock = 4096;
constexpr unsigned kOutShift = 32;
constexpr unsigned kEnableShift = 16;

/// The pins of a recording that panelsim made for a display of this name.
std::vector<PinSpec> own_pins(const SignalLookup& lookup, const DisplaySpec& display) {
  std::vector<PinSpec> pins;
  for (const Pin& pin : pinout(display.setup.part)) {
    const std::string name = fmt::format("{}.{}.{}", kOwnScope, display.name, pin.name);
    if (lookup.has(name)) pins.push_back({pin, parse_pin_expression(name, {})});
  }
  return pins;
}

Levels joined(Levels levels, Word mask, bool open_drain) {
  const Levels out{levels.value >> kOutShift, levels.unknown >> kOutShift};
  const Word unsure = levels.unknown >> kEnableShift & mask;
  Word driven = levels.high() >> kEnableShift & mask;
  if (open_drain) driven &= ~out.high();
  const Word spare = mask << kOutShift | mask << kEnableShift;
  return {((levels.value & ~driven) | (out.value & driven)) & ~unsure & ~spare,
          ((levels.unknown & ~driven) | (out.unknown & driven) | unsure) & ~spare};
}

}  // namespace

Playback::Playback(VcdReader& reader, std::vector<DisplaySpec>& displays, bool from_bench)
    : reader_(reader), copies_(reader.header().codes.size()) {
  const SignalLookup lookup(reader.header(), reader.name(), from_bench);
  for (DisplaySpec& display : displays) {
    channels_.emplace_back();
    channels_.back().values.resize(kPlaybackBlock);
    channels_.back().times.resize(kPlaybackBlock);
    display.setup.wiring.clear();
    const std::vector<PinSpec> own = from_bench ? own_pins(lookup, display) : std::vector<PinSpec>{};
    for (const PinSpec& spec : own.empty() ? display.pins : own) connect(lookup, display, spec);
  }
  std::vector<bool> wanted;
  for (const std::vector<Copy>& copies : copies_) wanted.push_back(!copies.empty());
  reader.narrow(std::move(wanted));
}

void Playback::connect(const SignalLookup& lookup, DisplaySpec& display, const PinSpec& spec) {
  const std::vector<RecordedBit> bits = lookup.resolve(spec.is_split() ? spec.out : spec.signal);
  const int width = static_cast<int>(bits.size());
  display.connect(spec, width);
  if (!spec.is_split()) return route(bits, spec.pin.shift);

  std::vector<RecordedBit> enable = lookup.resolve(spec.enable);
  if (enable.size() == 1) enable.resize(bits.size(), enable[0]);
  const std::vector<RecordedBit> in = lookup.resolve(spec.in);
  if (enable.size() != bits.size() || (!in.empty() && in.size() != bits.size())) {
    throw Error(spec.place, fmt::format("the parts of pin '{}' differ in width", spec.pin.name));
  }
  Channel& channel = channels_.back();
  channel.splits.push_back({spec.pin.mask(width), spec.pin.sharing == Sharing::open_drain});
  if (in.empty())
    channel.levels = {channel.levels.value | spec.pin.mask(width), channel.levels.unknown | spec.pin.mask(width)};
  route(in, spec.pin.shift);
  route(bits, spec.pin.shift + static_cast<int>(kOutShift));
  route(enable, spec.pin.shift + static_cast<int>(kEnableShift));
}

void Playback::route(const std::vector<RecordedBit>& bits, int shift) {
  const std::size_t channel = channels_.size() - 1;
  for (auto source = bits.rbegin(); source != bits.rend(); ++source, ++shift) {
    if (!source->slot) {
      channels_[channel].levels.value |= source->inverted ? bit(shift) : 0;
      continue;
    }
    channels_[channel].levels.unknown |= bit(shift);
    std::vector<Copy>& copies = copies_[*source->slot];
    Copy* last = copies.empty() ? nullptr : &copies.back();
    if (last != nullptr && last->channel == channel && last->inverted == source->inverted &&
        last->lowest + last->count == source->position && last->shift + last->count == shift) {
      ++last->count;
    } else {
      copies.push_back({channel, source->position, 1, shift, source->inverted});
    }
  }
}

void Playback::change() {
  const std::string_view value = reader_.value();
  for (const Copy& copy : copies_[reader_.slot()]) {
    Levels bits;
    if (value.size() == 1 && (value[0] == '0' || value[0] == '1')) {
      bits.value = copy.lowest == 0 && value[0] == '1' ? 1 : 0;
    } else if (const std::optional<Levels> parsed = vector_bits(value, copy.lowest, copy.count)) {
      bits = *parsed;
    } else {
      reader_.fail(fmt::format("'{}' is not a value for a signal of bits", value.substr(0, 40)));
    }
    const Word mask = low_bits(copy.count);
    if (copy.inverted) bits.value ^= mask & ~bits.unknown;
    Levels& levels = channels_[copy.channel].levels;
    const auto shift = static_cast<unsigned>(copy.shift);
    levels.value = (levels.value & ~(mask << shift)) | bits.value << shift;
    levels.unknown = (levels.unknown & ~(mask << shift)) | bits.unknown << shift;
  }
}

void Playback::sample(Time time) {
  bool full = false;
  for (Channel& channel : channels_) {
    channel.joined = channel.levels;
    for (const Split& split : channel.splits) channel.joined = joined(channel.joined, split.mask, split.open_drain);
    full = full || channel.joined.unknown != channel.unknown || channel.size == kPlaybackBlock;
  }
  if (full) flush();
  for (Channel& channel : channels_) {
    if (channel.joined == channel.fed) continue;
    channel.fed = channel.joined;
    channel.unknown = channel.joined.unknown;
    channel.values[channel.size] = channel.joined.value;
    channel.times[channel.size++] = time.ps;
  }
}

void Playback::flush() {
  for (std::size_t i = 0; i < channels_.size(); ++i) {
    Channel& channel = channels_[i];
    const Samples samples{channel.values.data(), channel.times.data(), std::exchange(channel.size, 0), Time{},
                          channel.unknown};
    channel.display->feed(samples);
    for (PinTap* tap : taps_) tap->take(i, samples);
  }
  for (PinTap* tap : taps_) tap->sync();
}

void Playback::run(const std::vector<Display*>& displays, const std::vector<PinTap*>& taps) {
  taps_ = taps;
  for (std::size_t i = 0; i < channels_.size(); ++i) channels_[i].display = displays[i];
  try {
    play();
  } catch (const Error&) {
    // What came before a bad line is still judged.
    flush();
    throw;
  }
}

void Playback::play() {
  // Values before the first time belong to time 0. The last value of an instant stands.
  Time instant = reader_.time();
  bool changed = false;
  for (;;) {
    const VcdReader::Event event = reader_.next();
    if (event == VcdReader::Event::change) {
      change();
      changed = true;
      continue;
    }
    if (event == VcdReader::Event::time && reader_.time() == instant) continue;
    if (std::exchange(changed, false)) sample(instant);
    instant = reader_.time();
    if (event == VcdReader::Event::time) continue;
    flush();
    for (Channel& channel : channels_) {
      if (event == VcdReader::Event::gap) channel.display->gap(instant);
      channel.fed.reset();
    }
    if (event == VcdReader::Event::end) return;
  }
}

}  // namespace psim
