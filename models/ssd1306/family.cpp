#include "core/family.hpp"

namespace psim {
namespace {

class Ssd1306Family : public Family {
 public:
  Ssd1306Family() : Family({.name = "ssd1306"}) {}

  std::vector<Pin> pins(const Part& /*part*/) const override { return {}; }
  std::vector<RuleTable> rules() const override { return {}; }
  std::unique_ptr<Device> make_device(const Context& /*context*/) const override { return nullptr; }
};

}  // namespace

const Family& ssd1306_family() {
  static const Ssd1306Family family;
  return family;
}

}  // namespace psim
