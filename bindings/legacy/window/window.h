#pragma once

#include <Elementary.h>

#pragma GCC visibility push(default)

/**
 * @param win_name The name by which the window manager remembers it.
 * @param type What it is for. A basic window and a dialog have a background.
 */
Evas_Object* node_efl_elm_win_add(Evas_Object* parent, const char* win_name, Elm_Win_Type type);

#pragma GCC visibility pop
