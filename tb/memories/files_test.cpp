// The readers of memory files, and the search for them.
#include <fmt/format.h>

#include "project/memory_files/contents.hpp"
#include "project/memory_files/search.hpp"
#include "support/workspace.hpp"

namespace psim::test {
namespace {

using ::testing::ElementsAre;
using ::testing::IsEmpty;
using ::testing::StartsWith;

/// The words in hexadecimal, with - for one that the file does not give.
std::string words_of(const MemoryContents& contents) {
  const auto [width, depth] = contents.shape();
  std::string text;
  for (std::int64_t first = 0; first < depth * width; first += width) {
    const auto word = [&, width = width](std::uint32_t fill) {
      const std::uint64_t bits = contents.bits(first, fill) | std::uint64_t{contents.bits(first + 32, fill)} << 32U;
      return bits & ((std::uint64_t{1} << width) - 1);
    };
    text += (first == 0 ? "" : " ") + (word(0) == word(~0U) ? fmt::format("{:X}", word(0)) : "-");
  }
  return text;
}

std::string mif(const std::string& content, const std::string& radix = "HEX") {
  return "WIDTH=8;\nDEPTH=4;\nADDRESS_RADIX=UNS;\nDATA_RADIX=" + radix + ";\nCONTENT BEGIN\n" + content;
}
std::string coe(int radix, const std::string& vector) {
  return fmt::format("memory_initialization_radix={};\nmemory_initialization_vector=\n{}", radix, vector);
}

struct FileCase {
  std::string file;
  std::string text;
  /// The words, or how the error starts.
  std::string gives;
  MemoryShape shape{8, 4};
  std::string warning{};
};

TEST(MemoryFiles, GiveTheirWords) {
  const std::vector<FileCase> cases = {
      {"a.coe",
       "; note\r\nMEMORY_INITIALIZATION_RADIX = 16; hex\r\nmemory_initialization_vector =\r\n0a, 0B\r\nff;\r\n",
       "A B FF -"},
      {"a.COE", "\xEF\xBB\xBF" + coe(10, "; first row\n255,-1,\n-128,"), "FF FF 80 -"},
      {"a.coe", coe(2, "101 0000000011"), "5 3 - -"},
      {"a.coe", coe(10, "1099511627775, 4294967296;"), "FFFFFFFFFF 100000000", {40, 2}},
      {"a.coe", coe(16, "1;\n2;\n"), "1 - - -", {8, 4}, "a.coe:4: a semicolon has ended the vector"},
      {"a.mif", mif("[0..3] : 1 2; -- all\n% two\nlines % 2 : 7 8;\nEND;"), "1 2 7 8"},
      {"a.mif", mif("0:-1;1:-128;3:200;end", "dec"), "FF 80 - C8"},
      {"a.mif",
       "depth = 17; width = 9; data_radix = oct; content\nbegin 2 : 777; [3..10] : 0; END;",
       "- - 1FF 0",
       {9, 4}},
      {"a.mif", mif("0:1F;END;"), "F -", {4, 2}, "a.mif:6: the value is wider than the memory's 4 bits"},
      {"a.mif", mif("[0..3]:1;END;"), "1 1", {8, 2}, "a.mif:6: address 2 is past the end of the memory of 2 words"},
      {"a.mif", mif("END;"), "- - - -", {8, 4}, "a.mif: the file has no words"},
      {"a.mif", "0101\n1111\n", "5 F -", {4, 3}},
      {"a.mem", "// picture\n1_0 /* a\n b */ xF\n@3 7", "10 F - 7"},
      {"a.hex", "12\n34\n", "12 34 - -"},
      {"a.hex", ":03000100010203F6\n:00000001FF\n", "- 1 2 3"},
      {"a.hex", ":020000000ABC38\r\n:020001000123D9\r\n:00000001FF\r\n", "ABC 123", {12, 2}},
      {"a.hex", ":020000000ABC38\n:020002000123D8\n:00000001FF\n", "ABC 123 -", {16, 3}},
      {"a.hex",
       ":0400000000010002F9\n:0400040000030004F1\n:00000001FF\n",
       "1 2 - - 3 4",
       {16, 6},
       "a.hex:2: the addresses seem to count bytes"},
      {"a.hex", ":020000020001FB\n:0100000007F8\n:00000001FF\n", "- - - - - - - - - - - - - - - - 7", {8, 17}},
      {"a.hex", ":020000040001F9\n:0100000007F8\n:00000001FF\n", "-", {8, 1}, "a.hex:2: address 65536 is past"},
  };
  for (const FileCase& one : cases) {
    SCOPED_TRACE(one.text);
    const MemoryContents contents = read_memory_file(one.text, one.file, one.shape);
    EXPECT_EQ(words_of(contents), one.gives);
    if (one.warning.empty()) {
      EXPECT_THAT(contents.warnings, IsEmpty());
    } else {
      EXPECT_THAT(contents.warnings, ElementsAre(StartsWith(one.warning)));
    }
  }
}

TEST(MemoryFiles, AreRefusedWithTheLineAndTheCause) {
  const std::vector<FileCase> cases = {
      {"a.coe", coe(2, "01,\n12;"), "a.coe:4: '12' has '2', which is no digit of radix 2"},
      {"a.coe", coe(16, "100;"), "a.coe:3: the value '100' is wider than the word of 8 bits"},
      {"a.coe", coe(10, "-129;"), "a.coe:3: the value '-129' is wider"},
      {"a.coe", coe(10, "1,2,3,4,\n5;"), "a.coe:4: there are more values than the memory's 4 words"},
      {"a.coe", coe(7, "1;"), "a.coe:1: the radix is 7"},
      {"a.coe", "memory_initialization_vector=1;", "a.coe:1: memory_initialization_radix must come before"},
      {"a.coe", "", "a.coe:1: the file has no memory_initialization_vector"},
      {"a.mif", mif("0:1;\n4:1;END;"), "a.mif:7: address 4 is past the file's DEPTH of 4"},
      {"a.mif", mif("3:1 2;END;"), "a.mif:6: address 4 is past"},
      {"a.mif", mif("[2..1]:0;END;"), "a.mif:6: the range of addresses ends before it starts"},
      {"a.mif", mif("0:1FF;END;"), "a.mif:6: the value '1FF' is wider"},
      {"a.mif", mif("0:1;\n"), "a.mif:6: the file ends without END"},
      {"a.mif", mif("0 1;"), "a.mif:6: expected ':', but found '1;'"},
      {"a.mif", mif("", "TEN"), "a.mif:4: 'TEN' is none of the radices"},
      {"a.mif", "WIDTH=8;\nDEPTH=99999999999999999999;", "a.mif:2: '99999999999999999999' is too large for DEPTH"},
      {"a.mif", "WIDTH=100000;", "a.mif:1: WIDTH is 100000"},
      {"a.mif", "WIDTH=8; CONTENT BEGIN END;", "a.mif:1: WIDTH and DEPTH must be given"},
      {"a.mif", std::string("\xFF\xFEW\0", 4), "a.mif:1: the file is in UTF-16"},
      {"a.mem", "1\n/* 2", "a.mem:2: this comment has no end"},
      {"a.mem", "1, 2", "a.mem:1: expected a value, but found ', 2'"},
      {"a.hex", ":0100000007F8\n:0100010007F8\n", "a.hex:2: the record's checksum is F8, but should be F7"},
      {"a.hex", ":0200000007F8\n", "a.hex:1: the record is not as long"},
      {"a.hex", ":01000000G7F8\n", "a.hex:1: 'G7' in the record is not hexadecimal"},
      {"a.hex", ":00000006FA\n", "a.hex:1: there is no record of type 06"},
      {"a.hex", ":0100000007F8\n", "a.hex:1: the file ends without"},
  };
  for (const FileCase& one : cases) {
    EXPECT_THAT([&] { read_memory_file(one.text, one.file, one.shape); },
                ::testing::ThrowsMessage<Error>(StartsWith(one.gives)));
  }
}

TEST(MemoryFiles, TakeNoTimeForRangesPastTheMemory) {
  const std::string text = "WIDTH=8; DEPTH=1000000000; ADDRESS_RADIX=UNS; CONTENT BEGIN [0..999999999] : 0; END;";
  EXPECT_EQ(words_of(read_memory_file(text, "a.mif", {8, 2})), "0 0");
}

using MemorySearches = Workspace;

TEST_F(MemorySearches, GoFromTheWorkingFolderToTheIncludeFolders) {
  SourceSet design;
  design.project_folder = path("project");
  design.sources = {path("other/b.v"), path("asker/a.v")};
  design.data_files = {path("listed/x.mif")};
  design.include_dirs = {path("include")};
  const auto find = [&](const std::string& name) {
    return find_memory_file(name, design, path("work"), path("asker/a.v")).value_or(FoundFile{});
  };
  EXPECT_EQ(find("x.mif").path, "");
  for (const std::string folder : {"include", "other", "listed", "asker", "project", "work"}) {
    write(folder + "/x.mif", folder);
    EXPECT_EQ(find("x.mif").path, path(folder + "/x.mif"));
    EXPECT_EQ(find("x.mif").rival.value_or(""), folder == "other" ? path("include/x.mif") : "");
  }
  write("project/Data/Logo.MIF", "");
  EXPECT_EQ(find("data\\logo.mif").path, path("project/Data/Logo.MIF"));
  EXPECT_EQ(find("C:/Users/me/project/data/logo.mif").path, path("project/Data/Logo.MIF"));
  EXPECT_EQ(find("gone/x.mif").path, path("listed/x.mif"));
  EXPECT_EQ(find("Data").path, "");
}

}  // namespace
}  // namespace psim::test
