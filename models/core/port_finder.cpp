#include "core/port_finder.hpp"

#include <fmt/format.h>

#include "core/patterns.hpp"
#include "core/text.hpp"

namespace psim {

std::vector<std::string> name_words(const std::string& path) {
  static const std::regex boundary("([a-z])([A-Z])|([A-Za-z])([0-9])");
  constexpr std::size_t kLongestName = 200;
  const std::string name = path.substr(path.rfind('.') + 1, kLongestName);
  std::vector<std::string> words = split(lower_case(std::regex_replace(name, boundary, "$1$3_$2$4")), '_');
  std::erase_if(words, [](const std::string& word) {
    return std::regex_match(word, cached_regex("|i|o|io|in|out|reg|pin|sig"));
  });
  if (words.empty()) words.push_back(lower_case(name));
  if (words.back() == "ni" || words.back() == "no") words.back() = "n";
  return words;
}

std::string toml_string(const std::string& text) {
  return '"' + replace_all(replace_all(replace_all(printable(text), "\\", "\\\\"), "\"", "\\\""), "\n", "\\n") + '"';
}

bool PortFinder::has_port(std::string_view name) const {
  return std::any_of(ports_.begin(), ports_.end(), [&](const OfferedPort& port) { return port.name == name; });
}

std::vector<const OfferedPort*> PortFinder::all(const std::string& pattern, const std::string& context, int narrowest,
                                                int widest) const {
  const std::regex& ending = cached_regex("(^| )(" + pattern + ")$");
  const std::regex& around = cached_regex(context);
  const auto fits = [&](const std::string& name) { return std::regex_search(join(name_words(name), " "), ending); };
  std::vector<const OfferedPort*> found;
  std::vector<const OfferedPort*> by_alias;
  for (const OfferedPort& port : ports_) {
    const bool free = std::find(guess.ports.begin(), guess.ports.end(), port.name) == guess.ports.end();
    if (!free || port.way == OfferedPort::Way::in || port.width() < narrowest || port.width() > widest) continue;
    if (fits(port.name)) found.push_back(&port);
    if (std::any_of(port.aliases.begin(), port.aliases.end(), fits)) by_alias.push_back(&port);
  }
  if (found.empty()) found = by_alias;
  std::stable_partition(found.begin(), found.end(),
                        [&](const OfferedPort* port) { return std::regex_search(lower_case(port->name), around); });
  return found;
}

std::vector<const OfferedPort*> PortFinder::inputs(const std::string& pattern) const {
  std::vector<const OfferedPort*> found;
  for (const OfferedPort& port : ports_) {
    if (port.way == OfferedPort::Way::in && port.width() == 1 &&
        says(join(name_words(port.name), " "), "(^| )(" + pattern + ")$"))
      found.push_back(&port);
  }
  return found;
}

void PortFinder::set(const std::string& pin, const std::string& expression, const OfferedPort* port) {
  guess.pins.emplace_back(pin, toml_string(expression));
  if (port != nullptr) guess.ports.push_back(port->name);
}

bool PortFinder::take(const std::string& pin, const std::string& pattern, const std::string& context, int narrowest,
                      int widest) {
  const std::vector<const OfferedPort*> found = all(pattern, context, narrowest, widest);
  if (found.empty()) return false;
  set(pin, found[0]->name, found[0]);
  if (!says(join(name_words(found[0]->name), " "), "(^| )(" + pattern + ")$"))
    guess.doubts.push_back(fmt::format("{} is taken to be {} by what it is wired to", found[0]->name, pin));
  return true;
}

bool PortFinder::take_numbered(const std::string& pin, const std::string& pattern, const std::string& context) {
  std::vector<const OfferedPort*> found = all("(" + pattern + ") \\d", context, 1, 1);
  std::sort(found.begin(), found.end(), [](const OfferedPort* a, const OfferedPort* b) { return a->name > b->name; });
  std::vector<std::string> names;
  for (const OfferedPort* port : found) names.push_back(guess.ports.emplace_back(port->name));
  if (!found.empty()) set(pin, join(names, ","), nullptr);
  return !found.empty();
}

bool PortFinder::take_shared(const std::string& pin, const std::string& pattern, const std::string& context,
                             int narrowest, int widest) {
  const std::vector<const OfferedPort*> out = all(pattern, context, narrowest, widest);
  // lcd_en is the display's own E, not the enable of a bus called lcd.
  const std::vector<const OfferedPort*> on =
      all("(?!lcd en$)(" + pattern + ") (oe|en|dir|drive|pull|low|drive low|pull low)", context, 1, widest);
  const std::vector<const OfferedPort*> off = all("(" + pattern + ") (t|tri|oen|oe n|padoen)", context, 1, widest);
  if (out.empty() && on.empty() && off.empty()) return false;
  std::vector<std::string> parts;
  const auto add = [&](std::string_view key, const OfferedPort& port, std::string_view prefix) {
    parts.push_back(fmt::format("{} = {}", key, toml_string(std::string(prefix) + port.name)));
    guess.ports.push_back(port.name);
  };
  const std::regex& ending = cached_regex("(^| )(" + pattern + ")$");
  const bool whole = !out.empty() && out[0]->way == OfferedPort::Way::both;
  for (const OfferedPort& port : ports_) {
    const bool fits = port.way == OfferedPort::Way::in && port.width() == (out.empty() ? 1 : out[0]->width());
    const std::vector<std::string> words = name_words(port.name);
    // A controller's data input is not the display's unless both have one name.
    if (!whole && fits && parts.empty() &&
        (out.empty() ? std::regex_search(join(words, " "), ending) : words == name_words(out[0]->name)) &&
        (widest == 1 || !on.empty() || !off.empty())) {
      add("in", port, "");
    }
  }
  if (whole || (parts.empty() && on.empty() && off.empty())) return take(pin, pattern, context, narrowest, widest);
  if (!out.empty()) add("out", *out[0], "");
  if (!on.empty() || !off.empty()) add("enable", on.empty() ? *off[0] : *on[0], on.empty() ? "!" : "");
  guess.pins.emplace_back(pin, "{ " + join(parts) + " }");
  return true;
}

}  // namespace psim
