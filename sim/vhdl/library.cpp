#include "vhdl/library.hpp"

#include <fmt/format.h>

#include <functional>

#include "core/text.hpp"
#include "project/sources.hpp"
#include "vhdl/full_cases.hpp"

namespace psim {
namespace {

/// Editors put marks at the start and the end of a file that GHDL takes for errors.
std::string without_editors_marks(std::string text) {
  constexpr std::string_view kByteOrderMark = "\xEF\xBB\xBF";
  constexpr std::string_view kEndMarks("\x1A\0 \r\n", 5);
  if (text.starts_with(kByteOrderMark)) text.erase(0, kByteOrderMark.size());
  text.erase(text.find_last_not_of(kEndMarks) + 1);
  return text + "\n";
}

bool is_provided_library(const std::string& name) {
  const Resources& all = sim_resources();
  return name == "ieee" || name == "std" || std::any_of(all.begin(), all.end(), [&](const auto& resource) {
           return std::string_view(resource.first).ends_with("/" + name + ".vhd");
         });
}

/// Whether the word stands where the name of another design unit can.
bool may_name_a_unit(const VhdlText& words, std::size_t at) {
  const bool instance = words[at - 1] == ":" || (words[at - 1] == "component" && words[at - 2] == ":");
  return words[at + 1] == "." ||
         (at > 0 && words.has({at - 1, at}, {".", "entity", "configuration", "context", "new", "of"})) ||
         (instance && words.has({at + 1, at + 2}, {"port", "generic", ";"}));
}

void rewrite(VhdlFile& file, const std::function<void(VhdlEdits&)>& change) {
  VhdlEdits edits(file.words);
  change(edits);
  if (std::string text = edits.result(); text != file.words.text()) file = {file.words.path(), std::move(text)};
}

void empty_architectures(const VhdlFile& file, const std::set<std::string>& entities, VhdlEdits& edits) {
  for (const VhdlRegion& unit : file.regions) {
    if (unit.kind != VhdlRegion::Kind::architecture || !entities.contains(unit.name)) continue;
    edits.erase({file.words.find(unit.words, {"is"}) + 1, unit.words.end});
    edits.after(unit.words.end - 1, "begin end;");
  }
}

}  // namespace

VhdlLibrary::VhdlLibrary(const std::vector<Path>& sources, std::set<std::string> stubs) : stubs_(std::move(stubs)) {
  for (const Path& source : sources) {
    if (!is_vhdl(source)) continue;
    for (const VhdlRegion& region : files_.emplace_back(source, without_editors_marks(read_file(source))).regions) {
      if (!region.name.empty()) units_.emplace(region.name, files_.size() - 1);
      if (region.kind == VhdlRegion::Kind::entity) entities_.insert(region.name);
    }
  }
  std::set<std::string> shared_components;
  for (const VhdlFile& file : files_) {
    for (const VhdlRegion& region : file.regions) {
      if (region.kind == VhdlRegion::Kind::package) shared_components.merge(components_in(file.words, region.words));
    }
  }
  for (VhdlFile& file : files_) {
    rewrite(file, [&](VhdlEdits& edits) { redirect_libraries(file, edits); });
    rewrite(file, [&](VhdlEdits& edits) { spell_out_entities(file, shared_components, edits); });
    rewrite(file, [&](VhdlEdits& edits) { complete_cases(file, edits); });
    rewrite(file, [&](VhdlEdits& edits) { empty_architectures(file, stubs_, edits); });
  }
}

void VhdlLibrary::spell_out_entities(const VhdlFile& file, const std::set<std::string>& shared_components,
                                     VhdlEdits& edits) const {
  const VhdlText& words = file.words;
  const std::set<std::string> own_components = components_in(words, {0, words.size()});
  for (const VhdlStatement& statement : file.statements) {
    const std::size_t first = statement.words.begin;
    const bool selected = words[first] == "work" && words[first + 1] == ".";
    const std::size_t name = selected ? first + 2 : first;
    if (statement.label.empty() || words[name + 2] != "map") continue;
    if (selected) {
      edits.before(first, "entity");
    } else if (has_entity(words[name]) && !own_components.contains(words[name]) &&
               !shared_components.contains(words[name])) {
      edits.before(first, "entity work.");
    }
  }
}

void VhdlLibrary::redirect_libraries(const VhdlFile& file, VhdlEdits& edits) {
  const VhdlText& words = file.words;
  std::set<std::string> libraries;
  const auto rename = [&](std::size_t at) {
    edits.erase({at, at + 1});
    edits.before(at, "work");
  };
  for (std::size_t at = 0; at < words.size(); ++at) {
    if (words[at] == "library") {
      const std::size_t end = words.find({at, words.size()}, {";"});
      for (const WordRange name : words.split_at({at + 1, end}, ",")) {
        if (words[name.begin] == "work" || is_provided_library(words[name.begin])) continue;
        libraries.insert(words[name.begin]);
        rename(name.begin);
      }
      at = end;
    } else if (libraries.contains(words[at]) && words[at + 1] == "." && words[at - 1] != ".") {
      // Templates name vendors' packages that the design makes no use of.
      const bool missing = words[at - 1] == "use" && words[at + 2] != "all" && !units_.contains(words[at + 2]) &&
                           words[at + 3] == "." && words[at + 5] == ";";
      if (missing) {
        missing_[words.path()].push_back(words.spelled({at, at + 3}));
        edits.erase({at - 1, at + 6});
      } else {
        rename(at);
      }
    }
  }
}

std::vector<VhdlFile> VhdlLibrary::files_for(const std::string& unit) const {
  std::set<std::size_t> used;
  std::set<std::string> named{unit};
  for (std::vector<std::string> open{unit}; !open.empty();) {
    auto [found, last] = units_.equal_range(open.back());
    open.pop_back();
    for (; found != last; ++found) {
      if (!used.insert(found->second).second) continue;
      const VhdlText& words = files_[found->second].words;
      for (std::size_t at = 0; at < words.size(); ++at) {
        if (units_.contains(words[at]) && may_name_a_unit(words, at) && named.insert(words[at]).second)
          open.push_back(words[at]);
      }
    }
  }
  std::vector<VhdlFile> files;
  for (const std::size_t index : used) files.push_back(files_[index]);
  return files;
}

std::optional<Place> VhdlLibrary::first_instance(const std::string& name) const {
  for (const VhdlFile& file : files_) {
    const VhdlText& words = file.words;
    for (std::size_t at = 0; at < words.size(); ++at) {
      if (words[at] == name && words[at + 2] == "map") return Place{shown(words.path()), words.line(at)};
    }
  }
  return std::nullopt;
}

std::string VhdlLibrary::missing_packages(const Path& file) const {
  const auto found = missing_.find(file);
  return found == missing_.end()
             ? ""
             : fmt::format("\n  {} uses {}, which the sources do not have", shown(file), join(found->second));
}

std::set<std::string> components_in(const VhdlText& words, WordRange range) {
  std::set<std::string> names;
  for (std::size_t at = range.begin; at < range.end; ++at) {
    if (words[at] == "component" && words[at - 1] != ":" && words[at - 1] != "end") names.insert(words[at + 1]);
  }
  return names;
}

WordRange context_of(const VhdlFile& file, const VhdlRegion& unit) {
  std::size_t start = 0;
  for (const VhdlRegion& other : file.regions) {
    if (other.parent == 0 && other.words.end <= unit.words.begin) start = std::max(start, other.words.end);
  }
  return {start, unit.words.begin};
}

WordRange generic_clause(const VhdlFile& file, const VhdlRegion& entity) {
  const std::size_t first = entity.keyword + 3;
  return {first, file.words[first] == "generic" ? file.words.inside(first + 1).end + 2 : first};
}

}  // namespace psim
