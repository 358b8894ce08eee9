#pragma once

#include "core/observer.hpp"
#include "dcs/registers.hpp"

namespace psim::dcs {

/// A command, with what has followed it so far.
struct Exchange {
  static constexpr std::size_t kBytesKept = 16;

  /// Null for data that comes before any command.
  const Command* command = nullptr;
  Span span;
  /// The transfers that were written after it, or read; and the first few of them, unless they are pixels.
  std::int64_t transfers = 0;
  std::vector<std::uint8_t> bytes;
  std::int64_t pixels = 0;
  /// The transfers that it has no use for, and whether any of those was not 0.
  std::int64_t surplus = 0;
  bool surplus_has_ones = false;
};

/// Writes one line for each command. After the first windows, those that follow each other share a line for each
/// memory's worth of pixels, so that a design that opens a window for every pixel does not fill the log. Much later, so
/// do all commands.
class CommandLog {
 public:
  explicit CommandLog(Observer& observer) : observer_(observer) {}

  /// `registers` are as the command has left them.
  void add(const Exchange& exchange, const Registers& registers);
  /// The data that came after a command that was logged when it had all that it takes.
  void add_surplus(const Exchange& exchange);
  /// Any other line.
  void add(Span span, const std::string& text);
  /// Writes the line that windows are sharing.
  void flush();

 private:
  Observer& observer_;
  std::int64_t drawing_lines_ = 0;
  std::int64_t other_lines_ = 0;
  /// What the shared line has so far.
  std::optional<Span> shared_;
  std::int64_t windows_ = 0;
  std::int64_t pixels_ = 0;
  std::int64_t others_ = 0;
};

}  // namespace psim::dcs
