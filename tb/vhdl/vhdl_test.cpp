#include <fmt/format.h>

#include <regex>

#include "core/text.hpp"
#include "support/workspace.hpp"

namespace psim::test {
namespace {

const std::string kIeee = "library ieee; use ieee.std_logic_1164.all; use ieee.numeric_std.all;\n";

/// Each design shows bytes on an I2C bus, and a plain simulation by GHDL is the reference for them.
class Vhdl : public Workspace {
 protected:
  /// `body` may read `n`, which counts the bytes from 0 to 31, and `step`, a clock with a cycle for each. It gives
  /// `value`.
  void write_design(const std::string& declarations, const std::string& body, const std::string& units = "") const {
    write("top.vhd", units + kIeee +
                         fmt::format(R"(
entity top is
  generic (seed : integer := 0; unconvertible : boolean := false);
  port (clk : in std_logic; scl, sda : out std_logic);
end;
architecture rtl of top is
  signal n : unsigned(4 downto 0) := "00000";
  signal phase : unsigned(1 downto 0) := "00";
  signal place : integer range -1 to 9 := -1;
  signal step : std_logic := '0';
  signal value : unsigned(7 downto 0);
  {}
begin
  process (clk) begin
    if rising_edge(clk) then
      phase <= phase + 1;
      scl <= '1' when place = -1 or phase = 1 or phase = 2 else '0';
      if place = -1 then sda <= not phase(1);
      elsif phase = 0 and place < 8 then sda <= to_x01(value(7 - place));
      elsif phase = 0 then sda <= '0';
      end if;
      if phase = 3 then place <= (place + 1) mod 9; end if;
      if place = 8 and phase = 0 then step <= '1'; end if;
      if place = 8 and phase = 2 then step <= '0'; n <= n + 1; end if;
    end if;
  end process;
  spoil : if unconvertible generate
    process begin wait for 1 us; wait for 2 us; wait; end process;
  end generate;
  {}
end;
)",
                                     declarations, body));
    write("bench.toml", R"(
[design]
sources = ["*.v*"]
top = "top"
parameters = { seed = 5, unconvertible = false }
[clocks]
clk = "200kHz"
[run]
time = "5.8ms"
[displays.bus]
part = "i2c-fast"
pins = { scl = "scl", sda = "sda" }
)");
  }

  std::vector<int> bytes(const std::string& engine) const {
    const Finished done = run("bench.toml");
    EXPECT_LT(done.status, 2) << done.output;
    EXPECT_EQ(report().at("engine"), engine) << done.output;
    const std::string log = read("out/bus.log");
    static const std::regex byte(R"((address|write|read ) 0x(..)( read)?(.*\((\d+) times)?)");
    std::vector<int> found;
    for (auto match = std::sregex_iterator(log.begin(), log.end(), byte); match != std::sregex_iterator(); ++match) {
      const int value = std::stoi(match->str(2), nullptr, 16);
      found.insert(found.end(), (*match)[5].matched ? std::stoi(match->str(5)) : 1,
                   match->str(1) == "address" ? 2 * value + ((*match)[3].matched ? 1 : 0) : value);
    }
    return found;
  }

  void expect_reason(const std::string& text) const { EXPECT_THAT(report().at("notes").dump(), HasSubstr(text)); }

  void expect_same_as_ghdl() const {
    const std::vector<int> converted = bytes("ghdl+verilator");
    write("bench.toml", replace_all(read("bench.toml"), "unconvertible = false", "unconvertible = true"));
    EXPECT_EQ(converted, bytes("ghdl"));
    EXPECT_EQ(converted.size(), 32);
  }
};

TEST_F(Vhdl, SignedOperationsAndWideConstantsKeepTheirMeaning) {
  write_design(R"(
  constant wide : unsigned(71 downto 0) := x"F1E2D3C4B5A6978879";
  signal a, b, result : signed(7 downto 0) := x"01";)",
               R"(
  a <= to_signed(-100 - seed, 8) when n(3) = '0' else to_signed(77, 8);
  b <= to_signed(-7, 8) when n(4) = '0' else to_signed(3, 8);
  with n(2 downto 0) select result <=
    a / b when "000", a mod b when "001", a rem b when "010", abs a when "011",
    shift_right(a, to_integer(n(4 downto 3))) when "100", minimum(a, b) when "101", maximum(a, b) when "110",
    signed(resize(shift_right(wide, 8 * to_integer(n(4 downto 2))), 8)) when others;
  value <= unsigned(result);)");
  expect_same_as_ghdl();
}

