// Brings a level, or a count in Gray code, into this clock through two registers. Constrain the paths into first_q to
// one period of the faster clock, so that the bits of a count arrive in order.
module synchroniser #(
    parameter int Bits = 1
) (
    input  logic            clk_i,
    input  logic            rst_ni,
    input  logic [Bits-1:0] level_i,
    output logic [Bits-1:0] level_o
);
  (* ASYNC_REG = "TRUE" *) logic [Bits-1:0] first_q, second_q;

  always_ff @(posedge clk_i or negedge rst_ni) begin
    if (!rst_ni) begin
      first_q  <= '0;
      second_q <= '0;
    end else begin
      first_q  <= level_i;
      second_q <= first_q;
    end
  end
  assign level_o = second_q;
endmodule
