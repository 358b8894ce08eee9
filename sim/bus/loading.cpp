// Pictures and files, as the bytes of a memory.
#include <fmt/format.h>

#include "bus/storage.hpp"
#include "system/png.hpp"

namespace psim::bus {
namespace {

/// A pixel is a little-endian word, whose fields the name lists from the top bit down, as in Linux's DRM formats.
struct PixelLayout {
  struct Field {
    unsigned bits;
    unsigned shift;
  };

  std::string_view name;
  unsigned bytes;
  Field red;
  Field green;
  Field blue;
  /// Bits that are always set: an opaque alpha.
  std::uint32_t ones = 0;

  std::uint32_t pack(Colour colour) const {
    const auto put = [](Colour level, Field field) { return (level & 0xFFU) >> (8 - field.bits) << field.shift; };
    return put(colour >> 16U, red) | put(colour >> 8U, green) | put(colour, blue) | ones;
  }
};

constexpr PixelLayout kLayouts[] = {
    {"xrgb8888", 4, {8, 16}, {8, 8}, {8, 0}},  {"argb8888", 4, {8, 16}, {8, 8}, {8, 0}, 0xFF000000},
    {"xbgr8888", 4, {8, 0}, {8, 8}, {8, 16}},  {"abgr8888", 4, {8, 0}, {8, 8}, {8, 16}, 0xFF000000},
    {"rgbx8888", 4, {8, 24}, {8, 16}, {8, 8}}, {"bgrx8888", 4, {8, 8}, {8, 16}, {8, 24}},
    {"rgb888", 3, {8, 16}, {8, 8}, {8, 0}},    {"bgr888", 3, {8, 0}, {8, 8}, {8, 16}},
    {"rgb565", 2, {5, 11}, {6, 5}, {5, 0}},    {"bgr565", 2, {5, 0}, {6, 5}, {5, 11}},
    {"xrgb1555", 2, {5, 10}, {5, 5}, {5, 0}},  {"xrgb4444", 2, {4, 8}, {4, 4}, {4, 0}},
    {"rgb332", 1, {3, 5}, {3, 2}, {2, 0}},     {"r8", 1, {8, 0}, {0, 0}, {0, 0}},
};

const PixelLayout& layout_named(const Node& name) {
  std::vector<std::string> names;
  for (const PixelLayout& layout : kLayouts) names.emplace_back(layout.name);
  return kLayouts[name.choice(names)];
}

void require_room(const MemoryLoad& load, std::uint64_t size, int address_bits) {
  if (size == 0) load.file.fail(fmt::format("'{}' is empty", load.file.text()));
  if (load.at + size - 1 <= low_bits(address_bits)) return;
  load.file.fail(
      fmt::format("'{}' would end at 0x{:X}, past the design's last address, 0x{:X}; if its port counts words, set "
                  "addresses = \"words\"",
                  load.file.text(), load.at + size - 1, low_bits(address_bits)));
}

void load_picture(Storage& storage, const MemoryLoad& load, int address_bits) {
  constexpr std::int64_t kLongestStride = std::int64_t{1} << 32U;
  const PixelLayout& layout = layout_named(*load.format);
  const Image image = file_reader().image(load.file);
  std::vector<std::uint8_t> line(std::size_t{layout.bytes} * image.width);
  const std::uint64_t stride = load.stride ? load.stride->integer(1, kLongestStride) : line.size();
  if (stride < line.size()) {
    load.stride->fail(fmt::format("a stride counts bytes, and a line of '{}' takes {}", load.file.text(), line.size()));
  }
  require_room(load, stride * (image.height - 1) + line.size(), address_bits);
  for (int y = 0; y < image.height; ++y) {
    auto byte = line.begin();
    for (int x = 0; x < image.width; ++x) {
      const std::uint32_t pixel = layout.pack(image.at(x, y));
      for (unsigned n = 0; n < layout.bytes; ++n) *byte++ = static_cast<std::uint8_t>(pixel >> 8 * n);
    }
    storage.fill(load.at + stride * y, line);
  }
}

}  // namespace

Storage load_storage(const std::vector<MemoryLoad>& loads, int address_bits) {
  Storage storage;
  for (const MemoryLoad& load : loads) {
    if (load.format) {
      load_picture(storage, load, address_bits);
      continue;
    }
    const Path path = path_of(load.file);
    const std::string bytes = load.file.blame([&] { return read_file(path); });
    require_room(load, bytes.size(), address_bits);
    storage.fill(load.at, {reinterpret_cast<const std::uint8_t*>(bytes.data()), bytes.size()});
  }
  return storage;
}

}  // namespace psim::bus
