#pragma once

#include "recording/instant_reader.hpp"
#include "recording/save_file.hpp"
#include "recording/wave_writer.hpp"

namespace psim {

/// Copies the signals of a waveform file into one that is being written, as its time goes by.
class WaveCopy {
 public:
  /// Declares the signals under `scope`, with their first `dropped` scopes left out; those with fewer are skipped.
  WaveCopy(const Path& source, WaveWriter& writer, const std::vector<std::string>& scope, std::size_t dropped,
           const std::optional<Ratio>& timescale = {});

  /// Everything is copied `shift` later than it was recorded.
  void set_shift(Time shift) { shift_ = shift; }
  Time next_time() const { return source_.next_time() == Time::never() ? Time::never() : source_.next_time() + shift_; }
  /// Nothing will be shown of the time before `time`. It comes before the first step().
  void hurry_to(Time time) { source_.hurry_to(time - shift_); }
  /// Reads the next instant. Its values are written unless the copy is hidden.
  void step();
  /// Makes every signal X, or gives each its value again.
  void hide(bool hidden);

  /// The signals that lie `depth` scopes below the given one, or all of them.
  WaveView::Group group(const std::string& title, std::optional<std::size_t> depth) const;

 private:
  struct Copied {
    const Signal* signal;
    std::size_t handle;
    std::size_t depth;
    std::string name;
  };

  void write(const Copied& copied);

  InstantReader source_;
  WaveWriter& writer_;
  std::vector<Copied> copied_;
  std::vector<std::vector<std::size_t>> by_slot_;
  Time shift_;
  bool hidden_ = false;
};

}  // namespace psim
