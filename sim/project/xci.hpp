// Vivado's description of one generated IP core, in XML or in JSON.
#pragma once

#include <map>
#include <optional>
#include <set>
#include <vector>

#include "system/inputs.hpp"

namespace psim {

struct Xci {
  struct Setting {
    std::string value;
    int line = 0;
  };

  Path path;
  /// The name of the module that Vivado generates from it.
  std::string module;
  /// The generator, such as "clk_wiz", and the line that names it.
  std::string kind;
  int line = 0;
  /// What the user chose, what Vivado derived from that (C_...) and its own SWVERSION, by names in lower case.
  std::map<std::string, Setting> settings;
  /// The names of the module's ports. Only the JSON form lists them.
  std::set<std::string> ports;

  /// A key may be given in any letter case.
  bool has(std::string_view key) const;
  /// The line of a setting, or that of the kind if there is no such setting.
  Place place(std::string_view key = {}) const;
  /// Without `otherwise`, a missing setting is an Error. So is a value of the wrong form or outside its limits.
  std::string text(std::string_view key, std::optional<std::string_view> otherwise = {}) const;
  double number(std::string_view key, double least, double most, std::optional<double> otherwise = {}) const;
  int whole(std::string_view key, int least, int most, std::optional<int> otherwise = {}) const;
  bool flag(std::string_view key, bool otherwise = false) const;
  /// The index of the setting among `words`, in any letter case. If it is missing, that is the first.
  std::size_t choice(std::string_view key, const std::vector<std::string>& words) const;
};

/// A damaged or oversized file is an Error with its line.
Xci read_xci(const Path& path, Inputs& inputs);
/// Whether panelsim can make a module from this kind of core.
bool has_model(const Xci& xci);
/// The rate that a Clocking Wizard was told to expect. Nothing for other kinds, or if the file has no usable figure.
std::optional<double> input_hertz(const Xci& xci);

}  // namespace psim
