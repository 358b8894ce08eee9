#include "hdl/ip/ip_module.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <bit>

#include "core/text.hpp"

namespace psim {
namespace {

bool is_plain_name(const std::string& name) {
  const auto fits = [](unsigned char c) { return std::isalnum(c) != 0 || c == '_'; };
  return !name.empty() && std::isdigit(static_cast<unsigned char>(name[0])) == 0 &&
         std::all_of(name.begin(), name.end(), fits);
}

Error not_modelled(const Xci& xci, std::string_view key, const std::string& what) {
  return {xci.place(key), fmt::format("panelsim's model of {} does not have {}; add your own model of '{}' to "
                                      "'sources', or leave it out with 'stubs'",
                                      xci.kind, what, xci.module)};
}

}  // namespace

void IpModule::wrap(std::string_view stand_in, const std::string& parameters) {
  std::vector<std::string> connections;
  for (const IpPort& port : ports) connections.push_back(fmt::format(".{0}({0})", port.name));
  body += fmt::format("{} #({}) panelsim_core ({}); ", stand_in, parameters, join(connections));
}

std::string IpModule::text(const Xci& xci) const {
  if (!is_plain_name(xci.module)) throw Error(xci.place(), fmt::format("'{}' is no name for a module", xci.module));
  for (const std::string& listed : xci.ports) {
    if (std::none_of(ports.begin(), ports.end(), [&](const IpPort& p) { return p.present && p.name == listed; }))
      throw not_modelled(xci, {}, fmt::format("the port '{}' with these settings", listed));
  }
  std::vector<std::string> header;
  std::string wires;
  for (const IpPort& port : ports) {
    const std::string net =
        port.width == 0 ? "wire " + port.name : fmt::format("wire [{}:0] {}", port.width - 1, port.name);
    if (port.present) {
      header.push_back((port.is_output ? "output " : "input ") + net);
    } else {
      wires += net + (port.is_output ? "; " : fmt::format(" = {}'d{:d}; ", std::max(port.width, 1), port.tied_high));
    }
  }
  std::string file = xci.path.string();
  std::replace_if(
      file.begin(), file.end(), [](char c) { return c == '"' || c == '\n' || c == '\r'; }, '_');
  return fmt::format("`timescale 1ps / 1ps\n`default_nettype wire\n`line {} \"{}\" 0\nmodule {} ({}); {}{}endmodule\n",
                     xci.line, file, xci.module, join(header), wires, body);
}

IpModule ip_module(const Xci& xci, const std::string& contents) {
  if (xci.kind == "clk_wiz") return clocking_wizard(xci);
  if (xci.kind == "blk_mem_gen") return block_memory(xci, contents);
  if (xci.kind == "dist_mem_gen") return distributed_memory(xci, contents);
  return fifo_generator(xci);
}

std::string saved_contents(const Xci& xci) {
  constexpr std::string_view kNone = "no_coe_file_loaded";
  const bool loads = xci.kind == "dist_mem_gen" || (xci.kind == "blk_mem_gen" && xci.flag("Load_Init_File", true));
  const std::string name = loads ? xci.text(xci.kind == "blk_mem_gen" ? "Coe_File" : "coefficient_file", kNone) : "";
  return name.ends_with(kNone) ? "" : name;
}

void require_setting(const Xci& xci, std::string_view key, std::string_view modelled, std::string_view feature) {
  if (lower_case(xci.text(key, modelled)) != lower_case(modelled))
    throw not_modelled(xci, key, fmt::format("{} ({} = {})", feature, key, printable(xci.text(key))));
}

void require_sane_size(const Xci& xci, std::string_view depth_key, int width, int depth) {
  constexpr std::int64_t kMostBits = std::int64_t{1} << 30;
  if (std::int64_t{width} * depth > kMostBits)
    throw Error(xci.place(depth_key),
                fmt::format("{} words of {} bits are more than the 1 Gbit that panelsim takes", depth, width));
}

std::string name_setting(const Xci& xci, std::string_view key, std::string_view otherwise) {
  std::string name = xci.text(key, otherwise);
  if (!is_plain_name(name))
    throw Error(xci.place(key), fmt::format("{} is '{}', which is no name for a port", key, printable(name)));
  return name;
}

std::string word_setting(const Xci& xci, std::string_view key, int width, int radix) {
  const std::string digits = lower_case(xci.text(key, "0"));
  // The lowest bit first.
  std::vector<bool> bits(width);
  bool fits = std::ssize(digits) <= 2 * width + 64;
  for (std::size_t n = 0; fits && n < digits.size(); ++n) {
    std::size_t carry = std::string_view("0123456789abcdef").substr(0, radix).find(digits[n]);
    for (int bit = 0; carry != std::string_view::npos && bit < width; ++bit) {
      carry += bits[bit] ? radix : 0;
      bits[bit] = carry % 2 == 1;
      carry /= 2;
    }
    fits = carry == 0;
  }
  if (!fits) throw Error(xci.place(key), fmt::format("{} is not a number of {} bits in radix {}", key, width, radix));
  std::string number = fmt::format("{}'b0", width);
  if (const auto highest = std::find(bits.rbegin(), bits.rend(), true); highest != bits.rend()) {
    number.pop_back();
    std::transform(highest, bits.rend(), std::back_inserter(number), [](bool bit) { return bit ? '1' : '0'; });
  }
  return number;
}

int address_bits(std::int64_t words) {
  return static_cast<int>(std::bit_width(static_cast<std::uint64_t>(std::max<std::int64_t>(words, 2) - 1)));
}

}  // namespace psim
