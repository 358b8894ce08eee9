#include "video/raster_checks.hpp"

#include <fmt/format.h>

#include "core/text.hpp"
#include "video/settings.hpp"

namespace psim {

RasterChecks::RasterChecks(const Context& context) : context_(context) {
  const VideoSettings& video = context.part().get<VideoSettings>();
  fewest_lines_ = fewest_clocks_ = video.smallest_raster;
  if (video.mode) {
    fewest_lines_ = std::min(fewest_lines_, video.mode->v.total());
    fewest_clocks_ = std::min(fewest_clocks_, video.mode->h.total() / video.ports);
  }
  // Without a clock pin, one "clock" may be many pixels.
  if (context.width("clk") == 0) fewest_clocks_ = 0;
  context.ledger.declare(video_rule("raster"));
}

void RasterChecks::survey(const Line& line) {
  if (lines_++ == 0) {
    surveyed_.from = line.span.from;
  } else if (std::abs(line.total - last_total_) > std::max(last_total_ / 4, 1)) {
    ++erratic_;
  }
  surveyed_.to = line.span.to;
  last_total_ = line.total;
}

void RasterChecks::judge(const Line& line, Position position, double doubt) {
  if (line.total < fewest_clocks_) {
    context_.ledger.require(video_rule("raster"), false, line.span, [&] {
      return Words{fmt::format("a line has only {}, which is no picture", counted(line.total, "clock")),
                   position.text()};
    });
  } else if (line.active() && line.back_porch() < -doubt) {
    context_.ledger.require(video_rule("raster"), false, line.between(line.de_start, line.sync), [&] {
      return Words{fmt::format("DE is high during HSYNC, so the back porch is {}",
                               format_value(line.back_porch(), Unit::clocks)),
                   position.text(), "keep DE low from the start of HSYNC to the end of the back porch"};
    });
  }
}

void RasterChecks::judge(const Frame& frame, int number) {
  const bool whole = context_.ledger.require(video_rule("raster"), is_frame(frame), {frame.lead.time, frame.end}, [&] {
    return Words{fmt::format("a frame has only {}, which is no picture", counted(frame.total, "line")),
                 fmt::format("in frame {}", number)};
  });
  const ActiveLines active(frame);
  if (!whole || active.count == 0 || active.start >= frame.sync) return;
  // A VSYNC edge in the middle of a line is rounded to either end of it, so only the times tell.
  const Line& first = frame.rows[active.start].line;
  const Span overlap{first.time_of(first.de_start + 1), frame.trail.time};
  context_.ledger.require(video_rule("raster"), overlap.length() <= context_.ledger.doubt(), overlap, [&] {
    return Words{fmt::format("DE is high during VSYNC, so the vertical back porch is {}",
                             format_value(active.start - frame.sync, Unit::lines)),
                 fmt::format("in frame {}", number), "put VSYNC in the lines that have no DE"};
  });
}

void RasterChecks::finish(std::string_view pin) {
  constexpr std::int64_t kLinesToTell = 16;
  if (lines_ < kLinesToTell || 3 * erratic_ <= lines_) return;
  context_.ledger.require(video_rule("raster"), false, surveyed_, [&] {
    return Words{
        fmt::format("{} has no rhythm: {} of {} lines are far longer or shorter than the last", pin, erratic_, lines_)};
  });
}

}  // namespace psim
