#include "support.h"

#include "desktop_tooltip.eo.h"

typedef struct {
  Eina_Stringshare* text;
} Desktop_Tooltip_Data;

static void update(Eo* widget) {
  if (!desktop_alive(widget) || !efl_isa(widget, EFL_UI_WIDGET_CLASS)) return;
  const char* text = NULL;
  Eo* child;
  Eina_Iterator* children = efl_children_iterator_new(widget);
  EINA_ITERATOR_FOREACH(children, child) {
    Desktop_Tooltip_Data* tooltip = efl_data_scope_safe_get(child, DESKTOP_TOOLTIP_CLASS);
    if (tooltip && desktop_alive(child) && tooltip->text && *tooltip->text) text = tooltip->text;
  }
  eina_iterator_free(children);

  char* markup = text ? elm_entry_utf8_to_markup(text) : NULL;
  elm_object_tooltip_text_set(widget, markup);
  free(markup);
}

static void _desktop_tooltip_efl_object_parent_set(Eo* obj, Desktop_Tooltip_Data* self,
                                                   Eo* parent) {
  Eo* former = efl_parent_get(obj);
  bool shown = self->text != NULL;
  efl_parent_set(efl_super(obj, DESKTOP_TOOLTIP_CLASS), parent);
  if (!shown) return;
  update(former);
  update(parent);
}

static void _desktop_tooltip_efl_object_destructor(Eo* obj, Desktop_Tooltip_Data* self) {
  eina_stringshare_del(self->text);
  efl_destructor(efl_super(obj, DESKTOP_TOOLTIP_CLASS));
}

static void _desktop_tooltip_efl_text_text_set(Eo* obj, Desktop_Tooltip_Data* self,
                                               const char* text) {
  eina_stringshare_replace(&self->text, text);
  update(efl_parent_get(obj));
}

static const char* _desktop_tooltip_efl_text_text_get(const Eo* obj EINA_UNUSED,
                                                      Desktop_Tooltip_Data* self) {
  return self->text ? self->text : "";
}

#include "desktop_tooltip.eo.c"
