#include "recording/capture/sigrok_session.hpp"

#include <fmt/format.h>
#include <zip.h>

#include <map>

#include "core/text.hpp"

namespace psim {
namespace {

class SigrokSession : public CaptureReader {
 public:
  SigrokSession(ByteSource& source, const CaptureHints& hints) : name_(source.name()) {
    archive_.reset(zip_open(source.as_file().c_str(), ZIP_RDONLY, nullptr));
    if (!archive_) throw Error({name_}, "the zip file, perhaps a sigrok session, is damaged or cut off");
    std::map<std::string, std::string> device = read_device();
    if (!device.contains("capturefile")) throw Error({name_}, "the sigrok session has no logic channels");
    unit_ = whole_cell(device["unitsize"]).value_or(0);
    if (unit_ == 0 || unit_ > kLargestUnit)
      throw Error({name_}, fmt::format("the session's unitsize must be a number from 1 to {}", kLargestUnit));
    declare_probes(device);
    list_chunks(device["capturefile"]);
    const std::optional<Ratio> stated = period_of_rate(device["samplerate"]);
    period_ = stated ? *stated : given_period(hints, name_);
    header_.sample_period = Time::rounded(period_.value());
  }

  Place place() const override { return {name_}; }

 private:
  static constexpr std::size_t kLargestUnit = 1024;
  static constexpr std::size_t kBlock = std::size_t{1} << 18U;

  [[noreturn]] void damaged(const std::string& cause) const {
    throw Error({name_}, "the sigrok session is damaged: " + cause);
  }

  void open_member(zip_uint64_t index) {
    member_.reset(zip_fopen_index(archive_.get(), index, 0));
    if (!member_) damaged(zip_strerror(archive_.get()));
  }

  /// Adds up to a block of the open member to `bytes`. False at its end.
  bool read_member(std::string& bytes) {
    if (interrupted()) throw Error("interrupted");
    const std::size_t size = bytes.size();
    bytes.resize(size + kBlock);
    const zip_int64_t count = zip_fread(member_.get(), &bytes[size], kBlock);
    if (count < 0) damaged(zip_file_strerror(member_.get()));
    bytes.resize(size + static_cast<std::size_t>(count));
    return count > 0;
  }

  /// The keys of the first device in the metadata.
  std::map<std::string, std::string> read_device() {
    const zip_int64_t index = zip_name_locate(archive_.get(), "metadata", 0);
    if (index < 0)
      throw Error({name_}, "this zip file is not a sigrok session; unpack it, or save the capture as CSV or VCD");
    open_member(index);
    std::string text;
    while (read_member(text)) {
      if (text.size() > kBlock) damaged("its metadata is over 256 KiB");
    }
    member_.reset();
    std::map<std::string, std::string> keys;
    int devices = 0;
    for (const std::string& line : split(text, '\n')) {
      if (trim(line).starts_with("[device")) ++devices;
      const std::size_t equals = line.find('=');
      if (devices == 1 && equals != std::string::npos)
        keys.emplace(trim(line.substr(0, equals)), trim(replace_all(line.substr(equals + 1), "\\s", " ")));
    }
    if (devices > 1) warnings_.emplace_back("only the first of its devices is read");
    return keys;
  }

  /// A probe that is not listed was switched off, unless none is listed.
  void declare_probes(std::map<std::string, std::string>& device) {
    const auto first = device.lower_bound("probe");
    const bool listed = first != device.end() && first->first.starts_with("probe");
    const std::size_t count = listed ? 8 * unit_ : whole_cell(device["total probes"]).value_or(8 * unit_);
    std::vector<Signal> channels;
    for (std::size_t probe = 0; probe < std::min(count, 8 * unit_); ++probe) {
      const std::string key = fmt::format("probe{}", probe + 1);
      if (listed && !device.contains(key)) continue;
      channels.push_back(channel_named(device[key].empty() ? fmt::format("D{}", probe) : device[key], 1));
      probes_.push_back(probe);
    }
    if (channels.empty()) throw Error({name_}, "the sigrok session has no logic channels");
    declare(std::move(channels));
  }

  void list_chunks(const std::string& stem) {
    std::map<std::size_t, zip_uint64_t> numbered;
    for (zip_int64_t index = 0; index < zip_get_num_entries(archive_.get(), 0); ++index) {
      const char* given = zip_get_name(archive_.get(), index, 0);
      const std::string_view name = given == nullptr ? "" : given;
      if (name == stem) chunks_.push_back(index);
      if (!name.starts_with(stem + "-")) continue;
      if (const auto number = whole_cell(name.substr(stem.size() + 1))) numbered[*number] = index;
    }
    if (!chunks_.empty()) return;
    for (const auto& [number, index] : numbered) {
      if (number != chunks_.size() + 1) damaged(fmt::format("{}-{} is missing", stem, chunks_.size() + 1));
      chunks_.push_back(index);
    }
    if (chunks_.empty()) throw Error({name_}, "the sigrok session has no samples");
  }

  /// Reads on until there is a whole sample, which may lie in two chunks.
  bool refill() {
    block_.erase(0, std::exchange(at_, 0));
    while (block_.size() < unit_) {
      if (member_ && read_member(block_)) continue;
      member_.reset();
      if (next_chunk_ == chunks_.size()) return false;
      open_member(chunks_[next_chunk_++]);
    }
    return true;
  }

  /// Passes over the samples of the block that are the same as the one before.
  void skip_repeats() {
    if (at_ < unit_) return;
    const char* bytes = block_.data();
    std::size_t end = at_;
    constexpr std::size_t kStride = 8;
    while (end + kStride <= block_.size() && std::memcmp(bytes + end, bytes + end - unit_, kStride) == 0)
      end += kStride;
    const std::size_t repeats = (end - at_) / unit_;
    at_ += repeats * unit_;
    count_ += repeats;
  }

  bool read_instant() override {
    for (; changed().empty(); at_ += unit_, ++count_) {
      skip_repeats();
      if (at_ + unit_ > block_.size() && !refill()) {
        if (!block_.empty()) warnings_.emplace_back("the last sample is cut off; what is there has been read");
        move_to(count_, period_);
        return false;
      }
      for (std::size_t slot = 0; slot < probes_.size(); ++slot) {
        if (wanted(slot)) set(slot, (block_[at_ + probes_[slot] / 8] >> probes_[slot] % 8 & 1) != 0 ? "1" : "0");
      }
    }
    move_to(count_ - 1, period_);
    return true;
  }

  std::string name_;
  std::unique_ptr<zip_t, void (*)(zip_t*)> archive_{nullptr, zip_discard};
  std::unique_ptr<zip_file_t, int (*)(zip_file_t*)> member_{nullptr, zip_fclose};
  /// Bytes in a sample.
  std::size_t unit_ = 0;
  /// The bit of a sample that each slot is.
  std::vector<std::size_t> probes_;
  Ratio period_;
  std::vector<zip_uint64_t> chunks_;
  std::size_t next_chunk_ = 0;
  std::string block_;
  std::size_t at_ = 0;
  std::uint64_t count_ = 0;
};

}  // namespace

std::unique_ptr<CaptureReader> open_sigrok_session(ByteSource& source, const CaptureHints& hints) {
  return std::make_unique<SigrokSession>(source, hints);
}

}  // namespace psim
