// Resets an ST7789VW on 4-wire SPI, draws a test picture in RGB565 and switches it on. It draws again whenever refresh_i
// is high. To show your own picture, put its source in the place of test_pattern.
//
// The defaults suit the 135x240 module. Those of 240x240 and 240x320 have their glass at 0, 0.
module st7789_driver #(
    parameter int ClockHz = 50_000_000,
    parameter int BusHz   = 50_000_000,   // no more, since D/C must hold for 10 ns
    parameter int Width   = 135,
    parameter int Height  = 240,
    parameter int Left    = 52,           // where the glass lies in the chip's memory
    parameter int Top     = 40,
    parameter int ResetNs = 10_000,       // RESX low
    parameter int StartNs = 120_000_000,  // from then to SLPOUT
    parameter int WakeNs  = 5_000_000     // from SLPOUT to the next command
) (
    input  logic       clk_i,
    input  logic       rst_ni,
    input  logic       refresh_i,
    input  logic [1:0] pattern_i,
    output logic       done_o,
    output logic       sck_o,
    output logic       mosi_o,
    output logic       dc_o,
    output logic       cs_no,
    output logic       rst_no
);
  function automatic int clocks(input int ns);
    clocks = 32'((64'(ns) * 64'(ClockHz) + 64'd999_999_999) / 64'd1_000_000_000);
  endfunction

  localparam int WaitBits = $clog2(clocks(StartNs) + 1);
  localparam logic [15:0] X0 = 16'(Left), X1 = 16'(Left + Width - 1), Y0 = 16'(Top), Y1 = 16'(Top + Height - 1);
  localparam logic [4:0] Wake = 5'd0, Window = 5'd6, Pixels = 5'd17, Done = 5'd19;
  localparam logic Command = 1'b0, Data = 1'b1;

  logic [WaitBits-1:0] wait_q;
  logic [4:0] step_q;
  logic [11:0] x_q, y_q;
  logic [23:0] rgb;
  logic [15:0] pixel_q;
  logic [8:0] word;  // D/C and a byte
  logic second_q, valid, ready, line_ends, picture_ends, unused_low_bits;

  assign valid           = rst_no && wait_q == '0 && step_q != Done;
  assign done_o          = ready && step_q == Done;
  assign line_ends       = x_q == 12'(Width - 1);
  assign picture_ends    = line_ends && y_q == 12'(Height - 1);
  assign unused_low_bits = ^{rgb[18:16], rgb[9:8], rgb[2:0]};

  always_comb begin
    case (step_q)
      Wake:    word = {Command, 8'h11};  // SLPOUT
      5'd1:    word = {Command, 8'h3A};  // COLMOD: 16 bits a pixel
      5'd2:    word = {Data, 8'h55};
      5'd3:    word = {Command, 8'h36};  // MADCTL: upright, red first
      5'd4:    word = {Data, 8'h00};
      5'd5:    word = {Command, 8'h21};  // INVON, which gives these modules' glass its true colours
      Window:  word = {Command, 8'h2A};  // CASET
      5'd7:    word = {Data, X0[15:8]};
      5'd8:    word = {Data, X0[7:0]};
      5'd9:    word = {Data, X1[15:8]};
      5'd10:   word = {Data, X1[7:0]};
      5'd11:   word = {Command, 8'h2B};  // RASET
      5'd12:   word = {Data, Y0[15:8]};
      5'd13:   word = {Data, Y0[7:0]};
      5'd14:   word = {Data, Y1[15:8]};
      5'd15:   word = {Data, Y1[7:0]};
      5'd16:   word = {Command, 8'h2C};  // RAMWR
      Pixels:  word = {Data, second_q ? pixel_q[7:0] : pixel_q[15:8]};
      default: word = {Command, 8'h29};  // DISPON, last, so that the memory's noise is never seen
    endcase
  end

  test_pattern #(.Width(Width), .Height(Height)) u_pattern (.pattern_i, .x_i(x_q), .y_i(y_q), .rgb_o(rgb));

  spi_master #(.ClockHz(ClockHz), .BusHz(BusHz)) u_master (
      .clk_i, .rst_ni, .valid_i(valid), .last_i(step_q == Wake || step_q > Pixels), .dc_i(word[8]), .data_i(word[7:0]),
      .ready_o(ready), .sck_o, .mosi_o, .dc_o, .cs_no
  );

  always_ff @(posedge clk_i or negedge rst_ni) begin
    if (!rst_ni) begin
      wait_q   <= WaitBits'(clocks(ResetNs));
      step_q   <= Wake;
      x_q      <= '0;
      y_q      <= '0;
      pixel_q  <= '0;
      second_q <= 1'b0;
      rst_no   <= 1'b0;
    end else begin
      pixel_q <= {rgb[23:19], rgb[15:10], rgb[7:3]};
      if (wait_q != '0) begin
        // A wait only runs once the byte before it is out.
        if (ready) wait_q <= wait_q - WaitBits'(1);
      end else if (!rst_no) begin
        rst_no <= 1'b1;
        wait_q <= WaitBits'(clocks(StartNs));
      end else if (done_o) begin
        if (refresh_i) step_q <= Window;
      end else if (ready) begin
        if (step_q == Wake) wait_q <= WaitBits'(clocks(WakeNs));
        if (step_q == Pixels) second_q <= !second_q;
        if (step_q != Pixels || (second_q && picture_ends)) step_q <= step_q + 5'd1;
        if (second_q) x_q <= line_ends ? '0 : x_q + 12'd1;
        if (second_q && line_ends) y_q <= picture_ends ? '0 : y_q + 12'd1;
      end
    end
  end
endmodule
