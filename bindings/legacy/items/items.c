#include "items.h"

// Elementary exports it, but installs no header for it.
const Efl_Class* elm_widget_item_class_get(void);

void node_efl_elm_object_item_markup_set(Elm_Object_Item* it, const char* markup) {
  elm_object_item_text_set(it, markup);
}

const char* node_efl_elm_object_item_markup_get(const Elm_Object_Item* it) {
  return elm_object_item_text_get(it);
}

void node_efl_elm_object_item_content_set(Elm_Object_Item* it, Evas_Object* content) {
  elm_object_item_content_set(it, content);
}

Evas_Object* node_efl_elm_object_item_content_get(const Elm_Object_Item* it) {
  return elm_object_item_content_get(it);
}

Evas_Object* node_efl_elm_object_item_content_unset(Elm_Object_Item* it) {
  return elm_object_item_content_unset(it);
}

Eina_List* node_efl_elm_object_items_get(Evas_Object* widget) {
  Eina_List* items = NULL;
  Eina_Iterator* children = efl_children_iterator_new(widget);
  Eo* child;
  if (!children) return NULL;
  EINA_ITERATOR_FOREACH(children, child) {
    if (efl_isa(child, elm_widget_item_class_get())) items = eina_list_append(items, child);
  }
  eina_iterator_free(children);
  return items;
}

void node_efl_elm_object_item_list_part_fill(Elm_Object_Item* it, const char* part,
                                             Evas_Object* box) {
  // Unsetting leaves a blank in the part. The list then deletes that twice, so it needs a
  // reference.
  elm_object_item_part_content_unset(it, part);
  Evas_Object* blank = efl_ref(elm_object_item_part_content_unset(it, part));
  elm_object_item_part_content_set(it, part, box);
  efl_unref(blank);
}

static void close_hover(void* hoversel, const Efl_Event* event EINA_UNUSED) {
  if (efl_invalidating_get(hoversel) || efl_invalidated_get(hoversel)) return;
  Evas_Object* top = evas_object_top_get(evas_object_evas_get(hoversel));
  for (; top; top = evas_object_below_get(top)) {
    if (strcmp(efl_class_name_get(top), "Elm.Hover") != 0) continue;
    if (elm_hover_target_get(top) != hoversel) continue;
    elm_layout_signal_emit(top, "elm,action,hide,finished", "elm");
    edje_object_message_signal_process(elm_layout_edje_get(top));
    return;
  }
}

void node_efl_elm_hoversel_item_close_at_end(Elm_Object_Item* it) {
  efl_event_callback_add(it, EFL_EVENT_INVALIDATE, close_hover, elm_object_item_widget_get(it));
}

static void unset_access_order(void* data EINA_UNUSED, const Efl_Event* event) {
  elm_object_item_access_order_unset(event->object);
}

void node_efl_elm_object_item_access_order_unset_at_end(Elm_Object_Item* it) {
  efl_event_callback_del(it, EFL_EVENT_INVALIDATE, unset_access_order, NULL);
  efl_event_callback_add(it, EFL_EVENT_INVALIDATE, unset_access_order, NULL);
}
