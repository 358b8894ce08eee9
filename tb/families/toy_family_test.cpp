// A family that no other file knows of gets through benches, recordings, reports and init. It has a picture and no
// frames.
#include <fmt/format.h>

#include "catalogue.hpp"
#include "init/pin_guess.hpp"
#include "recording/playback.hpp"
#include "report/formats.hpp"
#include "report/session.hpp"
#include "support/workspace.hpp"
#include "system/png.hpp"

namespace psim::test {
namespace {

constexpr RuleInfo kToyRules[] = {{"toy.push-width", Severity::fail, Unit::time, "Time for which PUSH is high.",
                                   "The part's table.", "Hold PUSH high for longer.", "push_width"}};
constexpr Rule kPushWidth = rule_in(kToyRules, "push-width");
constexpr int kPush = 0;
constexpr int kInk = 1;
constexpr Colour kLit = 0xFFFFFF;

struct ToySettings {
  int dots = 0;
};

/// A row of dots. Each falling edge of PUSH sets the next one to INK.
class ToyRow : public BusDevice {
 public:
  explicit ToyRow(const Context& context)
      : context_(context), limit_(context.declare(kPushWidth)), row_(context.part().get<ToySettings>().dots, 1) {}

  void power_up(std::optional<Time> /*time*/) override {}
  void power_down() override {}
  std::string missing() const override { return pushes_ == 0 ? "no dot" : ""; }

  void finish(Time end, Outcome& outcome) override {
    outcome.add("pushes", std::int64_t{pushes_});
    outcome.picture = row_;
    if (const std::optional<Image>& expected = context_.setup.expect.image)
      context_.ledger.require(Rule::expect_image, row_ == *expected, {end, end},
                              [] { return Words{"the dots differ"}; });
  }

 private:
  void begin(Time /*time*/, Levels /*levels*/, bool /*after_gap*/) override {}

  void change(Time time, Levels before, Levels after) override {
    if ((after.high() & ~before.high() & bit(kPush)) != 0) rose_ = time;
    if ((before.high() & ~after.high() & bit(kPush)) == 0) return;
    context_.ledger.interval(kPushWidth, limit_, {rose_, time}, [] { return Words{"PUSH was too short"}; });
    row_.at(pushes_++ % row_.width, 0) = (before.high() & bit(kInk)) != 0 ? kLit : 0;
  }

  Context context_;
  Limit limit_;
  Image row_;
  Time rose_;
  int pushes_ = 0;
};

class ToyFamily : public Family {
 public:
  ToyFamily() : Family({.name = "toy", .has_picture = true, .guess_turn = 0}) {}

  std::vector<Pin> pins(const Part& /*part*/) const override {
    return {{.name = "push", .shift = kPush, .must_move = true}, {"ink", kInk}};
  }
  std::vector<RuleTable> rules() const override { return {kToyRules}; }
  std::unique_ptr<Device> make_device(const Context& context) const override {
    return std::make_unique<ToyRow>(context);
  }

  Settings settings() const override {
    return {{"dots", [](Part& p, const Node& n) { p.edit<ToySettings>().dots = n.small(1, 64); }}};
  }
  std::vector<DerivedPart> derived_parts() const override {
    return {{"toy-2", "two dots", "family = 'toy'\ndots = 2\nlimits.push_width = '100ns'"}};
  }

  DisplayGuess guess(PortFinder& finder) const override {
    finder.guess.part = "toy-2";
    return finder.take("push", "push", "toy") && finder.take("ink", "ink", "toy") ? finder.guess : DisplayGuess{};
  }
};

class Toy : public Workspace {
 protected:
  static void SetUpTestSuite() {  // NOLINT(readability-identifier-naming): GoogleTest looks for this name
    static const ToyFamily family;
    if (families().back() != &family) add_family(family);
  }

  Bench bench(const std::string& more) const {
    return read_bench(
        parse_toml("[displays.row]\npart = 'toy-2'\npins = { push = 'p', ink = 'i' }\n" + more, "b.toml", path("")),
        BenchUse::check);
  }

  /// Checks a recording of these changes, and writes the reports.
  Report check(const std::string& more, const std::string& changes) const {
    write("w.vcd", "$timescale 1ns $end $var wire 1 p p $end $var wire 1 i i $end $enddefinitions $end\n#0 0p 1i\n" +
                       changes + "\n#1000\n");
    Bench loaded = bench(more);
    VcdReader reader(path("w.vcd"));
    Playback playback(reader, loaded.displays, true);
    Session session(loaded, {path("out")});
    playback.run(session.displays());
    Report result;
    session.finish(playback.now(), result);
    write_outputs(result, path("out"));
    return result;
  }

  const std::string lit_then_dark_ = "#100 1p #200 0p #300 0i #400 1p #500 0p";
};

TEST_F(Toy, ItsPictureIsDrawnAndHeldToTheExpectedOne) {
  Image wanted(2, 1);
  wanted.at(0, 0) = kLit;
  write("wanted.png", encode_png(wanted));
  EXPECT_EQ(check("expect.image = 'wanted.png'", lit_then_dark_).verdict(), Verdict::pass);
  EXPECT_EQ(read_png(path("out/row.png")), wanted);
  EXPECT_EQ(report()["displays"]["row"]["measured"]["pushes"], 2);
  EXPECT_THAT(read("out/report.html"), HasSubstr("The glass at the end of the run"));
  check("expect.image = 'wanted.png'\ndots = 3", lit_then_dark_);
  EXPECT_THAT(broken_rules(report()["displays"]["row"]), ::testing::ElementsAre("expect.image"));
}

TEST_F(Toy, ItsRuleHasALimitAFindingAndAWaiver) {
  const std::string tighter = "limits.push_width = '101ns'\n";
  EXPECT_THAT(terminal_report(check(tighter, lit_then_dark_), {}, false),
              HasSubstr("PUSH was too short [toy.push-width]"));
  EXPECT_EQ(report()["displays"]["row"]["rules"]["toy.push-width"]["margin"], -1000);
  EXPECT_EQ(check(tighter + "[[waivers]]\nrule = 'toy.*'\nreason = 'known'", lit_then_dark_).verdict(), Verdict::pass);
}

TEST_F(Toy, ItsStillPinIsNamed) {
  EXPECT_THAT(terminal_report(check("", "#100 0i"), {}, false), HasSubstr("saw no dot in 1 µs; push never moved"));
}

TEST_F(Toy, ABenchTakesOnlyItsKeysAndRunsItByTime) {
  EXPECT_TRUE(bench("").run.time && !bench("").run.frames);
  for (const auto& mistake : {std::pair("dost = 3", "did you mean 'dots'?"),
                              {"expect.text = 'a'", "unknown key 'text'"},
                              {"[run]\nframes = 1", "give a time instead"}}) {
    EXPECT_THAT([&] { bench(mistake.first); }, ::testing::ThrowsMessage<Error>(HasSubstr(mistake.second)));
  }
}

TEST_F(Toy, ItsPortsAreRecognised) {
  DesignPorts ports;
  ports.all = {{"toy_ink_o", Direction::output}, {"toy_push_o", Direction::output}};
  const std::vector<FoundDisplay> found = guess_pins(ports, {}, std::nullopt);
  ASSERT_EQ(found.size(), 1);
  EXPECT_EQ(found[0].guess.part, "toy-2");
  EXPECT_THAT(found[0].guess.ports, ::testing::ElementsAre("toy_push_o", "toy_ink_o"));
}

}  // namespace
}  // namespace psim::test
