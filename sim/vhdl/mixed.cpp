#include "vhdl/mixed.hpp"

#include <fmt/format.h>

#include <list>

#include "core/text.hpp"
#include "hdl/missing_modules.hpp"
#include "system/hash.hpp"
#include "vhdl/entity_module.hpp"
#include "vhdl/generics.hpp"

namespace psim {
namespace {

/// Each round finds the entities that lie beneath the Verilog of the last.
constexpr int kMostRounds = 16;
/// What comes before an instance in GHDL's Verilog.
const std::string kBeforeInstance = "\n  ";
/// Added to the path of an entity's file, it makes that of the entity around it.
constexpr std::string_view kAroundSuffix = ".panelsim";
/// The sources before the converted text may have set another type of net, and its lint is no news to the user.
constexpr std::string_view kMixedPrologue =
    "`default_nettype wire\n/* verilator lint_off WIDTH */ /* verilator lint_off COMBDLY */ "
    "/* verilator lint_off INITIALDLY */ /* verilator lint_off PINMISSING */\n";

template <class Item>
void add_new(std::vector<Item>& to, const std::vector<Item>& items) {
  for (const Item& item : items) {
    if (std::find(to.begin(), to.end(), item) == to.end()) to.push_back(item);
  }
}

/// An entity under one spelling of its name.
struct UsedEntity {
  UsedEntity(const DesignSpec& spec, const VhdlLibrary& library, EntityUses given)
      : uses(std::move(given)), design(spec, library, lower_case(uses.module)), face(design, uses) {}

  [[noreturn]] void fail(const std::string& what, const std::string& log = "") const {
    const std::string message =
        fmt::format("{}: the VHDL entity '{}'{}: {}", uses.instances[0].place.text(), uses.module,
                    uses.instances.size() > 1 ? ", here or in a later instance" : "", what);
    throw BuildError(message, log + message + "\n");
  }

  /// An expression for each generic that the report gives a value.
  std::vector<std::optional<std::string>> values(const std::string& report) const {
    std::vector<std::optional<std::string>> all;
    for (const Lines& spellings : reports_by_generic(face, report)) {
      const Declared& generic = face.generics[all.size()].declared;
      std::optional<std::string>& value = all.emplace_back();
      try {
        for (const std::string& one : spellings) {
          std::optional<std::string> given = generic_value(design, generic, one);
          if (given && value) throw Error("it is given two");
          if (given) value = std::move(given);
        }
        if (!value && generic.object->value.empty()) throw Error("it has no default, and is given none");
      } catch (const Error& error) {
        fail(fmt::format("no value for the generic '{}' of {}: {}", generic.name(),
                         with_short_paths(generic.file->words.place(generic.object->name)), error.what()));
      }
    }
    return all;
  }

  EntityUses uses;
  VhdlDesign design;
  EntityFace face;
  std::vector<EntityVariant> variants;
};

class MixedElaboration {
 public:
  MixedElaboration(const DesignSpec& spec, const VhdlLibrary& library, const BuildCache& cache, const Toolchain& tools)
      : spec_(spec), entity_spec_(spec), library_(library), cache_(cache), tools_(tools) {
    entity_spec_.parameters.clear();
  }

  ConvertedDesign run(const Conversion* top) {
    if (top != nullptr) add(*top);
    if (top == nullptr || !result_.foreign.empty()) {
      for (EntityUses& uses : entity_uses(spec_, library_, cache_, tools_))
        entities_.emplace_back(entity_spec_, library_, std::move(uses));
    }
    for (int round = 0; round < kMostRounds; ++round) {
      std::optional<BuildError> refusal;
      try {
        result_.elaborated = elaborate(verilog_spec(), cache_, tools_);
      } catch (const MissingModules& error) {
        if (convert_all_in(error.log)) continue;
        throw MissingModules(placed_in_vhdl(error.modules), log_ + error.log);
      } catch (const BuildError& error) {
        // Until an entity is converted, its ports have the wrong widths.
        refusal = error;
      }
      if (convert_all_in(refusal ? refusal->log : result_.elaborated.log)) continue;
      if (refusal) throw BuildError(replace_all(refusal->what(), entry_.string() + "/", ""), log_ + refusal->log);
      return finished();
    }
    throw Error(spec_.top_place, fmt::format("VHDL and Verilog alternate over {} times in the design", kMostRounds));
  }

 private:
  /// The user knows nothing of the converted text.
  std::vector<MissingModule> placed_in_vhdl(std::vector<MissingModule> modules) const {
    for (MissingModule& module : modules) {
      if (module.place.file == shown(entry_ / "design.v"))
        module.place = library_.first_instance(lower_case(module.name)).value_or(module.place);
    }
    return modules;
  }

