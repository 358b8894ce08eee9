#include "verilator/wrapper.hpp"

#include <fmt/format.h>

#include <deque>
#include <regex>
#include <set>

#include "bench/spare_bits.hpp"
#include "core/pinout.hpp"
#include "core/text.hpp"
#include "verilator/bus_verilog.hpp"

namespace psim {
namespace {

std::string concatenation(const std::vector<std::string>& items) { return "{" + join(items) + "}"; }

std::string range_text(const DesignPort& port) { return fmt::format("[{}:0]", port.width() - 1); }

class WrapperMaker {
 public:
  WrapperMaker(const Bench& bench, const Elaborated& design) : bench_(bench), design_(design), ports_(design.ports) {
    for (std::size_t i = 0; i < ports_.all.size(); ++i) {
      if (ports_.all[i].direction == Direction::input && !ports_.all[i].unpacked) result_.inputs.push_back(i);
    }
  }

  Wrapper make() {
    // A port is connected through nets if any pin shares it, so those are found first.
    for (const DisplaySpec& display : bench_.displays) {
      for (const PinSpec& spec : display.pins) note_nets(spec);
    }
    std::string samples;
    for (const DisplaySpec& display : bench_.displays) samples += add_display(display);
    std::string addresses;
    std::string inputs = "INPUT(answers) INPUT(derived)";
    for (const std::size_t port : result_.inputs) {
      addresses += fmt::format("&top->p{}, ", port);
      inputs += fmt::format(" INPUT(p{})", port);
    }
    result_.bindings = fmt::format(
        "#define PANELSIM_PORTS {}&top->answers, &top->derived, &top->widths\n#define PANELSIM_SAMPLE {}\n#define "
        "PANELSIM_DERIVED {:d}\n#define PANELSIM_INPUTS {}\n",
        addresses, samples, design_.has_plls, inputs);
    std::string buses;
    for (const BusSpec& spec : bench_.buses) buses += add_bus(spec);
    if (!buses.empty()) result_.bindings += "#define PANELSIM_BUSES" + buses + "\n";
    assemble();
    return std::move(result_);
  }

 private:
  /// The port that a term selects plain bits of, if it does.
  std::optional<PortBits> flat_bits(const Term& term, const Place& place) const {
    if (term.name.empty()) return std::nullopt;
    const std::optional<std::size_t> port = ports_.find(term.name);
    const bool inner =
        !port && (term.name.find('.') != std::string::npos || ports_.find(term.name.substr(0, term.name.find('['))));
    if (inner || (port && term.select && (ports_.all[*port].nested || ports_.all[*port].unpacked))) return std::nullopt;
    return ports_.bits(term, place);
  }

  /// Whether the pin is made of bits of inouts, or of outputs, which may be Z too.
  bool is_on_nets(const PinSpec& spec) const {
    return spec.pin.sharing != Sharing::none && !spec.is_split() &&
           std::all_of(spec.signal.terms.begin(), spec.signal.terms.end(), [&](const Term& term) {
             const std::optional<PortBits> bits = flat_bits(term, spec.place);
             return bits && !term.inverted && ports_.all[bits->port].direction != Direction::input;
           });
  }

  void note_nets(const PinSpec& spec) {
    for (const PinExpression* expression : {&spec.signal, &spec.out, &spec.enable}) {
      for (const Term& term : expression->terms) {
        const std::optional<PortBits> bits = flat_bits(term, spec.place);
        if (bits && (is_on_nets(spec) || ports_.all[bits->port].direction == Direction::inout))
          nets_[bits->port].resize(ports_.all[bits->port].width(), -1);
      }
    }
  }

  static std::string bit_text(std::size_t port, int offset) { return fmt::format("p{}[{}]", port, offset); }

  std::string term_text(const Term& term, const Place& place) const {
    static const std::regex inner_path(R"([A-Za-z_][\w$]*(\[\d+\])*(\.[A-Za-z_][\w$]*(\[\d+\])*)*)");
    std::string text = fmt::format("{}'b{}", term.constant.size(), term.constant);
    if (const std::optional<PortBits> bits = flat_bits(term, place)) {
      std::vector<std::string> items;
      for (const int offset : bits->offsets) items.push_back(bit_text(bits->port, offset));
      const bool run = bits->offsets.front() >= bits->offsets.back();
      text = run ? fmt::format("p{}[{}:{}]", bits->port, bits->offsets.front(), bits->offsets.back())
                 : concatenation(items);
    } else if (!term.name.empty()) {
      if (term.name.size() > 1024 || !std::regex_match(term.name, inner_path))
        throw Error(place, fmt::format("'{}' is not a dotted path of Verilog names", term.name));
      // The top module's name may lead the path, which is how its own inner signals are named.
      const std::string path =
          term.name.starts_with(ports_.top + ".") ? term.name.substr(ports_.top.size() + 1) : term.name;
      text = "dut." + (ports_.any_case ? lower_case(path) : path) + (term.select ? term.select->text() : "");
    }
    return term.inverted ? "~" + text : text;
  }

