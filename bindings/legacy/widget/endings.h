#pragma once

#include <Evas.h>

#pragma GCC visibility push(default)

// endings.ts says which widgets need these, and why.
void node_efl_elm_object_end_without_model(Evas_Object* obj);
void node_efl_elm_object_end_without_items(Evas_Object* obj);

#pragma GCC visibility pop
