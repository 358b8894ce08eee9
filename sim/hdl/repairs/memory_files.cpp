// Has the harness find the files of $readmemh and $readmemb, and load the arrays that have Quartus's attribute
// ram_init_file. The functions that are called are those of panelsim_memory.svh.
#include <fmt/format.h>

#include "core/text.hpp"
#include "hdl/ram_init_file.hpp"
#include "hdl/repairs/edit_functions.hpp"

namespace psim {
namespace {

std::string asker_at(const Verilog& code, const Token& token) {
  return verilog_string(code.files()[token.file].string());
}

/// The declarations that an attribute is about: all those that it stands before, or the one whose name it follows.
std::vector<const Declaration*> declarations_at(Module module, const Token& attribute) {
  const Verilog& code = module.source->code;
  std::vector<const Declaration*> found;
  for (const Declaration& one : module.unit->declarations) {
    if (one.in_header || one.is_parameter() || attribute.offset > code[one.semicolon].offset) continue;
    if (attribute.offset > code[one.token].offset) {
      found = {&one};
    } else if (attribute.offset >= code[one.type.first - 1].end() &&
               (found.empty() || code[found[0]->token].offset > attribute.offset)) {
      found.push_back(&one);
    }
  }
  return found;
}

bool can_be_loaded(Module module, const Declaration& array) {
  const auto has_it = [&](const Procedure& process) { return process.tokens.contains(array.token); };
  return !array.unpacked.empty() && module.source->code.after(array.unpacked.first) == array.unpacked.end &&
         std::none_of(module.unit->processes.begin(), module.unit->processes.end(), has_it);
}

/// Address 0 of the file is the array's lowest index. The source around this may be in Verilog 2005.
std::string loader_of(const Declaration& array, const std::string& file, const std::string& asker) {
  return fmt::format(
      "`begin_keywords \"1800-2012\" initial begin : panelsim_load_{0} "
      "localparam int panelsim_width = $bits({1}[$low({1})]); logic [panelsim_width+31:0] panelsim_word; "
      "int panelsim_depth; panelsim_depth = $size({1}); "
      "panelsim_open_contents({2}, {3}, $sformatf(\"%m\"), panelsim_width, panelsim_depth); "
      "for (int panelsim_n = 0; panelsim_n < panelsim_depth; panelsim_n++) begin "
      "for (int panelsim_b = 0; panelsim_b < panelsim_width; panelsim_b += 32) panelsim_word[panelsim_b+:32] = "
      "panelsim_contents(64'(panelsim_n) * 64'(panelsim_width) + 64'(panelsim_b), 0); "
      "{1}[$low({1}) + panelsim_n] = panelsim_word[panelsim_width-1:0]; end end `end_keywords",
      array.token, "\\" + array.name + " ", file, asker);
}

}  // namespace

void find_readmem_files(const RepairContext& /*context*/, Module module, Edits& edits) {
  if (!module.unit->name.empty()) return;
  const Verilog& code = module.source->code;
  for (std::size_t i = 0; i < code.size(); ++i) {
    if (!code[i].is_any({"$readmemh", "$readmemb"}) || code[i + 1] != "(") continue;
    const std::vector<TokenRange> arguments = code.list(code.inside(i + 1));
    if (arguments.size() > 1 && !arguments[0].empty())
      edits.wrap(arguments[0], "panelsim_readmem_file(", ", " + asker_at(code, code[i]) + ")");
  }
}

void load_attributed_arrays(const RepairContext& /*context*/, Module module, Edits& edits) {
  const auto [source, unit] = module;
  if (unit->keyword != "module" || !unit->closed) return;
  const Verilog& code = source->code;
  for (const Token& attribute : code.remarks()) {
    if (attribute.offset < code[unit->tokens.first].offset || attribute.offset > code[unit->tokens.end - 1].offset)
      continue;
    const std::string file = ram_init_file_in(attribute.text);
    if (file.empty() || file == "\"\"") continue;
    std::vector<const Declaration*> arrays = declarations_at(module, attribute);
    std::erase_if(arrays, [&](const Declaration* array) { return !can_be_loaded(module, *array); });
    for (const Declaration* array : arrays)
      edits.after(array->semicolon, loader_of(*array, file, asker_at(code, attribute)));
    if (!arrays.empty()) continue;
    edits.before(unit->tokens.end - 1,
                 fmt::format("initial panelsim_warn({}, {});", verilog_string(code.place(attribute).text()),
                             verilog_string("ram_init_file = " + file +
                                            " was not loaded, since it is not in the declaration of a module's array "
                                            "with one range of addresses")));
  }
}

}  // namespace psim
