#include "pixels.h"

#include <stdlib.h>
#include <string.h>

typedef struct {
  char* memory;
  size_t stride, row_bytes;
  int w, h;
} Pixels;

// The memory, unless it is NULL, must go back to evas_object_image_data_set.
static Pixels borrow(Evas_Object* obj, Eina_Bool for_writing) {
  Pixels pixels = {0};
  if (evas_object_image_colorspace_get(obj) != EVAS_COLORSPACE_ARGB8888) return pixels;
  if (evas_object_image_source_get(obj)) return pixels;
  pixels.memory = evas_object_image_data_get(obj, for_writing);
  evas_object_image_size_get(obj, &pixels.w, &pixels.h);
  pixels.stride = evas_object_image_stride_get(obj);
  pixels.row_bytes = (size_t)pixels.w * 4;
  return pixels;
}

static void give_back_changed(Evas_Object* obj, Pixels pixels) {
  evas_object_image_data_set(obj, pixels.memory);
  evas_object_image_data_update_add(obj, 0, 0, pixels.w, pixels.h);
}

Eina_Bool node_efl_evas_object_image_pixels_set(Evas_Object* obj, Eina_Slice given) {
  Pixels pixels = borrow(obj, EINA_TRUE);
  if (!pixels.memory) return EINA_FALSE;
  Eina_Bool fits = given.len == pixels.row_bytes * pixels.h;
  for (int y = 0; fits && y < pixels.h; y++) {
    memcpy(pixels.memory + y * pixels.stride, given.bytes + y * pixels.row_bytes, pixels.row_bytes);
  }
  give_back_changed(obj, pixels);
  return fits;
}

Eina_Slice node_efl_evas_object_image_pixels_get(Evas_Object* obj) {
  Pixels pixels = borrow(obj, EINA_FALSE);
  if (!pixels.memory) return (Eina_Slice){0};
  size_t length = pixels.row_bytes * pixels.h;
  char* copy = malloc(length);
  for (int y = 0; copy && y < pixels.h; y++) {
    memcpy(copy + y * pixels.row_bytes, pixels.memory + y * pixels.stride, pixels.row_bytes);
  }
  evas_object_image_data_set(obj, pixels.memory);
  return (Eina_Slice){.len = copy ? length : 0, .mem = copy};
}

void node_efl_evas_object_image_size_set(Evas_Object* obj, int w, int h) {
  int old_w, old_h;
  evas_object_image_size_get(obj, &old_w, &old_h);
  if (w == old_w && h == old_h) return;
  evas_object_image_size_set(obj, w, h);
  // Evas does not clear the new memory.
  Pixels pixels = borrow(obj, EINA_TRUE);
  if (!pixels.memory) return;
  memset(pixels.memory, 0, pixels.stride * pixels.h);
  give_back_changed(obj, pixels);
}

void node_efl_evas_object_image_size_get(const Evas_Object* obj, int* w, int* h) {
  evas_object_image_size_get(obj, w, h);
}
