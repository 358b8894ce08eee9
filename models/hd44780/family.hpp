#pragma once

#include "core/family.hpp"

namespace psim {

/// Character modules on their own parallel bus. A family that reaches such a module another way builds on it.
class CharacterFamily : public Family {
 public:
  using Family::Family;

  std::vector<Pin> pins(const Part& part) const override;
  std::vector<RuleTable> rules() const override;
  std::unique_ptr<Device> make_device(const Context& context) const override;

  Settings settings() const override;
  std::map<std::string, LimitKey> other_limits() const override;
  std::string problem(const Part& part) const override;
  std::vector<ExpectationKind> expectations() const override;

  Showing show(const Part& part, const Outcome& outcome) const override;
  bool is_content(std::string_view key) const override { return !key.ends_with("_strobes") && Family::is_content(key); }
  std::optional<std::string> tell_change(const std::string& key, const Outcome& was, const Outcome& is) const override;
  std::string_view unchanged() const override { return "the text is the same"; }
  TransferKind transfer_kind(std::string_view text) const override;

  DisplayGuess guess(PortFinder& finder) const override;
};

/// The one descriptor of the family.
const Family& hd44780_family();

}  // namespace psim
