#include "recording/fst.hpp"

#include <fstream>

#include "system/process.hpp"

namespace psim {
namespace {

constexpr std::string_view kFstHeader{"\0\0\0\0\0\0\0\x01\x49", 9};
constexpr unsigned char kSkipBlock = 255;
/// The whole file, gzipped.
constexpr unsigned char kWrapperBlock = 254;

}  // namespace

bool looks_like_fst(std::string_view head) {
  return head.starts_with(kFstHeader) || head.starts_with(std::string_view("\xFE\0\0", 3));
}

std::string fst_problem(const Path& path) {
  std::ifstream file(path, std::ios::binary);
  std::error_code code;
  const std::uint64_t size = std::filesystem::file_size(path, code);
  if (!file || code) return "it cannot be read";
  // A simulator that did not close its file leaves the names beside it, and fst2vcd reads what there is.
  if (std::filesystem::exists(path.string() + ".hier")) return "";
  bool has_names = false;
  for (std::uint64_t at = 0; at < size;) {
    unsigned char head[9] = {};
    file.seekg(static_cast<std::streamoff>(at));
    if (!file.read(reinterpret_cast<char*>(head), sizeof head)) return "it is cut off";
    std::uint64_t length = 0;
    for (std::size_t i = 1; i < sizeof head; ++i) length = length << 8U | head[i];
    if (length < 8 || length > size - at - 1) return "it is cut off, or was never closed";
    has_names = has_names || head[0] == 4 || head[0] == 6 || head[0] == 7 || head[0] == kWrapperBlock;
    at += 1 + length;
  }
  return has_names ? "" : "it has no signal names, so it was never closed";
}

std::string fst_skip_block(std::string_view data) {
  std::string block(1, static_cast<char>(kSkipBlock));
  for (int shift = 56; shift >= 0; shift -= 8) block += static_cast<char>((data.size() + 8) >> shift);
  return block + std::string(data);
}

bool convert_to_fst(const Path& vcd, const Path& fst) {
  return run_program({"vcd2fst", "-Z", "-v", vcd.string(), "-f", fst.string()}).status == 0 && fst_problem(fst).empty();
}

}  // namespace psim
