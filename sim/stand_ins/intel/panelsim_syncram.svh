// The body of altsyncram and altera_syncram. The options are those of Intel's model in altera_mf.v.
`include "panelsim_intel_memory.svh"
`PANELSIM_OPTION(operation_mode, "ROM, SINGLE_PORT, DUAL_PORT, BIDIR_DUAL_PORT, QUAD_PORT")
`PANELSIM_MODELLED(operation_mode, !`PANELSIM_IS(operation_mode, "QUAD_PORT"))
localparam bit Rom = `PANELSIM_IS(operation_mode, "ROM"), Simple = `PANELSIM_IS(operation_mode, "DUAL_PORT");
localparam bit Bidirectional = `PANELSIM_IS(operation_mode, "BIDIR_DUAL_PORT"), HasB = Simple || Bidirectional;
`PANELSIM_NUMBER(width_a, width_a >= 1, "1 or more")
`PANELSIM_NUMBER(width_b, width_b >= 1 || !HasB, "1 or more")
`PANELSIM_WHOLE(widthad_a, 1, 30)
`PANELSIM_WORD(init_file, !Rom || `PANELSIM_FILE(init_file) != "", "the name of a file for a ROM")
`PANELSIM_MODELLED(ecc_pipeline_stage_enabled, !`PANELSIM_TRUE(ecc_pipeline_stage_enabled))

