#include "recording/read_ahead.hpp"

#include <unistd.h>

#include <algorithm>
#include <cerrno>

namespace psim {

ReadAhead::ReadAhead(int descriptor)
    : pieces_(std::make_unique_for_overwrite<Piece[]>(kPieces)), thread_(&ReadAhead::fill, this, descriptor) {}

ReadAhead::~ReadAhead() {
  {
    const std::lock_guard lock(mutex_);
    stopping_ = true;
  }
  changed_.notify_all();
  thread_.join();
}

void ReadAhead::fill(int descriptor) {
  for (bool more = true; more;) {
    Piece& piece = pieces_[filled_ % kPieces];
    do {
      piece.size = ::read(descriptor, piece.bytes.data(), kPieceBytes);
      piece.error = errno;
    } while (piece.size < 0 && piece.error == EINTR);
    std::unique_lock lock(mutex_);
    if (filled_++ == emptied_) changed_.notify_all();
    // Waking a thread is slow, so once the ring is full it sleeps until half is free.
    if (filled_ - emptied_ == kPieces)
      changed_.wait(lock, [&] { return stopping_ || filled_ - emptied_ <= kPieces / 2; });
    more = piece.size > 0 && !stopping_;
  }
}

std::ptrdiff_t ReadAhead::read(char* buffer, std::size_t size) {
  std::unique_lock lock(mutex_);
  changed_.wait(lock, [&] { return filled_ > emptied_; });
  lock.unlock();
  const Piece& piece = pieces_[emptied_ % kPieces];
  if (piece.size <= 0) {
    errno = piece.error;
    return piece.size;
  }
  const std::size_t count = std::min(size, static_cast<std::size_t>(piece.size) - taken_);
  std::copy_n(piece.bytes.data() + taken_, count, buffer);
  taken_ += count;
  if (taken_ == static_cast<std::size_t>(piece.size)) {
    taken_ = 0;
    lock.lock();
    if (filled_ - ++emptied_ == kPieces / 2) changed_.notify_all();
  }
  return static_cast<std::ptrdiff_t>(count);
}

}  // namespace psim
