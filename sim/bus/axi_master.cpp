// Transfers of one word, with the handshakes of AMBA AXI (Arm IHI 0022), chapter A3. READY is held back until VALID has
// been seen, which shows whether the slave holds its response as it must. Every second write has its data a clock
// after its address, as an interconnect may.
#include <fmt/format.h>

#include <bit>
#include <utility>

#include "bus/master.hpp"

namespace psim::bus {
namespace {

class AxiMaster : public Master {
 public:
  AxiMaster(Wires& wires, Complain complain) : wires_(wires), complain_(std::move(complain)) {}

  void begin(const Request& request) override {
    using enum Axi;
    constexpr int kIncrementing = 1;
    const int size = std::countr_zero(static_cast<unsigned>(wires_.connection().data_bytes));
    open_ = request.write ? &write_ : &read_;
    offered_.reset();
    clocks_ready_.reset();
    wires_.set_address(request.write ? awaddr : araddr, request.address);
    wires_.set(request.write ? awsize : arsize, size);
    wires_.set(request.write ? awburst : arburst, kIncrementing);
    wires_.set(open_->asked_id, kId);
    wires_.set(request.write ? awvalid : arvalid, 1);
    wires_.set(open_->ready, open_->waits_for_ready || !wires_.connection().has(open_->ready) ? 1 : 0);
    if (!request.write) return;
    late_data_ = request.data;
    if (writes_++ % 2 == 0) offer_data();
  }

  std::optional<Answer> tick() override {
    using enum Axi;
    const bool was_asking = is_asking();
    for (const auto& [valid, ready] : {std::pair(awvalid, awready), {wvalid, wready}, {arvalid, arready}}) {
      if (wires_.high(ready)) wires_.set(valid, 0);
    }
    if (late_data_) offer_data();
    for (const Response* response : {&write_, &read_}) {
      if (!wires_.high(response->valid) || (response == open_ && !is_asking())) continue;
      complain_(response == open_ ? fmt::format("{0}VALID rose before the slave had taken the {1}", response->letter,
                                                response->request)
                                  : fmt::format("{}VALID is high though no response is due", response->letter),
                "raise VALID once for each request, after the clock in which that is taken");
    }
    if (open_ == nullptr || is_asking()) return std::nullopt;
    if (was_asking) early_ = wires_.high(open_->valid);
    return take_response();
  }

  std::string_view awaited() const override {
    using enum Axi;
    if (wires_.high(arvalid)) return "ARREADY";
    if (wires_.high(awvalid)) return wires_.high(wvalid) ? "AWREADY and WREADY" : "AWREADY";
    return wires_.high(wvalid) ? "WREADY" : open_ == &write_ ? "BVALID" : "RVALID";
  }

  void grow_impatient() override {
    if (open_ == nullptr || wires_.high(open_->ready)) return;
    wires_.set(open_->ready, 1);
    clocks_ready_ = 0;
  }

 private:
  /// Not 0, which a slave that forgets it would give too.
  static constexpr std::uint64_t kId = 1;

  struct Response {
    char letter;
    std::string_view request;
    Axi valid;
    Axi ready;
    Axi code;
    Axi asked_id;
    Axi id;
    /// The slave has been found to, so it is not kept waiting again.
    bool waits_for_ready = false;
  };

  void offer_data() {
    using enum Axi;
    wires_.set(wdata, *std::exchange(late_data_, std::nullopt));
    wires_.set(wstrb, ~std::uint64_t{0});
    wires_.set(wlast, 1);
    wires_.set(wvalid, 1);
  }

  bool is_asking() const { return wires_.high(Axi::awvalid) || wires_.high(Axi::wvalid) || wires_.high(Axi::arvalid); }

  std::optional<Answer> take_response() {
    constexpr std::string_view kErrors[] = {"", "EXOKAY, though the access was not exclusive", "SLVERR", "DECERR"};
    // After half the time-out, a response within so few clocks of READY is no chance.
    constexpr int kPromptly = 16;
    if (clocks_ready_) ++*clocks_ready_;
    if (!wires_.high(open_->valid)) {
      if (!offered_) return std::nullopt;
      complain_(fmt::format("{0}VALID fell before {0}READY had risen", open_->letter),
                "hold VALID until READY is high");
      return end(*offered_);
    }
    const Answer answer{open_ == &read_ ? wires_.get(Axi::rdata) : 0, kErrors[wires_.get(open_->code)]};
    if (offered_ && (offered_->data != answer.data || offered_->error != answer.error)) {
      complain_(fmt::format("the response changed while {0}VALID was waiting for {0}READY", open_->letter),
                "hold the data and the response until READY is high");
    }
    if (clocks_ready_ && *clocks_ready_ <= kPromptly) {
      complain_(fmt::format("{0}VALID did not rise until {0}READY had", open_->letter),
                "raise VALID without waiting for READY, since a master may wait for VALID");
      open_->waits_for_ready = true;
    }
    if (wires_.high(open_->ready)) {
      if (open_ == &read_ && !wires_.high(Axi::rlast)) complain_("RLAST is low in a burst of one word", "raise RLAST");
      const Connection& bus = wires_.connection();
      if (bus.has(open_->asked_id) && bus.has(open_->id) && wires_.get(open_->id) != kId)
        complain_(fmt::format("{}ID is not the ID of the request", open_->letter),
                  "return each request's ID with its response");
      return end(offered_.value_or(answer));
    }
    offered_ = answer;
    wires_.set(open_->ready, 1);
    return std::nullopt;
  }

  Answer end(Answer answer) {
    wires_.set(open_->ready, 0);
    open_ = nullptr;
    answer.early = early_;
    return answer;
  }

  Wires& wires_;
  Complain complain_;
  Response write_{'B', "address and the data", Axi::bvalid, Axi::bready, Axi::bresp, Axi::awid, Axi::bid};
  Response read_{'R', "address", Axi::rvalid, Axi::rready, Axi::rresp, Axi::arid, Axi::rid};
  Response* open_ = nullptr;
  bool early_ = false;
  std::uint64_t writes_ = 0;
  /// The data of a write whose address has gone ahead.
  std::optional<std::uint64_t> late_data_;
  /// The response as it was first seen.
  std::optional<Answer> offered_;
  /// The clocks since impatience raised READY.
  std::optional<int> clocks_ready_;
};

}  // namespace

std::unique_ptr<Master> make_axi_master(Wires& wires, Master::Complain complain) {
  return std::make_unique<AxiMaster>(wires, std::move(complain));
}

}  // namespace psim::bus
