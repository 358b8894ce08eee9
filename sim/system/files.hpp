#pragma once

#include <cstdio>
#include <filesystem>
#include <string>
#include <string_view>

#include "core/error.hpp"
#include "core/resource.hpp"

namespace psim {

using Path = std::filesystem::path;

/// The harness, the stand-ins and the report templates.
const Resources& sim_resources();

/// An Error for the failed system call on `path`: "PATH: cannot write: No space left on device".
Error system_error(const Path& path, std::string_view action);

std::string read_file(const Path& path);
/// Replaces the file in one step: a reader, or a crash, finds either the old one or the new one.
void write_file(const Path& path, std::string_view content);
/// Replaces `to` in the same way, with a file that is ready.
void move_file(const Path& from, const Path& to);
/// The file that writing to `path` replaces: links are followed. A device, pipe or folder is an Error, since renaming
/// onto it would destroy it.
Path file_to_replace(const Path& path);
void make_folder(const Path& path);
/// `path` as it is best shown: relative if it lies under the working folder.
std::string shown(const Path& path);
/// A name beside `path` that no other process uses.
Path temporary_beside(const Path& path);

/// A file that is written bit by bit. Failures are reported by close().
class OutputFile {
 public:
  explicit OutputFile(Path path);
  OutputFile(const OutputFile&) = delete;
  OutputFile& operator=(const OutputFile&) = delete;
  ~OutputFile();

  void write(std::string_view text);
  /// With `durable`, the content is on the disk when this returns.
  void close(bool durable = false);
  /// The errno of the first failure, or 0.
  int error() const { return error_; }

 private:
  Path path_;
  std::FILE* file_;
  int error_ = 0;
};

/// A new folder that is removed with its content.
class ScratchFolder {
 public:
  /// The start of its name.
  static constexpr const char* kPrefix = "panelsim-";

  explicit ScratchFolder(const Path& parent = std::filesystem::temp_directory_path());
  ScratchFolder(const ScratchFolder&) = delete;
  ScratchFolder& operator=(const ScratchFolder&) = delete;
  ~ScratchFolder();

  const Path& path() const { return path_; }

 private:
  Path path_;
};

/// Keeps other processes that want the same lock waiting. The system frees it if the holder dies.
class FileLock {
 public:
  explicit FileLock(const Path& path);
  FileLock(const FileLock&) = delete;
  FileLock& operator=(const FileLock&) = delete;
  ~FileLock();

 private:
  int descriptor_;
};

}  // namespace psim
