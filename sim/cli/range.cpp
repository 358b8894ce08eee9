#include "cli/commands.hpp"
#include "range/outputs.hpp"

namespace psim {

int range_command(const RangeOptions& options) {
  forget_range(options.out);
  RangeResult result;
  try {
    result = find_range(options, show_status);
  } catch (const Error&) {
    show_status("");
    throw;
  }
  show_status("");
  write_range(result, options.out);
  print(range_for_terminal(result, options.out));
  return exit_status(result.verdict());
}

}  // namespace psim
