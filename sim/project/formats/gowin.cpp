// Gowin's .gprj, and the settings that lie beside it.
#include <nlohmann/json.hpp>

#include "project/formats/formats.hpp"
#include "project/formats/xml_file.hpp"
#include "project/paths.hpp"

namespace psim {
namespace {

void read_gowin_settings(Listing& listing, const SavedText& saved) {
  using Json = nlohmann::json;
  constexpr int kDeepest = 16;
  Json settings;
  try {
    settings = Json::parse(saved.text(), [&](int depth, Json::parse_event_t /*event*/, Json& /*value*/) {
      if (depth > kDeepest) throw Error(saved.place_at(0), "the file is damaged: it is nested too deeply");
      return true;
    });
  } catch (const Json::parse_error& error) {
    throw Error(saved.place_at(static_cast<std::ptrdiff_t>(error.byte) - 1), "the file is damaged: it is not JSON");
  } catch (const Json::exception&) {
    throw Error(saved.place_at(0), "the file is damaged: it has a number that is out of range");
  }
  const auto place_of = [&](const std::string& key) {
    return saved.place_at(static_cast<std::ptrdiff_t>(saved.text().find('"' + key + '"')));
  };
  const auto texts = [&](const std::string& key) {
    std::vector<std::string> all;
    for (const Json& value : settings.contains(key) ? settings[key] : Json()) {
      if (!value.is_string()) throw Error(place_of(key), key + " must be text");
      all.push_back(value);
    }
    return all;
  };
  for (const std::string& top : texts("TopModule")) listing.set_top(top, place_of("TopModule"));
  for (const std::string& folder : texts("IncludePath")) listing.add_include_folder(folder, place_of("IncludePath"));
}

}  // namespace

void read_gowin_project(Listing& listing) {
  const XmlFile xml(listing.project.file, "Gowin", {"Project"});
  if (xml.root().child("FileList").empty()) throw Error(xml.place(xml.root()), "the project has no <FileList>");
  for (const pugi::xml_node& file : xml.root().child("FileList").children("File")) {
    if (!file.attribute("enable").as_bool(true)) continue;
    const bool is_source = std::string_view(file.attribute("type").value()) == "file.verilog";
    listing.add_file(xml.required(file, "path"), listing.folder, xml.place(file),
                     is_source ? Listing::Role::source : Listing::Role::by_name);
  }
  // Newer releases name the settings after the project.
  for (const std::string& name : {listing.project.file.stem().string(), std::string("project")}) {
    if (const std::optional<Path> settings = find_as_saved(listing.folder, "impl/" + name + "_process_config.json"))
      return read_gowin_settings(listing, SavedText(*settings));
  }
}

}  // namespace psim
