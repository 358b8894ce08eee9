#include "tmds/packets.hpp"

#include <fmt/format.h>

#include "tmds/rules.hpp"

namespace psim::tmds {
namespace {

// The types of packet, HDMI 1.3a Table 5-8.
constexpr unsigned kNullPacket = 0x00;
constexpr unsigned kAudioClockPacket = 0x01;
constexpr unsigned kAudioSamplePacket = 0x02;
constexpr unsigned kFirstInfoFrame = 0x80;
constexpr unsigned kAviInfoFrame = 0x82;

constexpr int kLongestInfoFrame = 27;

}  // namespace

std::string_view Avi::encoding_name() const {
  constexpr std::string_view kNames[] = {"RGB", "YCbCr 4:2:2", "YCbCr 4:4:4", "a reserved encoding"};
  return kNames[static_cast<int>(encoding)];
}

bool PacketReader::take(int index, const std::array<unsigned, kLanes>& codes, bool valid) {
  if (index == 0) {
    span_.from = referee_.now.from;
    header_ = {};
    subpackets_ = {};
    spoilt_ = false;
  }
  spoilt_ = spoilt_ || !valid;
  const auto place = static_cast<unsigned>(index);
  header_[place / 8] |= (codes[0] >> 2U & 1U) << place % 8;
  for (unsigned k = 0; k < kSubpackets; ++k)
    subpackets_[k][place / 4] |= ((codes[1] >> k & 1U) | (codes[2] >> k & 1U) << 1U) << 2 * (place % 4);
  span_.to = referee_.now.to;
  return index == kCharacters - 1 && finish();
}

bool PacketReader::finish() {
  bool intact = !spoilt_ && check_parity(header_, -1);
  for (int k = 0; k < kSubpackets && intact; ++k) intact = check_parity(subpackets_[k], k);
  const bool sums = !intact || header_[0] < kFirstInfoFrame || check_sum();
  const std::string_view flaw = !intact ? " (damaged)" : sums ? "" : " (wrong checksum)";
  referee_.context.observer.on_transfer(span_, fmt::format("{}{}{}", name(), contents(), flaw));
  if (!intact || !sums || header_[0] != kAviInfoFrame) return false;

  constexpr std::size_t kAvisKept = 8;
  last_avi_ = read_avi();
  const auto is_last = [&](const auto& seen) { return seen.first == *last_avi_; };
  if (avis_.size() < kAvisKept && std::none_of(avis_.begin(), avis_.end(), is_last))
    avis_.emplace_back(*last_avi_, span_);
  return true;
}

bool PacketReader::check_parity(std::span<const std::uint8_t> block, int subpacket) const {
  const std::span<const std::uint8_t> bytes = block.first(block.size() - 1);
  const std::uint8_t parity = bch_parity(bytes);
  return referee_.require(hdmi_rule("parity"), parity == block.back(), [&] {
    return Words{fmt::format("the parity of {} is {:02X}; its bytes {:02X} need {:02X}",
                             subpacket < 0 ? "a packet's header" : fmt::format("subpacket {}", subpacket), block.back(),
                             fmt::join(bytes, " "), parity),
                 "the packet: " + name()};
  });
}

bool PacketReader::check_sum() const {
  const int length = header_[2];
  unsigned sum = header_[0] + header_[1] + header_[2];
  for (int n = 1; n <= std::min(length, kLongestInfoFrame); ++n) sum += body(n);
  const unsigned needed = -sum & 0xFFU;
  return referee_.require(hdmi_rule("checksum"), length <= kLongestInfoFrame && body(0) == needed, [&] {
    if (length > kLongestInfoFrame)
      return Words{fmt::format("the {} claims {} bytes; a packet holds {}", name(), length, kLongestInfoFrame)};
    return Words{fmt::format("the checksum of the {} is {:02X}; its bytes need {:02X}", name(), body(0), needed),
                 "a sink ignores such a packet"};
  });
}

Avi PacketReader::read_avi() const {
  return {.version = header_[1],
          .length = header_[2],
          .encoding = static_cast<Avi::Encoding>(body(1) >> 5U & 3U),
          .range = static_cast<Avi::Range>(body(3) >> 2U & 3U),
          .vic = static_cast<int>(body(4) & 0x7FU),
          .repeats = static_cast<int>(body(5) & 0xFU) + 1};
}

std::string PacketReader::name() const {
  static const std::map<unsigned, std::string> kNames{
      {kNullPacket, "null packet"},         {kAudioClockPacket, "audio clock regeneration"},
      {kAudioSamplePacket, "audio sample"}, {0x03, "general control"},
      {0x81, "vendor InfoFrame"},           {kAviInfoFrame, "AVI InfoFrame"},
      {0x83, "product InfoFrame"},          {0x84, "audio InfoFrame"}};
  const auto known = kNames.find(header_[0]);
  return known != kNames.end() ? known->second : fmt::format("packet of type {:02X}", header_[0]);
}

std::string PacketReader::contents() const {
  if (header_[0] == kNullPacket) return "";
  std::vector<unsigned> bytes;
  for (int n = 0; n < kSubpackets * kSubpacketBytes; ++n) bytes.push_back(body(n));
  while (bytes.size() > 1 && bytes.back() == 0) bytes.pop_back();
  std::string meaning;
  if (header_[0] == kAviInfoFrame) {
    constexpr std::string_view kRanges[] = {"", ", limited range", ", full range", ", a reserved range"};
    const Avi avi = read_avi();
    meaning = fmt::format(" VIC {}, {}{}{};", avi.vic, avi.encoding_name(), kRanges[static_cast<int>(avi.range)],
                          avi.repeats > 1 ? fmt::format(", each pixel {} times", avi.repeats) : "");
  } else if (header_[0] == kAudioClockPacket) {
    const auto twenty_bits = [&](int n) { return (body(n) & 0xFU) << 16U | body(n + 1) << 8U | body(n + 2); };
    meaning = fmt::format(" N {}, CTS {};", twenty_bits(4), twenty_bits(1));
  }
  return fmt::format(":{} header {:02X}, body {:02X}", meaning, fmt::join(std::span(header_).first(3), " "),
                     fmt::join(bytes, " "));
}

}  // namespace psim::tmds
