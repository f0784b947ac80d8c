// Streams JSON to stdout.
#pragma once

#include <cmath>
#include <cstdio>

namespace json {

inline bool needs_comma = false;

inline void Begin() {
  if (needs_comma) putchar(',');
  needs_comma = true;
}

inline void Raw(const char* text) {
  Begin();
  fputs(text, stdout);
}

inline void Write(bool value) { Raw(value ? "true" : "false"); }

inline void Write(double value) {
  if (std::isnan(value)) return Raw("null");
  // JSON has no infinity, but a number that is too large reads as one.
  if (std::isinf(value)) return Raw(value > 0 ? "1e999" : "-1e999");
  Begin();
  printf("%.17g", value);
}

inline void Write(int value) { Write(static_cast<double>(value)); }

inline void Write(const char* text) {
  if (!text) return Raw("null");
  Raw("\"");
  for (; *text; text++) {
    const unsigned char c = *text;
    if (c < ' ' || c == '"' || c == '\\') {
      printf("\\u%04x", c);
    } else {
      putchar(c);
    }
  }
  putchar('"');
}

inline void Key(const char* name) {
  Write(name);
  putchar(':');
  needs_comma = false;
}

template <typename Value>
void Field(const char* name, Value value) {
  Key(name);
  Write(value);
}

// Closes an object or an array at the end of its scope.
class Scope {
 public:
  Scope(const char* open, char close) : close_(close) {
    Raw(open);
    needs_comma = false;
  }
  Scope(const Scope&) = delete;
  ~Scope() {
    putchar(close_);
    needs_comma = true;
  }

 private:
  char close_;
};

inline Scope Object() { return {"{", '}'}; }

inline Scope Array(const char* name) {
  Key(name);
  return {"[", ']'};
}

}  // namespace json
