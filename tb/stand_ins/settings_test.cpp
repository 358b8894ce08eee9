#include <fmt/format.h>

#include <map>
#include <regex>

#include "core/text.hpp"
#include "support/workspace.hpp"

namespace psim::test {
namespace {

/// Values are separated by spaces, and ' stands for " around a word. Verilator prints a message once, so no two rows
/// may have the same value of one parameter refused by the same line.
struct Limit {
  std::string primitive;
  std::string parameter;
  std::string taken;
  std::string refused;
  /// The instance's other settings.
  std::string others{};
};

class Settings : public Workspace {
 protected:
  /// Elaborates one design with an instance for each value that is taken, and one with those that are refused.
  void expect_limits(const std::string& vendor, const std::vector<Limit>& limits) const {
    for (const bool refused : {false, true}) {
      std::vector<std::pair<std::string, std::string>> trials;
      std::string design = "module top;\n";
      for (const Limit& limit : limits) {
        for (const std::string& value : split(refused ? limit.refused : limit.taken, ' ')) {
          if (value.empty()) continue;
          const std::string instance = fmt::format("{} #(.{}({}){}{})", limit.primitive, limit.parameter,
                                                   value.starts_with('\'') ? replace_all(value, "'", "\"") : value,
                                                   limit.others.empty() ? "" : ", ", limit.others);
          design += fmt::format("  {} u{} ();\n", instance, trials.size());
          trials.emplace_back(instance, limit.parameter);
        }
      }
      std::map<std::string, std::string> refusals = refusals_in(vendor, design + "endmodule\n");
      for (std::size_t n = 0; n < trials.size(); ++n) {
        const auto& [instance, parameter] = trials[n];
        const std::string& said = refusals[fmt::format("u{}", n)];
        if (refused) {
          EXPECT_THAT(said, ::testing::AllOf(HasSubstr(parameter), HasSubstr("the primitive takes only"))) << instance;
        } else {
          EXPECT_EQ(said, "") << instance;
        }
      }
    }
  }

