#include "recording/fst/writer.hpp"

#include <algorithm>
#include <cstring>
#include <fstream>
#include <limits>
#include <map>
#include <utility>

#include "recording/fst/packing.hpp"
#include "recording/vcd_reader.hpp"

namespace psim {
namespace {

/// Returns where it ends.
char* put_varint(char* at, std::uint64_t number) {
  for (; number >= 0x80; number >>= 7U) *at++ = static_cast<char>(number | 0x80U);
  *at = static_cast<char>(number);
  return at + 1;
}

std::string varint_bytes(std::uint64_t number) {
  char bytes[kLongestVarint];
  return {bytes, put_varint(bytes, number)};
}

/// The change that is all of `bytes`. Only the lowest bits of its head are given.
FstChange only_change(std::string_view bytes) {
  std::size_t size = 1;
  while ((bytes[size - 1] & 0x80) != 0) ++size;
  return {static_cast<unsigned char>(bytes[0]), bytes.substr(size)};
}

/// For a reader that takes the highest bit for a sign.
std::string signed_varint_bytes(std::int64_t number) {
  std::string bytes;
  for (; number < -0x40 || number >= 0x40; number >>= 7) bytes += static_cast<char>(number | 0x80);
  return bytes + static_cast<char>(number & 0x7F);
}

std::string real_bytes(double number) { return {reinterpret_cast<const char*>(&number), sizeof number}; }

/// Packed if that is shorter. Readers tell by the size.
std::string shortest(std::string_view plain) {
  constexpr std::size_t kWorthPacking = 32;
  std::string packed = plain.size() > kWorthPacking ? pack(Packing::zlib, plain) : "";
  return !packed.empty() && packed.size() < plain.size() ? packed : std::string(plain);
}

}  // namespace

char* FstWriter::Buffer::make_room(std::size_t count) {
  if (size_ + count >= room_.size()) room_.resize(size_ + count + 1);
  return room_.data() + size_;
}

void FstWriter::enter_scope(const std::string& name) {
  // The zeros are the type "module", and the ends of its name and of the module's.
  names_.append({static_cast<char>(FstTag::scope), '\0'}).append(name).append(2, '\0');
  ++scopes_;
}

void FstWriter::declare(FstTag type, const std::string& name, int width) {
  const FstSignal signal = type == FstTag::string ? FstSignal{FstSignal::Kind::text, 0}
                           : type == FstTag::real ? FstSignal{FstSignal::Kind::real, sizeof(double)}
                                                  : FstSignal{FstSignal::Kind::bits, static_cast<std::size_t>(width)};
  // The zeros say that it has no direction, end its name, and say that it is no alias.
  names_.append({static_cast<char>(type), '\0'}).append(name + '\0' + varint_bytes(signal.length) + '\0');
  values_ +=
      type == FstTag::real ? real_bytes(std::numeric_limits<double>::quiet_NaN()) : std::string(signal.length, 'x');
  block_.chains.push_back({signal});
  full_.chains.push_back({signal});
}

void FstWriter::at(Time time) {
  begin_block_if_due(time);
  block_.steps.end_at(put_varint(block_.steps.make_room(kLongestVarint), (time - block_.end).ps));
  block_.end = time;
  ++block_.instants;
}

void FstWriter::add_head(Chain& chain, unsigned bits, std::uint64_t flags) const {
  const std::uint64_t instant = block_.instants - 1;
  const std::uint64_t head = (instant - std::exchange(chain.instant, instant)) << bits | flags;
  chain.last = chain.bytes.bytes().size();
  chain.bytes.end_at(put_varint(chain.bytes.make_room(kLongestVarint), head));
}

void FstWriter::add_known(Chain& chain, const WaveWriter::Field& field, std::span<const Word> words,
                          std::uint64_t first) {
  const std::size_t length = chain.signal.length;
  const Word mask = field.mask;
  const unsigned shift = field.shift;
  char* at = chain.bytes.make_room(words.size() * (kLongestVarint + sizeof(Word)));
  const char* last = chain.bytes.bytes().data() + chain.last;
  std::uint64_t before = chain.instant;
  for (std::size_t i = 1; i < words.size(); ++i) {
    const Word word = words[i];
    if (((word ^ words[i - 1]) & mask) == 0) continue;
    const std::uint64_t step = first + i - 1 - std::exchange(before, first + i - 1);
    last = at;
    if (length == 1) {
      at = put_varint(at, step << 2U | (word >> shift & 1U) << 1U);
      continue;
    }
    at = put_varint(at, step << 1U);
    const Word from_left = __builtin_bswap64(word >> shift << (64 - length));
    std::memcpy(at, &from_left, sizeof from_left);
    at += (length + 7) / 8;
  }
  chain.instant = before;
  chain.last = static_cast<std::size_t>(last - chain.bytes.bytes().data());
  chain.bytes.end_at(at);
}

void FstWriter::set_known(std::size_t signal, Word value) {
  const Word words[] = {~value, value};
  add_known(block_.chains[signal], {signal, 0, 1}, words, block_.instants - 1);
}

Time FstWriter::follow(std::span<const WaveWriter::Field> fields, const Samples& samples) {
  const Samples own = samples;
  Word* const words = words_.data();
  for (std::size_t i = 1;;) {
    while (i < own.size && own.values[i] == own.values[i - 1]) ++i;
    if (i == own.size) return block_.end;
    begin_block_if_due(own.time(i));
    const std::size_t most = kInstantsBetweenChecks - block_.instants % kInstantsBetweenChecks;
    char* at = block_.steps.make_room(most * kLongestVarint);
    Time time = block_.end;
    Word last = words[0] = own.values[i - 1];
    Word moving = 0;
    std::size_t count = 0;
    for (const std::size_t stop = std::min(own.size, i + most); i < stop; ++i) {
      const Word word = own.values[i];
      if (word == last) continue;
      moving |= word ^ std::exchange(last, word);
      words[++count] = word;
      const Time now = own.time(i);
      at = put_varint(at, (now - std::exchange(time, now)).ps);
    }
    block_.steps.end_at(at);
    for (const WaveWriter::Field& field : fields) {
      if ((field.mask & moving) != 0)
        add_known(block_.chains[field.signal], field, {words, count + 1}, block_.instants);
    }
    block_.instants += count;
    block_.end = time;
  }
}

void FstWriter::set(std::size_t signal, std::string_view value) {
  Chain& chain = block_.chains[signal];
  if (chain.signal.kind == FstSignal::Kind::text) {
    add_head(chain, 1, 0);
    return chain.bytes.add(varint_bytes(value.size()).append(value));
  }
  if (chain.signal.kind == FstSignal::Kind::real) {
    add_head(chain, 1, 1);
    return chain.bytes.add(real_bytes(std::strtod(std::string(value).c_str(), nullptr)));
  }
  const std::string letters = four_state(value, static_cast<int>(chain.signal.length));
  const bool binary = letters.find_first_not_of("01") == std::string::npos;
  if (letters.size() == 1)
    return binary ? set_known(signal, letters[0] - '0') : add_head(chain, 4, kFstStates.find(letters[0]) << 1U | 1U);
  add_head(chain, 1, binary ? 0 : 1);
  if (!binary) return chain.bytes.add(letters);
  std::string bytes((letters.size() + 7) / 8, '\0');
  for (std::size_t i = 0; i < letters.size(); ++i) bytes[i / 8] |= (letters[i] - '0') << (7 - i % 8);
  chain.bytes.add(bytes);
}

void FstWriter::begin_block_if_due(Time time) {
  // Each block is packed afresh, which costs a video line's worth of bytes; and a writer holds two.
  constexpr std::size_t kBlockBytes = std::size_t{6} << 20U;
  if (block_.instants % kInstantsBetweenChecks != 0) return;
  if (block_.instants == 0) block_.begin = start_ = time;
  std::size_t size = block_.steps.bytes().size();
  for (const Chain& chain : block_.chains) size += chain.bytes.bytes().size();
  if (size < kBlockBytes) return;
  if (packing_.valid()) packing_.get();
  std::swap(block_, full_);
  packing_ = std::async(std::launch::async | std::launch::deferred, [this] { write_block(full_); });
  ++blocks_;
  // As GTKWave's own writer has it, a block starts with the last time of the one before.
  block_.begin = block_.end = full_.end;
  block_.instants = 1;
  block_.steps.clear();
  block_.steps.add(varint_bytes(block_.begin.ps));
  for (Chain& chain : block_.chains) {
    chain.bytes.clear();
    chain.instant = 0;
  }
}

void FstWriter::write_block(const Block& block) {
  const std::string first_values = shortest(values_);
  std::string chains = "Z";
  std::string index;
  std::size_t unpacked = 0;
  std::size_t last_start = 0;
  std::size_t unchanged = 0;
  std::size_t place = 0;
  std::string letters;
  // Signals that change alike share a chain. They count from 1.
  std::map<std::string_view, std::int64_t> owners;
  for (const Chain& chain : block.chains) {
    const std::string_view bytes = chain.bytes.bytes();
    const std::size_t length = chain.signal.length;
    place += length;
    if (bytes.empty()) {
      ++unchanged;
      continue;
    }
    if (unchanged > 0) index += varint_bytes(std::exchange(unchanged, 0) << 1U);
    unpacked += bytes.size();
    only_change(bytes.substr(chain.last)).spell(length, letters);
    values_.replace(place - length, length, letters);
    if (const auto [owner, is_new] = owners.emplace(bytes, &chain - block.chains.data() + 1); !is_new) {
      index += signed_varint_bytes(-owner->second * 2 + 1);
      continue;
    }
    index += signed_varint_bytes(
        static_cast<std::int64_t>(chains.size() - std::exchange(last_start, chains.size())) * 2 + 1);
    const std::string stored = shortest(bytes);
    chains.append(varint_bytes(stored.size() == bytes.size() ? 0 : bytes.size())).append(stored);
  }
  if (unchanged > 0) index += varint_bytes(unchanged << 1U);
  const std::string steps = shortest(block.steps.bytes());
  const std::string signals = varint_bytes(block.chains.size());
  file_.write(fst_block(FstBlock::values_with_short_aliases,
                        fst_number(block.begin.ps) + fst_number(block.end.ps) + fst_number(unpacked) +
                            varint_bytes(values_.size()) + varint_bytes(first_values.size()) + signals + first_values +
                            signals + chains + index + fst_number(index.size()) + steps +
                            fst_number(block.steps.bytes().size()) + fst_number(steps.size()) +
                            fst_number(block.instants)));
}

std::string FstWriter::header() const {
  constexpr auto kPicoseconds = static_cast<char>(-12);
  const std::string signals = fst_number(block_.chains.size());
  // There is no date, so that the same events give the same bytes.
  std::string data = fst_number(start_.ps) + fst_number(block_.end.ps) + real_bytes(kFstOrderMark) + fst_number(0) +
                     fst_number(scopes_) + signals + signals + fst_number(blocks_) + kPicoseconds + "panelsim";
  data.resize(kFstHeaderSize - kFstBlockHead);
  return fst_block(FstBlock::header, data);
}

void FstWriter::close() {
  constexpr std::uint32_t kAnyLength = 0xFFFFFFFF;
  if (packing_.valid()) packing_.get();
  write_block(block_);
  std::string lengths;
  for (const Chain& chain : block_.chains) {
    const FstSignal::Kind kind = chain.signal.kind;
    lengths += varint_bytes(kind == FstSignal::Kind::text   ? kAnyLength
                            : kind == FstSignal::Kind::real ? 0
                                                            : chain.signal.length);
  }
  file_.write(
      fst_block(FstBlock::geometry, fst_number(lengths.size()) + fst_number(block_.chains.size()) + shortest(lengths)));
  file_.write(fst_block(FstBlock::names_gzip, fst_number(names_.size()) + pack(Packing::gzip, names_)));
  file_.close();
  std::fstream front(path_, std::ios::in | std::ios::out | std::ios::binary);
  front << header();
  front.close();
  if (!front) throw system_error(path_, "write");
  block_ = {};
  full_ = {};
}

}  // namespace psim
