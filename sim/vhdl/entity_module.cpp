#include "vhdl/entity_module.hpp"

#include <fmt/format.h>

#include <utility>

#include "core/text.hpp"
#include "vhdl/generics.hpp"
#include "vhdl/ghdl_text.hpp"

namespace psim {
namespace {

constexpr std::string_view kReportStart = "panelsim needs the entity ";
constexpr std::string_view kReportSeparator = "<panelsim>";
constexpr std::string_view kReportEnd = "</panelsim>";

std::string escaped_name(const std::string& name) { return "\\" + name + " "; }

std::string verilog_string(const std::string& text) {
  std::string literal;
  for (const unsigned char c : text) {
    const bool plain = c >= ' ' && c <= '~' && c != '"' && c != '\\' && c != '`';
    literal += plain ? std::string(1, static_cast<char>(c)) : fmt::format("\\{:03o}", c);
  }
  return '"' + literal + '"';
}

/// The first spelling of each comes first, so that positions are those of the entity.
template <class Item>
Lines in_order_of_positions(const std::vector<Item>& items) {
  Lines names;
  for (const Item& item : items) names.push_back(escaped_name(item.spellings[0]));
  for (const Item& item : items)
    std::transform(item.spellings.begin() + 1, item.spellings.end(), std::back_inserter(names), escaped_name);
  return names;
}

class EntityModule {
 public:
  EntityModule(const VhdlDesign& design, const EntityFace& face, const std::vector<EntityVariant>& variants)
      : design_(design), face_(face), variants_(variants) {}

  std::string text(const std::string& name) {
    body_ = fmt::format("module {}({});\n", escaped_name(name), join(in_order_of_positions(face_.ports)));
    declare_parameters();
    for (std::size_t i = 0; i < face_.ports.size(); ++i) declare_port(i);
    for (std::size_t v = 0; v < variants_.size(); ++v) {
      // An instance that is always there lets the search for outputs that nothing drives look into it.
      const std::string instance = fmt::format("{} converted ({});", variants_[v].module, join(connections_));
      body_ += variants_.size() == 1
                   ? fmt::format("  {}\n", instance)
                   : fmt::format("  if (panelsim_variant == {0}) begin : variant{0} {1} end\n", v, instance);
    }
    return body_ + fmt::format(
                       "  if (panelsim_variant < 0) begin : unconverted\n    $info(\"%s%s{}\", {}, panelsim_report);\n"
                       "    initial $stop;\n  end\nendmodule\n",
                       kReportEnd, verilog_string(fmt::format("{}{} ", kReportStart, name)));
  }

 private:
  void declare_parameters() {
    for (const std::string& name : in_order_of_positions(face_.generics))
      body_ += fmt::format("  parameter {} = {};\n", name, kUnsetParameter);
    std::string format = "parameters";
    std::string reports;
    for (const FaceGeneric& generic : face_.generics) {
      for (const std::string& name : generic.spellings) {
        format += fmt::format("{}%s", kReportSeparator);
        reports += ", " + parameter_report(design_, generic.declared, escaped_name(name));
      }
    }
    body_ += fmt::format("  localparam string panelsim_report = $sformatf(\"{}\"{});\n", format, reports);
    body_ += "  localparam integer panelsim_variant =";
    for (std::size_t v = 0; v < variants_.size(); ++v)
      body_ += fmt::format("\n    panelsim_report == {} ? {} :", verilog_string(variants_[v].report), v);
    body_ += " -1;\n";
  }

  /// The packed range of a port, with its sign.
  std::string shape(std::size_t port) const {
    std::vector<int> widths;
    for (const EntityVariant& variant : variants_) widths.push_back(variant.widths.at(top_port_name(port)));
    const Declared& declared = face_.ports[port].declared;
    const bool negative = declared.file->words.spelled(declared.object->type).find("range -") != std::string::npos;
    std::string left = widths.empty() ? "0" : std::to_string(widths[0] - 1);
    for (std::size_t v = 1; v < widths.size(); ++v) {
      if (widths[v] != widths[0]) left = fmt::format("(panelsim_variant == {} ? {} : {})", v, widths[v] - 1, left);
    }
    return fmt::format("{}{}", negative ? "signed " : "", left == "0" ? "" : "[" + left + ":0] ");
  }

