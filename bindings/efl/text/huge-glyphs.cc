// Evas keeps three bytes on the stack for each pixel of a glyph that it draws for the first time,
// which a large font or a large scale overflows. Such a glyph gets a stack of its own.
#include <pthread.h>

#include <algorithm>
#include <cstddef>

#include "interpose.h"

namespace node_efl::huge_glyphs {
namespace {

// Above this, one line of text takes seconds and gigabytes.
constexpr int kLargestSize = 2048;
constexpr size_t kSpareStack = 256 * 1024;

template <typename Work>
void runWithStack(size_t bytes, Work work) {
  pthread_attr_t attributes;
  pthread_attr_init(&attributes);
  pthread_attr_setstacksize(&attributes, bytes);
  auto run = [](void* given) -> void* { return (*static_cast<Work*>(given))(), nullptr; };
  pthread_t thread;
  if (pthread_create(&thread, &attributes, run, &work) == 0) pthread_join(thread, nullptr);
  pthread_attr_destroy(&attributes);
}

}  // namespace

// Evas exports these three. No installed header declares them.
NODE_EFL_INTERPOSE void* evas_common_font_glyph_compress(void* pixels, int grays, int mode,
                                                         int pitch, int w, int h, int* size) {
  auto* original = NODE_EFL_ORIGINAL(evas_common_font_glyph_compress);
  void* compressed = nullptr;
  auto compress = [&] { compressed = original(pixels, grays, mode, pitch, w, h, size); };
  size_t needed = size_t(std::max(h, 0)) * (3 * size_t(std::max(w, pitch)) + sizeof(int));
  if (needed < kSpareStack)
    compress();
  else
    runWithStack(needed + kSpareStack, compress);
  return compressed;
}

NODE_EFL_INTERPOSE void* evas_common_font_int_load(const char* name, int size, int style,
                                                   int scalable) {
  auto* original = NODE_EFL_ORIGINAL(evas_common_font_int_load);
  return original(name, std::min(size, kLargestSize), style, scalable);
}

NODE_EFL_INTERPOSE void* evas_common_font_int_memory_load(const char* source, const char* name,
                                                          int size, const void* data, int length,
                                                          int style, int scalable) {
  auto* original = NODE_EFL_ORIGINAL(evas_common_font_int_memory_load);
  return original(source, name, std::min(size, kLargestSize), data, length, style, scalable);
}

}  // namespace node_efl::huge_glyphs
