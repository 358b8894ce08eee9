// A bench with one of its keys at any value.
#pragma once

#include "range/key.hpp"

namespace psim {

class VariedBench {
 public:
  /// The keys of `companions` move in proportion to `key`. `examples` are as for find_numeric_key().
  VariedBench(Node root, const std::string& key, const std::vector<std::string>& companions,
              const std::vector<std::string>& examples);

  const NumericKey& key() const { return key_; }
  const std::vector<NumericKey>& companions() const { return companions_; }
  /// The bench as it was given.
  const Bench& original() const { return original_; }

  /// The bench with the key at `value`, and its times multiplied by `stretch`. Throws if it cannot take the value.
  Bench at(double value, double stretch) const;
  /// The stretch that gives a slowed clock as many cycles as the bench gave it.
  double stretch_at(double value) const;
  /// Another stretch to try, if the design has only failed to show the right thing at the right time.
  std::optional<double> second_stretch_at(double value) const;

 private:
  void place(Node& root, const NumericKey& key, double value) const;

  Node root_;
  Bench original_;
  NumericKey key_;
  std::vector<NumericKey> companions_;
};

}  // namespace psim
