#include "project/xci.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <charconv>
#include <cmath>
#include <nlohmann/json.hpp>
#include <pugixml.hpp>
#include <sstream>

#include "core/text.hpp"
#include "project/saved_text.hpp"

namespace psim {
namespace {

/// The largest real ones, of transceivers and memory controllers, have about 1 MiB.
constexpr std::uintmax_t kLargestXci = 16U << 20U;

/// Fills an Xci from the text of its file.
class XciReader {
 public:
  XciReader(Xci& xci, const std::string& text) : xci_(xci), text_(text), lines_(text) {}

  void read_xml() {
    pugi::xml_document document;
    if (const pugi::xml_parse_result result = document.load_buffer(text_.data(), text_.size()); !result)
      throw damaged(result.offset, lower_case(result.description()));
    const pugi::xml_node instance =
        document.child("spirit:design").child("spirit:componentInstances").child("spirit:componentInstance");
    xci_.module = trim(instance.child_value("spirit:instanceName"));
    const pugi::xml_node reference = instance.child("spirit:componentRef");
    set_kind(reference.attribute("spirit:vendor").value(), reference.attribute("spirit:name").value(),
             reference.offset_debug());
    for (const pugi::xml_node& node : instance.child("spirit:configurableElementValues").children()) {
      const std::string_view id = node.attribute("spirit:referenceId").value();
      if (id.starts_with("PARAM_VALUE.") || id.starts_with("MODELPARAM_VALUE.") || id == "RUNTIME_PARAM.SWVERSION")
        set(id.substr(id.find('.') + 1), node.child_value(), node.offset_debug(), id.starts_with("PARAM"));
    }
  }

  void read_json() {
    using Json = nlohmann::json;
    constexpr int kDeepest = 64;
    std::istringstream stream(text_);
    std::vector<std::string> keys;
    const auto visit = [&](int depth, Json::parse_event_t event, Json& value) {
      const std::ptrdiff_t offset = stream.rdbuf()->pubseekoff(0, std::ios::cur, std::ios::in);
      if (depth > kDeepest) throw damaged(offset, "it is nested too deeply");
      keys.resize(depth);
      if (event == Json::parse_event_t::key) keys.back() = value.get<std::string>();
      if (event == Json::parse_event_t::value && !value.is_structured() && !value.is_discarded())
        take_json(keys, value.is_string() ? value.get<std::string>() : value.dump(), offset - 1);
      return true;
    };
    try {
      std::ignore = Json::parse(stream, visit);
    } catch (const Json::exception&) {
      const std::ptrdiff_t offset = stream.rdbuf()->pubseekoff(0, std::ios::cur, std::ios::in);
      throw damaged(offset - 1, offset == std::ssize(text_) ? "it ends too soon" : "this is not valid JSON");
    }
  }

 private:
  Error damaged(std::ptrdiff_t offset, const std::string& cause) const {
    return {{shown(xci_.path), lines_.line_at(offset)}, "the IP file is damaged: " + cause};
  }

  /// `keys` leads to the value, with an empty one for each array.
  void take_json(const std::vector<std::string>& keys, const std::string& value, std::ptrdiff_t offset) {
    if (keys.size() < 2 || keys[0] != "ip_inst") return;
    if (keys[1] == "xci_name") xci_.module = value;
    if (keys[1] == "component_reference") {
      const std::vector<std::string> parts = split(value, ':');
      if (parts.size() > 2) set_kind(parts[0], parts[2], offset);
    }
    if (keys.size() > 3 && keys[1] == "boundary" && keys[2] == "ports") xci_.ports.insert(printable(keys[3]));
    if (keys.size() != 6 || keys[1] != "parameters" || keys[5] != "value") return;
    const bool chosen = keys[2] == "component_parameters";
    if (chosen || keys[2] == "model_parameters" || keys[3] == "SWVERSION") set(keys[3], value, offset, chosen);
  }

  /// Another vendor's core may have the name of one of Xilinx's.
  void set_kind(const std::string& vendor, const std::string& name, std::ptrdiff_t offset) {
    xci_.kind = printable(vendor.empty() || vendor == "xilinx.com" ? name : vendor + ":" + name);
    xci_.line = lines_.line_at(offset);
  }

