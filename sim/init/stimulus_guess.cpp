#include <fmt/format.h>

#include "core/patterns.hpp"
#include "core/text.hpp"
#include "init/draft.hpp"
#include "init/raw_ports.hpp"
#include "project/file_kinds.hpp"

namespace psim {
namespace {

bool is_called(const std::string& name, const char* pattern) { return says(join(name_words(name), " "), pattern); }
bool is_reset(const std::string& name) {
  return is_called(name, "(^|[^iu])rst|(^|[^p])reset|(^| )(res|clr|clear)( n)?$");
}
bool is_low(const std::string& name) { return is_called(name, "(^| )(n|b|l)( |$)|(rst|reset)[nb]|n(rst|reset)"); }

/// Whether a unit treats a reset as active high. How it tests it says more than its name does.
std::optional<bool> tested_high(const HdlUnit& unit, const std::string& reset) {
  const std::vector<std::string>& words = unit.words;
  const std::string name = is_vhdl(unit.file) ? lower_case(reset) : reset;
  for (std::size_t i = 3; i + 6 < words.size(); ++i) {
    if (words[i] != name) continue;
    const auto after = words.begin() + static_cast<std::ptrdiff_t>(i) + 1;
    const std::string test = join({after, after + 5}, "");
    const bool in_condition = words[i - 1] == "if" || words[i - 2] == "if";
    if (words[i - 1] == "negedge" || words[i - 1] == "posedge") return words[i - 1] == "posedge";
    if (in_condition && says(test, "^==?(1'[bdh])?[01]")) return says(test, "^==?(1'[bdh])?1(?!')");
    if (in_condition && words[i + 1] == ")") return true;
    if (words[i - 3] == "if" && (words[i - 1] == "!" || words[i - 1] == "~")) return false;
  }
  return std::nullopt;
}

class StimulusGuesser {
 public:
  StimulusGuesser(Draft& draft, const DesignPorts& ports, const Clues& clues) : draft_(draft), clues_(clues) {
    std::ranges::copy_if(ports.all, std::back_inserter(left_), [&](const DesignPort& port) {
      const auto uses = [&](const FoundDisplay& screen) {
        return std::ranges::find(screen.guess.ports, port.name) != screen.guess.ports.end();
      };
      return port.direction == Direction::input && !port.unpacked && std::ranges::none_of(draft.screens, uses);
    });
  }

  void guess() {
    take_named_resets();
    take_clocks();
    for (auto port = left_.begin(); !draft_.reset && port != left_.end(); ++port) {
      if (take_inner_reset(port)) break;
    }
    for (const DesignPort& port : left_) add_input(port);
  }

 private:
  using Port = std::vector<DesignPort>::iterator;

  static bool is_single(const DesignPort& port) {
    return port.width() == 1 && is_plain_identifier(port.name) && port.name.find('$') == std::string::npos;
  }
  const HdlUnit& top() const { return *clues_.units[0]; }

  void take_clocks() {
    std::vector<std::string> singles;
    for (const DesignPort& port : left_) {
      if (is_single(port)) singles.push_back(port.name);
    }
    std::set<std::string> of_buses;
    for (const BusGuess& bus : draft_.buses) {
      if (std::ranges::count(singles, bus.own_clock) > 0) of_buses.insert(bus.own_clock);
    }
    draft_.clocks = guess_clocks(singles, of_buses, clues_);
    for (const ClockGuess& clock : draft_.clocks)
      std::erase_if(left_, [&](const DesignPort& port) { return port.name == clock.port; });
    if (draft_.clocks.empty())
      draft_.doubts.emplace_back("no input looks like a clock; a design with an oscillator of its own needs none");
    clock_buses(of_buses);
  }

  /// `of_buses` are the last of the clocks.
  void clock_buses(const std::set<std::string>& of_buses) {
    std::vector<ClockGuess>& clocks = draft_.clocks;
    const auto is_for_video = [](const ClockGuess& clock) {
      return says(clock.port, "pix|vid|vga|lcd|dot|tmds|hdmi|dvi|pclk");
    };
    const auto system = std::ranges::find_if_not(clocks, is_for_video);
    std::erase_if(draft_.buses, [&](const BusGuess& bus) { return bus.own_clock.empty() && clocks.empty(); });
    for (BusGuess& bus : draft_.buses) {
      bus.clock = !bus.own_clock.empty() ? bus.own_clock : (system != clocks.end() ? *system : clocks[0]).port;
      if (bus.own_clock.empty() && clocks.size() > 1) bus.clock_comment = kUnsure + "no clock is named after it";
    }
    const auto is_of_bus = [&](const ClockGuess& clock) { return of_buses.contains(clock.port); };
    const auto first = std::ranges::find_if(clocks, is_of_bus);
    if (first == clocks.begin()) return;
    draft_.bus_clocks.assign(first, clocks.end());
    clocks.erase(first, clocks.end());
  }

