#pragma once

#include "recording/capture/capture_reader.hpp"

namespace psim {

/// Reads the logic channels of a .sr file: a zip of "metadata", and the samples in one member or in numbered chunks.
std::unique_ptr<CaptureReader> open_sigrok_session(ByteSource& source, const CaptureHints& hints);

}  // namespace psim
