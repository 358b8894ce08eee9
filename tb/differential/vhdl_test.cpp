#include <fmt/format.h>

#include "support/differential.hpp"

namespace psim::test {
namespace {

constexpr const char* kConverted = "ghdl+verilator";
constexpr const char* kSimulated = "ghdl";
const std::string kLibraries = "library ieee; use ieee.std_logic_1164.all; use ieee.numeric_std.all;\n";

/// The peer is a plain simulation by GHDL.
class VhdlDifferential : public Differential {
 protected:
  /// `body` gives `value`, and may read `n`, which counts the clocks since the reset.
  void write_top(const std::string& declarations, const std::string& body, const std::string& units = "",
                 const std::string& more_ports = "") const {
    write("top.vhd", units + kLibraries +
                         fmt::format(R"(
entity top is port (clk, rst_n : in std_logic; q : out std_logic_vector(29 downto 0){}); end;
architecture rtl of top is
  signal n : unsigned(7 downto 0) := x"00";
  signal value : unsigned(29 downto 0) := (others => '0');
  function bits(x : integer; width : natural) return unsigned is begin return to_unsigned(x, width); end;
  {}
begin
  process (clk, rst_n) begin
    if rst_n = '0' then n <= x"00"; elsif rising_edge(clk) then n <= n + 1; end if;
  end process;
  q <= std_logic_vector(value);
  {}
end;
)",
                                     more_ports, declarations, body));
  }

  void expect_as_ghdl(const std::string& engine) const {
    constexpr int kMicroseconds = 24;
    write("peer_tb.vhd", kLibraries + R"(
entity peer_tb is end;
architecture bench of peer_tb is
  signal clk : std_logic := '0';
  signal rst_n : std_logic := '1';
  signal q : std_logic_vector(29 downto 0);
begin
  dut : entity work.top port map (clk => clk, rst_n => rst_n, q => q);
  clk <= not clk after 500 ns;
  rst_n <= '0' after 250 ns, '1' after 2250 ns;
end;
)");
    ASSERT_THAT(program({"ghdl", "-c", "--std=08", "top.vhd", "peer_tb.vhd", "-r", "peer_tb", "--vcd=peer.vcd",
                         fmt::format("--stop-time={}us", kMicroseconds)}),
                Exits(0));
    expect_same(under_panelsim({"top.vhd"}, kMicroseconds), edges_in("peer.vcd", {"peer_tb.q"}, kMicroseconds));
    EXPECT_EQ(report().at("engine"), engine) << report().at("notes") << read("out/build.log");
    EXPECT_THAT(report().at("tools").value("ghdl", ""), HasSubstr("GHDL"));
  }
};

TEST_F(VhdlDifferential, ScalarsStartAtTheirLeftValues) {
  write_top(R"(
  subtype digit is integer range 9 downto 0;
  type state is (idle, busy, done);
  signal up, never : integer range 5 to 9;
  signal down : digit;
  signal plus : positive;
  signal wide : integer;
  signal now_in : state;)",
            R"(
  process (clk) variable turn : integer range 3 to 6; begin
    if rising_edge(clk) then
      up <= 5 when up = 9 else up + 1;
      down <= 9 when down = 0 else down - 1;
      plus <= plus + 1;
      wide <= wide + 1;
      now_in <= busy when now_in = idle else done;
      turn := 3 when turn = 6 else turn + 1;
      value(29 downto 27) <= bits(turn, 3);
    end if;
  end process;
  value(26 downto 0) <= bits(up, 4) & bits(never, 4) & bits(down, 4) & bits(plus, 5) & bits(state'pos(now_in), 2) &
                        unsigned(to_signed(wide, 32)(31 downto 28)) & unsigned(to_signed(wide, 32)(3 downto 0));)");
  expect_as_ghdl(kConverted);
}

TEST_F(VhdlDifferential, RecordsAndMemoriesStartAtTheirLeftValues) {
  write_top(R"(
  type pair is record count : integer range 5 to 99; flag : std_logic; end record;
  type table is array (0 to 255) of pair;
  signal one : pair;
  signal many : table;)",
            R"(
  process (clk) begin
    if rising_edge(clk) then
      one <= (one.count + 1, '1');
      many(to_integer(n(2 downto 0))) <= one;
    end if;
  end process;
  value <= resize(bits(one.count, 8) & bits(many(to_integer(n(2 downto 0) + 1)).count, 8), 30);)");
  expect_as_ghdl(kConverted);
}

TEST_F(VhdlDifferential, PortsKeepTheirDefaults) {
  write_top(
      R"(
  signal count, idle : integer range 5 to 99;
  signal both : work.kinds.pair;
  signal high : std_logic;
  signal some : unsigned(0 to 3);)",
      R"(
  u : entity work.part port map (clk => clk, count => count, idle => idle, both => both, high => high, some => some);
  value <= bits(count, 8) & bits(idle, 4) & bits(both.a, 4) & bits(both.b, 4) & high & some & enable & mode;)",
      "package kinds is type pair is record a, b : integer range 9 downto 2; end record; end;\n" + kLibraries + R"(
entity part is
  port (clk : in std_logic; step : in integer := 3; count, idle : out integer range 5 to 99;
        both : out work.kinds.pair; high : out std_logic := '1'; some : out unsigned(0 to 3) := "1011");
