#pragma once

#include <map>
#include <optional>
#include <string>
#include <vector>

#include "core/limit.hpp"
#include "core/rules.hpp"
#include "core/time.hpp"
#include "core/typed_bag.hpp"

namespace psim {

class Family;

/// A setting as its part file gives it, with where it comes from.
struct Provenance {
  std::string value;
  std::string source;
  bool assumed = false;
};

/// A product, with the options of one display applied. The bag holds the settings structs of its family.
struct Part : TypedBag {
  std::string name;
  /// What findings call it: "ACM4004E".
  std::string label;
  std::string summary;
  std::vector<std::string> notes;
  const Family* family = nullptr;
  std::map<std::string, Limit, std::less<>> limits;
  std::map<std::string, Provenance> provenance;
  /// Where each pin is on the product's connector, in the order of its file: "e1" and "9".
  std::vector<std::pair<std::string, std::string>> connector;
  /// What vanishes and returns in less than this is taken to flicker.
  Time flicker_period = 100_ms;
  std::optional<Time> power_on;
  std::map<std::string, Time, std::less<>> delays;

  /// The named limit; one that does not exist if the part has none.
  Limit limit(std::string_view key) const {
    const auto found = limits.find(key);
    return found == limits.end() ? Limit{} : found->second;
  }
  Limit limit(Rule rule) const { return limit(info(rule).limit_key); }

  /// Whether a host must give it the pins at every clock edge, and not only when they change.
  bool is_streamed() const;
  /// Whether it is refreshed in frames, which a run can count.
  bool has_frames() const;
  /// Whether what it shows is an image of pixels.
  bool has_picture() const;
  /// The frames a second that it is held to, if it is.
  std::optional<double> frame_rate() const;
};

}  // namespace psim
