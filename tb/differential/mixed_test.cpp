#include <fmt/format.h>

#include "support/differential.hpp"

namespace psim::test {
namespace {

const std::string kMixedContext = "library ieee; use ieee.std_logic_1164.all; use ieee.numeric_std.all;\n";
constexpr int kMixedMicroseconds = 24;

using MixedDifferential = Differential;

/// The peer is GHDL, with the same entities under a top in VHDL.
TEST_F(MixedDifferential, GenericsOfEachTypeAndOpenInputs) {
  write("mixer.vhd", kMixedContext + R"(
library Shapes; use Shapes.kinds.all;
entity Mixer is
  generic (Width : positive; Step, Bias : integer := 1; Invert : boolean := false; Title : string := "none";
           Gain : real := 1.0; Level : std_logic := '0'; Mask : std_logic_vector(Width - 1 downto 0) := (others => '0');
           Pace : speed := slow; Tag : unsigned := "1");
  port (Clk : in std_logic; Sum : out unsigned(Width - 1 downto 0); Enable : in std_logic := '1';
        Offset : in unsigned(3 downto 0) := to_unsigned(Width, 4); Spare : in natural range 0 to 7 := Width / 2);
end;
architecture rtl of Mixer is
  constant fixed : integer := Bias + digest(Title) + integer(Gain * 300.0) + 11 * speed'pos(Pace) + Tag'length +
                              to_integer(Tag) + 7 * boolean'pos(Level = '1');
  signal count, plain : unsigned(Width - 1 downto 0) := (others => '0');
begin
  process (Clk) begin
    if rising_edge(Clk) and Enable = '1' then count <= count + Step mod 2 ** Width; end if;
  end process;
  plain <= (count + fixed mod 2 ** Width + Offset + Spare) xor unsigned(Mask);
  Sum <= not plain when Invert else plain;
end;
)");
  write("kinds.vhd", R"(
package kinds is
  type speed is (slow, medium, fast);
  function digest(text : string) return natural;
end;
package body kinds is
  function digest(text : string) return natural is
    variable sum : natural := 0;
  begin
    for i in text'range loop sum := (3 * sum + character'pos(text(i))) mod 251; end loop;
    return sum;
  end;
end;
)");
  write("broken.vhd", "entity count is port (a : in oops");
  write("top.sv", R"(
`define PART mixer
module top #(parameter STEP = 0, parameter string TITLE = "") (input clk, rst_n, output [29:0] q);
  localparam W = $clog2(200);
  localparam real THIRD = 1.0 / 3;
  reg phase = 0;
  always @(posedge clk) phase <= !phase;
  MIXER #(.WIDTH(W), .step(-STEP), .Title(TITLE), .gain(THIRD), .PACE("Fast"), .mask(-3), .tag(5'd9))
      named (.CLK(clk), .sum(q[7:0]), .enable(phase), .offset(4'd0));
  Mixer #(6, 2 * STEP, 50e6, 1, "a \"long\" title: 100%", 2, 1'b1, 8'hA5, 1) placed (clk, q[13:8]);
  MIXER later (.clk(clk), .Sum(q[19:14]), .offset());
  defparam later.width = W - 2, later.INVERT = "TRUE";
  for (genvar i = 0; i < 2; i++) begin : each
    `PART #(.width(5), .step(i + STEP)) one (.clk, .sum(q[20 + 5 * i +: 5]));
  end
  if (W == 1) Mixer #(0) never (clk);
endmodule
)");
  write("peer.vhd", kMixedContext + R"(
library shapes; use shapes.kinds.all;
entity peer is end;
architecture bench of peer is
  signal clk, phase : std_logic := '0';
  signal q : unsigned(29 downto 0);
begin
  clk <= not clk after 500 ns;
  phase <= not phase when rising_edge(clk);
  named : entity work.mixer
    generic map (width => 8, step => -3, title => "from the bench", gain => 1.0 / 3.0, pace => fast, mask => x"FD",
                 tag => "01001")
    port map (clk, q(7 downto 0), phase, x"0");
  placed : entity work.mixer generic map (6, 6, 50e6, true, "a ""long"" title: 100%", 2.0, '1', "100101", medium)
    port map (clk, q(13 downto 8));
  later : entity work.mixer generic map (width => 6, invert => true) port map (clk, q(19 downto 14));
  each : for i in 0 to 1 generate
    one : entity work.mixer generic map (5, i + 3) port map (clk, q(24 + 5 * i downto 20 + 5 * i));
  end generate;
end;
)");
  ASSERT_THAT(program({"ghdl", "-a", "--std=08", "--work=shapes", "kinds.vhd"}), Exits(0));
  ASSERT_THAT(program({"ghdl", "-c", "--std=08", "mixer.vhd", "peer.vhd", "-r", "peer", "--vcd=peer.vcd",
                       fmt::format("--stop-time={}us", kMixedMicroseconds)}),
              Exits(0));
  expect_same(under_panelsim({"top.sv", "broken.vhd", "mixer.vhd", "kinds.vhd"}, kMixedMicroseconds,
                             "parameters = { STEP = 3, TITLE = 'from the bench' }"),
              edges_in("peer.vcd", {"peer.q"}, kMixedMicroseconds));
  EXPECT_EQ(report().at("engine"), "ghdl+verilator");
}

/// The peer is Icarus, with the entities written again in Verilog.
TEST_F(MixedDifferential, LanguagesAlternateAndShareLines) {
  write("top.v", R"(
module top (input clk, rst_n, output [29:0] q);
  reg [7:0] n = 0;
  always @(posedge clk) n <= n + 1;
  wire [3:0] line = n[1] ? n[5:2] : 4'bz;
  pad #(4) io (.line(line), .drive(!n[1]), .d(~n[3:0]), .seen(q[3:0]));
  assign q[7:4] = line;
  outer #(.gain(3)) nest (.clk(clk), .d(n), .q(q[15:8]), .direct(q[23:16]));
  loader left_out (.clk(clk), .busy(q[24]), .level(q[29:25]));
endmodule
module middle #(parameter Width = 1, Gain = 0) (input Clk, input [Width-1:0] D, output [Width-1:0] Q);
  inner #(Gain + 1) deepest (Clk, D, Q);
endmodule
)");
  write("parts.vhd", kMixedContext + R"(
entity pad is
  generic (n : natural);
  port (line : inout std_logic_vector(n - 1 downto 0); drive : in std_logic; d : in std_logic_vector(n - 1 downto 0);
        seen : out std_logic_vector(n - 1 downto 0));
end;
architecture rtl of pad is begin line <= d when drive = '1' else (others => 'Z'); seen <= line; end;
)" + kMixedContext + R"(
library vendor; use vendor.attributes.all;
entity outer is
  generic (gain : integer);
  port (clk : in std_logic; d : in std_logic_vector(7 downto 0); q, direct : out std_logic_vector(7 downto 0));
end;
architecture rtl of outer is begin
  undeclared : middle generic map (width => 8, gain => gain) port map (clk => clk, d => d, q => q);
  as_entity : work.middle generic map (8, 2 * gain) port map (clk, x"05", direct);
end;
)" + kMixedContext + R"(
entity inner is generic (gain : integer); port (clk : in std_logic; d : in unsigned(7 downto 0);
                                                q : out unsigned(7 downto 0) := x"00"); end;
architecture rtl of inner is
  signal low : std_logic;
  signal copy : unsigned(7 downto 0);
begin
  with d(0) select low <= '0' when '0', '1' when '1';
  process (d, low) begin
    case d(2 downto 1) is
      when "00" | "01" => copy <= d xor "10";
      when "11" | "10" => copy <= d(7 downto 1) & not low;
    end case;
  end process;
  q <= q + resize(copy * gain, 8) when rising_edge(clk);
end;
)" + kMixedContext + R"(
entity loader is port (clk : in std_logic; busy : out std_logic := '1'; level : out integer range -9 to 9); end;
architecture rtl of loader is begin process begin busy <= not_declared; wait for 1 ns; end process; end;
)");
  write("twins.v", R"(
module pad #(parameter n = 1) (inout [n-1:0] line, input drive, input [n-1:0] d, output [n-1:0] seen);
  assign line = drive ? d : {n{1'bz}}, seen = line;
endmodule
module outer #(parameter gain = 0) (input clk, input [7:0] d, output [7:0] q, direct);
  middle #(8, gain) a (clk, d, q);
  middle #(8, 2 * gain) b (clk, 8'd5, direct);
endmodule
module inner #(parameter gain = 0) (input clk, input [7:0] d, output reg [7:0] q = 0);
  always @(posedge clk) q <= q + (d ^ (d[2] ? 1 : 2)) * gain;
endmodule
module loader (input clk, output busy, output [4:0] level);
  assign {busy, level} = 0;
endmodule
)");
  expect_same(under_panelsim({"top.v", "parts.vhd"}, kMixedMicroseconds, "stubs = ['Loader']"),
              under_icarus({"top.v", "twins.v"}, kMixedMicroseconds));
  EXPECT_EQ(report().at("stubs").dump(), R"(["loader"])");
}

}  // namespace
}  // namespace psim::test
