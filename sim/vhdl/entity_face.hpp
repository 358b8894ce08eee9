// An entity's generics and ports, as its instances in Verilog see them.
#pragma once

#include "vhdl/entity_uses.hpp"
#include "vhdl/vhdl_design.hpp"

namespace psim {

struct FaceGeneric {
  Declared declared;
  /// The ways in which the Verilog writes its name; at least one.
  std::vector<std::string> spellings;
};

struct FacePort : FaceGeneric {
  /// How an input comes by its default value.
  enum class Default {
    /// It has none, or no instance needs it.
    unused,
    /// No instance connects it.
    always,
    /// Some do, and the default is all zeros or all ones.
    pulled_low,
    pulled_high,
    /// Some do, and the others are known by their names.
    by_instance,
  };

  Default default_value = Default::unused;
  /// The instances that leave it open.
  std::set<std::string> open_in;

  const std::string& mode() const { return declared.object->mode; }
};

struct EntityFace {
  /// `design` has the entity as its top.
  EntityFace(const VhdlDesign& design, const EntityUses& uses);

  /// Both are in the order of their declarations.
  std::vector<FaceGeneric> generics;
  std::vector<FacePort> ports;
  /// Why instances cannot be connected as they are written, if they cannot.
  std::string obstacle;
};

/// The names that the ports have in the entity of top_around().
std::string top_port_name(std::size_t port);
std::string top_default_name(std::size_t port);

/// An entity called `name` that has an instance of the design's top. `values` has an expression, or nothing, for each
/// generic. Its declarations are on the lines of those that they copy.
std::string top_around(const VhdlDesign& design, const EntityFace& face, const std::string& name,
                       const std::vector<std::optional<std::string>>& values);

}  // namespace psim