TEST_F(Vhdl, InitialValuesLatchesAndReservedNamesSurvive) {
  write_design(R"(
  signal wire : unsigned(7 downto 0) := x"5A";
  signal split : unsigned(1 downto 0) := "11";
  signal event, u_output : unsigned(7 downto 0) := x"00";
  signal table : unsigned(7 downto 0);
  signal clear : std_logic := '0';)",
               R"(
  clear <= '1' when n = 20 else '0';
  process (step, clear) begin
    if clear = '1' then wire <= x"11"; elsif rising_edge(step) then wire <= wire + 3; end if;
  end process;
  process (step) begin if rising_edge(step) then split(0) <= n(2); end if; end process;
  process (step) begin if falling_edge(step) then split(1) <= n(3); end if; end process;
  event(7) <= '0';
  event(6 downto 0) <= wire(6 downto 0) when n(1) = '1' and step = '0' and place = 3;
  u : entity work.buf port map (input => wire, output => u_output);
  table <= u_output + split;
  value <= table xor event when n(1) = '0' else table;)",
               kIeee + R"(
entity buf is port (input : in unsigned(7 downto 0); output : out unsigned(7 downto 0)); end;
architecture rtl of buf is
  signal reg : unsigned(7 downto 0);
begin
  reg <= not input;
  output <= reg;
end;
)");
  expect_same_as_ghdl();
}

TEST_F(Vhdl, TablesAndVariableSlicesReadTheRightBits) {
  write_design(R"(
  type bytes is array (natural range <>) of unsigned(7 downto 0);
  constant up : bytes(0 to 3) := (x"12", x"34", x"56", x"78");
  signal down : bytes(3 downto 0) := (x"9A", x"BC", x"DE", x"F0");
  signal long : unsigned(31 downto 0);
  signal k : integer range 0 to 3 := 0;)",
               R"(
  k <= to_integer(n(1 downto 0));
  long <= x"C3A5961" & n(4 downto 1);
  process (step) begin if rising_edge(step) then down(k) <= up(3 - k) + n; end if; end process;
  with n(3 downto 2) select value <=
    down(k) when "00", up(k) when "01", long(8 * k + 7 downto 8 * k) when "10", long(31 - 8 * k downto 24 - 8 * k) when others;)");
  expect_same_as_ghdl();
}

TEST_F(Vhdl, ASliceWhoseOffsetCouldWrapGoesToGhdl) {
  write_design(R"(signal long : unsigned(15 downto 0); signal k : integer range 0 to 3 := 0;)", R"(
  k <= to_integer(n(1 downto 0));
  long <= x"A5C" & n(4 downto 1);
  value <= long(k + 11 downto k + 4);)");
  const std::vector<int> seen = bytes("ghdl");
  ASSERT_GE(seen.size(), 4);
  for (int k = 0; k < 4; ++k) EXPECT_EQ(seen[k], 0xA5C >> k & 0xFF);
  expect_reason("may take the wrong bits");
}

TEST_F(Vhdl, AVariableIndexThatLosesItsRegisterGoesToGhdl) {
  write_design(R"(signal bits : unsigned(7 downto 0) := x"00";)", R"(
  process (step) begin if rising_edge(step) then bits(to_integer(n(2 downto 0))) <= not n(3); end if; end process;
  value <= bits;)");
  const std::vector<int> seen = bytes("ghdl");
  ASSERT_EQ(seen.size(), 32);
  EXPECT_EQ(seen[3], 0x07);
  EXPECT_EQ(seen[10], 0xFC);
  expect_reason("finds no register");
}

