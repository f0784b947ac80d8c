#pragma once

#include <Evas.h>

#pragma GCC visibility push(default)

// Lets a new object grow and fill its room, in one call.
void node_efl_evas_object_expand_and_fill(Evas_Object* obj);

// A legacy container fills a child whose alignment is -1, and the others read the child's fill.
// These let each kind of container understand the other kind of child.
void node_efl_evas_object_fill_from_align(Evas_Object* obj);
void node_efl_evas_object_child_align_from_fill(Evas_Object* obj, Evas_Object* child);

#pragma GCC visibility pop
