#pragma once

#include "system/files.hpp"

namespace psim {

// An FST file is a run of blocks: a type byte, a big-endian 64-bit length that counts itself, and data. That is all
// that is known of the format here; GTKWave's converters do the rest.

bool looks_like_fst(std::string_view head);

/// What is wrong with the file's run of blocks; empty if it is whole.
std::string fst_problem(const Path& path);

/// A block that every FST reader skips.
std::string fst_skip_block(std::string_view data);

/// Converts with vcd2fst, and tells whether the result is whole, since vcd2fst does not report a full disk.
bool convert_to_fst(const Path& vcd, const Path& fst);

}  // namespace psim
