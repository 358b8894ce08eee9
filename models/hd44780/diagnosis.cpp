#include "hd44780/diagnosis.hpp"

#include "hd44780/hypotheses.hpp"
#include "hd44780/rules.hpp"

namespace psim {
namespace {

/// The rules of the bus that a replay judges again.
constexpr Rule kReplayedRules[] = {hd44780_rule("power-on"),      hd44780_rule("busy"),
                                   hd44780_rule("init"),          hd44780_rule("slow-oscillator"),
                                   hd44780_rule("address-range"), hd44780_rule("stale-read")};

class Diagnosis {
 public:
  Diagnosis(const ModuleRun& run, const GlassFindings& glass)
      : run_(run),
        glass_(glass),
        ledger_(run.context.ledger),
        expects_(run.context.setup.expect.find<ExpectedText>() != nullptr) {}

  void make() {
    // A pin that floats at every strobe makes each of them something else than was meant.
    if (ledger_.violations(Rule::run_unknown_value) >=
        std::max<std::int64_t>(1, run_.counts.writes + run_.counts.reads)) {
      std::vector<Rule> rules{Rule::run_unknown_value,    hd44780_rule("contention"), hd44780_rule("answer"),
                              hd44780_rule("stale-read"), hd44780_rule("init"),       Rule::run_no_activity};
      for (const Rule rule : glass_rules()) rules.push_back(rule);
      ledger_.blame(rules);
      return;
    }
    if (ledger_.is_broken(kExpectText) || ledger_.is_broken(hd44780_rule("init")) || run_.counts.lost > 0 ||
        glass_.blank || (run_.counts.writes == 0 && run_.counts.reads > 0)) {
      captured_ = trial(run_.record.strobes(), false);
      const bool only_lost = run_.counts.lost > 0 && is_right(trial(run_.record.strobes(), true));
      if (!only_lost && !blame_glass() && !blame_bus(false) && run_.counts.lost > 0) blame_bus(true);
      if (run_.counts.lost > 0) blame_lost_writes();
    }
    blame_the_rest();
  }

 private:
  /// With `patient`, no write is lost.
  Appraisal trial(PortStrobes strobes, bool patient) const {
    for (PortStrobe& strobe : strobes) strobe.waited = strobe.waited || patient;
    return replay(run_.context.setup, run_.font, run_.record, strobes);
  }

  /// A record that is not whole may end before the expected text comes.
  bool is_right(const Appraisal& appraisal) const {
    return appraisal.as_expected || (appraisal.readable && !(expects_ && run_.record.is_whole()));
  }

  bool fits(const Appraisal& was, const Appraisal& mended, BusHypothesis::Evidence evidence) const {
    constexpr int kBeyondChance = 3;
    if (was.as_expected || !is_right(mended)) return false;
    if (mended.as_expected) {
      if (evidence == BusHypothesis::Evidence::structure) return true;
      if (mended.garbled || mended.oddities > was.oddities) return false;
      return was.garbled || mended.oddities < was.oddities || was.wrong_cells >= kBeyondChance;
    }
    // Nothing says what was meant, so what was captured must be plainly no initialisation.
    if (expects_ && !ledger_.is_broken(kExpectText)) return false;
    return was.garbled || was.oddities > 1 || (mended.opened && !was.opened) ||
           (was.blank && (evidence == BusHypothesis::Evidence::still_line || run_.counts.writes == 0));
  }

  /// `first`, and the rules of the bus that are broken as captured but not in `mended`.
  std::vector<Rule> with_mended(std::vector<Rule> first, const Appraisal& was, const Appraisal& mended) const {
    for (const Rule rule : kReplayedRules) {
      if (was.breaks(rule) && !mended.breaks(rule)) first.push_back(rule);
    }
    return first;
  }

  /// The rules that a wrong text on the glass breaks.
  std::vector<Rule> glass_rules() const {
    std::vector<Rule> rules{kExpectText};
    if (glass_.blank) rules.push_back(Rule::run_blank);
    return rules;
  }

  bool blame_bus(bool patient) {
    const Appraisal was = patient ? trial(run_.record.strobes(), true) : captured_;
    if (expects_ ? !ledger_.is_broken(kExpectText) : was.readable) return false;
    std::optional<std::pair<Words, Appraisal>> best;
    const auto flaws = [](const Appraisal& one) {
      return std::tuple(!one.as_expected, one.oddities, one.broken.size());
    };
    for (const BusHypothesis& hypothesis : bus_hypotheses(run_.context.setup, run_.font, run_.record.strobes())) {
      PortStrobes strobes = run_.record.strobes();
      hypothesis.undo(strobes);
      const Appraisal mended = trial(std::move(strobes), patient);
      if (fits(was, mended, hypothesis.evidence) && (!best || flaws(mended) < flaws(best->second)))
        best = {hypothesis.words, mended};
    }
    if (!best) return false;
    auto& [words, mended] = *best;
    words.context = mended.as_expected
                        ? "with that undone, the same strobes give the expected text"
                        : "with that undone, the same strobes initialise the module and write plain text";
    std::vector<Rule> rules = with_mended(glass_rules(), was, mended);
    rules.insert(rules.end(), {hd44780_rule("answer"), Rule::run_no_activity, Rule::run_unwritten, Rule::run_flicker});
    if (run_.wrote_as_reads) rules.push_back(hd44780_rule("contention"));
    ledger_.blame(rules, words);
    return true;
  }

