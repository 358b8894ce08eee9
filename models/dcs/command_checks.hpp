#pragma once

#include <bitset>

#include "core/device.hpp"
#include "dcs/command_log.hpp"

namespace psim::dcs {

/// Judges `dcs.command`, and finds the faults of wiring that garble every command.
class CommandChecks {
 public:
  explicit CommandChecks(const Context& context);

  /// Any transfer that was written but a pixel's.
  void saw(std::uint32_t value, bool is_data);
  /// A command, or the data before any, once no more can follow it. With `cut_off` it was not the design that ended it.
  void judge(const Exchange& exchange, const Registers& registers, bool cut_off) const;
  /// A read that the chip has no answer to. `command` is the last one, if there was one.
  void stray_read(const Command* command, Span span) const;

  bool has_seen(std::uint8_t code) const { return commands_[code]; }
  std::vector<std::int64_t> codes_seen() const;
  /// The one fault of the bus that would account for a chip that never woke, if there is one.
  std::optional<Words> wiring_fault() const;

 private:
  std::optional<Words> fault_of(const Exchange& exchange, const Registers& registers, bool cut_off) const;
  std::optional<Words> bad_setting(const Exchange& exchange, const Registers& registers) const;

  Context context_;
  /// The values seen on DB7 to DB0 as commands and as data, and on DB15 to DB8 as commands.
  std::bitset<UINT8_MAX + 1> commands_;
  std::bitset<UINT8_MAX + 1> data_;
  std::bitset<UINT8_MAX + 1> high_bytes_;
};

}  // namespace psim::dcs
