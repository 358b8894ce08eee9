-- The library lpm for VHDL designs. Associate generics and ports by name.
library ieee;
use ieee.std_logic_1164.all;

package lpm_components is
  component lpm_rom
    generic (
      lpm_width, lpm_widthad : natural := 1;
      lpm_numwords : natural := 0;
      lpm_address_control, lpm_outdata : string := "REGISTERED";
      lpm_file, intended_device_family, lpm_hint : string := "UNUSED";
      lpm_type : string := "lpm_rom");
    port (
      address : in std_logic_vector(lpm_widthad - 1 downto 0) := (others => '0');
      inclock, outclock : in std_logic := '0';
      memenab : in std_logic := '1';
      q : out std_logic_vector(lpm_width - 1 downto 0));
  end component;

  component lpm_ram_dq
    generic (
      lpm_width, lpm_widthad : natural := 1;
      lpm_numwords : natural := 0;
      lpm_indata, lpm_address_control, lpm_outdata : string := "REGISTERED";
      lpm_file, intended_device_family, lpm_hint : string := "UNUSED";
      use_eab : string := "ON";
      lpm_type : string := "lpm_ram_dq");
    port (
      data : in std_logic_vector(lpm_width - 1 downto 0) := (others => '0');
      address : in std_logic_vector(lpm_widthad - 1 downto 0) := (others => '0');
      inclock, outclock, we : in std_logic := '0';
      q : out std_logic_vector(lpm_width - 1 downto 0));
  end component;
end package;
