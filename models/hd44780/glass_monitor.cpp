#include "hd44780/glass_monitor.hpp"

#include <algorithm>
#include <utility>

namespace psim {

GlassMonitor::GlassMonitor(const Context& context, const Font& font)
    : part_(context.part()),
      module_(part_.get<CharacterSettings>()),
      font_(font),
      expected_(expected_rows(context.setup)) {
  watch({});
}

void GlassMonitor::watch(std::vector<const Controller*> controllers) {
  controllers_ = std::move(controllers);
  glass_.emplace(part_, font_, controllers_);
  halves_.assign(controllers_.size(), Half{FlickerMeter(part_.flicker_period)});
  rows_.assign(expected_.size(), Row{});
  pauses_ = {};
}

void GlassMonitor::wrote(int controller, const Transfer& transfer, Time time) {
  Half& half = halves_[controller];
  const Controller& chip = *controllers_[controller];
  const Event event{transfer, time};
  pace_ = time - std::exchange(last_write_, time);
  count(half, chip, event);
  if (!transfer.rs) {
    for (Row& row : rows_) row.settled = row.right;
  }
  if (std::exchange(half.revision, chip.revision()) == chip.revision()) return;
  changed_ = time;

  if (half.has_user_codes) {
    if (time - half.changed >= part_.flicker_period) half.history.user_codes_seen |= half.user_codes;
    if (const unsigned codes = glass_->user_codes(controller); codes != half.user_codes) {
      half.user_codes = codes;
      half.changed = time;
    }
  }
  follow_ink(controller, event);
  if (!rows_.empty()) follow_rows(controller, event);
  if (half.on && !chip.display_on()) half.history.switched_off = event;
  half.on = chip.display_on();
}

void GlassMonitor::count(Half& half, const Controller& controller, const Event& event) {
  const Transfer& transfer = event.transfer;
  History& history = half.history;
  history.last_write = event.time;
  if (transfer.rs && transfer.cgram) {
    ++history.user_rows;
  } else if (transfer.rs) {
    ++history.characters;
    history.last_character = event.time;
    if (transfer.address >= 0 && !controller.has_address(transfer.address)) ++history.dropped;
    half.has_user_codes = half.has_user_codes || transfer.byte < Controller::kUserCodes;
    half.initialising = false;
  } else if (transfer.instruction() == Instruction::function_set) {
    half.initialising = true;
  } else if (transfer.instruction() == Instruction::set_cgram && controller.address() % 8 != 0) {
    history.odd_user_address = history.odd_user_address.value_or(controller.address());
  } else if (transfer.instruction() == Instruction::shift && (transfer.byte & 0x08U) != 0) {
    if (half.shifted) history.scrolls_until = event.time + (event.time - *half.shifted) * 2;
    half.shifted = event.time;
  }
}

// Text that is scrolled away or written over does not flicker, however fast a simulation does it.
void GlassMonitor::follow_ink(int index, const Event& event) {
  Half& half = halves_[index];
  const bool inked = glass_->has_ink(index);
  if (std::exchange(half.inked, inked) == inked) return;
  pauses_.show(event.time, std::any_of(halves_.begin(), halves_.end(), [](const Half& one) { return one.inked; }));
  if (inked) {
    half.meter.show(event.time, true);
    const auto worst = half.meter.worst();
    if (!worst || (flicker_ && worst->returns <= flicker_->stretch.returns)) return;
    flicker_ = half.blanking;
    flicker_->stretch = *worst;
    return;
  }
  half.history.darkened = event;
  const Instruction by = event.transfer.instruction();
  if (by != Instruction::clear && by != Instruction::display_control && by != Instruction::function_set) return;
  half.meter.show(event.time, false);
  half.blanking = {{}, event.transfer, half.initialising};
}

void GlassMonitor::follow_rows(int index, const Event& event) {
  for (int i = index * module_.rows_each(); i < (index + 1) * module_.rows_each(); ++i) {
    Row& row = rows_[i];
    const bool right = glass_->holds(i, expected_[i]);
    if (row.right && !right && row.settled && !is_spaces(expected_[i])) row.spoiling = {event, halves_[index].on};
    row.settled = row.settled && right;
    row.right = right;
  }
}

}  // namespace psim
