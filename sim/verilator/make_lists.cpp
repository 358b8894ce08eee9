#include "verilator/make_lists.hpp"

#include <algorithm>
#include <sstream>

#include "core/text.hpp"

namespace psim {

MakeLists::MakeLists(const Path& folder) : folder_(folder) {
  const std::string text = replace_all(read_file(folder / "Vdesign_classes.mk"), "\\\n", " ");
  for (const std::string& line : split(text, '\n')) {
    std::istringstream words(line.substr(0, line.find('#')));
    std::string name;
    std::string sign;
    if (!(words >> name >> sign) || !sign.ends_with('=')) continue;
    std::vector<std::string>& values = variables_[name];
    if (sign != "+=") values.clear();
    for (std::string word; words >> word;) values.push_back(word);
  }
  const std::vector<std::string> runtime = (*this)["VM_GLOBAL_FAST"];
  if ((*this)["VM_CLASSES_FAST"].empty() || (*this)["VM_TIMING"].empty() ||
      std::find(runtime.begin(), runtime.end(), "verilated") == runtime.end())
    throw Error(
        "this Verilator lists its files in a form that panelsim does not know; the README names the releases that "
        "work");
}

std::vector<std::string> MakeLists::operator[](const std::string& name) const {
  const auto found = variables_.find(name);
  return found == variables_.end() ? std::vector<std::string>{} : found->second;
}

bool MakeLists::is_large() const {
  constexpr std::uintmax_t kLeastHotBytes = 1'200'000;
  return bytes_in(hot_files()) >= kLeastHotBytes;
}

std::vector<Path> MakeLists::files(const std::string& kind) const {
  std::vector<Path> found;
  for (const char* list : {"VM_CLASSES_", "VM_SUPPORT_"}) {
    for (const std::string& name : (*this)[list + kind]) found.push_back(folder_ / (name + ".cpp"));
  }
  return found;
}

std::uintmax_t bytes_in(const std::vector<Path>& files) {
  std::uintmax_t bytes = 0;
  for (const Path& file : files) bytes += std::filesystem::file_size(file);
  return bytes;
}

}  // namespace psim
