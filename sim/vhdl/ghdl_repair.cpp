#include "vhdl/ghdl_repair.hpp"

#include <fmt/format.h>

#include <bit>
#include <map>
#include <regex>
#include <utility>

#include "core/text.hpp"
#include "vhdl/ghdl_tristates.hpp"
#include "vhdl/vhdl.hpp"

namespace psim {
namespace {

/// Constants of over 32 bits come out as strings.
std::string with_plain_constants(std::string line) {
  for (std::size_t open = 0; (open = line.find('"', open)) != std::string::npos;) {
    const std::size_t close = line.find_first_not_of("01XZ", open + 1);
    if (close == std::string::npos || line[close] != '"') break;
    line.replace(open, close - open + 1,
                 fmt::format("{}'b{}", close - open - 1, line.substr(open + 1, close - open - 1)));
  }
  return line;
}

/// Signed operations come out unsigned, or as VHDL.
std::string with_signed_operations(std::string line) {
  static const std::tuple<std::string_view, std::regex, const char*> kFixes[] = {
      {" >> ", std::regex(R"(= (\$signed\(\S+\)) >> )"), "= $1 >>> "},
      {"// s", std::regex(R"(= (\S+) ([/%]) (\S+); // s(div|rem))"), "= $$signed($1) $2 $$signed($3);"},
      {"// smod", std::regex(R"(= (\S+) % (\S+); // smod)"),
       "= $$signed($1) % $$signed($2) != 0 && ($$signed($1) < 0) != ($$signed($2) < 0) ? $$signed($1) % $$signed($2) + "
       "$$signed($2) : $$signed($1) % $$signed($2);"},
      {"(abs ", std::regex(R"(^  (\w+) <= std_logic_vector\(abs (\S+)\);)"), "  assign $1 = $2 < 0 ? -$2 : $2;"},
      {" when ", std::regex(R"(^  (\w+) <= (\S+) when (.+) else (\S+);)"), "  assign $1 = $3 ? $2 : $4;"}};
  for (const auto& [sign, pattern, replacement] : kFixes) {
    if (line.find(sign) != std::string::npos) line = std::regex_replace(line, pattern, replacement);
  }
  return line;
}

/// VHDL names that Verilog reserves are written as they are.
std::string with_escaped_names(const std::string& line) {
  static const Lines kStarters = split("module endmodule input output wire reg localparam assign always initial", ' ');
  static const Lines kReserved = split(
      "always assign automatic buf bufif0 bufif1 casex casez cell cmos config deassign defparam design disable edge "
      "event force forever fork genvar highz0 highz1 ifnone incdir include initial input instance integer join large "
      "liblist localparam medium module nmos notif0 notif1 output pmos primitive pull0 pull1 pulldown pullup rcmos "
      "real "
      "realtime reg release repeat rnmos rpmos rtran scalared signed small specify strong0 strong1 supply0 supply1 "
      "table "
      "task time tran tri tri0 tri1 triand trior trireg unsigned vectored wand weak0 weak1 wire wor",
      ' ');
  const auto is_in = [](const Lines& words, const std::string& word) {
    return std::find(words.begin(), words.end(), word) != words.end();
  };
  bool starts_statement = !line.starts_with("    ");
  return with_words(line, [&](const std::string& word) {
    const bool keyword = std::exchange(starts_statement, false) && is_in(kStarters, word);
    return !keyword && is_in(kReserved, word) ? "\\" + word + " " : word;
  });
}

/// What the netlist in VHDL says and the Verilog leaves out, by the net that it is about.
struct Omissions {
  /// What a one-hot multiplexer gives when nothing is selected.
  std::map<std::string, std::string> defaults;
  /// The value at power-on of a register with an asynchronous reset.
  std::map<std::string, std::string> initial_values;
};

Omissions omissions_in(const std::string& netlist) {
  Omissions omissions;
  std::string output;
  for (const std::string& line : split(netlist, '\n')) {
    const Lines words = split(trim(line), ' ');
    if (words.size() == 5 && words[0] == "with") output = words[3];
    if (const std::size_t end = line.find(" when others;"); end != std::string::npos)
      omissions.defaults[output] = trim(line.substr(0, end));
    if (const std::size_t sign = line.find(" := "); sign != std::string::npos && words[0] == "signal")
      omissions.initial_values[words[1]] = line.substr(sign + 4, line.rfind(';') - sign - 4);
  }
  return omissions;
}

/// VHDL ignores the case of names, and GHDL writes every generic as plain bits. Verilog modules mind both.
void fit_instances(Lines& lines, const HdlUnit& module) {
  const auto declared = [&](const std::string& name) {
    const auto exact = std::find(module.words.begin(), module.words.end(), name);
    return exact != module.words.end()
               ? exact
               : std::find_if(module.words.begin(), module.words.end(),
                              [&](const std::string& word) { return lower_case(word) == lower_case(name); });
  };
  bool inside = false;
  for (std::string& line : lines) {
    if (!line.starts_with("    ")) {
      inside = line.ends_with("(") && lower_case(line).starts_with("  " + lower_case(module.name) + " ");
      if (inside) line.replace(2, module.name.size(), module.name);
    }
    if (!inside || !line.starts_with("    .")) continue;
    const std::size_t open = line.find('(');
    const auto word = declared(line.substr(5, open - 5));
    if (word == module.words.end()) continue;
    line.replace(5, word->size(), *word);
    const auto keyword = std::find(std::make_reverse_iterator(word), module.words.rend(), "parameter");
    const bool fraction = module.words.end() - word > 3 && word[1] == "=" && word[3] == ".";
    const bool real = keyword != module.words.rend() && (*keyword.base() == "real" || fraction);
    if (line.compare(open + 1, 4, "32'b") == 0) line.insert(open + 4, "s");
    if (real && line.compare(open + 1, 4, "64'b") == 0) {
      const auto number = std::bit_cast<double>(std::uint64_t{std::stoull(line.substr(open + 5, 64), nullptr, 2)});
      line.replace(open + 1, 68, fmt::format("{:.17e}", number));
    }
  }
}

class ModuleRepair {
 public:
  explicit ModuleRepair(Lines& lines) : lines_(lines) {
    static const std::regex declaration(
        R"(^\s*\(?(input|output|inout|wire|reg|localparam)\s+(?:\[(\d+):\d+\] )?(\w+))");
    for (std::size_t i = 0; i < lines_.size(); ++i) {
      const std::string start = lines_[i].substr(0, 300);
      if (std::smatch match; matches(start, match, declaration))
        declared_[match.str(3)].push_back({i, match.str(1), match[2].matched ? std::stoul(match.str(2)) + 1 : 1});
    }
  }

