// Intel LVDS transmitter, in dedicated serialisers or in logic cells. Each channel sends its highest bit first.
// tx_outclock stands against that bit as in the netlists that Quartus makes, where they differ from altera_mf.v.
`timescale 1ps / 1ps
module altlvds_tx #(
    parameter number_of_channels = 1, deserialization_factor = 4, registered_input = "ON", multi_clock = "OFF",
    parameter inclock_period = 10000, outclock_divide_by = deserialization_factor, inclock_boost =
    deserialization_factor,
    parameter center_align_msb = "OFF", intended_device_family = "", output_data_rate = 0,
    parameter inclock_data_alignment = "EDGE_ALIGNED", outclock_alignment = "EDGE_ALIGNED", common_rx_tx_pll = "ON",
    parameter outclock_resource = "AUTO", use_external_pll = "OFF", implement_in_les = "OFF", preemphasis_setting = 0,
    parameter vod_setting = 0, differential_drive = 0, outclock_multiply_by = 1, coreclock_divide_by = 2,
    parameter outclock_duty_cycle = 50, inclock_phase_shift = 0, outclock_phase_shift = 0, use_no_phase_shift = "ON",
    parameter pll_self_reset_on_loss_lock = "OFF", refclk_frequency = "UNUSED", enable_clock_pin_mode = "UNUSED",
    parameter data_rate = "UNUSED", lpm_type = "altlvds_tx", lpm_hint = "UNUSED", pll_compensation_mode = "AUTO",
    parameter clk_src_is_pll = "off"
) (
    input [number_of_channels*deserialization_factor-1:0] tx_in,
    input tx_inclock, tx_syncclock,
    input tri1 tx_enable,
    input sync_inclock,
    input tri1 tx_pll_enable,
    input pll_areset, tx_data_reset,
    output [number_of_channels-1:0] tx_out,
    output tx_outclock, tx_coreclock, tx_locked
);
  `include "panelsim_settings.svh"
  // The limits, and the options that are told apart, are those of Intel's model in altera_mf.v.
  localparam Angles = "45_DEGREES, 90_DEGREES, 135_DEGREES, 180_DEGREES, 225_DEGREES, 270_DEGREES, 315_DEGREES";
  localparam Alignments = {"EDGE_ALIGNED, CENTER_ALIGNED, UNUSED, ", Angles};
  `PANELSIM_NUMBER(number_of_channels, number_of_channels >= 1, "1 or more")
  `PANELSIM_WHOLE(deserialization_factor, 1, 10)
  `PANELSIM_OPTION(registered_input, "ON, OFF, TX_CLKIN, TX_CORECLK")
  `PANELSIM_OPTION(inclock_data_alignment, Alignments)
  `PANELSIM_OPTION(outclock_alignment, Alignments)
  `PANELSIM_OPTION(use_external_pll, "ON, OFF, UNUSED")
  `PANELSIM_OPTION(implement_in_les, "ON, OFF, UNUSED")
  `PANELSIM_AMONG(outclock_multiply_by, "1, 2")
  `PANELSIM_AMONG(coreclock_divide_by, "1, 2")

  function automatic logic [255:0] unspaced(logic [255:0] text);
    logic [255:0] letters = '0;
    for (int i = 31; i >= 0; i--) if (text[8*i+:8] != " ") letters = {letters[247:0], text[8*i+:8]};
    return letters;
  endfunction
  localparam logic [255:0] Family = unspaced(`PANELSIM_TEXT(intended_device_family));
  localparam bit InCells = `PANELSIM_IS(implement_in_les, "ON") ||
      listed(Family, "Cyclone II, Cyclone III, Cyclone III LS, Cyclone IV E, Cyclone IV GX, Cyclone 10 LP, MAX 10, MAX V");
  localparam bit External = `PANELSIM_IS(use_external_pll, "ON") || Family == "MAXV";
  localparam int Width = deserialization_factor > 2 ? int'(deserialization_factor) : 3, Lanes = number_of_channels;
  // Cells send two bits a clock, so they take two words of an odd width in one cycle of a slower clock.
  localparam bit Paired = InCells && Width % 2 == 1 && coreclock_divide_by == 2;
  if (deserialization_factor < 3 || `PANELSIM_IS(center_align_msb, "ON") || `PANELSIM_IS(enable_clock_pin_mode, "ON") ||
      listed(Family, "Cyclone, Stratix, Stratix GX")) begin : g_not_modelled
    $error("panelsim: the stand-in does not model %0s",
           "a factor below 3, center_align_msb, enable_clock_pin_mode, or the first Cyclone and Stratix");
  end

  // tx_outclock, in bits: its period, its high time, and by how much it rises before a word's first bit.
  localparam int Divide = outclock_divide_by;
  localparam bit Doubled = outclock_multiply_by == 2 && Divide == Width && Width % 4 != 0;
  localparam int Period = InCells && !Doubled ? 2 * Divide : Divide;
  localparam real High = Period == 1 ? 0.5 : (Period + 1) / 2 + int'(InCells && !Doubled && outclock_duty_cycle > 50);
  localparam int LeadInCells = Period == 4 && Width > 4 || Period == 2 * Width && Width % 2 == 1 && !Paired ?
      (Width == 9 ? -1 : 2) : 0;
  localparam int Lead = InCells ? LeadInCells : Period == Width && Width inside {3, 5, 9} ? (Width + 1) / 3 : 0;
  `PANELSIM_NUMBER(outclock_divide_by, External && InCells || Divide inside {1, Width} || Divide == 2 && Width % 2 == 0 ||
                   Divide == 4 && Width == 8, "1, the factor, 2 if that is even, and 4 if it is 8")

  // A shift in bits. One that is given in picoseconds wins over the alignment, and is rounded to a 64th of a bit.
  localparam int Boost = output_data_rate != 0 ? int'(1e-6 * output_data_rate * inclock_period) :
      inclock_boost != 0 ? inclock_boost : Width;
  function automatic real shift_of(real picoseconds, logic [255:0] alignment);
    if (picoseconds != 0) return $floor(64 * picoseconds * Boost / inclock_period + 0.5) / 64;
    return alignment == "CENTER_ALIGNED" ? 0.5 : millionths_in(alignment) / 360e6;
  endfunction
  localparam real InShift = shift_of(inclock_phase_shift, `PANELSIM_TEXT(inclock_data_alignment));
  localparam real OutShift = shift_of(outclock_phase_shift, `PANELSIM_TEXT(outclock_alignment));

  logic [Lanes*Width-1:0] registered = '0, loaded = '0;
  always @(posedge tx_inclock) registered <= tx_in;
  wire reset = pll_areset || tx_data_reset;

  if (!External) begin : g_own_pll
    `PANELSIM_NUMBER(output_data_rate, Boost >= 1, "rates from that of tx_inclock up")
    localparam bit Registered = `PANELSIM_IS(registered_input, "TX_CLKIN");
    int pll;
    wire running, fast, slow;
    panelsim_pll core (.source(tx_inclock), .reset(pll_areset || !tx_pll_enable), .id(pll), .running, .locked(tx_locked));
    localparam real Bits[4] = '{2, Width, Paired ? 2 * Width : Width, Period};
    localparam real OutClockShift = OutShift - Lead + (InCells ? 0 : InShift);
    wire [3:0] clocks;
    for (genvar n = 0; n < 4; n++) begin : g_output
      panelsim_pll_output counter (
          .pll, .running, .ratio(Boost / Bits[n]), .phase((n == 3 ? OutClockShift : InShift) / Bits[n]),
          .duty(n == 3 ? High / Period : 0.5), .out(clocks[n])
      );
    end
    assign {tx_outclock, tx_coreclock, slow, fast} = clocks;
    panelsim_lvds_lanes #(.Lanes(Lanes), .Width(Width)) lanes (
        .fast, .slow, .reset, .words(Registered ? registered : tx_in), .out(tx_out)
    );
  end else if (InCells) begin : g_external_cells
    // tx_inclock has half the bit rate, and tx_syncclock takes the words. There is no tx_outclock.
    panelsim_lvds_lanes #(.Lanes(Lanes), .Width(Width), .Paired(Paired)) lanes (
        .fast(tx_inclock), .slow(tx_syncclock), .reset, .words(tx_in), .out(tx_out)
    );
    assign {tx_outclock, tx_coreclock, tx_locked} = {1'b0, tx_syncclock, 1'b1};
  end else begin : g_external
    // tx_inclock has the bit rate, and takes a word while tx_enable is high.
    if (OutShift != 0) begin : g_shifted
      $error("panelsim: the stand-in does not model a shifted tx_outclock with an external PLL");
    end
    localparam bit Registered = !`PANELSIM_IS(registered_input, "OFF");
    logic load = 1'b0;
    always @(posedge tx_inclock) {load, loaded} <= {tx_enable, Registered ? registered : tx_in};
    wire [Width-1:0] clock_word;
    for (genvar b = 0; b < Width; b++) begin : g_bit
      assign clock_word[Width-1-b] = (b + Lead) % Period < High;
    end
    wire clock_lane;
    panelsim_lvds_lanes #(.Lanes(Lanes + 1), .Width(Width), .BothEdges(1'b0)) lanes (
        .fast(tx_inclock), .slow(load), .reset, .words({clock_word, loaded}), .out({clock_lane, tx_out})
    );
    assign {tx_outclock, tx_coreclock, tx_locked} = {Period == 1 ? tx_inclock : clock_lane, 2'b01};
  end
endmodule
