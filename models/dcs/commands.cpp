#include "dcs/commands.hpp"

#include <fmt/format.h>

#include <span>

namespace psim::dcs {
namespace {

constexpr CommandKind kRead = CommandKind::read;

// clang-format off
/// ST7789VW section 9.1 and ILI9341 section 8.1 agree on these.
constexpr Command kCommonCommands[] = {
    {0x00, "NOP"},                 {0x01, "SWRESET"},             {0x04, "RDDID", 3, kRead},
    {0x09, "RDDST", 4, kRead},     {0x0A, "RDDPM", 1, kRead},     {0x0B, "RDDMADCTL", 1, kRead},
    {0x0C, "RDDCOLMOD", 1, kRead}, {0x0D, "RDDIM", 1, kRead},     {0x0E, "RDDSM", 1, kRead},
    {0x0F, "RDDSDR", 1, kRead},    {0x10, "SLPIN"},               {0x11, "SLPOUT"},
    {0x12, "PTLON"},               {0x13, "NORON"},               {0x20, "INVOFF"},
    {0x21, "INVON"},               {0x26, "GAMSET", 1},           {0x28, "DISPOFF"},
    {0x29, "DISPON"},              {0x2A, "CASET", 4},            {0x2B, "RASET", 4},
    {0x30, "PTLAR", 4},            {0x33, "VSCRDEF", 6},          {0x34, "TEOFF"},
    {0x35, "TEON", 1},             {0x36, "MADCTL", 1},           {0x37, "VSCSAD", 2},
    {0x38, "IDMOFF"},              {0x39, "IDMON"},               {0x3A, "COLMOD", 1},
    {0x44, "STE", 2},              {0x45, "GSCAN", 2, kRead},     {0x51, "WRDISBV", 1},
    {0x52, "RDDISBV", 1, kRead},   {0x53, "WRCTRLD", 1},          {0x54, "RDCTRLD", 1, kRead},
    {0x55, "WRCABC", 1},           {0x56, "RDCABC", 1, kRead},    {0x5E, "WRCABCMB", 1},
    {0x5F, "RDCABCMB", 1, kRead},  {0xDA, "RDID1", 1, kRead},     {0xDB, "RDID2", 1, kRead},
    {0xDC, "RDID3", 1, kRead},
    {0x2C, "RAMWR", 0, CommandKind::write_pixels},  {0x2E, "RAMRD", 0, CommandKind::read_pixels},
    {0x3C, "WRMEMC", 0, CommandKind::write_pixels}, {0x3E, "RDMEMC", 0, CommandKind::read_pixels},
};

/// ST7789VW sections 9.1 and 9.2. The last two are in no sheet: TFT_eSPI sends B6, and modules' makers D6.
constexpr Command kSt7789Commands[] = {
    {0x68, "RDABCSDR", 1, kRead},
    {0xB0, "RAMCTRL", 2},    {0xB1, "RGBCTRL", 3},    {0xB2, "PORCTRL", 5},    {0xB3, "FRCTRL1", 3},
    {0xB5, "PARCTRL", 1},    {0xB7, "GCTRL", 1},      {0xB8, "GTADJ", 4},      {0xBA, "DGMEN", 1},
    {0xBB, "VCOMS", 1},      {0xBC, "POWSAVE", 1},    {0xBD, "DLPOFFSAVE", 1}, {0xC0, "LCMCTRL", 1},
    {0xC1, "IDSET", 3},      {0xC2, "VDVVRHEN", 2},   {0xC3, "VRHS", 1},       {0xC4, "VDVS", 1},
    {0xC5, "VCMOFSET", 1},   {0xC6, "FRCTRL2", 1},    {0xC7, "CABCCTRL", 1},   {0xC8, "REGSEL1", 1},
    {0xCA, "REGSEL2", 1},    {0xCC, "PWMFRSEL", 1},   {0xD0, "PWCTRL1", 2},    {0xD2, "VAPVANEN", 1},
    {0xDF, "CMD2EN", 4},     {0xE0, "PVGAMCTRL", 14}, {0xE1, "NVGAMCTRL", 14}, {0xE2, "DGMLUTR", 64},
    {0xE3, "DGMLUTB", 64},   {0xE4, "GATECTRL", 3},   {0xE7, "SPI2EN", 1},     {0xE8, "PWCTRL2", 1},
    {0xE9, "EQCTRL", 3},     {0xEC, "PROMCTRL", 1},   {0xFA, "PROMEN", 4},     {0xFC, "NVMSET", 2},
    {0xFE, "PROMACT", 2},
    {0xB6, "undocumented", 4}, {0xD6, "undocumented", 1},
};

/// ILI9341 sections 8.1 and 8.4. The last two are in no sheet: Adafruit's library and TFT_eSPI send both.
constexpr Command kIli9341Commands[] = {
    {0x2D, "RGBSET", 128},
    {0xB0, "IFMODE", 1},     {0xB1, "FRMCTR1", 2},    {0xB2, "FRMCTR2", 2},    {0xB3, "FRMCTR3", 2},
    {0xB4, "INVTR", 1},      {0xB5, "PRCTR", 4},      {0xB6, "DISCTRL", 4},    {0xB7, "ETMOD", 1},
    {0xB8, "BLCTRL1", 2},    {0xB9, "BLCTRL2", 2},    {0xBA, "BLCTRL3", 2},    {0xBB, "BLCTRL4", 2},
    {0xBC, "BLCTRL5", 2},    {0xBE, "BLCTRL7", 1},    {0xBF, "BLCTRL8", 1},    {0xC0, "PWCTRL1", 1},
    {0xC1, "PWCTRL2", 1},    {0xC5, "VMCTRL1", 2},    {0xC7, "VMCTRL2", 1},    {0xCB, "PWCTRLA", 5},
    {0xCF, "PWCTRLB", 3},    {0xD0, "NVMWR", 2},      {0xD1, "NVMPKEY", 3},    {0xD2, "RDNVM", 2, kRead},
    {0xD3, "RDID4", 3, kRead},
    {0xE0, "PGAMCTRL", 15},  {0xE1, "NGAMCTRL", 15},  {0xE2, "DGAMCTRL1", 16}, {0xE3, "DGAMCTRL2", 64},
    {0xE8, "DTCTRLA", 3},    {0xE9, "DTCTRLA2", 3},   {0xEA, "DTCTRLB", 2},    {0xED, "PWSEQCTRL", 4},
    {0xF2, "EN3G", 1},       {0xF6, "IFCTL", 3},      {0xF7, "PUMPCTRL", 1},
    {0xD9, "undocumented", 1}, {0xEF, "undocumented", 3},
};
// clang-format on

using CommandTable = std::array<Command, UINT8_MAX + 1>;

CommandTable table_with(std::span<const Command> own) {
  CommandTable table;
  for (std::size_t code = 0; code < table.size(); ++code)
    table[code] = {.code = static_cast<std::uint8_t>(code), .kind = CommandKind::unknown};
  for (const Command& command : kCommonCommands) table[command.code] = command;
  for (const Command& command : own) table[command.code] = command;
  return table;
}

}  // namespace

const Command& command_of(Chip chip, std::uint8_t code) {
  static const CommandTable st7789 = table_with(kSt7789Commands);
  static const CommandTable ili9341 = table_with(kIli9341Commands);
  return (chip == Chip::st7789 ? st7789 : ili9341)[code];
}

std::string command_text(const Command& command) {
  const std::string code = fmt::format("0x{:02X}", command.code);
  return command.kind == CommandKind::unknown ? code : fmt::format("{} ({})", command.name, code);
}

bool is_drawing(std::uint8_t code) {
  return code == nop || code == caset || code == raset || code == ramwr || code == wrmemc;
}

}  // namespace psim::dcs
