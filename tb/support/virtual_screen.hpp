#pragma once

#include <unistd.h>

#include "system/process.hpp"

namespace psim::test {

/// An X server of its own, on a display number that was free.
class VirtualScreen {
 public:
  explicit VirtualScreen(const Path& log)
      : server_({{"Xvfb", "-displayfd", "1", "-screen", "0", "1600x1200x24", "-nolisten", "tcp", "-noreset"}, {}, log},
                Pipe::from_child) {
    std::string number;
    for (char digit = 0; ::read(server_.descriptor(), &digit, 1) == 1 && digit != '\n';) number += digit;
    if (number.empty()) throw Error("Xvfb did not start: " + read_file(log));
    display_ = "DISPLAY=:" + number;
  }

  /// The command, made to use this screen and no other.
  std::vector<std::string> on_it(std::vector<std::string> command) const {
    command.insert(command.begin(), {"env", display_, "SDL_VIDEODRIVER=x11"});
    return command;
  }

 private:
  Process server_;
  std::string display_;
};

}  // namespace psim::test
