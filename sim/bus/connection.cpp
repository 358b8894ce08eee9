#include "bus/connection.hpp"

#include <fmt/format.h>

#include <bit>
#include <map>

#include "core/text.hpp"

namespace psim::bus {
namespace {

constexpr std::string_view kDirectionMarks[] = {"i_", "o_", "io_"};

/// How much of a name is a mark of its direction in front.
std::size_t mark_length(std::string_view name) {
  for (const std::string_view mark : kDirectionMarks) {
    if (lower_case(name).starts_with(mark)) return mark.size();
  }
  return 0;
}

/// The name of a port or a pin, without its letter case and its marks of direction and polarity.
struct BareName {
  std::string name;
  std::optional<Direction> direction;
  bool inverted = false;

  explicit BareName(std::string_view text) : name(lower_case(text)) {
    name.erase(0, name.find_first_not_of('_'));
    for (const auto& [mark, meant] : {std::pair("_i", Direction::input),
                                      {"_in", Direction::input},
                                      {"_o", Direction::output},
                                      {"_out", Direction::output},
                                      {"_io", Direction::inout}}) {
      if (!direction && cut(mark)) direction = meant;
    }
    inverted = cut("_n") || cut("_ni") || cut("_no") || cut("_b");
    // Chisel and SpinalHDL put a channel's fields one level down.
    name = replace_all(replace_all(name, "_bits_", "_"), "_payload_", "_");
  }

  /// An SRAM's controls may have their N with no underscore, or in front: oen, nOE, n_oe.
  void take_joined_polarity() {
    for (const std::string control : {"ce", "cs", "oe", "we", "be", "lb", "ub"}) {
      const bool is_low = (name == control + "n" && control != "we") || name == "n" + control || name == "n_" + control;
      if (!is_low) continue;
      name = control;
      inverted = true;
    }
  }

  bool cut(std::string_view end) {
    if (!name.ends_with(end)) return false;
    name.resize(name.size() - end.size());
    return true;
  }

  bool names(const SignalInfo& signal) const {
    const std::vector<std::string> all = split(signal.names, ' ');
    return std::find(all.begin(), all.end(), name) != all.end();
  }
};

class Connector {
 public:
  Connector(const BusSpec& spec, const DesignPorts& ports)
      : spec_(spec), ports_(ports), signals_(signals_of(spec.protocol)) {
    result_.links.resize(signals_.size());
  }

  Connection connect() {
    for (const auto& [key, expression] : spec_.pins) add_pin(key, expression);
    const std::vector<Link> named = result_.links;
    for (const DesignPort& port : ports_.all) {
      const auto is_used = [&](const Link& link) {
        return !link.ports.empty() && ports_.find(link.ports.terms[0].name) == ports_.find(port.name);
      };
      if (!port.unpacked && std::none_of(named.begin(), named.end(), is_used)) add_port(port, named);
    }
    for (std::size_t row = 0; row < signals_.size(); ++row) {
      if (signals_[row].need == Need::required) require({row});
    }
    switch (spec_.protocol) {
      case BusProtocol::wishbone: shape_wishbone(); break;
      case BusProtocol::apb: shape(rows({Apb::paddr}), rows({Apb::pwdata, Apb::prdata})); break;
      case BusProtocol::sram: shape_sram(); break;
      case BusProtocol::axi4_lite:
      case BusProtocol::axi4: shape_axi(); break;
    }
    lay_out();
    return std::move(result_);
  }

 private:
  using Rows = std::vector<std::size_t>;

  template <class Signal>
  static Rows rows(std::initializer_list<Signal> signals) {
    Rows all;
    for (const Signal signal : signals) all.push_back(static_cast<std::size_t>(signal));
    return all;
  }

  /// The direction of the design's port for a signal.
  Direction direction_of(const SignalInfo& signal) const {
    if (signal.side == Side::both) return Direction::inout;
    return (signal.side == Side::master) == spec_.is_memory ? Direction::output : Direction::input;
  }

  void add_pin(const std::string& key, const PinExpression& expression) {
    const BareName bare(key);
    const std::optional<std::size_t> port = ports_.find(expression.terms[0].name);
    const std::optional<Direction> direction = port ? ports_.all[*port].direction : bare.direction;
    std::optional<std::size_t> found;
    std::vector<std::string> names;
    for (std::size_t row = 0; row < signals_.size(); ++row) {
      names.emplace_back(signals_[row].name());
      if (bare.names(signals_[row]) && (!found || direction == direction_of(signals_[row]))) found = row;
    }
    if (!found) {
      throw Error(expression.place,
                  fmt::format("{} has no signal '{}'{} Its signals are: {}", protocol_name(spec_.protocol), key,
                              did_you_mean(key, names), join(names)));
    }
    if (result_.has(*found)) throw Error(expression.place, fmt::format("'{}' is named twice", names[*found]));
    PinExpression signal = expression;
    for (Term& term : signal.terms) term.inverted = term.inverted != bare.inverted;
    link(*found, signal);
  }

