#include "spi/settings.hpp"

#include "spi/rules.hpp"

namespace psim {

Settings spi_settings() {
  return {{"overclock_waiver", [](Part& p, const Node& n) { p.edit<SpiSettings>().overclock_waiver = n.text(); }}};
}

std::map<std::string, LimitKey> spi_read_limits() {
  std::map<std::string, LimitKey> keys{{std::string(kSpiAccessKey), {Unit::time, Bound::most}}};
  for (const Rule rule :
       {spi_rule("cycle"), spi_rule("high"), spi_rule("low"), spi_rule("cs-setup"), spi_rule("cs-hold")})
    keys[std::string(info(rule).limit_key).append(kSpiReadSuffix)] = {};
  return keys;
}

}  // namespace psim
