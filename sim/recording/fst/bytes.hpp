#pragma once

#include <memory>

#include "recording/fst/format.hpp"
#include "recording/fst/packing.hpp"
#include "system/files.hpp"

namespace psim {

/// What is wrong with an FST file, in words that follow "the FST file is damaged: ". Its readers add the file's name.
class FstDamage : public Error {
 public:
  explicit FstDamage(const std::string& cause) : Error("the FST file is damaged: " + cause) {}
};

/// A stretch of an open file. Nothing outside it can be read.
class FstExtent {
 public:
  /// The whole file.
  explicit FstExtent(const Path& path);

  std::uint64_t size() const { return size_; }
  /// Takes `count` bytes off the front, or off the back.
  FstExtent take(std::uint64_t count);
  FstExtent take_last(std::uint64_t count);
  /// These take a number off the front.
  std::uint8_t byte() { return static_cast<std::uint8_t>(take(1).read()[0]); }
  std::uint64_t number();
  std::uint64_t varint();

  std::string read() const;
  void read(char* buffer) const;

 private:
  std::shared_ptr<std::FILE> file_;
  std::uint64_t start_ = 0;
  std::uint64_t size_ = 0;
};

/// Unpacked bytes, read from the front. Copies read on their own, unless the bytes are streamed.
class FstBytes {
 public:
  /// More bytes than this are better streamed, where their packing allows it.
  static constexpr std::uint64_t kLarge = std::uint64_t{7} << 20U;

  FstBytes() = default;
  /// Bytes that are stored as they are.
  explicit FstBytes(const FstExtent& plain);
  FstBytes(std::string_view packed, Packing packing, std::uint64_t size);
  /// Unpacks zlib or gzip data bit by bit, in constant memory.
  static FstBytes streamed(const FstExtent& packed, std::uint64_t size);
  /// Data that is packed with zlib unless that would leave its size as it is.
  static FstBytes deflated(const FstExtent& stored, std::uint64_t size);

  bool empty() { return at_ == end_ && !refill(1); }
  std::uint8_t byte() { return static_cast<std::uint8_t>(take(1)[0]); }
  /// Seven bits to a byte, the lowest first.
  std::uint64_t varint() {
    if (at_ != end_ && static_cast<signed char>(*at_) >= 0) return static_cast<std::uint64_t>(*at_++);
    return long_varint(false);
  }
  std::int64_t signed_varint() { return static_cast<std::int64_t>(long_varint(true)); }
  /// The next bytes. They last over one call of varint().
  std::string_view take(std::uint64_t count) {
    if (count > held().size() || held().size() - count < kLongestVarint) [[unlikely]]
      require(count);
    at_ += count;
    return {at_ - count, count};
  }
  /// Up to the next zero, which is taken too. Not for streamed bytes.
  std::string_view text();

  /// For loops that read on their own: the bytes that are at hand, and how many of them have been used.
  std::string_view held() const { return {at_, static_cast<std::size_t>(end_ - at_)}; }
  void drop(std::size_t count) { at_ += count; }

 private:
  class Inflater;

  void allocate(std::uint64_t size);
  std::uint64_t long_varint(bool is_signed);
  void require(std::uint64_t count);
  /// Tries to have `count` bytes at hand, and tells whether there are any.
  bool refill(std::uint64_t count);

  std::shared_ptr<char[]> whole_;
  std::shared_ptr<Inflater> inflater_;
  const char* at_ = nullptr;
  const char* end_ = nullptr;
};

}  // namespace psim
