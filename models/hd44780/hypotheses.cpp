#include "hd44780/hypotheses.hpp"

#include <fmt/format.h>

#include <bit>
#include <set>

#include "core/line_faults.hpp"
#include "core/text.hpp"
#include "hd44780/guesswork.hpp"

namespace psim {
namespace {

using Evidence = BusHypothesis::Evidence;

/// What the writes of a record have in common.
struct WriteSurvey {
  std::set<Byte> values;
  std::set<bool> rs;
  int count = 0;
  /// Only DB7 to DB4 carry anything.
  bool nibbles = true;
};

WriteSurvey survey_writes(const PortStrobes& strobes) {
  WriteSurvey survey;
  for (const PortStrobe& strobe : strobes) {
    if (strobe.read) continue;
    ++survey.count;
    survey.values.insert(strobe.data);
    survey.rs.insert(strobe.rs);
  }
  for (const Byte value : survey.values)
    survey.nibbles = survey.nibbles && ((value ^ *survey.values.begin()) & 0x0F) == 0;
  return survey;
}

/// A line that is still among fewer different values may be so by chance.
bool is_varied(const WriteSurvey& survey) { return survey.values.size() >= (survey.nibbles ? 4U : 6U); }

template <class Change>
std::function<void(PortStrobes&)> to_each_strobe(Change change) {
  return [change](PortStrobes& strobes) {
    for (PortStrobe& strobe : strobes) change(strobe);
  };
}

std::function<void(PortStrobes&)> to_each_write(const std::function<void(FramedWrite&)>& change) {
  return [change](PortStrobes& strobes) { mend_writes(strobes, change); };
}

/// Sends the function set that opens 4-bit mode first, where the design goes straight to pairs of nibbles.
void insert_switch(PortStrobes& strobes) {
  for (const int port : {0, 1}) {
    auto last = strobes.end();
    for (auto it = strobes.begin(); it != strobes.end(); ++it) {
      if (it->port != port || it->read) continue;
      if (it->nibble() != 2 && it->nibble() != 3) break;
      last = it;
    }
    if (last == strobes.end()) continue;
    last->data = 0x2F;
    const PortStrobe single = *last;
    last->waited = true;
    strobes.insert(last, single);
  }
}

void exchange_all_pairs(PortStrobes& strobes) {
  std::array<PortStrobe*, 2> first{};
  for (PortStrobe& strobe : strobes) {
    if (strobe.read) continue;
    if (first[strobe.port] != nullptr) std::swap(first[strobe.port]->data, strobe.data);
    first[strobe.port] = first[strobe.port] == nullptr ? &strobe : nullptr;
  }
}

void add_framing_faults(std::vector<BusHypothesis>& all, const Setup& setup, const WriteSurvey& survey) {
  const auto add = [&](const Words& words, std::function<void(PortStrobes&)> undo) {
    all.push_back({words, Evidence::structure, std::move(undo)});
  };
  if (setup.part.get<CharacterSettings>().controllers == 2) {
    add({"E1 and E2 are exchanged", "", "E1 has the top rows; check the design and the bench's pins"},
        to_each_strobe([](PortStrobe& strobe) { strobe.port = 1 - strobe.port; }));
  }
  if (!survey.nibbles) {
    add({"a function set chooses 4-bit mode, but the design sends whole bytes on eight wires", "",
         "set bit 4 in every function set: 0x38, not 0x28"},
        to_each_write([](FramedWrite& write) {
          if (!write.rs && write.byte >> 4U == 2) write.byte |= Controller::kEightBitFlag;
        }));
    return;
  }
  const Words order{"the low nibble of each byte is sent first", "", "send the high nibble first"};
  add(order, to_each_write([](FramedWrite& write) {
        if (write.paired) write.byte = std::rotl(write.byte, 4);
      }));
  add(order, exchange_all_pairs);
  add({"a function set chooses 8-bit mode, but the design sends nibbles on four wires", "",
       "keep bit 4 clear in the function sets after the switch to 4 bits: 0x28, not 0x38"},
      to_each_write([](FramedWrite& write) {
        if (write.paired && !write.rs && (write.byte & 0xF3U) == 0x30) write.byte ^= Controller::kEightBitFlag;
      }));
  add({"the single nibble 2 that switches to 4 bits is missing, so the nibbles are out of step", "",
       "send 3, 3, 3 and 2 as single strobes, and then 0x28 as two"},
      insert_switch);
  add({"the busy flag is read with one strobe, so the nibbles are out of step", "",
       "pulse E twice for each read in 4-bit mode"},
      [](PortStrobes& strobes) { std::erase_if(strobes, std::mem_fn(&Strobe::is_status_read)); });
}

void add_control_faults(std::vector<BusHypothesis>& all, const WriteSurvey& survey) {
  all.push_back({{"RS is inverted", "", "make RS low for instructions and high for data"},
                 Evidence::structure,
                 to_each_strobe([](PortStrobe& strobe) { strobe.rs = !strobe.rs; })});
  all.push_back({{"RS and R/W are swapped", "", "check the design and the bench's pins"},
                 Evidence::structure,
                 to_each_strobe([](PortStrobe& strobe) { std::swap(strobe.rs, strobe.read); })});
  all.push_back({{survey.count == 0 ? "R/W is high in every strobe, so each is a read" : "R/W is inverted", "",
                  "make R/W low for writes"},
                 Evidence::structure,
                 to_each_strobe([](PortStrobe& strobe) { strobe.read = !strobe.read; })});
  if (survey.rs.size() != 1 || !is_varied(survey)) return;
  const bool high = *survey.rs.begin();
  all.push_back({{fmt::format("RS is stuck {}: every write is taken as {}", high ? "high" : "low",
                              high ? "data" : "an instruction"),
                  "", "check what drives RS: low for instructions, high for data"},
                 Evidence::still_line,
                 guess_register_select});
}

void add_data_faults(std::vector<BusHypothesis>& all, const Setup& setup, const Font& font, const WriteSurvey& survey) {
  const unsigned first = survey.nibbles ? 4 : 0;
  std::vector<std::string> names;
  for (unsigned line = first; line < 8; ++line) names.push_back(fmt::format("DB{}", line));
  for (const LineFault& fault : line_faults("DB", names)) {
    if (fault.lost == 0) {
      all.push_back({fault.words, Evidence::none, to_each_strobe([undo = fault.undo, first](PortStrobe& strobe) {
                       strobe.data = static_cast<Byte>(undo(strobe.data >> first) << first |
                                                       (strobe.data & low_bits(static_cast<int>(first))));
                     })});
      continue;
    }
    const auto can_arrive = [&](Byte value) { return fault.apply(fault.undo(value >> first)) == Word{value} >> first; };
    if (std::popcount(fault.lost) > 1 || !is_varied(survey) ||
        !std::all_of(survey.values.begin(), survey.values.end(), can_arrive))
      continue;
    const auto arrives = [apply = fault.apply, nibbles = survey.nibbles](Byte sent) {
      return static_cast<Byte>(nibbles ? apply(sent >> 4U) << 4U | apply(sent & 0x0FU) : apply(sent));
    };
    // Which of the opening nibbles switches to 4 bits may be what was lost.
    for (const int singles : survey.nibbles ? std::vector{4, 1} : std::vector{0}) {
      all.push_back({fault.words, Evidence::still_line, [&setup, &font, arrives, singles](PortStrobes& strobes) {
                       guess_lost_line(strobes, setup, font, arrives, singles);
                     }});
    }
  }
}

std::string row_starts(const std::vector<std::vector<int>>& rows) {
  std::vector<std::string> starts;
  for (const std::vector<int>& row : rows) starts.push_back(fmt::format("0x{:02X}", row[0]));
  return join(starts);
}

}  // namespace

std::vector<BusHypothesis> bus_hypotheses(const Setup& setup, const Font& font, const PortStrobes& strobes) {
  WriteSurvey survey = survey_writes(strobes);
  survey.nibbles = survey.nibbles && (width_of(setup.wiring, "db") == 4 || survey.count > 0);
  std::vector<BusHypothesis> all;
  add_framing_faults(all, setup, survey);
  add_control_faults(all, survey);
  add_data_faults(all, setup, font, survey);
  return all;
}

std::vector<GlassHypothesis> glass_hypotheses(const Part& part) {
  const auto& own = part.get<CharacterSettings>();
  std::vector<GlassHypothesis> all;
  const auto add = [&](const Words& words, int columns, const std::vector<std::vector<int>>& rows) {
    if (rows == own.row_addresses || rows.size() != own.row_addresses.size()) return;
    all.push_back({words, part});
    all.back().part.edit<CharacterSettings>().columns = std::min(columns, own.columns);
    all.back().part.edit<CharacterSettings>().row_addresses = rows;
  };
  const std::string mend = "start the rows at " + row_starts(own.row_addresses);
  // The third and fourth rows carry on from the first and second.
  for (const int columns : {16, 20}) {
    const std::vector<std::vector<int>> rows{{0x00}, {0x40}, {columns}, {0x40 + columns}};
    add({fmt::format("the design uses the row addresses of a {}x4 module: {}", columns, row_starts(rows)), "",
         mend + ", or name that module in the bench"},
        columns, rows);
  }
  add({"the rows are written in one run, but in RAM row 3 follows row 1, and row 2 follows row 3", "", mend},
      own.columns, {{0x00}, {own.columns}, {0x40}, {0x40 + own.columns}});
  if (own.columns == 16) {
    add({"the design takes the row as one line, but this 16x1 module has its right half at 0x40", "",
         "choose two lines in the function set and set address 0x40 after 8 characters, or name the -16x1-linear part"},
        16, {{0x00}});
    add({"the design writes the right half at 0x40, but this 16x1 module is one line", "",
         "write all 16 characters from address 0x00, or name the -16x1 part"},
        16, {{0x00, 0x40}});
  }
  return all;
}

}  // namespace psim
