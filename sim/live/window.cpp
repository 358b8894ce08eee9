#include "live/window.hpp"

#include "core/error.hpp"

#if defined(PANELSIM_SDL2)

#define SDL_MAIN_HANDLED
#define SDL_DISABLE_IMMINTRIN_H
#include <SDL2/SDL.h>
#include <dlfcn.h>
#include <fmt/format.h>

#include "bench/keys.hpp"

/// The function of that name in the library that was loaded.
#define PSIM_SDL(name) reinterpret_cast<decltype(&SDL_##name)>(sdl_function("SDL_" #name))

namespace psim::live {
namespace {

void* sdl_function(const char* name) {
  static void* const library = ::dlopen("libSDL2-2.0.so.0", RTLD_NOW | RTLD_LOCAL);
  void* function = library != nullptr ? ::dlsym(library, name) : nullptr;
  if (function != nullptr) return function;
  throw Error(
      fmt::format("--live needs the SDL2 library ({}); on Debian it is in the package libsdl2-2.0-0", ::dlerror()));
}

void start_video() {
  PSIM_SDL(SetHint)("SDL_NO_SIGNAL_HANDLERS", "1");
  PSIM_SDL(SetHint)("SDL_VIDEO_ALLOW_SCREENSAVER", "1");
  PSIM_SDL(SetHint)("SDL_VIDEO_X11_NET_WM_BYPASS_COMPOSITOR", "0");
  const char* wanted = std::getenv("SDL_VIDEODRIVER");
  const bool is_chosen = wanted != nullptr && *wanted != '\0';
  const bool started = PSIM_SDL(Init)(SDL_INIT_VIDEO) == 0;
  const std::string driver = started ? PSIM_SDL(GetCurrentVideoDriver)() : "";
  if (!started || (!is_chosen && (driver == "dummy" || driver == "offscreen" || driver == "evdev"))) {
    throw Error(fmt::format("there is no screen for --live: {}; run without --live, or set DISPLAY",
                            started ? "no X or Wayland display answers" : PSIM_SDL(GetError)()));
  }
  // X takes pixels as they are. Through OpenGL without a graphics card they would cost whole cores.
  if (driver == "x11") PSIM_SDL(SetHint)("SDL_FRAMEBUFFER_ACCELERATION", "0");
  // An input method would keep keys for itself.
  PSIM_SDL(StopTextInput)();
}

/// It lasts as long as its process, so it is never taken down.
class SdlWindow : public Window {
 public:
  SdlWindow(const std::string& title, Size size)
      : window_(PSIM_SDL(CreateWindow)(title.c_str(), SDL_WINDOWPOS_CENTERED, SDL_WINDOWPOS_CENTERED, size.width,
                                       size.height, SDL_WINDOW_RESIZABLE)) {
    if (window_ == nullptr || PSIM_SDL(GetWindowSurface)(window_) == nullptr)
      throw Error(fmt::format("cannot open a window for --live: {}", PSIM_SDL(GetError)()));
  }

  Size size() const override {
    const SDL_Surface* surface = PSIM_SDL(GetWindowSurface)(window_);
    return surface != nullptr ? Size{surface->w, surface->h} : Size{};
  }

  void resize(Size size) override {
    constexpr int kRoomForFrame = 48;
    if (SDL_Rect screen; PSIM_SDL(GetDisplayUsableBounds)(PSIM_SDL(GetWindowDisplayIndex)(window_), &screen) == 0)
      size = {std::min(size.width, screen.w - kRoomForFrame), std::min(size.height, screen.h - kRoomForFrame)};
    PSIM_SDL(SetWindowSize)(window_, size.width, size.height);
    PSIM_SDL(SetWindowPosition)(window_, SDL_WINDOWPOS_CENTERED, SDL_WINDOWPOS_CENTERED);
  }

  void show(const Image& canvas) override {
    SDL_Surface* surface = PSIM_SDL(GetWindowSurface)(window_);
    if (surface == nullptr || surface->w != canvas.width || surface->h != canvas.height) return;
    const auto convert = PSIM_SDL(ConvertPixels);
    convert(canvas.width, canvas.height, SDL_PIXELFORMAT_RGB888, canvas.pixels.data(),
            canvas.width * static_cast<int>(sizeof(Colour)), surface->format->format, surface->pixels, surface->pitch);
    PSIM_SDL(UpdateWindowSurface)(window_);
  }

  std::optional<Event> next_event() override {
    for (SDL_Event event; PSIM_SDL(PollEvent)(&event) != 0;) {
      if (event.type == SDL_QUIT) return Event{Event::Kind::closed};
      if (event.type == SDL_WINDOWEVENT) return Event{Event::Kind::other};
      if (event.type != SDL_KEYDOWN && event.type != SDL_KEYUP) continue;
      const Event::Kind down = event.key.repeat != 0 ? Event::Kind::key_repeated : Event::Kind::key_down;
      return Event{event.type == SDL_KEYUP ? Event::Kind::key_up : down,
                   keyboard_name(PSIM_SDL(GetKeyName)(event.key.keysym.sym))};
    }
    return std::nullopt;
  }

 private:
  SDL_Window* window_;
};

}  // namespace

std::unique_ptr<Window> open_window(const std::string& title, Size size) {
  start_video();
  return std::make_unique<SdlWindow>(title, size);
}

}  // namespace psim::live

#else

std::unique_ptr<psim::live::Window> psim::live::open_window(const std::string& /*title*/, Size /*size*/) {
  throw Error(
      "this panelsim was built without SDL2's headers, which --live needs; install libsdl2-dev and build again");
}

#endif
