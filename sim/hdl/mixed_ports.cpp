#include "hdl/mixed_ports.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <optional>
#include <regex>

#include "hdl/hdl_words.hpp"

namespace psim {
namespace {

/// "input", "output" or "inout"; empty for a name that is no port of the module.
std::string direction_of(const HdlUnit& unit, const std::string& port) {
  std::string direction;
  for (const std::string& word : unit.words) {
    if (is_direction(word) || word == ";") direction = word == ";" ? "" : word;
    if (word == port && !direction.empty()) break;
  }
  return direction;
}

/// A select of an inout vector, from its name to its last bracket, which the statement at `statement` drives.
struct Driver {
  std::size_t statement;
  std::size_t first;
  std::size_t last;
  bool may_float;
};

class DriverSearch {
 public:
  DriverSearch(const std::vector<std::string>& words, const std::vector<HdlFile>& design) : words_(words) {
    for (const HdlFile& file : design) {
      for (const HdlUnit& unit : file.units) units_.emplace(unit.name, &unit);
    }
  }

  /// The drivers of each inout vector, by the names of its module and itself.
  std::map<std::string, std::vector<Driver>> run() const {
    std::map<std::string, std::vector<Driver>> drivers;
    const HdlUnit* module = nullptr;
    std::size_t statement = 0;
    for (std::size_t at = 1; at + 1 < words_.size(); ++at) {
      if (words_[at - 1] == "module") module = unit(words_[at]);
      if (ends_statement(words_[at - 1]) || words_[at] == "assign" ||
          (unit(words_[at]) != nullptr && words_[at - 1] != "."))
        statement = at;
      if (module == nullptr || words_[at + 1] != "[" || direction_of(*module, words_[at]) != "inout") continue;
      if (const std::optional<Driver> driver = driver_at(statement, at))
        drivers[module->name + " " + words_[at]].push_back(*driver);
    }
    return drivers;
  }

 private:
  const HdlUnit* unit(const std::string& name) const { return units_.contains(name) ? units_.at(name) : nullptr; }

  std::optional<Driver> driver_at(std::size_t statement, std::size_t at) const {
    static const std::regex floating(R"(s?[bhoBHO]?[01_]*[zZ]\w*)");
    const std::size_t after = after_brackets(words_, at + 1);
    if (after >= words_.size()) return std::nullopt;
    if (words_[statement] == "assign") {
      if (words_[after] != "=" || (words_[at - 1] != "assign" && words_[at - 1] != ",")) return std::nullopt;
      bool floats = false;
      for (std::size_t i = after; i + 1 < words_.size() && words_[i] != ";"; ++i)
        floats = floats || (words_[i] == "'" && std::regex_match(words_[i + 1], floating));
      return Driver{statement, at, after - 1, floats};
    }
    if (at < 3 || words_[at - 3] != "." || words_[at - 1] != "(" || words_[after] != ")") return std::nullopt;
    // A module that no source defines is a vendor's, such as an I/O buffer.
    const HdlUnit* instance = unit(words_[statement]);
    const std::string direction = instance != nullptr ? direction_of(*instance, words_[at - 2]) : "inout";
    if (direction != "output" && direction != "inout") return std::nullopt;
    return Driver{statement, at, after - 1, direction == "inout"};
  }

  const std::vector<std::string>& words_;
  std::map<std::string, const HdlUnit*> units_;
};

}  // namespace

std::string with_buffered_port_bits(std::string text, const std::vector<HdlFile>& design) {
  std::vector<std::size_t> starts;
  const std::vector<std::string> words = words_of(text, false, &starts);
  TextChanges changes;
  for (const auto& [port, drivers] : DriverSearch(words, design).run()) {
    if (std::none_of(drivers.begin(), drivers.end(), [](const Driver& driver) { return driver.may_float; })) continue;
    for (const Driver& driver : drivers) {
      // The only statement of a generate branch can have no others beside it.
      const std::string& before = words[driver.statement - 1];
      if (driver.may_float || before == ")" || before == "else" || before == ":") continue;
      const std::size_t length = starts[driver.last] + 1 - starts[driver.first];
      const std::string bits = text.substr(starts[driver.first], length);
      if (bits.find('\n') != std::string::npos) continue;
      const std::string wire = fmt::format("panelsim_plain_{}", driver.first);
      changes.replace(starts[driver.first], length, wire);
      changes.insert(
          starts[driver.statement],
          fmt::format("wire [$bits({0})-1:0] {1}; bufif1 {1}_pad[$bits({0})-1:0] ({0}, {1}, {{$bits({0}){{1'b1}}}}); ",
                      bits, wire));
    }
  }
  return changes.applied_to(std::move(text));
}

}  // namespace psim
