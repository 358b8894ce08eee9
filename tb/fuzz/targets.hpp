#pragma once

#include <fmt/format.h>
#include <sys/mman.h>
#include <unistd.h>

#include <bit>

#include "bench/part_file.hpp"
#include "catalogue.hpp"
#include "hdl/hierarchy.hpp"
#include "hdl/nets.hpp"
#include "hdl/repairs.hpp"
#include "hdl/undriven.hpp"
#include "recording/fst/words.hpp"
#include "recording/pin_match.hpp"
#include "recording/playback.hpp"
#include "recording/wave_diff.hpp"
#include "regress/comparison.hpp"
#include "regress/golden.hpp"

namespace psim::test {

/// A file in memory with this content.
inline Path memory_file(std::string_view content) {
  static const int descriptor = ::memfd_create("input", 0);
  if (::ftruncate(descriptor, 0) != 0 || ::pwrite(descriptor, content.data(), content.size(), 0) < 0) std::abort();
  return fmt::format("/proc/self/fd/{}", descriptor);
}

/// The bits of the signal v drive every pin of one kind of display, so that the models are fuzzed with the reader.
inline void fuzz_recording(std::string_view input) {
  static const std::vector<Part> parts{load_part("acm4004e"), load_part("pcf8574-16x2"), load_part("jhb7019a"),
                                       load_part("video"),    load_part("l150x3m"),      load_part("lf1548")};
  const Path file = memory_file(input);
  VcdReader reader(file);
  const VcdHeader& header = reader.header();
  if (std::any_of(header.signals.begin(), header.signals.end(),
                  [](const Signal& signal) { return signal.width > 256; }))
    return;
  std::vector<DisplaySpec> specs{{"d", {parts[header.signals[0].width % parts.size()]}}};
  int next = 0;
  for (const Pin& pin : pinout(specs[0].setup.part, links_of(specs[0].setup.part)[0])) {
    const bool used = pin.kind == PinKind::required || (header.signals.size() > 1 && pin.kind == PinKind::optional);
    const int width = std::countr_zero(pin.widths);
    if (used) specs[0].pins.push_back({pin, parse_pin_expression(fmt::format("v[{}:{}]", next + width - 1, next), {})});
    next += used ? width : 0;
  }
  Playback playback(reader, specs, false);
  Observer nobody;
  const std::unique_ptr<Display> display = make_display(specs[0].setup, nobody);
  playback.run({display.get()});
  display->finish(playback.now());
  if (!compare_waveforms(file, file, {}).same()) std::abort();
}

/// The input as an FST file: read event by event, and then as words, which must end with the same values.
inline void fuzz_fst(std::string_view input) {
  // A few bytes can hold millions of changes, of millions of bits each.
  constexpr std::size_t kMostLetters = 1U << 20U;
  VcdReader reader(memory_file(input));
  if (reader.fst() == nullptr) return;
  const std::vector<FstSignal>& signals = reader.fst()->signals();
  std::vector<Levels> last(std::min<std::size_t>(signals.size(), 16));
  BitCopies copies(signals.size());
  for (std::size_t slot = 0; slot < last.size(); ++slot) {
    if (signals[slot].kind == FstSignal::Kind::bits)
      copies[slot].push_back({slot, 0, static_cast<int>(std::min<std::size_t>(signals[slot].length, 64)), 0, false});
  }
  const std::vector<Levels> first = last;
  std::size_t letters = 0;
  for (VcdReader::Event event{}; (event = reader.next()) != VcdReader::Event::end;) {
    if ((letters += 1 + reader.value().size()) > kMostLetters) return;
    if (event != VcdReader::Event::change) continue;
    for (const BitCopy& copy : copies[reader.slot()])
      last[copy.word] = vector_bits(reader.value(), 0, copy.count).value_or(Levels{});
  }
  const std::unique_ptr<FstWords> words = FstWords::open(*reader.fst(), copies, first);
  if (!words) return;
  while (words->read()) {
  }
  for (std::size_t word = 0; word < last.size(); ++word) {
    if (words->levels(word, 0) != last[word] || words->time() != reader.time()) std::abort();
  }
}

/// The input as a sigrok session or a table, with its channels matched to pins and read to the end.
inline void fuzz_capture(std::string_view input) {
  static const std::vector<Part> parts{load_part("hd44780-16x2"), load_part("i2c-fast"), load_part("video")};
  VcdReader reader(memory_file(input), {}, Ratio(125'000, 3));
  for (Time last; reader.next() != VcdReader::Event::end; last = reader.time()) {
    if (reader.time() < last) std::abort();
  }
  for (const Part& part : parts) {
    try {
      Node pins;
      match_pins(part, pins, reader.header(), reader.name());
    } catch (const Error&) {
      // A capture is of one kind of display at most.
    }
  }
}

/// The input as a whole file, and then as the manifest of a golden whose checksum is right.
inline void fuzz_golden(std::string_view input) {
  try {
    read_golden(memory_file(input));
  } catch (const Error&) {
    const std::string body = fmt::format("{}\npanelsim golden {:010}", input, input.size());
    const Json golden = read_golden(memory_file(body + hash_of(body)));
    const Json now = parse_json(
        R"({"displays": {"d": {"part": "p", "measured": {"text": ["a"], "cells": [1, 2], "ram": [1], "h_total": 5},
                                    "rules": {"i2c.low": {"status": "pass", "margin": 7}}}}})");
    static const std::vector<Part> parts{load_part("acm4004e"), load_part("jhb7019a"), load_part("video")};
    for (const Part& part : parts) {
      Comparison comparison;
      compare_measurements(golden, now, {.displays = {{"d", {part}}}}, comparison);
      compare_rules(golden, now, {.displays = {{"d", {part}}}}, comparison);
    }
  }
}

