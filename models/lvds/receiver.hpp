#pragma once

#include "lvds/link.hpp"
#include "lvds/link_pair.hpp"
#include "video/screen.hpp"

namespace psim {

/// A panel on one 7:1 LVDS link, or on two, of which the odd one has each left-hand pixel and the syncs.
class LvdsReceiver : public Screen {
 public:
  explicit LvdsReceiver(const Context& context);

  void start(Time time, Levels levels, bool after_gap) override;
  void feed(const Samples& samples) override;

 private:
  Explanation explain(const Image& raw, const Image& expected) const override;
  void blame_link() override;

  template <int kLinks>
  void feed_links(const Samples& samples);
  template <int kLinks>
  void deliver(int link, Word word, Time time);
  template <int kLinks, std::size_t kSamplesPerSlot>
  std::size_t burst(const Samples& samples, std::size_t rise);

  std::vector<LvdsLink> links_;
  std::optional<LinkPair> pair_;
  Levels levels_;
  std::size_t samples_in_cycle_ = 0;
  /// The last words of the odd link, and how many there have been.
  std::vector<RawPixel> recent_;
  std::size_t words_ = 0;
};

}  // namespace psim
