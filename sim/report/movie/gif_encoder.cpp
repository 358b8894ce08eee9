#include <gif_lib.h>

#include <unordered_map>
#include <utility>

#include "report/movie/encoder.hpp"

namespace psim {
namespace {

constexpr int kGifColours = 256;

/// The part of `screen` that holds all that differs from `before`, at least one pixel, and its corner.
struct Patch {
  int left = 0;
  int top = 0;
  Image image;

  Patch(const Image& screen, const Image& before) : left(screen.width - 1), top(screen.height - 1) {
    int right = 0;
    int bottom = 0;
    for (int y = 0; y < screen.height; ++y) {
      for (int x = 0; x < screen.width; ++x) {
        if (!before.empty() && screen.at(x, y) == before.at(x, y)) continue;
        left = std::min(left, x);
        top = std::min(top, y);
        right = std::max(right, x);
        bottom = y;
      }
    }
    image = Image(std::max(right - left, 0) + 1, std::max(bottom - top, 0) + 1);
    for (int y = 0; y < image.height; ++y) {
      for (int x = 0; x < image.width; ++x) image.at(x, y) = screen.at(left + x, top + y);
    }
  }
};

GifColorType gif_colour(Colour colour) {
  return {static_cast<GifByteType>(colour >> 16U), static_cast<GifByteType>(colour >> 8U),
          static_cast<GifByteType>(colour)};
}

/// A picture as indices into a palette: its own colours if they are few enough, and otherwise the nearest.
struct Indexed {
  std::array<GifColorType, kGifColours> palette{};
  std::vector<GifByteType> pixels;

  explicit Indexed(const Image& image) {
    std::unordered_map<Colour, GifByteType> indices;
    for (const Colour colour : image.pixels) {
      const auto [entry, is_new] = indices.try_emplace(colour, static_cast<GifByteType>(indices.size()));
      if (indices.size() > palette.size()) break;
      if (is_new) palette[entry->second] = gif_colour(colour);
      pixels.push_back(entry->second);
    }
    if (pixels.size() < image.pixels.size()) quantise(image);
  }

  void quantise(const Image& image) {
    std::array<std::vector<GifByteType>, 3> planes;
    for (const Colour colour : image.pixels) {
      const GifColorType parts = gif_colour(colour);
      planes[0].push_back(parts.Red);
      planes[1].push_back(parts.Green);
      planes[2].push_back(parts.Blue);
    }
    pixels.resize(image.pixels.size());
    int size = kGifColours;
    if (GifQuantizeBuffer(image.width, image.height, &size, planes[0].data(), planes[1].data(), planes[2].data(),
                          pixels.data(), palette.data()) != GIF_OK)
      throw Error("cannot reduce the colours of a GIF");
  }
};

class GifEncoder : public MovieEncoder {
 public:
  GifEncoder(const Path& file, int width, int height)
      : file_(file), temporary_(temporary_beside(file)), out_(temporary_) {
    constexpr int kLargestGifSide = 0xFFFF;
    if (std::max(width, height) > kLargestGifSide) throw Error({shown(file)}, "the displays are too large for a GIF");
    int error = 0;
    gif_ = EGifOpen(&out_, write, &error);
    if (gif_ == nullptr) throw Error({shown(file)}, GifErrorString(error));
    EGifSetGifVersion(gif_, true);
    require(EGifPutScreenDesc(gif_, width, height, kColourBits, 0, nullptr));
    constexpr std::string_view kLooping = "NETSCAPE2.0";
    constexpr GifByteType kForever[] = {1, 0, 0};
    require(EGifPutExtensionLeader(gif_, APPLICATION_EXT_FUNC_CODE));
    require(EGifPutExtensionBlock(gif_, kLooping.size(), kLooping.data()));
    require(EGifPutExtensionBlock(gif_, sizeof kForever, kForever));
    require(EGifPutExtensionTrailer(gif_));
  }

  ~GifEncoder() override {
    if (gif_ != nullptr) EGifCloseFile(gif_, nullptr);
    std::error_code absent;
    std::filesystem::remove(temporary_, absent);
  }

  Time least_delay() const override { return kTick * 2; }

  void add(const Image& screen, Span span) override {
    constexpr std::int64_t kLongestDelay = 0xFFFF;
    const auto ticks = [](Time time) { return (time + kTick / 2).ps / kTick.ps; };
    std::int64_t left = ticks(span.to) - ticks(span.from);
    for (std::int64_t pieces = left / kLongestDelay + 1; pieces > 0; --pieces) {
      put(Patch(screen, last_), static_cast<int>(left / pieces));
      left -= left / pieces;
      last_ = screen;
    }
  }

  void close() override {
    EGifCloseFile(std::exchange(gif_, nullptr), nullptr);
    errno = out_.error();
    if (errno != 0) throw system_error(file_, "write");
    out_.close();
    move_file(temporary_, file_);
  }

 private:
  static constexpr Time kTick = 10_ms;
  static constexpr int kColourBits = 8;

  static int write(GifFileType* gif, const GifByteType* bytes, int size) {
    static_cast<OutputFile*>(gif->UserData)
        ->write({reinterpret_cast<const char*>(bytes), static_cast<std::size_t>(size)});
    return size;
  }

  void require(int status) const {
    if (status != GIF_OK) throw Error({shown(file_)}, std::string("cannot make a GIF: ") + GifErrorString(gif_->Error));
  }

  void put(const Patch& patch, int delay) {
    const GraphicsControlBlock control{DISPOSE_DO_NOT, false, delay, NO_TRANSPARENT_COLOR};
    std::array<GifByteType, 4> extension{};
    const std::size_t size = EGifGCBToExtension(&control, extension.data());
    require(EGifPutExtension(gif_, GRAPHICS_EXT_FUNC_CODE, static_cast<int>(size), extension.data()));
    Indexed indexed(patch.image);
    const ColorMapObject palette{kGifColours, kColourBits, false, indexed.palette.data()};
    require(EGifPutImageDesc(gif_, patch.left, patch.top, patch.image.width, patch.image.height, false, &palette));
    require(EGifPutLine(gif_, indexed.pixels.data(), static_cast<int>(indexed.pixels.size())));
  }

  Path file_;
  Path temporary_;
  OutputFile out_;
  GifFileType* gif_ = nullptr;
  Image last_;
};

}  // namespace

std::unique_ptr<MovieEncoder> make_gif_encoder(const Path& file, int width, int height) {
  return std::make_unique<GifEncoder>(file, width, height);
}

}  // namespace psim