  /// What the stand-ins refuse, by the name of the instance in `top`.
  std::map<std::string, std::string> refusals_in(const std::string& vendor, const std::string& design) const {
    write("top.sv", design);
    const Path folder = kSource / "sim/stand_ins";
    const Finished done = program({"verilator", "--lint-only", "-O0", "-Wno-fatal", "-Wno-lint", "-Wno-TIMESCALEMOD",
                                   "--error-limit", "10000", "-DPANELSIM_PROBE", "-I" + (folder / vendor).string(),
                                   "-I" + (folder / "common").string(), "--top-module", "top", "top.sv"});
    EXPECT_THAT(done, Exits(0));
    static const std::regex instance(R"(In instance '?top\.(\w+))");
    std::map<std::string, std::string> refusals;
    const std::vector<std::string> lines = split(done.output, '\n');
    for (std::size_t i = 0; i + 1 < lines.size(); ++i) {
      const std::size_t at = lines[i].find(": panelsim: ");
      if (std::smatch match; at != std::string::npos && std::regex_search(lines[i + 1], match, instance))
        refusals[match.str(1)] += lines[i].substr(at + 2);
    }
    return refusals;
  }
};

TEST_F(Settings, ARefusalNamesTheParameterItsValueAndTheLegalOnes) {
  const auto refusals = refusals_in("xilinx", R"(module top;
  ODDR #(.DDR_CLK_EDGE("SAME_EGDE")) word ();
  DCM_SP #(.CLKFX_MULTIPLY(33)) number ();
endmodule
)");
  EXPECT_EQ(refusals.at("word"),
            "panelsim: DDR_CLK_EDGE is \"SAME_EGDE\", but the primitive takes only OPPOSITE_EDGE, SAME_EDGE");
  EXPECT_EQ(refusals.at("number"),
            "panelsim: CLKFX_MULTIPLY is 33, but the primitive takes only whole numbers from 2 to 32");
}

TEST_F(Settings, OfXilinxRegistersAndBuffers) {
  expect_limits("xilinx", {
                              {"ODDR", "DDR_CLK_EDGE", "'SAME_EDGE' 'opposite_edge' 72'h53414D455F45444745",
                               "'SAME' 'SAME_EDGE_PIPELINED' 1"},
                              {"ODDR", "SRTYPE", "'Async' 128'h53594E43", "'ASYN' ''"},
                              {"ODDR", "INIT", "1'b1 0", "2 -1"},
                              {"ODDR2", "DDR_ALIGNMENT", "'C0' 'c1' 'NONE'", "'C2'"},
                              {"ODDR2", "SRTYPE", "'ASYNC'", "'NONE'"},
                              {"ODDR2", "INIT", "1", "2"},
                              {"OSERDESE2", "DATA_WIDTH", "2 4 6 8 10 14 8.0", "0 3 5 7 12 16"},
                              {"OSERDESE2", "DATA_WIDTH", "2 3 7 8", "1 9 10 14", R"(.DATA_RATE_OQ("sdr"))"},
                              {"OSERDESE2", "DATA_RATE_OQ", "'SDR'", "'BUF'"},
                              {"OSERDESE2", "DATA_RATE_TQ", "'BUF' 'SDR'", "'QDR'"},
                              {"OSERDESE2", "SERDES_MODE", "'SLAVE'", "'NONE'"},
                              {"OSERDESE2", "TRISTATE_WIDTH", "1 2 4", "0 3 5"},
                              {"OSERDES2", "DATA_WIDTH", "1 8", "0 10"},
                              {"OSERDES2", "DATA_RATE_OT", "'BUF' 'ddr'", "'SDR'"},
                              {"BUFPLL", "DIVIDE", "1 8", "9"},
                              {"BUFIO2", "DIVIDE", "7", "10"},
                              {"BUFGCTRL", "PRESELECT_I1", "'FALSE'", "'TRUE'", R"(.PRESELECT_I0("TRUE"))"},
                              {"BUFR", "BUFR_DIVIDE", "'1' '8' 7 'Bypass'", "'0' '9' '10' '3.5' 3.5"},
                              {"BUFGCE", "CE_TYPE", "'ASYNC' 'HARDSYNC'", "'HARD'"},
                              {"BUFGMUX", "CLK_SEL_TYPE", "'ASYNC'", "'HARDSYNC'"},
                              {"IBUF", "IBUF_DELAY_VALUE", "'16' 0", "'17'"},
                              {"IBUFG", "IFD_DELAY_VALUE", "'0' '8'", "'9'"},
                              {"IBUFDS", "DIFF_TERM", "'TRUE' 'false' 1'b1 1'b0", "'YES' 2"},
                              {"IBUFGDS", "DQS_BIAS", "'TRUE'", "'ON'"},
                              {"IOBUF", "IBUF_LOW_PWR", "'FALSE'", "'LOW'"},
                              {"OBUF", "CAPACITANCE", "'LOW'", "'HIGH'"},
                              {"OBUFT", "CAPACITANCE", "'NORMAL'", "'DONTCARE'"},
                              {"OBUFDS", "CAPACITANCE", "'DONT_CARE'", "'NONE'"},
                          });
}

TEST_F(Settings, OfXilinxClockManagers) {
  const std::string from_output = R"(.CLK_FEEDBACK("CLKOUT0"), .CLKOUT0_DIVIDE(2))";
  expect_limits("xilinx", {
                              {"DCM_SP", "CLKFX_MULTIPLY", "2 32", "1 33 2.5"},
                              {"DCM", "CLKFX_DIVIDE", "1 32", "0 33"},
                              {"DCM_SP", "CLKDV_DIVIDE", "1.5 7.5 8 9 16", "1 2.25 8.5 17"},
                              {"DCM_SP", "PHASE_SHIFT", "-255 255", "-256 256"},
                              {"DCM_SP", "CLKOUT_PHASE_SHIFT", "'fixed'", "'FIX'"},
                              {"DCM_SP", "CLKIN_DIVIDE_BY_2", "'true' 1'b1", "'2'"},
                              {"DCM_SP", "CLKIN_PERIOD", "'50.0ns'", ""},
                              {"DCM_SP", "DESKEW_ADJUST", "'15' 'SOURCE_SYNCHRONOUS'", "'16'"},
                              {"DCM", "CLK_FEEDBACK", "'2x' 'NONE'", "'3X'"},
                              {"DCM", "CLK_FEEDBACK", "'1X'", "'2X'", R"(.DLL_FREQUENCY_MODE("HIGH"))"},
                              {"DCM_CLKGEN", "CLKFX_MULTIPLY", "2 256", "1 257"},
                              {"DCM_CLKGEN", "CLKFX_DIVIDE", "1 256", "0 257"},
                              {"DCM_CLKGEN", "CLKFXDV_DIVIDE", "2 32", "1 3 64"},
                              {"DCM_CLKGEN", "SPREAD_SPECTRUM", "'none'", "'OFF'"},
                              {"MMCME2_BASE", "CLKFBOUT_MULT_F", "2 64.0 10.07", "1.875 64.125"},
                              {"MMCME2_BASE", "CLKOUT0_DIVIDE_F", "1 2.125 128", "0.875 1.125 1.875 128.125"},
                              {"MMCME2_BASE", "CLKOUT0_DUTY_CYCLE", "0.5", "0.4", ".CLKOUT0_DIVIDE_F(2.5)"},
                              {"MMCME2_BASE", "DIVCLK_DIVIDE", "1 106", "0 107"},
                              {"MMCME2_BASE", "CLKOUT1_DIVIDE", "1 128.0", "0 129 2.5"},
                              {"MMCME2_BASE", "CLKOUT6_DIVIDE", "128", "129"},
                              {"MMCME2_BASE", "CLKOUT2_DUTY_CYCLE", "0.001 0.999", "0 1 50"},
                              {"MMCME2_BASE", "CLKOUT3_PHASE", "-360 360", "-360.5 360.5"},
                              {"MMCME2_BASE", "BANDWIDTH", "'LOW'", "'OPTIMISED'"},
                              {"MMCME2_ADV", "COMPENSATION", "'BUF_IN'", "'SYSTEM_SYNCHRONOUS'"},
                              {"MMCME2_ADV", "SS_MOD_PERIOD", "4000 40000", "3999 40001"},
                              {"MMCME2_ADV", "DIVCLK_DIVIDE", "2 4", "1 5", ".CLKIN1_PERIOD(10), .CLKFBOUT_MULT_F(24)"},
                              {"MMCME2_ADV", "DIVCLK_DIVIDE", "1", "",
                               ".CLKIN1_PERIOD(1), .CLKIN2_PERIOD(10), .CLKFBOUT_MULT_F(16)"},
                              {"PLLE2_BASE", "CLKFBOUT_MULT", "2 64", "1 65 10.5"},
                              {"PLLE2_BASE", "CLKFBOUT_MULT", "16 42", "15 43", ".CLKIN1_PERIOD(20)"},
                              {"PLLE2_ADV", "DIVCLK_DIVIDE", "56", "57"},
                              {"PLLE2_ADV", "CLKOUT0_DIVIDE", "1 128", "0 129 12.125"},
                              {"PLL_BASE", "CLKFBOUT_MULT", "1 74", "0 75"},
                              {"PLL_BASE", "CLKFBOUT_MULT", "20 72", "19 73", ".CLKIN_PERIOD(50)"},
                              {"PLL_BASE", "CLKFBOUT_MULT", "32", "33", from_output},
                              {"PLL_BASE", "CLKFBOUT_PHASE", "0", "90", from_output},
                              {"PLL_BASE", "DIVCLK_DIVIDE", "52", "53"},
                              {"PLL_BASE", "CLK_FEEDBACK", "'clkout0'", "'CLKOUT1'"},
                              {"PLL_BASE", "COMPENSATION", "'DCM2PLL'", "'ZHOLD'"},
                          });
}

TEST_F(Settings, OfGowin) {
  expect_limits("gowin", {
                             {"rPLL", "IDIV_SEL", "0 63", "-1 64"},
                             {"PLL", "FBDIV_SEL", "0 63", "-1 64"},
                             {"PLLVR", "ODIV_SEL", "2 48 128", "1 6 24 256"},
                             {"rPLL", "DYN_SDIV_SEL", "1 2 128", "0 3 130"},
                             {"rPLL", "PSDA_SEL", "'1111' 4'b0100 0", "'100' '0120' '10000' 16"},
                             {"rPLL", "DUTYDA_SEL", "'0010'", "'50'"},
                             {"rPLL", "CLKOUT_DLY_STEP", "4", "3 5"},
                             {"rPLL", "CLKOUTP_DLY_STEP", "2", "4"},
                             {"rPLL", "CLKFB_SEL", "'INTERNAL'", "'inner'"},
                             {"rPLL", "CLKOUTD_SRC", "'CLKOUTP'", "'CLKIN'"},
                             {"rPLL", "DYN_DA_EN", "'true' 'FALSE'", "'yes'"},
                             {"CLKDIV", "DIV_MODE", "'1' '3.5' '8' 5", "'0' '2.5' '9' '10' 3.5"},
                             {"OSC", "FREQ_DIV", "2 128", "0 3 130"},
                             {"OSCH", "FREQ_DIV", "2 128", "1 127 129"},
                             {"OSER10", "LSREN", "'false'", "'flase'"},
                             {"OVIDEO", "GSREN", "'TRUE'", "'on'"},
                             {"ODDR", "TXCLK_POL", "1'b1", "2"},
                             {"ODDR", "INIT", "1", "2"},
                             {"pROM", "BIT_WIDTH", "1 32", "0 9 24 36"},
                             {"SPX9", "BIT_WIDTH", "9 36", "8 12"},
                             {"SP", "WRITE_MODE", "2'b10", "3"},
                             {"DPB", "BIT_WIDTH_1", "1 16", "32"},
                             {"ALU", "ALU_MODE", "9", "10"},
                             {"pROM", "READ_MODE", "1'b1", "2"},
                             {"pROM", "RESET_MODE", "'async'", "'NONE'"},
                         });
}

TEST_F(Settings, OfLattice) {
  expect_limits("lattice", {
                               {"SB_PLL40_CORE", "DIVR", "0 4'b1111", "-1 16"},
                               {"SB_PLL40_PAD", "DIVF", "7'd127", "128"},
                               {"SB_PLL40_2_PAD", "DIVQ", "7", "8"},
                               {"SB_PLL40_2F_CORE", "FILTER_RANGE", "7", "8"},
                               {"SB_PLL40_2F_PAD", "PLLOUT_SELECT_PORTA", "'GENCLK_HALF'", "'HALF'"},
                               {"SB_PLL40_2_PAD", "PLLOUT_SELECT_PORTB", "'genclk'", "'SHIFTREG'"},
                               {"SB_PLL40_CORE", "FDA_FEEDBACK", "15", "16"},
                               {"SB_PLL40_CORE", "FEEDBACK_PATH", "'DELAY'", "'SIMPEL'"},
                               {"SB_PLL40_CORE", "DELAY_ADJUSTMENT_MODE_RELATIVE", "'DYNAMIC'", "'STATIC'"},
                               {"SB_HFOSC", "CLKHF_DIV", "'0b00' '0b11'", "'0b100' '10' 2'b10"},
                               {"EHXPLLL", "CLKI_DIV", "1 128", "0 129"},
                               {"EHXPLLL", "CLKFB_DIV", "1 128", "0 129"},
                               {"EHXPLLL", "CLKOP_DIV", "1 128", "0 129"},
                               {"EHXPLLL", "CLKOP_CPHASE", "127", "-1 128"},
                               {"EHXPLLL", "CLKOS3_FPHASE", "7", "8", R"(.CLKOS3_ENABLE("ENABLED"))"},
                               {"EHXPLLL", "CLKOS2_DIV", "0", "", R"(.CLKOS2_ENABLE("DISABLED"))"},
                               {"EHXPLLL", "CLKOS_ENABLE", "'Enabled'", "'ENABLE' 'TRUE'"},
                               {"EHXPLLL", "FEEDBK_PATH", "'INT_OS3'", "'CLKOS1'"},
                               {"EHXPLLL", "OUTDIVIDER_MUXB", "'DIVB'", "'DIVA'"},
                               {"EHXPLLL", "CLKOP_TRIM_DELAY", "4 '0'", "3"},
                               {"EHXPLLL", "PLL_LOCK_DELAY", "200 400 800 1600", "300"},
                               {"CLKDIVF", "DIV", "'3.5'", "'3.0'"},
                               {"SB_RAM40_4K", "READ_MODE", "3", "4"},
                               {"DP16KD", "DATA_WIDTH_A", "36", "8"},
                               {"PDPW16KD", "CSDECODE_R", "'0b111'", "'111'"},
                               {"ODDRX1F", "GSR", "'DISABLED'", "'OFF'"},
                               {"OSCH", "NOM_FREQ", "'2.08' '3.33' '4.16' '8.31' '16.63' '38.0' '133'",
                                "'2.07' '4.03' '8.06' '25' '266' '0' 6.65"},
                           });
}

TEST_F(Settings, OfIntel) {
  const std::string output = R"(.output_clock_frequency0("25 MHz"))";
  expect_limits("intel", {
                             {"altpll", "clk0_multiply_by", "1 1007", "0 1.5"},
                             {"altpll", "clk5_divide_by", "1 50000000", "0 -1"},
                             {"altpll", "clk1_duty_cycle", "1 99", "0 100"},
                             {"altpll", "inclk0_input_frequency", "1", "0"},
                             {"altpll", "primary_clock", "'INCLK0'", "'inclk2'"},
                             {"altera_pll", "number_of_clocks", "1 18", "19"},
                             {"altera_pll", "duty_cycle0", "1 99", "0 100"},
                             {"altera_pll", "reference_clock_frequency", "'50MHz'", "'0MHz'", output},
                             {"altlvds_tx", "deserialization_factor", "3 10", "11"},
                             {"altlvds_tx", "outclock_divide_by", "1 2 4", "3"},
                             {"altlvds_tx", "outclock_alignment", "'90_DEGREES'", "'EDGE'"},
                             {"altddio_out", "width", "1 64", "0"},
                             {"altddio_out", "oe_reg", "'REGISTERED' 'unregistered'", "'ON'"},
                             {"altddio_out", "power_up_high", "'ON'", "'TRUE'"},
                         });
}

}  // namespace
}  // namespace psim::test
