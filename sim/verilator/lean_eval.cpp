#include "verilator/lean_eval.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <regex>

#include "core/text.hpp"
#include "verilator/derived_clocks.hpp"
#include "verilator/effects.hpp"

namespace psim {
namespace {

constexpr const char* kLeanEval = R"(#define PANELSIM_LEAN 1
constexpr bool panelsim_logic_reads(std::string_view input) {{ return {reads}; }}
inline std::uint32_t panelsim_derived_read(const Vdesign___024root* vlSelf) {{ return {derived}; }}
inline void panelsim_lean_eval(Vdesign___024root* vlSelf, bool& panelsim_stale) {{
Vdesign__Syms* const vlSymsp = vlSelf->vlSymsp;
auto& vlSelfRef = *vlSelf;
{input_logic}
for (IData __VnbaIterCount = 0;;) {{
decltype(vlSelf->__VactTriggered) panelsim_fired{{}};
{triggers}
if (!({any})) return;
bool panelsim_again = false;
{early_limit}
{clocked_logic}
++__VnbaIterCount;
{late_limit}
if (VL_LIKELY(!panelsim_again)) return;
}}
}}
)";

void require_form(bool known) {
  if (!known) throw UnknownForm{};
}

bool has_shape(CppTokens tokens, const std::regex& shape) {
  constexpr std::size_t kMostTokens = 200;
  return tokens.size() <= kMostTokens && std::regex_match(shape_of(tokens), shape);
}

bool mentions_triggers(CppTokens tokens) {
  return mentions(tokens, "__VactTriggered") || mentions(tokens, "__VnbaTriggered");
}

/// The source, with a local variable for the model's triggers.
std::string with_local_triggers(CppTokens tokens) {
  std::string text = source_of(tokens);
  for (const std::string owner : {"vlSelf->", "vlSelfRef."}) {
    for (const char* name : {"__VactTriggered", "__VnbaTriggered"})
      text = replace_all(text, owner + name, "panelsim_fired");
  }
  return text;
}

/// The source of a statement that is to be in two functions, and must do the same in both.
std::string copy_of(const CppStatement& statement) {
  for (const char* word : {"static", "return"})
    require_form(std::find(statement.tokens.begin(), statement.tokens.end(), word) == statement.tokens.end());
  require_form(!mentions_triggers(statement.tokens));
  return source_of(statement.tokens) + "\n";
}

/// Requires that the statement has nothing but the loops of the input, active and NBA regions.
void require_only_scheduling(const CppStatement& statement) {
  static const std::regex words(
      "if|while|do|return|true|any|clear|set|thisOr|andNot|[CI]Data|VlTriggerVec|VL_UNLIKELY|VL_FATAL_MT|vlSelf(Ref)?|"
      "vlSymsp|TOP|Verilated|mtaskId|endOfThreadMTask|endOfEval|deleteAll|__Vm_(didInit|evalMsgQp|deleter)|"
      "__V(ico|act|nba|pre)(Triggered|IterCount|Continue|Execute|FirstIteration|PhaseResult)|"
      "(Vdesign___024root__)?_(eval(_static|_initial|_settle)?|eval_(phase__|triggers__|triggers_vec__)?(ico|act|nba)|"
      "trigger_(anySet|orInto|clear)__(ico|act)(_vec_vec)?)");
  const auto require_word = [](std::string_view word) {
    require_form(!is_cpp_name(word) || std::regex_match(word.begin(), word.end(), words));
  };
  if (!statement.inlined.empty()) {
    require_word(statement.inlined);
    if (!statement.inlined.starts_with("_eval_phase__")) return;
  }
  for (const std::string_view token : statement.head) require_word(token);
  for (const CppStatement& part : statement.parts) require_only_scheduling(part);
}

/// The branch that ends a run whose clocked logic never comes to rest.
const CppStatement* iteration_limit(const CppStatement& statement) {
  if (statement.kind == CppStatement::Kind::branch && mentions(statement.head, "__VnbaIterCount")) return &statement;
  for (const CppStatement& part : statement.parts) {
    if (const CppStatement* found = iteration_limit(part)) return found;
  }
  return nullptr;
}

/// The logic behind the inputs, if its loop only ever runs it once; otherwise null.
const CppStatement* single_pass(const GeneratedCode& code) {
  static const std::regex first_pass(
      R"(__VicoTriggered\.(at\(0U\)=\(0U==__VicoIterCount\)|set\(0U,\(IData\)\(__VicoFirstIteration\)\));)");
  static const std::regex if_first(R"(__VicoTriggered\.at\(0U\)|\(1ULL&__VicoTriggered\.word\(0U\)\))");
  const CppStatement* triggers = code.root_function("_eval_triggers__ico");
  if (triggers == nullptr || triggers->parts.size() != 1 || !has_shape(triggers->parts[0].tokens, first_pass))
    return nullptr;
  const CppStatement* logic = code.root_function("_eval_ico");
  require_form(logic != nullptr);
  const std::vector<CppStatement>& blocks = logic->parts;
  const bool single = blocks.size() == 1 && blocks[0].kind == CppStatement::Kind::branch &&
                      blocks[0].parts.size() == 1 && has_shape(blocks[0].head, if_first);
  return single ? blocks[0].parts.data() : nullptr;
}

class LeanWriter {
 public:
  explicit LeanWriter(const GeneratedCode& code) : code_(code) {}

