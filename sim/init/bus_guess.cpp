#include "init/bus_guess.hpp"

#include <fmt/format.h>

#include <set>

#include "core/patterns.hpp"
#include "core/port_finder.hpp"
#include "core/text.hpp"

namespace psim {
namespace {

using bus::Axi;
using bus::Sram;
using bus::Wishbone;

std::string spaced(const std::string& name) { return join(name_words(name), " "); }

class BusFinder {
 public:
  BusFinder(const DesignPorts& ports, std::vector<std::string>& doubts) : left_(ports), doubts_(doubts) {}

  std::vector<BusGuess> find() {
    using enum BusProtocol;
    seek(axi4, Axi::arvalid);
    seek(axi4, Axi::awvalid);
    seek(apb, bus::Apb::penable);
    seek(wishbone, Wishbone::ack);
    seek(sram, Sram::addr);
    std::stable_partition(found_.begin(), found_.end(), [](const BusGuess& bus) { return !bus.spec.is_memory; });
    std::map<bool, int> counts;
    for (BusGuess& bus : found_) {
      const int count = ++counts[bus.spec.is_memory];
      bus.spec.name = (bus.spec.is_memory ? "frame" : "registers") + (count > 1 ? std::to_string(count) : "");
      name_clock_and_reset(bus);
    }
    return std::move(found_);
  }

 private:
  /// Tries each port that ends in the name of a signal that the protocol always has.
  template <class Signal>
  void seek(BusProtocol protocol, Signal signal) {
    const bus::SignalInfo& info = bus::signals_of(protocol)[static_cast<std::size_t>(signal)];
    for (const DesignPort& port : std::vector(left_.all)) {
      const std::optional<std::string> prefix = bus::prefix_before(port.name, info);
      if (!prefix || !left_.find(port.name)) continue;
      const bool is_memory = (info.side == bus::Side::master) == (port.direction == Direction::output);
      if (protocol == BusProtocol::sram && !is_memory) continue;
      try {
        if (protocol == BusProtocol::apb && is_memory) throw Error("there is no APB memory");
        BusGuess guess{{.is_memory = is_memory, .protocol = protocol, .prefix = *prefix}};
        guess.connection = bus::connect(guess.spec, left_);
        if (is_plausible(guess)) take(std::move(guess));
      } catch (const Error& error) {
        // The names of the other protocols are too common to mean a bus by themselves.
        const bool is_telling = protocol == BusProtocol::axi4 || protocol == BusProtocol::apb;
        if (is_telling && told_.insert(*prefix).second)
          doubts_.push_back(fmt::format("{} looks like part of a bus, which is left out: {}", port.name,
                                        replace_all(error.what(), is_memory ? "memory '': " : "bus '': ", "")));
      }
    }
  }

  bool is_plausible(const BusGuess& guess) const {
    const bus::Connection& bus = guess.connection;
    if (guess.spec.protocol == BusProtocol::sram) return is_sram(guess);
    // A strobe, an acknowledge and data are any handshake.
    return guess.spec.protocol != BusProtocol::wishbone || (bus.has(Wishbone::cyc) && bus.has(Wishbone::stb)) ||
           says(guess.spec.prefix, "wb|wishbone") || (bus.has(Wishbone::adr) && bus.has(Wishbone::we));
  }

  /// Many things have an address and data: SDRAM, flash, a display's own bus, and memories with a handshake.
  bool is_sram(const BusGuess& guess) const {
    constexpr int kNarrowestAddress = 6;
    const bus::Connection& bus = guess.connection;
    const std::string& prefix = guess.spec.prefix;
    const bool is_named = prefix.empty() ? bus.has(Sram::oe) && bus.has(Sram::we)
                                         : says(prefix, "ram|mem|rom|fb|frame|buf") &&
                                               !says(prefix, "dram|sdr|ddr|psram|hyper|flash|param|from|lcd");
    const auto is_of_another_kind = [&](const DesignPort& port) {
      return bus::name_after(port.name, prefix) &&
             says(spaced(*bus::name_after(port.name, prefix)),
                  "(^| )n?(ras|cas|ba|cke|[lu]?dq[ms]|ack|r?valid|ready|rdy|req|gnt|wait\\w*|busy|adv|adsc)n?( |$)");
    };
    const DesignPort& address = left_.all[*left_.find(bus.link(Sram::addr).ports.terms[0].name)];
    const bool is_driven = !address.tied_low && std::ssize(address.undriven) < address.width();
    return is_named && is_driven && address.width() >= kNarrowestAddress &&
           (bus.has(Sram::rdata) || bus.has(Sram::dq)) && std::ranges::none_of(left_.all, is_of_another_kind);
  }

  void take(BusGuess guess) {
    for (const bus::Link& link : guess.connection.links) {
      if (link.width > 0) guess.ports.push_back(link.ports.terms[0].name);
    }
    if (guess.spec.protocol == BusProtocol::axi4) {
      if (!guess.connection.has(Axi::arlen) && !guess.connection.has(Axi::awlen))
        guess.spec.protocol = BusProtocol::axi4_lite;
      for (const DesignPort& port : left_.all) {
        const std::optional<std::string> rest = bus::name_after(port.name, guess.spec.prefix);
        if (rest && says(spaced(*rest), "^(aw|ar|w|r|b) ?(lock|cache|qos|region|user|id)$"))
          guess.ports.push_back(port.name);
      }
    }
    if (guess.spec.protocol == BusProtocol::sram) guess.standing = BusGuess::Standing::untried;
    found_.push_back(std::move(guess));
    left_ = ports_beside(found_, left_);
  }

  /// Those with the bus's prefix, or else those with the protocol's names, the nearest to the prefix first.
  void name_clock_and_reset(BusGuess& guess) const {
    const BusProtocol protocol = guess.spec.protocol;
    const std::string& prefix = guess.spec.prefix;
    const std::string family = protocol == BusProtocol::wishbone ? "wb\\w? "
                               : protocol == BusProtocol::apb    ? "(apb )?p|apb "
                               : protocol == BusProtocol::sram   ? "s?ram |mem "
                                                                 : "(\\w )?(axi\\w* )?a|axi ";
    const auto port_called = [&](const std::string& word, bool may_be_output) -> std::string {
      std::string general;
      for (const DesignPort& port : left_.all) {
        if (port.width() != 1 || port.direction == Direction::inout || !is_plain_identifier(port.name)) continue;
        const bool is_input = port.direction == Direction::input;
        const std::optional<std::string> rest = bus::name_after(port.name, prefix);
        if (!prefix.empty() && rest && (is_input || may_be_output) && says(spaced(*rest), "^[ap]?(" + word + ")$"))
          return port.name;
        if (general.empty() && is_input && says(spaced(port.name), fmt::format("^({})({})$", family, word)))
          general = port.name;
      }
      return general;
    };
    guess.own_clock = port_called("clk|clock", true);
    guess.own_reset = port_called("(rst|reset) ?n?", false);
  }

  DesignPorts left_;
  std::vector<std::string>& doubts_;
  std::set<std::string> told_;
  std::vector<BusGuess> found_;
};

}  // namespace

std::vector<BusGuess> guess_buses(const DesignPorts& ports, std::vector<std::string>& doubts) {
  return BusFinder(ports, doubts).find();
}

DesignPorts ports_beside(const std::vector<BusGuess>& buses, DesignPorts ports) {
  for (const BusGuess& bus : buses)
    std::erase_if(ports.all, [&](const DesignPort& port) { return std::ranges::count(bus.ports, port.name) > 0; });
  return ports;
}

}  // namespace psim
