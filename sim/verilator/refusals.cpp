#include "verilator/refusals.hpp"

#include <fmt/format.h>

#include "core/text.hpp"
#include "hdl/diagnostics.hpp"
#include "hdl/missing_modules.hpp"
#include "hdl/repairs.hpp"

namespace psim {
namespace {

constexpr std::string_view kRefusal = "panelsim: ";

/// Legal code that older releases refuse, by a part of their message. The releases are from Verilator's change log.
struct Limitation {
  std::string_view sign;
  int lifted_in;
  std::string_view what;
  std::string_view way_round;
};

constexpr std::string_view kWithoutAssertions = "set assertions = false in [design]";
constexpr std::string_view kWithAnEnable =
    "register an enable instead, and write \"assign pin = enable ? value : 1'bz\"";
constexpr Limitation kLimitations[] = {
    {"tristate construct: ASSIGNDLY", 48, "keep a Z in a register", kWithAnEnable},
    {"tristate construct (not in propagation graph): COND", 48, "keep a Z in a register", kWithAnEnable},
    {"Delayed assignment to array inside for loops", 26, "write an array with <= in a loop of over 1024 turns",
     "use = there, or raise --unroll-count in 'verilator_args'"},
    {"Too many digits for 32 bit number", 30, "take a number of over 32 bits that has no size",
     "give it a size, as in 64'd5000000000"},
    {"UDP Tables", 36, "simulate a primitive that is a table", "write it as a module"},
    {"defparam with more than one dot", 48, "follow a defparam through two instances",
     "pass the value down as a parameter"},
    {"Verilog 1995 deassign", 50, "take deassign", "write the register without it"},
    {"default disable iff", 50, "take a default disable iff", kWithoutAssertions},
    {"Unsupported: ## ", 48, "check an assertion with ##", kWithoutAssertions},
    {"unexpected ##", 48, "check an assertion with ##", kWithoutAssertions},
    {"Unsupported: sequence", 48, "check a named sequence", kWithoutAssertions},
    {"(in sequence expression)", 50, "check this sequence", kWithoutAssertions},
    {"boolean abbrev expression", 48, "check a repetition in an assertion", kWithoutAssertions},
};

/// Throws if the log says that a missing module is needed.
void require_no_missing(const HdlDesign& design, const std::string& log) {
  std::set<std::size_t> needed;
  for (const Diagnostic& message : read_diagnostics(log)) {
    for (std::size_t n = 0; n < design.missing.size(); ++n) {
      const bool named = message.is_error && message.text.starts_with("Cannot find file containing module") &&
                         message.quoted() == design.missing[n].name;
      if (named || message.text == fmt::format("panelsim misses module {}", n)) needed.insert(n);
    }
  }
  if (needed.empty()) return;
  // Verilator gives up after so many errors, and those that it did not reach are needed just as much.
  std::vector<MissingModule> missing;
  for (std::size_t n = 0; n < design.missing.size(); ++n) {
    if (needed.contains(n) || design.missing[n].certain) missing.push_back(design.missing[n]);
  }
  throw MissingModules(missing, log);
}

/// The place of the user's instance on the path to a stand-in's message, which is the last that a source has.
std::string place_of_instance(const HdlDesign& design, const std::string& path) {
  const std::vector<std::string> names = split(path, '.');
  std::string place;
  Module module = design.find(names[0]);
  for (std::size_t n = 1; n < names.size() && module && !design.is_stand_in(module); ++n) {
    const std::vector<Instance>& instances = module.unit->instances;
    const auto instance = std::find_if(instances.begin(), instances.end(), [&](const Instance& i) {
      return i.name == names[n].substr(0, names[n].find('['));
    });
    if (instance == instances.end()) continue;
    place = module.source->place(instance->token).text() + ": ";
    module = design.find(instance->module);
  }
  return place;
}

}  // namespace

void require_no_objection(const HdlDesign& design, bool assertions, const std::string& log) {
  require_no_missing(design, log);
  for (const Diagnostic& message : read_diagnostics(log)) {
    if (message.code != "USERERROR" && message.code != "USERFATAL") continue;
    if (message.text.starts_with(kRefusal)) {
      throw BuildError(fmt::format("{}{}: {}; change the setting, or add your own model of the module to 'sources'",
                                   place_of_instance(design, message.instance),
                                   message.instance.empty() ? message.file.stem().string() : message.instance,
                                   message.text.substr(kRefusal.size())),
                       log);
    }
    if (assertions)
      throw BuildError(
          fmt::format("{}: the design objects to its parameters: {}", message.place().text(), message.text), log);
  }
}

void fail_to_elaborate(int release, const std::string& log) {
  for (const Diagnostic& message : read_diagnostics(log)) {
    if (!message.is_error) continue;
    for (const Limitation& limitation : kLimitations) {
      if (release >= limitation.lifted_in || message.text.find(limitation.sign) == std::string::npos) continue;
      throw BuildError(fmt::format("{}: Verilator {} cannot {}; Verilator {} and later can. Otherwise {}, or simulate "
                                   "elsewhere and use 'panelsim check'",
                                   message.place().text(), release_name(release), limitation.what,
                                   release_name(limitation.lifted_in), limitation.way_round),
                       log);
    }
    break;
  }
  throw BuildError(first_error(log), log);
}

}  // namespace psim
