#include "vhdl/foreign_modules.hpp"

#include <fmt/format.h>

#include <bit>

#include "core/text.hpp"
#include "project/sources.hpp"

namespace psim {
namespace {

Lines::const_iterator spelling_in(const HdlUnit& module, const std::string& name) {
  const auto exact = std::find(module.words.begin(), module.words.end(), name);
  return exact != module.words.end()
             ? exact
             : std::find_if(module.words.begin(), module.words.end(),
                            [&](const std::string& word) { return lower_case(word) == lower_case(name); });
}

void fit_connection(Connection& connection, const HdlUnit& module) {
  constexpr std::string_view kInteger = "32'b";
  constexpr std::string_view kReal = "64'b";
  const auto word = spelling_in(module, connection.name);
  if (word == module.words.end()) return;
  connection.name = *word;
  const auto keyword = std::find(std::make_reverse_iterator(word), module.words.rend(), "parameter");
  const bool fraction = module.words.end() - word > 3 && word[1] == "=" && word[3] == ".";
  const bool real = keyword != module.words.rend() && (*keyword.base() == "real" || fraction);
  std::string& value = connection.value;
  if (value.starts_with(kInteger)) value = "32'sb" + value.substr(kInteger.size());
  if (real && value.starts_with(kReal) && value.find_first_not_of("01", kReal.size()) == std::string::npos) {
    const std::uint64_t bits = std::stoull(value.substr(kReal.size()), nullptr, 2);
    value = fmt::format("{:.17e}", std::bit_cast<double>(bits));
  }
}

}  // namespace

std::vector<HdlUnit> modules_for(const Lines& components, std::vector<Path> sources, const Toolchain& tools) {
  if (components.empty()) return {};
  std::set<std::string> wanted(components.begin(), components.end());
  std::vector<HdlUnit> modules;
  const auto take_from = [&](const std::vector<Path>& files) {
    for (const HdlFile& file : scan_sources(files))
      std::copy_if(file.units.begin(), file.units.end(), std::back_inserter(modules),
                   [&](const HdlUnit& unit) { return wanted.contains(lower_case(unit.name)); });
  };
  std::erase_if(sources, is_vhdl);
  take_from(sources);
  for (const HdlUnit& module : modules) {
    if (!module.is_shell()) wanted.erase(lower_case(module.name));
  }
  std::vector<Path> stand_ins;
  for (const auto& entry : std::filesystem::recursive_directory_iterator(tools.support / "stand_ins")) {
    const Path& file = entry.path();
    if (file.extension() == ".sv" && wanted.contains(lower_case(file.stem().string()))) stand_ins.push_back(file);
  }
  std::sort(stand_ins.begin(), stand_ins.end());
  take_from(stand_ins);
  return modules;
}

void fit_instances(Lines& lines, const std::vector<HdlUnit>& modules) {
  for (auto head = lines.begin(); head != lines.end(); ++head) {
    const std::string name = instantiated_module(*head);
    if (name.empty()) continue;
    const auto end =
        std::find_if(head + 1, lines.end(), [](const std::string& line) { return !line.starts_with("    "); });
    const HdlUnit* best = nullptr;
    std::ptrdiff_t most = -1;
    for (const HdlUnit& module : modules) {
      if (lower_case(module.name) != lower_case(name)) continue;
      const std::ptrdiff_t known = std::count_if(head, end, [&](const std::string& line) {
        const std::optional<Connection> connection = Connection::in(line);
        return connection && spelling_in(module, connection->name) != module.words.end();
      });
      if (known >= most) std::tie(best, most) = std::pair(&module, known);
    }
    if (best == nullptr) continue;
    head->replace(head->find(name), name.size(), best->name);
    for (auto line = head; line != end; ++line) {
      if (std::optional<Connection> connection = Connection::in(*line)) {
        fit_connection(*connection, *best);
        *line = connection->line();
      }
    }
  }
}

}  // namespace psim
