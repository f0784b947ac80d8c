// Codecs for containers. Each is a count and then its items, and NULL reads as empty.
#pragma once

#include "references.h"

namespace node_efl {

// Who owns a container's items: never its receiver, always, or whoever owns the container.
enum class Items { Borrowed, Moved, Contained };

// Frees a C value that JavaScript will never see.
template <class T>
void discard(void* item) {
  Wire nowhere;
  T::put(nowhere, convert<typename T::C>(item), true);
}

// Eina's containers hold pointers, so `T` is a codec whose C type is one.
template <class T, Items Ownership>
struct ItemsOf {
  static bool areOwned(bool containerOwned) {
    return Ownership == Items::Moved || (Ownership == Items::Contained && containerOwned);
  }
  static void* take(Wire& wire, Scope& scope, bool containerOwned) {
    bool owned = areOwned(containerOwned);
    // Lent items must last as long as a container that C keeps.
    return convert<void*>(T::take(wire, containerOwned && !owned ? scope.lasting() : scope, owned));
  }
  static void put(Wire& wire, const void* item, bool containerOwned) {
    T::put(wire, convert<typename T::C>(item), areOwned(containerOwned));
  }
};

template <class T, Items Ownership>
struct List : Codec<Eina_List*> {
  using Item = ItemsOf<T, Ownership>;

  static C take(Wire& wire, Scope& scope, bool owned) {
    if (wire.takeNull()) return nullptr;
    C list = nullptr;
    for (size_t left = wire.takeCount(); left > 0; left--) {
      list = eina_list_append(list, Item::take(wire, scope, owned));
    }
    return scope.lend<eina_list_free>(list, owned);
  }
  static void put(Wire& wire, C list, bool owned) {
    size_t placeholder = wire.putPlaceholder(), count = 0;
    for (C node = list; node; node = node->next, count++) Item::put(wire, node->data, owned);
    wire.fill(placeholder, count);
    if (owned) eina_list_free(list);
  }
};

template <class T, Items Ownership>
struct Array : Codec<Eina_Array*> {
  using Item = ItemsOf<T, Ownership>;

  static C take(Wire& wire, Scope& scope, bool owned) {
    if (wire.takeNull()) return nullptr;
    size_t count = wire.takeCount();
    C array = eina_array_new(count ? count : 1);
    while (count--) eina_array_push(array, Item::take(wire, scope, owned));
    return scope.lend<eina_array_free>(array, owned);
  }
  static void put(Wire& wire, C array, bool owned) {
    size_t count = array ? array->count : 0;
    wire.putNumber(count);
    for (size_t i = 0; i < count; i++) Item::put(wire, array->data[i], owned);
    if (array && owned) eina_array_free(array);
  }
};

// The items behind an iterator or accessor made from a JavaScript iterable.
template <class Header>
struct Sequence {
  Header header{};
  Scope* scope = Scope::outliving();
  void** items = nullptr;
  size_t count = 0;
  size_t next = 0;
  // Set when C owns each item that it has fetched.
  void (*discardItem)(void*) = nullptr;

  template <class T, Items Ownership>
  static Sequence* take(Wire& wire) {
    auto* sequence = new Sequence;
    sequence->count = wire.takeCount();
    sequence->items =
        static_cast<void**>(sequence->scope->allocate(sequence->count * sizeof(void*)));
    for (size_t i = 0; i < sequence->count; i++) {
      sequence->items[i] = ItemsOf<T, Ownership>::take(wire, *sequence->scope, false);
    }
    return sequence;
  }

  static Sequence* of(Header* header) { return reinterpret_cast<Sequence*>(header); }
  static void* container(Header* header) { return header; }

  static void destroy(Header* header) {
    Sequence* sequence = of(header);
    while (sequence->discardItem && sequence->next < sequence->count) {
      sequence->discardItem(sequence->items[sequence->next++]);
    }
    delete sequence->scope;
    delete sequence;
  }
};

// An iterator is drained at once: one that JavaScript held could outlive what it walks.
template <class T, Items Ownership>
struct Iterator : Codec<Eina_Iterator*> {
  using Source = Sequence<Eina_Iterator>;

  static C take(Wire& wire, Scope& scope, bool owned) {
    if (wire.takeNull()) return nullptr;
    Source* source = Source::take<T, Ownership>(wire);
    if (Ownership == Items::Moved) source->discardItem = discard<T>;
    C iterator = &source->header;
    EINA_MAGIC_SET(iterator, EINA_MAGIC_ITERATOR);
    iterator->version = EINA_ITERATOR_VERSION;
    iterator->get_container = Source::container;
    iterator->free = Source::destroy;
    iterator->next = [](C self, void** item) -> Eina_Bool {
      Source* from = Source::of(self);
      if (from->next == from->count) return EINA_FALSE;
      *item = from->items[from->next++];
      return EINA_TRUE;
    };
    return scope.lend<eina_iterator_free>(iterator, owned);
  }
  static void put(Wire& wire, C iterator, bool owned) {
    size_t placeholder = wire.putPlaceholder(), count = 0;
    // An endless iterator ends when the wire can grow no further.
    auto full = [&] { return wire.overflowed && wire.grow; };
    for (void* item; iterator && !full() && eina_iterator_next(iterator, &item); count++) {
      ItemsOf<T, Ownership>::put(wire, item, false);
    }
    wire.fill(placeholder, count);
    if (iterator && owned) eina_iterator_free(iterator);
  }
};

template <class T, Items Ownership>
struct Accessor : Codec<Eina_Accessor*> {
  using Source = Sequence<Eina_Accessor>;

