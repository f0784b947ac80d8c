// Reads what the dynamic linker has mapped of a shared object.
#pragma once

#include <dlfcn.h>
#include <link.h>

#include <cstdint>
#include <cstring>
#include <map>
#include <string_view>
#include <vector>

namespace node_efl {

class SharedObject {
 public:
  explicit SharedObject(const void* addressInside) {
    Dl_info found;
    dladdr(addressInside, &found);
    for (const SharedObject& object : all()) {
      if (object.base_ == uintptr_t(found.dli_fbase)) *this = object;
    }
  }

  static SharedObject thisAddon() {
    static const char inside = 0;
    return SharedObject(&inside);
  }

  static std::vector<SharedObject> all() {
    std::vector<SharedObject> objects;
    auto add = [](dl_phdr_info* info, size_t, void* list) {
      for (auto* part = info->dlpi_phdr; part < info->dlpi_phdr + info->dlpi_phnum; part++) {
        if (part->p_type != PT_DYNAMIC) continue;
        static_cast<decltype(objects)*>(list)->push_back({info->dlpi_addr, part->p_vaddr});
      }
      return 0;
    };
    dl_iterate_phdr(add, &objects);
    return objects;
  }

  bool operator<(const SharedObject& other) const { return base_ < other.base_; }

  // Its functions lie between those that start and end it.
  uint8_t* codeStart() const { return table<uint8_t>(DT_INIT); }
  uint8_t* codeEnd() const { return table<uint8_t>(DT_FINI); }

  bool bindsLazily() const {
    return !(value(DT_FLAGS) & DF_BIND_NOW) && !(value(DT_FLAGS_1) & DF_1_NOW);
  }

  // Whether it is a library whose name starts so, or links to one.
  bool needs(std::string_view library) const {
    for (auto* entry = dynamic_; entry->d_tag != DT_NULL; entry++) {
      if (entry->d_tag != DT_NEEDED && entry->d_tag != DT_SONAME) continue;
      if (!strncmp(text(entry->d_un.d_val), library.data(), library.size())) return true;
    }
    return false;
  }

  // Calls `visit(name, slot)` for each function that it calls by way of its linkage table.
  template <class Visit>
  void forEachCallSlot(Visit visit) const {
    forEachRelocation(DT_JMPREL, DT_PLTRELSZ, [&](size_t index, uintptr_t& slot) {
      visit(text(symbol(index).st_name), slot);
      return true;
    });
  }

  // Whether it leaves it to the dynamic linker to find any function of its own.
  bool looksUpOwnFunctions() const {
    auto isOthers = [&](size_t index, uintptr_t&) { return !isOwnFunction(index); };
    return !forEachRelocation(DT_JMPREL, DT_PLTRELSZ, isOthers) ||
           !forEachRelocation(DT_RELA, DT_RELASZ, isOthers);
  }

  // The addresses of its C functions, by name.
  std::map<std::string_view, uintptr_t> exportedFunctions() const {
    // Only the hash table tells which symbols there are. An odd hash ends the chain of a bucket.
    auto* header = table<const uint32_t>(DT_GNU_HASH);
    if (!header) return {};
    uint32_t bucketCount = header[0], firstSymbol = header[1], filterWords = header[2];
    auto* buckets = header + 4 + filterWords * sizeof(uintptr_t) / sizeof *header;
    auto* hashes = buckets + bucketCount;
    std::map<std::string_view, uintptr_t> functions;
    for (auto* bucket = buckets; bucket < hashes; bucket++) {
      for (uint32_t at = *bucket; at; at = hashes[at - firstSymbol] % 2 ? 0 : at + 1) {
        const char* name = text(symbol(at).st_name);
        bool isCpp = !strncmp(name, "_Z", 2);
        if (isOwnFunction(at) && !isCpp) functions[name] = base_ + symbol(at).st_value;
      }
    }
    return functions;
  }

 private:
  using Dynamic = ElfW(Dyn);
  using Symbol = ElfW(Sym);

  SharedObject(uintptr_t base, uintptr_t dynamic)
      : base_(base), dynamic_(reinterpret_cast<const Dynamic*>(base + dynamic)) {}

  uintptr_t value(int tag) const {
    auto* entry = dynamic_;
    while (entry->d_tag != tag && entry->d_tag != DT_NULL) entry++;
    return entry->d_tag == tag ? entry->d_un.d_val : 0;
  }

  // glibc turns some of the offsets into addresses, and musl none.
  template <class T>
  T* table(int tag) const {
    uintptr_t place = value(tag);
    return reinterpret_cast<T*>(place && place < base_ ? base_ + place : place);
  }

  // Stops, and gives false, once `goesOn(index of the symbol, slot)` does.
  template <class Visit>
  bool forEachRelocation(int tag, int sizeTag, Visit goesOn) const {
    bool hasAddends = tag == DT_RELA || value(DT_PLTREL) == DT_RELA;
    auto* word = table<const uintptr_t>(tag);
    for (auto* end = word + value(sizeTag) / sizeof *word; word < end; word += 2 + hasAddends) {
      size_t index = word[1] >> (sizeof *word == 8 ? 32 : 8);
      if (index && !goesOn(index, *reinterpret_cast<uintptr_t*>(base_ + word[0]))) return false;
    }
    return true;
  }

  const char* text(size_t offset) const { return table<const char>(DT_STRTAB) + offset; }
  const Symbol& symbol(size_t index) const { return table<const Symbol>(DT_SYMTAB)[index]; }

  bool isOwnFunction(size_t index) const {
    return symbol(index).st_shndx && ELF64_ST_TYPE(symbol(index).st_info) == STT_FUNC;
  }

  uintptr_t base_ = 0;
  const Dynamic* dynamic_ = nullptr;
};

}  // namespace node_efl
