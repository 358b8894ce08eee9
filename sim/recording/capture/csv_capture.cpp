#include "recording/capture/csv_capture.hpp"

#include <fmt/format.h>

#include <deque>

#include "core/text.hpp"
#include "recording/capture/csv_channels.hpp"
#include "recording/capture/sample_grid.hpp"

namespace psim {
namespace {

class CsvCapture : public CaptureReader {
 public:
  CsvCapture(ByteSource& source, const CaptureHints& hints)
      : source_(source), lines_(source), heading_(read_csv_heading(lines_, line_)) {
    const FirstRows rows = look_ahead();
    channels_ = csv_channels(heading_, rows, hints.radix);
    if (channels_.empty())
      throw Error({lines_.name()}, "the table has no digital channel; export those, not analog ones");
    std::vector<Signal> signals;
    for (const CsvChannel& channel : channels_) signals.push_back(channel.signal);
    declare(std::move(signals));
    window_column_ = heading_.column("Sample in Window");
    if (window_column_) gap_column_ = heading_.column("GAP");
    if (gap_column_ && heading_.titles[*gap_column_] != "GAP") gap_column_.reset();
    settle_time(rows, hints);
  }

  Place place() const override { return {lines_.name(), line_.number}; }

 private:
  using Kind = TimeColumn::Kind;
  using Cells = std::vector<std::string_view>;

  /// Skips remarks, and the readings of analog channels that sigrok-cli prints among the rows.
  bool next_line(TextLines::Line& line) {
    while (lines_.next(line)) {
      const bool reading = heading_.from_sigrok && line.text.find(": ") != std::string::npos;
      if (!reading && !is_csv_remark(line.text)) return true;
    }
    return false;
  }

  void cut(const std::string& text, Cells& cells) const {
    split_cells(text, heading_.separator, cells);
    if (!bare_decimal_comma_ || cells.size() != heading_.titles.size() + 1) return;
    cells[0] = {cells[0].data(), static_cast<std::size_t>(cells[1].data() - cells[0].data()) + cells[1].size()};
    cells.erase(cells.begin() + 1);
  }

  FirstRows look_ahead() {
    constexpr std::size_t kMostRows = 4096;
    ahead_.push_back(line_);
    TextLines::Line line;
    for (std::size_t size = 0; ahead_.size() < kMostRows && size < TextLines::kLongestLine && next_line(line);
         size += line.text.size()) {
      ahead_.push_back(line);
    }
    // A last line that has no end may not be whole.
    FirstRows rows(ahead_.size() - (ahead_.size() > 1 && !ahead_.back().ended ? 1 : 0));
    for (std::size_t i = 0; i < rows.size(); ++i) cut(ahead_[i].text, rows[i]);
    const auto halved = [&](const Cells& cells) {
      return cells.size() == heading_.titles.size() + 1 && cells[1].size() > 1;
    };
    bare_decimal_comma_ = heading_.separator == ',' && heading_.time && heading_.time->index == 0 &&
                          2 * static_cast<std::size_t>(std::count_if(rows.begin(), rows.end(), halved)) > rows.size();
    for (std::size_t i = 0; i < rows.size() && bare_decimal_comma_; ++i) cut(ahead_[i].text, rows[i]);
    return rows;
  }

  std::optional<CellTime> time_of(const Cells& cells) const {
    return heading_.time->index < cells.size() ? cell_time(cells[heading_.time->index]) : std::nullopt;
  }

  /// Makes `step` of the time column one sample of this period.
  void count_samples(const Ratio& period, Wide step) {
    sample_step_ = step;
    tick_ = period;
    header_.sample_period = Time::rounded(period.value());
  }

  /// libsigrok counts in the largest unit that is no longer than a sample, and cuts fractions off: version 0.5 off the
  /// period, so that its times, which start at one period, drift; later ones, which start at 0, off each time.
  void undo_sigrok_times(const Ratio& period, Wide first) {
    Ratio unit = kWideSecond;
    while ((period / unit).floor() == 0) unit = unit / 1000;
    const Ratio units = period / heading_.time->unit.value_or(unit);
    const bool drifts = first != 0 && units.floor() > 0;
    count_samples(period, drifts ? units.floor() * CellTime::kOne : (units * CellTime::kOne).floor());
    if (drifts && first > 0) origin_ = sample_step_;
    cut_short_ = !drifts && units.denominator != 1;
  }

