#include "hd44780/replay.hpp"

#include <set>
#include <utility>

#include "hd44780/rules.hpp"

namespace psim {
namespace {

bool is_same_poll(const PortStrobe& a, const PortStrobe& b) {
  return a.is_status_read() && b.is_status_read() && a.port == b.port && a.data == b.data;
}

/// Several different characters, nearly all of them ASCII or user-defined.
bool is_plain_text(const TextRows& rows) {
  constexpr std::size_t kFewestKinds = 3;
  std::set<char32_t> kinds;
  int plain = 0;
  int other = 0;
  for (const std::u32string& row : rows) {
    for (const char32_t character : row) {
      if (character == U' ') continue;
      if (character < 0x7F) kinds.insert(character);
      ++(character < 0x7F || character == U'⓪' || (character >= U'①' && character <= U'⑦') ? plain : other);
    }
  }
  return kinds.size() >= kFewestKinds && other * 8 <= plain;
}

bool shows_all(const CharacterGlass& glass, const TextRows& expected) {
  for (int row = 0; row < std::ssize(expected); ++row) {
    if (!glass.holds(row, expected[row]) || glass.wrong_cells(row, expected[row]) > 0) return false;
  }
  return !std::all_of(expected.begin(), expected.end(), is_spaces);
}

}  // namespace

void StrobeRecord::add(int port, const Strobe& strobe) {
  if (strobes_.size() == kMostStrobes) whole_ = false;
  if (!whole_) return;
  strobes_.push_back({strobe, port});
  // How long a poll lasts follows from what the controller made of the strobes, which a replay changes.
  const bool polled = std::exchange(polled_[port], strobe.is_status_read());
  strobes_.back().waited = polled;
  // Polls go two at a time, which keeps the nibbles in step.
  const std::size_t size = strobes_.size();
  if (size >= 4 && is_same_poll(strobes_[size - 1], strobes_[size - 3]) &&
      is_same_poll(strobes_[size - 2], strobes_[size - 4]))
    strobes_.resize(size - 2);
}

Appraisal appraisal_of(const Context& context, const Font& font, const std::vector<const Port*>& ports) {
  const CharacterGlass glass(context.part(), font, controllers_of(ports));
  const TextRows text = glass.text();
  const TextRows expected = expected_rows(context.setup);
  Appraisal appraisal;
  appraisal.as_expected = shows_all(glass, expected);
  for (int row = 0; row < std::ssize(expected); ++row) appraisal.wrong_cells += glass.wrong_cells(row, expected[row]);
  appraisal.blank = std::all_of(text.begin(), text.end(), is_spaces);
  bool seen_from_start = true;
  for (const Port* port : ports) {
    const Controller& controller = port->controller();
    appraisal.garbled = appraisal.garbled || port->init().garbled();
    appraisal.opened = appraisal.opened || port->init().repeats() > 0;
    appraisal.oddities += port->init().oddities();
    if (controller.display_on() && controller.two_lines() != context.part().get<CharacterSettings>().needs_two_lines())
      ++appraisal.oddities;
    seen_from_start = seen_from_start && !port->in_mid_stream();
  }
  appraisal.readable = seen_from_start && !appraisal.garbled && appraisal.oddities == 0 && is_plain_text(text);
  for (const RuleResult& result : context.ledger.results()) {
    if (result.is_broken()) appraisal.broken.push_back(result.rule);
  }
  return appraisal;
}

Appraisal replay(const Setup& setup, const Font& font, const StrobeRecord& record, const PortStrobes& strobes) {
  Rehearsal rehearsal(setup, {kHd44780Rules});
  const Context context = rehearsal.context();
  Port::Counts counts;
  std::vector<Port> ports;
  for (int i = 0; i < setup.part.get<CharacterSettings>().controllers; ++i)
    ports.emplace_back(context, font, i, record.power_on(), counts, nullptr);
  std::vector<const Port*> all;
  for (const Port& port : ports) all.push_back(&port);

  const CharacterGlass glass(context.part(), font, controllers_of(all));
  const TextRows expected = expected_rows(setup);
  bool was_right = false;
  for (PortStrobe strobe : strobes) {
    // What was read is the answer to other strobes than these.
    strobe.data_known = !strobe.read;
    Port& port = ports[strobe.port];
    const std::uint32_t revision = port.controller().revision();
    port.take(strobe);
    if (!record.is_whole() && !was_right && revision != port.controller().revision())
      was_right = shows_all(glass, expected);
  }
  for (Port& port : ports) port.finish();
  Appraisal appraisal = appraisal_of(context, font, all);
  appraisal.as_expected = appraisal.as_expected || was_right;
  return appraisal;
}

}  // namespace psim
