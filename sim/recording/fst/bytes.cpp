#include "recording/fst/bytes.hpp"

#include <unistd.h>
#include <zlib.h>

#include <cerrno>
#include <cstring>
#include <vector>

#include "system/process.hpp"

namespace psim {
namespace {

/// GTKWave's own reader counts the bytes of a block in 32 bits, and LZ4 in 31.
constexpr std::uint64_t kMostUnpacked = std::uint64_t{1} << 31U;

[[noreturn]] void fail_overrun() { throw FstDamage("a part of it is longer than the block that holds it"); }
[[noreturn]] void fail_unpacking() { throw FstDamage("packed data in it cannot be unpacked"); }

template <typename Source>
std::uint64_t read_varint(Source& source, bool is_signed) {
  std::uint64_t number = 0;
  for (unsigned shift = 0; shift < 64; shift += 7) {
    const std::uint64_t byte = source();
    number |= (byte & 0x7FU) << shift;
    if (byte >= 0x80) continue;
    return is_signed && byte >= 0x40 && shift + 7 < 64 ? number | ~std::uint64_t{0} << (shift + 7) : number;
  }
  throw FstDamage("a number in it has no end");
}

}  // namespace

FstExtent::FstExtent(const Path& path) {
  std::FILE* file = std::fopen(path.c_str(), "rbe");
  if (file == nullptr) throw system_error(path, "read");
  file_.reset(file, [](std::FILE* open) { std::fclose(open); });
  size_ = static_cast<std::uint64_t>(std::max<off_t>(::lseek(::fileno(file), 0, SEEK_END), 0));
}

FstExtent FstExtent::take(std::uint64_t count) {
  if (count > size_) fail_overrun();
  FstExtent front = *this;
  front.size_ = count;
  start_ += count;
  size_ -= count;
  return front;
}

FstExtent FstExtent::take_last(std::uint64_t count) {
  if (count > size_) fail_overrun();
  FstExtent back = *this;
  *this = back.take(size_ - count);
  return back;
}

std::uint64_t FstExtent::number() {
  std::uint64_t number = 0;
  for (const char part : take(sizeof number).read()) number = number << 8U | static_cast<unsigned char>(part);
  return number;
}

std::uint64_t FstExtent::varint() {
  const auto next = [this] { return byte(); };
  return read_varint(next, false);
}

std::string FstExtent::read() const {
  std::string bytes(size_, '\0');
  read(bytes.data());
  return bytes;
}

void FstExtent::read(char* buffer) const {
  for (std::uint64_t done = 0; done < size_;) {
    if (interrupted()) throw Error("interrupted");
    const ssize_t count =
        ::pread(::fileno(file_.get()), buffer + done, size_ - done, static_cast<off_t>(start_ + done));
    if (count < 0 && errno == EINTR) continue;
    if (count <= 0) throw FstDamage(count == 0 ? "it is cut off" : std::strerror(errno));
    done += static_cast<std::uint64_t>(count);
  }
}

class FstBytes::Inflater {
 public:
  Inflater(FstExtent packed, std::uint64_t size) : packed_(std::move(packed)), left_(size) {
    constexpr int kZlibOrGzip = 15 + 32;
    if (inflateInit2(&stream_, kZlibOrGzip) != Z_OK) throw std::bad_alloc();
  }
  Inflater(const Inflater&) = delete;
  Inflater& operator=(const Inflater&) = delete;
  ~Inflater() { inflateEnd(&stream_); }

  /// The unread bytes `kept`, and more behind them: `count` in all, if there are that many.
  std::string_view extend(std::string_view kept, std::uint64_t count) {
    if (left_ == 0) return kept;
    if (!kept.empty()) std::memmove(plain_.data(), kept.data(), kept.size());
    std::size_t size = kept.size();
    while (size < count && left_ > 0) {
      const std::size_t more = std::min(kPiece, left_);
      plain_.resize(std::max(plain_.size(), size + more + 1));
      inflate(&plain_[size], more);
      size += more;
    }
    return {plain_.data(), size};
  }

 private:
  static constexpr std::uint64_t kPiece = std::uint64_t{1} << 17U;

  /// The last piece is given a byte to spare, so that zlib goes on to the checksum.
  void inflate(char* to, std::size_t count) {
    left_ -= count;
    const uInt spare = left_ == 0 ? 1 : 0;
    stream_.next_out = reinterpret_cast<Bytef*>(to);
    stream_.avail_out = static_cast<uInt>(count) + spare;
    int status = Z_OK;
    while (status == Z_OK && stream_.avail_out > 0) {
      if (stream_.avail_in == 0) {
        input_ = packed_.take(std::min(kPiece, packed_.size())).read();
        stream_.next_in = reinterpret_cast<Bytef*>(input_.data());
        stream_.avail_in = static_cast<uInt>(input_.size());
      }
      status = ::inflate(&stream_, Z_NO_FLUSH);
    }
    if (stream_.avail_out != spare || status != (left_ == 0 ? Z_STREAM_END : Z_OK)) fail_unpacking();
  }

  FstExtent packed_;
  std::uint64_t left_;
  z_stream stream_{};
  std::string input_;
  std::vector<char> plain_;
};

FstBytes::FstBytes(const FstExtent& plain) {
  allocate(plain.size());
  plain.read(whole_.get());
}

FstBytes::FstBytes(std::string_view packed, Packing packing, std::uint64_t size) {
  if (size / kBestPacking > packed.size()) fail_unpacking();
  allocate(size);
  if (!unpack(packing, packed, {whole_.get(), size})) fail_unpacking();
}

FstBytes FstBytes::streamed(const FstExtent& packed, std::uint64_t size) {
  FstBytes bytes;
  bytes.inflater_ = std::make_shared<Inflater>(packed, size);
  return bytes;
}

FstBytes FstBytes::deflated(const FstExtent& stored, std::uint64_t size) {
  if (size == stored.size()) return FstBytes(stored);
  return size > kLarge ? streamed(stored, size) : FstBytes(stored.read(), Packing::zlib, size);
}

void FstBytes::allocate(std::uint64_t size) {
  if (size > kMostUnpacked) throw FstDamage("a part of it is said to have over 2 GiB");
  whole_ = std::make_unique_for_overwrite<char[]>(size);
  at_ = whole_.get();
  end_ = at_ + size;
}

std::string_view FstBytes::text() {
  const std::string_view text = take(held().find('\0'));
  take(1);
  return text;
}

std::uint64_t FstBytes::long_varint(bool is_signed) {
  const auto next = [this] {
    if (empty()) fail_overrun();
    return static_cast<unsigned char>(*at_++);
  };
  return read_varint(next, is_signed);
}

void FstBytes::require(std::uint64_t count) {
  if (count <= kMostUnpacked) refill(count + kLongestVarint);
  if (count > held().size()) fail_overrun();
}

bool FstBytes::refill(std::uint64_t count) {
  if (inflater_) {
    const std::string_view bytes = inflater_->extend(held(), count);
    at_ = bytes.data();
    end_ = at_ + bytes.size();
  }
  return at_ != end_;
}

}  // namespace psim
