#pragma once

#include "core/guess.hpp"

namespace psim {

/// The words of a port's name in lower case, without those that only give its direction: "o_VgaHS" is vga, hs.
std::vector<std::string> name_words(const std::string& path);
/// Text as a TOML string.
std::string toml_string(const std::string& text);

/// A port of a design that may be a display's pin.
struct OfferedPort {
  enum class Way { in, out, both };

  std::string name;
  Way way = Way::in;
  /// Its declared indices.
  int left = 0;
  int right = 0;
  /// The names that it has inside the design.
  std::vector<std::string> aliases;

  int width() const { return (left > right ? left - right : right - left) + 1; }
  /// The index of the nth bit, counting from the left.
  int index(int n) const { return left > right ? left - n : left + n; }
};

/// Looks for outputs by patterns over the words of their names, which are joined by spaces. Each is used once.
class PortFinder {
 public:
  /// `ports` must outlive it.
  explicit PortFinder(const std::vector<OfferedPort>& ports) : ports_(ports) {}

  /// What has been taken so far.
  DisplayGuess guess;
  /// The user has named a part of the family, so the ports need not speak for it.
  bool part_is_named = false;

  /// Whether the design has a port of just this name.
  bool has_port(std::string_view name) const;
  /// The unused ports whose last words match. Those that also have a word of `context` come first. If there is none,
  /// the names that the ports have inside the design are tried.
  std::vector<const OfferedPort*> all(const std::string& pattern, const std::string& context, int narrowest,
                                      int widest) const;
  /// The inputs of one bit whose last words match.
  std::vector<const OfferedPort*> inputs(const std::string& pattern) const;
  /// Connects a pin to an expression, which uses up `port` if that is given.
  void set(const std::string& pin, const std::string& expression, const OfferedPort* port);
  /// Connects a pin to the first of all(), if there is one.
  bool take(const std::string& pin, const std::string& pattern, const std::string& context, int narrowest = 1,
            int widest = 1);
  /// The same for a bus that is one port for each bit, such as d4 to d7.
  bool take_numbered(const std::string& pin, const std::string& pattern, const std::string& context);
  /// The same for a pin that may be an inout, an output, or two or three ports.
  bool take_shared(const std::string& pin, const std::string& pattern, const std::string& context, int narrowest,
                   int widest);

 private:
  const std::vector<OfferedPort>& ports_;
};

}  // namespace psim
