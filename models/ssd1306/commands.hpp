#pragma once

#include <span>

#include "core/observer.hpp"
#include "ssd1306/chip.hpp"

namespace psim {

/// The codes that are named outside the table of commands.
namespace oled_codes {
constexpr std::uint8_t kChargePump = 0x8D;
constexpr std::uint8_t kSegmentsNormal = 0xA0;
constexpr std::uint8_t kOff = 0xAE;
constexpr std::uint8_t kOn = 0xAF;
constexpr std::uint8_t kScanNormal = 0xC0;
constexpr std::uint8_t kNop = 0xE3;
}  // namespace oled_codes

/// What a command did.
struct OledEffect {
  /// For the log.
  std::string meaning;
  /// What breaks ssd1306.command, or ssd1306.window.
  std::optional<Words> fault{};
  std::optional<Words> window_fault{};
  std::string note{};
  /// It set the address pointer.
  bool addresses = false;
  /// The chip has such a command.
  bool known = true;
};

/// How many parameters follow this code.
int oled_parameters(std::uint8_t code);
/// Carries out a whole command: its code, then its parameters.
OledEffect execute_oled_command(Ssd1306::Registers& registers, std::span<const std::uint8_t> bytes);

}  // namespace psim
