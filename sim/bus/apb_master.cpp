// The setup and access phases of AMBA APB (Arm IHI 0024), chapter 3. A slave's outputs count only in the last clock of
// a transfer, so there is no way for it to break the protocol.
#include "bus/master.hpp"

namespace psim::bus {
namespace {

class ApbMaster : public Master {
 public:
  explicit ApbMaster(Wires& wires) : wires_(wires) {}

  void begin(const Request& request) override {
    using enum Apb;
    wires_.set(psel, 1);
    wires_.set(pwrite, request.write ? 1 : 0);
    wires_.set_address(paddr, request.address);
    wires_.set(pwdata, request.data);
    wires_.set(pstrb, request.write ? ~std::uint64_t{0} : 0);
  }

  std::optional<Answer> tick() override {
    using enum Apb;
    if (!wires_.high(psel)) return std::nullopt;
    const bool ends = wires_.high(penable) && wires_.high(pready);
    wires_.set(penable, ends ? 0 : 1);
    if (!ends) return std::nullopt;
    wires_.set(psel, 0);
    return Answer{wires_.get(prdata), wires_.high(pslverr) ? "PSLVERR" : ""};
  }

  std::string_view awaited() const override { return "PREADY"; }

 private:
  Wires& wires_;
};

}  // namespace

std::unique_ptr<Master> make_apb_master(Wires& wires) { return std::make_unique<ApbMaster>(wires); }

}  // namespace psim::bus
