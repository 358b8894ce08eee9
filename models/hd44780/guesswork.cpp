#include "hd44780/guesswork.hpp"

#include <utility>

namespace psim {
namespace {

bool is_printable_code(Byte code) { return code >= 0x20 && code < 0x7F; }

/// Chooses among the bytes that would have arrived as the one that did.
class ByteGuesser {
 public:
  ByteGuesser(const Setup& setup, const Font& font, const std::function<Byte(Byte)>& arrives, int singles)
      : module_(setup.part.get<CharacterSettings>()), font_(font), expected_(expected_rows(setup)), singles_(singles) {
    for (int sent = 0; sent < 256; ++sent)
      senders_[arrives(static_cast<Byte>(sent))].push_back(static_cast<Byte>(sent));
  }

  void mend(FramedWrite& write) {
    if (singles_ > 0 && !write.paired) {
      // A single nibble is as if it came twice.
      const Byte twice = static_cast<Byte>((write.byte >> 4U) * 0x11);
      const bool switches = ++singles_seen_[write.port] % singles_ == 0;
      write.byte = choose(twice, switches ? std::vector{0x22, 0x33} : std::vector{0x33, 0x22}) | 0x0FU;
    } else {
      write.byte = write.rs ? character(write) : choose(write.byte, usual_instructions(write));
    }
  }

 private:
  /// The first of `likely` that could have been sent.
  Byte choose(Byte arrived, const std::vector<int>& likely) const {
    const std::vector<Byte>& senders = senders_[arrived];
    const auto found = std::find_first_of(likely.begin(), likely.end(), senders.begin(), senders.end());
    return found != likely.end() ? static_cast<Byte>(*found) : senders.empty() ? arrived : senders[0];
  }

  std::vector<int> usual_instructions(const FramedWrite& write) const {
    const int function_set = singles_ > 0 ? 0x20 : 0x30;
    const int lines = module_.needs_two_lines() ? 0x08 : 0;
    std::vector<int> usual{function_set | lines, 0x0C, 0x06, 0x01};
    for (int i = 0; i < module_.rows_each(); ++i) {
      for (const int start : module_.row_addresses[(next_row_[write.port] + i) % module_.rows_each()])
        usual.push_back(0x80 | start);
    }
    usual.insert(usual.end(), {0x08, function_set | (lines ^ 0x08), 0x0E, 0x0F, 0x0D, 0x02});
    for (int row = 0; row < module_.rows_each(); ++row) {
      for (int column = 0; column < module_.columns; ++column) usual.push_back(0x80 | module_.address(row, column));
    }
    return usual;
  }

  Byte character(const FramedWrite& write) {
    const std::vector<Byte>& senders = senders_[write.byte];
    for (int row = 0; row < module_.rows_each(); ++row) {
      for (int column = 0; column < module_.columns; ++column) {
        if (write.controller.in_cgram() || module_.address(row, column) != write.controller.address()) continue;
        next_row_[write.port] = row + 1;
        for (const Byte code : senders) {
          if (!expected_.empty() &&
              Font::looks_like(expected_[write.port * module_.rows_each() + row][column], font_.character(code)))
            return code;
        }
      }
    }
    const auto printable = std::find_if(senders.begin(), senders.end(), is_printable_code);
    return printable == senders.end() ? write.byte : *printable;
  }

  const CharacterSettings& module_;
  const Font& font_;
  TextRows expected_;
  int singles_;
  /// For each byte, those that arrive as it.
  std::array<std::vector<Byte>, 256> senders_;
  std::array<int, 2> singles_seen_{};
  std::array<int, 2> next_row_{};
};

}  // namespace

void mend_writes(PortStrobes& strobes, const std::function<void(FramedWrite&)>& mend) {
  std::array<Controller, 2> controllers;
  std::array<PortStrobe*, 2> waiting{};
  for (PortStrobe& strobe : strobes) {
    if (strobe.read) continue;
    Controller& controller = controllers[strobe.port];
    PortStrobe* first = std::exchange(waiting[strobe.port], nullptr);
    if (first == nullptr && !controller.eight_bit()) {
      waiting[strobe.port] = &strobe;
      continue;
    }
    FramedWrite write{strobe.port, controller, first != nullptr, strobe.rs, strobe.data};
    if (write.paired) write.byte = static_cast<Byte>(first->nibble() << 4U | strobe.nibble());
    mend(write);
    strobe.rs = write.rs;
    strobe.data = write.paired ? static_cast<Byte>(write.byte << 4U | 0x0FU) : write.byte;
    if (first != nullptr) {
      first->rs = write.rs;
      first->data = write.byte | 0x0FU;
    }
    write.rs ? controller.write(write.byte) : controller.execute(write.byte);
  }
}

void guess_register_select(PortStrobes& strobes) {
  std::array<bool, 2> opened{};
  mend_writes(strobes, [&](FramedWrite& write) {
    write.rs = opened[write.port] && is_printable_code(write.byte);
    opened[write.port] = opened[write.port] || decode_instruction(write.byte) != Instruction::function_set;
  });
}

void guess_lost_line(PortStrobes& strobes, const Setup& setup, const Font& font,
                     const std::function<Byte(Byte)>& arrives, int singles) {
  ByteGuesser guesser(setup, font, arrives, singles);
  mend_writes(strobes, [&](FramedWrite& write) { guesser.mend(write); });
}

}  // namespace psim
