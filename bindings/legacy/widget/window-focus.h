#pragma once

#include <Evas.h>

#pragma GCC visibility push(default)

// A window in memory gets the focus before Elementary listens for that, and no legacy widget in it
// could be focused. This gives it the focus once more.
void node_efl_elm_object_window_focus_note(Evas_Object* obj);

#pragma GCC visibility pop
