// panelsim as the slave: the waveforms of Wishbone B4 chapters 3 and 4, and AXI chapter A3.
#include <set>

#include "bus/rig.hpp"
#include "system/png.hpp"

namespace psim::test {
namespace {

using ::testing::ElementsAre;

/// Each byte from 0x1000 to 0x10FF holds the low byte of its address.
std::string memory(const std::string& protocol, const std::string& more) {
  return "[memories.frame]\nprotocol = '" + protocol + "'\nload = [{ at = 0x1000, file = 'count.bin' }]\n" + more;
}

struct WishboneUser : BusRig {
  explicit WishboneUser(const std::string& more = "", const std::string& inputs = "")
      : BusRig(memory("wishbone", more), "ack dat_i:32" + inputs, "cyc stb we adr:32 dat_o:32 sel:4 cti:3 bte:2") {}

  /// One standard cycle. Returns the clocks from the edge that sees the request to that which sees ACK.
  int cycle(PortValues request) {
    request.insert({{"cyc", 1}, {"stb", 1}, {"we", 0}, {"sel", 15}});
    edge(request);
    const int clocks = 1 + until("ack");
    data = (*this)["dat_i"];
    edge();
    edge({{"cyc", 0}, {"stb", 0}});
    return clocks;
  }

  std::uint64_t data = 0;
};

TEST(WishboneMemory, AnswersAfterItsLatencyWithLittleEndianWordsAndWritesTheSelectedBytes) {
  for (const int latency : {1, 2, 7}) {
    WishboneUser rig("latency = " + std::to_string(latency));
    EXPECT_EQ(rig.cycle({{"adr", 0x1004}}), latency);
    EXPECT_EQ(rig.data, 0x07060504);
    rig.cycle({{"adr", 0x1004}, {"we", 1}, {"sel", 0b0110}, {"dat_o", 0xAABBCCDD}});
    rig.cycle({{"adr", 0x1004}});
    EXPECT_EQ(rig.data, 0x07BBCC04);
    EXPECT_EQ(rig.told(), "");
    EXPECT_EQ(*rig.outcome().find<std::int64_t>("bytes_read"), 8);
  }
}

TEST(WishboneMemory, GivesAWordAClockInABurstThatWraps) {
  WishboneUser rig("latency = 3");
  rig.edge({{"cyc", 1}, {"stb", 1}, {"adr", 0x1018}, {"cti", 2}, {"bte", 1}});
  rig.until("ack");
  for (const std::uint64_t low : {0x18, 0x1C, 0x10, 0x14}) {
    EXPECT_EQ(rig["ack"], 1);
    EXPECT_EQ(rig["dat_i"] & 0xFFU, low);
    rig.edge({{"adr", 0x1000 + low}, {"cti", low == 0x14 ? 7 : 2}});
  }
  EXPECT_EQ(rig["ack"], 0);
  EXPECT_EQ(rig.told(), "");
}

TEST(WishboneMemory, TakesPipelinedRequestsAClockApartAndStallsInAPause) {
  WishboneUser rig("latency = 3\npause = { every = '200ns', length = '50ns' }", " stall");
  std::vector<std::uint64_t> got;
  int stalls = 0;
  for (std::uint64_t address = 0x1000; got.size() < 24;) {
    const bool taken = rig["stall"] == 0;
    stalls += taken ? 0 : 1;
    rig.edge({{"cyc", 1}, {"stb", 1}, {"adr", address}});
    address += taken ? 4 : 0;
    if (rig["ack"] != 0) got.push_back(rig["dat_i"] & 0xFFU);
  }
  for (std::size_t i = 0; i < got.size(); ++i) EXPECT_EQ(got[i], 4 * i);
  EXPECT_EQ(stalls, 5);
  EXPECT_EQ(*rig.outcome().find<std::int64_t>("longest_stall_clocks"), 5);
  EXPECT_EQ(rig.told(), "");
}

TEST(WishboneMemory, NamesEachBreach) {
  const PortValues ask{{"cyc", 1}, {"stb", 1}, {"adr", 0x1000}, {"cti", 2}};
  const std::vector<std::pair<std::string, std::vector<PortValues>>> faults{
      {"STB is high while CYC is low", {{{"stb", 1}}}},
      {"STB fell before ACK had risen", {ask, {{"stb", 0}}}},
      {"the request changed before ACK had risen; in the request for 0x00001000", {ask, {{"adr", 0x1004}}}},
      {"a burst did not go on as CTI and BTE had said", {ask, {}, {}, {{"adr", 0x1008}}}}};
  for (const auto& [words, clocks] : faults) {
    WishboneUser rig("latency = 2");
    for (const PortValues& changes : clocks) rig.edge(changes);
    EXPECT_THAT(rig.told(), HasSubstr(words));
  }
  WishboneUser stalled("pause = { every = '100ns', length = '50ns' }", " stall");
  stalled.until("stall");
  stalled.edge(ask);
  stalled.edge({{"adr", 0}});
  EXPECT_THAT(stalled.told(), HasSubstr("a request changed while it was stalled"));
}

TEST(WishboneMemory, SaysWhenRequestsAreGivenUp) {
  for (const char* inputs : {"", " stall"}) {
    WishboneUser rig("latency = 3", inputs);
    rig.edge({{"cyc", 1}, {"stb", 1}});
    rig.edge({{"cyc", 0}, {"stb", 0}});
    rig.edges(5);
    EXPECT_EQ(rig["ack"], 0);
    EXPECT_THAT(rig.told(), HasSubstr("gave up 1 request by lowering CYC before ACK"));
  }
}

TEST(Memory, RandomLatencyCoversItsRangeAndFollowsItsSeed) {
  const auto latencies = [](const std::string& seed) {
    WishboneUser rig("latency = { min = 2, max = 5 }\n" + seed);
    std::vector<int> all(60);
    for (int& clocks : all) clocks = rig.cycle({{"adr", 0x1000}});
    return all;
  };
  const std::vector<int> first = latencies("");
  EXPECT_THAT(std::set(first.begin(), first.end()), ElementsAre(2, 3, 4, 5));
  EXPECT_EQ(latencies(""), first);
  EXPECT_NE(latencies("seed = 2"), first);
  EXPECT_EQ(latencies("[run]\nseed = 2"), latencies("seed = 2"));
}

TEST(Memory, SaysWhatWasNeverLoadedAndFailsIfItWasNeverUsed) {
  WishboneUser rig;
  rig.cycle({{"adr", 0x10FC}});
  rig.cycle({{"adr", 0x1100}});
  rig.cycle({{"adr", 0xFFFFFFFC}, {"we", 1}, {"dat_o", 5}});
  rig.cycle({{"adr", 0xFFFFFFFC}});
  EXPECT_EQ(rig.data, 5);
  EXPECT_THAT(rig.told(),
              HasSubstr("read 1 word that was never loaded or written, and got 0: from 0x00001100 to 0x00001103"));
  EXPECT_THAT(rig.log, ::testing::Contains("read 0x000010FC to 0x00001103"));
  WishboneUser idle;
  idle.edges(5);
  EXPECT_EQ(idle.status(Rule::run_no_activity), Status::fail);
}

TEST(Memory, HoldsAPictureInEachFormat) {
  Image image(2, 2);
  image.pixels = {0xF08040, 0x1020C0, 0xFFFFFF, 0};
  const auto words = [&](const std::string& format) {
    BusRig rig("[memories.frame]\nprotocol = 'sram'\nload = [{ at = 8, image = 'a.png', " + format + " }]", "rdata:64",
               "addr:4");
    write_file(rig.folder.path() / "a.png", encode_png(image));
    rig.edge({{"addr", 1}});
    return rig["rdata"];
  };
  EXPECT_EQ(words("format = 'xrgb8888'"), 0x001020C0'00F08040);
  EXPECT_EQ(words("format = 'xbgr8888'"), 0x00C02010'004080F0);
  EXPECT_EQ(words("format = 'rgb888'"), 0xFFFF'1020C0'F08040);
  EXPECT_EQ(words("format = 'rgb565'"), 0x0000'FFFF'1118'F408);
  EXPECT_EQ(words("format = 'rgb332'"), 0x00'FF'07'F1);
  EXPECT_EQ(words("format = 'rgb332', stride = 5"), 0x00FF'000000'07F1);
  EXPECT_THAT(error_of([&] { words("format = 'rgb565', stride = 2"); }), HasSubstr("a stride counts bytes"));
  EXPECT_THAT(error_of([&] { words("format = 'rgb565', stride = 117"); }), HasSubstr("would end at 0x80, past"));
  EXPECT_THAT(error_of([&] { words("format = 'rgb556'"); }), AllOf(HasSubstr("bench.toml:3"), HasSubstr("rgb565")));
}

TEST(Sram, IsAPipelineOfItsLatencyOrAnswersWithinTheClock) {
  BusRig block(memory("sram", "latency = 2"), "q:16", "addr:16 we_n d:16");
  block.edge({{"addr", 0x801}, {"we_n", 1}});
  EXPECT_EQ(block["q"], 0);
  block.edge({{"addr", 0x802}, {"we_n", 0}, {"d", 0xBEEF}});
  EXPECT_EQ(block["q"], 0x0302);
  block.edge({{"we_n", 1}});
  block.edge();
  EXPECT_EQ(block["q"], 0xBEEF);

  BusRig chip(memory("sram", "latency = 0"), "q:16", "addr:16 we_n ub_n lb_n d:16");
  chip.edge({{"addr", 0x801}, {"ub_n", 1}, {"d", 0xBEEF}});
  chip.edge({{"we_n", 1}}, 0);
  EXPECT_EQ(chip["q"], 0x03EF);
  EXPECT_THAT(error_of([] { BusRig(memory("sram", "latency = { min = 1, max = 2 }"), "q", "addr"); }),
              HasSubstr("bench.toml:4: an SRAM has no signal to make the design wait"));
}

TEST(Sram, KnowsAnNThatIsJoinedToAName) {
  for (const auto& [oe, we] : {std::pair<std::string, std::string>("oen", "wen"), {"nOE", "nWE"}}) {
    BusRig chip(memory("sram", "latency = 0"), "q:16", "addr:16 d:16 " + oe + " " + we);
    chip.edge({{"addr", 0x801}, {oe, 1}, {we, 1}, {"d", 0xBEEF}});
    EXPECT_EQ(chip["q"], 0) << oe;
    chip.edge({{oe, 0}});
    EXPECT_EQ(chip["q"], 0x0302) << oe;
  }
}

struct AxiUser : BusRig {
  explicit AxiUser(const std::string& more = "")
      : BusRig(memory("axi4", more), "arready rvalid rdata:32 rlast rid:4 awready wready bvalid bid:4",
               "arvalid araddr:32 arlen:8 arsize:3 arburst:2 arid:4 rready awvalid awaddr:32 awlen:8 awid:4 wvalid "
               "wdata:32 "
               "wstrb:4 wlast bready") {}

  /// The low byte of each word of a burst.
  std::vector<std::uint64_t> read(PortValues burst) {
    burst.insert({{"arvalid", 1}, {"arsize", 2}, {"arburst", 1}, {"rready", 1}});
    until("arready");
    edge(burst);
    std::vector<std::uint64_t> bytes;
    for (bool last = false; !last; edge({{"arvalid", 0}})) {
      if ((*this)["rvalid"] == 0) continue;
      bytes.push_back((*this)["rdata"] & 0xFFU);
      last = (*this)["rlast"] != 0;
    }
    return bytes;
  }
};

TEST(AxiMemory, StepsThroughEachKindOfBurst) {
  AxiUser rig;
  EXPECT_THAT(rig.read({{"araddr", 0x1009}, {"arlen", 2}}), ElementsAre(8, 12, 16));
  EXPECT_THAT(rig.read({{"araddr", 0x1018}, {"arlen", 3}, {"arburst", 2}}), ElementsAre(0x18, 0x1C, 0x10, 0x14));
  EXPECT_THAT(rig.read({{"araddr", 0x1004}, {"arlen", 1}, {"arburst", 0}}), ElementsAre(4, 4));
  EXPECT_THAT(rig.read({{"araddr", 0x1002}, {"arlen", 2}, {"arsize", 1}}), ElementsAre(0, 4, 4));
  EXPECT_EQ(rig.told(), "");
}

TEST(AxiMemory, OverlapsLatenciesAndHoldsAWordUntilItIsTaken) {
  AxiUser rig("latency = 5\noutstanding = 2");
  rig.until("arready");
  rig.edge({{"arvalid", 1}, {"araddr", 0x1000}, {"arsize", 2}, {"arburst", 1}, {"arid", 3}});
  rig.edge({{"araddr", 0x1040}, {"arid", 4}});
  EXPECT_EQ(rig["arready"], 0);
  rig.edge({{"arvalid", 0}});
  EXPECT_EQ(rig.until("rvalid"), 2);
  rig.edges(3);
  EXPECT_EQ(rig["rid"], 3);
  rig.edge({{"rready", 1}});
  EXPECT_EQ(rig["rvalid"] * rig["rid"], 4);
  EXPECT_EQ(rig["rdata"], 0x43424140);
}

TEST(AxiMemory, TakesDataBeforeItsAddressAndChecksWlast) {
  for (const std::uint64_t early : {0, 1}) {
    AxiUser rig;
    rig.until("wready");
    rig.edge({{"wvalid", 1}, {"wdata", 0x11}, {"wstrb", 1}, {"wlast", early}});
    rig.edge({{"wdata", 0x22}, {"wlast", 1}});
    EXPECT_EQ(rig["bvalid"], 0);
    rig.edge({{"wvalid", 0}, {"awvalid", 1}, {"awaddr", 0x1000}, {"awlen", 1}, {"awid", 9}});
    EXPECT_EQ(rig["bvalid"] * rig["bid"], 9);
    rig.edge({{"awvalid", 0}, {"bready", 1}});
    EXPECT_EQ(rig["bvalid"], 0);
    EXPECT_THAT(rig.read({{"araddr", 0x1000}, {"arlen", 2}}), ElementsAre(0x11, 0x22, 8));
    EXPECT_EQ(rig.told().find("WLAST is high in word 1 of 2") != std::string::npos, early != 0);
  }
}

TEST(BusRules, ProtocolHoldsBurstsToTheirLimits) {
  const std::vector<std::tuple<std::string, PortValues, PortValues>> limits{
      {"crosses a 4 KB boundary", {{"araddr", 0xFC0}, {"arlen", 15}}, {{"araddr", 0xFC4}, {"arlen", 15}}},
      {"SIZE is wider than the bus", {{"arsize", 2}}, {{"arsize", 3}}},
      {"reserved", {{"arburst", 2}, {"arlen", 1}}, {{"arburst", 3}, {"arlen", 1}}},
      {"not 2, 4, 8 or 16 words", {{"arburst", 2}, {"arlen", 15}}, {{"arburst", 2}, {"arlen", 14}}},
      {"starts within a word", {{"arburst", 2}, {"arlen", 1}}, {{"arburst", 2}, {"arlen", 1}, {"araddr", 1}}},
      {"more than 16 words", {{"arburst", 0}, {"arlen", 15}}, {{"arburst", 0}, {"arlen", 16}}}};
  for (const auto& [words, on, past] : limits) {
    AxiUser legal;
    legal.read(on);
    EXPECT_EQ(legal.status(Rule::bus_protocol), Status::pass) << words;
    AxiUser illegal;
    illegal.read(past);
    EXPECT_THAT(illegal.told(), HasSubstr(words));
  }
  AxiUser fickle;
  fickle.edge({{"arvalid", 1}});
  fickle.edge({{"arvalid", 0}});
  EXPECT_THAT(fickle.told(), HasSubstr("ARVALID fell before ARREADY had risen"));
}

}  // namespace
}  // namespace psim::test
