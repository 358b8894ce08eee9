#include "bus/buses.hpp"

#include <fmt/format.h>

namespace psim::bus {

struct Buses::End {
  End(const BusSpec& spec, const Connection& connection, Observer& observer)
      : wires(connection, signals_of(spec.protocol)),
        ledger({kBusRules, kRunRules}, spec.waivers, Time{}, observer),
        context{spec, wires, ledger, observer} {}

  Wires wires;
  Ledger ledger;
  BusContext context;
  std::unique_ptr<Agent> agent;
  /// The agent, if it may rest once its steps are played.
  const StepPlayer* restful = nullptr;
};

std::string hex(std::uint64_t value, int bits) { return fmt::format("0x{:0{}X}", value, std::max((bits + 3) / 4, 1)); }

Buses::Buses(const Bench& bench, const std::vector<Connection>& connections, const std::vector<Observer*>& observers,
             const std::vector<Display*>& displays, Pace pace)
    : bench_(bench), stage_(bench, displays), busy_(has_steps(bench)) {
  for (std::size_t i = 0; i < bench.buses.size(); ++i) {
    const BusSpec& spec = bench.buses[i];
    End& end = *ends_.emplace_back(std::make_unique<End>(spec, connections[i], *observers[i]));
    const MemoryPace& own = pace == Pace::given ? spec.pace : MemoryPace{};
    if (!spec.is_memory) {
      auto player = std::make_unique<StepPlayer>(end.context);
      players_.push_back(player.get());
      // A breach that lasts is only seen as it begins, so a waiver must not be able to end before it does.
      if (can_rest(spec, connections[i]) && spec.waivers.empty()) end.restful = player.get();
      end.agent = std::move(player);
    } else if (spec.protocol == BusProtocol::sram) {
      end.agent = make_sram(end.context, spec.pace);
    } else {
      end.agent = (spec.protocol == BusProtocol::wishbone ? make_wishbone_memory : make_axi_memory)(end.context, own);
    }
  }
}

Buses::~Buses() = default;

bool Buses::tick(std::size_t index, Time now, const std::uint32_t* from_design, std::uint32_t* to_design) {
  End& end = *ends_[index];
  end.wires.take(from_design);
  const bool rests = end.restful != nullptr && end.restful->is_done();
  bool urgent = false;
  if (end.wires.in_reset()) {
    end.wires.clear();
    end.agent->reset(now);
  } else {
    urgent = end.agent->tick(now);
  }
  end.wires.give(to_design);
  if (rests) to_design[0] |= 1U << kRestBit;
  return urgent;
}

void Buses::meet(Time now) {
  if (!busy_) return;
  stage_.follow();
  for (StepPlayer* player : players_) player->meet(stage_, now);
  stage_.follow();
  const auto any = [&](const auto& test) { return std::any_of(players_.begin(), players_.end(), test); };
  // A clock has at least two instants.
  const bool counting = stage_.is_switching() || any(std::mem_fn(&StepPlayer::counts_frames));
  longest_block_ = counting ? 2 * (StepPlayer::kClocksAfterFrame - 2) : ~std::size_t{0};
  busy_ = stage_.is_switching() || any(std::not_fn(std::mem_fn(&StepPlayer::is_done)));
  if (busy_ || !bench_.run.frames) return;
  for (std::size_t i = 0; i < bench_.displays.size(); ++i) {
    if (bench_.displays[i].setup.part.has_frames()) display(i).ask_for_frames(*bench_.run.frames, !bench_.run.time);
  }
}

Time Buses::progress() const {
  Time latest;
  for (const StepPlayer* player : players_) latest = std::max(latest, player->progress());
  return latest;
}

Outcome Buses::finish(std::size_t index, Time end) {
  End& own = *ends_[index];
  Outcome outcome;
  own.agent->finish(end, outcome);
  outcome.rules = own.ledger.results();
  outcome.notes = own.ledger.notes();
  outcome.waivers = own.ledger.waivers();
  return outcome;
}

const Memory* Buses::memory(std::size_t index) const { return dynamic_cast<const Memory*>(ends_[index]->agent.get()); }

}  // namespace psim::bus
