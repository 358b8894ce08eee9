#include "hdl/outline.hpp"

#include "hdl/outline_reader.hpp"

namespace psim {

const Declaration* Definition::port(std::string_view port_name) const {
  const auto found = std::find_if(declarations.begin(), declarations.end(), [&](const Declaration& d) {
    return d.name == port_name && d.is_port() && d.scope.first == tokens.first;
  });
  return found == declarations.end() ? nullptr : &*found;
}

std::vector<const Declaration*> Definition::parameters() const {
  std::vector<const Declaration*> found;
  for (const Declaration& d : declarations) {
    if (d.role == "parameter" && d.scope.first == tokens.first) found.push_back(&d);
  }
  return found;
}

const Declaration* Definition::declaration(std::string_view declared, std::size_t token) const {
  const Declaration* best = nullptr;
  for (const Declaration& d : declarations) {
    if (d.name != declared || !d.scope.contains(token)) continue;
    if (best == nullptr || d.scope.first > best->scope.first || (d.scope.first == best->scope.first && best->is_port()))
      best = &d;
  }
  return best;
}

const Declaration* Definition::port_of(const Instance& instance, std::size_t n) const {
  const std::string& named = instance.ports[n].name;
  return !named.empty() ? port(named) : n < ports.size() ? port(ports[n]) : nullptr;
}

bool Definition::is_shell() const {
  const auto any = [&](const auto& holds) { return std::any_of(declarations.begin(), declarations.end(), holds); };
  return keyword == "module" && instances.empty() && assignments.empty() && processes.empty() &&
         any([](const Declaration& d) { return d.role == "output" || d.role == "inout"; }) &&
         !any([](const Declaration& d) { return !d.is_parameter() && d.role != "input" && !d.value.empty(); });
}

Source::Source(std::string text, Path file)
    : path(std::move(file)), code(std::move(text), path), units(read_outline(code)) {}

bool Source::has_type(const Declaration& declaration, std::initializer_list<std::string_view> words) const {
  for (std::size_t i = declaration.type.first; i < declaration.type.end; i = code.after(i)) {
    if (code[i].is_any(words)) return true;
  }
  return false;
}

std::vector<TokenRange> Source::packed_ranges(const Declaration& declaration) const {
  std::vector<TokenRange> ranges;
  for (std::size_t i = declaration.type.first; i < declaration.type.end; i = code.after(i)) {
    if (code[i] == "[") ranges.push_back(code.inside(i));
  }
  return ranges;
}

bool is_gate(std::string_view module) {
  return Token{Token::Kind::name, module}.is_any(
      {"and",    "nand",   "or",      "nor",     "xor",      "xnor",     "buf",    "not",     "bufif0",
       "bufif1", "notif0", "notif1",  "nmos",    "pmos",     "cmos",     "rnmos",  "rpmos",   "rcmos",
       "tran",   "rtran",  "tranif0", "tranif1", "rtranif0", "rtranif1", "pullup", "pulldown"});
}

}  // namespace psim
