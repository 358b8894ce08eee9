#include "dcs/window_checks.hpp"

#include <fmt/format.h>

#include "core/text.hpp"
#include "dcs/rules.hpp"

namespace psim::dcs {
namespace {

constexpr Rule kWindowRule = dcs_rule("window");
/// A smaller window is too easily filled by chance.
constexpr std::int64_t kTellingArea = 64;

Point turned(Point size) { return {size.y, size.x}; }

std::string turning_remedy(unsigned access) {
  return (access & kMv) == 0 ? "set MV (0x20) in MADCTL to turn the picture, with MX or MY; or exchange the two ranges"
                             : "clear MV (0x20) in MADCTL, or give CASET the long side and RASET the short one";
}

Words outside_words(const Burst& burst) {
  const Rect all = window_of(kWholeMemory, burst.access);
  Words words{fmt::format("{} went outside the memory, and {} lost", counted(burst.outside, "pixel"),
                          burst.outside == 1 ? "is" : "are"),
              fmt::format("the window is {}; with MV {}, the memory has {}", window_text(burst.window),
                          (burst.access & kMv) != 0 ? "set" : "clear", window_text(all))};
  if (burst.window.last.x <= all.width() && burst.window.last.y <= all.height()) {
    words.remedy = "the end of a window is its last address: send the start plus the size, less 1";
  } else if (window_of(kWholeMemory, burst.access ^ kMv).contains(burst.window)) {
    words.message = "wrong rotation: " + words.message;
    words.remedy = turning_remedy(burst.access);
  }
  return words;
}

/// Why a picture of the glass's size is not on the glass, if it is not.
std::optional<Words> misplaced(const Rect& window, unsigned access, const Glass& glass) {
  const Rect wanted = window_of(glass.area(), access);
  if (window == wanted || window.empty()) return std::nullopt;
  const std::string context = fmt::format("it is at {}; with MADCTL 0x{:02X} the glass is at {}", window_text(window),
                                          access, window_text(wanted));
  if (window.size() == wanted.size()) {
    return Words{window.first == Point{} ? "the picture lacks the glass's offset, so part of it is out of sight"
                                         : "the picture has the wrong offset, so part of it is out of sight",
                 context, offset_remedy(wanted.first - window.first)};
  }
  if (window.size() != turned(wanted.size())) return std::nullopt;
  return Words{fmt::format("wrong rotation: the picture is {}x{}, and the glass {}x{}", window.width(), window.height(),
                           wanted.width(), wanted.height()),
               context, turning_remedy(access)};
}

}  // namespace

std::string offset_remedy(Point missing) {
  std::vector<std::string> steps;
  for (const auto& [amount, what] : {std::pair(missing.x, "the columns of CASET"), {missing.y, "the rows of RASET"}}) {
    if (amount > 0) steps.push_back(fmt::format("add {} to {}", amount, what));
    if (amount < 0) steps.push_back(fmt::format("take {} from {}", -amount, what));
  }
  return join(steps, " and ");
}

WindowChecks::WindowChecks(const Context& context) : context_(context) {
  context.declare(kWindowRule);
  context.ledger.excuse(kWindowRule, "no pixel was sent");
}

void WindowChecks::judge(const Burst& burst, const Glass& glass, bool cut_off) {
  repeating_ = 0;
  if (burst.transfers == 0) return;
  context_.ledger.require(kWindowRule, !burst.window.empty() && burst.outside == 0, burst.span, [&] {
    if (!burst.window.empty()) return outside_words(burst);
    return Words{"the window starts after its end: " + window_text(burst.window),
                 "no sheet says where the pixels then go; the model drops them",
                 "send the first address and then the last, each with its high byte first"};
  });
  lost_much_ = lost_much_ || burst.window.empty() || burst.outside > burst.pixels / 8;
  if (burst.window.empty()) return;
  weigh_format(burst, cut_off);
  last_ = burst;
  if (burst.window.size() == glass.size() || burst.window.size() == turned(glass.size())) whole_ = burst;
  if (burst.window.area() >= kWholeMemory.area() / 4) note_size(burst.window.size());
}

void WindowChecks::weigh_format(const Burst& burst, bool cut_off) {
  const std::int64_t area = burst.window.area();
  const std::int64_t filling = burst.packing.transfers(area);
  transfers_ += burst.transfers;
  if (burst.transfers == filling) {
    fitting_ += burst.transfers;
  } else if (burst.transfers == burst.other.transfers(area) && (!cut_off || area >= kTellingArea)) {
    misfitting_ += burst.transfers;
    if (!misfit_) misfit_ = burst;
  }
}

void WindowChecks::note_size(Point size) {
  constexpr std::size_t kSizesKept = 8;
  for (std::size_t i = 0; i < large_sizes_.size(); i += 2) {
    if (large_sizes_[i] == size.x && large_sizes_[i + 1] == size.y) return;
  }
  if (large_sizes_.size() < 2 * kSizesKept) large_sizes_.insert(large_sizes_.end(), {size.x, size.y});
}

void WindowChecks::judge_area(std::uint8_t code, const Registers& registers, Span span) const {
  if (code == ptlar) {
    const int last = std::max(registers.number(ptlar), registers.number(ptlar, 1));
    context_.ledger.require(kWindowRule, last < kMemoryRows, span, [&] {
      return Words{fmt::format("the partial area has row {}, but the memory ends at {}", last, kMemoryRows - 1), "",
                   "give PTLAR the first and the last row that are shown"};
    });
    return;
  }
  context_.ledger.require(kWindowRule, registers.can_scroll(), span, [&]() -> Words {
    const int top = registers.number(vscrdef);
    const int rows = registers.number(vscrdef, 1);
    const int bottom = registers.number(vscrdef, 2);
    const std::string context = "the sheets leave the picture undefined; the model does not scroll it";
    if (top + rows + bottom != kMemoryRows) {
      return {fmt::format("the scrolling areas have {} + {} + {} rows, but the memory has {}", top, rows, bottom,
                          kMemoryRows),
              context, "count the rows that the glass does not show into the fixed areas of VSCRDEF"};
    }
    return {fmt::format("scrolling starts at row {}, but the scrolling area is rows {} to {}", registers.number(vscsad),
                        top, top + rows - 1),
            context, "give VSCSAD a row of the memory that lies in the scrolling area"};
  });
}

std::optional<Words> WindowChecks::wrong_format(bool sent_colmod) const {
  constexpr int kTellingRepeat = 96;
  const bool by_count = misfit_ && misfitting_ > fitting_ && 4 * misfitting_ >= transfers_;
  if (!by_count && (longest_repeat_ < kTellingRepeat || fitting_ > 0)) return std::nullopt;
  const Burst& burst = by_count ? *misfit_ : *last_;
  const int set = burst.packing.depth;
  const int meant = burst.other.depth;
  return Words{fmt::format("{}-bit pixels are sent in {}-bit mode{}", meant, set,
                           sent_colmod ? "" : ", which the chip is in until it gets COLMOD"),
               by_count
                   ? fmt::format("a window of {} got {}, and takes {}", counted(burst.window.area(), "pixel"),
                                 counted(burst.transfers, "transfer"), burst.packing.transfers(burst.window.area()))
                   : fmt::format("plain areas repeat every {} bytes, but a pixel takes {}", burst.other.transfers(1),
                                 burst.packing.transfers(1)),
               fmt::format("send COLMOD (0x3A) with 0x{} before the pixels", meant == kDepth16 ? "55" : "66")};
}

bool WindowChecks::finish(const Registers& registers, const Glass& glass, const FrameMemory& memory, bool sent_colmod,
                          Time end) {
  if (!last_) return lost_much_;
  std::optional<Words> fault = wrong_format(sent_colmod);
  // A design that scrolls draws out of sight on purpose.
  if (!fault && !registers.modes().scrolling) {
    if (whole_ && whole_->outside == 0) fault = misplaced(whole_->window, whole_->access, glass);
    if (!whole_ && !memory.fills_the_glass() && last_->pixels >= last_->window.area())
      fault = misplaced(window_of(memory.drawn(), last_->access), last_->access, glass);
  }
  if (fault) context_.ledger.require(kWindowRule, false, {end, end}, [&] { return *fault; });
  return fault || lost_much_;
}

}  // namespace psim::dcs
