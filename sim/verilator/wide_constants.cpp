#include "verilator/wide_constants.hpp"

#include "core/text.hpp"

namespace psim {

void mend_wide_constants(const Path& generated) {
  constexpr std::string_view kCall = "VL_CONSTHI_W_";
  // The call sets the words from bit `lsb` on, the highest first, and clears those above them.
  constexpr std::string_view kOwnWay = R"(#ifndef PANELSIM_WIDE_CONSTANTS
#define PANELSIM_WIDE_CONSTANTS
template <class Wide, class... Words>
inline auto* panelsim_high_words(int bits, int lsb, Wide&& wide, Words... given) {
  auto* const all = &wide[0];
  const unsigned words[] = {static_cast<unsigned>(given)...};
  for (int at = lsb / 32, left = sizeof...(given); at < (bits + 31) / 32; ++at) all[at] = left > 0 ? words[--left] : 0;
  return all;
}
#endif
)";
  for (const Path& file : std::vector<Path>(std::filesystem::directory_iterator(generated), {})) {
    std::string text = file.extension() == ".cpp" ? read_file(file) : "";
    if (text.find(kCall) == std::string::npos) continue;
    for (const char* count : {"1X(", "2X(", "3X(", "4X(", "5X(", "6X(", "7X(", "8X("})
      text = replace_all(text, std::string(kCall) + count, "panelsim_high_words(");
    write_file(file, std::string(kOwnWay) + text);
  }
}

}  // namespace psim
