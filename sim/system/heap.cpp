#include "system/heap.hpp"

#include <malloc.h>
#include <sys/mman.h>
#include <unistd.h>

#include <cstdlib>
#include <memory>

namespace psim {

void prefer_huge_pages() {
#if defined(__GLIBC__) && defined(MADV_HUGEPAGE)
  // These are the values that glibc moves to by itself once a block of that size has been freed.
  constexpr int kLargestInHeap = 32 << 20;
  ::mallopt(M_MMAP_THRESHOLD, kLargestInHeap);
  ::mallopt(M_TRIM_THRESHOLD, 2 * kLargestInHeap);
  // The heap keeps the block's addresses, and with them the advice.
  std::size_t size = std::size_t{30} << 20U;
  void* const block = std::malloc(size);
  void* start = block;
  const auto page = static_cast<std::size_t>(::sysconf(_SC_PAGESIZE));
  if (block != nullptr && std::align(page, page, start, size) != nullptr)
    ::madvise(start, size - size % page, MADV_HUGEPAGE);
  std::free(block);
#endif
}

void return_free_memory() {
#ifdef __GLIBC__
  ::malloc_trim(0);
#endif
}

}  // namespace psim
