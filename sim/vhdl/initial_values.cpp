#include "vhdl/initial_values.hpp"

#include <fmt/format.h>

#include <regex>

#include "core/text.hpp"
#include "vhdl/ghdl_text.hpp"

namespace psim {
namespace {

/// The leftmost value of a type.
struct LeftValue {
  std::string expression;
  /// It is U throughout.
  bool undefined = false;
  /// The type is an array whose bounds are still open, so the expression cannot be used.
  bool unbounded = false;
  bool scalar = false;
};

LeftValue left_value(const VhdlDesign& design, const VhdlFile& file, WordRange type, int depth = 0);

LeftValue standard_left_value(const VhdlText& words, std::size_t mark) {
  const auto is = [&](std::initializer_list<std::string_view> names) { return words.has({mark, mark + 1}, names); };
  if (is({"std_logic", "std_ulogic"})) return {"'U'", true};
  if (is({"std_logic_vector", "std_ulogic_vector", "signed", "unsigned", "u_signed", "u_unsigned", "unresolved_signed",
          "unresolved_unsigned", "sfixed", "ufixed"}))
    return {"(others => 'U')", true, true};
  for (const std::string element : {"bit", "boolean", "integer"}) {
    if (words[mark] == element + "_vector") return {"(others => " + element + "'left)", false, true};
  }
  if (is({"string"})) return {"(others => nul)", false, true};
  return {"", false, false, true};
}

/// `definition` is what follows `is` in a type or a subtype.
LeftValue defined_left_value(const VhdlDesign& design, const VhdlFile& file, WordRange definition, int depth) {
  const VhdlText& words = file.words;
  const std::string& first = words[definition.begin];
  if (first == "(" || first == "range") return {"", false, false, true};
  if (first == "array") {
    const WordRange indices = words.inside(definition.begin + 1);
    LeftValue value = left_value(design, file, {indices.end + 2, definition.end}, depth);
    for (std::size_t i = words.split_at(indices, ",").size(); i > 0; --i)
      value.expression = "(others => " + value.expression + ")";
    return {value.expression, value.undefined, words.has(indices, {"<>"})};
  }
  if (first != "record") return left_value(design, file, definition, depth);
  std::vector<std::string> fields;
  bool undefined = true;
  for (const WordRange field : words.split_at({definition.begin + 1, definition.end}, ";")) {
    const std::size_t colon = words.find(field, {":"});
    const LeftValue value = left_value(design, file, {colon + 1, field.end}, depth);
    undefined = undefined && value.undefined;
    fields.push_back(replace_all(words.spelled({field.begin, colon}), ",", " |") + " => " + value.expression);
  }
  return {"(" + join(fields) + ")", undefined};
}

LeftValue left_value(const VhdlDesign& design, const VhdlFile& file, WordRange type, int depth) {
  constexpr int kDeepestType = 32;
  const VhdlText& words = file.words;
  const std::size_t after_mark = words.find(type, {"range", "(", "'"});
  const std::size_t direction = words.find(type, {"to", "downto"});
  if (direction < type.end) return {words.spelled({after_mark + 1, direction}), false, false, true};
  if (words[after_mark] == "range" && words[type.end - 1] == "range")
    return {words.spelled({after_mark + 1, type.end - 1}) + "left", false, false, true};
  const auto [home, definition] = design.type(file, after_mark - 1);
  LeftValue value = home != nullptr && depth < kDeepestType ? defined_left_value(design, *home, definition, depth + 1)
                                                            : standard_left_value(words, after_mark - 1);
  if (value.scalar) value.expression = words.spelled({type.begin, after_mark}) + "'left";
  value.unbounded = value.unbounded && after_mark == type.end;
  return value;
}

bool is_output(const VhdlObject& object) {
  return object.kind == VhdlObject::Kind::port && (object.mode == "out" || object.mode == "buffer");
}

/// The expression for a port's value at time 0, or nothing if that is U.
std::string port_default(const VhdlDesign& design, const Declared& port) {
  if (!port.object->value.empty()) return port.file->words.spelled(port.object->value);
  const LeftValue value = left_value(design, *port.file, port.object->type);
  return value.undefined || value.unbounded ? "" : value.expression;
}

std::string idle_assignment(const VhdlDesign& design, const IdleOutput& output, std::size_t number) {
  const std::string& name = output.port.name();
  const std::string value = port_default(design, output.port);
  if (!output.offsets) return fmt::format("{} <= {};", name, value);
  const VhdlText& words = output.port.file->words;
  const WordRange type = output.port.object->type;
  // Only in a vector of bits is an offset an index.
  if (!words.has({type.begin, type.begin + 1},
                 {"std_logic_vector", "std_ulogic_vector", "signed", "unsigned", "bit_vector"}))
    return "";
  return fmt::format(
      "panelsim_idle_{0} : for panelsim_i in {1} to {2} generate constant panelsim_all : {3} := {4}; constant "
      "panelsim_at : integer := {5}'right + panelsim_i * (1 - 2 * boolean'pos({5}'left < {5}'right)); begin "
      "{5}(panelsim_at) <= panelsim_all(panelsim_at); end generate;",
      number, output.offsets->first, output.offsets->second, words.spelled(type), value, name);
}

}  // namespace

void spell_initial_values(const VhdlDesign& design, const VhdlFile& file, VhdlEdits& edits) {
  for (const VhdlObject& object : file.objects) {
    // A declaration of several names is changed once, at its last.
    if (!object.value.empty() || object.type.empty() || file.words[object.name + 1] != ":") continue;
    if (is_output(object)) {
      if (const std::string value = port_default(design, {&file, &object}); !value.empty())
        edits.after(object.type.end - 1, ":= " + value);
    } else if (object.kind == VhdlObject::Kind::signal &&
               file.regions[object.region].kind != VhdlRegion::Kind::package &&
               !left_value(design, file, object.type).undefined) {
      // GHDL does give a variable its default value, whatever its type is made of. It crashes on a subtype that only
      // renames a selected name.
      std::string type = file.words.spelled(object.type);
      if (file.words.has(object.type, {"(", "range"})) {
        edits.before(object.start, fmt::format("subtype panelsim_type_{} is {};", object.start, type));
        type = fmt::format("panelsim_type_{}", object.start);
      }
      edits.before(object.start, fmt::format("function panelsim_left_{0} return {1} is variable panelsim_value : {1}; "
                                             "begin return panelsim_value; end;",
                                             object.start, type));
      edits.after(object.type.end - 1, fmt::format(":= panelsim_left_{}", object.start));
    }
  }
}

std::vector<IdleOutput> idle_outputs(const VhdlDesign& design, const std::string& log) {
  static const std::regex idle(
      R"re(^(.*:\d+):\d+:warning: no assignment for (?:offsets? (\d+)(?::(\d+))? of )?port "(\w+)")re");
  std::vector<IdleOutput> outputs;
  const Lines lines = split(log, '\n');
  for (const std::string& line : std::set(lines.begin(), lines.end())) {
    std::smatch match;
    if (line.find("no assignment for") == std::string::npos || !matches(line, match, idle)) continue;
    std::optional<std::pair<int, int>> offsets;
    if (match[2].matched) offsets = {std::stoi(match.str(2)), std::stoi(match.str(match[3].matched ? 3 : 2))};
    for (const VhdlFile& file : design.files) {
      for (const VhdlObject& object : file.objects) {
        if (is_output(object) && file.words[object.name] == lower_case(match.str(4)) &&
            file.words.place(object.name) == match.str(1) && !port_default(design, {&file, &object}).empty())
          outputs.push_back({{&file, &object}, offsets});
      }
    }
  }
  return outputs;
}

void drive_idle_outputs(const VhdlDesign& design, const std::vector<IdleOutput>& outputs, const VhdlFile& file,
                        VhdlEdits& edits) {
  for (std::size_t i = 0; i < outputs.size(); ++i) {
    const std::string& entity = outputs[i].port.file->regions[outputs[i].port.object->region].name;
    for (const VhdlRegion& region : file.regions) {
      if (region.kind == VhdlRegion::Kind::architecture && region.name == entity)
        edits.after(region.body, idle_assignment(design, outputs[i], i));
    }
  }
}

std::string zero_value(const VhdlDesign& design, const Declared& port) {
  const std::string left = left_value(design, *port.file, port.object->type).expression;
  const VhdlText& words = port.file->words;
  const WordRange type = port.object->type;
  if (const std::size_t direction = words.find(type, {"to", "downto"});
      direction < type.end && words.has({type.begin, type.begin + 1}, {"integer", "natural"})) {
    const std::string right = words.spelled({direction + 1, type.end});
    const auto [low, high] = words[direction] == "to" ? std::pair(left, right) : std::pair(right, left);
    return fmt::format("({0}) * boolean'pos(({0}) > 0) + ({1}) * boolean'pos(({1}) < 0)", low, high);
  }
  return replace_all(replace_all(left, "'U'", "'0'"), "integer'left", "0");
}

std::optional<std::string> default_bits(const Declared& port, int width) {
  static const std::regex bit(R"('(.)'|\( ?others ?=> ?'(.)' ?\))");
  static const std::regex digits(R"re((b?|x)"([^"]+)")re");
  static const std::regex number(R"(\d{1,9}|true|false)");
  const std::string text = replace_all(lower_case(port.file->words.spelled(port.object->value)), "_", "");
  std::smatch match;
  if (text.size() > 2000) return std::nullopt;
  if (std::regex_match(text, match, bit)) return std::string(width, match.str(match[1].matched ? 1 : 2)[0]);
  if (std::regex_match(text, number)) {
    const std::string bits = fmt::format("{:0{}b}", text == "true" ? 1 : std::atoi(text.c_str()), width);
    return bits.substr(bits.size() - width);
  }
  if (!std::regex_match(text, match, digits)) return std::nullopt;
  std::string bits;
  for (const char c : match.str(2)) {
    const std::size_t value = std::string_view("0123456789abcdef").find(c);
    bits += match.str(1) != "x"          ? std::string(1, c)
            : value == std::string::npos ? std::string(4, c)
                                         : fmt::format("{:04b}", value);
  }
  return bits;
}

bool starts_above_zero(const VhdlDesign& design, const Declared& port) {
  constexpr int kIntegerBits = 32;
  if (port.object->value.empty()) {
    const std::string value = port_default(design, port);
    return !value.empty() && value != "0";
  }
  return default_bits(port, kIntegerBits).value_or("1").find_first_not_of("0u") != std::string::npos;
}

}  // namespace psim
