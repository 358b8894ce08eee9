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

  component BUF
    port (O : out std_ulogic; I : in std_ulogic := '0');
  end component;

  component BUFGCTRL
    generic (
      CE_TYPE_CE0, CE_TYPE_CE1 : string := "SYNC";
      INIT_OUT : integer := 0;
      IS_CE0_INVERTED, IS_CE1_INVERTED, IS_I0_INVERTED, IS_I1_INVERTED, IS_IGNORE0_INVERTED, IS_IGNORE1_INVERTED,
        IS_S0_INVERTED, IS_S1_INVERTED : bit := '0';
      PRESELECT_I0, PRESELECT_I1 : boolean := false;
      SIM_DEVICE : string := "7SERIES";
      STARTUP_SYNC : string := "FALSE");
    port (O : out std_ulogic; CE0, CE1, I0, I1, IGNORE0, IGNORE1, S0, S1 : in std_ulogic := '0');
  end component;

  component BUFIO2
    generic (DIVIDE_BYPASS : boolean := true; DIVIDE : integer := 1; I_INVERT, USE_DOUBLER : boolean := false);
    port (DIVCLK, IOCLK, SERDESSTROBE : out std_ulogic; I : in std_ulogic := '0');
  end component;

  component BUFIO2FB
    generic (DIVIDE_BYPASS : boolean := true);
    port (O : out std_ulogic; I : in std_ulogic := '0');
  end component;

  component BUFIO2_2CLK
    generic (DIVIDE : integer := 2);
    port (DIVCLK, IOCLK, SERDESSTROBE : out std_ulogic; I, IB : in std_ulogic := '0');
  end component;

  component BUFPLL
    generic (DIVIDE : integer := 1; ENABLE_SYNC : boolean := true);
    port (IOCLK, LOCK, SERDESSTROBE : out std_ulogic; GCLK, LOCKED, PLLIN : in std_ulogic := '0');
  end component;

  component CARRY4
    port (
      CO, O : out std_logic_vector(3 downto 0);
      CI, CYINIT : in std_ulogic := '0';
      DI, S : in std_logic_vector(3 downto 0) := (others => '0'));
  end component;

  component FD
    generic (INIT : bit := '0');
    port (Q : out std_ulogic; C, D : in std_ulogic := '0');
  end component;

  component FDC
    generic (INIT : bit := '0');
    port (Q : out std_ulogic; C, CLR, D : in std_ulogic := '0');
  end component;

  component FDCE
    generic (INIT, IS_CLR_INVERTED, IS_C_INVERTED, IS_D_INVERTED : bit := '0');
    port (Q : out std_ulogic; C : in std_ulogic := '0'; CE : in std_ulogic := '1'; CLR, D : in std_ulogic := '0');
  end component;

  component FDCP
    generic (INIT : bit := '0');
    port (Q : out std_ulogic; C, CLR, D, PRE : in std_ulogic := '0');
  end component;

  component FDCPE
    generic (INIT : bit := '0');
    port (Q : out std_ulogic; C : in std_ulogic := '0'; CE : in std_ulogic := '1'; CLR, D, PRE : in std_ulogic := '0');
  end component;

  component FDE
    generic (INIT : bit := '0');
    port (Q : out std_ulogic; C : in std_ulogic := '0'; CE : in std_ulogic := '1'; D : in std_ulogic := '0');
  end component;

  component FDPE
    generic (INIT : bit := '1'; IS_C_INVERTED, IS_D_INVERTED, IS_PRE_INVERTED : bit := '0');
    port (Q : out std_ulogic; C : in std_ulogic := '0'; CE : in std_ulogic := '1'; D, PRE : in std_ulogic := '0');
  end component;

  component FDR
    generic (INIT : bit := '0');
    port (Q : out std_ulogic; C, D, R : in std_ulogic := '0');
  end component;

  component FDRE
    generic (INIT, IS_C_INVERTED, IS_D_INVERTED, IS_R_INVERTED : bit := '0');
    port (Q : out std_ulogic; C : in std_ulogic := '0'; CE : in std_ulogic := '1'; D, R : in std_ulogic := '0');
  end component;

  component FDRS
    generic (INIT : bit := '0');
    port (Q : out std_ulogic; C, D, R, S : in std_ulogic := '0');
  end component;

  component FDRSE
    generic (INIT : bit := '0');
    port (Q : out std_ulogic; C : in std_ulogic := '0'; CE : in std_ulogic := '1'; D, R, S : in std_ulogic := '0');
  end component;

  component FDS
    generic (INIT : bit := '1');
    port (Q : out std_ulogic; C, D, S : in std_ulogic := '0');
  end component;

  component FDSE
    generic (INIT : bit := '1'; IS_C_INVERTED, IS_D_INVERTED, IS_S_INVERTED : bit := '0');
    port (Q : out std_ulogic; C : in std_ulogic := '0'; CE : in std_ulogic := '1'; D, S : in std_ulogic := '0');
  end component;

  component FD_1
    generic (INIT : bit := '0');
    port (Q : out std_ulogic; C, D : in std_ulogic := '0');
  end component;

  component GND
    port (G : out std_ulogic);
  end component;

  component INV
    port (O : out std_ulogic; I : in std_ulogic := '0');
  end component;

  component LD
    generic (INIT : bit := '0');
    port (Q : out std_ulogic; D, G : in std_ulogic := '0');
  end component;

  component LDCE
    generic (INIT, IS_CLR_INVERTED, IS_G_INVERTED : bit := '0');
    port (Q : out std_ulogic; CLR, D, G : in std_ulogic := '0'; GE : in std_ulogic := '1');
  end component;

  component LDPE
    generic (INIT : bit := '1'; IS_G_INVERTED, IS_PRE_INVERTED : bit := '0');
    port (Q : out std_ulogic; D, G : in std_ulogic := '0'; GE : in std_ulogic := '1'; PRE : in std_ulogic := '0');
  end component;

  component LUT1
    generic (INIT : bit_vector := "00");
    port (O : out std_ulogic; I0 : in std_ulogic := '0');
  end component;

  component LUT2
    generic (INIT : bit_vector := x"0");
    port (O : out std_ulogic; I0, I1 : in std_ulogic := '0');
  end component;

  component LUT3
    generic (INIT : bit_vector := x"00");
    port (O : out std_ulogic; I0, I1, I2 : in std_ulogic := '0');
  end component;

  component LUT4
    generic (INIT : bit_vector := x"0000");
    port (O : out std_ulogic; I0, I1, I2, I3 : in std_ulogic := '0');
  end component;

  component LUT5
    generic (INIT : bit_vector := x"00000000");
    port (O : out std_ulogic; I0, I1, I2, I3, I4 : in std_ulogic := '0');
  end component;

  component LUT6
    generic (INIT : bit_vector := x"0000000000000000");
    port (O : out std_ulogic; I0, I1, I2, I3, I4, I5 : in std_ulogic := '0');
  end component;

  component LUT6_2
    generic (INIT : bit_vector := x"0000000000000000");
    port (O5, O6 : out std_ulogic; I0, I1, I2, I3, I4, I5 : in std_ulogic := '0');
  end component;

  component MUXCY
    port (O : out std_ulogic; CI, DI, S : in std_ulogic := '0');
  end component;

  component MUXF5
    port (O : out std_ulogic; I0, I1, S : in std_ulogic := '0');
  end component;

  component MUXF6
    port (O : out std_ulogic; I0, I1, S : in std_ulogic := '0');
  end component;

  component MUXF7
    port (O : out std_ulogic; I0, I1, S : in std_ulogic := '0');
  end component;

  component MUXF8
    port (O : out std_ulogic; I0, I1, S : in std_ulogic := '0');
  end component;

  component OBUFTDS
    generic (IOSTANDARD : string := "DEFAULT"; CAPACITANCE : string := "DONT_CARE"; SLEW : string := "SLOW");
    port (O, OB : out std_ulogic; I, T : in std_ulogic := '0');
  end component;

  component OSERDES2
    generic (
      BYPASS_GCLK_FF : boolean := false;
      DATA_RATE_OQ, DATA_RATE_OT : string := "DDR";
      DATA_WIDTH : integer := 2;
      OUTPUT_MODE : string := "SINGLE_ENDED";
      SERDES_MODE : string := "NONE";
      TRAIN_PATTERN : integer := 0);
    port (
      OQ, SHIFTOUT1, SHIFTOUT2, SHIFTOUT3, SHIFTOUT4, TQ : out std_ulogic;
      CLK0, CLK1, CLKDIV, D1, D2, D3, D4, IOCE : in std_ulogic := '0';
      OCE : in std_ulogic := '1';
      RST, SHIFTIN1, SHIFTIN2, SHIFTIN3, SHIFTIN4, T1, T2, T3, T4, TCE, TRAIN : in std_ulogic := '0');
  end component;

  component PULLDOWN
    port (O : inout std_ulogic);
  end component;

  component PULLUP
    port (O : inout std_ulogic);
  end component;

  component RAM128X1D
    generic (INIT : bit_vector(127 downto 0) := (others => '0'); IS_WCLK_INVERTED : bit := '0');
    port (
      DPO, SPO : out std_ulogic;
      A : in std_logic_vector(6 downto 0) := (others => '0');
      D : in std_ulogic := '0';
      DPRA : in std_logic_vector(6 downto 0) := (others => '0');
      WCLK, WE : in std_ulogic := '0');
  end component;

  component RAM128X1S
    generic (INIT : bit_vector(127 downto 0) := (others => '0'); IS_WCLK_INVERTED : bit := '0');
    port (O : out std_ulogic; A0, A1, A2, A3, A4, A5, A6, D, WCLK, WE : in std_ulogic := '0');
  end component;

  component RAM16X1D
    generic (INIT : bit_vector := x"0000"; IS_WCLK_INVERTED : bit := '0');
    port (DPO, SPO : out std_ulogic; A0, A1, A2, A3, D, DPRA0, DPRA1, DPRA2, DPRA3, WCLK, WE : in std_ulogic := '0');
  end component;

  component RAM16X1S
    generic (INIT : bit_vector := x"0000"; IS_WCLK_INVERTED : bit := '0');
    port (O : out std_ulogic; A0, A1, A2, A3, D, WCLK, WE : in std_ulogic := '0');
  end component;

  component RAM256X1S
    generic (INIT : bit_vector(255 downto 0) := (others => '0'); IS_WCLK_INVERTED : bit := '0');
    port (
      O : out std_ulogic;
      A : in std_logic_vector(7 downto 0) := (others => '0');
      D, WCLK, WE : in std_ulogic := '0');
  end component;

  component RAM32X1D
    generic (INIT : bit_vector := x"00000000"; IS_WCLK_INVERTED : bit := '0');
    port (
      DPO, SPO : out std_ulogic;
      A0, A1, A2, A3, A4, D, DPRA0, DPRA1, DPRA2, DPRA3, DPRA4, WCLK, WE : in std_ulogic := '0');
  end component;

  component RAM32X1S
    generic (INIT : bit_vector := x"00000000"; IS_WCLK_INVERTED : bit := '0');
    port (O : out std_ulogic; A0, A1, A2, A3, A4, D, WCLK, WE : in std_ulogic := '0');
  end component;

  component RAM64X1D
    generic (INIT : bit_vector := x"0000000000000000"; IS_WCLK_INVERTED : bit := '0');
    port (
      DPO, SPO : out std_ulogic;
      A0, A1, A2, A3, A4, A5, D, DPRA0, DPRA1, DPRA2, DPRA3, DPRA4, DPRA5, WCLK, WE : in std_ulogic := '0');
  end component;

  component RAM64X1S
    generic (INIT : bit_vector := x"0000000000000000"; IS_WCLK_INVERTED : bit := '0');
    port (O : out std_ulogic; A0, A1, A2, A3, A4, A5, D, WCLK, WE : in std_ulogic := '0');
  end component;

  component SRL16
    generic (INIT : bit_vector := x"0000");
    port (Q : out std_ulogic; A0, A1, A2, A3, CLK, D : in std_ulogic := '0');
  end component;

  component SRL16E
    generic (INIT : bit_vector := x"0000"; IS_CLK_INVERTED : bit := '0');
    port (Q : out std_ulogic; A0, A1, A2, A3, CE, CLK, D : in std_ulogic := '0');
  end component;

  component SRLC16E
    generic (INIT : bit_vector := x"0000"; IS_CLK_INVERTED : bit := '0');
    port (Q, Q15 : out std_ulogic; A0, A1, A2, A3, CE, CLK, D : in std_ulogic := '0');
  end component;

  component SRLC32E
    generic (INIT : bit_vector := x"00000000"; IS_CLK_INVERTED : bit := '0');
    port (
      Q, Q31 : out std_ulogic;
      A : in std_logic_vector(4 downto 0) := (others => '0');
      CE, CLK, D : in std_ulogic := '0');
  end component;

  component STARTUPE2
    generic (PROG_USR : string := "FALSE"; SIM_CCLK_FREQ : real := 0.0);
    port (
      CFGCLK, CFGMCLK, EOS, PREQ : out std_ulogic;
      CLK, GSR, GTS, KEYCLEARB, PACK, USRCCLKO, USRCCLKTS, USRDONEO, USRDONETS : in std_ulogic := '0');
  end component;

  component VCC
    port (P : out std_ulogic);
  end component;

  component XORCY
    port (O : out std_ulogic; CI, LI : in std_ulogic := '0');
  end component;
end package;