  std::string write() {
    require_known_scheduler();
    add_input_logic();
    const CppStatement* triggers = code_.root_function("_eval_triggers_vec__act");
    add_triggers(triggers != nullptr ? *triggers : function("_eval_triggers__act"));
    for (const CppStatement& block : function("_eval_nba").parts) add_clocked_logic(block);
    const CppStatement* limit = iteration_limit(function("_eval"));
    require_form(limit != nullptr && !fired_.empty());
    // Releases that have phases look at the limit after each pass, and older ones before it.
    const bool late = code_.root_function("_eval_phase__nba") != nullptr;
    const std::string check = source_of(limit->tokens);
    return fmt::format(kLeanEval, fmt::arg("reads", reads_), fmt::arg("derived", derived_bits()),
                       fmt::arg("input_logic", input_logic_), fmt::arg("triggers", triggers_),
                       fmt::arg("any", join(fired_, " | ")), fmt::arg("early_limit", late ? "" : check),
                       fmt::arg("clocked_logic", clocked_logic_), fmt::arg("late_limit", late ? check : ""));
  }

 private:
  /// A value whose edges trigger logic: what it is made of, and C++ for whether it has changed since the last look.
  struct Watched {
    CppNames names;
    std::string changed;
  };

  const CppStatement& function(std::string_view name) const {
    const CppStatement* body = code_.root_function(name);
    require_form(body != nullptr);
    return *body;
  }

  // With nothing to do in the active region, a second look at the triggers before the NBA region finds no new edge.
  void require_known_scheduler() const {
    static const std::regex scheduler("Vdesign::eval_step|Vdesign___024root___eval(_phase__(ico|act|nba))?");
    static const std::regex taken_apart("Vdesign___024root___eval_(nba|act|triggers(_vec)?__act)");
    require_form(code_.functions().contains("Vdesign::eval_step"));
    for (const auto& [name, body] : code_.functions()) {
      if (std::regex_match(name, scheduler)) {
        require_only_scheduling(body);
      } else if (mentions_triggers(body.tokens)) {
        require_form(std::regex_match(name, taken_apart));
      }
    }
    const CppStatement* active = code_.root_function("_eval_act");
    require_form(active == nullptr || active->parts.empty());
  }

  /// An evaluation at which no input has changed is only certain to do nothing if the logic behind them is idempotent.
  std::string derived_bits() const {
    const CppStatement* logic = single_pass(code_);
    if (logic == nullptr) logic = code_.root_function("_eval_ico");
    return logic == nullptr || effects_of(code_, *logic).is_idempotent() ? derived_clocks_read(code_)
                                                                         : kAllDerivedClocks;
  }

  void add_input_logic() {
    const CppStatement* logic = single_pass(code_);
    if (logic == nullptr) return add_input_loop();
    input_logic_ = copy_of(*logic);
    const Effects effects = effects_of(code_, *logic);
    if (!effects.is_idempotent()) return;
    input_logic_ = "if (panelsim_stale) " + input_logic_ + "panelsim_stale = false;";
    settled_ = effects.inputs;
    settled_.insert(effects.writes.begin(), effects.writes.end());
    for (const std::string_view name : settled_) {
      if (name.find("__") == std::string_view::npos) reads_ += fmt::format(" || input == \"{}\"", name);
    }
  }

  /// Copies all that eval() does before its loop of the NBA region.
  void add_input_loop() {
    const std::vector<CppStatement>& all = function("_eval").parts;
    const auto end = std::find_if(all.begin(), all.end(), [](const CppStatement& statement) {
      return shape_of(statement.tokens) == "__VnbaIterCount=0U;";
    });
    require_form(end != all.end());
    for (auto statement = all.begin(); statement != end; ++statement) input_logic_ += copy_of(*statement);
    for (auto statement = end; statement != all.end(); ++statement) require_form(!mentions(statement->tokens, "ico"));
    input_logic_ = "{\n" + input_logic_ + "}";
  }

