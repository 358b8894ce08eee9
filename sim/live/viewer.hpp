#pragma once

#include "live/link.hpp"
#include "system/files.hpp"

namespace psim::live {

/// The work of the window's process: it shows what comes over the link and sends the keys back, until the window is
/// closed. Screenshots go into `folder`.
void show_window(Link& link, const std::string& title, const Path& folder);

}  // namespace psim::live
