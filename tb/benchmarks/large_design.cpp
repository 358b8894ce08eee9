#include "large_design.hpp"

#include <fmt/format.h>

#include <array>
#include <random>

namespace psim {
namespace {

/// Writes the body of one block, which turns `a` and `b` into `y`. Its sizes, constants and operators are drawn by lot.
class BlockWriter {
 public:
  explicit BlockWriter(int index) : index_(index), lot_(index + 1) {}

  std::string body() {
    constexpr std::array kKinds{&BlockWriter::filter,   &BlockWriter::sequencer, &BlockWriter::registers,
                                &BlockWriter::sprites,  &BlockWriter::processor, &BlockWriter::queue,
                                &BlockWriter::scrambler};
    (this->*kKinds[index_ % kKinds.size()])();
    return text_;
  }

 private:
  int draw(int least, int most) { return least + static_cast<int>(lot_() % (most - least + 1)); }
  std::string constant() { return fmt::format("16'h{:04X}", draw(1, 0xFFFF)); }
  const char* operation() { return std::array{"+", "-", "^"}[draw(0, 2)]; }

  template <class... Values>
  void line(fmt::format_string<Values...> format, Values&&... values) {
    text_ += "  " + fmt::format(format, std::forward<Values>(values)...) + "\n";
  }

  void filter() {
    const int taps = draw(12, 24);
    line("logic [15:0] tap0, sum0;");
    line("always_ff @(posedge clk) if (b[0]) {{tap0, sum0}} <= {{a, b}};");
    for (int i = 1; i <= taps; ++i) {
      line("logic [15:0] tap{0}, sum{0};", i);
      line("always_ff @(posedge clk) if (rst) {{tap{0}, sum{0}}} <= 0; else if (b[0]) begin", i);
      line("  tap{0} <= tap{1}; sum{0} <= sum{1} {2} (tap{0} * {3} >> {4});", i, i - 1, operation(), constant(),
           draw(0, 4));
      line("end");
    }
    line("assign y = sum{};", taps);
  }

  void sequencer() {
    const int states = draw(20, 40);
    line("logic [5:0] state; logic [15:0] count, held;");
    line("always_ff @(posedge clk) if (rst) {{state, count, held}} <= 0; else case (state)");
    for (int i = 0; i < states; ++i) {
      line("  {}: if (a[{}] && count > {}) begin state <= {}; count <= 0; held <= held {} b {} {}; end", i, draw(0, 15),
           draw(0, 9), (i + 1) % states, operation(), operation(), constant());
      line("    else if (b[3:0] == {}) state <= {}; else count <= count + 1;", draw(0, 15), draw(0, states - 1));
    }
    line("  default: state <= 0;\n  endcase\n  assign y = held ^ count;");
  }

  void registers() {
    const int count = draw(16, 32);
    for (int i = 0; i < count; ++i) {
      line("logic [15:0] field{};", i);
      line("always_ff @(posedge clk) if (rst) field{0} <= {1}; else if (a[5:0] == {0}) field{0} <= b & {2};", i,
           constant(), constant());
      if (i % 3 == 0) line("  else if (b[{1}]) field{0} <= field{0} {2} 1;", i, draw(0, 15), operation());
    }
    line("always_ff @(posedge clk) case (a[10:6])");
    for (int i = 0; i < count; ++i) line("  {0}: y <= field{0};", i);
    line("  default: y <= a;\n  endcase");
  }

  void sprites() {
    const int count = draw(6, 12);
    line("logic [15:0] layer0;\n  assign layer0 = a;");
    for (int i = 1; i <= count; ++i) {
      line("logic [7:0] left{0}, top{0}; logic [15:0] shape{0}, layer{0};", i);
      line("wire [7:0] dx{0} = a[7:0] - left{0}, dy{0} = a[15:8] - top{0};", i);
      line("always_ff @(posedge clk) begin");
      line("  if (b[3:0] == {0}) {{left{0}, top{0}, shape{0}}} <= {{a, b}};", i);
      line("  layer{0} <= dx{0} < 16 && dy{0} < {1} && shape{0}[dx{0}[3:0]] ? {2} : layer{3};", i, draw(8, 99),
           constant(), i - 1);
      line("end");
    }
    line("assign y = layer{};", count);
  }

  void processor() {
    line("logic [15:0] file[8], word, first, second, result;");
    line("always_comb case (word[4:0])");
    for (int i = draw(16, 28); i > 0; --i) {
      line("  {}: result = first[{}] ? (first {} second) >> {} : (first << {}) {} {};", i, draw(0, 15), operation(),
           draw(0, 3), draw(0, 3), operation(), constant());
    }
    line("  default: result = first ^ b;\n  endcase");
    line("always_ff @(posedge clk) begin");
    line("  word <= a; first <= file[a[7:5]]; second <= a[15] ? b : file[a[10:8]];");
    line("  file[word[13:11]] <= result; y <= result;\n  end");
  }

