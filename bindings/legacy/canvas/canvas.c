#include "canvas.h"

Evas* node_efl_evas_of(const Evas_Object* object) { return evas_object_evas_get(object); }

void node_efl_evas_map_apply_to(const Evas_Map* m, Evas_Object* object) {
  evas_object_map_set(object, m);
  evas_object_map_enable_set(object, EINA_TRUE);
}

void node_efl_evas_map_remove_from(Evas_Object* object) {
  evas_object_map_enable_set(object, EINA_FALSE);
  evas_object_map_set(object, NULL);
}
