// Vivado's Block Memory Generator (PG058). The module that panelsim makes from an .xci file sets its parameters.
`timescale 1ps / 1ps
module panelsim_blk_mem_gen #(
    parameter int Width = 8, Depth = 2,
    parameter File = "",
    parameter logic [Width-1:0] Fill = '0,
    parameter int WriteWidthA = Width, ReadWidthA = Width, LanesA = 1, WriteWidthB = Width, ReadWidthB = Width, LanesB = 1,
    // The address pins, and those of them that count words.
    parameter int AddressBitsA = 1, FirstBitA = 0, WordBitsA = 1, AddressBitsB = 1, FirstBitB = 0, WordBitsB = 1,
    parameter ModeA = "WRITE_FIRST", ModeB = "WRITE_FIRST",
    // The memory's latch and the registers after it.
    parameter int LatencyA = 1, LatencyB = 1,
    // Whether the last register has its own enable, and a reset that needs no enable; and whether the latch is reset too.
    parameter bit HasRegceA = 1'b0, ResetFirstA = 1'b0, ResetsLatchA = 1'b0,
    parameter bit HasRegceB = 1'b0, ResetFirstB = 1'b0, ResetsLatchB = 1'b0,
    parameter logic [ReadWidthA-1:0] ResetValueA = '0,
    parameter logic [ReadWidthB-1:0] ResetValueB = '0,
    parameter bit HasResetA = 1'b0, HasResetB = 1'b0, Safety = 1'b0
) (
    input clka, rsta, ena, regcea,
    input [LanesA-1:0] wea,
    input [AddressBitsA-1:0] addra,
    input [WriteWidthA-1:0] dina,
    output [ReadWidthA-1:0] douta,
    input clkb, rstb, enb, regceb,
    input [LanesB-1:0] web,
    input [AddressBitsB-1:0] addrb,
    input [WriteWidthB-1:0] dinb,
    output [ReadWidthB-1:0] doutb,
    output rsta_busy, rstb_busy
);
  for (genvar p = 0; p < 2; p++) begin : g_port
    localparam int Latency = p == 0 ? LatencyA : LatencyB;
    localparam bit HasRegce = p == 0 ? HasRegceA : HasRegceB, ResetFirst = p == 0 ? ResetFirstA : ResetFirstB;
    localparam bit ResetsLatch = p == 0 ? ResetsLatchA : ResetsLatchB, HasReset = p == 0 ? HasResetA : HasResetB;
    wire clock = p == 0 ? clka : clkb;

    // The safety circuit resets the port during clocks 3 to 6, and enables it two clocks after any reset.
    logic [2:0] age = '0;
    logic [1:0] was_reset = '0;
    logic busy = 1'b0;
    wire cleared = (p == 0 ? rsta : rstb) || (Safety && age >= 2 && age < 6);
    if (Safety) begin : g_safety
      always @(posedge clock)
        {age, was_reset, busy} <= {age + 3'(age < 6), was_reset[0], cleared, cleared || was_reset != 0};
    end
    wire enable = (p == 0 ? ena : enb) || was_reset[1];

    wire last = !HasRegce ? enable : p == 0 ? regcea : regceb;
    wire [Latency-1:0] load, reset;
    for (genvar s = 0; s < Latency; s++) begin : g_register
      assign load[s] = s > 0 && s == Latency - 1 ? last : enable;
      wire heeds = s == 0 ? enable && (Latency == 1 || ResetsLatch) : s == Latency - 1 && (ResetFirst || last);
      assign reset[s] = HasReset && cleared && heeds;
    end
  end
  assign {rsta_busy, rstb_busy} = {g_port[0].busy, g_port[1].busy};

  panelsim_memory #(
      .Width(Width), .Depth(Depth), .File(File), .Fill(Fill),
      .WriteWidthA(WriteWidthA), .ReadWidthA(ReadWidthA), .LanesA(LanesA), .ModeA(ModeA), .LatencyA(LatencyA),
      .WriteWidthB(WriteWidthB), .ReadWidthB(ReadWidthB), .LanesB(LanesB), .ModeB(ModeB), .LatencyB(LatencyB),
      .ResetValueA(ResetValueA), .ResetValueB(ResetValueB)
  ) panelsim_words (
      .clock_a(clka), .enable_a(g_port[0].enable), .address_a(32'(addra[FirstBitA+:WordBitsA])), .write_a(wea),
      .in_a(dina), .load_a(g_port[0].load), .reset_a(g_port[0].reset), .out_a(douta),
      .clock_b(clkb), .enable_b(g_port[1].enable), .address_b(32'(addrb[FirstBitB+:WordBitsB])), .write_b(web),
      .in_b(dinb), .load_b(g_port[1].load), .reset_b(g_port[1].reset), .out_b(doutb)
  );
endmodule
