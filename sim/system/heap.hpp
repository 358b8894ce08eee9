#pragma once

namespace psim {

/// Asks for the next 30 MB of the heap in huge pages, where the system has them. Touching a few pictures page by page
/// is otherwise a quarter of a short check's time.
void prefer_huge_pages();

/// Gives the system back what the heap holds free.
void return_free_memory();

}  // namespace psim
