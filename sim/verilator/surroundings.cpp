#include "verilator/surroundings.hpp"

#include <fcntl.h>
#include <unistd.h>

#include <set>

#include "core/text.hpp"
#include "system/capped_log.hpp"

namespace psim {

DesignSurroundings::DesignSurroundings(const Path& workdir, const Path& log)
    : before_(std::filesystem::current_path()) {
  std::fflush(stdout);
  std::filesystem::current_path(workdir);
  const int file = ::open(log.c_str(), O_WRONLY | O_CLOEXEC);
  if (file < 0) throw system_error(log, "write");
  output_ = ::dup(STDOUT_FILENO);
  errors_ = ::dup(STDERR_FILENO);
  for (const int stream : {STDOUT_FILENO, STDERR_FILENO}) ::dup2(file, stream);
  ::close(file);
}

DesignSurroundings::~DesignSurroundings() {
  std::fflush(stdout);
  for (const auto& [saved, stream] : {std::pair(output_, STDOUT_FILENO), {errors_, STDERR_FILENO}}) {
    ::dup2(saved, stream);
    ::close(saved);
  }
  std::error_code gone;
  std::filesystem::current_path(before_, gone);
}

void DesignSurroundings::outside(const std::function<void()>& work) const {
  ::dup2(errors_, STDERR_FILENO);
  work();
  ::dup2(STDOUT_FILENO, STDERR_FILENO);
}

void quote_design_log(const Path& log, const std::string& top, Report& report) {
  constexpr std::size_t kLongestQuote = 1000;
  const std::string text = std::filesystem::is_regular_file(log) ? read_file(log) : "";
  if (text.empty()) {
    std::filesystem::remove(log);
    return;
  }
  constexpr std::size_t kMostMissingFiles = 5;
  std::set<std::string> missing;
  std::string last_error;
  for (const std::string& line : split(text, '\n')) {
    if (line.find("%Error") != std::string::npos || line.find("%Fatal") != std::string::npos) last_error = line;
    if (line.find("$readmem file not found") != std::string::npos && missing.size() < kMostMissingFiles &&
        missing.insert(line).second) {
      report.warnings.push_back(replace_all(line.substr(0, kLongestQuote), "%Warning: ", "") +
                                "; the design runs in the bench's folder unless 'workdir' names another");
    }
  }
  if (!report.error.empty() && !last_error.empty())
    report.error += "\n  " + replace_all(last_error.substr(0, kLongestQuote), "TOP.panelsim_top.board.dut", top);
  report.notes.push_back((CappedLog::was_cut(text) ? "the start and the end of what the design printed are in "
                                                   : "what the design printed is in ") +
                         shown(log));
}

}  // namespace psim