  void queue() {
    const int channels = draw(3, 6);
    line("logic [15:0] merged0;\n  assign merged0 = b;");
    for (int i = 1; i <= channels; ++i) {
      const int bits = draw(3, 7);
      line("logic [15:0] store{0}[{1}], merged{0}; logic [{2}:0] head{0}, tail{0};", i, 1 << bits, bits);
      line("always_ff @(posedge clk) if (rst) {{head{0}, tail{0}}} <= 0; else begin", i);
      line("  if (b[{2}] && (head{0} ^ tail{0}) != 1 << {1}) begin", i, bits, draw(0, 15));
      line("    store{0}[head{0}[{1}:0]] <= a; head{0} <= head{0} + 1;\n    end", i, bits - 1);
      line("  if (a[{1}] && head{0} != tail{0}) begin", i, draw(0, 15));
      line("    merged{0} <= merged{2} {3} store{0}[tail{0}[{1}:0]]; tail{0} <= tail{0} + 1;\n    end\n  end", i,
           bits - 1, i - 1, operation());
    }
    line("assign y = merged{};", channels);
  }

  void scrambler() {
    line("logic [31:0] check;\n  always_ff @(posedge clk) if (rst) check <= '1; else begin");
    for (int i = 0; i < 32; ++i) {
      line("  check[{}] <= check[{}] ^ check[{}] ^ a[{}] ^ b[{}];", i, (i + 31) % 32, draw(0, 31), draw(0, 15),
           draw(0, 15));
    }
    line("end\n  assign y = check[31:16] {} check[15:0];", operation());
  }

  std::size_t index_;
  std::mt19937 lot_;
  std::string text_;
};

/// The line that drives a block's output.
std::string output_line(Edit edit, int revision) {
  if (revision == 0) return "always_ff @(posedge clk) out <= y + a + 16'd1;";
  if (edit == Edit::constant) return fmt::format("always_ff @(posedge clk) out <= y + a + 16'd{};", 1 + revision);
  if (edit == Edit::logic) return fmt::format("always_ff @(posedge clk) if (b[{}] || a[0]) out <= y - a;", revision);
  return fmt::format("logic [15:0] late{0}; always_ff @(posedge clk) begin late{0} <= y + a; out <= late{0}; end",
                     revision);
}

constexpr std::string_view kVideoOutput = R"(
  logic [9:0] column = 0, row = 0;
  always_ff @(posedge clk) begin
    column <= column == 799 ? 0 : column + 1;
    if (column == 799) row <= row == 524 ? 0 : row + 1;
    hsync <= !(column >= 656 && column < 752);
    vsync <= !(row >= 490 && row < 492);
    de <= column < 640 && row < 480;
    rgb <= column < 640 && row < 480 ? colour : 0;
  end
  wire rst = row == 0 && column < 4;
  wire [15:0] bus0 = {row[5:0], column};
)";

constexpr std::string_view kBench = R"([design]
sources = ["large.sv"]
top = "large_top"

[clocks]
clk = "25.175MHz"

[displays.screen]
part = "vesa-640x480@60"
pins = { clk = "clk", hsync = "hsync", vsync = "vsync", de = "de", r = "rgb[15:11]", g = "rgb[10:5]", b = "rgb[4:0]" }
)";

}  // namespace

void write_large_design(const Path& folder, int blocks, Edit edit, int revision) {
  std::string text;
  std::string instances;
  for (int i = 0; i < blocks; ++i) {
    text += fmt::format(
        "module block{}(input clk, rst, input [15:0] a, b, output logic [15:0] out);\n"
        "  logic [15:0] y;\n{}  {}\nendmodule\n\n",
        i, BlockWriter(i).body(), output_line(edit, i == blocks / 2 ? revision : 0));
    instances += fmt::format("  wire [15:0] bus{1};\n  block{0} unit{0}(clk, rst, bus{0}, bus{2}, bus{1});\n", i, i + 1,
                             i * 2 / 3);
  }
  text += fmt::format(
      "module large_top(input clk, output logic hsync, vsync, de, output logic [15:0] rgb);\n"
      "  wire [15:0] colour;{}{}  assign colour = bus{};\nendmodule\n",
      kVideoOutput, instances, blocks);
  make_folder(folder);
  write_file(folder / "large.sv", text);
  write_file(folder / "large.toml", kBench);
}

}  // namespace psim
