#pragma once

#include "bench/bench.hpp"
#include "project/memory_files/contents.hpp"
#include "report/report.hpp"

namespace psim {

/// Finds and reads the files that a running design asks for, and keeps what the report must say of its memories.
/// An `owner` is the path of an instance, and an `asker` the source file that names a file, or empty.
class MemoryLoader {
 public:
  /// Paths are shown from the present folder, wherever the design then runs.
  MemoryLoader(const DesignSpec& design, std::string top);
  MemoryLoader(const MemoryLoader&) = delete;
  MemoryLoader& operator=(const MemoryLoader&) = delete;
  ~MemoryLoader();

  /// Reads a memory's file for contents(). One that is missing gives no words and a warning; a damaged one is an Error.
  void open(const std::string& name, const Path& asker, const std::string& owner, MemoryShape shape);
  const MemoryContents& contents() const { return contents_; }
  /// What $readmemh or $readmemb should open for `name`. It lasts until the next call.
  const std::string& readmem_file(const std::string& name, const Path& asker);
  /// The user's file, if `file` is what readmem_file() gave for it.
  std::string original_of(const std::string& file) const { return file == opened_ ? original_.string() : file; }
  void warn(const std::string& owner, const std::string& text);

  /// Adds the warnings and notes so far.
  void tell(Report& report) const;

 private:
  std::optional<Path> find(const std::string& name, const Path& asker);
  std::string show(const Path& file) const;
  std::string show_owner(const std::string& owner) const;
  void add(std::vector<std::string>& list, const std::string& text);

  const DesignSpec& design_;
  std::string top_;
  Path start_;
  MemoryContents contents_{{}};
  std::string opened_;
  Path original_;
  /// A file without a name, for the copy that $readmem may need.
  int copy_ = -1;
  std::vector<std::string> warnings_;
  std::vector<std::string> notes_;
};

}  // namespace psim
