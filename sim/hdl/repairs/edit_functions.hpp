// The function behind each row of all_repairs(). Each file of this folder says what its own transform.
#pragma once

#include "hdl/repairs.hpp"

namespace psim {

/// $bits, for a file that may be read as Verilog-2005, and whose names may be keywords of SystemVerilog.
constexpr const char* kBitsInAnyLanguage = "`begin_keywords \"1800-2005\" $bits `end_keywords ";

void drop_trailing_commas(const RepairContext& context, Module module, Edits& edits);
void name_instances(const RepairContext& context, Module module, Edits& edits);
void merge_redeclared_ports(const RepairContext& context, Module module, Edits& edits);
void rename_repeated_genvars(const RepairContext& context, Module module, Edits& edits);
void assign_net_arrays(const RepairContext& context, Module module, Edits& edits);
void cut_long_literals(const RepairContext& context, Module module, Edits& edits);
void settle_z_comparisons(const RepairContext& context, Module module, Edits& edits);
void untype_string_parameters(const RepairContext& context, Module module, Edits& edits);
void turn_driven_inputs(const RepairContext& context, Module module, Edits& edits);
void buffer_inputs_on_pads(const RepairContext& context, Module module, Edits& edits);
void buffer_inout_bits(const RepairContext& context, Module module, Edits& edits);
void size_pulled_inputs(const RepairContext& context, Module module, Edits& edits);
void rename_reserved_modules(const RepairContext& context, Module module, Edits& edits);
void tie_open_inputs(const RepairContext& context, Module module, Edits& edits);
void choose_checks(const RepairContext& context, Module module, Edits& edits);
void find_readmem_files(const RepairContext& context, Module module, Edits& edits);
void load_attributed_arrays(const RepairContext& context, Module module, Edits& edits);
void keep_blocking_writes(const RepairContext& context, Module module, Edits& edits);
void spell_out_net_delays(const RepairContext& context, Module module, Edits& edits);
void widen_delays(const RepairContext& context, Module module, Edits& edits);
void respell_constant_casts(const RepairContext& context, Module module, Edits& edits);

}  // namespace psim
