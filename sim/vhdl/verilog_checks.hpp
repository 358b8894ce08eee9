// Turns the assertions in GHDL's Verilog, which all call $fatal whenever their condition is low, into what VHDL means.
#pragma once

#include "vhdl/assertions.hpp"
#include "vhdl/doubts.hpp"
#include "vhdl/ghdl_text.hpp"

namespace psim {

/// It works in two steps, so that the repairs in between see no messages.
class VerilogChecks {
 public:
  /// `checks` are found by their labels, or else by their places.
  explicit VerilogChecks(const std::vector<Check>& checks) : checks_(checks) {}

  /// Puts a placeholder for each assertion into a module that still has its comments, at the clock edge if it has one.
  void hold_places(Lines& module, std::vector<Doubt>& doubts);
  /// Fills in the placeholders of the whole design. `printed` are lines that it prints at time 0.
  std::string filled_in(const Lines& design, const std::string& top, const Lines& printed) const;

 private:
  struct Placeholder {
    const Check* check;
    bool clocked;
  };

  const Check* check_for(const std::string& action, const std::string& place) const;
  std::string action(std::size_t number, const std::string& top) const;

  /// What reports an assertion on logic that has failed since before the arming, if nothing made it look again.
  std::string last_look(std::size_t number) const;

  const std::vector<Check>& checks_;
  std::vector<Placeholder> placeholders_;
};

}  // namespace psim