  void add_defaults(const std::map<std::string, std::string>& defaults) {
    for (std::size_t i = 1; i < lines_.size(); ++i) {
      const std::string& above = lines_[i - 1];
      const std::size_t colon = above.find(": ");
      if (trim(lines_[i]) != "endcase" || colon == std::string::npos || trim(above).starts_with("default")) continue;
      const std::string output = above.substr(colon + 2, above.find(' ', colon + 2) - colon - 2);
      if (const auto found = defaults.find(output); found != defaults.end())
        lines_.insert(lines_.begin() + static_cast<std::ptrdiff_t>(i),
                      fmt::format("      default: {} <= {};", output, to_verilog(found->second)));
    }
  }

  /// An initial value may also be missing, or be a net that has none yet.
  void add_initial_values(const std::map<std::string, std::string>& values) {
    for (const std::string& line : lines_) {
      const std::optional<Assignment> found = Assignment::in(line);
      if (found && !found->target.ends_with("_q") && !found->target.ends_with("_data") &&
          !line.starts_with("  localparam"))
        drivers_[found->target] += drivers_[found->target].empty() ? found->value : " " + found->value;
    }
    const std::function<std::string(const std::string&)> constant = [&](const std::string& word) {
      return drivers_.contains(word) ? with_words(drivers_[word], constant) : word;
    };
    for (std::size_t i = 2; i < lines_.size(); ++i) {
      const std::optional<Assignment> found = Assignment::in(lines_[i]);
      if (found && lines_[i - 1] == "  initial") {
        const std::string value = constant(found->value);
        lines_[i] = fmt::format("    {} = {};", found->target, value);
        if (lines_[i - 2].ends_with("(isignal)") && value.find('1', value.find('b')) != std::string::npos)
          keep_initial_value(*Assignment::in(lines_[i - 2]), value);
      } else if (found && lines_[i - 2].find(" or posedge ") != std::string::npos && values.contains(found->target)) {
        const Lines initial{"  initial",
                            fmt::format("    {} = {};", found->target, to_verilog(values.at(found->target)))};
        lines_.insert(std::find(lines_.begin(), lines_.end(), "endmodule"), initial.begin(), initial.end());
      }
    }
  }

