// Verilator cannot work out a parameter in which a cast is an operand of real arithmetic, as in RATE * int'(N). Each
// such cast gets a form that means the same.
#include "hdl/repairs/edit_functions.hpp"

namespace psim {

void respell_constant_casts(const RepairContext& /*context*/, Module module, Edits& edits) {
  const Verilog& code = module.source->code;
  const auto is_arithmetic = [&](std::size_t i) { return code[i].is_any({"+", "-", "*", "/", "**"}); };
  for (const Declaration& declaration : module.unit->declarations) {
    for (std::size_t i = declaration.value.first; declaration.is_parameter() && i < declaration.value.end; ++i) {
      if (code[i + 1] != "'" || code[i + 2] != "(") continue;
      const TokenRange cast{i, code.after(i + 2)};
      if (!is_arithmetic(i - 1) && !is_arithmetic(cast.end)) continue;
      if (code[i].is_any({"byte", "shortint", "int", "integer", "longint"})) edits.wrap(cast, "$signed(", ")");
      if (code[i] != "real") continue;
      // An operand that is not real is worked out by itself, and then converted (IEEE 1800-2017, 11.8.2).
      edits.replace(code[i], "(1.0");
      edits.replace(code[i + 1], "*");
      edits.after(cast.end - 1, ")");
    }
  }
}

}  // namespace psim
