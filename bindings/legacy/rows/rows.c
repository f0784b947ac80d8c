#include "rows.h"

#define ROW(data) ((int)(intptr_t)(data))
#define DATA(row) ((void*)(intptr_t)(row))

static struct {
  const char* (*text)(void*, int, const char*);
  void* text_data;
  Evas_Object* (*content)(void*, int, const char*, Eina_Bool, Evas_Object*);
  void* content_data;
  Eina_Bool (*ask)(void*, int, const char*);
  void* ask_data;
  void (*tell)(void*, int, Eina_Bool);
  void* tell_data;
} script;

// Never freed: the widgets' caches point to a class after its last item has gone. JavaScript gives
// the look of a collected class to the next one like it.
static Eina_Array* looks;

void node_efl_elm_object_item_rows_connect(
    const char* (*text)(void*, int, const char*), void* text_data,
    Evas_Object* (*content)(void*, int, const char*, Eina_Bool, Evas_Object*), void* content_data,
    Eina_Bool (*ask)(void*, int, const char*), void* ask_data, void (*tell)(void*, int, Eina_Bool),
    void* tell_data) {
  script =
      (__typeof__(script)){text, text_data, content, content_data, ask, ask_data, tell, tell_data};
}

static char* text_get(void* data, Evas_Object* obj EINA_UNUSED, const char* part) {
  return eina_strdup(script.text(script.text_data, ROW(data), part ? part : "elm.text"));
}

static Evas_Object* content_get(void* data, Evas_Object* obj EINA_UNUSED, const char* part) {
  return script.content(script.content_data, ROW(data), part, EINA_FALSE, NULL);
}

static Evas_Object* reusable_content_get(void* data, Evas_Object* obj EINA_UNUSED, const char* part,
                                         Evas_Object* old) {
  return script.content(script.content_data, ROW(data), part, EINA_TRUE, old);
}

static Eina_Bool state_get(void* data, Evas_Object* obj EINA_UNUSED, const char* part) {
  return script.ask(script.ask_data, ROW(data), part);
}

static Eina_Bool filter_get(void* data, Evas_Object* obj EINA_UNUSED, void* key EINA_UNUSED) {
  return script.ask(script.ask_data, ROW(data), "");
}

static void ended(void* data, Evas_Object* obj EINA_UNUSED) {
  script.tell(script.tell_data, ROW(data), EINA_TRUE);
}

static void selected(void* data, Evas_Object* obj EINA_UNUSED, void* item EINA_UNUSED) {
  script.tell(script.tell_data, ROW(data), EINA_FALSE);
}

int node_efl_elm_object_item_look_add(const char* style, const char* decorate_style,
                                      const char* decorate_all_style, Eina_Bool reuses) {
  Elm_Gen_Item_Class* look = elm_genlist_item_class_new();
  look->item_style = eina_strdup(style);
  look->decorate_item_style = eina_strdup(decorate_style);
  look->decorate_all_item_style = eina_strdup(decorate_all_style);
  look->func = (Elm_Gen_Item_Class_Functions){
      text_get, content_get, state_get, ended, filter_get, reuses ? reusable_content_get : NULL};
  if (!looks) looks = eina_array_new(16);
  eina_array_push(looks, look);
  return (int)eina_array_count(looks) - 1;
}

static const Elm_Gen_Item_Class* look_at(int look) {
  return looks && (unsigned)look < eina_array_count(looks) ? eina_array_data_get(looks, look)
                                                           : NULL;
}

int node_efl_elm_object_item_row_get(const Elm_Object_Item* it) {
  return ROW(elm_object_item_data_get(it));
}

void node_efl_elm_object_item_look_set(Elm_Object_Item* it, int look) {
  if (strcmp(efl_class_name_get(it), "Elm.Genlist.Item") == 0) {
    elm_genlist_item_item_class_update(it, look_at(look));
  } else {
    elm_gengrid_item_item_class_update(it, look_at(look));
  }
}

