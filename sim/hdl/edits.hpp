#pragma once

#include <map>

#include "hdl/verilog.hpp"

namespace psim {

/// Changes to a text, by its tokens. Every line keeps its number, so that messages still point into the user's file.
/// Texts that are added at one place come in the order of the calls, those after a token before those before the next.
class Edits {
 public:
  explicit Edits(const Verilog& code) : code_(code) {}

  void before(std::size_t token, const std::string& text) { changes_[code_[token].offset].leading += text + " "; }
  void after(std::size_t token, const std::string& text) { changes_[code_[token].end()].trailing += " " + text; }
  /// Puts `open` before the range and `close` after it, outside whatever has been added there so far.
  void wrap(TokenRange range, const std::string& open, const std::string& close);
  void replace(const Token& token, const std::string& text);
  /// Directives between the tokens go with them, but for those that hold for what follows, such as `timescale.
  void remove(TokenRange range);

  /// Notes a place for the report.
  void mention(std::size_t token) { places_.push_back(code_.place(code_[token])); }
  const std::vector<Place>& places() const { return places_; }

  bool empty() const { return changes_.empty(); }
  std::string applied() const;

 private:
  struct Change {
    std::string trailing;
    std::string leading;
    std::size_t removed = 0;
    std::string replacement;
  };

  const Verilog& code_;
  std::map<std::size_t, Change> changes_;
  std::vector<Place> places_;
};

}  // namespace psim
