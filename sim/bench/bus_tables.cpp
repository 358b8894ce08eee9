#include "bench/bus_tables.hpp"

#include <fmt/format.h>

#include <limits>
#include <regex>
#include <set>

#include "bench/display_spec.hpp"
#include "bench/part_file.hpp"
#include "core/text.hpp"

namespace psim {
namespace {

constexpr int kLongestLatency = 1'000'000;

std::uint64_t unsigned_number(const Node& node) {
  return static_cast<std::uint64_t>(node.integer(0, std::numeric_limits<std::int64_t>::max()));
}

/// Reads the steps of one bus.
class StepReader {
 public:
  StepReader(Bench& bench, const Node& root) : bench_(bench), displays_(root.at("displays")) {}

  std::vector<BusStep> read(const Node& list) {
    for (Node& entry : list.items()) {
      entry.key = fmt::format("step {}", ++number_);
      if (entry.kind != Node::Kind::table) entry.fail("each step must be a table, such as { write = 0x04, value = 1 }");
      if (entry.find("write") != nullptr) {
        read_write(entry);
      } else if (entry.find("read") != nullptr || entry.find("poll") != nullptr) {
        read_comparison(entry);
      } else if (entry.find("wait") != nullptr) {
        read_wait(entry);
      } else if (entry.find("mode") != nullptr) {
        read_mode(entry);
      } else {
        entry.allow({"write", "read", "poll", "wait", "mode", "value", "expect", "mask"});
        entry.fail("a step needs one of write, read, poll, wait and mode");
      }
    }
    return std::move(steps_);
  }

 private:
  BusStep& add(BusStep::Kind kind, const Node& entry) {
    return steps_.emplace_back(BusStep{kind, entry.place, number_});
  }

  void read_write(const Node& entry) {
    entry.allow({"write", "value"});
    std::size_t word = 0;
    for (const Node& value : entry.at("value").items()) {
      BusStep& step = add(BusStep::Kind::write, entry);
      step.address = unsigned_number(entry.at("write"));
      step.word = word++;
      step.value = unsigned_number(value);
    }
    if (word == 0) entry.at("value").fail("the list of values is empty");
  }

  void read_comparison(const Node& entry) {
    const bool polls = entry.find("poll") != nullptr;
    entry.allow(polls ? std::vector<std::string>{"poll", "expect", "mask", "timeout"}
                      : std::vector<std::string>{"read", "expect", "mask"});
    BusStep& step = add(polls ? BusStep::Kind::poll : BusStep::Kind::read, entry);
    step.address = unsigned_number(entry.at(polls ? "poll" : "read"));
    if (const Node* mask = entry.find("mask")) {
      step.mask = unsigned_number(*mask);
      if (step.mask == 0U) mask->fail("a mask of 0 compares nothing");
    }
    if (polls || step.mask || entry.find("expect") != nullptr) step.value = unsigned_number(entry.at("expect"));
    if (step.mask && (*step.value & ~*step.mask) != 0)
      entry.at("expect").fail(fmt::format("0x{:X} has bits outside the mask 0x{:X}", *step.value, *step.mask));
    step.time = entry.find("timeout") != nullptr ? entry.at("timeout").positive_time() : bench_.run.timeout;
  }

  void read_wait(const Node& entry) {
    static const std::regex frames(R"((\d{1,6}) *frames?)");
    const Node& length = entry.at("wait");
    const std::string text = length.spelled();
    std::smatch match;
    if (!std::regex_match(text, match, frames)) {
      entry.allow({"wait"});
      if (length.kind != Node::Kind::text) length.fail(R"('wait' takes a time, such as "1ms", or "2 frames")");
      add(BusStep::Kind::wait, entry).time = length.duration();
      return;
    }
    entry.allow({"wait", "display"});
    BusStep& step = add(BusStep::Kind::frames, entry);
    step.frames = std::stoi(match.str(1));
    if (step.frames == 0) length.fail("a wait must be for at least 1 frame");
    step.target = display_of(entry);
  }

