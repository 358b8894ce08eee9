#pragma once

#include <vector>

#include "dcs/commands.hpp"
#include "dcs/pixel_packing.hpp"

namespace psim::dcs {

/// What commands without parameters switch.
struct Modes {
  bool awake = false;
  bool on = false;
  bool inverted = false;
  bool idle = false;
  bool partial = false;
  bool scrolling = false;
  bool tearing = false;
};

/// How the chip's own registers turn the whole picture, against their defaults.
struct Scan {
  bool flip_x = false;
  bool flip_y = false;
  bool negative = false;
};

/// All that a controller remembers, but its frame memory.
class Registers {
 public:
  /// As after power-on. `module` must outlive it.
  explicit Registers(const ModuleSettings& module);

  /// A software reset keeps MADCTL and COLMOD.
  void reset(bool by_software);
  /// Does what a command does before it has any parameter.
  void execute(std::uint8_t code);
  /// Stores a parameter, which takes effect at once.
  void set(std::uint8_t code, int index, std::uint8_t value);
  /// Takes the chip to be set up as its module usually is, but for a MADCTL that is known.
  void assume_running(bool knows_madctl);

  Chip chip() const { return *module_->chip; }
  const Modes& modes() const { return modes_; }
  unsigned byte(std::uint8_t code, int index = 0) const { return parameters_[code][index]; }
  /// A parameter of two bytes.
  int number(std::uint8_t code, int index = 0) const;

  /// MADCTL as it acts, after the registers that invert its bits.
  unsigned access() const;
  Scan scan() const;
  Rect window() const { return {{number(caset), number(raset)}, {number(caset, 1), number(raset, 1)}}; }
  bool wraps() const;
  /// The bits of a pixel that a value of COLMOD stands for; 0 if it is reserved.
  int depth_of(unsigned value) const;
  int depth() const { return depth_of(byte(colmod)); }
  bool is_little_endian() const;
  /// How pixels of a depth travel on a bus of `width` lines.
  Packing packing(int bits, int width, bool is_serial) const;
  /// A pixel of 16 bits as the memory gets it: through the ILI9341's table, if that was written.
  Colour looked_up(Colour colour) const { return table_.empty() ? colour : through_table(colour); }
  /// Whether the scrolling areas make up the memory, and the start lies in the middle one.
  bool can_scroll() const;

  /// What a read command answers at `time`, without its dummy.
  std::vector<std::uint8_t> answer(const Command& command, Time time) const;
  /// The setting of this command that the model does not draw, in words; empty if there is none.
  std::string unmodelled(std::uint8_t code) const;

 private:
  /// VSCRDEF has the most parameters that the model looks at.
  static constexpr int kParametersKept = 6;

  void preset(std::uint8_t code, const std::vector<int>& bytes);
  Colour through_table(Colour colour) const;
  std::uint32_t status(std::uint8_t code, Time time) const;
  bool drives_the_glass(int first_row, int rows) const;

  const ModuleSettings* module_;
  Modes modes_;
  std::array<std::array<std::uint8_t, kParametersKept>, UINT8_MAX + 1> parameters_{};
  std::array<std::uint8_t, 3> id_{};
  std::vector<std::uint8_t> table_;
  /// What the self-diagnosis has found.
  std::uint8_t diagnosis_ = 0;
};

}  // namespace psim::dcs
