// What a source of preprocessed Verilog declares and where its statements are. Expressions stay as tokens.
#pragma once

#include <set>

#include "hdl/verilog.hpp"

namespace psim {

/// One name of a declaration: a port, a parameter, a net or a variable.
struct Declaration {
  std::string name;
  std::size_t token = 0;
  /// "input", "output" or "inout" for a port; "parameter" or "localparam"; otherwise empty.
  std::string role;
  /// The words of its type, with its packed ranges.
  TokenRange type;
  /// Its unpacked ranges, and what follows its '='.
  TokenRange unpacked;
  TokenRange value;
  /// The semicolon after which more can be declared beside it, and the block that it is known in.
  std::size_t semicolon = 0;
  TokenRange scope;
  bool in_header = false;

  bool is_port() const { return role == "input" || role == "output" || role == "inout"; }
  bool is_parameter() const { return role == "parameter" || role == "localparam"; }
};

/// An item of a module, such as an instance or a continuous assignment.
struct Item {
  /// The whole statement, with its semicolon.
  TokenRange statement;
  /// It is inside a generate if, case or for, so it may not exist.
  bool conditional = false;
  /// It is all of such a branch, so nothing can be put beside it without a block.
  bool alone = false;
};

/// One entry in an instance's list of ports or parameters. `name` is empty if it goes by position, and "*" for .*.
struct ListEntry {
  std::string name;
  TokenRange value;
  std::size_t token = 0;
};

struct Instance : Item {
  std::string module;
  std::string name;
  std::size_t token = 0;
  bool is_array = false;
  /// The brackets that open its lists; 0 if there is no list of parameters.
  std::size_t parameters_open = 0;
  std::size_t ports_open = 0;
  std::vector<ListEntry> parameters;
  std::vector<ListEntry> ports;
};

struct ContinuousAssignment : Item {
  TokenRange target;
  TokenRange value;
};

/// An always, initial or final block, a task or a function.
struct Procedure {
  enum class Kind { clocked, routine, other };

  Kind kind = Kind::other;
  /// A routine's name.
  std::string name;
  TokenRange tokens;
};

/// A statement of a process. `own` has the tokens that are not those of statements within it: all of an assignment or
/// a call, and the brackets of an if, a case or a loop.
struct Statement {
  TokenRange tokens;
  TokenRange own;
  std::size_t process = 0;
};

/// A # and its value.
struct Delay {
  TokenRange value;
  /// The statement or item that has it, which may begin with it.
  Item item;
  bool procedural = false;
};

/// A module, interface, program, package or primitive; or with no name, what a source has outside them.
struct Definition {
  std::string keyword;
  std::string name;
  TokenRange tokens;
  /// Whether its last word was found.
  bool closed = false;
  /// The brackets that open its header's lists; 0 for a list that it lacks.
  std::size_t parameters_open = 0;
  std::size_t ports_open = 0;
  /// In their order.
  std::vector<std::string> ports;
  std::vector<Declaration> declarations;
  std::vector<Instance> instances;
  std::vector<ContinuousAssignment> assignments;
  std::vector<Procedure> processes;
  /// Inner statements come before those around them.
  std::vector<Statement> statements;
  std::vector<Delay> delays;
  /// Whole assertions, and declarations of properties and sequences.
  std::vector<TokenRange> assertions;

  /// The declaration that gives a port its direction, or null.
  const Declaration* port(std::string_view port_name) const;
  /// The parameters that an instance may set, in their order.
  std::vector<const Declaration*> parameters() const;
  /// The innermost declaration of a name that is known at `token`. Of a port's two, it is the one with the type.
  const Declaration* declaration(std::string_view declared, std::size_t token) const;
  /// The port that the nth connection of an instance of it goes to, or null.
  const Declaration* port_of(const Instance& instance, std::size_t n) const;
  /// Whether it is a module with outputs, but nothing in it that could drive them.
  bool is_shell() const;
};

/// A source with its outline.
struct Source {
  Source(std::string text, Path file);

  Path path;
  Verilog code;
  /// The first is what lies outside all the others.
  std::vector<Definition> units;

  Place place(std::size_t token) const { return code.place(code[token]); }
  /// Whether the type has this word outside its brackets.
  bool has_type(const Declaration& declaration, std::initializer_list<std::string_view> words) const;
  /// What is between the brackets of each packed range.
  std::vector<TokenRange> packed_ranges(const Declaration& declaration) const;
};

/// Whether it is one of Verilog's own gates, such as and or bufif1.
bool is_gate(std::string_view module);

}  // namespace psim