  std::string expression_text(const PinExpression& expression) const {
    std::vector<std::string> items;
    for (const Term& term : expression.terms) items.push_back(term_text(term, expression.place));
    return concatenation(items);
  }

  bool is_tied_low(const PinSpec& spec) const {
    return !spec.is_split() && std::all_of(spec.signal.terms.begin(), spec.signal.terms.end(), [&](const Term& term) {
      const std::optional<PortBits> bits = flat_bits(term, spec.place);
      return !term.inverted && (bits ? ports_.all[bits->port].tied_low
                                     : term.name.empty() && term.constant.find('1') == std::string::npos);
    });
  }

  /// Which bits of a pin that only the design drives are Z; empty if none can be. An inout has its pull-up instead.
  std::string floating_text(const PinSpec& spec) {
    std::vector<std::string> items;
    bool any = false;
    for (const Term& term : spec.signal.terms) {
      const std::optional<PortBits> bits = flat_bits(term, spec.place);
      const DesignPort* port = bits ? &ports_.all[bits->port] : nullptr;
      if (port == nullptr || (!port->may_be_z && port->undriven.empty())) {
        items.push_back(fmt::format("{{$bits({}){{1'b0}}}}", term_text(term, spec.place)));
        continue;
      }
      any = true;
      floating_ports_.insert(bits->port);
      for (const int offset : bits->offsets) items.push_back(fmt::format("~p{}_driven[{}]", bits->port, offset));
    }
    return any ? concatenation(items) : "";
  }

  /// Declares which bits of a port the design drives. A net that is pulled down and one that is pulled up agree just
  /// when it does; but to Verilator a bit without any driver is 0.
  std::string driven_text(std::size_t port) const {
    const DesignPort& about = ports_.all[port];
    std::string ever(about.width(), '1');
    for (const int offset : about.undriven) ever[about.width() - 1 - offset] = '0';
    const std::string wire = fmt::format("  wire {} p{}_driven = {}'b{}", range_text(about), port, ever.size(), ever);
    if (!about.may_be_z && !nets_.contains(port)) return wire + ";\n";
    return fmt::format(
        "  tri0 {0} p{1}_low;\n  tri1 {0} p{1}_high;\n  assign p{1}_low = p{1};\n  assign p{1}_high = p{1};\n"
        "{2} & (p{1}_low ~^ p{1}_high{3});\n",
        // A bit that is let go and yet reads 1 has a pull-up inside the design.
        range_text(about), port, wire, nets_.contains(port) ? "" : fmt::format(" | p{}", port));
  }

  int wire_for(const std::string& identity, const Place& place) {
    const int wire = wires_.emplace(identity, static_cast<int>(wires_.size())).first->second;
    if (wire >= Wrapper::kMostWires)
      throw Error(place, fmt::format("the displays have over {} bidirectional wires", Wrapper::kMostWires));
    return wire;
  }

  void add_line(const PinSpec& spec, std::string line) { lines_.emplace_back(&spec, std::move(line)); }

