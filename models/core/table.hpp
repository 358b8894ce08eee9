#pragma once

#include <string>
#include <vector>

namespace psim {

/// Rows of cells as lines with aligned columns.
std::string text_table(const std::vector<std::vector<std::string>>& rows, const std::string& indent);
/// Rows of one length in a box, as a glass shows them.
std::string boxed(const std::vector<std::string>& rows);
/// Text broken into lines that fit a terminal, each after `indent`.
std::string wrapped(const std::string& text, const std::string& indent);

}  // namespace psim
