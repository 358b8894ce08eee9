#pragma once

#include <functional>
#include <map>

#include "project/saved_text.hpp"

namespace psim {

/// Reads the Tcl that vendors' tools write as settings: plain commands, with variables and the few substitutions that
/// make paths and periods. Nothing is run, and there is no control flow. A word whose value cannot be told is marked.
class Tcl {
 public:
  struct Command {
    /// There is at least one.
    std::vector<std::string> words;
    Path file;
    Place place;
  };

  /// Gets each command but `set`. It may call run().
  std::function<void(const Command&)> on_command;
  /// By their names without a leading "::", as in "quartus(qip_path)".
  std::map<std::string, std::string> variables;

  /// An unclosed quote, brace or bracket is an Error with its line.
  void run(const Path& file);

  static bool is_known(std::string_view word) { return word.find(kUnknown) == std::string_view::npos; }

 private:
  class Parser;

  /// No file has this byte, since SavedText refuses it.
  static constexpr char kUnknown = '\0';

  std::string evaluate(const std::vector<std::string>& words, const Path& file) const;

  std::vector<Path> open_files_;
  int files_read_ = 0;
};

}  // namespace psim
