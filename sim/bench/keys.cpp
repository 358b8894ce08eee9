#include "bench/keys.hpp"

#include <fmt/format.h>

#include <map>

#include "core/text.hpp"

namespace psim {
namespace {

using KeyNames = std::map<std::string, std::vector<std::string>>;

/// Each name that a bench may use, with the keys that it stands for.
KeyNames all_key_names() {
  constexpr int kFunctionKeys = 12;
  KeyNames names{{"enter", {"return", "keypad_enter"}},
                 {"esc", {"escape"}},
                 {"minus", {"-"}},
                 {"plus", {"+", "keypad_+"}},
                 {"equals", {"="}},
                 {"comma", {","}},
                 {"period", {"."}},
                 {"slash", {"/"}}};
  const auto add = [&](const std::string& name) { names[name] = {name}; };
  for (const char sign : std::string_view("abcdefghijklmnopqrstuvwxyz0123456789-=[]\\;',./`")) add({sign});
  for (const char sign : std::string_view("0123456789+-*/.")) add(fmt::format("keypad_{}", sign));
  for (int number = 1; number <= kFunctionKeys; ++number) add(fmt::format("f{}", number));
  for (const char* name : {"up", "down", "left", "right", "space", "return", "keypad_enter", "escape", "tab",
                           "backspace", "insert", "delete", "home", "end", "pageup", "pagedown"})
    add(name);
  for (const std::string name : {"shift", "ctrl", "alt"}) {
    names[name] = {"left_" + name, "right_" + name};
    for (const char* side : {"left_", "right_"}) add(side + name);
  }
  return names;
}

KeySpec read_key(const Node& entry) {
  static const KeyNames names = all_key_names();
  const auto found = names.find(keyboard_name(entry.key));
  if (found == names.end()) {
    std::vector<std::string> known;
    for (const auto& [name, keyboard] : names) known.push_back(name);
    entry.fail(fmt::format("the keyboard has no key '{}'{}", entry.key, did_you_mean(entry.key, known)));
  }
  KeySpec key{entry.key, found->second, parse_pin_expression(entry.text(), entry.place)};
  key.active_high = !key.port.terms[0].inverted;
  key.port.terms[0].inverted = false;
  return key;
}

}  // namespace

KeyTable read_keys(const Node& table) {
  KeyTable keys;
  for (const Node& entry : table.entries()) {
    if (entry.key == "hold") {
      keys.hold = entry.positive_time();
    } else {
      keys.bindings.push_back(read_key(entry));
    }
  }
  return keys;
}

std::string keyboard_name(std::string_view legend) { return replace_all(lower_case(legend), " ", "_"); }

}  // namespace psim
