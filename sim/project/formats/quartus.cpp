// Quartus's .qsf, with the .qip and Tcl files that it names.
#include <fmt/format.h>

#include <utility>

#include "core/text.hpp"
#include "project/formats/formats.hpp"
#include "project/formats/tcl.hpp"
#include "project/paths.hpp"

namespace psim {
namespace {

/// The options of a command that have a value, and the one word that is neither option nor value.
struct Assignment {
  explicit Assignment(const std::vector<std::string>& words) {
    for (std::size_t i = 1; i < words.size(); ++i) {
      const bool is_flag = words[i] == "-disable" || words[i] == "-remove" || words[i] == "-qip";
      const bool is_option = words[i].size() > 1 && words[i][0] == '-' && std::isalpha(words[i][1]) != 0;
      if (!is_option) value = words[i];
      if (is_option) options[words[i]] = is_flag || i + 1 == words.size() ? "" : words[i + 1];
      i += is_option && !is_flag ? 1 : 0;
    }
  }

  std::map<std::string, std::string> options;
  std::optional<std::string> value;
};

class QuartusReader {
 public:
  explicit QuartusReader(Listing& listing) : listing_(listing) {
    tcl_.on_command = [this](const Tcl::Command& command) { take(command); };
  }

  void read() {
    const Path& file = listing_.project.file;
    // Without TOP_LEVEL_ENTITY, the top is named as the revision is.
    listing_.set_top(file.stem().string(), {shown(file)});
    tcl_.variables["quartus(qip_path)"] = (listing_.folder / "").string();
    tcl_.run(file);
    if (assignments_ == 0) throw Error({shown(file), 1}, "this is no project of Quartus: it has no assignment");
    listing_.add_include_folder(".", {});
    add_unlisted_sources();
  }

 private:
  void take(const Tcl::Command& command) {
    const std::string& name = command.words[0];
    if (name == "source" && command.words.size() > 1) return read_script(command.words.back(), command);
    if (name != "set_global_assignment" && name != "set_parameter") {
      const auto has_files = [](const std::string& word) { return word.find("_FILE") != std::string::npos; };
      if (!name.starts_with("set_") && std::any_of(command.words.begin(), command.words.end(), has_files))
        tell_unread(command.place);
      return;
    }
    ++assignments_;
    const Assignment assignment(command.words);
    const auto& options = assignment.options;
    if (options.contains("-disable") || options.contains("-remove")) return;
    if (!options.contains("-name") || !assignment.value)
      throw Error(command.place, name + " needs -name, the name and a value");
    if (name == "set_global_assignment") {
      if (!options.contains("-section_id")) take_setting(upper_case(options.at("-name")), *assignment.value, command);
    } else if (!options.contains("-to") && Tcl::is_known(*assignment.value)) {
      listing_.set_parameter({options.at("-name"), *assignment.value, false, command.place});
    } else {
      listing_.project.warnings.push_back(fmt::format("{}: the project's value for the parameter {} was not applied",
                                                      command.place.text(), printable(options.at("-name"))));
    }
  }

  void take_setting(const std::string& key, const std::string& value, const Tcl::Command& command) {
    static const std::set<std::string> kFiles{"VHDL_FILE",   "MIF_FILE", "HEX_FILE",  "SDC_FILE",
                                              "SOURCE_FILE", "BDF_FILE", "AHDL_FILE", "QSYS_FILE",
                                              "IP_FILE",     "VQM_FILE", "EDIF_FILE"};
    const bool is_verilog = key == "VERILOG_FILE" || key == "SYSTEMVERILOG_FILE";
    const bool is_header = key == "VERILOG_INCLUDE_FILE";
    const bool is_folder = key == "SEARCH_PATH" || key == "USER_LIBRARIES";
    const Place& place = command.place;
    if (key == "QIP_FILE" || key == "SOURCE_TCL_SCRIPT_FILE") return read_script(value, command);
    if (!Tcl::is_known(value)) {
      if (is_verilog || is_header || is_folder || kFiles.contains(key) || key == "VERILOG_MACRO") tell_unread(place);
      return;
    }
    if (key == "TOP_LEVEL_ENTITY") listing_.set_top(value, place);
    if (key == "VERILOG_MACRO") listing_.add_define(value, place);
    if (key == "LAST_QUARTUS_VERSION") tcl_.variables["quartus(version)"] = value;
    for (const std::string& folder : split(is_folder ? value : "", ';')) listing_.add_include_folder(folder, place);
    if (!is_verilog && !is_header && !kFiles.contains(key)) return;
    if (key == "QSYS_FILE" || key == "IP_FILE") read_generated(value, command);
    listing_.add_file(value, base_of(value, command), place,
                      is_verilog  ? Listing::Role::source
                      : is_header ? Listing::Role::header
                                  : Listing::Role::by_name);
  }

