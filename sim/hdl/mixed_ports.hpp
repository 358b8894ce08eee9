#pragma once

#include <string>
#include <vector>

#include "hdl/hdl_scan.hpp"

namespace psim {

/// The Verilog with a buffer behind each plain driver of part of an inout vector whose other bits may float, as on a
/// board's pin header. Verilator 5.006 lets such a driver hold all the other bits low. Every line stays where it is.
std::string with_buffered_port_bits(std::string text, const std::vector<HdlFile>& design);

}  // namespace psim
