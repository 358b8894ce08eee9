#include "recording/byte_source.hpp"

#include <fcntl.h>
#include <unistd.h>
#include <zlib.h>

#include <cerrno>
#include <cstring>
#include <utility>

#include "recording/fst/file.hpp"

namespace psim {

ByteSource::ByteSource(const Path& path)
    : path_(path), name_(path == "-" ? "standard input" : shown(path)), owned_(path != "-") {
  descriptor_ = owned_ ? ::open(path.c_str(), O_RDONLY | O_CLOEXEC) : STDIN_FILENO;
  if (descriptor_ < 0) throw system_error(path, "read");
  try {
    std::string head(16, '\0');
    std::size_t size = 0;
    while (const std::size_t count = size < head.size() ? read_raw(&head[size], head.size() - size) : 0) size += count;
    head_ = head.substr(0, size);
    if (looks_like_fst(head_)) open_fst();
  } catch (const Error&) {
    if (owned_) ::close(descriptor_);
    throw;
  }
  std::error_code unknown;
  may_read_ahead_ =
      owned_ && !head_.starts_with("\x1F\x8B") && core_count() > 1 && std::filesystem::is_regular_file(path, unknown);
  if (head_.starts_with("\x1F\x8B")) {
    constexpr int kGzipWindow = 15 + 16;
    gzip_ = std::make_unique<z_stream>();
    inflateInit2(gzip_.get(), kGzipWindow);
    packed_.resize(std::size_t{1} << 16U);
  }
}

ByteSource::~ByteSource() {
  ahead_.reset();
  if (gzip_) inflateEnd(gzip_.get());
  if (owned_) ::close(descriptor_);
}

Path ByteSource::as_file() {
  if (path_ != "-" && !gzip_ && std::filesystem::is_regular_file(path_)) return path_;
  scratch_.emplace();
  Path path = scratch_->path() / "piped";
  OutputFile copy(path);
  char buffer[65536];
  while (const std::size_t count = read(buffer, sizeof buffer)) copy.write({buffer, count});
  copy.close();
  return path;
}

void ByteSource::open_fst() {
  fst_ = std::make_unique<FstFile>(as_file(), name_);
  if (std::exchange(owned_, false)) ::close(descriptor_);
  descriptor_ = -1;
  head_ = fst_->take_declarations();
  head_delivered_ = 0;
}

std::size_t ByteSource::read_raw(char* buffer, std::size_t size) {
  // A file that is no longer than this does not pay for a thread.
  constexpr std::size_t kReadAlone = std::size_t{1} << 20U;
  if (head_delivered_ < head_.size()) {
    const std::size_t count = head_.copy(buffer, size, head_delivered_);
    head_delivered_ += count;
    return count;
  }
  while (descriptor_ >= 0) {
    if (interrupted()) throw Error("interrupted");
    if (!ahead_ && bytes_read_ > kReadAlone && may_read_ahead_) ahead_.emplace(descriptor_);
    const ssize_t count = ahead_ ? ahead_->read(buffer, size) : ::read(descriptor_, buffer, size);
    if (count < 0 && errno == EINTR) continue;
    if (count < 0) throw system_error(name_, "read");
    bytes_read_ += static_cast<std::size_t>(count);
    return static_cast<std::size_t>(count);
  }
  return 0;
}

std::size_t ByteSource::inflate(char* buffer, std::size_t size) {
  gzip_->next_out = reinterpret_cast<Bytef*>(buffer);
  gzip_->avail_out = static_cast<uInt>(size);
  while (gzip_->avail_out == size) {
    if (gzip_->avail_in == 0) {
      gzip_->next_in = reinterpret_cast<Bytef*>(packed_.data());
      gzip_->avail_in = static_cast<uInt>(read_raw(packed_.data(), packed_.size()));
    }
    const bool exhausted = gzip_->avail_in == 0;
    const int status = ::inflate(gzip_.get(), Z_NO_FLUSH);
    if (exhausted && gzip_->avail_out == size && status != Z_STREAM_END) {
      cut_off_ = in_member_;
      break;
    }
    if (status != Z_OK && status != Z_STREAM_END) throw Error({name_}, "the gzip data is damaged");
    in_member_ = status != Z_STREAM_END;
    if (!in_member_) inflateReset(gzip_.get());
  }
  return size - gzip_->avail_out;
}

std::size_t ByteSource::read_unpacked(char* buffer, std::size_t size) {
  return gzip_ ? inflate(buffer, size) : read_raw(buffer, size);
}

std::size_t ByteSource::read(char* buffer, std::size_t size) {
  if (peeked_.empty()) return read_unpacked(buffer, size);
  const std::size_t count = peeked_.copy(buffer, size);
  peeked_.erase(0, count);
  return count;
}

std::string_view ByteSource::peek(std::size_t size) {
  char more[4096];
  while (const std::size_t count = peeked_.size() < size ? read_unpacked(more, sizeof more) : 0)
    peeked_.append(more, count);
  return peeked_;
}

}  // namespace psim