  /// Declares the pin's value and, for a shared pin, which of its bits the design drives. Returns its width.
  std::string add_pin(const PinSpec& spec, const std::string& name, int field) {
    if (spec.is_split()) return add_split_pin(spec, name, field);
    const std::string value = expression_text(spec.signal);
    add_line(spec, fmt::format("  wire [{}:0] {} = {}'({});", field - 1, name, field, value));
    if (spec.pin.sharing == Sharing::none) return "$bits(" + value + ")";
    std::vector<std::string> driven(field, "1'b1");
    int position = 0;
    for (auto term = spec.signal.terms.rbegin(); is_on_nets(spec) && term != spec.signal.terms.rend(); ++term) {
      const PortBits bits = *flat_bits(*term, spec.place);
      for (auto offset = bits.offsets.rbegin(); offset != bits.offsets.rend() && position < field;
           ++offset, ++position) {
        const std::string net = bit_text(bits.port, *offset);
        nets_[bits.port][*offset] = wire_for(net, spec.place);
        driven[field - 1 - position] = fmt::format("p{}_driven[{}]", bits.port, *offset);
        result_.shared.back().push_back({spec.pin.shift + position, wire_for(net, spec.place),
                                         ports_.all[bits.port].direction == Direction::output});
      }
    }
    for (; !is_on_nets(spec) && position < field; ++position) {
      result_.shared.back().push_back(
          {spec.pin.shift + position, wire_for(fmt::format("{} {}", value, position), spec.place), true});
    }
    add_line(spec, fmt::format("  wire [{}:0] {}_driven = {};", field - 1, name, concatenation(driven)));
    return "$bits(" + value + ")";
  }

  std::string add_split_pin(const PinSpec& spec, const std::string& name, int field) {
    const std::string out = expression_text(spec.out);
    const std::string enable = expression_text(spec.enable);
    add_line(spec, fmt::format("  wire [{0}:0] {1}_driven = $bits({2}) == 1 ? {{{3}{{1'({2})}}}} : {3}'({2});",
                               field - 1, name, enable, field));
    add_line(spec, fmt::format("  wire [{}:0] {} = {}'({});", field - 1, name, field, out));
    std::vector<std::pair<std::size_t, int>> in_bits;
    for (const Term& term : spec.in.terms) {
      const PortBits bits = ports_.input_bits({{term}, spec.place}, "pin's 'in'");
      for (const int offset : bits.offsets) in_bits.emplace(in_bits.begin(), bits.port, offset);
    }
    for (int position = 0; position < field; ++position) {
      const int wire = wire_for(fmt::format("{} {} {}", out, enable, position), spec.place);
      result_.shared.back().push_back({spec.pin.shift + position, wire, false});
      if (position >= std::ssize(in_bits)) continue;
      const std::string own = fmt::format("{0}_driven[{1}] ? {0}[{1}]", name, position);
      split_inputs_[in_bits[position]] = spec.pin.sharing == Sharing::open_drain
                                             ? fmt::format("({} : 1'b1) & ~drive[{}]", own, 32 + wire)
                                             : fmt::format("{} : drive[{}] ? drive[{}] : 1'b1", own, 32 + wire, wire);
      result_.taken_bits.push_back(in_bits[position]);
    }
    // Parts that differ in width give a width of 0, which no pin takes.
    const std::string in_fits = in_bits.empty() ? "1" : fmt::format("$bits({}) == {}", out, in_bits.size());
    return fmt::format("{0} && ($bits({1}) == 1 || $bits({1}) == $bits({2})) ? $bits({2}) : 0", in_fits, enable, out);
  }

  /// Adds an output of 64 bits, and returns its name.
  std::string add_word(const std::string& name, const std::vector<std::string>& fields) {
    words_.push_back(name);
    lines_.emplace_back(nullptr, fmt::format("  assign {} = {};", name, join(fields, " | ")));
    return name;
  }