  bool blame_glass() {
    if (!ledger_.is_broken(kExpectText) || captured_.as_expected) return false;
    const TextRows expected = expected_rows(run_.context.setup);
    for (GlassHypothesis& hypothesis : glass_hypotheses(run_.context.part())) {
      const CharacterGlass other(hypothesis.part, run_.font, controllers_of(run_.ports));
      const int columns = hypothesis.part.get<CharacterSettings>().columns;
      bool right = true;
      for (int row = 0; row < std::ssize(expected); ++row) {
        right = right && other.holds(row, expected[row]) && other.wrong_cells(row, expected[row]) == 0 &&
                is_spaces(expected[row].substr(columns));
      }
      if (!right) continue;
      hypothesis.words.context = "a glass with those addresses would show the expected text";
      ledger_.blame(glass_rules(), hypothesis.words);
      return true;
    }
    return false;
  }

  void blame_lost_writes() {
    const Appraisal mended = trial(run_.record.strobes(), true);
    const CharacterGlass intended(run_.context.part(), run_.font, controllers_of(run_.ports, &Port::intended));
    const TextRows expected = expected_rows(run_.context.setup);
    const TextRows text = intended.text();
    int wrong = 0;
    for (int row = 0; row < std::ssize(expected); ++row) wrong += intended.wrong_cells(row, expected[row]);

    std::vector<Rule> follow{hd44780_rule("answer")};
    if (wrong == 0) follow.push_back(kExpectText);
    if (glass_.blank && !std::all_of(text.begin(), text.end(), is_spaces)) follow.push_back(Rule::run_blank);
    if (has_only_written_glyphs(intended)) follow.push_back(Rule::run_unwritten);
    for (const Rule rule : {hd44780_rule("init"), hd44780_rule("address-range"), hd44780_rule("stale-read")}) {
      // Of an initialisation that has other flaws, it is the garbling that matters.
      const bool ungarbled = rule == hd44780_rule("init") && captured_.garbled && !mended.garbled;
      if ((captured_.breaks(rule) && !mended.breaks(rule)) || ungarbled) follow.push_back(rule);
    }
    ledger_.blame({hd44780_rule("busy"), hd44780_rule("slow-oscillator")});
    for (const Rule cause : {hd44780_rule("busy"), hd44780_rule("power-on")}) {
      std::vector<Rule> rules{cause};
      rules.insert(rules.end(), follow.begin(), follow.end());
      ledger_.blame(rules);
    }
  }

  bool has_only_written_glyphs(const CharacterGlass& intended) const {
    for (int i = 0; i < std::ssize(run_.ports); ++i) {
      const unsigned codes = intended.user_codes(i);
      for (int dot_row = 0; dot_row < Controller::kUserCodes * 8; ++dot_row) {
        const auto code = static_cast<Byte>(dot_row / 8);
        if ((codes >> code & 1U) != 0 && !run_.ports[i]->intended().user_row_is_known(code, dot_row % 8)) return false;
      }
    }
    return true;
  }

  /// The mistakes that need no replay. Each takes only the rules that no earlier one has.
  void blame_the_rest() {
    const auto led_by = [&](std::vector<Rule> rules) {
      for (const Rule rule : glass_rules()) rules.push_back(rule);
      return rules;
    };
    const std::vector<Rule> contention{hd44780_rule("contention"), hd44780_rule("answer")};
    if (run_.wrote_as_reads)
      ledger_.blame(led_by({contention[0], contention[1], hd44780_rule("stale-read"), Rule::run_no_activity}));
    ledger_.blame(contention);
    if (run_.counts.writes == 0) ledger_.blame({Rule::run_no_activity, kExpectText});

    std::vector<Rule> rules = glass_rules();
    for (const Port* port : run_.ports) {
      const InitMonitor& init = port->init();
      if (init.garbled() && (glass_.blank || ledger_.is_broken(kExpectText))) {
        ledger_.blame(led_by({hd44780_rule("init"), hd44780_rule("address-range"), Rule::run_unwritten}),
                      init.garbling());
        return;
      }
      if (init.left_off()) rules.push_back(hd44780_rule("init"));
    }
    if (glass_.dropped_characters) rules.push_back(hd44780_rule("address-range"));
    if (ledger_.is_broken(kExpectText) && glass_.whereabouts) {
      ledger_.blame(rules, glass_.whereabouts);
    } else if (glass_.blank) {
      std::swap(rules[0], rules[1]);
      ledger_.blame(rules);
    }
  }

  const ModuleRun& run_;
  const GlassFindings& glass_;
  Ledger& ledger_;
  bool expects_;
  /// The replay of the record as it is.
  Appraisal captured_;
};

}  // namespace

void diagnose(const ModuleRun& run, const GlassFindings& glass) { Diagnosis(run, glass).make(); }

}  // namespace psim
