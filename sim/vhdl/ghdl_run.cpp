#include "vhdl/ghdl_run.hpp"

#include <fmt/format.h>

#include <regex>

#include "core/text.hpp"
#include "hdl/hierarchy.hpp"
#include "project/sources.hpp"
#include "recording/playback.hpp"
#include "verilator/stimulus.hpp"
#include "vhdl/vhdl.hpp"

namespace psim {
namespace {

/// The parts of an entity's text that a test bench for it repeats.
struct Entity {
  struct Port {
    std::string name;
    Direction direction;
    std::string type;

    bool is_bit() const { return type == "std_logic" || type == "std_ulogic" || type == "bit"; }
    bool is_vector() const { return type.find('(') != std::string::npos; }
  };

  std::string context;
  std::string generics;
  std::vector<std::string> generic_names;
  std::vector<Port> ports;
};

/// The declarations between the brackets that open at or after `at`. Moves `at` past them.
std::vector<std::string> declarations(const std::string& text, std::size_t& at) {
  std::vector<std::string> items(1);
  at = text.find('(', at);
  for (int depth = 1; at != std::string::npos && ++at < text.size() &&
                      (depth += (text[at] == '(' ? 1 : 0) - (text[at] == ')' ? 1 : 0)) > 0;) {
    if (text[at] == ';') {
      items.emplace_back();
    } else {
      items.back() += text[at];
    }
  }
  return items;
}

std::vector<std::string> declared_names(const std::string& declaration) {
  std::vector<std::string> names;
  for (const std::string& item : split(declaration.substr(0, declaration.find(':')), ',')) {
    const std::string_view words = trim(item);
    names.push_back(lower_case(words.substr(words.find_last_of(" \t\n") + 1)));
  }
  return names;
}

Entity read_entity(const HdlUnit& unit) {
  std::string text;
  for (const std::string& line : split(read_file(unit.file), '\n')) text += line.substr(0, line.find("--")) + "\n";
  const auto search = [&](std::size_t from, const std::string& pattern) {
    std::smatch match;
    const bool found = std::regex_search(text.cbegin() + static_cast<std::ptrdiff_t>(from), text.cend(), match,
                                         std::regex(pattern, std::regex::icase));
    return found ? from + static_cast<std::size_t>(match.position()) : text.size();
  };
  std::size_t at = search(0, "\\bentity\\s+" + unit.name + "\\s+is\\b");
  Entity entity;
  for (std::size_t clause = 0; (clause = search(clause, "\\b(library|use)\\s+\\w+[\\w.,\\s]*;")) < at; clause += 3) {
    entity.context += text.substr(clause, text.find(';', clause) + 1 - clause) + "\n";
  }
  if (search(at, "\\bgeneric\\b") < search(at, "\\bport\\b")) {
    const std::vector<std::string> generics = declarations(text, at);
    entity.generics = "generic (" + join(generics, ";") + ");";
    for (const std::string& generic : generics) {
      for (const std::string& name : declared_names(generic)) entity.generic_names.push_back(name);
    }
  }
  for (const std::string& port : declarations(text, at)) {
    const std::size_t colon = port.find(':');
    const std::string rest = lower_case(trim(port.substr(colon + 1, port.find(":=", colon + 1) - colon - 1)));
    const std::string mode = rest.substr(0, rest.find_first_of(" \t\r\n"));
    const bool has_mode = mode == "in" || mode == "out" || mode == "inout" || mode == "buffer";
    const Direction direction = mode == "inout"            ? Direction::inout
                                : has_mode && mode != "in" ? Direction::output
                                                           : Direction::input;
    for (const std::string& name : declared_names(port))
      entity.ports.push_back({name, direction, std::string(trim(rest.substr(has_mode ? mode.size() : 0)))});
  }
  return entity;
}

class GhdlBench {
 public:
  GhdlBench(const DesignSpec& design, const Path& folder) : design_(design), work_(folder) {
    const std::vector<HdlFile> scanned = scan_sources(design.sources);
    const HdlUnit& top = find_top(scanned, design.top, design.top_place);
    entity_ = read_entity(top);
    ports_ = {{}, top.name, true};
    // A run of no length, with no stimulus, tells the dialect and the ports' ranges.
    std::string first_log;
    for (const std::vector<std::string>& dialect : ghdl_dialects()) {
      options_ = ghdl_workspace(dialect, work_.path());
      if (simulate("", Time{})) {
        read_ports();
        return;
      }
      if (first_log.empty()) first_log = log_;
    }
    throw BuildError(first_ghdl_error(first_log), first_log);
  }

  const DesignPorts& ports() const { return ports_; }
  const std::string& log() const { return log_; }
  Path recording() const { return work_.path() / "wave.vcd"; }

  bool simulate(const std::string& stimulus, Time time) {
    write_file(work_.path() / "panelsim_tb.vhd", test_bench(stimulus));
    std::vector<std::string> command{"ghdl", "-c"};
    command.insert(command.end(), options_.begin(), options_.end());
    for (const Path& source : design_.sources) {
      if (is_vhdl(source)) command.push_back(source.string());
    }
    command.insert(command.end(),
                   {(work_.path() / "panelsim_tb.vhd").string(), "-r", "panelsim_tb", "--vcd=" + recording().string(),
                    "--ieee-asserts=disable", fmt::format("--stop-time={}ps", time.ps)});
    for (const std::string& generic : ghdl_generics(design_)) command.push_back(generic);
    const Finished done = run_program(command, design_.workdir);
    log_ = done.output;
    if (interrupted()) throw Error("interrupted");
    if (const std::vector<std::string> missing = unbound_components(log_); !missing.empty()) {
      throw BuildError(fmt::format("GHDL has to simulate this design itself, so Verilog and stand-ins cannot serve as "
                                   "the component '{}'; add a VHDL model of it to 'sources'",
                                   missing[0]),
                       log_);
    }
    return done.status == 0;
  }