  void read_mode(const Node& entry) {
    constexpr int kMostSettlingFrames = 1000;
    entry.allow({"mode", "display", "expect", "settle"});
    const std::size_t index = display_of(entry);
    const DisplaySpec& first = bench_.displays[index];
    Node table = displays_.at(first.name);
    const Node& mode = entry.at("mode");
    const bool is_part = mode.kind == Node::Kind::text && is_part_name(mode.text());
    std::erase_if(table.children, [&](const Node& key) { return key.key == "expect" || key.key == "mode"; });
    table.set(is_part ? "part" : "mode", mode);
    if (const Node* expect = entry.find("expect")) table.set("expect", *expect);
    const auto earlier = std::count_if(bench_.later_modes.begin(), bench_.later_modes.end(),
                                       [&](const LaterMode& other) { return other.display == index; });
    table.key = fmt::format("{}-{}", first.name, earlier + 2);
    if (displays_.find(table.key) != nullptr)
      entry.fail(fmt::format("the new mode would be called '{}', as another display is", table.key));
    LaterMode later{index, read_display(table)};
    const Part& part = later.spec.setup.part;
    if (part.family != first.setup.part.family || pin_layout(later.spec) != pin_layout(first))
      mode.fail(fmt::format("{} cannot take the place of {}: their pins differ", part.name, first.setup.part.name));
    if (const Node* settle = entry.find("settle")) later.settle = settle->small(0, kMostSettlingFrames);
    add(BusStep::Kind::mode, entry).target = bench_.later_modes.size();
    bench_.later_modes.push_back(std::move(later));
  }

  static std::vector<std::pair<std::string_view, int>> pin_layout(const DisplaySpec& display) {
    std::vector<std::pair<std::string_view, int>> layout;
    for (const PinSpec& spec : display.pins) layout.emplace_back(spec.pin.name, spec.pin.shift);
    return layout;
  }

  /// The display with frames that the step names, or the only one.
  std::size_t display_of(const Node& entry) const {
    std::vector<std::string> names;
    std::vector<std::size_t> indices;
    for (std::size_t i = 0; i < bench_.displays.size(); ++i) {
      if (!bench_.displays[i].setup.part.has_frames()) continue;
      names.push_back(bench_.displays[i].name);
      indices.push_back(i);
    }
    if (names.empty()) entry.fail("this step needs a video display, and the bench has none");
    if (const Node* name = entry.find("display")) return indices[name->choice(names)];
    if (names.size() > 1) entry.fail(fmt::format("this step needs a 'display': one of {}", join(names)));
    return indices[0];
  }

