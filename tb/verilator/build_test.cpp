#include <fmt/format.h>

#include "core/text.hpp"
#include "support/workspace.hpp"
#include "system/cache.hpp"

namespace psim::test {
namespace {

namespace fs = std::filesystem;

/// A row of registers, each of which adds to the one before. Their long names make much C++ that compiles quickly.
class Builds : public Workspace {
 protected:
  /// With this many a design is not inlined, and with that many it is built in pieces.
  static constexpr int kSome = 450;
  static constexpr int kMany = 2200;

  /// `middle` drives the wire `extra`, which is added half-way. Two instances of one module add 1 and 2 at the end.
  void write_row(int length, const std::string& middle) const {
    const auto name = [](int i) { return fmt::format("r{}_{}", i, std::string(70, 'x')); };
    std::string text = fmt::format(
        "`include \"start.vh\"\n"
        "module adder(input clk, input [31:0] a, output logic [31:0] y); /*verilator no_inline_module*/\n"
        "  logic [31:0] held; always @(posedge clk) begin held <= a; y <= held + 1; end\nendmodule\n"
        "module top(input clk, output scl, sda);\n  assign {{scl, sda}} = 3;\n  wire [31:0] extra, one, two;\n  {}\n"
        "  logic [31:0] {} = `START;\n",
        middle, name(0));
    for (int i = 1; i <= length; ++i) {
      text += fmt::format("  logic [31:0] {0}; always @(posedge clk) if ({0} != {1} + {2}) {0} <= {1} + {2};\n",
                          name(i), name(i - 1), i == length / 2 ? "extra" : "2");
    }
    write("top.sv", text + fmt::format("  adder a(clk, {}, one), b(clk, one + 1, two);\n"
                                       "  final $write(\"%0d\", two);\nendmodule\n",
                                       name(length)));
  }

  static std::string sum(int length, int start, int extra) {
    return std::to_string(start + (length - 1) * 2 + extra + 3);
  }

  void write_bench(const std::string& design) const {
    write("b.toml",
          "clocks.clk = '1MHz'\nrun.time = '3ms'\ndisplays.d = { part = 'i2c-fast', pins = { scl = 'scl', sda = 'sda' "
          "} }\n[design]\ntop = 'top'\n" +
              design);
  }

  /// What the design prints. Its bus is idle, so a run to the end has status 1.
  std::string printed(const std::string& variable) const {
    const Finished done = program({"env", variable, kProgram, "run", "b.toml", "--out", "out"});
    return done.status == 1 ? std::string(trim(read("out/design.log"))) : done.output;
  }

  /// Starts a cache with what all designs share, if other tests have built that.
  void borrow_runtime(const Path& builds) const {
    make_folder(builds);
    for (const fs::directory_entry& entry : fs::directory_iterator(BuildCache().folder())) {
      const std::string name = entry.path().filename();
      if (entry.is_directory() && (name.starts_with("verilated") || name.starts_with("header-")))
        fs::create_directory_symlink(entry, builds / name);
    }
  }

  /// How many files and folders in the test's own cache have a name that starts so.
  int in_cache(const std::string& start) const {
    const fs::recursive_directory_iterator files(path("cache"));
    return std::count_if(begin(files), end(files),
                         [&](const auto& entry) { return entry.path().filename().string().starts_with(start); });
  }
};

TEST_F(Builds, EveryEditToALargeDesignReachesTheResultAndASmallOneCompilesLittle) {
  borrow_runtime(path("cache/builds"));
  const std::string cache = "PANELSIM_CACHE=" + path("cache").string();
  const std::string sources = "sources = ['top.sv', 'dpi.cpp']\n";
  const std::string call = "import \"DPI-C\" function int number(); int got = number(); assign extra = got + ";
  write_bench(sources + "defines = { BASE = 4 }");
  write("start.vh", "`define START (`BASE + 1)\n");
  write("dpi.cpp", "#include \"Vdesign__Dpi.h\"\nint number() { return 100; }\n");
  write_row(kMany, call + "10;");
  ASSERT_EQ(printed(cache), sum(kMany, 5, 110));
  const int units = in_cache("unit-");
  ASSERT_GE(units, 10);

  write_row(kMany, call + "20;");
  EXPECT_EQ(printed(cache), sum(kMany, 5, 120));
  EXPECT_LE(in_cache("unit-") - units, 3);

  int before = in_cache("unit-");
  write_row(kMany,
            call + "20; int ticks = 0; always @(posedge clk) ticks <= ticks + 1; final if (ticks < 9) $write(0);");
  EXPECT_EQ(printed(cache), sum(kMany, 5, 120));
  EXPECT_LT(in_cache("unit-") - before, units * 2 / 3);

  before = in_cache("unit-");
  write("dpi.cpp", "#include \"Vdesign__Dpi.h\"\nint number() { return 200; }\n");
  EXPECT_EQ(printed(cache), sum(kMany, 5, 220));
  EXPECT_EQ(in_cache("unit-"), before);

  write_bench(sources + "defines = { BASE = 5 }");
  EXPECT_EQ(printed(cache), sum(kMany, 6, 220));
  write("start.vh", "`define START (`BASE + 2)\n");
  EXPECT_EQ(printed(cache), sum(kMany, 7, 220));
  EXPECT_EQ(in_cache("shortcuts.log"), 0);
}

TEST_F(Builds, AFlagReachesKeptUnitsWithACompilerThatCannotPrecompile) {
  write("c++",
        fmt::format("#!/bin/sh\ncase \"$*\" in *c++-header*|*-fuse-ld*) echo >>{}; exit 1;; esac\nexec c++ \"$@\"\n",
                    path("refused").string()));
  fs::permissions(path("c++"), fs::perms::owner_all);
  write("start.vh", "`define START 5\n");
  write_row(kSome, "int got = $c32(\"EXTRA\"); assign extra = got;");
  for (const int extra : {10, 20}) {
    write_bench(fmt::format("sources = ['top.sv']\nverilator_args = ['-CFLAGS', '-DEXTRA={}']", extra));
    EXPECT_EQ(printed("PANELSIM_CXX=" + path("c++").string()), sum(kSome, 5, extra));
  }
  EXPECT_TRUE(exists("refused"));
}

TEST_F(Builds, ACacheThatIsTooLargeLosesItsOldestEntriesButNoneInUse) {
  ::setenv("PANELSIM_CACHE", path("cache").c_str(), 1);
  const BuildCache cache;
  const auto add = [&](const std::string& key, std::uintmax_t megabytes, std::chrono::minutes age) {
    write("cache/builds/" + key + "/hollow", "");
    fs::resize_file(cache.folder() / key / "hollow", megabytes << 20U);
    fs::last_write_time(cache.folder() / key, fs::file_time_type::clock::now() - age);
  };
  const auto prune = [&](const std::string& key) {
    fs::remove(cache.folder() / "pruned");
    cache.entry(key, [](const Path&) {});
  };
  add("newer", 1500, std::chrono::hours{2});
  add("older", 1000, std::chrono::hours{3});
  prune("first");
  EXPECT_TRUE(exists("cache/builds/newer"));
  EXPECT_FALSE(exists("cache/builds/older"));
  add("in use", 3000, std::chrono::minutes{10});
  prune("second");
  EXPECT_TRUE(exists("cache/builds/in use"));
  EXPECT_FALSE(exists("cache/builds/newer"));
}

}  // namespace
}  // namespace psim::test