  static C take(Wire& wire, Scope& scope, bool owned) {
    if (wire.takeNull()) return nullptr;
    C accessor = &Source::take<T, Ownership>(wire)->header;
    EINA_MAGIC_SET(accessor, EINA_MAGIC_ACCESSOR);
    accessor->version = EINA_ACCESSOR_VERSION;
    accessor->get_container = Source::container;
    accessor->free = Source::destroy;
    accessor->get_at = [](C self, unsigned index, void** item) -> Eina_Bool {
      Source* from = Source::of(self);
      if (index >= from->count) return EINA_FALSE;
      *item = from->items[index];
      return EINA_TRUE;
    };
    return scope.lend<eina_accessor_free>(accessor, owned);
  }
  static void put(Wire& wire, C accessor, bool owned) {
    size_t placeholder = wire.putPlaceholder(), count = 0;
    auto full = [&] { return wire.overflowed && wire.grow; };
    for (void* item; accessor && !full() && eina_accessor_data_get(accessor, count, &item);
         count++) {
      ItemsOf<T, Ownership>::put(wire, item, false);
    }
    wire.fill(placeholder, count);
    if (accessor && owned) eina_accessor_free(accessor);
  }
};

// How a hash stores each kind of key.
template <class Key>
struct HashKeys {
  using C = typename Key::C;
  static Eina_Hash* create(Eina_Free_Cb freeValue) {
    if constexpr (__is_same(C, Eo*)) return eina_hash_pointer_new(freeValue);
    return sizeof(C) == 8 ? eina_hash_int64_new(freeValue) : eina_hash_int32_new(freeValue);
  }
  static void add(Eina_Hash* hash, Wire& wire, Scope& scope, void* value) {
    C key = Key::take(wire, scope, false);
    eina_hash_add(hash, &key, value);
  }
  static C read(const void* key) { return *static_cast<const C*>(key); }
};

template <>
struct HashKeys<String> {
  static Eina_Hash* create(Eina_Free_Cb freeValue) {
    return eina_hash_string_superfast_new(freeValue);
  }
  static void add(Eina_Hash* hash, Wire& wire, Scope& scope, void* value) {
    eina_hash_add(hash, String::take(wire, scope, false), value);
  }
  static const char* read(const void* key) { return static_cast<const char*>(key); }
};

template <>
struct HashKeys<StringShare> : HashKeys<String> {
  static Eina_Hash* create(Eina_Free_Cb freeValue) { return eina_hash_stringshared_new(freeValue); }
  static void add(Eina_Hash* hash, Wire& wire, Scope& scope, void* value) {
    eina_hash_direct_add(hash, StringShare::take(wire, scope.lasting(), false), value);
  }
};

// Each entry is its value and then its key. A moved hash frees its values itself.
template <class Key, class T, Items Ownership>
struct Hash : Codec<Eina_Hash*> {
  using Item = ItemsOf<T, Ownership>;

  static C take(Wire& wire, Scope& scope, bool owned) {
    if (wire.takeNull()) return nullptr;
    C hash = HashKeys<Key>::create(owned && Item::areOwned(owned) ? discard<T> : nullptr);
    for (size_t left = wire.takeCount(); left > 0; left--) {
      HashKeys<Key>::add(hash, wire, scope, Item::take(wire, scope, owned));
    }
    return scope.lend<eina_hash_free>(hash, owned);
  }
  static void put(Wire& wire, C hash, bool owned) {
    wire.putNumber(hash ? eina_hash_population(hash) : 0);
    if (!hash) return;
    Eina_Iterator* entries = eina_hash_iterator_tuple_new(hash);
    for (void* next; eina_iterator_next(entries, &next);) {
      auto* entry = static_cast<Eina_Hash_Tuple*>(next);
      T::put(wire, convert<typename T::C>(entry->data), !owned && Ownership == Items::Moved);
      Key::put(wire, HashKeys<Key>::read(entry->key), false);
    }
    eina_iterator_free(entries);
    if (owned) eina_hash_free(hash);
  }
};

// A C array of values, whose length is another parameter.
template <class T>
struct CArray : Codec<typename T::C*> {
  using Item = typename T::C;

  static Item* take(Wire& wire, Scope& scope, bool owned) {
    wire.length = 0;
    if (wire.takeNull()) return nullptr;
    size_t count = wire.takeCount();
    auto* items = static_cast<Item*>(scope.allocate((count + 1) * sizeof(Item), owned));
    for (size_t i = 0; i < count; i++) items[i] = T::take(wire, scope, false);
    items[count] = Item{};
    wire.length = count;
    return items;
  }
  static void put(Wire& wire, Item* items, bool owned) {
    size_t count = items ? wire.length : 0;
    wire.putNumber(count);
    for (size_t i = 0; i < count; i++) T::put(wire, items[i], false);
    if (owned) std::free(items);
  }
};

// A C array that ends with a zeroed item.
template <class T>
struct Terminated : CArray<T> {
  static void put(Wire& wire, typename T::C* items, bool owned) {
    static const char zeros[sizeof *items] = {};
    for (wire.length = 0; items && std::memcmp(items + wire.length, zeros, sizeof zeros);) {
      wire.length++;
    }
    CArray<T>::put(wire, items, owned);
  }
};

// A slice of anything but bytes. Its length is in bytes all the same.
template <class T>
struct Slice : Codec<Eina_Rw_Slice> {
  static C take(Wire& wire, Scope& scope, bool owned) {
    C slice{};
    slice.mem = CArray<T>::take(wire, scope, owned);
    slice.len = wire.length * sizeof(typename T::C);
    return slice;
  }
  static void put(Wire& wire, C slice, bool owned) {
    wire.length = slice.len / sizeof(typename T::C);
    CArray<T>::put(wire, static_cast<typename T::C*>(slice.mem), owned);
  }
};

}  // namespace node_efl
