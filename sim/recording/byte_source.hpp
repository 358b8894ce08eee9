#pragma once

#include <memory>
#include <vector>

#include "recording/read_ahead.hpp"
#include "system/process.hpp"

struct z_stream_s;

namespace psim {

class FstFile;

/// The bytes of a waveform file, unpacked if it is gzipped. Of an FST file they are its declarations, as VCD. The path
/// "-" is the standard input.
class ByteSource {
 public:
  explicit ByteSource(const Path& path);
  ByteSource(const ByteSource&) = delete;
  ByteSource& operator=(const ByteSource&) = delete;
  ~ByteSource();

  /// Reads up to `size` bytes; 0 at the end.
  std::size_t read(char* buffer, std::size_t size);
  /// At least `size` of the bytes that will be read next, unless there are fewer.
  std::string_view peek(std::size_t size);
  /// A file that has all the bytes, for a format that is read from its end. None must have been read.
  Path as_file();

  const std::string& name() const { return name_; }
  /// Null unless the file is FST.
  const FstFile* fst() const { return fst_.get(); }
  /// The compressed data ended early.
  bool cut_off() const { return cut_off_; }

 private:
  std::size_t read_raw(char* buffer, std::size_t size);
  std::size_t read_unpacked(char* buffer, std::size_t size);
  std::size_t inflate(char* buffer, std::size_t size);
  void open_fst();

  Path path_;
  std::string name_;
  int descriptor_ = -1;
  std::size_t bytes_read_ = 0;
  bool may_read_ahead_ = false;
  std::optional<ReadAhead> ahead_;
  bool owned_ = false;
  /// Bytes that were read to tell the format, and are still to be delivered.
  std::string head_;
  std::size_t head_delivered_ = 0;
  std::string peeked_;
  std::unique_ptr<z_stream_s> gzip_;
  std::vector<char> packed_;
  bool in_member_ = false;
  bool cut_off_ = false;
  std::optional<ScratchFolder> scratch_;
  std::unique_ptr<FstFile> fst_;
};

}  // namespace psim