  void add_triggers(const CppStatement& body) {
    static const std::regex at_start(R"(VL_UNLIKELY\(+1U&\(~\(IData\)\(__VactDidInit\)+)");
    for (const CppStatement& statement : body.parts) {
      // The first evaluation is long past.
      if (statement.kind == CppStatement::Kind::branch && has_shape(statement.head, at_start)) continue;
      const CppTokens tokens = statement.head;
      require_form(statement.kind == CppStatement::Kind::simple && tokens.size() >= 2);
      if (tokens.size() == 2 && is_cpp_name(tokens[1])) {
        locals_.insert(tokens[1]);
      } else if (locals_.contains(tokens[0])) {
        require_form(tokens[1] == "=" && fired_.empty());
        local_values_[tokens[0]] = tokens.subspan(2);
        names_in_value(tokens.subspan(2));
      } else if (tokens.size() > 4 && tokens[2] == "__VactTriggered") {
        add_trigger(tokens);
      } else {
        add_watched(statement);
      }
      triggers_ += with_local_triggers(statement.tokens) + "\n";
    }
  }

  static bool is_last_value(std::string_view name) {
    return name.starts_with("__Vtrigrprev_") || name.starts_with("__Vtrigprev");
  }

  /// Requires that the expression is arithmetic on the design's own variables.
  CppNames names_in_value(CppTokens expression) const {
    const Effects effects = effects_of(code_, expression);
    require_form(!effects.opaque && !mentions_triggers(expression) &&
                 std::none_of(effects.inputs.begin(), effects.inputs.end(), is_last_value));
    return effects.inputs;
  }

  /// A trigger must be arithmetic on values and on what they were at the last look, or never fire.
  void add_trigger(CppTokens tokens) {
    const bool by_call = tokens[4] == "set";
    const auto split = std::find(tokens.begin(), tokens.end(), by_call ? "," : "=");
    require_form(split != tokens.end() && watched_.empty());
    const CppTokens test = CppTokens(split + 1, tokens.end()).first(tokens.end() - split - (by_call ? 2 : 1));
    const Effects effects = effects_of(code_, test, locals_);
    require_form(!effects.opaque && !mentions_triggers(test) &&
                 (shape_of(test) == "0U" || std::any_of(effects.inputs.begin(), effects.inputs.end(), is_last_value)));
    if (by_call) {
      fired_ = {"panelsim_fired.any()"};
    } else {
      fired_.push_back(with_local_triggers({tokens.begin(), split}));
    }
  }

  /// Takes a statement that keeps a value for the next look.
  void add_watched(const CppStatement& statement) {
    const Effects effects = effects_of(code_, statement, locals_);
    const CppTokens tokens = statement.head;
    const auto equals = std::find(tokens.begin(), tokens.end(), "=");
    require_form(equals != tokens.end() && !effects.opaque && effects.writes.size() == 1 &&
                 is_last_value(*effects.writes.begin()));
    CppTokens value(equals + 1, tokens.end());
    if (value.size() == 1 && local_values_.contains(value[0])) value = local_values_.at(value[0]);
    watched_.push_back(
        {names_in_value(value), fmt::format("{} != ({})", source_of({tokens.begin(), equals}), source_of(value))});
  }

  /// After each block of the NBA region, only what it may have written needs another look.
  void add_clocked_logic(const CppStatement& block) {
    static const std::regex on_triggers(R"(([()|&]|[0-9][0-9a-fx]*U(LL)?|__VnbaTriggered(\.at|\.word|\[\d+U\]))+)");
    require_form(block.kind == CppStatement::Kind::branch && block.parts.size() == 1 &&
                 has_shape(block.head, on_triggers));
    const Effects effects = effects_of(code_, block.parts[0]);
    clocked_logic_ += fmt::format("if ({}) {{\n{}", with_local_triggers(block.head), copy_of(block.parts[0]));
    if (effects.may_write(settled_)) clocked_logic_ += "panelsim_stale = true;\n";
    for (const Watched& value : watched_) {
      if (effects.may_write(value.names)) clocked_logic_ += fmt::format("panelsim_again |= {};\n", value.changed);
    }
    clocked_logic_ += "}\n";
  }

  const GeneratedCode& code_;
  std::string input_logic_;
  /// The logic behind the inputs need not run again until one of these is written.
  CppNames settled_;
  std::string reads_ = "false";
  std::string triggers_;
  /// The variables in which the triggers' code holds a value that it needs twice.
  CppNames locals_;
  std::map<std::string_view, CppTokens> local_values_;
  std::vector<std::string> fired_;
  std::vector<Watched> watched_;
  std::string clocked_logic_;
};

}  // namespace

std::string lean_eval(const std::vector<Path>& files) {
  std::vector<std::string> texts;
  for (const Path& file : files) texts.push_back(read_file(file));
  try {
    return LeanWriter(GeneratedCode(std::move(texts))).write();
  } catch (const UnknownForm&) {
    return "";
  }
}

}  // namespace psim
