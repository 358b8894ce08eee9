#include "recording/capture/capture_reader.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <map>

#include "recording/capture/csv_capture.hpp"
#include "recording/capture/sigrok_session.hpp"

namespace psim {
namespace {

/// Also what the VCD parser has its own words for: an empty file, GHW, and VCD in UTF-16.
bool is_for_vcd_parser(std::string head) {
  std::erase(head, '\0');
  if (head.find_first_not_of(" \t\r\n") == std::string::npos || head.starts_with("GHDLwave")) return true;
  const auto has = [&](const std::string& keyword) {
    const std::size_t at = head.find(keyword);
    return at != std::string::npos && static_cast<unsigned char>(head[at + keyword.size()]) <= ' ';
  };
  return has("$date") || has("$version") || has("$timescale") || has("$scope") || has("$var") || has("$comment");
}

}  // namespace

bool CaptureReader::advance() {
  changed_.clear();
  after_gap_ = false;
  return read_instant();
}

void CaptureReader::declare(std::vector<Signal> channels) {
  std::map<std::string, int> uses;
  for (const Signal& channel : channels) ++uses[channel.name + channel.range.text()];
  for (std::size_t slot = 0; slot < channels.size(); ++slot) {
    Signal& channel = channels[slot];
    if (uses[channel.name + channel.range.text()] > 1) channel.name += fmt::format("#{}", slot + 1);
    channel.slot = slot;
    header_.codes.push_back(std::to_string(slot));
  }
  wanted_.assign(channels.size(), true);
  values_.resize(channels.size());
  header_.signals = std::move(channels);
}

Ratio CaptureReader::given_period(const CaptureHints& hints, const std::string& file) {
  if (hints.timescale) return *hints.timescale;
  if (hints.sample_period && hints.sample_period->numerator > 0) return *hints.sample_period;
  throw Error({file},
              "the file counts samples but does not give their rate; give it with --sample-rate, such as 100MHz, or "
              "--sample-period, such as 10ns (for diff, --timescale)");
}

void CaptureReader::move_to(Wide count, const Ratio& tick) {
  Wide scaled = 0;
  if (__builtin_mul_overflow(count, tick.numerator, &scaled) || scaled / tick.denominator > Time::never().ps / 2)
    fail("the time is past the 26 days that can be counted");
  const bool rounds_up = scaled % tick.denominator > (tick.denominator - 1) / 2;
  time_ = Time{static_cast<std::int64_t>(scaled / tick.denominator) + (rounds_up ? 1 : 0)};
}

void CaptureReader::set(std::size_t slot, std::string_view value) {
  if (values_[slot] == value) return;
  values_[slot] = value;
  changed_.push_back(slot);
}

void CaptureReader::mark_gap() {
  after_gap_ = true;
  for (std::string& value : values_) value.clear();
}

std::unique_ptr<CaptureReader> open_capture(ByteSource& source, const CaptureHints& hints) {
  constexpr std::size_t kSniffed = 4096;
  // A simulator that writes to a pipe is not waited for.
  if (source.peek(1).starts_with('$')) return nullptr;
  const std::string_view head = source.peek(kSniffed);
  if (head.starts_with("PK\x03\x04") || head.starts_with("PK\x05\x06")) return open_sigrok_session(source, hints);
  return is_for_vcd_parser(std::string(head)) ? nullptr : open_csv_capture(source, hints);
}

}  // namespace psim
