// Plays the design's end of a bus by hand, clock by clock, as the specifications draw it.
#pragma once

#include <gmock/gmock.h>

#include "bus/buses.hpp"
#include "catalogue.hpp"
#include "core/text.hpp"
#include "support/workspace.hpp"

namespace psim::test {

using PortValues = std::map<std::string, std::uint64_t>;

/// A bench with one bus or memory, on a clock of 10 ns.
class BusRig : Observer {
 public:
  /// `table` is the bench's text for the bus. `inputs` and `outputs` are the design's ports, as in "adr:32 ack".
  BusRig(const std::string& table, const std::string& inputs, const std::string& outputs) {
    write_file(folder.path() / "top.v", "module top; endmodule");
    write_file(folder.path() / "count.bin", [] {
      std::string bytes;
      for (int i = 0; i < 256; ++i) bytes += static_cast<char>(i);
      return bytes;
    }());
    bench_ = read_bench(parse_toml(table + kRest, "bench.toml", folder.path()), BenchUse::simulate);
    ports_.top = "top";
    add_ports(inputs, Direction::input);
    add_ports(outputs, Direction::output);
    connection_ = bus::connect(bench_.buses[0], ports_);
  }

  /// A rising edge, before which the design's outputs changed to these values.
  void edge(const PortValues& changes = {}, std::uint32_t control = bus::Connection::kClockBit) {
    if (!buses_) start();
    for (const auto& [name, value] : changes) values_.at(name) = value;
    std::vector<std::uint32_t> from(connection_.from_words);
    std::vector<std::uint32_t> to(connection_.to_words);
    from[0] = control;
    for (const bus::Link& link : connection_.links) {
      if (!link.from_design) continue;
      const Term& term = link.ports.terms[0];
      const std::uint64_t value = (term.inverted ? ~values_[term.name] : values_[term.name]) & low_bits(link.width);
      std::memcpy(&from[link.from_word], &value, (link.width + 7) / 8);
    }
    now_ += 10_ns;
    buses_->tick(0, now_, from.data(), to.data());
    buses_->meet(now_);
    for (const bus::Link& link : connection_.links) {
      if (!link.to_design) continue;
      std::uint64_t value = 0;
      std::memcpy(&value, &to[link.to_word], (link.width + 7) / 8);
      values_[link.ports.terms[0].name] = value & low_bits(link.width);
    }
  }
  void edges(int count) {
    while (count-- > 0) edge();
  }
  /// Makes edges until the port is high, and returns how many.
  int until(const std::string& port) {
    constexpr int kPatience = 10'000;
    int count = 0;
    for (; values_.at(port) == 0 && count < kPatience; ++count) edge();
    EXPECT_LT(count, kPatience) << port << " never rose";
    return count;
  }
  std::uint64_t operator[](const std::string& port) const { return values_.at(port); }

  const Outcome& outcome() {
    if (!buses_) start();
    if (!outcome_) outcome_ = buses_->finish(0, now_);
    return *outcome_;
  }
  Status status(Rule rule) {
    for (const RuleResult& result : outcome().rules) {
      if (result.rule == rule) return result.status;
    }
    return Status::not_exercised;
  }
  /// Every finding and note, in full.
  std::string told() {
    std::string text = join(outcome().notes, "\n");
    for (const RuleResult& result : outcome().rules) {
      for (const Finding& finding : result.findings)
        text += "\n" + join({finding.words.message, finding.words.context, finding.words.remedy}, "; ");
    }
    return text;
  }

  ScratchFolder folder;
  std::vector<std::string> log;

 private:
  static constexpr const char* kRest = R"(
[design]
sources = ["top.v"]
top = "top"
[clocks]
clk = "100MHz"
[displays.monitor]
part = "video"
pins = { clk = "clk", hsync = "hs", vsync = "vs" })";

  void add_ports(const std::string& list, Direction direction) {
    for (const std::string& port : split(list, ' ')) {
      const std::vector<std::string> fields = split(port, ':');
      const int low = fields.size() > 2 ? std::stoi(fields[2]) : 0;
      ports_.all.push_back({fields[0], direction, {fields.size() > 1 ? std::stoi(fields[1]) - 1 : 0, low}});
      values_[fields[0]] = 0;
    }
  }

  void start() {
    bench_.displays[0].setup.wiring = {{"clk", 1}, {"hsync", 1}, {"vsync", 1}};
    display_ = make_display(bench_.displays[0].setup, *this);
    buses_.emplace(bench_, std::vector{connection_}, std::vector<Observer*>{this}, std::vector{display_.get()});
  }

  void on_transfer(Span /*span*/, const std::string& text) override { log.push_back(text); }

  Bench bench_;
  DesignPorts ports_;
  bus::Connection connection_;
  std::unique_ptr<Display> display_;
  std::optional<bus::Buses> buses_;
  PortValues values_;
  Time now_;
  std::optional<Outcome> outcome_;
};

/// The message of the Error that `work` throws.
inline std::string error_of(const std::function<void()>& work) {
  try {
    work();
  } catch (const Error& error) {
    return error.what();
  }
  return "no error";
}

}  // namespace psim::test