  void settle_time(const FirstRows& rows, const CaptureHints& hints) {
    const auto period = [&] {
      return heading_.sample_period ? *heading_.sample_period : given_period(hints, lines_.name());
    };
    if (!heading_.time) return count_samples(period(), 1);
    const std::optional<CellTime> start = time_of(rows[0]);
    if (!start) fail(fmt::format("'{}' is not a time", first_time().substr(0, 40)));
    const CellTime first = *start;
    std::vector<Wide> counts;
    Wide step = 0;
    for (const Cells& cells : rows) {
      const std::optional<CellTime> time = time_of(cells);
      if (!time || (!counts.empty() && time->count < counts.back())) break;
      counts.push_back(time->count);
      step = common_factor(step, time->count - first.count);
      in_seconds_ = in_seconds_ || time->in_seconds;
    }
    const bool whole = step % CellTime::kOne == 0 && first.count % CellTime::kOne == 0 && !in_seconds_;
    if (first.count < 0) origin_ = first.count;
    if (heading_.from_sigrok && whole && step == 0 && counts.size() > 1) {
      // It writes 0 for every time if it learns the rate too late.
      heading_.time.reset();
      count_samples(period(), 1);
    } else if (heading_.time->kind == Kind::count) {
      count_samples(period(), CellTime::kOne);
    } else if (heading_.time->kind == Kind::nominal) {
      settle_nominal_time(step == 0 ? CellTime::kOne : step, hints);
    } else if (heading_.from_sigrok && heading_.sample_period && whole) {
      undo_sigrok_times(*heading_.sample_period, first.count);
    } else {
      settle_real_time(counts, hints);
    }
  }

  /// SignalTap's rows are one unit apart, or half a nanosecond, unless it was told the period.
  void settle_nominal_time(Wide step, const CaptureHints& hints) {
    constexpr double kDefaultPeriod = 1000;
    const double stated = Ratio(step, CellTime::kOne).value() * heading_.time->unit.value_or(Ratio()).value();
    const bool told = step != CellTime::kOne && stated > kDefaultPeriod && stated < Time::never().value();
    if (!told || hints.sample_period || hints.timescale) return count_samples(given_period(hints, lines_.name()), step);
    count_samples(Wide{Time::rounded(stated).ps}, step);
    header_.notes.emplace_back(
        "the sample period is the one that was typed into SignalTap; --sample-rate overrides it");
  }

  void settle_real_time(const std::vector<Wide>& counts, const CaptureHints& hints) {
    std::optional<Ratio> unit = heading_.time->unit ? heading_.time->unit : hints.timescale;
    if (in_seconds_) unit = kWideSecond;
    if (!unit)
      throw Error({lines_.name()}, "the column of times has no unit; give one with --timescale, such as 1s or 1ns");
    tick_ = *unit / CellTime::kOne;
    // Dates count from the first.
    constexpr double kDay = 86400e12;
    if (origin_ != 0 || static_cast<double>(counts[0]) * tick_.value() > kDay) {
      origin_ = counts[0];
      header_.notes.push_back(
          fmt::format("times are counted from the first row, which is at {} in the file", first_time()));
    }
    if (heading_.sample_period) header_.sample_period = Time::rounded(heading_.sample_period->value());
    if (heading_.sample_period || hints.sample_period) return;
    // The first and last rows mark the ends of the capture, not samples.
    std::vector<Time> times;
    for (std::size_t i = 1; i + 1 < counts.size(); ++i) {
      line_.number = ahead_[i].number;
      move_to(counts[i] - origin_, tick_);
      times.push_back(time());
    }
    move_to(0, tick_);
    grid_ = find_sample_grid(times);
    if (grid_) header_.sample_period = Time::rounded(grid_->period.value());
    header_.notes.push_back(
        fmt::format("the file gives no sample rate, so {}; --sample-rate gives the true one",
                    grid_ ? "it is taken from the spacing of the times" : "its edges count as exact"));
  }

  std::string first_time() const {
    Cells cells;
    cut(ahead_[0].text, cells);
    return heading_.time->index < cells.size() ? std::string(cells[heading_.time->index]) : "";
  }

  bool next_row() {
    if (ahead_.empty()) return next_line(line_);
    line_ = std::move(ahead_.front());
    ahead_.pop_front();
    return true;
  }

  /// The row is the last, and has lost cells or the end of one.
  bool is_cut_off() const {
    if (line_.ended || rows_ == 0) return false;
    if (cells_.size() != last_cells_) return cells_.size() < last_cells_;
    return cells_.back().size() < last_cell_size_ && !line_.text.ends_with(heading_.separator);
  }

  Wide read_count() const {
    if (!heading_.time) return rows_;
    const std::optional<CellTime> time = time_of(cells_);
    const std::string_view cell =
        heading_.time->index < cells_.size() ? cells_[heading_.time->index].substr(0, 40) : "";
    if (!time || (time->in_seconds != in_seconds_ && time->count != 0))
      fail(fmt::format("'{}' is not a time like those before it", cell));
    const Wide count = time->count - origin_;
    if (count < count_) fail(fmt::format("time {} is earlier than the one before it", cell));
    if (sample_step_ != 0 && count % sample_step_ != 0 && !cut_short_)
      fail(fmt::format("time {} is not that of a sample", cell));
    return count;
  }

