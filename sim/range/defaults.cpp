#include "range/defaults.hpp"

#include "core/family.hpp"
#include "core/settings.hpp"
#include "core/text.hpp"
#include "hdl/hierarchy.hpp"
#include "project/file_kinds.hpp"
#include "range/key.hpp"

namespace psim {
namespace {

std::optional<DefaultValue> spelled_default(const std::string& text, const std::string& origin) {
  const std::optional<Amount> amount = parse_amount(text);
  return amount ? std::optional(DefaultValue{*amount, origin}) : std::nullopt;
}

DefaultValue default_time(Time time) { return {{ValueKind::time, time.value()}, "the default"}; }
DefaultValue default_count(int count) { return {{ValueKind::whole, static_cast<double>(count)}, "the default"}; }

/// The text after "NAME =" in the top module, or after "NAME : TYPE :=" in the top entity.
std::string declared_text(const DesignSpec& design, const std::string& name) {
  std::vector<Path> sources = design.sources;
  std::erase_if(sources, [](const Path& source) { return !is_hdl(source); });
  const std::vector<HdlFile> files = scan_sources(sources);
  const HdlUnit& top = find_top(files, design.top, design.top_place);
  const bool vhdl = is_vhdl(top.file);
  const std::array<std::string, 2> opening{vhdl ? lower_case(name) : name, vhdl ? ":" : "="};
  const auto end = top.words.end();
  const auto declaration = std::search(top.words.begin(), end, opening.begin(), opening.end());
  auto word = std::find_if(declaration, end, [](const std::string& one) { return one == "=" || one == ";"; });
  if (word == end || *word != "=") return "";
  std::string text;
  for (++word; word != end && *word != "," && *word != ";" && *word != ")"; ++word) text += *word;
  return text;
}

std::optional<DefaultValue> default_parameter(const DesignSpec& design, const std::string& name) {
  for (const Parameter& parameter : design.parameters) {
    if (parameter.name == name) return spelled_default(parameter.value.spelled(), "the project's");
  }
  try {
    const std::optional<DefaultValue> declared =
        spelled_default(declared_text(design, name), "as the design declares it");
    // A bench cannot give a parameter a time.
    return declared && base_unit(declared->amount.kind).empty() ? declared : std::nullopt;
  } catch (const Error&) {
    // A scan does not find every top. The build will tell of one that is really missing.
    return std::nullopt;
  }
}

std::optional<DefaultValue> default_option(const Part& part, const std::string& option) {
  if (const std::string table = "delays."; option.starts_with(table)) {
    const auto delay = part.delays.find(option.substr(table.size()));
    return default_time(delay == part.delays.end() ? Time{} : delay->second);
  }
  if (option == "power_on") return default_time(part.power_on.value_or(Time{}));
  if (option == "flicker_period") return default_time(part.flicker_period);
  for (const auto& [key, kind] : limit_keys(*part.family)) {
    const Limit limit = part.limit(key);
    if (option != "limits." + key || limit.has_min() == limit.has_max()) continue;
    const ValueKind of = kind.unit == Unit::time      ? ValueKind::time
                         : kind.unit == Unit::hertz   ? ValueKind::rate
                         : kind.unit == Unit::percent ? ValueKind::percent
                                                      : ValueKind::whole;
    return DefaultValue{{of, limit.has_min() ? limit.min : limit.max}, "the part's"};
  }
  for (const std::string& key : {option, "nominal_" + option}) {
    if (part.provenance.contains(key)) return spelled_default(part.provenance.at(key).value, "the part's");
  }
  return std::nullopt;
}

}  // namespace

std::optional<DefaultValue> default_value(const Bench& bench, const std::string& path) {
  const std::vector<std::string> names = split(path, '.');
  if (const DisplaySpec* display = display_at(bench, path))
    return default_option(display->setup.part, join({names.begin() + 2, names.end()}, "."));
  if (names.size() == 3 && path.starts_with("design.parameters.")) return default_parameter(bench.design, names[2]);
  if (names.size() == 2 && names[0] == "inputs") return default_count(0);
  if (path == "reset.length" && bench.reset)
    return default_time(Time::rounded(ResetSpec::kUsualCycles * slowest_period(bench)));
  if (path == "run.time" && bench.run.time) return default_time(*bench.run.time);
  if (path == "run.timeout") return default_time(bench.run.timeout);
  if (path == "run.frames" && bench.run.frames) return default_count(*bench.run.frames);
  if (path == "run.seed") return default_count(bench.run.seed);
  for (const BusSpec& bus : bench.buses) {
    if (path == "buses." + bus.name + ".timeout") return default_time(bus.timeout);
    if (path == "memories." + bus.name + ".latency") return default_count(bus.pace.most_latency);
    if (path == "memories." + bus.name + ".outstanding") return default_count(bus.outstanding);
  }
  return std::nullopt;
}

double slowest_period(const Bench& bench) {
  double slowest = 0;
  for (const ClockSpec& clock : bench.clocks) slowest = std::max(slowest, clock.period.value());
  return slowest;
}

}  // namespace psim
