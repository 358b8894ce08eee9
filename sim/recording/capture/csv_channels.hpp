#pragma once

#include "recording/capture/csv_heading.hpp"

namespace psim {

/// The cells of a table's first rows, from which to learn what its heading does not say.
using FirstRows = std::vector<std::vector<std::string_view>>;

/// A channel of a table, and how to read it.
struct CsvChannel {
  Signal signal;
  /// Its column; or, for a bus that is read from its bits, theirs.
  std::vector<std::size_t> columns;
  /// The radix of a bus; several if it is not stated, and the first rows leave them open.
  std::vector<Radix> radixes;
  bool radix_stated = false;

  /// Puts the four-state letters of its value in a row into `bits`. Throws an Error without a place.
  void read(const std::vector<std::string_view>& cells, std::string& bits) const;
};

/// The logic channels of a table. `radix` is for the buses that state none.
std::vector<CsvChannel> csv_channels(const CsvHeading& heading, const FirstRows& rows, std::optional<Radix> radix);

}  // namespace psim
