#include "direct_calls.h"

#include <sys/mman.h>
#include <unistd.h>
#include <unwind.h>

#include <cstdlib>
#include <cstring>
#include <map>

#include "shared_object.h"
#include "x86_lengths.h"

namespace node_efl::direct_calls {

#if defined(__x86_64__) || defined(__aarch64__)
namespace {

#if defined(__x86_64__)
constexpr size_t kAlignment = 1, kCallSize = 5;
constexpr intptr_t kReach = intptr_t{1} << 30;
// jmp *2(%rip)
constexpr uint8_t kFarJump[8] = {0xff, 0x25, 2};

// Of a call or a jump with a 32-bit distance. For anything else it is 0.
uintptr_t targetOf(const uint8_t* code) {
  if (*code != 0xe8 && *code != 0xe9) return 0;
  int32_t distance;
  memcpy(&distance, code + 1, sizeof distance);
  return uintptr_t(code) + kCallSize + distance;
}

// The linker leaves this before a call that it has shortened.
constexpr uint8_t kPadding = 0x67;

bool startsAnInstruction(uint8_t* code) {
  auto* at = static_cast<const uint8_t*>(_Unwind_FindEnclosingFunction(code + 1));
  while (at && at + (*at == kPadding) < code) at = x86::nextInstruction(at);
  return at && at + (*at == kPadding) == code;
}

void setTarget(uint8_t* code, uintptr_t target) {
  auto distance = int32_t(target - uintptr_t(code) - kCallSize);
  memcpy(code + 1, &distance, sizeof distance);
}
#else
constexpr size_t kAlignment = 4, kCallSize = 4;
constexpr intptr_t kReach = intptr_t{112} << 20;
// ldr x16, 8; br x16
constexpr uint8_t kFarJump[8] = {0x50, 0, 0, 0x58, 0, 0x02, 0x1f, 0xd6};
constexpr uint32_t kDistanceBits = (1 << 26) - 1;

// Of a bl or a b. For anything else it is 0.
uintptr_t targetOf(const uint8_t* code) {
  uint32_t word = *reinterpret_cast<const uint32_t*>(code);
  return (word >> 26 & 0x1f) == 5 ? uintptr_t(code) + (int32_t(word << 6) >> 4) : 0;
}

bool startsAnInstruction(uint8_t*) { return true; }

void setTarget(uint8_t* code, uintptr_t target) {
  auto* word = reinterpret_cast<uint32_t*>(code);
  *word = (*word & ~kDistanceBits) | ((target - uintptr_t(code)) >> 2 & kDistanceBits);
}
#endif

// This addon may lie beyond the reach of a call, which therefore goes by one of these.
struct Relay {
  uint8_t jump[sizeof kFarJump];
  uintptr_t target;
};

// By the address of each function of a library, that of ours.
using Replacements = std::map<uintptr_t, uintptr_t>;

Relay* relaysNear(const uint8_t* code, size_t size) {
  for (intptr_t distance = 0; distance < kReach; distance += 1 << 20) {
    for (uintptr_t hint : {uintptr_t(code) - distance, uintptr_t(code) + distance}) {
      void* memory = mmap(reinterpret_cast<void*>(hint), size, PROT_READ | PROT_WRITE,
                          MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
      if (memory == MAP_FAILED) return nullptr;
      if (std::abs(intptr_t(memory) - intptr_t(code)) < kReach) return static_cast<Relay*>(memory);
      munmap(memory, size);
    }
  }
  return nullptr;
}

bool protect(void* start, void* end, int access) {
  auto* page = reinterpret_cast<char*>(uintptr_t(start) & -uintptr_t(getpagesize()));
  if (!(access & PROT_WRITE)) __builtin___clear_cache(page, static_cast<char*>(end));
  return mprotect(page, static_cast<char*>(end) - page, access) == 0;
}

const char* redirectIn(const SharedObject& library, const Replacements& replacements) {
  const char* forbidden = "the system forbids changes to code";
  constexpr int kRunnable = PROT_READ | PROT_EXEC;
  uint8_t *start = library.codeStart(), *end = library.codeEnd();
  if (!start || !end) return "a library does not say where its code is";
  Relay* relays = relaysNear(start, replacements.size() * sizeof(Relay));
  if (!relays) return "there is no free memory near a library";
  Replacements relayed;
  Relay* next = relays;
  for (auto [original, ours] : replacements) {
    memcpy(next->jump, kFarJump, sizeof kFarJump);
    next->target = ours;
    relayed[original] = uintptr_t(next++);
  }
  if (!protect(relays, next, kRunnable) || !protect(start, end, kRunnable | PROT_WRITE)) {
    return forbidden;
  }
  for (uint8_t* code = start; code + kCallSize <= end; code += kAlignment) {
    uintptr_t target = targetOf(code);
    if (target < uintptr_t(start) || target >= uintptr_t(end)) continue;
    auto relay = relayed.find(target);
    if (relay != relayed.end() && startsAnInstruction(code)) setTarget(code, relay->second);
  }
  return protect(start, end, kRunnable) ? nullptr : forbidden;
}

}  // namespace

const char* redirect(const void* functionOfLibrary) {
  if (SharedObject(functionOfLibrary).looksUpOwnFunctions()) return nullptr;
  std::map<SharedObject, Replacements> libraries;
  for (auto [name, ours] : SharedObject::thisAddon().exportedFunctions()) {
    void* original = dlsym(RTLD_NEXT, name.data());
    if (original) libraries[SharedObject(original)][uintptr_t(original)] = ours;
  }
  for (const auto& [library, replacements] : libraries) {
    if (const char* reason = redirectIn(library, replacements)) return reason;
  }
  return nullptr;
}
#else
const char* redirect(const void*) { return nullptr; }
#endif

}  // namespace node_efl::direct_calls
