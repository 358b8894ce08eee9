-- The library ecp5u for VHDL designs: it declares the ECP5 primitives that have a stand-in. Associate by name.
library ieee;
use ieee.std_logic_1164.all;

package components is
  component AND2
    port (A, B : in std_ulogic := '0'; Z : out std_ulogic);
  end component;

  component BB
    port (I, T : in std_ulogic := '0'; O : out std_ulogic; B : inout std_ulogic);
  end component;

  component BBPU
    port (I, T : in std_ulogic := '0'; O : out std_ulogic; B : inout std_ulogic);
  end component;

  component CCU2C
    generic (INIT0, INIT1 : std_logic_vector(15 downto 0) := (others => '0'); INJECT1_0, INJECT1_1 : string := "YES");
    port (CIN, A0, B0, C0, D0, A1, B1, C1, D1 : in std_ulogic := '0'; S0, S1, COUT : out std_ulogic);
  end component;

  component CLKDIVF
    generic (GSR : string := "DISABLED"; DIV : string := "2.0");
    port (CLKI, RST, ALIGNWD : in std_ulogic := '0'; CDIVX : out std_ulogic);
  end component;

  component DCCA
    port (CLKI : in std_ulogic := '0'; CE : in std_ulogic := '1'; CLKO : out std_ulogic);
  end component;

  component ECLKSYNCB
    port (ECLKI, STOP : in std_ulogic := '0'; ECLKO : out std_ulogic);
  end component;

  component EHXPLLL
    generic (
      CLKI_DIV, CLKFB_DIV : integer := 1;
      FEEDBK_PATH : string := "CLKOP";
      CLKOP_DIV : integer := 8;
      CLKOP_CPHASE, CLKOP_FPHASE : integer := 0;
      CLKOP_ENABLE : string := "ENABLED";
      CLKOS_DIV : integer := 8;
      CLKOS_CPHASE, CLKOS_FPHASE : integer := 0;
      CLKOS_ENABLE : string := "DISABLED";
      CLKOS2_DIV : integer := 8;
      CLKOS2_CPHASE, CLKOS2_FPHASE : integer := 0;
      CLKOS2_ENABLE : string := "DISABLED";
      CLKOS3_DIV : integer := 8;
      CLKOS3_CPHASE, CLKOS3_FPHASE : integer := 0;
      CLKOS3_ENABLE : string := "DISABLED";
      CLKOP_TRIM_POL : string := "RISING";
      CLKOP_TRIM_DELAY : integer := 0;
      CLKOS_TRIM_POL : string := "RISING";
      CLKOS_TRIM_DELAY : integer := 0;
      OUTDIVIDER_MUXA : string := "DIVA";
      OUTDIVIDER_MUXB : string := "DIVB";
      OUTDIVIDER_MUXC : string := "DIVC";
      OUTDIVIDER_MUXD : string := "DIVD";
      PLL_LOCK_MODE : integer := 0;
      PLL_LOCK_DELAY : integer := 200;
      STDBY_ENABLE, REFIN_RESET, SYNC_ENABLE : string := "DISABLED";
      INT_LOCK_STICKY : string := "ENABLED";
      DPHASE_SOURCE, PLLRST_ENA, INTFB_WAKE : string := "DISABLED");
    port (
      CLKI, CLKFB, PHASESEL1, PHASESEL0, PHASEDIR, PHASESTEP, PHASELOADREG, STDBY, PLLWAKESYNC, RST, ENCLKOP, ENCLKOS,
        ENCLKOS2, ENCLKOS3 : in std_ulogic := '0';
      CLKOP, CLKOS, CLKOS2, CLKOS3, LOCK, INTLOCK, REFCLK, CLKINTFB : out std_ulogic);
  end component;

  component FD1P3AX
    generic (GSR : string := "ENABLED");
    port (D, SP, CK : in std_ulogic := '0'; Q : out std_ulogic);
  end component;

  component FD1P3AY
    generic (GSR : string := "ENABLED");
    port (D, SP, CK : in std_ulogic := '0'; Q : out std_ulogic);
  end component;

  component FD1P3BX
    generic (GSR : string := "ENABLED");
    port (D, SP, CK, PD : in std_ulogic := '0'; Q : out std_ulogic);
  end component;

  component FD1P3DX
    generic (GSR : string := "ENABLED");
    port (D, SP, CK, CD : in std_ulogic := '0'; Q : out std_ulogic);
  end component;

  component FD1P3IX
    generic (GSR : string := "ENABLED");
    port (D, SP, CK, CD : in std_ulogic := '0'; Q : out std_ulogic);
  end component;

  component FD1P3JX
    generic (GSR : string := "ENABLED");
    port (D, SP, CK, PD : in std_ulogic := '0'; Q : out std_ulogic);
  end component;

  component FD1S3AX
    generic (GSR : string := "ENABLED");
    port (D, CK : in std_ulogic := '0'; Q : out std_ulogic);
  end component;

  component FD1S3AY
    generic (GSR : string := "ENABLED");
    port (D, CK : in std_ulogic := '0'; Q : out std_ulogic);
  end component;

  component FD1S3BX
    generic (GSR : string := "ENABLED");
    port (D, CK, PD : in std_ulogic := '0'; Q : out std_ulogic);
  end component;

  component FD1S3DX
    generic (GSR : string := "ENABLED");
    port (D, CK, CD : in std_ulogic := '0'; Q : out std_ulogic);
  end component;

  component FD1S3IX
    generic (GSR : string := "ENABLED");
    port (D, CK, CD : in std_ulogic := '0'; Q : out std_ulogic);
  end component;

  component FD1S3JX
    generic (GSR : string := "ENABLED");
    port (D, CK, PD : in std_ulogic := '0'; Q : out std_ulogic);
  end component;

  component GSR
    port (GSR : in std_ulogic := '1');
  end component;

  component IB
    port (I : in std_ulogic := '0'; O : out std_ulogic);
  end component;

  component IFS1P3BX
    generic (GSR : string := "ENABLED");
    port (D, SP, SCLK, PD : in std_ulogic := '0'; Q : out std_ulogic);
  end component;

  component IFS1P3DX
    generic (GSR : string := "ENABLED");
    port (D, SP, SCLK, CD : in std_ulogic := '0'; Q : out std_ulogic);
  end component;

  component IFS1P3IX
    generic (GSR : string := "ENABLED");
    port (D, SP, SCLK, CD : in std_ulogic := '0'; Q : out std_ulogic);
  end component;

  component IFS1P3JX
    generic (GSR : string := "ENABLED");
    port (D, SP, SCLK, PD : in std_ulogic := '0'; Q : out std_ulogic);
  end component;

  component ILVDS
    port (A, AN : in std_ulogic := '0'; Z : out std_ulogic);
  end component;

  component INV
    port (A : in std_ulogic := '0'; Z : out std_ulogic);
  end component;

  component LUT4
    generic (init : std_logic_vector(15 downto 0) := (others => '0'));
    port (A, B, C, D : in std_ulogic := '0'; Z : out std_ulogic);
  end component;

  component MUX21
    port (D0, D1, SD : in std_ulogic := '0'; Z : out std_ulogic);
  end component;

  component MUX41
    port (D0, D1, D2, D3, SD1, SD2 : in std_ulogic := '0'; Z : out std_ulogic);
  end component;

  component MUX81
    port (D0, D1, D2, D3, D4, D5, D6, D7, SD1, SD2, SD3 : in std_ulogic := '0'; Z : out std_ulogic);
  end component;

  component OB
    port (I : in std_ulogic := '0'; O : out std_ulogic);
  end component;

  component OBZ
    port (I, T : in std_ulogic := '0'; O : out std_ulogic);
  end component;

  component ODDR71B
    generic (GSR : string := "ENABLED");
    port (D0, D1, D2, D3, D4, D5, D6, RST, ECLK, SCLK : in std_ulogic := '0'; Q : out std_ulogic);
  end component;

  component ODDRX1F
    generic (GSR : string := "ENABLED");
    port (SCLK, RST, D0, D1 : in std_ulogic := '0'; Q : out std_ulogic);
  end component;

  component ODDRX2F
    generic (GSR : string := "ENABLED");
    port (D0, D1, D2, D3, RST, ECLK, SCLK : in std_ulogic := '0'; Q : out std_ulogic);
  end component;

  component OFS1P3BX
    generic (GSR : string := "ENABLED");
    port (D, SP, SCLK, PD : in std_ulogic := '0'; Q : out std_ulogic);
  end component;

  component OFS1P3DX
    generic (GSR : string := "ENABLED");
    port (D, SP, SCLK, CD : in std_ulogic := '0'; Q : out std_ulogic);
  end component;

  component OFS1P3IX
    generic (GSR : string := "ENABLED");
    port (D, SP, SCLK, CD : in std_ulogic := '0'; Q : out std_ulogic);
  end component;

  component OFS1P3JX
    generic (GSR : string := "ENABLED");
    port (D, SP, SCLK, PD : in std_ulogic := '0'; Q : out std_ulogic);
  end component;

  component OLVDS
    port (A : in std_ulogic := '0'; Z, ZN : out std_ulogic);
  end component;

  component OR2
    port (A, B : in std_ulogic := '0'; Z : out std_ulogic);
  end component;

  component PUR
    generic (RST_PULSE : integer := 1);
    port (PUR : in std_ulogic := '1');
  end component;

  component ROM16X1A
    generic (initval : std_logic_vector(15 downto 0) := (others => '0'));
    port (AD0, AD1, AD2, AD3 : in std_ulogic := '0'; DO0 : out std_ulogic);
  end component;

  component USRMCLK
    port (USRMCLKI, USRMCLKTS : in std_ulogic := '0');
  end component;

  component VHI
    port (Z : out std_ulogic);
  end component;

  component VLO
    port (Z : out std_ulogic);
  end component;

  component XOR2
    port (A, B : in std_ulogic := '0'; Z : out std_ulogic);
  end component;
end package;
