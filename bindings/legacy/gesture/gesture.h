#pragma once

#include <Elementary.h>

#pragma GCC visibility push(default)

/** Makes a gesture layer that sends its gestures as events. */
Evas_Object* node_efl_elm_gesture_layer_add(Evas_Object* parent);

#pragma GCC visibility pop
