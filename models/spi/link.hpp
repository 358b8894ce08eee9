#pragma once

#include "spi/timing.hpp"

namespace psim {

/// One byte that was written, from its first rising edge to its eighth.
struct SpiByte {
  Span span;
  std::uint8_t value = 0;
  /// D/C was high.
  bool is_data = false;
};

/// The chip behind an SPI link.
class SpiSink {
 public:
  virtual ~SpiSink() = default;

  virtual void take(const SpiByte& byte) = 0;
  /// CS rose after some clocks. `dropped_bits` of an unfinished byte were lost; with 0 it is only a pause.
  virtual void deselected(Time /*time*/, int /*dropped_bits*/) {}
  /// The next byte of a read that SpiLink::start_read() began; nothing when it has no more.
  virtual std::optional<std::uint8_t> answer(Time /*time*/) { return std::nullopt; }
};

/// Decodes 4-wire SPI, judges its timing, and answers reads. Its owner passes on the like-named calls of a BusDevice.
/// It does not look at the reset pin; see ResetPin.
class SpiLink {
 public:
  /// `sink` must outlive it.
  SpiLink(const Context& context, SpiSink& sink);

  void begin(Time time, Levels levels, bool after_gap);
  void change(Time time, Levels before, Levels after);
  Time next_wake() const { return drive_due_; }
  void advance(Time time) {
    if (time >= drive_due_) show_answer();
  }
  Drive drive() const { return drive_; }
  /// Names the causes, and adds the measured values "bytes" and, if SCK ran, "sck_hz".
  void finish(Outcome& outcome);
  std::string missing() const { return bytes_ == 0 ? "no byte" : ""; }

  /// Makes the byte that is being taken a read command: after `dummy_bits` clocks, answer() goes out on MISO. The read
  /// ends when CS rises, or with the last answer if CS does not frame the transfers.
  void start_read(int dummy_bits);
  /// Forgets an unfinished byte or read, as a reset of the chip does.
  void restart();

  /// The bytes written so far.
  std::int64_t bytes() const { return bytes_; }
  /// Whether it looks as if MOSI changes on the edge that samples it.
  bool has_wrong_phase() const { return launched_on_rise_ * 2 > data_changes_; }
  /// What a wrong clock phase or a CS that never falls may also account for, such as the chip's unknown commands.
  /// Call it before finish().
  void may_cause(std::vector<Rule> rules) { consequences_ = std::move(rules); }

 private:
  struct Read {
    int dummy_bits = 0;
    int bits_left = 0;
    std::uint8_t value = 0;
    bool exhausted = false;
  };

  void select(Time time, bool clock_was_high);
  void deselect(Time time);
  void clock_rose(Time time, Levels before, Levels after);
  bool takes_new_data(Time time, bool changes_now);
  bool was_start_up(Time time) const;
  void end_byte(Time time, Levels sampled);
  void clock_fell(Time time);
  void data_changed(Time time);
  void next_answer_bit(Time time);
  void end_read();
  void show_answer();
  void name_causes() const;

  Context context_;
  SpiSink& sink_;
  SpiTiming timing_;
  Time access_;
  std::vector<Rule> consequences_;

  /// SCK as it last was when it was known.
  std::optional<bool> clock_;
  bool selected_ = false;
  /// Edges that later ones are measured from. Those of SCK are of this transfer.
  std::optional<Time> rose_;
  std::optional<Time> fell_;
  std::optional<Time> data_changed_;
  std::optional<Time> dc_changed_;
  std::optional<Time> cs_fell_;
  std::optional<Time> cs_rose_;
  /// The edges that sampled MOSI and D/C, until those change.
  std::optional<Time> data_sampled_;
  std::optional<Time> dc_sampled_;
  /// The set-up of CS, until it is known whether the transfer's first byte is a read command.
  std::optional<Span> cs_setup_;

  SpiByte byte_;
  int bits_ = 0;
  /// MOSI, when a bit of this byte was X or Z.
  Levels unknown_data_;
  bool transfer_has_byte_ = false;
  bool transfer_has_read_ = false;
  /// CS has risen after a byte.
  bool framed_ = false;
  /// A recording began or resumed in a transfer, so where a byte starts is a guess.
  bool unaligned_ = false;

  std::optional<Read> read_;
  Drive drive_;
  Drive next_drive_;
  Time drive_due_ = Time::never();

  Time began_;
  /// Nothing has been clocked in since power-up but the bits in hand.
  bool starting_up_ = false;
  Time first_high_;
  Time last_bit_;
  /// A design with the wrong phase has each bit ready before the edge, and does not launch it there.
  bool data_leads_ = false;
  std::int64_t bytes_ = 0;
  std::int64_t data_changes_ = 0;
  std::int64_t launched_on_rise_ = 0;
  std::int64_t unselected_clocks_ = 0;
};

}  // namespace psim