  /// Returns the harness's statement for the display.
  std::string add_display(const DisplaySpec& display) {
    const std::size_t index = result_.shared.size();
    result_.shared.emplace_back();
    result_.tied_low.push_back(0);
    std::vector<std::string> fields{"64'd0"};
    std::vector<std::string> floating{"64'd0"};
    std::vector<std::string> clocks;
    SpareBits spare(display.setup.part, display.pins);
    std::string word = fmt::format("top->pins{}", index);
    for (const PinSpec& spec : display.pins) {
      if (spec.pin.kind == PinKind::probe) {
        widths_.insert(widths_.begin(), "16'd1");
        continue;
      }
      const std::string name = fmt::format("d{}_{}", index, spec.pin.name);
      const int field = spec.pin.widest();
      const std::size_t first_shared = result_.shared.back().size();
      const std::string width = add_pin(spec, name, field);
      if (is_tied_low(spec)) result_.tied_low.back() |= spec.pin.mask(field);
      add_line(spec, fmt::format("  wire [15:0] {}_width = 16'({});", name, width));
      widths_.insert(widths_.begin(), name + "_width");
      if (const std::string direct = direct_input(spec); !direct.empty()) {
        word += direct;
        continue;
      }
      // Logic behind a PLL's clock runs at every step, so that clock does not share a word with the other pins.
      (design_.has_plls && spec.pin.free_running ? clocks : fields)
          .push_back(fmt::format("64'({}) << {}", name, spec.pin.shift));
      if (spec.pin.sharing != Sharing::none) {
        for (SharedBit& shared : std::span(result_.shared.back()).subspan(first_shared)) {
          shared.driven_at = spare.take(spec);
          fields.push_back(
              fmt::format("64'({}_driven[{}]) << {}", name, shared.shift - spec.pin.shift, shared.driven_at));
        }
      } else if (const std::string bits = floating_text(spec); !bits.empty()) {
        add_line(spec, fmt::format("  wire [{}:0] {}_floats = {}'({});", field - 1, name, field, bits));
        floating.push_back(fmt::format("64'({}_floats) << {}", name, spec.pin.shift));
      }
    }
    if (!clocks.empty()) word += " | top->" + add_word(fmt::format("clocks{}", index), clocks);
    std::string watch;
    if (floating.size() > 1) {
      fields.push_back(add_word(fmt::format("floating{}", index), floating));
      watch = fmt::format("WATCH({}, top->floating{}) ", bench_.displays.size() + index, index);
    }
    add_word(fmt::format("pins{}", index), fields);
    return watch + fmt::format("{}({}, {}) ", display.setup.part.is_streamed() ? "STREAM" : "WATCH", index, word);
  }

  // A pin that is one of the design's inputs, such as its clock, is added in C++. In Verilog it would make the model
  // evaluate its combinational logic once more at every step.
  std::string direct_input(const PinSpec& spec) const {
    if (spec.pin.sharing != Sharing::none || spec.signal.terms.size() != 1) return "";
    const std::optional<PortBits> bits = flat_bits(spec.signal.terms[0], spec.place);
    if (!bits || ports_.all[bits->port].direction != Direction::input || ports_.all[bits->port].width() != 1) return "";
    return fmt::format(" | std::uint64_t(top->p{} ^ {:d}) << {}", bits->port, spec.signal.terms[0].inverted,
                       spec.pin.shift);
  }

  /// Returns the harness's macro for the bus.
  std::string add_bus(const BusSpec& spec) {
    const std::size_t index = result_.buses.size();
    const BusVerilog text = bus_verilog(index, spec, result_.buses.emplace_back(bus::connect(spec, ports_)), ports_,
                                        [this](const PinExpression& signal) { return expression_text(signal); });
    add_line(bus_pins_.emplace_back(PinSpec{.pin = {"clock"}, .place = spec.clock.place}), text.clock);
    add_line(bus_pins_.emplace_back(PinSpec{.pin = {"reset"}, .place = spec.reset.place}), text.reset);
    lines_.emplace_back(nullptr, text.logic);
    bus_inouts_.insert(text.inouts.begin(), text.inouts.end());
    for (const auto& [port_bit, source] : text.inputs) {
      if (!split_inputs_.emplace(port_bit, source).second)
        throw Error(spec.place, fmt::format("'{}' has two drivers in the bench", ports_.all[port_bit.first].name));
      result_.taken_bits.push_back(port_bit);
    }
    return fmt::format(" BUS({})", index);
  }

  std::string connection(std::size_t port) const {
    const DesignPort& about = ports_.all[port];
    const bool has_net = nets_.contains(port) || bus_inouts_.contains(port);
    if (about.unpacked || (about.direction == Direction::inout && !has_net)) return "";
    const auto split = split_inputs_.lower_bound({port, 0});
    if (split == split_inputs_.end() || split->first.first != port) return fmt::format("p{}", port);
    std::vector<std::string> items;
    for (int offset = about.width() - 1; offset >= 0; --offset) {
      const auto own = split_inputs_.find({port, offset});
      items.push_back(own != split_inputs_.end() ? own->second : bit_text(port, offset));
    }
    return items.size() == 1 ? items[0] : concatenation(items);
  }

