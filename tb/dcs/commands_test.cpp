// Each command against its sheet: ST7789VW sections 8.8 to 9.2, and ILI9341 sections 7.6 to 9.3.
#include "support/spi_driver.hpp"
#include "support/tft_driver.hpp"
#include "support/workspace.hpp"

namespace psim::test {
namespace {

using panelsim::BreaksRule;
using panelsim::HasNoFindings;
using ::testing::Contains;
using ::testing::ElementsAre;

using Colours = std::vector<std::uint32_t>;
constexpr std::uint32_t kRed = 0xFF0000;
constexpr std::uint32_t kGreen = 0x00FF00;
constexpr std::uint32_t kBlue = 0x0000FF;
constexpr std::uint32_t kFull = 0xFFFFFF;

/// A glass of one column, four rows high.
const std::string kColumnGlass = "size = [1, 4]\n";

/// Red, green, blue and white, down the first column from row `top`.
void draw_column(TftDriver& tft, int top = 0) {
  tft.draw(0, top, 1, 4, [](int, int y) { return std::array{0xF800, 0x07E0, 0x001F, 0xFFFF}[y]; });
}

/// The first column after it was drawn from row `top` and these commands came, each a code and its parameters.
Colours column_after(const std::vector<Bytes>& commands, int top = 0, const std::string& options = "") {
  TftDriver tft("st7789-240x320", kColumnGlass + options);
  tft.init();
  draw_column(tft, top);
  for (const Bytes& command : commands) tft.command(command[0], {command.begin() + 1, command.end()});
  return tft.finish().picture().pixels;
}

/// Where the pixels that are not black are, as x and y.
Bytes lit_places(const Result& result) {
  const panelsim::Picture picture = result.picture();
  Bytes places;
  for (int i = 0; i < std::ssize(picture.pixels); ++i) {
    if (picture.pixels[i] != 0) places.insert(places.end(), {i % picture.width, i / picture.width});
  }
  return places;
}

Bytes place_of_address(const std::string& part, const std::vector<Bytes>& commands, int column, int row) {
  TftDriver tft(part);
  tft.init();
  for (const Bytes& command : commands) tft.command(command[0], {command.begin() + 1, command.end()});
  tft.draw(column, row, 1, 1, [](int, int) { return 0x07E0; });
  return lit_places(tft.finish());
}

TEST(DcsCommands, MadctlMapsAddressesAsTheSheetsTableDoes) {
  const std::map<int, Bytes> kPlaces{{0x00, {3, 5}}, {0x80, {3, 314}}, {0x40, {236, 5}}, {0xC0, {236, 314}},
                                     {0x20, {5, 3}}, {0xA0, {5, 316}}, {0x60, {234, 3}}, {0xE0, {234, 316}}};
  for (const auto& [madctl, place] : kPlaces)
    EXPECT_EQ(place_of_address("st7789-240x320", {{0x36, madctl}}, 3, 5), place) << madctl;
}

// The offsets are those that TFT_eSPI has for each rotation.
TEST(DcsCommands, EachGlassHasItsCornerWhereDriversPutIt) {
  EXPECT_THAT(place_of_address("st7789-135x240", {}, 52, 40), ElementsAre(0, 0));
  EXPECT_THAT(place_of_address("st7789-135x240", {{0x36, 0x60}}, 40, 53), ElementsAre(134, 0));
  EXPECT_THAT(place_of_address("st7789-135x240", {{0x36, 0xC0}}, 53, 40), ElementsAre(134, 239));
  EXPECT_THAT(place_of_address("st7789-240x240", {{0x36, 0xC0}}, 0, 80), ElementsAre(239, 239));
  EXPECT_THAT(place_of_address("st7789-240x280", {}, 0, 20), ElementsAre(0, 0));
  EXPECT_THAT(place_of_address("st7789-170x320", {}, 35, 0), ElementsAre(0, 0));
  EXPECT_THAT(place_of_address("st7789-172x320", {}, 34, 0), ElementsAre(0, 0));
  EXPECT_THAT(place_of_address("ili9341", {}, 3, 5), ElementsAre(3, 5));
}

TEST(DcsCommands, TheChipsOwnRegistersTurnThePictureToo) {
  EXPECT_THAT(place_of_address("st7789-240x320", {{0xC0, 0x6C}}, 3, 5), ElementsAre(3, 314));
  EXPECT_THAT(place_of_address("st7789-240x320", {{0xE4, 0x27, 0x00, 0x11}}, 3, 5), ElementsAre(3, 314));
  EXPECT_THAT(place_of_address("ili9341", {{0xF6, 0x41, 0x00, 0x00}}, 3, 5), ElementsAre(236, 5));
  EXPECT_THAT(place_of_address("ili9341", {{0x36, 0x08}, {0xB6, 0x0A, 0xA2}}, 3, 5), ElementsAre(3, 5));
  EXPECT_THAT(place_of_address("ili9341", {{0xB6, 0x0A, 0xC2}}, 3, 5), ElementsAre(3, 314));
}

TEST(DcsCommands, EachFormatOnEachBusGivesItsColours) {
  struct Format {
    int width, colmod, ramctrl;
    Bytes transfers;
    Colours colours;
  };
  // The 18-bit pixels have the levels 0x30, 0x0C, 0x03, and 0x01, 0x02, 0x3F.
  const Colours k444{0x112233, 0x445566};
  const Colours k565{0x840808, 0x08FF00};
  const Colours k666{0xC3300C, 0x0408FF};
  for (const Format& format : std::vector<Format>{{8, 0x53, 0xF0, {0x12, 0x34, 0x56}, k444},
                                                  {16, 0x53, 0xF0, {0xF123, 0x0456}, k444},
                                                  {8, 0x55, 0xF0, {0x80, 0x41, 0x0F, 0xE0}, k565},
                                                  {8, 0x55, 0xF8, {0x41, 0x80, 0xE0, 0x0F}, k565},
                                                  {9, 0x55, 0xF0, {0x180, 0x41, 0x0F, 0xE0}, k565},
                                                  {16, 0x55, 0xF8, {0x8041, 0x0FE0}, k565},
                                                  {18, 0x55, 0xF0, {0x38041, 0x0FE0}, k565},
                                                  {8, 0x66, 0xF0, {0xC3, 0x30, 0x0C, 0x04, 0x08, 0xFC}, k666},
                                                  {8, 0x67, 0xF0, {0xC3, 0x30, 0x0C, 0x04, 0x08, 0xFC}, k666},
                                                  {9, 0x66, 0xF0, {0x181, 0x103, 0x008, 0x0BF}, k666},
                                                  {9, 0x66, 0xF1, {0xC0, 0x30, 0x0C, 0x04, 0x08, 0xFC}, k666},
                                                  {16, 0x66, 0xF0, {0xC030, 0x0C04, 0x08FC}, k666},
                                                  {16, 0x66, 0xF1, {0xC030, 0x0CFF, 0x0408, 0xFC00}, k666},
                                                  {16, 0x66, 0xF2, {0xC0C0, 0xC000, 0x042F, 0xC000}, k666},
                                                  {16, 0x66, 0xF3, {0x0003, 0x0303, 0x0000, 0x10BF}, k666},
                                                  {18, 0x66, 0xF0, {0x30303, 0x010BF}, k666}}) {
    TftDriver tft("st7789-240x320", "size = [2, 1]", format.width);
    tft.init();
    tft.command(0x3A, {format.colmod});
    tft.command(0xB0, {0x00, format.ramctrl});
    tft.window(0, 0, 2, 1);
    for (const int transfer : format.transfers) tft.write(true, transfer);
    const Result result = tft.finish();
    EXPECT_THAT(result, HasNoFindings());
    EXPECT_EQ(result.picture().pixels, format.colours) << format.width << " " << format.colmod << " " << format.ramctrl;
  }
}

TEST(DcsCommands, TheIli9341LooksUp16BitColoursInItsTable) {
  TftDriver tft("ili9341", "size = [1, 1]\noffset = [239, 0]");
  tft.init();
  Bytes table(128);
  table[1] = 0x3F;
  table[32 + 2] = 0x10;
  table[96 + 3] = 0x01;
  tft.command(0x2D, table);
  tft.draw(0, 0, 1, 1, [](int, int) { return 1 << 11 | 2 << 5 | 3; });
  EXPECT_THAT(tft.finish().picture().pixels, ElementsAre(0xFF4104));
}

TEST(DcsCommands, WritesWrapContinueAndDropHalfAPixel) {
  const auto shown = [](const std::string& part, const std::function<void(TftDriver&)>& write) {
    TftDriver tft(part, "size = [1, 2]\nmirror_x = false");
    tft.init();
    tft.command(0x36, {part == "ili9341" ? 0x08 : 0x00});
    tft.window(0, 0, 1, 2);
    write(tft);
    return tft.finish().picture().pixels;
  };
  const Bytes kThree{0xF8, 0x00, 0x07, 0xE0, 0x00, 0x1F};
  for (const char* part : {"st7789-240x320", "ili9341"}) {
    EXPECT_THAT(shown(part, [&](TftDriver& tft) { tft.command(0x2C, kThree); }), ElementsAre(kBlue, kGreen));
    const auto in_two = [](TftDriver& tft) {
      tft.command(0x2C, {0xF8, 0x00, 0xFF});
      tft.command(0x3C, {0x00, 0x1F});
    };
    EXPECT_THAT(shown(part, in_two), ElementsAre(kRed, kBlue));
  }
  const auto without_wrap = [&](TftDriver& tft) {
    tft.command(0xF6, {0x00, 0x00, 0x00});
    tft.command(0x2C, kThree);
  };
  EXPECT_THAT(shown("ili9341", without_wrap), ElementsAre(kRed, kGreen));
}

TEST(DcsCommands, ModesChangeWhatIsShownAndNotTheMemory) {
  EXPECT_THAT(column_after({}), ElementsAre(kRed, kGreen, kBlue, kFull));
  EXPECT_THAT(column_after({{0x20}}), ElementsAre(0x00FFFF, 0xFF00FF, 0xFFFF00, 0));
  EXPECT_THAT(column_after({{0x36, 0x08}}), ElementsAre(kBlue, kGreen, kRed, kFull));
  EXPECT_THAT(column_after({{0xC0, 0x0C}, {0x36, 0x08}}), ElementsAre(kRed, kGreen, kBlue, kFull));
  EXPECT_THAT(column_after({{0x36, 0xE0}}), ElementsAre(kRed, kGreen, kBlue, kFull));
  EXPECT_THAT(column_after({{0x28}}), ElementsAre(0, 0, 0, 0));
  EXPECT_THAT(column_after({{0x10}}), ElementsAre(0, 0, 0, 0));
  EXPECT_THAT(column_after({{0x01}, {0x11}, {0x21}, {0x29}}), ElementsAre(kRed, kGreen, kBlue, kFull));
  EXPECT_THAT(column_after({}, 0, "mirror_y = true"), ElementsAre(kFull, kBlue, kGreen, kRed));
  EXPECT_EQ(column_after({{0x2C, 0x83, 0xEF}, {0x39}})[0], kRed);
  EXPECT_EQ(column_after({{0x2C, 0x83, 0xEF}, {0x39}, {0x38}})[0], 0x847D7B);
}

TEST(DcsCommands, PartialModeShowsOnlyItsRows) {
  EXPECT_THAT(column_after({{0x30, 0, 1, 0, 2}, {0x12}}), ElementsAre(0, kGreen, kBlue, 0));
  EXPECT_THAT(column_after({{0x30, 0, 3, 0, 0}, {0x12}}), ElementsAre(kRed, 0, 0, kFull));
  EXPECT_THAT(column_after({{0x36, 0x10}, {0x30, 1, 0x3E, 1, 0x3F}, {0x12}}), ElementsAre(kRed, kGreen, 0, 0));
  EXPECT_THAT(column_after({{0x30, 0, 1, 0, 2}, {0x12}, {0x13}}), ElementsAre(kRed, kGreen, kBlue, kFull));
}

TEST(DcsCommands, ScrollingRollsTheMiddleArea) {
  const Bytes kOneThreeAndTheRest{0x33, 0, 1, 0, 3, 0x01, 0x3C};
  EXPECT_THAT(column_after({{0x37, 0, 3}}, 3), ElementsAre(kRed, kGreen, kBlue, kFull));
  EXPECT_THAT(column_after({kOneThreeAndTheRest, {0x37, 0, 2}}), ElementsAre(kRed, kBlue, kFull, kGreen));
  EXPECT_THAT(column_after({kOneThreeAndTheRest, {0x37, 0, 2}, {0x13}}), ElementsAre(kRed, kGreen, kBlue, kFull));
  EXPECT_THAT(column_after({{0x36, 0x10}, {0x37, 0, 1}}), ElementsAre(0, kRed, kGreen, kBlue));
}

TEST(DcsReads, RegistersAnswerAfterADummy) {
  TftDriver st;
  EXPECT_THAT(st.ask(0x04, 3), ElementsAre(0x85, 0x85, 0x52));
  EXPECT_THAT(st.ask(0xDC, 1), ElementsAre(0x52));
  EXPECT_THAT(st.ask(0x09, 4), ElementsAre(0x00, 0x61, 0x00, 0x00));
  EXPECT_THAT(st.ask(0x0A, 1), ElementsAre(0x08));
  EXPECT_THAT(st.ask(0x0C, 1), ElementsAre(0x06));
  st.init();
  st.command(0x36, {0x68});
  st.command(0x35, {0x01});
  st.command(0x51, {0x7E});
  st.command(0xC1, {1, 2, 3});
  EXPECT_THAT(st.ask(0x09, 4), ElementsAre(0xB4, 0x53, 0x26, 0x20));
  for (const auto& [code, answer] : std::map<int, int>{{0x0A, 0x9C},
                                                       {0x0B, 0x68},
                                                       {0x0C, 0x55},
                                                       {0x0D, 0x20},
                                                       {0x0E, 0xC0},
                                                       {0x0F, 0xC0},
                                                       {0x52, 0x7E},
                                                       {0xDB, 0x02}})
    EXPECT_THAT(st.ask(code, 1), ElementsAre(answer)) << code;
  EXPECT_THAT(st.finish(), panelsim::HasNoViolations());
  EXPECT_THAT(TftDriver("ili9341").ask(0xD3, 3), ElementsAre(0x00, 0x93, 0x41));
}

TEST(DcsReads, OnlyAWholeHardwareResetForgetsMadctlAndColmod) {
  TftDriver tft;
  const auto state = [&] {
    tft.display.wait(5ms);
    return Bytes{tft.ask(0x0A, 1)[0], tft.ask(0x0B, 1)[0], tft.ask(0x0C, 1)[0]};
  };
  tft.init();
  tft.command(0x36, {0x60});
  tft.reset(5us - Ps(1));
  EXPECT_THAT(state(), ElementsAre(0x9C, 0x60, 0x55));
  tft.command(0x01);
  EXPECT_THAT(state(), ElementsAre(0x08, 0x60, 0x55));
  tft.reset(5us);
  EXPECT_THAT(state(), ElementsAre(0x08, 0x00, 0x06));
}

TEST(DcsReads, TheMemoryIsReadAt18Bits) {
  for (const auto& [width, answer] : std::map<int, Bytes>{{8, {0xFC, 0, 0, 0, 0xFC, 0}},
                                                          {9, {0x1F8, 0, 0x007, 0x1C0}},
                                                          {16, {0xFC00, 0, 0xFC00}},
                                                          {18, {0x3F000, 0x00FC0}}}) {
    TftDriver tft("ili9341", "", width);
    tft.init();
    draw_column(tft);
    EXPECT_EQ(tft.ask(0x2E, std::ssize(answer)), answer) << width;
    EXPECT_EQ(tft.ask(0x3E, 1)[0], width == 18 ? 0x3F : 0) << width;
  }
}

TEST(DcsReads, TheAnswerIsOnlyThereWhileTheSheetPromisesIt) {
  TftDriver tft;
  tft.ask(0xDC, 0);
  const auto after = [&](Ps time) {
    tft.display.wait(time);
    return tft.display.get("db");
  };
  tft.play({{100ns, "rd", 0}});
  EXPECT_EQ(after(40ns - Ps(1)), 0xFF);
  EXPECT_EQ(after(Ps(1)), 0x52);
  tft.play({{100ns, "rd", 1}});
  EXPECT_EQ(after(20ns - Ps(1)), 0x52);
  EXPECT_EQ(after(Ps(1)), 0xFF);
}

TEST(DcsReads, OnSpiEachKindOfReadHasItsDummyClocks) {
  const auto ask = [](SpiDriver& spi, int code, int dummy, int bits) {
    spi.send(false, code);
    spi.receive(dummy);
    const std::uint64_t answer = spi.receive(bits);
    spi.deselect();
    return answer;
  };
  SpiDriver st("st7789-240x240", "", {{"cs", 1}, {"miso", 1}});
  EXPECT_EQ(ask(st, 0x04, 1, 24), 0x858552);
  EXPECT_EQ(ask(st, 0x09, 1, 32), 0x00610000);
  EXPECT_EQ(ask(st, 0xDA, 0, 8), 0x85);
  st.command(0x2C, {0x12, 0x34, 0x56});
  EXPECT_EQ(ask(st, 0x2E, 8, 24), 0x103454);
  EXPECT_THAT(st.finish().broken_rules(), ElementsAre("run.blank"));

  SpiDriver ili("ili9341", "", {{"cs", 1}, {"miso", 1}});
  EXPECT_EQ(ask(ili, 0xD3, 8, 24), 0x009341);
  ili.command(0xD9, {0x12});
  EXPECT_EQ(ask(ili, 0xD3, 0, 8), 0x93);
  EXPECT_EQ(ask(ili, 0x0A, 0, 8), 0x08);
}

using Counts = std::map<int, int>;

void expect_counts(const std::string& part, Counts counts) {
  counts.merge(Counts{{0x26, 1},
                      {0x2A, 4},
                      {0x2B, 4},
                      {0x30, 4},
                      {0x33, 6},
                      {0x35, 1},
                      {0x36, 1},
                      {0x37, 2},
                      {0x3A, 1},
                      {0x44, 2},
                      {0x51, 1},
                      {0x53, 1},
                      {0x55, 1},
                      {0x5E, 1},
                      {0x34, 0},
                      {0x38, 0},
                      {0x39, 0}});
  for (const auto& [code, count] : counts) {
    TftDriver tft(part, "size = [1, 1]");
    tft.command(code, Bytes(count + 1, 0x01));
    const std::string takes = " takes " + std::to_string(count) + " parameter";
    EXPECT_THAT(tft.finish().findings(), HasSubstr(takes)) << code;
  }
}

TEST(DcsCommands, EachTakesTheParametersOfItsSheet) {
  expect_counts(
      "st7789-240x320",
      {{0xB0, 2},  {0xB1, 3}, {0xB2, 5}, {0xB3, 3}, {0xB5, 1}, {0xB7, 1}, {0xB8, 4}, {0xBA, 1},  {0xBB, 1},  {0xBC, 1},
       {0xBD, 1},  {0xC0, 1}, {0xC1, 3}, {0xC2, 2}, {0xC3, 1}, {0xC4, 1}, {0xC5, 1}, {0xC6, 1},  {0xC7, 1},  {0xC8, 1},
       {0xCA, 1},  {0xCC, 1}, {0xD0, 2}, {0xD2, 1}, {0xDF, 4}, {0xE4, 3}, {0xE7, 1}, {0xE0, 14}, {0xE1, 14}, {0xE2, 64},
       {0xE3, 64}, {0xE8, 1}, {0xE9, 3}, {0xEC, 1}, {0xFA, 4}, {0xFC, 2}, {0xFE, 2}});
  expect_counts("ili9341",
                {{0x2D, 128}, {0xB0, 1},  {0xB1, 2},  {0xB2, 2}, {0xB3, 2}, {0xB4, 1}, {0xB5, 4}, {0xB6, 4}, {0xB7, 1},
                 {0xB8, 2},   {0xB9, 2},  {0xBA, 2},  {0xBB, 2}, {0xBC, 2}, {0xBE, 1}, {0xBF, 1}, {0xC0, 1}, {0xC1, 1},
                 {0xC5, 2},   {0xC7, 1},  {0xCB, 5},  {0xCF, 3}, {0xD0, 2}, {0xD1, 3}, {0xE8, 3}, {0xE9, 3}, {0xE0, 15},
                 {0xE1, 15},  {0xE2, 16}, {0xE3, 64}, {0xEA, 2}, {0xED, 4}, {0xF2, 1}, {0xF6, 3}, {0xF7, 1}});
}

TEST(DcsCommands, TheLibertiesOfUsualSequencesAreNoFindings) {
  const std::vector<Bytes> kOfBoth{{0x37, 0x00}, {0x35},       {0x2A, 0, 0, 0, 240},
                                   {0x2B, 0, 0}, {0x13, 0x00}, {0xB6, 0x0A, 0x82}};
  const std::map<std::string, std::vector<Bytes>> kOwn{
      {"st7789-240x320", {{0xC2, 0x01}, {0xD6, 0xA1}, {0xE4, 0x25, 0x00, 0x00}}},
      {"ili9341", {{0xEF, 0x03, 0x80, 0x02}, {0xF6, 0x01, 0x30}, {0x36, 0x08}}}};
  for (auto [part, commands] : kOwn) {
    TftDriver tft(part, kColumnGlass);
    tft.init();
    commands.insert(commands.end(), kOfBoth.begin(), kOfBoth.end());
    for (const Bytes& command : commands) tft.command(command[0], {command.begin() + 1, command.end()});
    draw_column(tft);
    EXPECT_THAT(tft.finish(), HasNoFindings()) << part;
  }
}

TEST(DcsCommands, WhatTheChipOrTheModelLacksIsSaid) {
  const auto findings = [](const std::string& part, int code, const Bytes& parameters) {
    TftDriver tft(part);
    tft.command(code, parameters);
    const Result result = tft.finish();
    EXPECT_THAT(result, BreaksRule("dcs.command"));
    return result.findings();
  };
  EXPECT_THAT(findings("st7789-240x240", 0xCF, {0}), HasSubstr("the ILI9341 has one"));
  EXPECT_THAT(findings("ili9341", 0x3A, {0x53}), HasSubstr("has no pixel format 0x53"));
  EXPECT_THAT(findings("st7789-240x240", 0xB0, {0x11, 0xF0}), HasSubstr("the RGB interface, which the model does not"));
  EXPECT_THAT(findings("ili9341", 0xB6, {0x0A, 0x82, 0x1D}), HasSubstr("only some gate lines"));
  EXPECT_THAT(findings("ili9341", 0x29, Bytes(100, 0xF8)), HasSubstr("send RAMWR"));
}

TEST(DcsLog, HasALineForEachCommandButNotForEachPixel) {
  TftDriver tft("st7789-240x320", "size = [1, 1]");
  tft.init();
  tft.ask(0x04, 3);
  for (int i = 0; i < 400; ++i) tft.draw(i % 200, 7, 1, 1, test_565);
  tft.finish();
  EXPECT_THAT(tft.log, Contains("read  0x04 RDDID 85 85 52"));
  EXPECT_THAT(tft.log, Contains("write 0x2B RASET 00 07 00 07: rows 7 to 7"));
  EXPECT_EQ(tft.log.size(), 306);
  EXPECT_EQ(tft.log.back(), "write 300 pixels in 300 windows");
}

TEST(DcsLog, DoesNotGrowWithPixelsThatAreTakenForCommands) {
  TftDriver tft("st7789-240x320", "size = [1, 1]");
  for (int i = 0; i < 6000; ++i) tft.command(0xF8);
  tft.finish();
  EXPECT_EQ(tft.log.size(), 5001);
  EXPECT_EQ(tft.log.back(), "write 0 pixels in 0 windows, and 1000 other commands");
}

TEST(DcsParts, AGlassMustLieInTheMemory) {
  EXPECT_THROW(TftDriver("st7789-240x240", "offset = [1, 0]"), panelsim::Error);
  EXPECT_THROW(TftDriver("ili9341", "size = [240]"), panelsim::Error);
  EXPECT_THROW(TftDriver("ili9341", "", 12), panelsim::Error);
}

}  // namespace
}  // namespace psim::test
