#pragma once

#include <initializer_list>

#include "core/ledger.hpp"

namespace psim {

/// Why a rule has not been exercised, should that be so.
struct Excuse {
  Rule rule;
  std::string_view why;
};

/// At the end of a run, gives each of these rules that was not exercised its reason. An undecided rule keeps its own.
inline void excuse_unjudged(Ledger& ledger, std::initializer_list<Excuse> excuses) {
  for (const RuleResult& result : ledger.results()) {
    for (const Excuse& excuse : excuses) {
      if (excuse.rule == result.rule && result.status == Status::not_exercised)
        ledger.excuse(excuse.rule, std::string(excuse.why));
    }
  }
}

}  // namespace psim
