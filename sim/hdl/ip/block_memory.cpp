// The Block Memory Generator (PG058), on the stand-in panelsim_blk_mem_gen.
#include <fmt/format.h>

#include "core/text.hpp"
#include "hdl/ip/ip_module.hpp"

namespace psim {
namespace {

/// The generator's own limit.
constexpr int kWidestBlockMemory = 4608;
constexpr int kByteAddressBits = 32;

/// Port A or B of a memory.
struct BlockPort {
  std::string letter;
  bool reads = false;
  bool writes = false;
  int write_width = 1;
  int read_width = 1;
};

BlockPort block_port(const Xci& xci, const std::string& letter, bool reads, bool writes, int usual_width) {
  BlockPort port{letter, reads, writes, usual_width, usual_width};
  if (!reads && !writes) return port;
  port.write_width = xci.whole("Write_Width_" + letter, 1, kWidestBlockMemory, usual_width);
  port.read_width =
      reads ? xci.whole("Read_Width_" + letter, 1, kWidestBlockMemory, port.write_width) : port.write_width;
  if (!writes) port.write_width = port.read_width;
  for (const int width : {port.write_width, port.read_width}) {
    if (std::max(width, usual_width) % std::min(width, usual_width) != 0)
      throw Error(xci.place("Read_Width_" + letter),
                  fmt::format("one of the widths {} and {} must be a multiple of the other", usual_width, width));
  }
  return port;
}

/// Adds a port's pins to the module, and returns its parameters. The memory has `bits` in all.
std::string add_block_port(IpModule& module, const Xci& xci, const BlockPort& port, std::int64_t bits) {
  constexpr int kMostStages = 3;
  const std::string& x = port.letter;
  const bool exists = port.reads || port.writes;
  const auto flag = [&](const std::string& derived, const std::string& chosen) {
    return port.reads && xci.flag(derived, xci.flag(chosen));
  };
  const bool in_primitive = flag("C_HAS_MEM_OUTPUT_REGS_" + x, "Register_Port" + x + "_Output_of_Memory_Primitives");
  const bool in_core = flag("C_HAS_MUX_OUTPUT_REGS_" + x, "Register_Port" + x + "_Output_of_Memory_Core");
  const int stages =
      xci.whole("C_MUX_PIPELINE_STAGES", 0, kMostStages, xci.whole("Pipeline_Stages", 0, kMostStages, 0));
  const int latency = 1 + (in_primitive ? 1 : 0) + (in_core ? 1 + stages : 0);
  const bool has_regce = latency > 1 && flag("C_HAS_REGCE" + x, "Use_REGCE" + x + "_Pin");
  const bool has_reset = flag("C_HAS_RST" + x, "Use_RST" + x + "_Pin");
  const bool has_enable = exists && xci.choice("Enable_" + x, {"Use_EN" + x + "_Pin", "Always_Enabled"}) == 0;

  const int byte =
      port.writes && xci.flag("Use_Byte_Write_Enable") ? xci.whole("Byte_Size", 8, 9, 9) : port.write_width;
  if (port.write_width % byte != 0)
    throw Error(xci.place("Byte_Size"),
                fmt::format("{} bits are no whole number of bytes of {}", port.write_width, byte));
  const int unit = std::min(port.write_width, port.read_width);
  const int word_bits = address_bits((bits + unit - 1) / unit);
  const bool by_bytes = xci.flag("Enable_32bit_Address");
  const int address = by_bytes ? kByteAddressBits : xci.whole("C_ADDR" + x + "_WIDTH", 1, kByteAddressBits, word_bits);
  const int skipped = by_bytes && unit > 8 ? address_bits(unit / 8) : 0;

  const std::string pin = lower_case(x);
  module.ports.insert(
      module.ports.end(),
      {IpPort::input("clk" + pin, exists), IpPort::input("rst" + pin, has_reset),
       exists ? IpPort::enable("en" + pin, has_enable) : IpPort::input("en" + pin, false),
       IpPort::input("regce" + pin, has_regce), IpPort::input("we" + pin, port.writes, port.write_width / byte),
       IpPort::input("addr" + pin, exists, address), IpPort::input("din" + pin, port.writes, port.write_width),
       IpPort::output("dout" + pin, port.reads, port.read_width)});
  const std::vector<std::string> modes{"WRITE_FIRST", "READ_FIRST", "NO_CHANGE"};
  return fmt::format(
      ".WriteWidth{0}({1}), .ReadWidth{0}({2}), .Lanes{0}({3}), .AddressBits{0}({4}), .FirstBit{0}({5}), "
      ".WordBits{0}({6}), .Mode{0}(\"{7}\"), .Latency{0}({8}), .HasRegce{0}(1'b{9:d}), .ResetsLatch{0}(1'b{10:d}), "
      ".ResetFirst{0}(1'b{11}), .ResetValue{0}({12}), .HasReset{0}(1'b{13:d})",
      x, port.write_width, port.read_width, port.write_width / byte, address, skipped, by_bytes ? word_bits : address,
      modes[xci.choice("Operating_Mode_" + x, modes)], latency, has_regce,
      flag("C_RSTRAM_" + x, "Reset_Memory_Latch_" + x), xci.choice("Reset_Priority_" + x, {"CE", "SR"}),
      port.reads ? word_setting(xci, "Output_Reset_Value_" + x, port.read_width)
                 : fmt::format("{}'b0", port.read_width),
      has_reset);
}

}  // namespace

IpModule block_memory(const Xci& xci, const std::string& contents) {
  require_setting(xci, "Interface_Type", "Native", "an AXI interface");
  require_setting(xci, "use_bram_block", "Stand_Alone", "the mode for a BRAM controller");
  require_setting(xci, "PRIM_type_to_Implement", "BRAM", "UltraRAM");
  require_setting(xci, "ecctype", "No_ECC", "error correction");
  require_setting(xci, "Reset_Type", "SYNC", "an asynchronous reset");
  for (const char* pin : {"EN_SLEEP_PIN", "EN_DEEPSLEEP_PIN", "EN_SHUTDOWN_PIN"})
    require_setting(xci, pin, "false", "power saving");

  enum Type : std::size_t { single_ram, simple_dual_ram, true_dual_ram, single_rom, dual_rom };
  const std::size_t type = xci.choice("Memory_Type", {"Single_Port_RAM", "Simple_Dual_Port_RAM", "True_Dual_Port_RAM",
                                                      "Single_Port_ROM", "Dual_Port_ROM"});
  const bool has_b = type != single_ram && type != single_rom;
  const int width = xci.whole("Write_Width_A", 1, kWidestBlockMemory);
  const int depth = xci.whole("Write_Depth_A", 1, std::numeric_limits<int>::max());
  require_sane_size(xci, "Write_Depth_A", width, depth);

  IpModule module;
  std::string parameters = fmt::format(".Width({}), .Depth({}), .File({})", width, depth, verilog_string(contents));
  if (xci.flag("Fill_Remaining_Memory_Locations"))
    parameters += fmt::format(", .Fill({})", word_setting(xci, "Remaining_Memory_Locations", width));
  for (const BlockPort& port : {block_port(xci, "A", type != simple_dual_ram, type < single_rom, width),
                                block_port(xci, "B", has_b, type == true_dual_ram, width)})
    parameters += ", " + add_block_port(module, xci, port, std::int64_t{width} * depth);
  const bool safe =
      xci.flag("C_EN_SAFETY_CKT", xci.flag("EN_SAFETY_CKT") && (xci.flag("Use_RSTA_Pin") || xci.flag("Use_RSTB_Pin")));
  module.ports.insert(module.ports.end(),
                      {IpPort::output("rsta_busy", safe), IpPort::output("rstb_busy", safe && has_b)});
  module.wrap("panelsim_blk_mem_gen", parameters + fmt::format(", .Safety(1'b{:d})", safe));
  return module;
}

}  // namespace psim
