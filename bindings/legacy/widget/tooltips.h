#pragma once

#include <Evas.h>

#pragma GCC visibility push(default)

// Gives a widget that has no tooltip one that shows nothing.
void node_efl_elm_object_tooltip_prepare(Evas_Object* obj);

#pragma GCC visibility pop
