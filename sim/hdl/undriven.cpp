#include "hdl/undriven.hpp"

#include <bitset>

#include "core/text.hpp"
#include "hdl/nets.hpp"

namespace psim {
namespace {

constexpr int kWidestNet = 1024;
using NetBits = std::bitset<kWidestNet>;

/// The lowest `width` bits, or all if that is unknown.
NetBits lowest(std::optional<int> width) { return ~(~NetBits() << std::min(width.value_or(kWidestNet), kWidestNet)); }

/// A module at one place in the hierarchy.
struct Scope {
  Module module;
  const Scope* parent = nullptr;
  const Instance* instance = nullptr;
};

/// The indices of a net, as far as they are plain numbers.
struct Indices {
  std::optional<int> left;
  std::optional<int> right;

  std::optional<int> width() const {
    return left && right ? std::optional(std::abs(*left - *right) + 1) : std::nullopt;
  }
  std::optional<int> offset(std::optional<int> index) const {
    return index && right ? std::optional(std::abs(*index - *right)) : std::nullopt;
  }
};

Indices indices_in(const Verilog& code, TokenRange select) {
  const auto number = [&](TokenRange range) {
    return range.size() == 1 ? plain_number(code[range.first]) : std::nullopt;
  };
  const std::size_t colon = code.find(select, ":");
  const std::optional<int> left = number({select.first, colon});
  return {left, colon == select.end ? left : number({colon + 1, select.end})};
}

Indices indices_of(Module module, const std::string& net) {
  const Declaration* declaration = module.unit->declaration(net, module.unit->tokens.first);
  if (declaration == nullptr) return {0, 0};
  const std::vector<TokenRange> ranges = module.source->packed_ranges(*declaration);
  if (!declaration->unpacked.empty() || ranges.size() > 1) return {};
  if (ranges.size() == 1) return indices_in(module.source->code, ranges[0]);
  const bool is_bit = declaration->type.empty() || module.source->code[declaration->type.end - 1].is_any(
                                                       {"wire", "reg", "logic", "tri", "tri0", "tri1"});
  return is_bit ? Indices{0, 0} : Indices{};
}

/// A part of an expression that only moves bits: some of a net's, or a constant.
struct Piece {
  std::string net;
  int lowest_of_net = 0;
  std::optional<int> width;
  bool is_z = false;
  /// Its distance from the right end of the expression.
  int at = 0;
};

std::optional<Piece> piece_of(Module module, TokenRange tokens) {
  const Verilog& code = module.source->code;
  const Token& first = code[tokens.first];
  if (first.kind == Token::Kind::number && tokens.size() == 1) {
    const std::size_t tick = first.text.find('\'');
    const bool is_z = tick != std::string_view::npos && has_z_digit(first) &&
                      first.text.find_first_not_of("sSbBoOhHzZ?_ ", tick + 1) == std::string_view::npos;
    return Piece{"", 0,
                 tick == std::string_view::npos ? std::nullopt : plain_number({first.kind, first.text.substr(0, tick)}),
                 is_z};
  }
  if (!first.is_name()) return std::nullopt;
  const Indices declared = indices_of(module, first.name());
  if (tokens.size() == 1) return Piece{first.name(), 0, declared.width()};
  if (code[tokens.first + 1] != "[" || code.after(tokens.first + 1) != tokens.end) return std::nullopt;
  const Indices select = indices_in(code, code.inside(tokens.first + 1));
  if (!select.width() || !declared.offset(select.right)) return std::nullopt;
  return Piece{first.name(), *declared.offset(select.right), select.width()};
}

/// The pieces of an expression from the right, for as long as their places are known.
std::vector<Piece> pieces_of(Module module, TokenRange expression) {
  const Verilog& code = module.source->code;
  std::vector<Piece> pieces;
  int at = 0;
  for (std::vector<TokenRange> open{expression}; !open.empty() && at < kWidestNet;) {
    const TokenRange tokens = open.back();
    open.pop_back();
    if (tokens.size() > 2 && code[tokens.first].is_any({"{", "("}) && code.after(tokens.first) == tokens.end) {
      for (const TokenRange part : code.list(code.inside(tokens.first))) open.push_back(part);
      continue;
    }
    const std::optional<Piece> piece = tokens.empty() ? std::nullopt : piece_of(module, tokens);
    if (!piece) break;
    pieces.emplace_back(*piece).at = at;
    at += std::min(piece->width.value_or(kWidestNet), kWidestNet);
  }
  return pieces;
}

class UndrivenSearch {
 public:
  UndrivenSearch(const HdlDesign& design, const std::vector<Diagnostic>& messages)
      : design_(design), messages_(messages), uses_(design.uses()) {}