  void declare_port(std::size_t index) {
    const FacePort& port = face_.ports[index];
    Lines names;
    std::transform(port.spellings.begin(), port.spellings.end(), std::back_inserter(names), escaped_name);
    if (port.default_value == FacePort::Default::always) {
      body_ += fmt::format("  input wire {};\n", join(names));
      return;
    }
    std::string value = names[0];
    // Verilator refuses an inout of the wrong width, and without a conversion the right one is unknown.
    if (port.mode() == "in" || (port.mode() == "inout" && variants_.empty())) {
      value = declare_input(index, names);
    } else {
      body_ += fmt::format("  {} wire {}{};\n", port.mode() == "inout" ? "inout" : "output", shape(index), join(names));
      for (std::size_t n = 1; n < names.size(); ++n) body_ += fmt::format("  assign {} = {};\n", names[n], names[0]);
    }
    connections_.push_back(fmt::format(".{}({})", top_port_name(index), value));
  }

  /// Returns its value. An instance connects one spelling at most, and the others rest at their pull.
  std::string declare_input(std::size_t index, const Lines& names) {
    const FacePort& port = face_.ports[index];
    const bool high = port.default_value == FacePort::Default::pulled_high;
    const bool low = port.default_value != FacePort::Default::unused || names.size() > 1;
    body_ += fmt::format("  input {} {}{};\n", high ? "tri1" : low ? "tri0" : "wire", shape(index), join(names));
    std::string value = join(names, high ? "& " : "| ");
    if (port.default_value != FacePort::Default::by_instance) return value;
    declare_instance_name();
    Lines tests;
    for (const std::string& instance : port.open_in) tests.push_back("panelsim_name == " + verilog_string(instance));
    body_ += fmt::format("  wire {}{};\n", shape(index), top_default_name(index));
    connections_.push_back(fmt::format(".{0}({0})", top_default_name(index)));
    return fmt::format("{} ? {} : {}", join(tests, " || "), top_default_name(index), value);
  }

  /// Nothing in Verilator tells an open input from one that is driven, but an instance does know its own path.
  void declare_instance_name() {
    if (std::exchange(knows_name_, true)) return;
    body_ += R"(  function automatic string panelsim_last_name(string path);
    int last = path.len() - 1;
    int first = 0;
    for (int i = 0; i < path.len(); i++) begin
      if (path[i] == ".") begin first = i + 1; last = path.len() - 1; end
      if (path[i] == "[") last = i - 1;
    end
    return path.substr(first, last);
  endfunction
  string panelsim_name = panelsim_last_name($sformatf("%m"));
)";
  }

  const VhdlDesign& design_;
  const EntityFace& face_;
  const std::vector<EntityVariant>& variants_;
  std::string body_;
  Lines connections_;
  bool knows_name_ = false;
};

}  // namespace

std::string entity_module(const VhdlDesign& design, const EntityFace& face, const std::string& name,
                          const std::vector<EntityVariant>& variants) {
  return EntityModule(design, face, variants).text(name);
}

std::set<std::string> parameter_reports(const std::string& log, const std::string& name) {
  const std::string start = fmt::format(": {}{} ", kReportStart, name);
  std::set<std::string> reports;
  for (std::size_t at = 0; (at = log.find(start, at)) != std::string::npos;) {
    at += start.size();
    reports.insert(log.substr(at, log.find(kReportEnd, at) - at));
  }
  return reports;
}

std::vector<Lines> reports_by_generic(const EntityFace& face, const std::string& report) {
  std::vector<Lines> all;
  std::size_t at = report.find(kReportSeparator);
  for (const FaceGeneric& generic : face.generics) {
    for (Lines& own = all.emplace_back(); own.size() < generic.spellings.size();) {
      if (at == std::string::npos) throw Error("Verilator prints parameters in a form that panelsim does not know");
      const std::size_t from = at + kReportSeparator.size();
      at = report.find(kReportSeparator, from);
      own.push_back(report.substr(from, at - from));
    }
  }
  return all;
}

std::map<std::string, int> converted_port_widths(const std::string& verilog, const std::string& module) {
  static const std::regex port(R"(^\s*\(?(?:input|output|inout)\s+(?:\[(\d{1,9}):0\] )?(\w+))");
  const std::size_t start = std::min(verilog.find("module " + module + "\n"), verilog.size());
  std::map<std::string, int> widths;
  for (const std::string& line : split(verilog.substr(start, verilog.find(';', start) - start), '\n')) {
    if (std::smatch match; matches(line, match, port))
      widths[match.str(2)] = match[1].matched ? std::stoi(match.str(1)) + 1 : 1;
  }
  return widths;
}

}  // namespace psim
