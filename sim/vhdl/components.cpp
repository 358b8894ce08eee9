#include "vhdl/components.hpp"

#include <fmt/format.h>

#include "core/text.hpp"
#include "hdl/outline.hpp"
#include "project/sources.hpp"

namespace psim {
namespace {

/// A statement that instantiates something.
struct Instantiation {
  static std::optional<Instantiation> in(const VhdlFile& file, const VhdlStatement& statement) {
    const VhdlText& words = file.words;
    const std::size_t map = words.find(statement.words, {"map"});
    if (statement.label.empty() || map == statement.words.end) return std::nullopt;
    const WordRange unit{statement.words.begin, map - 1};
    const auto list = [&](std::string_view keyword) {
      const std::size_t at = words.find(statement.words, {keyword});
      return at == statement.words.end ? std::vector<WordRange>{} : words.split_at(words.inside(at + 2), ",");
    };
    return Instantiation{words[words.find(unit, {"("}) - 1], words[unit.begin] == "entity", unit, list("generic"),
                         list("port")};
  }

  std::string name;
  bool direct;
  /// The words that name it.
  WordRange unit;
  std::vector<WordRange> generics;
  std::vector<WordRange> ports;
};

/// The declaration of a component for one instance of a module.
class ComponentDeclaration {
 public:
  ComponentDeclaration(const VhdlText& words, const Instantiation& instance, const HdlUnit& module)
      : words_(words), source_(read_file(module.file), module.file) {
    const auto unit = std::find_if(source_.units.begin(), source_.units.end(),
                                   [&](const Definition& one) { return one.name == module.name; });
    if (unit == source_.units.end()) return;
    parameters_ = unit->parameters();
    std::vector<const Declaration*> ports;
    for (const std::string& name : unit->ports) ports.push_back(unit->port(name));
    for (std::size_t n = 0; n < instance.generics.size(); ++n) {
      if (const Declaration* parameter = formal(parameters_, instance.generics[n], n))
        add(generics_, parameter->name, generic_type(*parameter, instance.generics[n]));
    }
    for (std::size_t n = 0; n < instance.ports.size(); ++n) {
      const Declaration* port = formal(ports, instance.ports[n], n);
      if (port != nullptr) add(ports_, port->name, port_type(*port));
    }
  }

  /// How many of the instance's generics and ports the module has.
  std::size_t known() const { return declared_.size(); }

  std::string text(const std::string& name) const {
    const auto clause = [](const char* keyword, const std::vector<std::string>& items) {
      return items.empty() ? "" : fmt::format("{} ({}); ", keyword, join(items, "; "));
    };
    return fmt::format("component {} {}{}end component;", name, clause("generic", generics_), clause("port", ports_));
  }

 private:
  static const Declaration* named(const std::vector<const Declaration*>& all, const std::string& name) {
    const auto found = std::find_if(all.begin(), all.end(), [&](const Declaration* one) {
      return one != nullptr && lower_case(one->name) == lower_case(name);
    });
    return found == all.end() ? nullptr : *found;
  }

  const Declaration* formal(const std::vector<const Declaration*>& all, WordRange association, std::size_t n) const {
    if (words_.find(association, {"=>"}) < association.end) return named(all, words_[association.begin]);
    return n < all.size() ? all[n] : nullptr;
  }

  void add(std::vector<std::string>& list, const std::string& name, const std::string& type) {
    if (declared_.insert(lower_case(name)).second) list.push_back(name + " : " + type);
  }

  /// A literal tells its type. That of any other value is taken to be the parameter's.
  std::string generic_type(const Declaration& parameter, WordRange association) const {
    const std::string& last = words_[association.end - 1];
    const Token& usual = source_.code[parameter.value.first];
    const bool has_range = !source_.packed_ranges(parameter).empty();
    const auto is_fraction = [](std::string_view word) {
      return word.find('.') != std::string_view::npos && std::isdigit(static_cast<unsigned char>(word[0])) != 0;
    };
    if (last == "true" || last == "false") return "boolean";
    if (last.starts_with('\'')) return "ieee.std_logic_1164.std_logic";
    const bool is_text = usual.kind == Token::Kind::string || source_.has_type(parameter, {"string"});
    if (last.starts_with('"') && (is_text || last.find_first_not_of("01\"") != std::string::npos)) return "string";
    if (last.ends_with('"')) return "ieee.std_logic_1164.std_logic_vector";
    if (is_fraction(last)) return "real";
    if (std::isdigit(static_cast<unsigned char>(last[0])) != 0) return "integer";
    if (is_text) return "string";
    if (source_.has_type(parameter, {"real"}) || is_fraction(usual.text)) return "real";
    return has_range ? "ieee.std_logic_1164.std_logic_vector" : "integer";
  }

