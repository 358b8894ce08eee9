// Leaves Verilator just the checks that the bench asks for.
#include "hdl/repairs/edit_functions.hpp"

namespace psim {

void choose_checks(const RepairContext& context, Module module, Edits& edits) {
  const Verilog& code = module.source->code;
  // Removing them, and not only switching them off, lets a design build whose assertions Verilator cannot read.
  for (const TokenRange assertion : context.options.assertions ? std::vector<TokenRange>{} : module.unit->assertions) {
    edits.remove(assertion);
    edits.replace(code[assertion.end - 1], ";");
  }
  if (!module.unit->name.empty()) return;

  // Verilator would stop at a unique or priority case without a match, as it has before its reset. The standard only
  // warns of that, and full_case and parallel_case are advice for synthesis.
  for (std::size_t i = 0; i < code.size(); ++i) {
    if (code[i].is_any({"unique", "unique0", "priority"}) && code[i + 1].is_any({"case", "casez", "casex", "if"}))
      edits.remove({i, i + 1});
  }
  for (const Token& directive : code.directives()) {
    const auto has = [&](std::string_view word) {
      return directive.text.starts_with("/*") && directive.text.find(word) != std::string_view::npos;
    };
    // Outputs that float and writes that may be lost are found from Verilator's messages, so those must not be hidden.
    if (has(" full_case") || has(" parallel_case") || has("lint_off UNDRIVEN") || has("lint_off BLKANDNBLK"))
      edits.replace(directive, "");
  }
}

}  // namespace psim
