#include "report/scope.hpp"

#include <algorithm>
#include <cstring>

#include "core/simd.hpp"

namespace psim {
namespace {

constexpr int kCapturesPerRule = 3;
constexpr std::size_t kLongestPiece = 6144;
constexpr std::size_t kTransfersKept = 4096;
/// Four a line: enough for two frames of 1080 lines.
constexpr std::size_t kSyncsKept = 10'000;

PSIM_VECTORISED void add_base(const std::int64_t* __restrict offsets, std::size_t count, std::int64_t base,
                              std::int64_t* __restrict times) {
  for (std::size_t i = 0; i < count; ++i) times[i] = offsets[i] + base;
}

}  // namespace

Scope::Scope(bool streamed) : margin_(streamed ? 256 : 48) {}

void Scope::add(const Samples& samples) {
  if (!triggers_.empty()) take_due(count_);
  if (unknowns_.empty() || unknowns_.back().second != samples.unknown) unknowns_.emplace_back(count_, samples.unknown);
  while (unknowns_.size() > 1 && unknowns_[1].first <= oldest()) unknowns_.pop_front();
  for (std::size_t done = 0; done < samples.size;) {
    const std::size_t at = count_ % kDepth;
    const std::size_t count = std::min(samples.size - done, kDepth - at);
    std::memcpy(&values_[at], samples.values + done, count * sizeof(Word));
    add_base(samples.offsets + done, count, samples.base.ps, &times_[at]);
    done += count;
    count_ += count;
  }
}

void Scope::add(const LoggedTransfer& transfer) {
  if (transfers_.size() == kTransfersKept) transfers_.pop_front();
  transfers_.push_back(transfer);
}

void Scope::add(const SyncEvent& event) {
  if (syncs_.size() == kSyncsKept) syncs_.pop_front();
  syncs_.push_back(event);
}

void Scope::trigger(const Finding& finding) {
  if (++triggered_[info(finding.rule).name] > kCapturesPerRule) return;
  triggers_.push_back({finding, index_of(finding.span.to) + margin_ + 1});
}

void Scope::take_due(std::size_t count) {
  std::erase_if(triggers_, [&](const Trigger& trigger) {
    if (trigger.due > count) return false;
    captures_.push_back(capture(trigger.finding.span));
    captures_.back().finding = trigger.finding;
    return true;
  });
}

std::size_t Scope::index_of(Time time) const {
  std::size_t low = oldest();
  for (std::size_t high = count_; high - low > 1;) {
    const std::size_t middle = low + (high - low) / 2;
    (time_of(middle) <= time ? low : high) = middle;
  }
  return low;
}

std::vector<PinChange> Scope::piece(std::size_t from, std::size_t to) const {
  std::vector<PinChange> changes;
  auto unknown = unknowns_.begin();
  to = std::min(to + margin_ + 1, count_);
  for (std::size_t i = std::max(from, oldest() + margin_) - margin_; i < to; ++i) {
    while (std::next(unknown) != unknowns_.end() && std::next(unknown)->first <= i) ++unknown;
    const Levels levels{values_[i % kDepth], unknown->second};
    if (changes.empty() || levels != changes.back().levels || i + 1 == to) changes.push_back({time_of(i), levels});
  }
  return changes;
}

Capture Scope::capture(Span span) const {
  Capture result;
  if (count_ == 0) return result;
  const auto remembered = [&](Time time) { return oldest() == 0 || time_of(oldest()) <= time; };
  const std::size_t first = index_of(span.from);
  const std::size_t last = index_of(span.to);
  if (remembered(span.from) && last - first <= kLongestPiece) {
    result.pieces = {piece(first, last)};
  } else {
    if (remembered(span.from)) result.pieces.push_back(piece(first, first));
    if (remembered(span.to)) result.pieces.push_back(piece(last, last));
  }
  for (const std::vector<PinChange>& changes : result.pieces) {
    for (const LoggedTransfer& transfer : transfers_) {
      if (transfer.span.to >= changes.front().time && transfer.span.from <= changes.back().time)
        result.transfers.push_back(transfer);
    }
  }
  constexpr std::ptrdiff_t kSyncsAround = 8;
  const auto position = [&](Time time) {
    return std::partition_point(syncs_.begin(), syncs_.end(),
                                [&](const SyncEvent& event) { return event.time < time; }) -
           syncs_.begin();
  };
  result.syncs.assign(syncs_.begin() + std::max<std::ptrdiff_t>(position(span.from) - kSyncsAround, 0),
                      syncs_.begin() + std::min(position(span.to) + kSyncsAround, std::ssize(syncs_)));
  return result;
}

std::vector<Capture> Scope::finish(Time end) {
  if (count_ > 0 && time_of(count_ - 1) < end) {
    const Levels last{values_[(count_ - 1) % kDepth], unknowns_.back().second};
    add(Samples::single(end, last));
  }
  take_due(~std::size_t{0});
  std::stable_sort(captures_.begin(), captures_.end(),
                   [](const Capture& a, const Capture& b) { return a.finding->span.to < b.finding->span.to; });
  captures_.push_back(capture({end, end}));
  return std::move(captures_);
}

}  // namespace psim