/// The input as preprocessed Verilog, through every repair and every search of its nets; and as a log of Verilator.
inline void fuzz_hdl(std::string_view input) {
  const std::string text(input);
  HdlDesign design({Source(text, "a.sv")});
  std::vector<std::vector<const StandIn*>> choices;
  for (const auto& [name, uses] : design.uses()) {
    if (auto fitting = fitting_stand_ins(uses, design.find(name).unit); !fitting.empty()) choices.push_back(fitting);
  }
  design.stand_ins = with_their_parts(choose_stand_ins(choices));
  repair(design, {6, text.size() % 2 == 0, text.size() % 3 == 0});
  const std::string& after = design.sources()[0].code.text();
  if (std::count(after.begin(), after.end(), '\n') < std::count(text.begin(), text.end(), '\n')) std::abort();
  const std::vector<Diagnostic> messages = read_diagnostics(text);
  for (const Module& module : design.modules()) {
    for (const std::string& port : module.unit->ports) {
      may_be_z(design, module, port);
      undriven_bits(design, module.unit->name, port, 8, messages);
    }
  }
  top_candidates({scan_text("a.v", text), scan_text("a.vhd", text)});
}

/// Returns whether the parser took the input. To refuse it with an Error is fine; anything else is a fault.
inline bool fuzz(std::string_view parser, std::string_view input) {
  try {
    if (parser == "vcd") fuzz_recording(input);
    if (parser == "fst") fuzz_fst(input);
    if (parser == "capture") fuzz_capture(input);
    if (parser == "golden") fuzz_golden(input);
    if (parser == "hdl") fuzz_hdl(input);
    if (parser == "pin") parse_pin_expression(input, {}).text();
    if (parser == "quantity" && input.ends_with('%')) parse_percent(input);
    if (parser == "quantity" && input.ends_with('z')) parse_period(input);
    if (parser == "quantity" && !input.ends_with('%') && !input.ends_with('z')) parse_time(input), parse_period(input);
  } catch (const Error&) {
    return false;
  }
  return true;
}

}  // namespace psim::test
