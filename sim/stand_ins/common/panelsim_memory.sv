// The memory that all vendors' stand-ins share: two ports, A and B, each of which may read and write on its own clock.
//
// It is one row of bits, which each port sees as words of its own width, the lowest address in the lowest bits. Every
// width must divide the greatest. An address counts words of the narrower of its port's two widths. Past the end,
// a write is lost and a read gives 0. A port that reads what the other writes at the same instant gets the old data.
// Tie all inputs of an unused port to 0, and `write` of a port that only reads: they then cost nothing.
`timescale 1ps / 1ps
module panelsim_memory #(
    // The size. `Fill` and `File` have words of this width.
    parameter int Width = 8, Depth = 1,
    // The contents at the start: `Fill` in each word, then the `InitBits` bits of `Init` from bit 0 on, then `File`.
    parameter logic [Width-1:0] Fill = '0,
    parameter int InitBits = 0,
    parameter logic [(InitBits > 0 ? InitBits : 1)-1:0] Init = '0,
    // A .coe, .mif, .mem or Intel HEX file, or "". It is found and read when the run starts: see docs/memories.md.
    parameter File = "",

    parameter int WriteWidthA = Width, ReadWidthA = WriteWidthA, WriteWidthB = Width, ReadWidthB = WriteWidthB,
    // The bits of `write`, each for an equal share of the word: 1, one for each byte, or one for each bit.
    parameter int LanesA = 1, LanesB = 1,
    // What a port reads while it writes: "READ_FIRST" the old word, "WRITE_FIRST" the new one, "NO_CHANGE" nothing.
    parameter ModeA = "READ_FIRST", ModeB = "READ_FIRST",
    // The registers between the memory and `out`: 0 reads without a clock, 1 is a plain block RAM, more are a pipeline.
    parameter int LatencyA = 1, LatencyB = 1,
    // Whether `reset` acts at once, what it puts in a register, and what each holds at the start.
    parameter bit AsynchronousResetA = 1'b0, AsynchronousResetB = 1'b0,
    parameter logic [ReadWidthA-1:0] ResetValueA = '0, StartValueA = ResetValueA,
    parameter logic [ReadWidthB-1:0] ResetValueB = '0, StartValueB = ResetValueB
) (
    input clock_a, clock_b,
    // Without it a port neither reads nor writes. Its later registers, and its resets, do not heed it.
    input enable_a, enable_b,
    input [31:0] address_a, address_b,
    input [LanesA-1:0] write_a,
    input [LanesB-1:0] write_b,
    input [WriteWidthA-1:0] in_a,
    input [WriteWidthB-1:0] in_b,
    // A bit for each register. Bit 0 is the one that reads the memory, and the highest is the one at `out`. A register
    // takes its next value if `load` is set; `reset` wins over that, and does not hinder a write.
    input [(LatencyA > 0 ? LatencyA : 1)-1:0] load_a, reset_a,
    input [(LatencyB > 0 ? LatencyB : 1)-1:0] load_b, reset_b,
    output [ReadWidthA-1:0] out_a,
    output [ReadWidthB-1:0] out_b
);
  // It is stored in rows of the greatest width, so that any access is to one row.
  localparam int RowA = WriteWidthA > ReadWidthA ? WriteWidthA : ReadWidthA;
  localparam int RowB = WriteWidthB > ReadWidthB ? WriteWidthB : ReadWidthB;
  localparam int RowOfPorts = RowA > RowB ? RowA : RowB;
  localparam int Row = RowOfPorts > Width ? RowOfPorts : Width;
  localparam int Rows = (Depth + Row / Width - 1) / (Row / Width);
  if (Row % Width + Row % WriteWidthA + Row % ReadWidthA + Row % WriteWidthB + Row % ReadWidthB != 0) begin : g_widths
`ifdef VERILATOR
    $error("panelsim: the widths of a memory's ports must all divide the greatest, which is %0d", Row);
