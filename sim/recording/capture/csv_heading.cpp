#include "recording/capture/csv_heading.hpp"

#include <algorithm>

#include "core/text.hpp"

namespace psim {
namespace {

using Cells = std::vector<std::string>;

Cells cells_of(std::string_view line, char separator) {
  std::vector<std::string_view> cells;
  split_cells(line, separator, cells);
  return {cells.begin(), cells.end()};
}

std::ptrdiff_t filled(const Cells& cells) {
  return std::count_if(cells.begin(), cells.end(), [](const std::string& cell) { return !cell.empty(); });
}

/// The one that makes the most cells of the line. A tie goes against the comma, which may be a decimal one.
char separator_of(std::string_view line) {
  char best = '\t';
  for (const char other : {';', ','}) {
    if (filled(cells_of(line, other)) > filled(cells_of(line, best))) best = other;
  }
  return best;
}

std::string_view without_brackets(std::string_view text) {
  constexpr std::string_view kAround = " #_/:[]()";
  text.remove_prefix(std::min(text.find_first_not_of(kAround), text.size()));
  return text.substr(0, text.find_last_not_of(kAround) + 1);
}

std::optional<TimeColumn> time_title(const std::string& title, std::size_t index) {
  using Kind = TimeColumn::Kind;
  const std::string name = lower_case(without_brackets(title));
  if (name == "sample in buffer") return TimeColumn{index, Kind::count};
  for (const char* count : {"sample", "samples", "sample number", "sample index", "samplenum"}) {
    if (index == 0 && name == count) return TimeColumn{index, Kind::count};
  }
  if (name.ends_with("seconds") && time_unit_named(name)) return TimeColumn{index, Kind::time, time_unit_named(name)};
  for (const std::string_view word : {"time unit", "timestamp", "time in", "time", "t"}) {
    if (!name.starts_with(word)) continue;
    const std::string_view rest = without_brackets(std::string_view(name).substr(word.size()));
    const std::optional<Ratio> unit = time_unit_named(rest);
    if (word == "t" && index > 0) break;
    if (unit || rest.empty() || rest == "utc" || rest.starts_with("iso"))
      return TimeColumn{index, word == "time unit" ? Kind::nominal : Kind::time, unit};
  }
  return std::nullopt;
}

std::vector<TimeColumn> time_columns(const Cells& titles) {
  std::vector<TimeColumn> found;
  for (std::size_t i = 0; i < titles.size(); ++i) {
    if (const std::optional<TimeColumn> column = time_title(titles[i], i)) found.push_back(*column);
  }
  return found;
}

class HeadingReader {
 public:
  /// Takes in a line; true if it is the first row of values.
  bool take(const std::string& line) {
    const bool remark = is_csv_remark(line);
    if (!heading_.titles.empty() && take_under_titles(cells_of(line, heading_.separator), remark)) return found_values_;
    const char separator = separator_of(line);
    Cells cells = cells_of(line, separator);
    if (take_facts(line) || filled(cells) < 2 || take_group(cells)) return false;
    if (remark && time_columns(cells).empty()) return false;
    heading_.separator = separator;
    // sigrok can leave the titles out, and its channels may be called 0 and 1.
    found_values_ = !channels_.empty() && cells != channels_ && cell_time(cells[0]);
    if (found_values_) {
      const bool timed = cells.size() > channels_.size();
      cells = channels_;
      if (timed) cells.insert(cells.begin(), "Time");
    }
    heading_.titles = cells;
    heading_.radixes.clear();
    const std::vector<TimeColumn> times = time_columns(cells);
    heading_.time = times.empty() ? std::nullopt : std::optional(times[0]);
    return found_values_;
  }

  CsvHeading finish(const std::string& file) {
    Cells& titles = heading_.titles;
    if (heading_.time && std::count(titles.begin(), titles.end(), titles[heading_.time->index]) > 1)
      throw Error({file}, "the table has several columns of times; export the digital channels alone, with one");
    // sigrok's titles are by default the channels' units, and only its comment names them.
    if (heading_.column("logic")) {
      const std::size_t first = heading_.time ? 1 : 0;
      for (std::size_t i = first; i < titles.size(); ++i) {
        const bool logic = lower_case(titles[i]) == "logic";
        const std::size_t channel = i - first;
        titles[i] = !logic ? "" : channel < channels_.size() ? channels_[channel] : "D" + std::to_string(channel);
      }
    }
    return std::move(heading_);
  }

  bool has_time_titles() const { return heading_.time.has_value(); }

