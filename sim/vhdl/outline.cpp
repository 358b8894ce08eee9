#include "vhdl/outline.hpp"

#include <algorithm>

namespace psim {
namespace {

/// Each read function takes what starts at a word, and returns the word after it.
class OutlineReader {
 public:
  explicit OutlineReader(VhdlFile& file) : file_(file), words_(file.words) {
    file.regions.push_back({Kind::file, 0, "", {0, words_.size()}});
    for (std::size_t at = 0; at < words_.size();) {
      label_ = {at, words_[at + 1] == ":" ? at + 2 : at};
      at = std::max(read(label_.end), at + 1);
    }
  }

 private:
  using Kind = VhdlRegion::Kind;

  std::size_t next(std::size_t at, std::initializer_list<std::string_view> wanted) const {
    return words_.find({at, words_.size()}, wanted);
  }
  bool is(std::size_t at, std::initializer_list<std::string_view> wanted) const {
    return words_.has({at, at + 1}, wanted);
  }
  VhdlRegion& current() { return file_.regions[current_]; }

  void open(Kind kind, const std::string& name = "") {
    file_.regions.push_back({kind, current_, name, {label_.begin, words_.size()}, label_.end});
    current_ = file_.regions.size() - 1;
  }

  std::size_t read(std::size_t at) {
    const std::string& word = words_[at];
    if (word == "end") return read_end(at);
    if (word == "begin") return (current().body = at) + 1;
    if (word == "process" || (word == "postponed" && words_[at + 1] == "process") || word == "block")
      return read_process_or_block(word == "postponed" ? at + 1 : at);
    if (is(at, {"if", "elsif", "else", "case", "when", "while", "loop"}) || (word == "for" && words_[at + 2] == "in"))
      return read_branch(at);
    if (label_.empty()) {
      if (is(at, {"entity", "architecture", "package", "context", "configuration"})) return read_unit(at);
      if (is(at, {"function", "procedure", "pure", "impure"})) return read_subprogram(at);
      if (is(at, {"type", "subtype"})) return read_type(at);
      if (word == "component") return next(next(at, {"end"}), {";"}) + 1;
    }
    const WordRange all{at, next(at, {";"})};
    if (word == "signal") {
      add_objects(VhdlObject::Kind::signal, all);
    } else if (word == "variable" || word == "shared") {
      add_objects(VhdlObject::Kind::variable, all);
    } else if (word == "constant") {
      add_objects(VhdlObject::Kind::constant, all);
    } else if ((word == "port" || word == "generic") && words_[at + 1] == "(") {
      for (const WordRange item : words_.split_at(words_.inside(at + 1), ";"))
        add_objects(word == "port" ? VhdlObject::Kind::port : VhdlObject::Kind::constant, item);
    } else if (!is(at, {"library", "use", "attribute", "alias", "file", "for"})) {
      file_.statements.push_back({current_, label_, all});
    }
    return all.end + 1;
  }

  std::size_t read_end(std::size_t at) {
    const std::size_t after = next(at, {";"}) + 1;
    // An alternative of a generate may have an end of its own.
    const bool inner = current().kind == Kind::block && !is(at + 1, {"generate", "block"});
    if (current_ != 0 && !inner && words_[at + 1] != "for") {
      current().words.end = after;
      current_ = current().parent;
    }
    return after;
  }

  std::size_t read_unit(std::size_t at) {
    const std::size_t head = next(at, {"is", ";"});
    if (words_[head] != "is" || words_[head + 1] == "new") return next(head, {";"}) + 1;
    const std::string& word = words_[at];
    open(word == "entity"         ? Kind::entity
         : word == "architecture" ? Kind::architecture
                                  : Kind::package,
         words_[word == "configuration" ? at + 1 : head - 1]);
    if (word != "configuration") return head + 1;
    std::size_t end = next(head, {"end"});
    while (words_[end + 1] == "for") end = next(end + 1, {"end"});
    return end;
  }