end;
architecture rtl of part is begin
  process (clk) begin if rising_edge(clk) then count <= count + step; both <= (2, 3); some(1) <= '1'; end if; end process;
end;
)",
      R"(; enable : in std_logic := '1'; mode : in unsigned(3 downto 0) := x"A")");
  expect_as_ghdl(kConverted);
}

TEST_F(VhdlDifferential, SignedArithmeticWideConstantsAndSelections) {
  write_top(R"(
  constant wide : unsigned(71 downto 0) := x"F1E2D3C4B5A6978879";
  signal a, event : signed(7 downto 0) := x"01";)",
            R"(
  a <= signed(n) - 100;
  with n(2 downto 0) select event <=
    a / 7 when "000", a mod 7 when "001", a rem 7 when "010", abs a when "011", shift_right(a, 2) when others;
  value <= unsigned(event) & resize(shift_right(wide, to_integer(n)), 22);)");
  expect_as_ghdl(kConverted);
  for (const char* name : {"ghdl-constants", "ghdl-signed", "ghdl-defaults", "ghdl-names"})
    EXPECT_THAT(report().at("repairs").dump(), HasSubstr(name));
}

TEST_F(VhdlDifferential, PartsHiddenFromSynthesisAreSimulated) {
  write_top(R"(
  constant step : natural := 1000
  -- synthesis translate_off
    - 997
  -- synthesis translate_on
  ;)",
            R"(
  -- pragma translate_off
  process begin assert step = 3 severity failure; wait; end process;
  -- pragma translate_on
  value <= resize(n * bits(step, 10), 30);)");
  expect_as_ghdl(kConverted);
}

TEST_F(VhdlDifferential, DelaysThatAreNotElaboratedAndAssertionsThatHoldCostNothing) {
  write_top("constant slow : boolean := false;", R"(
  late : if slow generate value <= resize(n, 30) after 100 ns; else generate value <= resize(n, 30); end generate;
  assert not slow report "static" severity failure;
  assert n < 100 report "concurrent";
  process (clk) begin if rising_edge(clk) then assert n /= 200 severity failure; end if; end process;)",
            "entity unused is end; architecture a of unused is signal c : bit; begin c <= not c after 1 ns; end;\n");
  expect_as_ghdl(kConverted);
}

TEST_F(VhdlDifferential, ALatchOnAnOutputOfAnInstance) {
  write_top("signal held : unsigned(7 downto 0);", R"(
  u : entity work.hold port map (not n(2) and not clk, n, held);
  value <= resize(held, 30);)",
            kLibraries + R"(
entity hold is port (gate : in std_logic; d : in unsigned(7 downto 0); o : out unsigned(7 downto 0) := x"A5"); end;
architecture rtl of hold is begin o <= d when gate = '1' and d > 1; end;
)");
  expect_as_ghdl(kSimulated);
}

TEST_F(VhdlDifferential, ALatchedSignal) {
  write_top(R"(signal held : unsigned(7 downto 0) := x"5A";)", "held <= n when n(1) = '1'; value <= resize(held, 30);");
  expect_as_ghdl(kSimulated);
}

TEST_F(VhdlDifferential, InertialAndTransportDelays) {
  write_top("signal pulse : std_logic := '0';", R"(
  pulse <= clk and n(0);
  value(0) <= pulse after 700 ns;
  value(1) <= transport pulse after 700 ns;
  value(29 downto 2) <= resize(n, 28) after 30 ns;)");
  expect_as_ghdl(kSimulated);
}

TEST_F(VhdlDifferential, ADelayInAClockedProcessOfAnInstance) {
  write_top("", "u : entity work.late port map (clk, n, value(7 downto 0));", kLibraries + R"(
entity late is port (clk : in std_logic; d : in unsigned(7 downto 0); o : out unsigned(7 downto 0) := x"00"); end;
architecture rtl of late is begin
  process (clk) begin if rising_edge(clk) then o <= d AFTER 12 ns; end if; end process;
end;
)");
  expect_as_ghdl(kSimulated);
}

TEST_F(VhdlDifferential, AProcessThatWaitsForATime) {
  write_top("", "process begin wait until rising_edge(clk); wait for 120 ns; value <= resize(n, 30); end process;");
  expect_as_ghdl(kSimulated);
}

TEST_F(VhdlDifferential, AnIncompleteSensitivityList) {
  write_top("", "process (n(1)) begin value <= resize(n, 30); end process;");
  expect_as_ghdl(kSimulated);
}

TEST_F(VhdlDifferential, LogicAfterTheClockedPartOfAProcess) {
  write_top(R"(signal r : unsigned(7 downto 0) := x"00";)",
            "process (clk) begin if rising_edge(clk) then r <= n; end if; value <= resize(r, 30); end process;");
  expect_as_ghdl(kSimulated);
}

TEST_F(VhdlDifferential, AnInputWhoseDefaultIsAnExpression) {
  write_top("", "value <= resize(n + offset, 30);", "", "; offset : in unsigned(7 downto 0) := to_unsigned(77, 8)");
  expect_as_ghdl(kSimulated);
}

}  // namespace
}  // namespace psim::test
