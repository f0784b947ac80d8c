// Codecs for objects, classes, values, futures and Eina's other pointer types.
#pragma once

#include "text.h"

namespace node_efl {

struct Object : Codec<Eo*> {
  static C take(Wire& wire, Scope&, bool owned) {
    Eo* object = runtime->takeObject(wire);
    return object && owned ? efl_ref(object) : object;
  }
  static void put(Wire& wire, C object, bool owned) {
    // `@move` is also written on results whose only reference is their parent's.
    owned = owned && object && !(efl_ref_count(object) == 1 && efl_parent_get(object));
    runtime->putObject(wire, object);
    if (owned) efl_unref(object);
  }
};

struct Class : Codec<const Efl_Class*> {
  static C take(Wire& wire, Scope&, bool) { return runtime->takeClass(wire); }
  static void put(Wire& wire, C klass, bool) { runtime->putClass(wire, klass); }
};

struct EventName : Codec<const Efl_Event_Description*> {
  static C take(Wire& wire, Scope&, bool) { return runtime->takeEvent(wire); }
  static void put(Wire& wire, C event, bool) { wire.putText(event ? event->name : nullptr); }
};

struct ValueType : Codec<const Eina_Value_Type*> {
  static C take(Wire& wire, Scope&, bool) { return runtime->takeValueType(wire); }
  static void put(Wire& wire, C type, bool) { runtime->putValueType(wire, type); }
};

inline void flushValue(Eina_Value* value) {
  if (value->type) eina_value_flush(value);
}

struct AnyValue : Codec<Eina_Value> {
  static C take(Wire& wire, Scope& scope, bool owned) {
    C value = runtime->takeValue(wire);
    if (!owned) scope.lend<flushValue>(new (scope.allocate(sizeof value)) C(value), false);
    return value;
  }
  static void put(Wire& wire, C value, bool owned) {
    runtime->putValue(wire, &value);
    if (owned) flushValue(&value);
  }
};

struct AnyValueRef : Codec<Eina_Value*> {
  static C take(Wire& wire, Scope& scope, bool owned) {
    // Values on the heap come from Eina's pool, which hands out none without a type.
    C value = eina_value_new(EINA_VALUE_TYPE_INT);
    *value = runtime->takeValue(wire);
    return scope.lend<eina_value_free>(value, owned);
  }
  static void put(Wire& wire, C value, bool owned) {
    runtime->putValue(wire, value);
    if (value && owned) eina_value_free(value);
  }
  static C safe(Scope& scope, bool owned) {
    return scope.lend<eina_value_free>(eina_value_error_new(ECANCELED), owned);
  }
};

struct Future : Codec<Eina_Future*> {
  static C take(Wire& wire, Scope&, bool) { return runtime->takeFuture(wire); }
  static void put(Wire& wire, C future, bool) { runtime->putFuture(wire, future); }
  static C safe(Scope&, bool) { return runtime->rejectedFuture(); }
};

// JavaScript holds a reference of its own to each file that it has seen.
struct File : Codec<Eina_File*> {
  static C take(Wire& wire, Scope& scope, bool owned) {
    auto* file = static_cast<C>(Address::take(wire, scope, false));
    return file ? scope.lend<eina_file_close>(eina_file_dup(file), owned) : nullptr;
  }
  static void put(Wire& wire, C file, bool owned) {
    Address::put(wire, file && !owned ? eina_file_dup(file) : file, false);
    if (!file) return;
    wire.putText(eina_file_filename_get(file));
    wire.putNumber(static_cast<double>(eina_file_size_get(file)));
  }
};

struct Content : Codec<Eina_Content*> {
  static C take(Wire& wire, Scope& scope, bool owned) {
    const char* type = String::take(wire, scope, false);
    if (!type) return nullptr;
    Eina_Slice data = eina_rw_slice_slice_get(Bytes::take(wire, scope, false));
    // Eina counts the closing NUL as part of a text.
    if (isText(type)) data.len++;
    return scope.lend<eina_content_free>(eina_content_new(data, type), owned);
  }
  static void put(Wire& wire, C content, bool owned) {
    if (!content) return wire.putText(nullptr);
    const char* type = eina_content_type_get(content);
    Eina_Slice data = eina_content_data_get(content);
    if (isText(type) && data.len > 0 && data.bytes[data.len - 1] == 0) data.len--;
    wire.putText(type);
    wire.putBytes(data.mem, data.len);
    if (owned) eina_content_free(content);
  }

 private:
  static bool isText(const char* type) {
    return eina_str_has_prefix(type, "text") ||
           eina_str_has_prefix(type, "application/x-elementary-markup");
  }
};

struct DirectInfo : Codec<Eina_File_Direct_Info*> {
  static C take(Wire& wire, Scope& scope, bool owned) {
    const char* path = String::take(wire, scope, false);
    if (!path) return nullptr;
    C info = new (scope.allocate(sizeof *info, owned)) Eina_File_Direct_Info{};
    eina_strlcpy(info->path, path, sizeof info->path);
    const char* slash = std::strrchr(info->path, '/');
    info->path_length = std::strlen(info->path);
    info->name_start = slash ? slash + 1 - info->path : 0;
    info->name_length = info->path_length - info->name_start;
    info->type = static_cast<Eina_File_Type>(wire.takeCount());
    return info;
  }
  static void put(Wire& wire, C info, bool owned) {
    wire.putText(info ? info->path : nullptr);
    if (info) wire.putNumber(info->type);
    if (owned) std::free(info);
  }
};

}  // namespace node_efl
