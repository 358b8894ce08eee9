#include "recording/playback.hpp"

#include <fmt/format.h>

#include <bit>
#include <utility>

#include "recording/fst/words.hpp"

namespace psim {
namespace {

constexpr std::size_t kPlaybackBlock = 4096;

/// The pins of a recording that panelsim made for a display of this name.
std::vector<PinSpec> own_pins(const SignalLookup& lookup, const DisplaySpec& display) {
  std::vector<PinSpec> pins;
  for (const Pin& pin : pinout(display.setup.part)) {
    const std::string name = fmt::format("{}.{}.{}", kOwnScope, display.name, pin.name);
    if (lookup.has(name)) pins.push_back({pin, parse_pin_expression(name, {})});
  }
  return pins;
}

}  // namespace

Levels Playback::Split::joined(Levels levels) const {
  const Levels out{std::rotr(levels.value, to_out), std::rotr(levels.unknown, to_out)};
  const Word unsure = std::rotr(levels.unknown, to_enable) & mask;
  Word driven = std::rotr(levels.high(), to_enable) & mask;
  if (open_drain) driven &= ~out.high();
  const Word spare = std::rotl(mask, to_out) | std::rotl(mask, to_enable);
  return {((levels.value & ~driven) | (out.value & driven)) & ~unsure & ~spare,
          ((levels.unknown & ~driven) | (out.unknown & driven) | unsure) & ~spare};
}

Playback::Playback(VcdReader& reader, std::vector<DisplaySpec>& displays, bool from_bench)
    : reader_(reader), copies_(reader.header().codes.size()) {
  const SignalLookup lookup(reader.header(), reader.name(), from_bench);
  for (DisplaySpec& display : displays) {
    channels_.emplace_back();
    channels_.back().values.resize(kPlaybackBlock);
    channels_.back().times.resize(kPlaybackBlock);
    display.setup.wiring.clear();
    const std::vector<PinSpec> own = from_bench ? own_pins(lookup, display) : std::vector<PinSpec>{};
    const std::vector<PinSpec>& pins = own.empty() ? display.pins : own;
    SpareBits spare(display.setup.part, pins);
    for (const PinSpec& spec : pins) connect(lookup, display, spec, spare);
  }
  reader.narrow(copied_slots(copies_));
}

void Playback::connect(const SignalLookup& lookup, DisplaySpec& display, const PinSpec& spec, SpareBits& spare) {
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
  if (in.empty())
    channel.levels = {channel.levels.value | spec.pin.mask(width), channel.levels.unknown | spec.pin.mask(width)};
  route(in, spec.pin.shift);
  // Returns how far each bit, the lowest first, lies from its place in the pin.
  const auto route_to_spare = [&](const std::vector<RecordedBit>& part) {
    std::vector<int> distances;
    for (int n = 0; n < width; ++n) {
      const int place = spare.take(spec);
      route({part[width - 1 - n]}, place);
      distances.push_back(place - spec.pin.shift - n);
    }
    return distances;
  };
  const std::vector<int> to_out = route_to_spare(bits);
  const std::vector<int> to_enable = route_to_spare(enable);
  for (int n = 0; n < width; ++n) {
    if (n == 0 || to_out[n] != to_out[n - 1] || to_enable[n] != to_enable[n - 1])
      channel.splits.push_back({0, to_out[n], to_enable[n], spec.pin.sharing == Sharing::open_drain});
    channel.splits.back().mask |= bit(spec.pin.shift + n);
  }
}

void Playback::route(const std::vector<RecordedBit>& bits, int shift) {
  const std::size_t channel = channels_.size() - 1;
  for (auto source = bits.rbegin(); source != bits.rend(); ++source, ++shift) {
    if (!source->slot) {
      channels_[channel].levels.value |= source->inverted ? bit(shift) : 0;
      continue;
    }
    channels_[channel].levels.unknown |= bit(shift);
    std::vector<BitCopy>& copies = copies_[*source->slot];
    BitCopy* last = copies.empty() ? nullptr : &copies.back();
    if (last != nullptr && last->word == channel && last->inverted == source->inverted &&
        last->lowest + last->count == source->position && last->shift + last->count == shift) {
      ++last->count;
    } else {
      copies.push_back({channel, source->position, 1, shift, source->inverted});
    }
  }
}

[[gnu::always_inline]] inline void Playback::change() {
  const std::string_view value = reader_.value();
  for (const BitCopy& copy : copies_[reader_.slot()]) {
    Levels bits;
    if (value.size() == 1 && (value[0] == '0' || value[0] == '1')) {
      bits.value = copy.lowest == 0 && value[0] == '1' ? 1 : 0;
    } else if (const std::optional<Levels> parsed = vector_bits(value, copy.lowest, copy.count)) {
      bits = *parsed;
    } else {
      reader_.fail(not_bits(value));
    }
    copy.put(bits, channels_[copy.word].levels);
  }
}

[[gnu::always_inline]] inline void Playback::sample(Time time) {
  if (Channel& only = channels_[0]; &only == &channels_.back() && only.splits.empty() && only.fed &&
                                    only.levels.unknown == only.unknown && only.size < kPlaybackBlock) [[likely]] {
    only.values[only.size] = only.levels.value;
    only.times[only.size] = time.ps;
    only.size += std::exchange(only.fed->value, only.levels.value) != only.levels.value ? 1 : 0;
    return;
  }
  bool full = false;
  for (Channel& channel : channels_) {
    channel.joined = channel.levels;
    for (const Split& split : channel.splits) channel.joined = split.joined(channel.joined);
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
  std::vector<Levels> levels;
  for (const Channel& channel : channels_) levels.push_back(channel.levels);
  try {
    const std::unique_ptr<FstWords> words =
        reader_.fst() != nullptr ? FstWords::open(*reader_.fst(), copies_, levels) : nullptr;
    words ? play(*words) : play();
  } catch (const Error&) {
    // What came before a bad line is still judged.
    flush();
    throw;
  }
}

void Playback::play(FstWords& words) {
  const bool alone = channels_.size() == 1 && channels_[0].splits.empty();
  while (!stopped_ && words.read()) {
    const std::span<const std::int64_t> times = words.times();
    const std::size_t one_by_one = alone && words.steady(0) ? std::min<std::size_t>(times.size(), 1) : times.size();
    for (std::size_t i = 0; i < one_by_one; ++i) {
      for (std::size_t word = 0; word < channels_.size(); ++word) channels_[word].levels = words.levels(word, i);
      sample({times[i]});
    }
    if (one_by_one < times.size()) sample_all(words, one_by_one);
    reached_ = words.time();
  }
  flush();
}

void Playback::sample_all(const FstWords& words, std::size_t from) {
  Channel& channel = channels_[0];
  const Word* const values = words.values(0);
  const std::span<const std::int64_t> times = words.times();
  Word* const kept_values = channel.values.data();
  std::int64_t* const kept_times = channel.times.data();
  for (std::size_t i = from; i < times.size();) {
    if (channel.size == kPlaybackBlock) flush();
    std::size_t size = channel.size;
    for (const std::size_t stop = std::min(times.size(), i + kPlaybackBlock - size); i < stop; ++i) {
      const bool changed = values[i] != values[i - 1];
      kept_values[size] = values[i];
      kept_times[size] = times[i];
      size += changed ? 1 : 0;
    }
    channel.size = size;
  }
  channel.fed = words.levels(0, times.size() - 1);
}

void Playback::play() {
  // Values before the first time belong to time 0. The last value of an instant stands.
  Time instant = reader_.time();
  bool changed = false;
  while (!stopped_) {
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
