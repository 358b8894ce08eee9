#include <unistd.h>

#include "cli/commands.hpp"
#include "core/text.hpp"

namespace psim {

void print(const std::string& text) {
  const bool written = std::fwrite(text.data(), 1, text.size(), stdout) == text.size() && std::fflush(stdout) == 0;
  // A reader that has seen enough, such as head, is no error.
  if (!written && errno != EPIPE) throw system_error("standard output", "write");
}

void print_error(const std::string& text) { std::fputs(("error: " + printable(text) + "\n").c_str(), stderr); }

void show_status(const std::string& text) {
  if (::isatty(STDERR_FILENO) != 0) std::fputs(("\r\033[K" + text).c_str(), stderr);
}

bool wants_colour() { return ::isatty(STDOUT_FILENO) != 0 && std::getenv("NO_COLOR") == nullptr; }

}  // namespace psim
