#include "recording/vcd_header.hpp"

#include <fmt/format.h>

#include <charconv>
#include <unordered_map>

#include "core/text.hpp"

namespace psim {
namespace {

class HeaderParser {
 public:
  explicit HeaderParser(Tokenizer& words) : words_(words) {}

  VcdHeader parse() {
    // Some exporters put a line of their own before the first keyword.
    constexpr int kMostStrayWords = 64;
    int stray = 0;
    bool keyword_seen = false;
    for (std::string_view word = first_word(); word != "$enddefinitions"; word = words_.next()) {
      const bool body = !header_.signals.empty() && (word.starts_with('#') || word == "$dumpvars");
      if (body) {
        header_.first_word = word;
        break;
      }
      if (!keyword_seen && (word.empty() || stray == kMostStrayWords))
        throw Error({words_.place().file}, "this is not a VCD or FST waveform");
      if (word.empty()) fail("the file ends inside its declarations");
      if (!word.starts_with('$')) {
        if (++stray > kMostStrayWords)
          fail(fmt::format("'{}' does not belong in the declarations of a VCD file", word.substr(0, 40)));
        continue;
      }
      const std::string keyword(word);
      keyword_seen = keyword_seen || keyword == "$date" || keyword == "$version" || keyword == "$timescale" ||
                     keyword == "$scope" || keyword == "$var" || keyword == "$comment";
      if (keyword_seen) declaration(keyword);
      if (!keyword_seen) ++stray;
    }
    if (header_.signals.empty()) fail("the file declares no signal");
    return std::move(header_);
  }

 private:
  [[noreturn]] void fail(const std::string& cause) const { throw Error(words_.place(), cause); }

  std::string_view first_word() {
    std::string_view word = words_.next();
    if (word.empty()) throw Error({words_.place().file}, "the file is empty");
    if (has_utf16_mark(word)) fail("the file is in UTF-16; save it as UTF-8 or ASCII");
    if (word.starts_with("GHDLwave")) fail("this is a GHW file; have GHDL write --vcd or --fst");
    if (word.starts_with("\xEF\xBB\xBF")) word.remove_prefix(3);
    return word.empty() ? words_.next() : word;
  }

  /// The words up to $end. Of a long comment only the first are kept.
  std::vector<std::string> arguments(const std::string& keyword) {
    constexpr std::size_t kMostKept = 64;
    const bool is_text = keyword != "$var" && keyword != "$scope" && keyword != "$timescale";
    std::vector<std::string> kept;
    for (std::string_view word = words_.next();; word = words_.next()) {
      if (word.empty()) fail(fmt::format("the file ends inside a {} of its declarations", keyword));
      const bool is_code = keyword == "$var" && kept.size() == 2;
      const bool last = !is_code && word.ends_with("$end");
      if (last) word.remove_suffix(4);
      const bool fits = kept.size() < kMostKept && word.size() <= VcdHeader::kLongestName;
      if (!fits && !is_text)
        fail(fmt::format("a {} has no $end, or a name of over {} bytes", keyword, VcdHeader::kLongestName));
      if (fits && !word.empty()) kept.emplace_back(word);
      if (last) return kept;
    }
  }

  void declaration(const std::string& keyword) {
    if (keyword == "$end") return;
    const std::vector<std::string> words = arguments(keyword);
    if (keyword == "$var") {
      variable(words);
    } else if (keyword == "$scope") {
      if (++depth_ > VcdHeader::kDeepestScope)
        fail(fmt::format("scopes are nested over {} deep", VcdHeader::kDeepestScope));
      if (header_.scopes.size() == VcdHeader::kMostSignals)
        fail(fmt::format("the file has over {} scopes", VcdHeader::kMostSignals));
      header_.scopes.push_back(
          {scope_, words.size() < 2 ? "" : unescaped(join({words.begin() + 1, words.end()}, " "))});
      scope_ = header_.scopes.size() - 1;
    } else if (keyword == "$upscope") {
      scope_ = header_.scopes[scope_].parent;
      depth_ = std::max(depth_ - 1, 0);
    } else if (keyword == "$timescale" && !words.empty()) {
      timescale(join(words, ""));
    } else if (keyword == "$comment") {
      comment(words);
    }
  }