  std::size_t read_subprogram(std::size_t at) {
    const std::size_t head = next(at, {"is", ";"});
    if (words_[head] != "is" || words_[head + 1] == "new") return next(head, {";"}) + 1;
    open(Kind::subprogram);
    return head + 1;
  }

  std::size_t read_type(std::size_t at) {
    if (words_[at + 2] != "is") return next(at, {";"}) + 1;
    if (words_[at + 3] == "protected") {
      open(Kind::package);
      return at + (words_[at + 4] == "body" ? 5 : 4);
    }
    std::size_t end = next(at, {";", "record", "units"});
    if (words_[end] != ";") end = next(end, {"end"});
    file_.types.emplace(words_[at + 1], WordRange{at + 3, end});
    return next(end, {";"}) + 1;
  }

  std::size_t read_process_or_block(std::size_t at) {
    open(words_[at] == "process" ? Kind::process : Kind::block);
    if (words_[++at] == "(") {
      current().list = words_.inside(at);
      at = current().list.end + 1;
    }
    return words_[at] == "is" ? at + 1 : at;
  }

  std::size_t read_branch(std::size_t at) {
    const bool bare = words_[at] == "else" && file_.is_sequential(current_);
    const std::size_t end = bare ? at : next(at, {"then", "generate", "is", "loop", "=>", ";"});
    if (!is(at, {"elsif", "else", "when"})) open(words_[end] == "generate" ? Kind::block : Kind::branch);
    file_.statements.push_back({current_, label_, {at, end}});
    return end + 1;
  }

  void add_objects(VhdlObject::Kind kind, WordRange all) {
    const std::size_t colon = words_.find(all, {":"});
    const std::size_t sign = words_.find(all, {":="});
    const bool has_mode = is(colon + 1, {"in", "out", "inout", "buffer", "linkage"});
    for (const WordRange name : words_.split_at({all.begin, colon}, ",")) {
      file_.objects.push_back({kind,
                               current_,
                               name.end - 1,
                               all.begin,
                               has_mode ? words_[colon + 1] : "in",
                               {colon + (has_mode ? 2 : 1), sign},
                               {sign + 1, all.end}});
    }
  }

  VhdlFile& file_;
  const VhdlText& words_;
  std::size_t current_ = 0;
  WordRange label_;
};

}  // namespace

VhdlFile::VhdlFile(Path path, std::string text) : words(std::move(path), std::move(text)) {
  const OutlineReader reader(*this);
}

const VhdlRegion& VhdlFile::owner(std::size_t region) const {
  while (regions[region].kind == VhdlRegion::Kind::branch) region = regions[region].parent;
  return regions[region];
}

bool VhdlFile::is_sequential(std::size_t region) const {
  return owner(region).kind == VhdlRegion::Kind::process || owner(region).kind == VhdlRegion::Kind::subprogram;
}

std::vector<VhdlStatement> VhdlFile::statements_in(const VhdlRegion& region) const {
  const auto from = [&](std::size_t word) {
    return std::partition_point(statements.begin(), statements.end(),
                                [&](const VhdlStatement& statement) { return statement.words.begin < word; });
  };
  return {from(region.words.begin), from(region.words.end)};
}

std::size_t VhdlFile::assignment_sign(const VhdlStatement& statement) const {
  const WordRange all = statement.words;
  const bool other =
      words.has({all.begin, all.begin + 1}, {"if", "elsif", "case", "when", "while", "for", "assert", "assume", "cover",
                                             "report", "return", "wait", "exit", "next", "postponed"});
  return other ? all.end : words.find({target(statement), all.end}, {"<=", ":="});
}

std::size_t VhdlFile::target(const VhdlStatement& statement) const {
  return words[statement.words.begin] == "with" ? words.find(statement.words, {"select"}) + 1 : statement.words.begin;
}

}  // namespace psim
