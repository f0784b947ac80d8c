// Codecs for strings and bytes.
#pragma once

#include "scalars.h"

namespace node_efl {

struct String : Codec<const char*> {
  [[gnu::noinline]] static C take(Wire& wire, Scope& scope, bool owned) {
    ByteSpan bytes = wire.takeBytes();
    if (!bytes.data) return nullptr;
    auto* text = static_cast<char*>(scope.allocate(bytes.size + 1, owned));
    std::memcpy(text, bytes.data, bytes.size);
    text[bytes.size] = '\0';
    return text;
  }
  [[gnu::noinline]] static void put(Wire& wire, C text, bool owned) {
    wire.putText(text);
    if (owned) std::free(const_cast<char*>(text));
  }
};

// Text whose length in bytes is another parameter.
struct SizedString : Codec<const char*> {
  static C take(Wire& wire, Scope& scope, bool owned) {
    C text = String::take(wire, scope, owned);
    wire.length = text ? std::strlen(text) : 0;
    return text;
  }
  static void put(Wire& wire, C text, bool owned) {
    wire.putBytes(text, wire.length);
    if (owned) std::free(const_cast<char*>(text));
  }
};

struct StringShare : Codec<const char*> {
  [[gnu::noinline]] static C take(Wire& wire, Scope& scope, bool owned) {
    ByteSpan bytes = wire.takeBytes();
    if (!bytes.data) return nullptr;
    return scope.lend<eina_stringshare_del>(eina_stringshare_add_length(bytes.data, bytes.size),
                                            owned);
  }
  [[gnu::noinline]] static void put(Wire& wire, C text, bool owned) {
    wire.putText(text);
    if (owned) eina_stringshare_del(text);
  }
};

struct Strbuf : Codec<Eina_Strbuf*> {
  static C take(Wire& wire, Scope& scope, bool owned) {
    ByteSpan bytes = wire.takeBytes();
    if (!bytes.data) return nullptr;
    C buffer = eina_strbuf_new();
    eina_strbuf_append_length(buffer, bytes.data, bytes.size);
    return scope.lend<eina_strbuf_free>(buffer, owned);
  }
  static void put(Wire& wire, C buffer, bool owned) {
    wire.putText(buffer ? eina_strbuf_string_get(buffer) : nullptr);
    if (buffer && owned) eina_strbuf_free(buffer);
  }
};

struct Binbuf : Codec<Eina_Binbuf*> {
  static C take(Wire& wire, Scope& scope, bool owned) {
    ByteSpan bytes = wire.takeBytes();
    if (!bytes.data) return nullptr;
    C buffer = eina_binbuf_new();
    eina_binbuf_append_length(buffer, reinterpret_cast<const unsigned char*>(bytes.data),
                              bytes.size);
    return scope.lend<eina_binbuf_free>(buffer, owned);
  }
  static void put(Wire& wire, C buffer, bool owned) {
    if (!buffer) return wire.putBytes(nullptr, 0);
    wire.putBytes(eina_binbuf_string_get(buffer), eina_binbuf_length_get(buffer));
    if (owned) eina_binbuf_free(buffer);
  }
};

// Eina_Slice and Eina_Rw_Slice have one layout.
struct Bytes : Codec<Eina_Rw_Slice> {
  [[gnu::noinline]] static C take(Wire& wire, Scope& scope, bool owned) {
    ByteSpan bytes = wire.takeBytes();
    C slice{};
    if (!bytes.data) return slice;
    slice.len = bytes.size;
    // One more byte, a NUL, for C code that reads a slice as text.
    slice.mem = std::memcpy(scope.allocate(bytes.size + 1, owned), bytes.data, bytes.size);
    slice.bytes[bytes.size] = 0;
    return slice;
  }
  static void put(Wire& wire, C slice, bool owned) {
    wire.putBytes(slice.mem, slice.len);
    if (owned) std::free(slice.mem);
  }
};

}  // namespace node_efl
