#include "verilator/elaborate.hpp"

#include <fmt/format.h>

#include "core/text.hpp"
#include "report/json.hpp"
#include "system/hash.hpp"
#include "system/process.hpp"
#include "verilator/probe.hpp"

namespace psim {
namespace {

std::string verilog_literal(const Node& value) {
  if (value.kind == Node::Kind::boolean) return value.boolean() ? "1'b1" : "1'b0";
  if (value.kind == Node::Kind::real) return fmt::format("{:#}", value.fraction);
  if (value.kind == Node::Kind::integer) {
    return value.number == static_cast<std::int32_t>(value.number)
               ? value.spelled()
               : fmt::format("64'sh{:X}", static_cast<std::uint64_t>(value.number));
  }
  if (const std::string bits = parse_sized_literal(value.text()); !bits.empty())
    return fmt::format("{}'b{}", bits.size(), bits);
  const auto plain = [](unsigned char c) { return c >= ' ' && c < 0x7F && c != '"' && c != '\\'; };
  if (std::all_of(value.string.begin(), value.string.end(), plain)) return '"' + value.string + '"';
  // Verilator's -G knows no escapes, so any other text goes as the number that it stands for.
  std::string digits;
  for (const char c : value.string) digits += fmt::format("{:02X}", static_cast<unsigned char>(c));
  return fmt::format("{}'h{}", 4 * digits.size(), digits);
}

/// A hash of all that decides what is read, and what is made of it.
std::string recipe_of(const DesignSpec& design, const Elaborated& result, const Toolchain& tools) {
  const SourceSet& set = result.given.design;
  Hasher hasher;
  // The repairs are this program's, so another build of it reads the design again.
  hasher.add(tools.stamp).add(program_stamp(own_program().string())).add(design.top).add(set.folder.string());
  hasher.add(
      fmt::format("{} {} {} {}", design.assertions, design.starts_at_zero, result.given.timescale, shown(set.folder)));
  for (const Path& source : set.sources)
    hasher.add(source.string())
        .add(set.wildcard_groups.contains(source) ? set.wildcard_groups.at(source).string() : "");
  for (const Path& folder : set.include_dirs) hasher.add("-I" + folder.string());
  for (const Path& file : set.data_files) hasher.add("data " + file.string());
  for (const auto& [module, place] : set.stubs) hasher.add("stub " + module + place.text());
  hasher.add(set.project_folder.string()).add(design.workdir.string());
  for (const auto* words : {&set.defines, &set.verilator_args, &set.library_extensions})
    hasher.add(join(*words, std::string_view("\0", 1)));
  for (const auto& [name, value] : result.parameters) hasher.add(name).add(value);
  return hasher.hex();
}

/// Calls `field` with the name and the value of each plain member that is kept in the cache.
template <class Field>
void for_kept_fields(Elaborated& design, const Field& field) {
  field("sources_hash", design.sources_hash);
  field("top", design.ports.top);
  field("arguments", design.arguments);
  field("tuning", design.tuning);
  field("seems_large", design.seems_large);
  field("stand_ins", design.stand_ins);
  field("stubs", design.stubs);
  field("repairs", design.repairs);
  field("notes", design.notes);
  field("warnings", design.warnings);
  field("has_plls", design.has_plls);
  field("embeds_cpp", design.embeds_cpp);
  field("log", design.log);
}

// Paths and messages need not be UTF-8, which JSON's text would insist on.
void save(Elaborated& design, const Path& folder) {
  design.sources_hash = hash_of_sources(design.arguments, folder);
  Json json{{"ports", ports_to_text(design.ports.all)}};
  for_kept_fields(design, [&](const char* name, const auto& value) { json[name] = value; });
  std::string bytes;
  Json::to_cbor(json, bytes);
  write_file(folder / "design", bytes);
}

void load(Elaborated& design, const Path& folder) {
  const Json json = Json::from_cbor(read_file(folder / "design"));
  for_kept_fields(design, [&](const char* name, auto& value) { json.at(name).get_to(value); });
  design.ports.all = ports_from_text(json.at("ports"));
  for (std::string& argument : design.arguments) {
    if (argument.starts_with(kPreparedSource)) argument = (folder / argument).string();
  }
}

}  // namespace

std::string hash_of_sources(const std::vector<std::string>& arguments, const Path& folder) {
  Hasher hasher;
  for (const std::string& argument : arguments)
    hasher.add(argument).add(argument.starts_with(kPreparedSource) ? read_file(folder / argument) : "");
  return hasher.hex();
}

Elaborated elaborate(const DesignSpec& design, const BuildCache& cache, const Toolchain& tools) {
  Elaborated result;
  result.given = sort_arguments(design);
  result.tools = {{"verilator", tools.verilator_version}, {"compiler", tools.compiler_version}};
  for (const Parameter& parameter : design.parameters) {
    if (!is_plain_identifier(parameter.name))
      parameter.value.fail(fmt::format("'{}' is not the name of a parameter", parameter.name));
    result.parameters.emplace_back(parameter.name, verilog_literal(parameter.value));
  }
  const std::string recipe = "read-" + recipe_of(design, result, tools);
  result.guess_file = cache.folder() / (recipe + ".guess");
  const Path entry = cache.entry_by_inputs(recipe, [&](const Path& folder, Inputs& inputs) {
    probe(design, tools, folder, inputs, result);
    save(result, folder);
  });
  load(result, entry);
  result.key = Hasher().add(tools.stamp).add(result.sources_hash).add(join(result.tuning)).hex();
  return result;
}

}  // namespace psim
