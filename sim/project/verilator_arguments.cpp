#include "project/verilator_arguments.hpp"

#include <fmt/format.h>

#include "core/text.hpp"
#include "project/file_list.hpp"

namespace psim {
namespace {

/// Splits flags as a shell would, but runs nothing.
std::vector<std::string> flag_words(const std::string& flags, const Place& place) {
  std::vector<std::string> words;
  bool in_word = false;
  char quote = 0;
  for (std::size_t i = 0; i < flags.size(); ++i) {
    const char c = flags[i];
    if (quote != '\'' && (c == '`' || flags.compare(i, 2, "$(") == 0))
      throw Error(place,
                  fmt::format("'{}' runs a command, but no shell reads it; write out what the command prints", flags));
    const bool separates = quote == 0 && std::isspace(static_cast<unsigned char>(c)) != 0;
    if (!separates && !in_word) words.emplace_back();
    in_word = !separates;
    if (separates) continue;
    if (c == quote || (quote == 0 && (c == '"' || c == '\''))) {
      quote = quote == 0 ? c : '\0';
    } else {
      words.back() += c == '\\' && quote != '\'' && i + 1 < flags.size() ? flags[++i] : c;
    }
  }
  if (quote != 0) throw Error(place, fmt::format("'{}' has a quote that is not closed", flags));
  return words;
}

class ArgumentSorter {
 public:
  explicit ArgumentSorter(SortedArguments& sorted) : sorted_(sorted), design_(sorted.design) {}

  /// Paths in `words` are relative to `folder`.
  void take(const ListWords& words, const Path& folder, int depth) {
    for (std::size_t i = 0; i < words.size(); ++i) {
      const std::string& word = words[i].first;
      const Place& place = words[i].second;
      const std::string option = word.starts_with("--") ? word.substr(1) : word;
      const auto value = [&] {
        if (++i == words.size()) throw Error(place, word + " needs a value after it");
        return words[i].first;
      };
      const auto path = [&](const std::string& name) {
        return (folder / with_variables(name, place)).lexically_normal();
      };
      const auto add_flags = [&](std::vector<std::string>& flags) {
        for (const std::string& flag : flag_words(value(), place)) flags.push_back(with_variables(flag, place));
      };
      if (option == "-f" || option == "-F") {
        if (depth > 16) throw Error(place, "the file lists include each other");
        const Path list = path(value());
        take(list_words(list), option == "-F" ? list.parent_path() : design_.folder, depth + 1);
      } else if (option == "-CFLAGS") {
        add_flags(sorted_.compiler);
      } else if (option == "-LDFLAGS") {
        add_flags(sorted_.linker);
      } else if (option == "-FI" || option == "-compiler-include") {
        sorted_.compiler.insert(sorted_.compiler.end(), {"-include", value()});
      } else if (option == "-timescale") {
        sorted_.timescale = value();
      } else if (option == "-v") {
        add_file(path(value()));
      } else if (option == "-y" || word.starts_with("-I")) {
        design_.include_dirs.push_back(path(option == "-y" ? value() : word.substr(2)));
      } else if (word.starts_with("+incdir+") || word.starts_with("+libext+")) {
        for (const std::string& item : split(word.substr(8), '+')) {
          if (!item.empty() && word[1] == 'i') design_.include_dirs.push_back(path(item));
          if (!item.empty() && word[1] == 'l') design_.library_extensions.push_back(item);
        }
      } else if (is_file_name(word)) {
        add_file(path(word));
      } else {
        design_.verilator_args.push_back(word);
      }
    }
  }

 private:
  static bool is_library(const Path& file) {
    return file.extension() == ".a" || file.extension() == ".o" || file.extension() == ".so";
  }
  static bool is_file_name(const std::string& word) {
    const std::string extension = lower_case(Path(word).extension().string());
    return !word.starts_with('-') && !word.starts_with('+') &&
           (is_cpp(word) || is_library(word) || extension.starts_with(".v") || extension.starts_with(".sv"));
  }

  void add_file(const Path& file) {
    if (is_library(file)) {
      sorted_.linker.push_back(file.string());
    } else if (std::find(design_.sources.begin(), design_.sources.end(), file) == design_.sources.end()) {
      // Verilator reads the files among its options before the sources.
      design_.sources.insert(design_.sources.begin() + added_++, file);
    }
  }

  SortedArguments& sorted_;
  SourceSet& design_;
  int added_ = 0;
};

}  // namespace

SortedArguments sort_arguments(const SourceSet& design) {
  SortedArguments sorted{design};
  sorted.design.verilator_args.clear();
  ListWords words;
  for (const std::string& word : design.verilator_args) words.emplace_back(word, Place{"verilator_args"});
  ArgumentSorter(sorted).take(words, design.folder, 0);
  return sorted;
}

}  // namespace psim
