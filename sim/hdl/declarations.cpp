#include "hdl/declarations.hpp"

namespace psim {
namespace {

/// Words that start a statement which can look like a declaration or an instance, and is neither.
bool starts_other_statement(const Token& token) {
  return token.is_any({"return", "disable", "force",   "release", "assign",    "deassign",      "typedef",  "import",
                       "export", "extern",  "pure",    "modport", "let",       "defparam",      "timeunit", "alias",
                       "wait",   "nettype", "default", "else",    "specparam", "timeprecision", "function", "task"});
}

std::vector<ListEntry> read_connections(const Verilog& code, std::size_t open) {
  std::vector<ListEntry> connections;
  for (const TokenRange piece : code.list(code.inside(open))) {
    const std::size_t name = piece.first + 1;
    if (piece.empty() || !code[piece.first].is_any({".", ".*"})) {
      connections.push_back({"", piece, piece.first});
    } else if (code[piece.first] == ".*") {
      connections.push_back({"*", {}, piece.first});
    } else {
      const TokenRange value = code[name + 1] == "(" ? code.inside(name + 1) : TokenRange{name, name + 1};
      connections.push_back({code[name].name(), value, name});
    }
  }
  return connections;
}

/// Whether the tokens in front of a name can be its type, and not the start of an expression.
bool can_be_type(const Verilog& code, TokenRange type) {
  for (std::size_t i = type.first; i < type.end; i = code[i] == "#" ? after_delay(code, i) : code.after(i)) {
    if (!code[i].is_name() && !code[i].is_any({"[", "{", "(", "#", "::", "."})) return false;
  }
  return type.empty() || !code[type.end - 1].is_any({".", "::", "#"});
}

}  // namespace

std::size_t after_delay(const Verilog& code, std::size_t hash) {
  std::size_t end = code.after(hash + 1);
  while (code[end - 1].is_name() && code[end].is_any({"::", "."}) && code[end + 1].is_name()) end += 2;
  return end;
}

std::vector<Declaration> read_declarations(const Verilog& code, TokenRange tokens, std::string role) {
  std::vector<Declaration> declarations;
  if (!code[tokens.first].is_name() || starts_other_statement(code[tokens.first])) return declarations;
  TokenRange type;
  for (TokenRange piece : code.list(tokens)) {
    const bool has_role =
        !piece.empty() && code[piece.first].is_any({"input", "output", "inout", "parameter", "localparam"});
    if (has_role) role = code[piece.first++].text;
    const std::size_t sign = code.find(piece, "=");
    // The name is the last word that only ranges follow.
    std::size_t name = sign;
    for (std::size_t i = piece.first; i < sign; i = code.after(i)) {
      if (code[i] != "[") name = i;
    }
    const bool typed = has_role || name > piece.first;
    const bool declares = name < sign && code[name].is_name() && can_be_type(code, {piece.first, name});
    if (declarations.empty() && (!declares || (!typed && role.empty()))) break;
    if (!declares) continue;
    if (typed) type = {piece.first, name};
    declarations.push_back({code[name].name(), name, role, type, {name + 1, sign}, {sign + 1, piece.end}});
  }
  return declarations;
}

std::vector<Instance> read_instances(const Verilog& code, const Item& item) {
  std::size_t at = item.statement.first;
  const std::size_t end = item.statement.end - 1;
  if (code[at] == "bind" && code[at + 1].is_name()) {
    for (at += 2; at < end && code[at].is_any({".", ":", ",", "["});) at = code[at] == "[" ? code.after(at) : at + 2;
  }
  if (!code[at].is_name() || code[at].text.starts_with('$') || starts_other_statement(code[at])) return {};
  Instance shared{item, code[at].name(), "", at};
  ++at;
  if (is_gate(shared.module) && code[at] == "(" && !code[code.after(at)].is_any({";", ","})) at = code.after(at);
  if (code[at] == "#") {
    if (code[at + 1] == "(") shared.parameters = read_connections(code, shared.parameters_open = at + 1);
    at = after_delay(code, at);
  }
  std::vector<Instance> instances;
  for (const TokenRange piece : code.list({at, end})) {
    Instance instance = shared;
    std::size_t open = piece.first;
    if (code[open].is_name()) instance.name = code[open++].name();
    for (; code[open] == "["; open = code.after(open)) instance.is_array = true;
    if (code[open] != "(" || code.after(open) != piece.end) return {};
    instance.ports = read_connections(code, instance.ports_open = open);
    instances.push_back(std::move(instance));
  }
  return instances;
}

}  // namespace psim
