#pragma once

#include <fmt/format.h>

#include <pugixml.hpp>

#include "core/text.hpp"
#include "project/saved_text.hpp"

namespace psim {

/// A project file in XML, whose elements know their lines.
class XmlFile {
 public:
  /// `tool` is whose project it should be.
  XmlFile(const Path& file, std::string_view tool, std::initializer_list<std::string_view> root_names) : saved_(file) {
    const std::string& text = saved_.text();
    const pugi::xml_parse_result result =
        document_.load_buffer(text.data(), text.size(), pugi::parse_default, pugi::encoding_utf8);
    if (!result)
      throw Error(saved_.place_at(result.offset), "the file is damaged: " + lower_case(result.description()));
    if (std::find(root_names.begin(), root_names.end(), root().name()) == root_names.end()) {
      throw Error(place(root()),
                  fmt::format("this is no project of {}: it begins with <{}>", tool, printable(root().name())));
    }
  }

  pugi::xml_node root() const { return document_.document_element(); }
  Place place(pugi::xml_node node) const { return saved_.place_at(node.offset_debug()); }

  /// An attribute that the element must have.
  std::string required(pugi::xml_node node, const char* name) const {
    if (node.attribute(name).empty()) throw Error(place(node), fmt::format("<{}> lacks its {}", node.name(), name));
    return node.attribute(name).value();
  }

 private:
  SavedText saved_;
  pugi::xml_document document_;
};

}  // namespace psim
