#include "support/differential.hpp"

#include <fmt/format.h>

#include "core/text.hpp"
#include "recording/instant_reader.hpp"

namespace psim::test {

Differential::Edges Differential::under_panelsim(const std::vector<std::string>& sources, int microseconds,
                                                 const std::string& design) const {
  write("bench.toml", fmt::format(R"([design]
sources = ['{}']
top = 'top'
{}
[clocks]
clk = '1MHz'
[reset]
port = 'rst_n'
active = 'low'
length = '2us'
[run]
time = '{}us'
[displays.d]
part = 'video'
pins = {{ clk = 'clk', hsync = '0', vsync = '0', r = 'q[29:20]', g = 'q[19:10]', b = 'q[9:0]' }}
)",
                                  join(sources, "', '"), design, microseconds));
  // The pins are no video, so the verdict is that the display saw no frame.
  const Finished done = run("bench.toml", {"--record", "ours.vcd"});
  if (done.status != 1) throw std::runtime_error(done.output);
  return edges_in("ours.vcd", {"panelsim.d.r", "panelsim.d.g", "panelsim.d.b"}, microseconds);
}

Differential::Edges Differential::under_icarus(std::vector<std::string> arguments, int microseconds) const {
  write("peer_tb.v", fmt::format(R"(`timescale 1ns/1ps
module peer_tb;
  reg clk = 0, rst_n = 1;
  wire [29:0] q;
  top dut(.clk(clk), .rst_n(rst_n), .q(q));
  always #500 clk = !clk;
  initial begin #250 rst_n = 0; #2000 rst_n = 1; end
  initial begin $dumpfile("peer.vcd"); $dumpvars(0, q); #(64'd{}000) $finish; end
endmodule
)",
                                 microseconds));
  arguments.insert(arguments.begin(), {"iverilog", "-o", "peer", "-s", "peer_tb", "-grelative-include"});
  // The test bench comes before the first source, which so has panelsim's default time unit.
  arguments.insert(std::find_if(arguments.begin() + 6, arguments.end(), [](const auto& a) { return a[0] != '-'; }),
                   "peer_tb.v");
  for (const std::vector<std::string>& command : {arguments, {"vvp", "peer"}}) {
    if (const Finished done = program(command); done.status != 0) throw std::runtime_error(done.output);
  }
  return edges_in("peer.vcd", {"peer_tb.q"}, microseconds);
}

Differential::Edges Differential::edges_in(const std::string& file, const std::vector<std::string>& signals,
                                           int microseconds) const {
  InstantReader wave(path(file), {});
  const VcdHeader& header = wave.reader().header();
  std::vector<std::size_t> slots;
  for (const std::string& name : signals) {
    const auto found = std::find_if(header.signals.begin(), header.signals.end(),
                                    [&](const Signal& signal) { return header.path(signal) == name; });
    if (found == header.signals.end()) throw std::runtime_error(file + " has no " + name);
    slots.push_back(found->slot);
  }
  Edges edges;
  for (Time time; (time = wave.next_time()) < 1_us * microseconds;) {
    wave.read();
    std::string value;
    for (const std::size_t slot : slots) value += wave.value(slot);
    if (!value.empty() && (edges.empty() || edges.back().second != value)) edges.emplace_back(time.ps, value);
  }
  return edges;
}

void Differential::expect_same(const Edges& ours, const Edges& peers) {
  constexpr std::size_t kFewestEdges = 3;
  ASSERT_GE(peers.size(), kFewestEdges) << "the design does too little to show a difference";
  const auto [our, peer] = std::mismatch(ours.begin(), ours.end(), peers.begin(), peers.end());
  const auto text = [](Edges::const_iterator edge, const Edges& all) {
    return edge == all.end() ? std::string("no more edges") : fmt::format("{} at {} ps", edge->second, edge->first);
  };
  EXPECT_TRUE(our == ours.end() && peer == peers.end())
      << "edge " << our - ours.begin() << " differs\n  panelsim: " << text(our, ours)
      << "\n  the peer: " << text(peer, peers);
}

}  // namespace psim::test
