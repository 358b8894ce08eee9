#include "hd44780/whereabouts.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "core/text.hpp"

namespace psim {
namespace {

using Hint = std::optional<Words>;

std::u32string without_spaces_around(std::u32string_view text) {
  if (is_spaces(text)) return {};
  const std::size_t first = text.find_first_not_of(U' ');
  return std::u32string(text.substr(first, text.find_last_not_of(U' ') + 1 - first));
}

/// Where `text` starts in `ring`, which wraps.
std::optional<int> find_in_ring(const std::u32string& ring, const std::u32string& text) {
  const std::u32string twice = ring + ring;
  const auto found = std::search(twice.begin(), twice.end(), text.begin(), text.end(),
                                 [](char32_t shown, char32_t wanted) { return Font::looks_like(wanted, shown); });
  if (text.empty() || found == twice.end()) return std::nullopt;
  return static_cast<int>(found - twice.begin());
}

/// Looks for text in one controller.
class TextSearch {
 public:
  TextSearch(const ModuleState& state, int index)
      : state_(state),
        module_(state.context.part().get<CharacterSettings>()),
        index_(index),
        controller_(state.ports[index]->controller()),
        history_(state.monitor.history(index)),
        revealed_(controller_.revealed(false)),
        unshifted_(controller_.revealed(true)) {}

  Hint row(int row) const {
    const std::u32string& wanted = state_.monitor.expected()[row];
    if (!controller_.display_on() && glass_of(revealed_).holds(row, wanted)) return off("the text is in RAM, but ");
    if (controller_.shift() != 0 && !is_spaces(wanted) && glass_of(unshifted_).holds(row, wanted)) return shifted();
    if (const auto& spoiling = state_.monitor.spoiling(row)) return spoiled(spoiling->event, spoiling->shown);
    if (!controller_.display_on()) return off("");

    // The whole row, or else the part of it from the first wrong character on.
    const std::u32string shown = state_.monitor.glass().text()[row];
    const auto [wrong, unused] = std::mismatch(wanted.begin(), wanted.end(), shown.begin(), Font::looks_like);
    for (const std::size_t from : {std::size_t{0}, static_cast<std::size_t>(wrong - wanted.begin())}) {
      const std::u32string text = without_spaces_around(wanted.substr(from));
      if (text.empty()) continue;
      if (Hint hint = find(text, row, static_cast<int>(wanted.find_first_not_of(U' ', from)))) return hint;
    }
    return dropped();
  }

  Words blank() const {
    const bool has_text = !is_spaces(display_ram());
    if (!controller_.display_on()) return off(has_text ? "characters were written, but " : "");
    if (controller_.shift() != 0 && glass_of(unshifted_).has_ink(index_)) return shifted();
    if (history_.darkened) return spoiled(*history_.darkened, true);
    const std::u32string ram = display_ram();
    if (const std::size_t cell = ram.find_first_not_of(U' ');
        has_text && !state_.monitor.glass().position(index_, static_cast<int>(cell)))
      return off_the_glass(without_spaces_around(ram), static_cast<int>(cell), index_ * module_.rows_each(), 0);
    if (const Hint hint = dropped()) return *hint;
    if (history_.characters == 0 && history_.user_rows > 0) {
      return {fmt::format("all {} of data went into CGRAM", counted(history_.user_rows, "byte")), "", kLeaveCgram};
    }
    if (history_.characters == 0) {
      return {
          "no character was written", "",
          state_.monitor.still_writing(state_.end) ? kRunLonger : "write characters with RS high, or run for longer"};
    }
    return {fmt::format("{} written, but none that is left has a dot on",
                        counted(history_.characters, "character") + (history_.characters == 1 ? " was" : " were")),
            "", "check the codes in the transfer log, and that no clear follows them"};
  }

 private:
  static constexpr const char* kLeaveCgram =
      "set a display address (0x80 plus the address) before writing text; 0x40 to 0x7F choose CGRAM";
  static constexpr const char* kRunLonger = "run for longer: the design was still writing at the end";

  /// The glass, were every controller like this one.
  CharacterGlass glass_of(const Controller& controller) const {
    return {state_.context.part(), state_.font, std::vector<const Controller*>(state_.ports.size(), &controller)};
  }

  std::u32string display_ram() const {
    std::u32string text;
    for (int cell = 0; cell < Controller::kCells; ++cell) text += state_.font.character(controller_.code(cell));
    return text;
  }

  std::u32string user_ram() const {
    std::u32string text;
    for (int address = 0; address < Controller::kUserBytes; ++address) {
      const std::optional<Byte> code = controller_.user_byte(address);
      text += code ? state_.font.character(*code) : U'\0';
    }
    return text;
  }

