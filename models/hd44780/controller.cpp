#include "hd44780/controller.hpp"

#include <bit>

namespace psim {
namespace {

constexpr int kLineCells = Controller::kCells / 2;

constexpr bool has(Byte code, unsigned flag) { return (code & flag) != 0; }

}  // namespace

Instruction decode_instruction(Byte code) { return static_cast<Instruction>(std::bit_width(code)); }

Controller::Controller() {
  ddram_.fill(' ');
  ddram_known_.set();
}

Controller Controller::running(bool eight_bit, bool two_lines) {
  Controller controller;
  controller.ddram_known_.reset();
  controller.address_known_ = false;
  controller.display_on_ = true;
  controller.eight_bit_ = eight_bit;
  controller.two_lines_ = two_lines;
  return controller;
}

void Controller::execute(Byte code) {
  const Instruction instruction = decode_instruction(code);
  format_refused_ = false;
  if (instruction != Instruction::set_ddram && instruction != Instruction::set_cgram) ++revision_;
  switch (instruction) {
    case Instruction::none: return;
    case Instruction::clear:
      ddram_.fill(' ');
      ddram_known_.set();
      increment_ = true;
      [[fallthrough]];
    case Instruction::home:
      set_address(0, false);
      shift_ = 0;
      fresh_ = false;
      break;
    case Instruction::entry_mode:
      increment_ = has(code, 0x02);
      shift_on_write_ = has(code, 0x01);
      break;
    case Instruction::display_control:
      display_on_ = has(code, 0x04);
      cursor_on_ = has(code, 0x02);
      blink_on_ = has(code, 0x01);
      break;
    case Instruction::shift:
      if (has(code, 0x08)) {
        shift_display(!has(code, 0x04));
      } else {
        step(has(code, 0x04));
        load_prefetch();
        fresh_ = !in_cgram_;
      }
      break;
    case Instruction::function_set: set_function(code); break;
    case Instruction::set_cgram: set_address(code & 0x3F, true); break;
    case Instruction::set_ddram: set_address(code & 0x7F, false); break;
  }
  if (after_function_set_ && instruction != Instruction::function_set) format_fixed_ = true;
  after_function_set_ = instruction == Instruction::function_set;
}

// N and F only count at the head of a program. A change of width, or two function sets in a row, starts a new one.
void Controller::set_function(Byte code) {
  const bool two_lines = has(code, 0x08);
  const bool tall = has(code, 0x04);
  if (has(code, kEightBitFlag) != eight_bit_ || after_function_set_) format_fixed_ = false;
  eight_bit_ = has(code, kEightBitFlag);
  if (format_fixed_) {
    format_refused_ = two_lines != two_lines_ || (!two_lines && tall != tall_);
    return;
  }
  two_lines_ = two_lines;
  tall_ = tall;
}

void Controller::write(Byte data) {
  if (after_function_set_) format_fixed_ = true;
  after_function_set_ = format_refused_ = fresh_ = false;
  prefetch_ = data;
  if (!address_known_) return;
  if (in_cgram_) {
    cgram_[address_] = data;
    cgram_known_.set(address_);
  } else if (const std::optional<int> target = cell(address_)) {
    if (ddram_[*target] != data) ++revision_;
    ddram_[*target] = data;
    ddram_known_.set(*target);
  }
  if (shift_on_write_ && !in_cgram_) shift_display(increment_);
  step(increment_);
}

Byte Controller::read() {
  const Byte data = prefetch_;
  step(increment_);
  load_prefetch();
  return data;
}

std::optional<int> Controller::cell(int address) const {
  if (!two_lines_) return address < kCells ? std::optional(address) : std::nullopt;
  if (address % kSecondLine >= kLineCells) return std::nullopt;
  return address / kSecondLine * kLineCells + address % kSecondLine;
}

std::optional<int> Controller::shown_cell(int address) const {
  if (!two_lines_) return address < kSecondLine ? std::optional((address + shift_) % kCells) : std::nullopt;
  return address / kSecondLine * kLineCells + (address % kSecondLine + shift_) % kLineCells;
}

int Controller::address_of(int cell) const {
  return two_lines_ ? cell / kLineCells * kSecondLine + cell % kLineCells : cell;
}

int Controller::shift() const {
  const int ring = two_lines_ ? kLineCells : kCells;
  const int left = shift_ % ring;
  return left > ring * 3 / 4 ? left - ring : left;
}

Controller Controller::revealed(bool unshifted) const {
  Controller copy = *this;
  copy.display_on_ = true;
  if (unshifted) copy.shift_ = 0;
  return copy;
}

void Controller::set_address(int address, bool cgram) {
  address_ = address;
  in_cgram_ = cgram;
  address_known_ = true;
  load_prefetch();
}

void Controller::step(bool forward) {
  if (in_cgram_) {
    address_ = (address_ + (forward ? 1 : 63)) % 64;
    return;
  }
  // An address that does not exist lies in the gap after a line: it steps to the next line, or back into its own.
  const int last_before = two_lines_ && address_ < kSecondLine ? kLineCells - 1 : kCells - 1;
  const std::optional<int> now = cell(address_);
  const int next = now ? (*now + (forward ? 1 : kCells - 1)) % kCells : (last_before + (forward ? 1 : 0)) % kCells;
  address_ = address_of(next);
}

void Controller::shift_display(bool left) {
  shift_ = (shift_ + (left ? 1 : kCells - 1)) % kCells;
  ++revision_;
}

void Controller::load_prefetch() {
  const std::optional<int> source = cell(address_);
  prefetch_ = in_cgram_ ? cgram_[address_] : source ? ddram_[*source] : Byte{' '};
  prefetch_known_ = address_known_ && (in_cgram_ ? cgram_known_[address_] : source && ddram_known_[*source]);
  fresh_ = true;
}

}  // namespace psim
