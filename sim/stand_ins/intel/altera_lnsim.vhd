-- The library altera_lnsim for VHDL designs. Associate generics and ports by name.
library ieee;
use ieee.std_logic_1164.all;

package altera_lnsim_components is
  component altera_syncram
    generic (
      operation_mode : string := "BIDIR_DUAL_PORT";
      init_file, intended_device_family, lpm_hint : string := "UNUSED";
      init_file_layout : string := "PORT_A";
      byte_size, numwords_a, numwords_b, maximum_depth : natural := 0;
      width_a, width_b, widthad_a, widthad_b, widthad2_a, widthad2_b, width_byteena_a, width_byteena_b : natural := 1;
      address_reg_b, rdcontrol_reg_b, indata_reg_b, byteena_reg_b, wrcontrol_wraddress_reg_b : string := "CLOCK1";
      outdata_reg_a, outdata_reg_b : string := "UNREGISTERED";
      address_aclr_a, address_aclr_b, outdata_aclr_a, outdata_aclr_b, outdata_sclr_a, outdata_sclr_b : string :=
        "NONE";
      clock_enable_input_a, clock_enable_input_b, clock_enable_output_a, clock_enable_output_b : string := "NORMAL";
      clock_enable_core_a, clock_enable_core_b : string := "USE_INPUT_CLKEN";
      read_during_write_mode_port_a, read_during_write_mode_port_b : string := "NEW_DATA_NO_NBE_READ";
      read_during_write_mode_mixed_ports : string := "DONT_CARE";
      enable_ecc, ecc_pipeline_stage_enabled, enable_ecc_encoder_bypass, enable_coherent_read, enable_force_to_zero,
        power_up_uninitialized : string := "FALSE";
      width_eccstatus : natural := 2;
      width_eccencparity : natural := 8;
      ram_block_type, optimization_option : string := "AUTO";
      implement_in_les : string := "OFF";
      lpm_type : string := "altera_syncram");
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
      eccstatus : out std_logic_vector(width_eccstatus - 1 downto 0);
      address2_a : in std_logic_vector(widthad2_a - 1 downto 0) := (others => '0');
      address2_b : in std_logic_vector(widthad2_b - 1 downto 0) := (others => '0');
      eccencparity : in std_logic_vector(width_eccencparity - 1 downto 0) := (others => '0');
      eccencbypass, sclr : in std_logic := '0');
  end component;
end package;
