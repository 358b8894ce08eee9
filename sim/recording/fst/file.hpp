#pragma once

#include <optional>
#include <vector>

#include "recording/fst/bytes.hpp"

namespace psim {

/// What an FST file declares, and where its values are.
class FstFile {
 public:
  struct Values {
    FstBlock type;
    FstExtent data;
  };

  /// Dumping was switched off, or on again.
  struct Blackout {
    std::uint64_t tick;
    bool on;
  };

  /// `name` is for messages.
  FstFile(const Path& path, std::string name);

  /// The declarations as those of a VCD file. Each signal's code is its index, in decimal. They are given only once.
  std::string take_declarations() { return std::move(declarations_); }
  const std::vector<FstSignal>& signals() const { return signals_; }
  const std::vector<Values>& blocks() const { return blocks_; }
  const std::vector<Blackout>& blackouts() const { return blackouts_; }
  /// A tick is ten to this power of a second.
  int exponent() const { return exponent_; }
  /// Reals have the other byte order than this machine's.
  bool swapped() const { return swapped_; }
  const std::string& name() const { return name_; }

  /// Does `work`, and names the file if that finds damage.
  template <typename Work>
  auto reading(const Work& work) const {
    try {
      return work();
    } catch (const FstDamage& damage) {
      throw Error({name_}, damage.what());
    }
  }

 private:
  static FstExtent unwrapped(FstExtent file);
  void read_blocks(FstExtent file, std::optional<FstBytes> names);
  /// Returns the number of value blocks that it announces.
  std::uint64_t read_header(FstExtent header);
  void read_blackouts(FstBytes bytes);
  void read_names(FstBytes names);
  void read_variable(FstTag type, FstBytes& names);

  std::string name_;
  std::string declarations_;
  std::vector<FstSignal> signals_;
  std::vector<Values> blocks_;
  std::vector<Blackout> blackouts_;
  int exponent_ = 0;
  bool swapped_ = false;
};

}  // namespace psim
