#include "video/screen.hpp"

#include <fmt/format.h>

#include "core/text.hpp"
#include "video/pins.hpp"
#include "video/rules.hpp"
#include "video/settings.hpp"

namespace psim {

Screen::Screen(const Context& context, PixelFormat format, bool has_de)
    : context_(context),
      format_(std::move(format)),
      has_de_(has_de),
      checks_blanking_(context.part().get<VideoSettings>().monitor && format_.raw_mask() != 0),
      scanner_(context.part().get<VideoSettings>().ports, context.width("vdd") > 0, *this),
      builder_(has_de,
               context.part().get<VideoSettings>().mode ? context.part().get<VideoSettings>().mode->v.total() : 0,
               [this](const Frame& frame) { on_frame(frame); }),
      checks_(context, has_de),
      survey_(context.part(), context.width("clk") > 0, has_de, format_.raw_mask()) {
  for (const Rule rule : {video_rule("clock-duty"), video_rule("setup"), video_rule("hold"), video_rule("blanking"),
                          Rule::expect_image}) {
    context.declare(rule);
  }
}

void Screen::lose_sync() {
  scanner_.reset();
  builder_.reset();
  good_lines_ = 0;
}

void Screen::on_line(const Line& line, std::span<const RawPixel> pixels) {
  constexpr int kLinesOfStartUp = 4;
  if (stopped_) return;
  survey_.add(line);
  if (builder_.started() || good_lines_ == kLinesOfStartUp) {
    checks_.judge(line, position());
    if (checks_blanking_ && has_de_) check_blanking(line, pixels, line.de_start, line.de_end, position());
  } else {
    checks_.preview(line);
    good_lines_ = checks_.fits(line) ? good_lines_ + 1 : 0;
  }
  builder_.add_line(line, pixels);
}

void Screen::on_vsync(const VsyncEdge& edge, int usual_total) {
  if (!stopped_) builder_.add_vsync(edge, usual_total);
}

void Screen::on_control(Time time, Word control, int clock) {
  using namespace video_pins;
  const Position where = position();
  context_.observer.on_sync({time, (control & bit(kHsync)) != 0, (control & bit(kVsync)) != 0,
                             (control & bit(kDe)) != 0, where.frame, where.line, clock});
}

void Screen::on_frame(const Frame& frame) {
  if (stopped_) return;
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
  context_.observer.on_transfer({frame.time_of(0), frame.end},
                                fmt::format("frame {}: {} in {}", frames_, counted(frame.total, "line"),
                                            format_time(frame.end - frame.time_of(0))));
  context_.observer.on_frame(frames_, [this] { return to_colour(raw_picture(), format_); });
  stopped_ = context_.setup.stop_at_frames && frames_ >= context_.setup.frames;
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
  return de ? low_bits(kVddBit) : LineScanner::kControl;
}

void Screen::finish(Time end, Outcome& outcome) {
  // With a supply pin and all signals low, the run may have ended between the last two steps of switching off.
  const bool switching_off = context_.width("vdd") > 0 && scanner_.control() == 0;
  if (!stopped_ && scanner_.locked() && builder_.started() && !switching_off) {
    checks_.judge_unfinished(scanner_.open_line(end), builder_.last(), builder_.line());
    if (frames_ > 0 && builder_.past_pulse()) checks_.judge_unfinished(builder_.open(), builder_.last(), frames_ + 1);
  }
  survey_.report(builder_.last(), outcome, context_.ledger);
  if (frames_ == 0) return;
  if (!has_de_ && ~ever_driven_ != 0)
    context_.require_known(end, {~Word{0}, ~ever_driven_}, low_bits(kVddBit), "all through the run");
  outcome.picture = to_colour(raw_picture(), format_);
  outcome.significant = format_.significant();
  if (context_.setup.expect.image) check_picture(outcome);
}

void Screen::check_picture(Outcome& outcome) {
  const Image& expected = *context_.setup.expect.image;
  const Image& actual = outcome.picture;
  PictureDiff diff = compare_pictures(actual, expected, format_.significant());
  const Frame& frame = builder_.last();
  const Window window = survey_.window(frame);
  Span span{frame.time_of(0), frame.end};
  if (const int row = window.top + diff.line; row < std::ssize(frame.rows)) {
    const int ports = context_.part().get<VideoSettings>().ports;
    span = frame.rows[row].line.between(window.left + diff.first / ports, window.left + diff.last / ports + 1);
  }
  const Limit exact = Limit::between(-Limit::kNone, 0, "the bench file");
  if (context_.ledger.measure(Rule::expect_image, exact, static_cast<double>(diff.pixels), 0, span, [&] {
        if (actual.width != expected.width || actual.height != expected.height) {
          return Words{fmt::format("the picture is {}x{}; the expected one is {}x{}", actual.width, actual.height,
                                   expected.width, expected.height),
                       "", "correct the active area, or the expected picture"};
        }
        Explanation why = explain(raw_picture(), expected);
        if (why.cause.empty()) why = explain_picture(actual, expected, format_.significant());
        return Words{why.cause.empty() ? "the picture is not the expected one" : why.cause,
                     fmt::format("in frame {}, {} wrong; the first is pixel {} of line {}, #{:06X} for #{:06X}",
                                 frames_, counted(diff.pixels, "pixel"), diff.first, diff.line,
                                 actual.at(diff.first, diff.line), expected.at(diff.first, diff.line)),
                     why.remedy};
      })) {
    return;
  }
  outcome.expected = expected;
  outcome.difference = std::move(diff.map);
}

std::string Screen::missing() const {
  if (frames_ == 0) return "no whole frame";
  if (frames_ >= context_.setup.frames) return "";
  return fmt::format("only {} of {} whole frames", frames_, context_.setup.frames);
}

}  // namespace psim
