#include "values.h"

#include <sys/time.h>

#include <cmath>
#include <ctime>
#include <initializer_list>

#include "../glue/references.h"

namespace node_efl::values {
namespace {

// In the order of VALUE_TYPES in any-value.ts.
enum Tag : size_t {
  kEmpty,
  kBool,
  kChar,
  kUChar,
  kShort,
  kUShort,
  kInt,
  kUInt,
  kLong,
  kULong,
  kFloat,
  kDouble,
  kTimestamp,
  kInt64,
  kUInt64,
  kString,
  kStringShare,
  kObject,
  kError,
  kBlob,
  kRectangle,
  kContent,
  kFile,
  kTimeval,
  kArray,
  kHash,
  kStruct,
  kValue,
  kTagCount,
};

const Eina_Value_Type* typeOf(size_t tag) {
  static const Eina_Value_Type* const types[kTagCount] = {nullptr,
                                                          EINA_VALUE_TYPE_BOOL,
                                                          EINA_VALUE_TYPE_CHAR,
                                                          EINA_VALUE_TYPE_UCHAR,
                                                          EINA_VALUE_TYPE_SHORT,
                                                          EINA_VALUE_TYPE_USHORT,
                                                          EINA_VALUE_TYPE_INT,
                                                          EINA_VALUE_TYPE_UINT,
                                                          EINA_VALUE_TYPE_LONG,
                                                          EINA_VALUE_TYPE_ULONG,
                                                          EINA_VALUE_TYPE_FLOAT,
                                                          EINA_VALUE_TYPE_DOUBLE,
                                                          EINA_VALUE_TYPE_TIMESTAMP,
                                                          EINA_VALUE_TYPE_INT64,
                                                          EINA_VALUE_TYPE_UINT64,
                                                          EINA_VALUE_TYPE_STRING,
                                                          EINA_VALUE_TYPE_STRINGSHARE,
                                                          EINA_VALUE_TYPE_OBJECT,
                                                          EINA_VALUE_TYPE_ERROR,
                                                          EINA_VALUE_TYPE_BLOB,
                                                          EINA_VALUE_TYPE_RECTANGLE,
                                                          EINA_VALUE_TYPE_CONTENT,
                                                          EINA_VALUE_TYPE_FILE,
                                                          EINA_VALUE_TYPE_TIMEVAL,
                                                          EINA_VALUE_TYPE_ARRAY,
                                                          EINA_VALUE_TYPE_HASH,
                                                          EINA_VALUE_TYPE_STRUCT,
                                                          EINA_VALUE_TYPE_VALUE};
  return types[tag];
}

// kTagCount for a type that has no tag.
size_t tagOf(const Eina_Value_Type* type) {
  size_t tag = 0;
  while (tag < kTagCount && typeOf(tag) != type) tag++;
  return tag;
}

// Calls `use` with the codec of a type that Eina stores as one plain C value.
template <class Use>
bool withCodec(size_t tag, Use use) {
  switch (tag) {
    case kBool:
    case kUChar:
      return use(Number<unsigned char>{}), true;
    case kChar:
      return use(Char{}), true;
    case kShort:
      return use(Number<short>{}), true;
    case kUShort:
      return use(Number<unsigned short>{}), true;
    case kInt:
    case kError:
      return use(Number<int>{}), true;
    case kUInt:
      return use(Number<unsigned>{}), true;
    case kLong:
      return use(Number<long>{}), true;
    case kULong:
    case kTimestamp:
      return use(Number<unsigned long>{}), true;
    case kFloat:
      return use(Number<float>{}), true;
    case kDouble:
      return use(Number<double>{}), true;
    case kInt64:
    case kUInt64:
      return use(Big<uint64_t>{}), true;
    case kString:
    case kStringShare:
      return use(String{}), true;
    case kObject:
      return use(Object{}), true;
    case kFile:
      return use(File{}), true;
    default:
      return false;
  }
}

// Calls `add` with the address of what `item` holds, in the form that a container of `type` wants.
template <class Add>
void addItem(const Eina_Value_Type* type, Eina_Value item, Add add) {
  add(type == EINA_VALUE_TYPE_VALUE ? &item : eina_value_memory_get(&item));
  flushValue(&item);
}

void takeArray(Wire& wire, Eina_Value& value) {
  const Eina_Value_Type* type = takeType(wire);
  size_t count = wire.takeCount();
  eina_value_array_setup(&value, type, count ? count : 1);
  while (count--) {
    addItem(type, take(wire), [&](void* item) { eina_value_array_pappend(&value, item); });
  }
}

void takeHash(Wire& wire, Scope& scope, Eina_Value& value) {
  const Eina_Value_Type* type = takeType(wire);
  eina_value_hash_setup(&value, type, 0);
  for (size_t left = wire.takeCount(); left > 0; left--) {
    const char* key = String::take(wire, scope, false);
    addItem(type, take(wire), [&](void* item) { eina_value_hash_pset(&value, key, item); });
  }
}

void takeInto(Wire& wire, Scope& scope, size_t tag, Eina_Value& value) {
  auto set = [&](const auto& contents) {
    eina_value_setup(&value, typeOf(tag));
    eina_value_pset(&value, &contents);
  };
  if (tag == kFile) {
    // Unlike every other type, this one is set from the pointer and not from its address.
    if (Eina_File* file = File::take(wire, scope, false)) {
      eina_value_setup(&value, EINA_VALUE_TYPE_FILE);
      eina_value_pset(&value, file);
    }
    return;
  }
  if (withCodec(tag, [&](auto codec) { set(decltype(codec)::take(wire, scope, false)); })) return;
  if (tag == kBlob) {
    Eina_Rw_Slice bytes = Bytes::take(wire, scope, true);
    set(Eina_Value_Blob{EINA_VALUE_BLOB_OPERATIONS_MALLOC, bytes.mem,
                        static_cast<unsigned>(bytes.len)});
  } else if (tag == kRectangle) {
    auto next = [&] { return static_cast<int>(wire.takeNumber()); };
    set(Eina_Rectangle{next(), next(), next(), next()});
  } else if (tag == kContent) {
    if (Eina_Content* content = Content::take(wire, scope, false)) {
      value = eina_value_content_init(content);
    }
  } else if (tag == kTimeval) {
    double milliseconds = wire.takeNumber(), seconds = std::floor(milliseconds / 1000);
    set(timeval{static_cast<time_t>(seconds),
                static_cast<suseconds_t>((milliseconds - seconds * 1000) * 1000)});
  } else if (tag == kArray) {
    takeArray(wire, value);
  } else if (tag == kHash) {
    takeHash(wire, scope, value);
  }
}

void putStored(Wire& wire, const Eina_Value_Type* type, const void* memory);

void putArray(Wire& wire, const Eina_Value_Array& array) {
  size_t count = array.array ? eina_inarray_count(array.array) : 0;
  wire.putNumber(kArray);
  wire.putCount(count);
  for (size_t i = 0; i < count; i++)
    putStored(wire, array.subtype, eina_inarray_nth(array.array, i));
}

void putList(Wire& wire, const Eina_Value_List& list) {
  wire.putNumber(kArray);
  wire.putNumber(eina_list_count(list.list));
  for (Eina_List* node = list.list; node; node = node->next) {
    putStored(wire, list.subtype, eina_value_list_node_memory_get(list.subtype, node));
  }
}

void putHash(Wire& wire, const Eina_Value_Hash& hash) {
  wire.putNumber(kHash);
  wire.putNumber(hash.hash ? eina_hash_population(hash.hash) : 0);
  if (!hash.hash) return;
  Eina_Iterator* entries = eina_hash_iterator_tuple_new(hash.hash);
  for (void* next; eina_iterator_next(entries, &next);) {
    auto* entry = static_cast<Eina_Hash_Tuple*>(next);
    wire.putText(static_cast<const char*>(entry->key));
    putStored(wire, hash.subtype, entry->data);
  }
  eina_iterator_free(entries);
}

void putStruct(Wire& wire, const Eina_Value_Struct& record) {
  size_t count = record.desc && record.memory ? record.desc->member_count : 0;
  wire.putNumber(kStruct);
  wire.putCount(count);
  for (size_t i = 0; i < count; i++) {
    const Eina_Value_Struct_Member& member = record.desc->members[i];
    wire.putText(member.name);
    putStored(wire, member.type, static_cast<const char*>(record.memory) + member.offset);
  }
}

void putDate(Wire& wire, double milliseconds) {
  wire.putNumber(kTimeval);
  wire.putNumber(milliseconds);
}

// A type that JavaScript has no form for arrives as the text that Eina prints for it.
void putAsText(Wire& wire, const Eina_Value_Type* type, const void* memory) {
  char* text = nullptr;
  eina_value_type_convert_to(type, EINA_VALUE_TYPE_STRING, memory, &text);
  wire.putNumber(kString);
  String::put(wire, text, true);
}

template <class T>
const T& as(const void* memory) {
  return *static_cast<const T*>(memory);
}

// Eina's own accessors crash on an empty optional, and leak a copy of any other.
void putOptional(Wire& wire, const void* memory) {
  if constexpr (sizeof(Eina_Value_Optional_Outer) <= sizeof(Eina_Value_Union)) {
    const auto& outer = as<Eina_Value_Optional_Outer>(memory);
    putStored(wire, outer.subtype, outer.value);
  } else {
    const auto* inner = as<Eina_Value_Optional_Inner*>(memory);
    putStored(wire, inner ? inner->subtype : nullptr, inner ? inner->value : nullptr);
  }
}

void putStored(Wire& wire, const Eina_Value_Type* type, const void* memory) {
  size_t tag = memory ? tagOf(type) : kEmpty;
  auto putPlain = [&](auto codec) {
    wire.putCount(tag);
    decltype(codec)::put(wire, as<typename decltype(codec)::C>(memory), false);
  };
  if (withCodec(tag, putPlain)) return;
  switch (tag) {
    case kEmpty:
      return wire.putNumber(kEmpty);
    case kValue:
      return put(wire, &as<Eina_Value>(memory));
    case kArray:
      return putArray(wire, as<Eina_Value_Array>(memory));
    case kHash:
      return putHash(wire, as<Eina_Value_Hash>(memory));
    case kStruct:
      return putStruct(wire, as<Eina_Value_Struct>(memory));
    case kTimeval:
      return putDate(wire, as<timeval>(memory).tv_sec * 1e3 + as<timeval>(memory).tv_usec / 1e3);
    case kBlob:
      wire.putNumber(kBlob);
      return wire.putBytes(as<Eina_Value_Blob>(memory).memory, as<Eina_Value_Blob>(memory).size);
    case kRectangle: {
      const auto& rect = as<Eina_Rectangle>(memory);
      for (int number : {static_cast<int>(kRectangle), rect.x, rect.y, rect.w, rect.h}) {
        wire.putNumber(number);
      }
      return;
    }
    case kContent:
      wire.putNumber(kContent);
      return Content::put(wire, as<Eina_Content*>(memory), false);
  }
  if (type == EINA_VALUE_TYPE_LIST) return putList(wire, as<Eina_Value_List>(memory));
  if (type == EINA_VALUE_TYPE_TM) {
    tm time = as<tm>(memory);
    return putDate(wire, static_cast<double>(mktime(&time)) * 1e3);
  }
  if (type == EINA_VALUE_TYPE_OPTIONAL) return putOptional(wire, memory);
  putAsText(wire, type, memory);
}

}  // namespace

Eina_Value take(Wire& wire) {
  Scope scope;
  Eina_Value value{};
  takeInto(wire, scope, wire.takeCount(), value);
  return value;
}

void put(Wire& wire, const Eina_Value* value) {
  if (!value || !value->type) return wire.putNumber(kEmpty);
  putStored(wire, value->type, eina_value_memory_get(value));
}

const Eina_Value_Type* takeType(Wire& wire) { return typeOf(wire.takeCount()); }

void putType(Wire& wire, const Eina_Value_Type* type) { wire.putCount(tagOf(type) % kTagCount); }

}  // namespace node_efl::values
