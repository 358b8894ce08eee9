// A serialiser that counts cycles of the fast clock from its reset, as Lattice's and Gowin's do. It takes the slow
// clock's word at a rising edge, and sends it, bit 0 first, on both edges. A slow clock that is out of step loses
// words.
`timescale 1ps / 1ps
module panelsim_gearbox #(
    parameter int Width = 4,
    // The rising edge that takes the first word, where the first after the reset is 0.
    parameter int First = 3,
    // The bits that are sent between the taking of a word and its first.
    parameter int Delay = 4
) (
    input fast, slow, reset,
    input [Width-1:0] word,
    output out
);
  logic [Width-1:0] taken = '0;
  always @(posedge slow or posedge reset) taken <= reset ? '0 : word;

  // The bits until the next word is due. An odd width leaves every second word due half a cycle after it is taken.
  int due = 2 * First;
  logic [Delay+Width:0] queue = '0;
  always @(posedge fast or negedge fast or posedge reset)
    if (reset) begin
      due   <= 2 * First;
      queue <= '0;
    end else if (fast && due < 2) begin
      due   <= due + Width - 2;
      queue <= queue >> 1 | {Delay'(0), 1'b0, taken} << Delay + due;
    end else begin
      if (fast) due <= due - 2;
      queue <= queue >> 1;
    end
  assign out = queue[0];
endmodule
