#include "system/footprint.hpp"

#include <fcntl.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <unistd.h>

#include <mutex>

namespace psim {
namespace {

/// What comes before each path in the journal.
struct NoteHead {
  FileStamp stamp{};
  std::int32_t is_own = 0;
  std::uint32_t length = 0;
};

int followed_journal = -1;

void write_note(const Path& path, bool is_own) {
  if (followed_journal < 0) return;
  static std::mutex mutex;
  static std::set<std::string> noted;
  const std::lock_guard lock(mutex);
  std::error_code no_folder;
  const std::string name = std::filesystem::absolute(path, no_folder);
  if (name.empty() || (!noted.insert(name).second && !is_own)) return;
  const NoteHead head{stamp_of(name), is_own ? 1 : 0, static_cast<std::uint32_t>(name.size())};
  const std::string record = std::string(reinterpret_cast<const char*>(&head), sizeof head) + name;
  if (::write(followed_journal, record.data(), record.size()) != std::ssize(record)) followed_journal = -1;
}

}  // namespace

FileStamp stamp_of(const Path& path) {
  struct stat status {};
  if (::stat(path.c_str(), &status) != 0 || !S_ISREG(status.st_mode)) return {};
  return {static_cast<std::int64_t>(status.st_ino), status.st_size, status.st_ctim.tv_sec, status.st_ctim.tv_nsec};
}

void note_read(const Path& path) { write_note(path, false); }
void note_own(const Path& path) { write_note(path, true); }

Footprint::Footprint() : journal_(::memfd_create("footprint", MFD_CLOEXEC)) {
  if (journal_ < 0 || ::fcntl(journal_, F_SETFL, O_APPEND) != 0) throw system_error("the list of inputs", "keep");
}

Footprint::~Footprint() { ::close(journal_); }

void Footprint::follow() const { followed_journal = journal_; }

bool Footprint::is_own(Path path) const {
  for (; path.has_relative_path(); path = path.parent_path()) {
    if (own_.contains(path)) return true;
  }
  return false;
}

const std::map<Path, FileStamp>& Footprint::inputs() {
  constexpr off_t kHead = sizeof(NoteHead);
  for (NoteHead head; ::pread(journal_, &head, kHead, taken_) == kHead; taken_ += kHead + head.length) {
    std::string name(head.length, '\0');
    if (::pread(journal_, name.data(), name.size(), taken_ + kHead) != std::ssize(name)) break;
    const Path normal = Path(name).lexically_normal();
    if (head.is_own != 0) {
      own_.insert(normal);
    } else if (!is_own(normal)) {
      inputs_.emplace(name, head.stamp);
    }
  }
  return inputs_;
}

}  // namespace psim
