#pragma once

#include <Evas.h>

#pragma GCC visibility push(default)

// C reaches a widget's default parts through macros, which pass NULL as the part's name.
void node_efl_elm_object_markup_set(Evas_Object* obj, const char* markup);
const char* node_efl_elm_object_markup_get(const Evas_Object* obj);

void node_efl_elm_object_content_set(Evas_Object* obj, Evas_Object* content);
Evas_Object* node_efl_elm_object_content_get(const Evas_Object* obj);
Evas_Object* node_efl_elm_object_content_unset(Evas_Object* obj);

// Lets a new object grow and fill its room, in one call.
void node_efl_evas_object_expand_and_fill(Evas_Object* obj);

// A legacy container fills a child whose alignment is -1, and the others read the child's fill.
// These let each kind of container understand the other kind of child.
void node_efl_evas_object_fill_from_align(Evas_Object* obj);
void node_efl_evas_object_child_align_from_fill(Evas_Object* obj, Evas_Object* child);

// A window in memory has the focus before Elementary listens for it, and so no legacy widget would.
void node_efl_elm_object_window_focus_note(Evas_Object* obj);

// Gives a widget that has no tooltip one that shows nothing.
void node_efl_elm_object_tooltip_prepare(Evas_Object* obj);

#pragma GCC visibility pop
