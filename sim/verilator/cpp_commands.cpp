#include "verilator/cpp_commands.hpp"

#include <fmt/format.h>

#include "core/text.hpp"

namespace psim {

CppCommands::Words followed_by(CppCommands::Words words, const CppCommands::Words& more) {
  words.insert(words.end(), more.begin(), more.end());
  return words;
}

CppCommands::CppCommands(const Elaborated& design, const Toolchain& tools, const MakeLists& lists)
    : features_{lists.is_set("VM_TIMING") ? "-std=gnu++20" : "-std=gnu++17"}, users_(design.given.compiler) {
  common_ = followed_by(
      {tools.compiler, "-I" + tools.verilator_include.string(), "-I" + (tools.verilator_include / "vltstd").string()},
      split("-pipe -w -fPIC -fvisibility=hidden -fno-semantic-interposition -faligned-new -DVERILATOR=1 "
            "-DVL_USER_FINISH -DVL_USER_STOP -DVL_USER_FATAL -DVL_TIME_CONTEXT",
            ' '));
  const Words& given = design.given.design.verilator_args;
  const bool threaded = std::any_of(given.begin(), given.end(),
                                    [](const std::string& a) { return a.find("-threads") != std::string::npos; });
  if (!threaded) common_.emplace_back("-DPANELSIM_SINGLE_THREAD");
  // These savings rest on how this one release's runtime works. Others are built the plain way.
  if (!threaded && tools.release == 6) common_.insert(common_.end(), {"-DPANELSIM_NO_QUEUE", "-Dthread_local="});
  // The runtime must agree with the design on the layout of what they share.
  for (const std::string& flag : users_) {
    if (flag.starts_with("-DVL_") || flag.starts_with("-D_GLIBCXX")) common_.push_back(flag);
  }
  for (const char* feature : {"VM_TIMING", "VM_TRACE", "VM_TRACE_VCD"})
    features_.push_back(fmt::format("-D{}={:d}", feature, lists.is_set(feature)));
}

CppCommands::Words CppCommands::runtime(const std::string& name) const {
  const bool hot = name == "verilated_timing" || name == "verilated_vcd_c";
  const char* seldom = name == "verilated" ? "-Og" : "-O0";
  return followed_by(common_, {hot ? "-O2" : seldom, name == "verilated_timing" ? "-std=gnu++20" : "-std=gnu++17"});
}

CppCommands::Words CppCommands::design(const Words& extra) const {
  return followed_by(followed_by(followed_by(common_, features_), extra), users_);
}

}  // namespace psim