  /// Whether a port is active high, if it is to make the inner reset active.
  bool is_high_for(const InnerName& inner) const {
    std::optional<bool> high;
    for (auto unit = clues_.units.begin(); !high && !is_low(inner.name) && unit != clues_.units.end(); ++unit)
      high = tested_high(**unit, inner.name);
    // A net that nothing tests may lead on to a pin whose name tells.
    const std::vector<InnerName> further = inner_names(top(), inner.name);
    const auto is_low_reset = [](const InnerName& one) {
      return is_reset(one.name) && is_low(one.name) && !one.inverted;
    };
    if (!high && std::ranges::any_of(further, is_low_reset)) high = false;
    return high.value_or(!is_low(inner.name)) != inner.inverted;
  }

  /// Each clock of a design with buses tends to have a reset. In any other design the rest are plain inputs.
  void take_named_resets() {
    std::erase_if(left_, [&](const DesignPort& port) {
      const bool is_named = is_single(port) && (is_reset(port.name) || is_bus_reset(port.name));
      if (!is_named || (draft_.reset && draft_.buses.empty())) return false;
      if (draft_.reset) {
        draft_.other_resets.push_back(named_reset(port.name));
      } else {
        draft_.reset = named_reset(port.name);
      }
      return true;
    });
  }

  bool is_bus_reset(const std::string& name) const {
    return std::ranges::count(draft_.buses, name, &BusGuess::own_reset) > 0;
  }

  Draft::Reset named_reset(const std::string& name) const {
    const std::vector<InnerName> inner = inner_names(top(), name);
    const auto reset = std::ranges::find_if(inner, is_reset, &InnerName::name);
    if (const std::optional<bool> high = tested_high(top(), name)) return {name, *high, "from how it is tested"};
    if (is_bus_reset(name) && (is_low(name) || says(name, "wb"))) return {name, !is_low(name), "as on any such bus"};
    if (is_low(name) || reset == inner.end())
      return {name, !is_low(name), kUnsure + (is_low(name) ? "from its name" : "its name does not say")};
    return {name, is_high_for(*reset), kUnsure + "it is wired to " + reset->name};
  }

  /// A name such as btn_a or KEY says nothing, but the pin that it, or a bit of it, is wired to may.
  bool take_inner_reset(Port port) {
    const std::vector<InnerName> inner = inner_names(top(), port->name);
    const Select range = port->range;
    const auto reset = std::ranges::find_if(inner, [&](const InnerName& one) {
      return is_reset(one.name) && (one.bit ? range.contains(*one.bit) && !port->nested : port->width() == 1);
    });
    if (reset == inner.end() || !is_plain_identifier(port->name)) return false;
    const std::string name = port->name;
    const bool high = is_high_for(*reset);
    draft_.reset = {port->width() == 1 ? name : fmt::format("{}[{}]", name, *reset->bit), high,
                    kUnsure + "it is wired to " + reset->name};
    left_.erase(port);
    for (int n = 0; n < range.width() && range.width() > 1; ++n) {
      const std::string other = fmt::format("{}[{}]", name, range.index(n));
      if (range.index(n) == *reset->bit) continue;
      if (high || is_called(name, "^sw")) {
        draft_.idle_inputs.push_back({other, 1, !is_called(name, "^sw")});
      } else {
        draft_.inputs.push_back({other, "1", kUnsure + "not pressed, like the reset"});
      }
    }
    return true;
  }

  void add_input(const DesignPort& port) {
    const std::string& name = port.name;
    const bool single = is_single(port);
    const std::string ones = port.width() == 1 ? "1" : "0b" + std::string(port.width(), '1');
    if (single && is_called(name, "(^| )(en|ena|enable|on|lock\\w*|ready)$")) {
      draft_.inputs.push_back({name, ones, kUnsure + "it looks like an enable"});
    } else if (single &&
               is_called(name, "(^| )(ps 2|kb|uart|rs)\\w*( \\w+)? ?(cl\\w+|dat\\w*|c|d|rxd?)$|(^| )(rs ?)?rxd?$")) {
      draft_.inputs.push_back({name, ones, kUnsure + "a serial line idles high"});
    } else if (is_called(name, "^(key|btn|button)s?( n)?$") && port.width() < 32 && says(name, "key|_n$")) {
      draft_.inputs.push_back({name, ones, kUnsure + "such keys are mostly high until pressed"});
    } else if (port.width() >= 64 && port.width() % 8 == 0 && is_called(name, "row|line|text|str|msg|message")) {
      std::string text = name.substr(0, port.width() / 8);
      text.resize(port.width() / 8, '.');
      draft_.inputs.push_back({name, toml_string(text), "text fills a wide port"});
    } else {
      draft_.idle_inputs.push_back(
          {name, port.width(),
           single &&
               is_called(name,
                         "start|go|run|init|send|trig|begin|btn|button|key|valid|req|update|(^| )(we|wr|write)$")});
    }
  }

  Draft& draft_;
  const Clues& clues_;
  /// The inputs that have no role yet.
  std::vector<DesignPort> left_;
};

}  // namespace

void guess_stimulus(Draft& draft, const DesignPorts& ports, const Clues& clues) {
  StimulusGuesser(draft, ports, clues).guess();
}

}  // namespace psim
