#include "system/inputs.hpp"

#include "core/text.hpp"
#include "system/footprint.hpp"
#include "system/hash.hpp"

namespace psim {

Inputs Inputs::again(std::string_view list) {
  Inputs inputs;
  for (const std::string& path : split(list, '\0')) {
    if (!path.empty()) inputs.find(path);
  }
  return inputs;
}

const std::string* Inputs::find(const Path& path) {
  auto found = seen_.find(path.string());
  if (found == seen_.end()) {
    note_read(path);
    std::error_code absent;
    const bool exists = std::filesystem::is_regular_file(path, absent);
    found = seen_.emplace(path.string(), exists ? std::optional(read_file(path)) : std::nullopt).first;
  }
  return found->second ? &*found->second : nullptr;
}

const std::string& Inputs::read(const Path& path) {
  const std::string* content = find(path);
  if (content == nullptr) throw Error({shown(path)}, "there is no such file");
  return *content;
}

std::string Inputs::list() const {
  std::string text;
  for (const auto& [path, content] : seen_) text += path + '\0';
  return text;
}

std::string Inputs::hash() const {
  Hasher hasher;
  for (const auto& [path, content] : seen_) {
    hasher.add(path).add(content ? "file" : "none");
    if (content) hasher.add(*content);
  }
  return hasher.hex();
}

}  // namespace psim
