// The text of one table of [buses] or [memories].
#include <fmt/format.h>

#include <bit>

#include "core/text.hpp"
#include "init/draft.hpp"

namespace psim {
namespace {

using Entries = std::vector<Draft::Entry>;

/// Wishbone's addresses count words, but most designs keep the two lowest bits. A port such as [31:2] says which.
void add_wishbone_keys(const BusGuess& guess, Entries& entries) {
  constexpr int kUsualAddress = 32;
  const bus::Connection& bus = guess.connection;
  entries[0].comment =
      bus.pipelined ? "pipelined, since it has a stall signal" : "classic, since it has no stall signal";
  const int width = bus.link(bus::Wishbone::adr).width;
  if (width == 0 || bus.data_bytes == 1 || bus.address_shift > 0) return;
  const int byte_bits = std::countr_zero(static_cast<unsigned>(bus.data_bytes));
  const bool words =
      width <= byte_bits || width + byte_bits == kUsualAddress || (bus.pipelined && width < kUsualAddress);
  entries.push_back({"addresses", words ? "\"words\"" : "\"bytes\"",
                     fmt::format("{}or \"{}\", if that is what {} counts", kUnsure, words ? "bytes" : "words",
                                 bus.link(bus::Wishbone::adr).ports.text())});
}

/// A chip has shared data pins or controls that are active low, and a block RAM has neither.
void add_sram_keys(const BusGuess& guess, Entries& entries) {
  using enum bus::Sram;
  const bus::Connection& bus = guess.connection;
  const auto is_low = [&](bus::Sram signal) { return bus.has(signal) && bus.link(signal).ports.terms[0].inverted; };
  const bool is_chip = bus.has(dq) || (is_low(oe) && guess.own_clock.empty());
  for (const bus::Sram signal : {ce, oe, we, be, lb, ub}) {
    if (!bus.has(dq) || !bus.has(signal) || is_low(signal)) continue;
    entries.push_back({fmt::format("pins.{}", bus::kSramSignals[static_cast<int>(signal)].name()),
                       toml_string("!" + bus.link(signal).ports.text()), kUnsure + "a chip's controls are active low"});
  }
  entries.push_back({"latency", is_chip ? "0" : "1",
                     kUnsure + (is_chip ? "asynchronous; 1 or more for a memory with a clock"
                                        : "clocks from an address to its word; 0 for an asynchronous chip")});
}

constexpr const char* kExampleSteps = R"(  # { write = 0x00, value = 0x01 },
  # { read = 0x00, expect = 0x01 },
  # { poll = 0x08, mask = 0x01, expect = 0x01 },
  # { wait = "1ms" },
]
)";

}  // namespace

std::string BusGuess::toml() const {
  Entries entries{{"protocol", toml_string(std::string(protocol_name(spec.protocol)))},
                  {"prefix", toml_string(spec.prefix)},
                  {"clock", toml_string(clock), clock_comment}};
  if (!reset.empty()) entries.push_back({"reset", toml_string(reset)});
  if (spec.protocol == BusProtocol::wishbone) add_wishbone_keys(*this, entries);
  if (spec.protocol == BusProtocol::sram) {
    add_sram_keys(*this, entries);
  } else if (spec.is_memory) {
    entries.push_back({"latency", "1", "clocks to the first word; or { min = 2, max = 40 }"});
  }
  entries.push_back(
      spec.is_memory ? Draft::Entry{"load", R"([{ at = 0x0, image = "picture.png", format = "rgb565" }])",
                                    is_left_out() ? "" : kUnsure + "fill in what it holds", !is_left_out()}
                     : Draft::Entry{"steps", "[", kUnsure + "fill in what the software does; addresses count bytes"});
  std::string text = fmt::format("[{}.{}]\n", spec.is_memory ? "memories" : "buses", spec.name);
  for (Draft::Entry& entry : entries) {
    if (is_left_out()) entry = {entry.key, entry.value, replace_all(entry.comment, kUnsure, ""), true};
    text += entry.line();
  }
  if (!is_left_out()) return text + (spec.is_memory ? "" : kExampleSteps);
  return fmt::format("# {}{} looks like part of a memory, {}; take in this table if the design needs it\n# {}", kUnsure,
                     ports[0], standing == Standing::unused ? "but a trial run did not use it" : "which was not tried",
                     text);
}

}  // namespace psim
