// What a file is, by its name.
#pragma once

#include "system/files.hpp"

namespace psim {

bool is_vhdl(const Path& file);
/// Verilog, SystemVerilog or VHDL, but no header.
bool is_hdl(const Path& file);
bool is_header(const Path& file);
bool is_xci(const Path& file);
bool is_cpp(const Path& file);
bool is_memory_file(const Path& file);
/// What a file is that only a vendor's tool can make a module of, as in "a schematic". Empty for any other.
std::string_view foreign_kind(const Path& file);

}  // namespace psim
