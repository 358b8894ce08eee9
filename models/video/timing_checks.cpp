#include "video/timing_checks.hpp"

#include <fmt/format.h>

#include "core/text.hpp"
#include "video/rules.hpp"
#include "video/settings.hpp"

namespace psim {
namespace {

Rule rule_after(Rule first, int steps) { return {first.table, first.row + steps}; }

std::array<int, 5> figures_of(const Axis& axis) {
  return {axis.total(), axis.active, axis.front_porch, axis.sync, axis.back_porch};
}

int excess_over(const Limit& limit, int value) {
  return value - static_cast<int>(value < limit.min ? limit.min : limit.max);
}

/// No mode has fewer.
constexpr int kLinesOfAFrame = 100;

constexpr std::string_view kFigureNames[] = {"total", "active area", "front porch", "sync pulse", "back porch"};

}  // namespace

std::string Position::text() const {
  if (by_de) return frame == 0 ? "before the first frame" : fmt::format("in line {} of frame {}", line, frame);
  return frame == 0 ? "before the first VSYNC"
                    : fmt::format("in frame {}, {} after VSYNC", frame, counted(line, "line"));
}

TimingChecks::TimingChecks(const Context& context, bool has_de) : context_(context), has_de_(has_de) {
  const VideoSettings& video = context.part().get<VideoSettings>();
  const VideoMode mode = video.mode.value_or(VideoMode{});
  const double line_hz = video.mode ? mode.clock_hz / mode.h.total() : 0;
  clock_rate_ = limit_for(video_rule("clock-rate"), mode.clock_hz / video.ports, kClockTolerance);
  line_rate_ = limit_for(video_rule("line-rate"), line_hz, kClockTolerance);
  frame_rate_ = limit_for(video_rule("frame-rate"), video.mode ? line_hz / mode.v.total() : 0, kClockTolerance);
  declare(h_, mode.h, 1.0 / video.ports);
  declare(v_, mode.v, 1);
  vsync_phase_ = context.part().limit(video_rule("vsync-phase"));
  if (video.mode && !vsync_phase_.exists()) vsync_phase_ = Limit::between(0, 0, "VESA DMT section 3.5");
  context.ledger.declare(video_rule("vsync-phase"), vsync_phase_);
  context.ledger.declare(video_rule("h-polarity"));
  context.ledger.declare(video_rule("v-polarity"));
}

// A panel that is also held to a mode must meet both.
Limit TimingChecks::limit_for(Rule rule, double mode_value, double tolerance) const {
  Limit limit = context_.part().limit(rule);
  if (const auto& mode = context_.part().get<VideoSettings>().mode) {
    Limit exact = Limit::between(mode_value, mode_value, mode->source);
    exact.tolerance = tolerance;
    if (limit.margin(mode_value) >= 0) {
      exact.symbol = context_.part().get<VideoSettings>().monitor ? "" : "held to " + mode->name;
      const bool narrower = exact.lowest() >= limit.lowest() && exact.highest() <= limit.highest();
      if (!narrower) {
        exact = Limit::between(std::max(exact.lowest(), limit.lowest()), std::min(exact.highest(), limit.highest()),
                               exact.source + "; " + limit.source);
      }
      limit = exact;
    }
  }
  context_.ledger.declare(rule, limit);
  return limit;
}

void TimingChecks::declare(Direction& direction, const Axis& axis, double scale) {
  const std::array<int, 5> figures = figures_of(axis);
  for (int figure = kTotal; figure <= kBackPorch; ++figure) {
    direction.limits[figure] = limit_for(rule_after(direction.first_rule, figure), figures[figure] * scale, 0);
  }
  if (context_.part().limit(direction.blanking_rule).exists())
    direction.blanking = context_.declare(direction.blanking_rule);
}

void TimingChecks::set_by_de(bool by_de) {
  by_de_ = by_de;
  h_seen_ = v_seen_ = std::nullopt;
  for (Direction* direction : {&h_, &v_}) {
    for (int figure = kTotal; figure <= kBackPorch; ++figure) {
      if (!direction->opening[figure].empty()) direction->limits[figure] = {};
      direction->opening[figure].clear();
    }
  }
}

bool TimingChecks::fits(const Line& line) const {
  const auto inside = [&](Figure figure, int value) { return h_.limits[figure].margin(value) >= 0; };
  if (by_de_) return inside(kTotal, line.total) && inside(kActive, line.de_clocks);
  return inside(kTotal, line.total) && inside(kSync, line.sync) &&
         (!line.active() || (inside(kActive, line.de_clocks) && inside(kFrontPorch, line.front_porch()) &&
                             inside(kBackPorch, line.back_porch())));
}

void TimingChecks::preview(const Line& line) {
  if (line.active()) h_seen_ = {line.de_end - line.de_start, line.front_porch(), line.sync, line.back_porch()};
}

void TimingChecks::judge(const Line& line, Position position) {
  const bool first_active = line.active() && !h_seen_;
  preview(line);
  // A design that starts with VSYNC has had its blank lines judged before any showed its porches.
  if (first_active) context_.ledger.add_context(video_rule("h-total"), line.total, culprit(h_, line.total));
  hold(h_, kTotal, line.total, line.span, position);
  hold(h_, kSync, line.sync, line.between(0, line.sync), position);
  if (line.active()) {
    const Span active = line.between(line.de_start, line.de_end);
    if (line.de_clocks == line.de_end - line.de_start) {
      hold(h_, kActive, line.de_clocks, active, position);
    } else {
      context_.ledger.require(video_rule("h-active"), false, active, [&] {
        return Words{fmt::format("DE is low for {} inside the active part of a line",
                                 counted(line.de_end - line.de_start - line.de_clocks, "clock")),
                     position.text(), "keep DE high from the first pixel of a line to the last"};
      });
    }
    hold(h_, kBackPorch, line.back_porch(), line.between(line.sync, line.de_start), position);
    hold(h_, kFrontPorch, line.front_porch(), line.between(line.de_end, line.total), position);
    if (h_.blanking.exists())
      hold_blanking(h_, line.total - line.de_end + line.de_start, line.between(line.de_end, line.total), position);
  }
  if (line.estimated) return;
  hold_rate(video_rule("clock-rate"), clock_rate_, line.span, line.total, "pixel clock");
  hold_rate(video_rule("line-rate"), line_rate_, line.span, 1, "line rate");
}

void TimingChecks::judge(const Frame& frame, int number) {
  const Position position{number, 0};
  const auto between = [&](int from, int to) { return Span{frame.time_of(from), frame.time_of(to)}; };
  const ActiveLines active(frame);
  if (active.count > 0)
    v_seen_ = {active.end - active.start, frame.total - active.end, frame.sync, active.start - frame.sync};
  hold(v_, kTotal, frame.total, between(0, frame.total), position);
  hold(v_, kSync, frame.sync, between(0, frame.sync), position);
  if (has_de_ && (active.count == 0 || active.count != active.end - active.start)) {
    context_.ledger.require(video_rule("v-active"), false, between(active.start, active.end), [&] {
      return Words{active.count == 0 ? "DE is never high in the frame"
                                     : fmt::format("DE is missing in {} inside the active part of the frame",
                                                   counted(active.end - active.start - active.count, "line")),
                   fmt::format("in frame {}", number), "raise DE in every line from the first active one to the last"};
    });
  } else if (has_de_) {
    hold(v_, kActive, active.count, between(active.start, active.end), position);
  }
  if (active.count > 0) {
    hold(v_, kBackPorch, active.start - frame.sync, between(frame.sync, active.start), position);
    hold(v_, kFrontPorch, frame.total - active.end, between(active.end, frame.total), position);
    hold_blanking(v_, frame.total - active.end + active.start, between(active.end, frame.total), position);
  }
  if (frame.rows.empty()) return;
  hold_rate(video_rule("frame-rate"), frame_rate_, between(0, frame.total), 1, "frame rate");
  if (by_de_) return judge_pause(frame, number);
  hold_phase(frame.lead, "leading");
  hold_phase(frame.trail, "trailing");
  if (const VideoSettings& video = context_.part().get<VideoSettings>(); video.monitor && video.mode) {
    const Line& line = frame.rows.back().line;
    hold_polarity(video_rule("h-polarity"), line.sync_positive, video.mode->h.positive, line.between(0, line.sync));
    hold_polarity(video_rule("v-polarity"), frame.lead.level, video.mode->v.positive, between(0, frame.sync));
  }
}

void TimingChecks::judge_pause(const Frame& frame, int number) {
  const int last_active = ActiveLines(frame).end - 1;
  if (last_active < 0 || last_active + 1 == frame.total || std::ssize(frame.rows) != frame.total) return;
  int clocks = 0;
  for (int y = last_active; y < frame.total; ++y) clocks += frame.rows[y].line.total;
  hold_rate(video_rule("clock-rate"), clock_rate_, {frame.time_of(last_active), frame.end}, clocks, "pixel clock");

  // A panel cannot see lines in the pause, so odd clocks are only a fault if they take the frame past a limit.
  const int usual = frame.rows[frame.rows.size() - 2].line.total;
  const int odd = frame.rows.back().line.total - usual;
  if (odd == 0) return;
  const std::string length = fmt::format("{} {} than {}", counted(std::abs(odd), "clock"),
                                         odd > 0 ? "longer" : "shorter", counted(frame.total, "line"));
  const Limit& limit = v_.limits[kTotal];
  const double lines = frame.total + static_cast<double>(odd) / usual;
  if (!v_.opening[kTotal].empty() || limit.margin(lines) >= 0 || limit.margin(frame.total) < 0) {
    if (number == 1) context_.ledger.note(fmt::format("the first frame is {}", length));
    return;
  }
  context_.ledger.measure(v_.first_rule, limit, lines, 0, {frame.time_of(0), frame.end}, [&] {
    return Words{fmt::format("a frame is {}; {}", length, context_.needs(limit, lines, Unit::lines)),
                 fmt::format("in frame {}", number), "make the vertical blanking a whole number of lines"};
  });
}

void TimingChecks::hold_blanking(const Direction& direction, int value, Span span, Position position) {
  const bool horizontal = &direction == &h_;
  context_.ledger.measure(direction.blanking_rule, direction.blanking, value, horizontal ? clock_doubt_ : 0, span, [&] {
    return Words{
        fmt::format("the {} blanking is {} long; {}", horizontal ? "horizontal" : "vertical",
                    format_value(value, direction.unit), context_.needs(direction.blanking, value, direction.unit)),
        horizontal ? position.text() : fmt::format("in frame {}", position.frame)};
  });
}

// A test bench may idle for a moment before it ends. Silence for as long as a frame takes is a dead picture.
void TimingChecks::judge_unfinished(const Line& line, const Frame& last, int open_lines) {
  if (last.rows.empty()) return;
  const auto stopped = [&](Rule rule, std::string_view what, Time since) {
    context_.ledger.require(rule, false, {since, line.span.to}, [&] {
      return Words{fmt::format("{} has stopped: there is no whole {} in the last {} of the run", what,
                               rule == v_.first_rule ? "frame" : "line", format_time(line.span.to - since)),
                   "", "find what halts it; if the display is switched off here, give it a vdd pin"};
    });
  };
  const Line& usual = last.rows.back().line;
  if (line.span.length() > last.end - last.time_of(0)) {
    const bool clocked = by_de_ ? line.total > usual.total * (last.total / 2.0) : line.total > 2 * usual.total;
    stopped(h_.first_rule, !clocked ? "the clock" : by_de_ ? "DE" : "HSYNC", line.span.from);
  } else if (!by_de_ && line.span.length() > usual.span.length() * 2) {
    context_.ledger.note(
        fmt::format("the run ends with {} in which HSYNC does not pulse", format_time(line.span.length())));
  }
  const Limit& lines = v_.limits[kTotal];
  if (open_lines > (lines.has_max() ? std::max<double>(lines.max, last.total) + 1 : 2.0 * last.total))
    stopped(v_.first_rule, by_de_ ? "the vertical blanking" : "VSYNC", last.end);
}

void TimingChecks::judge_unfinished(const Frame& open, const Frame& last, int number) {
  if (open.rows.empty()) return;
  const auto hold_new = [&](Figure figure, int from, int to, int usual) {
    const auto time_of = [&](int line) {
      return line < std::ssize(open.rows) ? open.time_of(line) : open.rows.back().line.span.to;
    };
    if (to - from != usual) hold(v_, figure, to - from, {time_of(from), time_of(to)}, {number, 0});
  };
  hold_new(kSync, 0, open.sync, last.sync);
  const ActiveLines active(open);
  const ActiveLines usual(last);
  if (active.count > 0) hold_new(kBackPorch, open.sync, active.start, usual.start - last.sync);
  if (active.end < std::ssize(open.rows) && (active.count > 0 || open.total > usual.end))
    hold_new(kActive, active.start, active.start + active.count, usual.count);
}

// The first value is the norm, unless the next two agree against it: then it was the one fault, and they are not.
void TimingChecks::learn(Direction& direction, Figure figure, int value) {
  Limit& limit = direction.limits[figure];
  std::vector<int>& opening = direction.opening[figure];
  if (opening.size() == 3 || (opening.empty() && limit.exists())) return;
  opening.push_back(value);
  const bool outvoted = opening.size() == 3 && value == opening[1] && value != opening[0];
  if (opening.size() > 1 && !outvoted) return;
  const std::string_view unit = &direction == &h_ ? "line" : "frame";
  limit = Limit::between(value, value, fmt::format("the {} {}", outvoted ? "second" : "first", unit));
  limit.symbol = "as in " + limit.source;
  if (outvoted) {
    context_.ledger.add_context(rule_after(direction.first_rule, figure), value,
                                fmt::format("; the next {0} agrees with it, so the first {0} is the odd one", unit));
  }
}

void TimingChecks::hold(Direction& direction, Figure figure, int value, Span span, Position position) {
  if (by_de_ && figure > kActive) return;
  if (context_.part().get<VideoSettings>().steady) learn(direction, figure, value);
  const Limit& limit = direction.limits[figure];
  const bool horizontal = &direction == &h_;
  if (context_.ledger.measure(rule_after(direction.first_rule, figure), limit, value, horizontal ? clock_doubt_ : 0,
                              span, [&] { return describe(direction, figure, value, position); })) {
    return;
  }
  numbers_match_ = false;
  if (direction.excess[figure] == 0) direction.excess[figure] = excess_over(limit, value);
}

void TimingChecks::blame() {
  blame(h_);
  blame(v_);
  Ledger& ledger = context_.ledger;
  for (const Direction* direction : {&h_, &v_}) {
    for (const Figure figure : {kTotal, kActive})
      ledger.blame({rule_after(direction->first_rule, figure), direction->blanking_rule});
  }
  ledger.blame({video_rule("clock-rate"), video_rule("line-rate"), video_rule("frame-rate")});
  ledger.blame({video_rule("h-total"), video_rule("line-rate"), video_rule("frame-rate")});
  ledger.blame({video_rule("v-total"), video_rule("frame-rate")});
  ledger.blame({video_rule("line-rate"), video_rule("frame-rate")});
}

// The four figures add up to the total, so none can be wrong alone.
void TimingChecks::blame(const Direction& direction) {
  Ledger& ledger = context_.ledger;
  const auto rule = [&](int figure) { return rule_after(direction.first_rule, figure); };
  const std::array<int, 5>& excess = direction.excess;
  if (ledger.is_broken(rule(kTotal))) {
    // With no mode to miss, a timing that changes is one event however many of its figures do.
    const VideoSettings& video = context_.part().get<VideoSettings>();
    std::vector<Rule> rules{rule(kTotal)};
    for (int figure = kActive; figure <= kBackPorch; ++figure) {
      const bool took_it = excess[figure] == excess[kTotal] && rules.size() == 1;
      if (excess[figure] != 0 && (took_it || (video.steady && !video.mode))) rules.push_back(rule(figure));
    }
    ledger.blame(rules);
    return;
  }
  ledger.blame({rule(kSync), rule(kFrontPorch), rule(kBackPorch)});
  ledger.blame({rule(kActive), rule(kFrontPorch), rule(kBackPorch)});
  const int late = excess[kBackPorch];
  if (late == 0 || excess[kFrontPorch] != -late || ledger.is_broken(rule(kSync)) || ledger.is_broken(rule(kActive)))
    return;
  const std::string amount = format_value(std::abs(late), direction.unit);
  ledger.blame(
      {rule(kFrontPorch), rule(kBackPorch)},
      Words{fmt::format("{} comes {} too {} against DE", direction.sync_name, amount, late > 0 ? "early" : "late"),
            "one porch has what the other lacks",
            fmt::format("start and end {} {} {}", direction.sync_name, amount, late > 0 ? "later" : "earlier")});
}

Words TimingChecks::describe(const Direction& direction, Figure figure, int value, Position position) const {
  const bool horizontal = &direction == &h_;
  const Limit& limit = direction.limits[figure];
  const std::string subject =
      figure == kTotal  ? (horizontal ? "a line" : "a frame")
      : figure == kSync ? std::string(direction.sync_name)
                        : fmt::format("the {} {}", horizontal ? "horizontal" : "vertical", kFigureNames[figure]);
  Words words{fmt::format("{} is {} long; {}", subject, format_value(value, direction.unit),
                          context_.needs(limit, value, direction.unit)),
              horizontal ? position.text() : fmt::format("in frame {}", position.frame)};
  const int excess = excess_over(limit, value);
  const std::string amount = format_value(std::abs(excess), direction.unit);
  if (figure == kTotal)
    words.context += fmt::format("; {} too {}{}", amount, excess > 0 ? "long" : "short", culprit(direction, value));
  if (horizontal && !by_de_ && figure == kTotal && value > kLinesOfAFrame * limit.max) {
    words.remedy = "it is as long as a frame; see whether HSYNC and VSYNC are swapped";
  } else if (context_.part().get<VideoSettings>().steady && !context_.part().get<VideoSettings>().mode) {
    words.remedy = fmt::format("make every {} alike", horizontal ? "line" : "frame");
  } else if (figure == kTotal && excess == 1) {
    words.remedy =
        fmt::format("wrap the {} counter at {}, which is total - 1", horizontal ? "pixel" : "line", value - 2);
  } else if (std::abs(excess) > 1 || figure == kTotal) {
    words.remedy = fmt::format("{} {} by {}", excess > 0 ? "shorten" : "lengthen", subject, amount);
  }
  return words;
}

std::string TimingChecks::culprit(const Direction& direction, int total) const {
  const std::optional<Axis>& seen = &direction == &h_ ? h_seen_ : v_seen_;
  if (!seen || direction.limits[kTotal].margin(total) >= 0) return "";
  const int excess = excess_over(direction.limits[kTotal], total);
  const std::array<int, 5> figures = figures_of(*seen);
  for (int figure = kActive; figure <= (by_de_ ? kActive : kBackPorch); ++figure) {
    const Limit& limit = direction.limits[figure];
    if (limit.min == limit.max && figures[figure] - limit.min == excess) {
      return fmt::format(", and the {} {} it", kFigureNames[figure], excess > 0 ? "took" : "lacks");
    }
  }
  return "";
}

void TimingChecks::hold_rate(Rule rule, const Limit& limit, Span span, int cycles, std::string_view what) {
  // Edges are rounded to picoseconds, so a clock that is exactly on its limit may seem to miss it by less than one.
  double rate = hertz(span.length(), cycles);
  if (const double margin = limit.margin(rate); margin < 0 && -margin / rate * span.length().value() < 0.999)
    rate = std::clamp(rate, limit.lowest(), limit.highest());
  const double doubt = rate * context_.ledger.doubt().value() / (span.length() + context_.ledger.doubt()).value();
  numbers_match_ &= context_.ledger.measure(rule, limit, rate, doubt, span, [&] {
    return Words{fmt::format("the {} is {}; {}", what, format_hertz(rate), context_.needs(limit, rate, Unit::hertz))};
  });
}

void TimingChecks::hold_polarity(Rule rule, bool positive, bool wanted, Span span) {
  const std::string_view sync = rule == video_rule("h-polarity") ? h_.sync_name : v_.sync_name;
  context_.ledger.require(rule, positive == wanted, span, [&] {
    return Words{fmt::format("{} is {}; {} needs it {}", sync, positive ? "positive" : "negative",
                             context_.part().label, wanted ? "positive" : "negative"),
                 numbers_match_ ? "the timing matches this mode; the polarity does not" : "",
                 fmt::format("invert {}, so that the pulse is {}", sync, wanted ? "high" : "low")};
  });
}

void TimingChecks::hold_phase(const VsyncEdge& edge, std::string_view which) {
  context_.ledger.measure(
      video_rule("vsync-phase"), vsync_phase_, std::abs(edge.phase), clock_doubt_, {edge.hsync_time, edge.time}, [&] {
        return Words{fmt::format("the {} edge of VSYNC comes {} {} that of HSYNC; they should coincide", which,
                                 counted(std::abs(edge.phase), "clock"), edge.phase > 0 ? "after" : "before")};
      });
}

}  // namespace psim
