// The .coe is that of Xilinx's UG896, "COE File Syntax". Plain words are those of IEEE 1800-2017, 21.4.
#include <fmt/format.h>

#include "core/text.hpp"
#include "project/memory_files/formats.hpp"

namespace psim {
namespace {

void read_coe_vector(MemoryText& text, int radix, MemoryContents& contents) {
  const MemoryShape shape = contents.shape();
  for (std::int64_t address = 0; !text.at_end();) {
    if (text.take(",")) continue;
    if (text.take(";")) {
      text.skip_line();
      if (address > 0) return;
      continue;
    }
    const MemoryWord& word = text.value(text.word("a value"), radix, shape.width);
    if (address == shape.depth)
      text.fail(fmt::format("there are more values than the memory's {}", counted(shape.depth, "word")));
    contents.put(address++, word, text.place());
  }
}

}  // namespace

void read_coe(MemoryText& text, MemoryContents& contents) {
  constexpr MemoryText::Comments kAfterSemicolon{";"};
  std::int64_t radix = 0;
  text.set_comments(kAfterSemicolon);
  while (true) {
    if (text.at_end()) text.fail("the file has no memory_initialization_vector");
    const std::string key = lower_case(text.word("a keyword"));
    text.expect("=");
    if (key == "memory_initialization_vector") break;
    if (key == "memory_initialization_radix") {
      radix = text.count("the radix", 10);
      if (radix != 2 && radix != 10 && radix != 16)
        text.fail(fmt::format("the radix is {}, but must be 2, 10 or 16", radix));
    } else {
      text.skip_line();
    }
  }
  if (radix == 0) text.fail("memory_initialization_radix must come before the vector");
  text.set_comments({});
  read_coe_vector(text, static_cast<int>(radix), contents);
  text.set_comments(kAfterSemicolon);
  if (!text.at_end())
    contents.warnings.push_back(text.place().text() + ": a semicolon has ended the vector, so the rest was left out");
}

void read_plain_words(MemoryText& text, int radix, MemoryContents& contents) {
  text.set_comments({"//", "/*", "*/"});
  for (std::int64_t address = 0; !text.at_end();) {
    if (text.take("@")) {
      address = text.count("an address", 16);
    } else {
      const MemoryWord& word = text.value(text.word("a value"), radix, MemoryText::kWidestWord);
      contents.put(address++, word, text.place());
    }
  }
}

}  // namespace psim
