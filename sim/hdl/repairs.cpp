#include "hdl/repairs.hpp"

#include <fmt/format.h>

#include "core/text.hpp"
#include "hdl/repairs/edit_functions.hpp"

namespace psim {

const std::vector<Repair>& all_repairs() {
  constexpr int kNever = Repair::kNoRelease;
  static const std::vector<Repair> repairs = {
      {"trailing-comma", "a comma at the end of a list was dropped", kNever, drop_trailing_commas},
      {"unnamed-instance", "an instance was given a name", kNever, name_instances},
      {"redeclared-port", "a second declaration of a port was merged with the first", kNever, merge_redeclared_ports},
      {"repeated-genvar", "a second declaration of a genvar was dropped", kNever, rename_repeated_genvars},
      {"long-literal", "a number with too many digits was cut to its width, as synthesis does", kNever,
       cut_long_literals},
      {"z-comparison", "a comparison with a constant that has Z or ? never finds them equal, as in synthesis", kNever,
       settle_z_comparisons},
      {"driven-input", "an input that only its own module drives became an output", kNever, turn_driven_inputs},
      {"input-on-pad", "an input was connected to an inout through a wire", kNever, buffer_inputs_on_pads},
      {"net-array-value", "the value of an array of nets became an assign", 42, assign_net_arrays},
      {"string-parameter", "a string parameter lost its type, so that it can be passed on", 42,
       untype_string_parameters},
      {"inout-bits", "plain drivers of an inout vector were buffered, so that its other bits can float", 50,
       buffer_inout_bits},
      {"", "", kNever, respell_constant_casts},
      {"", "", kNever, rename_reserved_modules},
      {"", "", kNever, choose_checks},
      {"", "", kNever, size_pulled_inputs},
      {"", "", kNever, tie_open_inputs},
      {"mixed-assignment", "a variable has both = and <=, and was made to keep what = gives it", 38,
       keep_blocking_writes},
      {"net-delay", "a continuous assignment with a # delay became a process that swallows shorter pulses", 30,
       spell_out_net_delays},
      {"long-delay", "a # delay that may be over 2 ms was made 64 bits wide", 8, widen_delays},
      {"", "", kNever, find_readmem_files},
      {"", "", kNever, load_attributed_arrays},
  };
  return repairs;
}

std::vector<std::string> repair(HdlDesign& design, const RepairOptions& options) {
  constexpr std::size_t kPlacesShown = 3;
  std::vector<std::string> lines;
  for (const Repair& one : all_repairs()) {
    if (options.release >= one.fixed_in && one.fixed_in != Repair::kNoRelease) continue;
    std::vector<std::string> places;
    for (const Place& place : design.edit([&](Module module, Edits&edits) {
           one.edit({design, options}, module, edits);
         })) {
      if (places.empty() || places.back() != place.text()) places.push_back(place.text());
    }
    if (places.empty() || one.name.empty()) continue;
    const std::string more =
        places.size() > kPlacesShown ? fmt::format(" and {} more", places.size() - kPlacesShown) : "";
    places.resize(std::min(places.size(), kPlacesShown));
    lines.push_back(fmt::format("{}: {} ({}{})", one.name, one.what, join(places), more));
  }
  return lines;
}

std::string release_name(int release) { return fmt::format("5.{:03}", release); }

}  // namespace psim
