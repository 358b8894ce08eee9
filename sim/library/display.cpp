#include <fmt/format.h>

#include <bit>

#include "bench/display_spec.hpp"
#include "catalogue.hpp"
#include "core/shared_bus.hpp"
#include "core/text.hpp"
#include "library/result_data.hpp"
#include "report/scope.hpp"

namespace panelsim {
namespace {

using psim::Levels;
using psim::Node;
using psim::Word;

constexpr std::size_t kSamplesGathered = 2048;

/// Takes a key out of the options.
std::optional<Node> extract(Node& options, std::string_view key) {
  const Node* found = options.find(key);
  std::optional<Node> node = found != nullptr ? std::optional(*found) : std::nullopt;
  std::erase_if(options.children, [&](const Node& child) { return child.key == key; });
  return node;
}

psim::Wiring wiring_for(const psim::Part& part, const std::map<std::string, int>& widths) {
  psim::Wiring wiring;
  std::vector<std::string> names;
  std::vector<std::string> named;
  for (const auto& [name, width] : widths) named.push_back(name);
  if (const std::string problem = psim::link_problem(part, named); !problem.empty()) throw Error(problem);
  for (const psim::Pin& pin : psim::pinout(part, psim::link_with(part, named))) {
    const auto given = widths.find(names.emplace_back(pin.name));
    if (given == widths.end() && pin.kind != psim::PinKind::required) continue;
    const int width =
        given != widths.end() ? given->second : std::min(static_cast<int>(std::bit_width(pin.widths)) - 1, 8);
    if (const std::string problem = psim::width_problem(pin, std::max(width, 0)); !problem.empty())
      throw Error(problem);
    wiring[names.back()] = width;
  }
  for (const auto& [name, width] : widths) {
    if (!wiring.contains(name))
      throw Error(fmt::format("{} has no pin '{}'{}", part.name, name, psim::did_you_mean(name, names)));
  }
  return wiring;
}

psim::Setup setup_for(const std::string& part, const std::map<std::string, int>& widths, Node options) {
  const std::optional<Node> period = extract(options, "sample_period");
  const std::optional<Node> waivers = extract(options, "waivers");
  const Node* power = options.find("power_on");
  const bool power_unknown = power != nullptr && power->spelled() == "unknown";
  if (power_unknown) extract(options, "power_on");
  options.set("part", {Node::Kind::text, "", {}, options.folder, part});
  psim::Setup setup = psim::read_setup(options);
  if (!power_unknown) setup.part.power_on = setup.part.power_on.value_or(psim::Time{});
  if (period) setup.sample_period = period->duration();
  for (const Node& waiver : waivers ? waivers->items() : std::vector<Node>{})
    setup.waivers.push_back(psim::read_waiver(waiver));
  setup.wiring = wiring_for(setup.part, widths);
  return setup;
}

}  // namespace

class Display::Model : public psim::Observer {
 public:
  Model(psim::Setup setup, bool listens)
      : streamed(setup.part.is_streamed()), listens_(listens), bus_(setup), scope_(streamed) {
    if (!listens) psim::connect_probes(setup);
    pins = psim::wired_pins(setup.part, setup.wiring);
    for (const psim::WiredPin& wired : pins) shared_ |= wired.pin.sharing != psim::Sharing::none ? wired.mask() : 0;
    given = {shared_, shared_};
    display = psim::make_display(std::move(setup), *this);
  }

  /// The pins as the display sees them.
  Levels levels() const {
    if (listens_ || streamed) return given;
    const Word driven = ~(given.unknown & given.value) & (~bus_.open_drain() | ~given.value | forced);
    Levels bus = bus_.resolve(given.value, driven, shared_, display->drive());
    const Word unknown = given.unknown & (~shared_ | ~given.value);
    return {(bus.value & ~unknown) | (given.value & unknown), bus.unknown | unknown};
  }

  void move_to(psim::Time time) {
    if (result) throw Error("the display has finished");
    if (time < now)
      throw Error(
          fmt::format("time cannot go back from {} to {}", psim::format_instant(now), psim::format_instant(time)));
    if (time == now) return;
    commit();
    while (!streamed && display->next_wake() < time) {
      now = std::max(display->next_wake(), now + psim::Time{1});
      display->advance(now);
      commit();
    }
    now = time;
    if (!streamed) display->advance(now);
  }

  void flush() {
    display->feed({values_.data(), times_.data(), values_.size(), psim::Time{}, unknown_});
    values_.clear();
    times_.clear();
  }

