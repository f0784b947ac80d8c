// C works on the image's own memory, which Evas can free at any time. These copy.
#pragma once

#include <Evas.h>

#pragma GCC visibility push(default)

/**
 * A copy of the pixels, row by row, each a premultiplied 32-bit ARGB number. There must be as many
 * as imageSize says. It is empty if the image has no pixels of its own in that format.
 */
Eina_Bool node_efl_evas_object_image_pixels_set(Evas_Object* obj, Eina_Slice pixels);
Eina_Slice node_efl_evas_object_image_pixels_get(Evas_Object* obj);

void node_efl_evas_object_image_size_set(Evas_Object* obj, int w, int h);
void node_efl_evas_object_image_size_get(const Evas_Object* obj, int* w, int* h);

#pragma GCC visibility pop
