// In Verilator's headers each signal is a member of a class, so one more signal moves the others, and every file must
// be compiled again. Here the signals of each module that has one instance become static members. The linker places
// those, and a file needs to know only the ones that it names. The harness never has two models at once.
#pragma once

#include <map>
#include <vector>

#include "system/files.hpp"

namespace psim {

/// Texts by the names of their files.
using FileTexts = std::map<std::string, std::string>;

/// The headers of a model, with its signals made static. Lines of any form that is not known stay as they are.
class ModelHeaders {
 public:
  /// Reads those in Verilator's folder. Without `make_static` they all stay as they are.
  ModelHeaders(const Path& generated, bool make_static);

  FileTexts whole() const;
  /// The headers without the static members whose names are not in `code`.
  FileTexts needed_by(const FileTexts& code) const;
  /// The C++ file that defines the static members; empty if there are none.
  std::string definitions() const;

 private:
  struct Line {
    std::string text;
    /// The static member that it declares, if any.
    std::string member;
  };

  void add(const Path& header, const std::map<std::string, int>& instances);
  template <class Predicate>
  FileTexts with_members(const Predicate& is_wanted) const;

  std::map<std::string, std::vector<Line>> headers_;
  std::string definitions_;
};

}  // namespace psim
