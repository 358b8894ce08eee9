#pragma once

#include <map>
#include <regex>

namespace psim {

/// A regular expression that ignores the case of letters. Each is compiled once.
inline const std::regex& cached_regex(const std::string& pattern) {
  thread_local std::map<std::string, std::regex> compiled;
  return compiled.try_emplace(pattern, pattern, std::regex::icase).first->second;
}

/// Whether such an expression is found in the text.
inline bool says(const std::string& text, const std::string& pattern) {
  return std::regex_search(text, cached_regex(pattern));
}

}  // namespace psim
