#include "hdl/outline_reader.hpp"

#include <list>
#include <utility>

#include "hdl/declarations.hpp"

namespace psim {
namespace {

/// Each function reads one construct that starts at an index, and returns the index after it.
class OutlineReader {
 public:
  explicit OutlineReader(const Verilog& code) : code_(code), unit_(&units_.emplace_back()) {}

  std::vector<Definition> read() {
    for (std::size_t at = 0; at < code_.size();) at = std::max(item(at, {}), at + 1);
    unit_->tokens = {0, code_.size()};
    close_scope(0, unit_->tokens);
    return {std::make_move_iterator(units_.begin()), std::make_move_iterator(units_.end())};
  }

 private:
  /// Counts the depth of the calls while it lives.
  class Nesting {
   public:
    Nesting(OutlineReader& reader, std::size_t at) : depth_(reader.depth_) {
      constexpr int kDeepest = 500;
      if (++depth_ > kDeepest) throw Error(reader.code_.place(reader.code_[at]), "blocks are nested over 500 deep");
    }
    Nesting(const Nesting&) = delete;
    Nesting& operator=(const Nesting&) = delete;
    ~Nesting() { --depth_; }

   private:
    int& depth_;
  };

  /// Older Verilog may use SystemVerilog's keywords as names, which shows in what follows them.
  bool is_keyword(std::size_t at, std::initializer_list<std::string_view> words) const {
    return code_[at].is_any(words) && !code_[at + 1].is_any({"=", "<=", "[", ",", ")", ".", ";"});
  }
  bool starts_unit(std::size_t at) const {
    return code_[at].is_any({"module", "macromodule", "primitive"}) ||
           (unit_->name.empty() && is_keyword(at, {"interface", "program", "package"}) && code_[at + 1] != "class");
  }
  bool ends_unit(std::size_t at) const {
    return at >= code_.size() ||
           code_[at].is_any({"endmodule", "endinterface", "endprogram", "endpackage", "endprimitive"});
  }
  bool ends_block(std::size_t at) const {
    return ends_unit(at) ||
           code_[at].is_any({"end", "join", "join_any", "join_none", "endcase", "endfunction", "endtask", "endclass"});
  }
  std::size_t after_label(std::size_t at) const { return code_[at] == ":" && code_[at + 1].is_name() ? at + 2 : at; }
  std::size_t after_semicolon(std::size_t at) const {
    while (!ends_block(at) && code_[at] != ";") at = code_.after(at);
    return code_[at] == ";" ? at + 1 : at;
  }
  /// The index after `last`, or else after the statement at `at`.
  std::size_t after_word(std::size_t at, std::string_view last) const {
    std::size_t end = at;
    while (!ends_unit(end) && code_[end] != last) ++end;
    return code_[end] == last ? after_label(end + 1) : after_semicolon(at);
  }

  void declare(std::vector<Declaration> declarations, std::size_t semicolon, bool in_header = false) {
    for (Declaration& declaration : declarations) {
      declaration.semicolon = semicolon;
      declaration.in_header = in_header;
      unit_->declarations.push_back(std::move(declaration));
    }
  }
  /// Gives the declarations from the `first` on, unless an inner block has them, this scope.
  void close_scope(std::size_t first, TokenRange scope) {
    for (std::size_t i = first; i < unit_->declarations.size(); ++i) {
      if (unit_->declarations[i].scope.empty()) unit_->declarations[i].scope = scope;
    }
  }

  /// Reads from `at` to the word that ends the block which began at `first`.
  template <class Read>
  std::size_t block(std::size_t first, std::size_t at, std::size_t declared, const Read& read_one) {
    while (!ends_block(at)) at = std::max(read_one(at), at + 1);
    close_scope(declared, {first, at});
    return ends_unit(at) ? at : after_label(at + 1);
  }