  std::string bit_name(const PortBits& bits, std::size_t n) const {
    const DesignPort& port = ports_.all[bits.port];
    const auto declared = std::find_if(entity_.ports.begin(), entity_.ports.end(),
                                       [&](const Entity::Port& p) { return p.name == port.name; });
    return declared->is_bit() ? port.name
                              : fmt::format("{}({})", port.name, port.range.index(port.width() - 1 - bits.offsets[n]));
  }

 private:
  std::string test_bench(const std::string& stimulus) const {
    std::string signals;
    std::string pull_ups;
    std::vector<std::string> connections;
    std::vector<std::string> generics;
    for (const Entity::Port& port : entity_.ports) {
      const auto all = [&](char level) {
        return port.is_bit() ? fmt::format("'{}'", level) : fmt::format("(others => '{}')", level);
      };
      const bool logic = port.is_bit() || port.is_vector();
      signals += fmt::format("  signal {} : {}{};\n", port.name, port.type,
                             logic && port.direction == Direction::input ? " := " + all('0') : "");
      if (logic && port.direction == Direction::inout) pull_ups += fmt::format("  {} <= {};\n", port.name, all('H'));
      connections.push_back(port.name + " => " + port.name);
    }
    for (const std::string& name : entity_.generic_names) generics.push_back(name + " => " + name);
    return fmt::format(
        "{}entity panelsim_tb is {} end;\narchitecture generated of panelsim_tb is\n{}begin\n  panelsim_dut : entity "
        "work.{} {} port map ({});\n{}{}end;\n",
        entity_.context, entity_.generics, signals, ports_.top,
        generics.empty() ? "" : "generic map (" + join(generics) + ")", join(connections), pull_ups, stimulus);
  }

  void read_ports() {
    const VcdReader reader(recording());
    for (const Entity::Port& port : entity_.ports) {
      for (const Signal& signal : reader.header().signals) {
        if (signal.name != port.name || reader.header().scope_names(signal).size() > 1 ||
            !(port.is_bit() || port.is_vector()))
          continue;
        ports_.all.push_back({port.name, port.direction, signal.range});
      }
    }
  }

  const DesignSpec& design_;
  ScratchFolder work_;
  Entity entity_;
  DesignPorts ports_;
  std::vector<std::string> options_;
  std::string log_;
};

/// GHDL cannot be stopped at a frame, so it runs for as long as the frames would take, and two more to lock on.
Time time_to_simulate(const Bench& bench) {
  constexpr double kUnknownFrameRate = 50;
  Time time = bench.run.time.value_or(Time{});
  for (const DisplaySpec& display : bench.displays) {
    if (!display.setup.part.has_frames() || !bench.run.frames) continue;
    const double rate = display.setup.part.frame_rate().value_or(kUnknownFrameRate);
    time = std::max(time, std::min(Time::rounded((*bench.run.frames + 2) * kPicosecondsPerSecond / rate),
                                   bench.run.timeout * (*bench.run.frames + 1)));
  }
  return time;
}

}  // namespace

DesignPorts ghdl_ports(const DesignSpec& design) {
  return GhdlBench(design, std::filesystem::temp_directory_path()).ports();
}

void run_with_ghdl(Bench& bench, const RunOptions& options, Report& report) {
  report.engine = "ghdl";
  options.status("simulating with GHDL");
  GhdlBench ghdl(bench.design, options.output.folder);
  const Stimulus stimulus = plan_stimulus(bench, ghdl.ports(), {});
  report.unset_inputs = stimulus.unset;
  std::string text;
  for (std::size_t i = 0; i < bench.clocks.size(); ++i) {
    text += fmt::format("  {0} <= not {0} after {1:.3f} ps;\n", ghdl.bit_name(stimulus.clocks[i], 0),
                        bench.clocks[i].period.value() / 2);
  }
  text += "  process begin\n";
  for (const InputChange& change : stimulus.changes) {
    text += fmt::format("    wait for {}.0 ps - now;\n", change.time.ps);
    for (std::size_t n = 0; n < change.value.size(); ++n)
      text += fmt::format("    {} <= '{}';\n", ghdl.bit_name(change.bits, n), change.value[n]);
  }
  if (!ghdl.simulate(text + "    wait;\n  end process;\n", time_to_simulate(bench)))
    report.error = "the simulation failed: " + first_ghdl_error(ghdl.log());
  write_file(options.output.folder / "design.log", ghdl.log());

  VcdReader reader(ghdl.recording());
  for (DisplaySpec& display : bench.displays) display.setup.unanswered = true;
  Playback playback(reader, bench.displays, true);
  Session session(bench, options.output);
  playback.run(session.displays(), options.taps ? options.taps(bench) : std::vector<PinTap*>{});
  session.finish(playback.now(), report);
}

}  // namespace psim
