#pragma once

#include <array>
#include <condition_variable>
#include <memory>
#include <mutex>
#include <thread>

namespace psim {

/// Reads the rest of an ordinary file on another core, a few pieces ahead of its user. Nothing else may use the
/// descriptor while this lives.
class ReadAhead {
 public:
  explicit ReadAhead(int descriptor);
  ReadAhead(const ReadAhead&) = delete;
  ReadAhead& operator=(const ReadAhead&) = delete;
  ~ReadAhead();

  /// As read(2): 0 at the end, and -1 with errno for a failure.
  std::ptrdiff_t read(char* buffer, std::size_t size);

 private:
  static constexpr std::size_t kPieceBytes = std::size_t{1} << 18U;
  static constexpr std::size_t kPieces = 8;

  struct Piece {
    std::array<char, kPieceBytes> bytes;
    std::ptrdiff_t size;
    int error;
  };

  void fill(int descriptor);

  std::unique_ptr<Piece[]> pieces_;
  std::mutex mutex_;
  std::condition_variable changed_;
  /// How many pieces have been read from the file, and how many used up.
  std::size_t filled_ = 0;
  std::size_t emptied_ = 0;
  bool stopping_ = false;
  /// The bytes that have been taken from the present piece.
  std::size_t taken_ = 0;
  std::thread thread_;
};

}  // namespace psim
