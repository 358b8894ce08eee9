// The drawings of range.html.
#pragma once

#include "range/range.hpp"

namespace psim {

/// The rules whose margins tell most: those that end the range, and then the nearest others that the key moves.
std::vector<RuleFigure> telling_rules(const FoundRange& found, std::size_t most);
/// "+20 ns".
std::string spell_margin(const RuleFigure& figure);

/// Every run as a dot on the key's axis, over the range that passes.
std::string plot_runs(const RangeResult& result);
/// A rule's margin against the key.
std::string plot_margin(const RangeResult& result, const RuleFigure& rule);

}  // namespace psim
