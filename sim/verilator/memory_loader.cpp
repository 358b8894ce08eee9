#include "verilator/memory_loader.hpp"

#include <fmt/format.h>
#include <sys/mman.h>
#include <unistd.h>

#include <fstream>

#include "core/text.hpp"
#include "project/memory_files/search.hpp"

namespace psim {
namespace {

/// Many times the text for all the block RAM of the largest FPGA.
constexpr std::uintmax_t kLargestMemoryFile = std::uintmax_t{1} << 29;

bool ends_in_a_word(const Path& file) {
  std::ifstream stream(file, std::ios::binary);
  return stream.seekg(-1, std::ios::end) && std::isspace(stream.get()) == 0;
}

}  // namespace

MemoryLoader::MemoryLoader(const DesignSpec& design, std::string top)
    : design_(design), top_(std::move(top)), start_(std::filesystem::current_path()) {}

MemoryLoader::~MemoryLoader() {
  if (copy_ >= 0) ::close(copy_);
}

std::string MemoryLoader::show(const Path& file) const {
  const Path relative = file.lexically_normal().lexically_relative(start_);
  return (relative.empty() || *relative.begin() == ".." ? file.lexically_normal() : relative).string();
}

std::string MemoryLoader::show_owner(const std::string& owner) const {
  constexpr std::string_view kDesign = "board.dut";
  const std::size_t start = owner.find(kDesign);
  const std::string path = start == std::string::npos ? owner : top_ + owner.substr(start + kDesign.size());
  // What lies within a stand-in means nothing to the user.
  return path.substr(0, path.find(".panelsim_"));
}

void MemoryLoader::add(std::vector<std::string>& list, const std::string& text) {
  constexpr std::size_t kMostTold = 50;
  const std::string line = printable(text);
  if (list.size() < kMostTold && std::find(list.begin(), list.end(), line) == list.end()) list.push_back(line);
}

void MemoryLoader::warn(const std::string& owner, const std::string& text) {
  add(warnings_, show_owner(owner) + ": " + text);
}

std::optional<Path> MemoryLoader::find(const std::string& name, const Path& asker) {
  const std::optional<FoundFile> found = find_memory_file(name, design_, design_.workdir, asker);
  if (!found) return std::nullopt;
  if (found->rival) {
    add(warnings_, fmt::format("'{}' was taken for {}, but could mean {}, which differs; choose with 'workdir'", name,
                               show(found->path), show(*found->rival)));
  } else if (found->path != design_.workdir / name) {
    add(notes_, fmt::format("'{}' is not in the working folder, and was read from {}", name, show(found->path)));
  }
  std::error_code unknown;
  if (std::filesystem::file_size(found->path, unknown) > kLargestMemoryFile)
    throw Error({show(found->path)}, fmt::format("a memory's file may have at most {} MiB", kLargestMemoryFile >> 20));
  return found->path;
}

void MemoryLoader::open(const std::string& name, const Path& asker, const std::string& owner, MemoryShape shape) {
  contents_ = MemoryContents({});
  // A name that is narrower than its parameter comes with blanks.
  const std::string trimmed(trim(name));
  if (trimmed.empty()) return;
  const std::optional<Path> file = find(trimmed, asker);
  if (!file) {
    warn(owner, fmt::format("the memory's file '{}' was not found, so it ran without those contents; the file belongs "
                            "in the working folder, in the project or beside a source",
                            trimmed));
    return;
  }
  contents_ = read_memory_file(read_file(*file), show(*file), shape);
  for (const std::string& warning : contents_.warnings) add(warnings_, warning);
}

const std::string& MemoryLoader::readmem_file(const std::string& name, const Path& asker) {
  const std::optional<Path> file = name.empty() ? std::nullopt : find(name, asker);
  original_ = file.value_or(name);
  opened_ = original_.string();
  if (!file || !ends_in_a_word(*file)) return opened_;
  // Verilator 5.006 drops a last word that has no line break after it.
  if (copy_ < 0) copy_ = ::memfd_create("readmem", MFD_CLOEXEC);
  if (copy_ < 0) throw system_error(*file, "copy");
  opened_ = fmt::format("/proc/self/fd/{}", copy_);
  if (!(std::ofstream(opened_, std::ios::binary) << read_file(*file) << std::endl)) throw system_error(*file, "copy");
  return opened_;
}

void MemoryLoader::tell(Report& report) const {
  report.warnings.insert(report.warnings.end(), warnings_.begin(), warnings_.end());
  report.notes.insert(report.notes.end(), notes_.begin(), notes_.end());
}

}  // namespace psim
