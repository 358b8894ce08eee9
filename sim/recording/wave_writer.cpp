#include "recording/wave_writer.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "core/text.hpp"
#include "recording/fst/writer.hpp"
#include "recording/vcd_reader.hpp"

namespace psim {
namespace {

std::string one_word(std::string name) {
  std::replace_if(
      name.begin(), name.end(), [](unsigned char c) { return c <= ' '; }, '_');
  return name.starts_with('$') ? "_" + name : name;
}

std::string range_of(int width) { return width > 1 ? fmt::format("[{}:0]", width - 1) : ""; }

}  // namespace

std::string wave_name(const std::vector<std::string>& scope, const std::string& name, int width) {
  return one_word(join(scope, ".") + (scope.empty() ? "" : ".") + name) + range_of(width);
}

WaveWriter::WaveWriter(const Path& path)
    : path_(path),
      scratch_(file_to_replace(path).parent_path()),
      text_("$date\n  none\n$end\n$version\n  panelsim\n$end\n$timescale\n  1ps\n$end\n") {
  if (path.extension() == ".fst") {
    fst_ = std::make_unique<FstWriter>(scratch_.path() / "wave");
  } else {
    file_.emplace(scratch_.path() / "wave");
  }
}

WaveWriter::~WaveWriter() = default;

void WaveWriter::enter(const std::vector<std::string>& scope) {
  while (scope_.size() > scope.size() || !std::equal(scope_.begin(), scope_.end(), scope.begin())) {
    text_ += "$upscope $end\n";
    if (fst_) fst_->leave_scope();
    scope_.pop_back();
  }
  while (scope_.size() < scope.size()) {
    scope_.push_back(scope[scope_.size()]);
    text_ += fmt::format("$scope module {} $end\n", one_word(scope_.back()));
    if (fst_) fst_->enter_scope(one_word(scope_.back()));
  }
}

std::size_t WaveWriter::declare(const std::vector<std::string>& scope, const std::string& name, int width, Kind kind) {
  constexpr std::string_view kTypes[] = {"wire", "integer", "real", "string"};
  constexpr FstTag kTags[] = {FstTag::wire, FstTag::integer, FstTag::real, FstTag::string};
  constexpr std::size_t kLetters = '~' - '!' + 1;
  enter(scope);
  std::string code;
  for (std::size_t n = variables_.size() + 1; n > 0; n = (n - 1) / kLetters)
    code += static_cast<char>('!' + (n - 1) % kLetters);
  const std::string range = kind == Kind::logic && width > 1 ? " " + range_of(width) : "";
  text_ += fmt::format("$var {} {} {} {}{} $end\n", kTypes[static_cast<int>(kind)], width, code, one_word(name), range);
  if (fst_) fst_->declare(kTags[static_cast<int>(kind)], one_word(name) + range, width);
  variables_.push_back({code, width, kind});
  return variables_.size() - 1;
}

void WaveWriter::at(Time time) {
  if (time_ < Time{}) [[unlikely]] {
    enter({});
    text_ += "$enddefinitions $end\n";
    time = std::max(time, Time{});
  }
  if (time <= time_) return;
  time_ = time;
  fst_ ? fst_->at(time) : write_time(time);
}

void WaveWriter::write_time(Time time) {
  constexpr std::size_t kBuffered = std::size_t{1} << 16U;
  if (text_.size() > kBuffered) {
    file_->write(text_);
    text_.clear();
  }
  const fmt::format_int digits(time.ps);
  text_.append(1, '#').append(digits.data(), digits.size()).append(1, '\n');
}

void WaveWriter::set(std::size_t signal, std::string_view value) {
  const Variable& variable = variables_[signal];
  if (fst_) return fst_->set(signal, variable.kind == Kind::text && value.empty() ? " " : value);
  if (variable.kind == Kind::text) {
    text_ += 's';
    for (const char c : value) {
      const auto byte = static_cast<unsigned char>(c);
      text_ += byte > ' ' && byte < 0x7F && c != '\\' ? std::string(1, c) : fmt::format("\\{:03o}", byte);
    }
    text_ += value.empty() ? "\\040 " : " ";
  } else if (variable.width == 1 && variable.kind == Kind::logic) {
    text_ += value;
  } else {
    text_.append(1, variable.kind == Kind::real ? 'r' : 'b').append(value).append(1, ' ');
  }
  text_.append(variable.code).append(1, '\n');
}

void WaveWriter::set(std::size_t signal, Levels levels) {
  const int width = variables_[signal].width;
  fst_ && (levels.unknown & low_bits(width)) == 0 ? fst_->set_known(signal, levels.value)
                                                  : set(signal, four_state(levels, width));
}

void WaveWriter::set(std::span<const Field> fields, Levels levels, Word changed) {
  for (const Field& field : fields) {
    if ((changed & field.mask) != 0)
      set(field.signal, Levels{levels.value >> field.shift, levels.unknown >> field.shift});
  }
}

void WaveWriter::follow(std::span<const Field> fields, const Samples& samples) {
  // A few samples, as those of a slow bus, are quicker one by one.
  constexpr std::size_t kFew = 16;
  Word moving = 0;
  for (std::size_t i = 1; i < samples.size; ++i) moving |= samples.values[i] ^ samples.values[0];
  const bool known = std::none_of(fields.begin(), fields.end(), [&](const Field& field) {
    return (field.mask & moving) != 0 && (field.mask & samples.unknown) != 0;
  });
  if (fst_ && known && samples.size > kFew && samples.time(1) > time_) {
    time_ = fst_->follow(fields, samples);
    return;
  }
  for (std::size_t i = 1; i < samples.size; ++i) {
    if (samples.values[i] == samples.values[i - 1]) continue;
    at(samples.time(i));
    set(fields, samples.levels(i), samples.values[i] ^ samples.values[i - 1]);
  }
}

void WaveWriter::close() {
  at(Time{});
  if (fst_) {
    fst_->close();
  } else {
    file_->write(text_);
    file_->close();
  }
  move_file(scratch_.path() / "wave", path_);
}

}  // namespace psim
