#include "core/line_faults.hpp"

#include <fmt/format.h>

#include "core/text.hpp"

namespace psim {
namespace {

/// A fault that is its own cure.
LineFault exchange_of(std::string message, std::string remedy, const std::function<Word(Word)>& change) {
  return {{std::move(message), "", std::move(remedy)}, change, 0, change};
}

}  // namespace

std::vector<LineFault> line_faults(const std::string& group, const std::vector<std::string>& names) {
  const int count = static_cast<int>(names.size());
  const Word all = low_bits(count);
  const std::string order = "check the order of the bits, in the design and in the bench's pins";
  std::vector<LineFault> faults;
  for (int a = 0; a < count; ++a) {
    for (int b = a + 1; b < count; ++b) {
      faults.push_back(exchange_of(fmt::format("{} and {} are swapped", names[a], names[b]), order, [=](Word word) {
        return ((word & bit(a)) != 0) == ((word & bit(b)) != 0) ? word : word ^ bit(a) ^ bit(b);
      }));
    }
  }
  if (count > 3) {
    faults.push_back(exchange_of(fmt::format("the bits of {} are in reverse order", group), order, [=](Word word) {
      Word reversed = 0;
      for (int i = 0; i < count; ++i) reversed |= (word & bit(i)) != 0 ? bit(count - 1 - i) : 0;
      return reversed;
    }));
  }
  if (const auto half = static_cast<unsigned>(count / 2); count > 2 && count % 2 == 0) {
    faults.push_back(exchange_of(fmt::format("the two halves of {} are exchanged", group), order,
                                 [=](Word word) { return (word << half | (word & all) >> half) & all; }));
  }
  if (count > 1)
    faults.push_back(
        exchange_of(group + " is inverted", "remove the inversion", [=](Word word) { return word ^ all; }));
  for (int i = 0; i < count; ++i) {
    const auto without = [=](Word word) { return word & ~bit(i); };
    const std::string drive = fmt::format("check what drives {}", names[i]);
    faults.push_back({{names[i] + " is stuck low", "", drive}, without, bit(i), without});
    faults.push_back(
        {{names[i] + " is stuck high", "", drive}, [=](Word word) { return word | bit(i); }, bit(i), without});
  }
  for (int i = 0; i < count; ++i)
    faults.push_back(
        exchange_of(names[i] + " is inverted", "remove the inversion", [=](Word word) { return word ^ bit(i); }));
  for (int by = 1; by < count; ++by) {
    const auto down = [=](Word word) { return (word & all) >> static_cast<unsigned>(by); };
    const auto up = [=](Word word) { return word << static_cast<unsigned>(by) & all; };
    const std::string align = "connect the most significant bit to " + names.back();
    faults.push_back(
        {{fmt::format("{} is shifted down by {}", group, counted(by, "bit")), "", align}, down, low_bits(by), up});
    faults.push_back(
        {{fmt::format("{} is shifted up by {}", group, counted(by, "bit")), "", align}, up, all & ~down(all), down});
  }
  return faults;
}

}  // namespace psim
