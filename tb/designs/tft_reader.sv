// Reads the ID of an ILI9341 over a 16-bit 8080 bus, and then fills the glass: green if the ID was right, else red.
module tft_reader (
    input  logic        clk_1mhz,
    output logic        lcd_wr_n = 1,
    output logic        lcd_rd_n = 1,
    output logic        lcd_rs = 0,
    output logic        lcd_cs_n,
    inout  wire  [15:0] lcd_data
);
  localparam int Start = 250_000;
  localparam int Awake = 5_000;
  localparam int Pixels = 240 * 320;

  int step = -Start;
  logic late = 0;
  logic drives = 0;
  logic [15:0] value = 0;
  logic [15:0] id = 0;

  assign lcd_cs_n = 0;
  assign lcd_data = drives ? value : 'z;

  // Whether this step writes, D/C, and the value.
  logic [17:0] write;
  always_comb begin
    case (step)
      0: write = {2'b10, 16'hD3};
      5: write = {2'b10, 16'h11};
      Awake + 6: write = {2'b10, 16'h3A};
      Awake + 7: write = {2'b11, 16'h55};
      Awake + 8: write = {2'b10, 16'h36};
      Awake + 9: write = {2'b11, 16'h48};
      Awake + 10: write = {2'b10, 16'h29};
      Awake + 11: write = {2'b10, 16'h2C};
      default: write = {step > Awake + 11 && step <= Awake + 11 + Pixels, 1'b1, id == 16'h9341 ? 16'h07E0 : 16'hF800};
    endcase
  end

  always_ff @(posedge clk_1mhz) begin
    late <= !late && step >= 0;
    if (late || step < 0) begin
      step <= step + 1;
      if (!lcd_rd_n) id <= {id[7:0], lcd_data[7:0]};
      {lcd_wr_n, lcd_rd_n} <= 2'b11;
    end else begin
      {drives, lcd_rs, value} <= write;
      lcd_wr_n <= !write[17];
      lcd_rd_n <= !(step >= 1 && step <= 4);
    end
  end
endmodule
