#include "backpack/backpack.hpp"

#include <fmt/format.h>

#include "core/excuses.hpp"
#include "hd44780/rules.hpp"
#include "i2c/rules.hpp"
#include "i2c/settings.hpp"

namespace psim {

Backpack::Backpack(const Context& context)
    : I2cBus(context),
      module_setup_(WiredModule::setup_of_module(context.setup)),
      wired_({module_setup_, context.ledger, context.observer}, context.part().get<PortWiring>()),
      lamp_(context) {
  context.declare(i2c_rule("contention"));
  context.declare(i2c_rule("nack"));
}

void Backpack::power_up(std::optional<Time> time) {
  wired_.power_up(time);
  power_on_ = time;
  record_.clear();
  whole_ = true;
  lit_until_.reset();
}

void Backpack::lose_track() {
  wired_.lose_track();
  whole_ = false;
}

bool Backpack::accepts(const BusByte& byte) const {
  return byte.address == context().part().get<I2cSettings>().address;
}

void Backpack::take(const BusByte& byte, bool accepted) {
  if (byte.is_address) {
    log(byte);
    require_address_acknowledged(i2c_rule("nack"), byte, accepted);
    return;
  }
  if (byte.read) return;
  const auto unanswered = [] { return Words{"the backpack did not acknowledge a byte, though the model would have"}; };
  if (!context().ledger.require(i2c_rule("nack"), byte.acknowledged, byte.span, unanswered)) return;

  // The port changes at the acknowledge.
  const PortWrite write{byte.started, byte.span.to, byte.value};
  whole_ = whole_ && record_.size() < kMostWrites;
  if (whole_) record_.push_back(write);
  if (byte.value != 0xFF && wired_.lights_lamp(byte.value)) lit_until_ = write.time;
  wired_.write(write);
}

Words Backpack::why_unlit() const {
  const auto& wiring = context().part().get<PortWiring>();
  const char* on = wiring.lamp_active_high ? "high" : "low";
  const std::string keep = fmt::format("keep P{} {} in every byte", *wiring.lamp, on);
  if (lit_until_) {
    return {fmt::format("the lamp is off: P{} was last {} at {}", *wiring.lamp, on, format_instant(*lit_until_)),
            "the port has no register for the backlight: each byte sets it", keep};
  }
  return {fmt::format("the lamp is off: P{} is never {}", *wiring.lamp, on),
          "most modules on a backpack cannot be read without their backlight",
          fmt::format(R"({}; if the board is made otherwise, set wiring.lamp_active = "{}", or wiring.lamp = "none")",
                      keep, wiring.lamp_active_high ? "low" : "high")};
}

Appraisal Backpack::replay_with(const PortWiring& wiring) const {
  Rehearsal rehearsal(module_setup_, {kHd44780Rules, kTextRules, kRunRules});
  WiredModule other(rehearsal.context(), wiring);
  other.power_up(power_on_);
  for (const PortWrite& write : record_) other.write(write);
  return other.module().appraise();
}

bool Backpack::blame_wiring() {
  const auto& own = context().part().get<PortWiring>();
  const bool expects = context().setup.expect.find<ExpectedText>() != nullptr;
  // A wrong wiring leaves the glass blank or garbled, and spoils the opening or breaks a rule.
  const Appraisal now = wired_.module().appraise();
  if (record_.empty() || now.as_expected || !(now.garbled || now.blank || now.oddities > 1)) return false;
  if (now.opened && now.broken.empty()) return false;
  const auto is_right = [&](const Appraisal& one) { return one.as_expected || (one.readable && !(expects && whole_)); };
  const Appraisal was = replay_with(own);
  if (is_right(was)) return false;
  for (const PortWiring& wiring : likely_wirings()) {
    const Appraisal mended = replay_with(wiring);
    if (!is_right(mended)) continue;
    std::vector<Rule> rules{kExpectText, Rule::run_no_activity, Rule::run_blank, Rule::run_unwritten,
                            Rule::run_flicker};
    for (const Rule rule : was.broken) {
      if (!mended.breaks(rule)) rules.push_back(rule);
    }
    const Words cause{
        "the bytes are for a backpack with another wiring: " + wiring.text(),
        fmt::format("with that wiring they {}; the bench's has {}",
                    mended.as_expected ? "give the expected text" : "initialise the module and write plain text",
                    own.text()),
        fmt::format("if the board is wired so, set wiring = {}; if not, move the bits in the design", wiring.option())};
    context().ledger.blame(rules, cause);
    return true;
  }
  return false;
}

void Backpack::finish(Time end, Outcome& outcome) {
  I2cBus::finish(end, outcome);
  if (record_.empty()) context().ledger.blame({i2c_rule("nack"), Rule::run_no_activity, kExpectText});
  if (blame_wiring()) wired_.module().skip_diagnosis();
  if (const std::optional<Words> off = lamp_.why_off(end)) wired_.module().darken(*off);
  if (!wired_.lamp_on()) wired_.module().darken(why_unlit());
  wired_.module().finish(end, outcome);
  outcome.add("lamp", wired_.lamp_on());
  excuse_unjudged(context().ledger, {{i2c_rule("nack"), "no address was sent"}});
}

std::string Backpack::missing() const {
  const std::string on_bus = I2cBus::missing();
  return on_bus.empty() ? wired_.module().missing() : on_bus;
}

}  // namespace psim
