// A 10:1 serialiser for three TMDS lanes and their clock. clk_bit_i must be exactly ten times clk_pixel_i, from the same
// PLL. Both wires of every pair are low while enable_i is.
module tmds_serialiser (
    input  logic        clk_pixel_i,
    input  logic        clk_bit_i,
    input  logic        rst_ni,
    input  logic        enable_i,
    input  logic [29:0] characters_i,  // lanes 2 to 0, straight from registers; bit 0 of each goes first
    output logic        clk_p_o,
    output logic        clk_n_o,
    output logic [ 2:0] lane_p_o,
    output logic [ 2:0] lane_n_o
);
  localparam logic [9:0] ClockPattern = 10'b0000011111;

  logic enable_q, turn_q;
  always_ff @(posedge clk_pixel_i or negedge rst_ni) begin
    if (!rst_ni) begin
      enable_q <= 1'b0;
      turn_q   <= 1'b0;
    end else begin
      enable_q <= enable_i;
      turn_q   <= !turn_q;
    end
  end

  // The characters are taken three bit clocks after they were written, well inside the time for which they are stable.
  logic [2:0] turns_q;
  logic [39:0] shift_q;
  logic on_q;
  logic [3:0] first_bits;
  assign first_bits = {shift_q[30], shift_q[20], shift_q[10], shift_q[0]};

  always_ff @(posedge clk_bit_i or negedge rst_ni) begin
    if (!rst_ni) begin
      turns_q             <= '0;
      shift_q             <= '0;
      on_q                <= 1'b0;
      {clk_p_o, lane_p_o} <= '0;
      {clk_n_o, lane_n_o} <= '0;
    end else begin
      turns_q <= {turns_q[1:0], turn_q};
      if (turns_q[2] != turns_q[1]) begin
        shift_q <= {ClockPattern, characters_i};
        on_q    <= enable_q;
      end else begin
        shift_q <= shift_q >> 1;
      end
      {clk_p_o, lane_p_o} <= on_q ? first_bits : '0;
      {clk_n_o, lane_n_o} <= on_q ? ~first_bits : '0;
    end
  end
endmodule
