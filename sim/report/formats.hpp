#pragma once

#include "report/report.hpp"

namespace psim {

/// `folder` is where the files are; with none, the closing lines that point there are left out.
std::string terminal_report(const Report& report, const Path& folder, bool colour);
/// Only the findings, as the terminal shows them.
std::string terminal_findings(const Judged& judged, bool colour);

std::string json_report(const Report& report);
std::string junit_report(const Report& report);
/// `pictures` has each display's picture as a PNG file, or nothing.
std::string html_report(const Report& report, const std::vector<std::string>& pictures);

/// Writes findings.fst and findings.gtkw.
void write_findings_wave(const Report& report, const Path& folder);
/// The times that findings.fst covers, in order and apart.
std::vector<Span> captured_windows(const Report& report);

}  // namespace psim
