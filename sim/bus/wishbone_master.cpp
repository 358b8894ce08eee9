// Single reads and writes, standard and pipelined, as in chapter 3 of Wishbone B4.
#include "bus/master.hpp"

namespace psim::bus {
namespace {

class WishboneMaster : public Master {
 public:
  WishboneMaster(Wires& wires, Complain complain)
      : wires_(wires), complain_(std::move(complain)), pipelined_(wires.connection().pipelined) {}

  void begin(const Request& request) override {
    using enum Wishbone;
    wires_.set(we, request.write ? 1 : 0);
    wires_.set_address(adr, request.address);
    wires_.set(dat_w, request.data);
    wires_.set(sel, ~std::uint64_t{0});
    enter(State::offered);
  }

  std::optional<Answer> tick() override {
    using enum Wishbone;
    const int endings = static_cast<int>(wires_.get(ack) + wires_.get(err) + wires_.get(rty));
    ack_is_tied_ = ack_is_tied_ && wires_.high(ack);
    if (state_ == State::idle || state_ == State::retrying) {
      // A slave that never waits may tie ACK high.
      if (endings > 0 && !ack_is_tied_) complain_of_stray_ending();
      if (state_ == State::retrying) enter(State::offered);
      return std::nullopt;
    }
    if (pipelined_ && state_ == State::offered) {
      if (wires_.high(stall)) {
        if (endings > 0 && !ack_is_tied_)
          complain_("the slave ended a transfer that it had not taken: STALL was high", "answer only what was taken");
        return std::nullopt;
      }
      enter(State::taken);
    }
    if (endings == 0) return std::nullopt;
    if (endings > 1) complain_("the slave raised more than one of ACK, ERR and RTY", "end a transfer in one way only");
    if (endings == 1 && wires_.high(rty)) {
      enter(State::retrying);
      retried_ = true;
      return std::nullopt;
    }
    enter(State::idle);
    retried_ = false;
    return Answer{wires_.get(dat_r), wires_.high(err) ? "ERR" : ""};
  }

  std::string_view awaited() const override {
    return retried_ ? "ACK in place of RTY" : pipelined_ && state_ == State::offered ? "STALL to fall" : "ACK";
  }

 private:
  enum class State { idle, offered, taken, retrying };

  void enter(State state) {
    state_ = state;
    wires_.set(Wishbone::cyc, state == State::offered || state == State::taken ? 1 : 0);
    wires_.set(Wishbone::stb, state == State::offered ? 1 : 0);
  }

  void complain_of_stray_ending() {
    complain_(wires_.high(Wishbone::ack) ? "ACK is high though no transfer is under way"
                                         : "ERR or RTY is high though no transfer is under way",
              pipelined_ ? "answer each request once"
                         : "answer each request once, as in ack <= cyc && stb && !ack; or, if the slave is "
                           "pipelined, set pipelined = true");
  }

  Wires& wires_;
  Complain complain_;
  bool pipelined_;
  State state_ = State::idle;
  bool ack_is_tied_ = true;
  bool retried_ = false;
};

}  // namespace

std::unique_ptr<Master> make_wishbone_master(Wires& wires, Master::Complain complain) {
  return std::make_unique<WishboneMaster>(wires, std::move(complain));
}

}  // namespace psim::bus
