#include "dcs/command_checks.hpp"

#include <fmt/format.h>

#include "core/text.hpp"
#include "dcs/rules.hpp"

namespace psim::dcs {
namespace {

/// The chip keeps the parameters that it did not get, and usual sequences rely on that. These cases are no such use.
bool is_cut_short(const Exchange& exchange) {
  const std::int64_t got = exchange.transfers;
  switch (exchange.command->code) {
    // The start alone moves the window.
    case caset:
    case raset: return got < exchange.command->count && got != 2;
    case ptlar:
    case vscrdef: return got < exchange.command->count;
    case madctl:
    case colmod:
    case vscsad: return got == 0;
    default: return false;
  }
}

/// A table of commands that gives each a parameter pads with a zero or two, which does no harm.
bool has_surplus(const Exchange& exchange) { return exchange.surplus_has_ones || exchange.surplus > 2; }

Words surplus_words(const Exchange& exchange) {
  const Command& command = *exchange.command;
  const int takes = command.kind == CommandKind::write ? command.count : 0;
  return {fmt::format("{} takes {}, but got {}", command_text(command), counted(takes, "parameter"),
                      takes + exchange.surplus),
          "the chip ignores the rest",
          exchange.surplus > static_cast<std::int64_t>(Exchange::kBytesKept)
              ? "if those are pixels, send RAMWR (0x2C) before them"
              : ""};
}

}  // namespace

CommandChecks::CommandChecks(const Context& context) : context_(context) { context.declare(dcs_rule("command")); }

void CommandChecks::saw(std::uint32_t value, bool is_data) {
  (is_data ? data_ : commands_).set(value & UINT8_MAX);
  if (!is_data) high_bytes_.set(value >> kByteBits & UINT8_MAX);
}

void CommandChecks::judge(const Exchange& exchange, const Registers& registers, bool cut_off) const {
  const std::optional<Words> fault = fault_of(exchange, registers, cut_off);
  context_.ledger.require(dcs_rule("command"), !fault, exchange.span, [&] { return *fault; });
}

std::optional<Words> CommandChecks::fault_of(const Exchange& exchange, const Registers& registers, bool cut_off) const {
  if (exchange.command == nullptr) {
    if (!has_surplus(exchange)) return std::nullopt;
    return Words{fmt::format("{} of data came before any command", counted(exchange.surplus, "byte")),
                 "the chip ignores them", "lower D/C for a command, and raise it for parameters and pixels"};
  }
  const Command& command = *exchange.command;
  if (command.kind == CommandKind::unknown) {
    const bool is_st7789 = registers.chip() == Chip::st7789;
    const Command& other = command_of(is_st7789 ? Chip::ili9341 : Chip::st7789, command.code);
    return Words{fmt::format("{} has no command {}", context_.part().label, command_text(command)),
                 other.kind == CommandKind::unknown
                     ? "the chip ignores it"
                     : fmt::format("the chip ignores it; the {} has one", is_st7789 ? "ILI9341" : "ST7789")};
  }
  if (has_surplus(exchange)) return surplus_words(exchange);
  if (!cut_off && is_cut_short(exchange)) {
    return Words{fmt::format("{} takes {}, but got {}", command_text(command), counted(command.count, "parameter"),
                             exchange.transfers),
                 "the others keep the values that they had",
                 "send each parameter as a byte of its own, the high one first, with D/C high"};
  }
  return exchange.bytes.empty() ? std::nullopt : bad_setting(exchange, registers);
}

std::optional<Words> CommandChecks::bad_setting(const Exchange& exchange, const Registers& registers) const {
  const Command& command = *exchange.command;
  if (command.code == colmod && registers.depth_of(exchange.bytes[0]) == 0) {
    return Words{fmt::format("{} has no pixel format 0x{:02X}", context_.part().label, exchange.bytes[0]),
                 "the model keeps the format that it had", "send 0x55 for 16 bits a pixel, or 0x66 for 18"};
  }
  if (command.code == ifctl && registers.is_little_endian() && context_.width("db") == 0) {
    return Words{"IFCTL asks for the low byte first, which the chip only does on a parallel bus of 8 or 9 bits", "",
                 "send the high byte of each pixel first"};
  }
  const std::string setting = registers.unmodelled(command.code);
  if (setting.empty()) return std::nullopt;
  return Words{fmt::format("{} selects {}, which the model does not have", command_text(command), setting),
               "the picture is drawn as if it had not, so a module's will differ", "check that this is meant"};
}

void CommandChecks::stray_read(const Command* command, Span span) const {
  context_.ledger.require(dcs_rule("command"), false, span, [&] {
    return Words{command == nullptr ? "RD fell before any command"
                                    : fmt::format("RD fell after {}, which has no answer", command_text(*command)),
                 "", "keep RD high unless a read command was sent"};
  });
}

std::vector<std::int64_t> CommandChecks::codes_seen() const {
  std::vector<std::int64_t> codes;
  for (std::size_t code = 0; code < commands_.size(); ++code) {
    if (commands_[code]) codes.push_back(static_cast<std::int64_t>(code));
  }
  return codes;
}

// Every driver sends SLPOUT and DISPON, so where those two turn up shows the fault.
std::optional<Words> CommandChecks::wiring_fault() const {
  constexpr std::uint8_t kSlpoutReversed = 0x88;
  constexpr std::uint8_t kDisponReversed = 0x94;
  const auto wakes = [](const auto& values) { return values[slpout] && values[dispon]; };
  const std::string remedy = "lower D/C for a command, and raise it for parameters and pixels";
  if (wakes(commands_)) {
    if (data_.any() || !commands_[ramwr] || commands_.count() <= 4) return std::nullopt;
    return Words{"D/C is never high, so parameters and pixels are taken as commands", "", remedy};
  }
  if (wakes(data_)) {
    return Words{commands_.none() ? "D/C is never low, so the chip gets no command"
                                  : "D/C is inverted: SLPOUT and DISPON came as data",
                 "", remedy};
  }
  if (commands_[kSlpoutReversed] && commands_[kDisponReversed]) {
    return Words{"the bits of each byte are in reverse order: SLPOUT came as 0x88", "",
                 context_.width("db") == 0 ? "send bit 7 first" : "check the order of the lines of db"};
  }
  if (wakes(high_bytes_))
    return Words{"the commands are on DB15 to DB8", "", "put commands and parameters on DB7 to DB0"};
  return std::nullopt;
}

}  // namespace psim::dcs
