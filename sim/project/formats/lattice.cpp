// Diamond's .ldf and Radiant's .rdf, which have one form.
#include "project/formats/formats.hpp"
#include "project/formats/xml_file.hpp"

namespace psim {
namespace {

/// An option is an attribute of <Options>, or an <Option> inside it. Its items are separated by semicolons.
std::vector<std::string> lattice_option(pugi::xml_node options, const char* name) {
  const pugi::xml_attribute attribute = options.attribute(name);
  const pugi::xml_node element = options.find_child_by_attribute("Option", "name", name);
  return split(attribute.empty() ? element.attribute("value").value() : attribute.value(), ';');
}

void read_lattice_options(Listing& listing, pugi::xml_node options, const Place& place) {
  // def_top is the tool's own choice, and top the user's.
  for (const char* key : {"def_top", "top"}) {
    for (const std::string& top : lattice_option(options, key)) listing.set_top(top, place);
  }
  for (const std::string& define : lattice_option(options, "VERILOG_DIRECTIVES")) listing.add_define(define, place);
  for (const std::string& folder : lattice_option(options, "include path")) listing.add_include_folder(folder, place);
  for (const std::string& setting : lattice_option(options, "HDL_PARAM")) {
    if (trim(setting).empty()) continue;
    const std::size_t sign = setting.find('=');
    if (sign == std::string::npos) throw Error(place, fmt::format("'{}' is not NAME=VALUE", printable(setting)));
    listing.set_parameter(
        {std::string(trim(setting.substr(0, sign))), std::string(trim(setting.substr(sign + 1))), false, place});
  }
}

}  // namespace

void read_lattice_project(Listing& listing) {
  Project& project = listing.project;
  const XmlFile xml(project.file, "Lattice", {"BaliProject", "RadiantProject"});
  for (const pugi::xml_node& one : xml.root().children("Implementation"))
    project.targets.emplace_back(one.attribute("title").value());
  if (project.targets.empty()) throw Error(xml.place(xml.root()), "the project has no <Implementation>");
  const bool asked = !project.target.empty();
  if (!asked) project.target = xml.root().attribute("default_implementation").as_string(project.targets[0].c_str());
  const pugi::xml_node chosen = xml.root().find_child_by_attribute("Implementation", "title", project.target.c_str());
  if (chosen.empty() && !asked)
    throw Error(xml.place(xml.root()), fmt::format("there is no implementation '{}'", printable(project.target)));
  for (const pugi::xml_node& source : chosen.children("Source")) {
    if (source.attribute("excluded").as_bool() || std::string_view(source.attribute("syn_sim").value()) == "SimOnly")
      continue;
    const bool is_source = std::string_view(source.attribute("type").value()) == "Verilog";
    listing.add_file(xml.required(source, "name"), listing.folder, xml.place(source),
                     is_source ? Listing::Role::source : Listing::Role::by_name);
  }
  read_lattice_options(listing, chosen.child("Options"), xml.place(chosen.child("Options")));
}

}  // namespace psim
