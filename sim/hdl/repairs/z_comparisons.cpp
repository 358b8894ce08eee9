// Rewrites `a == 4'b1???`, which Verilator refuses. No value equals a Z: the standard makes the result 0 or X, and
// synthesis makes it 0. With the Zs turned into Xs, === gives that 0.
#include "hdl/repairs/edit_functions.hpp"

namespace psim {
namespace {

/// Whether the token is a number with a Z, or names a parameter that is made of one.
bool holds_z(Module module, std::size_t token, int depth = 0) {
  constexpr int kDeepest = 4;
  const Verilog& code = module.source->code;
  if (!code[token].is_name()) return has_z_digit(code[token]);
  const Declaration* declared = module.unit->declaration(code[token].name(), token);
  if (declared == nullptr || !declared->is_parameter() || depth == kDeepest || code[token - 1].is_any({".", "::"}))
    return false;
  for (std::size_t i = declared->value.first; i < declared->value.end; ++i) {
    if (holds_z(module, i, depth + 1)) return true;
  }
  return false;
}

}  // namespace

void settle_z_comparisons(const RepairContext& /*context*/, Module module, Edits& edits) {
  const Verilog& code = module.source->code;
  for (std::size_t i = module.unit->tokens.first; i < module.unit->tokens.end && !module.unit->name.empty(); ++i) {
    if (!code[i].is_any({"==", "!="})) continue;
    const std::size_t right_end = code.after(i + 1);
    std::vector<TokenRange> operands;
    if (holds_z(module, i - 1)) operands.push_back({i - 1, i});
    for (std::size_t k = i + 1; k < right_end && !code[right_end].is_any({"[", "(", ".", "::"}); ++k) {
      // Within brackets, only a concatenation passes its Zs on.
      if ((k > i + 1 && code[i + 1] != "{") || !holds_z(module, k)) continue;
      operands.push_back({i + 1, right_end});
      break;
    }
    if (operands.empty()) continue;
    for (const TokenRange operand : operands) edits.wrap(operand, "(~(~", "))");
    edits.replace(code[i], std::string(code[i].text) + "=");
    edits.mention(i);
  }
}

}  // namespace psim
