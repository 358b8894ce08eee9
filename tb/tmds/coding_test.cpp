// The codes against vectors on which three independent encoders agree, and against the specifications' own figures.
#include "tmds/coding.hpp"

#include <bit>

#include "support/tmds_driver.hpp"

namespace psim::test {
namespace {

struct CodingVector {
  std::vector<std::uint8_t> bytes;
  std::vector<unsigned> characters;
  std::vector<int> counts;
};

TEST(TmdsCoding, ModelAndDriverGiveTheKnownSequences) {
  for (const CodingVector& row : std::vector<CodingVector>{
           {{0x00, 0x00, 0x00, 0x00}, {0x100, 0x3FF, 0x100, 0x3FF}, {-8, 2, -6, 4}},
           {{0xFF, 0xFF, 0xFF, 0xFF}, {0x200, 0x0FF, 0x0FF, 0x200}, {-8, -2, 4, -4}},
           {{0x10, 0xEF, 0x55, 0xAA}, {0x1F0, 0x2F0, 0x133, 0x233}, {0, 0, 0, 0}},
           {{0x01, 0x80, 0x0F, 0xF0, 0x3C, 0xFE}, {0x1FF, 0x180, 0x105, 0x0FA, 0x241, 0x2FF}, {8, 2, -2, 0, -4, 4}}}) {
    int cnt = 0;
    unsigned state = tmds::VideoSteps::state_of(0);
    for (std::size_t i = 0; i < row.bytes.size(); ++i) {
      EXPECT_EQ(tmds::encode(row.bytes[i], cnt), row.characters[i]);
      EXPECT_EQ(tmds_data(row.bytes[i], cnt), row.characters[i]);
      EXPECT_EQ(cnt, row.counts[i]);
      const unsigned step = tmds::VideoSteps::table()[state | row.characters[i]];
      state = tmds::VideoSteps::state_of(row.counts[i]);
      EXPECT_EQ(step, state | row.bytes[i]);
    }
  }
}

TEST(TmdsCoding, AgreesWithTheFlowChartForEveryByteAndCount) {
  for (int from = -8; from <= 8; from += 2) {
    for (unsigned byte = 0; byte < 256; ++byte) {
      int cnt = from;
      const unsigned character = tmds_data(byte, cnt);
      ASSERT_EQ(tmds::encode(byte, from), character);
      ASSERT_EQ(from + tmds::balance(character), cnt);
      ASSERT_EQ(tmds::symbol(character).byte, byte);
    }
  }
}

TEST(TmdsCoding, Has460VideoCharactersOfFewTransitionsAnd4TokensOfMany) {
  int video = 0;
  int tokens = 0;
  for (unsigned character = 0; character < 1024; ++character) {
    const int transitions = std::popcount((character ^ character >> 1U) & 0x1FFU);
    const tmds::Symbol& meaning = tmds::symbol(character);
    video += meaning.video && transitions <= 5 ? 1 : 0;
    tokens += meaning.token && transitions >= 7 ? 1 : 0;
    EXPECT_EQ(meaning.legal(), (meaning.video && transitions <= 5) || (meaning.token && transitions >= 7));
  }
  EXPECT_EQ(video, 460);
  EXPECT_EQ(tokens, 4);
  for (unsigned c = 0; c < 4; ++c) EXPECT_EQ(tmds::symbol(tmds_control(c >= 2, c % 2 == 1)).token, c);
  for (unsigned nibble = 0; nibble < 16; ++nibble) EXPECT_EQ(tmds::symbol(tmds_terc4(nibble)).terc4, nibble);
}

TEST(TmdsCoding, ModelAndDriverGiveTheKnownParity) {
  for (const auto& [bytes, parity] : std::vector<std::pair<std::vector<std::uint8_t>, unsigned>>{
           {{0x82, 0x02, 0x0D}, 0xE4},
           {{0x84, 0x01, 0x0A}, 0x4A},
           {{0x01, 0x00, 0x00}, 0x4A},
           {{0x63, 0x00, 0x08, 0x00, 0x04, 0x00, 0x00}, 0x1D}}) {
    EXPECT_EQ(tmds::bch_parity(bytes), parity);
    EXPECT_EQ(HdmiPacket::of({bytes.begin(), bytes.end()}, {}).blocks[0].back(), parity);
  }
  EXPECT_EQ(HdmiPacket::avi({0, 8, 0, 4}).blocks[1], (std::vector<unsigned>{0x63, 0, 8, 0, 4, 0, 0, 0x1D}));
}

}  // namespace
}  // namespace psim::test
