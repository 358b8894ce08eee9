// panelsim as the master: the waveforms of Wishbone B4 chapter 3, APB chapter 3 and AXI chapter A3.
#include "bus/rig.hpp"

namespace psim::test {
namespace {

using ::testing::ElementsAre;

std::string master(const std::string& protocol, const std::string& steps, const std::string& more = "") {
  return "[buses.regs]\nprotocol = '" + protocol + "'\nsteps = [" + steps + "]\n" + more;
}

struct WishboneSlave : BusRig {
  explicit WishboneSlave(const std::string& steps, const std::string& more = "", const std::string& outputs = "")
      : BusRig(master("wishbone", steps, more), "cyc_i stb_i we_i adr_i:8 dat_i:32 sel_i:4",
               "ack_o err_o rty_o dat_o:32" + outputs) {}

  /// Answers the next request with one clock of `ending`.
  void answer(std::uint64_t data = 0, const std::string& ending = "ack_o") {
    until("stb_i");
    edge();
    edge({{ending, 1}, {"dat_o", data}});
    edge({{ending, 0}});
  }
};

TEST(WishboneMaster, HoldsASingleWriteUntilItsAcknowledge) {
  WishboneSlave rig("{ write = 0x14, value = 0xCAFE }");
  rig.until("cyc_i");
  rig.edges(3);
  for (const auto& [port, value] :
       PortValues{{"cyc_i", 1}, {"stb_i", 1}, {"we_i", 1}, {"adr_i", 0x14}, {"dat_i", 0xCAFE}, {"sel_i", 15}})
    EXPECT_EQ(rig[port], value) << port;
  rig.edge({{"ack_o", 1}});
  EXPECT_EQ(rig["cyc_i"] + rig["stb_i"], 0);
  rig.edge({{"ack_o", 0}});
  EXPECT_EQ(rig.status(Rule::bus_protocol), Status::pass);
  EXPECT_EQ(rig.status(Rule::bus_read), Status::not_exercised);
  EXPECT_THAT(rig.log, ElementsAre("write 0x14: 0x0000CAFE"));
}

TEST(WishboneMaster, APipelinedRequestIsOfferedUntilTakenAndOnlyOnce) {
  WishboneSlave rig("{ read = 4, expect = 7 }", "", " stall_o");
  rig.until("stb_i");
  rig.edge({{"stall_o", 1}});
  EXPECT_EQ(rig["stb_i"], 1);
  rig.edge({{"stall_o", 0}});
  EXPECT_EQ(rig["stb_i"], 0);
  EXPECT_EQ(rig["cyc_i"], 1);
  rig.edge({{"ack_o", 1}, {"dat_o", 7}});
  EXPECT_EQ(rig["cyc_i"], 0);
  EXPECT_EQ(rig.status(Rule::bus_read), Status::pass);
}

TEST(WishboneMaster, RetriesAndTakesAnAcknowledgeThatIsTiedHigh) {
  WishboneSlave retrying("{ read = 4, expect = 7 }");
  retrying.answer(0, "rty_o");
  retrying.answer(7);
  EXPECT_EQ(retrying.told(), "");
  EXPECT_EQ(retrying.status(Rule::bus_read), Status::pass);

  WishboneSlave tied("{ write = 0, value = [1, 2] }");
  tied.edge({{"ack_o", 1}});
  tied.edges(10);
  EXPECT_EQ(tied.told(), "");
  EXPECT_THAT(tied.log, ElementsAre("write 0x00: 0x00000001", "write 0x04: 0x00000002"));
}

TEST(BusRules, ProtocolFailsOnAnAcknowledgeOneClockTooLongAndOnAnError) {
  for (const std::uint64_t past : {0, 1}) {
    WishboneSlave rig("{ write = 8, value = 1 }");
    rig.until("stb_i");
    rig.edge({{"ack_o", 1}});
    rig.edge({{"ack_o", past}});
    EXPECT_EQ(rig.status(Rule::bus_protocol), past != 0 ? Status::fail : Status::pass);
    EXPECT_EQ(rig.told().find("after step 1 (bench.toml:3, the write to 0x08)") != std::string::npos, past != 0);
  }
  WishboneSlave rig("{ write = 8, value = 1 }, { read = 12, expect = 0 }");
  rig.answer();
  rig.answer(0, "err_o");
  EXPECT_THAT(rig.told(), HasSubstr("the slave answered step 2 (bench.toml:3, the read of 0x0C) with ERR"));
  EXPECT_EQ(rig.status(Rule::bus_read), Status::not_exercised);
}

TEST(BusRules, TimeoutPassesOnItsLimitAndFailsAClockLater) {
  for (const int past : {0, 1}) {
    WishboneSlave rig("{ write = 8, value = 1 }", "timeout = '200ns'");
    rig.until("stb_i");
    rig.edges(19 + past);
    rig.edge({{"ack_o", 1}});
    EXPECT_EQ(rig.status(Rule::bus_timeout), past != 0 ? Status::fail : Status::pass);
  }
  WishboneSlave dumb("{ read = 8 }, { read = 4 }", "timeout = '200ns'");
  dumb.edges(40);
  EXPECT_THAT(dumb.told(), HasSubstr("did not answer step 1 (bench.toml:3, the read of 0x08) in 200 ns; the master was "
                                     "waiting for ACK; 1 step left out"));
}

TEST(BusRules, ReadComparesTheBitsOfItsMaskAlone) {
  for (const std::uint64_t flipped : {0x100, 0x80}) {
    WishboneSlave rig("{ read = 0, expect = 0x30, mask = 0xF0 }");
    rig.answer(0x30 ^ flipped);
    EXPECT_EQ(rig.status(Rule::bus_read), flipped == 0x80 ? Status::fail : Status::pass);
  }
}

TEST(Steps, APollGoesOnUntilItsValueOrItsTimeout) {
  WishboneSlave rig("{ poll = 8, mask = 1, expect = 1 }, { poll = 8, expect = 5, timeout = '100ns' }");
  for (const std::uint64_t value : {0, 2, 3, 4, 4, 4, 4}) rig.answer(value);
  EXPECT_THAT(rig.told(),
              HasSubstr("step 2 (bench.toml:3, the poll of 0x08) did not give 0x00000005 in 100 ns; it last "
                        "gave 0x00000004"));
}

TEST(Steps, AWaitTakesItsTimeAndAResetStartsATransferAgain) {
  WishboneSlave rig("{ read = 0 }, { wait = '1us' }, { read = 4 }");
  rig.answer();
  EXPECT_EQ(rig.until("stb_i"), 100);
  rig.edge({}, bus::Connection::kResetBit);
  EXPECT_EQ(rig["cyc_i"], 0);
  rig.answer();
  EXPECT_THAT(rig.log, ElementsAre("read 0x00: 0x00000000", "waited 1 µs", "read 0x04: 0x00000000"));
}

TEST(Steps, ThoseThatWereNeverPlayedFail) {
  WishboneSlave rig("{ read = 0 }");
  EXPECT_THAT(rig.told(),
              HasSubstr("the run ended before step 1 (bench.toml:3, the read of 0x00); the bus's clock never"));
}

TEST(ApbMaster, HasASetupClockAndWaitsInTheAccessPhase) {
  BusRig rig(master("apb", "{ write = 4, value = 9 }, { read = 4, expect = 9 }", "prefix = 's_'"),
             "S_PSEL S_PENABLE S_PWRITE S_PADDR:8 S_PWDATA:32 S_PSTRB:4", "S_PREADY S_PRDATA:32 S_PSLVERR");
  rig.until("S_PSEL");
  EXPECT_EQ(rig["S_PENABLE"], 0);
  EXPECT_EQ(rig["S_PSTRB"], 15);
  // PREADY and PSLVERR mean nothing in the setup phase.
  rig.edge({{"S_PREADY", 1}, {"S_PSLVERR", 1}});
  rig.edge({{"S_PREADY", 0}});
  EXPECT_EQ(rig["S_PSEL"] + rig["S_PENABLE"] + rig["S_PWRITE"], 3);
  rig.edge({{"S_PREADY", 1}, {"S_PSLVERR", 0}});
  EXPECT_EQ(rig["S_PSEL"] + rig["S_PENABLE"], 0);
  rig.until("S_PENABLE");
  EXPECT_EQ(rig["S_PSTRB"] + rig["S_PWRITE"], 0);
  rig.edge({{"S_PSLVERR", 1}});
  EXPECT_THAT(rig.told(),
              AllOf(HasSubstr("step 2 (bench.toml:3, the read of 0x04) with PSLVERR"), Not(HasSubstr("step 1"))));
}

struct AxiSlave : BusRig {
  explicit AxiSlave(const std::string& steps)
      : BusRig(master("axi4-lite", steps, "timeout = '2us'"),
               "awvalid awaddr:8 wvalid wdata:32 wstrb:4 bready arvalid araddr:8 rready",
               "awready wready bvalid bresp:2 arready rvalid rdata:32 rresp:2") {}

