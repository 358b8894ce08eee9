// The C++ that Verilator writes, as functions and statements. Expressions stay tokens.
#pragma once

#include <deque>
#include <map>
#include <span>
#include <vector>

#include "system/files.hpp"

namespace psim {

using CppTokens = std::span<const std::string_view>;

/// Thrown on code that is not in a form that is known, so that nothing may be concluded from it.
struct UnknownForm {};

struct CppStatement {
  enum class Kind { simple, block, branch, loop };

  Kind kind = Kind::simple;
  /// A simple statement without its semicolon, or the condition of a branch or loop.
  CppTokens head;
  /// All of it.
  CppTokens tokens;
  /// A block's statements; what a loop repeats; what a branch does, and what it does otherwise if it has an else.
  std::vector<CppStatement> parts;
  /// For a block that is an inlined function, its name.
  std::string_view inlined;
};

class GeneratedCode {
 public:
  /// What the names of the top level's functions start with.
  static constexpr std::string_view kRoot = "Vdesign___024root__";

  /// Leaves out what is only there for VL_DEBUG. Throws UnknownForm.
  explicit GeneratedCode(std::vector<std::string> texts);
  GeneratedCode(const GeneratedCode&) = delete;
  GeneratedCode& operator=(const GeneratedCode&) = delete;

  /// The body of each function, without the lines that only give names to the model.
  const std::map<std::string, CppStatement, std::less<>>& functions() const { return functions_; }
  /// The body of a function of the top level, such as "_eval", even if it was inlined; null if there is none.
  const CppStatement* root_function(std::string_view name) const;

 private:
  void add_functions(CppTokens file);

  std::vector<std::string> texts_;
  std::deque<std::vector<std::string_view>> tokens_;
  std::map<std::string, CppStatement, std::less<>> functions_;
};

bool is_cpp_name(std::string_view token);
/// Whether any of the tokens has `part` in it.
bool mentions(CppTokens tokens, std::string_view part);
/// The source from the first token to the last, as it was written.
std::string source_of(CppTokens tokens);
/// The tokens without any space, and with each way to name the model's own variables left out.
std::string shape_of(CppTokens tokens);

}  // namespace psim
