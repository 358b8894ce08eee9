#include "core/family.hpp"

namespace psim {
namespace {

class SpiFamily : public Family {
 public:
  SpiFamily() : Family({.name = "spi"}) {}

  std::vector<Pin> pins(const Part& /*part*/) const override { return {}; }
  std::vector<RuleTable> rules() const override { return {}; }
  std::unique_ptr<Device> make_device(const Context& /*context*/) const override { return nullptr; }
};

}  // namespace

const Family& spi_family() {
  static const SpiFamily family;
  return family;
}

}  // namespace psim
