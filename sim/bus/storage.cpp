#include "bus/storage.hpp"

#include <cstring>

namespace psim::bus {

Storage::Page* Storage::find(std::uint64_t address) {
  const std::uint64_t number = address / kPageSize;
  if (last_ != nullptr && number == last_number_) return last_;
  const auto found = pages_.find(number);
  if (found == pages_.end()) return nullptr;
  last_number_ = number;
  return last_ = found->second.get();
}

Storage::Page& Storage::page_to_write(std::uint64_t address) {
  constexpr std::size_t kMostBytesHeld = std::size_t{1} << 30U;
  if (Page* page = find(address)) return *page;
  if (pages_.size() == kMostBytesHeld / kPageSize) throw Error("a memory would have to hold more than 1 GiB");
  return *(pages_[address / kPageSize] = std::make_unique<Page>());
}

bool Storage::read(std::uint64_t address, std::uint8_t* to, int count) {
  const Page* page = find(address);
  if (page == nullptr) {
    std::memset(to, 0, count);
    return false;
  }
  const std::size_t offset = address % kPageSize;
  std::memcpy(to, &page->bytes[offset], count);
  for (std::size_t at = offset; at < offset + count; ++at) {
    if ((page->written[at / 8] >> at % 8 & 1U) != 0) return true;
  }
  return false;
}

void Storage::write(std::uint64_t address, const std::uint8_t* from, const std::uint8_t* enables, int count) {
  Page& page = page_to_write(address);
  for (int i = 0; i < count; ++i) {
    if ((enables[i / 8] >> i % 8 & 1U) != 0) page.put(address % kPageSize + i, from[i]);
  }
}

void Storage::fill(std::uint64_t address, std::span<const std::uint8_t> bytes) {
  while (!bytes.empty()) {
    Page& page = page_to_write(address);
    const std::size_t offset = address % kPageSize;
    const std::size_t count = std::min(bytes.size(), kPageSize - offset);
    for (std::size_t i = 0; i < count; ++i) page.put(offset + i, bytes[i]);
    address += count;
    bytes = bytes.subspan(count);
  }
}

}  // namespace psim::bus
