// The Distributed Memory Generator (PG063), on the stand-in panelsim_dist_mem_gen.
#include <fmt/format.h>

#include "hdl/ip/ip_module.hpp"

namespace psim {

IpModule distributed_memory(const Xci& xci, const std::string& contents) {
  // The generator's own limits.
  constexpr int kWidest = 1024;
  constexpr int kDeepest = 65536;
  enum Type : std::size_t { single_ram, rom, dual_ram, simple_dual_ram };
  enum Outputs : std::size_t { plain, registered, both };
  const std::size_t type =
      xci.choice("memory_type", {"single_port_ram", "rom", "dual_port_ram", "simple_dual_port_ram"});
  const std::size_t outputs = xci.choice("output_options", {"non_registered", "registered", "both"});
  const int width = xci.whole("data_width", 1, kWidest);
  const int depth = xci.whole("depth", 1, kDeepest);
  const int address = address_bits(depth);
  const auto is_registered = [&](const std::string& key) {
    return xci.choice(key, {"non_registered", "registered"}) == 1;
  };
  // What Vivado derived counts where the file has it, since a choice that does not apply keeps its last value.
  const auto has = [&](const std::string& derived, bool chosen) { return xci.flag("C_" + derived, chosen); };

  const bool writes = type != rom;
  const bool dual = type == dual_ram || type == simple_dual_ram;
  const std::string second = type == simple_dual_ram ? "simple_dual_port" : "dual_port";
  const std::string second_output = type == simple_dual_ram ? "qsdpo" : "qdpo";
  const bool qspo = type != simple_dual_ram && outputs != plain;
  const bool qdpo = dual && outputs != plain;
  const bool late_inputs = has("REG_A_D_INPUTS", is_registered("input_options"));
  const bool late_dpra = has("REG_DPRA_INPUT", dual && is_registered(second + "_address"));
  const bool own_clock = has("HAS_QDPO_CLK", (qdpo || late_dpra) && !xci.flag("common_output_clk"));
  const bool qspo_ce =
      has("HAS_QSPO_CE", (qspo || (!writes && late_inputs)) && xci.flag("single_port_output_clock_enable"));
  const bool joined = has("QCE_JOINED", type == dual_ram && xci.flag("common_output_ce"));
  const bool qdpo_ce = has("HAS_QDPO_CE", (qdpo || late_dpra) && !joined && xci.flag(second + "_output_clock_enable"));

  IpModule module{{
      IpPort::input("a", true, address),
      IpPort::input("d", writes, width),
      IpPort::input("dpra", dual, address),
      IpPort::input("clk", writes || qspo || late_inputs),
      IpPort::input("we", writes),
      IpPort::enable("i_ce", has("HAS_I_CE", writes && late_inputs && xci.flag("input_clock_enable"))),
      IpPort::enable("qspo_ce", qspo_ce),
      IpPort::enable("qdpo_ce", qdpo_ce),
      IpPort::input("qdpo_clk", own_clock),
      IpPort::input("qspo_rst", has("HAS_QSPO_RST", qspo && xci.flag("reset_qspo"))),
      IpPort::input("qdpo_rst", has("HAS_QDPO_RST", qdpo && xci.flag("reset_" + second_output))),
      IpPort::input("qspo_srst", has("HAS_QSPO_SRST", qspo && xci.flag("sync_reset_qspo"))),
      IpPort::input("qdpo_srst", has("HAS_QDPO_SRST", qdpo && xci.flag("sync_reset_" + second_output))),
      IpPort::output("spo", type != simple_dual_ram && outputs != registered, width),
      IpPort::output("dpo", dual && outputs != registered, width),
      IpPort::output("qspo", qspo, width),
      IpPort::output("qdpo", qdpo, width),
  }};
  constexpr int kRadices[] = {16, 10, 2};
  module.wrap(
      "panelsim_dist_mem_gen",
      fmt::format(
          ".Width({}), .Depth({}), .AddressBits({}), .File({}), .Fill({}), .Rom(1'b{:d}), "
          ".LateInputs(1'b{:d}), .LateDpra(1'b{:d}), .QualifyWe(1'b{:d}), .OwnClock(1'b{:d}), "
          ".HasQspoCe(1'b{:d}), .HasQdpoCe(1'b{:d}), .Joined(1'b{:d}), .ResetFirst(1'b{}), "
          ".Pipelined(1'b{})",
          width, depth, address, verilog_string(contents),
          word_setting(xci, "default_data", width, kRadices[xci.choice("default_data_radix", {"16", "10", "2"})]),
          !writes, late_inputs, late_dpra, xci.flag("qualify_we_with_i_ce"), own_clock, qspo_ce, qdpo_ce, joined,
          xci.choice("ce_overrides", {"ce_overrides_sync_controls", "sync_controls_overrides_ce"}),
          xci.whole("Pipeline_Stages", 0, 1, 0)));
  return module;
}

}  // namespace psim
