// Evas.Object is only part of legacy objects. These take any canvas object, as C does.
#pragma once

#include <Evas.h>

#pragma GCC visibility push(default)

/** The canvas of a window, or of any object in one. */
Evas* node_efl_evas_of(const Evas_Object* object);

/** Draws any canvas object through a copy of the map as it is now. */
void node_efl_evas_map_apply_to(const Evas_Map* m, Evas_Object* object);

/** Draws the object without a map again. */
void node_efl_evas_map_remove_from(Evas_Object* object);

#pragma GCC visibility pop