`endif
  end

  // verilator lint_off MULTIDRIVEN
  logic [Row-1:0] rows[0:Rows-1];
  // verilator lint_on MULTIDRIVEN

`ifdef VERILATOR
  `include "panelsim_memory.svh"
`endif
  localparam int InitRows = (InitBits + Row - 1) / Row;
  initial begin : panelsim_start
    logic [Row+31:0] row;
    logic [(InitRows+1)*Row:0] given;
    // A loop whose end is a constant would be unrolled, which is slow to compile.
    int count;
    count = Rows;
    // The 1 is for release 5.006, which overruns a wide variable if a constant leaves its top word 0.
    given = {1'b1, ((InitRows + 1) * Row)'(Init)};
    for (int r = 0; r < count; r++) rows[r] = r < InitRows ? given[r*Row+:Row] : {(Row / Width) {Fill}};
`ifdef VERILATOR
    if (File != "") begin
      panelsim_open_contents($sformatf("%0s", File), "", $sformatf("%m"), Width, Depth);
      for (int r = 0; r < count; r++) begin
        row = rows[r];
        for (int b = 0; b < Row; b += 32) row[b+:32] = panelsim_contents(longint'(r) * Row + b, row[b+:32]);
        rows[r] = row[Row-1:0];
      end
    end
`endif
  end

  for (genvar p = 0; p < 2; p++) begin : g_port
    localparam int In = p == 0 ? WriteWidthA : WriteWidthB, Out = p == 0 ? ReadWidthA : ReadWidthB;
    localparam int Unit = In < Out ? In : Out;
    localparam int Lanes = p == 0 ? LanesA : LanesB, Lane = In / Lanes;
    localparam int Latency = p == 0 ? LatencyA : LatencyB;
    localparam bit WriteFirst = p == 0 ? ModeA == "WRITE_FIRST" : ModeB == "WRITE_FIRST";
    localparam bit NoChange = p == 0 ? ModeA == "NO_CHANGE" : ModeB == "NO_CHANGE";
    localparam bit Asynchronous = p == 0 ? AsynchronousResetA : AsynchronousResetB;
    localparam logic [Out-1:0] ResetValue = p == 0 ? ResetValueA : ResetValueB;
    localparam logic [Out-1:0] StartValue = p == 0 ? StartValueA : StartValueB;

    wire clock = p == 0 ? clock_a : clock_b;
    wire enable = p == 0 ? enable_a : enable_b;
    wire [31:0] address = p == 0 ? address_a : address_b;
    wire [Lanes-1:0] write = p == 0 ? write_a : write_b;
    wire [In-1:0] in = p == 0 ? in_a : in_b;
    wire [31:0] at = address / (Row / Unit);
    wire [31:0] in_at = address % (Row / Unit) / (In / Unit) * In;
    wire [31:0] out_at = address % (Row / Unit) / (Out / Unit) * Out;

    // A process for each lane, because Verilator cannot delay a write to an array in a loop that it does not unroll.
    for (genvar n = 0; n < Lanes; n++) begin : g_lane
      always @(posedge clock) if (enable && write[n] && at < Rows) rows[at][in_at+n*Lane+:Lane] <= in[n*Lane+:Lane];
    end

    wire [Out-1:0] out;
    if (Latency == 0) begin : g_unclocked
      wire [Row-1:0] row = at < Rows ? rows[at] : '0;
      assign out = row[out_at+:Out];
    end else begin : g_clocked
      function automatic logic [Out-1:0] word_read();
        logic [Row-1:0] row;
        row = at < Rows ? rows[at] : '0;
        if (WriteFirst) for (int n = 0; n < Lanes; n++) if (write[n]) row[in_at+n*Lane+:Lane] = in[n*Lane+:Lane];
        return row[out_at+:Out];
      endfunction
      for (genvar s = 0; s < Latency; s++) begin : g_register
        wire [Latency-1:0] load = p == 0 ? load_a : load_b, reset = p == 0 ? reset_a : reset_b;
        wire cleared = reset[s], at_once = Asynchronous && cleared;
        logic [Out-1:0] q = StartValue;
        if (s == 0) begin : g_first
          always @(posedge clock or posedge at_once)
            if (cleared) q <= ResetValue;
            else if (enable && load[s] && !(NoChange && write != 0)) q <= word_read();
        end else begin : g_later
          always @(posedge clock or posedge at_once)
            if (cleared) q <= ResetValue;
            else if (load[s]) q <= g_register[s-1].q;
        end
      end
      assign out = g_register[Latency-1].q;
    end
  end
  assign out_a = g_port[0].out;
  assign out_b = g_port[1].out;
endmodule