  NetBits of_net(const Scope& scope, const std::string& net) {
    // A loop of assignments, or a vast web of them, counts as driven.
    constexpr std::size_t kLongestPath = 200;
    if (--budget_ < 0 || path_.size() > kLongestPath || !path_.emplace(&scope, net).second) return {};
    const NetBits bits = follow(scope, net) & lowest(indices_of(scope.module, net).width());
    path_.erase({&scope, net});
    return bits;
  }

 private:
  NetBits of_expression(const Scope& scope, TokenRange expression) {
    NetBits bits;
    for (const Piece& piece : pieces_of(scope.module, expression)) {
      const NetBits whole = piece.is_z ? ~NetBits() : piece.net.empty() ? NetBits() : of_net(scope, piece.net);
      bits |= (whole >> piece.lowest_of_net & lowest(piece.width)) << piece.at;
    }
    return bits;
  }

  NetBits of_input(const Scope& scope, const Declaration& port) {
    if (scope.instance == nullptr) return {};
    const std::vector<ListEntry>& connections = scope.instance->ports;
    for (std::size_t n = 0; n < connections.size(); ++n) {
      if (scope.module.unit->port_of(*scope.instance, n) == &port && !connections[n].value.empty())
        return of_expression(*scope.parent, connections[n].value);
    }
    return {};
  }

  NetBits follow(const Scope& scope, const std::string& net) {
    const Source* source = scope.module.source;
    const Definition* unit = scope.module.unit;
    const Declaration* declaration = unit->declaration(net, unit->tokens.first);
    if (declaration != nullptr && (!declaration->unpacked.empty() || declaration->is_parameter() ||
                                   source->has_type(*declaration, {"tri0", "tri1", "supply0", "supply1"})))
      return {};
    if (const Declaration* port = unit->port(net); port != nullptr && port->role == "input")
      return of_input(scope, *port);
    if (declaration != nullptr && !declaration->value.empty())
      return source->has_type(*declaration, {"wire", "tri"}) ? of_expression(scope, declaration->value) : NetBits();

    const NetBits own = reported(scope, net);
    NetBits floating;
    NetBits driven;
    const auto add_driver = [&](TokenRange target, const std::function<NetBits()>& value) {
      if (!writes(source->code, target, net)) return;
      for (const Piece& piece : pieces_of(scope.module, target)) {
        if (piece.net != net) continue;
        const NetBits covered = lowest(piece.width) << piece.lowest_of_net;
        const NetBits bits = value() >> piece.at << piece.lowest_of_net & covered;
        floating |= bits;
        driven |= covered & ~bits & (piece.width || bits.none() ? ~NetBits() : NetBits());
      }
    };
    for (const ContinuousAssignment& assignment : unit->assignments) {
      add_driver(assignment.target,
                 [&] { return assignment.conditional ? NetBits() : of_expression(scope, assignment.value); });
    }
    for (const Instance& instance : unit->instances) {
      const Scope inner{design_.find(instance.module), &scope, &instance};
      const bool certain = inner.module && !instance.conditional && !instance.is_array;
      for (std::size_t n = 0; n < instance.ports.size(); ++n) {
        const bool implied = instance.ports[n].name == "*" && is_implied(instance, net);
        const Declaration* port = !inner.module ? nullptr
                                  : implied     ? inner.module.unit->port(net)
                                                : inner.module.unit->port_of(instance, n);
        if (port != nullptr && port->role == "input") continue;
        const auto value = [&] { return certain && port != nullptr ? of_net(inner, port->name) : NetBits(); };
        if (implied && port != nullptr && declaration != nullptr)
          add_driver({declaration->token, declaration->token + 1}, value);
        add_driver(instance.ports[n].value, value);
      }
    }
    return own | (floating & ~driven);
  }

