#include <fmt/format.h>
#include <webp/encode.h>
#include <webp/mux.h>

#include "report/movie/encoder.hpp"

namespace psim {
namespace {

/// The library keeps the compressed screens until the end.
class WebpEncoder : public MovieEncoder {
 public:
  WebpEncoder(Path file, int width, int height) : file_(std::move(file)) {
    constexpr int kEffort = 1;
    if (std::max(width, height) > WEBP_MAX_DIMENSION) fail(fmt::format("{}x{} pixels are too many", width, height));
    encoder_.reset(WebPAnimEncoderNew(width, height, nullptr));
    if (!encoder_ || WebPConfigInit(&config_) == 0 || WebPConfigLosslessPreset(&config_, kEffort) == 0)
      fail("the encoder does not start");
  }

  Time least_delay() const override { return 11_ms; }

  void add(const Image& screen, Span span) override {
    constexpr Colour kOpaque = 0xFF000000;
    std::vector<Colour> pixels = screen.pixels;
    for (Colour& pixel : pixels) pixel |= kOpaque;
    WebPPicture picture;
    require(WebPPictureInit(&picture));
    picture.use_argb = 1;
    picture.argb = pixels.data();
    picture.width = picture.argb_stride = screen.width;
    picture.height = screen.height;
    require(WebPAnimEncoderAdd(encoder_.get(), &picture, stamp(span.from), &config_));
    end_ = span.to;
  }

  void close() override {
    require(WebPAnimEncoderAdd(encoder_.get(), nullptr, stamp(end_), nullptr));
    WebPData data{};
    const std::unique_ptr<WebPData, void (*)(WebPData*)> owner(&data, WebPDataClear);
    require(WebPAnimEncoderAssemble(encoder_.get(), &data));
    write_file(file_, {reinterpret_cast<const char*>(data.bytes), data.size});
  }

 private:
  [[noreturn]] void fail(const std::string& why) const { throw Error({shown(file_)}, "cannot make a WebP: " + why); }

  void require(int succeeded) const {
    if (succeeded == 0) fail(WebPAnimEncoderGetError(encoder_.get()));
  }

  int stamp(Time time) const {
    const std::int64_t milliseconds = (time + 500_us).ps / (1_ms).ps;
    if (milliseconds > std::numeric_limits<int>::max()) fail("the run is too long");
    return static_cast<int>(milliseconds);
  }

  Path file_;
  std::unique_ptr<WebPAnimEncoder, void (*)(WebPAnimEncoder*)> encoder_{nullptr, WebPAnimEncoderDelete};
  WebPConfig config_{};
  Time end_;
};

}  // namespace

std::unique_ptr<MovieEncoder> make_webp_encoder(const Path& file, int width, int height) {
  return std::make_unique<WebpEncoder>(file, width, height);
}

}  // namespace psim
