#include "verilator/model_headers.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <unordered_set>

#include "core/text.hpp"

namespace psim {
namespace {

constexpr const char* kSymbolsHeader = "Vdesign__Syms.h";

/// The names in some C++, also those in its comments and strings.
std::vector<std::string_view> cpp_names(std::string_view code) {
  const auto is_digit = [](char c) { return c >= '0' && c <= '9'; };
  const auto is_part = [&](char c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_' || is_digit(c);
  };
  std::vector<std::string_view> names;
  for (std::size_t i = 0; i < code.size(); ++i) {
    const std::size_t start = i;
    while (i < code.size() && is_part(code[i])) ++i;
    if (i > start && !is_digit(code[start])) names.push_back(code.substr(start, i - start));
  }
  return names;
}

/// How many instances of each module's class the model has.
std::map<std::string, int> count_instances(const std::string& symbols) {
  std::map<std::string, int> instances;
  for (const std::string& line : split(symbols, '\n')) {
    const std::vector<std::string_view> names = cpp_names(line);
    if (names.size() == 2 && names[1].starts_with("TOP") && line.ends_with(fmt::format(" {};", names[1])))
      ++instances[std::string(names[0])];
  }
  return instances;
}

/// The name that a line declares, if it is a port, a vector or an array of vectors. Those need no constructor.
std::string plain_signal(std::string_view line) {
  constexpr std::array kTypes{"CData", "SData", "IData", "QData", "VlWide", "VlUnpacked"};
  const std::vector<std::string_view> names = cpp_names(line);
  if (names.size() < 2) return "";
  const bool is_port = names.size() == 2 && (names[0].starts_with("VL_IN") || names[0].starts_with("VL_OUT"));
  if (is_port && line.ends_with(");")) return std::string(names[1]);
  const bool is_plain = std::all_of(names.begin(), names.end() - 1, [&](std::string_view name) {
    return std::find(kTypes.begin(), kTypes.end(), name) != kTypes.end();
  });
  return is_plain && line.ends_with(fmt::format(" {};", names.back())) ? std::string(names.back()) : "";
}

/// The class that a line at the margin opens, if it has one instance.
std::string single_class(const std::string& line, const std::map<std::string, int>& instances) {
  if (!line.starts_with("class ") || !line.ends_with('{')) return "";
  for (const std::string_view name : cpp_names(std::string_view(line).substr(0, line.find(':')))) {
    const auto found = instances.find(std::string(name));
    if (found != instances.end() && found->second == 1) return found->first;
  }
  return "";
}

}  // namespace

ModelHeaders::ModelHeaders(const Path& generated, bool make_static) {
  const std::map<std::string, int> instances =
      count_instances(make_static ? read_file(generated / kSymbolsHeader) : "");
  std::vector<Path> files(std::filesystem::directory_iterator(generated), {});
  std::sort(files.begin(), files.end());
  for (const Path& file : files) {
    if (file.extension() == ".h") add(file, instances);
  }
}

void ModelHeaders::add(const Path& header, const std::map<std::string, int>& instances) {
  std::vector<Line>& lines = headers_[header.filename().string()];
  std::string owner;
  // Verilator puts many members into nameless structs, which cannot have static ones.
  bool in_struct = false;
  for (std::string& line : split(read_file(header), '\n')) {
    if (line.starts_with("class ") || line.starts_with('}')) owner = single_class(line, instances);
    if (!owner.empty() && line == (in_struct ? "    };" : "    struct {")) {
      in_struct = !in_struct;
      continue;
    }
    std::string member = owner.empty() ? "" : plain_signal(line);
    if (!member.empty()) {
      line = fmt::format("    __attribute__((visibility(\"hidden\"))) static {}", trim(line));
      definitions_ += fmt::format("decltype({0}::{1}) {0}::{1};\n", owner, member);
    }
    lines.push_back({owner.empty() ? std::move(line) : std::string(trim(line)), std::move(member)});
  }
}

template <class Predicate>
FileTexts ModelHeaders::with_members(const Predicate& is_wanted) const {
  FileTexts texts;
  for (const auto& [name, lines] : headers_) {
    std::string& text = texts[name];
    for (const Line& line : lines) {
      if (line.member.empty() || is_wanted(line.member)) text.append(line.text).push_back('\n');
    }
  }
  return texts;
}

FileTexts ModelHeaders::whole() const {
  return with_members([](const std::string&) { return true; });
}

FileTexts ModelHeaders::needed_by(const FileTexts& code) const {
  std::unordered_set<std::string_view> named;
  for (const auto& [file, text] : code) {
    for (const std::string_view name : cpp_names(text)) named.insert(name);
  }
  return with_members([&](const std::string& member) { return named.contains(member); });
}

std::string ModelHeaders::definitions() const {
  return definitions_.empty() ? "" : fmt::format("#include \"{}\"\n{}", kSymbolsHeader, definitions_);
}

}  // namespace psim
