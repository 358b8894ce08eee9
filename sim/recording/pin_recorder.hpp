#pragma once

#include <deque>

#include "bench/bench.hpp"
#include "core/pinout.hpp"
#include "recording/save_file.hpp"
#include "recording/wave_writer.hpp"
#include "system/hash.hpp"

namespace psim {

/// The scope under which panelsim's own waveforms have each display: panelsim.DISPLAY.PIN.
inline const std::string kOwnScope = "panelsim";

/// The pins of one display as signals of a waveform.
class PinSignals {
 public:
  PinSignals(WaveWriter& writer, const std::string& display, const Part& part, const Wiring& wiring);

  /// Writes the pins that differ from the last levels.
  void set(Levels levels);
  /// The same for each sample that changes them, at its time.
  void write(const Samples& samples);
  /// The pins as a group of a view, without the probes.
  WaveView::Group group() const;

 private:
  WaveWriter& writer_;
  std::string display_;
  std::vector<WiredPin> pins_;
  std::vector<WaveWriter::Field> fields_;
  std::optional<Levels> last_;
};

/// Gets a copy of everything that a host feeds its displays.
class PinTap {
 public:
  virtual ~PinTap() = default;
  virtual void take(std::size_t display, const Samples& samples) = 0;
  /// Every display has had its samples up to the same time.
  virtual void sync() {}
};

/// Records the pins of all displays in one file.
class PinRecorder : public PinTap {
 public:
  PinRecorder(const Path& path, const std::vector<DisplaySpec>& displays);

  void take(std::size_t display, const Samples& samples) override;
  void sync() override;
  void close(Time end);
  std::vector<WaveView::Group> groups() const;

 private:
  struct Channel {
    PinSignals signals;
    std::optional<Levels> last;
    std::deque<std::pair<Time, Levels>> pending;
  };

  WaveWriter writer_;
  std::vector<Channel> channels_;
};

/// Hashes every edge of every pin. Two runs with the same hash have the same waveform.
class PinHasher : public PinTap {
 public:
  explicit PinHasher(const std::vector<DisplaySpec>& displays);

  void take(std::size_t display, const Samples& samples) override;
  std::string hex() const;

 private:
  struct Channel {
    Hasher hasher;
    Levels last{~Word{0}, ~Word{0}};
  };

  std::vector<Channel> channels_;
  std::vector<Word> changes_;
};

}  // namespace psim