  void set(std::string_view key, std::string_view value, std::ptrdiff_t offset, bool chosen) {
    const std::string name = lower_case(key);
    if (chosen || !xci_.has(name)) xci_.settings[name] = {std::string(trim(value)), lines_.line_at(offset)};
  }

  Xci& xci_;
  const std::string& text_;
  LineIndex lines_;
};

Error wrong_setting(const Xci& xci, std::string_view key, const std::string& wanted) {
  constexpr std::size_t kLongestShown = 60;
  return {xci.place(key),
          fmt::format("{} is '{}', but must be {}", key, printable(xci.text(key).substr(0, kLongestShown)), wanted)};
}

}  // namespace

bool Xci::has(std::string_view key) const { return settings.contains(lower_case(key)); }

Place Xci::place(std::string_view key) const {
  return {shown(path), has(key) ? settings.at(lower_case(key)).line : line};
}

std::string Xci::text(std::string_view key, std::optional<std::string_view> otherwise) const {
  if (has(key)) return settings.at(lower_case(key)).value;
  if (!otherwise) throw Error(place(), fmt::format("the IP file lacks the setting {}", key));
  return std::string(*otherwise);
}

double Xci::number(std::string_view key, double least, double most, std::optional<double> otherwise) const {
  if (!has(key) && otherwise) return *otherwise;
  const std::string digits = text(key);
  double value = 0;
  const auto [end, failure] = std::from_chars(digits.data(), digits.data() + digits.size(), value);
  if (failure != std::errc() || end != digits.data() + digits.size() || std::isnan(value) || value < least ||
      value > most)
    throw wrong_setting(*this, key, fmt::format("a number from {} to {}", least, most));
  return value;
}

int Xci::whole(std::string_view key, int least, int most, std::optional<int> otherwise) const {
  const double value = number(key, least, most, otherwise);
  if (value != std::floor(value)) throw wrong_setting(*this, key, "a whole number");
  return static_cast<int>(value);
}

bool Xci::flag(std::string_view key, bool otherwise) const {
  return has(key) ? choice(key, {"false", "true", "0", "1"}) % 2 == 1 : otherwise;
}

std::size_t Xci::choice(std::string_view key, const std::vector<std::string>& words) const {
  const std::string value = lower_case(text(key, words[0]));
  for (std::size_t n = 0; n < words.size(); ++n) {
    if (lower_case(words[n]) == value) return n;
  }
  throw wrong_setting(*this, key, "one of " + join(words));
}

Xci read_xci(const Path& path, Inputs& inputs) {
  std::error_code absent;
  if (std::filesystem::file_size(path, absent) > kLargestXci && !absent)
    throw Error({shown(path), 1}, fmt::format("the IP file is larger than {} MiB", kLargestXci >> 20U));
  const std::string& text = inputs.read(path);
  Xci xci{path};
  const std::size_t first = text.find_first_not_of(" \t\r\n\xEF\xBB\xBF");
  if (first == std::string::npos) throw Error({shown(path), 1}, "the IP file is empty");
  XciReader reader(xci, text);
  text[first] == '{' ? reader.read_json() : reader.read_xml();
  if (xci.module.empty() || xci.kind.empty())
    throw Error({shown(path), 1}, "the IP file is damaged: it does not name a module and a kind of core");
  xci.module = printable(xci.module);
  return xci;
}

bool has_model(const Xci& xci) {
  return xci.kind == "clk_wiz" || xci.kind == "blk_mem_gen" || xci.kind == "dist_mem_gen" ||
         xci.kind == "fifo_generator";
}

std::optional<double> input_hertz(const Xci& xci) {
  constexpr double kMega = 1e6;
  if (xci.kind != "clk_wiz") return std::nullopt;
  try {
    return std::round(kMega * xci.number("PRIM_IN_FREQ", 1 / kMega, kMega));
  } catch (const Error&) {
    return std::nullopt;
  }
}

}  // namespace psim
