#include "vhdl/net_repairs.hpp"

#include <fmt/format.h>

#include <utility>

#include "core/text.hpp"
#include "vhdl/ghdl.hpp"
#include "vhdl/line_repairs.hpp"

namespace psim {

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

NetRepairs::NetRepairs(Lines& lines) : lines_(lines) {
  static const std::regex declaration(R"(^\s*\(?(input|output|inout|wire|reg|localparam)\s+(?:\[(\d+):\d+\] )?(\w+))");
  for (std::size_t i = 0; i < lines_.size(); ++i) {
    const std::string start = lines_[i].substr(0, 300);
    if (std::smatch match; matches(start, match, declaration))
      declared_[match.str(3)].push_back({i, match.str(1), match[2].matched ? std::stoul(match.str(2)) + 1 : 1});
  }
}

void NetRepairs::add_defaults(const std::map<std::string, std::string>& defaults) {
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

void NetRepairs::add_initial_values(const std::map<std::string, std::string>& values) {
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

void NetRepairs::check_slice(const std::string& index, const std::string& place) const {
  constexpr std::string_view kCase = "    case (";
  for (std::size_t i = 0; i + 4 < lines_.size(); ++i) {
    const auto selector = lines_[i].starts_with(kCase)
                              ? drivers_.find(lines_[i].substr(kCase.size(), lines_[i].rfind(')') - kCase.size()))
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
  throw ConversionError(place + ": GHDL may take the wrong bits for a slice with a variable and an offset");
}

void NetRepairs::separate_collisions() {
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
      const std::size_t from = connects ? line.find('(') : relays || line.starts_with("  assign ") ? line.find('=') : 0;
      line = line.substr(0, from) + std::regex_replace(line.substr(from), word, own);
    }
    if (!is_output && !relayed) throw ConversionError(fmt::format("GHDL gives two different nets the name {}", name));
  }
}

void NetRepairs::join_inouts(const std::map<std::string, std::string>& inouts_of_instances) {
  static const std::regex relay(R"(^  assign (\w+) = (\w+);)");
  std::map<std::string, std::pair<std::string, std::size_t>> readers;
  for (std::size_t i = 0; i < lines_.size(); ++i) {
    if (std::smatch match; matches(lines_[i], match, relay)) readers[match.str(2)] = {match.str(1), i};
  }
  for (const auto& [net, port] : inouts_of_instances) {
    std::string end = net;
    std::size_t last = 0;
    for (int hops = 0; readers.contains(end) && hops < 4 && !is_inout(end); ++hops) std::tie(end, last) = readers[end];
    if (!is_inout(end)) throw ConversionError(fmt::format("GHDL does not connect the inout port {} both ways", port));
    lines_[last].clear();
    for (std::string& line : lines_)
      line = replace_all(line, fmt::format(".{}({})", port, net), fmt::format(".{}({})", port, end));
  }
}

bool NetRepairs::is_inout(const std::string& name) const {
  return declared_.contains(name) && declared_.at(name)[0].kind == "inout";
}

void NetRepairs::keep_initial_value(const Assignment& signal, const std::string& value) {
  const ConversionError lost(fmt::format("GHDL drops the initial value of {}", signal.target));
  if (sources_of(signal.value).contains(signal.target)) throw lost;
  const std::string start = fmt::format("  assign {} = {{", signal.value);
  for (std::string& line : lines_) {
    if (!line.starts_with(start) || !line.ends_with("};") || line.find("'bZ") == std::string::npos) continue;
    if (!std::all_of(value.begin(), value.end(), is_word_byte)) throw lost;
    std::size_t at = value.find('b') + 1;
    line = start + with_words(line.substr(start.size()), [&](const std::string& word) {
             const std::size_t width = declared_.contains(word) ? declared_.at(word)[0].width : std::stoul(word);
             const std::string bits = value.substr(std::exchange(at, at + width), width);
             return word.find("'bZ") == std::string::npos ? word
                                                          : fmt::format("{}'b{}", width, replace_all(bits, "X", "Z"));
           });
  }
}

std::string NetRepairs::to_verilog(const std::string& value) const {
  if (value.starts_with('"')) return with_plain_constants(value);
  if (value.starts_with('\'')) return "1'b" + value.substr(1, 1);
  if (value.starts_with('('))
    return fmt::format("{{{}{{1'b{}}}}}", std::stoi(value.substr(1)) + 1, value[value.size() - 3]);
  for (const auto& [name, places] : declared_) {
    if (lower_case(name) == lower_case(value) || "wrap_" + lower_case(name) == lower_case(value)) return name;
  }
  throw ConversionError(fmt::format("GHDL's Verilog lacks the net {}", value));
}

void NetRepairs::check_latch(const std::string& port) const {
  for (const std::string& net : sources_of(port)) {
    if (!drivers_.contains(net) || drivers_.at(net).find('?') == std::string::npos) continue;
    if (sources_of(net).contains(net))
      throw ConversionError(fmt::format("GHDL drops the initial value of the latch {}", port));
  }
}

std::set<std::string> NetRepairs::sources_of(const std::string& net) const {
  std::set<std::string> seen;
  for (Lines open{net}; !open.empty();) {
    const auto driver = drivers_.find(open.back());
    open.pop_back();
    if (driver == drivers_.end()) continue;
    with_words(driver->second, [&](const std::string& word) {
      if (seen.insert(word).second) open.push_back(word);
      return "";
    });
  }
  return seen;
}

}  // namespace psim
