#pragma once

#include "core/error.hpp"

namespace psim {

/// A tool refused the design. The message has its first real error; `log` has all that it said.
class BuildError : public Error {
 public:
  BuildError(const std::string& message, std::string text) : Error(message), log(std::move(text)) {}

  std::string log;
};

/// The first error in a log of Verilator or the compiler, with the source line that it quotes.
std::string first_error(const std::string& log);

}  // namespace psim
