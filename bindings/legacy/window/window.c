#include "window.h"

Evas_Object* node_efl_elm_win_add(Evas_Object* parent, const char* win_name, Elm_Win_Type type) {
  Evas_Object* above = efl_isa(parent, EFL_UI_WIN_CLASS) ? parent : NULL;
  if (type == ELM_WIN_DIALOG_BASIC) return elm_win_util_dialog_add(above, win_name, "");
  if (type == ELM_WIN_BASIC && !above) return elm_win_util_standard_add(win_name, "");
  Evas_Object* window = elm_win_add(above, win_name, type);
  if (!window || type != ELM_WIN_BASIC) return window;
  Evas_Object* background = elm_bg_add(window);
  evas_object_size_hint_weight_set(background, EVAS_HINT_EXPAND, EVAS_HINT_EXPAND);
  elm_win_resize_object_add(window, background);
  evas_object_show(background);
  return window;
}
