#include "project/file_list.hpp"

#include <fmt/format.h>

#include <regex>

#include "core/text.hpp"

namespace psim {

std::string with_variables(std::string text, const Place& place) {
  static const std::regex variable(R"(\$(?:\{(\w+)\}|\((\w+)\)|(\w+)))");
  std::string result;
  for (std::smatch match; std::regex_search(text, match, variable); text = match.suffix()) {
    const std::string name = match[1].str() + match[2].str() + match[3].str();
    const char* value = std::getenv(name.c_str());
    if (value == nullptr) throw Error(place, fmt::format("the environment variable {} is not set", name));
    result += match.prefix().str() + value;
  }
  return result + text;
}

ListWords list_words(const Path& list) {
  static const std::regex word(R"re((?:"[^"]*"|[^\s"])+)re");
  std::string text = read_file(list);
  if (text.starts_with("\xEF\xBB\xBF")) text.erase(0, 3);
  for (std::size_t at = 0; (at = text.find("/*", at)) != std::string::npos; ++at) {
    if (at > 0 && std::isspace(static_cast<unsigned char>(text[at - 1])) == 0) continue;
    const std::size_t end = std::min(text.find("*/", at), text.size() - 2) + 2;
    std::replace_if(
        &text[at], &text[end], [](char c) { return c != '\n'; }, ' ');
  }
  ListWords words;
  Place place{shown(list)};
  for (const std::string& raw : split(text, '\n')) {
    ++place.line;
    if (raw.size() > 4096) throw Error(place, "the line is over 4096 characters long; is this a file list?");
    const std::string line = " " + raw;
    const std::string content = with_variables(
        std::string(trim(line.substr(0, std::min({line.find(" //"), line.find("\t//"), line.find(" #")})))), place);
    if (!content.empty() && std::filesystem::is_regular_file(list.parent_path() / content)) {
      words.emplace_back(content, place);
      continue;
    }
    for (auto match = std::sregex_iterator(content.begin(), content.end(), word); match != std::sregex_iterator();
         ++match) {
      words.emplace_back(replace_all(match->str(), "\"", ""), place);
    }
  }
  return words;
}

}  // namespace psim