  psim::Report finish() {
    commit();
    flush();
    psim::Report report{"a C++ test bench"};
    report.engine = "library";
    report.simulated = now;
    psim::DisplayReport& own = report.displays.emplace_back(
        psim::DisplayReport{"display", display->setup().part, display->setup().wiring, display->finish(now)});
    own.captures = scope_.finish(now);
    own.strip = strip_.finish(*display, now);
    for (const psim::Waiver& waiver : own.outcome.waivers) {
      if (waiver.uses == 0)
        report.unused_waivers.push_back({std::string(psim::info(waiver.rules[0]).name), {"options"}});
    }
    return report;
  }

  const bool streamed;
  std::vector<psim::WiredPin> pins;
  std::unique_ptr<psim::Display> display;
  psim::Time now;
  Levels given;
  Word forced = 0;
  std::function<void(const Finding&)> finding_listener;
  std::function<void(Time, const std::string&)> transfer_listener;
  std::optional<Result> result;

 private:
  void commit() {
    const Levels seen = levels();
    if (!streamed) return display->feed(now, seen);
    if (seen.unknown != unknown_ || values_.size() == kSamplesGathered) flush();
    unknown_ = seen.unknown;
    values_.push_back(seen.value);
    times_.push_back(now.ps);
  }

  void on_pins(const psim::Samples& samples) override { scope_.add(samples); }
  void on_sync(const psim::SyncEvent& event) override { scope_.add(event); }

  psim::Time on_look(psim::Time time, psim::Time quiet_until) override {
    return strip_.look(*display, time, quiet_until);
  }

  void on_frame(int /*number*/, const std::function<psim::Image()>& /*picture*/) override {
    on_look(display->frame_end(), display->frame_end());
  }

  void on_transfer(psim::Span span, const std::string& text) override {
    scope_.add(psim::LoggedTransfer{span, text});
    if (transfer_listener) transfer_listener(Time(span.to.ps), text);
  }

  void on_finding(const psim::Finding& finding) override {
    scope_.trigger(finding);
    if (finding_listener && !finding.waived) finding_listener(public_finding(finding));
  }

  bool listens_;
  psim::SharedBus bus_;
  Word shared_ = 0;
  psim::Scope scope_;
  psim::StripMaker strip_;
  std::vector<Word> values_;
  std::vector<std::int64_t> times_;
  Word unknown_ = 0;
};

Display::Display(const std::string& part, const std::map<std::string, int>& widths, const std::string& options) {
  with_public_errors([&] {
    Node table = psim::parse_toml(options, "options", std::filesystem::current_path());
    const std::optional<Node> listen = extract(table, "listen");
    model_ = std::make_unique<Model>(setup_for(part, widths, table), listen && listen->boolean());
  });
}

Display::Display(Display&& other) noexcept = default;
Display& Display::operator=(Display&& other) noexcept = default;
Display::~Display() = default;

Display::Pin Display::pin(const std::string& name) const {
  for (const psim::WiredPin& wired : model_->pins) {
    if (wired.pin.name != name) continue;
    Pin found;
    found.shift_ = wired.pin.shift;
    found.mask_ = wired.mask();
    return found;
  }
  const psim::Setup& setup = model_->display->setup();
  throw Error(fmt::format("pin '{}' is not connected; these are: {}", name,
                          psim::join(psim::pin_names(setup.part, setup.wiring, ~Word{0}))));
}

void Display::set(Pin pin, std::uint64_t value, std::uint64_t unknown) {
  Levels& given = model_->given;
  given = {(given.value & ~pin.mask_) | (value << pin.shift_ & pin.mask_),
           (given.unknown & ~pin.mask_) | (unknown << pin.shift_ & pin.mask_)};
  model_->forced &= ~pin.mask_;
}

void Display::force(const std::string& name, std::uint64_t value) {
  set(name, value);
  model_->forced |= pin(name).mask_;
}

std::uint64_t Display::get(const std::string& name) const {
  return (model_->levels().value & pin(name).mask_) >> pin(name).shift_;
}

Display::Output Display::output(Pin pin) const {
  const psim::Drive drive = model_->display->drive();
  return {(drive.enable & pin.mask_) >> pin.shift_, (drive.value & pin.mask_) >> pin.shift_};
}

Time Display::now() const { return Time(model_->now.ps); }

void Display::at(Time time) { model_->move_to({time.count()}); }

std::optional<Time> Display::next_event() const {
  const psim::Time next = model_->display->next_wake();
  return model_->streamed || next == psim::Time::never() ? std::nullopt : std::optional(Time(next.ps));
}

int Display::frames() {
  model_->flush();
  return model_->display->frames();
}

void Display::on_finding(std::function<void(const Finding&)> listener) {
  model_->finding_listener = std::move(listener);
}

void Display::on_transfer(std::function<void(Time, const std::string&)> listener) {
  model_->transfer_listener = std::move(listener);
}

Result Display::finish() {
  if (!model_->result) model_->result = Result(std::make_shared<const Result::Data>(Result::Data{model_->finish()}));
  return *model_->result;
}

}  // namespace panelsim
