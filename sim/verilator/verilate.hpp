// Verilator's run on the wrapped design. After an edit it is started early, beside the probe, with the last wrapper.
#pragma once

#include "system/process.hpp"
#include "verilator/wrapper.hpp"

namespace psim {

/// Has Verilator write the wrapped design as C++ into a new folder, unless an early run did just that already.
void verilate(const Elaborated& design, const Wrapper& wrapper, bool traced, int release, const Path& generated);

/// A run on the guess that the wrapper and the options are those of the last build of this recipe. It is used only if
/// all that went into it turns out to be right.
class EarlyVerilation {
 public:
  /// Starts it on the `design.arguments` whose sources are in `folder`, if there is a guess and a core for it.
  EarlyVerilation(const Elaborated& design, const Path& folder);
  EarlyVerilation(const EarlyVerilation&) = delete;
  EarlyVerilation& operator=(const EarlyVerilation&) = delete;
  ~EarlyVerilation() { wait(); }

  void wait();
  /// Moves its C++ to `generated` if that is what verilate() would write. Returns whether it did.
  bool hand_over(const Elaborated& design, const Wrapper& wrapper, bool in_pieces, const Path& generated);

 private:
  std::string sources_hash_;
  std::string guess_;
  std::optional<ScratchFolder> output_;
  std::optional<Process> process_;
  bool succeeded_ = false;
};

}  // namespace psim
