// An ECP5 block memory of 2048 bytes of nine bits. Words of fewer than nine bits leave the ninth out, so it is kept in
// a memory of its own. An address counts as if words had one bit; in a word of several bytes its low bits enable the
// writing of each. A synchronous reset stops writes.
`timescale 1ps / 1ps
module panelsim_ecp5_ram #(
    parameter logic [64*321-1:0] Rows = 0,
    parameter bit Asynchronous = 1'b0,
    parameter int WidthA = 18, WidthB = 18,
    parameter logic [255:0] ModeA = "NORMAL",
    parameter logic [255:0] ModeB = "NORMAL",
    parameter bit RegisterA = 1'b0,
    parameter bit RegisterB = 1'b0
) (
    input clock_a, enable_a, write_a, load_a, reset_a, clock_b, enable_b, write_b, load_b, reset_b,
    input [13:0] address_a, address_b,
    input [35:0] in_a, in_b,
    output [35:0] out_a, out_b
);
  // `Rows` has each INITVAL, under a bit that marks it as unreadable.
  for (genvar r = 0; r < 64; r++) begin : g_row
    if (Rows[321*r+320]) begin : g_illegal
      $error("panelsim: INITVAL_%X is neither a number of 320 bits nor 0x and 80 hexadecimal digits", 8'(r));
    end
  end
  // The first eight bits of every byte, or the ninth.
  function automatic logic [16383:0] contents(bit ninth);
    logic [16383:0] all = 0;
    logic [319:0] row;
    logic [255:0] bits;
    for (int r = 0; r < 64; r++) begin
      row  = Rows[321*r+:320];
      bits = '0;
      for (int n = 0; n < 16 && row != 0; n++)
        if (ninth) bits[2*n+:2] = {row[20*n+17], row[20*n+8]};
        else bits[16*n+:16] = {row[20*n+9+:8], row[20*n+:8]};
      if (row != 0) all[(ninth ? 32 : 256)*r+:256] = bits;
    end
    return all;
  endfunction

  // An illegal width is refused by the primitive, and must not fail here first.
  localparam int LanesA = WidthA == 36 ? 4 : WidthA == 18 ? 2 : 1, LanesB = WidthB == 36 ? 4 : WidthB == 18 ? 2 : 1;
  localparam int DataA = WidthA inside {1, 2, 4} ? WidthA : 8 * LanesA, DataB = WidthB inside {1, 2, 4} ? WidthB : 8 * LanesB;

  wire [1:0] clock = {clock_b, clock_a}, reset = {reset_b, reset_a}, write = {write_b, write_a}, load = {load_b, load_a};
  wire [1:0] active = {enable_b, enable_a} & (Asynchronous ? 2'b11 : ~reset);
  for (genvar p = 0; p < 2; p++) begin : g_port
    localparam int Lanes = p ? LanesB : LanesA, Data = p ? DataB : DataA;
    localparam logic [255:0] Mode = p ? ModeB : ModeA;
    wire [13:0] address = p ? address_b : address_a;
    wire [35:0] in = p ? in_b : in_a;
    wire [31:0] eights_in = {in[34:27], in[25:18], in[16:9], in[7:0]};
    wire [3:0] ninths_in = {in[35], in[26], in[17], in[8]};
    wire [Lanes-1:0] writes = {Lanes{write[p]}} & (Lanes > 1 ? address[Lanes-1:0] : '1);
    wire reads = !write[p] || Mode != "NORMAL";
    wire ticks = clock[p], clear = reset[p], at_once = Asynchronous && clear;

    // A narrow word is repeated over 18 pins. A byte that is not written through keeps what it showed.
    wire [Data-1:0] eights;
    wire [Lanes-1:0] ninths;
    wire [31:0] all_eights = {(32 / Data) {eights}};
    wire [35:0] word;
    logic [35:0] kept = '0, registered = '0;
    logic [3:0] keeps = '0;
    for (genvar n = 0; n < 4; n++) begin : g_byte
      assign word[9*n+:9] = n > 1 && Lanes < 4 ? '0 : keeps[n] ? kept[9*n+:9] : {ninths[n%Lanes], all_eights[8*n+:8]};
    end
    always @(posedge ticks or posedge at_once)
      if (clear) keeps <= '0;
      else if (active[p] && Mode == "WRITETHROUGH" && Lanes > 1) {kept, keeps} <= {word, write[p] ? ~4'(writes) : 4'b0};
    always @(posedge ticks or posedge at_once) if (at_once || load[p]) registered <= clear ? '0 : word;
    wire [35:0] out = (p ? RegisterB : RegisterA) ? registered : word;
  end
  assign {out_a, out_b} = {g_port[0].out, g_port[1].out};

  for (genvar ninth = 0; ninth < 2; ninth++) begin : g_memory
    localparam int Width = ninth ? 1 : 8, A = ninth ? LanesA : DataA, B = ninth ? LanesB : DataB;
    wire [A-1:0] word_a;
    wire [B-1:0] word_b;
    panelsim_memory #(
        .Width(Width), .Depth(2048), .InitBits(2048 * Width), .Init((2048 * Width)'(contents(ninth))),
        .WriteWidthA(A), .LanesA(LanesA), .ModeA(ModeA == "WRITETHROUGH" ? "WRITE_FIRST" : "READ_FIRST"),
        .WriteWidthB(B), .LanesB(LanesB), .ModeB(ModeB == "WRITETHROUGH" ? "WRITE_FIRST" : "READ_FIRST"),
        .AsynchronousResetA(Asynchronous), .AsynchronousResetB(Asynchronous)
    ) memory (
        .clock_a, .enable_a(active[0] && (!ninth || DataA >= 8)), .address_a(32'(address_a) / (8 * A / Width)),
        .write_a(g_port[0].writes), .reset_a(g_port[0].clear), .load_a(g_port[0].reads),
        .in_a(A'(ninth ? g_port[0].ninths_in : g_port[0].eights_in)), .out_a(word_a),
        .clock_b, .enable_b(active[1] && (!ninth || DataB >= 8)), .address_b(32'(address_b) / (8 * B / Width)),
        .write_b(g_port[1].writes), .reset_b(g_port[1].clear), .load_b(g_port[1].reads),
        .in_b(B'(ninth ? g_port[1].ninths_in : g_port[1].eights_in)), .out_b(word_b)
    );
  end
  assign {g_port[0].eights, g_port[1].eights} = {g_memory[0].word_a, g_memory[0].word_b};
  assign {g_port[0].ninths, g_port[1].ninths} = {g_memory[1].word_a, g_memory[1].word_b};
endmodule
