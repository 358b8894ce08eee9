#include "core/moments.hpp"

#include <fmt/format.h>

#include <utility>

#include "core/picture_diff.hpp"
#include "core/text.hpp"

namespace psim {
namespace {

constexpr Time kSearchStep = 1_ms;

bool shows_picture(const Still& still, const Image& expected) {
  const Image& actual = still.picture;
  return actual.width == expected.width && actual.height == expected.height &&
         std::equal(actual.pixels.begin(), actual.pixels.end(), expected.pixels.begin(),
                    [&](Colour a, Colour b) { return ((a ^ b) & still.significant) == 0; });
}

std::string asked_at(const Moment& moment) { return "expect.at asks for that at " + format_instant(moment.time); }

Words picture_words(const Moment& moment, const Still& still, const PictureDiff& diff) {
  const Image& actual = still.picture;
  const Image& expected = *moment.expect.image;
  if (actual.width != expected.width || actual.height != expected.height) {
    return {fmt::format("the picture is {}x{}; the expected one is {}x{}", actual.width, actual.height, expected.width,
                        expected.height),
            asked_at(moment), "correct the size of the one or the other"};
  }
  const Explanation why =
      still.blank ? Explanation{"the picture is black", ""} : explain_picture(actual, expected, still.significant);
  return {why.cause.empty() ? "the picture is not the expected one" : why.cause,
          fmt::format("{} wrong, from pixel {} of line {}; {}", counted(diff.pixels, "pixel"), diff.first, diff.line,
                      asked_at(moment)),
          why.remedy};
}

}  // namespace

Moments::Moments(const Context& context, const Device& device)
    : context_(context), device_(device), moments_(context.setup.expect.at), states_(moments_.size()) {}

Time Moments::next() const {
  if (judged_ < moments_.size()) return std::min(next_search_, moments_[judged_].time);
  return sought_ > 0 ? next_search_ : Time::never();
}

void Moments::see(Time changed, Time quiet_until, bool recorded) {
  const Time now = next();
  if (now == next_search_) {
    // A picture takes long to draw, so one that is still being written is left alone.
    const Part& part = context_.part();
    if (recorded && (part.has_frames() || !part.has_picture() || now - changed >= kSearchStep)) search(now, changed);
    next_search_ = next_look(now, quiet_until, kSearchStep);
  }
  for (; judged_ < moments_.size() && moments_[judged_].time == now; ++judged_) {
    const Moment& moment = moments_[judged_];
    if (recorded) {
      search(now, changed);
      judge(moment, states_[judged_]);
      continue;
    }
    context_.ledger.require(moment.rule, false, {now, now}, [&] {
      return Words{fmt::format("the display's pins are not known at {}, so what it shows is not", format_instant(now)),
                   "the time lies before the first values, or in a gap",
                   "choose a time in expect.at that the recording, or the mode, covers"};
    });
  }
}

void Moments::judge(const Moment& moment, State& state) {
  Still still = device_.still(moment.time, kWholePicture);
  const bool blank = still.blank;
  if (moment.expect.image) {
    state.missed = !judge_picture(moment, std::move(still));
  } else {
    const Agreement found = device_.compare(moment.expect);
    state.missed = !context_.ledger.require(moment.rule, found.difference.empty(), {moment.time, moment.time}, [&] {
      return Words{found.difference, asked_at(moment), "look at that time in the log, and in report.html"};
    });
    if (!found.doubt.empty()) context_.ledger.leave_undecided(moment.rule, found.doubt);
  }
  sought_ += state.missed ? 1 : 0;
  blank_at_ = blank && !state.missed ? std::optional(moment.time) : std::nullopt;
}

bool Moments::judge_picture(const Moment& moment, Still still) {
  const Span span{moment.time, moment.time};
  if (still.picture.empty()) {
    return context_.ledger.require(moment.rule, false, span, [&] {
      return Words{"there has been no whole frame yet", asked_at(moment),
                   "choose a time after the end of the frame; the log has those"};
    });
  }
  PictureDiff diff = compare_pictures(still.picture, *moment.expect.image, still.significant);
  const Limit exact = Limit::between(-Limit::kNone, 0, "the bench file");
  if (context_.ledger.measure(moment.rule, exact, static_cast<double>(diff.pixels), 0, span,
                              [&] { return picture_words(moment, still, diff); }))
    return true;
  if (wrong_pictures_.size() < Ledger::kFindingsKept)
    wrong_pictures_.push_back({moment.time, *moment.expect.image, std::move(still.picture), std::move(diff.map)});
  return false;
}

void Moments::search(Time now, Time changed) {
  if (std::exchange(searched_, changed) == changed) return;
  const Still still = context_.part().has_picture() ? device_.still(now, kWholePicture) : Still{};
  for (std::size_t i = 0; i < moments_.size(); ++i) {
    State& state = states_[i];
    if (i < judged_ && (!state.missed || state.later)) continue;
    const Expectation& expect = moments_[i].expect;
    const bool shown = expect.image ? shows_picture(still, *expect.image) : device_.compare(expect).difference.empty();
    const bool lasts = state.earlier && state.earlier->to == Time::never();
    if (i < judged_ && shown) {
      state.later = changed;
      --sought_;
    } else if (shown && !lasts) {
      state.earlier = {changed, Time::never()};
    } else if (!shown && lasts) {
      state.earlier->to = changed;
    }
  }
}

void Moments::tell_showings(const Moment& moment, const State& state) const {
  std::string text;
  if (state.earlier) {
    text = fmt::format("; it was shown earlier, from {} until about {}", format_instant(state.earlier->from),
                       format_time(state.earlier->to));
  }
  if (state.later) {
    text += fmt::format("; it is shown {} later, from {}", format_time(*state.later - moment.time),
                        format_instant(*state.later));
  }
  context_.ledger.add_context(moment.rule, moment.time, text);
}

void Moments::finish(Time end, Time changed, Outcome& outcome) {
  if (sought_ > 0) search(end, changed);
  for (std::size_t i = 0; i < moments_.size(); ++i) {
    const Moment& moment = moments_[i];
    if (states_[i].missed) tell_showings(moment, states_[i]);
    if (i < judged_) continue;
    context_.ledger.require(moment.rule, false, {end, end}, [&] {
      return Words{fmt::format("expect.at has the time {}, which was never reached", format_instant(moment.time)),
                   "the display was followed until " + format_instant(end),
                   "make the run, or the recording, longer, or choose an earlier time"};
    });
  }
  for (const Moment& moment : moments_) context_.ledger.set_aside(moment.rule);
  if (blank_at_ && changed <= *blank_at_) context_.ledger.permit(Rule::run_blank);
  outcome.wrong_pictures = std::move(wrong_pictures_);
}

}  // namespace psim
