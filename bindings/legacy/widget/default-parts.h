#pragma once

#include <Evas.h>

#pragma GCC visibility push(default)

// C reaches a widget's default parts through macros, which pass NULL as the part's name.
void node_efl_elm_object_markup_set(Evas_Object* obj, const char* markup);
const char* node_efl_elm_object_markup_get(const Evas_Object* obj);

void node_efl_elm_object_content_set(Evas_Object* obj, Evas_Object* content);
Evas_Object* node_efl_elm_object_content_get(const Evas_Object* obj);
Evas_Object* node_efl_elm_object_content_unset(Evas_Object* obj);

#pragma GCC visibility pop