  /// GHDL adds a slice's offset to its variable in that variable's own width, which can wrap. It cannot have if the
  /// choices reach the top of the vector. Call this after add_initial_values().
  void check_slice(const std::string& index, const std::string& place) const {
    for (std::size_t i = 0; i + 4 < lines_.size(); ++i) {
      const auto selector = lines_[i].starts_with("    case (")
                                ? drivers_.find(lines_[i].substr(10, lines_[i].size() - 11))
                                : drivers_.end();
      if (selector == drivers_.end() || selector->second != index + "[1:0]") continue;
      const auto last = drivers_.find(Assignment::in(lines_[i + 4]).value_or(Assignment{}).value);
      if (last == drivers_.end()) continue;
      const Lines vector_and_bits = split(last->second, '[');
      const auto vector = declared_.find(vector_and_bits[0]);
      if (vector_and_bits.size() == 2 && vector != declared_.end() &&
          std::stoul(vector_and_bits[1]) + 1 == vector->second[0].width)
        return;
    }
    throw ConversionError(place + ": GHDL may take the wrong bits for a slice with a variable and an offset", "");
  }

  /// The net of an instance's output is called INSTANCE_PORT, even if something else has that name.
  void separate_collisions() {
    for (const auto& [name, places] : declared_) {
      if (places.size() < 2) continue;
      const std::string own = name + "__of_instance";
      const std::regex word("\\b" + name + "\\b");
      const std::regex relay("^  (assign| ) (\\w+_n\\d+|" + name + ") = " + name + ";");
      const bool is_output = places[0].kind == "output";
      bool relayed = false;
      for (std::size_t i = places.back().line; i < lines_.size(); ++i) {
        std::string& line = lines_[i];
        if (line.find(name) == std::string::npos) continue;
        std::smatch match;
        static const std::regex connection(R"(^    \.(\w+)\((\w+)\))");
        const bool connects =
            matches(line, match, connection) && match.str(2) == name && name.ends_with("_" + match.str(1));
        const bool relays = matches(line, match, relay);
        relayed = relayed || relays;
        if (i != places.back().line && !connects && !relays && !is_output) continue;
        // An output port is only ever assigned; whatever reads its name means the instance's net.
        const std::size_t from = connects                                  ? line.find('(')
                                 : relays || line.starts_with("  assign ") ? line.find('=')
                                                                           : 0;
        line = line.substr(0, from) + std::regex_replace(line.substr(from), word, own);
      }
      if (!is_output && !relayed)
        throw ConversionError(fmt::format("GHDL gives two different nets the name {}", name), "");
    }
  }

