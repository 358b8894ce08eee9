// Vivado's .xpr.
#include "project/formats/formats.hpp"
#include "project/formats/xml_file.hpp"
#include "project/paths.hpp"

namespace psim {
namespace {

class VivadoReader {
 public:
  explicit VivadoReader(Listing& listing) : listing_(listing), xml_(listing.project.file, "Vivado", {"Project"}) {}

  void read() {
    const pugi::xml_node sets = xml_.root().child("FileSets");
    if (sets.find_child_by_attribute("FileSet", "Type", "DesignSrcs").empty())
      throw Error(xml_.place(sets.empty() ? xml_.root() : sets), "the project has no set of design sources");
    const pugi::xml_node run = active_run();
    for (const pugi::xml_node& set : sets.children("FileSet")) {
      const std::string_view type = set.attribute("Type").value();
      const auto is_active = [&](const char* key) {
        const pugi::xml_node named = sets.find_child_by_attribute("FileSet", "Name", run.attribute(key).value());
        return named.empty() || named == set;
      };
      const bool is_design = type == "DesignSrcs" && is_active("SrcSet");
      if (!is_design && type != "BlockSrcs" && !(type == "Constrs" && is_active("ConstrsSet"))) continue;
      for (const pugi::xml_node& file : set.children("File")) read_file_entry(file);
      if (is_design) read_settings(set.child("Config"));
    }
  }

 private:
  /// The synthesis run that says which sets count.
  pugi::xml_node active_run() const {
    return xml_.root().child("Runs").find_child([](const pugi::xml_node& run) {
      return std::string_view(run.attribute("Type").value()).ends_with("Synth") &&
             std::string_view(run.attribute("State").value()) == "current";
    });
  }

  /// A path from the project's folder.
  std::string expanded(std::string path) const {
    const std::string name = listing_.project.file.stem().string();
    for (const auto& [variable, ending] : {std::pair("$PSRCDIR", ".srcs"), {"$PGENDIR", ".gen"}, {"$PRUNDIR", ".runs"}})
      path = replace_all(path, variable, name + ending);
    return replace_all(path, "$PPRDIR", ".");
  }

  void read_file_entry(pugi::xml_node file) {
    const pugi::xml_node info = file.child("FileInfo");
    const auto attribute = [&](const char* name) -> std::string {
      return info.find_child_by_attribute("Attr", "Name", name).attribute("Val").value();
    };
    std::set<std::string_view> uses;
    for (const pugi::xml_node& use : info.children("Attr")) {
      if (std::string_view(use.attribute("Name").value()) == "UsedIn") uses.insert(use.attribute("Val").value());
    }
    // AutoDisabled only says that the top did not use the file when the project was last saved.
    if (attribute("UserDisabled") == "1" || uses == std::set<std::string_view>{"simulation"}) return;
    std::string path = expanded(xml_.required(file, "Path"));
    const std::string original = expanded(attribute("ImportPath"));
    if (!find_as_saved(listing_.folder, path) && find_as_saved(listing_.folder, original)) path = original;
    const bool is_header = std::string_view(info.attribute("SFType").value()).ends_with("Header");
    listing_.add_file(path, listing_.folder, xml_.place(file),
                      attribute("IsGlobalInclude") == "1" ? Listing::Role::global_header
                      : is_header                         ? Listing::Role::header
                                                          : Listing::Role::by_name);
  }

  void read_settings(pugi::xml_node config) {
    for (const pugi::xml_node& setting : config.children()) {
      const std::string_view kind = setting.name();
      const std::string name = setting.attribute("Name").value();
      const std::string value = setting.attribute("Val").value();
      const Place place = xml_.place(setting);
      if (kind == "Verilog_Define") listing_.add_define(value.empty() ? name : name + "=" + value, place);
      if (kind == "Generic") listing_.set_parameter({name, value, false, place});
      if (kind == "Option" && name == "TopModule") listing_.set_top(value, place);
      if (kind == "Option" && name == "VerilogDir") listing_.add_include_folder(expanded(value), place);
    }
  }

  Listing& listing_;
  XmlFile xml_;
};

}  // namespace

void read_vivado_project(Listing& listing) { VivadoReader(listing).read(); }

}  // namespace psim