  /// Whether a .* connects the port of this name, since the list does not.
  static bool is_implied(const Instance& instance, const std::string& port) {
    return std::none_of(instance.ports.begin(), instance.ports.end(),
                        [&](const ListEntry& c) { return c.name == port; });
  }

  /// Whether all instances of the module have the same parameters.
  bool has_one_form(const Scope& scope) const {
    if (scope.instance == nullptr || scope.module.unit->parameters().empty()) return true;
    const std::vector<Use>& uses = uses_.at(scope.instance->module);
    return uses.size() == 1
               ? has_one_form(*scope.parent)
               : std::all_of(uses.begin(), uses.end(), [](const Use& use) { return use.instance->parameters.empty(); });
  }

  /// Whether the net's name is used at all, but to declare it or in the value of an assign.
  static bool is_written_anywhere(Module module, const std::string& net) {
    const Definition& unit = *module.unit;
    for (std::size_t i = module.source->code.after(unit.ports_open); i < unit.tokens.end; ++i) {
      if (module.source->code[i].name() != net) continue;
      const bool declares = std::any_of(unit.declarations.begin(), unit.declarations.end(),
                                        [&](const Declaration& d) { return d.token == i; });
      const bool reads = std::any_of(unit.assignments.begin(), unit.assignments.end(),
                                     [&](const ContinuousAssignment& a) { return a.value.contains(i); });
      if (!declares && !reads) return true;
    }
    return false;
  }

  /// The bits of the net that Verilator found no driver for.
  NetBits reported(const Scope& scope, const std::string& net) const {
    const auto [source, unit] = scope.module;
    const Declaration* port = unit->port(net);
    const Declaration* declaration = unit->declaration(net, unit->tokens.first);
    NetBits bits;
    if (std::none_of(messages_.begin(), messages_.end(), [&](const Diagnostic& m) { return m.quoted() == net; }))
      return bits;
    // A message does not say reliably which of a module's sets of parameters it is about.
    if (!has_one_form(scope) && is_written_anywhere(scope.module, net)) return bits;
    for (const Diagnostic& message : messages_) {
      if (message.code != "UNDRIVEN" || message.quoted() != net) continue;
      bool here = false;
      for (std::size_t i = unit->tokens.first; i < unit->tokens.end && !here; ++i) {
        const Token& token = source->code[i];
        if (token.line != message.line || token.name() != net || source->code.files()[token.file] != message.file)
          continue;
        const Declaration* meant = unit->declaration(net, i);
        here = meant == declaration || meant == port;
      }
      if (here) bits |= bits_named(message.text.substr(message.text.rfind('\'') + 1), indices_of(scope.module, net));
    }
    return bits;
  }

  /// `list` is as "[7:4,1]", or empty for all. Whichever way the range runs, its lowest index stands for its right end.
  static NetBits bits_named(const std::string& list, const Indices& declared) {
    if (list.empty()) return ~NetBits();
    const Verilog code(list, {});
    NetBits bits;
    for (const TokenRange item : code.list(code.inside(0))) {
      const Indices select = indices_in(code, item);
      if (select.width() && declared.right)
        bits |= lowest(select.width()) << std::abs(std::min(*select.left, *select.right) -
                                                   std::min(*declared.right, declared.left.value_or(*declared.right)));
    }
    return bits;
  }

  const HdlDesign& design_;
  const std::vector<Diagnostic>& messages_;
  std::map<std::string, std::vector<Use>> uses_;
  std::set<std::pair<const Scope*, std::string>> path_;
  int budget_ = 10'000;
};

}  // namespace

std::vector<int> undriven_bits(const HdlDesign& design, const std::string& top, const std::string& port, int width,
                               const std::vector<Diagnostic>& messages) {
  const Scope scope{design.find(top)};
  const NetBits bits = scope.module ? UndrivenSearch(design, messages).of_net(scope, port) : NetBits();
  std::vector<int> offsets;
  for (int offset = 0; offset < std::min(width, kWidestNet); ++offset) {
    if (bits[offset]) offsets.push_back(offset);
  }
  return offsets;
}

}  // namespace psim