  /// The ILA numbers the samples of each window from 0.
  bool starts_window() {
    if (!window_column_ || *window_column_ >= cells_.size()) return false;
    const Wide number = cell_time(cells_[*window_column_]).value_or(CellTime{}).count;
    return std::exchange(in_window_, number) >= number && rows_ > 0;
  }

  /// SignalTap has X in every column where it has no sample, and the ILA a mark.
  bool lacks_sample() const {
    if (gap_column_) return *gap_column_ < cells_.size() && cells_[*gap_column_] == "1";
    const auto unknown = [](std::string_view cell) { return cell.find_first_not_of("xX") == std::string_view::npos; };
    return heading_.time && heading_.time->kind == Kind::nominal &&
           std::all_of(cells_.begin() + 1, cells_.end(), unknown);
  }

  /// The first and last rows may be off the grid, so a row is judged when the next comes.
  void watch_grid() {
    if (!grid_ || rows_ < 2 || grid_->has(time())) return;
    grid_.reset();
    warnings_.emplace_back(
        "later times are finer than the sample period that was taken from the first rows, so a fault may be missed; "
        "give --sample-rate");
  }

  Wide sample_number() const {
    return count_ / sample_step_ + (cut_short_ && count_ % sample_step_ > sample_step_ / 1'000'000 ? 1 : 0);
  }

  void read_row() {
    if (cells_.size() > heading_.titles.size())
      fail(fmt::format("the row has {} cells, but there are {} titles", cells_.size(), heading_.titles.size()));
    const Wide count = read_count();
    // A spreadsheet that shows too few decimals saves too few, and edges then fall together.
    if (count == count_ && rows_ > 0 && !std::exchange(times_repeat_, true))
      warnings_.push_back(
          fmt::format("line {} has the time of the row before, and replaces it; if a spreadsheet has rounded the "
                      "times, use the original",
                      line_.number));
    count_ = count;
    watch_grid();
    move_to(sample_step_ == 0 ? count_ : sample_number(), tick_);
    const bool new_window = starts_window();
    const bool lacking = lacks_sample();
    if (recording_ && (new_window || lacking)) mark_gap();
    recording_ = !lacking;
    for (std::size_t slot = 0; slot < channels_.size() && recording_; ++slot) {
      if (!wanted(slot)) continue;
      try {
        channels_[slot].read(cells_, bits_);
      } catch (const Error& error) {
        fail(error.what());
      }
      set(slot, bits_);
    }
    ++rows_;
    last_cells_ = cells_.size();
    last_cell_size_ = cells_.empty() ? 0 : cells_.back().size();
  }

  bool read_instant() override {
    bool cut_off = false;
    while (!cut_off && next_row()) {
      cut(line_.text, cells_);
      if (cells_.empty()) continue;
      cut_off = is_cut_off();
      if (!cut_off) read_row();
      if (after_gap() || !changed().empty()) return true;
    }
    if (cut_off || source_.cut_off())
      warnings_.emplace_back("the file is cut off in the middle of a line; what is there has been read");
    // The last sample lasts as long as the others.
    if (sample_step_ != 0) move_to(sample_number() + 1, tick_);
    return false;
  }

  ByteSource& source_;
  TextLines lines_;
  TextLines::Line line_;
  CsvHeading heading_;
  std::deque<TextLines::Line> ahead_;
  std::vector<CsvChannel> channels_;
  std::optional<std::size_t> window_column_;
  std::optional<std::size_t> gap_column_;
  /// The times have a decimal comma, though commas also part the cells.
  bool bare_decimal_comma_ = false;

  /// Picoseconds in a sample if the file counts those, in steps of `sample_step_`; else in a count of the time column.
  Ratio tick_;
  Wide sample_step_ = 0;
  Wide origin_ = 0;
  bool in_seconds_ = false;
  /// Each time lacks its fraction.
  bool cut_short_ = false;
  std::optional<SampleGrid> grid_;

  Cells cells_;
  std::string bits_;
  std::int64_t rows_ = 0;
  Wide count_ = 0;
  Wide in_window_ = 0;
  std::size_t last_cells_ = 0;
  std::size_t last_cell_size_ = 0;
  bool recording_ = false;
  bool times_repeat_ = false;
};

}  // namespace

std::unique_ptr<CaptureReader> open_csv_capture(ByteSource& source, const CaptureHints& hints) {
  return std::make_unique<CsvCapture>(source, hints);
}

}  // namespace psim
