#include "dcs/command_log.hpp"

#include <fmt/format.h>

#include "core/text.hpp"

namespace psim::dcs {
namespace {

std::string access_names(unsigned value) {
  std::vector<std::string> names;
  for (const auto& [mask, name] : {std::pair(kMy, "MY"), {kMx, "MX"}, {kMv, "MV"}, {kMl, "ML"}, {kBgr, "BGR"}}) {
    if ((value & mask) != 0) names.emplace_back(name);
  }
  return join(names, " ");
}

std::string meaning_of(const Exchange& exchange, const Registers& registers) {
  const std::uint8_t code = exchange.command->code;
  if (exchange.command->kind == CommandKind::write_pixels || exchange.command->kind == CommandKind::read_pixels)
    return counted(exchange.pixels, "pixel");
  if (code == caset || code == raset || code == ptlar) {
    return fmt::format("{} {} to {}", code == caset ? "columns" : "rows", registers.number(code),
                       registers.number(code, 1));
  }
  if (code == colmod) return fmt::format("{} bits a pixel", registers.depth());
  return code == madctl ? access_names(registers.byte(madctl)) : "";
}

std::string line_of(const Exchange& exchange, const Registers& registers) {
  if (exchange.command == nullptr)
    return fmt::format("ignored {} before any command", counted(exchange.surplus, "byte"));
  const Command& command = *exchange.command;
  const bool reads = command.kind == CommandKind::read || command.kind == CommandKind::read_pixels;
  std::string text = fmt::format("{} 0x{:02X} {}", reads ? "read " : "write", command.code, command.name);
  for (const std::uint8_t byte : exchange.bytes) text += fmt::format(" {:02X}", byte);
  if (exchange.bytes.size() == Exchange::kBytesKept && exchange.transfers > std::ssize(exchange.bytes))
    text += fmt::format(" and {} more", exchange.transfers - std::ssize(exchange.bytes));
  const std::string meaning = meaning_of(exchange, registers);
  return meaning.empty() ? text : text + ": " + meaning;
}

}  // namespace

void CommandLog::add(const Exchange& exchange, const Registers& registers) {
  constexpr std::int64_t kDrawingLinesKept = 300;
  constexpr std::int64_t kOtherLinesKept = 5000;
  const bool draws = exchange.command != nullptr && is_drawing(exchange.command->code);
  if (other_lines_ < kOtherLinesKept && (!draws || drawing_lines_ < kDrawingLinesKept)) {
    ++(draws ? drawing_lines_ : other_lines_);
    return add(exchange.span, line_of(exchange, registers));
  }
  shared_ = Span{shared_ ? shared_->from : exchange.span.from, exchange.span.to};
  windows_ += draws && exchange.command->code == ramwr ? 1 : 0;
  others_ += draws ? 0 : 1;
  pixels_ += draws ? exchange.pixels : 0;
  if (pixels_ + others_ >= kWholeMemory.area()) flush();
}

void CommandLog::add_surplus(const Exchange& exchange) {
  if (!shared_) add({exchange.span.to, exchange.span.to}, "ignored " + counted(exchange.surplus, "byte"));
}

void CommandLog::add(Span span, const std::string& text) {
  flush();
  observer_.on_transfer(span, text);
}

void CommandLog::flush() {
  if (!shared_) return;
  const std::string others = others_ == 0 ? "" : ", and " + counted(others_, "other command");
  observer_.on_transfer(
      *shared_, fmt::format("write {} in {}{}", counted(pixels_, "pixel"), counted(windows_, "window"), others));
  shared_.reset();
  windows_ = pixels_ = others_ = 0;
}

}  // namespace psim::dcs
