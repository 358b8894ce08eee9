#include "system/files.hpp"

#include <fcntl.h>
#include <fmt/format.h>
#include <sys/file.h>
#include <unistd.h>

#include <cerrno>
#include <cstring>
#include <memory>
#include <random>
#include <utility>

#include "system/footprint.hpp"

namespace psim {

Error system_error(const Path& path, std::string_view action) {
  const int code = errno;
  return {Place{shown(path)}, fmt::format("cannot {}: {}", action, std::strerror(code))};
}

std::string read_file(const Path& path) {
  note_read(path);
  const std::unique_ptr<std::FILE, int (*)(std::FILE*)> file(std::fopen(path.c_str(), "rbe"), std::fclose);
  if (!file) throw system_error(path, "read");
  constexpr std::size_t kLargest = std::size_t{1} << 30U;
  std::string content;
  char buffer[65536];
  while (const std::size_t count = std::fread(buffer, 1, sizeof buffer, file.get())) {
    content.append(buffer, count);
    if (content.size() > kLargest) throw Error({shown(path)}, "the file is larger than 1 GiB");
  }
  if (std::ferror(file.get()) != 0) throw system_error(path, "read");
  return content;
}

Path temporary_beside(const Path& path) {
  return path.parent_path() / fmt::format(".{}.{:08x}.tmp", path.filename().string(), std::random_device()());
}

Path file_to_replace(const Path& path) {
  std::error_code code;
  const std::filesystem::file_status status = std::filesystem::status(path, code);
  if (std::filesystem::is_regular_file(status)) return std::filesystem::canonical(path);
  if (std::filesystem::exists(status)) throw Error({shown(path)}, "cannot write: it is not an ordinary file");
  if (std::filesystem::is_symlink(path, code)) throw Error({shown(path)}, "cannot write: it is a link to nothing");
  return std::filesystem::absolute(path);
}

void write_file(const Path& path, std::string_view content) {
  const Path target = file_to_replace(path);
  const Path temporary = temporary_beside(target);
  std::FILE* file = std::fopen(temporary.c_str(), "wbe");
  if (file == nullptr) throw system_error(path, "write");
  const bool written = std::fwrite(content.data(), 1, content.size(), file) == content.size();
  if (std::fclose(file) != 0 || !written || std::rename(temporary.c_str(), target.c_str()) != 0) {
    const int code = errno;
    ::unlink(temporary.c_str());
    errno = code;
    throw system_error(path, "write");
  }
}

void move_file(const Path& from, const Path& to) {
  if (std::rename(from.c_str(), file_to_replace(to).c_str()) == 0) return;
  // They may lie on different file systems.
  write_file(to, read_file(from));
  std::filesystem::remove(from);
}

void make_folder(const Path& path) {
  std::error_code code;
  if (!path.empty()) std::filesystem::create_directories(path, code);
  if (code) throw Error({shown(path)}, "cannot create the folder: " + code.message());
}

std::string shown(const Path& path) {
  static const Path start = std::filesystem::current_path();
  const Path relative =
      path.is_absolute() ? path.lexically_normal().lexically_relative(start) : path.lexically_normal();
  return (relative.empty() || (path.is_absolute() && *relative.begin() == "..") ? path.lexically_normal() : relative)
      .string();
}

OutputFile::OutputFile(Path path) : path_(std::move(path)), file_(std::fopen(path_.c_str(), "wbe")) {
  if (file_ == nullptr) throw system_error(path_, "write");
}

OutputFile::~OutputFile() {
  if (file_ != nullptr) std::fclose(file_);
}

void OutputFile::write(std::string_view text) {
  if (error_ == 0 && std::fwrite(text.data(), 1, text.size(), file_) != text.size()) error_ = errno;
}

void OutputFile::close(bool durable) {
  if (durable && error_ == 0 && (std::fflush(file_) != 0 || ::fsync(fileno(file_)) != 0)) error_ = errno;
  if (std::fclose(std::exchange(file_, nullptr)) != 0 && error_ == 0) error_ = errno;
  errno = error_;
  if (error_ != 0) throw system_error(path_, "write");
}

ScratchFolder::ScratchFolder(const Path& parent) {
  std::string name = (std::filesystem::absolute(parent) / kPrefix).string() + "XXXXXX";
  if (::mkdtemp(name.data()) == nullptr) throw system_error(parent, "write");
  path_ = name;
  note_own(path_);
}

ScratchFolder::~ScratchFolder() {
  std::error_code ignored;
  std::filesystem::remove_all(path_, ignored);
}

FileLock::FileLock(const Path& path) : descriptor_(::open(path.c_str(), O_RDWR | O_CREAT | O_CLOEXEC, 0666)) {
  if (descriptor_ < 0) throw system_error(path, "write");
  // Where the file system has no locks, work is done twice; it is still put in place in one step.
  while (::flock(descriptor_, LOCK_EX) != 0 && errno == EINTR) {
  }
}

FileLock::~FileLock() { ::close(descriptor_); }

}  // namespace psim
