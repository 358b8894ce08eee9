#include "live/viewer.hpp"

#include <fcntl.h>
#include <fmt/format.h>
#include <unistd.h>

#include <set>

#include "core/text.hpp"
#include "live/window.hpp"
#include "system/png.hpp"
#include "system/process.hpp"

namespace psim::live {
namespace {

using namespace std::chrono_literals;

enum class Control { pause, step, screenshot, quit };

/// Each of a control's keys works unless [keys] has taken it. No bench can name the last ones.
struct ControlKeys {
  Control control;
  const char* meaning;
  std::array<const char*, 4> keys;
};

constexpr ControlKeys kControls[] = {{Control::pause, "pause", {"p", "space", "f9", "pause"}},
                                     {Control::step, "next frame", {"n", "f10", "f6", "scrolllock"}},
                                     {Control::screenshot, "screenshot", {"s", "f12", "f7", "printscreen"}},
                                     {Control::quit, "quit", {"q", "escape", "f8", "application"}}};

class Viewer {
 public:
  Viewer(Link& link, Window& window, Path folder)
      : link_(link), window_(window), folder_(std::move(folder)), own_size_(window.size()) {
    name_controls();
  }

  void run() {
    constexpr auto kLookAtKeys = 5ms;
    constexpr auto kShortestFrame = 25ms;
    // Only drawing reveals that another program has destroyed the window.
    constexpr auto kLongestFrame = 500ms;
    for (Clock::time_point drawn; !closed_ && !interrupted();) {
      for (auto message = link_.receive(kLookAtKeys); message; message = link_.receive()) take(*message);
      while (const std::optional<Window::Event> event = window_.next_event()) take(*event);
      if (Clock::now() - drawn < (is_stale_ ? kShortestFrame : kLongestFrame)) continue;
      drawn = Clock::now();
      draw();
    }
  }

 private:
  void take(const Message& message) {
    using enum Message::Kind;
    is_stale_ = true;
    if (message.kind == begin) {
      scene_ = {};
      bound_.clear();
      // A run that was killed may have left pictures that it never told of.
      link_.take_pictures(scene_.pictures);
      scene_.pictures.clear();
    } else if (message.kind == summary) {
      scene_.remarks.clear();
    } else if (message.kind == status) {
      scene_.status = message.text;
    } else if (message.kind == bound_key) {
      bound_.insert(message.text);
    } else if (message.kind == legend) {
      scene_.bindings += (scene_.bindings.empty() ? "" : "  ") + message.text;
    } else if (message.kind == pictures) {
      link_.take_pictures(scene_.pictures);
      scene_.names = split(message.text, '\n');
      scene_.names.resize(scene_.pictures.size());
    } else {
      scene_.remarks.push_back({message.text, message.kind == failure});
    }
    name_controls();
  }

  void take(const Window::Event& event) {
    using enum Window::Event::Kind;
    closed_ = closed_ || event.kind == closed;
    is_stale_ = is_stale_ || event.kind == other;
    if (bound_.contains(event.key))
      return link_.send({event.kind == key_up ? Message::Kind::key_up : Message::Kind::key_down, event.key});
    for (const ControlKeys& entry : kControls) {
      const bool acts = event.kind == key_down || (event.kind == key_repeated && entry.control == Control::step);
      if (acts && std::find(entry.keys.begin(), entry.keys.end(), event.key) != entry.keys.end()) act(entry.control);
    }
  }

  void act(Control control) {
    if (control == Control::pause) link_.send({Message::Kind::pause});
    if (control == Control::step) link_.send({Message::Kind::step});
    if (control == Control::screenshot) save_screenshot();
    if (control == Control::quit) closed_ = true;
  }

  void name_controls() {
    std::vector<std::string> items;
    for (const ControlKeys& entry : kControls) {
      const auto is_free = [&](const char* key) { return !bound_.contains(key); };
      items.push_back(
          fmt::format("{}: {}", *std::find_if(entry.keys.begin(), entry.keys.end(), is_free), entry.meaning));
    }
    scene_.controls = join(items, "  ");
  }

  void save_screenshot() {
    draw();
    std::string said;
    try {
      make_folder(folder_);
      Path file;
      for (int number = 1; file.empty() || std::filesystem::exists(file); ++number)
        file = folder_ / fmt::format("screenshot-{:03}.png", number);
      write_file(file, encode_png(canvas_));
      said = "screenshot: " + shown(file);
    } catch (const std::exception& error) {
      said = fmt::format("error: no screenshot: {}", error.what());
      scene_.remarks.push_back({said, true});
    }
    std::puts(printable(said).c_str());
    std::fflush(stdout);
  }

  /// The window grows with the pictures, until the user gives it a size.
  void fit_window() {
    const Size wanted = natural_size(scene_);
    if (scene_.pictures.empty() || (wanted.width <= fitted_.width && wanted.height <= fitted_.height)) return;
    fitted_ = {std::max(wanted.width, fitted_.width), std::max(wanted.height, fitted_.height)};
    if (window_.size() != own_size_) return;
    window_.resize(fitted_);
    own_size_ = window_.size();
  }

  void draw() {
    is_stale_ = false;
    fit_window();
    const Size size = window_.size();
    if (size != Size{canvas_.width, canvas_.height}) canvas_ = Image(size.width, size.height);
    draw_scene(scene_, canvas_);
    window_.show(canvas_);
  }

  Link& link_;
  Window& window_;
  Path folder_;
  Scene scene_;
  Image canvas_;
  std::set<std::string> bound_;
  /// The size that the window was last given from here, and the largest that the pictures have wanted.
  Size own_size_;
  Size fitted_;
  bool is_stale_ = true;
  bool closed_ = false;
};

}  // namespace

void show_window(Link& link, const std::string& title, const Path& folder) {
  constexpr Size kFirstSize{800, 400};
  // The drivers that SDL2 tries complain on their own, and so does X of a window that is closed by force.
  ::dup2(::open("/dev/null", O_WRONLY | O_CLOEXEC), STDERR_FILENO);
  std::unique_ptr<Window> window;
  try {
    window = open_window(title, kFirstSize);
  } catch (const Error& error) {
    return link.send({Message::Kind::opened, error.what()});
  }
  link.send({Message::Kind::opened});
  Viewer(link, *window, folder).run();
}

}  // namespace psim::live
