#include "recording/signal_lookup.hpp"

#include <fmt/format.h>

#include <set>
#include <utility>

#include "core/text.hpp"

namespace psim {
namespace {

constexpr std::size_t kNamesShown = 5;

bool has_tail(const std::string& path, const std::string& tail) { return ("." + path).ends_with("." + tail); }

/// The ILA parts the levels of a name with '/', and SignalTap with '|', after "entity:instance".
bool has_probe_tail(const std::string& path, const std::string& tail) {
  return path.ends_with("/" + tail) || path.ends_with("|" + tail) || path.ends_with(":" + tail);
}

}  // namespace

SignalLookup::SignalLookup(const VcdHeader& header, std::string file, bool prefer_outermost)
    : header_(header), file_(std::move(file)), prefer_outermost_(prefer_outermost) {}

std::map<std::string, SignalLookup::Pieces> SignalLookup::matches(const std::string& name) const {
  const std::string wanted = lower_case(name);
  std::map<std::string, Pieces> found;
  std::map<std::string, Pieces> probes;
  for (const Signal& signal : header_.signals) {
    const std::string leaf = lower_case(signal.name);
    if (!wanted.ends_with(leaf) && !leaf.ends_with(wanted)) continue;
    const std::string path = header_.path(signal);
    if (has_tail(lower_case(path), wanted)) found[path].push_back(&signal);
    if (has_probe_tail(lower_case(path), wanted)) probes[path].push_back(&signal);
  }
  return found.empty() ? probes : found;
}

SignalLookup::Pieces SignalLookup::find(const std::string& name, const Place& place) const {
  std::map<std::string, Pieces> found = matches(name);
  if (found.empty()) fail_missing(name, place);
  const auto keep_if_any = [&](const auto& wanted) {
    if (std::any_of(found.begin(), found.end(), wanted))
      std::erase_if(found, [&](const auto& entry) { return !wanted(entry); });
  };
  const auto depth = [](const auto& entry) { return std::count(entry.first.begin(), entry.first.end(), '.'); };
  keep_if_any([&](const auto& entry) { return lower_case(entry.first) == lower_case(name); });
  keep_if_any([&](const auto& entry) { return has_tail(entry.first, name); });
  if (prefer_outermost_) {
    const auto least = depth(*std::min_element(found.begin(), found.end(),
                                               [&](const auto& a, const auto& b) { return depth(a) < depth(b); }));
    keep_if_any([&](const auto& entry) { return depth(entry) == least; });
  }
  // Aliases of one signal are no ambiguity.
  std::set<std::vector<std::size_t>> distinct;
  std::vector<std::string> paths;
  for (const auto& [path, pieces] : found) {
    std::vector<std::size_t> slots;
    for (const Signal* piece : pieces) slots.push_back(piece->slot);
    distinct.insert(slots);
    if (paths.size() < kNamesShown) paths.push_back(path);
  }
  if (distinct.size() > 1) {
    throw Error(place, fmt::format("'{}' is ambiguous in {}: it could be {}{}; give more of its path", name, file_,
                                   join(paths), found.size() > paths.size() ? ", ..." : ""));
  }
  return std::min_element(found.begin(), found.end(), [&](const auto& a, const auto& b) { return depth(a) < depth(b); })
      ->second;
}

void SignalLookup::fail_missing(const std::string& name, const Place& place) const {
  constexpr std::size_t kMostCompared = 100'000;
  std::map<std::string, const Signal*> by_name;
  for (const Signal& signal : header_.signals) {
    if (by_name.size() < kMostCompared)
      by_name.emplace(name.find('.') == std::string::npos ? signal.name : header_.path(signal), &signal);
  }
  std::vector<std::string> names;
  for (const auto& entry : by_name) names.push_back(entry.first);
  std::vector<std::string> paths;
  for (const std::string& near : nearest_names(name, names, kNamesShown)) paths.push_back(header_.path(*by_name[near]));
  throw Error(place, fmt::format("{} has no signal '{}'; the nearest are {}", file_, name, join(paths)));
}

void SignalLookup::append(const Term& term, const Place& place, std::vector<RecordedBit>& bits) const {
  constexpr std::size_t kMostBits = 4096;
  if (term.bare && has(term.constant)) {
    const std::string path = matches(term.constant).begin()->first;
    throw Error(place, fmt::format("'{0}' is ambiguous in {1}: write {2} for that signal, or 1'b{0} for the constant",
                                   term.constant, file_, path.find('.') == std::string::npos ? "\\" + path : path));
  }
  for (const char digit : term.constant) bits.push_back({std::nullopt, 0, term.inverted != (digit == '1')});
  if (term.name.empty()) return;
  std::string name = replace_all(term.name, "\\", "");
  if (!has(name) && has(term.name)) name = term.name;
  std::optional<Select> select = term.select;
  if (select && !has(name) && has(name + select->text())) name += std::exchange(select, std::nullopt)->text();

  Pieces pieces = find(name, place);
  if (!pieces[0]->is_logic) throw Error(place, fmt::format("'{}' in {} is not made of bits", name, file_));
  int lowest = std::min(pieces[0]->range.left, pieces[0]->range.right);
  int highest = lowest;
  for (const Signal* piece : pieces) {
    lowest = std::min({lowest, piece->range.left, piece->range.right});
    highest = std::max({highest, piece->range.left, piece->range.right});
  }
  const Select whole = pieces.size() == 1 ? pieces[0]->range : Select{highest, lowest};
  const Select wanted = select.value_or(whole);
  for (int n = 0; n < wanted.width() && bits.size() < kMostBits; ++n) {
    const int index = wanted.index(n);
    const auto piece =
        std::find_if(pieces.begin(), pieces.end(), [&](const Signal* s) { return s->range.contains(index); });
    if (piece == pieces.end())
      throw Error(place, fmt::format("'{}' in {} has no bit {}; it is {}", name, file_, index, whole.text()));
    bits.push_back({(*piece)->slot, std::abs(index - (*piece)->range.right), term.inverted});
  }
}

std::vector<RecordedBit> SignalLookup::resolve(const PinExpression& expression) const {
  std::vector<RecordedBit> bits;
  for (const Term& term : expression.terms) append(term, expression.place, bits);
  return bits;
}

}  // namespace psim