  /// An instance's inout is only connected outwards, so it would never see what others drive.
  void join_inouts(const std::map<std::string, std::string>& inouts_of_instances) {
    static const std::regex relay(R"(^  assign (\w+) = (\w+);)");
    std::map<std::string, std::pair<std::string, std::size_t>> readers;
    for (std::size_t i = 0; i < lines_.size(); ++i) {
      if (std::smatch match; matches(lines_[i], match, relay)) readers[match.str(2)] = {match.str(1), i};
    }
    for (const auto& [net, port] : inouts_of_instances) {
      std::string end = net;
      std::size_t last = 0;
      for (int hops = 0; readers.contains(end) && hops < 4 && !is_inout(end); ++hops)
        std::tie(end, last) = readers[end];
      if (!is_inout(end))
        throw ConversionError(fmt::format("GHDL does not connect the inout port {} both ways", port), "");
      lines_[last].clear();
      for (std::string& line : lines_)
        line = replace_all(line, fmt::format(".{}({})", port, net), fmt::format(".{}({})", port, end));
    }
  }

 private:
  struct Declaration {
    std::size_t line;
    std::string kind;
    std::size_t width;
  };

  bool is_inout(const std::string& name) const {
    return declared_.contains(name) && declared_.at(name)[0].kind == "inout";
  }

  /// Only a register keeps an initial value: a latch is a loop of gates, and a bit that is never assigned is Z.
  void keep_initial_value(const Assignment& signal, const std::string& value) {
    std::set<std::string> seen{signal.value};
    for (Lines open{signal.value}; !open.empty();) {
      const auto driver = drivers_.find(open.back());
      open.pop_back();
      if (driver == drivers_.end()) continue;
      with_words(driver->second, [&](const std::string& word) {
        if (seen.insert(word).second) open.push_back(word);
        return "";
      });
    }
    const ConversionError lost(fmt::format("GHDL drops the initial value of {}", signal.target), "");
    if (seen.contains(signal.target)) throw lost;
    const std::string start = fmt::format("  assign {} = {{", signal.value);
    for (std::string& line : lines_) {
      if (!line.starts_with(start) || !line.ends_with("};") || line.find("'bZ") == std::string::npos) continue;
      if (!std::all_of(value.begin(), value.end(), is_word_byte)) throw lost;
      std::size_t at = value.find('b') + 1;
      line = start + with_words(line.substr(start.size()), [&](const std::string& word) {
               const std::size_t width = declared_.contains(word) ? declared_.at(word)[0].width : std::stoul(word);
               const std::string bits = value.substr(std::exchange(at, at + width), width);
               return word.find("'bZ") == std::string::npos ? word : fmt::format("{}'b{}", width, bits);
             });
    }
  }

  std::string to_verilog(const std::string& value) const {
    if (value.starts_with('"')) return with_plain_constants(value);
    if (value.starts_with('\'')) return "1'b" + value.substr(1, 1);
    if (value.starts_with('('))
      return fmt::format("{{{}{{1'b{}}}}}", std::stoi(value.substr(1)) + 1, value[value.size() - 3]);
    for (const auto& [name, places] : declared_) {
      if (lower_case(name) == lower_case(value) || "wrap_" + lower_case(name) == lower_case(value)) return name;
    }
    throw ConversionError(fmt::format("GHDL's Verilog lacks the net {}", value), "");
  }

