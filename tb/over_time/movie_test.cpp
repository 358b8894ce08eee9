#include "report/movie/movie.hpp"

#include <gif_lib.h>
#include <webp/decode.h>
#include <webp/mux.h>

#include "over_time/rig.hpp"

namespace psim::test {
namespace {

/// An animation as its library reads it.
struct Decoded {
  std::vector<int> milliseconds;
  /// Of a WebP, only the first.
  std::vector<Image> screens;
};

Decoded decode_gif(const Path& file) {
  Decoded movie;
  GifFileType* gif = DGifOpenFileName(file.c_str(), nullptr);
  if (gif == nullptr || DGifSlurp(gif) != GIF_OK) throw Error("no GIF");
  Image canvas(gif->SWidth, gif->SHeight);
  for (int i = 0; i < gif->ImageCount; ++i) {
    const GifImageDesc& patch = gif->SavedImages[i].ImageDesc;
    for (int n = 0; n < patch.Width * patch.Height; ++n) {
      const GifColorType colour = patch.ColorMap->Colors[gif->SavedImages[i].RasterBits[n]];
      canvas.at(patch.Left + n % patch.Width, patch.Top + n / patch.Width) =
          colour.Red << 16 | colour.Green << 8 | colour.Blue;
    }
    GraphicsControlBlock control{};
    DGifSavedExtensionToGCB(gif, i, &control);
    movie.milliseconds.push_back(10 * control.DelayTime);
    movie.screens.push_back(canvas);
  }
  DGifCloseFile(gif, nullptr);
  return movie;
}

Decoded decode_webp(const std::string& bytes) {
  Decoded movie;
  const WebPData data{reinterpret_cast<const std::uint8_t*>(bytes.data()), bytes.size()};
  WebPMux* mux = WebPMuxCreate(&data, 0);
  for (WebPMuxFrameInfo frame{}; WebPMuxGetFrame(mux, movie.milliseconds.size() + 1, &frame) == WEBP_MUX_OK;) {
    movie.milliseconds.push_back(frame.duration);
    if (movie.screens.empty()) {
      int width = 0;
      int height = 0;
      WebPGetInfo(frame.bitstream.bytes, frame.bitstream.size, &width, &height);
      Image& image = movie.screens.emplace_back(width, height);
      WebPDecodeBGRAInto(frame.bitstream.bytes, frame.bitstream.size, reinterpret_cast<std::uint8_t*>(&image.at(0, 0)),
                         sizeof(Colour) * image.pixels.size(), width * static_cast<int>(sizeof(Colour)));
      for (Colour& pixel : image.pixels) pixel &= 0xFFFFFFU;
    }
    WebPDataClear(&frame.bitstream);
  }
  WebPMuxDelete(mux);
  return movie;
}

/// A model that is filmed.
class Filmed : private Observer, public Model {
 public:
  Filmed(Reel& reel, const std::string& options, const Wiring& wiring) : Model(options, wiring, *this), reel_(reel) {}

  /// Each frame of 1050 clocks takes 10.5 ms.
  void play(const VideoSignal& signal) {
    signal.play([&](const Pixel& pixel) {
      clock(pixel);
      now += 9900_ns;
    });
    feed();
  }

  void end(Time time) {
    display->finish(time);
    reel_.look_last(*display, time);
  }

 private:
  Time on_look(Time time, Time quiet_until) override { return reel_.look(*display, time, quiet_until); }
  void on_frame(int /*number*/, const std::function<Image()>& /*picture*/) override {
    on_look(display->frame_end(), display->frame_end());
  }