  static std::string unescaped(const std::string& name) { return name.substr(name.starts_with('\\') ? 1 : 0); }

  void timescale(const std::string& text) {
    try {
      header_.timescale = parse_exact_time(lower_case(text));
    } catch (const Error& error) {
      fail(fmt::format("bad $timescale: {}", error.what()));
    }
    if (header_.timescale->value() < 1e-6 || header_.timescale->value() > 1e15)
      fail(fmt::format("bad $timescale: '{}' is out of range", text));
  }

  // sigrok writes "Acquisition with 8/8 channels at 1 MHz".
  void comment(const std::vector<std::string>& given) {
    std::string text = join(given, " ");
    // No-break and thin spaces in UTF-8, and the one of Latin-1.
    for (const char* space : {"\u00A0", "\u202F", "\u2009", "\xA0"}) text = replace_all(text, space, " ");
    std::vector<std::string> words = split(text, ' ');
    std::erase(words, "");
    words.emplace_back();
    for (std::size_t i = 0; i + 3 < words.size(); ++i) {
      if ((words[i] != "channels" && words[i] != "probes") || words[i + 1] != "at") continue;
      try {
        header_.sample_period = Time::rounded(parse_period(words[i + 2] + words[i + 3]).value());
      } catch (const Error&) {
        header_.sample_period.reset();
      }
    }
  }

  void variable(const std::vector<std::string>& words) {
    if (words.size() < 4) fail("a $var needs a type, a width, a code and a name");
    if (header_.signals.size() == VcdHeader::kMostSignals)
      fail(fmt::format("the file has over {} signals", VcdHeader::kMostSignals));
    Signal signal{scope_, unescaped(words[3])};
    const std::string& size = words[1];
    const auto [end, error] = std::from_chars(size.data(), size.data() + size.size(), signal.width);
    const bool extended = words[0] == "port";
    if (!extended && (error != std::errc() || end != size.data() + size.size() || signal.width < 0 ||
                      signal.width > VcdHeader::kWidestSignal)) {
      fail(fmt::format("the width of '{}' is '{}'; it must be a number up to {}", signal.name, size,
                       VcdHeader::kWidestSignal));
    }
    signal.is_logic = !extended && signal.width > 0 && words[0].find("real") == std::string::npos &&
                      words[0] != "string" && words[0] != "event";
    signal.width = extended ? 1 : std::max(signal.width, 1);
    for (std::size_t i = 4; i < words.size(); ++i)
      signal.name += (words[i].starts_with('[') || !signal.name.ends_with(':') ? " " : "") + words[i];
    signal.range = {signal.width - 1, 0};
    // A bracket that does not fit the width is part of the name, as in the words of a memory.
    if (auto [name, range] = split_select(signal.name); range && range->width() == signal.width) {
      signal.name = std::move(name);
      signal.range = *range;
    }
    signal.name = replace_all(signal.name, " [", "[");
    signal.slot = slots_.emplace(words[2], header_.codes.size()).first->second;
    if (signal.slot == header_.codes.size()) header_.codes.push_back(words[2]);
    header_.signals.push_back(std::move(signal));
  }

  Tokenizer& words_;
  VcdHeader header_;
  std::unordered_map<std::string, std::size_t> slots_;
  std::size_t scope_ = 0;
  int depth_ = 0;
};

}  // namespace

std::vector<std::string> VcdHeader::scope_names(const Signal& signal) const {
  std::vector<std::string> names;
  for (std::size_t scope = signal.scope; scope != 0; scope = scopes[scope].parent) {
    if (!scopes[scope].name.empty()) names.push_back(scopes[scope].name);
  }
  return {names.rbegin(), names.rend()};
}

std::string VcdHeader::path(const Signal& signal) const {
  std::vector<std::string> names = scope_names(signal);
  names.push_back(signal.name);
  return join(names, ".");
}

VcdHeader read_vcd_header(Tokenizer& words) { return HeaderParser(words).parse(); }

}  // namespace psim
