#pragma once

#include <sys/types.h>

#include "system/files.hpp"

namespace psim {

/// A log file of bounded size, behind a pipe. Of more than it can hold it keeps the start and the end, and from between
/// them the first few of a simulator's own warnings and errors. A process of its own writes it, so that it survives a
/// crash of whatever prints.
class CappedLog {
 public:
  /// The bytes that are kept of the start, and of the end.
  static constexpr std::size_t kKept = std::size_t{512} << 10U;

  explicit CappedLog(Path path);
  CappedLog(const CappedLog&) = delete;
  CappedLog& operator=(const CappedLog&) = delete;
  ~CappedLog();

  /// Where to print.
  int descriptor() const { return descriptor_; }
  /// A name for descriptor() that a child process can open as its Command::log.
  Path pipe_name() const;
  /// Finishes the file. Every copy of the descriptor must have been closed.
  void close();
  /// Whether the text of such a log lacks its middle.
  static bool was_cut(std::string_view text);

 private:
  int finish();

  Path path_;
  int descriptor_ = -1;
  pid_t writer_ = 0;
};

}  // namespace psim
