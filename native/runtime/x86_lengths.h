// The length of an x86-64 instruction, to tell a call from bytes that only look like one.
#pragma once

#include <cstddef>
#include <cstdint>

namespace node_efl::x86 {

// What follows each opcode. p: it is a prefix. m: an address (ModRM). 1 to 4, 8: so many bytes.
// z: 4 bytes, or 2 after 0x66. v: likewise, or 8 after REX.W. a: m and 1. b: m and z.
// t, u: as a and b if the instruction is `test`, or else m.
constexpr char kOperands[] =
    "mmmm1z..mmmm1z.."
    "mmmm1z..mmmm1z.."
    "mmmm1zp.mmmm1zp."
    "mmmm1zp.mmmm1zp."
    "pppppppppppppppp"
    "................"
    "...mppppzb1a...."
    "1111111111111111"
    "ab.ammmmmmmmmmmm"
    "................"
    "8888....1z......"
    "11111111vvvvvvvv"
    "aa2...ab3.2..1.."
    "mmmm....mmmmmmmm"
    "1111111144.1...."
    "p.pp..tu......mm";

// Likewise after 0x0f.
constexpr char kEscapedOperands[] =
    "mmmm.........m.."
    "mmmmmmmmmmmmmmmm"
    "mmmmmmmmmmmmmmmm"
    "................"
    "mmmmmmmmmmmmmmmm"
    "mmmmmmmmmmmmmmmm"
    "mmmmmmmmmmmmmmmm"
    "aaaammm.mmmmmmmm"
    "4444444444444444"
    "mmmmmmmmmmmmmmmm"
    "...mam.....mammm"
    "mmmmmmmmmmammmmm"
    "mmamaaam........"
    "mmmmmmmmmmmmmmmm"
    "mmmmmmmmmmmmmmmm"
    "mmmmmmmmmmmmmmmm";

// Moves past an opcode and the bytes that choose its table, and gives its operands.
inline char readOpcode(const uint8_t*& at) {
  int table = 0;
  switch (*at) {
    case 0x0f:
      table = at[1] == 0x38 ? 2 : at[1] == 0x3a ? 3 : 1;
      at += table == 1 ? 1 : 2;
      break;
    case 0xc5:
      table = 1;
      at += 2;
      break;
    case 0xc4:
    case 0x62:
      table = at[1] & 7;
      at += *at == 0xc4 ? 3 : 4;
  }
  uint8_t opcode = *at++;
  return table == 0 ? kOperands[opcode] : table == 1 ? kEscapedOperands[opcode] : "ma"[table == 3];
}

inline size_t addressLength(const uint8_t* at) {
  int mode = *at >> 6;
  if (mode == 3) return 1;
  bool hasIndex = (*at & 7) == 4;
  bool hasNoBase = mode == 0 && (at[hasIndex] & 7) == 5;
  return 1 + hasIndex + (mode == 2 || hasNoBase ? 4 : mode);
}

inline const uint8_t* nextInstruction(const uint8_t* at) {
  bool isShort = false, isWide = false;
  for (; kOperands[*at] == 'p'; at++) {
    isShort |= *at == 0x66;
    isWide = (*at & 0xf8) == 0x48;
  }
  size_t word = isShort && !isWide ? 2 : 4;
  char operands = readOpcode(at);
  switch (operands) {
    case '.':
      return at;
    case 'z':
      return at + word;
    case 'v':
      return at + (isWide ? 8 : word);
    case 'm':
      return at + addressLength(at);
    case 'a':
      return at + addressLength(at) + 1;
    case 'b':
      return at + addressLength(at) + word;
    case 't':
      return at + addressLength(at) + (*at & 0x30 ? 0 : 1);
    case 'u':
      return at + addressLength(at) + (*at & 0x30 ? 0 : word);
    default:
      return at + (operands - '0');
  }
}

}  // namespace node_efl::x86
