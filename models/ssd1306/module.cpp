#include "ssd1306/module.hpp"

#include <fmt/format.h>

#include <utility>

#include "core/excuses.hpp"
#include "ssd1306/commands.hpp"
#include "ssd1306/measured.hpp"
#include "ssd1306/rules.hpp"

namespace psim {

OledModule::OledModule(const Context& context, bool on_i2c)
    : context_(context),
      glass_(context.part().get<OledSettings>()),
      on_i2c_(on_i2c),
      reset_pin_(context, ssd1306_rule("reset-width")),
      reset_wait_(context.declare(ssd1306_rule("wait"))),
      watch_(context) {
  context.declare(ssd1306_rule("command"));
  context.declare(ssd1306_rule("window"));
}

void OledModule::power_up(std::optional<Time> time) {
  powered_ = true;
  powered_at_ = time;
  registers_known_ = time.has_value();
  history_.ram_unknown = !time;
}

void OledModule::power_down() {
  powered_ = false;
  chip_ = {};
  set_bytes_ = 0;
  history_.switched_on = history_.switched_off = history_.last_change = std::nullopt;
  reset(last_byte_);
}

void OledModule::begin(Time time, Levels levels, bool after_gap) {
  if (after_gap) {
    pending_.clear();
    overrun_.reset();
    released_.reset();
    history_.ram_unknown = true;
  }
  reset_pin_.begin(time, levels, after_gap ? std::nullopt : powered_at_);
  history_.in_reset = false;
  see(time, levels);
}

bool OledModule::see(Time time, Levels levels) {
  reset_pin_.change(time, levels);
  const bool held = reset_pin_.held_since().has_value();
  if (std::exchange(history_.in_reset, held) == held) return false;
  progress_ = time;
  if (held) {
    catch_up(time);
    reset(time);
    registers_known_ = true;
  } else {
    released_ = time;
  }
  return !held;
}

// Section 8.5. The RAM is not among what it lists.
void OledModule::reset(Time time) {
  if (chip_.registers.on) {
    history_.switched_off = time;
    history_.off_by_reset = true;
    changed_ = time;
  }
  chip_.registers = {};
  pending_.clear();
  overrun_.reset();
  look(time);
}

bool OledModule::hears(Span span) {
  constexpr Rule kWait = ssd1306_rule("wait");
  if (const std::optional<Time> since = reset_pin_.held_since()) {
    return context_.ledger.require(kWait, false, {*since, span.to}, [] {
      return Words{"a byte came while the reset pin was low, and was lost", "the pin is active low"};
    });
  }
  if (!released_) return true;
  const Span wait{*released_, span.from};
  context_.ledger.exercise(kWait);
  const bool waited = context_.ledger.interval(kWait, reset_wait_, wait, [&] {
    return Words{fmt::format("a byte came {} after the reset; {}", format_time(wait.length()),
                             context_.needs(reset_wait_, wait.length().value(), Unit::time)),
                 "", context_.at_least("wait", reset_wait_, "after raising the reset pin")};
  });
  if (waited) released_.reset();
  return true;
}

// Nearly every set-up opens with AE. A recording that starts otherwise has probably missed it.
void OledModule::note_first_byte(bool opens_set_up) {
  if (std::exchange(registers_known_, true) || opens_set_up) return;
  chip_.registers = usual_oled_registers(glass_);
  context_.ledger.note(
      "the recording seems to start after the chip's set-up, so it is taken to be on, upright and in horizontal "
      "addressing; set power_on if it starts at power-on");
}

std::optional<Time> OledModule::scroll_step() const {
  if (!chip_.registers.scrolling || !chip_.registers.on) return std::nullopt;
  return chip_.frame(glass_.fosc) * chip_.registers.scroll->frames;
}

void OledModule::catch_up(Time time) {
  if (time - last_byte_ >= chip_.frame(glass_.fosc)) look(last_byte_);
  last_byte_ = time;
  const std::optional<Time> step = scroll_step();
  if (!step) {
    scrolled_at_ = time;
    return;
  }
  const std::int64_t steps = (time - scrolled_at_).ps / step->ps;
  chip_.scroll(steps);
  scrolled_at_ += *step * steps;
}

Still OledModule::still(Time now) const {
  Ssd1306 chip = chip_;
  if (const std::optional<Time> step = scroll_step()) chip.scroll((now - scrolled_at_).ps / step->ps);
  return still_of(draw_oled(glass_, chip), kOledSignificant);
}

LastChange OledModule::last_change(Time now) const {
  const std::optional<Time> step = scroll_step();
  if (!step) return {changed_};
  return {std::max(changed_, scrolled_at_ + *step * ((now - scrolled_at_).ps / step->ps)), true};
}

// RAM that is empty in the middle of a pass is on its way to something else, so data alone does not come here.
void OledModule::look(Time time) {
  const Ssd1306::Registers& registers = chip_.registers;
  const bool driven = oled_is_driven(glass_, registers);
  watch_.show(time, driven && (set_bytes_ > 0 || registers.all_lit || registers.inverse), !driven);
}

std::string OledModule::command(Span span, std::uint8_t value) {
  note_first_byte(value == oled_codes::kOff);
  catch_up(span.to);
  if (!history_.sent[value]) progress_ = span.to;
  history_.sent.set(value);
  pending_.push_back(value);
  if (std::ssize(pending_) <= oled_parameters(pending_[0]))
    return pending_.size() == 1 ? "" : fmt::format("parameter of 0x{:02X}", pending_[0]);

  const Ssd1306::Registers before = chip_.registers;
  const Ssd1306::Registers& now = chip_.registers;
  const OledEffect effect = execute_oled_command(chip_.registers, pending_);
  pending_.clear();
  ++history_.commands;
  history_.unknown_commands += effect.known ? 0 : 1;
  Ledger& ledger = context_.ledger;
  ledger.require(ssd1306_rule("command"), !effect.fault, span, [&] { return *effect.fault; });
  if (effect.addresses) {
    ledger.require(ssd1306_rule("window"), !effect.window_fault, span, [&] { return *effect.window_fault; });
    overrun_.reset();
    newly_addressed_ = true;
  }
  if (!effect.addresses && (now.on || before.on)) changed_ = span.to;
  if (!effect.note.empty()) ledger.note(effect.note);
  if (now.on != before.on) {
    (now.on ? history_.switched_on : history_.switched_off) = span.to;
    history_.off_by_reset = false;
  }
  if (now.on && now.charge_pump && !before.charge_pump && !glass_.external_vcc)
    ledger.note("the charge pump is switched on after AF; the application note has it before");
  if (oled_is_driven(glass_, now) != oled_is_driven(glass_, before) || now.all_lit != before.all_lit ||
      now.inverse != before.inverse)
    look(span.to);
  return effect.meaning;
}

std::string OledModule::data(Span span, std::uint8_t value) {
  note_first_byte(false);
  catch_up(span.to);
  const Ssd1306::Registers& registers = chip_.registers;
  const int page = registers.page.at;
  const int column = registers.column.at;
  Ssd1306::Cell& cell = chip_.next_cell();
  check_data(span, cell.value != value);
  ++history_.data_bytes;
  if (cell.value != value) history_.last_change = span.to;
  if (cell.value != value && registers.on) changed_ = span.to;
  // A picture that is still changing after a few passes is an animation.
  constexpr int kFirstPasses = 4;
  const bool is_news = cell.value != value || cell.content == Ssd1306::Content::unwritten;
  if (is_news && (!watch_.is_visible() || history_.data_bytes <= kFirstPasses * Ssd1306::kPages * Ssd1306::kColumns))
    progress_ = span.to;
  set_bytes_ += (value != 0 ? 1 : 0) - (cell.value != 0 ? 1 : 0);
  cell = {value, Ssd1306::Content::written};
  if (chip_.step() && registers.addressing == Ssd1306::Addressing::page) overrun_ = overrun_.value_or(0);
  const bool ends_pass =
      page == (glass_.rows - 1) / Ssd1306::kPageRows && column == glass_.first_column + glass_.columns - 1;
  if (value != 0 || ends_pass) look(span.to);
  return fmt::format("page {}, column {}", page, column);
}

void OledModule::check_data(Span span, bool replaces) {
  const Ssd1306::Registers& registers = chip_.registers;
  Ledger& ledger = context_.ledger;
  if (!pending_.empty() && !history_.parameter_as_data) history_.parameter_as_data = pending_[0];
  ledger.require(ssd1306_rule("command"), pending_.empty(), span, [&] {
    return Words{fmt::format("data came while command 0x{:02X} lacked a parameter", pending_[0])};
  });
  ledger.require(ssd1306_rule("command"), !registers.scrolling, span, [] {
    return Words{"data is written while the display scrolls, which the sheet forbids", "", "send 2E first"};
  });
  const bool in_page_mode = registers.addressing == Ssd1306::Addressing::page;
  if (std::exchange(newly_addressed_, false)) {
    history_.wrote_from_sh1106_column |= in_page_mode && registers.column.at == kSh1106Column;
    // Page mode never counts pages.
    const bool of_columns = registers.column.end < registers.column.start;
    const Ssd1306::Counter& counter = of_columns || in_page_mode ? registers.column : registers.page;
    ledger.require(ssd1306_rule("window"), counter.start <= counter.end, span, [&] {
      return Words{fmt::format("the window's {} run from {} to {}", of_columns ? "columns" : "pages", counter.start,
                               counter.end),
                   "the sheet does not say what the pointer does then; the model counts on through 0",
                   "send the start before the end"};
    });
  }
  if (!overrun_ || !in_page_mode) return;
  history_.page_overrun = std::max(history_.page_overrun, ++*overrun_);
  ledger.require(ssd1306_rule("window"), !replaces, span, [&] {
    return Words{fmt::format("data ran over the end of page {}, and replaced its column {}", registers.page.at,
                             registers.column.at),
                 "page mode wraps within the page", "stop at column 127, or send 20 00 for horizontal addressing"};
  });
}

// Table 9-2. Its other bits are reserved.
std::uint8_t OledModule::status() const {
  constexpr std::uint8_t kIsOff = 0x40;
  return chip_.registers.on ? 0 : kIsOff;
}

Time OledModule::wanted_end() const {
  constexpr Time kLongestRun = 3000_ms;
  // Drivers pause for up to a second before their set-up, or between its steps.
  constexpr Time kPatience = 1000_ms;
  return std::min(progress_ + (watch_.is_visible() ? glass_.on_delay : kPatience), kLongestRun);
}

void OledModule::finish(Time end, Outcome& outcome) {
  const Time last_byte = last_byte_;
  catch_up(std::max(end, last_byte));
  look(last_byte);
  reset_pin_.finish();
  const bool heard = history_.sent.any() || history_.data_bytes > 0;
  const std::string moot = !powered_ ? "the module has no power at the end" : heard ? "" : "the chip took no byte";
  watch_.finish({glass_, chip_, history_, on_i2c_}, end, moot, outcome);
  if (!heard) context_.ledger.blame({ssd1306_rule("wait"), Rule::run_no_activity, Rule::expect_image});
  const bool has_pin = context_.width("rst") > 0;
  if (heard && has_pin && !reset_pin_.has_pulsed() && powered_at_)
    context_.ledger.note("the reset pin never pulses; the sheet asks for that after power-on");
  excuse_unjudged(context_.ledger,
                  {{ssd1306_rule("wait"), has_pin ? "no byte followed a reset" : "there is no rst pin"},
                   {ssd1306_rule("command"), "the chip took no byte"},
                   {ssd1306_rule("window"), "no address or data was sent"}});
  measure_oled({glass_, chip_, history_, on_i2c_}, outcome);
}

}  // namespace psim