  void add_port(const DesignPort& port, const std::vector<Link>& named) {
    const std::optional<std::string> rest = name_after(port.name, spec_.prefix);
    if (!rest) return;
    BareName bare(*rest);
    if (spec_.protocol == BusProtocol::sram) bare.take_joined_polarity();
    for (std::size_t row = 0; row < signals_.size(); ++row) {
      if (!bare.names(signals_[row]) || named[row].width > 0) continue;
      if (port.direction != direction_of(signals_[row])) {
        reversed_.emplace(row, port.name);
      } else if (result_.has(row)) {
        fail(fmt::format("both '{}' and '{}' could be {}; name one in 'pins'", result_.link(row).ports.text(),
                         port.name, signals_[row].name()));
      } else {
        return link(row, {{Term{bare.inverted, port.name}}, spec_.place});
      }
    }
  }

  /// Alone, wen is a write enable. Beside cen or oen it is WE, active low.
  void shape_sram() {
    using enum Sram;
    const auto ends_in_joined_n = [&](Sram signal) {
      if (!result_.has(signal)) return false;
      const std::string name = BareName(result_.link(signal).ports.terms[0].name).name;
      return signal == we ? name.ends_with("wen") : name.ends_with('n') && result_.link(signal).ports.terms[0].inverted;
    };
    const auto is_we = [](const auto& pin) { return BareName(pin.first).names(kSramSignals[static_cast<int>(we)]); };
    if (ends_in_joined_n(we) && (ends_in_joined_n(ce) || ends_in_joined_n(oe)) &&
        std::ranges::none_of(spec_.pins, is_we))
      result_.links[static_cast<std::size_t>(we)].ports.terms[0].inverted = true;
    shape(rows({addr}), rows({rdata, wdata, dq}));
  }

  void link(std::size_t row, const PinExpression& expression) {
    const SignalInfo& signal = signals_[row];
    const Direction direction = direction_of(signal);
    Link link{expression, 0, direction != Direction::input, direction != Direction::output};
    for (const Term& term : expression.terms) {
      if (term.name.empty() && direction == Direction::output) {
        link.width += static_cast<int>(term.constant.size());
        continue;
      }
      const bool is_whole = !term.select && !term.inverted && expression.terms.size() == 1;
      const std::optional<PortBits> bits =
          term.name.empty() ? std::nullopt : std::optional(ports_.bits(term, expression.place));
      if (!bits || ports_.all[bits->port].direction != direction || (direction == Direction::inout && !is_whole)) {
        throw Error(expression.place, fmt::format("{} must be {} of {}, unlike '{}'", signal.name(),
                                                  direction == Direction::input    ? "an input"
                                                  : direction == Direction::output ? "an output"
                                                                                   : "a whole inout",
                                                  ports_.top, term.text()));
      }
      link.width += static_cast<int>(bits->offsets.size());
    }
    if (link.width > signal.widest) {
      throw Error(expression.place, fmt::format("'{}' has {} bits, but {} can have at most {}", expression.text(),
                                                link.width, signal.name(), signal.widest));
    }
    result_.links[row] = link;
  }

  [[noreturn]] void fail(const std::string& cause) const {
    throw Error(spec_.place, fmt::format("{} '{}': {}", spec_.is_memory ? "memory" : "bus", spec_.name, cause));
  }

  bool has_any(const Rows& choices) const {
    return std::any_of(choices.begin(), choices.end(), [&](std::size_t row) { return result_.has(row); });
  }

  /// Fails unless the design has one of the signals.
  void require(const Rows& choices) const {
    if (has_any(choices)) return;
    std::vector<std::string> names;
    for (const std::size_t row : choices) names.push_back(spec_.prefix + std::string(signals_[row].name()));
    if (const auto other = reversed_.find(choices[0]); other != reversed_.end()) {
      fail(fmt::format("'{}' goes the other way; in [buses] panelsim is the master, and in [memories] the design is",
                       other->second));
    }
    std::vector<std::string> all;
    for (const DesignPort& port : ports_.all) all.push_back(port.name);
    fail(fmt::format("{} has no port '{}'{} Correct 'prefix', or name the port in 'pins'", ports_.top,
                     join(names, "' or '"), did_you_mean(names[0], all)));
  }

