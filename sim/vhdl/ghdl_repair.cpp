#include "vhdl/ghdl_repair.hpp"

#include <fmt/format.h>

#include "core/text.hpp"
#include "vhdl/foreign_modules.hpp"
#include "vhdl/ghdl.hpp"
#include "vhdl/line_repairs.hpp"
#include "vhdl/net_repairs.hpp"
#include "vhdl/tristates.hpp"
#include "vhdl/undefined_values.hpp"
#include "vhdl/verilog_checks.hpp"

namespace psim {
namespace {

/// GHDL writes where a statement comes from on the line above it.
constexpr std::string_view kPlaceComment = "  /* ";

std::vector<Lines> modules_in(const std::string& verilog) {
  std::vector<Lines> modules;
  for (std::string& line : split(verilog, '\n')) {
    if (line.starts_with("module ")) modules.emplace_back();
    if (!modules.empty() && !line.empty()) modules.back().push_back(std::move(line));
  }
  const auto is_whole = [](const Lines& module) { return module.back() == "endmodule"; };
  if (modules.empty() || !std::all_of(modules.begin(), modules.end(), is_whole))
    throw ConversionError("GHDL's Verilog is not in the form that panelsim knows");
  return modules;
}

/// Whether a slice's bracket opens at that line and column, in which GHDL counts a tab up to the next eight.
bool is_slice_at(const Lines& file, std::size_t line, std::size_t column) {
  static const std::regex range(R"(^\(([^()]|\(([^()]|\([^()]*\))*\))*\b(downto|to)\b)", std::regex::icase);
  if (line == 0 || line > file.size()) return false;
  std::string text;
  for (const char c : file[line - 1]) text.append(c == '\t' ? 8 - text.size() % 8 : 1, c == '\t' ? ' ' : c);
  if (line < file.size()) text += " " + file[line];
  return std::regex_search(text.substr(std::min(column - 1, text.size()), 300), range);
}

class DesignRepair {
 public:
  explicit DesignRepair(const GhdlOutput& output)
      : output_(output),
        omissions_(omissions_in(output.netlist)),
        unassigned_(unassigned_signals(output.log)),
        checks_(output.checks) {
    for (const auto& [path, text] : output.sources) sources_[path] = split(text, '\n');
  }

  RepairedVerilog run() {
    const Lines unbound = unbound_components(output_.log);
    std::vector<Lines> modules = modules_in(output_.verilog);
    for (const Lines& module : modules) find_inouts(module);
    result_.top = module_name(modules.back());
    for (const Lines& module : modules) {
      if (std::find(unbound.begin(), unbound.end(), lower_case(module_name(module))) == unbound.end())
        own_modules_.insert(module_name(module));
    }
    Lines design;
    for (Lines& module : modules) {
      if (!own_modules_.contains(module_name(module))) continue;
      mend(module);
      design.insert(design.end(), module.begin(), module.end());
    }
    Lines printed = split(output_.log, '\n');
    std::erase_if(printed, [](const std::string& line) {
      return line.find(":(assertion ") == std::string::npos && line.find(":(report ") == std::string::npos;
    });
    // Words that only SystemVerilog reserves, such as bit and byte, are ordinary names in VHDL.
    result_.text = "`begin_keywords \"1364-2001\"\n" +
                   checks_.filled_in(design, with_escaped_names("    " + result_.top), printed) + "`end_keywords\n";
    return result_;
  }

