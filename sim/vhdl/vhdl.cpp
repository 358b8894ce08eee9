#include "vhdl/vhdl.hpp"

#include <fmt/format.h>

#include "bus/connection.hpp"
#include "core/text.hpp"
#include "verilator/stimulus.hpp"
#include "vhdl/initial_values.hpp"
#include "vhdl/mixed.hpp"
#include "vhdl/verilog_checks.hpp"

namespace psim {
namespace {

/// GHDL numbers every vector down to 0. The entity tells how it was declared, where that is in plain numbers.
void restore_vhdl_ranges(const VhdlDesign& design, DesignPorts& ports) {
  const auto is_number = [](const std::string& word) {
    return word.size() < 9 && word.find_first_not_of("0123456789") == std::string::npos;
  };
  for (const Declared& declared : design.top_ports()) {
    const VhdlText& words = declared.file->words;
    const std::size_t open = words.find(declared.object->type, {"("});
    const std::optional<std::size_t> port = ports.find(declared.name());
    if (!port || open + 5 != declared.object->type.end || !is_number(words[open + 1]) || !is_number(words[open + 3]))
      continue;
    const Select range{std::stoi(words[open + 1]), std::stoi(words[open + 3])};
    if (range.width() == ports.all[*port].width()) ports.all[*port].range = range;
  }
}

Conversion convert_top(const VhdlDesign& design, const BuildCache& cache, const Toolchain& tools) {
  try {
    return convert_vhdl(design, cache, tools);
  } catch (const ConversionError& error) {
    // GHDL would simulate a component that is not in VHDL as a black box, so that is no way out.
    const Lines unbound = unbound_components(error.log);
    if (unbound.empty()) throw;
    throw BuildError(
        fmt::format("{}\n  so GHDL cannot convert the design to Verilog, nor simulate it without '{}' in VHDL; reword "
                    "that part, add a VHDL model to 'sources', or simulate elsewhere and use 'panelsim check'",
                    error.what(), unbound[0]),
        error.log);
  }
}

}  // namespace

ConvertedDesign elaborate_vhdl(const VhdlDesign& design, const BuildCache& cache, const Toolchain& tools) {
  const Conversion conversion = convert_top(design, cache, tools);
  DesignSpec spec = design.spec;
  spec.parameters.clear();
  spec.top = conversion.verilog.top;
  spec.verilator_args.emplace_back("-Wno-lint");
  ConvertedDesign converted;
  try {
    converted = elaborate_mixed(spec, design.library, &conversion, cache, tools);
  } catch (const BuildError& error) {
    if (!unbound_components(conversion.log).empty()) throw;
    throw ConversionError(error.what(), error.log);
  }
  converted.elaborated.ports.any_case = true;
  restore_vhdl_ranges(design, converted.elaborated.ports);
  return converted;
}

std::vector<Declared> defaulted_inputs(const VhdlDesign& design, const Bench& bench, const DesignPorts& ports) {
  std::set<std::string> unset;
  for (const std::string& name : plan_stimulus(bench, ports, {}).unset) unset.insert(lower_case(name));
  for (const DisplaySpec& display : bench.displays) {
    for (const PinSpec& pin : display.pins) {
      for (const Term& term : pin.in.terms) unset.erase(lower_case(term.name));
    }
  }
  for (const BusSpec& spec : bench.buses) {
    for (const bus::Link& link : bus::connect(spec, ports).links) {
      for (const Term& term : link.ports.terms) unset.erase(lower_case(term.name));
    }
  }
  std::vector<Declared> inputs = design.top_ports();
  std::erase_if(inputs,
                [&](const Declared& port) { return port.object->value.empty() || !unset.contains(port.name()); });
  return inputs;
}

void drive_defaulted_inputs(const VhdlDesign& design, ConvertedDesign& converted, Bench& bench, Report& report) {
  const DesignPorts& ports = converted.elaborated.ports;
  Lines names;
  for (const Declared& input : defaulted_inputs(design, bench, ports)) {
    const int width = ports.all[ports.find(input.name()).value_or(0)].width();
    std::string bits = default_bits(input, width).value_or("");
    if (std::ssize(bits) != width) {
      converted.doubts.push_back(
          {Doubt::Weight::loss, fmt::format("{}: the conversion drops the default value of the input '{}'",
                                            input.file->words.place(input.object->name), input.name())});
      continue;
    }
    for (char& bit : bits) bit = bit == '1' || bit == 'h' ? '1' : '0';
    Node value;
    value.kind = Node::Kind::text;
    value.string = fmt::format("{}'b{}", width, bits);
    bench.inputs.push_back({parse_pin_expression(input.name(), {}), {{Time{}, value}}});
    names.push_back(input.name());
  }
  if (!names.empty()) report.notes.push_back("these inputs have the default values of their ports: " + join(names));
}

Time assertions_start(const Bench& bench, const DesignPorts& ports) {
  if (bench.reset) {
    Bench reset_alone;
    reset_alone.clocks = bench.clocks;
    reset_alone.reset = bench.reset;
    return plan_stimulus(reset_alone, ports, {}).changes.back().time;
  }
  Time start = 1_ps;
  for (const ClockSpec& clock : bench.clocks) start = std::max(start, Time::rounded(clock.period.value()));
  return start;
}

void run_converted(Bench& bench, const Elaborated& design, const BuildCache& cache, const Toolchain& tools,
                   const RunOptions& options, Report& report) {
  RunOptions armed = options;
  armed.assertions_from = assertions_start(bench, design.ports);
  run_verilated(bench, design, cache, tools, armed, report);
  report.engine = "ghdl+verilator";
  const Path file = options.output.folder / "design.log";
  const std::string log = std::filesystem::is_regular_file(file) ? read_file(file) : "";
  if (const std::string failed = failed_assertion(log); !failed.empty()) report.error = failed;
  report_ranges(log, report);
}

}  // namespace psim
