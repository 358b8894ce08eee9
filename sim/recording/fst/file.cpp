#include "recording/fst/file.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <bit>

#include "recording/vcd_header.hpp"

namespace psim {
namespace {

FstBytes unpacked_names(FstBlock type, FstExtent block) {
  const std::uint64_t size = block.number();
  if (type != FstBlock::names_lz4_twice)
    return {block.read(), type == FstBlock::names_gzip ? Packing::gzip : Packing::lz4, size};
  const std::uint64_t halfway = block.varint();
  return {FstBytes(block.read(), Packing::lz4, halfway).held(), Packing::lz4, size};
}

}  // namespace

FstFile::FstFile(const Path& path, std::string name) : name_(std::move(name)) {
  // A simulator that did not close its file leaves the names beside it.
  std::error_code absent;
  const Path beside = std::filesystem::canonical(path, absent) += ".hier";
  reading([&] {
    std::optional<FstBytes> names;
    if (!absent && std::filesystem::is_regular_file(beside, absent)) names.emplace(FstExtent(beside));
    read_blocks(unwrapped(FstExtent(path)), names);
  });
}

FstExtent FstFile::unwrapped(FstExtent file) {
  FstExtent rest = file;
  if (FstBlock{rest.byte()} != FstBlock::wrapper) return file;
  if (file.size() < kFstBlockHead || rest.number() - 1 >= file.size() - 1)
    throw FstDamage("it is cut off, or was never closed");
  const std::uint64_t size = rest.number();
  // The file stays readable when its folder is gone.
  const ScratchFolder scratch;
  OutputFile plain(scratch.path() / "unwrapped");
  for (FstBytes bytes = FstBytes::streamed(rest, size); !bytes.empty(); bytes.drop(bytes.held().size()))
    plain.write(bytes.held());
  plain.close();
  return FstExtent(scratch.path() / "unwrapped");
}

void FstFile::read_blocks(FstExtent file, std::optional<FstBytes> names) {
  const bool closed = !names;
  std::optional<std::uint64_t> announced;
  bool skipping = false;
  while (file.size() > 0) {
    const bool has_head = file.size() >= kFstBlockHead;
    const FstBlock type{file.byte()};
    const std::uint64_t length = has_head ? file.number() - sizeof length : 0;
    if (!has_head || length > file.size()) {
      if (!closed && announced) break;
      throw FstDamage(has_head ? "it is cut off, or was never closed" : "it is cut off");
    }
    const FstExtent block = file.take(length);
    if (announced.has_value() == (type == FstBlock::header)) throw FstDamage("its header is out of place");
    switch (type) {
      case FstBlock::header: announced = read_header(block); break;
      case FstBlock::values:
      case FstBlock::values_with_aliases:
      case FstBlock::values_with_short_aliases:
        if (!skipping) blocks_.push_back({type, block});
        break;
      case FstBlock::blackouts: read_blackouts(FstBytes(block)); break;
      case FstBlock::names_gzip:
      case FstBlock::names_lz4:
      case FstBlock::names_lz4_twice:
        if (closed) names = unpacked_names(type, block);
        break;
      case FstBlock::skip: skipping = true; break;
      default: break;
    }
  }
  if (!names) throw FstDamage("it has no signal names, so it was never closed");
  if (blocks_.empty()) throw FstDamage("it has no values");
  if (closed && blocks_.size() < announced) throw FstDamage("a block of its values is missing");
  read_names(*names);
}

std::uint64_t FstFile::read_header(FstExtent header) {
  constexpr std::string_view kUnits[] = {"zs", "as", "fs", "ps", "ns", "us", "ms", "s"};
  constexpr int kFinest = -21;
  header.take(2 * sizeof(std::uint64_t));  // The first and the last time.
  std::uint64_t mark = 0;
  header.take(sizeof mark).read(reinterpret_cast<char*>(&mark));
  swapped_ = mark != std::bit_cast<std::uint64_t>(kFstOrderMark);
  if (swapped_ && __builtin_bswap64(mark) != std::bit_cast<std::uint64_t>(kFstOrderMark))
    throw FstDamage("its header lacks the mark of the byte order");
  header.take(4 * sizeof(std::uint64_t));  // The writer's memory, and the counts of scopes, variables and signals.
  const std::uint64_t blocks = header.number();
  const int stored = header.byte();
  exponent_ = stored < 128 ? stored : stored - 256;
  const int steps = exponent_ - kFinest;
  if (steps < 0 || steps / 3 >= std::ssize(kUnits)) throw FstDamage("its time scale is out of range");
  declarations_ = fmt::format("$timescale 1{}{} $end\n", std::string(steps % 3, '0'), kUnits[steps / 3]);
  return blocks;
}

void FstFile::read_blackouts(FstBytes bytes) {
  std::uint64_t tick = 0;
  blackouts_.clear();
  for (std::uint64_t left = bytes.varint(); left > 0; --left) {
    const bool on = bytes.byte() != 0;
    tick += bytes.varint();
    blackouts_.push_back({tick, on});
  }
}

void FstFile::read_names(FstBytes names) {
  // Each scope is entered and left, and holds something.
  constexpr std::size_t kMostEntries = 3 * VcdHeader::kMostSignals;
  for (std::size_t entries = 0; !names.empty();) {
    const FstTag tag{names.byte()};
    if (tag == FstTag::attribute) {
      names.take(2);  // Its type and subtype; then its name and its value.
      names.text();
      names.varint();
    }
    if (tag == FstTag::attribute || tag == FstTag::attribute_end) continue;
    if (++entries > kMostEntries) throw Error({name_}, fmt::format("the file has over {} names", kMostEntries));
    if (tag == FstTag::scope) {
      names.byte();  // Its type.
      declarations_.append("$scope module ").append(names.text()).append(" $end\n");
      names.text();  // The name of its module.
    } else if (tag == FstTag::upscope) {
      declarations_ += "$upscope $end\n";
    } else if (tag <= FstTag::last_variable) {
      read_variable(tag, names);
    } else {
      throw FstDamage("its list of names has an entry of an unknown kind");
    }
  }
  declarations_ += "$enddefinitions $end\n";
}

void FstFile::read_variable(FstTag type, FstBytes& names) {
  names.byte();  // Its direction.
  const std::string_view name = names.text();
  FstSignal signal{FstSignal::Kind::bits, names.varint()};
  const std::uint64_t alias = names.varint();
  std::uint64_t width = signal.length;
  std::string_view word = type == FstTag::event ? "event" : type == FstTag::string ? "string" : "wire";
  if (type == FstTag::real || type == FstTag::real_parameter || type == FstTag::realtime || type == FstTag::shortreal) {
    signal = {FstSignal::Kind::real, sizeof(double)};
    width = type == FstTag::shortreal ? 32 : 64;
    word = "real";
  } else if (signal.length == 0) {
    signal.kind = FstSignal::Kind::text;
  } else if (type == FstTag::port) {
    signal.kind = FstSignal::Kind::port;
  }
  if (type == FstTag::port) word = "port";
  if (alias > signals_.size()) throw FstDamage("a variable is an alias of one that does not exist");
  // A port has two strengths for each bit.
  if (signal.length > 4 * VcdHeader::kWidestSignal) throw FstDamage("a variable is millions of bits wide");
  if (alias == 0) signals_.push_back(signal);
  declarations_ +=
      fmt::format("$var {} {} {} {} $end\n", word, width, (alias == 0 ? signals_.size() : alias) - 1, name);
}

}  // namespace psim
