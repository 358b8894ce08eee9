// The Clocking Wizard (PG065). Its MMCM_ settings hold for a PLL too. The wizard has already kept the VCO within the
// limits of the chosen device, which differ between families, so none is checked here.
#include <fmt/format.h>

#include <cmath>

#include "core/text.hpp"
#include "hdl/ip/ip_module.hpp"

namespace psim {
namespace {

constexpr int kWizardOutputs = 7;
/// Above every counter of an MMCM or a PLL, also when two are cascaded.
constexpr double kLargestCounter = 128 * 128;
constexpr double kDegrees = 360;

void require_plain_clocking(const Xci& xci) {
  require_setting(xci, "USE_DYN_RECONFIG", "false", "dynamic reconfiguration");
  require_setting(xci, "USE_DYN_PHASE_SHIFT", "false", "dynamic phase shift");
  require_setting(xci, "USE_INCLK_SWITCHOVER", "false", "a second input clock");
  require_setting(xci, "USE_SPREAD_SPECTRUM", "false", "spread spectrum");
  require_setting(xci, "USE_CLOCK_SEQUENCING", "false", "clock sequencing");
  require_setting(xci, "ENABLE_CLOCK_MONITOR", "false", "the clock monitor");
  require_setting(xci, "ENABLE_CLKOUTPHY", "false", "a clock for the PHY");
  if (xci.text("FEEDBACK_SOURCE", "FDBK_AUTO") != "FDBK_AUTO")
    require_setting(xci, "CLKFB_IN_SIGNALING", "SINGLE", "differential feedback");
}

/// What divides the VCO for output `n`, from 1. Where the wizard states another rate than its counter gives, it has
/// put a dividing buffer or a cascade after that, and the rate decides.
double output_divider(const Xci& xci, int n, double vco_ratio) {
  constexpr double kEighths = 8;
  constexpr double kRounding = 1e-3;
  constexpr double kMega = 1e6;
  const double counter =
      xci.number(n == 1 ? "MMCM_CLKOUT0_DIVIDE_F" : fmt::format("MMCM_CLKOUT{}_DIVIDE", n - 1), 1, kLargestCounter);
  const std::string stated = fmt::format("C_CLKOUT{}_OUT_FREQ", n);
  const std::optional<double> input = input_hertz(xci);
  if (!xci.has(stated) || !input) return counter;
  const double wanted = *input * vco_ratio / (kMega * xci.number(stated, kRounding, kMega));
  for (const double divider : {counter, std::round(wanted * kEighths) / kEighths}) {
    if (std::abs(divider / wanted - 1) < kRounding) return divider;
  }
  throw Error(xci.place(stated),
              fmt::format("{} is {} MHz, which the MMCM_ settings cannot give; generate the core again", stated,
                          xci.text(stated)));
}

/// The stand-in for output `n`, from 1, which drives `port` while `running` holds.
std::string wizard_output(const Xci& xci, int n, const std::string& port, const std::string& running) {
  const double multiplier = xci.number("MMCM_CLKFBOUT_MULT_F", 1, kLargestCounter);
  const double vco_ratio = multiplier / xci.whole("MMCM_DIVCLK_DIVIDE", 1, kLargestCounter);
  const double divider = output_divider(xci, n, vco_ratio);
  const auto figure = [&](std::string_view counter, std::string_view request, double scale, double most, double usual) {
    const std::string key = fmt::format("MMCM_CLKOUT{}_{}", n - 1, counter);
    return xci.has(key) ? xci.number(key, -most, most)
                        : xci.number(fmt::format("CLKOUT{}_REQUESTED_{}", n, request), -most * scale, most * scale,
                                     usual * scale) /
                              scale;
  };
  // Delaying the feedback advances every output.
  const double advance = xci.number("MMCM_CLKFBOUT_PHASE", -kDegrees, kDegrees, 0) * multiplier / divider;
  const double phase = (figure("PHASE", "PHASE", 1, kDegrees, 0) - advance) / kDegrees;
  // The counters set the duty in half cycles of the VCO.
  const double halves = std::round(2 * divider * figure("DUTY_CYCLE", "DUTY_CYCLE", 100, 1, 0.5));
  const bool adjustable = divider >= 2 && divider == std::floor(divider);
  return fmt::format(
      "panelsim_pll_output panelsim_out{} (.pll(panelsim_id), .running({}), .ratio({:.17e}), .phase({:.17e}), "
      ".duty({:.17e}), .out({})); ",
      n, running, vco_ratio / divider, phase,
      adjustable ? std::clamp(halves, 1.0, 2 * divider - 1) / (2 * divider) : 0.5, port);
}

}  // namespace

IpModule clocking_wizard(const Xci& xci) {
  require_plain_clocking(xci);
  IpModule module;
  std::vector<IpPort>& ports = module.ports;
  const auto add = [&](auto make, std::string_view key, std::string_view usual) {
    return ports.emplace_back(make(name_setting(xci, key, usual), true, 0)).name;
  };
  std::string& body = module.body = "wire signed [31:0] panelsim_id; wire panelsim_running, panelsim_locked; ";

  const bool has_feedback = xci.text("FEEDBACK_SOURCE", "FDBK_AUTO") != "FDBK_AUTO";
  if (has_feedback) add(IpPort::input, "CLKFB_IN_PORT", "clkfb_in");
  const bool safe_start = xci.flag("USE_SAFE_CLOCK_STARTUP");
  for (int n = 1; n <= kWizardOutputs; ++n) {
    if (n > 1 && !xci.flag(fmt::format("CLKOUT{}_USED", n))) continue;
    const std::string name = name_setting(xci, fmt::format("CLK_OUT{}_PORT", n), fmt::format("clk_out{}", n));
    const std::string buffer = xci.text(fmt::format("CLKOUT{}_DRIVES", n), "BUFG");
    std::string running = safe_start ? "panelsim_locked" : "panelsim_running";
    if (!safe_start && (buffer == "BUFGCE" || buffer == "BUFHCE"))
      running += " & " + ports.emplace_back(IpPort::input(name + "_ce", true)).name;
    ports.push_back(IpPort::output(name, true));
    body += wizard_output(xci, n, name, running);
  }
  if (has_feedback) {
    body += fmt::format(
        "panelsim_pll_output panelsim_feedback (.pll(panelsim_id), .running(panelsim_running), .ratio(1.0 / {}), "
        ".phase(0.0), .duty(0.5), .out({})); ",
        xci.whole("MMCM_DIVCLK_DIVIDE", 1, kLargestCounter), add(IpPort::output, "CLKFB_OUT_PORT", "clkfb_out"));
  }

  std::string stopped = "1'b0";
  if (xci.flag("USE_RESET", true)) {
    const bool low = xci.choice("RESET_TYPE", {"ACTIVE_HIGH", "ACTIVE_LOW"}) == 1;
    stopped = (low ? "!" : "") + add(IpPort::input, "RESET_PORT", low ? "resetn" : "reset");
  }
  if (xci.flag("USE_POWER_DOWN")) stopped += " || " + add(IpPort::input, "POWER_DOWN_PORT", "power_down");
  if (xci.flag("USE_INCLK_STOPPED"))
    body += fmt::format("assign {} = 1'b0; ", add(IpPort::output, "INPUT_CLK_STOPPED_PORT", "input_clk_stopped"));
  if (xci.flag("USE_CLKFB_STOPPED"))
    body += fmt::format("assign {} = 1'b0; ", add(IpPort::output, "CLKFB_STOPPED_PORT", "clkfb_stopped"));
  if (xci.flag("USE_LOCKED", true))
    body += fmt::format("assign {} = panelsim_locked; ", add(IpPort::output, "LOCKED_PORT", "locked"));

  const std::string primary = name_setting(xci, "PRIMARY_PORT", "clk_in1");
  const bool differential = lower_case(xci.text("PRIM_SOURCE", "")).starts_with("differential");
  std::vector<IpPort> inputs{IpPort::input(differential ? primary + "_p" : primary, true)};
  if (differential) inputs.push_back(IpPort::input(primary + "_n", true));
  // Vivado 2016.3 moved the input from the head of the list to its end.
  const std::string release = xci.text("SWVERSION", "");
  ports.insert(!release.empty() && release < "2016.3" ? ports.begin() : ports.end(), inputs.begin(), inputs.end());
  body += fmt::format(
      "panelsim_pll panelsim_core (.source({}), .reset({}), .id(panelsim_id), .running(panelsim_running), "
      ".locked(panelsim_locked)); ",
      inputs[0].name, stopped);
  return module;
}

}  // namespace psim