  template <class Read>
  std::size_t if_chain(std::size_t at, const Read& read_one) {
    std::vector<std::size_t> conditions;
    for (bool more = true; more;) {
      conditions.push_back(at);
      at = read_one(code_.after(at + 1));
      more = code_[at] == "else" && code_[at + 1] == "if";
      if (code_[at] == "else") at = more ? at + 1 : read_one(at + 1);
    }
    for (; !conditions.empty(); conditions.pop_back()) add_bracketed(conditions.back(), at);
    return at;
  }

  template <class Read>
  std::size_t case_items(std::size_t first, const Read& read_one) {
    std::size_t at = code_[first] == "randcase" ? first + 1 : code_.after(first + 1);
    while (!ends_block(at)) {
      // The label ends at the colon that answers no question mark.
      for (int questions = 0; !ends_block(at) && code_[at] != "default" && (code_[at] != ":" || questions-- > 0);
           at = code_.after(at))
        questions += code_[at] == "?" ? 1 : 0;
      if (ends_block(at)) break;
      at = read_one(at + (code_[at] == "default" && code_[at + 1] == ":" ? 2 : 1));
    }
    if (code_[at] == "endcase") ++at;
    add_bracketed(first, at);
    return at;
  }

  std::size_t unit(std::size_t first) {
    Definition* const outer = std::exchange(unit_, &units_.emplace_back());
    std::size_t at = first + (code_[first + 1].is_any({"automatic", "static"}) ? 2 : 1);
    unit_->keyword = code_[first] == "macromodule" ? "module" : code_[first].text;
    unit_->name = code_[at++].name();
    while (code_[at] == "import") at = after_semicolon(at);
    if (code_[at] == "#" && code_[at + 1] == "(") at = code_.after(unit_->parameters_open = at + 1);
    if (code_[at] == "(") at = code_.after(unit_->ports_open = at);
    if (unit_->parameters_open != 0)
      declare(read_declarations(code_, code_.inside(unit_->parameters_open), "parameter"), at, true);
    if (unit_->ports_open != 0) read_ports(code_.inside(unit_->ports_open), at);
    while (!ends_unit(at)) at = std::max(item(at, {}), at + 1);
    unit_->closed = at < code_.size();
    unit_->tokens = {first, unit_->closed ? after_label(at + 1) : code_.size()};
    close_scope(0, unit_->tokens);
    return std::exchange(unit_, outer)->tokens.end;
  }

  void read_ports(TokenRange list, std::size_t semicolon) {
    std::vector<Declaration> declared = read_declarations(code_, list);
    for (const Declaration& port : declared) unit_->ports.push_back(port.name);
    for (const TokenRange piece : declared.empty() ? code_.list(list) : std::vector<TokenRange>{}) {
      if (!piece.empty()) unit_->ports.push_back(code_[piece.first + (code_[piece.first] == "." ? 1 : 0)].name());
    }
    declare(std::move(declared), semicolon, true);
  }

