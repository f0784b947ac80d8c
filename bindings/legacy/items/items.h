// What overrides need of items, and C's API lacks or has only as macros.
#pragma once

#include <Elementary.h>

#pragma GCC visibility push(default)

void node_efl_elm_object_item_markup_set(Elm_Object_Item* it, const char* markup);
const char* node_efl_elm_object_item_markup_get(const Elm_Object_Item* it);

void node_efl_elm_object_item_content_set(Elm_Object_Item* it, Evas_Object* content);
Evas_Object* node_efl_elm_object_item_content_get(const Elm_Object_Item* it);
Evas_Object* node_efl_elm_object_item_content_unset(Elm_Object_Item* it);

// Every item of a widget, shown or not, in the order in which they were made.
Eina_List* node_efl_elm_object_items_get(Evas_Object* widget);

// Fills an empty part of a list's item, or of a ctxpopup's, which has a list inside.
void node_efl_elm_object_item_list_part_fill(Elm_Object_Item* it, const char* part,
                                             Evas_Object* box);

// The open list of a hoversel points to the item that was chosen until it has faded out.
void node_efl_elm_hoversel_item_close_at_end(Elm_Object_Item* it);

// The objects of an item's access order point to the item, and would outlive it.
void node_efl_elm_object_item_access_order_unset_at_end(Elm_Object_Item* it);

#pragma GCC visibility pop