  DesignSpec verilog_spec() {
    std::string text;
    for (const auto& [name, verilog] : conversions_) text += verilog;
    for (const UsedEntity& entity : entities_)
      text += entity_module(entity.design, entity.face, entity.uses.module, entity.variants);
    DesignSpec spec = spec_;
    spec.stubs.clear();
    for (const auto& [name, place] : spec_.stubs) {
      // A component's name may be in any letter case, and GHDL has chosen one.
      const bool is_component = std::count(result_.foreign.begin(), result_.foreign.end(), lower_case(name)) > 0;
      const std::size_t at =
          is_component ? lower_case(text).find(kBeforeInstance + lower_case(name) + " ") : std::string::npos;
      if (!library_.has_entity(lower_case(name)))
        spec.stubs.emplace(at == std::string::npos ? name : text.substr(at + kBeforeInstance.size(), name.size()),
                           place);
    }
    if (text.empty()) return spec;
    text.insert(0, kMixedPrologue);
    // Its name comes from its content, so a conversion that gives the same Verilog again needs no new build.
    entry_ = cache_.entry("converted-" + hash_of(text), [&](const Path& at) { write_file(at / "design.v", text); });
    spec.sources.push_back(entry_ / "design.v");
    return spec;
  }

  /// Returns whether the log asks for any conversion.
  bool convert_all_in(const std::string& log) {
    bool any = false;
    for (UsedEntity& entity : entities_) {
      for (const std::string& report : parameter_reports(log, entity.uses.module)) {
        const auto is_it = [&](const EntityVariant& variant) { return variant.report == report; };
        if (std::any_of(entity.variants.begin(), entity.variants.end(), is_it))
          entity.fail("Verilator does not compare its parameters as it prints them", log);
        entity.variants.push_back(convert(entity, report));
        any = true;
      }
    }
    return any;
  }

  EntityVariant convert(const UsedEntity& entity, const std::string& report) {
    constexpr std::size_t kHashDigits = 8;
    if (!entity.face.obstacle.empty()) entity.fail(entity.face.obstacle);
    const std::vector<std::optional<std::string>> values = entity.values(report);
    const std::string name =
        "panelsim_" + hash_of(top_around(entity.design, entity.face, "", values)).substr(0, kHashDigits);
    if (!conversions_.contains(name)) {
      const Path path =
          entity.design.entity(entity.design.top).first->words.path().string() + std::string(kAroundSuffix);
      const VhdlDesign design(entity.design, {path, top_around(entity.design, entity.face, name, values)}, name);
      try {
        add(convert_vhdl(design, cache_, tools_));
      } catch (const ConversionError& error) {
        entity.fail("GHDL cannot convert it to Verilog, nor simulate it beneath Verilog\n" +
                        replace_all(error.what(), kAroundSuffix, "") +
                        "\n  an entity that does not matter to the display can be left out with 'stubs' in [design]",
                    error.log);
      }
      add_new(warnings_, design.rival_definitions());
    }
    EntityVariant variant{report, name, converted_port_widths(conversions_.at(name), name)};
    for (std::size_t i = 0; i < entity.face.ports.size(); ++i) {
      const FacePort& port = entity.face.ports[i];
      if (port.default_value != FacePort::Default::always && !variant.widths.contains(top_port_name(i)))
        entity.fail(fmt::format("the port '{}' is no plain vector of bits in Verilog", port.declared.name()));
    }
    return variant;
  }

  void add(const Conversion& conversion) {
    const RepairedVerilog& verilog = conversion.verilog;
    conversions_[verilog.top] = verilog.text;
    log_ += conversion.log;
    add_new(repairs_, verilog.repairs);
    add_new(stubs_, conversion.stubs);
    add_new(result_.foreign, unbound_components(conversion.log));
    result_.doubts.insert(result_.doubts.end(), verilog.doubts.begin(), verilog.doubts.end());
    result_.unset_registers.insert(verilog.unset_registers.begin(), verilog.unset_registers.end());
  }

  ConvertedDesign finished() {
    Elaborated& elaborated = result_.elaborated;
    elaborated.log.insert(0, log_);
    elaborated.repairs.insert(elaborated.repairs.begin(), repairs_.begin(), repairs_.end());
    add_new(elaborated.warnings, warnings_);
    add_new(elaborated.stubs, stubs_);
    if (!conversions_.empty()) elaborated.tools["ghdl"] = ghdl_version(cache_);
    return std::move(result_);
  }

  const DesignSpec& spec_;
  DesignSpec entity_spec_;
  const VhdlLibrary& library_;
  const BuildCache& cache_;
  const Toolchain& tools_;
  std::list<UsedEntity> entities_;
  /// The Verilog of each, by the name of its top.
  std::map<std::string, std::string> conversions_;
  Path entry_{"converted"};
  std::string log_;
  Lines repairs_;
  Lines warnings_;
  Lines stubs_;
  ConvertedDesign result_;
};

}  // namespace

ConvertedDesign elaborate_mixed(const DesignSpec& spec, const VhdlLibrary& library, const Conversion* top,
                                const BuildCache& cache, const Toolchain& tools) {
  return MixedElaboration(spec, library, cache, tools).run(top);
}

}  // namespace psim