  void shape_wishbone() {
    using enum Wishbone;
    require(rows({stb, cyc}));
    result_.pipelined = spec_.pipelined.value_or(result_.has(stall));
    if (spec_.is_memory && result_.pipelined && !result_.has(stall) && spec_.pace.pause > Time{})
      fail("a pipelined memory needs a stall signal to pause");
    shape(rows({adr}), rows({dat_r, dat_w}));
  }

  void shape_axi() {
    using enum Axi;
    require(rows({arvalid, awvalid}));
    for (const Rows& half :
         {rows({arvalid, arready, araddr, rvalid, rdata}), rows({awvalid, awready, awaddr, wvalid, wready, wdata})}) {
      for (std::size_t i = 1; result_.has(half[0]) && i < half.size(); ++i) require({half[i]});
    }
    if (!spec_.is_memory && result_.has(awvalid)) require(rows({bvalid}));
    shape(rows({araddr, awaddr}), rows({rdata, wdata}));
  }

  /// Works out the width of a word, and how addresses count.
  void shape(const Rows& addresses, const Rows& data) {
    constexpr int kWidestStep = 64;
    require(data);
    if (spec_.is_memory) require(addresses);
    int bits = 0;
    for (const std::size_t row : data) bits = std::max(bits, result_.link(row).width);
    if (!spec_.is_memory && bits > kWidestStep) fail(fmt::format("steps need a bus of at most {} bits", kWidestStep));
    // A word of 12 or 24 bits takes the bytes of the next usual size.
    result_.data_bytes = static_cast<int>(std::bit_ceil(static_cast<unsigned>(bits + 7) / 8));
    const int word_shift = std::countr_zero(static_cast<unsigned>(result_.data_bytes));
    result_.address_shift = result_.address_bits = word_shift;
    for (const std::size_t row : addresses) {
      const Link& address = result_.link(row);
      if (address.width == 0) continue;
      const bool counts_words = spec_.word_addresses.value_or(spec_.protocol == BusProtocol::sram);
      result_.address_shift = counts_words ? word_shift : spec_.word_addresses ? 0 : lowest_index(address.ports);
      result_.address_bits = std::max(result_.address_bits, address.width + result_.address_shift);
    }
    result_.address_bits = std::min(result_.address_bits, kWidestAddress);
  }

  /// A port that is declared as [31:2] says that it lacks the two lowest bits.
  int lowest_index(const PinExpression& address) const {
    const Term& last = address.terms.back();
    if (last.name.empty() || last.select) return 0;
    const Select range = ports_.all[*ports_.find(last.name)].range;
    return std::clamp(std::min(range.left, range.right), 0, std::countr_zero(static_cast<unsigned>(kMostBytes)));
  }

  void lay_out() {
    for (Link& link : result_.links) {
      link.from_word = result_.from_words;
      link.to_word = result_.to_words;
      if (link.from_design) result_.from_words += words_for(link.width);
      if (link.to_design) result_.to_words += words_for(link.width);
    }
    // Verilog has no vector of no bits.
    result_.to_words = std::max(result_.to_words, 1);
  }

  const BusSpec& spec_;
  const DesignPorts& ports_;
  std::span<const SignalInfo> signals_;
  Connection result_;
  /// Ports that have the name of a signal, but not its direction.
  std::map<std::size_t, std::string> reversed_;
};

}  // namespace

std::span<const SignalInfo> signals_of(BusProtocol protocol) {
  switch (protocol) {
    case BusProtocol::wishbone: return kWishboneSignals;
    case BusProtocol::apb: return kApbSignals;
    case BusProtocol::sram: return kSramSignals;
    case BusProtocol::axi4_lite:
    case BusProtocol::axi4: break;
  }
  return kAxiSignals;
}

std::optional<std::string> name_after(const std::string& port, const std::string& prefix) {
  for (const std::size_t start : {mark_length(port), std::size_t{0}}) {
    if (lower_case(port).substr(start).starts_with(lower_case(prefix))) return port.substr(start + prefix.size());
  }
  return std::nullopt;
}

std::optional<std::string> prefix_before(const std::string& port, const SignalInfo& signal) {
  const std::size_t start = mark_length(port);
  for (std::size_t end = start; end < port.size(); ++end) {
    if (port[end] != '_' && BareName(port.substr(end)).names(signal)) return port.substr(start, end - start);
  }
  return std::nullopt;
}

Connection connect(const BusSpec& spec, const DesignPorts& ports) { return Connector(spec, ports).connect(); }

}  // namespace psim::bus
