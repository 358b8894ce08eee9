#include "recording/vcd_reader.hpp"

#include <fmt/format.h>

#include <array>
#include <utility>

#include "recording/fst/events.hpp"
#include "recording/space_finder.hpp"

namespace psim {
namespace {

/// Each of the nine VHDL states as 0, 1, x or z; 0 for any other byte.
constexpr std::array<char, 256> kStates = [] {
  std::array<char, 256> states{};
  constexpr std::string_view kLetters = "0lL1hHzZxXuUwW-";
  constexpr std::string_view kMeanings = "000111zzxxxxxxx";
  for (std::size_t i = 0; i < kLetters.size(); ++i) states[static_cast<unsigned char>(kLetters[i])] = kMeanings[i];
  return states;
}();

char state_of(char letter) { return kStates[static_cast<unsigned char>(letter)]; }

char padding_of(std::string_view value) {
  const char first = value.empty() ? 'x' : state_of(value[0]);
  return first == '1' ? '0' : first;
}

std::uint64_t load_eight(const char* bytes) {
  std::uint64_t word = 0;
  std::memcpy(&word, bytes, sizeof word);
  return word;
}

/// The number that up to 19 decimal digits spell. Eight are taken at a time.
[[gnu::always_inline]] inline std::optional<std::uint64_t> decimal(std::string_view digits) {
  if (digits.empty() || digits.size() > 19) return std::nullopt;
  std::uint64_t bad = 0;
  const auto take = [&](std::size_t at, std::size_t count) {
    std::uint64_t eight = (load_eight(digits.data() + at) ^ 0x3030303030303030U) << (64 - 8 * count);
    bad |= (eight | (eight + 0x0606060606060606U)) & 0xF0F0F0F0F0F0F0F0U;
    eight = eight * (10 << 8U | 1U) >> 8U & 0x00FF00FF00FF00FFU;
    eight = eight * (100 << 16U | 1U) >> 16U & 0x0000FFFF0000FFFFU;
    return eight * (std::uint64_t{10000} << 32U | 1U) >> 32U;
  };
  std::size_t at = (digits.size() - 1) % 8 + 1;
  std::uint64_t number = take(0, at);
  for (; at < digits.size(); at += 8) number = number * 100'000'000 + take(at, 8);
  return bad == 0 ? std::optional(number) : std::nullopt;
}

}  // namespace

VcdReader::VcdReader(const Path& path, const std::optional<Ratio>& timescale, const std::optional<Ratio>& sample_period,
                     std::optional<Radix> radix)
    : words_(path),
      capture_(open_capture(words_.source(), {timescale, sample_period, radix})),
      header_(capture_ ? capture_->header() : read_vcd_header(words_)),
      name_(words_.place().file),
      codes_(header_.codes),
      wanted_(header_.codes.size(), 1) {
  if (capture_) {
    words_.stop();
    return;
  }
  if (!header_.timescale && !timescale)
    throw Error({name_}, "the file has no $timescale; give one with --timescale, such as 1ns");
  timescale_ = header_.timescale ? *header_.timescale : *timescale;
  if (timescale_.denominator == 1)
    most_ticks_ = static_cast<std::uint64_t>(Time::never().ps / 2 / timescale_.numerator);
  for (std::size_t slot = 0; fst() != nullptr && slot < std::max(header_.codes.size(), fst()->signals().size());
       ++slot) {
    if (header_.codes.size() != fst()->signals().size() || header_.codes[slot] != std::to_string(slot))
      fail(FstDamage("the name of a scope or a variable cannot be read").what());
  }
  if (header_.first_word.starts_with('#')) {
    const std::size_t size = header_.first_word.size();
    advance(std::string_view(header_.first_word.append(8, ' ')).substr(0, size));
  }
}

VcdReader::~VcdReader() = default;

void VcdReader::narrow(const std::vector<bool>& wanted) {
  wanted_.assign(wanted.begin(), wanted.end());
  if (capture_) capture_->narrow(wanted);
}

void VcdReader::fail(const std::string& cause) const {
  throw Error(capture_ ? capture_->place() : fst() != nullptr ? Place{name_} : words_.place(), cause);
}

VcdReader::Event VcdReader::next_unskimmed() {
  if (fst() != nullptr) return next_of_fst();
  if (!capture_ && !paused_ && !words_.cut_off()) skim();
  return next_skimmed_ != skimmed_end_ ? next() : next_slowly(words_.next());
}

void VcdReader::skim() {
  constexpr std::size_t kMostSkimmed = 512;
  skimmed_.resize(kMostSkimmed);
  Skimmed* const first = skimmed_.data();
  Skimmed* event = first;
  const std::uint8_t* const wanted = wanted_.data();
  const std::uint64_t most_ticks = most_ticks_;
  const std::uint64_t picoseconds_per_tick = most_ticks > 0 ? static_cast<std::uint64_t>(timescale_.numerator) : 0;
  auto time = static_cast<std::uint64_t>(time_.ps);
  SpaceFinder spaces(words_.ahead());
  const char* start = words_.ahead().data();
  const char* done = start;
  bool first_change = true;
  for (const char* end = nullptr; event != first + kMostSkimmed && (end = spaces.next()) != nullptr; start = end + 1) {
    if (end == start) continue;
    if (*start == '#') {
      const std::optional<std::uint64_t> ticks = decimal({start + 1, end});
      if (!ticks) break;
      const std::optional<Time> later =
          *ticks < most_ticks ? Time{static_cast<std::int64_t>(*ticks * picoseconds_per_tick)} : scaled(*ticks);
      if (!later || static_cast<std::uint64_t>(later->ps) < time) break;
      time = static_cast<std::uint64_t>(later->ps);
      *event++ = {time, {}, done = end};
      continue;
    }
    std::string_view value(start, 1);
    const char* code = start + 1;
    if (*start == 'b' || *start == 'r') {
      value = {start + 1, end};
      code = end + 1;
      if (value.empty() || (value.size() > 1 && value[1] == 'b') || (end = spaces.next()) == nullptr) break;
    } else if (state_of(*start) == 0) {
      break;
    }
    const std::size_t slot = codes_.find({code, end});
    if (slot == kNoSlot) break;
    done = end;
    if (wanted[slot] == 0 && !first_change) continue;
    first_change = false;
    *event++ = {slot, value, end};
  }
  // What has been left out after the last event is not read again: the time is told once more in its place.
  if (event != first && event[-1].end != done) *event++ = {time, {}, done};
  next_skimmed_ = first;
  skimmed_end_ = event;
}

VcdReader::Event VcdReader::next_of_fst() {
  if (!fst_events_) {
    fst_events_ = std::make_unique<FstEvents>(*fst(), std::vector<bool>(wanted_.begin(), wanted_.end()));
    fst_events_->hurry_to(hurry_);
  }
  const Event event = fst_events_->next();
  time_ = fst_events_->time();
  slot_ = fst_events_->slot();
  value_ = fst_events_->value();
  return event;
}

std::optional<Time> VcdReader::scaled(long double ticks) const {
  const long double picoseconds =
      ticks * static_cast<long double>(timescale_.numerator) / static_cast<long double>(timescale_.denominator);
  return picoseconds > Time::never().value() / 2 ? std::nullopt : std::optional(Time{std::llround(picoseconds)});
}

std::optional<Time> VcdReader::to_time(std::string_view digits) const {
  const std::optional<std::uint64_t> ticks = decimal(digits);
  if (ticks && *ticks < most_ticks_) [[likely]]
    return Time{static_cast<std::int64_t>(*ticks) * static_cast<std::int64_t>(timescale_.numerator)};
  long double count = ticks ? static_cast<long double>(*ticks) : 0;
  if (!ticks) {
    const std::string text(digits);
    char* end = nullptr;
    count = std::strtold(text.c_str(), &end);
    if (text.empty() || *end != '\0' || text.find_first_not_of("0123456789.eE+") != std::string::npos)
      return std::nullopt;
  }
  const std::optional<Time> time = scaled(count);
  if (!time) fail(fmt::format("time #{} is past the 26 days that can be counted", digits.substr(0, 40)));
  return time;
}

VcdReader::Event VcdReader::advance(std::string_view word) {
  const std::optional<Time> time = to_time(word.substr(1));
  if (time && *time >= time_) [[likely]] {
    time_ = *time;
  } else if (!words_.cut_off()) {
    fail(fmt::format(fmt::runtime(time ? "time {} is earlier than the one before it" : "'{}' is not a time"),
                     word.substr(0, 40)));
  }
  return Event::time;
}

VcdReader::Event VcdReader::next_slowly(std::string_view word) {
  for (; !word.empty(); word = words_.next()) {
    if (const std::optional<Event> event = interpret(word)) return *event;
  }
  if (capture_) return next_captured();
  if (words_.cut_off()) warn("the file is cut off in the middle of a line; what is there has been read");
  return Event::end;
}

VcdReader::Event VcdReader::next_captured() {
  if (std::exchange(gap_due_, false)) return Event::gap;
  if (changes_due_ > 0) {
    slot_ = capture_->changed()[--changes_due_];
    value_ = capture_->value(slot_);
    return Event::change;
  }
  if (capture_ended_) {
    for (const std::string& warning : capture_->warnings()) warn(warning);
    return Event::end;
  }
  capture_ended_ = !capture_->advance();
  time_ = capture_->time();
  gap_due_ = capture_->after_gap();
  changes_due_ = capture_->changed().size();
  return Event::time;
}

std::optional<VcdReader::Event> VcdReader::interpret(std::string_view word) {
  if (word[0] == '#') return advance(word);
  if (word[0] == '$') return keyword(word);
  const bool scalar = state_of(word[0]) != 0;
  if (!scalar && std::string_view("bBrRsSp").find(word[0]) == std::string_view::npos) {
    if (words_.cut_off()) return std::nullopt;
    fail(fmt::format("'{}' is not a value change", word.substr(0, 40)));
  }
  // An extended VCD's port value has two strengths before its code.
  for (int strengths = word[0] == 'p' ? 2 : 0; strengths > 0; --strengths) words_.next_keeping(word);
  const std::string_view code = scalar && word.size() > 1 ? word.substr(1) : words_.next_keeping(word);
  value_ = scalar ? word.substr(0, 1) : word.substr(word.starts_with("b0b") ? 3 : 1);
  slot_ = codes_.find(code);
  if (words_.cut_off() || code.empty()) {
    // The last code may have lost its end, and so name another signal.
    const auto longer = [&](const std::string& other) { return other.size() > code.size() && other.starts_with(code); };
    if (code.empty()) warn("the file is cut off in the middle of a line; what is there has been read");
    if (slot_ == kNoSlot || std::any_of(header_.codes.begin(), header_.codes.end(), longer)) return std::nullopt;
  }
  if (slot_ == kNoSlot) warn("it has values for codes that it never declares; they are skipped");
  return slot_ == kNoSlot || paused_ ? std::nullopt : std::optional(Event::change);
}

std::optional<VcdReader::Event> VcdReader::keyword(std::string_view word) {
  if (word == "$dumpoff") {
    paused_ = true;
    return Event::gap;
  }
  if (word == "$dumpon") {
    paused_ = false;
  } else if (word != "$end" && word != "$dumpvars" && word != "$dumpall" && word != "$dumpports") {
    while (!word.empty() && !word.ends_with("$end")) word = words_.next();
  }
  return std::nullopt;
}

void VcdReader::warn(const std::string& text) {
  const std::string warning = name_ + ": " + text;
  if (std::find(warnings_.begin(), warnings_.end(), warning) == warnings_.end()) warnings_.push_back(warning);
}

std::optional<Levels> vector_bits(std::string_view value, int lowest, int count) {
  const int size = static_cast<int>(value.size());
  Levels levels;
  int done = 0;
  // Eight letters that are all 0 or 1 are gathered by one multiplication.
  for (; done + 8 <= count && lowest + done + 8 <= size; done += 8) {
    const std::uint64_t eight = load_eight(value.data() + size - lowest - done - 8) ^ 0x3030303030303030U;
    if ((eight & 0xFEFEFEFEFEFEFEFEU) != 0) break;
    levels.value |= (eight * 0x8040201008040201U >> 56U) << static_cast<unsigned>(done);
  }
  for (; done < count; ++done) {
    const char state = lowest + done < size ? state_of(value[size - 1 - lowest - done]) : padding_of(value);
    if (state == 0) return std::nullopt;
    if (state == '1' || state == 'z') levels.value |= bit(done);
    if (state == 'x' || state == 'z') levels.unknown |= bit(done);
  }
  return levels;
}

std::string not_bits(std::string_view value) {
  return fmt::format("'{}' is not a value for a signal of bits", value.substr(0, 40));
}

std::string four_state(Levels levels, int width) {
  std::string letters(width, 'x');
  for (int i = 0; i < width; ++i)
    letters[width - 1 - i] = "01xz"[(levels.value >> i & 1U) + 2 * (levels.unknown >> i & 1U)];
  return letters;
}

std::string four_state(std::string_view value, int width) {
  std::string bits(width, padding_of(value));
  for (std::size_t i = 1; i <= std::min(bits.size(), value.size()); ++i)
    bits[bits.size() - i] = state_of(value[value.size() - i]);
  std::replace(bits.begin(), bits.end(), '\0', 'x');
  return bits;
}

}  // namespace psim
