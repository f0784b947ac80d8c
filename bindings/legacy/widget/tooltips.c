#include "tooltips.h"

#include <Elementary.h>

static Evas_Object* no_content(void* data EINA_UNUSED, Evas_Object* obj EINA_UNUSED,
                               Evas_Object* tooltip EINA_UNUSED) {
  return NULL;
}

void node_efl_elm_object_tooltip_prepare(Evas_Object* obj) {
  if (evas_object_data_get(obj, "_elm_tooltip")) return;
  elm_object_tooltip_content_cb_set(obj, no_content, NULL, NULL);
}
