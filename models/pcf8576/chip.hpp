#pragma once

#include <array>
#include <cstdint>
#include <string>

namespace psim {

/// The registers and display RAM of a PCF8576C. It knows nothing of time or of the bus.
class Pcf8576 {
 public:
  static constexpr int kSegments = 40;
  static constexpr int kBackplanes = 4;
  /// The bit of a command that says that another follows.
  static constexpr std::uint8_t kContinue = 0x80;
  /// For each segment output, bit n is the cell on backplane n.
  using Cells = std::array<std::uint8_t, kSegments>;

  struct Command {
    bool defined = true;
    std::string meaning;
  };

  /// The state after power-on. `subaddress` is what A2 to A0 are strapped to.
  explicit Pcf8576(int subaddress) : subaddress_(subaddress) {}

  /// Carries out a command byte. Bit 7, the continuation bit, is the caller's business.
  Command command(std::uint8_t code);
  /// Stores the bits of a data byte that fall to this chip, and steps the pointer.
  void data(std::uint8_t byte);
  /// The subaddress of the chip that acknowledges the next data byte: the one in which its last bit lands.
  int acknowledging_subaddress() const;
  void lose_pointer() { pointer_known_ = false; }

  const Cells& ram() const { return ram_; }
  /// The RAM bits that drive the outputs, in the first or the second half of a blink.
  Cells displayed(bool second_half) const { return displayed(ram_, second_half); }
  /// The same, were the RAM to hold `ram`.
  Cells displayed(const Cells& ram, bool second_half) const;
  /// The RAM bits that have been written since power-on, and those that have not.
  const Cells& written() const { return written_; }
  Cells unwritten() const;

  int subaddress() const { return subaddress_; }
  int pointer() const { return pointer_; }
  bool pointer_known() const { return pointer_known_; }
  /// Backplanes in use: 1 is static drive.
  int multiplex() const { return multiplex_; }
  bool half_bias() const { return half_bias_; }
  bool enabled() const { return enabled_; }
  bool power_saving() const { return power_saving_; }
  /// Oscillator cycles in a frame, and in a blink (0 when blinking is off).
  int frame_clocks() const { return power_saving_ ? 480 : 2880; }
  int blink_clocks() const { return blink_ == 0 ? 0 : frame_clocks() * (16 << blink_); }

 private:
  bool has_banks() const { return multiplex_ <= 2; }

  int subaddress_;
  Cells ram_{};
  Cells written_{};
  int pointer_ = 0;
  bool pointer_known_ = true;
  int selected_ = 0;
  int multiplex_ = 4;
  bool half_bias_ = false;
  bool enabled_ = false;
  bool power_saving_ = false;
  bool input_bank_ = false;
  bool output_bank_ = false;
  int blink_ = 0;
  bool alternate_ = false;
};

}  // namespace psim
