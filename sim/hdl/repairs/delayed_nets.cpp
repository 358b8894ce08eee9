// Rewrites `assign #1 q = d` and `wire #1 q = d` as processes. Verilator runs such an assignment again whenever any
// delay ends, its own too, so each clock edge leaves a chain of events that never stops; and it passes pulses that are
// shorter than the delay, which the standard swallows.
#include <fmt/format.h>

#include "hdl/repairs/edit_functions.hpp"

namespace psim {
namespace {

// A change arrives only if no other has come since. A constant has no change, so `up` sends the first value; without
// it, Verilator 5.020 would make that process a loop with no wait.
constexpr const char* kInertialDelay =
    "wire [{bits}({target})-1:0] {name}_now = {value}; reg [{bits}({target})-1:0] {name}; "
    "reg [31:0] {name}_sent = 0, {name}_came = 0; reg {name}_up = 0; "
    "always @({name}_now or {name}_up) begin {name}_sent = {name}_sent + 1; {name}_came <= #{delay} {name}_sent; end "
    "always @({name}_came) if ({name}_came == {name}_sent) {name} = {name}_now; "
    "initial {name}_up = 1;";

struct Driver {
  TokenRange target;
  TokenRange value;
};

std::vector<Driver> drivers_in(const Definition& unit, TokenRange statement) {
  std::vector<Driver> drivers;
  for (const ContinuousAssignment& assignment : unit.assignments) {
    if (assignment.statement.first == statement.first) drivers.push_back({assignment.target, assignment.value});
  }
  for (const Declaration& net : unit.declarations) {
    if (net.token > statement.first && net.token < statement.end)
      drivers.push_back({{net.token, net.token + 1}, net.value});
  }
  return drivers;
}

/// Whether a vector of 0s and 1s can hold what it drives.
bool is_plain(Module module, const Driver& driver) {
  const Verilog& code = module.source->code;
  for (std::size_t i = driver.value.first; i < driver.value.end; ++i) {
    if (has_z_digit(code[i])) return false;
  }
  const Declaration* target = module.unit->declaration(code[driver.target.first].name(), driver.target.first);
  return !driver.value.empty() && (target == nullptr || ((target->unpacked.empty() || driver.target.size() > 1) &&
                                                         !module.source->has_type(*target, {"real", "realtime"})));
}

}  // namespace

void spell_out_net_delays(const RepairContext& /*context*/, Module module, Edits& edits) {
  const Verilog& code = module.source->code;
  for (const Delay& delay : module.unit->delays) {
    if (delay.procedural) continue;
    const std::vector<Driver> drivers = drivers_in(*module.unit, delay.item.statement);
    if (drivers.empty() ||
        !std::all_of(drivers.begin(), drivers.end(), [&](const Driver& d) { return is_plain(module, d); }))
      continue;
    // Of the delays for a rise and a fall, Verilator takes the first.
    const bool is_list = code[delay.value.first] == "(" && delay.value.size() > 2;
    const std::string length =
        "(" + code.spelled(is_list ? code.list(code.inside(delay.value.first))[0] : delay.value) + ")";
    std::string processes;
    for (const Driver& driver : drivers) {
      const std::string name = fmt::format("panelsim_late_{}", driver.target.first);
      processes += fmt::format(kInertialDelay, fmt::arg("name", name), fmt::arg("target", code.spelled(driver.target)),
                               fmt::arg("value", code.spelled(driver.value)), fmt::arg("delay", length),
                               fmt::arg("bits", kBitsInAnyLanguage));
      edits.remove(driver.value);
      edits.replace(code[driver.value.first], name);
    }
    edits.remove({delay.value.first - 1, delay.value.end});
    edits.wrap(delay.item.statement, (delay.item.alone ? "begin " : "") + processes, delay.item.alone ? "end" : "");
    edits.mention(delay.value.first);
  }
}

}  // namespace psim
