#pragma once

#include <gmock/gmock.h>

#include "report/json.hpp"
#include "system/process.hpp"

namespace psim::test {

using ::testing::AllOf;
using ::testing::HasSubstr;
using ::testing::Not;

inline const Path kSource = PANELSIM_SOURCE;
inline const Path kProgram = PANELSIM_PROGRAM;

inline const std::string kLcdBench = kSource / "tb/faults/hasty_lcd.toml";
inline const std::string kVideoBench = kSource / "tb/faults/small_video.toml";

/// A test with a folder of its own, in which it runs the program as a user would. All tests share one build cache.
class Workspace : public ::testing::Test {
 protected:
  Workspace();

  Path path(const std::string& name) const { return folder_.path() / name; }
  /// Writes a file, and the folders above it.
  void write(const std::string& name, std::string_view text) const;
  std::string read(const std::string& name) const { return read_file(path(name)); }
  bool exists(const std::string& name) const { return std::filesystem::exists(path(name)); }

  /// Runs any program in the folder. The output has both standard output and standard error.
  Finished program(const std::vector<std::string>& arguments) const { return run_program(arguments, folder_.path()); }
  Finished panelsim(std::vector<std::string> arguments) const;
  /// `panelsim run` on the bench, with the output in out/.
  Finished run(const std::string& bench, const std::vector<std::string>& more = {}) const;
  /// Copies a bench of tb/ to `name`, with its paths made absolute and each first text of `edits` replaced by the
  /// second.
  void copy_bench(const std::string& source, const std::string& name,
                  const std::vector<std::pair<std::string, std::string>>& edits = {}) const;
  /// The report.json in a folder.
  Json report(const std::string& folder = "out") const { return parse_json(read(folder + "/report.json")); }

 private:
  ScratchFolder folder_;
};

/// The program ended with this status. A failure prints its output.
MATCHER_P(Exits, status, "exits with " + std::to_string(status)) { return arg.status == status; }
/// The program ended with this status, and its output has this text.
MATCHER_P2(ExitsSaying, status, text, "exits with " + std::to_string(status) + " and says: " + std::string(text)) {
  return arg.status == status && arg.output.find(text) != std::string::npos;
}

/// All that a report says of its displays, but the remedies, which use the design's clock where that is known.
Json findings_of(const Json& report);
/// The rules of one display of a report that fail or warn.
std::vector<std::string> broken_rules(const Json& display);

}  // namespace psim::test

namespace psim {

// NOLINTNEXTLINE(readability-identifier-naming): GoogleTest looks for this name
void PrintTo(const Finished& finished, std::ostream* out);

}  // namespace psim
