#pragma once

#include "core/device.hpp"
#include "core/settings.hpp"
#include "dcs/commands.hpp"

namespace psim::dcs {

/// The keys of the waits in a part's `limits`.
std::map<std::string, LimitKey> wait_limits();

/// Judges `dcs.wait`. Each wait runs to the edge that completes a command.
class Waits {
 public:
  explicit Waits(const Context& context);

  /// The supply came up, or the reset pin rose, at `time`.
  void power_on(Time time);
  void reset(Time time);
  /// Nothing that came before is known.
  void forget() { for_any_ = for_waking_ = for_sleeping_ = std::nullopt; }
  /// A command that came at `time` to a chip that was `awake` or not.
  void command(const Command& command, Time time, bool awake);

 private:
  struct Wait {
    Time from;
    /// What began it, and the key of its limit.
    std::string_view event;
    std::string_view key;
  };

  void judge(std::optional<Wait>& wait, const Command& command, Time time) const;

  Context context_;
  /// What the next command, the next SLPOUT and the next SLPIN have to wait for.
  std::optional<Wait> for_any_;
  std::optional<Wait> for_waking_;
  std::optional<Wait> for_sleeping_;
};

}  // namespace psim::dcs
