#include "verilator/bus_verilog.hpp"

#include <fmt/format.h>

#include "bus/wires.hpp"
#include "core/text.hpp"

namespace psim {
namespace {

constexpr const char* kBusLogic =
    R"(  import "DPI-C" function void panelsim_{name}(input bit [{from}:0] from_design, output bit [{to}:0] to_design);
  bit [{to}:0] {name} = 0, {name}_next = 0;
  bit [{from}:0] {name}_seen;
  always @({edges}) if ({awake}) begin
    {name}_seen = {words};
    panelsim_{name}({name}_seen, {name}_next);
    {name} <= {name}_next;
  end)";

}  // namespace

BusVerilog bus_verilog(std::size_t index, const BusSpec& spec, const bus::Connection& connection,
                       const DesignPorts& ports, const std::function<std::string(const PinExpression&)>& text_of) {
  const std::string name = fmt::format("bus{}", index);
  const bool is_sram = spec.protocol == BusProtocol::sram;
  BusVerilog result{fmt::format("  wire {}_clock = 1'({});", name, text_of(spec.clock)),
                    fmt::format("  wire {}_reset = 1'({});", name, spec.reset.empty() ? "0" : text_of(spec.reset))};
  static_assert(bus::Connection::kResetBit == 1 && bus::Connection::kClockBit == 2);
  std::vector<std::string> words{fmt::format("30'd0, {}, {}_reset", is_sram ? name + "_clock" : "1'b1", name)};
  std::string drivers;
  for (const bus::Link& link : connection.links) {
    if (link.from_design)
      words.insert(words.begin(), fmt::format("{}'({})", 32 * bus::words_for(link.width), text_of(link.ports)));
    if (link.from_design && link.to_design) {
      const auto level = [&](bus::Sram signal, const char* otherwise) {
        return connection.has(signal) ? "(|" + text_of(connection.link(signal).ports) + ")" : otherwise;
      };
      result.inouts.push_back(ports.bits(link.ports.terms[0], spec.place).port);
      drivers += fmt::format("\n  assign p{} = {} && {} && !{} ? {}[{} +: {}] : 'z;", result.inouts.back(),
                             level(bus::Sram::ce, "1'b1"), level(bus::Sram::oe, "1'b1"), level(bus::Sram::we, "1'b0"),
                             name, 32 * link.to_word, link.width);
    } else if (link.to_design) {
      int position = 32 * link.to_word + link.width;
      for (const Term& term : link.ports.terms) {
        const PortBits bits = ports.bits(term, link.ports.place);
        for (const int offset : bits.offsets)
          result.inputs.push_back(
              {{bits.port, offset}, fmt::format("{}{}[{}]", term.inverted ? "~" : "", name, --position)});
      }
    }
  }
  const std::string packed = "{" + join(words) + "}";
  const std::string awake = bus::can_rest(spec, connection)
                                ? fmt::format("!{0}_next[{1}] || {0}_seen != {2}", name, bus::kRestBit, packed)
                                : "1'b1";
  result.logic =
      fmt::format(kBusLogic, fmt::arg("name", name), fmt::arg("from", 32 * connection.from_words - 1),
                  fmt::arg("to", 32 * connection.to_words - 1), fmt::arg("words", packed), fmt::arg("awake", awake),
                  fmt::arg("edges", fmt::format(fmt::runtime(is_sram ? "posedge {0} or negedge {0}" : "posedge {0}"),
                                                name + "_clock"))) +
      drivers;
  return result;
}

}  // namespace psim
