#pragma once

#include "report/json.hpp"

namespace psim {

// A golden is an FST file of the displays' pins. A block at its end, which FST readers skip, holds a manifest and a
// checksum of the whole file. docs/regression.md describes the format.

/// A golden that is of no use to any release, and so may be replaced.
class DamagedGolden : public Error {
 public:
  using Error::Error;
};

/// What a run showed and how close it came to each limit, with the hash of its pins.
Json make_manifest(const Report& report, const std::string& pin_hash);

/// The manifest of a golden. Fails, naming the file, if it is damaged or of a newer format.
Json read_golden(const Path& path);

/// Puts `recording` with `manifest` in place of `path` in one step. The recording is used up.
void write_golden(const Path& path, const Path& recording, const Json& manifest);

}  // namespace psim
