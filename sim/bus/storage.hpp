#pragma once

#include <array>
#include <memory>
#include <span>
#include <unordered_map>

#include "bus/signals.hpp"

namespace psim::bus {

/// The bytes of an address space, of which only the pages that were written take room.
class Storage {
 public:
  /// Copies `count` bytes, which must lie in one page, as an aligned word does. Returns whether any was ever written;
  /// the others are 0.
  bool read(std::uint64_t address, std::uint8_t* to, int count);
  /// Writes the bytes of a word whose bits are set in `enables`.
  void write(std::uint64_t address, const std::uint8_t* from, const std::uint8_t* enables, int count);
  void fill(std::uint64_t address, std::span<const std::uint8_t> bytes);

 private:
  static constexpr std::size_t kPageSize = 4096;

  struct Page {
    std::array<std::uint8_t, kPageSize> bytes{};
    std::array<std::uint8_t, kPageSize / 8> written{};

    void put(std::size_t offset, std::uint8_t byte) {
      bytes[offset] = byte;
      written[offset / 8] |= 1U << offset % 8;
    }
  };

  Page* find(std::uint64_t address);
  Page& page_to_write(std::uint64_t address);

  std::unordered_map<std::uint64_t, std::unique_ptr<Page>> pages_;
  std::uint64_t last_number_ = 0;
  Page* last_ = nullptr;
};

/// What a memory holds at the start. Fails at its line on a load that cannot be read, or lies past `address_bits`.
Storage load_storage(const std::vector<MemoryLoad>& loads, int address_bits);

}  // namespace psim::bus