  Bench& bench_;
  const Node& displays_;
  std::vector<BusStep> steps_;
  std::size_t number_ = 0;
};

MemoryLoad read_load(const Node& entry) {
  const bool is_picture = entry.find("image") != nullptr;
  if (!is_picture && entry.find("file") == nullptr) {
    entry.allow({"at", "image", "file", "format", "stride"});
    entry.fail("each entry of 'load' needs an 'image' or a 'file'");
  }
  entry.allow(is_picture ? std::vector<std::string>{"at", "image", "format", "stride"}
                         : std::vector<std::string>{"at", "file"});
  MemoryLoad load{entry.find("at") != nullptr ? unsigned_number(entry.at("at")) : 0,
                  entry.at(is_picture ? "image" : "file")};
  if (is_picture) load.format = entry.at("format");
  if (const Node* stride = entry.find("stride")) load.stride = *stride;
  return load;
}

MemoryPace read_pace(const Node& table, BusProtocol protocol, int seed) {
  MemoryPace pace{.seed = seed};
  const Node* latency = table.find("latency");
  if (latency != nullptr && latency->kind == Node::Kind::table) {
    latency->allow({"min", "max", "seed"});
    pace.least_latency = latency->at("min").small(0, kLongestLatency);
    pace.most_latency = latency->at("max").small(pace.least_latency, kLongestLatency);
    if (const Node* own = latency->find("seed")) pace.seed = own->small(0, RunSpec::kLargestSeed);
  } else if (latency != nullptr) {
    pace.least_latency = pace.most_latency = latency->small(0, kLongestLatency);
  }
  if (const Node* own = table.find("seed")) pace.seed = own->small(0, RunSpec::kLargestSeed);
  const Node* pause = table.find("pause");
  if (pause != nullptr) {
    pause->allow({"every", "length"});
    pace.period = pause->at("every").positive_time();
    pace.pause = pause->at("length").duration();
    if (pace.pause >= pace.period) pause->at("length").fail("a pause must be shorter than 'every'");
  }
  if (protocol == BusProtocol::sram && (pause != nullptr || pace.least_latency != pace.most_latency)) {
    (pause != nullptr ? pause : latency)
        ->fail("an SRAM has no signal to make the design wait, so its latency is one number, and it cannot pause");
  }
  return pace;
}

/// The keys that buses and memories share.
BusSpec read_connection(const Bench& bench, const Node& table, const std::vector<BusProtocol>& protocols) {
  require_plain_name(table, "bus or memory");
  BusSpec bus{table.key, table.place};
  std::vector<std::string> names;
  for (const BusProtocol protocol : protocols) names.emplace_back(protocol_name(protocol));
  bus.protocol = protocols[table.at("protocol").choice(names)];
  if (const Node* prefix = table.find("prefix")) bus.prefix = prefix->text();
  if (table.find("clock") == nullptr && bench.clocks.size() == 1) {
    bus.clock = bench.clocks[0].port;
  } else {
    bus.clock = read_expression(table.at("clock"));
  }
  if (const Node* reset = table.find("reset")) {
    bus.reset = read_expression(*reset);
  } else if (bench.reset) {
    bus.reset = bench.reset->port;
    bus.reset.terms[0].inverted = !bench.reset->active_high;
  }
  if (const Node* pins = table.find("pins")) {
    for (const Node& pin : pins->entries()) bus.pins.emplace_back(pin.key, read_expression(pin));
  }
  if (const Node* pipelined = table.find("pipelined")) {
    if (bus.protocol != BusProtocol::wishbone) pipelined->fail("only Wishbone can be 'pipelined'");
    bus.pipelined = pipelined->boolean();
  }
  if (const Node* addresses = table.find("addresses")) bus.word_addresses = addresses->choice({"bytes", "words"}) == 1;
  return bus;
}

void allow_keys(const Node& table, std::vector<std::string> own) {
  own.insert(own.begin(), {"protocol", "prefix", "clock", "reset", "pins", "pipelined", "addresses"});
  table.allow(own);
}

BusSpec read_master(Bench& bench, const Node& root, const Node& table) {
  using enum BusProtocol;
  allow_keys(table, {"steps", "timeout"});
  BusSpec bus = read_connection(bench, table, {wishbone, apb, axi4_lite, axi4});
  if (const Node* timeout = table.find("timeout")) bus.timeout = timeout->positive_time();
  if (const Node* steps = table.find("steps")) bus.steps = StepReader(bench, root).read(*steps);
  return bus;
}

BusSpec read_memory(const Bench& bench, const Node& table) {
  using enum BusProtocol;
  constexpr int kMostOutstanding = 256;
  allow_keys(table, {"load", "latency", "seed", "pause", "outstanding"});
  BusSpec bus = read_connection(bench, table, {wishbone, axi4, axi4_lite, sram});
  bus.is_memory = true;
  bus.pace = read_pace(table, bus.protocol, bench.run.seed);
  if (const Node* outstanding = table.find("outstanding")) {
    if (bus.protocol != axi4 && bus.protocol != axi4_lite) outstanding->fail("only AXI has 'outstanding' bursts");
    bus.outstanding = outstanding->small(1, kMostOutstanding);
  }
  if (const Node* loads = table.find("load")) {
    for (const Node& entry : loads->items()) bus.loads.push_back(read_load(entry));
  }
  return bus;
}

}  // namespace

std::string_view protocol_name(BusProtocol protocol) {
  constexpr std::string_view kNames[] = {"wishbone", "apb", "axi4-lite", "axi4", "sram"};
  return kNames[static_cast<int>(protocol)];
}

void read_buses(Bench& bench, const Node& root) {
  if (const Node* buses = root.find("buses")) {
    for (const Node& table : buses->entries()) bench.buses.push_back(read_master(bench, root, table));
  }
  if (const Node* memories = root.find("memories")) {
    for (const Node& table : memories->entries()) bench.buses.push_back(read_memory(bench, table));
  }
  std::set<std::string> names;
  for (const DisplaySpec* display : judged_displays(bench)) names.insert(display->name);
  for (const BusSpec& bus : bench.buses) {
    if (!names.insert(bus.name).second)
      throw Error(bus.place, fmt::format("the name '{}' is taken by a display, a bus or a memory", bus.name));
  }
}

}  // namespace psim
