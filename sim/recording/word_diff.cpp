#include "recording/word_diff.hpp"

#include "recording/fst/words.hpp"

namespace psim {
namespace {

/// One of the two files, in the time of the first.
struct WordSide {
  std::unique_ptr<FstWords> words;
  Time shift;
  std::vector<Levels> now;
  std::vector<Levels> before{};
  /// The index of the next instant among those that have been read.
  std::size_t next = 0;

  Time next_time() {
    for (; next == words->times().size(); next = 0) {
      if (!words->read()) return Time::never();
    }
    return Time{words->times()[next]} - shift;
  }

  void pass(std::size_t instants) {
    next += instants;
    for (std::size_t word = 0; word < now.size(); ++word) now[word] = words->levels(word, next - 1);
  }
};

/// Where a matcher's signal is in the words of both sides.
struct WordField {
  EdgeMatcher* matcher;
  std::size_t word;
  int shift;
  int width;

  Word mask() const { return low_bits(width) << static_cast<unsigned>(shift); }
  std::string letters(const std::vector<Levels>& words) const {
    return four_state(Levels{words[word].value >> shift, words[word].unknown >> shift}, width);
  }
};

class WordComparer {
 public:
  WordComparer(std::array<WordSide, 2> sides, std::vector<WordField> fields, const DiffOptions& options)
      : sides_(std::move(sides)), fields_(std::move(fields)), options_(options) {}

  std::array<Time, 2> run(Time from) {
    WordSide& a = sides_[0];
    WordSide& b = sides_[1];
    for (Time time = from; time <= options_.until && time != Time::never() && !fields_.empty();
         time = std::min(a.next_time(), b.next_time())) {
      if (time > from && pass_equal_instants()) continue;
      const bool both_reach = a.next_time() != Time::never() && b.next_time() != Time::never();
      for (WordSide& side : sides_) {
        side.before = side.now;
        while (side.next_time() <= time) side.pass(1);
      }
      match(time, time == from, both_reach);
    }
    return {a.words->time(), b.words->time()};
  }

 private:
  void match(Time time, bool first, bool both_reach) {
    const WordSide& a = sides_[0];
    const WordSide& b = sides_[1];
    quiet_ = true;
    std::erase_if(fields_, [&](const WordField& field) {
      EdgeMatcher& matcher = *field.matcher;
      const auto differ = [&](const std::vector<Levels>& one, const std::vector<Levels>& other) {
        return (one[field.word].differs_from(other[field.word]) & field.mask()) != 0;
      };
      const bool apart = differ(a.now, b.now);
      if (first || ((apart || matcher.is_waiting() || differ(a.before, b.before)) &&
                    (differ(a.before, a.now) || differ(b.before, b.now)))) {
        if (!first) matcher.resume({field.letters(a.before), field.letters(b.before)});
        matcher.update(time, EdgeMatcher::Values{field.letters(a.now), field.letters(b.now)});
      }
      if (both_reach && !first && matcher.is_waiting()) matcher.expire(time);
      if (!options_.count_edges && matcher.is_settled()) return true;
      quiet_ = quiet_ && !apart && !matcher.is_waiting();
      return false;
    });
    if (quiet_ && fields_.size() != watched_fields_) watch();
  }

  void watch() {
    watched_fields_ = fields_.size();
    watched_.assign(sides_[0].now.size(), 0);
    for (const WordField& field : fields_) watched_[field.word] |= field.mask();
  }

  /// In how many of the next instants, up to `most`, the watched bits of a word are the same on both sides.
  std::size_t equal_instants(std::size_t word, std::size_t most) const {
    const WordSide& a = sides_[0];
    const WordSide& b = sides_[1];
    const Word mask = watched_[word];
    const auto alike = [&](std::size_t i) {
      return (a.words->levels(word, a.next + i).differs_from(b.words->levels(word, b.next + i)) & mask) == 0;
    };
    std::size_t count = 0;
    if (most > 0 && a.words->steady(word) && b.words->steady(word) && alike(0)) {
      const Word* const values[] = {a.words->values(word) + a.next, b.words->values(word) + b.next};
      while (count < most && ((values[0][count] ^ values[1][count]) & mask) == 0) ++count;
    }
    while (count < most && alike(count)) ++count;
    return count;
  }

  /// Passes the next instants as far as both files have them, with the same values. False if there are none.
  bool pass_equal_instants() {
    WordSide& a = sides_[0];
    WordSide& b = sides_[1];
    if (!quiet_ || a.next_time() != b.next_time()) return false;
    const std::span<const std::int64_t> times[] = {a.words->times().subspan(a.next), b.words->times().subspan(b.next)};
    const std::size_t most = std::min(times[0].size(), times[1].size());
    const std::int64_t shift = b.shift.ps;
    std::size_t count = 0;
    while (count < most && times[0][count] + shift == times[1][count]) ++count;
    for (std::size_t word = 0; word < watched_.size(); ++word) count = equal_instants(word, count);
    if (count == 0) return false;
    a.pass(count);
    b.pass(count);
    return true;
  }

  std::array<WordSide, 2> sides_;
  /// Those that are still compared.
  std::vector<WordField> fields_;
  const DiffOptions& options_;
  /// Each of them is the same on both sides, and no edge is waiting.
  bool quiet_ = false;
  /// Their bits in each word, and how many they were when that was worked out.
  std::vector<Word> watched_;
  std::size_t watched_fields_ = 0;
};

}  // namespace

std::optional<std::array<Time, 2>> match_words(const std::array<const FstFile*, 2>& files,
                                               std::vector<EdgeMatcher>& matchers, const DiffOptions& options,
                                               Time from) {
  // Every field is looked at in each instant that differs, which only pays while they are few.
  constexpr std::size_t kMostFields = 256;
  constexpr int kWordBits = 64;
  if (files[0] == nullptr || files[1] == nullptr || matchers.empty() || matchers.size() > kMostFields)
    return std::nullopt;
  std::array copies{BitCopies(files[0]->signals().size()), BitCopies(files[1]->signals().size())};
  std::vector<WordField> fields;
  std::size_t word = 0;
  int used = 0;
  for (EdgeMatcher& matcher : matchers) {
    const int width = matcher.pieces()[0][0]->width;
    if (used + width > kWordBits) {
      ++word;
      used = 0;
    }
    for (const std::size_t side : {0, 1}) {
      const std::vector<const Signal*>& pieces = matcher.pieces()[side];
      if (pieces.size() != 1 || !pieces[0]->is_logic || width > kWordBits) return std::nullopt;
      copies[side][pieces[0]->slot].push_back({word, 0, width, used, false});
    }
    fields.push_back({&matcher, word, used, width});
    used += width;
  }
  const std::vector<Levels> unknown(word + 1, Levels{0, ~Word{0}});
  std::array sides{WordSide{FstWords::open(*files[0], copies[0], unknown), Time{}, unknown},
                   WordSide{FstWords::open(*files[1], copies[1], unknown), options.shift, unknown}};
  if (!sides[0].words || !sides[1].words) return std::nullopt;
  return WordComparer(std::move(sides), std::move(fields), options).run(from);
}

}  // namespace psim
