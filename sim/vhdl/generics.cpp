#include "vhdl/generics.hpp"

#include <fmt/format.h>

#include <charconv>
#include <cmath>

#include "core/text.hpp"

namespace psim {
namespace {

/// The type of a generic, followed through its subtypes.
struct GenericType {
  enum class Kind { integer, real, boolean, character, string, enumeration, bit, logic, bits, logics, other };

  Kind kind = Kind::other;
  /// Those of an enumeration.
  std::vector<std::string> literals;
  /// The name that the generic's declaration gives it.
  std::string mark;
  /// An expression for the length of a vector; empty if its value decides that.
  std::string length;
};

GenericType::Kind standard_kind(const std::string& name) {
  using enum GenericType::Kind;
  static const std::map<std::string, GenericType::Kind> kKinds{
      {"integer", integer},          {"natural", integer},     {"positive", integer}, {"real", real},
      {"boolean", boolean},          {"character", character}, {"string", string},    {"bit", bit},
      {"std_logic", logic},          {"std_ulogic", logic},    {"bit_vector", bits},  {"std_logic_vector", logics},
      {"std_ulogic_vector", logics}, {"signed", logics},       {"unsigned", logics}};
  const auto found = kKinds.find(name);
  return found == kKinds.end() ? other : found->second;
}

std::string length_of_range(const VhdlText& words, WordRange range) {
  const std::size_t direction = words.find(range, {"to", "downto"});
  if (direction == range.end) return words.spelled({range.begin, range.end - 1}) + "length";
  return fmt::format("abs (({}) - ({})) + 1", words.spelled({range.begin, direction}),
                     words.spelled({direction + 1, range.end}));
}

GenericType type_of_generic(const VhdlDesign& design, const Declared& generic) {
  constexpr int kDeepestSubtype = 32;
  GenericType type;
  const VhdlFile* file = generic.file;
  WordRange range = generic.object->type;
  for (int depth = 0; depth < kDeepestSubtype; ++depth) {
    const VhdlText& words = file->words;
    const std::size_t after_mark = words.find(range, {"range", "("});
    if (depth == 0) type.mark = words.spelled({range.begin, after_mark});
    if (after_mark == range.begin && words[after_mark] == "(") {
      type.kind = GenericType::Kind::enumeration;
      for (const WordRange literal : words.split_at(words.inside(after_mark), ","))
        type.literals.push_back(words[literal.begin]);
      break;
    }
    if (after_mark == range.begin) {
      const bool real = words.spelled(range).find('.') != std::string::npos && !words.has(range, {"."});
      type.kind = real ? GenericType::Kind::real : GenericType::Kind::integer;
      break;
    }
    if (words[after_mark] == "(" && after_mark < range.end && type.length.empty())
      type.length = depth == 0 ? length_of_range(words, words.inside(after_mark)) : type.mark + "'length";
    type.kind = standard_kind(words[after_mark - 1]);
    std::tie(file, range) = design.type(*file, after_mark - 1);
    if (file == nullptr) break;
  }
  return type;
}

/// What parameter_report() prints: "TYPE|DETAIL|DECIMAL". The last is the text itself if the type is string.
struct ReportedValue {
  explicit ReportedValue(const std::string& report) {
    const std::size_t first = report.find('|');
    const std::size_t second = report.find('|', first + 1);
    type = report.substr(0, first);
    detail = report.substr(first + 1, second - first - 1);
    decimal = report.substr(second + 1);
  }

  std::optional<std::int64_t> number() const {
    std::int64_t value = 0;
    const char* end = decimal.data() + decimal.size();
    const std::from_chars_result read = std::from_chars(decimal.data(), end, value);
    return type != "string" && read.ec == std::errc() && read.ptr == end ? std::optional(value) : std::nullopt;
  }

  /// Its bytes, without the zeros in front.
  std::string text() const {
    if (type == "string") return decimal;
    if (type == "real" || decimal.find_first_not_of("0123456789") != std::string::npos)
      throw Error(decimal + " is no text");
    std::string bytes;
    for (const char digit : decimal) {
      auto carry = static_cast<unsigned>(digit - '0');
      for (char& byte : bytes) {
        carry += 10 * static_cast<unsigned char>(byte);
        byte = static_cast<char>(carry & 0xFFU);
        carry >>= 8U;
      }
      if (carry != 0) bytes += static_cast<char>(carry);
    }
    return {bytes.rbegin(), bytes.rend()};
  }

