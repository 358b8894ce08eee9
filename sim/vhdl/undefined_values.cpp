#include "vhdl/undefined_values.hpp"

#include <fmt/format.h>

#include "core/text.hpp"
#include "vhdl/ghdl.hpp"

namespace psim {
namespace {

/// A line of an initial block: `    m[3] = 5'bX0101;`.
struct InitialValue {
  std::string target;
  std::string value;

  static std::optional<InitialValue> in(const std::string& line) {
    constexpr std::string_view kSign = " = ";
    const std::size_t sign = line.find(kSign);
    const std::string target(trim(line.substr(0, sign)));
    if (sign == std::string::npos || !line.ends_with(';') || target.find(' ') != std::string::npos) return std::nullopt;
    return InitialValue{target, line.substr(sign + kSign.size(), line.size() - 1 - sign - kSign.size())};
  }
};

/// Statements that give `target` those of the bits that are not X.
std::string defined_parts(const std::string& target, const std::string& bits) {
  std::string text;
  for (std::size_t from = 0; (from = bits.find_first_not_of('X', from)) != std::string::npos;) {
    const std::size_t to = std::min(bits.find('X', from), bits.size());
    text += fmt::format("{}[{}:{}] = {}'b{}; ", target, bits.size() - 1 - from, bits.size() - to, to - from,
                        bits.substr(from, to - from));
    from = to;
  }
  return text;
}

}  // namespace

void float_undriven_signals(Lines& module, const std::set<std::string>& targets,
                            const std::set<std::string>& unassigned) {
  static const std::regex variable(R"(^n\d+_)");
  for (std::string& line : module) {
    const bool plain = line.ends_with("; // (signal)");
    const auto found = plain || line.ends_with("; // (isignal)") ? Assignment::in(line) : std::nullopt;
    const std::size_t bits = found ? found->value.find("'bX") : std::string::npos;
    if (bits == std::string::npos || found->value.find_first_not_of('X', bits + 2) != std::string::npos) continue;
    const std::string name = lower_case(found->target);
    // A signal of a block has the block's name in front.
    const auto is_among = [&](const std::set<std::string>& names) {
      return std::any_of(names.begin(), names.end(),
                         [&](const std::string& one) { return ("_" + name).ends_with("_" + one); });
    };
    const bool idle =
        unassigned.contains(name) || !is_among(targets) || (!targets.contains(name) && is_among(unassigned));
    if (!idle && (plain || !std::regex_search(name, variable))) throw ConversionError("GHDL loses the latch " + name);
    if (plain) line = fmt::format("  assign {} = {}'bZ; // (signal)", found->target, found->value.substr(0, bits));
  }
}

std::set<std::string> unassigned_signals(const std::string& log) {
  static const std::regex never(R"re("(\w+)" is never assigned)re");
  std::set<std::string> names;
  for (const std::string& line : split(log, '\n')) {
    if (std::smatch match; matches(line, match, never)) names.insert(lower_case(match.str(1)));
  }
  return names;
}

void drop_undefined_initial_values(Lines& module) {
  static const std::regex all_unknown(R"(^(\{\d+\{1'b[XU]\}\}|\d+'bX)$)");
  bool in_block = false;
  for (std::size_t i = 1; i < module.size(); ++i) {
    in_block = (in_block || module[i - 1] == "  initial begin") && trim(module[i]) != "end";
    const auto found = in_block || module[i - 1] == "  initial" ? InitialValue::in(module[i]) : std::nullopt;
    if (!found || found->value.find_first_of("XU") == std::string::npos) continue;
    const std::size_t base = found->value.find("'b");
    if (std::smatch match; matches(found->value, match, all_unknown)) {
      module[i] = "    begin end";
    } else if (base != std::string::npos && std::all_of(found->value.begin(), found->value.end(), is_word_byte)) {
      module[i] = "    begin " + defined_parts(found->target, found->value.substr(base + 2)) + "end";
    }
  }
}

void shorten_memory_contents(Lines& module) {
  constexpr std::size_t kShortestRun = 64;
  static const std::regex element(R"(^    (?:begin )?([^\[]+)\[(\d+)\])");
  Lines shorter;
  bool in_block = false;
  for (std::size_t i = 0; i < module.size();) {
    in_block = (in_block || module[i] == "  initial begin") && trim(module[i]) != "end";
    std::size_t count = 1;
    if (std::smatch match; in_block && matches(module[i], match, element)) {
      const std::size_t highest = std::stoul(match.str(2));
      const auto with_index = [&](const std::string& index) {
        return replace_all(module[i], match.str(1) + "[" + match.str(2) + "]", match.str(1) + "[" + index + "]");
      };
      while (count <= highest && i + count < module.size() &&
             module[i + count] == with_index(std::to_string(highest - count)))
        ++count;
      if (count >= kShortestRun) {
        shorter.push_back(
            fmt::format("    begin : fill__{0} integer at__; for (at__ = {1}; at__ <= {2}; at__ = at__ + 1) {3} end", i,
                        highest + 1 - count, highest, trim(with_index("at__"))));
        i += count;
        continue;
      }
    }
    for (; count > 0; --count) shorter.push_back(module[i++]);
  }
  module = std::move(shorter);
}

std::set<std::string> registers_without_value(const Lines& module) {
  std::set<std::string> defined;
  for (std::size_t i = 1; i < module.size(); ++i) {
    const auto found = module[i - 1] == "  initial" ? InitialValue::in(module[i]) : std::nullopt;
    if (found && found->value.find_first_of("XU") == std::string::npos) defined.insert(found->target);
  }
  std::set<std::string> names;
  for (const std::string& line : module) {
    const std::optional<Assignment> found = Assignment::in(line);
    if (found && line.starts_with("  assign ") && found->value.ends_with("_q") && !defined.contains(found->value) &&
        std::all_of(found->value.begin(), found->value.end(), is_word_byte))
      names.insert(lower_case(found->target));
  }
  return names;
}

}  // namespace psim
