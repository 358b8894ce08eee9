#include <gmock/gmock.h>

#include "bench/pin_expression.hpp"
#include "core/quantity.hpp"
#include "core/text.hpp"

namespace psim {
namespace {

using ::testing::HasSubstr;
using ::testing::ThrowsMessage;

TEST(Quantity, TakesEverySpellingOfTheInterface) {
  EXPECT_EQ(parse_time("1.52ms"), 1520_us);
  for (const char* text : {"40us", "40µs", "40μs", "40 us", " 40\u00A0us ", "0.04ms", "40_000ns"})
    EXPECT_EQ(parse_time(text), 40_us) << text;
  EXPECT_EQ(parse_time("-1s").ps, -1'000'000'000'000);
  EXPECT_EQ(parse_period("65 MHz"), Ratio(200'000, 13));
  EXPECT_EQ(parse_period("20ns"), Ratio(20'000));
}

TEST(Quantity, NamesWhatIsWrong) {
  for (const auto& [text, cause] : {std::pair("65Mhz", "did you mean 'MHz'?"),
                                    {"65", "needs a unit"},
                                    {"MHz", "not a number"},
                                    {"0Hz", "not between"},
                                    {"32,5MHz", "decimal point"},
                                    {"1234567890123456789Hz", "more than 18 digits"}}) {
    EXPECT_THAT([text = text] { parse_hertz(text); }, ThrowsMessage<Error>(HasSubstr(cause)));
  }
  EXPECT_THAT([] { parse_time("999999999s"); }, ThrowsMessage<Error>(HasSubstr("longer than")));
}

TEST(PinExpression, TakesEveryForm) {
  EXPECT_EQ(parse_pin_expression(" { ~uo[7], db [7 : 4], !!u.x[2].y, 0, 3'h5, n[-1:-4] } ", {}).text(),
            "!uo[7],db[7:4],u.x[2].y,0,101,n[-1:-4]");
}

TEST(PinExpression, RefusesBrokenOnesWithThePlace) {
  for (const char* text : {"", "a,,b", "!", "db[7:", "db[x]", "db[99999999999]", "db]"}) {
    EXPECT_THAT(
        [&] {
          parse_pin_expression(text, {"b.toml", 7});
        },
        ThrowsMessage<Error>(HasSubstr("b.toml:7: ")))
        << text;
  }
}

TEST(SizedLiteral, MustFitItsSize) {
  EXPECT_EQ(parse_sized_literal("6'o17"), "001111");
  EXPECT_EQ(parse_sized_literal("8'd200"), "11001000");
  for (const char* text : {"3'hF", "4'b12", "0'b0", "4'", "it's", "4'q1"})
    EXPECT_EQ(parse_sized_literal(text), "") << text;
}

TEST(Text, BytesThatAreNotUtf8AreReplacedAndTheRestKept) {
  EXPECT_EQ(printable("a\xE9 \xC0\x80 é█\x1B\n"), "a� �� é█�\n");
}

}  // namespace
}  // namespace psim