  std::string type;
  std::string detail;
  std::string decimal;
};

std::string integer_literal(const ReportedValue& value) {
  const std::optional<std::int64_t> number = value.number();
  // 32 bits without a sign are those of an integer.
  const bool wraps = number && value.type.ends_with("[31:0]");
  if (!number || (!wraps && *number != static_cast<std::int32_t>(*number)))
    throw Error(value.decimal + " is no integer of 32 bits");
  return std::to_string(static_cast<std::int32_t>(*number));
}

std::string string_literal(const std::string& text) {
  std::string literal = "\"";
  for (const unsigned char c : text) {
    literal += c == '"'               ? "\"\""
               : c >= ' ' && c <= '~' ? std::string(1, static_cast<char>(c))
                                      : fmt::format("\" & character'val({}) & \"", c);
  }
  return literal + '"';
}

/// A literal may be given by its name in a string, or by its position.
std::size_t position_among(const std::vector<std::string>& literals, const ReportedValue& value) {
  const std::optional<std::int64_t> number = value.number();
  if (number && *number >= 0 && *number < std::ssize(literals)) return *number;
  const std::string text = value.text();
  for (std::size_t i = 0; i < literals.size(); ++i) {
    if (literals[i] == lower_case(text) || literals[i] == "'" + text + "'") return i;
  }
  const bool is_word = !text.empty() && std::isalpha(static_cast<unsigned char>(text[0])) != 0;
  throw Error(fmt::format("{} is none of {}", is_word ? '"' + printable(text) + '"' : value.decimal, join(literals)));
}

/// The bits, leftmost first, as characters of the type.
std::string bits_of(const ReportedValue& value, bool two_valued) {
  if (value.type == "real") throw Error("a real number has no bits");
  if (two_valued && value.detail.find_first_not_of("01") != std::string::npos) throw Error("a bit is never X or Z");
  return upper_case(value.detail);
}

/// As in Verilog, the value is cut or extended at its left.
std::string vector_literal(const GenericType& type, const ReportedValue& value) {
  const bool two_valued = type.kind == GenericType::Kind::bits;
  const std::string bits = bits_of(value, two_valued);
  return fmt::format("{0}({1}.resize({1}.unsigned({1}.resize({1}.{2}'(\"{3}\"), {4} + {5})), {5}))", type.mark,
                     two_valued ? "ieee.numeric_bit" : "ieee.numeric_std",
                     value.decimal.starts_with('-') ? "signed" : "unsigned", bits, bits.size(),
                     type.length.empty() ? std::to_string(bits.size()) : "(" + type.length + ")");
}

}  // namespace

std::string parameter_report(const VhdlDesign& design, const Declared& generic, const std::string& parameter) {
  using enum GenericType::Kind;
  // Only %0d takes numbers and strings alike in every release of Verilator.
  const GenericType::Kind kind = type_of_generic(design, generic).kind;
  const bool has_bits = kind == bit || kind == logic || kind == bits || kind == logics;
  return fmt::format("$sformatf(\"%s|{0}|%0d\", $typename({1}), {2}{1})",
                     kind == real ? "%.17g"
                     : has_bits   ? "%b"
                                  : "",
                     parameter, kind == real || has_bits ? parameter + ", " : "");
}

std::optional<std::string> generic_value(const VhdlDesign& design, const Declared& generic, const std::string& report) {
  using enum GenericType::Kind;
  const ReportedValue value(report);
  if (value.type.ends_with("[996:0]") && kUnsetParameter.ends_with("'d" + value.decimal)) return std::nullopt;
  const GenericType type = type_of_generic(design, generic);
  switch (type.kind) {
    case integer: return integer_literal(value);
    case real:
      if (!std::isfinite(std::strtod(value.detail.c_str(), nullptr))) throw Error(value.detail + " is no real number");
      return fmt::format("{:.17e}", std::strtod(value.detail.c_str(), nullptr));
    case boolean: return position_among({"false", "true"}, value) == 1 ? "true" : "false";
    case enumeration: return fmt::format("{}'val({})", type.mark, position_among(type.literals, value));
    case character: return fmt::format("character'val({})", integer_literal(value));
    case string: return string_literal(value.text());
    case bit:
    case logic: return fmt::format("'{}'", bits_of(value, type.kind == bit).back());
    case bits:
    case logics: return vector_literal(type, value);
    case other: break;
  }
  throw Error(fmt::format("Verilog has no value of the type {}", type.mark));
}

}  // namespace psim
