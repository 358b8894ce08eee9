#pragma once

#include "recording/capture/capture_reader.hpp"

namespace psim {

/// Reads a table with a row for each sample or each change, as logic analysers export it.
std::unique_ptr<CaptureReader> open_csv_capture(ByteSource& source, const CaptureHints& hints);

}  // namespace psim