  Lines& lines_;
  std::map<std::string, std::vector<Declaration>> declared_;
  /// What each net that is no register is made of.
  std::map<std::string, std::string> drivers_;
};

/// Whether a slice's bracket opens at FILE:LINE:COLUMN. `files` keeps those that were read.
bool is_slice_at(const std::string& place, std::map<std::string, Lines>& files) {
  static const std::regex parts(R"((.*):(\d+):(\d+))");
  static const std::regex range(R"(^\(([^()]|\(([^()]|\([^()]*\))*\))*\b(downto|to)\b)", std::regex::icase);
  std::smatch match;
  if (!matches(place, match, parts) || !std::filesystem::is_regular_file(match.str(1))) return false;
  Lines& file = files[match.str(1)];
  if (file.empty()) file = split(read_file(match.str(1)), '\n');
  const std::size_t number = std::stoul(match.str(2));
  if (number == 0 || number > file.size()) return false;
  std::string text;
  for (const char c : file[number - 1]) text.append(c == '\t' ? 8 - text.size() % 8 : 1, c == '\t' ? ' ' : c);
  if (number < file.size()) text += " " + file[number];
  return std::regex_search(text.substr(std::min(std::stoul(match.str(3)) - 1, text.size()), 300), range);
}

/// The nets that a module connects to inout ports of its instances, each with the port.
std::map<std::string, std::string> inout_connections(const Lines& module, const std::map<std::string, Lines>& inouts) {
  std::map<std::string, std::string> nets;
  const Lines* ports = nullptr;
  for (const std::string& line : module) {
    const auto instance =
        line.ends_with(" (") || line.ends_with(" #(") ? inouts.find(split(trim(line), ' ')[0]) : inouts.end();
    if (instance != inouts.end()) ports = &instance->second;
    for (std::size_t i = 0; ports != nullptr && i < ports->size(); ++i) {
      const std::string start = "    ." + (*ports)[i] + "(";
      if (line.starts_with(start) && line[start.size()] != ')')
        nets[line.substr(start.size(), line.find(')') - start.size())] = (*ports)[i];
    }
  }
  return nets;
}

}  // namespace

std::string repair_ghdl_verilog(const std::string& verilog, const std::string& netlist,
                                const std::vector<std::string>& unbound, const std::vector<HdlUnit>& foreign) {
  static const std::regex inout(R"(^\s*\(?inout\s+(\[\d+:\d+\] )?(\w+))");
  std::vector<Lines> modules;
  static const std::regex offset(R"(^  assign (\w+) = (\w+ \+ \d+'b[01]+|\d+'b[01]+ - \w+);)");
  std::map<std::string, Lines> inouts;
  std::map<std::string, Lines> files;
  // For each module, the nets that choose a slice with an offset, and where each slice is.
  std::map<std::string, std::map<std::string, std::string>> slices;
  std::string place;
  for (const std::string& line : split(verilog, '\n')) {
    if (line.starts_with("module ")) modules.emplace_back();
    if (line.starts_with("  /* ")) place = trim(line.substr(5, line.size() - 7));
    if (modules.empty() || line.starts_with("  /* ")) continue;
    if (std::smatch match; !place.empty() && matches(line, match, offset) && is_slice_at(place, files))
      slices[modules.back()[0]][match.str(1)] = place;
    place.clear();
    if (line.ends_with("1'b0; // posedge") || line.ends_with("1'b0; // negedge"))
      throw ConversionError("GHDL finds no register for an assignment on a clock edge, such as one to a variable index",
                            "");
    modules.back().push_back(with_signed_operations(with_plain_constants(line)));
    Lines& own = inouts[modules.back()[0].substr(7)];
    if (std::smatch match; matches(line, match, inout)) own.push_back(match.str(2));
  }
  const Omissions omissions = omissions_in(netlist);
  std::string text;
  for (Lines& module : modules) {
    if (std::find(unbound.begin(), unbound.end(), lower_case(module[0].substr(7))) != unbound.end()) continue;
    ModuleRepair repair(module);
    repair.separate_collisions();
    repair.join_inouts(inout_connections(module, inouts));
    repair.add_defaults(omissions.defaults);
    repair.add_initial_values(omissions.initial_values);
    for (const auto& [index, where] : slices[module[0]]) repair.check_slice(index, where);
    Tristates(module).separate();
    for (const HdlUnit& unit : foreign) fit_instances(module, unit);
    for (const std::string& line : split(join(module, "\n"), '\n')) text += with_escaped_names(line) + "\n";
  }
  // Words that only SystemVerilog reserves, such as bit and byte, are ordinary names in VHDL.
  return "`begin_keywords \"1364-2001\"\n" + text + "`end_keywords\n";
}

}  // namespace psim
