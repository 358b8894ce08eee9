// The signals of each protocol, and the names that designs give them.
#pragma once

#include <span>

#include "bench/bus_spec.hpp"

namespace psim::bus {

/// Who drives a signal.
enum class Side { master, slave, both };

/// Whether a bus can do without a signal.
enum class Need { optional, required };

struct SignalInfo {
  /// Its name and then the other usual ones, with spaces between.
  std::string_view names;
  Side side;
  int widest = 1;
  Need need = Need::optional;
  /// The level of each of its bits when it is absent.
  bool absent_high = false;

  std::string_view name() const { return names.substr(0, names.find(' ')); }
};

constexpr int kWidestAddress = 64;
constexpr int kWidestData = 1024;
constexpr int kMostBytes = kWidestData / 8;

// Each enum lists the rows of the table below it.
// clang-format off
enum class Wishbone { cyc, stb, we, adr, dat_w, sel, cti, bte, ack, err, rty, stall, dat_r };
inline constexpr SignalInfo kWishboneSignals[] = {
    {"cyc", Side::master, 1, Need::optional, true},
    {"stb", Side::master, 1, Need::optional, true},
    {"we", Side::master},
    {"adr addr address", Side::master, kWidestAddress},
    {"dat_w dat data wdat wdata dat_mosi dat_m2s dat_ms dat_wr datwr", Side::master, kWidestData},
    {"sel be", Side::master, kMostBytes, Need::optional, true},
    {"cti", Side::master, 3},
    {"bte", Side::master, 2},
    {"ack", Side::slave, 1, Need::required},
    {"err error", Side::slave},
    {"rty", Side::slave},
    {"stall", Side::slave},
    {"dat_r dat data rdat rdata dat_miso dat_s2m dat_sm dat_rd datrd", Side::slave, kWidestData},
};

enum class Apb { psel, penable, pwrite, paddr, pwdata, pstrb, pprot, pready, prdata, pslverr };
inline constexpr SignalInfo kApbSignals[] = {
    {"psel pselx", Side::master, 1, Need::required},
    {"penable", Side::master, 1, Need::required},
    {"pwrite", Side::master},
    {"paddr", Side::master, kWidestAddress},
    {"pwdata", Side::master, 64},
    {"pstrb pwstrb pstrobe", Side::master, 8},
    {"pprot", Side::master, 3},
    {"pready", Side::slave, 1, Need::optional, true},
    {"prdata", Side::slave, 64},
    {"pslverr pslverror", Side::slave},
};

enum class Axi { awvalid, awready, awaddr, awlen, awsize, awburst, awid, awprot,
                 arvalid, arready, araddr, arlen, arsize, arburst, arid, arprot,
                 wvalid, wready, wdata, wstrb, wlast, bvalid, bready, bresp, bid,
                 rvalid, rready, rdata, rresp, rlast, rid };
inline constexpr SignalInfo kAxiSignals[] = {
    {"awvalid aw_valid", Side::master},
    {"awready aw_ready", Side::slave},
    {"awaddr aw_addr", Side::master, kWidestAddress},
    {"awlen aw_len", Side::master, 8},
    {"awsize aw_size", Side::master, 3},
    {"awburst aw_burst", Side::master, 2},
    {"awid aw_id", Side::master, 32},
    {"awprot aw_prot", Side::master, 3},
    {"arvalid ar_valid", Side::master},
    {"arready ar_ready", Side::slave},
    {"araddr ar_addr", Side::master, kWidestAddress},
    {"arlen ar_len", Side::master, 8},
    {"arsize ar_size", Side::master, 3},
    {"arburst ar_burst", Side::master, 2},
    {"arid ar_id", Side::master, 32},
    {"arprot ar_prot", Side::master, 3},
    {"wvalid w_valid", Side::master},
    {"wready w_ready", Side::slave},
    {"wdata w_data", Side::master, kWidestData},
    {"wstrb w_strb", Side::master, kMostBytes, Need::optional, true},
    {"wlast w_last", Side::master},
    {"bvalid b_valid", Side::slave},
    {"bready b_ready", Side::master, 1, Need::optional, true},
    {"bresp b_resp", Side::slave, 2},
    {"bid b_id", Side::slave, 32},
    {"rvalid r_valid", Side::slave},
    {"rready r_ready", Side::master, 1, Need::optional, true},
    {"rdata r_data", Side::slave, kWidestData},
    {"rresp r_resp", Side::slave, 2},
    {"rlast r_last", Side::slave, 1, Need::optional, true},
    {"rid r_id", Side::slave, 32},
};

enum class Sram { addr, ce, oe, we, be, lb, ub, wdata, rdata, dq };
inline constexpr SignalInfo kSramSignals[] = {
    {"addr adr address a", Side::master, kWidestAddress, Need::required},
    {"ce cs en enable", Side::master, 1, Need::optional, true},
    {"oe re rd read ren rden rd_en", Side::master, 1, Need::optional, true},
    {"we wr write wen wren wr_en", Side::master, kMostBytes},
    {"be byteen byteenable wstrb wmask", Side::master, kMostBytes, Need::optional, true},
    {"lb", Side::master, 1, Need::optional, true},
    {"ub", Side::master, 1, Need::optional, true},
    {"wdata data dat din dout d dq wr_data wrdata writedata write_data dq_write", Side::master, kWidestData},
    {"rdata data dat din dout q dq rd_data rddata readdata read_data dq_read", Side::slave, kWidestData},
    {"dq data dat d io", Side::both, kWidestData},
};
// clang-format on

std::span<const SignalInfo> signals_of(BusProtocol protocol);

}  // namespace psim::bus
