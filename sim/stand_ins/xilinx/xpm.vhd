-- The library xpm for VHDL designs: it declares the macros that have a stand-in. Associate generics by name.
library ieee;
use ieee.std_logic_1164.all;

package vcomponents is
  component xpm_cdc_array_single
    generic (
      DEST_SYNC_FF : integer := 4;
      INIT_SYNC_FF, SIM_ASSERT_CHK : integer := 0;
      SRC_INPUT_REG : integer := 1;
      VERSION : integer := 0;
      WIDTH : integer := 2);
    port (
      src_clk : in std_logic;
      src_in : in std_logic_vector(WIDTH - 1 downto 0);
      dest_clk : in std_logic;
      dest_out : out std_logic_vector(WIDTH - 1 downto 0));
  end component;

  component xpm_cdc_async_rst
    generic (
      DEST_SYNC_FF : integer := 4;
      INIT_SYNC_FF, RST_ACTIVE_HIGH, VERSION : integer := 0);
    port (
      src_arst, dest_clk : in std_logic;
      dest_arst : out std_logic);
  end component;

  component xpm_cdc_gray
    generic (
      DEST_SYNC_FF : integer := 4;
      INIT_SYNC_FF, REG_OUTPUT, SIM_ASSERT_CHK, SIM_LOSSLESS_GRAY_CHK : integer := 0;
      VERSION : integer := 0;
      WIDTH : integer := 2);
    port (
      src_clk : in std_logic;
      src_in_bin : in std_logic_vector(WIDTH - 1 downto 0);
      dest_clk : in std_logic;
      dest_out_bin : out std_logic_vector(WIDTH - 1 downto 0));
  end component;

  component xpm_cdc_handshake
    generic (
      DEST_EXT_HSK : integer := 1;
      DEST_SYNC_FF : integer := 4;
      INIT_SYNC_FF, SIM_ASSERT_CHK : integer := 0;
      SRC_SYNC_FF : integer := 4;
      VERSION : integer := 0;
      WIDTH : integer := 1);
    port (
      src_clk : in std_logic;
      src_in : in std_logic_vector(WIDTH - 1 downto 0);
      src_send : in std_logic;
      src_rcv : out std_logic;
      dest_clk : in std_logic;
      dest_out : out std_logic_vector(WIDTH - 1 downto 0);
      dest_req : out std_logic;
      dest_ack : in std_logic);
  end component;

  component xpm_cdc_pulse
    generic (
      DEST_SYNC_FF : integer := 4;
      INIT_SYNC_FF, REG_OUTPUT : integer := 0;
      RST_USED : integer := 1;
      SIM_ASSERT_CHK, VERSION : integer := 0);
    port (
      src_clk, src_pulse, dest_clk, src_rst, dest_rst : in std_logic;
      dest_pulse : out std_logic);
  end component;

  component xpm_cdc_single
    generic (
      DEST_SYNC_FF : integer := 4;
      INIT_SYNC_FF, SIM_ASSERT_CHK : integer := 0;
      SRC_INPUT_REG : integer := 1;
      VERSION : integer := 0);
    port (
      src_clk, src_in, dest_clk : in std_logic;
      dest_out : out std_logic);
  end component;

  component xpm_cdc_sync_rst
    generic (
      DEST_SYNC_FF : integer := 4;
      INIT : integer := 1;
      INIT_SYNC_FF, SIM_ASSERT_CHK, VERSION : integer := 0);
    port (
      src_rst, dest_clk : in std_logic;
      dest_rst : out std_logic);
  end component;

  component xpm_fifo_async
    generic (
      FIFO_MEMORY_TYPE : string := "auto";
      ECC_MODE : string := "no_ecc";
      RELATED_CLOCKS, SIM_ASSERT_CHK, CASCADE_HEIGHT : integer := 0;
      FIFO_WRITE_DEPTH : integer := 2048;
      WRITE_DATA_WIDTH : integer := 32;
      WR_DATA_COUNT_WIDTH : integer := 1;
      PROG_FULL_THRESH : integer := 10;
      FULL_RESET_VALUE : integer := 0;
      USE_ADV_FEATURES : string := "0707";
      READ_MODE : string := "std";
      FIFO_READ_LATENCY : integer := 1;
      READ_DATA_WIDTH : integer := 32;
      RD_DATA_COUNT_WIDTH : integer := 1;
      PROG_EMPTY_THRESH : integer := 10;
      DOUT_RESET_VALUE : string := "0";
      CDC_SYNC_STAGES : integer := 2;
      WAKEUP_TIME : integer := 0;
      EN_SIM_ASSERT_ERR : string := "warning";
      VERSION : integer := 0);
    port (
      sleep, rst, wr_clk, wr_en : in std_logic;
      din : in std_logic_vector(WRITE_DATA_WIDTH - 1 downto 0);
      full, prog_full : out std_logic;
      wr_data_count : out std_logic_vector(WR_DATA_COUNT_WIDTH - 1 downto 0);
      overflow, wr_rst_busy, almost_full, wr_ack : out std_logic;
      rd_clk, rd_en : in std_logic;
      dout : out std_logic_vector(READ_DATA_WIDTH - 1 downto 0);
      empty, prog_empty : out std_logic;
      rd_data_count : out std_logic_vector(RD_DATA_COUNT_WIDTH - 1 downto 0);
      underflow, rd_rst_busy, almost_empty, data_valid : out std_logic;
      injectsbiterr, injectdbiterr : in std_logic;
      sbiterr, dbiterr : out std_logic);
  end component;

  component xpm_fifo_sync
    generic (
      FIFO_MEMORY_TYPE : string := "auto";
      ECC_MODE : string := "no_ecc";
      SIM_ASSERT_CHK, CASCADE_HEIGHT : integer := 0;
      FIFO_WRITE_DEPTH : integer := 2048;
      WRITE_DATA_WIDTH : integer := 32;
      WR_DATA_COUNT_WIDTH : integer := 1;
      PROG_FULL_THRESH : integer := 10;
      FULL_RESET_VALUE : integer := 0;
      USE_ADV_FEATURES : string := "0707";
      READ_MODE : string := "std";
      FIFO_READ_LATENCY : integer := 1;
      READ_DATA_WIDTH : integer := 32;
      RD_DATA_COUNT_WIDTH : integer := 1;
      PROG_EMPTY_THRESH : integer := 10;
      DOUT_RESET_VALUE : string := "0";
      WAKEUP_TIME : integer := 0;
      EN_SIM_ASSERT_ERR : string := "warning";
      VERSION : integer := 0);
    port (
      sleep, rst, wr_clk, wr_en : in std_logic;
      din : in std_logic_vector(WRITE_DATA_WIDTH - 1 downto 0);
      full, prog_full : out std_logic;
      wr_data_count : out std_logic_vector(WR_DATA_COUNT_WIDTH - 1 downto 0);
      overflow, wr_rst_busy, almost_full, wr_ack : out std_logic;
      rd_en : in std_logic;
      dout : out std_logic_vector(READ_DATA_WIDTH - 1 downto 0);
      empty, prog_empty : out std_logic;
      rd_data_count : out std_logic_vector(RD_DATA_COUNT_WIDTH - 1 downto 0);
      underflow, rd_rst_busy, almost_empty, data_valid : out std_logic;
      injectsbiterr, injectdbiterr : in std_logic;
      sbiterr, dbiterr : out std_logic);
  end component;

  component xpm_memory_dpdistram
    generic (
      MEMORY_SIZE : integer := 2048;
      CLOCKING_MODE : string := "common_clock";
      MEMORY_INIT_FILE : string := "none";
      MEMORY_INIT_PARAM : string := "0";
      USE_MEM_INIT : integer := 1;
      USE_MEM_INIT_MMI, MESSAGE_CONTROL, USE_EMBEDDED_CONSTRAINT : integer := 0;
      MEMORY_OPTIMIZATION : string := "true";
      SIM_ASSERT_CHK, IGNORE_INIT_SYNTH : integer := 0;
      WRITE_DATA_WIDTH_A, READ_DATA_WIDTH_A, BYTE_WRITE_WIDTH_A : integer := 32;
      ADDR_WIDTH_A : integer := 6;
      READ_RESET_VALUE_A : string := "0";
      READ_LATENCY_A : integer := 2;
      RST_MODE_A : string := "SYNC";
      READ_DATA_WIDTH_B : integer := 32;
      ADDR_WIDTH_B : integer := 6;
      READ_RESET_VALUE_B : string := "0";
      READ_LATENCY_B : integer := 2;
      RST_MODE_B : string := "SYNC";
      VERSION : integer := 0);
    port (
      clka, rsta, ena, regcea : in std_logic;
      wea : in std_logic_vector(WRITE_DATA_WIDTH_A / BYTE_WRITE_WIDTH_A - 1 downto 0);
      addra : in std_logic_vector(ADDR_WIDTH_A - 1 downto 0);
      dina : in std_logic_vector(WRITE_DATA_WIDTH_A - 1 downto 0);
      douta : out std_logic_vector(READ_DATA_WIDTH_A - 1 downto 0);
      clkb, rstb, enb, regceb : in std_logic;
      addrb : in std_logic_vector(ADDR_WIDTH_B - 1 downto 0);
      doutb : out std_logic_vector(READ_DATA_WIDTH_B - 1 downto 0));
  end component;

  component xpm_memory_dprom
    generic (
      MEMORY_SIZE : integer := 2048;
      MEMORY_PRIMITIVE : string := "auto";
      CLOCKING_MODE : string := "common_clock";
      ECC_MODE : string := "no_ecc";
      MEMORY_INIT_FILE : string := "none";
      MEMORY_INIT_PARAM : string := "0";
      USE_MEM_INIT : integer := 1;
      USE_MEM_INIT_MMI : integer := 0;
      WAKEUP_TIME : string := "disable_sleep";
      AUTO_SLEEP_TIME, MESSAGE_CONTROL : integer := 0;
      MEMORY_OPTIMIZATION : string := "true";
      CASCADE_HEIGHT, SIM_ASSERT_CHK, IGNORE_INIT_SYNTH : integer := 0;
      READ_DATA_WIDTH_A : integer := 32;
      ADDR_WIDTH_A : integer := 6;
      READ_RESET_VALUE_A : string := "0";
      READ_LATENCY_A : integer := 2;
      RST_MODE_A : string := "SYNC";
      READ_DATA_WIDTH_B : integer := 32;
      ADDR_WIDTH_B : integer := 6;
      READ_RESET_VALUE_B : string := "0";
      READ_LATENCY_B : integer := 2;
      RST_MODE_B : string := "SYNC";
      ECC_TYPE : string := "none";
      ECC_BIT_RANGE : string := "7:0";
      RAM_DECOMP : string := "auto";
      VERSION : integer := 0);
    port (
      sleep, clka, rsta, ena, regcea : in std_logic;
      addra : in std_logic_vector(ADDR_WIDTH_A - 1 downto 0);
      injectsbiterra, injectdbiterra : in std_logic;
      douta : out std_logic_vector(READ_DATA_WIDTH_A - 1 downto 0);
      sbiterra, dbiterra : out std_logic;
      clkb, rstb, enb, regceb : in std_logic;
      addrb : in std_logic_vector(ADDR_WIDTH_B - 1 downto 0);
      injectsbiterrb, injectdbiterrb : in std_logic;
      doutb : out std_logic_vector(READ_DATA_WIDTH_B - 1 downto 0);
      sbiterrb, dbiterrb : out std_logic);
  end component;

  component xpm_memory_sdpram
    generic (
      MEMORY_SIZE : integer := 2048;
      MEMORY_PRIMITIVE : string := "auto";
      CLOCKING_MODE : string := "common_clock";
      ECC_MODE : string := "no_ecc";
      MEMORY_INIT_FILE : string := "none";
      MEMORY_INIT_PARAM : string := "0";
      USE_MEM_INIT : integer := 1;
      USE_MEM_INIT_MMI : integer := 0;
      WAKEUP_TIME : string := "disable_sleep";
      AUTO_SLEEP_TIME, MESSAGE_CONTROL, USE_EMBEDDED_CONSTRAINT : integer := 0;
      MEMORY_OPTIMIZATION : string := "true";
      CASCADE_HEIGHT, SIM_ASSERT_CHK : integer := 0;
      WRITE_PROTECT : integer := 1;
      IGNORE_INIT_SYNTH : integer := 0;
      WRITE_DATA_WIDTH_A, BYTE_WRITE_WIDTH_A : integer := 32;
      ADDR_WIDTH_A : integer := 6;
      RST_MODE_A : string := "SYNC";
      READ_DATA_WIDTH_B : integer := 32;
      ADDR_WIDTH_B : integer := 6;
      READ_RESET_VALUE_B : string := "0";
      READ_LATENCY_B : integer := 2;
      WRITE_MODE_B : string := "no_change";
      RST_MODE_B : string := "SYNC";
      ECC_TYPE : string := "none";
      ECC_BIT_RANGE : string := "7:0";
      RAM_DECOMP : string := "auto";
      VERSION : integer := 0);
    port (
      sleep, clka, ena : in std_logic;
      wea : in std_logic_vector(WRITE_DATA_WIDTH_A / BYTE_WRITE_WIDTH_A - 1 downto 0);
      addra : in std_logic_vector(ADDR_WIDTH_A - 1 downto 0);
      dina : in std_logic_vector(WRITE_DATA_WIDTH_A - 1 downto 0);
      injectsbiterra, injectdbiterra, clkb, rstb, enb, regceb : in std_logic;
      addrb : in std_logic_vector(ADDR_WIDTH_B - 1 downto 0);
      doutb : out std_logic_vector(READ_DATA_WIDTH_B - 1 downto 0);
      sbiterrb, dbiterrb : out std_logic);
  end component;

  component xpm_memory_spram
    generic (
      MEMORY_SIZE : integer := 2048;
      MEMORY_PRIMITIVE : string := "auto";
      ECC_MODE : string := "no_ecc";
      MEMORY_INIT_FILE : string := "none";
      MEMORY_INIT_PARAM : string := "0";
      USE_MEM_INIT : integer := 1;
      USE_MEM_INIT_MMI : integer := 0;
      WAKEUP_TIME : string := "disable_sleep";
      AUTO_SLEEP_TIME, MESSAGE_CONTROL : integer := 0;
      MEMORY_OPTIMIZATION : string := "true";
      CASCADE_HEIGHT, SIM_ASSERT_CHK : integer := 0;
      WRITE_PROTECT : integer := 1;
      IGNORE_INIT_SYNTH : integer := 0;
      WRITE_DATA_WIDTH_A, READ_DATA_WIDTH_A, BYTE_WRITE_WIDTH_A : integer := 32;
      ADDR_WIDTH_A : integer := 6;
      READ_RESET_VALUE_A : string := "0";
      READ_LATENCY_A : integer := 2;
      WRITE_MODE_A : string := "read_first";
      RST_MODE_A : string := "SYNC";
      ECC_TYPE : string := "none";
      ECC_BIT_RANGE : string := "7:0";
      RAM_DECOMP : string := "auto";
      VERSION : integer := 0);
    port (
      sleep, clka, rsta, ena, regcea : in std_logic;
      wea : in std_logic_vector(WRITE_DATA_WIDTH_A / BYTE_WRITE_WIDTH_A - 1 downto 0);
      addra : in std_logic_vector(ADDR_WIDTH_A - 1 downto 0);
      dina : in std_logic_vector(WRITE_DATA_WIDTH_A - 1 downto 0);
      injectsbiterra, injectdbiterra : in std_logic;
      douta : out std_logic_vector(READ_DATA_WIDTH_A - 1 downto 0);
      sbiterra, dbiterra : out std_logic);
  end component;

  component xpm_memory_sprom
    generic (
      MEMORY_SIZE : integer := 2048;
      MEMORY_PRIMITIVE : string := "auto";
      ECC_MODE : string := "no_ecc";
      MEMORY_INIT_FILE : string := "none";
      MEMORY_INIT_PARAM : string := "0";
      USE_MEM_INIT : integer := 1;
      USE_MEM_INIT_MMI : integer := 0;
      WAKEUP_TIME : string := "disable_sleep";
      AUTO_SLEEP_TIME, MESSAGE_CONTROL : integer := 0;
      MEMORY_OPTIMIZATION : string := "true";
      CASCADE_HEIGHT, SIM_ASSERT_CHK, IGNORE_INIT_SYNTH : integer := 0;
      READ_DATA_WIDTH_A : integer := 32;
      ADDR_WIDTH_A : integer := 6;
      READ_RESET_VALUE_A : string := "0";
      READ_LATENCY_A : integer := 2;
      RST_MODE_A : string := "SYNC";
      ECC_TYPE : string := "none";
      ECC_BIT_RANGE : string := "7:0";
      RAM_DECOMP : string := "auto";
      VERSION : integer := 0);
    port (
      sleep, clka, rsta, ena, regcea : in std_logic;
      addra : in std_logic_vector(ADDR_WIDTH_A - 1 downto 0);
      injectsbiterra, injectdbiterra : in std_logic;
      douta : out std_logic_vector(READ_DATA_WIDTH_A - 1 downto 0);
      sbiterra, dbiterra : out std_logic);
  end component;

  component xpm_memory_tdpram
    generic (
      MEMORY_SIZE : integer := 2048;
      MEMORY_PRIMITIVE : string := "auto";
      CLOCKING_MODE : string := "common_clock";
      ECC_MODE : string := "no_ecc";
      MEMORY_INIT_FILE : string := "none";
      MEMORY_INIT_PARAM : string := "0";
      USE_MEM_INIT : integer := 1;
      USE_MEM_INIT_MMI : integer := 0;
      WAKEUP_TIME : string := "disable_sleep";
      AUTO_SLEEP_TIME, MESSAGE_CONTROL, USE_EMBEDDED_CONSTRAINT : integer := 0;
      MEMORY_OPTIMIZATION : string := "true";
      CASCADE_HEIGHT, SIM_ASSERT_CHK : integer := 0;
      WRITE_PROTECT : integer := 1;
      IGNORE_INIT_SYNTH : integer := 0;
      WRITE_DATA_WIDTH_A, READ_DATA_WIDTH_A, BYTE_WRITE_WIDTH_A : integer := 32;
      ADDR_WIDTH_A : integer := 6;
      READ_RESET_VALUE_A : string := "0";
      READ_LATENCY_A : integer := 2;
      WRITE_MODE_A : string := "no_change";
      RST_MODE_A : string := "SYNC";
      WRITE_DATA_WIDTH_B, READ_DATA_WIDTH_B, BYTE_WRITE_WIDTH_B : integer := 32;
      ADDR_WIDTH_B : integer := 6;
      READ_RESET_VALUE_B : string := "0";
      READ_LATENCY_B : integer := 2;
      WRITE_MODE_B : string := "no_change";
      RST_MODE_B : string := "SYNC";
      ECC_TYPE : string := "none";
      ECC_BIT_RANGE : string := "7:0";
      RAM_DECOMP : string := "auto";
      VERSION : integer := 0);
    port (
      sleep, clka, rsta, ena, regcea : in std_logic;
      wea : in std_logic_vector(WRITE_DATA_WIDTH_A / BYTE_WRITE_WIDTH_A - 1 downto 0);
      addra : in std_logic_vector(ADDR_WIDTH_A - 1 downto 0);
      dina : in std_logic_vector(WRITE_DATA_WIDTH_A - 1 downto 0);
      injectsbiterra, injectdbiterra : in std_logic;
      douta : out std_logic_vector(READ_DATA_WIDTH_A - 1 downto 0);
      sbiterra, dbiterra : out std_logic;
      clkb, rstb, enb, regceb : in std_logic;
      web : in std_logic_vector(WRITE_DATA_WIDTH_B / BYTE_WRITE_WIDTH_B - 1 downto 0);
      addrb : in std_logic_vector(ADDR_WIDTH_B - 1 downto 0);
      dinb : in std_logic_vector(WRITE_DATA_WIDTH_B - 1 downto 0);
      injectsbiterrb, injectdbiterrb : in std_logic;
      doutb : out std_logic_vector(READ_DATA_WIDTH_B - 1 downto 0);
      sbiterrb, dbiterrb : out std_logic);
  end component;
end package;
