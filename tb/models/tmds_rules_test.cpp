// The cases of DVI and HDMI. The figures are those of DVI 1.0 and HDMI 1.3a.
#include <fmt/format.h>

#include "models/rule_cases.hpp"
#include "support/tmds_driver.hpp"

namespace psim::test {
namespace {

using TmdsBend = std::function<void(TmdsDriver&, VideoSignal&, int)>;

/// Adds cases that bend a driver. Ten bits at once are quicker, so that is how they start.
struct TmdsCases {
  Cases& cases;
  TmdsDriver base;

  void operator()(const std::string& rule, const std::string& label, const TmdsBend& bend) const {
    cases.push_back({rule, base.part + "_" + label, [bend, plain = base](int past) {
                       TmdsDriver driver = plain;
                       driver.parallel = true;
                       VideoSignal video = TmdsDriver::signal();
                       bend(driver, video, past);
                       return driver.run(video);
                     }});
  }
};

void replace_character(TmdsDriver& driver, int past, std::size_t index, int lane, unsigned character) {
  if (past != 0) driver.tamper = [=](TmdsStream& stream) { stream[index][lane] = character; };
}

void send_in_line_5(TmdsDriver& driver, const std::vector<HdmiPacket>& packets) {
  driver.packets = [=](int, int line) { return line == 5 ? packets : std::vector<HdmiPacket>{}; };
}

void add_link(Cases& cases) {
  const TmdsCases add{cases, {}};
  add("tmds.character", "reserved", [](TmdsDriver& d, VideoSignal&, int past) {
    replace_character(d, past, tmds_index(1, kTmdsTop, kTmdsLeft + 3), 2, 0b0101010101);
  });
  // 10 is as balanced either way up, and only 0111110000 is its character.
  add("tmds.character", "needless_inversion", [](TmdsDriver& d, VideoSignal& video, int past) {
    video.colour = [](int, int) { return 0x101010; };
    replace_character(d, past, tmds_index(1, kTmdsTop, kTmdsLeft), 0, 0b1100001111);
  });
  add("tmds.character", "token_in_video", [](TmdsDriver& d, VideoSignal&, int past) {
    replace_character(d, past, tmds_index(1, kTmdsTop, kTmdsLeft + 9), 1, tmds_control(false, false));
  });
  add("tmds.disparity", "one_inversion", [](TmdsDriver& d, VideoSignal& video, int past) {
    video.colour = [](int, int) { return 0xFF0000; };
    replace_character(d, past, tmds_index(1, kTmdsTop, kTmdsLeft + 1), 1, 0b0100000000);
  });
  // Three lines of 32 clocks without DE, and the blanking of a fourth.
  add("tmds.control-period", "blanking", [](TmdsDriver& d, VideoSignal& video, int past) {
    d.options = "";
    video = {{24, 2, 3, 3}, {8, 1, 1, 1}};
    video.bend_line = [past](int, int line, Raster& h) { h.back += line == 1 ? 24 - past : 0; };
  });
  // A slow clock makes 45 lines of 109 clocks, and the active part of one more, last 50 ms.
  add("tmds.control-period", "every_50_ms", [](TmdsDriver& d, VideoSignal& video, int past) {
    d.options = "";
    video.v.active = 46;
    video.h.active = 50 + past;
    video.h.back = 49 - past;
    d.period = std::floor(50e9 / (45 * 109 + 50));
  });
  for (const int ctl : {1, 2, 3}) {
    add("tmds.control-period", fmt::format("ctl{}", ctl), [ctl](TmdsDriver& d, VideoSignal&, int past) {
      replace_character(d, past, tmds_index(1, 1, 20), 1 + ctl / 2, tmds_control(ctl != 2, ctl == 2));
    });
  }
  add("tmds.skew", "six_bits", [](TmdsDriver& d, VideoSignal&, int past) {
    d.parallel = false;
    d.options += fmt::format("delays.lane2 = '{}ps'", 15'000 + 3 * past);
  });
  add("tmds.skew", "given", [](TmdsDriver& d, VideoSignal&, int past) {
    d.parallel = false;
    d.options += fmt::format("skew = '400ps'\ndelays.lane0 = '{}ps'", 400 + past);
  });
  add("tmds.pair", "0.15_bit", [](TmdsDriver& d, VideoSignal&, int past) {
    d.parallel = false;
    d.pairs = true;
    d.options += fmt::format("delays.lane1_n = '{}ps'", 375 + past);
  });
  const auto rate = [](double period, int step) {
    return [=](TmdsDriver& d, VideoSignal&, int past) {
      d.options = "";
      d.period = period + step * past;
    };
  };
  add("video.clock-rate", "min", rate(40'000, 1));
  add("video.clock-rate", "max", rate(6061, -1));
  TmdsCases{cases, hdmi_driver()}("video.clock-rate", "max", rate(2942, -1));
  // Edges that are within 2 ps of a bit's boundary are taken to be on it.
  for (const bool high : {false, true}) {
    add("video.clock-duty", high ? "max" : "min", [high](TmdsDriver& d, VideoSignal&, int past) {
      d.parallel = false;
      d.clock_pattern = high ? "1111110000" : past != 0 ? "1110000000" : "1111000000";
      d.clock_falls_late = Ps(past * (high ? 3 : 2497));
    });
  }
  add("hdmi.guard-band", "to_dvi", [](TmdsDriver& d, VideoSignal&, int past) {
    d.hdmi = past != 0;
    send_in_line_5(d, {});
  });
}

void add_periods(Cases& cases) {
  const TmdsCases add{cases, hdmi_driver()};
  const auto step = [&](const std::string& rule, const std::string& label, int TmdsDriver::*figure, int by) {
    add(rule, label, [=](TmdsDriver& d, VideoSignal&, int past) { d.*figure += by * past; });
  };
  step("hdmi.guard-band", "video_short", &TmdsDriver::video_guards, -1);
  step("hdmi.guard-band", "video_none", &TmdsDriver::video_guards, -2);
  for (const int by : {-2, -1, 1}) {
    step("hdmi.guard-band", fmt::format("leading_{}", by), &TmdsDriver::leading_guards, by);
    step("hdmi.guard-band", fmt::format("trailing_{}", by), &TmdsDriver::trailing_guards, by);
  }
  add("hdmi.guard-band", "video_character", [](TmdsDriver& d, VideoSignal&, int past) {
    replace_character(d, past, tmds_index(1, kTmdsTop, kTmdsLeft - 1), 2, 0b0100110011);
  });
  add("hdmi.guard-band", "island_lane0", [](TmdsDriver& d, VideoSignal&, int past) {
    replace_character(d, past, tmds_index(1, 5, 18), 0, tmds_terc4(3));
  });
  step("hdmi.preamble", "video", &TmdsDriver::video_preamble, -1);
  step("hdmi.preamble", "video_none", &TmdsDriver::video_preamble, -8);
  step("hdmi.preamble", "island_short", &TmdsDriver::island_preamble, -1);
  step("hdmi.preamble", "island_long", &TmdsDriver::island_preamble, 1);
  add("hdmi.preamble", "no_island_follows", [](TmdsDriver& d, VideoSignal&, int past) {
    d.tamper = [past](TmdsStream& stream) {
      TmdsWord& word = stream[tmds_index(1, 1, 20)];
      word[1] = word[2] = tmds_control(false, past != 0);
    };
  });
  // The island takes 44 clocks with its preamble, and the video's guard band starts at clock 72.
  add("tmds.control-period", "twelve", [](TmdsDriver& d, VideoSignal&, int past) {
    d.island_at = 16 + past;
    d.packets = [](int, int line) { return std::vector<HdmiPacket>(line == 9 ? 1 : 0, HdmiPacket::avi({})); };
  });
  // An island in every line of 67 clocks leaves 31 tokens; the first line of each frame may have one more.
  add("tmds.control-period", "extended", [](TmdsDriver& d, VideoSignal& video, int past) {
    d.options = "";
    d.period = 25e6;
    d.island_at = 0;
    d.packets = [](int, int) { return std::vector<HdmiPacket>{HdmiPacket::avi({})}; };
    video = {{2, 4, 6, 55}, {8, 1, 1, 1}, 5};
    video.bend_line = [past](int, int line, Raster& h) { h.back += line == 0 ? 1 - past : 0; };
  });
  add("tmds.skew", "two_bits_and_1.78_ns", [](TmdsDriver& d, VideoSignal&, int past) {
    d.parallel = false;
    d.options += fmt::format("delays.lane1 = '{}ps'", 6780 + past);
  });
}

void add_packets(Cases& cases) {
  const TmdsCases add{cases, hdmi_driver()};
  add("hdmi.island", "eighteen", [](TmdsDriver& d, VideoSignal&, int past) {
    d.packets = [past](int, int line) {
      return std::vector<HdmiPacket>(line == 0 ? 18 + past : 0, HdmiPacket::avi({}));
    };
  });
  add("hdmi.island", "terc4",
      [](TmdsDriver& d, VideoSignal&, int past) { replace_character(d, past, tmds_index(1, 5, 30), 1, 0b0100000000); });
  const auto every_few_frames = [](const HdmiPacket& packet, const std::vector<HdmiPacket>& otherwise) {
    return [=](TmdsDriver& d, VideoSignal& video, int past) {
      video.frames = 4;
      d.packets = [=](int frame, int line) {
        return line != 5 ? std::vector<HdmiPacket>{} : frame % (2 + past) == 0 ? std::vector{packet} : otherwise;
      };
    };
  };
  add("hdmi.island", "two_fields", every_few_frames(HdmiPacket::avi({}), {}));
  add("hdmi.infoframe", "two_fields", every_few_frames(HdmiPacket::avi({}), {HdmiPacket::of({0, 0, 0}, {})}));
  add("hdmi.island-start", "bit_3", [](TmdsDriver& d, VideoSignal&, int past) { d.start_bit_high = past != 0; });
  for (int block = 0; block < 5; ++block) {
    add("hdmi.parity", std::to_string(block), [block](TmdsDriver& d, VideoSignal&, int past) {
      HdmiPacket packet = HdmiPacket::of({0x02, 0x0F, 0x10}, std::vector<unsigned>(28, 0xA7));
      packet.blocks[block].back() ^= past * 0x80;
      send_in_line_5(d, {HdmiPacket::avi({}), packet});
    });
  }
  add("hdmi.checksum", "one_off", [](TmdsDriver& d, VideoSignal&, int past) {
    send_in_line_5(d, {HdmiPacket::avi({0, 8, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0xEE}, past)});
  });
  add("hdmi.infoframe", "vic", [](TmdsDriver& d, VideoSignal&, int past) {
    send_in_line_5(d, {HdmiPacket::avi({0, 0, 8, past != 0 ? 4U : 0U})});
  });
  add("hdmi.infoframe", "encoding",
      [](TmdsDriver& d, VideoSignal&, int past) { send_in_line_5(d, {HdmiPacket::avi({(2U + past) << 5U})}); });
  add("hdmi.infoframe", "repetition", [](TmdsDriver& d, VideoSignal& video, int past) {
    send_in_line_5(d, {HdmiPacket::avi({0, 0, 0, 0, 1})});
    video.colour = [past](int x, int y) { return test_colour((x + past) / 2, y); };
  });
  for (const unsigned edge : {16U, 235U}) {
    add("hdmi.infoframe", fmt::format("range_{}", edge), [edge](TmdsDriver& d, VideoSignal& video, int past) {
      send_in_line_5(d, {HdmiPacket::avi({0, 0, 4})});
      video.colour = [=](int, int) { return 0x800080 | (edge == 16 ? edge - past : edge + past) << 8U; };
    });
  }
}

}  // namespace

void add_tmds_cases(Cases& all) {
  for (const auto add : {add_link, add_periods, add_packets}) add(all);
}

}  // namespace psim::test
