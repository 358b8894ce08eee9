#include "dcs/controller.hpp"

#include <utility>

namespace psim::dcs {
namespace {

/// A run without a time ends after the glass could have been filled this often.
constexpr std::int64_t kEnoughPictures = 4;
/// Or after so many transfers that are no pixels, as only a design for another chip sends before its picture.
constexpr std::int64_t kEnoughStrays = 1 << 16;

}  // namespace

Controller::Controller(const Context& context)
    : context_(context),
      module_(context.part().get<ModuleSettings>()),
      width_(std::max(context.width("db"), kByteBits)),
      is_serial_(context.width("db") == 0),
      registers_(module_),
      memory_(module_.area()),
      sketches_(context.setup.expect.image ? std::make_unique<Sketches>() : nullptr),
      waits_(context),
      commands_(context),
      windows_(context),
      watch_(context),
      log_(context.observer) {
  if (sketches_) context.declare(Rule::expect_image);
}

void Controller::power_up(std::optional<Time> time) {
  may_be_running_ = adrift_ = !time;
  if (time) waits_.power_on(*time);
}

void Controller::power_down(Time time) {
  end_exchange(true);
  end_burst(true);
  registers_.reset(false);
  memory_ = FrameMemory(module_.area());
  if (sketches_) *sketches_ = {};
  history_.held_in_reset = false;
  look(time, "the supply's fall");
}

void Controller::lose_track() {
  end_exchange(true);
  end_burst(true);
  waits_.forget();
  adrift_ = true;
  history_.complete = false;
}

void Controller::enter_reset(Time time) {
  end_exchange(true);
  end_burst(true);
  registers_.reset(false);
  history_.held_in_reset = true;
  history_.complete = true;
  may_be_running_ = adrift_ = false;
  look(time, "a reset");
}

void Controller::leave_reset(Span pulse) {
  history_.held_in_reset = false;
  last_activity_ = pulse.to;
  waits_.reset(pulse.to);
  log_.add(pulse, "reset");
}

void Controller::write_other(Span span, std::uint32_t value, bool is_data) {
  if (history_.pixels == 0 && ++other_transfers_ == kEnoughStrays) seen_enough_ = span.to;
  if (history_.held_in_reset) {
    ++history_.lost;
    return;
  }
  if (is_data && adrift_) {
    history_.complete = false;
    return context_.ledger.note("data comes before any command where the recording starts or resumes, and is left out");
  }
  commands_.saw(value, is_data);
  const auto byte = static_cast<std::uint8_t>(value);
  is_data ? take_parameter(span, byte) : begin_command(span, command_of(*module_.chip, byte));
}

void Controller::begin_command(Span span, const Command& command) {
  end_exchange(false);
  exchange_.command = &command;
  exchange_.span = span;
  const bool sets_up = command.kind == CommandKind::write && !is_drawing(command.code) && command.code != madctl &&
                       command.code != vscsad;
  if (may_be_running_ && sets_up) context_.note_unknown_power_on();
  may_be_running_ = may_be_running_ && !sets_up;
  adrift_ = false;
  history_.complete = history_.complete || command.code == swreset;
  waits_.command(command, span.to, registers_.modes().awake);
  registers_.execute(command.code);
  if (command.kind == CommandKind::write_pixels) return begin_pixels(span, command.code == ramwr);
  if (command.kind == CommandKind::read || gives_pixels()) return begin_answer(span.to);
  if (!is_drawing(command.code)) look(span.to, command.name);
  if (command.kind == CommandKind::write && command.count == 0) {
    log_.add(exchange_, registers_);
    logged_ = true;
  }
}

void Controller::take_parameter(Span span, std::uint8_t value) {
  if (exchange_.command == nullptr && exchange_.surplus == 0) exchange_.span = span;
  exchange_.span.to = span.to;
  const bool is_taken = is(CommandKind::write) && exchange_.transfers < exchange_.command->count;
  if (is_taken || is(CommandKind::unknown)) {
    if (exchange_.bytes.size() < Exchange::kBytesKept) exchange_.bytes.push_back(value);
    ++exchange_.transfers;
  } else if (!is_serial_ || !dummy_clocks()) {
    // What goes out while an answer is clocked in on SPI does not count.
    ++exchange_.surplus;
    exchange_.surplus_has_ones = exchange_.surplus_has_ones || value != 0;
  }
  if (!is_taken) return;
  const Command& command = *exchange_.command;
  registers_.set(command.code, static_cast<int>(exchange_.transfers) - 1, value);
  if (!is_drawing(command.code)) look(span.to, command.name);
  if (exchange_.transfers < command.count) return;
  if (command.code == vscsad || command.code == ptlar) windows_.judge_area(command.code, registers_, exchange_.span);
  log_.add(exchange_, registers_);
  logged_ = true;
}

void Controller::begin_pixels(Span span, bool restarts) {
  if (std::exchange(may_be_running_, false)) {
    registers_.assume_running(commands_.has_seen(madctl));
    history_.complete = false;
    look(span.to, "");
    context_.ledger.note(
        "the recording starts in mid-stream: the initialisation is not judged, and the chip is taken to be switched "
        "on, with 16 bits a pixel and true colours");
  }
  const int depth = registers_.depth();
  const Packing packing = registers_.packing(depth, width_, is_serial_);
  const Packing other = registers_.packing(depth == kDepth16 ? kDepth18 : kDepth16, width_, is_serial_);
  if (restarts || !burst_) {
    end_burst(false);
    burst_ = Burst{span, registers_.window(), registers_.access(), packing, other};
    counter_.start(burst_->window, registers_.wraps());
    if (sketches_) sketches_->as_set.start(burst_->window, registers_.wraps());
    if (sketches_) sketches_->as_other.start(burst_->window, registers_.wraps());
  }
  burst_->access = registers_.access();
  unpacker_ = Unpacker(packing);
  if (sketches_) sketches_->as_set.resume(packing);
  if (sketches_) sketches_->as_other.resume(other);
  takes_pixels_ = true;
}

void Controller::write_pixel_data(Time time, std::uint32_t value) {
  Burst& burst = *burst_;
  const Packing& packing = unpacker_.packing();
  exchange_.span.to = burst.span.to = time;
  ++burst.transfers;
  if (width_ == kByteBits && packing.depth != kDepth12)
    windows_.saw(static_cast<std::uint8_t>(value), packing.bits / kByteBits);
  if (sketches_) {
    sketches_->as_set.take(value);
    sketches_->as_other.take(value);
  }
  const std::optional<Colour> colour = unpacker_.take(value);
  if (!colour) return;
  ++burst.pixels;
  if (exchange_.pixels++ == 0) significant_ &= significant_bits(packing.depth);
  if (++history_.pixels == kEnoughPictures * module_.area().area()) seen_enough_ = time;
  if (counter_.is_spent()) return;
  const Point place = place_of(counter_.step(), burst.access);
  if (!kWholeMemory.contains(place)) {
    ++burst.outside;
    return;
  }
  const Colour stored = packing.depth == kDepth16 ? registers_.looked_up(*colour) : *colour;
  if (shows_memory_ && memory_.at(place) != stored) changed_ = time;
  memory_.put(place, stored);
  if (shows_memory_) watch_.show(time, registers_.modes().scrolling || memory_.has_light(negative_), "black pixels");
}

void Controller::begin_answer(Time time) {
  const Command& command = *exchange_.command;
  dummy_due_ = !is_serial_;
  if (gives_pixels()) {
    end_burst(false);
    if (command.code == ramrd) counter_.start(registers_.window(), true);
    packer_ = Packer(width_);
    return;
  }
  answer_ = registers_.answer(command, time);
  // On SPI, RDID4 keeps its dummy byte, and drivers pick a byte of an answer with 0xD9.
  if (is_serial_ && command.code == rdid4) answer_.insert(answer_.begin(), 0);
  std::reverse(answer_.begin(), answer_.end());
  if (is_serial_)
    answer_.resize(answer_.size() - std::min<std::size_t>(registers_.byte(read_index) & 0xFU, answer_.size()));
  registers_.set(read_index, 0, 0);
}

// ST7789VW section 8.4.5; ILI9341 sections 7.1.10 and 7.6.2.
std::optional<int> Controller::dummy_clocks() const {
  if (gives_pixels()) return kByteBits;
  if (!is(CommandKind::read)) return std::nullopt;
  return exchange_.command->code == rddid || exchange_.command->code == rddst ? 1 : 0;
}

std::optional<std::uint32_t> Controller::read(Span span) {
  last_activity_ = span.to;
  if (!dummy_clocks()) {
    if (!adrift_ && !history_.held_in_reset) commands_.stray_read(exchange_.command, span);
    return std::nullopt;
  }
  exchange_.span.to = span.to;
  if (std::exchange(dummy_due_, false)) return 0;
  if (gives_pixels()) {
    if (packer_.wants_pixel()) {
      const Point place = counter_.is_spent() ? Point{-1, -1} : place_of(counter_.step(), registers_.access());
      packer_.add(kWholeMemory.contains(place) ? memory_.at(place) : 0);
      ++exchange_.pixels;
    }
    return packer_.next();
  }
  if (answer_.empty()) return std::nullopt;
  exchange_.bytes.push_back(answer_.back());
  answer_.pop_back();
  return exchange_.bytes.back();
}

void Controller::end_exchange(bool cut_off) {
  if (exchange_.command != nullptr || exchange_.surplus > 0) {
    commands_.judge(exchange_, registers_, cut_off);
    if (!logged_) log_.add(exchange_, registers_);
    if (logged_ && exchange_.surplus > 0) log_.add_surplus(exchange_);
  }
  std::vector<std::uint8_t> bytes = std::move(exchange_.bytes);
  bytes.clear();
  exchange_ = {};
  exchange_.bytes = std::move(bytes);
  logged_ = takes_pixels_ = false;
}

void Controller::end_burst(bool cut_off) {
  if (burst_) windows_.judge(*std::exchange(burst_, std::nullopt), Glass(module_, registers_), cut_off);
}

void Controller::look(Time time, std::string_view cause) {
  const bool showed = std::exchange(shows_memory_, registers_.modes().awake && registers_.modes().on);
  if (showed || shows_memory_) changed_ = time;
  negative_ = Glass(module_, registers_).is_negative();
  watch_.show(time, shows_memory_ && (registers_.modes().scrolling || memory_.has_light(negative_)), cause);
}

Time Controller::wanted_end() const {
  constexpr Time kLongestRun = 3000_ms;
  // Drivers pause for up to half a second between the steps of their initialisation.
  const Time patience = watch_.is_visible() && memory_.fills_the_glass() ? 200_ms : 1000_ms;
  return std::min({last_activity_ + patience, seen_enough_, kLongestRun});
}

}  // namespace psim::dcs
