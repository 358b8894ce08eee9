// An SPI master that writes bytes in mode 0, most significant bit first, each with the D/C line of a display.
//
// MOSI and D/C never change within half a cycle of a rising edge of SCK. The default times are the ST7789VW's.
module spi_master #(
    parameter int ClockHz  = 50_000_000,
    parameter int BusHz    = 50_000_000,  // at most; SCK is never faster than half of clk_i
    parameter int SelectNs = 15,          // CS before the first edge of SCK, and after the last
    parameter int GapNs    = 40           // CS high between transfers
) (
    input  logic       clk_i,
    input  logic       rst_ni,
    input  logic       valid_i,  // a byte is taken when ready_o is high too
    input  logic       last_i,   // CS rises after it
    input  logic       dc_i,
    input  logic [7:0] data_i,
    output logic       ready_o,
    output logic       sck_o,
    output logic       mosi_o,
    output logic       dc_o,
    output logic       cs_no
);
  localparam int Half = (ClockHz + 2 * BusHz - 1) / (2 * BusHz);
  localparam int Select = 32'((64'(SelectNs) * 64'(ClockHz) + 64'd999_999_999) / 64'd1_000_000_000);
  localparam int Gap = 32'((64'(GapNs) * 64'(ClockHz) + 64'd999_999_999) / 64'd1_000_000_000);
  localparam int Lead = Select > Half ? Select : Half;
  localparam int Bits = $clog2((Lead > Gap ? Lead : Gap) + 1);

  typedef enum logic [1:0] {Idle, Low, High, Deselect} phase_e;

  phase_e phase_q;
  logic [Bits-1:0] wait_q;  // the clocks that this phase still lasts, with the present one
  logic [2:0] bit_q;
  logic [7:0] data_q;
  logic last_q, waited;

  assign waited  = wait_q >> 1 == '0;
  assign ready_o = phase_q == Idle && waited;
  assign mosi_o  = data_q[7];

  always_ff @(posedge clk_i or negedge rst_ni) begin
    if (!rst_ni) begin
      phase_q <= Idle;
      wait_q  <= '0;
      bit_q   <= '0;
      data_q  <= '0;
      last_q  <= 1'b0;
      sck_o   <= 1'b0;
      dc_o    <= 1'b0;
      cs_no   <= 1'b1;
    end else if (!waited) begin
      wait_q <= wait_q - Bits'(1);
    end else begin
      case (phase_q)
        Idle:
        if (valid_i) begin
          data_q  <= data_i;
          last_q  <= last_i;
          dc_o    <= dc_i;
          cs_no   <= 1'b0;
          wait_q  <= cs_no ? Bits'(Lead) : Bits'(Half);
          phase_q <= Low;
        end
        Low: begin
          sck_o   <= 1'b1;
          wait_q  <= Bits'(Half);
          phase_q <= High;
        end
        High: begin
          sck_o  <= 1'b0;
          data_q <= data_q << 1;
          bit_q  <= bit_q + 3'd1;
          if (bit_q == 3'(7)) begin
            wait_q  <= last_q ? Bits'(Select) : '0;
            phase_q <= last_q ? Deselect : Idle;
          end else begin
            wait_q  <= Bits'(Half);
            phase_q <= Low;
          end
        end
        default: begin
          cs_no   <= 1'b1;
          wait_q  <= Bits'(Gap);
          phase_q <= Idle;
        end
      endcase
    end
  end
endmodule