Elm_Object_Item* node_efl_elm_genlist_row_add(Evas_Object* obj, int look, int row, Eina_Bool before,
                                              Elm_Object_Item* relative, Elm_Object_Item* parent,
                                              Elm_Genlist_Item_Type type) {
  if (relative) {
    return (before ? elm_genlist_item_insert_before : elm_genlist_item_insert_after)(
        obj, look_at(look), DATA(row), parent, relative, type, selected, DATA(row));
  }
  return (before ? elm_genlist_item_prepend : elm_genlist_item_append)(
      obj, look_at(look), DATA(row), parent, type, selected, DATA(row));
}

Elm_Object_Item* node_efl_elm_genlist_row_sort_in(Evas_Object* obj, int look, int row,
                                                  Eina_Compare_Cb compare, Elm_Object_Item* parent,
                                                  Elm_Genlist_Item_Type type) {
  return elm_genlist_item_sorted_insert(obj, look_at(look), DATA(row), parent, type, compare,
                                        selected, DATA(row));
}

void node_efl_elm_genlist_refilter(Evas_Object* obj, Evas_Object* via) {
  elm_genlist_filter_set(via, &script);
  // This walk empties the filter's queue, which would keep pointers to items that are deleted.
  Elm_Object_Item* it = elm_genlist_first_item_get(obj);
  while (it) it = elm_genlist_item_next_get(it);
}

Elm_Object_Item* node_efl_elm_gengrid_row_add(Evas_Object* obj, int look, int row, Eina_Bool before,
                                              Elm_Object_Item* relative) {
  if (relative) {
    return (before ? elm_gengrid_item_insert_before : elm_gengrid_item_insert_after)(
        obj, look_at(look), DATA(row), relative, selected, DATA(row));
  }
  return (before ? elm_gengrid_item_prepend : elm_gengrid_item_append)(
      obj, look_at(look), DATA(row), selected, DATA(row));
}

Elm_Object_Item* node_efl_elm_gengrid_row_sort_in(Evas_Object* obj, int look, int row,
                                                  Eina_Compare_Cb compare) {
  return elm_gengrid_item_sorted_insert(obj, look_at(look), DATA(row), compare, selected,
                                        DATA(row));
}

// A slideshow lists a slide twice if it has to ask twice, so an empty one gets a blank.
static Evas_Object* slide_get(void* data, Evas_Object* obj) {
  Evas_Object* slide = content_get(data, obj, "");
  if (slide) return slide;
  slide = evas_object_rectangle_add(evas_object_evas_get(obj));
  evas_object_color_set(slide, 0, 0, 0, 0);
  return slide;
}

static const Elm_Slideshow_Item_Class slide_class = {{slide_get, NULL}};

static void slide_ended(void* data, const Efl_Event* event EINA_UNUSED) { ended(data, NULL); }

static Elm_Object_Item* watched(Elm_Object_Item* it, int row) {
  if (it) efl_event_callback_add(it, EFL_EVENT_INVALIDATE, slide_ended, DATA(row));
  return it;
}

Elm_Object_Item* node_efl_elm_slideshow_row_add(Evas_Object* obj, int row) {
  return watched(elm_slideshow_item_add(obj, &slide_class, DATA(row)), row);
}

Elm_Object_Item* node_efl_elm_slideshow_row_sort_in(Evas_Object* obj, int row,
                                                    Eina_Compare_Cb compare) {
  return watched(elm_slideshow_item_sorted_insert(obj, &slide_class, DATA(row), compare), row);
}

Evas_Object* node_efl_elm_combobox_component_get(const Evas_Object* obj, const char* class_name) {
  Eina_Iterator* children = efl_children_iterator_new((Eo*)obj);
  Eo *child, *found = NULL;
  if (!children) return NULL;
  EINA_ITERATOR_FOREACH(children, child) {
    if (!found && strcmp(efl_class_name_get(child), class_name) == 0) found = child;
  }
  eina_iterator_free(children);
  return found;
}
