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

  component DP16KD
    generic (
      DATA_WIDTH_A, DATA_WIDTH_B : integer := 18;
      REGMODE_A, REGMODE_B : string := "NOREG";
      RESETMODE, ASYNC_RESET_RELEASE : string := "SYNC";
      WRITEMODE_A, WRITEMODE_B : string := "NORMAL";
      CSDECODE_A, CSDECODE_B : string := "0b000";
      GSR : string := "ENABLED";
      INITVAL_00, INITVAL_01, INITVAL_02, INITVAL_03, INITVAL_04, INITVAL_05, INITVAL_06, INITVAL_07, INITVAL_08,
        INITVAL_09, INITVAL_0A, INITVAL_0B, INITVAL_0C, INITVAL_0D, INITVAL_0E, INITVAL_0F, INITVAL_10, INITVAL_11,
        INITVAL_12, INITVAL_13, INITVAL_14, INITVAL_15, INITVAL_16, INITVAL_17, INITVAL_18, INITVAL_19, INITVAL_1A,
        INITVAL_1B, INITVAL_1C, INITVAL_1D, INITVAL_1E, INITVAL_1F, INITVAL_20, INITVAL_21, INITVAL_22, INITVAL_23,
        INITVAL_24, INITVAL_25, INITVAL_26, INITVAL_27, INITVAL_28, INITVAL_29, INITVAL_2A, INITVAL_2B, INITVAL_2C,
        INITVAL_2D, INITVAL_2E, INITVAL_2F, INITVAL_30, INITVAL_31, INITVAL_32, INITVAL_33, INITVAL_34, INITVAL_35,
        INITVAL_36, INITVAL_37, INITVAL_38, INITVAL_39, INITVAL_3A, INITVAL_3B, INITVAL_3C, INITVAL_3D, INITVAL_3E,
        INITVAL_3F : string := "0x0";
      INIT_DATA : string := "STATIC");
    port (
      DIA17, DIA16, DIA15, DIA14, DIA13, DIA12, DIA11, DIA10, DIA9, DIA8, DIA7, DIA6, DIA5, DIA4, DIA3, DIA2, DIA1,
        DIA0, ADA13, ADA12, ADA11, ADA10, ADA9, ADA8, ADA7, ADA6, ADA5, ADA4, ADA3, ADA2, ADA1, ADA0 : in std_ulogic :=
        '0';
      CEA, OCEA : in std_ulogic := '1';
      CLKA, WEA, CSA2, CSA1, CSA0, RSTA, DIB17, DIB16, DIB15, DIB14, DIB13, DIB12, DIB11, DIB10, DIB9, DIB8, DIB7, DIB6,
        DIB5, DIB4, DIB3, DIB2, DIB1, DIB0, ADB13, ADB12, ADB11, ADB10, ADB9, ADB8, ADB7, ADB6, ADB5, ADB4, ADB3, ADB2,
        ADB1, ADB0 : in std_ulogic := '0';
      CEB, OCEB : in std_ulogic := '1';
      CLKB, WEB, CSB2, CSB1, CSB0, RSTB : in std_ulogic := '0';
      DOA17, DOA16, DOA15, DOA14, DOA13, DOA12, DOA11, DOA10, DOA9, DOA8, DOA7, DOA6, DOA5, DOA4, DOA3, DOA2, DOA1,
        DOA0, DOB17, DOB16, DOB15, DOB14, DOB13, DOB12, DOB11, DOB10, DOB9, DOB8, DOB7, DOB6, DOB5, DOB4, DOB3, DOB2,
        DOB1, DOB0 : out std_ulogic);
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

  component PDPW16KD
    generic (
      DATA_WIDTH_W : integer := 36;
      DATA_WIDTH_R : integer := 18;
      GSR : string := "ENABLED";
      REGMODE : string := "NOREG";
      RESETMODE, ASYNC_RESET_RELEASE : string := "SYNC";
      CSDECODE_W, CSDECODE_R : string := "0b000";
      INITVAL_00, INITVAL_01, INITVAL_02, INITVAL_03, INITVAL_04, INITVAL_05, INITVAL_06, INITVAL_07, INITVAL_08,
        INITVAL_09, INITVAL_0A, INITVAL_0B, INITVAL_0C, INITVAL_0D, INITVAL_0E, INITVAL_0F, INITVAL_10, INITVAL_11,
        INITVAL_12, INITVAL_13, INITVAL_14, INITVAL_15, INITVAL_16, INITVAL_17, INITVAL_18, INITVAL_19, INITVAL_1A,
        INITVAL_1B, INITVAL_1C, INITVAL_1D, INITVAL_1E, INITVAL_1F, INITVAL_20, INITVAL_21, INITVAL_22, INITVAL_23,
        INITVAL_24, INITVAL_25, INITVAL_26, INITVAL_27, INITVAL_28, INITVAL_29, INITVAL_2A, INITVAL_2B, INITVAL_2C,
        INITVAL_2D, INITVAL_2E, INITVAL_2F, INITVAL_30, INITVAL_31, INITVAL_32, INITVAL_33, INITVAL_34, INITVAL_35,
        INITVAL_36, INITVAL_37, INITVAL_38, INITVAL_39, INITVAL_3A, INITVAL_3B, INITVAL_3C, INITVAL_3D, INITVAL_3E,
        INITVAL_3F : string := "0x0";
      INIT_DATA : string := "STATIC");
    port (
      DI35, DI34, DI33, DI32, DI31, DI30, DI29, DI28, DI27, DI26, DI25, DI24, DI23, DI22, DI21, DI20, DI19, DI18, DI17,
        DI16, DI15, DI14, DI13, DI12, DI11, DI10, DI9, DI8, DI7, DI6, DI5, DI4, DI3, DI2, DI1, DI0, ADW8, ADW7, ADW6,
        ADW5, ADW4, ADW3, ADW2, ADW1, ADW0, BE3, BE2, BE1, BE0 : in std_ulogic := '0';
      CEW : in std_ulogic := '1';
      CLKW, CSW2, CSW1, CSW0, ADR13, ADR12, ADR11, ADR10, ADR9, ADR8, ADR7, ADR6, ADR5, ADR4, ADR3, ADR2, ADR1, ADR0 :
        in std_ulogic := '0';
      CER, OCER : in std_ulogic := '1';
      CLKR, CSR2, CSR1, CSR0, RST : in std_ulogic := '0';
      DO35, DO34, DO33, DO32, DO31, DO30, DO29, DO28, DO27, DO26, DO25, DO24, DO23, DO22, DO21, DO20, DO19, DO18, DO17,
        DO16, DO15, DO14, DO13, DO12, DO11, DO10, DO9, DO8, DO7, DO6, DO5, DO4, DO3, DO2, DO1, DO0 : out std_ulogic);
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
