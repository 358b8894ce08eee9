// The body of the SB_RAM40_4K family, which gives it `read_clock` and `write_clock`. The memory has 256 words of 16 bits.
// In mode n the pins have one bit of each group of 2^n, and the address's bits from 8 on say which.
`include "panelsim_settings.svh"
// The limits are those of Yosys's model.
`PANELSIM_AMONG(WRITE_MODE, "0, 1, 2, 3")
`PANELSIM_AMONG(READ_MODE, "0, 1, 2, 3")

localparam int WriteGroup = 2 ** (int'(WRITE_MODE) & 3), ReadGroup = 2 ** (int'(READ_MODE) & 3);
wire [15:0] write, in, word;
logic [2:0] read_bit = '0;
always @(posedge read_clock) if (RE && RCLKE) read_bit <= RADDR[10:8];
// A group's pin is the last of its lower half.
for (genvar n = 0; n < 16; n++) begin : g_bit
  assign in[n] = WDATA[n-n%WriteGroup+(WriteGroup-1)/2];
  assign write[n] = WriteGroup == 1 ? !MASK[n] : 32'(WADDR[10:8]) % WriteGroup == n % WriteGroup;
  assign RDATA[n] = n % ReadGroup == (ReadGroup - 1) / 2 && word[n-n%ReadGroup+32'(read_bit)%ReadGroup];
end

typedef logic [255:0] row_t;
// The 1 on top is past the memory's end. Verilator 5.006 overruns a wide variable if a constant leaves its top word 0.
localparam logic [4096:0] Init = {
  1'b1,
  row_t'(INIT_F), row_t'(INIT_E), row_t'(INIT_D), row_t'(INIT_C), row_t'(INIT_B), row_t'(INIT_A),
  row_t'(INIT_9), row_t'(INIT_8), row_t'(INIT_7), row_t'(INIT_6), row_t'(INIT_5), row_t'(INIT_4),
  row_t'(INIT_3), row_t'(INIT_2), row_t'(INIT_1), row_t'(INIT_0)
};
wire [15:0] out_a;
panelsim_memory #(.Width(16), .Depth(256), .InitBits(4097), .Init(Init), .File(INIT_FILE), .LanesA(16)) memory (
    .clock_a(write_clock), .enable_a(WE && WCLKE), .address_a(32'(WADDR[7:0])), .write_a(write), .in_a(in), .out_a,
    .clock_b(read_clock), .enable_b(RE && RCLKE), .address_b(32'(RADDR[7:0])), .write_b(1'b0), .in_b('0), .out_b(word),
    .load_a(1'b0), .reset_a(1'b0), .load_b(1'b1), .reset_b(1'b0)
);
