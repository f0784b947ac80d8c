#include "default-parts.h"

#include <Elementary.h>

void node_efl_elm_object_markup_set(Evas_Object* obj, const char* markup) {
  elm_object_text_set(obj, markup);
}

const char* node_efl_elm_object_markup_get(const Evas_Object* obj) {
  return elm_object_text_get(obj);
}

void node_efl_elm_object_content_set(Evas_Object* obj, Evas_Object* content) {
  elm_object_content_set(obj, content);
}

Evas_Object* node_efl_elm_object_content_get(const Evas_Object* obj) {
  return elm_object_content_get(obj);
}

Evas_Object* node_efl_elm_object_content_unset(Evas_Object* obj) {
  return elm_object_content_unset(obj);
}