 private:
  void mend(Lines& module) {
    const auto repair = [&](const char* what, const std::function<void()>& change) {
      const std::string before = join(module, "\n");
      change();
      if (join(module, "\n") != before &&
          std::find(result_.repairs.begin(), result_.repairs.end(), what) == result_.repairs.end())
        result_.repairs.emplace_back(what);
    };
    const auto each_line = [&](const auto& change) {
      return [&module, &change] { std::transform(module.begin(), module.end(), module.begin(), change); };
    };
    const std::string name = module_name(module);
    checks_.hold_places(module, result_.doubts);
    const std::map<std::string, std::string> slices = offset_slices(module);
    std::erase_if(module, [](const std::string& line) { return line.empty() || line.starts_with(kPlaceComment); });
    for (const std::string& line : module) {
      if (line.ends_with("1'b0; // posedge") || line.ends_with("1'b0; // negedge"))
        throw ConversionError(
            "GHDL finds no register for an assignment on a clock edge, such as one to a variable index");
    }
    repair("ghdl-constants: wide constants were strings", each_line(with_plain_constants));
    repair("ghdl-signed: signed operations were unsigned", each_line(with_signed_operations));
    repair("ghdl-undriven: signals that nothing drives were 0",
           [&] { float_undriven_signals(module, output_.targets, unassigned_); });
    NetRepairs nets(module);
    repair("ghdl-collisions: two nets had one name", [&] { nets.separate_collisions(); });
    repair("ghdl-inouts: inout ports of instances went one way", [&] { nets.join_inouts(inout_connections(module)); });
    repair("ghdl-defaults: selections lacked their default", [&] { nets.add_defaults(omissions_.defaults); });
    repair("ghdl-initial-values: initial values were late or missing",
           [&] { nets.add_initial_values(omissions_.initial_values); });
    for (const auto& [index, place] : slices) nets.check_slice(index, place);
    for (const auto& [entity, port] : output_.preset_outputs) {
      // The module of an entity with generics has their values after its name.
      if ((lower_case(name) + "_").starts_with(entity + "_")) nets.check_latch(port);
    }
    result_.unset_registers.merge(registers_without_value(module));
    repair("ghdl-tristates: Z was lost on its way to a port",
           [&] { separate_tristates(module, name == result_.top, floating_); });
    repair("ghdl-undefined: registers that start as U started as 0", [&] { drop_undefined_initial_values(module); });
    repair("ghdl-components: names and generics did not fit the Verilog modules",
           [&] { fit_instances(module, output_.foreign); });
    module = split(join(module, "\n"), '\n');
    if (output_.names_apart) set_names_apart(module);
    repair("ghdl-names: names were keywords of Verilog", each_line(with_escaped_names));
    shorten_memory_contents(module);
  }

  void set_names_apart(Lines& module) const {
    const std::string prefix = result_.top + "__";
    if (module_name(module) != result_.top) module[0] = "module " + prefix + module_name(module);
    for (std::string& line : module) {
      if (own_modules_.contains(instantiated_module(line))) line.insert(line.find_first_not_of(' '), prefix);
    }
  }

  /// The nets that choose a slice with an offset, and where each slice is.
  std::map<std::string, std::string> offset_slices(const Lines& module) const {
    static const std::regex offset(R"(^  assign (\w+) = (\w+ \+ \d+'b[01]+|\d+'b[01]+ - \w+);)");
    static const std::regex place(R"(^  /\* ((.*):(\d+)):(\d+) )");
    std::map<std::string, std::string> slices;
    for (std::size_t i = 1; i < module.size(); ++i) {
      std::smatch sum;
      std::smatch at;
      if (!module[i - 1].starts_with(kPlaceComment) || !matches(module[i], sum, offset) ||
          !matches(module[i - 1], at, place) || !sources_.contains(at.str(2)))
        continue;
      if (is_slice_at(sources_.at(at.str(2)), std::stoul(at.str(3)), std::stoul(at.str(4))))
        slices[sum.str(1)] = at.str(1);
    }
    return slices;
  }

  void find_inouts(const Lines& module) {
    static const std::regex inout(R"(^\s*\(?inout\s+(\[\d+:\d+\] )?(\w+))");
    for (const std::string& line : module) {
      if (std::smatch match; line.find("inout ") != std::string::npos && matches(line, match, inout))
        inouts_.emplace(module_name(module), match.str(2));
    }
  }

  /// The nets that a module connects to inout ports of its instances, each with the port.
  std::map<std::string, std::string> inout_connections(const Lines& module) const {
    std::map<std::string, std::string> nets;
    std::string instance;
    for (const std::string& line : module) {
      if (std::string name = instantiated_module(line); !name.empty()) instance = std::move(name);
      const std::optional<Connection> port = Connection::in(line);
      if (port && !port->value.empty() && inouts_.contains({instance, port->name})) nets[port->value] = port->name;
    }
    return nets;
  }

  const GhdlOutput& output_;
  Omissions omissions_;
  std::set<std::string> unassigned_;
  VerilogChecks checks_;
  std::map<std::string, Lines> sources_;
  /// Those that are not black boxes.
  std::set<std::string> own_modules_;
  /// Modules and their inout ports.
  std::set<std::pair<std::string, std::string>> inouts_;
  FloatingOutputs floating_;
  RepairedVerilog result_;
};

}  // namespace

RepairedVerilog repair_ghdl_verilog(const GhdlOutput& output) { return DesignRepair(output).run(); }

}  // namespace psim