  std::size_t item(std::size_t at, Item place) {
    const Nesting nesting(*this, at);
    const auto in_branch = [&](std::size_t first) { return item(first, {{}, true, true}); };
    const auto in_block = [&](std::size_t first) { return item(first, {{}, place.conditional, false}); };
    const std::size_t first = at;
    while (is_keyword(at, {"virtual", "static", "local", "protected"}) && code_[at + 1].is_name()) ++at;
    const Token& word = code_[at];
    if (ends_block(at)) return at;
    if (word.is_any({";", "generate", "endgenerate"})) return at + 1;
    // Only a stand-in is outlined with its macros in it.
    if (word.is_any({"`ifdef", "`ifndef", "`include"})) return at + 2;
    if (word.kind == Token::Kind::macro) return code_[at + 1] == "(" ? code_.after(at + 1) : at + 1;
    if (at == first && starts_unit(at)) return unit(at);
    if (word == "begin") return block(at, after_label(at + 1), unit_->declarations.size(), in_block);
    if (word == "if") return if_chain(at, in_branch);
    if (word == "case") return case_items(at, in_branch);
    if (word == "for") return in_branch(code_.after(at + 1));
    if (word.is_any({"function", "task"})) return routine(at);
    if (word.is_any({"always", "initial"}) || is_keyword(at, {"always_ff", "always_comb", "always_latch", "final"}))
      return process(at);
    if (starts_assertion(at) || (code_[at + 1] == ":" && starts_assertion(at + 2))) return process(at);
    if (word.is_name() && code_[at + 1] == ":") return item(at + 2, place);
    if (is_keyword(at, {"class"})) return block(at, after_semicolon(at), unit_->declarations.size(), in_block);
    if (is_keyword(at, {"property", "sequence"})) {
      unit_->assertions.push_back({at, after_word(at, "end" + std::string(word.text))});
      return unit_->assertions.back().end;
    }
    if (is_keyword(at, {"covergroup"})) return after_word(at, "endgroup");
    if (word.is_any({"default", "global"}) && code_[at + 1] == "clocking" && code_[at + 3] != ";")
      return after_word(at, "endclocking");
    if (is_keyword(at, {"specify", "table", "clocking", "checker", "config"}))
      return after_word(at, "end" + std::string(word.text));
    if (is_keyword(at, {"constraint"}) && code_[at + 2] == "{") return code_.after(at + 2);
    place.statement = {first, after_semicolon(at)};
    if (word == "default" && code_[at + 1] == "disable") unit_->assertions.push_back(place.statement);
    if (code_[place.statement.end - 1] == ";") simple_item(place);
    return place.statement.end;
  }

  void simple_item(const Item& place) {
    const TokenRange tokens{place.statement.first, place.statement.end - 1};
    const std::size_t hash = code_.find(tokens, "#");
    bool delayed = code_[tokens.first].is_any({"assign", "wire", "tri", "tri0", "tri1", "wand", "wor", "uwire"});
    if (code_[tokens.first] == "assign") {
      std::size_t at = code_[tokens.first + 1] == "(" ? code_.after(tokens.first + 1) : tokens.first + 1;
      if (at == hash) at = after_delay(code_, at);
      for (const TokenRange piece : code_.list({at, tokens.end})) {
        const std::size_t sign = code_.find(piece, "=");
        unit_->assignments.push_back({place, {piece.first, sign}, {sign + 1, piece.end}});
      }
    } else if (std::vector<Instance> instances = read_instances(code_, place); !instances.empty()) {
      delayed = is_gate(instances[0].module);
      std::move(instances.begin(), instances.end(), std::back_inserter(unit_->instances));
    } else {
      declare(read_declarations(code_, tokens), tokens.end);
    }
    if (delayed && hash < tokens.end) unit_->delays.push_back({{hash + 1, after_delay(code_, hash)}, place});
  }

  template <class Read>
  std::size_t in_process(Procedure process, const Read& read_body) {
    unit_->processes.push_back(std::move(process));
    procedural_ = true;
    const std::size_t end = read_body();
    procedural_ = false;
    return unit_->processes.back().tokens.end = end;
  }

  std::size_t process(std::size_t first) {
    const bool is_assertion = starts_assertion(first) || code_[first + 1] == ":";
    bool clocked = false;
    for (std::size_t i = first + 2; code_[first + 1] == "@" && i < code_.after(first + 2); ++i)
      clocked = clocked || code_[i].is_any({"posedge", "negedge", "edge"});
    return in_process({clocked ? Procedure::Kind::clocked : Procedure::Kind::other, "", {first}},
                      [&] { return statement(is_assertion ? first : first + 1); });
  }

  std::size_t routine(std::size_t first) {
    const std::size_t body = after_semicolon(first);
    std::size_t open = body - 1;
    for (std::size_t i = first; i + 1 < body; i = code_.after(i)) {
      if (code_[i] == "(") open = i;
    }
    const std::size_t declared = unit_->declarations.size();
    if (code_[open] == "(") declare(read_declarations(code_, code_.inside(open)), body - 1, true);
    return in_process({Procedure::Kind::routine, code_[open - 1].name(), {first}},
                      [&] { return block(first, body, declared, [&](std::size_t at) { return statement(at); }); });
  }

