// Quartus's attribute ram_init_file, which may also be written as a comment.
#pragma once

#include "hdl/verilog.hpp"

namespace psim {

/// The Verilog for the file that an attribute or a comment for synthesis names; empty if it names none.
std::string ram_init_file_in(std::string_view remark);

/// Raw Verilog with each such comment turned into an attribute, which the preprocessor keeps.
std::string with_ram_init_attributes(const Verilog& code);

/// A warning for each such attribute in VHDL, which GHDL's log names since it cannot load the file.
std::vector<std::string> ram_init_files_of_vhdl(const std::string& log);

}  // namespace psim
