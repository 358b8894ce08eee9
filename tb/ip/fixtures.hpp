// Small .xci files in both of Vivado's forms.
#pragma once

#include <fmt/format.h>

#include "core/text.hpp"
#include "support/workspace.hpp"

namespace psim::test {

/// `settings` is "KEY=VALUE KEY=VALUE"; the kind is on line 4, and setting n, from 1, on line 5 + n.
inline std::string xml_xci(const std::string& module, const std::string& kind, const std::string& settings) {
  std::string values;
  for (const std::string& setting : split(settings, ' ')) {
    const std::vector<std::string> parts = split(setting, '=');
    values += fmt::format(
        "<spirit:configurableElementValue spirit:referenceId=\"{}.{}\">{}</spirit:configurableElementValue>\n",
        parts[0] == "SWVERSION"      ? "RUNTIME_PARAM"
        : parts[0].starts_with("C_") ? "MODELPARAM_VALUE"
                                     : "PARAM_VALUE",
        parts[0], parts[1]);
  }
  return fmt::format(R"(<?xml version="1.0" encoding="UTF-8"?>
<spirit:design><spirit:componentInstances><spirit:componentInstance>
<spirit:instanceName>{}</spirit:instanceName>
<spirit:componentRef spirit:vendor="xilinx.com" spirit:library="ip" spirit:name="{}" spirit:version="6.0"/>
<spirit:configurableElementValues>
{}</spirit:configurableElementValues>
</spirit:componentInstance></spirit:componentInstances></spirit:design>
)",
                     module, kind, values);
}

/// The same in JSON, with the same lines.
inline std::string json_xci(const std::string& module, const std::string& kind, const std::string& settings) {
  std::vector<std::string> values;
  for (const std::string& setting : split(settings, ' ')) {
    const std::vector<std::string> parts = split(setting, '=');
    values.push_back(fmt::format(R"("{}": [ {{ "value": "{}", "usage": "all" }} ])", parts[0], parts[1]));
  }
  return fmt::format(R"({{ "schema": "xilinx.com:schema:json_instance:1.0",
"ip_inst": {{
"xci_name": "{}",
"component_reference": "xilinx.com:ip:{}:6.0",
"parameters": {{ "component_parameters": {{
{}
}} }} }} }}
)",
                     module, kind, join(values, ",\n"));
}

/// 50 MHz in, and 25.17361 MHz out.
inline const std::string kWizard =
    "PRIM_IN_FREQ=50.000 MMCM_CLKFBOUT_MULT_F=18.125 MMCM_DIVCLK_DIVIDE=1 MMCM_CLKOUT0_DIVIDE_F=36.000";
inline const std::string kRom = "Memory_Type=Single_Port_ROM Write_Width_A=8 Write_Depth_A=16 Enable_A=Always_Enabled";

}  // namespace psim::test
