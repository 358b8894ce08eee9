-- The library unisim for VHDL designs: it declares the Xilinx primitives that have a stand-in. Associate generics, and
-- the ports of all but buffers and registers, by name.
library ieee;
use ieee.std_logic_1164.all;

package vcomponents is
  component BUFG
    port (
      O : out std_ulogic;
      I : in std_ulogic := '0');
  end component;

  component BUFH
    port (
      O : out std_ulogic;
      I : in std_ulogic := '0');
  end component;

  component BUFIO
    port (
      O : out std_ulogic;
      I : in std_ulogic := '0');
  end component;

  component BUFGCE
    port (
      O : out std_ulogic;
      CE, I : in std_ulogic := '0');
  end component;

  component BUFGMUX
    generic (
      CLK_SEL_TYPE : string := "SYNC");
    port (
      O : out std_ulogic;
      I0, I1, S : in std_ulogic := '0');
  end component;

  component BUFR
    generic (
      BUFR_DIVIDE : string := "BYPASS";
      SIM_DEVICE : string := "7SERIES");
    port (
      O : out std_ulogic;
      CE : in std_ulogic := '1';
      CLR, I : in std_ulogic := '0');
  end component;

  component IBUF
    generic (
      IOSTANDARD : string := "DEFAULT";
      CAPACITANCE : string := "DONT_CARE";
      IBUF_DELAY_VALUE : string := "0";
      IFD_DELAY_VALUE : string := "AUTO";
      IBUF_LOW_PWR : boolean := false);
    port (
      O : out std_ulogic;
      I : in std_ulogic := '0');
  end component;

  component IBUFG
    generic (
      IOSTANDARD : string := "DEFAULT";
      CAPACITANCE : string := "DONT_CARE";
      IBUF_DELAY_VALUE : string := "0";
      IFD_DELAY_VALUE : string := "AUTO";
      IBUF_LOW_PWR : boolean := false);
    port (
      O : out std_ulogic;
      I : in std_ulogic := '0');
  end component;

  component IBUFDS
    generic (
      IOSTANDARD : string := "DEFAULT";
      CAPACITANCE : string := "DONT_CARE";
      IBUF_DELAY_VALUE : string := "0";
      IFD_DELAY_VALUE : string := "AUTO";
      IBUF_LOW_PWR : boolean := false;
      DIFF_TERM : boolean := false);
    port (
      O : out std_ulogic;
      I, IB : in std_ulogic := '0');
  end component;

  component IBUFGDS
    generic (
      IOSTANDARD : string := "DEFAULT";
      CAPACITANCE : string := "DONT_CARE";
      IBUF_DELAY_VALUE : string := "0";
      IFD_DELAY_VALUE : string := "AUTO";
      IBUF_LOW_PWR : boolean := false;
      DIFF_TERM : boolean := false);
    port (
      O : out std_ulogic;
      I, IB : in std_ulogic := '0');
  end component;

  component OBUF
    generic (
      IOSTANDARD : string := "DEFAULT";
      CAPACITANCE : string := "DONT_CARE";
      DRIVE : integer := 12;
      SLEW : string := "SLOW");
    port (
      O : out std_ulogic;
      I : in std_ulogic := '0');
  end component;

  component OBUFT
    generic (
      IOSTANDARD : string := "DEFAULT";
      CAPACITANCE : string := "DONT_CARE";
      DRIVE : integer := 12;
      SLEW : string := "SLOW");
    port (
      O : out std_ulogic;
      I, T : in std_ulogic := '0');
  end component;

  component OBUFDS
    generic (
      IOSTANDARD : string := "DEFAULT";
      CAPACITANCE : string := "DONT_CARE";
      DRIVE : integer := 12;
      SLEW : string := "SLOW");
    port (
      O, OB : out std_ulogic;
      I : in std_ulogic := '0');
  end component;

  component IOBUF
    generic (
      IOSTANDARD : string := "DEFAULT";
      CAPACITANCE : string := "DONT_CARE";
      DRIVE : integer := 12;
      SLEW : string := "SLOW";
      IBUF_DELAY_VALUE : string := "0";
      IFD_DELAY_VALUE : string := "AUTO";
      IBUF_LOW_PWR : boolean := false);
    port (
      O : out std_ulogic;
      IO : inout std_ulogic;
      I, T : in std_ulogic := '0');
  end component;

  component FDP
    generic (
      INIT : bit := '1');
    port (
      Q : out std_ulogic;
      C, D, PRE : in std_ulogic := '0');
  end component;

  component ODDR
    generic (
      DDR_CLK_EDGE : string := "OPPOSITE_EDGE";
      INIT : bit := '0';
      SRTYPE : string := "SYNC");
    port (
      Q : out std_ulogic;
      C : in std_ulogic;
      CE : in std_ulogic := '1';
      D1, D2, R, S : in std_ulogic := '0');
  end component;

  component ODDR2
    generic (
      DDR_ALIGNMENT : string := "NONE";
      INIT : bit := '0';
      SRTYPE : string := "SYNC");
    port (
      Q : out std_ulogic;
      C0, C1 : in std_ulogic;
      CE : in std_ulogic := '1';
      D0, D1, R, S : in std_ulogic := '0');
  end component;

  component OSERDESE2
    generic (
      DATA_RATE_OQ, DATA_RATE_TQ : string := "DDR";
      DATA_WIDTH, TRISTATE_WIDTH : integer := 4;
      SERDES_MODE : string := "MASTER";
      INIT_OQ, INIT_TQ, SRVAL_OQ, SRVAL_TQ : bit := '0';
      TBYTE_CTL, TBYTE_SRC : string := "FALSE");
    port (
      OQ, OFB, TQ, TFB, SHIFTOUT1, SHIFTOUT2, TBYTEOUT : out std_ulogic;
      OCE : in std_ulogic := '1';
      CLK, CLKDIV, RST, D1, D2, D3, D4, D5, D6, D7, D8, SHIFTIN1, SHIFTIN2, T1, T2, T3, T4, TBYTEIN, TCE : in
        std_ulogic := '0');
  end component;

  component DCM
    generic (
      CLKDV_DIVIDE : real := 2.0;
      CLKIN_PERIOD : real := 10.0;
      CLKFX_DIVIDE : integer := 1;
      CLKFX_MULTIPLY : integer := 4;
      PHASE_SHIFT : integer := 0;
      CLKIN_DIVIDE_BY_2, DUTY_CYCLE_CORRECTION, STARTUP_WAIT : boolean := false;
      CLKOUT_PHASE_SHIFT, DSS_MODE : string := "NONE";
      CLK_FEEDBACK : string := "1X";
      DESKEW_ADJUST : string := "SYSTEM_SYNCHRONOUS";
      DFS_FREQUENCY_MODE, DLL_FREQUENCY_MODE : string := "LOW";
      FACTORY_JF : bit_vector := x"C080");
    port (
      CLK0, CLK90, CLK180, CLK270, CLK2X, CLK2X180, CLKDV, CLKFX, CLKFX180, LOCKED, PSDONE : out std_ulogic;
      STATUS : out std_logic_vector(7 downto 0);
      CLKIN, CLKFB, RST, DSSEN, PSCLK, PSEN, PSINCDEC : in std_ulogic := '0');
  end component;

  component DCM_SP
    generic (
      CLKDV_DIVIDE : real := 2.0;
      CLKIN_PERIOD : real := 10.0;
      CLKFX_DIVIDE : integer := 1;
      CLKFX_MULTIPLY : integer := 4;
      PHASE_SHIFT : integer := 0;
      CLKIN_DIVIDE_BY_2, DUTY_CYCLE_CORRECTION, STARTUP_WAIT : boolean := false;
      CLKOUT_PHASE_SHIFT, DSS_MODE : string := "NONE";
      CLK_FEEDBACK : string := "1X";
      DESKEW_ADJUST : string := "SYSTEM_SYNCHRONOUS";
      DFS_FREQUENCY_MODE, DLL_FREQUENCY_MODE : string := "LOW";
      FACTORY_JF : bit_vector := x"C080");
    port (
      CLK0, CLK90, CLK180, CLK270, CLK2X, CLK2X180, CLKDV, CLKFX, CLKFX180, LOCKED, PSDONE : out std_ulogic;
      STATUS : out std_logic_vector(7 downto 0);
      CLKIN, CLKFB, RST, DSSEN, PSCLK, PSEN, PSINCDEC : in std_ulogic := '0');
  end component;

  component DCM_CLKGEN
    generic (
      CLKFX_DIVIDE : integer := 1;
      CLKFX_MULTIPLY : integer := 4;
      CLKFXDV_DIVIDE : integer := 2;
      SPREAD_SPECTRUM : string := "NONE";
      STARTUP_WAIT : boolean := false;
      CLKFX_MD_MAX, CLKIN_PERIOD : real := 0.0);
    port (
      CLKFX, CLKFX180, CLKFXDV, LOCKED, PROGDONE : out std_ulogic;
      STATUS : out std_logic_vector(2 downto 1);
      CLKIN, FREEZEDCM, PROGCLK, PROGDATA, PROGEN, RST : in std_ulogic := '0');
  end component;

  component PLL_BASE
    generic (
      BANDWIDTH : string := "OPTIMIZED";
      DIVCLK_DIVIDE, CLKOUT0_DIVIDE, CLKOUT1_DIVIDE, CLKOUT2_DIVIDE, CLKOUT3_DIVIDE, CLKOUT4_DIVIDE, CLKOUT5_DIVIDE :
        integer := 1;
      CLKOUT0_DUTY_CYCLE, CLKOUT1_DUTY_CYCLE, CLKOUT2_DUTY_CYCLE, CLKOUT3_DUTY_CYCLE, CLKOUT4_DUTY_CYCLE,
        CLKOUT5_DUTY_CYCLE : real := 0.5;
      CLKFBOUT_PHASE, CLKOUT0_PHASE, CLKOUT1_PHASE, CLKOUT2_PHASE, CLKOUT3_PHASE, CLKOUT4_PHASE, CLKOUT5_PHASE : real
        := 0.0;
      CLKFBOUT_MULT : integer := 1;
      CLK_FEEDBACK : string := "CLKFBOUT";
      COMPENSATION : string := "SYSTEM_SYNCHRONOUS";
      RESET_ON_LOSS_OF_LOCK : boolean := false;
      CLKIN_PERIOD, REF_JITTER : real := 0.0);
    port (
      CLKFBOUT, LOCKED, CLKOUT0, CLKOUT1, CLKOUT2, CLKOUT3, CLKOUT4, CLKOUT5 : out std_ulogic;
      CLKFBIN, CLKIN, RST : in std_ulogic := '0');
  end component;

  component PLLE2_BASE
    generic (
      BANDWIDTH : string := "OPTIMIZED";
      DIVCLK_DIVIDE, CLKOUT0_DIVIDE, CLKOUT1_DIVIDE, CLKOUT2_DIVIDE, CLKOUT3_DIVIDE, CLKOUT4_DIVIDE, CLKOUT5_DIVIDE :
        integer := 1;
      CLKOUT0_DUTY_CYCLE, CLKOUT1_DUTY_CYCLE, CLKOUT2_DUTY_CYCLE, CLKOUT3_DUTY_CYCLE, CLKOUT4_DUTY_CYCLE,
        CLKOUT5_DUTY_CYCLE : real := 0.5;
      CLKFBOUT_PHASE, CLKOUT0_PHASE, CLKOUT1_PHASE, CLKOUT2_PHASE, CLKOUT3_PHASE, CLKOUT4_PHASE, CLKOUT5_PHASE : real
        := 0.0;
      CLKFBOUT_MULT : integer := 5;
      STARTUP_WAIT : string := "FALSE";
      CLKIN1_PERIOD, REF_JITTER1 : real := 0.0);
    port (
      CLKFBOUT, LOCKED, CLKOUT0, CLKOUT1, CLKOUT2, CLKOUT3, CLKOUT4, CLKOUT5 : out std_ulogic;
      CLKIN1, CLKFBIN, PWRDWN, RST : in std_ulogic := '0');
  end component;

  component PLLE2_ADV
    generic (
      BANDWIDTH : string := "OPTIMIZED";
      DIVCLK_DIVIDE, CLKOUT0_DIVIDE, CLKOUT1_DIVIDE, CLKOUT2_DIVIDE, CLKOUT3_DIVIDE, CLKOUT4_DIVIDE, CLKOUT5_DIVIDE :
        integer := 1;
      CLKOUT0_DUTY_CYCLE, CLKOUT1_DUTY_CYCLE, CLKOUT2_DUTY_CYCLE, CLKOUT3_DUTY_CYCLE, CLKOUT4_DUTY_CYCLE,
        CLKOUT5_DUTY_CYCLE : real := 0.5;
      CLKFBOUT_PHASE, CLKOUT0_PHASE, CLKOUT1_PHASE, CLKOUT2_PHASE, CLKOUT3_PHASE, CLKOUT4_PHASE, CLKOUT5_PHASE : real
        := 0.0;
      CLKFBOUT_MULT : integer := 5;
      STARTUP_WAIT : string := "FALSE";
      CLKIN1_PERIOD, REF_JITTER1 : real := 0.0;
      COMPENSATION : string := "ZHOLD";
      CLKIN2_PERIOD, REF_JITTER2 : real := 0.0);
    port (
      CLKFBOUT, LOCKED, CLKOUT0, CLKOUT1, CLKOUT2, CLKOUT3, CLKOUT4, CLKOUT5, DRDY : out std_ulogic;
      DO : out std_logic_vector(15 downto 0);
      DADDR : in std_logic_vector(6 downto 0) := (others => '0');
      DI : in std_logic_vector(15 downto 0) := (others => '0');
      CLKINSEL : in std_ulogic := '1';
      CLKIN1, CLKFBIN, PWRDWN, RST, CLKIN2, DCLK, DEN, DWE : in std_ulogic := '0');
  end component;

  component MMCME2_BASE
    generic (
      BANDWIDTH : string := "OPTIMIZED";
      DIVCLK_DIVIDE, CLKOUT1_DIVIDE, CLKOUT2_DIVIDE, CLKOUT3_DIVIDE, CLKOUT4_DIVIDE, CLKOUT5_DIVIDE, CLKOUT6_DIVIDE :
        integer := 1;
      CLKOUT0_DUTY_CYCLE, CLKOUT1_DUTY_CYCLE, CLKOUT2_DUTY_CYCLE, CLKOUT3_DUTY_CYCLE, CLKOUT4_DUTY_CYCLE,
        CLKOUT5_DUTY_CYCLE, CLKOUT6_DUTY_CYCLE : real := 0.5;
      CLKFBOUT_PHASE, CLKOUT0_PHASE, CLKOUT1_PHASE, CLKOUT2_PHASE, CLKOUT3_PHASE, CLKOUT4_PHASE, CLKOUT5_PHASE,
        CLKOUT6_PHASE : real := 0.0;
      CLKFBOUT_MULT_F : real := 5.0;
      CLKOUT0_DIVIDE_F : real := 1.0;
      CLKOUT4_CASCADE, STARTUP_WAIT : boolean := false;
      CLKIN1_PERIOD, REF_JITTER1 : real := 0.0);
    port (
      CLKFBOUT, CLKFBOUTB, LOCKED, CLKOUT0, CLKOUT1, CLKOUT2, CLKOUT3, CLKOUT4, CLKOUT5, CLKOUT6, CLKOUT0B, CLKOUT1B,
        CLKOUT2B, CLKOUT3B : out std_ulogic;
      CLKIN1, CLKFBIN, PWRDWN, RST : in std_ulogic := '0');
  end component;

  component MMCME2_ADV
    generic (
      BANDWIDTH : string := "OPTIMIZED";
      DIVCLK_DIVIDE, CLKOUT1_DIVIDE, CLKOUT2_DIVIDE, CLKOUT3_DIVIDE, CLKOUT4_DIVIDE, CLKOUT5_DIVIDE, CLKOUT6_DIVIDE :
        integer := 1;
      CLKOUT0_DUTY_CYCLE, CLKOUT1_DUTY_CYCLE, CLKOUT2_DUTY_CYCLE, CLKOUT3_DUTY_CYCLE, CLKOUT4_DUTY_CYCLE,
        CLKOUT5_DUTY_CYCLE, CLKOUT6_DUTY_CYCLE : real := 0.5;
      CLKFBOUT_PHASE, CLKOUT0_PHASE, CLKOUT1_PHASE, CLKOUT2_PHASE, CLKOUT3_PHASE, CLKOUT4_PHASE, CLKOUT5_PHASE,
        CLKOUT6_PHASE : real := 0.0;
      CLKFBOUT_MULT_F : real := 5.0;
      CLKOUT0_DIVIDE_F : real := 1.0;
      CLKOUT4_CASCADE, STARTUP_WAIT : boolean := false;
      CLKIN1_PERIOD, REF_JITTER1 : real := 0.0;
      COMPENSATION : string := "ZHOLD";
      CLKIN2_PERIOD, REF_JITTER2 : real := 0.0;
      SS_EN : string := "FALSE";
      SS_MODE : string := "CENTER_HIGH";
      SS_MOD_PERIOD : integer := 10000;
      CLKFBOUT_USE_FINE_PS, CLKOUT0_USE_FINE_PS, CLKOUT1_USE_FINE_PS, CLKOUT2_USE_FINE_PS, CLKOUT3_USE_FINE_PS,
        CLKOUT4_USE_FINE_PS, CLKOUT5_USE_FINE_PS, CLKOUT6_USE_FINE_PS : boolean := false);
    port (
      CLKFBOUT, CLKFBOUTB, LOCKED, CLKOUT0, CLKOUT1, CLKOUT2, CLKOUT3, CLKOUT4, CLKOUT5, CLKOUT6, CLKOUT0B, CLKOUT1B,
        CLKOUT2B, CLKOUT3B, DRDY, PSDONE, CLKINSTOPPED, CLKFBSTOPPED : out std_ulogic;
      DO : out std_logic_vector(15 downto 0);
      DADDR : in std_logic_vector(6 downto 0) := (others => '0');
      DI : in std_logic_vector(15 downto 0) := (others => '0');
      CLKINSEL : in std_ulogic := '1';
      CLKIN1, CLKFBIN, PWRDWN, RST, CLKIN2, DCLK, DEN, DWE, PSCLK, PSEN, PSINCDEC : in std_ulogic := '0');
  end component;
end package;
