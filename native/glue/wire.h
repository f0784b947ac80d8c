// The buffer through which every value crosses between JavaScript and C. lib/runtime/wire is the
// other end. JavaScript has checked what it writes, so reading cannot fail.
#pragma once

#include <cstddef>
#include <cstdint>
#include <cstring>

namespace node_efl {

struct ByteSpan {
  const char* data;
  size_t size;
};

class Wire {
 public:
  // The first slots. They hold integers, which neither side has to convert on each call.
  struct Header {
    // Where the current frame starts. A call from inside a callback gets a frame above its
    // caller's, so neither overwrites the other.
    int32_t base;
    int32_t status;
    // An object's end that JavaScript has yet to see; see runtime/end_notices.h.
    int32_t end;
    // How far JavaScript has written for the call that it makes.
    int32_t written;
  };
  // A bit of the status; runtime/bridge.h has the others.
  static constexpr int32_t kReceiverDeleted = 2;
  static constexpr size_t kHeaderSlots = sizeof(Header) / sizeof(double);

  double* slots = nullptr;
  size_t capacity = 0;
  size_t cursor = 0;
  size_t base = kHeaderSlots;
  // Null on a wire that discards what is written to it.
  bool (*grow)(size_t slots) = nullptr;
  bool overflowed = false;

  // What one C parameter tells its neighbours: an array's length, and a callback's id or 0.
  size_t length = 0;
  size_t callback = 0;
  // While a call's results are written, its receiver.
  void* lender = nullptr;

  Header& header() { return *reinterpret_cast<Header*>(slots); }

  void rewind() { cursor = base; }

  double takeNumber() { return slots[cursor++]; }
  size_t takeCount() { return asCount(takeNumber()); }

  // Passes over the count of a container that is NULL.
  bool takeNull() { return slots[cursor] < 0 && takeNumber(); }

  uint64_t takeBits() {
    uint64_t bits;
    std::memcpy(&bits, &slots[cursor++], sizeof bits);
    return bits;
  }

  // Valid only until JavaScript next runs. A negative size stands for NULL.
  ByteSpan takeBytes() {
    double size = takeNumber();
    if (size < 0) return {nullptr, 0};
    ByteSpan bytes{reinterpret_cast<const char*>(slots + cursor), static_cast<size_t>(size)};
    cursor += slotsFor(bytes.size);
    return bytes;
  }

  void putNumber(double number) {
    if (reserve(1)) slots[cursor++] = number;
  }

  void putCount(size_t count) { putNumber(asNumber(count)); }

  void putBits(uint64_t bits) {
    if (reserve(1)) std::memcpy(&slots[cursor++], &bits, sizeof bits);
  }

  void putBytes(const void* data, size_t size) {
    if (!data) return putNumber(-1);
    if (!reserve(1 + slotsFor(size))) return;
    // Zeros after the last byte let JavaScript compare short texts a word at a time.
    slots[cursor + slotsFor(size)] = 0;
    slots[cursor++] = asNumber(size);
    std::memcpy(slots + cursor, data, size);
    cursor += slotsFor(size);
  }

  void putText(const char* text) { putBytes(text, text ? std::strlen(text) : 0); }

  // For a count that is known only after the items are written.
  size_t putPlaceholder() {
    size_t position = cursor;
    putNumber(0);
    return position;
  }

  void fill(size_t placeholder, size_t count) {
    if (!overflowed) slots[placeholder] = asNumber(count);
  }

 private:
  // Both go by way of a signed integer, which takes one instruction and no branch.
  static double asNumber(size_t count) { return static_cast<double>(static_cast<int64_t>(count)); }
  static size_t asCount(double number) { return static_cast<size_t>(static_cast<int64_t>(number)); }

  static size_t slotsFor(size_t bytes) { return bytes / 8 + (bytes % 8 != 0); }

  bool reserve(size_t count) { return cursor + count <= capacity || makeRoom(count); }

  [[gnu::noinline, gnu::cold]] bool makeRoom(size_t count) {
    overflowed = overflowed || !grow || !grow(cursor + count);
    return !overflowed;
  }
};

}  // namespace node_efl