  // Verilator ORs two drivers silently. So the displays answer outside the board, which sees only the design's.
  void assemble() {
    std::vector<std::string> declared{fmt::format("output [{}:0] widths", 16 * widths_.size() - 1)};
    for (const std::size_t port : result_.inputs)
      declared.push_back(fmt::format("input {} p{}", range_text(ports_.all[port]), port));
    for (const std::string& name : words_) declared.push_back("output [63:0] " + name);
    std::string outer =
        fmt::format("module panelsim_top(input [31:0] derived, input [63:0] answers, {});\n  reg [63:0] drive = 0;\n",
                    join(declared));
    // Logic behind an input is evaluated at every step, and logic behind a register only when that is clocked.
    if (!wires_.empty()) outer += "  wire stale = drive != answers;\n  always @(posedge stale) drive <= answers;\n";
    declared.emplace_back("input [63:0] drive");
    std::string inner;
    for (const auto& [port, wires] : nets_) {
      std::vector<std::string> values;
      std::vector<std::string> enables;
      for (const int wire : wires) {
        values.insert(values.begin(), wire < 0 ? "1'b0" : fmt::format("drive[{}]", wire));
        enables.insert(enables.begin(), wire < 0 ? "1'b0" : fmt::format("drive[{}]", 32 + wire));
      }
      const std::string range = range_text(ports_.all[port]);
      declared.push_back(fmt::format("inout {} p{}", range, port));
      outer += fmt::format("  tri1 {0} p{1};\n  bufif1 p{1}_answer{0} (p{1}, {2}, {3});\n", range, port,
                           concatenation(values), concatenation(enables));
    }
    std::vector<std::string> connections;
    for (std::size_t port = 0; port < ports_.all.size(); ++port) {
      const DesignPort& about = ports_.all[port];
      if ((about.direction == Direction::output || bus_inouts_.contains(port)) && !nets_.contains(port))
        inner += fmt::format("  wire {} p{};\n", range_text(about), port);
      if (nets_.contains(port) || floating_ports_.contains(port)) inner += driven_text(port);
      connections.push_back(fmt::format(".\\{} ({})", about.name, connection(port)));
    }
    std::vector<std::string> parameters;
    for (const auto& [name, value] : design_.parameters) parameters.push_back(fmt::format(".{}({})", name, value));

    std::string& text = result_.verilog;
    text = fmt::format(
        "`timescale 1ns/1ps\n`default_nettype wire\n{}  panelsim_board board(.*);\nendmodule\n\nmodule "
        "panelsim_board({});\n{}",
        outer, join(declared), inner);
    for (const auto& [spec, line] : lines_) {
      if (spec != nullptr)
        result_.pins_by_line[1 + static_cast<int>(std::count(text.begin(), text.end(), '\n'))] = *spec;
      text += line + "\n";
    }
    text += fmt::format("  assign widths = {};\n  \\{} {} dut({});\nendmodule\n", concatenation(widths_), ports_.top,
                        parameters.empty() ? "" : "#(" + join(parameters) + ")", join(connections));
  }

  const Bench& bench_;
  const Elaborated& design_;
  const DesignPorts& ports_;
  Wrapper result_;
  /// The ports that are connected through pulled-up nets, with the shared wire of each bit or -1.
  std::map<std::size_t, std::vector<int>> nets_;
  /// The outputs with bits that may float on the way to a display.
  std::set<std::size_t> floating_ports_;
  std::vector<std::string> words_;
  std::map<std::string, int> wires_;
  std::map<std::pair<std::size_t, int>, std::string> split_inputs_;
  std::vector<std::pair<const PinSpec*, std::string>> lines_;
  std::vector<std::string> widths_;
  std::set<std::size_t> bus_inouts_;
  /// The clocks and resets of buses, as pins to blame for their lines.
  std::deque<PinSpec> bus_pins_;
};

}  // namespace

Wrapper make_wrapper(const Bench& bench, const Elaborated& design) { return WrapperMaker(bench, design).make(); }

std::string clock_hints(const Bench& bench, const Elaborated& design) {
  std::vector<std::size_t> ports;
  for (const ClockSpec& clock : bench.clocks) ports.push_back(design.ports.input_bits(clock.port, "clock").port);
  if (std::any_of(ports.begin(), ports.end(), [&](std::size_t port) { return design.ports.all[port].width() > 1; }))
    ports.clear();
  std::string text = fmt::format("#define PANELSIM_CLOCK_COUNT {}\n#define PANELSIM_CLOCKS", ports.size());
  for (std::size_t i = 0; i < ports.size(); ++i) text += fmt::format(" CLOCK({}, p{})", i, ports[i]);
  return text + (ports.size() == 1 && !design.has_plls ? "\n#define PANELSIM_ONE_CLOCK\n" : "\n");
}

}  // namespace psim
