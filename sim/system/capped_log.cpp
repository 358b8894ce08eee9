#include "system/capped_log.hpp"

#include <fcntl.h>
#include <fmt/format.h>
#include <sys/wait.h>
#include <unistd.h>

#include <csignal>
#include <utility>

#include "system/process.hpp"

namespace psim {
namespace {

constexpr std::string_view kCutMark = "[panelsim left out ";

/// The lines of `text` in which Verilator's runtime warns or fails, added to `kept` while there is room.
void keep_alarms(std::string_view text, std::string& kept) {
  constexpr std::size_t kRoom = 16384;
  constexpr std::size_t kLongestLine = 1000;
  for (std::size_t at = 0; kept.size() < kRoom && (at = text.find('%', at)) != std::string_view::npos; ++at) {
    const std::string_view rest = text.substr(at, kLongestLine);
    if (rest.starts_with("%Warning") || rest.starts_with("%Error") || rest.starts_with("%Fatal"))
      kept += std::string(rest.substr(0, rest.find('\n'))) + "\n";
  }
}

void copy_capped(int from, OutputFile& file) {
  std::size_t head = 0;
  std::size_t dropped = 0;
  std::string tail;
  std::string alarms;
  const auto drop_all_but_the_end = [&] {
    if (tail.size() <= CappedLog::kKept) return;
    const std::size_t excess = tail.size() - CappedLog::kKept;
    const std::size_t line_end = tail.find('\n', excess);
    const std::size_t cut = line_end < excess + CappedLog::kKept / 2 ? line_end + 1 : excess;
    keep_alarms(std::string_view(tail).substr(0, cut), alarms);
    tail.erase(0, cut);
    dropped += cut;
  };
  char buffer[65536];
  for (ssize_t count = 0; (count = ::read(from, buffer, sizeof buffer)) != 0;) {
    if (count < 0 && errno == EINTR) continue;
    if (count < 0) break;
    std::string_view text(buffer, count);
    // The start ends with a whole line, where one ends soon enough.
    std::size_t first = head < CappedLog::kKept && tail.empty() ? text.size() : 0;
    if (head + first >= CappedLog::kKept && first > 0) first = std::min(text.rfind('\n'), first - 1) + 1;
    file.write(text.substr(0, first));
    head += first;
    tail += text.substr(first);
    if (tail.size() > 4 * CappedLog::kKept) drop_all_but_the_end();
  }
  drop_all_but_the_end();
  if (dropped > 0) file.write(fmt::format("{}{} bytes here]\n{}", kCutMark, dropped, alarms));
  file.write(tail);
}

}  // namespace

CappedLog::CappedLog(Path path) : path_(std::move(path)) {
  OutputFile file(path_);
  int ends[2] = {-1, -1};
  if (::pipe2(ends, O_CLOEXEC) != 0) throw system_error(path_, "write");
  std::fflush(nullptr);
  writer_ = ::fork();
  if (writer_ == 0) {
    // It ends when the last writer has gone, and not before.
    for (const int signal : {SIGINT, SIGTERM, SIGHUP, SIGXFSZ}) std::signal(signal, SIG_IGN);
    ::close(ends[1]);
    copy_capped(ends[0], file);
    try {
      file.close();
    } catch (const Error&) {
      ::_exit(file.error());
    }
    ::_exit(0);
  }
  ::close(ends[0]);
  descriptor_ = ends[1];
  if (writer_ > 0) return;
  ::close(descriptor_);
  throw system_error(path_, "write");
}

CappedLog::~CappedLog() { finish(); }

Path CappedLog::pipe_name() const { return fmt::format("/proc/self/fd/{}", descriptor_); }

int CappedLog::finish() {
  if (descriptor_ < 0) return 0;
  ::close(std::exchange(descriptor_, -1));
  int status = 0;
  while (::waitpid(writer_, &status, 0) < 0 && errno == EINTR) {
  }
  return WIFEXITED(status) ? WEXITSTATUS(status) : EIO;
}

void CappedLog::close() {
  errno = finish();
  if (errno != 0) throw system_error(path_, "write");
}

bool CappedLog::was_cut(std::string_view text) {
  return text.size() > kKept && text.find(kCutMark) != std::string_view::npos;
}

}  // namespace psim
