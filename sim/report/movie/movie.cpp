#include "report/movie/movie.hpp"

#include <unistd.h>

#include <utility>

#include "core/text.hpp"
#include "report/movie/encoder.hpp"

namespace psim {
namespace {

auto* encoder_maker(const Path& file) {
  const std::string extension = lower_case(file.extension().string());
  if (extension != ".gif" && extension != ".webp")
    throw Error({shown(file)}, "the name of a movie must end in .gif or .webp");
  return extension == ".gif" ? &make_gif_encoder : &make_webp_encoder;
}

/// The reels side by side, each in the middle of a place that holds its largest screen.
class Projector {
 public:
  explicit Projector(const std::vector<Reel>& reels) {
    constexpr int kGap = 16;
    constexpr Colour kWall = 0x303030;
    int left = 0;
    int height = 0;
    for (const Reel& reel : reels) {
      if (reel.times().empty()) continue;
      slots_.push_back({&reel, left});
      left += reel.width() + kGap;
      height = std::max(height, reel.height());
    }
    if (slots_.empty()) return;
    canvas_ = Image(left - kGap, height, kWall);
    for (const Slot& slot : slots_) show(slot, {});
  }

  const Image& canvas() const { return canvas_; }

  /// When the next screen of any reel begins.
  Time next() const {
    Time first = Time::never();
    for (const Slot& slot : slots_) {
      if (slot.shown < slot.reel->times().size()) first = std::min(first, slot.reel->times()[slot.shown]);
    }
    return first;
  }

  void move_to(Time time) {
    for (Slot& slot : slots_) {
      const std::vector<Time>& times = slot.reel->times();
      const std::size_t begun = std::upper_bound(times.begin(), times.end(), time) - times.begin();
      if (std::exchange(slot.shown, begun) != begun) show(slot, slot.reel->screen(begun - 1));
    }
  }

 private:
  struct Slot {
    const Reel* reel;
    int left;
    std::size_t shown = 0;
  };

  void show(const Slot& slot, const Image& screen) {
    const Reel& reel = *slot.reel;
    const int top = (canvas_.height - reel.height()) / 2;
    canvas_.fill(slot.left, top, reel.width(), reel.height(), 0);
    for (int y = 0; y < screen.height; ++y) {
      std::copy_n(
          screen.pixels.begin() + std::ptrdiff_t{y} * screen.width, screen.width,
          &canvas_.at(slot.left + (reel.width() - screen.width) / 2, top + (reel.height() - screen.height) / 2 + y));
    }
  }

  std::vector<Slot> slots_;
  Image canvas_;
};

}  // namespace

void check_movie_file(const Path& file, const Path& folder) {
  encoder_maker(file);
  // Making the output folder makes those above it too.
  const Path below = folder.lexically_normal().lexically_relative(file.parent_path().lexically_normal());
  if (!below.empty() && *below.begin() != "..") make_folder(file.parent_path());
  const Path target = file_to_replace(file);
  if (::access(target.parent_path().c_str(), W_OK | X_OK) != 0 ||
      (::access(target.c_str(), W_OK) != 0 && errno != ENOENT))
    throw system_error(file, "write");
}

Movie::Movie(Path file, std::size_t displays, const Path& folder) : file_(std::move(file)), scratch_(folder) {
  for (std::size_t i = 0; i < displays; ++i) reels_.emplace_back(scratch_.path() / std::to_string(i));
}

// A screen that comes too soon for the format is put off, so that the movie keeps the pace of the run.
bool Movie::finish(Time end) {
  for (Reel& reel : reels_) reel.close();
  Projector projector(reels_);
  if (projector.canvas().empty()) return false;
  const std::unique_ptr<MovieEncoder> encoder =
      encoder_maker(file_)(file_to_replace(file_), projector.canvas().width, projector.canvas().height);
  const Time start = projector.next();
  projector.move_to(start);
  Image screen = projector.canvas();
  Time since = start;
  while (projector.next() != Time::never()) {
    const Time time = std::max(projector.next(), since + encoder->least_delay());
    projector.move_to(time);
    if (projector.canvas() == screen) continue;
    encoder->add(screen, {since - start, time - start});
    screen = projector.canvas();
    since = time;
  }
  encoder->add(screen, {since - start, std::max(end, since + encoder->least_delay()) - start});
  encoder->close();
  return true;
}

}  // namespace psim
