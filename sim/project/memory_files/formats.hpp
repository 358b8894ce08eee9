// The reader of each kind of memory file. read_memory_file() chooses among them.
#pragma once

#include "project/memory_files/memory_text.hpp"

namespace psim {

/// Vivado's coefficient file.
void read_coe(MemoryText& text, MemoryContents& contents);
/// Quartus's Memory Initialization File.
void read_quartus_mif(MemoryText& text, MemoryContents& contents);
/// Intel HEX, as Quartus reads it.
void read_intel_hex(MemoryText& text, MemoryContents& contents);
/// What $readmemh reads or, in radix 2, $readmemb: a .mem, or the .mif that Vivado makes from a .coe.
void read_plain_words(MemoryText& text, int radix, MemoryContents& contents);

}  // namespace psim
