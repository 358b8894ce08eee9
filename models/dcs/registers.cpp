#include "dcs/registers.hpp"

#include <bit>

namespace psim::dcs {
namespace {

constexpr int kUsualLcmctrl = 0x2C;
constexpr int kRowsOfAGateStep = 8;
/// RGBSET has this many entries for red, then twice as many for green, and then as many for blue.
constexpr unsigned kRedEntries = 32;

constexpr bool has(unsigned value, int index) { return (value >> index & 1U) != 0; }
constexpr unsigned bit_if(bool set, int index) { return set ? 1U << index : 0; }

}  // namespace

Registers::Registers(const ModuleSettings& module) : module_(&module) { reset(false); }

void Registers::preset(std::uint8_t code, const std::vector<int>& bytes) {
  std::copy(bytes.begin(), bytes.end(), parameters_[code].begin());
}

void Registers::reset(bool by_software) {
  const int kept_access = by_software ? parameters_[madctl][0] : 0;
  const int kept_format = by_software ? parameters_[colmod][0] : 0x06;
  modes_ = {};
  parameters_ = {};
  id_ = module_->id;
  diagnosis_ = 0;
  if (!by_software) table_.clear();
  preset(madctl, {kept_access});
  preset(colmod, {kept_format});
  const Point last = window_of(kWholeMemory, kept_access).last;
  preset(caset, {0, 0, last.x / 256, last.x % 256});
  preset(raset, {0, 0, last.y / 256, last.y % 256});
  preset(ptlar, {0, 0, 0x01, 0x3F});
  preset(vscrdef, {0, 0, 0x01, 0x40, 0, 0});
  preset(gamset, {0x01});
  if (chip() == Chip::st7789) {
    preset(ramctrl, {0x00, 0xF0});
    preset(lcmctrl, {kUsualLcmctrl});
    preset(gatectrl, {0x27, 0x00, 0x10});
  } else {
    preset(disctrl, {0x0A, 0x82, 0x27});
    preset(ifctl, {0x01});
  }
}

void Registers::execute(std::uint8_t code) {
  constexpr unsigned kBothTestsPassed = 0xC0;
  switch (code) {
    case swreset: reset(true); break;
    case slpin: modes_.awake = false; break;
    case slpout:
      if (!modes_.awake) diagnosis_ ^= kBothTestsPassed;
      modes_.awake = true;
      break;
    case ptlon:
    case noron:
      modes_.partial = code == ptlon;
      modes_.scrolling = false;
      break;
    case invoff:
    case invon: modes_.inverted = code == invon; break;
    case dispoff:
    case dispon: modes_.on = code == dispon; break;
    case teoff:
    case teon: modes_.tearing = code == teon; break;
    case idmoff:
    case idmon: modes_.idle = code == idmon; break;
    default: break;
  }
}

void Registers::set(std::uint8_t code, int index, std::uint8_t value) {
  if (code == colmod && depth_of(value) == 0) return;
  if (index < kParametersKept) parameters_[code][index] = value;
  if (code == vscsad && index == 1) modes_.scrolling = true;
  if (code == idset && chip() == Chip::st7789) id_.at(index) = value;
  if (code != rgbset) return;
  table_.resize(4 * kRedEntries);
  table_.at(index) = value;
}

void Registers::assume_running(bool knows_madctl) {
  modes_ = {.awake = true, .on = true, .inverted = module_->inverted, .scrolling = modes_.scrolling};
  set(colmod, 0, 0x05);
  if (knows_madctl) return;
  // A window that is wider than the memory shows that the picture is turned.
  const unsigned upright = (module_->mirror_x ? kMx : 0) | (module_->mirror_y ? kMy : 0) | (module_->bgr ? kBgr : 0);
  const Rect glass = module_->area();
  const bool is_turned = window().last.x > glass.last.x && window_of(glass, upright ^ kMv ^ kMx).contains(window());
  set(madctl, 0, static_cast<std::uint8_t>(is_turned ? upright ^ kMv ^ kMx : upright));
}

int Registers::number(std::uint8_t code, int index) const {
  return static_cast<int>(byte(code, 2 * index) << 8U | byte(code, 2 * index + 1));
}

unsigned Registers::access() const {
  if (chip() == Chip::ili9341) return byte(madctl) ^ (byte(ifctl) & (kOrientation | kBgr));
  const unsigned changed = byte(lcmctrl) ^ kUsualLcmctrl;
  return byte(madctl) ^ (has(changed, 6) ? kMy : 0) ^ (has(changed, 5) ? kBgr : 0) ^ (has(changed, 3) ? kMx : 0) ^
         (has(changed, 1) ? kMv : 0);
}

Scan Registers::scan() const {
  if (chip() == Chip::ili9341)
    return {has(byte(disctrl, 1), 5), has(byte(disctrl, 1), 6), modes_.inverted == has(byte(disctrl, 1), 7)};
  return {false, has(byte(gatectrl, 2) ^ byte(lcmctrl), 0), modes_.inverted != has(byte(lcmctrl), 4)};
}

bool Registers::wraps() const { return chip() == Chip::st7789 || has(byte(ifctl), 0); }

int Registers::depth_of(unsigned value) const {
  const bool is_st7789 = chip() == Chip::st7789;
  switch (value & 7U) {
    case 3: return is_st7789 ? kDepth12 : 0;
    case 5: return kDepth16;
    case 6: return kDepth18;
    // Its 24 bits are cut to the same 18.
    case 7: return is_st7789 ? kDepth18 : 0;
    default: return 0;
  }
}

bool Registers::is_little_endian() const {
  return chip() == Chip::st7789 ? has(byte(ramctrl, 1), 3) : has(byte(ifctl, 2), 5);
}

Packing Registers::packing(int bits, int width, bool is_serial) const {
  const bool is_st7789 = chip() == Chip::st7789;
  return packing_for(bits, width, byte(is_st7789 ? ramctrl : ifctl, 1) & 3U,
                     is_little_endian() && (is_st7789 || !is_serial));
}

Colour Registers::through_table(Colour colour) const {
  const std::uint32_t pixel = to_565(colour);
  Colour result = 0;
  for (const unsigned entry : {pixel >> 11U, kRedEntries + (pixel >> 5U & 0x3FU), 3 * kRedEntries + (pixel & 0x1FU)}) {
    const unsigned level = table_[entry] & 0x3FU;
    result = result << 8U | level << 2U | level >> 4U;
  }
  return result;
}

bool Registers::can_scroll() const {
  const int top = number(vscrdef);
  const int rows = number(vscrdef, 1);
  return top + rows + number(vscrdef, 2) == kMemoryRows && number(vscsad) >= top && number(vscsad) < top + rows;
}

// ST7789VW sections 9.1.3 to 9.1.10, and ILI9341 sections 8.2.3 to 8.2.10.
std::uint32_t Registers::status(std::uint8_t code, Time time) const {
  constexpr std::uint32_t kIli9341Id = 0x009341;
  constexpr std::int64_t kRefreshRate = 60;
  constexpr Time kRowTime = 1000_ms / (kRefreshRate * kMemoryRows);
  const bool is_st7789 = chip() == Chip::st7789;
  const unsigned power =
      bit_if(modes_.idle, 3) | bit_if(modes_.partial, 2) | bit_if(modes_.awake, 1) | bit_if(!modes_.partial, 0);
  const unsigned image = is_st7789 ? bit_if(modes_.scrolling, 7) | bit_if(modes_.inverted, 5) : 0;
  const unsigned gamma = is_st7789 ? std::countr_zero(byte(gamset) | 0x10U) % 4 : 0;
  const unsigned access_bits = byte(madctl) & 0xFCU;
  switch (code) {
    case rddid: return id_[0] << 16U | id_[1] << 8U | id_[2];
    case rdid1:
    case rdid2:
    case rdid3: return id_[code - rdid1];
    case rdid4: return kIli9341Id;
    case rddst:
      return bit_if(modes_.awake, 31) | access_bits << 23U | (byte(colmod) & 7U) << 20U | power << 16U | image << 8U |
             bit_if(modes_.on, 10) | bit_if(modes_.tearing, 9) | gamma << 6U | bit_if(has(byte(teon), 0), 5);
    case rddpm: return bit_if(modes_.awake, 7) | power << 3U | bit_if(modes_.on, 2);
    case rddmadctl: return access_bits;
    case rddcolmod: return byte(colmod) & 0x77U;
    case rddim: return image | gamma;
    case rddsm: return bit_if(modes_.tearing, 7) | bit_if(has(byte(teon), 0), 6);
    case rddsdr: return diagnosis_;
    case gscan: return modes_.awake ? time.ps / kRowTime.ps % kMemoryRows : 0;
    // Each of these reads back the command before it.
    case rddisbv:
    case rdctrld:
    case rdcabc:
    case rdcabcmb: return byte(code - 1);
    default: return 0;
  }
}

std::vector<std::uint8_t> Registers::answer(const Command& command, Time time) const {
  const std::uint32_t value = status(command.code, time);
  std::vector<std::uint8_t> bytes;
  for (int i = command.count; i-- > 0;) bytes.push_back(static_cast<std::uint8_t>(value >> (kByteBits * i)));
  return bytes;
}

bool Registers::drives_the_glass(int first_row, int rows) const {
  const Rect glass = module_->area();
  return first_row == 0 && rows > glass.last.y && (rows >= kMemoryRows || !scan().flip_y);
}

std::string Registers::unmodelled(std::uint8_t code) const {
  const bool is_st7789 = chip() == Chip::st7789;
  const auto rows_of = [](unsigned steps) { return static_cast<int>(steps & 0x3FU) * kRowsOfAGateStep; };
  if (is_st7789 ? code == ramctrl && (byte(ramctrl) & 0x11U) != 0 : code == ifctl && (byte(ifctl, 2) & 0x06U) != 0)
    return "the RGB interface";
  if (is_st7789 && code == spi2en && has(byte(spi2en), 4)) return "a second data lane";
  if (code != (is_st7789 ? gatectrl : disctrl)) return "";
  if (is_st7789 ? has(byte(gatectrl, 2), 2) : has(byte(disctrl, 1), 4)) return "another order of the gate lines";
  const int rows = rows_of(is_st7789 ? byte(gatectrl) : byte(disctrl, 2)) + kRowsOfAGateStep;
  return drives_the_glass(is_st7789 ? rows_of(byte(gatectrl, 1)) : 0, rows) ? "" : "a scan of only some gate lines";
}

}  // namespace psim::dcs
