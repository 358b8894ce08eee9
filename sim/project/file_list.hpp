// The text of a .f file list.
#pragma once

#include <vector>

#include "system/files.hpp"

namespace psim {

using ListWords = std::vector<std::pair<std::string, Place>>;

/// The words of a file list, with their lines. A line that names a file is one word, spaces and all.
ListWords list_words(const Path& list);

/// The text with each $NAME, ${NAME} and $(NAME) taken from the environment. One that is not set is an Error.
std::string with_variables(std::string text, const Place& place);

}  // namespace psim
