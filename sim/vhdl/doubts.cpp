#include "vhdl/doubts.hpp"

#include <fmt/format.h>

#include <regex>

#include "core/text.hpp"
#include "vhdl/ghdl_text.hpp"

namespace psim {
namespace {

constexpr std::string_view kReachedMark = "panelsim_reached_";

/// Whether the branch, or one around it, is an if that has a clock edge among its conditions.
bool is_under_an_edge(const VhdlFile& file, std::size_t region, const std::set<std::size_t>& clocked) {
  for (; file.regions[region].kind == VhdlRegion::Kind::branch; region = file.regions[region].parent) {
    if (clocked.contains(region)) return true;
  }
  return false;
}

/// Whether a sensitivity list has the signal, or just those parts of it that the words read.
bool is_listed(const VhdlText& words, WordRange list, WordRange read, const std::string& name) {
  const std::vector<WordRange> items = words.split_at(list, ",");
  for (std::size_t at = read.begin; at < read.end; ++at) {
    const auto covers = [&](WordRange item) {
      for (std::size_t i = 0; item.begin + i < item.end; ++i) {
        if (words[item.begin + i] != words[at + i]) return false;
      }
      return true;
    };
    if (words[at] == name && words[at - 1] != "." && std::none_of(items.begin(), items.end(), covers)) return false;
  }
  return true;
}

/// Whether the signal can change: it is a port, or is used where it is not plainly read.
bool may_change(const VhdlFile& file, const Declared& signal) {
  if (signal.object->kind == VhdlObject::Kind::port) return true;
  return std::any_of(file.statements.begin(), file.statements.end(), [&](const VhdlStatement& statement) {
    const bool head = file.words[statement.words.end] != ";";
    return !head && file.words.has({file.target(statement), file.assignment_sign(statement)}, {signal.name()});
  });
}

}  // namespace

StatementDoubts::StatementDoubts(const VhdlDesign& design) {
  for (const VhdlFile& file : design.files) {
    find_delays(file);
    for (const VhdlRegion& region : file.regions) {
      if (region.kind == VhdlRegion::Kind::process && !region.list.empty() && !file.words.has(region.list, {"all"}))
        find_missing_signals(design, file, region);
    }
  }
}

void StatementDoubts::find_delays(const VhdlFile& file) {
  const VhdlText& words = file.words;
  for (const VhdlStatement& statement : file.statements) {
    const VhdlRegion& owner = file.owner(statement.region);
    const std::size_t around = owner.kind == VhdlRegion::Kind::subprogram ? 0
                               : owner.kind == VhdlRegion::Kind::process  ? owner.words.begin
                                                                          : statement.label.begin;
    const bool waits = words[statement.words.begin] == "wait";
    for (std::size_t at = statement.words.begin; at < statement.words.end; ++at) {
      if (words[at] != (waits ? "for" : "after") || (!waits && words[at + 1] == "0")) continue;
      const WordRange delay{at, words.find({at, statement.words.end}, {",", "when"})};
      sites_.push_back({{Doubt::Weight::like_hardware,
                         fmt::format("{}: the conversion drops the delay '{}'", words.place(at), words.spelled(delay))},
                        &file,
                        around});
    }
  }
}

void StatementDoubts::find_missing_signals(const VhdlDesign& design, const VhdlFile& file, const VhdlRegion& process) {
  const std::vector<VhdlStatement> inside = file.statements_in(process);
  std::set<std::size_t> clocked;
  for (const VhdlStatement& statement : inside) {
    if (file.words[statement.words.end] == "then" && file.has_edge(statement.words)) clocked.insert(statement.region);
  }
  std::set<std::string> named;
  const bool drives = std::any_of(inside.begin(), inside.end(), [&](const VhdlStatement& statement) {
    return file.words[file.assignment_sign(statement)] == "<=";
  });
  for (const VhdlStatement& statement : inside) {
    const bool head = file.words[statement.words.end] != ";";
    const bool assigns = file.assignment_sign(statement) < statement.words.end;
    const bool under_edge = is_under_an_edge(file, statement.region, clocked);
    // Only an asynchronous reset, which is asked for before the edge, is looked at between the edges.
    const bool resets = head && clocked.contains(statement.region) &&
                        !file.has_edge({file.regions[statement.region].keyword, statement.words.end});
    if (!drives || (!head && !assigns) || file.has_edge(statement.words) || (under_edge && !resets) ||
        &file.owner(statement.region) != &process)
      continue;
    const WordRange read{statement.words.begin + (assigns ? 1 : 0), statement.words.end};
    for (const std::string& name : design.signals_read(file, statement.region, read)) {
      if (is_listed(file.words, process.list, read, name) ||
          !may_change(file, design.look_up(file, statement.region, name)) || !named.insert(name).second)
        continue;
      sites_.push_back({{resets ? Doubt::Weight::slight : Doubt::Weight::like_hardware,
                         fmt::format("{}: the conversion acts as if '{}' were in the process's sensitivity list",
                                     file.words.place(process.keyword), name)},
                        &file,
                        process.words.begin});
    }
  }
}

void StatementDoubts::mark(const VhdlFile& file, VhdlEdits& edits) const {
  for (std::size_t i = 0; i < sites_.size(); ++i) {
    if (sites_[i].file == &file && sites_[i].word != 0)
      edits.before(sites_[i].word,
                   fmt::format("assert false report \"{}{}\" severity std.standard.note;", kReachedMark, i));
  }
}

std::vector<Doubt> StatementDoubts::reached(const std::string& log) const {
  std::vector<Doubt> doubts;
  for (std::size_t i = 0; i < sites_.size(); ++i) {
    if (sites_[i].word == 0 || log.find(fmt::format("{}{}\n", kReachedMark, i)) != std::string::npos)
      doubts.push_back(sites_[i].doubt);
  }
  return doubts;
}

std::vector<Doubt> StatementDoubts::all() const {
  std::vector<Doubt> doubts;
  for (const Site& site : sites_) doubts.push_back(site.doubt);
  return doubts;
}

bool StatementDoubts::is_mark(const std::string& line) { return line.find(kReachedMark) != std::string::npos; }

std::vector<VhdlText::Comment> synthesis_pragmas(const VhdlFile& file) {
  static const std::regex pragma(R"(^--\s*(\w+\s+(translate|synthesis)|rtl_synthesis)[_ ]+o(n|ff)\b)",
                                 std::regex::icase);
  std::vector<VhdlText::Comment> found;
  for (const VhdlText::Comment& comment : file.words.comments()) {
    if (std::smatch match; matches(comment.text, match, pragma)) found.push_back(comment);
  }
  return found;
}

}  // namespace psim
