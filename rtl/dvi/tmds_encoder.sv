// One channel of DVI 1.0, Figure 3-5: a byte, or two control bits, as a 10-bit character. It takes two clocks.
module tmds_encoder (
    input  logic       clk_i,
    input  logic       rst_ni,
    input  logic       de_i,
    input  logic [1:0] control_i,   // C1 and C0, sent while de_i is low
    input  logic [7:0] data_i,
    output logic [9:0] character_o  // bit 0 goes first
);
  function automatic logic [3:0] ones(input logic [7:0] bits);
    ones = '0;
    for (int i = 0; i < 8; i++) ones = ones + 4'(bits[i]);
  endfunction

  // First, chain the bits with XOR or XNOR, whichever gives fewer transitions. XNOR inverts every other bit of the chain.
  logic use_xor, use_xor_q, de_q;
  logic [7:0] chain, chain_q;
  logic [1:0] control_q;

  assign use_xor = ones(data_i) + 4'(!data_i[0]) < 4'(5);
  for (genvar i = 0; i < 8; i++) begin : g_chain
    assign chain[i] = ^data_i[i:0] ^ (i % 2 == 1 && !use_xor);
  end

  // Then invert the eight bits if that brings the line back towards balance. Both counts are half of the ones less the
  // zeros, in two's complement.
  logic [3:0] excess, disparity_q;
  logic invert;
  logic [9:0] token;

  assign excess = ones(chain_q) - 4'd4;
  assign invert = disparity_q == '0 || excess == '0 ? !use_xor_q : disparity_q[3] == excess[3];

  always_comb begin
    case (control_q)
      2'b00:   token = 10'h354;
      2'b01:   token = 10'h0AB;
      2'b10:   token = 10'h154;
      default: token = 10'h2AB;
    endcase
  end

  always_ff @(posedge clk_i or negedge rst_ni) begin
    if (!rst_ni) begin
      chain_q     <= '0;
      use_xor_q   <= 1'b0;
      de_q        <= 1'b0;
      control_q   <= '1;
      disparity_q <= '0;
      character_o <= 10'h2AB;
    end else begin
      chain_q     <= chain;
      use_xor_q   <= use_xor;
      de_q        <= de_i;
      control_q   <= control_i;
      character_o <= de_q ? {invert, use_xor_q, chain_q ^ {8{invert}}} : token;
      if (!de_q) disparity_q <= '0;
      else if (invert) disparity_q <= disparity_q - excess + 4'(use_xor_q);
      else disparity_q <= disparity_q + excess - 4'(!use_xor_q);
    end
  end
endmodule