TEST_F(Vhdl, ALatchThatWouldBeLostGoesToGhdl) {
  write_design("signal held : std_logic;", R"(held <= n(2) when n(1) = '0'; value <= n & "00" & held;)");
  const std::vector<int> seen = bytes("ghdl");
  ASSERT_EQ(seen.size(), 32);
  EXPECT_EQ(seen[7], 0x39);
  expect_reason("GHDL loses the latch held");
}

TEST_F(Vhdl, AnInitialValueThatWouldBeLostGoesToGhdl) {
  write_design(R"(signal held : unsigned(7 downto 0) := x"A5";)",
               R"(held(7) <= '1'; held(6 downto 0) <= "0001111" when n = 2; value <= held;)");
  const std::vector<int> seen = bytes("ghdl");
  ASSERT_EQ(seen.size(), 32);
  EXPECT_EQ(seen[1], 0xA5);
  EXPECT_EQ(seen[5], 0x8F);
  expect_reason("drops the initial value of held");
}

TEST_F(Vhdl, VerilogModulesAndStandInsServeAsComponents) {
  write("scale.v", R"(
module Scale #(parameter real GAIN = 1.0, parameter OFFSET = 0) (input [4:0] A, output [7:0] Y);
  assign Y = OFFSET < 0 ? A * $rtoi(GAIN * 10) : 0;
endmodule
)");
  write_design(R"(
  component scale
    generic (gain : real; offset : integer);
    port (a : in unsigned(4 downto 0); y : out unsigned(7 downto 0));
  end component;
  signal fast : std_logic;
  signal cycles, scaled, before : unsigned(7 downto 0) := x"00";)",
               R"(
  u : scale generic map (0.31, -1) port map (n, scaled);
  m : unisim.vcomponents.dcm_sp generic map (clkin_divide_by_2 => true, clkfx_multiply => 5, clkfx_divide => 2)
    port map (clkin => clk, clkfx => fast);
  process (fast) begin if rising_edge(fast) then cycles <= cycles + 1; end if; end process;
  process (step) begin
    if rising_edge(step) then before <= cycles; value <= scaled when n(0) = '1' else cycles - before; end if;
  end process;)",
               "library unisim;\n");
  const std::vector<int> seen = bytes("ghdl+verilator");
  ASSERT_EQ(seen.size(), 32);
  EXPECT_EQ(seen[10], 9 * 3);
  EXPECT_EQ(seen[11], 36 / 2 * 5 / 2);
}

TEST_F(Vhdl, AnInoutKeepsARegisteredZThroughAnInstance) {
  // The master sends the address 0x27, then a byte whose first bit says whether it was acknowledged.
  write("top.vhd", kIeee + R"(
entity master is port (clk : in std_logic; scl : out std_logic; sda : inout std_logic := 'Z'); end;
architecture rtl of master is
  signal tick : integer range 0 to 127 := 0;
  signal bits : std_logic_vector(0 to 19) := "00100111010000000010";
begin
  process (clk) begin
    if rising_edge(clk) then
      if tick < 79 then tick <= tick + 1; end if;
      scl <= '0' when tick > 3 and tick mod 4 < 2 else '1';
      if tick mod 4 = 1 then sda <= 'Z' when bits(tick / 4) = '1' else '0'; end if;
      if tick = 39 then bits(10 to 17) <= not sda & "1010011"; end if;
    end if;
  end process;
end;
)" + kIeee + R"(
entity top is port (clk : in std_logic; scl : out std_logic; sda : inout std_logic); end;
architecture rtl of top is begin
  u : entity work.master port map (clk, scl, sda);
end;
)");
  write("bench.toml", R"(
design.sources = ["top.vhd"]
clocks.clk = "200kHz"
run.time = "1ms"
displays.bus = { part = "i2c-standard", pins = { scl = "scl", sda = "sda" } }
displays.lcd = { part = "pcf8574-16x2", pins = { scl = "scl", sda = "sda" } }
)");
  EXPECT_EQ(bytes("ghdl+verilator"), (std::vector{0x4E, 0xD3}));
}

TEST_F(Vhdl, AnErrorInTheSourceIsQuoted) {
  write_design("", "value <= missing;");
  EXPECT_THAT(run("bench.toml"), ExitsSaying(2, "no declaration for \"missing\""));
}

}  // namespace
}  // namespace psim::test
