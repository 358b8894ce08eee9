#include "verilator/verilate.hpp"

#include <fmt/format.h>

#include <regex>

#include "core/text.hpp"
#include "verilator/make_lists.hpp"
#include "verilator/wide_constants.hpp"

namespace psim {
namespace {

constexpr const char* kWrapperFile = "panelsim_wrapper.sv";

[[noreturn]] void fail_in_wrapper(const std::string& log, const Wrapper& wrapper) {
  static const std::regex located(R"(%Error[^:]*: \S*?wrapper\.sv:(\d+):\d+: (.*))");
  static const std::regex scopes(R"(Known scopes under '.*?': (.*))");
  std::smatch match;
  const auto pin = std::regex_search(log, match, located) ? wrapper.pins_by_line.find(std::stoi(match.str(1)))
                                                          : wrapper.pins_by_line.end();
  if (pin == wrapper.pins_by_line.end()) throw BuildError(first_error(log), log);
  std::string cause = replace_all(match.str(2), "'dut.", "'");
  if (std::regex_search(log, match, scopes) && match.str(1).find('<') == std::string::npos)
    cause += "; the instances there are " + match.str(1);
  throw BuildError(fmt::format("{}: pin '{}': {}", pin->second.place.text(), pin->second.pin.name, cause), log);
}

/// Writes the wrapper into `folder`, and returns the command to run there.
std::vector<std::string> prepare_verilator(const Elaborated& design, const std::vector<std::string>& more,
                                           const std::string& wrapper, const Path& folder, const Path& generated) {
  write_file(folder / kWrapperFile, wrapper);
  std::vector<std::string> command{"verilator", "-O3", "--top-module", "panelsim_top", "--Mdir", generated.string()};
  for (const std::vector<std::string>& words : {more, design.arguments})
    command.insert(command.end(), words.begin(), words.end());
  command.emplace_back(kWrapperFile);
  return command;
}

/// The options that come before the design's own.
std::vector<std::string> leading_options(const Elaborated& design, bool in_pieces, bool traced) {
  constexpr const char* kPieceSize = "4000";
  std::vector<std::string> options = design.tuning;
  if (in_pieces) options.insert(options.end(), {"--output-split", kPieceSize, "--output-split-cfuncs", kPieceSize});
  if (traced) options.insert(options.end(), {"--trace", "--no-trace-params", "--trace-max-array", "64"});
  return options;
}

/// The wrapper and then each of those options, with a NUL between them.
std::string right_guess(const Elaborated& design, const Wrapper& wrapper, bool in_pieces) {
  std::string text = wrapper.verilog;
  for (const std::string& word : leading_options(design, in_pieces, false)) text += '\0' + word;
  return text;
}

}  // namespace

void verilate(const Elaborated& design, const Wrapper& wrapper, bool traced, int release, const Path& generated) {
  const auto run = [&](bool in_pieces) {
    const Path folder = generated.parent_path();
    std::vector<std::string> options = leading_options(design, in_pieces, traced);
    const auto attempt = [&] {
      return run_program(prepare_verilator(design, options, wrapper.verilog, folder, generated.filename()), folder);
    };
    Finished done = attempt();
    // Verilator turns logic into tables, and cannot write one of a ROM that is read past its end.
    if (done.status != 0 && done.output.find("4-state value in constant pool") != std::string::npos) {
      options.emplace_back("-fno-table");
      done = attempt();
    }
    if (interrupted()) throw Error("interrupted");
    if (done.status != 0) fail_in_wrapper(done.output, wrapper);
  };
  // Only the result tells whether the design is large. The last build knows better than the probe.
  Inputs files;
  const std::string* last = files.find(design.guess_file);
  bool in_pieces = last != nullptr ? last->find("--output-split") != std::string::npos : design.seems_large;
  if (traced || !design.early || !design.early->hand_over(design, wrapper, in_pieces, generated)) run(in_pieces);
  if (MakeLists(generated).is_large() != in_pieces) {
    std::filesystem::remove_all(generated);
    run(in_pieces = !in_pieces);
  }
  if (release < kClearsWideConstants) mend_wide_constants(generated);
  if (!traced) write_file(design.guess_file, right_guess(design, wrapper, in_pieces));
}

EarlyVerilation::EarlyVerilation(const Elaborated& design, const Path& folder) {
  Inputs files;
  const std::string* guess = files.find(design.guess_file);
  if (guess == nullptr || guess->empty() || core_count() == 1) return;
  guess_ = *guess;
  sources_hash_ = hash_of_sources(design.arguments, folder);
  const Path output = output_.emplace(design.guess_file.parent_path()).path();
  const std::vector<std::string> parts = split(guess_, '\0');
  process_.emplace(
      Command{prepare_verilator(design, {parts.begin() + 1, parts.end()}, parts[0], folder, output / "cpp"), folder,
              output / "log"});
}

void EarlyVerilation::wait() {
  if (process_) succeeded_ = process_->wait() == 0;
  process_.reset();
}

bool EarlyVerilation::hand_over(const Elaborated& design, const Wrapper& wrapper, bool in_pieces,
                                const Path& generated) {
  if (!succeeded_ || sources_hash_ != design.sources_hash || guess_ != right_guess(design, wrapper, in_pieces))
    return false;
  std::error_code gone;
  std::filesystem::rename(output_->path() / "cpp", generated, gone);
  return !gone;
}

}  // namespace psim
