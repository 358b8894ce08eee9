#include "hdl/preprocessor.hpp"

#include <fmt/format.h>

#include "core/text.hpp"
#include "hdl/build_error.hpp"
#include "hdl/diagnostics.hpp"
#include "system/process.hpp"

namespace psim {
namespace {

const std::string kListName = "panelsim_sources.sv";
/// A word that stands between the sources in the preprocessor's input, and so in its output.
const std::string kBoundary = "panelsim_source_boundary";

/// The includes that a log says are missing, as the messages and the names.
std::vector<std::pair<Diagnostic, std::string>> missing_includes(const std::string& log) {
  constexpr std::string_view kStart = "Cannot find include file: ";
  std::vector<std::pair<Diagnostic, std::string>> missing;
  for (const Diagnostic& message : read_diagnostics(log)) {
    if (!message.text.starts_with(kStart)) continue;
    const std::string name = message.text.substr(kStart.size());
    missing.emplace_back(message, name.starts_with('\'') ? message.quoted() : name);
  }
  return missing;
}

/// The text without the lines that speak of panelsim's list of the sources. Its `line directives lose their levels,
/// which would make each source an include of that list.
std::string without_the_list(const std::string& text) {
  std::string result;
  for (std::string& line : split(text, '\n')) {
    const bool is_directive = line.starts_with("`line ");
    if (line.find(is_directive ? '"' + kListName + '"' : "included from " + kListName) != std::string::npos ||
        line.find("included from '" + kListName) != std::string::npos)
      continue;
    if (is_directive) line.back() = '0';
    result += line + '\n';
  }
  return result;
}

/// The place of an `ifdef that the raw text of a file does not close.
std::optional<Place> open_ifdef(const std::string& text, const Path& file) {
  const Verilog code(text, file);
  std::vector<Place> open;
  for (std::size_t i = 0; i < code.size(); ++i) {
    if (code[i].is_any({"`ifdef", "`ifndef"})) open.push_back(code.place(code[i]));
    if (code[i] == "`endif" && !open.empty()) open.pop_back();
  }
  return open.empty() ? std::nullopt : std::optional(open.back());
}

}  // namespace

Preprocessor::Preprocessor(const SourceSet& design, std::vector<std::string> options, Inputs& inputs)
    : options_(std::move(options)), inputs_(inputs), tree_(design, scratch_.path(), inputs) {
  auto at = options_.begin();
  for (const std::string& define : design.defines) at = options_.insert(at, "-D" + define) + 1;
}

std::vector<Source> Preprocessor::run(const std::vector<Path>& files) {
  std::string list = kBoundary + "\n";
  for (const Path& file : files) list += fmt::format("`include \"{}\"\n{}\n", tree_.add(file).string(), kBoundary);
  write_file(scratch_.path() / kListName, list);
  const std::string text = expand();

  std::vector<Source> sources;
  notes_.clear();
  std::size_t start = text.find(kBoundary);
  for (const Path& file : files) {
    const std::size_t end = start == std::string::npos ? start : text.find(kBoundary, start += kBoundary.size());
    if (end == std::string::npos)
      throw BuildError(shown(file) + ": the file ends inside a comment, a string or a macro's arguments", log_);
    for (const Path& included : sources.emplace_back(text.substr(start, end - start), file).code.files()) {
      // One that was included by its absolute path has not been seen yet.
      if (included.is_absolute()) inputs_.find(included.lexically_normal());
      const std::string doubt = tree_.doubt(included);
      if (!doubt.empty() && std::find(notes_.begin(), notes_.end(), doubt) == notes_.end()) notes_.push_back(doubt);
    }
    start = end;
  }
  return sources;
}

std::string Preprocessor::expand() {
  std::vector<std::string> command{"verilator", "-E", "--relative-includes"};
  command.insert(command.end(), options_.begin(), options_.end());
  command.push_back(kListName);
  const Path log = scratch_.path() / "panelsim_log";
  while (true) {
    Process verilator({command, scratch_.path(), log}, Pipe::from_child);
    const std::string text = verilator.read_all();
    const int status = verilator.wait();
    if (interrupted()) throw Error("interrupted");
    log_ = without_the_list(tree_.with_original_paths(read_file(log)));
    log_.pop_back();
    if (status == 0) return without_the_list(tree_.with_original_paths(text));
    if (!provide_missing()) fail();
  }
}

bool Preprocessor::provide_missing() {
  bool found = false;
  for (const auto& [message, name] : missing_includes(log_)) found = tree_.provide(message.file, name) || found;
  return found;
}

void Preprocessor::fail() const {
  const auto missing = missing_includes(log_);
  for (const Path& file :
       log_.find("`ifdef not terminated") != std::string::npos ? tree_.files() : std::vector<Path>{}) {
    if (const std::optional<Place> place = open_ifdef(inputs_.read(file), file))
      throw BuildError(place->text() + ": this `ifdef has no `endif", log_);
  }
  if (missing.empty()) throw BuildError(first_error(log_), log_);
  throw BuildError(fmt::format("{}: the included file '{}' is neither beside it, nor in 'include_dirs', nor beside "
                               "another source; add its folder to 'include_dirs'",
                               missing[0].first.place().text(), missing[0].second),
                   log_);
}

}  // namespace psim
