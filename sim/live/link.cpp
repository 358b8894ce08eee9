#include "live/link.hpp"

#include <poll.h>
#include <sys/mman.h>
#include <sys/socket.h>
#include <unistd.h>

#include <atomic>
#include <thread>
#include <utility>

#include "system/files.hpp"

namespace psim::live {
namespace {

constexpr std::size_t kLongestMessage = 16384;

}  // namespace

/// Only the pages that are written take any memory.
struct Link::Shared {
  static constexpr std::size_t kWords = std::size_t{1} << 26U;

  std::atomic<bool> full;
  std::size_t count;
  /// For each picture its width, its height and its pixels.
  std::uint32_t words[kWords];
};

Link::Link()
    : shared_(static_cast<Shared*>(
          ::mmap(nullptr, sizeof(Shared), PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS | MAP_NORESERVE, -1, 0))) {
  if (shared_ == MAP_FAILED || ::socketpair(AF_UNIX, SOCK_SEQPACKET | SOCK_CLOEXEC, 0, ends_) != 0)
    throw system_error("the window", "open");
}

Link::~Link() {
  ::munmap(shared_, sizeof(Shared));
  for (const int end : ends_) {
    if (end >= 0) ::close(end);
  }
}

void Link::choose(Side side) {
  side_ = side;
  if (side == Side::window) std::swap(ends_[0], ends_[1]);
  ::close(std::exchange(ends_[1], -1));
}

void Link::send(const Message& message) const {
  const std::string bytes = static_cast<char>(message.kind) + message.text.substr(0, kLongestMessage - 1);
  const int flags = MSG_NOSIGNAL | (side_ == Side::window ? MSG_DONTWAIT : 0);
  while (::send(ends_[0], bytes.data(), bytes.size(), flags) < 0 && errno == EINTR) {
  }
}

std::optional<Message> Link::receive(Clock::duration patience) const {
  pollfd waiting{ends_[0], POLLIN, 0};
  const auto milliseconds = static_cast<int>(std::chrono::ceil<std::chrono::milliseconds>(patience).count());
  if (::poll(&waiting, 1, std::max(milliseconds, 0)) <= 0) return std::nullopt;
  char bytes[kLongestMessage];
  const ssize_t size = ::recv(ends_[0], bytes, sizeof bytes, MSG_DONTWAIT);
  if (size > 0) return Message{static_cast<Message::Kind>(bytes[0]), std::string(bytes + 1, bytes + size)};
  // The other side has gone, so poll() has not waited.
  std::this_thread::sleep_for(std::min<Clock::duration>(patience, std::chrono::milliseconds(10)));
  return std::nullopt;
}

bool Link::wants_pictures() const { return !shared_->full; }

void Link::put_pictures(const std::vector<Image>& pictures) {
  std::uint32_t* at = shared_->words;
  const std::uint32_t* end = std::end(shared_->words) - 2 * pictures.size();
  for (const Image& picture : pictures) {
    const bool fits = std::ssize(picture.pixels) <= end - at;
    *at++ = fits ? picture.width : 0;
    *at++ = fits ? picture.height : 0;
    if (fits) at = std::copy(picture.pixels.begin(), picture.pixels.end(), at);
  }
  shared_->count = pictures.size();
  shared_->full = true;
}

void Link::take_pictures(std::vector<Image>& pictures) {
  if (!shared_->full) return;
  pictures.resize(shared_->count);
  const std::uint32_t* at = shared_->words;
  for (Image& picture : pictures) {
    picture.width = static_cast<int>(*at++);
    picture.height = static_cast<int>(*at++);
    picture.pixels.assign(at, at + static_cast<std::size_t>(picture.width) * picture.height);
    at += picture.pixels.size();
  }
  shared_->full = false;
}

}  // namespace psim::live
