#include "core/family.hpp"

namespace psim {
namespace {

class TmdsFamily : public Family {
 public:
  TmdsFamily() : Family({.name = "tmds"}) {}

  std::vector<Pin> pins(const Part& /*part*/) const override { return {}; }
  std::vector<RuleTable> rules() const override { return {}; }
  std::unique_ptr<Device> make_device(const Context& /*context*/) const override { return nullptr; }
};

}  // namespace

const Family& tmds_family() {
  static const TmdsFamily family;
  return family;
}

}  // namespace psim