  /// Paths are from the project's folder, but a .qip that people wrote may mean its own.
  Path base_of(const std::string& path, const Tcl::Command& command) const {
    const Path beside = command.file.parent_path();
    return find_as_saved(listing_.folder, path) || !find_as_saved(beside, path) ? listing_.folder : beside;
  }

  void read_script(const std::string& path, const Tcl::Command& command) {
    if (!Tcl::is_known(path)) return tell_unread(command.place);
    const std::optional<Path> file = listing_.locate(path, base_of(path, command), command.place);
    if (!file) return;
    const std::string outer = std::exchange(tcl_.variables["quartus(qip_path)"], (file->parent_path() / "").string());
    tcl_.run(*file);
    tcl_.variables["quartus(qip_path)"] = outer;
  }

  /// Quartus puts what it generates from a system into a folder of its name, with a .qip that lists it.
  void read_generated(const std::string& system, const Tcl::Command& command) {
    const Path folder = Path(replace_all(system, "\\", "/")).replace_extension();
    for (const Path& place : {folder / "synthesis", folder}) {
      const std::string list = (place / folder.filename()).string() + ".qip";
      if (find_as_saved(base_of(system, command), list)) return read_script(list, command);
    }
  }

  void tell_unread(const Place& place) {
    listing_.project.notes.push_back(place.text() + ": this line needs Quartus to run it, and was passed over");
  }

  /// Quartus finds a unit that no listed file has in a file of its name, in the project's folder or its search paths.
  void add_unlisted_sources() {
    std::map<std::string, Path> unlisted;
    std::error_code unreadable;
    for (const Path& folder : listing_.project.include_dirs) {
      for (const auto& entry : std::filesystem::directory_iterator(folder, unreadable)) {
        if (is_hdl(entry.path()) && entry.is_regular_file(unreadable))
          unlisted.emplace(lower_case(entry.path().stem().string()), entry.path());
      }
    }
    const std::vector<Path>& sources = listing_.project.sources;
    for (const Path& source : sources) unlisted.erase(lower_case(source.stem().string()));
    std::set<std::string> named{lower_case(listing_.project.top)};
    for (std::size_t read = 0; !unlisted.empty();) {
      for (; read < sources.size(); ++read) note_names(lower_case(read_file(sources[read])), unlisted, named);
      const auto next = std::find_if(unlisted.begin(), unlisted.end(),
                                     [&](const auto& entry) { return named.contains(entry.first); });
      if (next == unlisted.end()) break;
      listing_.add_file(next->second.string(), listing_.folder, {});
      unlisted.erase(next);
    }
  }

  /// Puts the unlisted files that a text names into `named`, and drops those whose unit it defines itself.
  static void note_names(const std::string& text, std::map<std::string, Path>& unlisted, std::set<std::string>& named) {
    constexpr std::string_view kLetters = "abcdefghijklmnopqrstuvwxyz0123456789_";
    std::array<std::string, 3> last;
    for (std::size_t at = 0; (at = text.find_first_of(kLetters, at)) != std::string::npos; at += last[2].size()) {
      last = {last[1], last[2], text.substr(at, text.find_first_not_of(kLetters, at) - at)};
      if (last[0] == "module" || (last[0] == "entity" && last[2] == "is")) unlisted.erase(last[1]);
      if (unlisted.contains(last[2])) named.insert(last[2]);
    }
  }

  Listing& listing_;
  Tcl tcl_;
  int assignments_ = 0;
};

}  // namespace

void read_quartus_project(Listing& listing) { QuartusReader(listing).read(); }

}  // namespace psim