// Which clocken and which aclr a setting chooses, for a register on clock 0 or 1; -1 for none.
`define PANELSIM_ENABLE(setting, on_1) \
  (`PANELSIM_IS(setting, "BYPASS") ? -1 : (`PANELSIM_IS(setting, "ALTERNATE") ? 2 : 0) + int'(on_1))
`define PANELSIM_CLEAR(setting) (`PANELSIM_IS(setting, "CLEAR0") ? 0 : `PANELSIM_IS(setting, "CLEAR1") ? 1 : -1)
`define PANELSIM_CLOCKEN(n) (n == 0 ? clocken0 : n == 1 ? clocken1 : n == 2 ? clocken2 : n == 3 ? clocken3 : 1'b1)
`define PANELSIM_ACLR(n) (n == 0 ? aclr0 : n == 1 ? aclr1 : 1'b0)

// The settings and registers of port `x`. `used` says whether it exists, and `reads` whether it has an output.
`define PANELSIM_SYNCRAM_PORT(x, used, reads, on_1) \
  localparam int Width_``x = used ? width_``x : width_a, Bytes_``x = used ? width_byteena_``x : 1; \
  localparam bit Registered_``x = reads && `PANELSIM_IS(outdata_reg_``x, "CLOCK0, CLOCK1"); \
  localparam bit OutOn1_``x = `PANELSIM_IS(outdata_reg_``x, "CLOCK1"); \
  localparam int InEnable_``x = `PANELSIM_ENABLE(clock_enable_input_``x, on_1); \
  localparam int OutEnable_``x = `PANELSIM_ENABLE(clock_enable_output_``x, OutOn1_``x); \
  localparam int InClear_``x = `PANELSIM_CLEAR(address_aclr_``x), OutClear_``x = `PANELSIM_CLEAR(outdata_aclr_``x); \
  localparam bit ReadsOld_``x = `PANELSIM_IS(read_during_write_mode_port_``x, "OLD_DATA"); \
  localparam int Byte_``x = Bytes_``x <= 1 ? Width_``x : byte_size > 0 ? byte_size : Width_``x / Bytes_``x; \
  localparam int Lanes_``x = Width_``x % Byte_``x == 0 ? Width_``x / Byte_``x : Width_``x; \
  if (reads) begin : g_reads_``x \
    `PANELSIM_OPTION(outdata_reg_``x, "CLOCK0, CLOCK1, UNREGISTERED, UNUSED") \
  end \
  if (used) begin : g_used_``x \
    `PANELSIM_OPTION(clock_enable_input_``x, "NORMAL, BYPASS, ALTERNATE") \
    `PANELSIM_MODELLED(clock_enable_core_``x, `PANELSIM_IS(clock_enable_core_``x, "USE_INPUT_CLKEN") || \
                       `PANELSIM_ENABLE(clock_enable_core_``x, on_1) == InEnable_``x) \
  end \
  wire clock_``x = !used ? 1'b0 : on_1 ? clock1 : clock0; \
  wire enable_``x = `PANELSIM_CLOCKEN(InEnable_``x), out_enable_``x = `PANELSIM_CLOCKEN(OutEnable_``x); \
  wire clear_``x = `PANELSIM_ACLR(InClear_``x), out_clear_``x = `PANELSIM_ACLR(OutClear_``x); \
  wire [31:0] held_``x, next_``x; \
  wire [Width_``x-1:0] read_``x, out_``x, unused_``x; \
  wire [Lanes_``x-1:0] lanes_``x; \
  for (genvar n = 0; n < Lanes_``x; n++) begin : g_lanes_``x \
    assign lanes_``x[n] = wren_``x && byteena_``x[n*(Width_``x/Lanes_``x)/Byte_``x]; \
  end \
  panelsim_intel_register #(32) address_register_``x ( \
      clock_``x, enable_``x && !addressstall_``x, clear_``x, 32'(address_``x), held_``x, next_``x); \
  panelsim_intel_register #(Width_``x, Registered_``x) output_register_``x ( \
      OutOn1_``x ? clock1 : clock0, out_enable_``x, out_clear_``x, read_``x, out_``x, unused_``x); \
  assign q_``x = reads ? out_``x : '0;

localparam bit BOn1 = !`PANELSIM_IS(address_reg_b, "CLOCK0"), ReadsA = !Simple;
`PANELSIM_SYNCRAM_PORT(a, 1'b1, ReadsA, 1'b0)
`PANELSIM_SYNCRAM_PORT(b, HasB, HasB, BOn1)
// Since Stratix II and Cyclone II, only an address that is not written to can be cleared.
`PANELSIM_MODELLED(address_aclr_a, InClear_a < 0 || Rom)
`PANELSIM_MODELLED(address_aclr_b, InClear_b < 0 || !Bidirectional)

// An MLAB has a register for the address but none for what it reads, so it shows a write at once.
localparam bit Transparent = Simple && (`PANELSIM_IS(read_during_write_mode_mixed_ports, "NEW_DATA") ||
    (`PANELSIM_IS(ram_block_type, "MLAB, LUTRAM") &&
     !(Registered_b && `PANELSIM_IS(read_during_write_mode_mixed_ports, "OLD_DATA"))));
localparam bit LayoutB = `PANELSIM_IS(init_file_layout, "PORT_B") || (Simple && !`PANELSIM_IS(init_file_layout, "PORT_A"));
localparam int FileWidth = LayoutB ? Width_b : Width_a;
localparam longint Words = numwords_a != 0 ? numwords_a : 1 << widthad_a;
panelsim_memory #(
    .Width(FileWidth), .Depth((Words * width_a + FileWidth - 1) / FileWidth), .File(`PANELSIM_FILE(init_file)),
    .WriteWidthA(Width_a), .WriteWidthB(Width_b), .LanesA(Lanes_a), .LanesB(Lanes_b),
    .ModeA(ReadsOld_a ? "READ_FIRST" : "WRITE_FIRST"), .ModeB(ReadsOld_b ? "READ_FIRST" : "WRITE_FIRST"),
    .LatencyB(Transparent ? 0 : 1), .AsynchronousResetA(1'b1), .AsynchronousResetB(1'b1)
) panelsim_words (
    .clock_a(clock_a), .enable_a(enable_a), .address_a(next_a), .write_a(Rom ? '0 : lanes_a),
    .in_a(data_a), .load_a(rden_a), .reset_a(!Registered_a && out_clear_a), .out_a(read_a),
    .clock_b(clock_b), .enable_b(enable_b), .address_b(Transparent ? held_b : next_b),
    .write_b(Bidirectional ? lanes_b : '0), .in_b(Width_b'(data_b)), .load_b(rden_b),
    .reset_b(!Registered_b && out_clear_b), .out_b(read_b)
);
assign eccstatus = '0;
