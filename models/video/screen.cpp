#include "video/screen.hpp"

#include <fmt/format.h>

#include <utility>

#include "core/text.hpp"
#include "video/excuses.hpp"
#include "video/pins.hpp"
#include "video/rules.hpp"
#include "video/settings.hpp"

namespace psim {

Screen::Screen(const Context& context, PixelFormat format, bool has_de)
    : context_(context),
      format_(std::move(format)),
      has_de_(has_de),
      checks_blanking_(context.part().get<VideoSettings>().monitor && format_.raw_mask() != 0),
      scanner_(context.part().get<VideoSettings>(), context.width("vdd") > 0, *this),
      builder_(has_de,
               context.part().get<VideoSettings>().mode ? context.part().get<VideoSettings>().mode->v.total() : 0,
               [this](const Frame& frame, const Frame& before) { on_frame(frame, before); }),
      checks_(context, has_de),
      survey_(context.part(), context.width("clk") > 0, has_de, format_.raw_mask()),
      raster_(context),
      glitches_(context),
      history_(std::in_place, has_de, context.part().get<VideoSettings>().ports, format_.raw_mask()),
      visibility_(context, format_) {
  for (const Rule rule : {video_rule("clock-duty"), video_rule("setup"), video_rule("hold"), video_rule("blanking"),
                          Rule::expect_image}) {
    context.declare(rule);
  }
  const VideoSettings& video = context.part().get<VideoSettings>();
  if (video.always_by_de()) Screen::on_timing(true);
  if (video.syncs == SyncUse::high) {
    context.declare(video_rule("sync-level"));
    // On a serial link the syncs have slots, not pins.
    held_high_ =
        LineScanner::kSyncs & (context.width("de") > 0 ? signal_mask(context.part(), context.setup.wiring) : ~Word{0});
  }
}

void Screen::lose_sync() {
  scanner_.reset();
  builder_.reset();
  glitches_.reset();
  good_lines_ = 0;
}

void Screen::on_line(const Line& line, std::span<const RawPixel> pixels) {
  if (stopped_) return;
  if (by_de_) {
    de_history_.add(line);
    // The blank lines of DE alone are only a pause cut up.
    if (!line.active()) return builder_.add_line(line, pixels);
  }
  survey_.add(line);
  raster_.survey(line);
  glitches_.confirm();
  if (judging_lines()) {
    raster_.judge(line, position(), checks_.clock_doubt());
    checks_.judge(line, position());
    if (checks_blanking_ && has_de_ && !by_de_) check_blanking(line, pixels, line.de_start, line.de_end, position());
  } else {
    checks_.preview(line);
    good_lines_ = checks_.fits(line) ? good_lines_ + 1 : 0;
  }
  builder_.add_line(line, pixels);
}

void Screen::on_vsync(const VsyncEdge& edge, int usual_total) {
  ++vsync_edges_;
  if (!stopped_) builder_.add_vsync(edge, usual_total);
}

// Syncs that start late are what the design means, so what DE gave before them is start-up.
void Screen::on_timing(bool by_de) {
  if (stopped_) return;
  by_de_ = by_de;
  checks_.set_by_de(by_de);
  if (by_de) return;
  builder_.forget();
  survey_.forget();
  history_.emplace(has_de_, context_.part().get<VideoSettings>().ports, format_.raw_mask());
  frames_ = good_lines_ = 0;
  first_by_de_ = false;
}

// A design may let DE through from the middle of a frame, so the first one only counts if the next is as high.
void Screen::on_frame_start(Time time, bool first) {
  if (!stopped_ && !first && !builder_.aside().rows.empty())
    settle_first_frame(ActiveLines(builder_.aside()).count == ActiveLines(builder_.open()).count);
  if (!stopped_) builder_.begin_frame(time, std::exchange(first_by_de_, first));
}

void Screen::settle_first_frame(bool whole) {
  if (!whole) {
    context_.ledger.note(fmt::format("DE begins with {} that are unlike the next frame's, and are taken for start-up",
                                     counted(ActiveLines(builder_.aside()).count, "line")));
  }
  builder_.settle_aside(whole);
}

Position Screen::position() const {
  const int before = frames_ + (builder_.aside().rows.empty() ? 0 : 1);
  return {builder_.started() ? before + 1 : 0, builder_.line(), by_de_};
}

void Screen::check_sync_levels(Time time, Word control) {
  const Word low = held_high_ & ~control;
  context_.ledger.require(video_rule("sync-level"), low == 0, {time, time}, [&] {
    const bool is_hsync = low == bit(video_pins::kHsync);
    return Words{fmt::format("{} low; {} needs both syncs high in DE mode",
                             low == LineScanner::kSyncs ? "HSYNC and VSYNC are"
                             : is_hsync                 ? "HSYNC is"
                                                        : "VSYNC is",
                             context_.part().label),
                 position().text()};
  });
}

void Screen::on_control(Time time, Word control, int clock) {
  using namespace video_pins;
  if (held_high_ != 0 && judging_lines()) check_sync_levels(time, control);
  const Position where = position();
  context_.observer.on_sync({time, (control & bit(kHsync)) != 0, (control & bit(kVsync)) != 0,
                             (control & bit(kDe)) != 0, where.frame, where.line, clock});
}

void Screen::on_frame(const Frame& frame, const Frame& before) {
  // Garbage makes frames at once. The run goes on for some real lines, in which its cause can be found.
  constexpr std::int64_t kClocksOfEvidence = 1 << 16;
  if (stopped_) return;
  raster_.judge(frame, frames_ + 1);
  if (frames_ == 0 && !raster_.is_frame(frame) && survey_.clocks() < kClocksOfEvidence) return;
  ++frames_;
  frame_end_ = now_;
  survey_.add(frame);
  checks_.judge(frame, frames_);
  if (const VideoMode* mode = checks_blanking_ ? survey_.assumed_mode() : nullptr) {
    const Window window = Window::of(*mode);
    for (int y = 0; y < std::ssize(frame.rows); ++y) {
      const bool active = y >= window.top && y < window.top + window.height;
      check_blanking(frame.rows[y].line, frame.pixels_of(frame.rows[y]), active ? window.left : 0,
                     active ? window.left + window.width : 0, {frames_, y});
    }
  }
  check_content(frame, before);
  context_.observer.on_transfer({frame.time_of(0), frame.end},
                                fmt::format("frame {}: {} in {}", frames_, counted(frame.total, "line"),
                                            format_time(frame.end - frame.time_of(0))));
  context_.observer.on_frame(frames_, [this] { return to_colour(raw_picture(), format_); });
  stopped_ = context_.setup.stop_at_frames && frames_ >= context_.setup.frames;
}

// The window of what is lit would take a pass of its own, and move with the picture, so the whole frame stands in.
void Screen::check_content(const Frame& frame, const Frame& before) {
  const Window window = has_de_ || survey_.assumed_mode() != nullptr
                            ? survey_.window(frame)
                            : Window{0, 0, survey_.measured().h.total(), frame.total};
  const FrameHistory::Content content = content_ = history_->add(frame, before, window);
  if (std::exchange(dark_, false) || content.is_new) change_ = {now_, false, now_ - frame.time_of(0)};
  visibility_.add({frame.time_of(0), frame.end}, frames_, format_.colour(content.lit));
  if (context_.setup.expect.every_frame && (content.is_new || !as_expected_))
    check_picture(to_colour(raw_picture(), format_));
}

void Screen::check_blanking(const Line& line, std::span<const RawPixel> pixels, int from, int to, Position where) {
  const int size = static_cast<int>(pixels.size());
  if (from < to) {
    from = std::max(0, from - static_cast<int>(checks_.clock_doubt()));
    to += static_cast<int>(checks_.clock_doubt());
  }
  RawPixel lit = 0;
  for (int x = 0; x < std::min(from, size); ++x) lit |= pixels[x];
  for (int x = to; x < size; ++x) lit |= pixels[x];
  if ((lit & format_.raw_mask()) == 0) {
    context_.ledger.exercise(video_rule("blanking"));
    return;
  }
  int x = 0;
  while ((x >= from && x < to) || (pixels[x] & format_.raw_mask()) == 0) ++x;
  context_.ledger.require(video_rule("blanking"), false, line.between(x, x + 1), [&] {
    const std::string place = from == to ? "in a blank line"
                              : x < from ? counted(from - x, "clock") + " before the active area"
                                         : counted(x - to + 1, "clock") + " after the active area";
    return Words{fmt::format("the colour is #{:06X} {}; analogue monitors take their black level there",
                             format_.colour(pixels[x]), place),
                 where.text()};
  });
}

Image Screen::raw_picture() const {
  return crop(builder_.last(), survey_.window(builder_.last()), has_de_, context_.part().get<VideoSettings>().ports);
}

// A monitor's inputs are terminated, so a colour that is let go is black, as many designs have it in blanking. One that
// is never driven is found at the end.
Word Screen::must_be_known(Levels levels, bool de) const {
  if (!has_de_) return LineScanner::kControl | (levels.x() & low_bits(kVddBit));
  const SyncUse syncs = context_.part().get<VideoSettings>().syncs;
  const Word free = syncs == SyncUse::ignored ? ~Word{0} : by_de_ && syncs == SyncUse::optional ? ~levels.x() : 0;
  return (de ? low_bits(kVddBit) : LineScanner::kControl) & ~(free & LineScanner::kSyncs);
}

void Screen::judge_unfinished(Time end) {
  const Line open = scanner_.open_line(end);
  const Frame& last = builder_.last();
  checks_.judge_unfinished(open, last, builder_.line());
  // A longer silence has just been told as such.
  if (last.rows.empty() || open.span.length() <= last.end - last.time_of(0)) scanner_.flush(end);
  if (frames_ > 0 && builder_.past_pulse() && !first_by_de_)
    checks_.judge_unfinished(builder_.open(), builder_.last(), frames_ + 1);
}

void Screen::finish(Time end, Outcome& outcome) {
  // With a supply pin and all signals low, the run may have ended between the last two steps of switching off.
  const bool switching_off = context_.width("vdd") > 0 && scanner_.control() == 0;
  if (!stopped_ && !builder_.aside().rows.empty())
    settle_first_frame(ActiveLines(builder_.aside()).count >= ActiveLines(builder_.open()).count);
  if (!stopped_ && scanner_.locked() && builder_.started() && !switching_off) judge_unfinished(end);
  survey_.report(builder_.last(), by_de_, outcome, context_.ledger);
  if (!switching_off) glitches_.confirm();
  raster_.finish(by_de_ ? "DE" : "HSYNC");
  if (frames_ > 0) {
    const Frame& last = builder_.last();
    if (!has_de_ && ~ever_driven_ != 0)
      context_.require_known(end, {~Word{0}, ~ever_driven_}, low_bits(kVddBit), "all through the run");
    outcome.picture = to_colour(raw_picture(), format_);
    outcome.significant = format_.significant();
    if (context_.setup.expect.image && !context_.setup.expect.every_frame) check_picture(outcome.picture);
    if (difference_) {
      outcome.expected = *context_.setup.expect.image;
      outcome.difference = std::move(*difference_);
    }
    const bool running = scanner_.locked() && !switching_off && end - last.end <= (last.end - last.time_of(0)) * 2;
    visibility_.finish(end, running || stopped_, as_expected_);
    if (!context_.ledger.is_broken(video_rule("raster")))
      history_->tell(context_.ledger, has_de_ || survey_.assumed_mode() != nullptr ? 0 : survey_.window(last).top);
  }
  blame();
  excuse_video_rules(context_, {has_de_, format_.raw_mask() != 0, by_de_, frames_});
}

// The mistakes that account for most come first, since a rule belongs to the first that claims it.
void Screen::blame() {
  Ledger& ledger = context_.ledger;
  blame_link();
  blame_syncs({context_, survey_, builder_.last(), glitches_.edges(), vsync_edges_, by_de_ ? &de_history_ : nullptr});
  if (wrong_size_) {
    ledger.blame({video_rule("h-active"), Rule::expect_image});
    ledger.blame({video_rule("v-active"), Rule::expect_image});
  }
  checks_.blame();
  if (displaced_) ledger.blame({Rule::expect_image, video_rule("blanking")});
  if (!visibility_.ends_black()) return;
  ledger.blame({Rule::run_flicker, Rule::expect_image, Rule::run_blank});
  ledger.blame({Rule::run_unknown_value, Rule::expect_image, Rule::run_blank});
  ledger.blame({Rule::expect_image, Rule::run_blank});
}

void Screen::check_picture(const Image& actual) {
  const Image& expected = *context_.setup.expect.image;
  PictureDiff diff = compare_pictures(actual, expected, format_.significant());
  const Frame& frame = builder_.last();
  const Window window = survey_.window(frame);
  Span span{frame.time_of(0), frame.end};
  if (const int row = window.top + diff.line; row < std::ssize(frame.rows)) {
    const int ports = context_.part().get<VideoSettings>().ports;
    span = frame.rows[row].line.between(window.left + diff.first / ports, window.left + diff.last / ports + 1);
  }
  const Limit exact = Limit::between(-Limit::kNone, 0, "the bench file");
  as_expected_ = context_.ledger.measure(Rule::expect_image, exact, static_cast<double>(diff.pixels), 0, span, [&] {
    if (actual.width != expected.width || actual.height != expected.height) {
      wrong_size_ = wrong_size_ || !difference_;
      return Words{fmt::format("the picture is {}x{}; the expected one is {}x{}", actual.width, actual.height,
                               expected.width, expected.height),
                   "", "correct the active area, or the expected picture"};
    }
    Explanation why = explain(raw_picture(), expected);
    if (why.cause.empty()) why = explain_picture(actual, expected, format_.significant());
    if (!difference_) displaced_ = why.displaced;
    return Words{why.cause.empty() ? "the picture is not the expected one" : why.cause,
                 fmt::format("in frame {}, {} wrong; the first is pixel {} of line {}, #{:06X} for #{:06X}", frames_,
                             counted(diff.pixels, "pixel"), diff.first, diff.line, actual.at(diff.first, diff.line),
                             expected.at(diff.first, diff.line)),
                 why.remedy};
  });
  if (!as_expected_) difference_ = std::move(diff.map);
}

std::string Screen::missing() const {
  if (frames_ == 0) return "no whole frame";
  if (frames_ >= context_.setup.frames) return "";
  return fmt::format("only {} of {} whole frames", frames_, context_.setup.frames);
}

}  // namespace psim
