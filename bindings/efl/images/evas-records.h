// Reads the private records of Evas's software engine.
#pragma once

#include <cstddef>
#include <cstring>
#include <utility>

#include "exports.h"

// After abi.h, which turns the beta API on.
#include <Evas.h>

// Evas exports these. No installed header declares them.
extern "C" {
void* evas_common_image_cache_get();
void* evas_cache_image_copied_data(void* cache, unsigned w, unsigned h, void* pixels, int alpha,
                                   Evas_Colorspace);
void evas_cache_image_drop(void* image);
}

namespace node_efl::evas_records {

// Where a field lies depends on how Evas was built, so each is found by its value. 0 if it is not.
constexpr size_t kSearched = 320;

template <class Field>
size_t offsetOf(const Field& value, const void* record) {
  const void* found = memmem(record, kSearched, &value, sizeof value);
  return found ? static_cast<const char*>(found) - static_cast<const char*>(record) : 0;
}

// Null for an image of the OpenGL engine, which is another kind of record.
inline const Eina_Size2D* sizeOf(const char* image) {
  void* cache = evas_common_image_cache_get();
  static const auto offsets = [cache] {
    void* sample =
        evas_cache_image_copied_data(cache, 37, 23, nullptr, 1, EVAS_COLORSPACE_ARGB8888);
    const std::pair found{offsetOf(cache, sample), offsetOf(Eina_Size2D{37, 23}, sample)};
    evas_cache_image_drop(sample);
    return found;
  }();
  const auto [cacheAt, sizeAt] = offsets;
  const bool isInMemory = cacheAt && sizeAt && memcmp(image + cacheAt, &cache, sizeof cache) == 0;
  return isInMemory ? reinterpret_cast<const Eina_Size2D*>(image + sizeAt) : nullptr;
}

}  // namespace node_efl::evas_records
