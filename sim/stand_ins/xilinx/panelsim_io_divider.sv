// The divider of Spartan-6's I/O clock buffers. It counts the rising edges of both inputs. `strobe` is high for the
// first count of each cycle of `out`.
`timescale 1ps / 1ps
module panelsim_io_divider #(
    parameter int Divide = 2,
    parameter bit Doubled = 1'b0
) (
    input source, other,
    output out,
    output logic strobe
);
  int count = 0;
  logic high = 1'b0, lingering = 1'b0;
  initial strobe = 1'b0;
  always @(posedge source or posedge other) begin
    count  <= (count + 1) % Divide;
    strobe <= count == Divide - 1;
    high   <= count == Divide - 1 || high && count != Divide / 2 - 1;
  end
  // With a single input, an odd divider is high for half its cycle too.
  always @(negedge source) lingering <= high && Divide % 2 == 1 && !Doubled;
  assign out = Divide == 1 ? source : high || lingering;
endmodule
