#pragma once

#include "hd44780/init_monitor.hpp"
#include "hd44780/settings.hpp"
#include "hd44780/stream_lock.hpp"

namespace psim {

/// One controller as its bus sees it: strobes become bytes, which are carried out unless it is busy.
class Port {
 public:
  struct Counts {
    std::int64_t writes = 0;
    std::int64_t reads = 0;
    std::int64_t lost = 0;
  };

  /// Follows the ports of a module.
  class Listener {
   public:
    virtual ~Listener() = default;
    /// A strobe, before the port takes it.
    virtual void on_strobe(int port, const Strobe& strobe) = 0;
    /// A write that the controller has carried out.
    virtual void on_write(int port, const Transfer& transfer, Time time) = 0;
  };

  /// `index` counts the controllers of a module. `power_on` is unknown for most recordings. A port with no listener is
  /// that of a replay, and logs nothing.
  Port(const Context& context, const Font& font, int index, std::optional<Time> power_on, Counts& counts,
       Listener* listener);

  /// What the strobe is about to do.
  Transfer preview(const Strobe& strobe) const;
  void take(const Strobe& strobe);
  /// A recording skipped some time, so the nibble phase and the address are no longer known.
  void lose_track();
  void finish();

  /// DB7 to DB0 during a read at `now`.
  Byte answer(bool rs, Time now) const;
  /// When a status answer next changes after `now`.
  Time answer_changes(Time now) const;
  /// Whether only DB7 to DB4 carry data.
  bool four_bit() const { return !controller_.eight_bit(); }

  const Controller& controller() const { return controller_; }
  /// The controller as it would be had no write been lost.
  const Controller& intended() const { return intended_; }
  const InitMonitor& init() const { return init_; }
  /// Part of what the controller holds was written where the recording does not show it.
  bool in_mid_stream() const { return mid_stream_; }
  /// Whether it would still be carrying out a transfer at `now`, on the slowest module.
  bool may_be_busy(Time now) const;

 private:
  /// The transfer that the controller is, or last was, busy with.
  struct Work {
    Transfer transfer;
    Time began;
    Time duration;
    /// A read of the busy flag has shown that it is over.
    bool polled = false;
    bool is_reset = false;

    Time end() const { return began + duration; }
  };

  void lock(const StreamLock::Verdict& verdict);
  void run(const Strobe& strobe);
  void follow_intent(const Strobe& strobe);
  bool admit(const Strobe& strobe);
  bool check_power_on(const Strobe& strobe);
  bool check_busy(const Strobe& strobe);
  Time slowest_duration() const;
  void check_slow_oscillator(const Strobe& strobe);
  void complete(const Strobe& first, const Strobe& last, Byte byte);
  void status_read(const Strobe& first, Span span, Byte seen, bool known);
  void data_read(Span span, Byte seen, bool known);
  void log(Span span, std::string_view verb, const Transfer& transfer);

  int shown_address(Time now) const;

  Context context_;
  const CharacterSettings& module_;
  const Font& font_;
  int index_;
  /// Empty, or what tells the controllers of a module apart: "E2: ".
  std::string name_;
  Counts& counts_;
  Listener* listener_;
  double fosc_;
  Controller controller_;
  InitMonitor init_;
  std::optional<StreamLock> lock_;
  bool ever_locked_;
  bool mid_stream_ = false;
  std::optional<Time> power_on_;
  std::optional<Work> work_;
  int address_before_ = 0;

  /// The first nibble of the byte under way.
  std::optional<Strobe> half_;
  /// A first nibble was lost, and its second has not come yet.
  bool lost_half_ = false;
  /// RS in the strobe before.
  bool last_rs_ = false;
  /// The next nibble may be lost without harm: the ST7066U's 4-bit flow depends on it.
  bool spare_nibble_ = false;
  std::int64_t polls_after_ready_ = 0;
  std::string busy_text_;

  Controller intended_;
  std::optional<Byte> intended_half_;
};

/// The controller of each port or, with `&Port::intended`, each as it would be had no write been lost.
inline std::vector<const Controller*> controllers_of(const std::vector<const Port*>& ports,
                                                     const Controller& (Port::*which)() const = &Port::controller) {
  std::vector<const Controller*> all;
  for (const Port* port : ports) all.push_back(&(port->*which)());
  return all;
}

}  // namespace psim