  bool starts_assertion(std::size_t at) const {
    return code_[at].is_any({"assert", "assume", "cover", "restrict"}) &&
           code_[at + 1].is_any({"(", "property", "sequence", "final", "#"});
  }

  std::size_t assertion(std::size_t first, std::size_t at) {
    while (!ends_block(at) && code_[at] != "(") ++at;
    if (ends_block(at)) return at;
    at = code_.after(at);
    const bool bare = code_[at] == ";";
    if (code_[at] != "else") at = statement(at);
    if (code_[at] == "else" && !bare) at = statement(at + 1);
    unit_->assertions.push_back({first, at});
    return at;
  }

  /// Adds the statement from `first` to `end` whose keyword is followed by brackets.
  void add_bracketed(std::size_t first, std::size_t end) {
    if (procedural_) unit_->statements.push_back({{first, end}, code_.inside(first + 1), unit_->processes.size() - 1});
  }

  std::size_t statement(std::size_t at) {
    const Nesting nesting(*this, at);
    const auto inner = [&](std::size_t first) { return statement(first); };
    const Token& word = code_[at];
    if (ends_block(at)) return at;
    if (word == ";") return at + 1;
    if (word.is_any({"begin", "fork"})) return block(at, after_label(at + 1), unit_->declarations.size(), inner);
    if (word == "if") return if_chain(at, inner);
    if (word.is_any({"case", "casex", "casez", "randcase"})) return case_items(at, inner);
    if (word == "forever" || is_keyword(at, {"unique", "unique0", "priority"})) return statement(at + 1);
    if (word.is_any({"for", "while", "repeat", "foreach", "wait"}) && code_[at + 1] == "(") {
      const std::size_t declared = unit_->declarations.size();
      if (word == "for") declare(read_declarations(code_, {at + 2, code_.find(code_.inside(at + 1), ";")}), 0);
      const std::size_t end = statement(code_.after(at + 1));
      close_scope(declared, {at, end});
      add_bracketed(at, end);
      return end;
    }
    if (is_keyword(at, {"do"})) return after_semicolon(statement(at + 1));
    if (starts_assertion(at)) return assertion(at, at);
    if (code_[at + 1] == ":" && starts_assertion(at + 2)) return assertion(at, at + 2);
    if (word.is_name() && code_[at + 1] == ":") return statement(at + 2);
    if (word.is_any({"@", "##"})) return statement(after_delay(code_, at));
    if (word == "#") {
      const std::size_t end = statement(after_delay(code_, at));
      unit_->delays.push_back({{at + 1, after_delay(code_, at)}, {{at, end}}, true});
      return end;
    }
    const TokenRange tokens{at, after_semicolon(at)};
    if (code_[tokens.end - 1] == ";") simple_statement(tokens);
    return tokens.end;
  }

  void simple_statement(TokenRange tokens) {
    const TokenRange own{tokens.first, tokens.end - 1};
    if (std::vector<Declaration> declared = read_declarations(code_, own); !declared.empty())
      return declare(std::move(declared), own.end);
    unit_->statements.push_back({tokens, own, unit_->processes.size() - 1});
    const std::size_t hash = code_.find(own, "#");
    if (hash < own.end && code_[hash - 1].is_any({"=", "<="}))
      unit_->delays.push_back({{hash + 1, after_delay(code_, hash)}, {tokens}, true});
  }

  const Verilog& code_;
  std::list<Definition> units_;
  Definition* unit_;
  bool procedural_ = false;
  int depth_ = 0;
};

}  // namespace

std::vector<Definition> read_outline(const Verilog& code) { return OutlineReader(code).read(); }

}  // namespace psim
