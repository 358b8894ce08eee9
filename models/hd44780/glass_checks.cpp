#include "hd44780/glass_checks.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "core/text.hpp"
#include "hd44780/rules.hpp"

namespace psim {
namespace {

constexpr const char* kUnknownCells = "the recording starts in mid-stream, and never shows what some of the cells hold";

std::string without_padding(const std::u32string& row) {
  return encode_utf8(row.substr(0, row.find_last_not_of(U' ') + 1));
}

std::string row_difference(int row, const std::u32string& shown, const std::u32string& wanted) {
  return fmt::format(R"(row {} shows "{}", not "{}")", row + 1, without_padding(shown), without_padding(wanted));
}

/// Why what is on the glass at the end says nothing about the design; empty if it does.
std::string why_glass_is_moot(const ModuleState& state) {
  if (state.ports.empty()) return "the module has no power at the end";
  if (state.counts.writes == 0) return "nothing was written";
  const bool partial = std::any_of(state.ports.begin(), state.ports.end(), std::mem_fn(&Port::in_mid_stream));
  return partial ? "the recording starts in mid-stream or has gaps, so what was written there is unknown" : "";
}

std::optional<Words> check_expected_text(const ModuleState& state) {
  const CharacterGlass& glass = state.monitor.glass();
  const TextRows rows = glass.text();
  const TextRows intended =
      CharacterGlass(state.context.part(), state.font, controllers_of(state.ports, &Port::intended)).text();
  std::optional<Words> first_trace;
  for (int row = 0; row < std::ssize(state.monitor.expected()); ++row) {
    const std::u32string& wanted = state.monitor.expected()[row];
    int column = 0;
    for (; column < std::ssize(wanted); ++column) {
      if (!glass.is_known(row, column)) {
        state.context.ledger.leave_undecided(kExpectText, kUnknownCells);
      } else if (!Font::looks_like(wanted[column], rows[row][column])) {
        break;
      }
    }
    const bool right = column == std::ssize(wanted);
    const bool lost = std::equal(wanted.begin(), wanted.end(), intended[row].begin(), Font::looks_like);
    const std::optional<Words> trace = right || lost ? std::nullopt : where_row_went(state, row);
    if (!first_trace) first_trace = trace;
    state.context.ledger.require(kExpectText, right, {state.end, state.end}, [&] {
      Words words{row_difference(row, rows[row], wanted), fmt::format("they differ from column {}", column + 1)};
      if (trace) {
        words.context = trace->message;
        words.remedy = trace->remedy;
      } else if (lost) {
        words.remedy = "it would be right had no write been lost; fix the waits";
      } else if (state.monitor.still_writing(state.end)) {
        words.remedy = "the design was still writing at the end; check that the run is long enough";
      } else {
        words.remedy = "compare the transfer log with the text that was meant";
      }
      return words;
    });
  }
  return first_trace;
}

/// Whether the bench expects these rows to be blank.
bool expects_blank(const TextRows& expected, int from, int to) {
  return !expected.empty() && std::all_of(expected.begin() + from, expected.begin() + to, is_spaces);
}

/// Whether the run ends between two showings of a text that blinks, scrolls or is redrawn.
bool ends_between_showings(const ModuleState& state) {
  for (int i = 0; i < std::ssize(state.ports); ++i) {
    const GlassMonitor::History& history = state.monitor.history(i);
    const Controller& controller = state.ports[i]->controller();
    if (controller.display_on() && history.characters > 0 && state.end <= history.scrolls_until) return true;
    // The design has had no time to write again.
    if (history.darkened && history.darkened->time == history.last_write && state.ports[i]->may_be_busy(state.end))
      return true;
  }
  return state.monitor.in_pause(state.end);
}

/// One half of a module that stays off while the other is in use.
std::optional<Words> dead_half(const ModuleState& state, int half) {
  const int rows = state.context.part().get<CharacterSettings>().rows_each();
  const GlassMonitor::History& history = state.monitor.history(half);
  if (state.ports[half]->controller().display_on() || history.switched_off ||
      expects_blank(state.monitor.expected(), half * rows, (half + 1) * rows))
    return std::nullopt;
  const std::string which = fmt::format("rows {} to {} are blank: ", half * rows + 1, (half + 1) * rows);
  if (!history.last_write) {
    return Words{fmt::format("{}the controller on E{} was never initialised", which, half + 1), "",
                 "send the initialisation to both controllers, on E1 and on E2"};
  }
  Words words = why_nothing_shows(state, half);
  words.message = fmt::format("{}on E{}, {}", which, half + 1, words.message);
  return words;
}

/// Returns whether the glass is blank whatever the lamp does.
bool check_blank_glass(const ModuleState& state, const std::optional<Words>& unlit) {
  Ledger& ledger = state.context.ledger;
  const TextRows& expected = state.monitor.expected();
  if (const std::string why = why_glass_is_moot(state); !why.empty()) {
    ledger.excuse(Rule::run_blank, why);
    return false;
  }
  const Span end{state.end, state.end};
  ledger.exercise(Rule::run_blank);
  if (expects_blank(expected, 0, static_cast<int>(expected.size()))) return false;

  bool visible = false;
  int busiest = 0;
  for (int i = 0; i < std::ssize(state.ports); ++i) {
    visible = visible || state.monitor.glass().has_ink(i) || state.monitor.glass().has_cursor(i);
    if (state.monitor.history(i).characters > state.monitor.history(busiest).characters) busiest = i;
  }
  bool blank = false;
  if (visible) {
    for (int i = 0; i < std::ssize(state.ports); ++i) {
      const std::optional<Words> dead = dead_half(state, i);
      blank = !ledger.require(Rule::run_blank, !dead, end, [&] { return *dead; }) || blank;
    }
  } else if (ends_between_showings(state)) {
    ledger.note("the glass is blank at the end, but only while it blinks, scrolls or is redrawn");
  } else {
    blank = !ledger.require(Rule::run_blank, false, end, [&] {
      Words words = why_nothing_shows(state, busiest);
      words.message = "the glass is blank: " + words.message;
      return words;
    });
  }
  ledger.require(Rule::run_blank, !unlit, end, [&] { return *unlit; });
  return blank;
}

void check_glass_flicker(const ModuleState& state) {
  const std::optional<GlassMonitor::Flicker>& flicker = state.monitor.flicker();
  if (state.counts.writes == 0) return state.context.ledger.excuse(Rule::run_flicker, "nothing was written");
  state.context.ledger.require(Rule::run_flicker, !flicker, flicker ? flicker->stretch.span : Span{}, [&] {
    const bool cleared = flicker->blanker.instruction() == Instruction::clear;
    const Time length = flicker->stretch.span.length();
    Words words{fmt::format("the display is {} {} times in {}, and is blank for {:.0f} % of that",
                            flicker->initialised ? "initialised again"
                            : cleared            ? "cleared"
                                                 : "switched off and on",
                            flicker->stretch.returns, format_time(length),
                            100 * flicker->stretch.dark.value() / length.value()),
                fmt::format("{} blanks it each time, and anything faster than flicker_period, {}, counts as flicker",
                            flicker->blanker.subject(state.font), format_time(state.context.part().flicker_period)),
                "set the address and write over the old text, with spaces where it was longer"};
    words.remedy = (flicker->initialised ? "initialise once; then "
                    : cleared            ? "do not clear: "
                                         : "leave the display on: ") +
                   words.remedy;
    return words;
  });
}

void check_user_characters(const ModuleState& state, int half) {
  const Controller& controller = state.ports[half]->controller();
  const GlassMonitor::History& history = state.monitor.history(half);
  const unsigned codes = history.user_codes_seen | state.monitor.glass().user_codes(half);
  const int height = controller.tall_font() ? Font::kRows : 8;
  const int step = controller.tall_font() ? 2 : 1;
  std::vector<std::string> never;
  std::vector<std::string> partly;
  for (int code = 0; code < 8; code += step) {
    if (((codes | codes >> 8U) >> code & low_bits(step)) == 0) continue;
    int rows = 0;
    for (int row = 0; row < height; ++row) rows += controller.user_row_is_known(static_cast<Byte>(code), row) ? 1 : 0;
    if (rows == 0) never.push_back(std::to_string(code / step));
    if (rows > 0 && rows < height)
      partly.push_back(fmt::format("glyph {} has only {} of its {} rows", code / step, rows, height));
  }
  state.context.ledger.require(Rule::run_unwritten, never.empty() && partly.empty(), {state.end, state.end}, [&] {
    if (!never.empty()) {
      partly.insert(partly.begin(), fmt::format(fmt::runtime(never.size() == 1 ? "glyph {} was never written"
                                                                               : "glyphs {} were never written"),
                                                join(never)));
    }
    Words words{fmt::format("{}user-defined characters are on show, but in CGRAM {}",
                            state.ports.size() > 1 ? fmt::format("E{}: ", half + 1) : "", join(partly, ", and ")),
                "reset does not clear CGRAM, so a module shows stray dots there",
                fmt::format("write all {} rows of each glyph that is shown", height)};
    if (history.user_rows == 0) {
      words.remedy =
          "codes 0x00 to 0x0F are glyphs of CGRAM: write those first or, if text was meant, pad with 0x20 "
          "and add 0x30 to digits";
    } else if (history.odd_user_address) {
      words.remedy = fmt::format("start glyph n at CGRAM address {} times n; the design set 0x{:02X}", 8 * step,
                                 *history.odd_user_address);
    }
    return words;
  });
}

}  // namespace

Agreement compare_text(const CharacterGlass& glass, const TextRows& wanted) {
  Agreement found;
  std::vector<std::string> differences;
  for (int row = 0; row < std::ssize(wanted); ++row) {
    if (glass.wrong_cells(row, wanted[row]) > 0)
      differences.push_back(row_difference(row, glass.text()[row], wanted[row]));
    for (int column = 0; column < std::ssize(wanted[row]); ++column) {
      if (!glass.is_known(row, column)) found.doubt = kUnknownCells;
    }
  }
  found.difference = join(differences, "; ");
  return found;
}

GlassFindings check_glass(const ModuleState& state, const std::optional<Words>& unlit) {
  GlassFindings found{check_expected_text(state), check_blank_glass(state, unlit)};
  check_glass_flicker(state);
  const std::string moot = why_glass_is_moot(state);
  if (!moot.empty()) state.context.ledger.excuse(Rule::run_unwritten, moot);
  for (int i = 0; i < std::ssize(state.ports); ++i) {
    if (moot.empty()) check_user_characters(state, i);
    found.dropped_characters = found.dropped_characters || state.monitor.history(i).dropped > 0;
  }
  return found;
}

}  // namespace psim
