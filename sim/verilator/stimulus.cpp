#include "verilator/stimulus.hpp"

#include <fmt/format.h>

#include "core/text.hpp"

namespace psim {
namespace {

/// The bits of a value for an input of that width. Text fills it as a Verilog string does: from the right.
std::string input_value(const Node& value, std::size_t width, const std::string& port) {
  std::string bits;
  char fill = '0';
  if (value.kind == Node::Kind::integer || value.kind == Node::Kind::boolean) {
    bits = fmt::format("{:064b}", static_cast<std::uint64_t>(value.number));
    fill = bits[0];
  } else if (value.kind != Node::Kind::text) {
    value.fail(fmt::format("input '{}' takes a whole number, a boolean or text", port));
  } else if (bits = parse_sized_literal(value.string); bits.empty()) {
    for (const char c : value.string) bits += fmt::format("{:08b}", static_cast<unsigned char>(c));
  }
  // A negative number keeps one of its leading ones as its sign.
  bits.erase(0, std::min(bits.find_first_not_of(fill), bits.size()) - (fill == '1' ? 1 : 0));
  if (bits.size() > width) {
    value.fail(fmt::format("{} needs {} bits, but input '{}' has {}{}",
                           value.kind == Node::Kind::text ? '"' + value.string + '"' : value.spelled(), bits.size(),
                           port, width, value.kind == Node::Kind::text ? "; text takes 8 bits a character" : ""));
  }
  return std::string(width - bits.size(), fill) + bits;
}

// The reset starts inactive, so that an asynchronous one has a real edge, but is active before any clock rises.
void add_reset(const Bench& bench, const PortBits& bits, std::vector<InputChange>& changes) {
  double fastest = bench.clocks.empty() ? (4_ns).value() : Limit::kNone;
  double slowest = bench.clocks.empty() ? (10_ns).value() : 0;
  for (const ClockSpec& clock : bench.clocks) {
    fastest = std::min(fastest, clock.period.value());
    slowest = std::max(slowest, clock.period.value());
  }
  const Time start = Time::rounded(fastest / 4);
  const std::string active(1, bench.reset->active_high ? '1' : '0');
  const std::string inactive(1, bench.reset->active_high ? '0' : '1');
  changes.push_back({Time{}, bits, inactive, true});
  changes.push_back({start, bits, active, true});
  changes.push_back(
      {start + bench.reset->length.value_or(Time::rounded(ResetSpec::kUsualCycles * slowest)), bits, inactive, true});
}

/// Keys share their bits with the reset, the inputs and each other, as long as they agree on what a press is.
void add_key(const Bench& bench, const KeySpec& spec, const PortBits& bit, Stimulus& stimulus) {
  KeyInput key{bit, spec.active_high};
  const std::string opposite = (spec.active_high ? "!" : "") + spec.port.text();
  for (std::size_t i = 0; i < stimulus.keys.size(); ++i) {
    if (!overlap(stimulus.keys[i].bit, bit) || stimulus.keys[i].active_high == key.active_high) continue;
    throw Error(spec.port.place, fmt::format("the key '{}' is \"{}\"; a bit cannot rest at both levels",
                                             bench.keys.bindings[i].name, opposite));
  }
  bool has_level = false;
  for (const InputChange& change : stimulus.changes) {
    if (!overlap(change.bits, bit)) continue;
    has_level = has_level || change.time == Time{};
    if (change.is_reset) key.free_from = change.time + 1_ps;
  }
  if (key.free_from > Time{} && bench.reset->active_high != key.active_high) {
    throw Error(spec.port.place, fmt::format("the reset is active {}, so a released key would hold it; write \"{}\"",
                                             bench.reset->active_high ? "high" : "low", opposite));
  }
  if (!has_level) stimulus.changes.push_back(key.change(Time{}, false));
  stimulus.keys.push_back(key);
}

}  // namespace

bool overlap(const PortBits& a, const PortBits& b) {
  return a.port == b.port &&
         std::find_first_of(a.offsets.begin(), a.offsets.end(), b.offsets.begin(), b.offsets.end()) != a.offsets.end();
}

Stimulus plan_stimulus(const Bench& bench, const DesignPorts& ports,
                       const std::vector<std::pair<std::size_t, int>>& taken) {
  std::map<std::pair<std::size_t, int>, std::string> drivers;
  for (const auto& port_bit : taken) drivers[port_bit] = "a display's pin, a bus or a memory";
  // `shared` has the bits that it may drive as well.
  const auto claim = [&](const PinExpression& expression, const std::string& role,
                         const std::vector<PortBits>& shared = {}) {
    PortBits bits = ports.input_bits(expression, role);
    if (role != "input" && bits.offsets.size() != 1) {
      throw Error(expression.place, fmt::format("the {0} '{1}' has {2} bits; choose one, as in \"{1}[0]\"", role,
                                                expression.text(), bits.offsets.size()));
    }
    for (const int offset : bits.offsets) {
      const auto [other, is_new] =
          drivers.emplace(std::pair(bits.port, offset), fmt::format("the {} at {}", role, expression.place.text()));
      const auto has_it = [&](const PortBits& some) { return overlap(some, {bits.port, {offset}}); };
      if (!is_new && std::none_of(shared.begin(), shared.end(), has_it))
        throw Error(expression.place, fmt::format("'{}' is already driven by {}", expression.text(), other->second));
    }
    return bits;
  };

  Stimulus stimulus;
  for (const ClockSpec& clock : bench.clocks) stimulus.clocks.push_back(claim(clock.port, "clock"));
  std::vector<PortBits> reset;
  if (bench.reset) add_reset(bench, reset.emplace_back(claim(bench.reset->port, "reset")), stimulus.changes);
  for (const InputSpec& input : bench.inputs) {
    // Steps may reset the design again, but a constant would only fight with [reset].
    const bool has_steps = !input.values.empty() && input.values.back().first > Time{};
    const PortBits bits = claim(input.port, "input", has_steps ? reset : std::vector<PortBits>{});
    std::erase_if(reset, [&](const PortBits& bit) { return overlap(bit, bits); });
    stimulus.inputs.push_back(bits);
    for (const auto& [time, value] : input.values)
      stimulus.changes.push_back({time, bits, input_value(value, bits.offsets.size(), input.port.text())});
  }
  std::vector<PortBits> shared = stimulus.inputs;
  shared.insert(shared.end(), reset.begin(), reset.end());
  for (const KeySpec& key : bench.keys.bindings) {
    const PortBits bit = claim(key.port, "key's input", shared);
    add_key(bench, key, shared.emplace_back(bit), stimulus);
  }
  std::stable_sort(stimulus.changes.begin(), stimulus.changes.end(), is_earlier);
  for (std::size_t port = 0; port < ports.all.size(); ++port) {
    const auto driver = drivers.lower_bound({port, 0});
    if (ports.all[port].direction == Direction::input && (driver == drivers.end() || driver->first.first != port))
      stimulus.unset.push_back(ports.all[port].name);
  }
  return stimulus;
}

}  // namespace psim
