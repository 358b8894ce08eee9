// The user's order of files is kept, but for what would not compile in it.
#pragma once

#include "hdl/preprocessor.hpp"

namespace psim {

/// The design's Verilog files in the user's order. Among those that one wildcard found, the ones that have no module or
/// package come first.
std::vector<Path> given_order(const SourceSet& design, Inputs& inputs);

/// Preprocesses the files. A file that defines a macro which an earlier one needs is moved to the front of `files`.
/// `notes` gets what the user should know of the order.
std::vector<Source> preprocess_in_order(Preprocessor& preprocessor, std::vector<Path>& files, Inputs& inputs,
                                        std::vector<std::string>& notes);

/// Moves packages and files of declarations before their users. Each source keeps the `timescale and `default_nettype
/// that it had. `timescale` is the one that holds before any is given.
std::vector<Source> in_compiling_order(const std::vector<Source>& sources, const std::string& timescale);

}  // namespace psim
