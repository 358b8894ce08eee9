#include "init/raw_ports.hpp"

#include <span>

#include "core/text.hpp"
#include "hdl/hdl_words.hpp"
#include "project/file_kinds.hpp"

namespace psim {
namespace {

using Way = OfferedPort::Way;

/// The words of a unit. Any index may be asked for.
class UnitWords {
 public:
  explicit UnitWords(const HdlUnit& unit) : words_(unit.words) {}

  std::size_t size() const { return words_.size(); }
  const std::string& operator[](std::size_t at) const { return at < size() ? words_[at] : nothing_; }
  bool is_any(std::size_t at, std::initializer_list<std::string_view> some) const {
    return std::find(some.begin(), some.end(), (*this)[at]) != some.end();
  }
  std::optional<int> number(std::size_t at) const {
    const std::string& word = (*this)[at];
    const bool plain = word.size() < 6 && word.find_first_not_of("0123456789") == std::string::npos;
    return plain ? std::optional(std::stoi(word)) : std::nullopt;
  }
  /// The index after the word and, if it opens a bracket, after all that is in it.
  std::size_t after(std::size_t at) const {
    int depth = 0;
    do {
      depth += is_any(at, {"(", "[", "{"}) ? 1 : is_any(at, {")", "]", "}"}) ? -1 : 0;
    } while (++at < size() && depth > 0);
    return at;
  }
  /// Gives the port the range whose bracket is at `open`.
  void read_range(std::size_t open, OfferedPort& port) const {
    const bool plain = after(open) == open + 5 && number(open + 1) && number(open + 3);
    port.left = plain ? *number(open + 1) : 7;
    port.right = plain ? *number(open + 3) : 0;
  }

 private:
  const std::vector<std::string>& words_;
  std::string nothing_ = " ";
};

/// Adds the names of the Verilog declaration whose first word is at `at`.
void add_declared(const UnitWords& words, std::size_t at, Way way, std::vector<OfferedPort>& found) {
  OfferedPort port{.way = way};
  bool named = false;
  bool in_value = false;
  for (++at; at < words.size() && !words.is_any(at, {";", ")"}) && !is_direction(words[at]); at = words.after(at)) {
    in_value = words[at] == "=" || (in_value && words[at] != ",");
    if (words[at] == "[" && !named) words.read_range(at, port);
    if (in_value || !is_name(words[at]) || !words.is_any(at + 1, {",", ";", ")", "="})) continue;
    named = true;
    found.emplace_back(port).name = words[at];
  }
}

std::vector<OfferedPort> declared_in_verilog(const HdlUnit& unit, bool ports) {
  const UnitWords words(unit);
  std::vector<OfferedPort> found;
  bool in_routine = false;
  for (std::size_t at = 0; at < words.size(); ++at) {
    in_routine =
        words.is_any(at, {"function", "task"}) || (in_routine && !words.is_any(at, {"endfunction", "endtask"}));
    const bool is_net = words.is_any(at, {"wire", "reg", "logic"}) && !is_direction(words[at - 1]);
    if (in_routine || !(ports ? is_direction(words[at]) : is_net)) continue;
    add_declared(words, at, words[at] == "input" ? Way::in : words[at] == "inout" ? Way::both : Way::out, found);
  }
  return found;
}

std::vector<OfferedPort> declared_in_vhdl(const HdlUnit& unit) {
  const UnitWords words(unit);
  std::size_t at = 0;
  while (at < words.size() && !words.is_any(at, {"port", "end"})) ++at;
  std::vector<OfferedPort> found;
  std::size_t first = 0;
  bool in_names = true;
  for (const std::size_t end = words[at] == "port" ? words.after(++at) : 0; ++at < end; at = words.after(at) - 1) {
    if (words[at] == ";") first = found.size();
    in_names = words[at] == ";" || (in_names && words[at] != ":");
    if (in_names && is_name(words[at])) found.push_back({words[at]});
    for (OfferedPort& port : std::span(found).subspan(first)) {
      if (words.is_any(at, {"out", "buffer", "inout"})) port.way = words[at] == "inout" ? Way::both : Way::out;
      if (words[at] == "(" && is_name(words[at - 1])) words.read_range(at, port);
    }
  }
  return found;
}

/// The name that takes the expression which has the word at `at`, if that is all on the way to it but for gates.
std::string receiver_of(const UnitWords& words, std::size_t at) {
  constexpr std::size_t kLongestWay = 12;
  for (const std::size_t from = at; at > 1 && from - at < kLongestWay && !words.is_any(at, {";", ",", "?", "if"});
       --at) {
    if (words[at] == "(" && words[at - 2] == ".") return words[at - 1];
    if (words[at] == ">" && words[at - 1] == "=") return words[at - 2];
    if (words[at] == "=") return words[at - (words[at - 1] == "<" ? 2 : 1)];
  }
  return "";
}

std::string spelled_in(const HdlUnit& unit, const std::string& port) {
  return is_vhdl(unit.file) ? lower_case(port) : port;
}

}  // namespace

std::vector<OfferedPort> raw_ports(const HdlUnit& unit) {
  std::vector<OfferedPort> ports = is_vhdl(unit.file) ? declared_in_vhdl(unit) : declared_in_verilog(unit, true);
  for (OfferedPort& port : ports) port.aliases = unit.aliases(port.name);
  return ports;
}

std::vector<OfferedPort> raw_nets(const HdlUnit& unit) {
  if (is_vhdl(unit.file)) return {};
  std::vector<OfferedPort> nets = declared_in_verilog(unit, false);
  for (OfferedPort& net : nets) {
    net.aliases = unit.aliases(net.name);
    net.name = unit.name + "." + net.name;
  }
  return nets;
}

std::vector<InnerName> inner_names(const HdlUnit& unit, const std::string& port) {
  const UnitWords words(unit);
  const std::string own = spelled_in(unit, port);
  std::vector<InnerName> names;
  for (std::size_t at = 2; at < words.size(); ++at) {
    if (words[at] != own || words[at - 1] == ".") continue;
    const bool selects = words.is_any(at + 1, {"[", "("});
    if (selects && (!words.number(at + 2) || words.after(at + 1) != at + 4)) continue;
    const std::optional<int> bit = selects ? words.number(at + 2) : std::nullopt;
    // The second edge of a process is that of its reset.
    if (words.is_any(at - 1, {"posedge", "negedge"}) && words.is_any(at - 2, {"or", ","})) {
      names.push_back({words[at - 1] == "posedge" ? "reset" : "reset_n", bit});
    } else if (const std::string name = receiver_of(words, at); !name.empty() && is_name(name)) {
      const bool inverted =
          words.is_any(at - 1, {"~", "!", "not"}) || (words[at - 1] == "(" && words.is_any(at - 2, {"~", "!", "not"}));
      names.push_back({name, bit, inverted});
    }
  }
  return names;
}

bool uses_port(const HdlUnit& unit, const std::string& port) {
  const UnitWords words(unit);
  const std::string own = spelled_in(unit, port);
  const auto first_direction = std::find_if(unit.words.begin(), unit.words.end(), is_direction);
  const bool in_header = std::find(unit.words.begin(), first_direction, ";") == first_direction;
  for (std::size_t at = 0; at < words.size(); ++at) {
    if ((words[at] == "." && words[at + 1] == "*") || (words[at] == "`" && words[at + 1] == "include")) return true;
  }
  return std::count(unit.words.begin(), unit.words.end(), own) != (in_header || is_vhdl(unit.file) ? 1 : 2);
}

}  // namespace psim
