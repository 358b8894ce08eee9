// The user's own C++, flags and libraries, which are compiled and linked with a design.
#pragma once

#include "verilator/elaborate.hpp"

namespace psim {

bool has_foreign_code(const Elaborated& design);

/// Whether the design's generated code, compiled with the user's flags, surely reads no file of the user's.
bool is_self_contained(const Elaborated& design);

/// The user's flags for the linker, with what lets the shared libraries among them be found when the design is loaded.
std::vector<std::string> foreign_link_flags(const Elaborated& design);

/// A hash of all that compiling and linking will read of the user's. The compiler cannot tell where it looked for a
/// header in vain, so its preprocessor is run. `compile` is its command without a file, and `generated` are Verilator's
/// C++ files. Throws BuildError.
std::string foreign_code_hash(const Elaborated& design, std::vector<std::string> compile,
                              const std::vector<Path>& generated);

}  // namespace psim