  void take_read() {
    until("arvalid");
    edge({{"arready", 1}});
    edge({{"arready", 0}});
  }
};

TEST(AxiMaster, HoldsEachChannelUntilItIsTaken) {
  AxiSlave rig("{ write = 4, value = 9 }");
  rig.until("awvalid");
  rig.edge({{"wready", 1}});
  EXPECT_EQ(rig["awvalid"], 1);
  EXPECT_EQ(rig["wvalid"], 0);
  rig.edge({{"awready", 1}});
  rig.edge({{"bvalid", 1}});
  EXPECT_EQ(rig["bready"], 1);
  rig.edge();
  rig.edge({{"bvalid", 0}});
  EXPECT_EQ(rig.told(), "");
  EXPECT_THAT(rig.log, ElementsAre("write 0x04: 0x00000009"));
}

TEST(AxiMaster, NamesEachBreachOfTheHandshake) {
  const std::vector<std::pair<std::string, std::vector<PortValues>>> faults{
      {"RVALID fell before RREADY had risen", {{{"rvalid", 1}}, {{"rvalid", 0}}}},
      {"the response changed while RVALID", {{{"rvalid", 1}}, {{"rdata", 1}}}},
      {"with SLVERR", {{{"rvalid", 1}, {"rresp", 2}}, {}}},
      {"with DECERR", {{{"rvalid", 1}, {"rresp", 3}}, {}}},
      {"RVALID is high though no response is due, after step 1", {{{"rvalid", 1}}, {}, {}}},
      {"BVALID is high though no response is due, in step 1", {{{"bvalid", 1}}}}};
  for (const auto& [words, clocks] : faults) {
    AxiSlave rig("{ read = 0 }");
    rig.take_read();
    for (const PortValues& changes : clocks) rig.edge(changes);
    EXPECT_THAT(rig.told(), HasSubstr(words));
  }
  AxiSlave early("{ write = 0, value = 0 }");
  early.until("awvalid");
  early.edge({{"awready", 1}, {"bvalid", 1}});
  EXPECT_THAT(early.told(), HasSubstr("BVALID rose before the slave had taken the address and the data"));

  AxiSlave shy("{ read = 0 }");
  shy.take_read();
  shy.until("rready");
  shy.edge({{"rvalid", 1}});
  EXPECT_THAT(shy.told(), HasSubstr("RVALID did not rise until RREADY had"));
}

TEST(AxiMaster, SendsTheAddressOfEverySecondWriteFirst) {
  AxiSlave rig("{ write = 0, value = [8, 9] }");
  rig.until("wvalid");
  rig.edge({{"awready", 1}, {"wready", 1}});
  rig.edge({{"bvalid", 1}});
  rig.edge();
  rig.edge({{"bvalid", 0}});
  rig.until("awvalid");
  EXPECT_EQ(rig["wvalid"], 0);
  rig.edge();
  EXPECT_EQ(rig["awvalid"], 0);
  EXPECT_EQ(rig["wvalid"], 1);
  EXPECT_EQ(rig["wdata"], 9);
  rig.edge();
  rig.edge({{"bvalid", 1}});
  rig.edge();
  EXPECT_EQ(rig.told(), "");
}

TEST(AxiMaster, WantsItsIdBack) {
  for (const bool reflects : {true, false}) {
    BusRig rig(master("axi4", "{ read = 0 }"), "arvalid araddr:8 arid:4 rready", "arready rvalid rdata:32 rid:4");
    rig.until("arvalid");
    rig.edge({{"arready", 1}});
    rig.edge({{"rvalid", 1}, {"rid", reflects ? rig["arid"] : 0}});
    rig.edge();
    EXPECT_EQ(rig.told().find("RID is not the ID of the request") == std::string::npos, reflects);
  }
}

TEST(ApbMaster, DrivesItsStrobesUnderEitherName) {
  for (const std::string name : {"pstrb", "pwstrb"}) {
    BusRig rig(master("apb", "{ write = 0, value = 1 }"), "psel penable pwdata:32 " + name + ":4", "pready");
    rig.until("psel");
    EXPECT_EQ(rig[name], 15) << name;
  }
}

TEST(BusRules, AResponseInTheClockThatTakesItsRequestWarns) {
  for (const std::uint64_t early : {0, 1}) {
    AxiSlave rig("{ read = 0, expect = 5 }");
    rig.until("arvalid");
    rig.edge({{"arready", 1}, {"rvalid", early}, {"rdata", 5}});
    rig.edge({{"arready", 0}, {"rvalid", 1}});
    rig.edge({{"rvalid", 1 - early}});
    EXPECT_EQ(rig.status(Rule::bus_early_response), early != 0 ? Status::warn : Status::pass);
    EXPECT_EQ(rig.status(Rule::bus_protocol), Status::pass);
    EXPECT_EQ(rig.status(Rule::bus_read), Status::pass);
  }
}

TEST(Connection, FindsPortsByTheirUsualNamesAndCountsAsTheyAreDeclared) {
  BusRig sliced(master("wishbone", "{ write = 0x14, value = 1 }", "prefix = 'wb_'"),
                "i_wb_cyc i_wb_stb i_wb_addr:8:2 i_wb_data:32", "o_wb_ack");
  sliced.until("i_wb_stb");
  EXPECT_EQ(sliced["i_wb_addr"], 5);
  BusRig named(master("wishbone", "{ write = 0x14, value = 1 }",
                      "addresses = 'words'\npins = { adr = 'a', dat_i = 'd', ack = 'k' }"),
               "stb a:4 d:16", "k");
  named.until("stb");
  EXPECT_EQ(named["a"], 10);
}

TEST(Connection, SaysWhatIsWrongAtItsLine) {
  const auto slave = [](const std::string& steps, const std::string& more = "") {
    return error_of([&] { WishboneSlave(steps, more).edge(); });
  };
  EXPECT_THAT(slave("{ write = 6, value = 0 }"), HasSubstr("bench.toml:3: 0x6 is not the address of a word"));
  EXPECT_THAT(slave("{ write = 0xFC, value = [0, 0] }"), HasSubstr("0x100 is past the bus's last address, 0xFF"));
  EXPECT_THAT(slave("{ write = 0, value = 0x100000000 }"), HasSubstr("does not fit the 32 bits"));
  EXPECT_THAT(slave("{ wirte = 0, value = 0 }"), HasSubstr("did you mean 'write'"));
  EXPECT_THAT(slave("{ read = 0, expect = 3, mask = 1 }"), HasSubstr("0x3 has bits outside the mask"));
  EXPECT_THAT(slave("{ poll = 0 }"), HasSubstr("expect"));
  EXPECT_THAT(slave("{ wait = 5 }"), HasSubstr("\"2 frames\""));
  EXPECT_THAT(slave("{ mode = '801x600@60' }"), HasSubstr("did you mean"));
  EXPECT_THAT(slave("", "prefix = 's_'"), HasSubstr("bench.toml:1: bus 'regs': top has no port 's_ack'"));
  EXPECT_THAT(slave("", "pins.ack = 'we_i'"), HasSubstr("bench.toml:4: ack must be an output of top"));
  EXPECT_THAT(slave("", "pins.akc = 'ack_o'"), HasSubstr("did you mean 'ack'"));
  EXPECT_THAT(error_of([] { BusRig(master("wishbone", ""), "ack", "cyc stb"); }),
              HasSubstr("in [memories] the design is"));
}

}  // namespace
}  // namespace psim::test