  /// Simple arithmetic reads the same in both languages. Empty for anything else.
  std::string bound(TokenRange range, int depth = 0) const {
    constexpr int kDeepestDefault = 8;
    std::string text;
    for (std::size_t i = range.first; i < range.end; ++i) {
      const Token& token = source_.code[i];
      const Declaration* parameter = token.is_name() ? named(parameters_, token.name()) : nullptr;
      std::string part(token.text);
      if (parameter != nullptr && !declared_.contains(lower_case(part))) {
        part = depth < kDeepestDefault ? bound(parameter->value, depth + 1) : "";
      } else if (parameter == nullptr && !plain_number(token) && !token.is_any({"+", "-", "*", "/", "(", ")", "**"})) {
        part.clear();
      }
      if (part.empty()) return "";
      text += part + " ";
    }
    return text.empty() ? "" : "(" + text + ")";
  }

  std::string port_type(const Declaration& port) const {
    const std::string mode = port.role == "input" ? "in" : port.role == "output" ? "out" : "inout";
    const std::vector<TokenRange> ranges = source_.packed_ranges(port);
    // An input that is associated with `open` rests at its pull.
    const char level = source_.has_type(port, {"tri1"}) ? '1' : '0';
    if (ranges.empty())
      return mode + " ieee.std_logic_1164.std_logic" + (mode == "in" ? fmt::format(" := '{}'", level) : "");
    const std::size_t colon = source_.code.find(ranges[0], ":");
    const std::string left = bound({ranges[0].first, colon});
    const std::string right = bound({colon + 1, ranges[0].end});
    // Without bounds, the port has those of what it is connected to.
    if (ranges.size() > 1 || left.empty() || right.empty()) return mode + " ieee.std_logic_1164.std_logic_vector";
    return fmt::format("{} ieee.std_logic_1164.std_logic_vector({} {} {}){}", mode, left,
                       left == "(0 )" && right != left ? "to" : "downto", right,
                       mode == "in" ? fmt::format(" := (others => '{}')", level) : "");
  }

  const VhdlText& words_;
  Source source_;
  std::vector<const Declaration*> parameters_;
  std::set<std::string> declared_;
  std::vector<std::string> generics_;
  std::vector<std::string> ports_;
};

}  // namespace

std::vector<std::string> undeclared_components(const VhdlDesign& design) {
  std::set<std::string> declared;
  for (const VhdlFile& file : design.files) declared.merge(components_in(file.words, {0, file.words.size()}));
  for (const auto& [path, text] : sim_resources()) {
    if (!is_vhdl(path)) continue;
    const VhdlText words(path, std::string(text));
    declared.merge(components_in(words, {0, words.size()}));
  }
  std::set<std::string> names;
  for (const VhdlFile& file : design.files) {
    for (const VhdlStatement& statement : file.statements) {
      const std::optional<Instantiation> instance = Instantiation::in(file, statement);
      if (instance && design.entity(instance->name).first == nullptr &&
          (instance->direct || !declared.contains(instance->name)))
        names.insert(instance->name);
    }
  }
  return {names.begin(), names.end()};
}

void declare_components(const VhdlFile& file, const std::vector<HdlUnit>& modules, VhdlEdits& edits) {
  for (const VhdlStatement& statement : file.statements) {
    const std::optional<Instantiation> instance = modules.empty() ? std::nullopt : Instantiation::in(file, statement);
    if (!instance) continue;
    std::string best;
    std::size_t most = 0;
    for (const HdlUnit& module : modules) {
      if (lower_case(module.name) != instance->name) continue;
      const ComponentDeclaration declaration(file.words, *instance, module);
      if (declaration.known() > most)
        std::tie(best, most) = std::pair(declaration.text(instance->name), declaration.known());
    }
    if (best.empty()) continue;
    edits.erase(instance->unit);
    edits.before(instance->unit.begin,
                 fmt::format("block {} begin {} {}", best, file.words.spelled(statement.label), instance->name));
    edits.before(statement.words.end, "; end block");
  }
}

}  // namespace psim
