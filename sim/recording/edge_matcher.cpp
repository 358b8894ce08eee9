#include "recording/edge_matcher.hpp"

#include <fmt/format.h>

namespace psim {

void EdgeMatcher::update(Time time, const std::array<InstantReader*, 2>& files) {
  if (files[0]->in_gap() || files[1]->in_gap()) {
    values_ = {};
    return;
  }
  update(time, Values{value(0, *files[0]), value(1, *files[1])});
}

void EdgeMatcher::update(Time time, Values now) {
  if (values_[0].empty()) values_ = {std::string(now[0].size(), '?'), std::string(now[0].size(), '?')};
  if (now[0] != now[1] || values_[0] != values_[1] || !waiting_.empty()) {
    const std::size_t step = is_logic_ ? 1 : std::string::npos;
    for (std::size_t i = 0; i < (is_logic_ ? now[0].size() : 1); ++i) {
      const auto part = [&](const std::string& text) { return std::string_view(text).substr(i, step); };
      update_bit(i, time, {part(values_[0]), part(values_[1])}, {part(now[0]), part(now[1])}, now);
    }
  }
  values_ = std::move(now);
}

void EdgeMatcher::expire(std::deque<Edge>& edges, Time time) {
  for (; !edges.empty() && edges.front().time + options_.tolerance < time; edges.pop_front()) unmatched(edges.front());
}

void EdgeMatcher::expire(Time time) {
  for (auto& [index, edges] : waiting_) expire(edges, time);
  std::erase_if(waiting_, [](const auto& entry) { return entry.second.empty(); });
}

bool EdgeMatcher::is_settled() const {
  return difference_.edges > 0 && std::none_of(waiting_.begin(), waiting_.end(), [&](const auto& entry) {
           return entry.second.front().time < difference_.time;
         });
}

std::optional<SignalDifference> EdgeMatcher::finish(const std::array<Time, 2>& ends) {
  for (const auto& [index, edges] : waiting_) {
    for (const Edge& edge : edges) {
      const Time end = ends[1 - edge.side];
      if (edge.time + options_.tolerance <= end || edge.time > end + options_.tolerance) unmatched(edge);
    }
  }
  return difference_.edges > 0 ? std::optional(difference_) : std::nullopt;
}

std::string EdgeMatcher::value(std::size_t side, const InstantReader& file) const {
  std::string text;
  for (const Signal* piece : pieces_[side]) {
    const std::string& own = file.value(piece->slot);
    text += !is_logic_                                             ? (own.empty() ? "x" : own)
            : own.size() == static_cast<std::size_t>(piece->width) ? own
                                                                   : four_state(own, piece->width);
  }
  // 1.5 and 1.50 are the same real.
  char* end = nullptr;
  const double number = is_logic_ ? 0 : std::strtod(text.c_str(), &end);
  return end != nullptr && *end == '\0' ? fmt::format("{}", number) : text;
}

void EdgeMatcher::update_bit(std::size_t index, Time time, Pair before, Pair now, const Values& values) {
  if (before == now) return;
  std::deque<Edge>& edges = waiting_[index];
  expire(edges, time);
  const auto masked = [&](const Pair& pair) { return options_.mask_x && (pair[0] == "x" || pair[1] == "x"); };
  if (masked(now) || masked(before) || before[0].starts_with('?')) {
    // Comparing starts afresh here: the side that moved is waiting for the other.
    edges.clear();
    const std::size_t side = before[0] != now[0] ? 0 : 1;
    if (!masked(now) && now[0] != now[1]) edges.push_back({time, side, std::string(now[side]), values});
  } else {
    for (const std::size_t side : {0, 1}) {
      if (before[side] == now[side]) continue;
      if (!edges.empty() && edges.front().side != side && edges.front().level == now[side]) {
        edges.pop_front();
      } else {
        edges.push_back({time, side, std::string(now[side]), values});
      }
    }
  }
  if (edges.empty()) waiting_.erase(index);
}

void EdgeMatcher::unmatched(const Edge& edge) {
  if (difference_.edges++ > 0 && difference_.time <= edge.time) return;
  difference_.time = edge.time;
  difference_.values = edge.values;
}

}  // namespace psim
