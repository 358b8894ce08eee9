// Xilinx inverter.
`timescale 1ps / 1ps
module INV (
    output O,
    input I
);
  assign O = !I;
endmodule
