// Finds VHDL that GHDL converts without a word, though the result does something else.
#pragma once

#include "vhdl/vhdl_design.hpp"

namespace psim {

/// A way in which the converted design differs from the VHDL.
struct Doubt {
  enum class Weight {
    /// Not worth the slower engine.
    slight,
    /// The converted design does what hardware would.
    like_hardware,
    /// Something is lost that matters on hardware too.
    loss,
  };

  Weight weight;
  /// "FILE:LINE: what differs".
  std::string text;
};

/// Doubts about statements, each with a way to tell whether its statement is part of the elaborated design.
class StatementDoubts {
 public:
  /// Looks for delays, and for processes that read a signal which is not in their list.
  explicit StatementDoubts(const VhdlDesign& design);

  /// Makes GHDL's conversion mention each of those statements that it comes by.
  void mark(const VhdlFile& file, VhdlEdits& edits) const;
  /// The doubts that apply, given the log of a conversion with the marks.
  std::vector<Doubt> reached(const std::string& log) const;
  std::vector<Doubt> all() const;
  /// Whether a line of such a log comes from a mark.
  static bool is_mark(const std::string& line);

 private:
  struct Site {
    Doubt doubt;
    const VhdlFile* file;
    /// The first word of the concurrent statement around it. 0 in a subprogram, which anything may call.
    std::size_t word;
  };

  void find_delays(const VhdlFile& file);
  void find_missing_signals(const VhdlDesign& design, const VhdlFile& file, const VhdlRegion& process);

  std::vector<Site> sites_;
};

/// The comments that hide a part of the file from synthesis, or end such a part.
std::vector<VhdlText::Comment> synthesis_pragmas(const VhdlFile& file);

}  // namespace psim
