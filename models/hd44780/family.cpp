#include "hd44780/family.hpp"

#include <fmt/format.h>

#include "core/table.hpp"
#include "core/text.hpp"
#include "hd44780/module.hpp"
#include "hd44780/pins.hpp"
#include "hd44780/rules.hpp"
#include "hd44780/settings.hpp"
#include "hd44780/supply.hpp"

namespace psim {

std::vector<Pin> CharacterFamily::pins(const Part& part) const {
  using namespace hd44780_pins;
  const auto strobe = [](std::string_view name, int shift) {
    return Pin{.name = name, .shift = shift, .must_move = true, .pulses = Pulses::strobe};
  };
  std::vector<Pin> all{strobe("e", kE)};
  if (part.get<CharacterSettings>().controllers == 2) all = {strobe("e1", kE), strobe("e2", kE + 1)};
  all.insert(all.end(), {{"rs", kRs},
                         {"rw", kRw, PinKind::optional},
                         {"db", 0, PinKind::required, bit(4) | bit(8), Sharing::tristate},
                         {.name = "db_driven", .shift = kDbDriven, .kind = PinKind::probe, .watches = low_bits(8)}});
  return all;
}

std::vector<RuleTable> CharacterFamily::rules() const { return {kHd44780Rules}; }

std::unique_ptr<Device> CharacterFamily::make_device(const Context& context) const {
  return std::make_unique<CharacterModule>(context);
}

Settings CharacterFamily::settings() const {
  return joined(joined(lcd_settings(), character_settings()), supply_settings());
}

std::map<std::string, LimitKey> CharacterFamily::other_limits() const {
  return {{"e_width_read", {Unit::time}}, {"init_first_wait", {Unit::time}}, {"init_second_wait", {Unit::time}}};
}

std::string CharacterFamily::problem(const Part& part) const { return character_problem(part); }

std::vector<ExpectationKind> CharacterFamily::expectations() const {
  return {{"text", kTextRules, read_expected_text}};
}

Showing CharacterFamily::show(const Part& part, const Outcome& outcome) const {
  Showing showing = Family::show(part, outcome);
  showing.text = *outcome.find<std::vector<std::string>>("text");
  showing.summary = boxed(showing.text);
  showing.blank = trim(join(showing.text, "")).empty();
  if (const auto* rows = outcome.find<std::vector<std::string>>("intended_text")) {
    showing.intended_text = *rows;
    showing.summary += "  had no write been lost:\n" + boxed(*rows);
  }
  return showing;
}

std::optional<std::string> CharacterFamily::tell_change(const std::string& key, const Outcome& was,
                                                        const Outcome& is) const {
  const auto* before = was.find<std::vector<std::string>>(key);
  const auto* now = is.find<std::vector<std::string>>(key);
  if (before == nullptr || now == nullptr || before->size() != now->size() || *before == *now) return std::nullopt;
  const auto [old_row, row] = std::mismatch(before->begin(), before->end(), now->begin());
  const auto unpadded = [](const std::string& text) { return text.substr(0, text.find_last_not_of(' ') + 1); };
  return fmt::format(R"(row {} of the {} is "{}"; it was "{}")", row - now->begin() + 1, key, unpadded(*row),
                     unpadded(*old_row));
}

TransferKind CharacterFamily::transfer_kind(std::string_view text) const {
  const auto says = [&](std::string_view words) { return text.find(words) != std::string_view::npos; };
  if (says("read  busy") || says("read  ready")) return TransferKind::poll;
  return says("write ") ? TransferKind::write : TransferKind::other;
}

DisplayGuess CharacterFamily::guess(PortFinder& finder) const {
  const std::string near = "lcd";
  const bool two = finder.take("e1", "(e|en|enable) 1", near) && finder.take("e2", "(e|en|enable) 2", near);
  if (!finder.take("rs", "(lcd)?rs|reg\\w* sel\\w*|di", near)) return {};
  finder.take("rw", "(lcd)?rw|r w|rnw|wr|read write", near);
  const std::string data = "db|(lcd)?data|dat|d|dq|bus|nibble|dout|lcd";
  if (!finder.take_shared("db", data, near, 8, 8) && !finder.take_shared("db", data, near, 4, 4) &&
      !finder.take_numbered("db", data, near))
    return {};
  if (!two && !finder.take("e", "(lcd)?(e|en)|ena|enable|strobe", near)) return {};
  finder.guess.part = two ? "acm4004e" : "hd44780-16x2";
  return finder.guess;
}

const Family& hd44780_family() {
  static const CharacterFamily family({.name = "hd44780", .display_name = "lcd", .guess_turn = 20});
  return family;
}

}  // namespace psim
