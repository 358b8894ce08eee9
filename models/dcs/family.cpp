#include "core/family.hpp"

namespace psim {
namespace {

class DcsFamily : public Family {
 public:
  DcsFamily() : Family({.name = "dcs"}) {}

  std::vector<Pin> pins(const Part& /*part*/) const override { return {}; }
  std::vector<RuleTable> rules() const override { return {}; }
  std::unique_ptr<Device> make_device(const Context& /*context*/) const override { return nullptr; }
};

}  // namespace

const Family& dcs_family() {
  static const DcsFamily family;
  return family;
}

}  // namespace psim
