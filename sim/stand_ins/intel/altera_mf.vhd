-- The library altera_mf for VHDL designs. Associate generics and ports by name.
library ieee;
use ieee.std_logic_1164.all;

package altera_mf_components is
  component altsyncram
    generic (
      width_a, widthad_a, width_byteena_a, width_b, widthad_b, width_byteena_b : natural := 1;
      numwords_a, numwords_b, byte_size, maximum_depth : natural := 0;
      outdata_reg_a, outdata_reg_b : string := "UNREGISTERED";
      address_aclr_a, outdata_aclr_a, indata_aclr_a, wrcontrol_aclr_a, byteena_aclr_a, outdata_aclr_b,
        rdcontrol_aclr_b, indata_aclr_b, wrcontrol_aclr_b, address_aclr_b, byteena_aclr_b : string := "NONE";
      rdcontrol_reg_b, address_reg_b, indata_reg_b, wrcontrol_wraddress_reg_b, byteena_reg_b : string := "CLOCK1";
      clock_enable_input_a, clock_enable_output_a, clock_enable_input_b, clock_enable_output_b : string := "NORMAL";
      clock_enable_core_a, clock_enable_core_b : string := "USE_INPUT_CLKEN";
      read_during_write_mode_port_a, read_during_write_mode_port_b : string := "NEW_DATA_NO_NBE_READ";
      enable_ecc, ecc_pipeline_stage_enabled, power_up_uninitialized : string := "FALSE";
      width_eccstatus : natural := 3;
      operation_mode : string := "BIDIR_DUAL_PORT";
      read_during_write_mode_mixed_ports : string := "DONT_CARE";
      ram_block_type : string := "AUTO";
      init_file, intended_device_family, lpm_hint : string := "UNUSED";
      init_file_layout : string := "PORT_A";
      lpm_type : string := "altsyncram";
      implement_in_les, sim_show_memory_data_in_port_b_layout : string := "OFF";
      stratixiv_m144k_allow_dual_clocks : string := "ON");
    port (
      wren_a, wren_b : in std_logic := '0';
      rden_a, rden_b : in std_logic := '1';
      data_a : in std_logic_vector(width_a - 1 downto 0) := (others => '0');
      data_b : in std_logic_vector(width_b - 1 downto 0) := (others => '0');
      address_a : in std_logic_vector(widthad_a - 1 downto 0) := (others => '0');
      address_b : in std_logic_vector(widthad_b - 1 downto 0) := (others => '0');
      clock0, clock1 : in std_logic := '0';
      clocken0, clocken1, clocken2, clocken3 : in std_logic := '1';
      aclr0, aclr1 : in std_logic := '0';
      byteena_a : in std_logic_vector(width_byteena_a - 1 downto 0) := (others => '1');
      byteena_b : in std_logic_vector(width_byteena_b - 1 downto 0) := (others => '1');
      addressstall_a, addressstall_b : in std_logic := '0';
      q_a : out std_logic_vector(width_a - 1 downto 0);
      q_b : out std_logic_vector(width_b - 1 downto 0);
      eccstatus : out std_logic_vector(width_eccstatus - 1 downto 0));
  end component;

  component altdpram
    generic (
      width, widthad, width_byteena : natural := 1;
      numwords, byte_size : natural := 0;
      lpm_file, lpm_hint, intended_device_family : string := "UNUSED";
      use_eab, indata_aclr, wraddress_aclr, wrcontrol_aclr, rdaddress_aclr, rdcontrol_aclr, outdata_aclr, outdata_sclr
        : string := "ON";
      lpm_type : string := "altdpram";
      indata_reg, wraddress_reg, wrcontrol_reg : string := "INCLOCK";
      rdaddress_reg, rdcontrol_reg : string := "OUTCLOCK";
      outdata_reg : string := "UNREGISTERED";
      maximum_depth : natural := 2048;
      ram_block_type : string := "AUTO";
      read_during_write_mode_mixed_ports : string := "DONT_CARE");
    port (
      wren : in std_logic := '0';
      data : in std_logic_vector(width - 1 downto 0) := (others => '0');
      wraddress : in std_logic_vector(widthad - 1 downto 0) := (others => '0');
      inclock : in std_logic := '0';
      inclocken, rden : in std_logic := '1';
      rdaddress : in std_logic_vector(widthad - 1 downto 0) := (others => '0');
      wraddressstall, rdaddressstall : in std_logic := '0';
      byteena : in std_logic_vector(width_byteena - 1 downto 0) := (others => '1');
      outclock : in std_logic := '0';
      outclocken : in std_logic := '1';
      aclr, sclr : in std_logic := '0';
      q : out std_logic_vector(width - 1 downto 0));
  end component;

  component altshift_taps
    generic (
      number_of_taps : natural := 4;
      tap_distance : natural := 3;
      width : natural := 8;
      power_up_state : string := "CLEARED";
      lpm_type : string := "altshift_taps";
      intended_device_family, lpm_hint : string := "UNUSED");
    port (
      shiftin : in std_logic_vector(width - 1 downto 0) := (others => '0');
      clock : in std_logic := '0';
      clken : in std_logic := '1';
      aclr, sclr : in std_logic := '0';
      shiftout : out std_logic_vector(width - 1 downto 0);
      taps : out std_logic_vector(width * number_of_taps - 1 downto 0));
  end component;

  component scfifo
    generic (
      lpm_width, lpm_widthu : natural := 1;
      lpm_numwords : natural := 2;
      lpm_showahead, allow_rwcycle_when_full, add_ram_output_register : string := "OFF";
      lpm_type : string := "scfifo";
      lpm_hint, intended_device_family : string := "UNUSED";
      underflow_checking, overflow_checking, use_eab : string := "ON";
      almost_full_value, almost_empty_value, maximum_depth : natural := 0;
      enable_ecc : string := "FALSE";
      ram_block_type : string := "AUTO");
    port (
      data : in std_logic_vector(lpm_width - 1 downto 0) := (others => '0');
      clock, wrreq, rdreq, aclr, sclr : in std_logic := '0';
      q : out std_logic_vector(lpm_width - 1 downto 0);
      eccstatus : out std_logic_vector(1 downto 0);
      usedw : out std_logic_vector(lpm_widthu - 1 downto 0);
      full, empty, almost_full, almost_empty : out std_logic);
  end component;

  component dcfifo
    generic (
      lpm_width, lpm_widthu, delay_rdusedw, delay_wrusedw, add_width : natural := 1;
      lpm_numwords : natural := 2;
      rdsync_delaypipe, wrsync_delaypipe : natural := 0;
      intended_device_family, lpm_hint : string := "UNUSED";
      lpm_showahead, add_ram_output_register, add_usedw_msb_bit, read_aclr_synch, write_aclr_synch : string := "OFF";
      underflow_checking, overflow_checking, use_eab : string := "ON";
      clocks_are_synchronized, enable_ecc : string := "FALSE";
      lpm_type : string := "dcfifo";
      ram_block_type : string := "AUTO");
    port (
      data : in std_logic_vector(lpm_width - 1 downto 0) := (others => '0');
      rdclk, wrclk, aclr, rdreq, wrreq : in std_logic := '0';
      eccstatus : out std_logic_vector(1 downto 0);
      rdfull, wrfull, rdempty, wrempty : out std_logic;
      rdusedw, wrusedw : out std_logic_vector(lpm_widthu - 1 downto 0);
      q : out std_logic_vector(lpm_width - 1 downto 0));
  end component;

  component dcfifo_mixed_widths
    generic (
      lpm_width, lpm_widthu, lpm_width_r, lpm_widthu_r, delay_rdusedw, delay_wrusedw, add_width : natural := 1;
      lpm_numwords : natural := 2;
      rdsync_delaypipe, wrsync_delaypipe : natural := 0;
      intended_device_family, lpm_hint : string := "UNUSED";
      lpm_showahead, add_ram_output_register, add_usedw_msb_bit, read_aclr_synch, write_aclr_synch : string := "OFF";
      underflow_checking, overflow_checking, use_eab : string := "ON";
      clocks_are_synchronized, enable_ecc : string := "FALSE";
      lpm_type : string := "dcfifo_mixed_widths";
      ram_block_type : string := "AUTO");
    port (
      data : in std_logic_vector(lpm_width - 1 downto 0) := (others => '0');
      rdclk, wrclk, aclr, rdreq, wrreq : in std_logic := '0';
      eccstatus : out std_logic_vector(1 downto 0);
      rdfull, wrfull, rdempty, wrempty : out std_logic;
      rdusedw : out std_logic_vector(lpm_widthu_r - 1 downto 0);
      wrusedw : out std_logic_vector(lpm_widthu - 1 downto 0);
      q : out std_logic_vector(lpm_width_r - 1 downto 0));
  end component;

  component altddio_out
    generic (
      width : natural := 1;
      power_up_high, invert_output : string := "OFF";
      oe_reg, extend_oe_disable, intended_device_family, lpm_hint : string := "UNUSED";
      lpm_type : string := "altddio_out");
    port (
      datain_h, datain_l : in std_logic_vector(width - 1 downto 0) := (others => '0');
      outclock : in std_logic := '0';
      outclocken : in std_logic := '1';
      aset, aclr, sset, sclr : in std_logic := '0';
      oe : in std_logic := '1';
      dataout, oe_out : out std_logic_vector(width - 1 downto 0));
  end component;
end package;
