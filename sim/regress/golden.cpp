#include "regress/golden.hpp"

#include <fmt/format.h>
#include <unistd.h>

#include <charconv>

#include "recording/fst/bytes.hpp"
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

/// What hash_of() gives for the bytes, which are read bit by bit.
std::string checksum_of(FstExtent bytes, std::string_view more = {}) {
  constexpr std::uint64_t kPiece = 1U << 20U;
  Hasher hasher;
  const auto add = [&](std::string_view text) { hasher.add_bytes(text.data(), text.size()); };
  add(fmt::format("{}:", bytes.size() + more.size()));
  while (bytes.size() > 0) add(bytes.take(std::min(bytes.size(), kPiece)).read());
  add(more);
  return hasher.hex();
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
  if (std::filesystem::is_directory(path)) throw Error({shown(path)}, "cannot read: it is a folder");
  FstExtent file(path);
  const std::size_t tail_size = kGoldenMark.size() + kLengthDigits + kChecksumDigits;
  if (FstExtent(file)
          .take(std::min<std::uint64_t>(file.size(), tail_size))
          .read()
          .starts_with("version https://git-lfs"))
    throw damaged("it is only a Git LFS pointer");
  const std::string tail = file.size() < tail_size ? "" : file.take_last(tail_size).read();
  if (!tail.starts_with(kGoldenMark)) throw damaged("it is cut off, or is no golden");
  const std::string_view summed = std::string_view(tail).substr(0, tail_size - kChecksumDigits);
  if (checksum_of(file, summed) != tail.substr(summed.size())) throw damaged("its checksum is wrong");
  std::size_t length = 0;
  std::from_chars(summed.data() + kGoldenMark.size(), summed.data() + summed.size(), length);
  if (length > file.size()) throw damaged("its manifest is too long");
  Json manifest = parse_json(file.take_last(length).read());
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
  std::string block = fst_block(FstBlock::skip, fmt::format("{}{}{:0{}}{:{}}", text, kGoldenMark, text.size(),
                                                            kLengthDigits, "", kChecksumDigits));
  block.resize(block.size() - kChecksumDigits);
  block += checksum_of(FstExtent(recording), block);
  // Made outside the goldens' folder, it leaves nothing there if the process is killed.
  const std::unique_ptr<std::FILE, int (*)(std::FILE*)> file(std::fopen(recording.c_str(), "abe"), std::fclose);
  if (!file || std::fwrite(block.data(), 1, block.size(), file.get()) != block.size() || std::fflush(file.get()) != 0 ||
      ::fsync(::fileno(file.get())) != 0)
    throw system_error(recording, "write");
  make_folder(path.parent_path());
  move_file(recording, path);
}

}  // namespace psim
