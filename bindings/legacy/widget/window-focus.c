#include "window-focus.h"

#include <Elementary.h>

void node_efl_elm_object_window_focus_note(Evas_Object* obj) {
  static const char kNoted[] = "node_efl_focus_noted";
  Evas* canvas = evas_object_evas_get(obj);
  if (efl_key_data_get(canvas, kNoted)) return;
  efl_key_data_set(canvas, kNoted, kNoted);
  Ecore_Evas* window = ecore_evas_ecore_evas_get(canvas);
  if (!eina_streq(ecore_evas_engine_name_get(window), "buffer")) return;
  ecore_evas_focus_set(window, EINA_FALSE);
  ecore_evas_focus_set(window, EINA_TRUE);
}
