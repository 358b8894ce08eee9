#include "vhdl/tristates.hpp"

#include <fmt/format.h>

#include <utility>

#include "core/text.hpp"

namespace psim {
namespace {

class Tristates {
 public:
  Tristates(Lines& lines, bool is_top, FloatingOutputs& outputs) : lines_(lines), is_top_(is_top), outputs_(outputs) {
    connect_twins();
    std::vector<Assignment> moves;
    std::vector<Assignment> inner_moves;
    for (const std::string& line : lines) {
      const std::optional<Assignment> found = Assignment::in(line);
      const bool chooses = found && (found->sign == " <= " || found->value.find('?') != std::string::npos);
      lets_go_ = lets_go_ || line.find("(inout") != std::string::npos ||
                 (chooses && found->value.find('Z') != std::string::npos);
      if (!found || !only_moves_bits(found->value)) continue;
      if (!line.ends_with("(inout - read)")) moves.push_back(*found);
      if (found->target.starts_with('n') && found->target.ends_with("_o")) inner_moves.push_back(*found);
    }
    spread(moves);
    // GHDL makes a register that drives an inout keep its value by reading the pin, so that path must keep a Z. What
    // any other signal reads from the pin is a level.
    spread(inner_moves);
  }

  void separate() {
    static const std::regex declaration(R"(^\s*\(?(output|inout|wire|reg)\s+(\[(\d+):0\] )?(\w+))");
    for (std::string& line : lines_) {
      std::smatch match;
      if (matches(line, match, declaration) && floating_.contains(match.str(4))) {
        const bool is_port = match.str(1) != "wire" && match.str(1) != "reg";
        if (match.str(1) == "output" && !is_top_) {
          outputs_[module_name(lines_)].insert(match.str(4));
          line = fmt::format("{}, {}__z{}", match.str(), match.str(4), match.suffix().str());
          continue;
        }
        if (is_port) port_widths_[match.str(4)] = match[3].matched ? std::stoi(match.str(3)) + 1 : 0;
        // A register that may let go of a line starts as Z, unless it has an initial value.
        if (!is_port)
          line = fmt::format("{}, {}__z{};", match.str(), match.str(4),
                             match.str(1) != "reg" ? ""
                             : lets_go_            ? " = -1"
                                                   : " = 0");
      } else if (const auto found = Assignment::in(line); found && floating_.contains(found->target)) {
        line = rewritten(*found);
      }
    }
  }

 private:
  void connect_twins() {
    auto instance = outputs_.end();
    for (std::string& line : lines_) {
      if (const std::string name = instantiated_module(line); !name.empty()) instance = outputs_.find(name);
      std::optional<Connection> port = Connection::in(line);
      if (!port || instance == outputs_.end() || !instance->second.contains(port->name) || port->value.empty())
        continue;
      floating_.insert(port->value);
      port->rest = fmt::format(", .{}__z({}__z){}", port->name, port->value, port->rest);
      line = port->line();
    }
  }

  void spread(const std::vector<Assignment>& moves) {
    for (bool grown = true; std::exchange(grown, false);) {
      for (const Assignment& move : moves) {
        if (!floating_.contains(move.target) && may_float(move.value)) grown = floating_.insert(move.target).second;
      }
    }
  }

  static bool only_moves_bits(const std::string& value) {
    return value.find_first_of("~&|^+-*/%<>=$") == std::string::npos;
  }

  /// Where the value's data begins, after any condition.
  static std::size_t data_start(const std::string& value) { return value.find('?') + 1; }

  bool may_float(const std::string& value) const {
    bool found = false;
    with_words(std::string_view(value).substr(data_start(value)), [&](const std::string& word) {
      found = found || floating_.contains(word) ||
              (word.find("'b") != std::string::npos && word.find_first_of("Zz") != std::string::npos);
      return "";
    });
    return found;
  }

  /// The value with its Zs as zeros, or with `twin`, with ones for its Zs alone.
  std::string rail(const std::string& value, bool twin) const {
    return value.substr(0, data_start(value)) + with_words(value.substr(data_start(value)), [&](std::string word) {
             if (const std::size_t base = word.find("'b"); base != std::string::npos) {
               if (upper_case(word.substr(base + 2)) == "Z") word.append(std::stoul(word) - 1, 'Z');
               for (std::size_t i = base + 2; i < word.size(); ++i)
                 word[i] = std::toupper(word[i]) == (twin ? 'Z' : '1') ? '1' : '0';
               return word;
             }
             if (!twin || std::isdigit(static_cast<unsigned char>(word[0])) != 0) return word;
             return floating_.contains(word) ? word + "__z" : "(" + word + " & 1'b0)";
           });
  }

  std::string rewritten(const Assignment& move) const {
    const std::string plain = rail(move.value, false);
    const std::string twin = rail(move.value, true);
    if (const auto port = port_widths_.find(move.target); port != port_widths_.end()) {
      std::string text = fmt::format("  wire [{0}:0] {1}__v = {2}, {1}__z = {3};", std::max(port->second - 1, 0),
                                     move.target, plain, twin);
      for (int bit = 0; bit < std::max(port->second, 1); ++bit) {
        text += fmt::format("\n  assign {0}{1} = {0}__z[{2}] ? 1'bz : {0}__v[{2}];", move.target,
                            port->second == 0 ? "" : fmt::format("[{}]", bit), bit);
      }
      return text;
    }
    if (move.before.starts_with("    "))
      return fmt::format("{0}begin {1}{2}{3}; {1}__z{2}{4}; end", move.before, move.target, move.sign, plain, twin);
    return fmt::format("{0}{1} = {2};\n{0}{1}__z = {3};", move.before, move.target, plain, twin);
  }

  Lines& lines_;
  bool is_top_;
  FloatingOutputs& outputs_;
  std::set<std::string> floating_;
  /// Whether the module releases a line on purpose, and does not just pass on bits that nothing drives.
  bool lets_go_ = false;
  /// 0 for a port with no range.
  std::map<std::string, int> port_widths_;
};

}  // namespace

void separate_tristates(Lines& module, bool is_top, FloatingOutputs& outputs) {
  Tristates(module, is_top, outputs).separate();
}

}  // namespace psim
