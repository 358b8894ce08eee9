// A FIFO between two unrelated clocks, in a block RAM. Each side's count crosses to the other in Gray code.
//
// There is no "full": the writer gets both counts, modulo 2 * Depth, so that it can reserve room for words that are
// still on their way. It must keep within Depth of popped_o. The reader sees the oldest word on data_o while valid_o
// is high, and may pop it only then.
module two_clock_fifo #(
    parameter int Bits  = 32,
    parameter int Depth = 128  // a power of two
) (
    input  logic                   clk_write_i,
    input  logic                   rst_write_ni,
    input  logic                   push_i,
    input  logic [       Bits-1:0] data_i,
    output logic [$clog2(Depth):0] pushed_o,
    output logic [$clog2(Depth):0] popped_o,     // three clocks late

    input  logic            clk_read_i,
    input  logic            rst_read_ni,
    input  logic            pop_i,
    output logic            valid_o,
    output logic [Bits-1:0] data_o
);
  localparam int Top = $clog2(Depth);

  logic [Bits-1:0] words[Depth];
  logic [Top:0] pushed, pushed_gray_q, pushed_gray_seen;
  logic [Top:0] popped, popped_q, popped_gray_q, popped_gray_seen, popped_seen;

  assign pushed = pushed_o + (Top + 1)'(push_i);
  for (genvar i = 0; i <= Top; i++) begin : g_from_gray
    assign popped_seen[i] = ^popped_gray_seen[Top:i];
  end

  always_ff @(posedge clk_write_i) if (push_i) words[pushed_o[Top-1:0]] <= data_i;

  always_ff @(posedge clk_write_i or negedge rst_write_ni) begin
    if (!rst_write_ni) begin
      pushed_o      <= '0;
      pushed_gray_q <= '0;
      popped_o      <= '0;
    end else begin
      pushed_o      <= pushed;
      pushed_gray_q <= pushed ^ (pushed >> 1);
      popped_o      <= popped_seen;
    end
  end

  synchroniser #(.Bits(Top + 1)) u_popped (
      .clk_i(clk_write_i), .rst_ni(rst_write_ni), .level_i(popped_gray_q), .level_o(popped_gray_seen)
  );
  synchroniser #(.Bits(Top + 1)) u_pushed (
      .clk_i(clk_read_i), .rst_ni(rst_read_ni), .level_i(pushed_gray_q), .level_o(pushed_gray_seen)
  );

  assign popped  = popped_q + (Top + 1)'(pop_i);
  assign valid_o = popped_gray_q != pushed_gray_seen;

  // The word is read in every clock, so it is fresh by the time that its count has crossed.
  always_ff @(posedge clk_read_i) data_o <= words[popped[Top-1:0]];

  always_ff @(posedge clk_read_i or negedge rst_read_ni) begin
    if (!rst_read_ni) begin
      popped_q      <= '0;
      popped_gray_q <= '0;
    end else begin
      popped_q      <= popped;
      popped_gray_q <= popped ^ (popped >> 1);
    end
  end
endmodule
