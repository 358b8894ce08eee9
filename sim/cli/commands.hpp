#pragma once

#include "engine/engine.hpp"
#include "init/draft.hpp"
#include "range/range.hpp"
#include "recording/capture/capture_reader.hpp"
#include "recording/wave_diff.hpp"
#include "regress/regress.hpp"

namespace psim {

// Each command returns its exit status, or throws if it cannot do its job.

struct RunCommand {
  Path bench;
  std::vector<std::string> assignments;
  std::optional<Path> record;
  bool build_only = false;
  bool live = false;
  bool watch = false;
  RunOptions options;

  int run();
};

struct CheckCommand {
  Path wave;
  std::string part;
  std::optional<Path> bench;
  std::vector<std::string> pins;
  std::vector<std::string> assignments;
  CaptureHints hints;
  OutputOptions output;

  int run() const;
};

struct RegressCommand {
  RegressOptions options;
  bool slurm = false;
  int shards = 8;
  std::vector<std::string> sbatch_arguments;

  int run() const;
  /// Takes the paths as the output folders of shards.
  int merge() const;
};

struct DiffCommand {
  std::array<Path, 2> files;
  DiffOptions options;
  std::optional<Path> out;

  int run() const;
};

int init_command(InitOptions options);
int range_command(const RangeOptions& options);
int view_command(const Path& folder);
int parts_command(const std::string& name);
int explain_command(const std::string& name, bool markdown);

/// Writes to the standard output, and throws if that fails.
void print(const std::string& text);
void print_error(const std::string& text);
/// One line on a terminal that says what is going on. Elsewhere it says nothing.
void show_status(const std::string& text);
bool wants_colour();

}  // namespace psim
