#include "regress/golden.hpp"

#include <fmt/format.h>

#include <charconv>

#include "recording/fst.hpp"
#include "system/hash.hpp"

namespace psim {
namespace {

constexpr int kGoldenFormat = 1;
constexpr std::string_view kGoldenMark = "\npanelsim golden ";
constexpr std::size_t kLengthDigits = 10;
constexpr std::size_t kChecksumDigits = 32;

/// Whether everything that a comparison reads is there, with the right type.
bool is_well_formed(const Json& manifest) {
  if (!manifest.value("pins", Json()).is_string() || !manifest.value("displays", Json()).is_object()) return false;
  return std::all_of(manifest["displays"].begin(), manifest["displays"].end(), [](const Json& display) {
    if (!display.is_object() || !display.value("measured", Json()).is_object() ||
        !display.value("rules", Json()).is_object())
      return false;
    return std::all_of(display["rules"].begin(), display["rules"].end(), [](const Json& rule) {
      return rule.is_object() && rule.value("status", Json()).is_string() && rule.value("margin", Json(0)).is_number();
    });
  });
}

}  // namespace

Json make_manifest(const Report& report, const std::string& pin_hash) {
  Json displays = displays_json(report);
  for (Json& display : displays) {
    display.erase("notes");
    for (Json& rule : display["rules"]) {
      Json kept{{"status", rule["status"]}};
      if (rule.contains("margin")) kept["margin"] = rule["margin"];
      rule = kept;
    }
  }
  return {{"format", kGoldenFormat}, {"pins", pin_hash}, {"displays", displays}};
}

Json read_golden(const Path& path) {
  const auto damaged = [&](std::string_view why) {
    return DamagedGolden(
        {shown(path)},
        fmt::format("the golden is damaged: {}; restore it from version control, or write it again with --update",
                    why));
  };
  const std::string bytes = read_file(path);
  if (bytes.starts_with("version https://git-lfs")) throw damaged("it is only a Git LFS pointer");
  const std::size_t tail = kGoldenMark.size() + kLengthDigits + kChecksumDigits;
  if (bytes.size() < tail || bytes.compare(bytes.size() - tail, kGoldenMark.size(), kGoldenMark) != 0)
    throw damaged("it is cut off, or is no golden");
  const std::string_view body = std::string_view(bytes).substr(0, bytes.size() - kChecksumDigits);
  if (hash_of(body) != bytes.substr(body.size())) throw damaged("its checksum is wrong");
  std::size_t length = 0;
  std::from_chars(body.data() + body.size() - kLengthDigits, body.data() + body.size(), length);
  if (length > bytes.size() - tail) throw damaged("its manifest is too long");
  Json manifest = parse_json(body.substr(bytes.size() - tail - length, length));
  if (!manifest.is_object() || !manifest.value("format", Json()).is_number_integer())
    throw damaged("its manifest cannot be read");
  if (manifest["format"] > kGoldenFormat) {
    throw Error({shown(path)}, fmt::format("the golden has format {}, from a newer panelsim; this one reads up to {}",
                                           manifest["format"].dump(), kGoldenFormat));
  }
  if (!is_well_formed(manifest)) throw damaged("its manifest cannot be read");
  return manifest;
}

void write_golden(const Path& path, const Path& recording, const Json& manifest) {
  const std::string text = manifest.dump(-1, ' ', false, Json::error_handler_t::replace);
  std::string bytes =
      read_file(recording) + fst_skip_block(fmt::format("{}{}{:0{}}{:{}}", text, kGoldenMark, text.size(),
                                                        kLengthDigits, "", kChecksumDigits));
  bytes.resize(bytes.size() - kChecksumDigits);
  bytes += hash_of(bytes);
  // Made outside the goldens' folder, it leaves nothing there if the process is killed.
  OutputFile file(recording);
  file.write(bytes);
  file.close(true);
  make_folder(path.parent_path());
  move_file(recording, path);
}

}  // namespace psim
