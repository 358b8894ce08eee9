// The linker sends the program's own calls of these two functions here, so that --watch learns of every file that a
// run reads, whichever reader it is for, and of the scratch folders that hold no inputs.
#include <cstdio>

#include "system/footprint.hpp"

// NOLINTBEGIN(bugprone-reserved-identifier,readability-identifier-naming): the linker chooses the names
extern "C" {

std::FILE* __real_fopen(const char* path, const char* mode);
char* __real_mkdtemp(char* pattern);

std::FILE* __wrap_fopen(const char* path, const char* mode) {
  if (mode[0] == 'r') psim::note_read(path);
  return __real_fopen(path, mode);
}

char* __wrap_mkdtemp(char* pattern) {
  char* folder = __real_mkdtemp(pattern);
  if (folder != nullptr) psim::note_own(folder);
  return folder;
}
}
// NOLINTEND(bugprone-reserved-identifier,readability-identifier-naming)
