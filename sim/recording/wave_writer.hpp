#pragma once

#include <memory>
#include <optional>
#include <span>
#include <vector>

#include "core/pins.hpp"
#include "system/files.hpp"

namespace psim {

class FstWriter;

/// Writes a waveform at 1 ps, as FST if the path ends in .fst and else as VCD. The same events give the same bytes.
class WaveWriter {
 public:
  enum class Kind { logic, integer, real, text };

  /// A signal that is some bits of a word.
  struct Field {
    std::size_t signal;
    unsigned shift;
    Word mask;
  };

  explicit WaveWriter(const Path& path);
  ~WaveWriter();

  /// Declares a signal, before the first call of at(). Signals of one scope must be declared together.
  std::size_t declare(const std::vector<std::string>& scope, const std::string& name, int width,
                      Kind kind = Kind::logic);

  /// Moves on to `time`, which must not be earlier than the last.
  void at(Time time);
  /// These come after at(). The first takes letters for logic and integers, a number for reals, and any text for text.
  void set(std::size_t signal, std::string_view value);
  void set(std::size_t signal, Levels levels);
  /// Sets the fields that have any of the bits `changed`.
  void set(std::span<const Field> fields, Levels levels, Word changed);
  /// Writes each sample that differs from the one before it, at its time. The first has been written.
  void follow(std::span<const Field> fields, const Samples& samples);
  void close();

 private:
  struct Variable {
    std::string code;
    int width;
    Kind kind;
  };

  void write_time(Time time);
  void enter(const std::vector<std::string>& scope);

  Path path_;
  ScratchFolder scratch_;
  /// One of the two is there.
  std::unique_ptr<FstWriter> fst_;
  std::optional<OutputFile> file_;
  std::string text_;
  std::vector<std::string> scope_;
  std::vector<Variable> variables_;
  Time time_{-1};
};

/// The name under which GTKWave knows a signal that was declared so.
std::string wave_name(const std::vector<std::string>& scope, const std::string& name, int width);

}  // namespace psim
