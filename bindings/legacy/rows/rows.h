// An item's data and class stay in JavaScript. C knows each item by a number, its row, and each
// item class by another, its look.
#pragma once

#include <Elementary.h>

#pragma GCC visibility push(default)

// Sets the functions that serve all rows. `ask` gives a part's state, or with "" the filter's
// verdict.
void node_efl_elm_object_item_rows_connect(
    const char* (*text)(void* data, int row, const char* part), void* text_data,
    Evas_Object* (*content)(void* data, int row, const char* part, Eina_Bool reusing,
                            Evas_Object* old),
    void* content_data, Eina_Bool (*ask)(void* data, int row, const char* part), void* ask_data,
    void (*tell)(void* data, int row, Eina_Bool ended), void* tell_data);

int node_efl_elm_object_item_look_add(const char* style, const char* decorate_style,
                                      const char* decorate_all_style, Eina_Bool reuses);
int node_efl_elm_object_item_row_get(const Elm_Object_Item* it);
void node_efl_elm_object_item_look_set(Elm_Object_Item* it, int look);

// Without `relative`, `before` chooses between the start and the end.
Elm_Object_Item* node_efl_elm_genlist_row_add(Evas_Object* obj, int look, int row, Eina_Bool before,
                                              Elm_Object_Item* relative, Elm_Object_Item* parent,
                                              Elm_Genlist_Item_Type type);
Elm_Object_Item* node_efl_elm_genlist_row_sort_in(Evas_Object* obj, int look, int row,
                                                  Eina_Compare_Cb compare, Elm_Object_Item* parent,
                                                  Elm_Genlist_Item_Type type);
// A combobox must hear of its list's filter, so `via` is that or the list itself.
void node_efl_elm_genlist_refilter(Evas_Object* obj, Evas_Object* via);

Elm_Object_Item* node_efl_elm_gengrid_row_add(Evas_Object* obj, int look, int row, Eina_Bool before,
                                              Elm_Object_Item* relative);
Elm_Object_Item* node_efl_elm_gengrid_row_sort_in(Evas_Object* obj, int look, int row,
                                                  Eina_Compare_Cb compare);

Elm_Object_Item* node_efl_elm_slideshow_row_add(Evas_Object* obj, int row);
Elm_Object_Item* node_efl_elm_slideshow_row_sort_in(Evas_Object* obj, int row,
                                                    Eina_Compare_Cb compare);

Evas_Object* node_efl_elm_combobox_component_get(const Evas_Object* obj, const char* class_name);

#pragma GCC visibility pop
