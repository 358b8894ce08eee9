#include "report/bus_figures.hpp"

#include <fmt/format.h>

#include "core/text.hpp"

namespace psim {
namespace {

std::string bytes_text(std::int64_t bytes) {
  constexpr std::int64_t kMegabyte = 1'000'000;
  return bytes < kMegabyte ? counted(bytes, "byte") : fmt::format("{:.2f} MB", static_cast<double>(bytes) / kMegabyte);
}

}  // namespace

std::vector<Quantity> bus_figures(const Outcome& outcome) {
  std::vector<Quantity> figures;
  for (const auto& [key, value] : outcome.measured) {
    const auto* count = std::get_if<std::int64_t>(&value);
    Quantity figure = plain_quantity(key, value);
    if ((key == "bytes_written" || key == "unloaded_reads") && *count == 0) continue;
    if (key == "bytes_read") figure = {"read", bytes_text(*count)};
    if (key == "bytes_written") figure = {"written", bytes_text(*count)};
    if (key == "data_duty") figure = {"moving data", figure.text + " of the time"};
    if (key == "busy_duty") figure.name = "busy";
    if (key == "longest_stall_clocks") figure = {"longest stall", counted(*count, "clock")};
    figures.push_back(figure);
  }
  return figures;
}

}  // namespace psim