  Reel& reel_;
};

class MovieTest : public Workspace {
 protected:
  void film_video(const std::string& name, const VideoSignal& signal) const {
    Movie movie(path(name), 1, path(""));
    Filmed video(movie.reel(0), "part = 'video'", Model::kVideoWiring);
    video.play(signal);
    ASSERT_TRUE(movie.finish(video.display->frame_end()));
  }
};

TEST_F(MovieTest, EachScreenLastsItsTimeAndEqualOnesAreMerged) {
  const VideoSignal signal =
      animated(12, [](int frame, int x, int y) { return frame <= 4 ? test_colour(x, y) : kBlue; });
  film_video("m.webp", signal);
  film_video("m.GIF", signal);
  const Decoded webp = decode_webp(read("m.webp"));
  const Decoded gif = decode_gif(path("m.GIF"));
  ASSERT_THAT(webp.milliseconds, ElementsAre(42, 84));
  ASSERT_THAT(gif.milliseconds, ElementsAre(40, 90));
  EXPECT_TRUE(gif.screens[1] == Image(32, 12, kBlue));
  // The picture has more colours than a GIF.
  int error = 0;
  for (int i = 0; i < 32 * 12; ++i) {
    const Colour colour = test_colour(i % 32, i / 32);
    EXPECT_EQ(webp.screens[0].pixels[i], colour);
    error += std::abs(static_cast<int>(gif.screens[0].pixels[i] >> 16U) - static_cast<int>(colour >> 16U));
  }
  EXPECT_LT(error / (32 * 12), 16);
}

TEST_F(MovieTest, NoScreenIsShorterThanViewersHonourAndThePaceIsKept) {
  film_video("m.gif", animated(20, [](int frame, int, int) { return frame; }));
  const Decoded gif = decode_gif(path("m.gif"));
  EXPECT_EQ(gif.milliseconds, std::vector(11, 20));
  EXPECT_EQ(gif.screens.front().at(0, 0), 1U);
  EXPECT_EQ(gif.screens.back().at(0, 0), 20U);
}

TEST_F(MovieTest, DisplaysAreSideBySideACursorBlinksAndAPictureMayGrow) {
  Movie movie(path("m.gif"), 2, path(""));
  Filmed video(movie.reel(0), "part = 'video'", Model::kVideoWiring);
  VideoSignal signal = animated(8, [](int, int, int) { return kRed; });
  signal.bend_frame = [](int frame, Raster& v) { v = frame < 4 ? Raster{8, 6, 3, 4} : v; };
  video.play(signal);
  Filmed lcd(movie.reel(1), "part = 'hd44780-16x2'\nfosc = '250kHz'", Model::kLcdWiring);
  lcd.step({}, 200_ms);
  for (const Word code : {0x38, 0x0D}) lcd.write(false, code);
  lcd.end(1000_ms);
  ASSERT_TRUE(movie.finish(1000_ms));

  const Decoded gif = decode_gif(path("m.gif"));
  // Nothing yet, the low picture, the high one, and then the cursor's three halves of 409.6 ms.
  ASSERT_EQ(gif.screens.size(), 6U);
  EXPECT_NEAR(gif.milliseconds[4], 410, 10);
  EXPECT_EQ(std::ranges::count(gif.screens[1].pixels, kRed), 32 * 8);
  EXPECT_EQ(std::ranges::count(gif.screens[2].pixels, kRed), 32 * 12);
  const Image glass = lcd.display->glance(1000_ms);
  EXPECT_EQ(gif.screens[5].width, 32 + 16 + glass.width);
  EXPECT_EQ(gif.screens[5].at(32 + 16 + 20, 20), glass.at(20, 20));
  EXPECT_TRUE(gif.screens[3] == gif.screens[5]);
}

TEST_F(MovieTest, ABadFileIsRefusedBeforeTheRun) {
  write("folder.gif/x", "");
  EXPECT_THAT(run(kVideoBench, {"--movie", "m.mp4"}), ExitsSaying(2, "must end in .gif or .webp"));
  EXPECT_THAT(run(kVideoBench, {"--movie", "absent/m.gif"}), ExitsSaying(2, "absent/m.gif: cannot write"));
  EXPECT_THAT(run(kVideoBench, {"--movie", "folder.gif"}), ExitsSaying(2, "not an ordinary file"));
  EXPECT_FALSE(exists("out"));
}

TEST_F(MovieTest, ARecordingWithNoPictureSaysSo) {
  write("w.vcd",
        "$timescale 1ns $end $var wire 1 c scl $end $var wire 1 d sda $end $enddefinitions $end\n#0 1c 1d\n#9\n");
  EXPECT_THAT(panelsim({"check", "w.vcd", "--part", "i2c-fast", "--movie", "m.gif"}),
              ExitsSaying(1, "no movie was written"));
  EXPECT_FALSE(exists("m.gif"));
}

}  // namespace
}  // namespace psim::test
