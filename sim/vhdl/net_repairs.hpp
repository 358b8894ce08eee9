// The repairs of GHDL 2.0's Verilog that follow the nets of a module. Each throws ConversionError if it is not sure.
#pragma once

#include <map>
#include <set>

#include "vhdl/ghdl_text.hpp"

namespace psim {

/// What the netlist in VHDL says and the Verilog leaves out, by the net that it is about.
struct Omissions {
  /// What a one-hot multiplexer gives when nothing is selected.
  std::map<std::string, std::string> defaults;
  /// The value at power-on of a register with an asynchronous reset.
  std::map<std::string, std::string> initial_values;
};

/// `netlist` is the design as GHDL writes it in VHDL.
Omissions omissions_in(const std::string& netlist);

/// Works on the lines of one module. Call the repairs in the order in which they are declared.
class NetRepairs {
 public:
  explicit NetRepairs(Lines& lines);

  /// The net of an instance's output is called INSTANCE_PORT, even if something else has that name.
  void separate_collisions();
  /// An instance's inout is only connected outwards, so it would never see what others drive. The map has the port of
  /// each such net.
  void join_inouts(const std::map<std::string, std::string>& inouts_of_instances);
  /// A one-hot multiplexer has no default, which makes it a latch.
  void add_defaults(const std::map<std::string, std::string>& defaults);
  /// An initial value may be missing, or be a net that has none yet.
  void add_initial_values(const std::map<std::string, std::string>& values);
  /// GHDL adds a slice's offset to its variable in that variable's own width, which can wrap. It cannot have if the
  /// choices reach the top of the vector.
  void check_slice(const std::string& index, const std::string& place) const;
  /// An output with an initial value loses it if it comes from a latch.
  void check_latch(const std::string& port) const;

 private:
  struct Declaration {
    std::size_t line;
    std::string kind;
    std::size_t width;
  };

  bool is_inout(const std::string& name) const;
  /// Only a register keeps an initial value: a latch is a loop of gates, and a bit that is never assigned is Z.
  void keep_initial_value(const Assignment& signal, const std::string& value);
  /// All that the net is made of, as far back as the registers.
  std::set<std::string> sources_of(const std::string& net) const;
  std::string to_verilog(const std::string& value) const;

  Lines& lines_;
  std::map<std::string, std::vector<Declaration>> declared_;
  /// What each net that is no register is made of.
  std::map<std::string, std::string> drivers_;
};

}  // namespace psim