 private:
  /// Whether the cells are values, radixes or units of the titles so far.
  bool take_under_titles(const Cells& cells, bool remark) {
    const std::size_t at = heading_.time ? heading_.time->index : 0;
    if (at >= cells.size()) return false;
    // The ILA's starts with "Radix - UNSIGNED".
    if (heading_.time && !cell_time(cells[at]) && (radix_named(cells[at]) || radix_named(cells.back()))) {
      heading_.radixes = cells;
      return true;
    }
    if (const auto unit = time_unit_named(without_brackets(cells[at])); unit && heading_.time) {
      heading_.time->unit = heading_.time->unit.value_or(*unit);
      return true;
    }
    const bool as_wide = cells.size() == heading_.titles.size();
    // A row with a bad time is still a row, so that it is refused as one.
    const bool badly_timed = heading_.time && as_wide && !remark &&
                             (cells.size() > 2 || cell_level(cells.back()) != 0) && time_columns(cells).empty();
    const bool timed = cell_time(cells[at]) && (heading_.time ? cells.size() > 1 : as_wide);
    found_values_ = cells != channels_ && (timed || badly_timed);
    return found_values_;
  }

  /// sigrok's "; Samplerate: 1 MHz" and "; Channels (2/8): SCL, SDA", also after a spreadsheet has cut them up.
  bool take_facts(const std::string& line) {
    const std::string text = replace_all(replace_all(replace_all(line, "\"", ""), "\t", ","), ";", ",");
    const std::string lower = lower_case(text);
    const std::size_t start = std::min(lower.find_first_not_of(" ,#/"), lower.size());
    const std::string_view words = std::string_view(lower).substr(start);
    heading_.from_sigrok = heading_.from_sigrok || words.starts_with("csv generated by libsigrok ");
    if (const std::size_t colon = text.find("):"); words.starts_with("channels (") && colon != std::string::npos) {
      channels_ = cells_of(text.substr(colon + 2), ',');
      return true;
    }
    for (const std::string_view key : {"samplerate", "sample rate", "meta samplerate"}) {
      if (!words.starts_with(key)) continue;
      const std::size_t number = words.find_first_not_of(" :=,", key.size());
      if (const auto period = period_of_rate(words.substr(std::min(number, words.size()))))
        heading_.sample_period = period;
      return true;
    }
    return false;
  }

  /// "db[1..0] =, db[1], db[0], hex"
  bool take_group(const Cells& cells) {
    if (!cells[0].ends_with('=') || cells.size() < 3) return false;
    heading_.groups[std::string(trim(cells[0].substr(0, cells[0].size() - 1)))] = {{cells.begin() + 1, cells.end() - 1},
                                                                                   radix_named(cells.back())};
    return true;
  }

  CsvHeading heading_;
  Cells channels_;
  bool found_values_ = false;
};

}  // namespace

std::optional<std::size_t> CsvHeading::column(std::string_view title) const {
  const std::string wanted = lower_case(title);
  for (std::size_t i = 0; i < titles.size(); ++i) {
    if (lower_case(titles[i]) == wanted) return i;
  }
  return std::nullopt;
}

bool is_csv_remark(std::string_view line) {
  const std::size_t start = line.find_first_not_of(" \t,;\"");
  if (start == std::string_view::npos) return true;
  const std::string_view text = line.substr(start);
  // A spreadsheet has these in place of a number.
  for (const std::string_view error : {"#DIV/0!", "#N/A", "#NAME?", "#NULL!", "#NUM!", "#REF!", "#VALUE!"}) {
    if (text.starts_with(error)) return false;
  }
  if (text.starts_with("###") && cell_level(text.substr(text.size() - 1)) != 0) return false;
  if (text.starts_with('#') || text.starts_with("//") || text.starts_with("```")) return true;
  return line.substr(0, start).find(';') != std::string_view::npos &&
         std::isalpha(static_cast<unsigned char>(text[0])) != 0;
}

CsvHeading read_csv_heading(TextLines& lines, TextLines::Line& line) {
  constexpr std::size_t kLargestHeading = 2 * TextLines::kLongestLine;
  constexpr int kMostHeadingLines = 20'000;
  HeadingReader reader;
  for (std::size_t size = 0; size < kLargestHeading && lines.next(line) && line.number < kMostHeadingLines;
       size += line.text.size()) {
    if (reader.take(line.text)) return reader.finish(lines.name());
  }
  if (reader.has_time_titles()) throw Error({lines.name()}, "the table has titles, but no row with a time and values");
  throw Error({lines.name()},
              "this is not a VCD or FST waveform, a sigrok session, or a table of samples with the channels' names "
              "above it");
}

}  // namespace psim