  /// Text that belongs at this row and column.
  Hint find(const std::u32string& text, int row, int column) const {
    const std::string quoted = '"' + encode_utf8(text) + '"';
    const std::u32string ram = display_ram();
    if (const std::optional<int> cell = find_in_ring(ram, text)) {
      const auto at = state_.monitor.glass().position(index_, *cell);
      if (!at) return controller_.shift() != 0 ? shifted() : off_the_glass(text, *cell, row, column);
      // A character or two may be there by chance.
      if (*at != std::pair(row, column) && text.size() > 2) {
        if (controller_.shift() != 0) return shifted();
        return Words{fmt::format("{} is at row {}, column {}, which is address 0x{:02X}", quoted, at->first + 1,
                                 at->second + 1, controller_.address_of(*cell)),
                     "", set_address(row, column)};
      }
    }
    if (text.size() > 1 && find_in_ring(user_ram(), text)) return Words{quoted + " went into CGRAM", "", kLeaveCgram};
    if (text.size() > 1 && !controller_.increments() && find_in_ring(ram, {text.rbegin(), text.rend()})) {
      return Words{quoted + " was written from right to left: the entry mode decrements the address", "",
                   "send entry mode 0x06"};
    }
    return std::nullopt;
  }

  std::string set_address(int row, int column) const {
    const int address = module_.address(row, column);
    return fmt::format("set address 0x{:02X} (instruction 0x{:02X}) to write at row {}, column {}", address,
                       0x80 | address, row + 1, column + 1);
  }

  Words off_the_glass(const std::u32string& text, int cell, int row, int column) const {
    const int address = controller_.address_of(cell);
    const std::string went = fmt::format("{} (\"{}\") went to RAM that is off the glass, from address 0x{:02X}",
                                         counted(std::ssize(text), "character"), encode_utf8(text), address);
    if (!controller_.two_lines() && address >= Controller::kSecondLine && module_.needs_two_lines()) {
      return {went, "the controller is in one-line mode, and does not show the second line",
              "set N in the function set: 0x38, or 0x28 on four wires"};
    }
    return {went, "the address does not wrap at the edge of the glass", set_address(row, column)};
  }

  Words off(const std::string& behind) const {
    if (state_.ports[index_]->intended().display_on())
      return {behind + "the display is off: the instruction that switches it on was lost", "", "fix the waits"};
    if (history_.switched_off) {
      return {fmt::format("{}the display is off: {} switched it off at {}", behind,
                          history_.switched_off->transfer.subject(state_.font),
                          format_instant(history_.switched_off->time)),
              "", "send display on (0x0C) after it"};
    }
    const bool under_way = history_.characters == 0 && state_.monitor.still_writing(state_.end);
    return {behind + "the display is off: it was never switched on", "",
            under_way ? kRunLonger : "send display on (0x0C): the initialisation leaves it off"};
  }

  Words shifted() const {
    const int shift = controller_.shift();
    const std::string by = fmt::format("the text is in RAM, but the display is shifted {} by {}",
                                       shift > 0 ? "left" : "right", counted(std::abs(shift), "place"));
    if (controller_.shifts_on_write())
      return {by, "the entry mode shifts it at every character", "clear S in the entry mode: send 0x06"};
    return {by, "", "send return home (0x02), which undoes the shift"};
  }

  Words spoiled(const GlassMonitor::Event& event, bool shown) const {
    const bool cleared = event.transfer.instruction() == Instruction::clear;
    std::string remedy =
        cleared ? "send the clear before the text, not after it" : "look at that write in the transfer log";
    if (state_.ports[index_]->may_be_busy(state_.end) ||
        (event.time < history_.last_character && state_.monitor.still_writing(state_.end)))
      remedy = "the run ends while the design is redrawing; end it at another time, or write without clearing";
    return {fmt::format("the text was {}, and then {} {} it at {}", shown ? "shown" : "written",
                        event.transfer.subject(state_.font), cleared ? "wiped" : "changed", format_instant(event.time)),
            "", remedy};
  }

  Hint dropped() const {
    if (history_.dropped == 0) return std::nullopt;
    return Words{fmt::format("{} went to an address that does not exist", counted(history_.dropped, "character")),
                 "no datasheet says what then happens; in the model it is dropped", "start the second line at 0x40"};
  }

  const ModuleState& state_;
  const CharacterSettings& module_;
  int index_;
  const Controller& controller_;
  const GlassMonitor::History& history_;
  Controller revealed_;
  Controller unshifted_;
};

}  // namespace

std::optional<Words> where_row_went(const ModuleState& state, int row) {
  if (state.ports.empty()) return Words{"the module has no power", "", "end the run while vdd is high"};
  return TextSearch(state, row / state.context.part().get<CharacterSettings>().rows_each()).row(row);
}

Words why_nothing_shows(const ModuleState& state, int controller) { return TextSearch(state, controller).blank(); }

}  // namespace psim
