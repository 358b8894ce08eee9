// The FIFO Generator (PG057) with its native interface, on the stand-in panelsim_fifo_generator.
#include <fmt/format.h>

#include <bit>

#include "core/text.hpp"
#include "hdl/ip/ip_module.hpp"

namespace psim {
namespace {

constexpr int kWidestFifo = 4096;
constexpr int kFifoCountBits = 31;

struct FifoShape {
  int write_width;
  int read_width;
  int write_depth;
  int read_depth;
};

FifoShape fifo_shape(const Xci& xci) {
  constexpr int kLargestRatio = 8;
  const int in = xci.whole("Input_Data_Width", 1, kWidestFifo);
  const int out = xci.whole("Output_Data_Width", 1, kWidestFifo, in);
  const int depth = xci.whole("Input_Depth", 2 * kLargestRatio, std::numeric_limits<int>::max());
  require_sane_size(xci, "Input_Depth", in, depth);
  if (!std::has_single_bit(static_cast<unsigned>(depth)))
    throw Error(xci.place("Input_Depth"), "Input_Depth must be a power of two");
  const auto ratio = static_cast<unsigned>(std::max(in, out) / std::min(in, out));
  if (std::max(in, out) % std::min(in, out) != 0 || !std::has_single_bit(ratio) || ratio > kLargestRatio)
    throw Error(xci.place("Output_Data_Width"), "one width must be 1, 2, 4 or 8 times the other");
  return {in, out, depth, static_cast<int>(std::int64_t{depth} * in / out)};
}

/// Adds the inputs of the programmable flag "Full" or "Empty", and returns its parameters.
std::string add_thresholds(IpModule& module, const Xci& xci, const std::string& flag, int depth, bool& has_flag) {
  enum Type : std::size_t { none, constant, constants, pin, pins };
  const std::string threshold = "_Programmable_" + flag + "_Threshold";
  const std::size_t type =
      xci.choice("Programmable_" + flag + "_Type",
                 {"No" + threshold, "Single" + threshold + "_Constant", "Multiple" + threshold + "_Constants",
                  "Single" + threshold + "_Input_Port", "Multiple" + threshold + "_Input_Ports"});
  has_flag = type != none;
  const std::string name = "prog_" + lower_case(flag) + "_thresh";
  for (const std::string ending : {"", "_assert", "_negate"})
    module.ports.push_back(IpPort::input(name + ending, type == (ending.empty() ? pin : pins), address_bits(depth)));
  const auto value = [&](const std::string& which) {
    return xci.whole(flag + "_Threshold_" + which + "_Value", 0, std::numeric_limits<int>::max());
  };
  const int raise = type == constant || type == constants ? value("Assert") : 0;
  return fmt::format(".{0}Assert({1}), .{0}Negate({2})", flag, raise, type == constants ? value("Negate") : raise);
}

/// The registers between the memory and dout in the standard mode.
int fifo_latency(const Xci& xci, bool fall_through) {
  if (!xci.flag("Use_Embedded_Registers")) return 1;
  const bool both = lower_case(xci.text("Output_Register_Type", "")).find("and") != std::string::npos;
  if (both && fall_through)
    require_setting(xci, "Output_Register_Type", "Embedded_Reg", "two output registers with fall-through");
  return both ? 3 : 2;
}

bool is_ultrascale(const Xci& xci) {
  const std::string family = lower_case(xci.text("C_FAMILY", ""));
  return family.ends_with("u") || family.find("uplus") != std::string::npos;
}

}  // namespace

IpModule fifo_generator(const Xci& xci) {
  require_setting(xci, "INTERFACE_TYPE", "Native", "an AXI interface");
  require_setting(xci, "Enable_ECC", "false", "error correction");
  require_setting(xci, "dynamic_power_saving", "false", "power saving");
  require_setting(xci, "enable_low_latency", "false", "the low latency mode");
  const std::string build = lower_case(xci.text("Fifo_Implementation"));
  const bool common = build.starts_with("common_clock");
  if (!common && !build.starts_with("independent_clocks"))
    require_setting(xci, "Fifo_Implementation", "Common_Clock_Block_RAM", "this kind of FIFO");
  const bool built_in = build.find("builtin") != std::string::npos;
  const bool fall_through = xci.choice("Performance_Options", {"Standard_FIFO", "First_Word_Fall_Through"}) == 1;
  const FifoShape shape = fifo_shape(xci);

  const bool has_reset = xci.flag("Reset_Pin", true);
  const bool split = has_reset && !common && !built_in && !xci.flag("Enable_Reset_Synchronization", true);
  const bool asked_synchronous = xci.choice("Reset_Type", {"Asynchronous_Reset", "Synchronous_Reset"}) == 1;
  const bool srst = has_reset && xci.flag("C_HAS_SRST", asked_synchronous && (common || built_in));
  const bool rst = has_reset && !split && !srst;
  const bool safe =
      rst && xci.flag("C_EN_SAFETY_CKT", xci.flag("Enable_Safety_Circuit") && build.ends_with("block_ram"));
  const bool tells_busy =
      xci.ports.empty() ? safe || ((rst || srst) && is_ultrascale(xci)) : xci.ports.contains("wr_rst_busy");
  const bool true_counts = fall_through && xci.flag("C_USE_FWFT_DATA_COUNT", xci.flag("Use_Extra_Logic"));

  IpModule module{{IpPort::input("clk", common), IpPort::input("rst", rst), IpPort::input("srst", srst),
                   IpPort::input("wr_clk", !common), IpPort::input("wr_rst", split), IpPort::input("rd_clk", !common),
                   IpPort::input("rd_rst", split), IpPort::input("din", true, shape.write_width),
                   IpPort::input("wr_en", true), IpPort::input("rd_en", true)}};
  bool prog_empty = false;
  bool prog_full = false;
  std::vector<std::string> parameters{add_thresholds(module, xci, "Empty", shape.read_depth, prog_empty),
                                      add_thresholds(module, xci, "Full", shape.write_depth, prog_full)};
  const auto handshake = [&](const std::string& pin, const std::string& key, const std::string& parameter) {
    parameters.push_back(
        fmt::format(".{}(1'b{})", parameter, xci.choice(key + "_Sense", {"Active_High", "Active_Low"})));
    return IpPort::output(pin, xci.flag(key + "_Flag"));
  };
  const auto count = [&](const std::string& pin, const std::string& key, const std::string& parameter, int depth) {
    const int bits = xci.whole(key + "_Width", 1, kFifoCountBits, address_bits(depth) + (true_counts ? 1 : 0));
    parameters.push_back(fmt::format(".{}({})", parameter, bits));
    return IpPort::output(pin, xci.flag("C_HAS_" + pin, xci.flag(key)), bits);
  };
  module.ports.insert(
      module.ports.end(),
      {IpPort::output("dout", true, shape.read_width), IpPort::output("full", true),
       IpPort::output("almost_full", xci.flag("Almost_Full_Flag")), handshake("wr_ack", "Write_Acknowledge", "AckLow"),
       handshake("overflow", "Overflow", "OverflowLow"), IpPort::output("empty", true),
       IpPort::output("almost_empty", xci.flag("Almost_Empty_Flag")), handshake("valid", "Valid", "ValidLow"),
       handshake("underflow", "Underflow", "UnderflowLow"),
       count("data_count", "Data_Count", "CountBits", shape.write_depth),
       count("rd_data_count", "Read_Data_Count", "ReadCountBits", shape.read_depth),
       count("wr_data_count", "Write_Data_Count", "WriteCountBits", shape.write_depth),
       IpPort::output("prog_full", prog_full), IpPort::output("prog_empty", prog_empty),
       IpPort::output("wr_rst_busy", tells_busy), IpPort::output("rd_rst_busy", tells_busy)});

  constexpr int kMostStages = 8;
  const bool resets_dout = has_reset && xci.flag("Use_Dout_Reset", true);
  parameters.push_back(fmt::format(
      ".WriteWidth({}), .ReadWidth({}), .Depth({}), .Common(1'b{:d}), .Stages({}), .FallThrough(1'b{:d}), "
      ".Latency({}), "
      ".TrueCounts(1'b{:d}), .Reset(\"{}\"), .Safety(1'b{:d}), .FullInReset(1'b{:d}), .ResetsOut(1'b{:d}), "
      ".ResetValue({})",
      shape.write_width, shape.read_width, shape.write_depth, common,
      xci.whole("synchronization_stages", 2, kMostStages, 2), fall_through, fifo_latency(xci, fall_through),
      true_counts,
      !has_reset       ? "NONE"
      : split          ? "SPLIT"
      : srst && common ? "SYNC"
                       : "ASYNC",
      safe, has_reset && xci.flag("C_FULL_FLAGS_RST_VAL", xci.flag("Full_Flags_Reset_Value", !srst)), resets_dout,
      resets_dout ? word_setting(xci, "Dout_Reset_Value", shape.read_width) : fmt::format("{}'b0", shape.read_width)));
  module.wrap("panelsim_fifo_generator", join(parameters));
  if (built_in)
    module.caveat = "its flags have the timing of a block RAM FIFO, from which a built-in one differs by a few clocks";
  return module;
}

}  // namespace psim
