-- The library altera_mf for VHDL designs. The files that Quartus generates name it, but declare their own components.
package altera_mf_components is
end package;
