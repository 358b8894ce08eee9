// Where a loaded design runs, and what becomes of what it prints.
#pragma once

#include "report/report.hpp"

namespace psim {

/// While this exists, the design is in its own folder, and its standard output and error go to a log.
class DesignSurroundings {
 public:
  DesignSurroundings(const Path& workdir, const Path& log);
  DesignSurroundings(const DesignSurroundings&) = delete;
  DesignSurroundings& operator=(const DesignSurroundings&) = delete;
  ~DesignSurroundings();

  /// Calls `work` with the standard error as it was before.
  void outside(const std::function<void()>& work) const;

 private:
  Path before_;
  int output_ = -1;
  int errors_ = -1;
};

/// Passes on what the design printed that the reader must not miss: why it stopped, and files that it did not find.
void quote_design_log(const Path& log, const std::string& top, Report& report);

}  // namespace psim
