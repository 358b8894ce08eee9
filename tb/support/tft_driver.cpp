#include "support/tft_driver.hpp"

namespace psim::test {

TftDriver::TftDriver(const std::string& part, const std::string& options, int width)
    : display(part, {{"wr", 1}, {"rd", 1}, {"db", width}, {"cs", 1}, {"rst", 1}}, options),
      is_st7789_(part.starts_with("st7789")),
      width_(width) {
  display.on_transfer([this](Ps, const std::string& text) { log.push_back(text); });
  for (const char* pin : {"wr", "rd", "rst"}) display.set(pin, 1);
  display.wait(120ms);
}

void TftDriver::write(bool dc, int value) {
  display.wait(kCycle / 2);
  display.set("dc", dc ? 1 : 0);
  display.set("db", value);
  display.set("wr", 0);
  display.wait(kCycle / 2);
  display.set("wr", 1);
}

int TftDriver::read() {
  display.wait(100ns);
  display.release("db");
  display.set("dc", 1);
  display.set("rd", 0);
  display.wait(400ns);
  const int value = static_cast<int>(display.get("db"));
  display.set("rd", 1);
  return value;
}

void TftDriver::command(int code, const Bytes& parameters) {
  write(false, code);
  for (const int parameter : parameters) write(true, parameter);
}

Bytes TftDriver::ask(int code, int count) {
  command(code);
  read();
  Bytes answer(count);
  for (int& value : answer) value = read();
  return answer;
}

void TftDriver::command_after(Ps gap, int code) {
  display.wait(gap - kCycle);
  command(code);
}

void TftDriver::reset(Ps width) { play({{1us, "rst", 0}, {1us + width, "rst", 1}}); }

void TftDriver::play(std::vector<Edge> edges) {
  const Ps start = display.now();
  std::stable_sort(edges.begin(), edges.end(), [](const Edge& a, const Edge& b) { return a.after < b.after; });
  for (const Edge& edge : edges) {
    display.at(start + edge.after);
    display.set(edge.pin, edge.level);
  }
}

void TftDriver::init() {
  command(0x11);
  display.wait(5ms);
  command(0x3A, {0x55});
  is_st7789_ ? command(0x21) : command(0x36, {0x48});
  command(0x29);
}

void TftDriver::window(int left, int top, int columns, int rows) {
  const auto range = [](int first, int count) {
    return Bytes{first >> 8, first & 0xFF, (first + count - 1) >> 8, (first + count - 1) & 0xFF};
  };
  command(0x2A, range(left, columns));
  command(0x2B, range(top, rows));
  command(0x2C);
}

void TftDriver::draw(int left, int top, int columns, int rows, const std::function<int(int x, int y)>& colour) {
  window(left, top, columns, rows);
  for (int i = 0; i < columns * rows; ++i) {
    const int pixel = colour(i % columns, i / columns);
    if (width_ < 16) write(true, pixel >> 8);
    write(true, width_ < 16 ? pixel & 0xFF : pixel);
  }
}

Result TftDriver::finish() {
  display.wait(2ms);
  return display.finish();
}

int test_565(int x, int y) {
  const std::uint32_t colour = test_colour(x, y);
  return static_cast<int>((colour >> 19U & 0x1FU) << 11U | (colour >> 10U & 0x3FU) << 5U | (colour >> 3U & 0x1FU));
}

}  // namespace psim::test
