#include "core/measured.hpp"

#include <fmt/format.h>

#include "core/text.hpp"

namespace psim {
namespace {

std::string value_text(const Value& value) {
  return std::visit(
      [](const auto& held) -> std::string {
        using Held = std::decay_t<decltype(held)>;
        if constexpr (std::is_same_v<Held, std::vector<std::string>>)
          return held.empty() ? "none" : fmt::format("\"{}\"", fmt::join(held, "\", \""));
        else if constexpr (std::is_same_v<Held, std::vector<std::int64_t>>)
          return held.empty() ? "none" : fmt::format("{}", fmt::join(held, ", "));
        else if constexpr (std::is_same_v<Held, double>)
          return fmt::format("{:.6g}", held);
        else if constexpr (std::is_same_v<Held, bool>)
          return held ? "yes" : "no";
        else
          return fmt::format("{}", held);
      },
      value);
}

}  // namespace

Quantity plain_quantity(std::string_view key, const Value& value) {
  const std::string words = replace_all(std::string(key), "_", " ");
  const auto* whole = std::get_if<std::int64_t>(&value);
  const auto* real = std::get_if<double>(&value);
  if (whole == nullptr && real == nullptr) return {words, value_text(value)};
  const double number = real != nullptr ? *real : static_cast<double>(*whole);
  const std::string stem = words.substr(0, words.rfind(' '));
  if (key.ends_with("_hz")) return {stem + " rate", format_hertz(number)};
  if (key == "bytes_per_second") return {"bandwidth", fmt::format("{:.4g} MB/s", number / 1e6)};
  if (key.ends_with("_ps")) return {stem, format_value(number, Unit::time)};
  return {words, key.ends_with("_duty") ? format_value(100 * number, Unit::percent) : value_text(value)};
}

}  // namespace psim
