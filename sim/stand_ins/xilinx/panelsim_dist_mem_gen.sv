// Vivado's Distributed Memory Generator (PG063). The module that panelsim makes from an .xci file sets its parameters.
`timescale 1ps / 1ps
module panelsim_dist_mem_gen #(
    parameter int Width = 8, Depth = 16, AddressBits = 4,
    parameter File = "",
    parameter logic [Width-1:0] Fill = '0,
    parameter bit Rom = 1'b0,
    // Whether a, d and we are registered, and dpra; and whether i_ce also holds we.
    parameter bit LateInputs = 1'b0, LateDpra = 1'b0, QualifyWe = 1'b0,
    // Whether the second port has qdpo_clk, which enables exist, and whether qspo_ce is that of both ports.
    parameter bit OwnClock = 1'b0, HasQspoCe = 1'b0, HasQdpoCe = 1'b0, Joined = 1'b0,
    // Whether a synchronous reset needs no enable, and whether there are two output registers.
    parameter bit ResetFirst = 1'b0, Pipelined = 1'b0
) (
    input [AddressBits-1:0] a, dpra,
    input [Width-1:0] d,
    input clk, we, i_ce, qspo_ce, qdpo_ce, qdpo_clk, qspo_rst, qdpo_rst, qspo_srst, qdpo_srst,
    output [Width-1:0] spo, dpo, qspo, qdpo
);
  wire second_clock = OwnClock ? qdpo_clk : clk;
  logic [AddressBits-1:0] late_a = '0, late_dpra = '0;
  logic [Width-1:0] late_d = '0;
  logic late_we = 1'b0, late_qspo_ce = !HasQspoCe, late_qdpo_ce = !HasQdpoCe;
  always @(posedge clk) begin
    if (Rom ? qspo_ce : i_ce) {late_a, late_d} <= {a, d};
    if (i_ce || !QualifyWe) late_we <= we;
    late_qspo_ce <= qspo_ce;
  end
  always @(posedge second_clock) begin
    if (Joined ? qspo_ce : qdpo_ce) late_dpra <= dpra;
    late_qdpo_ce <= qdpo_ce;
  end

  panelsim_memory #(.Width(Width), .Depth(Depth), .File(File), .Fill(Fill), .LatencyA(0), .LatencyB(0)) panelsim_words (
      .clock_a(clk), .enable_a(!Rom), .address_a(32'(LateInputs ? late_a : a)), .write_a(LateInputs ? late_we : we),
      .in_a(LateInputs ? late_d : d), .load_a(1'b0), .reset_a(1'b0), .out_a(spo),
      .clock_b(1'b0), .enable_b(1'b0), .address_b(32'(LateDpra ? late_dpra : dpra)), .write_b(1'b0),
      .in_b({Width{1'b0}}), .load_b(1'b0), .reset_b(1'b0), .out_b(dpo)
  );

  // An enable is as late as its port's address.
  wire first_enable = LateInputs ? late_qspo_ce : qspo_ce, second_enable = LateDpra ? late_qdpo_ce : qdpo_ce;
  for (genvar p = 0; p < 2; p++) begin : g_output
    wire clock = p == 0 ? clk : second_clock, enable = p == 0 || Joined ? first_enable : second_enable;
    wire at_once = p == 0 ? qspo_rst : qdpo_rst, at_edge = p == 0 ? qspo_srst : qdpo_srst;
    wire [Width-1:0] word = p == 0 ? spo : dpo;
    logic [Width-1:0] between = '0, q = Fill;
    always @(posedge clock or posedge at_once)
      if (at_once || (at_edge && (ResetFirst || enable))) {between, q} <= '0;
      else if (enable) {between, q} <= {word, Pipelined ? between : word};
  end
  assign {qspo, qdpo} = {g_output[0].q, g_output[1].q};
endmodule
